#include "engine/owl/load/file_finder.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/load/context_files.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/folder_search.h"
#include "engine/owl/load/linked_files.h"
#include "engine/owl/load/stand_ins.h"

#include <QDir>

namespace ontogauge::owl {
namespace {

/// The name to record for a file found for `referrer`: relative to the current folder if the referrer's path is
/// relative.
std::string nameFor(const QString& path, const Referrer& referrer)
{
    const bool relative = QDir::isRelativePath(QString::fromStdString(referrer.path));
    return (relative ? QDir::current().relativeFilePath(path) : QDir::cleanPath(path)).toStdString();
}

/// The folder that a file really is in, after any symbolic link. Empty if it is no file.
QString realFolderOf(const std::string& file)
{
    return currentFiles().isFile(file) ? QFileInfo(QString::fromStdString(realPath(file))).path() : QString();
}

/// The path of the file that a `file:` IRI in `referrer` means. Empty for any other IRI.
QString localFileOf(const Sources& sources, const Referrer& referrer, const std::string& iri)
{
    const std::string written = QUrl(QString::fromStdString(iri)).toLocalFile().toStdString();
    return QString::fromStdString(pathMeantBy(sources, referrer.path, written));
}

} // namespace

FileSearch FileFinder::findImport(const Referrer& importer, const Header::ImportDeclaration& wanted,
                                  const FilesRead& read)
{
    const FileReference reference{FileReference::Kind::Import, wanted.iri};
    FileSearch search;
    byUser(reference, search);
    if (search.path.empty())
        byCatalog(importer, reference, search);
    if (search.path.empty())
        search.path = read.ontology(wanted.iri);
    if (search.path.empty())
        byOntologyIri(importer, wanted, read, search);
    return search;
}

FileSearch FileFinder::findContext(const Referrer& referrer, const std::string& url)
{
    const FileReference reference{FileReference::Kind::Context, url};
    FileSearch search;
    byUser(reference, search);
    if (search.path.empty())
        byCatalog(referrer, reference, search);
    if (search.path.empty())
        byFileName(referrer, url, search);
    return search;
}

std::vector<std::string> FileFinder::catalogs() const
{
    std::vector<std::string> paths;
    for (const auto& entry : m_catalogs)
        append(paths, entry.second.files());
    return paths;
}

/// The folders along the chain of importers, from the input file down to `referrer`, and then those of the other input
/// files.
std::vector<QString> FileFinder::foldersFor(const Referrer& referrer) const
{
    std::vector<std::string> paths;
    for (const Referrer* file = &referrer; file != nullptr; file = file->importer)
        paths.insert(paths.begin(), file->path);
    append(paths, m_sources.files);
    append(paths, m_sources.integrityFiles);
    std::vector<QString> folders;
    for (const std::string& path : paths) {
        if (path.starts_with(":/") || path.starts_with("/dev/") || !currentFiles().isFile(path))
            continue;
        const std::string named = QFileInfo(QString::fromStdString(path)).path().toStdString();
        for (const QString& folder : {QString::fromStdString(realPath(named)), realFolderOf(path)})
            if (!contains(folders, folder))
                folders.push_back(folder);
    }
    return folders;
}

void FileFinder::byUser(const FileReference& wanted, FileSearch& search) const
{
    const auto& locations = m_sources.*locationsOf(wanted.kind);
    const auto take = [&](const std::string& path) {
        if (m_sources.unsaved.contains(path) || currentFiles().kindOf(path) != FileTree::Kind::Missing)
            search.path = path;
        else
            search.hints.push_back(Text::tr("It was located at %1, which does not exist.").with(path));
    };
    const auto exact = locations.find(wanted.iri);
    if (exact != locations.end())
        take(exact->second);
    const auto essence = wanted.kind == FileReference::Kind::Context ? bareContextUrl : bareIri;
    for (const auto& [iri, path] : locations)
        if (search.path.empty() && iri != wanted.iri && essence(iri) == essence(wanted.iri))
            take(path);
}

void FileFinder::byCatalog(const Referrer& referrer, const FileReference& wanted, FileSearch& search)
{
    for (const QString& folder : foldersFor(referrer)) {
        const QString path = QDir(folder).filePath(Catalog::fileName);
        if (!isImportable(path))
            continue;
        const Catalog& catalog = m_catalogs.try_emplace(path, nameFor(path, referrer), m_warnings).first->second;
        const QUrl target = catalog.find(wanted.iri);
        if (target.isEmpty())
            continue;
        const QString file = target.toLocalFile();
        const auto hint = [&](const Text& text, const std::string& place) {
            search.hints.push_back(text.with(catalog.files().front(), place));
        };
        if (!target.isLocalFile()) {
            hint(Text::tr("The catalog %1 puts it at %2, and nothing is fetched."), target.toString().toStdString());
        } else if (!isImportable(file)) {
            hint(Text::tr("The catalog %1 puts it at %2, which is missing or empty."), nameFor(file, referrer));
        } else if (wanted.kind == FileReference::Kind::Context && !mayHoldContext(file, m_job)) {
            // A vocabulary such as schema.org has one URL for its ontology and for its context.
            hint(Text::tr("The catalog %1 puts it at %2, which is not a JSON-LD context."), nameFor(file, referrer));
        } else {
            search.path = nameFor(file, referrer);
            return;
        }
    }
}

void FileFinder::byOntologyIri(const Referrer& importer, const Header::ImportDeclaration& wanted, const FilesRead& read,
                               FileSearch& search)
{
    const QString own = realFolderOf(importer.path);
    const QString suffix = QFileInfo(QString::fromStdString(importer.path)).suffix();
    const QString local = localFileOf(m_sources, importer, wanted.iri);
    if (isImportable(local)) {
        search.path = nameFor(local, importer);
        return;
    }
    const auto readCandidate = [&](const std::string& path, std::string_view bytes, GraphBuilder& graph) {
        Diagnostics ignored;
        readLinked({path, &importer}, bytes, *this, nullptr, graph, ignored, {}, {m_job.stop});
    };
    std::vector<QString> folders = foldersFor(importer);
    std::ranges::stable_partition(folders, [&](const QString& folder) { return folder == own; });
    // Some projects keep each module in a folder of its own, named as the last part of its IRI.
    const std::string_view module = localName(bareIri(wanted.iri));
    if (const std::string sibling = own.toStdString().append("/../").append(module);
        !own.isEmpty() && !module.starts_with('.') && currentFiles().isFolder(sibling))
        if (const QString real = QString::fromStdString(realPath(sibling)); !contains(folders, real))
            folders.push_back(real);
    for (const QString& folder : folders) {
        // A `file:` IRI gives the path on the machine where the ontology was saved, so try its file name in this
        // folder.
        if (const QString moved = QDir(folder).filePath(QFileInfo(local).fileName()); isImportable(moved)) {
            search.path = nameFor(moved, importer);
            return;
        }
        const FolderFinds found = searchFolder(m_sources, folder, wanted.iri, suffix, read.has, readCandidate, m_job);
        for (const QString& path : found.unread)
            search.hints.push_back(
                Text::tr("%1 may be it, but cannot be read: open it alone to see why.").with(nameFor(path, importer)));
        if (found.files.empty())
            continue;
        // Files that differ in the extension alone are taken for one ontology in several syntaxes.
        std::vector<std::string> rivals;
        for (const QString& path : found.files)
            if (QFileInfo(path).completeBaseName() != QFileInfo(found.files.front()).completeBaseName())
                rivals.push_back(QFileInfo(path).fileName().toStdString());
        search.path = nameFor(found.files.front(), importer);
        if (!rivals.empty())
            m_warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .file = importer.path,
                 .line = wanted.line,
                 .message = Text::tr("The import <%1> is read from %2, but could also be %3. To choose, give that "
                                     "file as well.")
                                .with(wanted.iri, search.path, listed(rivals))});
        return;
    }
}

/// A context does not say what its URL is, so only the name of a file can show that it is the right one.
void FileFinder::byFileName(const Referrer& referrer, const std::string& url, FileSearch& search)
{
    if (const QString local = localFileOf(m_sources, referrer, url); isImportable(local)) {
        search.path = nameFor(local, referrer);
        return;
    }
    std::vector<QString> folders = foldersFor(referrer);
    const QString own = realFolderOf(referrer.path);
    std::ranges::stable_partition(folders, [&](const QString& folder) { return folder == own; });
    for (const QString& name : contextFileNames(url)) {
        for (const QString& folder : folders) {
            const QString path = QDir(folder).filePath(name);
            if (!isImportable(path) || realPath(path.toStdString()) == realPath(referrer.path) ||
                !mayHoldContext(path, m_job))
                continue;
            const std::string& user = m_contextsByName.try_emplace(path, url).first->second;
            if (bareContextUrl(user) == bareContextUrl(url)) {
                search.path = nameFor(path, referrer);
                return;
            }
            search.hints.push_back(Text::tr("%1 has a fitting name, but it is taken for the context <%2>.")
                                       .with(nameFor(path, referrer), user));
        }
    }
}

} // namespace ontogauge::owl
