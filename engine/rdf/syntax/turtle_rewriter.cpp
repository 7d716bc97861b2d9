#include "engine/rdf/syntax/turtle_rewriter.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/turtle_fragment_writer.h"

#include <algorithm>

namespace ontogauge::rdf {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

class Rewriter {
public:
    Rewriter(std::string_view text, const TurtleLayout& layout, const std::set<Statement>& removed,
             const Statements& added, const Spelling& spelling)
        : m_text(text),
          m_layout(layout),
          m_removed(removed),
          m_writer(layout, added, spelling),
          m_receives(layout.sentences.size())
    {
        for (const Statement& statement : added)
            if (!m_writer.nests(statement.subject))
                m_pending.push_back(statement);
    }

    Patch run() &&
    {
        for (const TurtleLayout::Description& description : m_layout.descriptions)
            replaceObjects(description);
        for (const TurtleLayout::Description& description : m_layout.descriptions)
            rewrite(description);
        rewriteSentences();
        declarePrefixes();
        return inTextOrder(std::move(m_splices));
    }

private:
    [[nodiscard]] std::size_t lineStart(std::size_t offset) const { return m_text.substr(0, offset).rfind('\n') + 1; }

    [[nodiscard]] std::string indentAt(std::size_t offset) const
    {
        const std::size_t start = lineStart(offset);
        return std::string(m_text.substr(start, m_text.find_first_not_of(" \t", start) - start));
    }

    /// The end of the line, if only a comment follows on it; else `offset` itself.
    [[nodiscard]] std::size_t pastComment(std::size_t offset) const
    {
        const std::size_t next = std::min(m_text.find_first_not_of(" \t", offset), m_text.size());
        const bool last = next == m_text.size() || std::string_view("#\r\n").find(m_text[next]) != nowhere;
        return last ? std::min(m_text.find_first_of("\r\n", next), m_text.size()) : offset;
    }

    /// The comments in a span, each followed by a new line.
    [[nodiscard]] std::string commentsIn(TextSpan span, const std::string& indent) const
    {
        std::string kept;
        auto comment = std::ranges::lower_bound(m_layout.comments, span.begin, {}, &TextSpan::begin);
        for (; comment != m_layout.comments.end() && comment->begin < span.end; ++comment)
            kept.append(m_text.substr(comment->begin, comment->end - comment->begin)).append('\n' + indent);
        return kept;
    }

    void replace(TextSpan span, const std::string& text)
    {
        const std::string comments = commentsIn(span, indentAt(span.end));
        const bool joined = !comments.empty() && whiteSpace.find(m_text[span.begin - 1]) == nowhere;
        m_splices.push_back({span, (joined ? " " : "") + comments + text});
    }

    void replaceObjects(const TurtleLayout::Description& description)
    {
        for (const TurtleLayout::Property& property : description.properties) {
            for (const TurtleLayout::Object& object : property.objects) {
                const auto successor = std::ranges::find_if(m_pending, [&](const Statement& statement) {
                    return statement.subject == description.subject && statement.predicate == property.predicate;
                });
                if (successor == m_pending.end() || stays(description, property, object))
                    continue;
                m_writer.moveTo(object.span.begin);
                replace(object.span, m_writer.object(successor->object, indentAt(object.span.begin)));
                m_pending.erase(successor);
                m_replaced.insert(&object);
                m_receives[description.sentence] = true;
            }
        }
    }

    [[nodiscard]] bool stays(const TurtleLayout::Description& description, const TurtleLayout::Property& property,
                             const TurtleLayout::Object& object) const
    {
        return m_replaced.contains(&object) ||
               !m_removed.contains({description.subject, property.predicate, object.node});
    }

