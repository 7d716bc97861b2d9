#include "engine/rdf/query/results/result_writer.h"

#include "engine/base/csv.h"
#include "engine/base/quoting.h"
#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/query/results/term_text.h"
#include "engine/rdf/query/results/text_table.h"
#include "engine/rdf/syntax/abbreviations.h"

#include <algorithm>
#include <ostream>
#include <utility>

namespace ontogauge::rdf::query {
namespace {

constexpr std::string_view xmlResultsStart = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                             "<sparql xmlns=\"http://www.w3.org/2005/sparql-results#\">\n";

class CsvResults final : public ResultWriter {
public:
    CsvResults(std::ostream& out, std::span<const std::string> columns) : ResultWriter(out)
    {
        put(m_buffer, join(columns, ","), "\r\n");
    }

private:
    static bool isNumber(std::string_view text)
    {
        return std::ranges::any_of(std::array{XSD::integer, XSD::decimal, XSD::doubleType},
                                   [&](TermId type) { return standsBare(text, builtInIri(type)); });
    }

    void appendRow(Cells row) override
    {
        for (const std::optional<TermView>& cell : row) {
            m_buffer += &cell == row.data() ? "" : ",";
            if (!cell)
                continue;
            if (cell->kind == TermKind::Blank || cell->kind == TermKind::TripleTerm) {
                std::string text;
                appendTurtleTerm(text, *cell);
                addCsvCell(m_buffer, text);
            } else if (cell->text.find_first_of("+-") == 0 && isNumber(cell->text)) {
                m_buffer += cell->text; // Its sign begins no formula.
            } else {
                addCsvCell(m_buffer, cell->text);
            }
        }
        m_buffer += "\r\n";
    }
};

class TsvResults final : public ResultWriter {
public:
    TsvResults(std::ostream& out, std::span<const std::string> columns) : ResultWriter(out)
    {
        put(m_buffer, joined(columns, "\t", [](const std::string& name) { return '?' + name; }), '\n');
    }

private:
    void appendRow(Cells row) override
    {
        for (const std::optional<TermView>& cell : row) {
            if (&cell != row.data())
                m_buffer += '\t';
            if (cell)
                appendTurtleTerm(m_buffer, *cell);
        }
        m_buffer += '\n';
    }
};

/// Triple terms and base directions are written as SPARQL 1.2 has them, here and in XML.
class JsonResults final : public ResultWriter {
public:
    JsonResults(std::ostream& out, std::span<const std::string> columns) : ResultWriter(out)
    {
        put(m_buffer, "{\n  \"head\": {\"vars\": ", jsonList(columns), "},\n  \"results\": {\"bindings\": [");
        for (const std::string& name : columns)
            m_keys.push_back(jsonString(name) + ": ");
    }

private:
    void appendRow(Cells row) override
    {
        m_buffer += rows() == 0 ? "\n    {" : ",\n    {";
        const char* separator = "";
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (row[i]) {
                put(m_buffer, std::exchange(separator, ", "), m_keys[i]);
                appendTerm(*row[i]);
            }
        }
        m_buffer += '}';
    }

    void appendEnd() override { put(m_buffer, rows() == 0 ? "" : "\n  ", "]}\n}\n"); }

    void appendTerm(const TermView& term)
    {
        constexpr std::array<std::string_view, 4> types{"uri", "bnode", "literal", "triple"};
        put(m_buffer, R"({"type": ")", spelt(types, term.kind), R"(", "value": )");
        if (term.kind == TermKind::TripleTerm) {
            m_buffer += R"({"subject": )";
            appendTerm(term.quoted->subject);
            m_buffer += R"(, "predicate": )";
            appendTerm(term.quoted->predicate);
            m_buffer += R"(, "object": )";
            appendTerm(term.quoted->object);
            m_buffer += '}';
        } else {
            m_buffer += jsonString(term.text);
        }
        if (!term.datatype.empty())
            put(m_buffer, R"(, "datatype": )", jsonString(term.datatype));
        if (!term.language.empty())
            put(m_buffer, R"(, "xml:lang": )", jsonString(languageIn(term.language)));
        if (!directionIn(term.language).empty())
            put(m_buffer, R"(, "its:dir": )", jsonString(directionIn(term.language)));
        m_buffer += '}';
    }

