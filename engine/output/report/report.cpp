#include "engine/output/report/formats.h"
#include "engine/validation/review/scope.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"

#include <cctype>
#include <ostream>

namespace ontogauge::output {
namespace {

/// The figure for terms and the worst branches, as sentences.
std::string branchesNote(const Review& review)
{
    constexpr std::size_t mostNamed = 10;
    std::vector<std::string> worst;
    for (const ClassResult* top : Scope{{std::shared_ptr<const Review>(), &review}}.worstBranches())
        if (top->branch.tally.violating != 0 && worst.size() < mostNamed)
            worst.push_back(review.names().display(top->term) + " (" +
                            Text::tr("%1 of %2").with(percent(top->branch.completeness()), top->branch.terms) + ')');
    const std::string share =
        Text::tr("%1 of own terms have no violation.").with(percent(review.result->completeness.terms));
    return worst.empty()
               ? share
               : share + ' ' +
                     Text::tr("The branches with the most terms at fault are %1.").with(listed(worst, mostNamed));
}

} // namespace

std::optional<Format> formatOfPath(std::string_view path)
{
    std::string extension(path.substr(std::min(path.rfind('.'), path.size())));
    for (char& c : extension)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    if (extension == ".htm")
        return Format::Html;
    if (extension == ".markdown")
        return Format::Markdown;
    for (std::size_t i = 0; i < formatSuffixes.size(); ++i)
        if (extension == '.' + std::string(formatSuffixes.at(i)))
            return static_cast<Format>(i);
    return std::nullopt;
}

Report::Report(const Review& source, const ReportOptions& chosen, const Job& running, Diagnostics& said)
    : review(source), options(chosen), job(running), findingList(source), notes(source, running), warnings(said)
{
    if (!options.summary)
        items = options.selection ? options.selection->items : findingList.all();
    if (options.selection)
        std::ranges::sort(items);
    for (const Constraint& constraint : review.model().constraints)
        titles.push_back(review.model().title(constraint));
    titles.push_back(Text::tr("Contradiction").str());
}

std::span<const FindingRef> Report::between(FindingRef::Kind first, FindingRef::Kind last) const
{
    return {std::ranges::lower_bound(items, first, {}, &FindingRef::kind),
            std::ranges::upper_bound(items, last, {}, &FindingRef::kind)};
}

const std::string& Report::titleOf(FindingRef item) const
{
    const ClashReport* const clash = findingList.clash(item);
    return clash != nullptr && clash->isOfClass() ? unsatisfiableTitle
                                                  : titles[findingList.constraint(item).value_or(titles.size() - 1)];
}

std::string Report::idOf(FindingRef item) const
{
    const Comparison::Fixed* const fixed = findingList.fixed(item);
    return fixed != nullptr ? fixed->finding->focus : findingList.focusId(item);
}

bool Report::startsGroup(const FindingRef& item) const
{
    if (&item == items.data())
        return true;
    const FindingRef before = *std::prev(&item);
    if (before.kind == FindingRef::Kind::Clash && item.kind == before.kind)
        return findingList.clash(before)->rootCause() != findingList.clash(item)->rootCause();
    if (before.kind == FindingRef::Kind::Fixed && item.kind == before.kind)
        return findingList.fixed(before)->isGone != findingList.fixed(item)->isGone;
    return before.kind != item.kind ||
           (item.kind == FindingRef::Kind::Violation && findingList.constraint(before) != findingList.constraint(item));
}

std::vector<std::string> Report::caveats() const
{
    std::vector<std::string> said;
    if (options.selection)
        said.push_back(Text::tr("Only the findings that pass this filter are listed: %1.")
                           .with(localeIsEnglish() && !options.selection->english.empty()
                                     ? options.selection->english
                                     : options.selection->description));
    if (!review.request.classes.empty())
        said.push_back(
            Text::tr("Only the instances of %1 are checked and counted.").with(listed(review.request.classes)));
    if (const StoreFindings* const store = review.result->store.get()) {
        const auto partly = std::ranges::count_if(store->constraints,
                                                  [](const auto& one) { return one && !one->notPushedDown.empty(); });
        said.push_back(Text::tr("The data is that of the store at %1.").with(store->address));
        if (partly != 0)
            said.push_back(Text::tr("For %n {constraint|constraints} the store could not do all the reasoning. The "
                                    "warnings say what it lacked.",
                                    nullptr, partly)
                               .str());
    }
    if (review.request.skipImported)
        said.push_back(Text::tr("Imported terms are not checked or counted.").str());
    if (!review.partlyUsed.empty())
        said.push_back(partlyUsedNote(review));
    return said;
}

std::vector<AxiomImpact> Report::rankedAxioms() const
{
    return review.rootCauses.empty() ? std::vector<AxiomImpact>()
                                     : rankAxioms(review, *std::make_shared<const Explainer>(review.result, job));
}

std::vector<FindingRef> Report::byUrgency(std::span<const FindingRef> some) const
{
    std::vector<FindingRef> sorted(some.begin(), some.end());
    std::ranges::stable_sort(sorted, std::greater(), [this](FindingRef item) {
        return std::tuple(item.isOpen(), findingList.isNew(item), findingList.severity(item));
    });
    return sorted;
}

void Report::warn(const std::string& message) const
{
    warnings.push_back({.level = Diagnostic::Level::Warning, .message = message});
}

void Report::writePieces(std::size_t count, std::ostream& out,
                         const std::function<void(std::size_t, std::string&)>& add) const
{
    // While one round of pieces is made, the round before it is written.
    std::vector<std::string> texts(std::size_t{4} * threadCount());
    std::vector<std::string> ready(texts.size());
    const auto writeReady = [&] {
        for (std::string& text : ready) {
            out << text;
            text.clear();
        }
    };
    for (std::size_t first = 0; first < count && out; first += texts.size()) {
        job.report(JobStage::Kind::WritingReport, shareOf(first, count).value_or(0));
        parallelFor(std::min(texts.size(), count - first) + 1, [&](std::size_t i) {
            if (i == 0)
                return writeReady();
            // Work on a local string, to avoid false sharing between neighbouring elements of `texts`.
            std::string text = std::move(texts[i - 1]);
            add(first + i - 1, text);
            texts[i - 1] = std::move(text);
        });
        texts.swap(ready);
    }
    writeReady();
}

void Report::writeBatches(std::span<const FindingRef> some, std::ostream& out,
                          const std::function<void(std::span<const FindingRef>, std::string&)>& add) const
{
    constexpr std::size_t batch = 512;
    writePieces((some.size() + batch - 1) / batch, out, [&](std::size_t piece, std::string& text) {
        add(some.subspan(piece * batch, std::min(batch, some.size() - piece * batch)), text);
    });
}

void Report::writeEach(std::span<const FindingRef> some, std::ostream& out,
                       const std::function<void(const FindingRef&, std::string&)>& add) const
{
    writeBatches(some, out, [&](std::span<const FindingRef> batch, std::string& text) {
        for (const FindingRef& item : batch) {
            job.poll();
            add(item, text);
        }
    });
}

std::string sinceBaseline(const Comparison& comparison)
{
    const auto gone = std::ranges::count_if(comparison.fixed, &Comparison::Fixed::isGone);
    return Text::tr("%1 new, %2 fixed").with(comparison.newCount, std::ssize(comparison.fixed) - gone) +
           (gone == 0 ? "" : ", " + Text::tr("%1 gone").with(gone));
}

Locale localeOf(Format format)
{
    return format == Format::Shacl ? Locale::English : currentLocale();
}

Diagnostics writeReport(const Review& review, const ReportOptions& options, std::ostream& out, const Job& job)
{
    constexpr std::array writers{writeText,  writeJson,  writeCsv,   writeHtml,     writePdf,
                                 writeShacl, writeSarif, writeJunit, writeMarkdown, writeXlsx};
    const ScopedLocale reportLocale(localeOf(options.format));
    Diagnostics warnings;
    writers.at(static_cast<std::size_t>(options.format))(Report(review, options, job, warnings), out);
    return warnings;
}

std::string withPlace(const Diagnostic& said)
{
    return (said.file.empty() ? "" : Location{said.file, said.line}.text() + ": ") + said.message;
}

std::string ownTermsNote(const Review& review)
{
    const Model& model = review.model();
    const auto leftOut = static_cast<std::ptrdiff_t>(model.own->leftOut());
    std::string note =
        model.own->namespaces().empty()
            ? Text::tr("The project has no class or property of its own.").str()
            : Text::tr("The project has %Ln own {term|terms}, in %1.", nullptr, std::ssize(model.own->judged()))
                  .with(listed(model.own->namespaces(), 4));
    if (!model.concepts->own.empty())
        note += ' ' + Text::tr("It has %Ln SKOS {concept|concepts}.", nullptr, std::ssize(model.concepts->own)).str();
    return note + ' ' + Text::tr("%Ln borrowed or deprecated {term is|terms are} left out.", nullptr, leftOut).str();
}

Diagnostics backgroundNotes(const Review& review)
{
    Diagnostics said{{.level = Diagnostic::Level::Warning, .message = ownTermsNote(review)}};
    if (review.result->completeness.terms)
        said.push_back({.level = Diagnostic::Level::Warning, .message = branchesNote(review)});
    for (const ProfileViolation& breach : review.outsideDl())
        said.push_back(profileNote(review, breach));
    return said;
}

Diagnostics reviewersNotes(const Report& report)
{
    Diagnostics said;
    if (report.review.comparison)
        said.push_back({.level = Diagnostic::Level::Warning,
                        .message = Text::tr("Since the baseline: %1.").with(sinceBaseline(*report.review.comparison))});
    for (const ListedNote& note : report.notes.all())
        said.push_back({.level = Diagnostic::Level::Warning,
                        .file = note.location.file,
                        .line = note.location.line,
                        .message = noteSubject(note) + " · " + noteText(note)});
    return said;
}

Diagnostic profileNote(const Review& review, const ProfileViolation& breach)
{
    return review.graph().diagnostic(Diagnostic::Level::Warning, review.model().ontology->placeOf(breach.statement),
                                     review.statementText(breach.statement, breach.axiom) + ". " + breach.reason);
}

std::string partlyUsedNote(const Review& review)
{
    const Text advice = review.request.reasoning.reasoner == Reasoner::Dl
                            ? Text::tr("Konclude does not decide all that OWL can say.")
                            : Text::tr("--reasoner dl uses more of OWL 2 DL.");
    return Text::tr("%n {axiom is|axioms are} used only in part, so some inferences may be missing.", nullptr,
                    std::ssize(review.partlyUsed))
               .str() +
           ' ' + advice.str();
}

} // namespace ontogauge::output
