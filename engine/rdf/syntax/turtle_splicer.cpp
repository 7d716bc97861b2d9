#include "engine/rdf/syntax/turtle_splicer.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/splicing/part_splicer.h"
#include "engine/rdf/syntax/turtle_fragment_writer.h"

namespace ontogauge::rdf {
namespace {

class TurtleSplicer {
    using Flow = TurtleHabits::Flow;
    using Property = TurtleLayout::Property;

public:
    TurtleSplicer(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit, const Spelling& spelling)
        : m_lines(text, layout.tree.comments),
          m_layout(layout),
          m_tree(layout.tree),
          m_edit(edit),
          m_habits(m_lines, layout),
          m_writer(layout, m_habits, edit, spelling)
    {
    }

    Patch run() &&
    {
        for (std::size_t index = 0; index < m_tree.descriptions.size(); ++index)
            if (m_edit.descriptions[index].stays())
                m_tree.descriptions[index].isList ? rewriteCollection(index) : rewriteDescription(index);
        const auto write = [this](const Node& subject, std::size_t offset, const std::string& indent) {
            m_writer.moveTo(offset);
            return m_writer.sentence(subject, indent);
        };
        const bool endsInGraph = !m_tree.parts.empty() && m_tree.parts.back().span.end == m_tree.end;
        append(m_splices, spliceParts(m_lines, m_tree, m_edit,
                                      {.write = write,
                                       .indent = endsInGraph ? m_lines.indentAt(m_tree.parts.back().span.begin) : ""}));
        declarePrefixes();
        return inTextOrder(std::move(m_splices));
    }

private:
    /// A property, an object or a member.
    struct Item {
        TextSpan span;
        bool stays;
    };
    /// What separates the items of a sequence, and where a new one begins.
    struct Spacing {
        std::string separator;
        TurtlePlace place;
    };
    /// The texts of new items, by the index of the old one that they go before.
    using Insertions = std::map<std::size_t, std::vector<std::string>>;

    [[nodiscard]] TurtlePlace placeAt(std::size_t offset) const
    {
        return {m_lines.indentAt(offset), m_lines.columnOf(offset)};
    }

    void replace(TextSpan span, const std::string& text)
    {
        const std::span<const TextSpan> inside = m_lines.commentsIn(span);
        const bool hasMoved = !inside.empty() && m_movedComments.contains(inside.front().begin);
        const std::string comments =
            m_lines.keptComments({hasMoved ? inside.front().end : span.begin, span.end}, m_lines.indentAt(span.end));
        const bool joined = !comments.empty() && whiteSpace.find(m_lines.text()[span.begin - 1]) == noIndex;
        m_splices.push_back({span, (joined ? " " : "") + comments + text});
    }

    /// Replaces a token, which may touch its neighbours as `<a><b>` does.
    void replaceToken(TextSpan span, const std::string& text)
    {
        const std::string_view all = m_lines.text();
        const bool touchesLeft =
            span.begin > 0 && std::string_view(" \t\r\n[(,;{").find(all[span.begin - 1]) == noIndex;
        const bool endsAtDot = all.substr(span.end).starts_with('.') && span.end + 1 < all.size() &&
                               whiteSpace.find(all[span.end + 1]) == noIndex;
        const bool touchesRight =
            endsAtDot || (span.end < all.size() && std::string_view(" \t\r\n]),;.}#").find(all[span.end]) == noIndex);
        replace(span, (touchesLeft ? " " : "") + text + (touchesRight ? " " : ""));
    }

    /// The sequence's own spacing if it shows any, or else that of `flow`.
    [[nodiscard]] Spacing spacingOf(std::span<const Item> items, const std::string& mark, Flow flow) const
    {
        for (const Item& item : items | std::views::reverse)
            if (m_lines.startsLine(item.span.begin))
                return {mark + '\n' + m_lines.indentAt(item.span.begin), placeAt(item.span.begin)};
        const TurtlePlace first = placeAt(items.front().span.begin);
        if (flow == Flow::OneLine)
            return {mark + ' ', first};
        const TurtlePlace next = m_writer.continuation(flow, first);
        return {mark + '\n' + next.indent, next};
    }

