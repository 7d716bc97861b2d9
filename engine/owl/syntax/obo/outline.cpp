#include "engine/owl/syntax/obo/outline.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/obo/line_scanner.h"

namespace ontogauge::owl::parsing::obo {
namespace {

constexpr std::array<std::string_view, 3> headings{"[Term]", "[Typedef]", "[Instance]"};

FrameKind kindOfStanza(std::string_view line)
{
    for (std::size_t index = 0; index < headings.size(); ++index)
        if (line.starts_with(headings[index]))
            return static_cast<FrameKind>(index + 1);
    return FrameKind::Unknown;
}

/// Whether a line ends in a backslash that is not itself escaped.
bool isContinued(std::string_view line)
{
    line.remove_suffix(line.ends_with('\r') ? 1 : 0);
    return (line.size() - (line.find_last_not_of('\\') + 1)) % 2 == 1;
}

} // namespace

Outline::Outline(const FileReading& file) : m_file(file)
{
    findStanzas();
    linkRepeats();
}

void Outline::findStanzas()
{
    const std::string_view text = m_file.source.text;
    const auto lastBlock = [this]() -> Block& { return m_stanzas.empty() ? m_header : m_stanzas.back().block; };
    std::string_view previous;
    for (Position at; at.offset < text.size(); ++at.line) {
        m_file.job.poll();
        const std::size_t end = std::min(text.find('\n', at.offset), text.size());
        const std::size_t next = std::min(end + 1, text.size());
        while (at.offset < end && isBlank(text[at.offset]))
            ++at.offset;
        const std::string_view line = text.substr(at.offset, end - at.offset);
        // After a continued line, a bracket may begin a list of xrefs.
        if (line.starts_with('[') && (kindOfStanza(line) != FrameKind::Unknown || !isContinued(previous))) {
            lastBlock().end = at.offset;
            m_stanzas.push_back({at, {kindOfStanza(line), {next, at.line + 1}}});
        }
        previous = line;
        at.offset = next;
    }
    lastBlock().end = text.size();
}

void Outline::linkRepeats()
{
    m_last[indexOf(FrameKind::Term)].max_load_factor(0.8F);
    m_last[indexOf(FrameKind::Term)].reserve(m_stanzas.size());
    Frame start;
    SourceText unheard(m_file.source.text, {});
    for (std::uint32_t index = 0; index < size32(m_stanzas); ++index) {
        Stanza& stanza = m_stanzas[index];
        if (stanza.block.kind == FrameKind::Unknown)
            continue;
        start.clear();
        try {
            parseClauses(m_file, stanza.block, unheard, start, 1);
        } catch (const InputError&) {
            return;
        }
        if (start.clauses.empty())
            continue;
        const auto [last, isNew] =
            m_last[indexOf(stanza.block.kind)].try_emplace(std::string(start.clauses[0].values[0]), index);
        stanza.isRepeat = !isNew;
        if (stanza.isRepeat)
            m_stanzas[std::exchange(last.value(), index)].next = index;
    }
}

std::span<const Stanza> Outline::from(std::size_t offset) const
{
    return {std::ranges::lower_bound(m_stanzas, offset, {}, [](const Stanza& stanza) { return stanza.heading.offset; }),
            m_stanzas.end()};
}

void Outline::checkHeading(const Stanza& stanza, SourceText& source) const
{
    const std::string_view line =
        trimmedEnd(m_file.source.text.substr(stanza.heading.offset, stanza.block.begin.offset - stanza.heading.offset));
    const std::size_t size = line.find(']') + 1;
    const std::size_t surplus = line.find_first_not_of(blanks, size);
    if (size == 0 || (surplus != std::string_view::npos && line[surplus] != '!'))
        source.fail(stanza.heading,
                    Text::tr("A line that begins with a bracket holds only [Term], [Typedef] or [Instance].").str());
    if (stanza.block.kind != FrameKind::Unknown)
        return;
    const std::string heading = shortened(line.substr(0, size));
    if (heading.find_first_of(":,") != std::string::npos || heading == "[]")
        source.fail(stanza.heading, Text::tr("A list of xrefs belongs on the line of its clause. Join the two.").str());
    const auto isMeant = [&](std::string_view known) { return caseFolded(known) == caseFolded(heading); };
    const auto* const inOtherCase = std::ranges::find_if(headings, isMeant);
    const std::string_view meant = inOtherCase != headings.end() ? *inOtherCase : closest(heading, headings);
    if (!meant.empty())
        source.fail(stanza.heading, Text::tr("%1 is not a kind of stanza. Did you mean %2?").with(heading, meant));
    source.warnOnce(
        "obo-stanza", stanza.heading,
        [&] { return Text::tr("A stanza of the kind %1 has no meaning in OWL, and is left out.").with(heading); },
        Diagnostic::Level::NotChecked);
}

void Outline::parse(const Stanza& first, SourceText& source, Frame& frame) const
{
    frame.clear();
    for (const Stanza* stanza = &first; stanza != nullptr;
         stanza = stanza->next == Stanza::none ? nullptr : &m_stanzas[stanza->next]) {
        checkHeading(*stanza, source);
        if (stanza->block.kind == FrameKind::Unknown)
            return;
        parseClauses(m_file, stanza->block, source, frame);
        if (frame.clauses.empty())
            source.fail(stanza->heading,
                        Text::tr("This stanza is empty. Add an \"id:\" line below this one, or remove it.").str());
        if (stanza->isRepeat)
            source.warnOnce("obo-repeat", stanza->heading, [&] {
                return Text::tr("The stanza at line %1 has the id %2 too. The two are read as one.")
                    .with(first.heading.line, shortened(frame.clauses[0].values[0]));
            });
    }
    checkLength(frame.clauses[0], frame.clauses[0].values[0], source);
}

} // namespace ontogauge::owl::parsing::obo
