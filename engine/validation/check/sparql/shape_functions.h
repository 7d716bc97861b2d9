#pragma once

#include "engine/rdf/query/prepared_query.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

#include <deque>

namespace ontogauge::validation {

/// While this lives, the queries of a session may call the SHACL functions of a model. Both must outlive it.
class ShapeFunctions {
public:
    ShapeFunctions(const Model& model, query::Session& session);
    ShapeFunctions(const ShapeFunctions&) = delete;
    ShapeFunctions(ShapeFunctions&&) = delete;
    ShapeFunctions& operator=(const ShapeFunctions&) = delete;
    ShapeFunctions& operator=(ShapeFunctions&&) = delete;
    ~ShapeFunctions();

private:
    struct Callable {
        const ShapeFunction* function;
        std::vector<query::PreparedQuery> idle;     ///< A recursive call needs a query that is not running.
        IdMap<std::vector<TermId>, TermId> results; ///< By the arguments.
    };

    TermId call(Callable& callable, query::Row arguments);
    TermId run(Callable& callable, query::Row arguments);

    const Graph& m_graph;
    query::Session& m_session;
    query::MemoryCharge m_memory;
    std::deque<Callable> m_callables;
    std::size_t m_depth = 0;
};

} // namespace ontogauge::validation
