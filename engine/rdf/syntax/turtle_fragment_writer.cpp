#include "engine/rdf/syntax/turtle_fragment_writer.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/ntriples_escapes.h"
#include "engine/rdf/syntax/abbreviations.h"
#include "engine/rdf/syntax/iri.h"

#include <QList>
#include <QString>

namespace ontogauge::rdf {
namespace {

using Layout = TurtleHabits::Flow;

std::string withLatinOnly(const std::string& text)
{
    QString escaped;
    for (const char32_t code : QString::fromStdString(text).toUcs4()) {
        const bool wide = code > 0xffff;
        if (code < 0x80 || (code >= 0xa0 && code <= 0xff))
            escaped += QChar(static_cast<char16_t>(code));
        else
            escaped += (wide ? "\\U" : "\\u") + QString::number(code, 16).toUpper().rightJustified(wide ? 8 : 4, '0');
    }
    return escaped.toStdString();
}

/// Turns a short string into a long one, in which line ends, tabs and lone quotes stand for themselves.
std::string asLongString(std::string_view quoted)
{
    std::string text = R"(""")";
    for (std::size_t at = 1; at + 1 < quoted.size(); ++at) {
        if (quoted[at] != '\\') {
            text += quoted[at];
            continue;
        }
        const char next = quoted[++at];
        const bool isLoneQuote = next == '"' && at + 2 < quoted.size() && text.back() != '"';
        text += next == 'n' ? "\n" : next == 't' ? "\t" : isLoneQuote ? "\"" : std::string{'\\', next};
    }
    return text + R"(""")";
}

std::string closerAt(const std::string& closer, const std::string& indent)
{
    return closer.ends_with('\n') ? closer + indent : closer;
}

} // namespace

std::string inNTriples(const Node& node, const TreeEdit& edit, bool latinOnly)
{
    return spellNode(node, [&](const Node& leaf) {
        if (leaf.isBlank())
            return "_:" + edit.labels.at(leaf.text);
        const bool isIri = leaf.kind == TermKind::Iri;
        std::string text(1, isIri ? '<' : '"');
        appendEscaped(text, leaf.text, isIri);
        text += isIri ? '>' : '"';
        if (!leaf.language.empty())
            text += '@' + leaf.language;
        else if (!leaf.datatype.empty())
            text += "^^" + inNTriples(Node::iri(leaf.datatype), edit, false);
        return latinOnly ? withLatinOnly(text) : text;
    });
}

TurtlePlace TurtlePlace::after(std::string_view text) const
{
    return {indent, column + static_cast<std::size_t>(std::ranges::count_if(text, startsCharacter))};
}

TurtlePlace TurtlePlace::below() const
{
    return startOfLine(indent + std::string(column - std::min(column, indent.size()), ' '));
}

TurtleFragmentWriter::TurtleFragmentWriter(const TurtleLayout& layout, const TurtleHabits& habits, const TreeEdit& edit,
                                           Spelling spelling)
    : m_layout(layout), m_habits(habits), m_edit(edit), m_spelling(std::move(spelling))
{
    std::map<std::string_view, std::set<std::string_view>> bindings;
    for (const TurtleLayout::Declaration& declaration : layout.prefixes)
        bindings[declaration.prefix.name].insert(declaration.prefix.space);
    std::erase_if(m_spelling.offered, [&](const Prefix& offer) { return bindings.contains(offer.name); });
    for (TurtleLayout::Declaration declaration : layout.prefixes) {
        Prefix& prefix = declaration.prefix;
        if (bindings.at(prefix.name).size() > 1)
            continue;
        prefix.space = withUsualNamespace(prefix.space + 'x');
        prefix.space.pop_back();
        m_usable.push_back(std::move(declaration));
    }
}

