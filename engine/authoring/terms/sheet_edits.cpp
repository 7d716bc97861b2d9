#include "engine/authoring/terms/sheet_edits.h"

#include "engine/base/text.h"
#include "engine/owl/load/formats.h"
#include "engine/owl/model/rdf_mapping.h"
#include "engine/owl/model/structure_builder.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/datatypes/characters.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

void refuseIfLocked(const SheetRow* row)
{
    if (row != nullptr && !row->borrowedFile.empty())
        throw InputError(whyLocked(*row));
}

[[noreturn]] void refuseRepeat()
{
    throw InputError(Text::tr("The files say this already.").str());
}

/// Adds or replaces one statement with a value that the user typed. `rows` are those that it may not repeat.
/// `before` describes its subject, if that is a new blank node.
void putAnnotation(ChangeBuilder& builder, const TermSheet& sheet, std::span<const SheetRow> rows, const SheetRow* old,
                   const Statement& next, Statements before = {})
{
    const auto& [subject, property, value] = next;
    refuseIfLocked(old);
    for (const SheetRow& row : rows) {
        if (row.triple == noTriple || (row.part != SheetPart::Annotation && row.part != SheetPart::Source))
            continue;
        if (const Statement said = sheet.statementOf(row); said.predicate != property || said.object != value)
            continue;
        if (old == nullptr || old->triple != row.triple)
            refuseRepeat();
        return;
    }
    for (const std::string& fault : {whyNotAnIri(property.text), faultOfLiteral(value),
                                     value.kind == TermKind::Iri ? whyNotAnIri(value.text) : std::string()})
        if (!fault.empty())
            throw InputError(fault);
    if (!value.language.empty() && !xsd::isLanguageTag(languageIn(value.language)))
        throw InputError(Text::tr("This is no language tag. Write one like @en or @pt-BR.").str());
    before.push_back(next);
    if (old != nullptr)
        builder.replace(old->triple, before);
    else
        builder.add(before);
    // A link between concepts is no annotation, though it is edited as one.
    const bool isSkosLink = property.text.starts_with(SKOS::space) && value.kind == TermKind::Iri;
    const TermId known = property.findIn(sheet.model->graph().terms());
    if ((old == nullptr || sheet.statementOf(*old).predicate != property) && !isSkosLink &&
        (known == noTerm || sheet.model->ontology->entities.isRelation(known)))
        declareUse(builder, *sheet.model, property.text, TermType::AnnotationProperty);
}

/// Whether the file is in a syntax that writes an expression where it is used, and has no annotations of its own for
/// axioms. An `owl:Axiom` node then gets a copy of the expression, as the OWL API writes it.
bool nestsExpressions(const std::string& path)
{
    const FileFormat& format = fileFormat(syntaxOfFile(path));
    return format.isTurtleFamily || format.syntax == Syntax::RdfXml;
}

void declareExpression(ChangeBuilder& builder, const Model& model, const ClassExpression& e)
{
    if (e.kind == Constructor::Named)
        declareUse(builder, model, e.iri, e.datatype ? TermType::Datatype : TermType::Class);
    if (e.isRestriction()) {
        const bool isData = std::ranges::any_of(e.operands, &ClassExpression::isData) ||
                            std::ranges::any_of(e.kind == Constructor::Value ? e.values : std::vector<Node>(),
                                                [](const Node& value) { return value.kind == TermKind::Literal; }) ||
                            mainTermType(model, model.graph().terms().findIri(e.iri)) == TermType::DataProperty;
        declareUse(builder, model, e.iri, isData ? TermType::DataProperty : TermType::ObjectProperty);
    }
    for (const ClassExpression& operand : e.operands)
        declareExpression(builder, model, operand);
}

