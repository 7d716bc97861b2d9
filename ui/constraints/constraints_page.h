#pragma once

#include "ui/common/controller.h"
#include "ui/common/page.h"
#include "ui/constraints/constraint_editor.h"
#include "ui/constraints/constraint_list.h"
#include "ui/editing/edit_session.h"

#include <map>

class QSettings;
class QStackedWidget;
class QTreeView;

namespace ontogauge::ui {

class FixedView;
struct DraftRow;

/// The list of constraints, above the editor. Changes reach the files when they are applied. Until then each stays with
/// its row, even if the user selects another row or opens other files.
class ConstraintsPage final : public Page {
public:
    ConstraintsPage(Controller& controller, EditSession& session, QSettings& settings);

    [[nodiscard]] QString title() const override;
    [[nodiscard]] const char* iconName() const override { return "constraints"; }
    void addCommands(const Menus& menus) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeActions();
    [[nodiscard]] QWidget* makeList();
    [[nodiscard]] QWidget* makeLowerHalf();

    void takeReview();
    void refreshRows();
    void showRows();
    [[nodiscard]] ConstraintRow rowOfDraft(const std::string& key) const;
    /// Calls `act` as soon as the EntityFinder for the current review is ready.
    void whenReady(std::function<void()> act);

    [[nodiscard]] const Constraint* findConstraint(const std::string& id) const;
    /// Returns the constraint as it is in the files, including applied edits that the current review does not have yet.
    [[nodiscard]] std::optional<ConstraintDraft> storedDraft(const std::string& id) const;
    [[nodiscard]] bool isStored(const std::string& id) const;
    [[nodiscard]] bool comesFrom(const std::string& id, Origin origin) const;
    /// Whether the constraint cannot be edited, but can be deleted by removing the statements that produce it.
    [[nodiscard]] bool goesWithStatements(const std::string& id) const;
    [[nodiscard]] QString whyNotEditable(const std::string& id) const;
    [[nodiscard]] PreviewRequest previewOrder() const;
    /// Whether it is a SHACL shape in one of the project's own files.
    [[nodiscard]] bool isOwnShape(const std::string& id) const;
    void showNotice();
    void select(const std::string& key);
    void showCurrent();
    void follow(const Subject& inspected);
    void inspectCurrent();
    void refreshCommands();

    // constraints_drafts.cpp
    [[nodiscard]] std::string newKey();
    [[nodiscard]] DraftRow draftRow(const std::string& key) const;
    /// Makes an undo step of a change from `before` to what the row `key` has now. With no `name`, it becomes part of
    /// the edit that has just been made.
    void record(const QString& name, const DraftRow& before, const std::string& key);
    void restoreDraft(const DraftRow& from, const DraftRow& to);
    /// Hands the unapplied changes to the session, which keeps them for recovery.
    void keepDrafts();
    void recoverDrafts();
    /// Makes new drafts of the unapplied changes to constraints of files that are no longer open.
    void detachDrafts();
    void announceDrafts();
    void startDraft(const ConstraintDraft& draft);
    void noteEdit();
    /// Marks a row as pending until its edit has ended. If that was made, `take` is called with the row's new key.
    [[nodiscard]] EditSession::Done whenEdited(const std::string& key, std::function<void(const std::string&)> take);
    void apply();
    void applyDraft(const std::string& key);
    void applyFinished();
    void discard();
    void rename(const std::string& from, const std::string& to);

    // constraints_commands.cpp
    void writeNew();
    void duplicate();
    void remove();
    void switchConstraint(const std::string& key, bool on);
    /// The change that switches a constraint which has no draft; nullopt for any other.
    [[nodiscard]] std::optional<Change> switchingByStatement(const std::string& id, bool on) const;
    void showGallery();
    void saveAsPattern();
    [[nodiscard]] bool mayClose();

    Controller& m_controller;
    EditSession& m_session;
    QSettings& m_settings;
    SharedEntityFinder m_finder;
    std::shared_ptr<const Review> m_review; ///< The review that `m_finder` and `m_rows` were made from.
    std::vector<ConstraintRow> m_rows;
    std::vector<std::function<void()>> m_waiting;

    // A key is a constraint's id, or a made-up one for a new draft.
    std::string m_current;
    std::map<std::string, EditorState> m_unapplied;
    std::map<std::string, ConstraintDraft> m_applied; ///< Applied drafts, kept until a review includes them.
    std::optional<EditorState> m_shown;               ///< What the editor was last loaded with, or changed to.
    /// The rows with an edit under way, and whether each is to be applied again after it.
    std::map<std::string, bool> m_pending;
    int m_drafts = 0;
    Subject m_inspected;
    bool m_wasShown = false;

    ConstraintList* m_list = nullptr;
    QTreeView* m_view = nullptr;
    QLabel* m_scope = nullptr;
    QStackedWidget* m_lower = nullptr;
    QLabel* m_explanation = nullptr;
    ConstraintEditor* m_editor = nullptr;
    FixedView* m_fixed = nullptr;
    QLabel* m_notice = nullptr;
    QPushButton* m_applyButton = nullptr;
    QPushButton* m_discardButton = nullptr;
    QMenu* m_formMenu = nullptr;
    struct {
        QAction *write, *gallery, *duplicate, *remove, *pattern, *apply, *discard;
    } m_actions{};
    JobSlot m_reading;
};

} // namespace ontogauge::ui