std::string TurtleFragmentWriter::iri(const std::string& text)
{
    const auto inFull = [&] { return inNTriples(Node::iri(text), m_edit, m_spelling.latinOnly); };
    const auto fits = [&](const Prefix& prefix) {
        return text.starts_with(prefix.space) && isPlainName(std::string_view(text).substr(prefix.space.size()));
    };
    const auto shortened = [&](const Prefix& prefix) { return prefix.name + ':' + text.substr(prefix.space.size()); };
    const std::string local = text.substr(localNameStart(text));
    const auto stems = m_layout.stems.find(std::string_view(text).substr(0, text.size() - local.size()));
    const std::string stem(stems == m_layout.stems.end() ? "" : stems->second.usual());
    if (stem.starts_with('<') && !hasScheme(stem.substr(1))) {
        if (!m_layout.base.empty() && isPlainName(local) && resolveIri(m_layout.base, stem.substr(1) + local) == text)
            return stem + local + '>';
    } else if (stem.starts_with('<') && stems->second.count(stem) > 2) {
        return inFull();
    }
    const Prefix* best = nullptr;
    for (const auto& [prefix, end] : m_usable)
        if (end <= m_offset && fits(prefix) && (best == nullptr || prefix.name + ':' == stem))
            best = &prefix;
    if (best != nullptr)
        return shortened(*best);
    const auto offer = std::ranges::find_if(m_spelling.offered,
                                            [&](const Prefix& prefix) { return fits(prefix) && isWritable(prefix); });
    if (offer == m_spelling.offered.end())
        return inFull();
    const Prefix prefix = *offer;
    std::erase_if(m_spelling.offered, [&](const Prefix& other) { return other.name == prefix.name; });
    m_usable.push_back({prefix, 0});
    m_needed.push_back(prefix);
    return shortened(prefix);
}

std::string TurtleFragmentWriter::literal(const Node& node, bool isLong, bool typesString)
{
    if (standsBare(node.text, node.datatype))
        return node.text;
    std::string text = inNTriples(Node::literal(node.text), m_edit, m_spelling.latinOnly);
    if (isLong)
        text = asLongString(text);
    if (!node.language.empty())
        return text + '@' + node.language;
    if (node.datatype.empty() && !typesString)
        return text;
    return text + "^^" + iri(node.datatype.empty() ? std::string(builtInIri(XSD::string)) : node.datatype);
}

std::string TurtleFragmentWriter::name(const Node& node)
{
    return node.isBlank() ? inNTriples(node, m_edit, false) : iri(node.text);
}

std::string TurtleFragmentWriter::predicate(const Node& node)
{
    return m_habits.usesA && node.text == builtInIri(RDF::type) ? "a" : iri(node.text);
}

std::string TurtleFragmentWriter::object(const Statement& statement, const TurtlePlace& place, std::string_view old)
{
    const Node& node = statement.object;
    if (m_edit.nesting.nests(node))
        return nested(node, place);
    const auto habit = m_habits.stringDatatypeOf.find(statement.predicate.text);
    const bool wasString = !old.empty() && (!hasDatatype(old) || old.ends_with("string") || old.ends_with("#string>"));
    const bool typesString =
        wasString ? hasDatatype(old)
                  : (habit == m_habits.stringDatatypeOf.end() ? m_habits.stringDatatype : habit->second).usual();
    const bool isLong = isLongString(old) || (m_habits.usesLongStrings && node.text.find('\n') != noIndex);
    return spellNode(node, [&](const Node& leaf) {
        return leaf.kind == TermKind::Literal ? literal(leaf, isLong, typesString) : name(leaf);
    });
}

TurtlePlace TurtleFragmentWriter::continuation(TurtleHabits::Flow flow, const TurtlePlace& first) const
{
    return flow == Layout::Aligned ? first.below() : TurtlePlace::startOfLine(first.indent + m_habits.step);
}

