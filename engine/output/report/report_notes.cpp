#include "engine/output/report/report_notes.h"

namespace ontogauge::output {

ReportNotes::ReportNotes(const Review& review) : m_review(review), m_all(listedNotes(review))
{
    for (std::size_t i = 0; i < m_all.size(); ++i)
        if (const NoteTarget& target = m_all[i].target; target.kind == NoteTarget::Kind::Finding) {
            m_byFinding.emplace(std::pair(target.key, target.term), i);
            if (!target.term.empty())
                m_byFinding.emplace(std::pair(target.key, ""), i);
        }
}

std::vector<std::string> ReportNotes::on(FindingRef item) const
{
    if (m_byFinding.empty())
        return {};
    const FindingList findingList(m_review);
    std::pair<std::string, std::string> key;
    if (const ClashReport* const clash = findingList.clash(item))
        key.first = keyOf(m_review, *clash);
    else if (const Violation* const violation = findingList.violation(item))
        key = {m_review.model().constraints[violation->constraint].id, m_review.result->keyOf(*violation)};
    else if (const Baseline::Finding& was = *findingList.fixed(item)->finding; was.constraint.empty())
        key.first = was.key;
    else
        key = {was.constraint, was.key.empty() ? was.focus : was.key};
    std::vector<std::string> texts;
    for (auto [found, end] = m_byFinding.equal_range(key); found != end; ++found)
        texts.push_back(noteText(m_all[found->second]));
    return texts;
}

std::string noteState(const ListedNote& note)
{
    return (note.isSettled ? Text::tr("settled", "of a note") : Text::tr("open", "of a note")).str();
}

std::string noteByline(const ListedNote& note)
{
    std::vector<std::string> parts{noteState(note), oneLine(note.who), oneLine(note.when)};
    std::erase(parts, "");
    return join(parts, ", ");
}

std::string noteSubject(const ListedNote& note)
{
    return note.isTargetGone ? Text::tr("%1 (no longer there)").with(oneLine(note.about)) : oneLine(note.about);
}

std::string noteText(const ListedNote& note)
{
    return Text::tr("Note (%1): %2").with(noteByline(note), oneLine(note.text));
}

} // namespace ontogauge::output
