#pragma once

#include "ui/outline/entry.h"

#include <map>

namespace ontogauge::ui {

/// The annotations of the axioms and statements about one subject: those of an `owl:Axiom` node, and those of an
/// RDF 1.2 reifier. Cheap to copy.
class AxiomAnnotations {
public:
    AxiomAnnotations(SharedReview review, TermId subject);

    /// An entry for each annotation of a statement.
    [[nodiscard]] Entries of(TripleId statement) const;
    /// Puts them under the statement's entry, which is then open.
    [[nodiscard]] Entry under(Entry entry, TripleId statement) const;

private:
    SharedReview m_review;
    std::shared_ptr<const std::multimap<TripleId, TermId>> m_nodes;
};

} // namespace ontogauge::ui
