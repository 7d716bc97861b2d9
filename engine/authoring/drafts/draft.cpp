#include "engine/authoring/drafts/draft.h"

#include "engine/authoring/drafts/shown_literal.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/validation/constraints/kept_ids.h"

namespace ontogauge::authoring {
namespace {

/// Converts a constraint component to a block of the editor; nullopt if the editor has no block for it.
std::optional<ClassExpression> blockOf(const TermTable& terms, const Component& component)
{
    const auto isProperty = [](const Path& path) { return path.isStep() && !path.role.isInverse(); };
    if (component.kind == Component::Kind::Language && component.texts.size() == 1)
        return ClassExpression{.kind = Constructor::Language, .values = {Node::literal(component.texts[0])}};
    if (component.kind == Component::Kind::Pattern && component.texts[1].empty())
        return ClassExpression{.kind = Constructor::Matches, .values = {Node::literal(component.texts[0])}};
    if (component.kind != Component::Kind::Compare || !std::ranges::all_of(component.paths, isProperty))
        return std::nullopt;
    return ClassExpression{.kind = Constructor::Compare,
                           .iri = terms.id(component.paths[0].role.property()),
                           .values = {Node::of(terms, component.paths[1].role.property())},
                           .order = component.order};
}

/// Blank nodes have no name that an edit could write, so they become holes.
void replaceBlankNodes(ClassExpression& e)
{
    if (nodeNamed(e.iri).isBlank())
        e.iri.clear();
    std::ranges::replace_if(e.values, &Node::isBlank, Node());
    std::ranges::for_each(e.operands, replaceBlankNodes);
}

bool givesMode(const Graph& graph, TermId type)
{
    std::vector<TermId> found{type};
    for (std::size_t i = 0; i < found.size(); ++i) {
        if (found[i] == CSTR::DescriptiveConstraint || found[i] == CSTR::PrescriptiveConstraint)
            return true;
        for (const Triple& triple : graph.with(found[i], RDFS::subClassOf))
            if (!contains(found, triple.object))
                found.push_back(triple.object);
    }
    return false;
}

/// Whether the triple is regenerated from the fields of a draft, and so need not be kept in its notes.
bool spellsConstraint(const Triple& triple)
{
    constexpr auto predicates =
        std::to_array<TermId>({CSTR::conditionClass, CSTR::conclusionClass, SH::severity, SH::deactivated,
                               OWL::annotatedSource, OWL::annotatedProperty, OWL::annotatedTarget});
    constexpr auto types = std::to_array<TermId>(
        {OWL::Axiom, CSTR::Constraint, CSTR::DescriptiveConstraint, CSTR::PrescriptiveConstraint});
    return contains(predicates, triple.predicate) || (triple.predicate == RDF::type && contains(types, triple.object));
}

/// Adds a statement to the notes, with what is said about the blank nodes below it.
void addNote(const Graph& graph, const Triple& first, Statements& notes)
{
    const TermTable& terms = graph.terms();
    const auto nodeOf = [&](TermId term) {
        if (term == first.subject)
            return Node::blank("self");
        return terms.isBlank(term) ? Node::blank("note" + std::to_string(term)) : Node::of(terms, term);
    };
    std::set<TermId> seen{first.subject};
    std::vector<TripleId> ids{graph.idOf(first)};
    for (std::size_t i = 0; i < ids.size(); ++i) {
        const Triple& triple = graph.triples()[ids[i]];
        notes.push_back({nodeOf(triple.subject), Node::of(terms, triple.predicate), nodeOf(triple.object)});
        if (terms.isBlank(triple.object) && seen.insert(triple.object).second)
            append(ids, graph.about(triple.object));
    }
}

void readAnnotations(const Model& model, TermId node, ConstraintDraft& draft)
{
    const Graph& graph = model.graph();
    if (graph.terms().isIri(node))
        draft.iri = graph.terms().text(node);
    const TermId keptId = keptIdProperty().findIn(graph.terms());
    for (const TripleId id : graph.about(node)) {
        const Triple& triple = graph.triples()[id];
        Node* const field = triple.predicate == RDFS::label     ? &draft.label
                            : triple.predicate == RDFS::comment ? &draft.comment
                            : triple.predicate == SH::message   ? &draft.message
                                                                : nullptr;
        if (spellsConstraint(triple) || triple.predicate == keptId)
            continue;
        if (field != nullptr && triple.object == shownLiteral(model, node, triple.predicate))
            *field = Node::of(graph.terms(), triple.object);
        else if (triple.predicate == RDF::type && givesMode(graph, triple.object))
            draft.origin.types.emplace_back(graph.terms().text(triple.object));
        else
            addNote(graph, triple, draft.notes);
    }
}

/// Integrity and pattern constraints are not written in any CSTR form, and get the default, individual-based one.
Form formOf(const Model& model, const Constraint& constraint)
{
    if (constraint.source == noTriple || constraint.mode == Mode::Integrity || constraint.query ||
        constraint.isFromShaclOrRdfCv() || !model.ontology->withheld[constraint.source])
        return Form::IndividualBased;
    const Triple& source = model.graph().triples()[constraint.source];
    if (source.subject == constraint.annotations)
        return Form::IndividualBased;
    return source.predicate == RDFS::subClassOf ? Form::SubclassBased : Form::SubclassAnalogous;
}

} // namespace

std::optional<ClassExpression> draftOf(const Ontology& ontology, ExprId expression)
{
    bool isEditable = true;
    const StructureBuilder builder(ontology.expressions, ontology.terms(), [&](const Expr& e) {
        const std::optional<ClassExpression> block =
            e.component ? blockOf(ontology.terms(), *e.component) : std::nullopt;
        isEditable = isEditable && block;
        return block.value_or(ClassExpression());
    });
    ClassExpression draft = builder.expression(expression);
    if (!isEditable || draft.depth() > deepestEditable)
        return std::nullopt;
    replaceBlankNodes(draft);
    return draft;
}

std::optional<ConstraintDraft> draftOf(const Model& model, const Constraint& constraint)
{
    if (constraint.axiom || constraint.condition == noExpr || constraint.conclusion == noExpr)
        return std::nullopt;
    std::optional<ClassExpression> condition = draftOf(*model.ontology, constraint.condition);
    std::optional<ClassExpression> conclusion = draftOf(*model.ontology, constraint.conclusion);
    if (!condition || !conclusion)
        return std::nullopt;
    ConstraintDraft draft{.form = formOf(model, constraint),
                          .mode = constraint.mode == Mode::Integrity || constraint.shape ? Mode::Prescriptive
                                                                                         : constraint.mode,
                          .condition = std::move(*condition),
                          .conclusion = std::move(*conclusion),
                          .severity = constraint.severity,
                          .active = constraint.active};
    if (draft.conclusion.is(OWL::Nothing)) {
        draft.mode = Mode::Negative;
        draft.conclusion = {};
    }
    draft.origin.mode = draft.mode;
    if (draft.form == Form::SubclassBased) {
        const TermId marked = model.graph().triples()[constraint.source].subject;
        if (model.graph().terms().isIri(marked))
            draft.origin.markedClass = model.graph().terms().text(marked);
    }
    if (constraint.isFromShaclOrRdfCv())
        draft.label.text = model.names->label(constraint.annotations);
    else if (constraint.annotations != noTerm)
        readAnnotations(model, constraint.annotations, draft);
    return draft;
}

} // namespace ontogauge::authoring
