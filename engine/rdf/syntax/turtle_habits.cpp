#include "engine/rdf/syntax/turtle_habits.h"

namespace ontogauge::rdf {
namespace {

using Flow = TurtleHabits::Flow;

class TurtleVotes {
public:
    TurtleVotes(const TextLines& lines, const TurtleLayout& layout) : m_lines(lines), m_layout(layout)
    {
        constexpr std::size_t mostSamples = 5000;
        const std::size_t stride = layout.descriptions.size() / mostSamples + 1;
        for (std::size_t index = 0; index < layout.descriptions.size(); index += stride) {
            const TextTree::Description& description = layout.tree.descriptions[index];
            const TurtleLayout::Description& written = layout.descriptions[index];
            if (description.isList && description.values.size() > 1) {
                const Flow flow = flowOf(layout.objects[description.values[0]], layout.objects[description.values[1]]);
                collections.add(flow);
                if (flow != Flow::OneLine)
                    noteCloser(beforeParenthesis,
                               {layout.objects[description.values.back()].end, written.subject.end - 1});
            }
            if (!description.isNested && description.subject.isBlank() && !written.lists.empty() &&
                lines.at(written.subject).starts_with('['))
                bracketsBlankSubjects.add(written.lists.front().isBracketed);
            for (const TurtleLayout::PropertyList& list : written.lists)
                if (!list.properties.empty())
                    noteList(description, list);
        }
    }

    Votes<Flow> properties;
    Votes<Flow> objects;
    Votes<Flow> brackets;
    Votes<Flow> collections;
    Votes<std::string> steps;
    Votes<std::string> semicolons;
    Votes<std::string> commas;
    Votes<std::string> beforeDot;
    Votes<std::string> beforeBracket;
    Votes<std::string> beforeParenthesis;
    Votes<bool> indentsDot;
    Votes<bool> usesCommas;
    Votes<bool> usesA;
    Votes<bool> bracketsBlankSubjects;

private:
    [[nodiscard]] Flow flowOf(TextSpan first, TextSpan second) const
    {
        if (m_lines.startsLine(first.begin))
            return Flow::Block;
        if (!m_lines.startsLine(second.begin))
            return Flow::OneLine;
        return m_lines.columnOf(first.begin) == m_lines.columnOf(second.begin) ? Flow::Aligned : Flow::Indented;
    }

    void noteSeparator(Votes<std::string>& votes, std::size_t end, char mark) const
    {
        if (const std::size_t at = m_lines.text().find_first_not_of(' ', end); m_lines.text()[at] == mark)
            votes.add(at == end ? std::string(1, mark) : std::string{' ', mark});
    }

    void noteCloser(Votes<std::string>& votes, TextSpan span) const
    {
        const std::string_view written = m_lines.at(span);
        const std::size_t lineEnd = written.find('\n');
        if (written.find('#') == noIndex)
            votes.add(std::string(written.substr(0, lineEnd == noIndex ? lineEnd : lineEnd + 1)));
    }

    void noteList(const TextTree::Description& description, const TurtleLayout::PropertyList& list)
    {
        const std::vector<TurtleLayout::Property>& all = list.properties;
        const TextSpan closer{all.back().span.end, list.span.end};
        const Flow flow = all.size() > 1 ? flowOf(all[0].span, all[1].span) : Flow::OneLine;
        if (all.size() > 1 || m_lines.startsLine(all[0].span.begin))
            (list.isBracketed ? brackets : properties).add(all.size() > 1 ? flow : Flow::Block);
        if (!list.isBracketed && !m_layout.tree.parts[description.part].lacksDot) {
            noteCloser(beforeDot, closer);
            if (m_lines.startsLine(closer.end))
                indentsDot.add(m_lines.indentAt(closer.end) != m_lines.indentAt(list.span.begin));
        } else if (list.isBracketed && flow != Flow::OneLine) {
            noteCloser(beforeBracket, closer);
        }
        if (!list.isBracketed && (flow == Flow::Indented || m_lines.startsLine(all[0].span.begin))) {
            const std::string outer = m_lines.indentAt(list.span.begin);
            if (const std::string inner = m_lines.indentAt(all[flow == Flow::Indented ? 1 : 0].span.begin);
                inner.size() > outer.size())
                steps.add(inner.substr(outer.size()));
        }
        const Node* previous = nullptr;
        for (const TurtleLayout::Property& property : all) {
            const std::size_t first = description.values[property.firstValue];
            const Node& predicate = m_layout.tree.statements[m_layout.tree.values[first].statement].predicate;
            if (predicate.text == builtInIri(RDF::type))
                usesA.add(m_lines.at({property.span.begin, property.predicateEnd}) == "a");
            if (&property != &all.back())
                noteSeparator(semicolons, property.span.end, ';');
            if (property.valueCount > 1 || (previous != nullptr && *previous == predicate))
                usesCommas.add(property.valueCount > 1);
            if (property.valueCount > 1) {
                noteSeparator(commas, m_layout.objects[first].end, ',');
                objects.add(
                    flowOf(m_layout.objects[first], m_layout.objects[description.values[property.firstValue + 1]]));
            }
            previous = &predicate;
        }
    }

    const TextLines& m_lines;
    const TurtleLayout& m_layout;
};

} // namespace

TurtleHabits::TurtleHabits(const TextLines& lines, const TurtleLayout& layout)
{
    const TurtleVotes votes(lines, layout);
    properties = votes.properties.usual(properties);
    // A file in which a short subject happens to align its properties has too few of them to tell.
    if (properties == Flow::OneLine || (properties == Flow::Aligned && votes.properties.count(Flow::Aligned) < 2 &&
                                        lines.text().find("\n###  ") == noIndex))
        properties = Flow::Indented;
    const Flow inner = properties == Flow::Indented ? Flow::OneLine : properties;
    objects = votes.objects.usual(inner);
    brackets = votes.brackets.usual(inner);
    collections = votes.collections.usual(inner);
    step = votes.steps.usual(step);
    semicolon = votes.semicolons.usual(semicolon);
    comma = votes.commas.usual(semicolon == ";" ? "," : comma);
    beforeDot = votes.beforeDot.usual(beforeDot);
    beforeBracket = votes.beforeBracket.usual(inner == Flow::OneLine ? " " : "\n");
    beforeParenthesis = votes.beforeParenthesis.usual(inner == Flow::OneLine ? " " : "\n");
    indentsDot = votes.indentsDot.usual();
    usesCommas = votes.usesCommas.usual(usesCommas);
    usesA = votes.usesA.usual(usesA);
    bracketsBlankSubjects = votes.bracketsBlankSubjects.usual(properties == Flow::Aligned);
    Votes<bool> longStrings;
    for (std::size_t value = 0; value < layout.objects.size(); ++value) {
        const auto& [subject, predicate, object] = layout.tree.statements[layout.tree.values[value].statement];
        if (object.kind != TermKind::Literal || layout.quoting.contains(layout.tree.values[value].statement))
            continue;
        const std::string_view written = lines.at(layout.objects[value]);
        if (object.text.find('\n') != noIndex)
            longStrings.add(isLongString(written));
        if (object.datatype.empty() && object.language.empty()) {
            stringDatatype.add(hasDatatype(written));
            stringDatatypeOf[predicate.text].add(hasDatatype(written));
        }
    }
    usesLongStrings = longStrings.usual(properties == Flow::Aligned);
}

} // namespace ontogauge::rdf
