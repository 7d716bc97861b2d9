#include "engine/validation/constraints/misused_terms.h"

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::validation {
namespace {

/// Valid CSTR terms that play no part in declaring a constraint.
constexpr auto otherCstrTerms = std::to_array<std::string_view>(
    {"type", "subClassOf", "cloneWithoutInferredRelation", "NonInferredRelation", "RelationFromPropertyRestriction"});

/// Returns the error message for a term used as a predicate, a type or a superclass; empty if the use is valid.
std::string faultOf(const Graph& graph, TermId term, TermId predicate)
{
    const std::string_view iri = graph.terms().text(term);
    if (!graph.terms().isIri(term))
        return {};
    if (!iri.starts_with(CSTR::space)) {
        const std::string_view name = localName(iri);
        if (term == predicate && (name == "condition_class" || name == "conclusion_class" ||
                                  name.ends_with("scriptive_constraint_conclusion")))
            return Text::tr("<%1> is not in the namespace of CSTR. Write “@prefix cstr: <%2> .”")
                .with(iri, CSTR::space);
        return {};
    }
    const std::string name = prefixedName(graph, term);
    if (!cstrTerms.contains(term)) {
        if (contains(otherCstrTerms, iri.substr(CSTR::space.size())))
            return {};
        const std::string likely = likelyTerm(iri);
        if (!likely.empty())
            return Text::tr("%1 is not a term of CSTR. Did you mean %2?").with(name, likely);
        return Text::tr("%1 is not a term of CSTR. A constraint is a cstr:Descriptive_constraint or a "
                        "cstr:Prescriptive_constraint, with a cstr:condition_class and a cstr:conclusion_class.")
            .with(name);
    }
    const bool isProperty = cstrProperties.contains(term);
    if (isProperty != (term == predicate))
        return (isProperty ? Text::tr("%1 is a property, not a class.") : Text::tr("%1 is a class, not a property."))
            .with(name);
    if (predicate == RDF::type && cstrMarks.contains(term))
        return Text::tr("%1 marks its subclasses. Write rdfs:subClassOf before it, not “a”.").with(name);
    return {};
}

} // namespace

Diagnostics findMisusedTerms(const Ontology& ontology)
{
    const Graph& graph = *ontology.graph;
    Diagnostics errors;
    for (const TermId predicate : graph.predicates()) {
        const bool typing = predicate == RDF::type || predicate == RDFS::subClassOf;
        if (!typing && faultOf(graph, predicate, predicate).empty())
            continue;
        for (const Triple& triple : graph.with(predicate)) {
            // The vocabulary itself may describe more terms than constraints use.
            if (ontology.entities.is(triple.subject, Use::BuiltIn) ||
                (typing && !ontology.entities.is(triple.object, Use::BuiltIn)))
                continue;
            if (std::string fault = faultOf(graph, typing ? triple.object : predicate, predicate); !fault.empty())
                errors.push_back(graph.diagnostic(Diagnostic::Level::Error, triple.place, std::move(fault)));
        }
    }
    return errors;
}

} // namespace ontogauge::validation
