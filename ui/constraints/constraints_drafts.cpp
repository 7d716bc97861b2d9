// The drafts of the Constraints page: changing, applying and discarding them, and undoing that.

#include "ui/constraints/constraints_page.h"

#include "engine/authoring/drafts/draft_json.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/constraints/draft_step.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QPointer>
#include <QUndoStack>

namespace ontogauge::ui {

std::string ConstraintsPage::newKey()
{
    // It starts with a space, so that it cannot be a constraint's id.
    return ' ' + std::to_string(++m_drafts);
}

DraftRow ConstraintsPage::draftRow(const std::string& key) const
{
    const auto found = m_unapplied.find(key);
    return {key, found == m_unapplied.end() ? std::nullopt : std::optional(found->second)};
}

void ConstraintsPage::record(const QString& name, const DraftRow& before, const std::string& key)
{
    const DraftRow after = draftRow(key);
    if (before == after)
        return;
    keepDrafts();
    const auto restore = [this, isEdit = name.isEmpty()](const DraftRow& from, const DraftRow& to) {
        if (isEdit)
            m_applied.erase(from.key);
        restoreDraft(from, to);
    };
    QUndoStack& stack = *m_session.undoStack();
    auto* const last = const_cast<QUndoCommand*>(stack.command(stack.index() - 1));
    // An edit that changed no file has made no step.
    if (name.isEmpty() && last != nullptr && dynamic_cast<DraftStep*>(last) == nullptr)
        new DraftStep(name, before, after, restore, last);
    else
        stack.push(new DraftStep(name.isEmpty() ? qt(Text::tr("Change draft")) : name, before, after, restore));
}

void ConstraintsPage::restoreDraft(const DraftRow& from, const DraftRow& to)
{
    m_unapplied.erase(from.key);
    if (to.state)
        m_unapplied[to.key] = *to.state;
    keepDrafts();
    m_current = to.key;
    m_shown.reset();
    // Undo must not change what cannot be seen.
    emit wanted();
    if (m_review)
        showRows();
}

void ConstraintsPage::keepDrafts()
{
    QJsonArray rows;
    for (const auto& [key, state] : m_unapplied)
        rows.append(QJsonObject{{"id", key.starts_with(' ') ? QString() : qt(key)},
                                {"draft", jsonOfDraft(state.draft)},
                                {"faultyText", QJsonArray{state.faultyText[0], state.faultyText[1]}}});
    m_session.setDrafts("constraints",
                        rows.isEmpty() ? "" : QJsonDocument(rows).toJson(QJsonDocument::Compact).toStdString());
}

void ConstraintsPage::recoverDrafts()
{
    const QJsonArray rows = QJsonDocument::fromJson(QByteArray::fromStdString(m_session.drafts("constraints"))).array();
    for (const QJsonValue row : rows) {
        if (std::optional<ConstraintDraft> draft = draftFromJson(row["draft"].toObject())) {
            const std::string id = row["id"].toString().toStdString();
            m_current = id.empty() ? newKey() : id;
            m_unapplied[m_current] = {std::move(*draft),
                                      {row["faultyText"][0].toString(), row["faultyText"][1].toString()}};
            m_shown.reset();
        }
    }
    announceDrafts();
}

void ConstraintsPage::detachDrafts()
{
    for (auto& [key, state] : std::exchange(m_unapplied, {})) {
        state.draft.iri.clear();
        state.draft.origin = {};
        m_unapplied[newKey()] = std::move(state);
    }
    m_applied.clear();
    m_pending.clear();
    m_current.clear();
    announceDrafts();
}

void ConstraintsPage::announceDrafts()
{
    if (m_unapplied.empty())
        return;
    keepDrafts();
    emit m_controller.announced(qt(Text::tr("%n {draft is|drafts are} still on the Constraints page, not applied.",
                                            nullptr, std::ssize(m_unapplied))));
}

void ConstraintsPage::startDraft(const ConstraintDraft& draft)
{
    m_current = newKey();
    m_unapplied[m_current] = {draft};
    record(qt(Text::tr("New constraint")), {m_current}, m_current);
    m_shown.reset();
    showRows();
    m_editor->focusFirstGap();
}

void ConstraintsPage::noteEdit()
{
    const EditorState& state = m_editor->state();
    if (!m_shown || m_shown == state)
        return;
    const DraftRow before = draftRow(m_current);
    m_shown = state;
    m_unapplied[m_current] = state;
    m_list->retitle(m_current, rowOfDraft(m_current));
    if (const std::optional<ConstraintDraft> stored = storedDraft(m_current);
        stored && state == EditorState{*stored} && !m_pending.contains(m_current))
        m_unapplied.erase(m_current);
    record(qt(Text::tr("Change draft")), before, m_current);
    refreshCommands();
}

EditSession::Done ConstraintsPage::whenEdited(const std::string& key, std::function<void(const std::string&)> take)
{
    m_pending[key] = false;
    refreshCommands();
    return [this, alive = QPointer(this), key, take = std::move(take)](const EditResult& result) {
        if (!alive || !m_pending.contains(key))
            return;
        const bool isWantedAgain = m_pending.extract(key).mapped();
        const std::string id = result.constraintId.empty() ? key : result.constraintId;
        if (result) {
            const DraftRow before = draftRow(key);
            if (id != key)
                rename(key, id);
            take(id);
            if (before.state)
                record({}, before, id);
            if (isWantedAgain && m_unapplied.contains(id) && m_unapplied.at(id).isFinished())
                applyDraft(id);
        }
        if (m_review)
            showRows();
    };
}

void ConstraintsPage::apply()
{
    applyDraft(std::string(m_current));
}

void ConstraintsPage::applyDraft(const std::string& key)
{
    if (m_pending.contains(key)) {
        m_pending[key] = true;
        return;
    }
    const EditorState sent = m_unapplied.at(key);
    // Use the controller's review, since the page drops its own while it is hidden.
    const std::shared_ptr<const Review> review = m_controller.review();
    const bool stored =
        m_applied.contains(key) || (review && authoring::findConstraint(review->model(), key) != nullptr);
    EditSession::Done done = whenEdited(key, [this, sent](const std::string& id) {
        m_applied[id] = sent.draft;
        // What was typed in the meantime stays a draft.
        if (draftRow(id).state == sent)
            m_unapplied.erase(id);
    });
    if (stored)
        m_session.replaceConstraint(key, sent.draft, std::move(done));
    else
        m_session.addConstraint(sent.draft, std::move(done));
}

void ConstraintsPage::applyFinished()
{
    for (const auto& [key, state] : m_unapplied)
        if (state.isFinished())
            applyDraft(key);
}

void ConstraintsPage::discard()
{
    const DraftRow before = draftRow(m_current);
    m_unapplied.erase(m_current);
    record(qt(Text::tr("Discard draft")), before, m_current);
    showRows();
}

void ConstraintsPage::rename(const std::string& from, const std::string& to)
{
    m_applied.erase(from);
    if (auto changes = m_unapplied.extract(from))
        m_unapplied[to] = std::move(changes.mapped());
    if (const auto row = std::ranges::find(m_rows, from, &ConstraintRow::id); row != m_rows.end())
        row->id = to;
    if (m_current == from)
        m_current = to;
    keepDrafts();
}

} // namespace ontogauge::ui
