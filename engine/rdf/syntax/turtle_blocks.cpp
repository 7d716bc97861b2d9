#include "engine/rdf/syntax/turtle_blocks.h"

#include "engine/base/byte_set.h"
#include "engine/rdf/syntax/splicing/block_cutter.h"
#include "engine/rdf/syntax/turtle_dialect.h"

namespace ontogauge::rdf {
namespace {

class TurtleBlockScanner {
public:
    explicit TurtleBlockScanner(std::string_view text)
        : m_text(text), m_dotsStandApart(dialectsFor(text).back() == TurtleDialect::OwlApi)
    {
    }

    std::vector<TextBlock> run() &&
    {
        for (skipBetween(); m_at < m_text.size(); skipBetween()) {
            const std::string_view word = m_text.substr(m_at, m_text.substr(m_at, 9).find_first_of(" \t\r\n<\"'#"));
            m_cutter.partBegins(word.starts_with('[') || word.starts_with("_:"));
            // A directive with no dot runs on into the next statement, which then shares its block.
            const auto is = [&](std::string_view keyword) { return equalsIgnoringCase(word, keyword); };
            if (word.starts_with('@') || is("prefix") || is("base") || is("version"))
                m_cutter.markContext();
            if (!skipStatement())
                return {};
        }
        return std::move(m_cutter).finish();
    }

private:
    static constexpr std::size_t none = std::string_view::npos;

    [[nodiscard]] char at(std::size_t offset) const { return offset < m_text.size() ? m_text[offset] : '\n'; }
    [[nodiscard]] std::size_t lineEnd() const { return std::min(m_text.find_first_of("\r\n", m_at), m_text.size()); }

    void skipBetween()
    {
        while (m_at < m_text.size() && (whiteSpace.find(m_text[m_at]) != none || m_text[m_at] == '#')) {
            const std::size_t end = m_text[m_at] == '#' ? lineEnd() : m_at + 1;
            if (m_text[m_at] == '#')
                m_cutter.commentFound(m_text.substr(m_at, end - m_at));
            else if (m_text[m_at] == '\n' && m_hasPart)
                m_cutter.lineEnded(end);
            m_at = end;
        }
        m_hasPart = true;
    }

    /// Returns false if a string does not end, as when a quote is in a name that is outside the grammar.
    bool skipString()
    {
        const char quote = m_text[m_at];
        const std::size_t marks = at(m_at + 1) == quote && at(m_at + 2) == quote ? 3 : 1;
        static constexpr ByteSet stops([](unsigned char c) { return c == '"' || c == '\'' || c == '\\' || c == '\n'; });
        for (m_at += marks; m_at < m_text.size(); m_at += at(m_at) == '\\' ? 2 : 1) {
            m_at += stops.firstIn(m_text.substr(m_at));
            if (at(m_at) == '\n' && marks == 1)
                return false;
            if (at(m_at) == quote && (marks == 1 || (at(m_at + 1) == quote && at(m_at + 2) == quote))) {
                m_at += marks;
                return true;
            }
        }
        return false;
    }

    /// Goes past the next dot that ends a statement, or the next brace of a graph.
    bool skipStatement()
    {
        static constexpr ByteSet stops(
            [](unsigned char c) { return std::string_view("\"'<#\\.{}").find(static_cast<char>(c)) != none; });
        while (m_at < m_text.size() && (m_at += stops.firstIn(m_text.substr(m_at))) < m_text.size()) {
            const char mark = m_text[m_at];
            const char before = m_at == 0 ? ' ' : m_text[m_at - 1];
            const char after = at(m_at + 1);
            if (mark == '"' || mark == '\'') {
                if (!skipString())
                    return false;
            } else if (mark == '#') {
                m_at = lineEnd();
            } else if (mark == '\\' || (mark == '<' && after == '<')) {
                m_at += 2;
            } else if (mark == '<') {
                m_at = std::min(m_text.find('>', m_at), m_text.size());
            } else if (++m_at; mark == '.') {
                const bool isApart = whiteSpace.find(after) != none || after == '#';
                if (isApart && (!m_dotsStandApart || whiteSpace.find(before) != none))
                    return true;
                // If this dot ends a statement after all, a directive may follow.
                if (isApart || after == '@' || startsDirective())
                    m_cutter.markContext();
            } else if (mark == '{' ? after != '|' : before != '|') {
                m_cutter.markContext();
                return true;
            }
        }
        return true;
    }

    [[nodiscard]] bool startsDirective() const
    {
        return equalsIgnoringCase(m_text.substr(m_at, 6), "prefix") ||
               equalsIgnoringCase(m_text.substr(m_at, 4), "base");
    }

    std::string_view m_text;
    bool m_dotsStandApart; ///< In what the OWL API wrote, any other dot is a part of a name.
    std::size_t m_at = 0;
    bool m_hasPart = false;
    BlockCutter m_cutter;
};

} // namespace

std::vector<TextBlock> turtleBlocks(std::string_view text)
{
    return TurtleBlockScanner(text).run();
}

} // namespace ontogauge::rdf
