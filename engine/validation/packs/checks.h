#pragma once

#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/packs/own_terms.h"

#include <map>

namespace ontogauge::validation {

/// Collects the triples that the quality checks produce. Names are local names in `og:`, and must outlive this object.
class QualityFacts {
public:
    explicit QualityFacts(const TermTable& terms) : m_terms(terms) {}

    void type(TermId term, std::string_view type);
    void relate(TermId from, std::string_view property, TermId to);
    [[nodiscard]] std::vector<Triple> take() && { return std::move(m_facts); }

private:
    [[nodiscard]] TermId named(std::string_view name);

    const TermTable& m_terms;
    std::map<std::string_view, TermId> m_names;
    std::vector<Triple> m_facts;
};

/// Labels, definitions, names, and the ontology's title and licence.
void checkWording(const OwnTerms& own, QualityFacts& facts);
/// Subclass links, domains and ranges, definitions by a restriction, and the kinds of a term.
void checkStructure(const OwnTerms& own, QualityFacts& facts);
/// What the statements use: undeclared, deprecated and unconnected terms, and ill-formed literals.
void checkUsage(const OwnTerms& own, QualityFacts& facts);
/// Misspelt or invented terms in the namespaces of RDF, RDFS, OWL, XSD and SKOS.
void checkStandardTerms(const OwnTerms& own, QualityFacts& facts);

} // namespace ontogauge::validation
