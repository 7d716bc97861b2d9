#pragma once

#include "engine/rdf/query/plan/normal_form.h"

namespace ontogauge::rdf::query {

/// Estimates how many matches a triple or path pattern has, from the counts in a graph's index.
class Estimates {
public:
    /// `root` is searched for VALUES, which tell what a variable predicate stands for.
    Estimates(const Block& root, const QueryTerms& terms);

    /// The matches of a Triple or Path step for each solution that binds the variables of `bound`.
    [[nodiscard]] double matches(const Step& step, const VariableSet& bound, const TripleIndex& graph) const;

private:
    void collectValues(const Block& block);
    [[nodiscard]] double ofTriple(const Step& step, const VariableSet& bound, const TripleIndex& graph) const;
    [[nodiscard]] double ofPath(const Step& step, const VariableSet& bound, const TripleIndex& graph) const;
    /// How many nodes the path reaches from `start`, or from a typical node if that is `noTerm`.
    [[nodiscard]] double reach(const PropertyPath& path, TermId start, Direction direction,
                               const TripleIndex& graph) const;
    /// How many nodes the path can start from.
    [[nodiscard]] double starts(const PropertyPath& path, const TripleIndex& graph) const;

    const QueryTerms& m_terms;
    std::map<Variable, std::vector<TermId>> m_values;
};

} // namespace ontogauge::rdf::query
