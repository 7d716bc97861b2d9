#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/relation.h"
#include "engine/validation/layer.h"

#include <map>

namespace ontogauge::validation {

/// The data graph as SHACL sees it: asserted triples and those that its rules added, with no `owl:sameAs` merging. Safe
/// to use from any thread.
class AssertedFacts {
public:
    explicit AssertedFacts(const Ontology& ontology) : m_ontology(ontology) {}

    [[nodiscard]] bool isData(const Triple& triple) const { return triple.place <= m_ontology.lastDataPlace; }
    [[nodiscard]] const Relation& relation(TermId property) const;
    /// Returns what SHACL rules added about a subject.
    [[nodiscard]] std::span<const Triple> ruleFactsAbout(TermId subject) const;
    /// Returns the SHACL instances of a class (`rdf:type/rdfs:subClassOf*`), sorted.
    [[nodiscard]] const std::vector<TermId>& instances(TermId type) const;
    /// Returns the `rdf:type` and `rdfs:subClassOf` triples that make the node an instance of `type`; none if it is
    /// not.
    [[nodiscard]] std::vector<Triple> whyInstance(TermId node, TermId type) const;

private:
    const Ontology& m_ontology;
    mutable std::recursive_mutex m_mutex;
    mutable std::map<TermId, Relation> m_relations;
    mutable std::map<TermId, std::vector<TermId>> m_instances;
    mutable std::vector<Triple> m_factsBySubject;
};

} // namespace ontogauge::validation
