#pragma once

#include "engine/validation/check/queries/query_rows.h"
#include "engine/validation/check/result.h"
#include "engine/validation/remote/store_client.h"
#include "engine/validation/remote/store_excerpt.h"

namespace ontogauge::validation {

/// A store's answer to the SPARQL of one query check or competency question.
class StoreQuery {
public:
    /// Asks the store, and adds the terms of its answer to `excerpt`. A query that may not be sent, or that the store
    /// refuses, is not checked. Throws InputError if the store fails in another way.
    StoreQuery(const Graph& graph, const QueryCheck& check, StoreClient& client, StoreExcerpt& excerpt);

    /// `model` must have the excerpt, and `ids` must be what `StoreExcerpt::addTo` returned.
    [[nodiscard]] QueryRows rowsIn(const Model& model, std::span<const TermId> ids, const CheckOptions& options,
                                   const Job& job) const;

private:
    /// Unbound, a term of the excerpt, or a blank node, which has no identity beyond this answer.
    using Cell = std::variant<std::monostate, std::uint32_t, Node>;

    void ask(const Graph& graph, StoreClient& client, StoreExcerpt& excerpt);

    QueryCheck m_check;
    std::vector<query::Variable> m_variables;
    std::vector<std::vector<Cell>> m_solutions;
    QueryRows m_refusal;
};

} // namespace ontogauge::validation
