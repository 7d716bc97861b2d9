#include "engine/authoring/edit/open_files.h"

#include "engine/validation/constraints/model.h"
#include "engine/validation/packs/own_terms.h"

namespace ontogauge::authoring {

DocumentCache::File& DocumentCache::fileAt(const std::string& path)
{
    const std::scoped_lock lock(m_listing);
    return m_files[path];
}

Document DocumentCache::open(const Sources& sources, const std::string& path, const Surroundings& around)
{
    File& file = fileAt(path);
    std::unique_lock lock(file.opening);
    if (const auto unsaved = sources.unsaved.find(path); unsaved != sources.unsaved.end()) {
        if (file.onDisk && file.onDisk->bytes() == unsaved->second)
            return *file.onDisk;
        if (const auto known = std::ranges::find(file.edited, unsaved->second, &Document::bytes);
            known != file.edited.end())
            return *known;
        Document document(path, unsaved->second, around);
        lock.unlock();
        keep(path, document);
        return document;
    }
    const std::optional<FileStamp> stamp = FileStamp::of(path);
    if (!file.onDisk || !stamp || stamp != file.stamp) {
        std::string bytes = bytesOf(sources, path);
        if (!file.onDisk || bytes != *file.onDisk->bytes())
            file.onDisk = Document(path, std::make_shared<const std::string>(std::move(bytes)), around);
        file.stamp = stamp;
    }
    return *file.onDisk;
}

void DocumentCache::keep(const std::string& path, const Document& document)
{
    // A preview makes a version that may never be used, so the one before it stays too.
    constexpr std::size_t mostTexts = 3;
    constexpr std::size_t mostOutlines = 24;
    File& file = fileAt(path);
    const std::scoped_lock lock(file.opening);
    std::erase_if(file.edited, [&](const Document& old) { return old.bytes() == document.bytes(); });
    file.edited.push_front(document);
    if (file.edited.size() > mostTexts)
        file.edited.pop_back();
    file.outlines.push_front(document.outline());
    if (file.outlines.size() > mostOutlines)
        file.outlines.pop_back();
}

OpenFiles::OpenFiles(const Sources& sources, LoadedModel loaded, DocumentCache& documents, Surroundings around)
    : m_sources(sources), m_loaded(std::move(loaded)), m_documents(documents), m_around(std::move(around))
{
    m_around.graph = &model().graph();
    const std::span<const SourceFile> files = graph().files();
    for (const std::string& path : allFiles(sources)) {
        m_own.insert(path);
        if (std::ranges::find(files, path, &SourceFile::path) == files.end() && !sources.unsaved.contains(path) &&
            !contains(allFiles(m_loaded.sources), path))
            m_edited.push_back(path);
    }
    for (std::size_t file = 0; file < files.size(); ++file)
        if (model().own->isOwnFile(file) && !files[file].isStore)
            m_own.insert(files[file].path);
    for (const auto& [path, bytes] : sources.unsaved) {
        // An undo may have closed a file and left its text.
        if (!m_own.contains(path) && std::ranges::find(files, path, &SourceFile::path) == files.end())
            continue;
        if (const auto read = m_loaded.sources.unsaved.find(path);
            read == m_loaded.sources.unsaved.end() || read->second != bytes)
            m_edited.push_back(path);
    }
    for (const Triple& repeat : graph().repeats())
        m_repeats.emplace(graph().find(repeat.subject, repeat.predicate, repeat.object), repeat.place);
}

const std::string& OpenFiles::pathOf(Place place) const
{
    return graph().files()[graph().fileOf(place)].path;
}

std::vector<Place> OpenFiles::placesOf(const Triple& triple) const
{
    std::vector<Place> places{triple.place};
    for (auto [repeat, end] = m_repeats.equal_range(graph().idOf(triple)); repeat != end; ++repeat)
        places.push_back(repeat->second);
    std::erase(places, 0);
    return places;
}

bool OpenFiles::isOwn(const Triple& triple, Place place) const
{
    return isOwn(pathOf(place)) || model().own->placeOf(triple) == place;
}

} // namespace ontogauge::authoring
