#include "engine/authoring/update/update.h"

#include "engine/authoring/edit/editor.h"
#include "engine/authoring/update/operation_change.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

UpdateResult runUpdate(const Source& update, const Sources& sources, const query::Limits& limits, Diagnostics& warnings,
                       const Job& job)
{
    LoadedModel loaded{sources, loadModel(sources, warnings, job)};
    const std::span<const Prefix> prefixes = loaded.model->graph().prefixes();
    const std::vector<query::UpdateOperation> operations = query::parseUpdate(
        update.text,
        {.file = update.name, .base = fileUrl(update.name), .prefixes = {prefixes.begin(), prefixes.end()}}, warnings);

    UpdateResult result;
    Editor editor;
    editor.setJob(job);
    Workspace workspace{{.sources = sources}};
    for (const query::UpdateOperation& operation : operations) {
        if (Diagnostics again; loaded.sources != workspace.request.sources)
            loaded = {workspace.request.sources, loadModel(workspace.request.sources, again, job, loaded.model.get())};
        const OperationChange made = changeFor(operation, loaded, limits, job);
        result.operations.push_back(made.counts);
        for (const auto& [path, count] : made.borrowed)
            warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .file = update.name,
                 .line = operation.position.line,
                 .column = operation.position.column,
                 .message = Text::tr("%Ln {match is|matches are} only in %1, which is borrowed and so is "
                                     "left as it is.",
                                     nullptr, static_cast<std::ptrdiff_t>(count))
                                .with(path)});
        if (made.change.isEmpty())
            continue;
        editor.setModel(loaded);
        workspace = editor.change(workspace, made.change).workspace;
    }
    result.edits = netFileEdits(editor, sources, workspace.request.sources);
    return result;
}

std::vector<FileEdit> netFileEdits(const Editor& editor, const Sources& before, const Sources& after)
{
    std::vector<FileEdit> edits;
    for (const auto& [path, bytes] : after.unsaved) {
        const Bytes old = before.unsaved.contains(path) ? before.unsaved.at(path) : editor.bytesOnDisk(path);
        if (!old || *old != *bytes)
            edits.push_back({path, old ? old : std::make_shared<const std::string>(), bytes});
    }
    return edits;
}

} // namespace ontogauge::authoring
