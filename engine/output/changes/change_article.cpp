#include "engine/output/changes/change_article.h"

#include "engine/base/diagnostic_list.h"
#include "engine/output/report/formats.h"

#include <ranges>

namespace ontogauge::output {
namespace {

using SectionRank = Article::Section::Rank;

constexpr std::size_t warningsOnTop = 3;

/// "v2 · version 2.0.0 · revision 4f2a9c1", after the word for the side.
Article::Line versionSummary(const Text& side, const Version& version, const Heading& heading, const Heading& other)
{
    std::vector<std::string> facts{version.name};
    if (heading.iri != other.iri)
        facts.push_back(heading.iri);
    if (!heading.version.empty() || !heading.versionIri.empty())
        facts.push_back(Text::tr("version %1").with(heading.version.empty() ? heading.versionIri : heading.version));
    if (version.commit.empty())
        facts.push_back(heading.commit.empty() ? heading.revisionInWords()
                                               : Text::tr("revision %1").with(heading.revisionInWords()));
    else if (!version.name.starts_with(version.commit))
        facts.push_back(Text::tr("revision %1").with(version.commit));
    std::erase(facts, "");
    return {{side.str(), Article::Span::Style::Name}, {": " + join(facts, " · ")}};
}

void addVersions(Article& article, const ChangeReport& report)
{
    const Difference& difference = report.difference;
    article.title = Text::tr("Changes to %1").with(report.after.name());
    if (!report.after.iri.empty() && report.after.iri == report.before.iri)
        article.about.push_back({{Text::tr("Ontology").str(), Article::Span::Style::Name},
                                 {": "},
                                 {report.after.iri, Article::Span::Style::Code}});
    article.about.push_back(versionSummary(Text::tr("Before"), difference.before, report.before, report.after));
    article.about.push_back(versionSummary(Text::tr("After"), difference.after, report.after, report.before));
    if (difference.isSame())
        article.verdict = Text::tr("No difference: both versions have the same axioms, annotations and facts.").str();
}

/// What was not checked comes first. The first few stand at the top, and a section has all if there are more.
void addWarnings(Article& article, const Difference& difference)
{
    Diagnostics warnings = withoutRepeats(difference.warnings);
    std::ranges::stable_partition(warnings,
                                  [](const Diagnostic& said) { return said.level == Diagnostic::Level::NotChecked; });
    const bool allFit = warnings.size() <= warningsOnTop + 1;
    for (const Diagnostic& warning : warnings | std::views::take(allFit ? warnings.size() : warningsOnTop))
        article.notices.push_back(withPlace(warning));
    if (allFit)
        return;
    article.notices.push_back(
        Text::tr("%Ln {warning is|warnings are} listed at the end.", nullptr, std::ssize(warnings)).str());
    article.add({"warnings", Text::tr("Warnings").str()}, std::move(warnings),
                [](const Diagnostic& said) { return Article::Item{.line = {{withPlace(said)}}}; });
}

std::vector<Article::Detail> causeDetails(const Difference& difference, std::span<const ChangeIndex> causes)
{
    std::vector<Article::Detail> details;
    for (const ChangeIndex index : causes) {
        const ChangedAxiom& axiom = difference.axioms[index];
        Article::Line line{{(axiom.isAdded ? Text::tr("caused by adding") : Text::tr("caused by removing")).str(),
                            Article::Span::Style::Quiet},
                           {' ' + axiom.whole}};
        if (axiom.isImported)
            addAside(line, Text::tr("from an import").str());
        addPlace(line, axiom.location);
        details.push_back({Article::Mark::None, std::move(line)});
    }
    return details;
}

void addBreaking(Article& article, const Difference& difference)
{
    auto first = thoseThat(difference.breaking, [](const BreakingChange& change) { return !change.follows; });
    if (!difference.isSame() || !first.empty())
        article.figures.push_back({grouped(first.size()),
                                   Text::tr("breaking {change|changes}", nullptr, std::ssize(first)).str(),
                                   !first.empty()});
    Article::Section section{"breaking", Text::tr("Breaking changes").str(), {}, SectionRank::Urgent};
    if (const auto rest = std::ssize(difference.breaking) - std::ssize(first); rest != 0)
        section.remark =
            Text::tr("%Ln more {follows|follow} from these. The JSON report lists all.", nullptr, rest).str();
    article.add(std::move(section), std::move(first), [&difference](const BreakingChange* change) {
        Article::Item item{Article::Mark::Alert, {{change->message}}};
        addIri(item.line, change->term.iri);
        // What removes a term is the removal of all its axioms, which its own entry lists.
        if (change->kind != BreakingChange::Kind::Removed)
            item.details = causeDetails(difference, change->causes);
        return item;
    });
}

void addEntailments(Article& article, const Difference& difference)
{
    struct Listed {
        const Entailment* entailment;
        bool isGained;
    };
    std::array<std::vector<Listed>, 2> notable; // Lost, and gained.
    std::vector<Listed> imported;
    std::vector<Listed> others;
    for (const bool isGained : {false, true})
        for (const Entailment& each : isGained ? difference.gained : difference.lost)
            (!each.isNotable() ? others
             : each.isImported ? imported
                               : notable.at(isGained ? 1 : 0))
                .push_back({&each, isGained});
    addCount(article, std::ssize(notable[1]),
             [](auto n) { return Text::tr("direct {entailment|entailments} gained", nullptr, n); });
    addCount(article, std::ssize(notable[0]),
             [](auto n) { return Text::tr("direct {entailment|entailments} lost", nullptr, n); });
    const auto item = [&difference](const Listed& one) {
        Article::Item made{one.isGained ? Article::Mark::Added : Article::Mark::Removed,
                           {{difference.sentence(*one.entailment, one.isGained)}}};
        const std::span<const ChangeIndex> causes = difference.causesOf(*one.entailment);
        if (one.entailment->isStated && causes.size() <= 1) {
            addAside(made.line, Text::tr("stated").str());
            if (!causes.empty())
                addPlace(made.line, difference.axioms[causes.front()].location);
        } else {
            made.details = causeDetails(difference, causes);
        }
        return made;
    };
    article.add({"lost", Text::tr("No longer follows").str()}, std::move(notable[0]), item);
    article.add({"gained", Text::tr("Now follows").str()}, std::move(notable[1]), item);
    article.add({"imported-entailments", Text::tr("Entailments among imported terms").str(), {}, SectionRank::Minor},
                std::move(imported), item);
    article.add({"entailments", Text::tr("Other entailments gained and lost").str(),
                 Text::tr("These follow from those above, or were stated of a term that was added or removed.").str(),
                 SectionRank::Background},
                std::move(others), item);
}

void addSatisfiability(Article& article, const Difference& difference)
{
    const auto item = [&difference](const ChangedSatisfiability& changed) {
        Article::Item made{.line = termLine(changed.term)};
        if (changed.rootCause)
            addAside(made.line, Text::tr("root cause: %1").with(changed.rootCause->name));
        else
            made.details = causeDetails(difference, changed.causes);
        return made;
    };
    addCount(
        article, std::ssize(difference.unsatisfiable),
        [](auto n) { return Text::tr("newly unsatisfiable {class|classes}", nullptr, n); }, true);
    article.add({"unsatisfiable", Text::tr("Classes that became unsatisfiable").str()}, difference.unsatisfiable, item);
    article.add({"satisfiable", Text::tr("Classes that are satisfiable again").str()}, difference.satisfiable, item);
}

void addChangedAnswers(Article& article, const Difference& difference)
{
    addCount(article, std::ssize(difference.questions),
             [](auto n) { return Text::tr("{question|questions} with other answers", nullptr, n); });
    article.add(
        {"questions", Text::tr("Competency questions").str()}, difference.questions,
        [](const ChangedAnswers& question) {
            Article::Item item{question.passedBefore && !question.passes ? Article::Mark::Alert : Article::Mark::None,
                               {{question.title, Article::Span::Style::Name}}};
            addAside(item.line,
                     (question.passes ? (question.passedBefore ? Text::tr("still passes") : Text::tr("now passes"))
                                      : (question.passedBefore ? Text::tr("now fails") : Text::tr("still fails")))
                         .str());
            for (const std::string& row : question.lost)
                item.details.push_back({Article::Mark::Removed, {{row}}});
            for (const std::string& row : question.gained)
                item.details.push_back({Article::Mark::Added, {{row}}});
            return item;
        });
}

void addChangedFindings(Article& article, const ChangeReport& report)
{
    using State = ChangedFinding::State;
    const auto those = [&](State state) {
        return thoseThat(report.difference.findings, [state](const ChangedFinding& one) { return one.state == state; });
    };
    const auto item = [&report](const ChangedFinding* finding) {
        Article::Item made{.line = findingLine(finding->focus.name, finding->focus.iri, finding->message)};
        addAside(made.line, Text::tr("%1: %2").with(inWords(finding->severity), finding->title));
        addPlace(made.line, finding->location);
        for (const ListedNote* note : report.notesOn(finding->focus.iri))
            if (note->target.kind == NoteTarget::Kind::Finding &&
                (note->target.key == finding->constraint ||
                 (finding->state == State::New && note->finding == finding->item)))
                made.details.push_back(noteDetail(*note));
        return made;
    };
    const auto added = those(State::New);
    const bool hasError = !added.empty() && added.front()->severity == Severity::Error;
    addCount(
        article, std::ssize(added), [](auto n) { return Text::tr("new {finding|findings}", nullptr, n); }, hasError);
    addCount(article, std::ssize(those(State::Fixed)),
             [](auto n) { return Text::tr("{finding|findings} fixed", nullptr, n); });
    addCount(article, std::ssize(those(State::Gone)),
             [](auto n) { return Text::tr("{finding|findings} gone", nullptr, n); });
    article.add({"new", Text::tr("New findings").str()}, added, item);
    article.add({"fixed", Text::tr("Fixed findings").str(), {}, SectionRank::Minor}, those(State::Fixed), item);
    article.add({"gone", Text::tr("Findings that are gone").str(),
                 Text::tr("Their objects were deleted, so they do not count as fixed.").str(), SectionRank::Minor},
                those(State::Gone), item);
}

Article::Item figureRow(const ChangedFigure& figure)
{
    const auto cell = [](Share share, std::uint32_t size) {
        return share && size != 0 ? Text::tr("%1 of %2").with(percent(share), grouped(size)) : percent(share);
    };
    return {.mark = figure.after && figure.after < figure.before ? Article::Mark::Alert : Article::Mark::None,
            .line = {{figure.of.name}},
            .cells = {cell(figure.before, figure.sizeBefore), cell(figure.after, figure.sizeAfter),
                      figure.before == figure.after ? "" : pointsBetween(figure.before, figure.after)},
            .before = figure.before,
            .after = figure.after};
}

void addCompleteness(Article& article, const Difference& difference)
{
    const auto table = [](const char* id, const Text& title, const Text& first) {
        return Article::Section{
            .id = id,
            .title = title.str(),
            .columns = {first.str(), Text::tr("Before").str(), Text::tr("After").str(), Text::tr("Change").str()}};
    };
    Article::Section whole = table("completeness", Text::tr("Completeness"), Text::tr("Figure"));
    whole.isCounted = false;
    if (!difference.isSame() || !difference.findings.empty())
        article.add(std::move(whole), difference.figures, figureRow);
    article.add(table("branches", Text::tr("Completeness by branch"), Text::tr("Branch")), difference.branches,
                figureRow);
    article.add(table("classes", Text::tr("Completeness by class"), Text::tr("Class")), difference.classes, figureRow);
}

} // namespace

void addCount(Article& article, std::ptrdiff_t count, const std::function<Text(std::ptrdiff_t)>& caption, bool isAlert)
{
    if (count != 0)
        article.figures.push_back({grouped(static_cast<std::size_t>(count)), caption(count).str(), isAlert});
}

Article changeArticle(const ChangeReport& report)
{
    const Difference& difference = report.difference;
    Article article;
    addVersions(article, report);
    addBreaking(article, difference);
    addTermSections(article, report);
    addEntailments(article, difference);
    addSatisfiability(article, difference);
    addChangedAnswers(article, difference);
    addChangedFindings(article, report);
    addCompleteness(article, difference);
    addReviewNotes(article, report.notes);
    addWarnings(article, difference);
    return article;
}

} // namespace ontogauge::output
