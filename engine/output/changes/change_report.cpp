#include "engine/output/changes/change_report.h"

#include "engine/output/changes/change_article.h"
#include "engine/output/report/report.h"

namespace ontogauge::output {
namespace {

Heading headingOfVersion(const Version& version, const Job& job)
{
    if (version.commit.empty())
        return headingOf(*version.review, job);
    Heading heading = ontologyHeading(*version.review);
    heading.commit = version.commit;
    return heading;
}

} // namespace

ChangeReport::ChangeReport(const Difference& compared, const Job& job)
    : difference(compared),
      before(headingOfVersion(compared.before, job)),
      after(headingOfVersion(compared.after, job)),
      notes(listedNotes(*compared.after.review, job))
{
    for (std::size_t i = 0; i < notes.size(); ++i)
        notesByTerm.emplace(notes[i].target.term, i);
}

std::vector<const ListedNote*> ChangeReport::notesOn(const std::string& term) const
{
    std::vector<const ListedNote*> found;
    for (auto [at, end] = notesByTerm.equal_range(term); at != end; ++at)
        found.push_back(&notes[at->second]);
    return found;
}

std::optional<ChangeFormat> changeFormatOfPath(std::string_view path)
{
    const std::optional<Format> format = formatOfPath(path);
    const auto* const named = std::ranges::find(changeFormatNames, format ? spelt(formatNames, *format) : "");
    if (named == changeFormatNames.end())
        return std::nullopt;
    return static_cast<ChangeFormat>(named - changeFormatNames.begin());
}

Diagnostics writeChanges(const Difference& difference, ChangeFormat format, std::ostream& out, const Job& job)
{
    job.report(JobStage::Kind::WritingReport);
    const ChangeReport report(difference, job);
    switch (format) {
    case ChangeFormat::Text: writeAsText(changeArticle(report), out, job); break;
    case ChangeFormat::Markdown: return writeAsMarkdown(changeArticle(report), out, job);
    case ChangeFormat::Html: writeAsHtml(changeArticle(report), out, job); break;
    case ChangeFormat::Json: writeChangesAsJson(report, out, job); break;
    }
    return {};
}

} // namespace ontogauge::output
