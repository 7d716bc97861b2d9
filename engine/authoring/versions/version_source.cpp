#include "engine/authoring/versions/version_source.h"

#include "engine/authoring/edit/workspace.h"
#include "engine/authoring/versions/revision_reader.h"
#include "engine/base/text.h"
#include "engine/owl/load/stand_ins.h"

#include <future>

namespace ontogauge::authoring {
namespace {

using PathPairs = std::vector<std::pair<std::string, std::string>>;

std::string_view lastPartOf(std::string_view path)
{
    return path.substr(path.rfind('/') + 1);
}

/// Pairs each file of one version with its counterpart: the same file, else one of the same name, else the next one.
PathPairs counterparts(const Sources& own, const Sources& other)
{
    using Fit = bool (*)(const std::string&, const std::string&);
    constexpr std::array<Fit, 3> fits{
        [](const std::string& a, const std::string& b) { return absolutePath(a) == absolutePath(b); },
        [](const std::string& a, const std::string& b) { return lastPartOf(a) == lastPartOf(b); },
        [](const std::string& /*a*/, const std::string& /*b*/) { return true; }};
    PathPairs pairs;
    for (const auto list : fileLists) {
        std::vector<std::string> left = withQueriesApart(own).*list;
        std::vector<std::string> right = withQueriesApart(other).*list;
        for (const Fit fit : fits) {
            std::vector<std::string> unpaired;
            for (const std::string& path : left) {
                const auto match = std::ranges::find_if(right, [&](const auto& rival) { return fit(path, rival); });
                if (match == right.end()) {
                    unpaired.push_back(path);
                    continue;
                }
                pairs.emplace_back(path, *match);
                right.erase(match);
            }
            left = std::move(unpaired);
        }
    }
    return pairs;
}

/// Lets each file stand for its counterpart, and its folder for the counterpart's, so that its imports do too.
void standInFor(Sources& older, const Sources& newer)
{
    const auto parentOf = [](const std::string& path) { return path.substr(0, path.rfind('/')); };
    for (const auto& [own, other] : counterparts(older, newer)) {
        if (own.starts_with(":/") || other.starts_with(":/"))
            continue;
        std::string from = absolutePath(own);
        std::string to = absolutePath(other);
        older.standsFor.try_emplace(from, to);
        // Of `old/src/a.ttl` and `new/src/b.ttl`, it is `old` that stands for `new`.
        do {
            from = parentOf(from);
            to = parentOf(to);
        } while (from != to && !from.empty() && !to.empty() && lastPartOf(from) == lastPartOf(to));
        if (from == to)
            continue;
        older.standsFor.try_emplace(from + '/', to + '/');
        if (!from.empty())
            older.standsFor.try_emplace(realPath(from) + '/', to + '/');
        if (to.starts_with(from + '/'))
            older.standsFor.try_emplace(to + '/', to + '/');
    }
}

/// A catalog, or an import that leads back to the ontology, may bring in the other version's file. Returns the file of
/// this version to take instead, by the IRI of each such import.
std::map<std::string, std::string> ownFilesForTwins(const Review& review, const Sources& other)
{
    const std::span<const SourceFile> files = review.graph().files();
    const FileLayout& layout = review.model().layout;
    const auto namesOf = [&](const std::string& path) {
        const auto index = static_cast<std::size_t>(std::ranges::find(files, path, &SourceFile::path) - files.begin());
        return index < layout.files.size() ? layout.files[index].header.names : std::vector<std::string>();
    };
    std::map<std::string, std::string> located;
    for (const auto& [own, twin] : counterparts(review.request.sources, other)) {
        const std::string real = realPath(twin);
        for (const Import& import : real == realPath(own) ? std::span<const Import>() : layout.imports) {
            if (import.path.empty() || realPath(import.path) != real)
                continue;
            const std::vector<std::string> names = namesOf(import.path);
            if (std::ranges::any_of(namesOf(own), [&](const std::string& name) { return contains(names, name); }))
                located[import.iri] = own;
        }
    }
    return located;
}

Version readPlainFiles(const VersionSource& source, Request request, const Sources& other, const Job& job)
{
    request.baseline.clear();
    const ScopedStandIns standIns(request.sources);
    std::shared_ptr<const Review> review = reviewOrThrow(request, job);
    if (const auto located = ownFilesForTwins(*review, other); !located.empty()) {
        for (const auto& [iri, path] : located)
            request.sources.located[iri] = path;
        review = reviewOrThrow(request, job);
    }
    const std::vector<std::string> files = allFiles(request.sources);
    return {.name = !source.workspace.empty() || files.empty() ? source.workspace : files.front(), .review = review};
}

/// A git revision that has been found, but not read yet.
struct FoundRevision {
    Repository repository;
    Revision revision;
};

std::optional<FoundRevision> findRevisionOf(const VersionSource& source, const Job& job)
{
    if (source.revision.empty())
        return std::nullopt;
    const std::vector<std::string> files = allFiles(withQueriesApart(source.request.sources));
    const Repository repository = Repository::holding(files.empty() ? source.workspace : files.front(), job);
    return FoundRevision{repository, repository.resolve(source.revision)};
}

Version readRevision(const VersionSource& source, const FoundRevision& found, const Job& job)
{
    try {
        const RevisionFiles files(found.repository, found.revision.commit);
        Request request = source.request;
        Diagnostics warnings;
        if (!source.workspace.empty() && files.has(source.workspace)) {
            request = parseWorkspace(source.workspace, files.bytesOf(source.workspace, job), warnings).request;
            if (source.withOptions)
                request = source.withOptions(std::move(request));
        }
        RevisionRequest wanted = requestAt(files, std::move(request), UntrackedFiles::AreNew);
        append(wanted.warnings, warnings);
        append(wanted.warnings, wanted.renames);
        if (!source.workspace.empty() && files.has(source.workspace)) {
            // A workspace of that time has the names of that time, so the renames are those of today's files.
            const RevisionRequest today = requestAt(files, source.request, UntrackedFiles::AreNew);
            wanted.request.sources.standsFor.insert(today.request.sources.standsFor.begin(),
                                                    today.request.sources.standsFor.end());
        }
        return {.name = source.revision, .commit = found.revision.name, .review = reviewAt(files, wanted, job)};
    } catch (const InputError& error) {
        // The places are those of the working copy, so each message must say that its text is not meant.
        Diagnostics errors = error.errors();
        for (Diagnostic& said : errors)
            said.message = Text::tr("At %1: %2").with(source.revision, said.message);
        throw InputError(std::move(errors));
    }
}

/// Two revisions that both lack a file would compare as equal, though its path may just be mistyped.
void refuseUnknownFiles(const VersionSource& source, const FoundRevision& before, const FoundRevision& after)
{
    const RevisionFiles older(before.repository, before.revision.commit);
    const RevisionFiles newer(after.repository, after.revision.commit);
    for (const std::string& path :
         source.workspace.empty() ? allFiles(withQueriesApart(source.request.sources)) : std::vector<std::string>())
        if (!older.has(path) && !newer.has(path) && FileTree().kindOf(path) == FileTree::Kind::Missing)
            throw InputError(Diagnostic{.file = path, .message = Text::tr("Neither revision has this file.").str()});
}

Version readOlder(const VersionSource& source, const std::optional<FoundRevision>& found, const Sources& newer,
                  const Job& job)
{
    if (found)
        return readRevision(source, *found, job);
    Request request = source.request;
    standInFor(request.sources, newer);
    return readPlainFiles(source, std::move(request), newer, job);
}

} // namespace

Version readOlderVersion(const VersionSource& source, const Sources& newer, const Job& job)
{
    return readOlder(source, findRevisionOf(source, job), newer, job);
}

std::pair<Version, Version> readVersions(const VersionSource& before, const VersionSource& after, const Job& job)
{
    std::stop_source stopOlder;
    const std::stop_callback passOn(job.stop, [&] { stopOlder.request_stop(); });
    const Job olderJob{stopOlder.get_token()};
    // An unknown revision is said at once, and not after the other version has been read.
    const std::optional<FoundRevision> foundBefore = findRevisionOf(before, olderJob);
    const std::optional<FoundRevision> foundAfter = findRevisionOf(after, job);
    if (foundBefore && foundAfter)
        refuseUnknownFiles(after, *foundBefore, *foundAfter);
    std::future<Version> older = std::async(std::launch::async, [&, locale = currentLocale()] {
        const ScopedLocale callersLocale(locale);
        return readOlder(before, foundBefore, after.request.sources, olderJob);
    });
    Version newer;
    try {
        newer = foundAfter ? readRevision(after, *foundAfter, job)
                           : readPlainFiles(after, after.request, before.request.sources, job);
    } catch (...) {
        stopOlder.request_stop();
        throw;
    }
    if (foundBefore && !foundAfter)
        newer.name = Text::tr("working copy").str();
    return {older.get(), std::move(newer)};
}

} // namespace ontogauge::authoring
