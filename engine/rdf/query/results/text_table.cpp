#include "engine/rdf/query/results/text_table.h"

#include "engine/base/quoting.h"
#include "engine/base/source.h"
#include "engine/base/text.h"
#include "engine/rdf/query/results/term_text.h"

#include <algorithm>
#include <utility>

namespace ontogauge::rdf::query {
namespace {

std::size_t widthOfCell(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter));
}

} // namespace

TextTable::TextTable(std::ostream& out, std::span<const std::string> columns, std::span<const Prefix> prefixes)
    : ResultWriter(out), m_held(1), m_widths(columns.size())
{
    std::set<std::string_view> names;
    for (const Prefix& prefix : prefixes)
        if (names.insert(prefix.name).second)
            m_prefixes.push_back(prefix);
    for (const std::string& column : columns)
        m_held.front().push_back('?' + column);
}

void TextTable::appendRow(Cells row)
{
    constexpr std::size_t mostHeld = 1000;
    Line line(row.size());
    for (std::size_t i = 0; i < row.size(); ++i)
        if (row[i])
            appendTurtleTerm(line[i], *row[i], m_prefixes);
    if (m_held.empty()) {
        appendLine(line);
        return;
    }
    m_held.push_back(std::move(line));
    if (m_held.size() > mostHeld)
        appendHeldLines();
}

void TextTable::appendEnd()
{
    if (!m_held.empty())
        appendHeldLines();
    put(m_buffer, '\n', Text::tr("%n {row|rows}", nullptr, static_cast<std::ptrdiff_t>(rows())).str(), '\n');
}

void TextTable::appendHeldLines()
{
    // A longer cell pushes only the rest of its own row aside.
    constexpr std::size_t widest = 80;
    for (const Line& line : m_held)
        for (std::size_t i = 0; i < line.size(); ++i)
            m_widths[i] = std::max(m_widths[i], std::min(widthOfCell(line[i]), widest));
    Line rule;
    for (const std::size_t width : m_widths)
        rule.emplace_back(width, '-');
    m_held.insert(m_held.begin() + 1, std::move(rule));
    for (const Line& line : m_held)
        appendLine(line);
    m_held.clear();
}

void TextTable::appendLine(const Line& line)
{
    std::size_t padding = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
        if (!line[i].empty())
            m_buffer.append(std::exchange(padding, 0), ' ').append(line[i]);
        padding += m_widths[i] - std::min(widthOfCell(line[i]), m_widths[i]) + 2;
    }
    m_buffer += '\n';
}

} // namespace ontogauge::rdf::query
