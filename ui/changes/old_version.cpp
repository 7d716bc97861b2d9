#include "ui/changes/old_version.h"

#include "engine/authoring/edit/workspace.h"
#include "engine/authoring/versions/git.h"
#include "engine/authoring/versions/version_source.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"

#include <QDateTime>
#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

namespace ontogauge::ui {
namespace {

OldVersion::Stamp stampOfFile(const std::string& path)
{
    const QFileInfo file(qt(path));
    if (isEmbedded(path) || !file.exists())
        return {};
    return {file.size(), file.lastModified().toMSecsSinceEpoch(), file.metadataChangeTime().toMSecsSinceEpoch()};
}

/// A file that was written since `started` may have changed after it was read, so it gets a stamp that never matches.
void stampInputs(OldVersion& old, qint64 started)
{
    std::vector<std::string> paths;
    if (old.asked.side.kind != OldSide::Kind::Revision)
        paths = old.version.review->inputs();
    // A revision has a warning for each file that it takes from the disk, as git lacks it.
    for (const Diagnostic& warning : old.version.review->readWarnings)
        if (warning.level == Diagnostic::Level::NotChecked)
            paths.push_back(warning.file);
    if (old.asked.side.kind == OldSide::Kind::Saved)
        append(paths, allFiles(old.asked.request.sources));
    if (old.asked.side.kind == OldSide::Kind::File)
        paths.push_back(old.asked.side.name);
    for (const std::string& path : paths) {
        const OldVersion::Stamp stamp = stampOfFile(path);
        old.stamps[path] = stamp.back() > started ? OldVersion::Stamp{-1} : stamp;
    }
}

/// The files of `old`, with the settings of `open`.
Request withFilesOf(const Request& old, Request open)
{
    Sources sources = old.sources;
    sources.patterns = std::move(open.sources.patterns);
    sources.language = std::move(open.sources.language);
    sources.conventions = std::move(open.sources.conventions);
    open.sources = std::move(sources);
    return open;
}

QSet<QString> wordsOfFileName(const std::string& path)
{
    static const QRegularExpression between(R"(\P{L}+)");
    const QStringList words = QFileInfo(qt(path)).completeBaseName().toLower().split(between, Qt::SkipEmptyParts);
    return {words.begin(), words.end()};
}

/// Of several open files, the one that `old` is an older version of: the one with the same name, else the one whose
/// name has most words of its name and fewest others, else the first.
std::string& counterpartOf(const std::string& old, Sources& open)
{
    const QSet<QString> words = wordsOfFileName(old);
    std::vector<std::string*> paths;
    for (const auto list : fileLists)
        for (std::string& path : open.*list)
            paths.push_back(&path);
    return *std::ranges::max(paths, {}, [&](const std::string* path) {
        const QSet<QString> own = wordsOfFileName(*path);
        const qsizetype shared = (own & words).size();
        return std::tuple(fileName(*path) == fileName(old), shared, shared == 0 ? 0 : -own.size());
    });
}

/// Leaves out the files that edits have made and that are not saved yet.
Request withoutNewFiles(Request request)
{
    for (const auto list : fileLists)
        std::erase_if(request.sources.*list, [](const std::string& path) { return !QFileInfo::exists(qt(path)); });
    std::erase_if(request.sources.queryPaths, [](const std::string& path) { return !QFileInfo::exists(qt(path)); });
    if (allFiles(request.sources).empty())
        throw InputError(Text::tr("The open files have not been saved yet, so they have no older version.").str());
    return request;
}

Version readOtherFile(const OldRequest& asked, QString& detail, const Job& job)
{
    const std::string& path = asked.side.name;
    VersionSource source{.request = asked.request};
    if (isWorkspacePath(path)) {
        Diagnostics unknownKeys;
        source.request = withFilesOf(readWorkspace(path, unknownKeys).request, asked.request);
    } else {
        const std::string replaced = std::exchange(counterpartOf(path, source.request.sources), path);
        if (allFiles(source.request.sources).size() > 1)
            detail = qt(Text::tr("in place of %1")).arg(fileName(replaced));
        // A missing old file must be reported, not left out.
        if (QFileInfo::exists(qt(path)))
            source.request = withoutNewFiles(source.request);
    }
    const bool isBeside =
        QFileInfo(qt(path)).absolutePath() == QFileInfo(qt(allFiles(asked.request.sources).front())).absolutePath();
    detail = dotted({detail, isBeside ? QString() : QFileInfo(qt(path)).absolutePath()});
    Version version = readOlderVersion(source, asked.request.sources, job);
    version.name = path;
    return version;
}

} // namespace

QString OldSide::title() const
{
    return kind == Kind::Saved     ? qt(Text::tr("The files as saved"))
           : kind == Kind::File    ? fileName(name)
           : *this == lastCommit() ? qt(Text::tr("The last commit"))
                                   : qt(name);
}

OldRequest::OldRequest(OldSide chosen, Request open, std::string workspacePath)
    : side(std::move(chosen)), request(std::move(open)), workspace(std::move(workspacePath))
{
    request.sources.unsaved.clear();
    request.baseline.clear();
}

std::shared_ptr<const OldVersion> readOldVersion(const OldRequest& asked, std::shared_ptr<const OldVersion> kept,
                                                 std::shared_ptr<const Review> onDisk, const Job& job)
{
    const qint64 started = QDateTime::currentMSecsSinceEpoch();
    const auto old = std::make_shared<OldVersion>(OldVersion{asked});
    if (asked.side.kind == OldSide::Kind::Revision) {
        const Revision revision = findRevision(allFiles(withoutNewFiles(asked.request).sources), asked.side.name, job);
        old->commit = revision.commit;
        old->detail = dotted({qt(revision.commit).left(7), qt(revision.date).left(10), qt(revision.subject)});
    }
    const auto isUnchanged = [](const auto& file) { return stampOfFile(file.first) == file.second; };
    if (kept && kept->asked == asked && kept->commit == old->commit && std::ranges::all_of(kept->stamps, isUnchanged) &&
        (!onDisk || onDisk == kept->version.review))
        return kept;
    switch (asked.side.kind) {
    case OldSide::Kind::Saved:
        old->version = onDisk ? Version{.review = std::move(onDisk)}
                              : readOlderVersion({withoutNewFiles(asked.request)}, asked.request.sources, job);
        old->version.name = Text::tr("saved files").str();
        break;
    case OldSide::Kind::Revision:
        old->version = readOlderVersion({withoutNewFiles(asked.request), asked.workspace,
                                         [&asked](const Request& own) { return withFilesOf(own, asked.request); },
                                         asked.side.name},
                                        asked.request.sources, job);
        break;
    case OldSide::Kind::File: old->version = readOtherFile(asked, old->detail, job); break;
    }
    stampInputs(*old, started);
    return freedElsewhere<OldVersion>(old);
}

} // namespace ontogauge::ui