void declareAxiom(ChangeBuilder& builder, const TermSheet& sheet, const StructuralAxiom& axiom)
{
    const Model& model = *sheet.model;
    const auto own = std::ranges::find_if(sheet.types, isProperty);
    const bool isOfAnnotation = own != sheet.types.end() && *own == TermType::AnnotationProperty;
    for (const ClassExpression& e : isOfAnnotation ? std::vector<ClassExpression>() : axiom.classes)
        declareExpression(builder, model, e);
    for (const PropertyExpression& property : axiom.properties) {
        const bool isData =
            axiom.terms.size() == 2
                ? axiom.terms.back().kind == TermKind::Literal
                : mainTermType(model, model.graph().terms().findIri(property.iri)) == TermType::DataProperty;
        declareUse(builder, model, property.iri,
                   own != sheet.types.end() && axiom.terms.empty() ? *own
                   : isData                                        ? TermType::DataProperty
                                                                   : TermType::ObjectProperty);
    }
}

/// Puts the sheet's term where it stood among the members of the old set.
template <typename Member>
void keepPosition(std::vector<Member>& members, const std::vector<Member>& old)
{
    if (members.size() < 3)
        return;
    const auto position = std::min(std::ranges::find(old, members.front()) - old.begin(), std::ssize(members) - 1);
    std::rotate(members.begin(), members.begin() + 1, members.begin() + position + 1);
}

void removeAxiom(ChangeBuilder& builder, TripleId id)
{
    const Graph& graph = builder.graph();
    const Triple& main = graph.triples()[id];
    builder.remove(id);
    // OWL 1 puts the parts of a definition on the class itself.
    const bool isDefinition = expressionPredicates.contains(main.predicate);
    if (holdsItsAnnotations(main) || isDefinition)
        for (const TripleId other : graph.about(main.subject))
            if (!isDefinition ||
                (graph.has(main.subject, OWL::onProperty, graph.value(main.subject, OWL::onProperty)) &&
                 expressionPredicates.contains(graph.triples()[other].predicate)))
                builder.remove(other);
}

} // namespace

std::string whyLocked(const SheetRow& row)
{
    const std::string& path = row.borrowedFile;
    return path.empty() ? path
                        : Text::tr("The borrowed file %1 states this, so it cannot be changed here.")
                              .with(path.substr(path.rfind('/') + 1));
}

Change annotationEdit(const TermSheet& sheet, const SheetRow* old, const Node& property, const Node& value)
{
    ChangeBuilder builder(*sheet.graph);
    const Node term = nodeNamed(sheet.iri);
    const Node subject = term.isBlank() ? builder.node(term.findIn(sheet.graph->terms())) : term;
    putAnnotation(builder, sheet, sheet.rows, old, {subject, property, value});
    return builder.change();
}

Change sourceEdit(const TermSheet& sheet, const SheetRow& row, const SheetRow* old, const Node& property,
                  const Node& value)
{
    refuseIfLocked(old != nullptr ? old : &row);
    const Graph& graph = *sheet.graph;
    const Triple& main = graph.triples()[row.triple];
    ChangeBuilder builder(graph);
    const std::vector<TermId> holders = old != nullptr              ? std::vector{graph.triples()[old->triple].subject}
                                        : holdsItsAnnotations(main) ? std::vector{main.subject}
                                                                    : builder.annotationsOf(row.triple);
    if (!holders.empty()) {
        putAnnotation(builder, sheet, row.sources, old, {builder.node(holders.front()), property, value});
        return builder.change();
    }
    const Node holder = Node::blank("source");
    const bool isOfHeader = contains(sheet.types, TermType::Ontology);
    Statements statements{{holder, Node::builtIn(RDF::type), Node::builtIn(isOfHeader ? OWL::Annotation : OWL::Axiom)}};
    const Statements spelt = statementsOf(graph, row.triple);
    const bool copies =
        spelt.size() > 1 && row.part != SheetPart::Annotation && nestsExpressions(graph.locate(main.place).file);
    const Statement link =
        copies ? spelt.front()
               : Statement{builder.node(main.subject), builder.node(main.predicate), builder.node(main.object)};
    append(statements, Statements{{holder, Node::builtIn(OWL::annotatedSource), link.subject},
                                  {holder, Node::builtIn(OWL::annotatedProperty), link.predicate},
                                  {holder, Node::builtIn(OWL::annotatedTarget), link.object}});
    for (const Statement& part : copies ? std::span(spelt).subspan(1) : std::span<const Statement>())
        statements.push_back(part);
    putAnnotation(builder, sheet, {}, nullptr, {holder, property, value}, statements);
    return builder.change();
}

