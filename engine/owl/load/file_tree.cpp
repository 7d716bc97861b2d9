#include "engine/owl/load/file_tree.h"

#include "engine/base/file_bytes.h"

#include <QDirIterator>

#include <algorithm>
#include <utility>

namespace ontogauge::owl {
namespace {

thread_local const FileTree* scopedTree = nullptr;

} // namespace

FileTree::Kind FileTree::kindOf(const std::string& path) const
{
    const QFileInfo info(QString::fromStdString(path));
    return info.isFile() ? Kind::File : info.isDir() ? Kind::Folder : info.exists() ? Kind::Other : Kind::Missing;
}

std::int64_t FileTree::sizeOf(const std::string& file) const
{
    return QFileInfo(QString::fromStdString(file)).size();
}

std::string FileTree::canonical(const std::string& path) const
{
    const QFileInfo info(QString::fromStdString(path));
    const QString real = info.canonicalFilePath();
    return (real.isEmpty() ? QDir::cleanPath(info.absoluteFilePath()) : real).toStdString();
}

std::vector<std::string> FileTree::filesIn(const std::string& folder, Depth depth) const
{
    std::vector<std::string> paths;
    for (QDirIterator entries(QString::fromStdString(folder), QDir::Files | QDir::System,
                              depth == Depth::Top ? QDirIterator::NoIteratorFlags : QDirIterator::Subdirectories);
         entries.hasNext();)
        paths.push_back(QDir::cleanPath(entries.next()).toStdString());
    std::ranges::sort(paths);
    return paths;
}

std::string FileTree::bytesOf(const std::string& file, const Job& job) const
{
    return fileBytes(file, job);
}

std::string FileTree::contentId(const std::string& /*file*/) const
{
    return {};
}

const FileTree& currentFiles()
{
    static const FileTree disk;
    return scopedTree != nullptr ? *scopedTree : disk;
}

ScopedFileTree::ScopedFileTree(const FileTree& files) : m_outer(std::exchange(scopedTree, &files)) {}

ScopedFileTree::~ScopedFileTree()
{
    scopedTree = m_outer;
}

} // namespace ontogauge::owl
