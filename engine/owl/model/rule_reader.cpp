#include "engine/owl/model/rule_reader.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

RuleAtom readAtom(const Graph& graph, ExpressionReader& reader, TermId node, Place place)
{
    const auto has = [&](TermId predicate) { return graph.value(node, predicate) != noTerm; };
    const auto need = [&](TermId predicate) {
        if (!has(predicate))
            reader.fail(place, Text::tr("An atom of this rule has no %1.").with(prefixedName(graph, predicate)));
        return graph.value(node, predicate);
    };
    if (has(SWRL::builtin))
        return {.kind = RuleAtom::Kind::BuiltIn,
                .function = need(SWRL::builtin),
                .arguments = reader.list(need(SWRL::arguments), place)};
    if (has(SWRL::classPredicate) || has(SWRL::dataRange))
        return {.kind = RuleAtom::Kind::Class,
                .type = reader.expression(need(has(SWRL::dataRange) ? SWRL::dataRange : SWRL::classPredicate), place),
                .arguments = {need(SWRL::argument1)}};
    RuleAtom atom{.kind = RuleAtom::Kind::Property, .arguments = {need(SWRL::argument1), need(SWRL::argument2)}};
    if (graph.has(node, RDF::type, SWRL::SameIndividualAtom))
        atom.kind = RuleAtom::Kind::Same;
    else if (graph.has(node, RDF::type, SWRL::DifferentIndividualsAtom))
        atom.kind = RuleAtom::Kind::Different;
    else
        atom.role = reader.role(need(SWRL::propertyPredicate), place);
    // Protégé writes sameAs and differentFrom atoms as ordinary property atoms.
    if (atom.role == Role(OWL::sameAs))
        atom.kind = RuleAtom::Kind::Same;
    if (atom.role == Role(OWL::differentFrom))
        atom.kind = RuleAtom::Kind::Different;
    return atom;
}

} // namespace

Rule readRule(Ontology& ontology, ExpressionReader& reader, const Triple& head)
{
    const Graph& graph = *ontology.graph;
    const TermId body = graph.value(head.subject, SWRL::body);
    if (body == noTerm)
        reader.fail(head.place, Text::tr("This rule has no swrl:body.").str());
    ontology.entities.mark(head.subject, Use::Structure);

    Rule rule;
    for (const bool inBody : {true, false}) {
        for (const TermId node : reader.list(inBody ? body : head.object, head.place)) {
            ontology.entities.mark(node, Use::Structure);
            RuleAtom atom = readAtom(graph, reader, node, head.place);
            for (const TermId argument : atom.arguments) {
                if (!graph.has(argument, RDF::type, SWRL::Variable)) {
                    ontology.entities.mark(argument, Use::Mentioned);
                } else if (!contains(rule.variables, argument)) {
                    if (!inBody)
                        reader.fail(head.place, Text::tr("The variable %1 is in this rule's head but not in its body.")
                                                    .with(localName(graph.terms().text(argument))));
                    rule.variables.push_back(argument);
                }
            }
            (inBody ? rule.body : rule.head).push_back(std::move(atom));
        }
    }
    return rule;
}

} // namespace ontogauge::owl