    std::vector<std::string> m_keys;
};

class XmlResults final : public ResultWriter {
public:
    XmlResults(std::ostream& out, std::span<const std::string> columns) : ResultWriter(out)
    {
        put(m_buffer, xmlResultsStart, "  <head>\n");
        for (const std::string& name : columns)
            put(m_buffer, "    <variable name=\"", m_names.emplace_back(markupText(name)), "\"/>\n");
        m_buffer += "  </head>\n  <results>\n";
    }

private:
    void appendRow(Cells row) override
    {
        m_buffer += "    <result>\n";
        for (std::size_t i = 0; i < row.size(); ++i) {
            if (row[i]) {
                put(m_buffer, "      <binding name=\"", m_names[i], "\">");
                appendTerm(*row[i]);
                m_buffer += "</binding>\n";
            }
        }
        m_buffer += "    </result>\n";
    }

    void appendEnd() override { m_buffer += "  </results>\n</sparql>\n"; }

    void appendTerm(const TermView& term)
    {
        constexpr std::array<std::string_view, 4> elements{"uri", "bnode", "literal", "triple"};
        put(m_buffer, '<', spelt(elements, term.kind));
        if (!term.datatype.empty())
            put(m_buffer, " datatype=\"", markupText(term.datatype), '"');
        if (!term.language.empty())
            put(m_buffer, " xml:lang=\"", markupText(languageIn(term.language)), '"');
        if (!directionIn(term.language).empty())
            put(m_buffer, R"( xmlns:its="http://www.w3.org/2005/11/its" its:version="2.0" its:dir=")",
                directionIn(term.language), '"');
        put(m_buffer, '>', markupText(term.text));
        if (term.kind == TermKind::TripleTerm) {
            m_buffer += "<subject>";
            appendTerm(term.quoted->subject);
            m_buffer += "</subject><predicate>";
            appendTerm(term.quoted->predicate);
            m_buffer += "</predicate><object>";
            appendTerm(term.quoted->object);
            m_buffer += "</object>";
        }
        put(m_buffer, "</", spelt(elements, term.kind), '>');
    }

    std::vector<std::string> m_names;
};

} // namespace

std::optional<ResultFormat> resultFormatOfPath(std::string_view path)
{
    const std::size_t dot = path.rfind('.');
    const std::string_view extension = dot == std::string_view::npos ? std::string_view() : path.substr(dot + 1);
    for (std::size_t i = 0; i < resultFormatNames.size(); ++i)
        if (equalsIgnoringCase(extension, resultFormatExtensions[i]) ||
            equalsIgnoringCase(extension, resultFormatNames[i]))
            return static_cast<ResultFormat>(i);
    return std::nullopt;
}

std::unique_ptr<ResultWriter> ResultWriter::make(std::ostream& out, ResultFormat format,
                                                 std::span<const std::string> columns, std::span<const Prefix> prefixes)
{
    switch (format) {
    case ResultFormat::Text: return std::make_unique<TextTable>(out, columns, prefixes);
    case ResultFormat::Csv: return std::make_unique<CsvResults>(out, columns);
    case ResultFormat::Tsv: return std::make_unique<TsvResults>(out, columns);
    case ResultFormat::Json: return std::make_unique<JsonResults>(out, columns);
    case ResultFormat::Xml: return std::make_unique<XmlResults>(out, columns);
    case ResultFormat::NTriples:
    case ResultFormat::Turtle: break;
    }
    throw std::invalid_argument("a table cannot be written as a graph");
}

void ResultWriter::add(Cells row)
{
    appendRow(row);
    ++m_rows;
    if (m_buffer.size() >= std::size_t{1} << 16U)
        flush();
}

void ResultWriter::add(const TermTable& terms, std::span<const TermId> row)
{
    m_cells.assign(row.size(), std::nullopt);
    for (std::size_t i = 0; i < row.size(); ++i)
        if (row[i] != noTerm)
            m_cells[i].emplace(terms, row[i]);
    add(m_cells);
}

void ResultWriter::finish()
{
    appendEnd();
    flush();
}

void ResultWriter::flush()
{
    m_out << m_buffer;
    m_buffer.clear();
    m_hasWritten = true;
}

void writeBoolean(std::ostream& out, ResultFormat format, bool answer)
{
    const std::string_view word = answer ? "true" : "false";
    if (format == ResultFormat::Json)
        out << "{\n  \"head\": {},\n  \"boolean\": " << word << "\n}\n";
    else if (format == ResultFormat::Xml)
        out << xmlResultsStart << "  <head/>\n  <boolean>" << word << "</boolean>\n</sparql>\n";
    else
        out << word << (format == ResultFormat::Csv ? "\r\n" : "\n");
}

} // namespace ontogauge::rdf::query
