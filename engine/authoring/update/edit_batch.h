#pragma once

#include "engine/authoring/edit/file_edits.h"
#include "engine/authoring/edit/open_files.h"

namespace ontogauge::authoring {

/// Makes one change after another in memory, for a command that saves them together at its end. Unlike `Editor`, it
/// needs no valid constraints and no writable files.
class EditBatch {
public:
    explicit EditBatch(Sources sources) : m_sources(std::move(sources)) {}

    /// With the changes so far.
    [[nodiscard]] const Sources& sources() const { return m_sources; }
    /// `model` must be loaded from `sources()`. `prefixes` may be declared, as well as those of the files. Returns
    /// whether any text changed. Throws InputError, which is Unwritable if the syntax of a file is to blame.
    bool make(std::shared_ptr<const Model> model, const Change& change, std::span<const Prefix> prefixes,
              const Job& job);
    /// The files that now differ from what they were at the start.
    [[nodiscard]] std::vector<FileEdit> edits() const;

private:
    Sources m_sources;
    DocumentCache m_documents;
    std::map<std::string, Bytes> m_originals;
};

} // namespace ontogauge::authoring
