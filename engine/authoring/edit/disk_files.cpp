#include "engine/authoring/edit/disk_files.h"

#include "engine/authoring/edit/document.h"
#include "engine/base/atomic_save.h"
#include "engine/base/containers.h"
#include "engine/base/file_bytes.h"
#include "engine/base/joint_save.h"
#include "engine/base/text.h"

#include <QFileInfo>

#include <ostream>

namespace ontogauge::authoring {
namespace {

QFileInfo infoOf(const std::string& path)
{
    return QFileInfo(QString::fromStdString(path));
}

Bytes bytesOnDisk(const std::string& path)
{
    return infoOf(path).exists() ? std::make_shared<const std::string>(fileBytes(path, {})) : nullptr;
}

bool areEqual(const Bytes& a, const Bytes& b)
{
    return a == b || (a && b && *a == *b);
}

/// The superuser may write anything, but a file that nobody else may write is meant to be left alone.
bool mayWrite(const QFileInfo& info)
{
    return info.isWritable() && (info.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)) != 0;
}

} // namespace

std::string whyReadOnly(const std::string& path)
{
    const QFileInfo info = infoOf(path);
    if (path.starts_with(":/"))
        return Text::tr("%1 is an example that comes with Ontogauge, and cannot be changed.").with(nameOfFile(path));
    if (info.exists() && (!info.isFile() || !mayWrite(info)))
        return Text::tr("%1 is read-only.").with(nameOfFile(path));
    const QFileInfo folder(info.exists() ? info.canonicalPath() : info.absolutePath());
    if (!folder.isDir())
        return Text::tr("The folder of %1 does not exist.").with(nameOfFile(path));
    return mayWrite(folder) ? "" : Text::tr("The folder of %1 is read-only.").with(nameOfFile(path));
}

std::string asNamedIn(const Sources& sources, const std::string& path)
{
    for (const std::string& open : allFiles(sources))
        if (realPath(open) == realPath(path))
            return open;
    return path;
}

std::string freePath(const std::string& beside, const std::string& ending, const Sources& sources)
{
    const std::string name = nameOfFile(beside);
    const std::string stem = beside.substr(0, beside.size() - name.size()) + name.substr(0, name.find('.', 1));
    const std::size_t dot = ending.rfind('.');
    for (int number = 1;; ++number) {
        std::string path = stem + ending;
        if (number > 1)
            path.insert(stem.size() + dot, '-' + std::to_string(number));
        if (!infoOf(path).exists() && !contains(allFiles(sources), asNamedIn(sources, path)))
            return path;
    }
}

void DiskFiles::remember(const std::string& path)
{
    if (!m_files.contains(path))
        restore(path, bytesOnDisk(path));
}

void DiskFiles::take(const DiskFiles& other)
{
    for (const auto& [path, file] : other.m_files)
        m_files[path] = file;
}

std::map<std::string, Bytes> DiskFiles::allSeen() const
{
    std::map<std::string, Bytes> all;
    for (const auto& [path, file] : m_files)
        all[path] = file.seen;
    return all;
}

std::vector<std::string> DiskFiles::unsaved(const Sources& sources) const
{
    std::vector<std::string> paths;
    for (const auto& [path, bytes] : sources.unsaved)
        if (!areEqual(bytes, m_files.at(path).seen))
            paths.push_back(path);
    return paths;
}

bool DiskFiles::hasChanged(const std::string& path)
{
    const auto file = m_files.find(path);
    const std::optional<FileStamp> stamp = FileStamp::of(path);
    if (file == m_files.end() || (stamp && stamp == file->second.stamp))
        return false;
    try {
        if (!areEqual(bytesOnDisk(path), file->second.seen))
            return true;
    } catch (const InputError&) {
        return true;
    }
    file->second.stamp = stamp;
    return false;
}

void DiskFiles::save(const std::map<std::string, Bytes>& texts, std::span<const std::string> overwritten)
{
    std::vector<FileContent> files;
    for (const auto& [path, bytes] : texts) {
        remember(path);
        if (!contains(overwritten, path) && hasChanged(path))
            throw InputError(Diagnostic{
                .file = path, .message = Text::tr("%1 has changed on disk since it was read.").with(nameOfFile(path))});
        if (std::string why = whyReadOnly(path); !why.empty())
            throw InputError(Diagnostic{.file = path, .message = std::move(why)});
        files.push_back({path, *bytes});
    }
    saveTogether(files);
    for (const auto& [path, bytes] : texts)
        restore(path, bytes);
}

void saveBytes(const std::string& path, const std::string& bytes)
{
    if (std::string why = whyReadOnly(path); !why.empty())
        throw InputError(std::move(why));
    saveFile(path, [&](std::ostream& out) { out << bytes; });
}

} // namespace ontogauge::authoring