    /// Removes the items that fail `staying` from a list, with their separators. If none would stay, does nothing and
    /// returns false.
    template <typename Item, typename Stays>
    bool thinOut(const std::vector<Item>& items, Stays staying)
    {
        std::vector<bool> kept;
        kept.reserve(items.size());
        for (const Item& item : items)
            kept.push_back(staying(item));
        std::size_t end = items.size();
        while (end > 0 && !kept[end - 1])
            --end;
        for (std::size_t i = 0; i < end; ++i)
            if (!kept[i])
                replace({items[i].span.begin, items[i + 1].span.begin}, "");
        if (end > 0 && end < items.size())
            replace({items[end - 1].span.end, items.back().span.end}, "");
        return end > 0;
    }

    void rewrite(const TurtleLayout::Description& description)
    {
        const bool anyStays = thinOut(description.properties, [&](const TurtleLayout::Property& property) {
            return thinOut(property.objects,
                           [&](const TurtleLayout::Object& object) { return stays(description, property, object); });
        });
        const TextSpan all{description.properties.front().span.begin, description.properties.back().span.end};
        const Statements more = takePending(description.subject);
        std::string text;
        if (!more.empty()) {
            const std::size_t last = description.properties.back().span.begin;
            std::string indent = indentAt(last);
            if (lineStart(last) + indent.size() != last && indent.empty())
                indent = "    ";
            m_writer.moveTo(all.begin);
            text = (anyStays ? " ;\n" + indent : "") + m_writer.properties(more, indent, " ;\n" + indent);
            m_receives[description.sentence] = true;
        }
        if (!anyStays || !more.empty())
            replace(anyStays ? TextSpan{all.end, all.end} : all, text);
    }

    Statements takePending(const Node& subject)
    {
        Statements taken;
        for (const Statement& statement : m_pending)
            if (statement.subject == subject)
                taken.push_back(statement);
        if (!taken.empty())
            std::erase_if(m_pending, [&](const Statement& statement) { return statement.subject == subject; });
        return taken;
    }

    std::string newSentences(std::size_t offset)
    {
        m_writer.moveTo(offset);
        std::vector<std::string> sentences;
        while (!m_pending.empty())
            sentences.push_back(m_writer.sentence(takePending(Node(m_pending.front().subject))));
        return join(sentences, "\n");
    }

    /// Widens a span that is being deleted to whole lines, if nothing else is on them. If it lies between two empty
    /// lines, one of those is included.
    [[nodiscard]] TextSpan withLines(TextSpan span) const
    {
        std::size_t begin = lineStart(span.begin);
        const std::size_t end = std::min(m_text.find_first_not_of(" \t\r", span.end), m_text.size());
        if (begin + indentAt(span.begin).size() != span.begin || (end < m_text.size() && m_text[end] != '\n'))
            return span;
        const std::size_t next = std::min(end + 1, m_text.size());
        if (m_text.substr(0, begin).ends_with("\n\n") && (next == m_text.size() || m_text[next] == '\n'))
            --begin;
        return {begin, next};
    }

    /// Deletes the top-level statements whose triples are all removed, and inserts the pending ones. Those go where the
    /// first deleted statement was, or else after the first that gained a triple, or else at the end.
    void rewriteSentences()
    {
        for (std::size_t i = 0; i < m_layout.sentences.size(); ++i) {
            const auto [span, first, count] = m_layout.sentences[i];
            const auto statements = std::span(m_layout.statements).subspan(first, count);
            if (m_receives[i] || !std::ranges::all_of(statements, [&](const auto& s) { return m_removed.contains(s); }))
                continue;
            std::string text = commentsIn(span, indentAt(span.begin));
            text += newSentences(span.begin);
            m_splices.push_back({text.empty() ? withLines(span) : span, text});
        }
        if (m_pending.empty())
            return;
        const auto first = static_cast<std::size_t>(std::ranges::find(m_receives, true) - m_receives.begin());
        if (first < m_receives.size()) {
            const std::size_t at = pastComment(m_layout.sentences[first].span.end);
            m_splices.push_back({{at, at}, '\n' + newSentences(at)});
            return;
        }
        const char* gap = m_text.empty() || m_text.ends_with("\n\n") ? "" : m_text.ends_with('\n') ? "\n" : "\n\n";
        m_splices.push_back({{m_text.size(), m_text.size()}, gap + newSentences(m_text.size()) + '\n'});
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
        const std::size_t at = first ? 0 : pastComment(m_layout.headerEnd);
        m_splices.insert(m_splices.begin(), {{at, at}, first ? join(lines, "\n") + "\n\n" : '\n' + join(lines, "\n")});
    }

