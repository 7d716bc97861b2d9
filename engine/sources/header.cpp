#include "engine/sources/header.h"

#include "engine/base/containers.h"
#include "engine/rdf/vocabulary.h"

namespace ontogauge {

Header lastHeader(const GraphBuilder& graph)
{
    constexpr std::array<TermId, 4> referring{owl::imports, owl::priorVersion, owl::backwardCompatibleWith,
                                              owl::incompatibleWith};
    const TermTable& terms = graph.terms();
    Header header;
    std::vector<TermId> names;
    IdSet<TermId> others;
    IdSet<TermId> imported;
    graph.visitLastFile(owl::end, [&](const Triple& triple, std::uint32_t line) {
        if ((triple.predicate == rdf::type && triple.object == owl::Ontology) || triple.predicate == owl::imports ||
            triple.predicate == owl::versionIRI)
            names.push_back(triple.subject);
        if (triple.predicate == owl::versionIRI)
            names.push_back(triple.object);
        // A file also declares the ontologies that it imports or replaces.
        if (contains(referring, triple.predicate) && triple.object != triple.subject)
            others.insert(triple.object);
        // Some tools write the IRI as a literal.
        if (triple.predicate == owl::imports && !terms.isBlank(triple.object) && imported.insert(triple.object).second)
            header.imports.push_back({std::string(terms.text(triple.object)), line});
    });
    sortUnique(names);
    for (const TermId name : names)
        if (terms.isIri(name) && !others.contains(name))
            header.names.emplace_back(terms.text(name));
    std::ranges::sort(header.names);
    return header;
}

std::string headerText(const Header& header)
{
    TermTable terms;
    const auto statement = [&](const std::string& subject, TermId predicate, TermId object) {
        return subject + ' ' + terms.nTriples(predicate) + ' ' + terms.nTriples(object) + " .\n";
    };
    std::string text;
    std::string self = "[]";
    for (const std::string& name : header.names) {
        self = terms.nTriples(terms.iri(name));
        text += statement(self, rdf::type, owl::Ontology);
    }
    for (const Header::Wanted& wanted : header.imports)
        text += statement(self, owl::imports, terms.literal(wanted.iri, xsd::string));
    return text;
}

} // namespace ontogauge
