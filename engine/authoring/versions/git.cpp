#include "engine/authoring/versions/git.h"

#include "engine/authoring/versions/revision_files.h"
#include "engine/base/containers.h"
#include "engine/owl/load/sources.h"

#include <QByteArray>

namespace ontogauge::authoring {
namespace {

/// The tags or branches that name commits, the newest commit first. Of equals, the highest version number is first.
std::vector<Revision> namedRevisions(const Repository& repository, RevisionKind kind)
{
    // A field with `*` is of the commit behind an annotated tag, and is empty for any other ref.
    std::vector<std::string> arguments{"for-each-ref", "--sort=-version:refname",
                                       "--format=%(refname:short)%00%(symref)%00"};
    for (const char* field : {"objectname", "committerdate:short", "subject", "committerdate:unix"})
        arguments.back()
            .append("%(if)%(*objectname)%(then)%(*")
            .append(field)
            .append(")%(else)%(")
            .append(field)
            .append(")%(end)%00");
    append(arguments, kind == RevisionKind::Tags ? std::vector<std::string>{"refs/tags"}
                                                 : std::vector<std::string>{"refs/heads", "refs/remotes"});
    std::multimap<qint64, Revision, std::greater<>> byTime;
    for (const std::string& line : splitOutput(repository.ask(arguments), '\n'))
        if (const std::vector<std::string> fields = splitOutput(line, '\0');
            fields.size() == 6 && fields[1].empty() && !fields[5].empty())
            byTime.emplace(QByteArray::fromStdString(fields[5]).toLongLong(),
                           Revision{fields[2], fields[0], fields[3], fields[4]});
    std::vector<Revision> revisions;
    revisions.reserve(byTime.size());
    for (auto& entry : byTime)
        revisions.push_back(std::move(entry.second));
    return revisions;
}

void nameByTags(const Repository& repository, std::span<Revision> revisions)
{
    const std::vector<Revision> tags = namedRevisions(repository, RevisionKind::Tags);
    for (Revision& revision : revisions)
        if (const auto tag = std::ranges::find(tags, revision.commit, &Revision::commit); tag != tags.end())
            revision.name = tag->name;
}

/// The commits on the main line of HEAD that changed one of `paths`. A merged branch counts as its merge, so that each
/// commit is a later state of the one before.
std::vector<Revision> commitsChanging(const Repository& repository, std::span<const std::string> paths,
                                      std::size_t count)
{
    std::vector<std::string> names;
    for (const std::string& path : paths) {
        std::string real = realPath(path);
        // A file of a submodule changes with the submodule's entry.
        for (std::size_t end = real.find('/', repository.root().size()); end != std::string::npos;
             end = real.find('/', end + 1))
            if (currentFiles().kindOf(real.substr(0, end) + "/.git") != FileTree::Kind::Missing)
                real.resize(end);
        if (const std::optional<std::string> name = path.starts_with(":/") ? std::nullopt : repository.nameOf(real))
            names.push_back(*name);
    }
    const std::optional<Revision> head = repository.find("HEAD");
    if (!head || names.empty())
        return {};
    const std::string first = names.front();
    const auto list = [&] {
        constexpr std::size_t most = 1'000'000;
        std::vector<std::string> arguments{"--first-parent", "--max-count=" + std::to_string(std::min(count, most)),
                                           head->commit, "--"};
        std::ranges::transform(names, std::back_inserter(arguments), literalPathspec);
        return repository.commits(arguments);
    };
    // Go on under the names that the first file had before.
    for (std::string name = first;;) {
        std::vector<Revision> commits = list();
        const std::vector<Revision> additions =
            repository.commits({"--first-parent", head->commit, "--", literalPathspec(name)});
        if (commits.size() >= count && !additions.empty() && !contains(commits, additions.back()))
            return commits;
        const std::optional<Revision> before =
            additions.empty() ? head : repository.find(additions.back().commit + '^');
        const std::optional<std::string> former = before ? repository.formerName(first, before->commit) : std::nullopt;
        if (!former || contains(names, *former))
            return commits;
        name = names.emplace_back(*former);
    }
}

} // namespace

std::vector<Revision> listRevisions(std::span<const std::string> paths, RevisionKind kind, std::size_t count,
                                    const Job& job)
{
    if (paths.empty() || count == 0)
        return {};
    const Repository repository = Repository::holding(paths.front(), job);
    if (kind == RevisionKind::Commits) {
        std::vector<Revision> commits = commitsChanging(repository, paths, count);
        nameByTags(repository, commits);
        return commits;
    }
    std::vector<Revision> revisions = namedRevisions(repository, kind);
    revisions.resize(std::min(revisions.size(), count));
    return revisions;
}

Revision findRevision(std::span<const std::string> paths, const std::string& revision, const Job& job)
{
    const Repository repository = Repository::holding(paths.empty() ? "." : paths.front(), job);
    Revision found = repository.resolve(revision);
    nameByTags(repository, {&found, 1});
    return found;
}

std::optional<CheckedOut> checkedOut(std::span<const std::string> paths, const Job& job)
{
    if (paths.empty() || paths.front().starts_with(":/") || !currentFiles().isFile(paths.front()))
        return std::nullopt;
    try {
        const Repository repository = Repository::holding(paths.front(), job);
        std::optional<Revision> head = repository.find("HEAD");
        if (!head)
            return std::nullopt;
        const RevisionFiles files(repository, head->commit);
        if (files.isOnDisk(paths.front()))
            return std::nullopt;
        nameByTags(repository, {&*head, 1});
        return CheckedOut{*head, std::ranges::any_of(paths, [&](const std::string& path) {
                              if (files.isFolder(path))
                                  return false;
                              if (!files.isOnDisk(path))
                                  return !files.isUnchanged(path);
                              const std::optional<std::string> name = repository.nameOf(realPath(path));
                              return name && !repository.ignores(*name);
                          })};
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace ontogauge::authoring
