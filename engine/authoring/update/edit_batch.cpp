#include "engine/authoring/update/edit_batch.h"

#include "engine/authoring/edit/change_plan.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::authoring {

bool EditBatch::make(std::shared_ptr<const Model> model, const Change& change, std::span<const Prefix> prefixes,
                     const Job& job)
{
    const Sources before = m_sources;
    const OpenFiles files(before, {before, std::move(model)}, m_documents, {nullptr, &change, job});
    for (auto& [path, edit] : planChange(files, change, "")) {
        const Document document = files.document(path);
        append(edit.prefixes, prefixes);
        try {
            const Document::Revision next = document.edited(edit, files.surroundings());
            if (next.patch.empty())
                continue;
            m_originals.try_emplace(path, document.bytes());
            m_sources.unsaved[path] = next.document.bytes();
            m_documents.keep(path, next.document);
        } catch (const Inexpressible& error) {
            throw Unwritable(path, error.errors().front().message, true);
        }
    }
    return m_sources != before;
}

std::vector<FileEdit> EditBatch::edits() const
{
    std::vector<FileEdit> edits;
    for (const auto& [path, original] : m_originals)
        if (const Bytes& now = m_sources.unsaved.at(path); *now != *original)
            edits.push_back({path, original, now});
    return edits;
}

} // namespace ontogauge::authoring