    std::string_view m_text;
    const TurtleLayout& m_layout;
    const std::set<Statement>& m_removed;
    TurtleFragmentWriter m_writer;
    std::vector<bool> m_receives; ///< By sentence: whether the edit adds a triple to it.
    Statements m_pending;         ///< The added statements that are not placed in the text yet.
    std::set<const TurtleLayout::Object*> m_replaced;
    std::vector<Splice> m_splices;
};

/// Removing a statement deletes the text of its `[ ... ]` object too. Nested statements that should survive are
/// therefore added to both `removed` and `added`, under a new blank node, so that they are written again.
void rescueNested(const TurtleLayout& layout, std::set<Statement>& removed, Statements& added)
{
    const auto isNested = [](const Node& node) { return node.isBlank() && node.text.starts_with('['); };
    std::set<Node> homeless;
    for (const Statement& statement : removed)
        if (isNested(statement.object))
            homeless.insert(statement.object);
    for (bool found = !homeless.empty(); std::exchange(found, false);) {
        for (const Statement& statement : layout.statements) {
            if (!homeless.contains(statement.subject) || !removed.insert(statement).second)
                continue;
            added.push_back(statement);
            found = (isNested(statement.object) && homeless.insert(statement.object).second) || found;
        }
    }
    for (Statement& statement : added)
        for (Node* node : {&statement.subject, &statement.object})
            if (homeless.contains(*node))
                node->text = newBlankMark + ("moved" + node->text.substr(1));
}

/// Throws InputError if the edit would take a triple term, a reifier or an annotation out of the text, or put a text
/// with no base direction in the place of one that has one.
void refuseLosses(const Source& source, const TurtleLayout& layout, const std::set<Statement>& removed,
                  const Statements& added)
{
    for (const Statement& statement : removed) {
        if (const auto found = layout.quoting.find(statement); found != layout.quoting.end())
            source.fail(found->second,
                        Text::tr("This edit would lose a triple term, a reifier or an annotation of RDF 1.2, "
                                 "so nothing was changed. Make it in a text editor.")
                            .str());
        const auto dropsDirection = [&](const Statement& other) {
            return other.predicate == statement.predicate && other.object.kind == TermKind::Literal &&
                   directionIn(other.object.language).empty() &&
                   (other.subject == statement.subject || other.object.text == statement.object.text);
        };
        if (!directionIn(statement.object.language).empty() && std::ranges::any_of(added, dropsDirection))
            throw InputError(Diagnostic{
                .file = source.name,
                .message =
                    Text::tr("This edit would lose the base direction of “%1”@%2, so nothing was changed. Make it "
                             "in a text editor.")
                        .with(statement.object.text, statement.object.language)});
    }
}

class EditableTurtle final : public EditableText {
public:
    EditableTurtle(const Source& source, std::string base)
        : m_source(source), m_layout(layOutTurtle(source, std::move(base)))
    {
    }

    [[nodiscard]] const Statements& statements() const override { return m_layout.statements; }

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                      const Spelling& spelling) const override
    {
        std::set<Statement> going = removed;
        Statements coming = added;
        rescueNested(m_layout, going, coming);
        refuseLosses(m_source, m_layout, going, coming);
        return Rewriter(m_source.text, m_layout, going, coming, spelling).run();
    }

private:
    Source m_source;
    TurtleLayout m_layout;
};

std::unique_ptr<EditableText> openTurtle(const TextToEdit& text)
{
    return std::make_unique<EditableTurtle>(text.source, text.base);
}

} // namespace

Rewriting turtleRewriting()
{
    return {openTurtle};
}

Rewriting trigRewriting()
{
    return {};
}

Rewriting nTriplesRewriting()
{
    return {};
}

} // namespace ontogauge::rdf
