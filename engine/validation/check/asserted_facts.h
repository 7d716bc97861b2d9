#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/reasoner/builtin/relation.h"
#include "engine/validation/layer.h"

#include <map>

namespace ontogauge::validation {

/// The data as SHACL sees it: the statements as written, with no two terms the same. Safe to use from any thread.
class AssertedFacts {
public:
    explicit AssertedFacts(const Ontology& ontology) : m_ontology(ontology) {}

    [[nodiscard]] bool isData(const Triple& triple) const { return triple.place <= m_ontology.lastDataPlace; }
    [[nodiscard]] const Relation& relation(TermId property) const;
    /// Sorted: the nodes that are typed with the class or, at any depth, a subclass.
    [[nodiscard]] const std::vector<TermId>& instances(TermId type) const;
    /// The statements that lead from a node to a class that it is an instance of; none if it is not one.
    [[nodiscard]] std::vector<TripleId> whyInstance(TermId node, TermId type) const;

private:
    const Ontology& m_ontology;
    mutable std::recursive_mutex m_mutex;
    mutable std::map<TermId, Relation> m_relations;
    mutable std::map<TermId, std::vector<TermId>> m_instances;
};

} // namespace ontogauge::validation
