#include "engine/authoring/terms/refactoring.h"

#include "engine/authoring/terms/habits.h"
#include "engine/authoring/terms/new_term.h"
#include "engine/authoring/terms/use_editor.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

void refuseUnlessEmpty(std::string why)
{
    if (!why.empty())
        throw InputError(std::move(why));
}

void annotateTerm(ChangeBuilder& builder, const Model& model, TermId term, const Node& property, const Node& value)
{
    const TermId predicate = property.findIn(model.graph().terms());
    const TermId object = value.findIn(model.graph().terms());
    if (predicate != noTerm && object != noTerm && model.graph().has(term, predicate, object))
        return;
    builder.add({{builder.node(term), property, value}});
    declareUse(builder, model, property.text, TermType::AnnotationProperty);
}

void markDeprecated(ChangeBuilder& builder, const Model& model, TermId term, TermId replacement,
                    const DeprecationHabit& habit)
{
    const Graph& graph = model.graph();
    if (!model.own->isDeprecated(term)) {
        if (const std::span<const Triple> denials = graph.with(term, OWL::deprecated); !denials.empty())
            builder.replaceObject(graph.idOf(denials.front()), Node::boolean(true));
        else
            annotateTerm(builder, model, term, Node::builtIn(OWL::deprecated), Node::boolean(true));
    }
    if (replacement == noTerm)
        return;
    // Some OBO projects give the replacement as an id in a string.
    const std::string_view iri = graph.terms().text(replacement);
    const Node asId = usualValue(model, habit.replacedBy, oboIdOf(iri));
    const bool usesIds = asId.kind == TermKind::Literal && asId.language.empty() && !asId.text.empty();
    annotateTerm(builder, model, term, habit.replacedBy, usesIds ? asId : Node::iri(iri));
}

/// Begins a label with "obsolete", and a definition too where the project does. Other statements stay.
void markObsolete(ChangeBuilder& builder, const Model& model, const Triple& triple, const DeprecationHabit& habit)
{
    const AnnotationProperties& annotations = model.ontology->annotations;
    Node value = Node::of(model.graph().terms(), triple.object);
    const bool isLabel = contains(annotations.labels, triple.predicate);
    if (value.kind != TermKind::Literal || caseFolded(value.text).starts_with("obsolete") ||
        (!isLabel && (!habit.marksDefinitions || !contains(annotations.definitions, triple.predicate))))
        return;
    value.text.insert(0, isLabel ? "obsolete " : "OBSOLETE. ");
    builder.replaceObject(model.graph().idOf(triple), value);
}

/// Decides what becomes of each statement about a term that is merged into another.
class TermMerger {
public:
    TermMerger(const Model& model, TermId term, TermId into, const Job& job)
        : m_model(model),
          m_graph(model.graph()),
          m_term(term),
          m_into(into),
          m_habit(deprecationHabitOf(model)),
          m_editor(model, term, job),
          m_id(oboIdOf(m_graph.terms().text(term))),
          m_becomesId(m_habit.isObo && m_habit.keepsAlternativeIds && !m_id.empty() &&
                      mainTermType(model, term) == TermType::Class),
          m_keepsStub(m_habit.isObo &&
                      (!m_becomesId || syntaxOfFile(m_graph.locate(m_graph.subjectPlace(term)).file) != Syntax::Obo))
    {
    }

    Change change(const Job& job)
    {
        for (const TermUse& use : m_editor.uses()) {
            job.poll();
            if (m_editor.mainOf(use).subject == m_term && !m_editor.isLogical(use))
                mergeAnnotation(use);
            else
                m_editor.redirect(use, m_into);
        }
        ChangeBuilder& builder = m_editor.builder();
        const auto inObo = [](std::string_view id) { return Node::iri(std::string(oboSpace).append(id)); };
        if (m_keepsStub)
            markDeprecated(builder, m_model, m_term, m_into, m_habit);
        if (m_becomesId)
            annotateTerm(builder, m_model, m_into, inOboInOwl("hasAlternativeId"), Node::literal(m_id));
        // "has obsolescence reason": "terms merged", as an alt_id of the OBO format implies.
        if (m_becomesId && m_keepsStub)
            annotateTerm(builder, m_model, m_term, inObo("IAO_0000231"), inObo("IAO_0000227"));
        return builder.change();
    }

private:
    /// Whether the other term has a value for the property in the same language.
    [[nodiscard]] bool isTaken(const Triple& triple) const
    {
        const TermTable& terms = m_graph.terms();
        return std::ranges::any_of(m_graph.with(m_into, triple.predicate), [&](const Triple& other) {
            return terms.language(other.object) == terms.language(triple.object);
        });
    }

