#include "engine/authoring/queries/result_export.h"

#include <ostream>

namespace ontogauge::authoring {
namespace {

std::optional<TermView> viewOfCell(const ResultTable& table, std::size_t row, std::size_t column)
{
    if (const TermId term = table.term(row, column); term != noTerm)
        return TermView(table.graph().terms(), term);
    const Node* const made = table.computed(row, column);
    return made != nullptr ? std::optional<TermView>(*made) : std::nullopt;
}

void addTriples(RdfWriter& writer, const ResultTable& table, const Job& job)
{
    for (std::size_t row = 0; row < table.size(); ++row) {
        job.poll();
        writer.add(*viewOfCell(table, row, 0), *viewOfCell(table, row, 1), *viewOfCell(table, row, 2));
    }
}

} // namespace

void writeResultTable(std::ostream& out, query::ResultFormat format, const ResultTable& table, const Job& job)
{
    if (table.form() == query::Query::Form::Ask) {
        query::writeBoolean(out, format, table.node(0, 0) == Node::boolean(true));
    } else if (format == query::ResultFormat::NTriples) {
        RdfWriter writer(out, Syntax::NTriples);
        addTriples(writer, table, job);
    } else if (format == query::ResultFormat::Turtle) {
        // A first pass finds the prefixes to declare.
        std::ostream nowhere(nullptr);
        RdfWriter trial(nowhere, Syntax::Turtle, table.graph().prefixes());
        addTriples(trial, table, job);
        RdfWriter writer(out, Syntax::Turtle, trial.usedPrefixes());
        writer.declarePrefixes();
        addTriples(writer, table, job);
    } else {
        const std::unique_ptr<query::ResultWriter> writer = query::ResultWriter::make(out, format, table.columns());
        std::vector<std::optional<TermView>> cells(table.columns().size());
        for (std::size_t row = 0; row < table.size(); ++row) {
            job.poll();
            for (std::size_t column = 0; column < cells.size(); ++column)
                cells[column] = viewOfCell(table, row, column);
            writer->add(cells);
        }
        writer->finish();
    }
}

} // namespace ontogauge::authoring
