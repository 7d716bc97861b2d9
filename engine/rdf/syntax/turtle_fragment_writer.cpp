#include "engine/rdf/syntax/turtle_fragment_writer.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/abbreviations.h"

#include <QList>
#include <QString>

namespace ontogauge::rdf {
namespace {

const std::string step = "    ";

bool fitsOnALine(const std::string& text)
{
    constexpr std::size_t widest = 90;
    return text.size() <= widest && text.find('\n') == std::string::npos;
}

/// Joins `parts` between two brackets: on one line if they fit, or else one part per line.
std::string bracketed(const std::string& brackets, const std::vector<std::string>& parts, const std::string& separator,
                      const std::string& indent)
{
    std::string line = brackets.substr(0, 1) + ' ' + join(parts, separator + ' ') + ' ' + brackets[1];
    if (fitsOnALine(line))
        return line;
    const std::string lineStart = '\n' + indent + step;
    return brackets[0] + lineStart + join(parts, separator + lineStart) + ' ' + brackets[1];
}

} // namespace

TurtleFragmentWriter::TurtleFragmentWriter(const TurtleLayout& layout, const Statements& added, Spelling spelling)
    : m_spelling(std::move(spelling)), m_nesting(added, isNewBlank)
{
    for (TurtleLayout::Declaration declaration : layout.prefixes) {
        Prefix& prefix = declaration.prefix;
        const auto rebinds = [&](const TurtleLayout::Declaration& other) {
            return other.prefix.name == prefix.name && other.prefix.space != prefix.space;
        };
        std::erase_if(m_spelling.offered, [&](const Prefix& offer) { return offer.name == prefix.name; });
        if (std::ranges::any_of(layout.prefixes, rebinds))
            continue;
        prefix.space = withUsualNamespace(prefix.space + 'x');
        prefix.space.pop_back();
        m_usable.push_back(std::move(declaration));
    }
    const std::function<void(const Node&)> noteLabel = [this](const Node& node) {
        if (node.isBlank() && !node.text.starts_with('['))
            m_takenLabels.insert(node.text);
    };
    for (const Statement& statement : layout.statements) {
        noteLabel(statement.subject);
        statement.object.forEachLeaf(noteLabel);
    }
}

std::string TurtleFragmentWriter::inFull(const Node& node)
{
    std::string text = m_scratch.nTriples(node.addTo(m_scratch));
    if (!m_spelling.latinOnly)
        return text;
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

std::string TurtleFragmentWriter::iri(const std::string& text)
{
    const auto fits = [&](const Prefix& prefix) {
        return text.starts_with(prefix.space) && isPlainName(std::string_view(text).substr(prefix.space.size()));
    };
    const auto shortened = [&](const Prefix& prefix) { return prefix.name + ':' + text.substr(prefix.space.size()); };
    for (const TurtleLayout::Declaration& declaration : m_usable)
        if (declaration.end <= m_offset && fits(declaration.prefix))
            return shortened(declaration.prefix);
    const auto offer = std::ranges::find_if(m_spelling.offered,
                                            [&](const Prefix& prefix) { return fits(prefix) && isWritable(prefix); });
    if (offer == m_spelling.offered.end())
        return inFull(Node::iri(text));
    const Prefix prefix = *offer;
    std::erase_if(m_spelling.offered, [&](const Prefix& other) { return other.name == prefix.name; });
    m_usable.push_back({prefix, 0});
    m_needed.push_back(prefix);
    return shortened(prefix);
}

std::string TurtleFragmentWriter::literal(const Node& node)
{
    if (node.datatype.empty())
        return inFull(node);
    if (standsBare(node.text, node.datatype))
        return node.text;
    return inFull(Node::literal(node.text)) + "^^" + iri(node.datatype);
}

std::string TurtleFragmentWriter::label(const Node& node)
{
    if (!isNewBlank(node))
        return "_:" + node.text;
    std::string& label = m_labels[node];
    for (int number = 1; label.empty(); ++number)
        if (std::string candidate = "class" + std::to_string(number); m_takenLabels.insert(candidate).second)
            label = std::move(candidate);
    return "_:" + label;
}

std::string TurtleFragmentWriter::object(const Node& node, const std::string& indent)
{
    if (node.isTripleTerm())
        return spellNode(node, [&](const Node& leaf) { return object(leaf, indent); });
    if (!node.isBlank())
        return node.kind == TermKind::Iri ? iri(node.text) : literal(node);
    if (!nests(node))
        return label(node);
    std::vector<std::string> parts;
    if (const std::optional<std::vector<Node>> members = m_nesting.membersOf(node)) {
        for (const Node& member : *members)
            parts.push_back(object(member, indent + step));
        return bracketed("()", parts, "", indent);
    }
    for (const Statement& statement : m_nesting.about(node))
        parts.push_back(properties({statement}, indent + step, ""));
    return parts.empty() ? "[]" : bracketed("[]", parts, " ;", indent);
}

std::string TurtleFragmentWriter::properties(const Statements& statements, const std::string& indent,
                                             const std::string& separator)
{
    std::vector<std::string> parts;
    for (const Statement& statement : statements) {
        parts.push_back(statement.predicate == Node::builtIn(RDF::type) ? "a" : iri(statement.predicate.text));
        parts.back() += ' ' + object(statement.object, indent);
    }
    return join(parts, separator);
}

std::string TurtleFragmentWriter::sentence(const Statements& statements)
{
    const Node& subject = statements.front().subject;
    const std::string start = isNewBlank(subject) && !m_nesting.isObject(subject) ? "[]" : object(subject, "");
    return start + ' ' + properties(statements, step, " ;\n" + step) + " .";
}

} // namespace ontogauge::rdf