    void mergeAnnotation(const TermUse& use)
    {
        constexpr auto identifying =
            std::to_array<std::string_view>({"id", "shorthand", "hasOBONamespace", "created_by", "creation_date",
                                             "isDefinedBy", "IAO_0100001", "IAO_0000231"});
        const AnnotationProperties& kinds = m_model.ontology->annotations;
        const Triple& triple = m_editor.mainOf(use);
        const bool isLabel = contains(kinds.labels, triple.predicate);
        const bool isDefinition = contains(kinds.definitions, triple.predicate);
        const bool staysWithId = m_habit.isObo && !m_becomesId;
        const bool isIdentity = contains(identifying, localName(m_graph.terms().text(triple.predicate))) ||
                                contains(kinds.deprecation, triple.predicate) ||
                                triple.predicate == m_habit.replacedBy.findIn(m_graph.terms());
        if (triple.predicate == RDF::type && m_keepsStub)
            return;
        // The OBO format allows one definition and one comment.
        const bool isSingle = isLabel || isDefinition || (m_habit.isObo && triple.predicate == RDFS::comment);
        if (!isIdentity && (!isSingle || !isTaken(triple)) && (!isLabel || !staysWithId))
            return m_editor.redirect(use, m_into);
        const Node value = Node::of(m_graph.terms(), triple.object);
        if (!m_graph.has(m_into, triple.predicate, triple.object) && (isLabel || (isDefinition && !m_habit.isObo))) {
            const Node property = !isLabel        ? Node::builtIn(RDFS::comment)
                                  : m_habit.isObo ? inOboInOwl("hasExactSynonym")
                                                  : usualProperty(m_model, Purpose::Synonym);
            annotateTerm(m_editor.builder(), m_model, m_into, property, value);
        }
        if (staysWithId)
            markObsolete(m_editor.builder(), m_model, triple, m_habit);
        else if (!m_keepsStub || triple.predicate != OWL::deprecated)
            m_editor.remove(use);
    }

    const Model& m_model;
    const Graph& m_graph;
    TermId m_term;
    TermId m_into;
    DeprecationHabit m_habit;
    UseEditor m_editor;
    std::string m_id;
    bool m_becomesId;
    bool m_keepsStub; ///< The term stays as a deprecated one. In the OBO format, an `alt_id` alone says that.
};

} // namespace

std::string whyNoSuccessor(const Model& model, TermId term, TermId other)
{
    if (other == term)
        return Text::tr("This is the term itself, or is listed twice.").str();
    if (mainTermType(model, other) != mainTermType(model, term))
        return Text::tr("%1 is another kind of term.").with(model.names->display(other));
    return model.own->isDeprecated(other) ? Text::tr("%1 is deprecated.").with(model.names->display(other)) : "";
}

Change termRenaming(const Model& model, TermId term, const std::string& iri, const Job& job)
{
    refuseUnlessEmpty(whyNotNewIri(model, iri));
    const TermTable& terms = model.graph().terms();
    const TermId id = inOboInOwl("id").findIn(terms);
    UseEditor editor(model, term, job);
    for (const TermUse& use : editor.uses()) {
        job.poll();
        for (const TripleId triple : use.triples)
            editor.builder().replaceTerm(triple, term, Node::iri(iri));
        if (const Triple& main = editor.mainOf(use);
            main.predicate == id && terms.text(main.object) == oboIdOf(terms.text(term)))
            editor.builder().replaceObject(use.main, Node::literal(oboIdOf(iri).empty() ? iri : oboIdOf(iri)));
    }
    return editor.builder().change();
}

Change termDeprecation(const Model& model, TermId term, TermId replacement, bool clearsUses, const Job& job)
{
    if (replacement != noTerm)
        refuseUnlessEmpty(whyNoSuccessor(model, term, replacement));
    const DeprecationHabit habit = deprecationHabitOf(model);
    UseEditor editor(model, term, job);
    for (const TermUse& use : editor.uses()) {
        job.poll();
        const Triple& main = editor.mainOf(use);
        if (main.subject == term) {
            if (habit.isObo && editor.isLogical(use))
                editor.remove(use);
            else if (habit.isObo)
                markObsolete(editor.builder(), model, main, habit);
            if (replacement != noTerm && main.predicate == habit.replacedBy.findIn(model.graph().terms()) &&
                main.object != replacement)
                editor.remove(use);
        } else if (clearsUses && replacement != noTerm) {
            editor.redirect(use, replacement);
        } else if (clearsUses && editor.isLogical(use)) {
            editor.bypass(use);
        }
    }
    markDeprecated(editor.builder(), model, term, replacement, habit);
    return editor.builder().change();
}

Change termMerger(const Model& model, TermId term, TermId into, const Job& job)
{
    refuseUnlessEmpty(whyNoSuccessor(model, term, into));
    return TermMerger(model, term, into, job).change(job);
}

Change termDeletion(const Model& model, TermId term, bool keepsChildren, const Job& job)
{
    UseEditor editor(model, term, job);
    for (const TermUse& use : editor.uses()) {
        job.poll();
        if (keepsChildren)
            editor.bypass(use);
        else
            editor.remove(use);
    }
    return editor.builder().change();
}

} // namespace ontogauge::authoring
