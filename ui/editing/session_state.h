#pragma once

#include <QUndoStack>

#include "engine/authoring/edit/editor.h"
#include "ui/editing/constraint_ids.h"
#include "ui/editing/edit_session.h"

// What an EditSession shares with its undo steps.

namespace ontogauge::ui {

struct EditSession::State {
    Workspace workspace;
    DiskFiles disk;
    Editor editor{disk};
    std::shared_ptr<const Review> review;
    ConstraintIds ids;
    QUndoStack stack;
    QUndoStack draftStack;
};

/// Whether both have the same files, patterns and unsaved texts. Unlike `==`, it compares those texts by content.
[[nodiscard]] inline bool haveSameContent(const Sources& a, const Sources& b)
{
    const auto same = [](const auto& x, const auto& y) { return x.first == y.first && *x.second == *y.second; };
    return a.files == b.files && a.integrityFiles == b.integrityFiles && a.shapeFiles == b.shapeFiles &&
           a.patterns == b.patterns && a.located == b.located && a.contexts == b.contexts &&
           std::ranges::equal(a.unsaved, b.unsaved, same);
}

} // namespace ontogauge::ui
