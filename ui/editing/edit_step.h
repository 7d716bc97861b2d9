#pragma once

#include "engine/authoring/edit/editor.h"
#include "ui/layer.h"

#include <QUndoCommand>

namespace ontogauge::ui {

/// What one edit did. It keeps patches, not texts, and undoing them restores the files byte for byte.
struct EditRecord {
    /// Gives `workspace` the files, patterns and roles of one side, but keeps what the user has changed since.
    void shift(Workspace& workspace, bool undoes) const;
    /// Whether the edit changed nothing at all.
    [[nodiscard]] bool isEmpty() const;

    Workspace before; ///< With no unsaved text, like `after`.
    Workspace after;
    std::vector<FilePatch> patches;
    Renames renames;
};

/// The undo step of an edit that is made already.
class EditStep final : public QUndoCommand {
public:
    using Replay = std::function<void(const std::shared_ptr<const EditRecord>& record, bool undoes)>;

    EditStep(const QString& name, std::shared_ptr<const EditRecord> record, Replay replay);

    void undo() override;
    void redo() override;

private:
    std::shared_ptr<const EditRecord> m_record;
    Replay m_replay;
    bool m_isUndone = false;
};

} // namespace ontogauge::ui
