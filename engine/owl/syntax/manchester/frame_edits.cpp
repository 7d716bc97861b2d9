#include "engine/owl/syntax/manchester/frame_edits.h"

#include "engine/base/text.h"

namespace ontogauge::owl::editing {
namespace {

/// The rank of a heading in the order in which Protégé writes frames, and sections.
int rankOfHeading(Word heading)
{
    using enum Word;
    constexpr std::array order{Ontology,
                               Import,
                               AnnotationProperty,
                               Datatype,
                               ObjectProperty,
                               DataProperty,
                               Class,
                               Individual,
                               EquivalentClasses,
                               DisjointClasses,
                               EquivalentProperties,
                               DisjointProperties,
                               SameIndividual,
                               DifferentIndividuals,
                               Rule,
                               Annotations,
                               EquivalentTo,
                               SubClassOf,
                               SubPropertyOf,
                               DisjointUnionOf,
                               DisjointWith,
                               SubPropertyChain,
                               Characteristics,
                               Domain,
                               Range,
                               InverseOf,
                               Types,
                               Facts,
                               SameAs,
                               DifferentFrom,
                               HasKey};
    return static_cast<int>(std::ranges::find(order, heading) - order.begin());
}

/// Whether the commas in a section are inside one axiom, so that each needs a section of its own.
bool holdsOneAxiom(Word section)
{
    return section == Word::HasKey || section == Word::DisjointUnionOf || section == Word::SubPropertyChain;
}

/// Sorts after every IRI.
constexpr std::string_view afterAnyIri = "\xff";

} // namespace

FrameEdits::FrameEdits(const FrameLayout& layout, const AxiomChanges& changes)
    : m_layout(layout),
      m_changes(changes),
      m_document(changes.document()),
      m_frames(layout.frames()),
      m_splicer(m_document.text(), "#")
{
    for (std::size_t index = 0; index < m_frames.size(); ++index)
        if (!m_frames[index].iri.empty())
            m_framesByIri.emplace(m_frames[index].iri, index);
}

bool FrameEdits::isGone(const WrittenFrame& frame) const
{
    if (frame.part)
        return m_removed.contains(*frame.part);
    const auto isEmptied = [this](const WrittenSection& section) {
        return std::ranges::all_of(section.items,
                                   [this](const WrittenItem& item) { return m_removed.contains(item.part); });
    };
    return isEntityFrame(frame.heading) && !frame.sections.empty() && std::ranges::all_of(frame.sections, isEmptied);
}

std::optional<std::size_t> FrameEdits::find(const std::string& iri, Word heading) const
{
    for (auto [entry, end] = m_framesByIri.equal_range(m_changes.formerName(iri)); entry != end; ++entry)
        if (const WrittenFrame& frame = m_frames[entry->second];
            !isGone(frame) && (heading == Word::None || frame.heading == heading))
            return entry->second;
    return std::nullopt;
}

Word FrameEdits::frameOf(const std::string& iri) const
{
    if (const std::optional<std::size_t> frame = find(iri, Word::None))
        return m_frames[*frame].heading;
    const auto added = m_newFrames.lower_bound({iri, Word::None});
    return added != m_newFrames.end() && added->first.first == iri ? added->first.second : Word::None;
}

bool FrameEdits::hasFrame(const std::string& iri, Word heading) const
{
    return find(iri, heading) || m_newFrames.contains({iri, heading});
}

Ordering::Key FrameEdits::keyOf(const IdTriple& main) const
{
    const TermTable& terms = m_changes.terms();
    if (main.subject == noTerm)
        return {0, afterAnyIri, {}, {}};
    return {0, terms.text(main.predicate), terms.isBlank(main.object) ? afterAnyIri : terms.text(main.object), {}};
}

void FrameEdits::add(const ItemSpelling& item, const IdTriple& main)
{
    const std::optional<std::size_t> written = item.frame == Word::Ontology ? 0
                                               : item.iri.empty()           ? std::nullopt
                                                                            : find(item.iri, item.frame);
    if (written && item.section != Word::None)
        return m_newItems[*written][item.section].push_back({item.text, keyOf(main)});
    const std::string name =
        !item.iri.empty() ? item.iri : std::string(afterAnyIri).append(item.subject.empty() ? item.text : item.subject);
    NewFrame& frame = m_newFrames[{name, item.frame}];
    if (item.section == Word::None)
        frame.head = item.text;
    else
        frame.sections[item.section].push_back({item.text, keyOf(main)});
    if (frame.head.empty())
        frame.head = headingText(item.frame) + ' ' + item.subject;
}

std::vector<std::pair<Word, std::string>> FrameEdits::sectionTexts(NewSections& sections, bool isOfHeader) const
{
    const FrameLayout::Gaps& gaps = m_layout.gaps();
    std::vector<std::pair<Word, std::string>> texts;
    for (auto& [heading, items] : sections) {
        std::ranges::stable_sort(items, {}, &NewItem::key);
        for (const NewItem& item : items) {
            if (&item == items.data() || holdsOneAxiom(heading))
                texts.emplace_back(heading, headingText(heading) +
                                                (isOfHeader ? gaps.outsideFrames() : gaps.beforeItems) + item.text);
            else
                texts.back().second +=
                    ',' + (isOfHeader ? gaps.outsideFrames() : gaps.betweenItems(heading)) + item.text;
        }
    }
    std::ranges::stable_sort(texts, {}, [](const auto& entry) { return rankOfHeading(entry.first); });
    return texts;
}

void FrameEdits::removeWithComments(TextSpan span, Splicer::Blanks blanks)
{
    m_splicer.remove(span, m_layout.tokensOf(m_document.text(), span).comments(), blanks);
}

void FrameEdits::insertAfter(TextSpan anchor, std::string_view gap, const std::string& text)
{
    if (const std::size_t lineFeed = gap.find('\n'); lineFeed != std::string_view::npos)
        m_splicer.insertAfter({m_splicer.lineStart(anchor.begin), anchor.end},
                              std::string(gap.substr(lineFeed + 1)) + text);
    else
        m_splicer.replace({anchor.end, anchor.end}, std::string(gap) + text);
}

std::optional<TextSpan> FrameEdits::editSection(const WrittenSection& section, std::vector<NewItem> added)
{
    const std::vector<WrittenItem>& items = section.items;
    std::vector<const WrittenItem*> staying;
    Ordering order;
    for (const WrittenItem& item : items)
        if (!m_removed.contains(item.part)) {
            order.add(keyOf(m_document.namedTriple(m_document.parts()[item.part])), staying.size());
            staying.push_back(&item);
        }
    std::ranges::stable_sort(added, {}, &NewItem::key);
    const TextSpan all{items.front().span.begin, items.back().span.end};
    // A list goes on as it has begun.
    std::string gap = m_layout.gaps().betweenItems(section.heading);
    if (m_splicer.startsLine(items.back().span.begin) &&
        !m_document.textOf(items.back().span).starts_with("Annotations:"))
        gap = '\n' + std::string(m_splicer.indentAt(items.back().span.begin));
    else if (items.size() > 1 && !m_splicer.startsLine(items.back().span.begin))
        gap = " ";
    if (staying.empty() && added.empty()) {
        removeWithComments({section.head.begin, all.end}, Splicer::Blanks::One);
        return std::nullopt;
    }
    if (staying.empty()) {
        std::string text;
        for (const std::string_view comment : m_layout.tokensOf(m_document.text(), all).comments())
            text.append(comment).append("\n").append(m_splicer.indentAt(all.begin));
        m_splicer.replace(all, text + joined(added, ',' + gap, [](const NewItem& one) { return one.text; }));
        return all;
    }
    const WrittenItem& last = *staying.back();
    std::string appended;
    for (const NewItem& item : added) {
        const auto [neighbour, isBefore] = order.placeFor(item.key);
        if (const std::size_t next = neighbour + (isBefore ? 0 : 1); next < staying.size())
            m_splicer.replace({staying[next]->span.begin, staying[next]->span.begin}, item.text + ',' + gap);
        else
            appended.append(appended.empty() ? "" : ',' + gap).append(item.text);
    }
    if (!appended.empty()) {
        m_splicer.replace({last.span.end, last.span.end}, ",");
        insertAfter(last.span, gap, appended);
    }
    for (const WrittenItem& item : items) {
        const bool goes = m_removed.contains(item.part);
        const bool adjoins = goes && item.comma == item.span.end;
        if (goes)
            removeWithComments({item.span.begin, item.span.end + (adjoins ? 1 : 0)}, Splicer::Blanks::None);
        if (item.comma && !adjoins && (goes || &item == &last))
            m_splicer.remove({*item.comma, *item.comma + 1});
    }
    return last.span;
}

TextSpan FrameEdits::editFrame(std::size_t index, TextSpan anchor)
{
    const WrittenFrame& frame = m_frames[index];
    NewSections& added = m_newItems[index];
    std::vector<std::pair<int, TextSpan>> staying{{0, anchor}};
    for (const WrittenSection& section : frame.sections) {
        const bool takesNew = added.contains(section.heading) && !holdsOneAxiom(section.heading);
        std::vector<NewItem> items =
            takesNew ? std::move(added.extract(section.heading).mapped()) : std::vector<NewItem>();
        if (const std::optional<TextSpan> last = editSection(section, std::move(items)))
            staying.emplace_back(rankOfHeading(section.heading), *last);
    }
    const FrameLayout::Gaps& gaps = m_layout.gaps();
    bool isFirst = true;
    for (const auto& [heading, text] : sectionTexts(added, index == 0)) {
        auto above = staying.end() - 1;
        while (above->first > rankOfHeading(heading))
            --above;
        const bool followsHead = above == staying.begin() && std::exchange(isFirst, false);
        insertAfter(above->second, index == 0 ? gaps.frames : followsHead ? gaps.beforeSections : gaps.sections, text);
    }
    return staying.back().second;
}

/// An entity that loses one of its frames keeps its annotations in another. Nothing else can outlast a frame.
void FrameEdits::moveAnnotations(const WrittenFrame& frame)
{
    for (const WrittenSection& section : frame.sections)
        for (const WrittenItem& item : section.items) {
            if (m_removed.contains(item.part))
                continue;
            const Word other = frameOf(frame.iri);
            if (section.heading != Word::Annotations || other == Word::None)
                refuseImplied(frame.iri);
            add({other, frame.iri, {}, section.heading, std::string(m_document.textOf(item.span))},
                m_document.namedTriple(m_document.parts()[item.part]));
        }
}

void FrameEdits::removeFrame(std::size_t index)
{
    const WrittenFrame& frame = m_frames[index];
    if (index + 1 == m_frames.size() || m_frames[index + 1].head.begin >= frame.end())
        return removeWithComments({frame.head.begin, frame.end()},
                                  frame.heading == Word::Import ? Splicer::Blanks::One : Splicer::Blanks::All);
    // Another frame is among its sections.
    removeWithComments(frame.head, Splicer::Blanks::None);
    for (const WrittenSection& section : frame.sections)
        removeWithComments({section.head.begin, section.items.back().span.end}, Splicer::Blanks::One);
}

void FrameEdits::addFrames(const std::vector<TextSpan>& ends)
{
    const FrameLayout::Gaps& gaps = m_layout.gaps();
    Ordering order;
    for (std::size_t index = 0, end = 0; index < m_frames.size(); ++index) {
        // The OWL API allows some frames among the sections of another.
        const WrittenFrame& frame = m_frames[index];
        if (!isGone(frame) && frame.heading != Word::Import && frame.head.begin >= end)
            order.add({rankOfHeading(frame.heading), frame.iri.empty() ? afterAnyIri : frame.iri, {}, {}}, index);
        end = index == 0 ? 0 : std::max(end, frame.end());
    }
    std::map<Ordering::Key, NewFrame*> sorted;
    for (auto& [key, frame] : m_newFrames)
        sorted[{rankOfHeading(key.second), key.first, {}, {}}] = &frame;
    for (const auto& [key, frame] : sorted) {
        std::string text = frame->head;
        for (const auto& [heading, section] : sectionTexts(frame->sections))
            text += (text.size() == frame->head.size() ? gaps.beforeSections : gaps.sections) + section;
        const auto [neighbour, isBefore] = order.placeFor(key);
        const std::size_t begin = m_frames[neighbour].head.begin;
        if (isBefore)
            m_splicer.insertBefore(begin, std::min(begin, m_frames[neighbour - 1].end()),
                                   std::string(m_splicer.indentAt(begin)) + text +
                                       gaps.frames.substr(0, gaps.frames.rfind('\n')));
        else
            insertAfter(ends[neighbour], gaps.frames, text);
    }
}

Patch FrameEdits::finish() &&
{
    std::vector<TextSpan> ends(m_frames.size());
    TextSpan lastImport = m_frames.front().head;
    bool hasImports = false;
    for (std::size_t index = 1; index < m_frames.size(); ++index) {
        const WrittenFrame& frame = m_frames[index];
        if (isGone(frame)) {
            moveAnnotations(frame);
            removeFrame(index);
        } else if (frame.heading == Word::Import && (index == 1 || m_frames[index - 1].heading == Word::Import)) {
            lastImport = frame.head;
            hasImports = true;
        }
    }
    std::erase_if(m_newFrames, [&](const auto& entry) {
        if (entry.first.second == Word::Import)
            insertAfter(lastImport, '\n' + std::string(hasImports ? m_splicer.indentAt(lastImport.begin) : ""),
                        entry.second.head);
        return entry.first.second == Word::Import;
    });
    std::set<std::size_t> touched{0};
    for (const PartId part : m_removed)
        touched.insert(m_layout.locate(part)->frame);
    for (std::size_t index = 0; index < m_frames.size(); ++index) {
        const WrittenFrame& frame = m_frames[index];
        if (isGone(frame) || (!touched.contains(index) && !m_newItems.contains(index)))
            ends[index] = {frame.head.begin, frame.end()};
        else
            ends[index] = editFrame(index, index == 0 ? lastImport : frame.head);
    }
    ends.front() = std::max(ends.front(), lastImport);
    if (!m_newFrames.empty())
        addFrames(ends);
    return std::move(m_splicer).finish();
}

} // namespace ontogauge::owl::editing
