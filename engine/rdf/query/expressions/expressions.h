#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// An expression that is ready to evaluate (SPARQL 1.1 §17). A row has the value of each `Variable` at that index.
class CompiledExpression {
public:
    CompiledExpression() = default;
    CompiledExpression(const CompiledExpression&) = delete;
    CompiledExpression(CompiledExpression&&) = delete;
    CompiledExpression& operator=(const CompiledExpression&) = delete;
    CompiledExpression& operator=(CompiledExpression&&) = delete;
    virtual ~CompiledExpression() = default;

    /// Returns `noTerm` for an error.
    [[nodiscard]] virtual TermId value(Row row) = 0;
    /// The effective boolean value, and false for an error.
    [[nodiscard]] virtual bool holds(Row row) = 0;
};

/// Computes one aggregate for each group (§18.5). Groups are numbered from 0. The caller sees to DISTINCT.
class Accumulator {
public:
    Accumulator() = default;
    Accumulator(const Accumulator&) = delete;
    Accumulator(Accumulator&&) = delete;
    Accumulator& operator=(const Accumulator&) = delete;
    Accumulator& operator=(Accumulator&&) = delete;
    virtual ~Accumulator() = default;

    /// `value` is `noTerm` if the argument was unbound or in error. `COUNT(*)` is given any term for each row.
    virtual void add(std::uint32_t group, TermId value) = 0;
    /// Returns `noTerm` for an error. A group that was given no value has the aggregate of an empty group.
    [[nodiscard]] virtual TermId result(std::uint32_t group) = 0;
};

/// All that the evaluator of one query needs to know about values. It must outlive what it makes.
class Expressions {
public:
    /// Given the pattern of an EXISTS, returns a test of whether it has a solution for the row being evaluated.
    using ExistsCompiler = std::function<std::function<bool()>(const GraphPattern& pattern)>;

    /// `base` is for IRI(), and `file` for diagnostics.
    Expressions(Session& session, std::string base, std::string file);
    Expressions(const Expressions&) = delete;
    Expressions(Expressions&&) = delete;
    Expressions& operator=(const Expressions&) = delete;
    Expressions& operator=(Expressions&&) = delete;
    ~Expressions();

    /// Throws NotRunnable, and so may the result. It keeps no reference to its arguments.
    [[nodiscard]] std::unique_ptr<CompiledExpression> compile(const Expression& expression,
                                                              const ExistsCompiler& compileExists);
    [[nodiscard]] std::unique_ptr<Accumulator> accumulator(const Aggregate& aggregate);
    /// Sorts distinct terms as ORDER BY does (§15.1), with `noTerm` first. The order is total and does not depend on
    /// ids: terms that SPARQL leaves unordered or equal are ordered by their text.
    void sort(std::vector<TermId>& terms);
    /// Begins another solution, in which `BNODE("a")` is another node than before.
    void nextSolution();

private:
    struct State;

    std::unique_ptr<State> m_state;
};

/// True if the expression itself, apart from its arguments, may give another value each time, as RAND() does.
[[nodiscard]] bool isVolatile(const Expression& expression);

} // namespace ontogauge::rdf::query
