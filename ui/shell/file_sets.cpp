#include "ui/shell/file_sets.h"

#include "engine/authoring/edit/disk_files.h"
#include "ui/common/strings.h"

#include <QFileInfo>
#include <QSettings>

namespace ontogauge::ui {
namespace {

constexpr std::size_t mostRecent = 6;

} // namespace

std::vector<FileSet> examples()
{
    return {{qt(Text::tr("A museum collection")),
             qt(Text::tr("Works, artists and loans, with constraints of every kind and gaps to find.")),
             {.files = {":/examples/museum.ttl", ":/examples/museum-constraints.ttl"}}},
            {qt(Text::tr("An ontology of bicycles")),
             qt(Text::tr("Classes and properties with no data: review its definitions and its logic.")),
             {.files = {":/examples/bicycles.ttl"}}},
            {qt(Text::tr("A family")),
             qt(Text::tr("Two people and one constraint: what is stated, and what is only implied.")),
             {.files = {":/examples/family.ttl"}}}};
}

std::vector<FileSet> recentFileSets(QSettings& settings)
{
    std::vector<FileSet> sets;
    const int count = settings.beginReadArray("recent");
    for (int i = 0; i < count; ++i) {
        settings.setArrayIndex(i);
        const auto list = [&](const char* key) { return toStd(settings.value(key).toStringList()); };
        const Sources sources{.files = list("files"),
                              .integrityFiles = list("integrityFiles"),
                              .patterns = list("patterns"),
                              .shapeFiles = list("shapeFiles")};
        const std::vector<std::string> files = allFiles(sources);
        if (const auto onDisk = std::ranges::find_if_not(files, isEmbedded); onDisk != files.end())
            sets.push_back({titleOf(sources), QFileInfo(qt(*onDisk)).absolutePath(), sources});
    }
    settings.endArray();
    return sets;
}

void rememberFileSet(QSettings& settings, const Sources& sources)
{
    if (std::ranges::all_of(allFiles(sources), isEmbedded))
        return;
    Sources latest{.files = sources.files,
                   .integrityFiles = sources.integrityFiles,
                   .patterns = sources.patterns,
                   .shapeFiles = sources.shapeFiles};
    for (const auto list : fileLists)
        for (std::string& file : latest.*list)
            file = QFileInfo(qt(file)).absoluteFilePath().toStdString();
    const std::vector<FileSet> recent = recentFileSets(settings);
    // Skip the write if nothing changes, since it waits for the disk.
    if (!recent.empty() && recent.front().sources == latest)
        return;
    std::vector<Sources> kept{latest};
    for (const FileSet& set : recent)
        if (kept.size() < mostRecent && allFiles(set.sources).front() != allFiles(latest).front())
            kept.push_back(set.sources);
    settings.beginWriteArray("recent", static_cast<int>(kept.size()));
    for (int i = 0; i < std::ssize(kept); ++i) {
        settings.setArrayIndex(i);
        settings.setValue("files", qt(kept[i].files));
        settings.setValue("integrityFiles", qt(kept[i].integrityFiles));
        settings.setValue("shapeFiles", qt(kept[i].shapeFiles));
        settings.setValue("patterns", qt(kept[i].patterns));
    }
    settings.endArray();
}

QString titleOf(const Sources& sources)
{
    constexpr std::size_t mostNames = 3;
    std::vector<std::string> names;
    for (const std::string& file : allFiles(sources))
        names.push_back(fileName(file).toStdString());
    return qt(listed(names, mostNames));
}

} // namespace ontogauge::ui
