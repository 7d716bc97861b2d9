#include "engine/rdf/syntax/ntriples_rewriter.h"

#include "engine/rdf/syntax/splicing/sequence_alignment.h"
#include "engine/rdf/syntax/turtle_fragment_writer.h"

namespace ontogauge::rdf {
namespace {

class LineRewriter {
public:
    LineRewriter(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit, bool latinOnly)
        : m_lines(text, layout.tree.comments),
          m_layout(layout),
          m_tree(layout.tree),
          m_edit(edit),
          m_latinOnly(latinOnly)
    {
    }

    Patch run() &&
    {
        for (std::size_t part = 0; part < m_tree.parts.size(); ++part)
            changeLine(part);
        std::vector<std::size_t> run = longestAscending(m_keys);
        if (run.size() >= 4 && 10 * run.size() >= 9 * m_keys.size())
            m_sorted = std::move(run);
        for (std::size_t index = 0; index < m_tree.descriptions.size(); ++index)
            for (const TreeEdit::Addition& addition : m_edit.descriptions[index].additions)
                addLine(addition.statement, m_tree.descriptions[index].part);
        for (const TreeEdit::NewSubject& next : m_edit.newSubjects)
            for (const Statement& statement : m_edit.about(next.subject))
                addLine(statement, next.followsNew == noIndex ? next.followsPart : noIndex);
        if (!m_sorted.empty())
            std::ranges::sort(m_newLines);
        const std::string_view text = m_lines.text();
        bool lacksLineEnd =
            !text.empty() && !text.ends_with('\n') && (m_splices.empty() || m_splices.back().span.end < text.size());
        for (auto& [offset, line] : m_newLines)
            m_splices.push_back(
                {{offset, offset}, offset == text.size() && std::exchange(lacksLineEnd, false) ? '\n' + line : line});
        return inTextOrder(std::move(m_splices));
    }

private:
    [[nodiscard]] std::string written(const Node& node) const { return inNTriples(node, m_edit, m_latinOnly); }

    [[nodiscard]] std::size_t lineAfter(std::size_t part) const
    {
        return m_lines.nextLine(m_lines.pastComment(m_tree.parts[part].span.end));
    }

    void changeLine(std::size_t part)
    {
        const auto [span, index, lacksDot] = m_tree.parts[part];
        const TurtleLayout::Description& description = m_layout.descriptions[index];
        const std::size_t value = m_tree.descriptions[index].values.front();
        const auto [stays, predicate, object] = m_edit.values[value];
        m_keys.emplace_back(m_lines.at(span));
        if (m_edit.descriptions[index].stays()) {
            const Node& subject = *m_edit.descriptions[index].subject;
            m_lastLines[subject] = part;
            m_lastLinesWith[{subject, m_tree.statements[m_tree.values[value].statement].predicate}] = part;
        }
        if (!stays) {
            // A comment after the statement stays.
            const std::size_t end = m_lines.nextLine(span.end);
            return m_splices.push_back({{m_lines.lineStart(span.begin),
                                         end != noIndex ? end : m_lines.text().find_first_not_of(" \t", span.end)},
                                        ""});
        }
        const TurtleLayout::Property& property = description.lists.front().properties.front();
        if (m_edit.descriptions[index].isRenamed)
            m_splices.push_back({description.subject, written(*m_edit.descriptions[index].subject)});
        if (predicate != nullptr)
            m_splices.push_back({{property.span.begin, property.predicateEnd}, written(*predicate)});
        if (object != nullptr)
            m_splices.push_back({m_layout.objects[value], written(*object)});
    }

    /// `near` is a line about the statement's subject or about what that belongs to, or `noIndex`.
    void addLine(const Statement& statement, std::size_t near)
    {
        std::string line =
            written(statement.subject) + ' ' + written(statement.predicate) + ' ' + written(statement.object) + " .\n";
        std::size_t offset = m_lines.text().size();
        if (!m_sorted.empty()) {
            const auto next = std::ranges::upper_bound(
                m_sorted, line, {}, [this](std::size_t part) -> const std::string& { return m_keys[part]; });
            offset =
                next == m_sorted.begin() ? m_lines.lineStart(m_tree.parts[*next].span.begin) : lineAfter(*(next - 1));
        } else if (const auto same = m_lastLinesWith.find({statement.subject, statement.predicate});
                   same != m_lastLinesWith.end()) {
            offset = lineAfter(same->second);
        } else if (near != noIndex) {
            offset = lineAfter(m_lastLines.at(*m_edit.descriptions[m_tree.parts[near].description].subject));
        }
        m_newLines.emplace_back(offset, std::move(line));
    }

    const TextLines m_lines;
    const TurtleLayout& m_layout;
    const TextTree& m_tree;
    const TreeEdit& m_edit;
    bool m_latinOnly;
    std::vector<std::string> m_keys;   ///< The text of each statement.
    std::vector<std::size_t> m_sorted; ///< The lines that are in order, if nearly all are.
    std::map<Node, std::size_t> m_lastLines;
    std::map<std::pair<Node, Node>, std::size_t> m_lastLinesWith; ///< By subject and predicate.
    std::vector<std::pair<std::size_t, std::string>> m_newLines;
    std::vector<Splice> m_splices;
};

} // namespace

Patch rewriteNTriples(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit, bool latinOnly)
{
    return LineRewriter(text, layout, edit, latinOnly).run();
}

} // namespace ontogauge::rdf
