#include "engine/authoring/interview/summary.h"

#include "engine/authoring/interview/questioner.h"
#include "engine/base/share.h"
#include "engine/base/text.h"
#include "engine/validation/explain/messages.h"

#include <ostream>

namespace ontogauge::authoring {
namespace {

std::string fromTo(const std::string& name, Share before, Share after)
{
    return Text::tr("%1: %2 → %3").with(name, percent(before), percent(after));
}

SummarySection byClass(const Review& before, const Review& now)
{
    std::vector<std::pair<double, std::string>> lines;
    for (const ClassResult& named : now.result->classes) {
        const TermId term = before.graph().terms().findIri(now.graph().terms().text(named.term));
        const ClassResult* const old = term == noTerm ? nullptr : before.result->findClass(term);
        const Share was = old != nullptr ? old->completeness() : Share();
        if (was || named.completeness())
            lines.emplace_back(was.value_or(0) - named.completeness().value_or(0),
                               fromTo(now.names().display(named.term), was, named.completeness()));
    }
    std::ranges::sort(lines);
    SummarySection section{Text::tr("Completeness by class").str()};
    for (auto& line : lines)
        section.lines.push_back(std::move(line.second));
    return section;
}

/// Records are stored in English. Rewords one in the current locale, if `earlier` can rebuild its question.
Record inCurrentLocale(Record record, const Review& now, const Questioner& earlier)
{
    const Review& before = earlier.review();
    const std::vector<Constraint>& constraints = before.model().constraints;
    const auto index = static_cast<std::uint32_t>(std::ranges::find(constraints, record.constraint, &Constraint::id) -
                                                  constraints.begin());
    const TermId focus =
        record.focus == noTerm ? noTerm : before.graph().terms().findIri(now.graph().terms().text(record.focus));
    const Violation* const violation =
        index == constraints.size() || focus == noTerm ? nullptr : before.result->findViolation(index, focus);
    if (violation != nullptr && record.questionId.empty())
        record.question = Messages(*before.result).violation(*violation);
    const auto find = [&] {
        return violation == nullptr ? std::nullopt : earlier.find(index, focus, record.questionId);
    };
    const std::optional<Question> question = find();
    const std::optional<Question> english = inEnglish(find);
    if (!question || !english)
        return record;
    record.question = question->text;
    for (std::size_t i = 0; i < english->choices.size(); ++i)
        if (english->choices[i].text == record.said)
            record.said = question->choices[i].text;
    return record;
}

} // namespace

std::vector<SummarySection> summarise(const Review& now, const std::string& answerFile, const Job& job)
{
    Request without = now.request;
    std::erase(without.sources.files, answerFile);
    const std::shared_ptr<const Review> earlier = reviewOrThrow(without, job, &now);
    const Review& before = *earlier;

    std::array<SummarySection, 3> said{
        {{Text::tr("Answers").str()}, {Text::tr("Not known").str()}, {Text::tr("Exceptions").str()}}};
    SummarySection made{Text::tr("New objects").str()};
    const auto questioner = localeIsEnglish() ? nullptr : std::make_unique<const Questioner>(earlier);
    for (Record record : now.model().records) {
        const bool lapsed =
            record.response == Response::Withdrawn || (record.response == Response::Waived && !record.stands);
        if (lapsed || now.graph().locate(record.place).file != answerFile)
            continue;
        if (questioner)
            record = inCurrentLocale(std::move(record), now, *questioner);
        said.at(static_cast<std::size_t>(record.response))
            .lines.push_back(
                oneLine(record.question + (record.said.empty() ? "" : " → " + record.said) + " (" + record.who + ')'));
        for (const TermId object : record.created)
            made.lines.push_back(now.names().display(object));
    }
    sortUnique(made.lines);
    SummarySection open{Text::tr("Still open").str()};
    for (std::size_t i = 0; i < now.result->constraints.size(); ++i)
        if (const std::uint32_t count = now.result->constraints[i].tally.violating; count != 0)
            open.lines.push_back(Text::tr("%1: %n {violation|violations}", nullptr, count)
                                     .with(now.model().title(now.model().constraints[i])));
    for (const ClashReport& clash : now.clashes)
        open.lines.push_back(clash.message);

    std::vector<SummarySection> sections{
        {Text::tr("Before and after").str(),
         {fromTo(Text::tr("Completeness").str(), before.result->completeness.headline(),
                 now.result->completeness.headline()),
          Text::tr("Violations: %1 → %2").with(before.result->violations.size(), now.result->violations.size())}},
        byClass(before, now),
        said[0],
        made,
        said[2],
        said[1],
        open};
    std::erase_if(sections, [](const SummarySection& section) { return section.lines.empty(); });
    return sections;
}

void writeSummary(std::span<const SummarySection> sections, std::ostream& out)
{
    for (const SummarySection& section : sections) {
        out << (&section == sections.data() ? "" : "\n") << section.title << '\n';
        for (const std::string& line : section.lines)
            out << "  " << line << '\n';
    }
}

} // namespace ontogauge::authoring
