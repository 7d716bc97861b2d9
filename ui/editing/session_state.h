#pragma once

#include <QUndoStack>

#include "engine/authoring/edit/editor.h"
#include "ui/common/job_runner.h"
#include "ui/editing/constraint_ids.h"
#include "ui/editing/edit_session.h"

// What an EditSession shares with its queue of edits.

namespace ontogauge::ui {

struct EditSession::State {
    explicit State(JobRunner& runner) : jobs(runner) {}

    JobRunner& jobs;
    Workspace workspace;
    DiskFiles disk;
    Editor editor; ///< Each job takes a copy.
    std::shared_ptr<const Review> review;
    ConstraintIds ids;
    std::map<std::string, std::string> drafts; ///< By page.
    QUndoStack stack;
    JobSlot preparing{[] {}};
};

} // namespace ontogauge::ui
