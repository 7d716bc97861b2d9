#pragma once

#include "engine/rdf/query/prepared_query.h"
#include "engine/validation/check/matcher.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"

namespace ontogauge::validation {

/// Evaluates node expressions. The nodes that it gives are terms of the session, which the graph may lack.
class NodeExpressions {
public:
    NodeExpressions(const Matcher& matcher, Reading reading, query::Session& session)
        : m_matcher(matcher), m_reading(reading), m_session(session)
    {
    }

    /// Throws as a PreparedQuery does.
    [[nodiscard]] Nodes evaluate(const NodeExpression& expression, TermId focus);

private:
    /// Returns the nodes of an expression's one operand, which must all be in the graph.
    [[nodiscard]] Nodes inputOf(const NodeExpression& expression, TermId focus);
    [[nodiscard]] Nodes call(const NodeExpression& expression, TermId focus);
    [[nodiscard]] query::PreparedQuery& callerOf(const NodeExpression& expression);
    [[noreturn]] void refuse(const NodeExpression& expression, std::string message) const;

    const Matcher& m_matcher;
    Reading m_reading;
    query::Session& m_session;
    std::map<const NodeExpression*, query::PreparedQuery> m_callers;
};

} // namespace ontogauge::validation