std::string TurtleFragmentWriter::enclosed(std::string_view brackets, TurtleHabits::Flow flow, const TurtlePlace& place,
                                           const std::function<std::vector<std::string>(const TurtlePlace&)>& items)
{
    constexpr std::size_t widest = 90;
    const bool isList = brackets == "()";
    const std::string separator = isList ? "" : m_habits.semicolon;
    const TurtlePlace inner = continuation(flow, place.after("[ "));
    const std::vector<std::string> parts = items(inner);
    if (flow == Layout::OneLine) {
        std::string line = brackets[0] + (' ' + join(parts, separator + ' ')) + ' ' + brackets[1];
        if (line.size() <= widest && line.find('\n') == noIndex)
            return line;
    }
    const std::string lineStart = '\n' + inner.indent;
    const std::string closer = closerAt(isList ? m_habits.beforeParenthesis : m_habits.beforeBracket,
                                        flow == Layout::Aligned ? place.below().indent : place.indent);
    return brackets[0] + (flow == Layout::Aligned || flow == Layout::Indented ? " " : lineStart) +
           join(parts, separator + lineStart) + closer + brackets[1];
}

std::string TurtleFragmentWriter::bracketed(std::span<const Statement> statements, const TurtlePlace& place)
{
    return enclosed("[]", m_habits.brackets, place,
                    [&](const TurtlePlace& inner) { return properties(statements, inner); });
}

std::string TurtleFragmentWriter::nested(const Node& node, const TurtlePlace& place)
{
    const std::optional<std::vector<Node>> members = m_edit.nesting.membersOf(node);
    if (!members)
        return m_edit.nesting.about(node).empty() ? "[]" : bracketed(m_edit.about(node), place);
    return enclosed("()", m_habits.collections, place, [&](const TurtlePlace& inner) {
        std::vector<std::string> parts;
        for (const Node& member : *members)
            parts.push_back(object({node, Node::builtIn(RDF::first), member}, inner));
        return parts;
    });
}

std::vector<std::string> TurtleFragmentWriter::properties(std::span<const Statement> statements,
                                                          const TurtlePlace& place)
{
    std::vector<std::string> parts;
    for (std::size_t first = 0, end = 0; first < statements.size(); first = end) {
        for (++end; m_habits.usesCommas && end < statements.size() &&
                    statements[end].predicate == statements[first].predicate;)
            ++end;
        std::string text = predicate(statements[first].predicate);
        const Layout flow = end - first > 1 ? m_habits.objects : Layout::OneLine;
        const TurtlePlace onLine = place.after(text + ' ');
        const TurtlePlace further = continuation(flow, onLine);
        for (std::size_t at = first; at < end; ++at) {
            const bool breaks = flow == Layout::Block || (flow != Layout::OneLine && at > first);
            text.append(at > first ? m_habits.comma : "").append(breaks ? '\n' + further.indent : " ");
            text += object(statements[at], breaks ? further : onLine);
        }
        parts.push_back(std::move(text));
    }
    return parts;
}

std::string TurtleFragmentWriter::sentence(const Node& subject, const std::string& indent)
{
    const TurtlePlace place = TurtlePlace::startOfLine(indent);
    const Statements statements = m_edit.about(subject);
    const bool isAnonymous = subject.isBlank() && !m_edit.labels.contains(subject.text);
    if (isAnonymous && m_habits.bracketsBlankSubjects)
        return bracketed(statements, place) + (m_habits.beforeDot.empty() ? "." : " .");
    const std::string start = isAnonymous ? "[]" : name(subject);
    const TurtlePlace inner = continuation(m_habits.properties, place.after(start + ' '));
    const std::string lineStart = '\n' + inner.indent;
    return start + (m_habits.properties == Layout::Block ? lineStart : " ") +
           join(properties(statements, inner), m_habits.semicolon + lineStart) +
           closerAt(m_habits.beforeDot, m_habits.indentsDot ? inner.indent : indent) + '.';
}

} // namespace ontogauge::rdf
