#include "engine/authoring/versions/revision_reader.h"

#include "engine/base/text.h"
#include "engine/owl/load/stand_ins.h"
#include "engine/validation/records/note_files.h"

#include <QDir>

namespace ontogauge::authoring {
namespace {

Diagnostic revisionWarning(const std::string& file, std::string message)
{
    return {.level = Diagnostic::Level::NotChecked, .file = file, .message = std::move(message)};
}

class RequestAdapter {
public:
    RequestAdapter(const RevisionFiles& files, Request request, UntrackedFiles untracked)
        : m_files(files), m_untracked(untracked), m_result{.request = std::move(request)}
    {
    }

    RevisionRequest adapt() &&
    {
        Sources& sources = m_result.request.sources;
        // Review notes are no part of the ontology, so it is no news that a revision lacks them.
        sources = withQueriesApart(withoutNoteFiles(sources));
        sources.unsaved.clear();
        for (const std::string& path : allFiles(sources))
            m_taken.insert(m_files.canonical(path));
        const std::vector<std::string> ontologies = sources.files;
        for (const auto list : fileLists)
            keepThoseThere(sources.*list, list == &Sources::files);
        keepThoseThere(sources.queryPaths, false);
        if (!sources.queryProfile.empty())
            sources.queryProfile = pathThen(sources.queryProfile, false);
        // A location that the user chose may be newer than the revision, whose own catalog then knows better.
        for (const auto locations : {&Sources::located, &Sources::contexts})
            std::erase_if(sources.*locations, [this](const auto& entry) { return !m_files.isFile(entry.second); });
        if (sources.files.empty() && !ontologies.empty())
            readAsEmpty(ontologies.front());
        return std::move(m_result);
    }

private:
    void keepThoseThere(std::vector<std::string>& paths, bool isOntology)
    {
        for (std::string& path : paths)
            path = pathThen(path, isOntology);
        std::erase(paths, std::string());
    }

    /// The path of the file at the revision. Empty if it was not there.
    std::string pathThen(const std::string& path, bool isOntology)
    {
        const Repository& repository = m_files.repository();
        const std::optional<std::string> name = repository.nameOf(m_files.canonical(path));
        if (!name || m_files.has(path))
            return path;
        if (m_files.isFolder(path)) {
            if (isOntology || std::ranges::any_of(m_files.filesIn(path, FileTree::Depth::Subfolders), isQueryPath))
                return path;
        } else {
            const bool isUntracked = m_files.isFile(path);
            if (isUntracked && repository.ignores(*name))
                return path;
            if (const auto former = repository.formerName(*name, m_files.commit());
                former && m_taken.insert(repository.root() + *former).second)
                return renamed(path, *former);
            if (isUntracked && (!isOntology || m_untracked == UntrackedFiles::AreShared))
                return path;
        }
        m_result.warnings.push_back(revisionWarning(path, Text::tr("That revision does not have this file.").str()));
        return {};
    }

    std::string renamed(const std::string& path, const std::string& formerName)
    {
        const std::string former = m_files.repository().root() + formerName;
        std::map<std::string, std::string>& standsFor = m_result.request.sources.standsFor;
        const std::string now = absolutePath(path);
        standsFor[former] = now;
        // If the whole folder has moved, so have the file's imports.
        if (const std::string folder = former.substr(0, former.rfind('/') + 1);
            !QFileInfo::exists(QString::fromStdString(folder)))
            standsFor[folder] = now.substr(0, now.rfind('/') + 1);
        m_result.renames.push_back(
            revisionWarning(path, Text::tr("In the repository, this file was then %1.").with(formerName)));
        return path.starts_with('/') ? former
                                     : QDir::current().relativeFilePath(QString::fromStdString(former)).toStdString();
    }

    /// The settings that name terms are dropped too, as there are no terms to find.
    void readAsEmpty(const std::string& path)
    {
        Request& request = m_result.request;
        request.sources.files = {path};
        request.sources.unsaved[path] = std::make_shared<const std::string>();
        request.sources.conventions.own.clear();
        request.sources.conventions.properties = {};
        request.classes.clear();
        m_result.isEmpty = true;
    }

    const RevisionFiles& m_files;
    UntrackedFiles m_untracked;
    RevisionRequest m_result;
    std::set<std::string> m_taken; ///< The canonical paths of the files that are read already.
};

} // namespace

RevisionRequest requestAt(const RevisionFiles& files, Request request, UntrackedFiles untracked)
{
    request.baseline.clear();
    return RequestAdapter(files, std::move(request), untracked).adapt();
}

std::shared_ptr<const Review> reviewAt(const RevisionFiles& files, const RevisionRequest& wanted, const Job& job)
{
    const ScopedFileTree atRevision(files);
    const ScopedStandIns standIns(wanted.request.sources);
    auto review = std::make_shared<Review>(*reviewOrThrow(wanted.request, job));
    Diagnostics warnings = wanted.warnings;
    for (const std::string& path : review->inputs())
        if (!path.starts_with(":/") && !isNoteFile(path) && !wanted.request.sources.unsaved.contains(path) &&
            files.isFile(path) && !files.has(path))
            warnings.push_back(revisionWarning(
                path, Text::tr("Git does not have this file at that revision, so it is read as it is now.").str()));
    sortUnique(warnings);
    // Of an empty version, there is nothing else to say.
    if (wanted.isEmpty)
        review->diagnostics.clear();
    append(review->readWarnings, warnings);
    append(review->diagnostics, warnings);
    sortUnique(review->diagnostics);
    return review;
}

} // namespace ontogauge::authoring
