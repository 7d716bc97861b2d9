#pragma once

#include "engine/rdf/graph/statement.h"
#include "engine/rdf/query/budget.h"

namespace ontogauge::rdf::query {

/// The terms of a graph, followed by those that queries name or compute. A term of the graph keeps its id, so equal
/// ids mean the same term. The graph's table is never changed: it is copied when the first new term is needed.
class QueryTerms {
public:
    /// Both must outlive this. New terms are charged to `budget`.
    QueryTerms(const TermTable& graphTerms, Budget& budget);

    /// Ask again after adding a term, which may replace the table. Views of a term's text stay valid, but views of its
    /// language do not.
    [[nodiscard]] const TermTable& table() const { return *m_table; }
    /// True if the term is not in the graph's own table.
    [[nodiscard]] bool isNew(TermId term) const { return term >= m_graphSize; }

    TermId iri(std::string_view text);
    TermId literal(std::string_view lexical, TermId datatype);
    TermId taggedLiteral(std::string_view lexical, std::string_view tag);
    TermId tripleTerm(const TermTable::Parts& parts);
    /// A blank node that differs from all others.
    TermId newBlank();
    /// A blank node is matched by its label.
    TermId add(const Node& node);

private:
    /// Returns the table to add a term to, whose text has this size.
    TermTable& growing(std::size_t textSize);

    const TermTable* m_table;
    std::unique_ptr<TermTable> m_copy;
    std::uint32_t m_graphSize;
    std::uint64_t m_blanks = 0;
    MemoryCharge m_memory;
};

} // namespace ontogauge::rdf::query
