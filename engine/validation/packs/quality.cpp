#include "engine/validation/packs/quality.h"

#include "engine/validation/packs/checks.h"

namespace ontogauge::validation {

void QualityFacts::relate(TermId from, std::string_view property, TermId to)
{
    m_facts.push_back({from, named(property), to, 0});
}

void QualityFacts::type(TermId term, std::string_view type)
{
    m_facts.push_back({term, RDF::type, named(type), 0});
}

TermId QualityFacts::named(std::string_view name)
{
    const auto [entry, isNew] = m_names.try_emplace(name, noTerm);
    if (isNew)
        entry->second = m_terms.findIri(std::string(ogSpace).append(name));
    if (entry->second == noTerm)
        throw std::logic_error("the quality pack does not use og:" + std::string(name));
    return entry->second;
}

std::vector<Triple> qualityFacts(const Ontology& ontology, std::size_t fileCount, const Job& job)
{
    const OwnTerms own(ontology, fileCount);
    QualityFacts facts(ontology.terms());
    for (const TermId term : own.described()) {
        facts.type(term, "OwnTerm");
        if (ontology.entities.is(term, Use::Class))
            facts.type(term, "OwnClass");
        if (ontology.entities.is(term, Use::Property))
            facts.type(term, "OwnProperty");
    }
    for (const auto check : {checkWording, checkStructure, checkUsage, checkStandardTerms}) {
        job.poll();
        check(own, facts);
    }
    return std::move(facts).take();
}

} // namespace ontogauge::validation
