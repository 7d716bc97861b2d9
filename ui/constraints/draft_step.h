#pragma once

#include "ui/constraints/constraint_editor.h"

#include <QUndoCommand>

namespace ontogauge::ui {

/// A row of the Constraints page, with its unapplied changes if it has any.
struct DraftRow {
    std::string key;
    std::optional<EditorState> state;

    bool operator==(const DraftRow&) const = default;
};

/// The undo command for a change to a draft that has already been made. Typing in one field merges into one step.
class DraftStep final : public QUndoCommand {
public:
    using Restore = std::function<void(const DraftRow& from, const DraftRow& to)>;

    /// With an `edit` of the files, this becomes part of that step, so that undoing *Apply* gives the draft back.
    DraftStep(const QString& name, DraftRow before, DraftRow after, Restore restore, QUndoCommand* edit = nullptr);

    void undo() override;
    void redo() override;
    [[nodiscard]] int id() const override;
    bool mergeWith(const QUndoCommand* command) override;

private:
    DraftRow m_before;
    DraftRow m_after;
    Restore m_restore;
    QString m_field;
    bool m_isUndone = false;
};

} // namespace ontogauge::ui
