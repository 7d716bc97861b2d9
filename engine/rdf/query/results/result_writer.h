#pragma once

#include "engine/rdf/syntax/rdf_writer.h"

#include <array>

namespace ontogauge::rdf::query {

/// The W3C's formats for the results of SELECT and ASK, a table for people to read, and two syntaxes for the graph of
/// a CONSTRUCT or a DESCRIBE.
enum class ResultFormat : std::uint8_t { Text, Csv, Tsv, Json, Xml, NTriples, Turtle };

inline constexpr std::array<std::string_view, 7> resultFormatNames{"text", "csv",      "tsv",   "json",
                                                                   "xml",  "ntriples", "turtle"};
inline constexpr std::array<std::string_view, 7> resultFormatExtensions{"txt", "csv", "tsv", "srj", "srx", "nt", "ttl"};

[[nodiscard]] constexpr bool isGraphFormat(ResultFormat format)
{
    return format == ResultFormat::NTriples || format == ResultFormat::Turtle;
}

/// The format that the extension of a file's name stands for. `.json` and `.xml` count too.
[[nodiscard]] std::optional<ResultFormat> resultFormatOfPath(std::string_view path);

/// Writes the rows of a SELECT as they come, through a buffer. The output is whole only after `finish`.
class ResultWriter {
public:
    /// One term for each column. An unbound variable is an empty cell.
    using Cells = std::span<const std::optional<TermView>>;

    /// `format` is not a graph format. `columns` are without `?`. Only the text format abbreviates with `prefixes`.
    [[nodiscard]] static std::unique_ptr<ResultWriter> make(std::ostream& out, ResultFormat format,
                                                            std::span<const std::string> columns,
                                                            std::span<const Prefix> prefixes = {});
    ResultWriter(const ResultWriter&) = delete;
    ResultWriter(ResultWriter&&) = delete;
    ResultWriter& operator=(const ResultWriter&) = delete;
    ResultWriter& operator=(ResultWriter&&) = delete;
    virtual ~ResultWriter() = default;

    void add(Cells row);
    /// An unbound variable is `noTerm`.
    void add(const TermTable& terms, std::span<const TermId> row);
    void finish();
    /// Whether anything has left the buffer.
    [[nodiscard]] bool hasWritten() const { return m_hasWritten; }

protected:
    explicit ResultWriter(std::ostream& out) : m_out(out) {}

    /// The number of rows before the one that is being appended.
    [[nodiscard]] std::size_t rows() const { return m_rows; }

    std::string m_buffer;

private:
    virtual void appendRow(Cells row) = 0;
    virtual void appendEnd() {}
    void flush();

    std::ostream& m_out;
    std::vector<std::optional<TermView>> m_cells;
    std::size_t m_rows = 0;
    bool m_hasWritten = false;
};

/// Writes the answer to an ASK. CSV and TSV have no standard form for it, so they get the one word, as text does.
void writeBoolean(std::ostream& out, ResultFormat format, bool answer);

} // namespace ontogauge::rdf::query