    /// Removes the items that do not stay, with their separators, and inserts the new ones. There must be some left.
    void editSequence(std::span<const Item> items, const Insertions& insertions, const std::string& separator)
    {
        std::size_t end = items.size();
        while (end > 0 && !items[end - 1].stays)
            --end;
        for (std::size_t i = 0; i < end; ++i)
            if (!items[i].stays)
                replace({items[i].span.begin, items[i + 1].span.begin}, "");
        const bool breaksLine = separator.find('\n') != noIndex;
        std::vector<std::string> last;
        for (const auto& [before, texts] : insertions) {
            if (before >= end) {
                append(last, texts);
                continue;
            }
            // Comments on the lines above an item are about that item.
            std::size_t at = items[before].span.begin;
            if (breaksLine && before > 0 && items[before - 1].stays && items[before].stays)
                for (const TextSpan comment :
                     m_lines.commentsIn({items[before - 1].span.end, at}) | std::views::reverse)
                    at = m_lines.startsLine(comment.begin) && m_lines.nextLine(comment.end) == m_lines.lineStart(at)
                             ? comment.begin
                             : at;
            m_splices.push_back({{at, at}, join(texts, separator) + separator});
        }
        const std::size_t begin = end == 0 ? items.front().span.begin : items[end - 1].span.end;
        std::string text = (end == 0 || last.empty() ? "" : separator) + join(last, separator);
        if (breaksLine && !last.empty() && end == items.size())
            text.insert(text.find('\n'), takeCommentAfter(begin));
        if (end < items.size() || !last.empty())
            replace({begin, items.back().span.end}, text);
    }

    /// Removes a comment that follows an item and its punctuation on the line, and returns it with the space before it.
    std::string takeCommentAfter(std::size_t offset)
    {
        const std::size_t next = m_lines.text().find_first_not_of(" \t;,.", offset);
        if (next == noIndex || m_lines.text()[next] != '#' || !m_movedComments.insert(next).second)
            return {};
        const TextSpan span{m_lines.spaceBefore(next).begin, m_lines.commentsIn({next, next + 1}).front().end};
        m_splices.push_back({span, ""});
        return std::string(m_lines.at(span));
    }

    /// Rewrites an object if that is needed.
    Item changeObject(std::size_t value)
    {
        const TextSpan span = m_layout.objects[value];
        if (const auto [stays, predicate, object] = m_edit.values[value]; object != nullptr) {
            const Statement& old = m_tree.statements[m_tree.values[value].statement];
            const bool wasQuoted = std::string_view("\"'").find(m_lines.text()[span.begin]) != noIndex;
            m_writer.moveTo(span.begin);
            replaceToken(span,
                         m_writer.object({old.subject, predicate != nullptr ? *predicate : old.predicate, *object},
                                         placeAt(span.begin), wasQuoted ? m_lines.at(span) : ""));
        }
        return {span, m_edit.values[value].stays};
    }

    void rewriteCollection(std::size_t index)
    {
        std::vector<Item> items;
        for (const std::size_t value : m_tree.descriptions[index].values)
            items.push_back(changeObject(value));
        const std::vector<TreeEdit::Addition>& additions = m_edit.descriptions[index].additions;
        const Spacing spacing = additions.empty()
                                    ? Spacing()
                                    : spacingOf(items, "", items.size() > 1 ? Flow::OneLine : m_habits.collections);
        m_writer.moveTo(items.front().span.begin);
        Insertions insertions;
        for (const auto& [before, statement] : additions)
            insertions[before].push_back(m_writer.object(statement, spacing.place));
        editSequence(items, insertions, spacing.separator);
    }

    /// Takes the additions that are further objects of a property off the front of `additions`.
    Item rewriteProperty(std::size_t description, const Property& property,
                         std::span<const TreeEdit::Addition>& additions)
    {
        const auto values =
            std::span(m_tree.descriptions[description].values).subspan(property.firstValue, property.valueCount);
        if (std::ranges::none_of(values, [this](std::size_t value) { return m_edit.values[value].stays; }))
            return {property.span, false};
        std::vector<Item> items;
        for (const std::size_t value : values)
            items.push_back(changeObject(value));
        m_writer.moveTo(property.span.begin);
        const Node* predicate = m_edit.values[values.front()].predicate;
        if (predicate != nullptr)
            replaceToken({property.span.begin, property.predicateEnd}, m_writer.predicate(*predicate));
        else
            predicate = &m_tree.statements[m_tree.values[values.front()].statement].predicate;
        Insertions insertions;
        Spacing spacing;
        for (; !additions.empty() && additions.front().before <= property.firstValue + property.valueCount &&
               additions.front().statement.predicate == *predicate && (m_habits.usesCommas || values.size() > 1);
             additions = additions.subspan(1)) {
            if (insertions.empty())
                spacing = spacingOf(items, m_habits.comma, items.size() > 1 ? Flow::OneLine : m_habits.objects);
            insertions[items.size()].push_back(m_writer.object(additions.front().statement, spacing.place));
        }
        editSequence(items, insertions, spacing.separator);
        return {property.span, true};
    }