Change axiomEdit(const TermSheet& sheet, const SheetRow* old, const StructuralAxiom& axiom)
{
    refuseIfLocked(old);
    const SheetPart part = partOfAxiom(axiom, sheet.iri);
    const std::string meaning = meaningOfRow(part, axiom, sheet.iri);
    for (const SheetRow& row : sheet.rows) {
        if (row.part != part || row.triple == noTriple || meaningOfRow(part, row.axiom, sheet.iri) != meaning)
            continue;
        if (old == nullptr || meaningOfRow(old->part, old->axiom, sheet.iri) != meaning)
            refuseRepeat();
        return {};
    }
    ChangeBuilder builder(*sheet.graph);
    StructuralAxiom next = axiom;
    if (old != nullptr &&
        (part == SheetPart::DisjointClasses || part == SheetPart::DisjointProperties || part == SheetPart::Different)) {
        keepPosition(next.classes, old->axiom.classes);
        keepPosition(next.properties, old->axiom.properties);
        keepPosition(next.terms, old->axiom.terms);
    }
    Statements statements = mainFirst(next);
    const Triple* const main = old == nullptr ? nullptr : &sheet.graph->triples()[old->triple];
    const bool isSet = statements.front().predicate == Node::builtIn(OWL::members);
    if (main == nullptr) {
        builder.add(statements);
    } else if (isSet && holdsItsAnnotations(*main)) {
        const Node set = statements.front().subject;
        statements.front() = {builder.node(main->subject), builder.node(main->predicate), statements.front().object};
        std::erase_if(statements, [&](const Statement& statement) { return statement.subject == set; });
        builder.replace(old->triple, statements);
    } else if (!isSet && next.kind != AxiomKind::NegativeAssertion && !holdsItsAnnotations(*main) &&
               !expressionPredicates.contains(main->predicate)) {
        builder.replace(old->triple, statements);
    } else {
        for (const SheetRow& source : old->sources) {
            const Triple& triple = sheet.graph->triples()[source.triple];
            next.annotations.push_back({sheet.statementOf(source).predicate.text, builder.node(triple.object)});
        }
        removeAxiom(builder, old->triple);
        statements.clear();
        addStatements(statements, next);
        builder.add(statements);
    }
    for (const TripleId twin : old == nullptr ? std::vector<TripleId>() : old->twins)
        removeAxiom(builder, twin);
    declareAxiom(builder, sheet, next);
    return builder.change();
}

Change rowRemoval(const TermSheet& sheet, const SheetRow& row)
{
    refuseIfLocked(&row);
    const Graph& graph = *sheet.graph;
    ChangeBuilder builder(graph);
    if (row.part != SheetPart::Source) {
        removeAxiom(builder, row.triple);
        for (const TripleId twin : row.twins)
            removeAxiom(builder, twin);
        return builder.change();
    }
    builder.remove(row.triple);
    const TermId holder = graph.triples()[row.triple].subject;
    const auto isHeld = [&](const SheetRow& source) { return graph.triples()[source.triple].subject == holder; };
    if (graph.value(holder, OWL::annotatedSource) != noTerm &&
        std::ranges::count_if(sheet.annotatedBy(row)->sources, isHeld) == 1)
        for (const TripleId id : graph.about(holder))
            builder.remove(id);
    return builder.change();
}

} // namespace ontogauge::authoring
