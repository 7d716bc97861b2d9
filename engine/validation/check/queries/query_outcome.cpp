#include "engine/validation/check/queries/query_outcome.h"

#include "engine/base/text.h"
#include "engine/validation/check/result.h"

namespace ontogauge::validation {

std::vector<std::string> Result::valueIds(const Violation& violation) const
{
    std::vector<std::string> ids;
    const QueryFault* const fault = faultOf(violation);
    if (fault == nullptr) {
        for (const TermId value : valuesOf(violation))
            ids.push_back(model->graph().terms().id(value));
        return ids;
    }
    const QueryOutcome& outcome = *constraints[violation.constraint].query;
    for (const TermId term : outcome.termsAtFault())
        ids.push_back(outcome.terms->id(term));
    for (const QueryFault::Row& row : fault->rows)
        if (const std::vector<TermId> cells = outcome.valuesIn(row); !cells.empty())
            ids.push_back(joined(cells, " ", [&](TermId term) { return outcome.terms->id(term); }));
    return ids;
}

std::size_t focusColumn(std::span<const std::string> columns, std::span<const TermId> row, const TermTable& terms)
{
    for (const std::string_view name : {"this", "entity"})
        for (std::size_t column = 0; column < columns.size(); ++column)
            if (row[column] != noTerm && columns[column] == name)
                return column;
    for (std::size_t column = 0; column < columns.size(); ++column)
        if (row[column] != noTerm && (terms.isIri(row[column]) || terms.isBlank(row[column])))
            return column;
    return SIZE_MAX;
}

std::vector<TermId> QueryOutcome::valuesIn(const QueryFault::Row& row) const
{
    const std::size_t focus = focusColumn(columns, row, *terms);
    std::vector<TermId> values;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (column == focus || row[column] == noTerm)
            continue;
        if (columns[column] == "value" && focus != SIZE_MAX)
            return {row[column]};
        values.push_back(row[column]);
    }
    return values;
}

Node QueryOutcome::keyNode(const QueryFault& fault) const
{
    return fault.key.starts_with(QueryFault::rowSpace) ? Node::iri(fault.key) : Node::of(*terms, fault.focus);
}

std::vector<TermId> QueryOutcome::termsAtFault() const
{
    std::vector<TermId> found;
    for (const std::vector<Node>* nodes : {&missing, &unexpected})
        for (const Node& node : *nodes)
            found.push_back(node.findIn(*terms));
    return found;
}

} // namespace ontogauge::validation
