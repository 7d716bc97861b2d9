#include "engine/output/report/article_items.h"
#include "engine/output/report/digest.h"

#include <map>

namespace ontogauge::output {
namespace {

using MarkdownRank = Article::Section::Rank;

/// The findings of any further constraints share one fold.
constexpr std::size_t mostConstraintFolds = 40;
constexpr std::size_t mostWorstRows = 10;

/// With `namesConstraint`, for a list that mixes constraints.
Article::Item findingItem(const Report& report, FindingRef finding, bool namesConstraint)
{
    const FindingList& list = report.findingList;
    Article::Item item{.line = findingLine(list.name(finding), report.idOf(finding), list.message(finding))};
    if (namesConstraint)
        addAside(item.line, finding.isOpen()
                                ? Text::tr("%1: %2").with(inWords(list.severity(finding)), report.titleOf(finding))
                                : report.titleOf(finding));
    addPlace(item.line, list.location(finding));
    for (const std::string& note : report.notes.on(finding))
        item.details.push_back({Article::Mark::Note, {{note}}});
    return item;
}

void addFindingFolds(Article& article, const Report& report)
{
    const FindingList& list = report.findingList;
    const auto mixed = [&report](FindingRef finding) { return findingItem(report, finding, true); };
    std::vector<FindingRef> added;
    std::vector<std::vector<FindingRef>> groups;
    std::map<const std::string*, std::size_t> groupOfTitle;
    for (const FindingRef finding :
         report.byUrgency(report.between(FindingRef::Kind::Clash, FindingRef::Kind::Violation))) {
        if (list.isNew(finding)) {
            added.push_back(finding);
            continue;
        }
        const std::size_t group = std::min(
            groupOfTitle.try_emplace(&report.titleOf(finding), groups.size()).first->second, mostConstraintFolds);
        groups.resize(std::max(groups.size(), group + 1));
        groups[group].push_back(finding);
    }
    article.add({.title = Text::tr("New since the baseline").str(), .rank = MarkdownRank::Urgent}, std::move(added),
                mixed);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const FindingRef first = groups[group].front();
        const bool isOfRest = group == mostConstraintFolds;
        article.add({.title = isOfRest ? Text::tr("Findings of other constraints").str()
                                       : Text::tr("%1: %2").with(inWords(list.severity(first)), report.titleOf(first)),
                     .rank = list.severity(first) == Severity::Error ? MarkdownRank::Main : MarkdownRank::Minor},
                    std::move(groups[group]),
                    [&report, isOfRest](FindingRef finding) { return findingItem(report, finding, isOfRest); });
    }
    std::array<std::vector<FindingRef>, 3> closed; // Fixed, gone and waived.
    for (const FindingRef finding : report.between(FindingRef::Kind::Waived, FindingRef::Kind::Fixed))
        closed.at(finding.kind == FindingRef::Kind::Waived ? 2
                  : list.fixed(finding)->isGone            ? 1
                                                           : 0)
            .push_back(finding);
    for (const std::vector<FindingRef>& some : closed)
        if (!some.empty())
            article.add({.title = groupTitle(report, some.front()), .rank = MarkdownRank::Minor}, some, mixed);
}

/// The worst of those with a fault.
void addWorstRows(Article& article, const Digest::Section& section, const Text& heading, std::vector<Digest::Bar> bars,
                  MarkdownRank rank)
{
    std::erase_if(bars, [](const Digest::Bar& bar) { return bar.counts[0] == bar.total(); });
    Article::Section table{.title = section.title,
                           .rank = rank,
                           .columns = {heading.str(), Text::tr("complete").str(), Text::tr("violating").str()},
                           .isCounted = false};
    if (bars.size() > mostWorstRows) {
        table.remark = Text::tr("These are the worst %1.").with(mostWorstRows);
        bars.resize(mostWorstRows);
    }
    article.add(std::move(table), std::move(bars), [](const Digest::Bar& bar) {
        return Article::Item{.line = {{bar.name}}, .cells = {bar.figure, grouped(bar.total() - bar.counts[0])}};
    });
}

void addDigestTables(Article& article, const Digest& digest)
{
    article.add(
        {.title = digest.changeSection.title,
         .rank = MarkdownRank::Minor,
         .columns = {Text::tr("Class").str(), Text::tr("Before").str(), Text::tr("After").str(),
                     Text::tr("Change").str()}},
        digest.changes, [](const Digest::Change& change) {
            return Article::Item{.line = {{change.name}}, .cells = {change.before, change.now, change.difference}};
        });
    for (const Digest::Queries& table : digest.queries)
        article.add({.title = table.section.title, .rank = MarkdownRank::Minor}, table.rows,
                    [](const Digest::Queries::Row& row) {
                        Article::Item item{.line = {{row.name}}};
                        addAside(item.line, row.verdict);
                        return item;
                    });
}

} // namespace

void writeMarkdown(const Report& report, std::ostream& out)
{
    const Digest digest(report);
    Article article{.title = digest.title, .notices = digest.notices};
    for (const Heading::Fact& fact : digest.heading.facts())
        article.about.push_back({{fact.label, Article::Span::Style::Name}, {": " + fact.value}});
    article.about.push_back({{digest.about}});
    article.about.push_back({{digest.ownTerms}});
    if (report.items.empty() && !report.options.summary)
        article.verdict = digest.findingSection.remark;
    for (const Digest::Figure& figure : digest.figures)
        article.figures.push_back({figure.value, figure.caption});

    for (const bool leads : {true, false}) {
        const MarkdownRank rank = leads ? MarkdownRank::Urgent : MarkdownRank::Main;
        if (leads == digest.branchesLead)
            addWorstRows(article, digest.branchSection, Text::tr("Branch"), digest.branches, rank);
        else
            addWorstRows(article, digest.classSection, Text::tr("Class"), digest.classes, rank);
    }
    if (report.options.summary)
        addWorstRows(article, digest.constraintSection, Text::tr("Constraint"), digest.constraints, MarkdownRank::Main);
    addFindingFolds(article, report);
    addDigestTables(article, digest);
    addReviewNotes(article, report.notes.all());
    for (const Digest::Notes& notes : digest.notes)
        article.add({.title = notes.title, .rank = MarkdownRank::Minor, .isCounted = false}, notes.lines,
                    [](const std::string& line) { return Article::Item{.line = {{line}}}; });
    append(report.warnings, writeAsMarkdown(article, out, report.job));
}

} // namespace ontogauge::output
