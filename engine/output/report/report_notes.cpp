#include "engine/output/report/report_notes.h"

namespace ontogauge::output {

namespace {

bool isAboutFixed(const NoteTarget& target, const Baseline::Finding& was)
{
    return was.constraint.empty()
               ? target.key == was.key
               : target.key == was.constraint && target.term == (was.key.empty() ? was.focus : was.key);
}

} // namespace

ReportNotes::ReportNotes(const Review& review, const Job& job) : m_all(listedNotes(review, job))
{
    for (std::size_t i = 0; i < m_all.size(); ++i) {
        job.poll();
        const ListedNote& note = m_all[i];
        if (note.finding)
            m_byFinding.emplace(*note.finding, i);
        else if (note.target.kind == NoteTarget::Kind::Finding && review.comparison)
            for (std::uint32_t index = 0; index < review.comparison->fixed.size(); ++index)
                if (isAboutFixed(note.target, *review.comparison->fixed[index].finding))
                    m_byFinding.emplace(FindingRef{FindingRef::Kind::Fixed, index}, i);
    }
}

std::vector<std::string> ReportNotes::on(FindingRef item) const
{
    std::vector<std::string> texts;
    for (auto [found, end] = m_byFinding.equal_range(item); found != end; ++found)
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
