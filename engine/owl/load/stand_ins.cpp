#include "engine/owl/load/stand_ins.h"

#include "engine/base/file_bytes.h"
#include "engine/owl/load/file_tree.h"

#include <QDir>

#include <ranges>

namespace ontogauge::owl {
namespace {

thread_local const Sources* scopedStandIns = nullptr;

} // namespace

std::string absolutePath(const std::string& path)
{
    return QDir::cleanPath(QDir().absoluteFilePath(QString::fromStdString(path))).toStdString();
}

std::string pathStoodFor(const Sources& sources, const std::string& path)
{
    if (sources.standsFor.empty() || path.starts_with(":/"))
        return path;
    // An import is known by its canonical folder, while the user may have named that folder through a link.
    for (const std::string& name : {absolutePath(path), realPath(path)})
        for (const auto& [from, to] : sources.standsFor | std::views::reverse)
            if (from.ends_with('/') ? name.starts_with(from) : name == from)
                return to + name.substr(from.size());
    return path;
}

std::string pathMeantBy(const Sources& sources, const std::string& referrer, const std::string& target)
{
    const auto folderOf = [](const std::string& file) {
        return QFileInfo(QString::fromStdString(absolutePath(file))).dir();
    };
    const std::string stoodFor = pathStoodFor(sources, referrer);
    if (target.empty() || stoodFor == referrer)
        return target;
    const QString relative = folderOf(stoodFor).relativeFilePath(QString::fromStdString(target));
    const std::string own = QDir::cleanPath(folderOf(referrer).filePath(relative)).toStdString();
    // An IRI that leads out of the folder may well have been written in full.
    return relative.startsWith("../") && !currentFiles().isFile(own) ? target : own;
}

std::string baseIriOf(const std::string& file)
{
    return fileUrl(scopedStandIns != nullptr ? pathStoodFor(*scopedStandIns, file) : file);
}

ScopedStandIns::ScopedStandIns(const Sources& sources) : m_outer(std::exchange(scopedStandIns, &sources)) {}

ScopedStandIns::~ScopedStandIns()
{
    scopedStandIns = m_outer;
}

} // namespace ontogauge::owl
