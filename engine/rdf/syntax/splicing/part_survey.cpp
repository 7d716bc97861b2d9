#include "engine/rdf/syntax/splicing/part_survey.h"

#include "engine/base/source.h"
#include "engine/rdf/syntax/splicing/sequence_alignment.h"

namespace ontogauge::rdf {
namespace {

constexpr std::array<std::string_view, 9> sectionTitles{"Annotation properties", "Datatypes",      "Object Properties",
                                                        "Data properties",       "Classes",        "Individuals",
                                                        "Annotations",           "General axioms", "Rules"};

std::optional<FileSection> sectionDeclaredBy(std::string_view type)
{
    constexpr std::array<std::pair<TermId, FileSection>, 7> declaring{
        {{OWL::AnnotationProperty, FileSection::AnnotationProperties},
         {RDFS::Datatype, FileSection::Datatypes},
         {OWL::ObjectProperty, FileSection::ObjectProperties},
         {OWL::DatatypeProperty, FileSection::DataProperties},
         {OWL::Class, FileSection::Classes},
         {RDFS::Class, FileSection::Classes},
         {OWL::NamedIndividual, FileSection::Individuals}}};
    for (const auto& [term, section] : declaring)
        if (type == builtInIri(term))
            return section;
    return std::nullopt;
}

std::string keyAsWritten(std::string_view iri)
{
    return std::string(iri);
}

std::string keyInLowerCase(std::string_view iri)
{
    std::string key(iri);
    for (char& c : key)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return key;
}

/// The OWL API sorts by namespace, and then by local name.
std::string keyByNamespace(std::string_view iri)
{
    return std::string(iri).insert(localNameStart(iri), 1, '\1');
}

std::optional<PartSurvey::Banner> bannerBefore(const TextLines& lines, TextSpan between, const std::string& iri)
{
    const std::span<const TextSpan> comments = lines.commentsIn(between);
    if (comments.empty() || !lines.startsLine(comments.back().begin) ||
        comments.back().end < lines.spaceBefore(between.end).begin)
        return std::nullopt;
    std::string_view words = lines.at(comments.back());
    const bool isXml = words.starts_with("<!--");
    words.remove_suffix(isXml ? 3 : 0);
    words = words.substr(0, words.find_last_not_of(whiteSpace) + 1);
    if (!words.ends_with(' ' + iri))
        return std::nullopt;
    // Anything more than a word such as "Class:" makes it a remark of the author's.
    const std::string_view lead = words.substr(0, words.size() - iri.size());
    if (std::ranges::any_of(lead, isAsciiLetter) &&
        (!isXml || !lead.ends_with(": ") || std::ranges::count(lead, ' ') > 3))
        return std::nullopt;
    const std::size_t begin = comments.back().begin;
    return PartSurvey::Banner{comments.back(), {begin + lead.size(), begin + words.size()}};
}

} // namespace

std::string_view titleOf(FileSection section)
{
    return sectionTitles.at(static_cast<std::size_t>(section));
}

bool hasHeadingRule(std::string_view comment)
{
    return comment.starts_with("####################") || comment.find("////////////////////") != noIndex;
}

void SubjectSort::note(const Statement& statement)
{
    if (statement.predicate.text == builtInIri(RDF::type) && statement.object.kind == TermKind::Iri &&
        (type.empty() || (!sectionDeclaredBy(type) && sectionDeclaredBy(statement.object.text))))
        type = statement.object.text;
}

FileSection SubjectSort::section() const
{
    if (isBlank)
        return type == builtInIri(SWRL::Imp) ? FileSection::Rules : FileSection::GeneralAxioms;
    return sectionDeclaredBy(type).value_or(type.empty() ? FileSection::Annotations : FileSection::Individuals);
}

PartSurvey::PartSurvey(const TextLines& lines, const TextTree& tree, const TreeEdit& edit,
                       const std::function<std::string(const std::string&)>& inComment)
    : m_lines(lines), m_tree(tree)
{
    std::set<std::string_view> seen;
    for (std::size_t index = 0; index < tree.parts.size(); ++index) {
        const TextTree::Description& description = tree.descriptions[tree.parts[index].description];
        const Node& subject = description.subject;
        const TextSpan between{index == 0 ? 0 : tree.parts[index - 1].span.end, tree.parts[index].span.begin};
        Part& part = m_parts.emplace_back(Part{.sort = {subject.isBlank()}});
        for (const std::size_t value : description.values)
            part.sort.note(tree.statements[tree.values[value].statement]);
        part.stays = edit.descriptions[tree.parts[index].description].stays();
        if (!subject.isBlank())
            part.banner = bannerBefore(lines, between, inComment(subject.text));
        part.begin = part.banner ? part.banner->comment.begin : between.end;
        part.isCompanion = subject.isBlank() && index > 0 && lines.commentsIn(between).empty() &&
                           (part.sort.type == builtInIri(OWL::Axiom) || part.sort.type == builtInIri(OWL::Annotation) ||
                            tree.labels.contains(subject.text) ||
                            (!m_parts[index - 1].sort.isBlank && std::ranges::count(lines.at(between), '\n') < 2));
        noteHabits(index);
        if (!part.stays || part.isCompanion || (!seen.insert(subject.text).second && !part.banner))
            continue;
        m_peers[part.sort].parts.push_back(index);
        if (!subject.isBlank() && part.sort.type != builtInIri(OWL::Ontology))
            m_named.parts.push_back(index);
    }
    m_lastCompanions.assign(m_parts.size(), noIndex);
    std::size_t last = noIndex;
    for (std::size_t index = m_parts.size(); index-- > 0;) {
        if (last == noIndex && m_parts[index].stays)
            last = index;
        m_lastCompanions[index] = last;
        const auto subjectOf = [&](std::size_t part) -> const Node& {
            return tree.descriptions[tree.parts[part].description].subject;
        };
        if (!m_parts[index].isCompanion && lines.startsLine(m_parts[index].begin) &&
            (index == 0 || subjectOf(index) != subjectOf(index - 1)))
            last = noIndex;
    }
    if (!m_bannerModels.empty())
        findHeadings();
}

void PartSurvey::noteHabits(std::size_t index)
{
    const Part& part = m_parts[index];
    if (part.banner) {
        m_bannerModels.try_emplace(part.sort, index);
        if (std::ranges::none_of(m_lines.at({part.begin, part.banner->iri.begin}), isAsciiLetter))
            m_plainBanner = index;
    }
    const TextSpan space = m_lines.spaceBefore(part.begin);
    if (index == 0 || space.begin != m_tree.parts[index - 1].span.end)
        return;
    const std::string gap(m_lines.at({space.begin, std::max(space.begin, m_lines.lineStart(space.end))}));
    (part.isCompanion ? m_companionGaps : m_gaps).add(gap);
    if (!part.isCompanion && (part.banner || !m_bannerModels.contains(part.sort)))
        m_sectionGaps[part.sort.section()].add(gap);
}

void PartSurvey::findHeadings()
{
    const std::vector<TextSpan>& comments = m_tree.comments;
    for (std::size_t index = 0; index < comments.size(); ++index) {
        if (!hasHeadingRule(m_lines.at(comments[index])))
            continue;
        TextSpan span = comments[index];
        // In Turtle each line is a comment, and the heading ends with a second rule.
        for (bool isOpen = m_lines.at(span).starts_with('#');
             isOpen && index + 1 < comments.size() && comments[index + 1].begin == span.end + 1;) {
            span.end = comments[++index].end;
            isOpen = !hasHeadingRule(m_lines.at(comments[index]));
        }
        const std::string words = keyInLowerCase(m_lines.at(span));
        for (std::size_t section = 0; section < sectionTitles.size(); ++section) {
            const std::string_view title = sectionTitles.at(section);
            if (const std::size_t at = words.find(' ' + keyInLowerCase(title) + '\n'); at != noIndex) {
                const std::size_t begin = span.begin + at + 1;
                m_headings.push_back({span, {begin, begin + title.size()}, static_cast<FileSection>(section)});
                break;
            }
        }
    }
}

std::optional<std::string> PartSurvey::gapBefore(const SubjectSort& sort, bool isCompanion) const
{
    if (isCompanion && !m_companionGaps.isEmpty())
        return m_companionGaps.usual();
    if (isCompanion && !m_bannerModels.empty())
        return m_lines.text()[m_parts[m_bannerModels.begin()->second].begin] == '#' ? "\n\n" : "\n";
    if (const auto gaps = m_sectionGaps.find(sort.section()); gaps != m_sectionGaps.end())
        return gaps->second.usual();
    return m_gaps.isEmpty() ? std::nullopt : std::optional(m_gaps.usual());
}

std::size_t PartSurvey::bannerModel(const SubjectSort& sort) const
{
    if (const auto model = m_bannerModels.find(sort); model != m_bannerModels.end())
        return model->second;
    return sort.section() < FileSection::Annotations && sort.type != builtInIri(OWL::Ontology) ? m_plainBanner
                                                                                               : noIndex;
}

PartSurvey::Anchor PartSurvey::after(std::size_t part) const
{
    return {Anchor::Kind::AfterPart, m_lastCompanions[part]};
}

void PartSurvey::Peers::findOrder(const TextTree& tree, std::size_t fewest)
{
    isSurveyed = true;
    for (const auto key : {keyAsWritten, keyByNamespace, keyInLowerCase}) {
        std::vector<std::string> keys;
        keys.reserve(parts.size());
        for (const std::size_t part : parts)
            keys.push_back(key(tree.descriptions[tree.parts[part].description].subject.text));
        // A renamed term stays where it was, so a few may be out of order.
        const std::vector<std::size_t> run = longestAscending(keys);
        if (run.size() < fewest || run.size() <= sorted.size() || 4 * run.size() < 3 * keys.size())
            continue;
        keyOf = key;
        sorted.clear();
        for (const std::size_t index : run)
            sorted.emplace_back(std::move(keys[index]), parts[index]);
    }
}

std::optional<PartSurvey::Anchor> PartSurvey::sortedPlace(Peers& peers, const Node& subject, std::size_t fewest) const
{
    if (!peers.isSurveyed)
        peers.findOrder(m_tree, fewest);
    if (peers.keyOf == nullptr)
        return std::nullopt;
    const auto next = std::ranges::upper_bound(peers.sorted, std::pair(peers.keyOf(subject.text), noIndex));
    return next == peers.sorted.begin() ? Anchor{Anchor::Kind::BeforePart, next->second} : after((next - 1)->second);
}

PartSurvey::Anchor PartSurvey::placeInSection(FileSection section) const
{
    const auto own = std::ranges::find(m_headings, section, &Heading::section);
    const auto later = std::ranges::find_if(m_headings, [&](const Heading& next) { return next.section > section; });
    if (own != m_headings.end())
        return {Anchor::Kind::AfterHeading, static_cast<std::size_t>(own - m_headings.begin())};
    if (later != m_headings.end())
        return {Anchor::Kind::BeforeHeading, static_cast<std::size_t>(later - m_headings.begin())};
    return {};
}

std::optional<PartSurvey::Anchor> PartSurvey::placeOf(const Node& subject, const SubjectSort& sort)
{
    constexpr std::size_t beyondChance = 4;
    const bool isProtege = !m_bannerModels.empty();
    const bool isDeclared = !sort.isBlank && sectionDeclaredBy(sort.type);
    Peers& peers = m_peers[sort];
    if (!sort.isBlank) {
        if (const std::optional<Anchor> place = isProtege ? std::nullopt : sortedPlace(m_named, subject, beyondChance))
            return place;
        if (const std::optional<Anchor> place = sortedPlace(peers, subject,
                                                            isProtege    ? 1
                                                            : isDeclared ? 3
                                                                         : beyondChance))
            return place;
    }
    if (!peers.parts.empty() && (isProtege || isDeclared))
        return after(peers.parts.back());
    return m_headings.empty() ? std::nullopt : std::optional(placeInSection(sort.section()));
}

} // namespace ontogauge::rdf
