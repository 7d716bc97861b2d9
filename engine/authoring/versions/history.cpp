#include "engine/authoring/versions/history.h"

#include "engine/authoring/versions/history_cache.h"
#include "engine/authoring/versions/revision_reader.h"
#include "engine/base/text.h"
#include "engine/validation/records/note_files.h"

namespace ontogauge::authoring {
namespace {

std::string withItsPlace(const Diagnostic& said)
{
    const std::string name = said.file.substr(said.file.rfind('/') + 1);
    return (name.empty() ? "" : Location{name, said.line}.text() + ": ") + said.message;
}

HistoryPoint readPoint(Request request, const Revision& revision, const Job& job)
{
    request.dereference = false;
    request.sources = withoutNoteFiles(withQueriesApart(request.sources));
    const std::string first = allFiles(request.sources).at(0);
    const RevisionFiles files(Repository::holding(first, job), revision.commit);
    const RevisionRequest wanted = requestAt(files, std::move(request), UntrackedFiles::AreShared);
    // Constraints that git does not track are no version of the ontology.
    if (std::ranges::none_of(wanted.request.sources.files, [&](const std::string& path) { return files.has(path); }))
        throw InputError(
            Diagnostic{.file = first, .message = Text::tr("That revision does not have this file.").str()});
    const HistoryCacheEntry entry(files, wanted);
    std::optional<HistoryPoint> point = entry.read();
    if (!point) {
        point = historyPointOf(*reviewAt(files, wanted, job));
        entry.write(*point);
    }
    std::ranges::transform(wanted.renames, std::back_inserter(point->renames), withItsPlace);
    return std::move(*point);
}

} // namespace

HistoryPoint historyPointOf(const Review& review)
{
    const Result& result = *review.result;
    HistoryPoint point;
    const auto add = [](HistoryPoint::Counts& counts, std::string key, std::uint32_t all, const Tally& tally) {
        if (tally.checked != 0)
            counts.emplace(std::move(key), HistoryPoint::Count{all, tally.violating});
    };
    Tally checks;
    for (std::size_t index = 0; index < result.constraints.size(); ++index) {
        const ConstraintResult& checked = result.constraints[index];
        if (checked.mode == Mode::Negative || checked.mode == Mode::Query)
            continue;
        add(point.constraints, review.model().constraints[index].id, checked.tally.checked, checked.tally);
        checks += checked.tally;
    }
    if (result.completeness.terms)
        add(point.figures, "terms", result.ofTerms.terms, result.ofTerms.tally);
    if (result.completeness.individuals)
        point.figures["individuals"] = {result.individuals, result.ofIndividuals.violating};
    add(point.figures, "checks", checks.checked, checks);
    for (const std::vector<ClassResult>* all : {&result.classes, &result.concepts}) {
        for (const ClassResult& named : *all) {
            const std::string iri(review.graph().terms().id(named.term));
            add(point.classes, iri, named.instances, named.tally);
            if (named.hasSubclass)
                add(point.branches, iri, named.branch.terms, named.branch.tally);
        }
    }
    for (const Diagnostic& said : review.notChecked())
        if (!said.file.starts_with(":/"))
            point.caveats.push_back(withItsPlace(said));
    return point;
}

std::vector<Revision> historyRevisions(const Review& review, RevisionKind kind, std::size_t count, const Job& job)
{
    if (!review.request.endpoint.address.empty())
        throw InputError(Text::tr("The data is in a store, which has no earlier revisions.").str());
    std::vector<std::string> paths = allFiles(withQueriesApart(review.request.sources));
    append(paths, review.inputs());
    std::erase_if(paths, [&](const std::string& path) { return path == review.request.baseline || isNoteFile(path); });
    std::vector<Revision> revisions = listRevisions(paths, kind, count, job);
    std::ranges::reverse(revisions);
    return revisions;
}

HistoryPoint historyPointAt(Request request, const Revision& revision, const Job& job)
{
    try {
        return readPoint(std::move(request), revision, job);
    } catch (const InputError& error) {
        const auto first = std::ranges::find(error.errors(), Diagnostic::Level::Error, &Diagnostic::level);
        return {.gap = first != error.errors().end() ? withItsPlace(*first) : error.what()};
    }
}

} // namespace ontogauge::authoring
