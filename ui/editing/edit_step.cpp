#include "ui/editing/edit_step.h"

namespace ontogauge::ui {
namespace {

constexpr std::array shiftedLists{&Sources::files, &Sources::integrityFiles, &Sources::shapeFiles, &Sources::patterns};

/// Applies the difference between `from` and `to` to `list`, keeping any other changes that the user made since.
void shiftList(std::vector<std::string>& list, const std::vector<std::string>& from, const std::vector<std::string>& to)
{
    if (list == from) {
        list = to;
        return;
    }
    std::erase_if(list, [&](const std::string& item) { return contains(from, item) && !contains(to, item); });
    for (const std::string& item : to)
        if (!contains(from, item) && !contains(list, item))
            list.push_back(item);
}

} // namespace

void EditRecord::shift(Workspace& workspace, bool undoes) const
{
    const Workspace& from = undoes ? after : before;
    const Workspace& to = undoes ? before : after;
    Sources& sources = workspace.request.sources;
    for (const auto list : shiftedLists)
        shiftList(sources.*list, from.request.sources.*list, to.request.sources.*list);
    for (const auto locations : {&Sources::located, &Sources::contexts})
        if (from.request.sources.*locations != to.request.sources.*locations)
            sources.*locations = to.request.sources.*locations;
    for (const auto role : {&Workspace::constraintsFile, &Workspace::repairsFile})
        if (from.*role != to.*role)
            workspace.*role = to.*role;
}

bool EditRecord::isEmpty() const
{
    return patches.empty() && before.request.sources == after.request.sources;
}

EditStep::EditStep(const QString& name, std::shared_ptr<const EditRecord> record, Replay replay)
    : QUndoCommand(name), m_record(std::move(record)), m_replay(std::move(replay))
{
}

// A page may have hung steps of its own on this one, which the base class runs.

void EditStep::undo()
{
    m_isUndone = true;
    m_replay(m_record, true);
    QUndoCommand::undo();
}

void EditStep::redo()
{
    if (!std::exchange(m_isUndone, false))
        return;
    m_replay(m_record, false);
    QUndoCommand::redo();
}

} // namespace ontogauge::ui
