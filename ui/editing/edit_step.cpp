// The undo steps of an EditSession.

#include "ui/editing/session_state.h"

#include <ranges>

namespace ontogauge::ui {
namespace {

/// Applies the difference between `from` and `to` to `list`, keeping any other changes that the user made since.
void shift(std::vector<std::string>& list, const std::vector<std::string>& from, const std::vector<std::string>& to)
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

void shift(Workspace& workspace, const Workspace& from, const Workspace& to)
{
    Sources& sources = workspace.request.sources;
    for (const auto list : {&Sources::files, &Sources::integrityFiles, &Sources::shapeFiles, &Sources::patterns})
        shift(sources.*list, from.request.sources.*list, to.request.sources.*list);
    sources.unsaved = to.request.sources.unsaved;
    for (const auto locations : {&Sources::located, &Sources::contexts})
        if (from.request.sources.*locations != to.request.sources.*locations)
            sources.*locations = to.request.sources.*locations;
    for (const auto role : {&Workspace::constraintsFile, &Workspace::repairsFile})
        if (from.*role != to.*role)
            workspace.*role = to.*role;
}

} // namespace

/// An undo step that swaps the whole texts of the edited files, so that undo restores them byte for byte.
class EditSession::Step : public QUndoCommand {
public:
    Step(EditSession& session, const QString& name, Edited edited, QString field, std::string target)
        : QUndoCommand(name),
          m_session(session),
          m_before(session.workspace()),
          m_after(std::move(edited.workspace)),
          m_renames{std::move(edited.renames)},
          m_field(std::move(field)),
          m_target(std::move(target)),
          m_result(std::move(edited.constraintId))
    {
    }

    void redo() override
    {
        shift(m_session.m_state->workspace, m_before, m_after);
        for (const Renames& renames : m_renames)
            follow(renames);
        m_isNew = false;
        emit m_session.requestChanged();
    }

    void undo() override
    {
        shift(m_session.m_state->workspace, m_after, m_before);
        for (const Renames& step : m_renames | std::views::reverse) {
            Renames back = step;
            for (auto& [from, to] : back)
                from.swap(to);
            follow(back);
        }
        emit m_session.requestChanged();
    }

    [[nodiscard]] int id() const override { return m_field.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override
    {
        const auto& next = *static_cast<const Step*>(command);
        if (next.m_field != m_field || next.m_target != m_result || next.m_before != m_after)
            return false;
        m_after = next.m_after;
        m_result = next.m_result;
        append(m_renames, next.m_renames);
        setObsolete(
            haveSameContent(m_session.m_state->disk.filledIn(m_before.request.sources), m_after.request.sources));
        return true;
    }

private:
    void follow(const Renames& renames)
    {
        m_session.m_state->ids.follow(renames);
        for (const auto& [from, to] : renames)
            if (!m_isNew && !from.empty() && !to.empty())
                emit m_session.constraintRenamed(from, to);
    }

    EditSession& m_session;
    Workspace m_before;
    Workspace m_after;
    std::vector<Renames> m_renames;
    QString m_field;
    std::string m_target;
    std::string m_result;
    bool m_isNew = true;
};

void EditSession::pushStep(const QString& name, Edited edited, const QString& field, const std::string& target)
{
    m_state->stack.push(new Step(*this, name, std::move(edited), field, target));
}

} // namespace ontogauge::ui
