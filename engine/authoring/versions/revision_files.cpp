#include "engine/authoring/versions/revision_files.h"

#include "engine/base/containers.h"
#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QDateTime>
#include <QDir>

#include <filesystem>
#include <ranges>

namespace ontogauge::authoring {
namespace {

/// Qt's resources, and the pipes that a shell names, are the same at every revision.
bool isBeyondGit(const std::string& path)
{
    return path.empty() || path.starts_with(":/") || path.starts_with("/dev/fd/") || path == "/dev/stdin" ||
           path.starts_with("/proc/");
}

std::string linkTargetOnDisk(const std::string& path)
{
    std::error_code ignored;
    return std::filesystem::read_symlink(path, ignored).string();
}

} // namespace

RevisionFiles::RevisionFiles(const Repository& repository, std::string commit)
    : m_repository(repository), m_commit(std::move(commit))
{
    m_stores.try_emplace(repository.root(), repository);
}

bool RevisionFiles::isTracked(const std::string& path) const
{
    const std::optional<std::string> name = m_repository.nameOf(path);
    if (!name)
        return false;
    if (!m_tracked) {
        const std::vector<std::string> names = splitOutput(m_repository.ask({"ls-files", "-z"}), '\0');
        m_tracked.emplace(names.begin(), names.end());
    }
    // The index has a submodule as one name, which covers all that is in it.
    for (std::size_t end = name->find('/'); end != std::string::npos; end = name->find('/', end + 1))
        if (const std::string folder = name->substr(0, end); m_tracked->contains(folder))
            return !m_staleSubmodules.contains(folder);
    return m_tracked->contains(*name);
}

std::set<std::string> RevisionFiles::untrackedNamesIn(const std::string& folder) const
{
    std::set<std::string> names;
    for (const QFileInfo& entry :
         QDir(QString::fromStdString(folder)).entryInfoList(QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot))
        if (std::string name = entry.fileName().toStdString(); entry.isDir() || !isTracked(folder + name))
            names.insert(std::move(name));
    return names;
}

std::string RevisionFiles::stateOf(const std::string& path) const
{
    if (path.ends_with('/'))
        return joined(untrackedNamesIn(path), "/", std::identity());
    const QFileInfo info(QString::fromStdString(path));
    if (!info.isSymLink() && info.isDir())
        return "folder";
    if ((!info.isSymLink() && !info.exists()) || isTracked(path))
        return {};
    if (info.isSymLink())
        return "link " + linkTargetOnDisk(path);
    std::error_code ignored;
    return std::to_string(info.size()) + ' ' +
           std::to_string(std::filesystem::last_write_time(path, ignored).time_since_epoch().count()) + ' ' +
           std::to_string(info.metadataChangeTime().toMSecsSinceEpoch());
}

RevisionFiles::Item RevisionFiles::onDisk(const std::string& path) const
{
    if (m_states.try_emplace(path, stateOf(path)).first->second.empty())
        return {.path = path, .isAddedSince = FileTree::kindOf(path) != Kind::Missing};
    return {.path = path, .kind = FileTree::kindOf(path), .linkTarget = linkTargetOnDisk(path)};
}

RevisionFiles::Item RevisionFiles::submoduleAt(const std::string& path, const std::string& commit) const
{
    // A store belongs to the thread that makes it, and this object's thread will destroy it.
    if (QFileInfo::exists(QString::fromStdString(path + "/.git")) && std::this_thread::get_id() == m_thread) {
        const FileTree disk;
        const ScopedFileTree asItIs(disk);
        GitObjects& store =
            m_stores.try_emplace(path + '/', Repository::holding(path, m_repository.job())).first->second;
        if (store.entriesOf(commit) != nullptr)
            return {.path = path, .kind = Kind::Folder, .store = &store, .id = commit};
    }
    m_lacksContent = true;
    m_staleSubmodules.insert(m_repository.nameOf(path).value_or(""));
    return onDisk(path);
}

RevisionFiles::Item RevisionFiles::childOf(const Item& folder, const std::string& name) const
{
    const std::string path = folder.path + '/' + name;
    if (const auto known = m_items.find(path); known != m_items.end())
        return known->second;
    const auto look = [&]() -> Item {
        if (path + '/' == m_repository.root())
            return {.path = path, .kind = Kind::Folder, .store = &m_stores.at(m_repository.root()), .id = m_commit};
        if (folder.store == nullptr)
            return onDisk(path);
        const GitObjects::Entries* const entries = folder.store->entriesOf(folder.id);
        if (entries == nullptr)
            throw InputError(Text::tr("git cannot read the repository: %1").with("missing tree " + folder.id));
        const auto found = entries->find(name);
        if (found == entries->end())
            return onDisk(path);
        const auto& [kind, id] = found->second;
        using enum GitObjects::Entry::Kind;
        if (kind == Submodule)
            return submoduleAt(path, id);
        return {.path = path,
                .kind = kind == Folder ? Kind::Folder : Kind::File,
                .store = folder.store,
                .id = id,
                .linkTarget = kind == Link ? folder.store->contentOf(id, path) : ""};
    };
    return m_items.emplace(path, look()).first->second;
}

RevisionFiles::Item RevisionFiles::itemAt(const std::string& path) const
{
    constexpr int mostLinks = 40;
    if (isBeyondGit(path))
        return {.path = FileTree::canonical(path), .kind = FileTree::kindOf(path)};
    const std::string whole = path.starts_with('/') ? path : QDir::currentPath().toStdString() + '/' + path;
    std::vector<std::string> ahead = splitOutput(whole, '/');
    std::ranges::reverse(ahead);
    std::vector<Item> behind{Item{.kind = Kind::Folder}};
    if (m_repository.root() == "/")
        behind.front() = {.kind = Kind::Folder, .store = &m_stores.at("/"), .id = m_commit};
    for (int links = 0; !ahead.empty();) {
        const std::string name = std::move(ahead.back());
        ahead.pop_back();
        if (name == ".." && behind.size() > 1)
            behind.pop_back();
        if (name.empty() || name == "." || name == "..")
            continue;
        Item item = behind.back().kind == Kind::Folder
                        ? childOf(behind.back(), name)
                        : Item{.path = behind.back().path + '/' + name, .isAddedSince = true};
        if (item.linkTarget.empty()) {
            behind.push_back(std::move(item));
            continue;
        }
        if (++links > mostLinks)
            return {.path = item.path, .isAddedSince = true};
        if (item.linkTarget.starts_with('/'))
            behind.resize(1);
        append(ahead, splitOutput(item.linkTarget, '/') | std::views::reverse);
    }
    if (behind.size() == 1)
        behind.back().path = "/";
    return behind.back();
}

FileTree::Kind RevisionFiles::kindOf(const std::string& path) const
{
    const std::scoped_lock lock(m_mutex);
    return itemAt(path).kind;
}

std::int64_t RevisionFiles::sizeOf(const std::string& file) const
{
    const std::scoped_lock lock(m_mutex);
    const Item item = itemAt(file);
    if (item.kind != Kind::File)
        return 0;
    // A file whose content the clone lacks is not to be taken for an empty one: reading it says what is wrong.
    return item.store != nullptr ? item.store->sizeOf(item.id).value_or(1) : FileTree::sizeOf(item.path);
}

std::string RevisionFiles::canonical(const std::string& path) const
{
    const std::scoped_lock lock(m_mutex);
    return itemAt(path).path;
}

std::vector<std::string> RevisionFiles::filesIn(const std::string& folder, Depth depth) const
{
    const std::scoped_lock lock(m_mutex);
    const Item item = itemAt(folder);
    if (item.kind != Kind::Folder)
        return {};
    const std::string listed = item.path + '/';
    m_states.try_emplace(listed, stateOf(listed));
    std::set<std::string> names = untrackedNamesIn(listed);
    if (const GitObjects::Entries* const entries = item.store != nullptr ? item.store->entriesOf(item.id) : nullptr)
        for (const auto& entry : *entries)
            names.insert(entry.first);
    std::vector<std::string> paths;
    for (const std::string& name : names) {
        m_repository.job().poll();
        if (name.starts_with('.') || name.find('/') != std::string::npos)
            continue;
        const std::string path =
            QDir::cleanPath(QString::fromStdString(std::string(folder).append("/").append(name))).toStdString();
        const Item child = childOf(item, name);
        if (child.linkTarget.empty() ? child.kind == Kind::File : !isFolder(path))
            paths.push_back(path);
        else if (child.linkTarget.empty() && depth == Depth::Subfolders)
            append(paths, filesIn(path, depth));
    }
    std::ranges::sort(paths);
    return paths;
}

std::string RevisionFiles::bytesOf(const std::string& file, const Job& job) const
{
    const std::scoped_lock lock(m_mutex);
    if (isOnDisk(file))
        return FileTree::bytesOf(file, job);
    const Item item = itemAt(file);
    if (item.kind != Kind::File)
        throw InputError(Diagnostic{.file = file, .message = Text::tr("That revision does not have this file.").str()});
    if (item.store == nullptr)
        return FileTree::bytesOf(item.path, job);
    try {
        return item.store->contentOf(item.id, file);
    } catch (const InputError&) {
        m_lacksContent = true;
        throw;
    }
}

std::string RevisionFiles::contentId(const std::string& file) const
{
    const std::scoped_lock lock(m_mutex);
    const Item item = itemAt(file);
    if (item.store != nullptr)
        return item.id;
    if (item.isAddedSince)
        return "none";
    // A link of the commit may lead to another untracked file than the link on the disk does.
    return item.kind != Kind::File || item.path == FileTree::canonical(file) ? "" : item.path + stateOf(item.path);
}

bool RevisionFiles::has(const std::string& file) const
{
    const std::scoped_lock lock(m_mutex);
    const Item item = itemAt(file);
    return item.store != nullptr && item.kind == Kind::File;
}

bool RevisionFiles::isUnchanged(const std::string& file) const
{
    const std::scoped_lock lock(m_mutex);
    const Item item = itemAt(file);
    return has(file) && FileTree::kindOf(file) == Kind::File &&
           item.store->isContentOf(item.id, FileTree::bytesOf(file, m_repository.job()));
}

std::optional<RevisionFiles::DiskStates> RevisionFiles::diskStates() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lacksContent ? std::nullopt : std::optional(m_states);
}

bool RevisionFiles::holds(const DiskStates& states) const
{
    const std::scoped_lock lock(m_mutex);
    return std::ranges::all_of(states, [this](const auto& entry) { return stateOf(entry.first) == entry.second; });
}

} // namespace ontogauge::authoring
