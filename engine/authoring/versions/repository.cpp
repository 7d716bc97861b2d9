#include "engine/authoring/versions/repository.h"

#include "engine/authoring/versions/git_process.h"
#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/load/formats.h"
#include "engine/owl/load/stand_ins.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

std::string withoutLineEnd(std::string line)
{
    if (line.ends_with('\n'))
        line.pop_back();
    return line;
}

std::string nearestFolder(const std::string& path)
{
    QFileInfo folder(QString::fromStdString(path));
    while (!folder.isDir() && !folder.isRoot())
        folder.setFile(folder.absolutePath());
    return folder.filePath().toStdString();
}

bool hasOntologyExtension(const QFileInfo& file)
{
    const std::string suffix = "." + file.suffix().toLower().toStdString();
    return std::ranges::any_of(fileFormats(),
                               [&](const FileFormat& format) { return contains(format.extensions, suffix); });
}

/// The name without its extension and any version number: `core` for `core-v1.2.owl`.
QString stemWithoutVersion(const QFileInfo& file)
{
    thread_local const QRegularExpression version(R"((?<=\D)([-_. ]v?)?\d[-_.\d]*$)");
    return file.completeBaseName().remove(version);
}

/// How well the name of a file that is gone fits that of one that is new; 0 if not at all.
int likenessOfNames(const QFileInfo& gone, const QFileInfo& added)
{
    if (gone.fileName() == added.fileName())
        return 3;
    if (!hasOntologyExtension(gone) || !hasOntologyExtension(added))
        return 0;
    if (gone.completeBaseName() == added.completeBaseName())
        return gone.path() == added.path() ? 4 : 2;
    return stemWithoutVersion(gone) == stemWithoutVersion(added) ? 1 : 0;
}

} // namespace

Repository Repository::holding(const std::string& path, const Job& job)
{
    GitProcess::Ending ending;
    // A symbolic link may lead into a repository, or out of one.
    for (const std::string& place : {realPath(path), absolutePath(path)}) {
        ending = GitProcess(nearestFolder(place), {"rev-parse", "--show-toplevel"}, job).finish();
        if (const std::string root = withoutLineEnd(ending.output); ending.succeeded && !root.empty())
            return {root.ends_with('/') ? root : realPath(root) + '/', job};
    }
    const bool isOutside = ending.complaint.empty() || ending.complaint.find("not a git repo") != std::string::npos;
    throw InputError(Diagnostic{
        .file = path,
        .message = isOutside ? Text::tr("This file is not in a git repository, so it has no earlier revisions.").str()
                             : Text::tr("git cannot read the repository: %1").with(ending.complaint)});
}

std::optional<std::string> Repository::nameOf(const std::string& canonical) const
{
    if (canonical + '/' == m_root)
        return std::string();
    return canonical.starts_with(m_root) ? std::optional(canonical.substr(m_root.size())) : std::nullopt;
}

std::optional<std::string> Repository::tryAsking(const std::vector<std::string>& arguments) const
{
    GitProcess::Ending ending = GitProcess(m_root, arguments, m_job).finish();
    return ending.succeeded ? std::optional(std::move(ending.output)) : std::nullopt;
}

std::string Repository::ask(const std::vector<std::string>& arguments) const
{
    GitProcess::Ending ending = GitProcess(m_root, arguments, m_job).finish();
    if (!ending.succeeded)
        throw InputError(Text::tr("git cannot read the repository: %1").with(ending.complaint));
    return std::move(ending.output);
}

std::optional<std::string> Repository::hashOf(const std::string& revision) const
{
    // Git would take the first for an option, and the second for "not this commit".
    if (revision.empty() || revision.starts_with('-') || revision.starts_with('^'))
        return std::nullopt;
    // The suffix cannot go on the user's text, where it might become part of a search such as `:/fix`.
    std::optional<std::string> hash = tryAsking({"rev-parse", "--verify", "--quiet", revision});
    if (hash)
        hash = tryAsking({"rev-parse", "--verify", "--quiet", withoutLineEnd(*hash) + "^{commit}"});
    return hash ? std::optional(withoutLineEnd(*hash)) : std::nullopt;
}

