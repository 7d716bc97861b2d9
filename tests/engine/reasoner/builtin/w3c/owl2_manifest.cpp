#include "tests/engine/reasoner/builtin/w3c/owl2_manifest.h"

#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/vocabulary.h"

#include <algorithm>

namespace ontogauge::testing {
namespace {

TermId testTerm(const Graph& graph, const std::string& name)
{
    return graph.terms().findIri("http://www.w3.org/2007/OWL/testOntology#" + name);
}

/// The text under the first of these properties that has any.
std::string textOf(const Graph& graph, TermId node, std::initializer_list<const char*> properties)
{
    for (const char* property : properties)
        if (const TermId text = graph.value(node, testTerm(graph, property)); text != noTerm)
            return std::string(graph.terms().text(text));
    return {};
}

Owl2Case readCase(const Graph& graph, TermId node)
{
    const auto tagOf = [&](TermId term) { return std::string(localName(graph.terms().text(term))); };
    Owl2Case test;
    test.name = textOf(graph, node, {"identifier"});
    for (const TermId property : {TermId{RDF::type}, testTerm(graph, "status"), testTerm(graph, "profile"),
                                  testTerm(graph, "species"), testTerm(graph, "semantics")})
        for (const Triple& triple : graph.with(node, property))
            test.tags.insert(tagOf(triple.object));
    for (const Triple& denial : graph.with(OWL::sourceIndividual))
        if (denial.object == node)
            test.deniedTags.insert(tagOf(graph.value(denial.subject, OWL::targetIndividual)));
    test.premises.push_back(textOf(graph, node, {"rdfXmlPremiseOntology", "fsPremiseOntology"}));
    for (const Triple& triple : graph.with(node, testTerm(graph, "importedOntology")))
        test.premises.push_back(textOf(graph, triple.object, {"rdfXmlInputOntology"}));
    test.functionalPremise = textOf(graph, node, {"fsPremiseOntology"});
    test.conclusion = textOf(
        graph, node,
        {"rdfXmlConclusionOntology", "fsConclusionOntology", "rdfXmlNonConclusionOntology", "fsNonConclusionOntology"});
    return test;
}

} // namespace

std::vector<Owl2Case> readOwl2Manifest(const std::string& path)
{
    GraphBuilder builder;
    Diagnostics warnings;
    owl::readFile(path, builder, warnings);
    const Graph graph = std::move(builder).finish();
    std::vector<Owl2Case> tests;
    for (const Triple& triple : graph.with(testTerm(graph, "status")))
        if (triple.object == testTerm(graph, "Approved"))
            tests.push_back(readCase(graph, triple.subject));
    std::ranges::sort(tests, {}, &Owl2Case::name);
    return tests;
}

} // namespace ontogauge::testing
