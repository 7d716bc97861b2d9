#pragma once

#include "engine/authoring/edit/document.h"

#include <deque>
#include <mutex>

namespace ontogauge::validation {
struct Model;
}

namespace ontogauge::authoring {

/// Keeps the latest `Document` of each file, so that a large file is indexed only once. Thread-safe.
class DocumentCache {
public:
    /// The file as `sources` has it: unsaved, or else on disk. Throws InputError and Cancelled.
    [[nodiscard]] Document open(const Sources& sources, const std::string& path, const Surroundings& around);
    /// Takes a new version of a file. The outlines of the last few stay alive, for undo.
    void keep(const std::string& path, const Document& document);

private:
    struct File {
        std::mutex opening;
        std::optional<Document> onDisk;
        std::optional<FileStamp> stamp; ///< Of `onDisk`.
        std::deque<Document> edited;    ///< The latest first.
        std::deque<std::shared_ptr<const Document::Outline>> outlines;
    };

    [[nodiscard]] File& fileAt(const std::string& path);

    std::mutex m_listing;
    std::map<std::string, File> m_files;
};

/// A model, and the files that it was loaded from.
struct LoadedModel {
    Sources sources;
    std::shared_ptr<const Model> model;
};

/// The open files as they are now, with a model that may be some edits behind. The model tells which files are the
/// project's own and where a statement may be, and only the documents tell what a file holds.
class OpenFiles {
public:
    /// `sources` must outlive this object.
    OpenFiles(const Sources& sources, LoadedModel loaded, DocumentCache& documents, Surroundings around);

    [[nodiscard]] const Sources& sources() const { return m_sources; }
    [[nodiscard]] const Model& model() const { return *m_loaded.model; }
    [[nodiscard]] const Graph& graph() const { return *m_around.graph; }
    [[nodiscard]] const Surroundings& surroundings() const { return m_around; }
    [[nodiscard]] Document document(const std::string& path) const
    {
        return m_documents.open(m_sources, path, m_around);
    }

    /// The files whose text is not the one that the model has.
    [[nodiscard]] const std::vector<std::string>& edited() const { return m_edited; }
    [[nodiscard]] const std::string& pathOf(Place place) const;
    /// Whether the user gave the file, or it is a module of the same project.
    [[nodiscard]] bool isOwn(const std::string& path) const { return m_own.contains(path); }
    /// Each place where the model has a triple, one for each file.
    [[nodiscard]] std::vector<Place> placesOf(const Triple& triple) const;
    /// Whether the triple is the project's own statement at this place.
    [[nodiscard]] bool isOwn(const Triple& triple, Place place) const;

private:
    const Sources& m_sources;
    LoadedModel m_loaded;
    DocumentCache& m_documents;
    Surroundings m_around;
    std::vector<std::string> m_edited;
    std::set<std::string> m_own;
    std::multimap<TripleId, Place> m_repeats;
};

} // namespace ontogauge::authoring