std::optional<Revision> Repository::find(const std::string& revision) const
{
    std::optional<std::string> hash = hashOf(revision);
    if (const std::size_t dots = revision.find("..."); !hash && dots != std::string::npos) {
        const std::string second = revision.substr(dots + 3);
        const std::optional<std::string> branch = hashOf(revision.substr(0, dots));
        const std::optional<std::string> head = hashOf(second.empty() ? "HEAD" : second);
        if (branch && head)
            hash = tryAsking({"merge-base", *branch, *head});
    }
    if (!hash)
        return std::nullopt;
    const std::vector<Revision> found = commits({"--no-walk", withoutLineEnd(*hash), "--"});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

Revision Repository::resolve(const std::string& revision) const
{
    if (std::optional<Revision> found = find(revision))
        return std::move(*found);
    std::vector<std::string> sentences{Text::tr("The git repository has no revision “%1”.").with(revision)};
    std::vector<std::string> names = splitOutput(
        ask({"for-each-ref", "--format=%(refname:short)", "refs/heads", "refs/tags", "refs/remotes"}), '\n');
    // A build server's clone often has only the remote's name for a branch.
    const auto remote = std::ranges::find_if(names, [&](const auto& name) { return name.ends_with('/' + revision); });
    const std::vector<std::string_view> candidates(names.begin(), names.end());
    if (const std::string_view likely =
            remote != names.end() ? std::string_view(*remote) : closest(revision, candidates);
        !likely.empty() && likely != revision)
        sentences.push_back(Text::tr("Did you mean %1?").with(likely));
    if (tryAsking({"rev-parse", "--is-shallow-repository"}) == "true\n")
        sentences.push_back(Text::tr("This is a shallow clone, as build servers make. Fetch the revision first, or "
                                     "clone with the whole history: “fetch-depth: 0” on GitHub, “GIT_DEPTH: 0” on "
                                     "GitLab.")
                                .str());
    throw InputError(join(sentences, " "));
}

std::vector<Revision> Repository::commits(const std::vector<std::string>& arguments) const
{
    std::vector<std::string> all{"rev-list", "--encoding=UTF-8", "--date=short", "--format=%H%x00%h%x00%cd%x00%s%x00"};
    append(all, arguments);
    std::vector<Revision> revisions;
    for (const std::string& line : splitOutput(ask(all), '\n'))
        if (const std::vector<std::string> fields = splitOutput(line, '\0'); fields.size() == 4)
            revisions.push_back({fields[0], fields[1], fields[2], fields[3]});
    return revisions;
}

bool Repository::ignores(const std::string& name) const
{
    return tryAsking({"check-ignore", "--quiet", "--no-index", "--", "./" + name}).has_value();
}

std::optional<std::string> Repository::formerName(const std::string& name, const std::string& commit) const
{
    const QFileInfo added(QString::fromStdString(name));
    std::vector<std::string> arguments{
        "diff-index", "--cached", "-M", "-z", "--name-status", "--diff-filter=R", commit, "--", literalPathspec(name)};
    std::vector<std::string> fittest;
    int best = 1;
    std::set<std::string> suffixes;
    for (const std::string& other : splitOutput(ask({"ls-tree", "-r", "-z", "--name-only", commit}), '\0')) {
        const QFileInfo gone(QString::fromStdString(other));
        const int likeness = likenessOfNames(gone, added);
        if ((likeness == 0 && gone.suffix() != added.suffix() && !hasOntologyExtension(gone)) ||
            QFileInfo::exists(QString::fromStdString(m_root + other)))
            continue;
        if (suffixes.insert(gone.suffix().toStdString()).second)
            arguments.push_back(gone.suffix().isEmpty() ? ":(top)" : ":(top)*." + gone.suffix().toStdString());
        if (likeness > best)
            fittest.clear();
        best = std::max(best, likeness);
        if (likeness == best)
            fittest.push_back(other);
    }
    if (suffixes.empty())
        return std::nullopt;
    // Git tells a rename by content. It fails if the clone lacks some of that, and then the names must do.
    const std::vector<std::string> renames = splitOutput(tryAsking(arguments).value_or(""), '\0');
    for (std::size_t i = 0; i + 2 < renames.size(); i += 3) {
        if (renames[i + 2] == name)
            return renames[i + 1];
        std::erase(fittest, renames[i + 1]);
    }
    return fittest.size() == 1 ? std::optional(fittest.front()) : std::nullopt;
}

} // namespace ontogauge::authoring
