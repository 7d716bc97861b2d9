#pragma once

#include "engine/rdf/query/results/result_writer.h"

namespace ontogauge::rdf::query {

/// A table with aligned columns and a count of its rows. The first rows decide the widths.
class TextTable final : public ResultWriter {
public:
    TextTable(std::ostream& out, std::span<const std::string> columns, std::span<const Prefix> prefixes);

private:
    using Line = std::vector<std::string>;

    void appendRow(Cells row) override;
    void appendEnd() override;
    void appendHeldLines();
    void appendLine(const Line& line);

    std::vector<Prefix> m_prefixes;
    std::vector<Line> m_held; ///< The headings and the first rows, until the widths are known.
    std::vector<std::size_t> m_widths;
};

} // namespace ontogauge::rdf::query