    /// Takes the additions that go in a list off the front of `additions`. The last list takes all that are left.
    void rewriteList(std::size_t description, const TurtleLayout::PropertyList& list, bool isLast,
                     std::span<const TreeEdit::Addition>& additions)
    {
        std::vector<Item> items;
        std::map<std::size_t, Statements> gains;
        for (const Property& property : list.properties) {
            for (; !additions.empty() && additions.front().before <= property.firstValue;
                 additions = additions.subspan(1))
                gains[items.size()].push_back(additions.front().statement);
            items.push_back(rewriteProperty(description, property, additions));
        }
        for (; isLast && !additions.empty(); additions = additions.subspan(1))
            gains[items.size()].push_back(additions.front().statement);
        m_writer.moveTo(list.span.begin);
        if (gains.empty() && std::ranges::none_of(items, &Item::stays)) {
            if (!items.empty())
                replace(list.span, list.isBracketed ? "" : " ");
            return;
        }
        if (items.empty())
            return replace(
                list.span,
                ' ' + join(m_writer.properties(gains[0], placeAt(list.span.begin)), m_habits.semicolon + ' ') + ' ');
        const Flow flow = !list.isBracketed              ? m_habits.properties
                          : m_lines.isOneLine(list.span) ? Flow::OneLine
                                                         : m_habits.brackets;
        const Spacing spacing = gains.empty() ? Spacing() : spacingOf(items, m_habits.semicolon, flow);
        Insertions insertions;
        for (const auto& [before, statements] : gains)
            insertions[before] = m_writer.properties(statements, spacing.place);
        editSequence(items, insertions, spacing.separator);
    }

    void rewriteDescription(std::size_t index)
    {
        const TurtleLayout::Description& written = m_layout.descriptions[index];
        if (m_edit.descriptions[index].isRenamed) {
            m_writer.moveTo(written.subject.begin);
            replaceToken(written.subject, m_writer.name(*m_edit.descriptions[index].subject));
        }
        std::span<const TreeEdit::Addition> additions = m_edit.descriptions[index].additions;
        for (const TurtleLayout::PropertyList& list : written.lists)
            rewriteList(index, list, &list == &written.lists.back(), additions);
        if (!additions.empty()) {
            // A reified triple that stands alone has no list.
            const std::size_t end = written.subject.end;
            rewriteList(index, {{end, end}}, true, additions);
        }
    }

    void declarePrefixes()
    {
        std::vector<std::string> lines;
        for (const Prefix& prefix : m_writer.needed())
            lines.push_back(m_layout.sparqlStyle ? "PREFIX " + prefix.name + ": <" + prefix.space + '>'
                                                 : "@prefix " + prefix.name + ": <" + prefix.space + "> .");
        if (lines.empty())
            return;
        std::ranges::sort(lines);
        const bool first = m_layout.headerEnd == 0;
        const std::size_t at = first ? 0 : m_lines.pastComment(m_layout.headerEnd);
        m_splices.insert(m_splices.begin(), {{at, at}, first ? join(lines, "\n") + "\n\n" : '\n' + join(lines, "\n")});
    }

    const TextLines m_lines;
    const TurtleLayout& m_layout;
    const TextTree& m_tree;
    const TreeEdit& m_edit;
    const TurtleHabits m_habits;
    TurtleFragmentWriter m_writer;
    std::set<std::size_t> m_movedComments; ///< Where they begin.
    std::vector<Splice> m_splices;
};

} // namespace

Patch spliceTurtle(std::string_view text, const TurtleLayout& layout, const TreeEdit& edit, const Spelling& spelling)
{
    return TurtleSplicer(text, layout, edit, spelling).run();
}

} // namespace ontogauge::rdf
