#pragma once

#include "engine/base/share.h"

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <span>
#include <variant>
#include <vector>

namespace ontogauge::base {

/// Writes an xlsx workbook, one sheet after another and each from the top down. Text is always a text cell, never a
/// formula or a link, and the same calls give the same bytes. Throws InputError if it cannot be written.
class Workbook {
public:
    static constexpr std::size_t mostRows = 1'048'576;
    static constexpr std::size_t longestCell = 32'767; ///< In UTF-16 code units.

    /// Text, a count, or a share that is shown as a percentage. Empty text and an empty share leave the cell blank.
    using Cell = std::variant<std::string, std::size_t, Share>;

    struct Column {
        std::string heading;
        double width = 12; ///< In characters.
        bool wraps = false;
    };

    /// `expectedRows` is a rough total. A large workbook keeps its rows in nameless temporary files, not in memory.
    Workbook(const std::string& title, std::size_t expectedRows);
    Workbook(const Workbook&) = delete;
    Workbook& operator=(const Workbook&) = delete;
    ~Workbook();

    /// Starts a sheet. Unless all the headings are empty, they are its first row, which is frozen and has a filter.
    /// The name is made fit for a sheet, and must differ from the others.
    void addSheet(const std::string& name, std::vector<Column> columns);
    void addRow(std::span<const Cell> cells);
    /// Adds a row of one cell, in bold.
    void addTitle(const std::string& text);
    /// Adds a row of one cell, which runs on over the cells to its right.
    void addLine(const std::string& text);

    /// A sentence for each sheet so far that had no room for some rows, and for each in which text was cut.
    [[nodiscard]] std::vector<std::string> losses() const;
    /// Nothing can be added afterwards.
    void finish(std::ostream& out);

private:
    struct Writer;

    std::unique_ptr<Writer> m_writer;
};

} // namespace ontogauge::base
