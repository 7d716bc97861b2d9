#include "engine/owl/syntax/editing/banners.h"

namespace ontogauge::owl::editing {
namespace {

struct BannerWords {
    EntityKind kind;
    std::string_view banner;
    std::string_view heading;
};

/// In the order in which Protégé writes them.
constexpr auto bannerWords = std::to_array<BannerWords>({
    {EntityKind::AnnotationProperty, "# Annotation Property: ", "#   Annotation Properties"},
    {EntityKind::ObjectProperty, "# Object Property: ", "#   Object Properties"},
    {EntityKind::DataProperty, "# Data Property: ", "#   Data Properties"},
    {EntityKind::Datatype, "# Datatype: ", "#   Datatypes"},
    {EntityKind::Class, "# Class: ", "#   Classes"},
    {EntityKind::NamedIndividual, "# Individual: ", "#   Named Individuals"},
});

int bannerRank(EntityKind kind)
{
    return static_cast<int>(std::ranges::find(bannerWords, kind, &BannerWords::kind) - bannerWords.begin());
}

const BannerWords& wordsFor(EntityKind kind)
{
    return bannerWords.at(static_cast<std::size_t>(bannerRank(kind)));
}

} // namespace

bool Banners::startsBanner(std::string_view text)
{
    return std::ranges::any_of(bannerWords, [&](const BannerWords& words) { return text.starts_with(words.banner); });
}

Banners::Banners(const AxiomChanges& changes, const PrefixHabits* names, Splicer& splicer)
    : m_changes(changes), m_document(changes.document()), m_names(names), m_splicer(splicer)
{
    const std::span<const Part> parts = m_document.parts();
    for (PartId part = 1; names != nullptr && part < parts.size(); ++part) {
        const TextSpan gap{parts[part - 1].span.end, parts[part].span.begin};
        readGap(gap, part);
        if (m_banners.empty() || m_banners.back().end != part)
            continue;
        // After a blank line, a section goes on only with an axiom about its entity.
        Banner& last = m_banners.back();
        const TermId subject = m_document.namedTriple(parts[part]).subject;
        const bool isFirst = last.first == part;
        if (std::ranges::count(m_document.textOf({isFirst ? last.span.end : gap.begin, gap.end}), '\n') <
                (isFirst ? 3 : 2) ||
            (subject != noTerm && m_document.terms().text(subject) == last.iri &&
             m_document.namedTriple(parts[part]).predicate != OWL::propertyChainAxiom))
            ++last.end;
    }
}

void Banners::readGap(TextSpan gap, PartId next)
{
    const std::string_view text = m_document.text().substr(0, gap.end);
    for (std::size_t at = text.find('#', gap.begin); at != std::string_view::npos; at = text.find('#', at)) {
        const std::size_t end = m_splicer.lineEnd(at);
        const std::string_view line = withoutMargins(text.substr(at, end - at));
        for (const BannerWords& words : bannerWords) {
            if (line.starts_with(words.banner))
                readBanner(words.kind, {at, at + line.size()}, gap.end, next);
            else if (line == words.heading && m_splicer.lineStart(at) > gap.begin &&
                     text.substr(end).starts_with("\n#"))
                m_headings[bannerRank(words.kind)] = {m_splicer.lineStart(m_splicer.lineStart(at) - 1),
                                                      m_splicer.lineEnd(end + 1)};
        }
        at = end;
    }
}

void Banners::readBanner(EntityKind kind, TextSpan line, std::size_t gapEnd, PartId next)
{
    const std::string_view text = m_document.text().substr(0, gapEnd);
    const std::size_t nameBegin = line.begin + wordsFor(kind).banner.size();
    const TextSpan name{nameBegin, std::min(text.find(' ', nameBegin), line.end)};
    Banner banner{kind, m_names->expanded(m_document.textOf(name)), line, name, {}, next, next};
    if (text.substr(name.end).starts_with(" (")) {
        // A label with line breaks goes on in further comments.
        while (text[banner.span.end - 1] != ')' && text.substr(banner.span.end).starts_with("\n#"))
            banner.span.end = m_splicer.lineEnd(banner.span.end + 1);
        if (text[banner.span.end - 1] == ')')
            banner.label = {name.end + 2, banner.span.end - 1};
    }
    m_namesInFull = m_namesInFull || (text[name.begin] == '<' && !m_names->abbreviated(banner.iri).empty());
    if (!banner.iri.empty())
        m_banners.push_back(std::move(banner));
}

std::string_view Banners::entityOf(PartId part) const
{
    const auto banner = std::ranges::upper_bound(m_banners, part, {}, &Banner::end);
    return banner == m_banners.end() || banner->first > part ? "" : m_changes.renamed(banner->iri);
}

std::string Banners::nameText(const std::string& iri) const
{
    return m_namesInFull ? '<' + iri + '>' : m_names->name(iri);
}

std::string Banners::labelText(const std::string& iri, std::string_view label) const
{
    std::string text;
    for (const char c : label)
        text += c == '\n' ? std::string("\n# ") : std::string(1, c);
    return text.empty() ? nameText(iri) : text;
}

void Banners::respell(const Banner& banner)
{
    const std::string iri(m_changes.renamed(banner.iri));
    if (iri != banner.iri)
        m_splicer.replace(banner.name, nameText(iri));
    if (banner.label.end == 0)
        return;
    const std::string_view written = m_document.textOf(banner.label);
    std::string wanted(written);
    // An entity without a label has its name there.
    if (written == m_document.textOf(banner.name)) {
        const TermId term = m_changes.terms().findIri(iri);
        if (iri != banner.iri || m_changes.gainsLabel(term))
            wanted = labelText(iri, m_changes.labelOf(iri));
    } else if (const auto changed = m_changes.labelChanges().find(banner.iri);
               changed != m_changes.labelChanges().end()) {
        for (const auto& [before, after] : changed->second)
            if (labelText(iri, before) == written)
                wanted = labelText(iri, after);
    }
    if (wanted != written)
        m_splicer.replace(banner.label, std::move(wanted));
}

void Banners::update(const std::function<bool(PartId)>& isGone, const std::function<bool(std::string_view)>& grows)
{
    const std::span<const Part> parts = m_document.parts();
    for (Banner& banner : m_banners) {
        const bool isEmpty = banner.first == banner.end;
        banner.isGone = !grows(m_changes.renamed(banner.iri)) &&
                        (isEmpty ? m_changes.isDeleted(banner.iri)
                                 : std::ranges::all_of(std::views::iota(banner.first, banner.end), isGone));
        if (!banner.isGone) {
            respell(banner);
            continue;
        }
        if (isEmpty) {
            const std::size_t blanks = std::min<std::size_t>(m_splicer.blankLinesAfter(banner.span.end).size(), 2);
            m_splicer.remove({banner.span.begin, banner.span.end + blanks});
            continue;
        }
        const TextSpan section{banner.span.begin, parts[banner.end - 1].span.end};
        bool hasComments = false;
        for (PartId part = banner.first; part < banner.end; ++part) {
            const std::size_t from = part == banner.first ? banner.span.end : parts[part - 1].span.end;
            hasComments = hasComments || !withoutMargins(m_document.textOf({from, parts[part].span.begin})).empty();
        }
        m_splicer.remove(hasComments ? banner.span : section, {}, Splicer::Blanks::One);
    }
}

std::string Banners::sectionText(EntityKind kind, const std::string& iri, const std::string& lines) const
{
    return std::string(wordsFor(kind).banner).append(nameText(iri)) + " (" + labelText(iri, m_changes.labelOf(iri)) +
           ")\n\n" + lines;
}

void Banners::add(const Sections& sections)
{
    for (const BannerWords& words : bannerWords) {
        const auto ofKind = sections.find(words.kind);
        if (ofKind == sections.end())
            continue;
        Ordering order;
        std::map<std::string_view, const Banner*> empty;
        for (const Banner& banner : m_banners)
            if (banner.first == banner.end)
                empty.emplace(m_changes.renamed(banner.iri), &banner);
        for (std::size_t index = 0; index < m_banners.size(); ++index)
            if (const Banner& banner = m_banners[index];
                banner.kind == words.kind && !banner.isGone && banner.first < banner.end)
                order.add({0, banner.iri, {}, {}}, index);
        std::string first;
        for (const auto& [iri, lines] : ofKind->second) {
            if (const auto own = empty.find(iri); own != empty.end()) {
                const std::size_t blank =
                    std::min<std::size_t>(m_splicer.blankLinesAfter(own->second->span.end).size(), 1);
                m_splicer.insertAfter({own->second->span.begin, own->second->span.end + blank}, lines);
                continue;
            }
            const std::string text = sectionText(words.kind, iri, lines);
            if (order.isEmpty()) {
                first.append(first.empty() ? "" : "\n\n").append(text);
                continue;
            }
            const auto [neighbour, isBefore] = order.placeFor({0, iri, {}, {}});
            const Banner& banner = m_banners[neighbour];
            if (isBefore)
                m_splicer.insertBefore(banner.span.begin, banner.span.begin, text + '\n');
            else
                m_splicer.insertAfter(m_document.parts()[banner.end - 1].span, '\n' + text);
        }
        if (!first.empty())
            addKind(words.kind, first);
    }
}

/// Adds the first sections of a kind.
void Banners::addKind(EntityKind kind, const std::string& sections)
{
    const auto next = m_headings.lower_bound(bannerRank(kind));
    if (next != m_headings.end() && next->first == bannerRank(kind))
        return m_splicer.insertAfter(next->second, '\n' + sections);
    std::string text;
    if (!m_headings.empty())
        text.append(rule).append("\n").append(wordsFor(kind).heading).append("\n").append(rule).append("\n\n");
    text += sections;
    const Banner& last = m_banners.back();
    if (next != m_headings.end())
        m_splicer.insertBefore(next->second.begin, next->second.begin, text + "\n\n");
    else
        m_splicer.insertAfter(last.first == last.end ? last.span : m_document.parts()[last.end - 1].span,
                              (m_headings.empty() ? "\n" : "\n\n") + text);
}

} // namespace ontogauge::owl::editing
