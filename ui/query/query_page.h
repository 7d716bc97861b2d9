#pragma once

#include <QTimer>

#include "engine/validation/constraints/queries/saved_query.h"
#include "ui/common/page.h"
#include "ui/query/query_editor.h"
#include "ui/query/query_runner.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace ontogauge::ui {

class EditSession;
class ResultPanel;
class SavedList;

/// An editor for SPARQL or a class expression, with the saved questions and checks beside it and the results below.
/// A change to a saved query reaches the files when it is applied. Until then it stays with its row of the list.
class QueryPage final : public Page {
public:
    QueryPage(Controller& controller, EditSession& session);

    [[nodiscard]] QString title() const override;
    [[nodiscard]] const char* iconName() const override { return "query"; }
    void addCommands(const Menus& menus) override;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What the editor and the controls above it hold.
    struct Draft {
        /// Whether both ask the same. What the other language's controls hold makes no difference.
        [[nodiscard]] bool asksSame(const Draft& other) const;
        [[nodiscard]] bool isBlank() const { return text.find_first_not_of(" \t\n") == std::string::npos; }

        QueryLanguage language = QueryLanguage::Sparql;
        std::string text;
        View view = View::Asserted;
        ClassRelation relation = ClassRelation::Subclasses;
        bool isDirect = false;
    };

    /// A query that was stored from the editor, until a review has it.
    struct Awaited {
        SavedQuery saved;
        std::string from; ///< The row that was on show.
        Draft draft;      ///< What the editor held.
    };

    // query_layout.cpp
    [[nodiscard]] QWidget* makeControls();
    [[nodiscard]] QWidget* makeEditors();
    [[nodiscard]] QWidget* makeList();
    [[nodiscard]] QWidget* makeStarters();

    // query_page.cpp
    void takeReview();
    void indexNames();
    /// Calls `act` as soon as the names of the current review are indexed.
    void whenReady(std::function<void()> act);
    [[nodiscard]] QueryEditor& editor() const;
    [[nodiscard]] const Constraint* savedConstraint(const std::string& id) const;
    [[nodiscard]] Draft draftOf(const SavedQuery& saved) const;
    [[nodiscard]] Draft shownDraft() const;
    void display(const Draft& draft, bool canUndo = false);
    void select(const std::string& id);
    void noteEdit();
    /// Parses what the editor holds, and shows any error. Nullopt if it has one, or is blank.
    std::optional<AskedQuery> read();
    void showError(const std::optional<TextError>& error);
    void takeEnding();
    void setParseOptions();
    [[nodiscard]] QString adviceForNoRows() const;
    [[nodiscard]] QString whyNotEditable() const;
    void refresh();
    void refreshCommands();

    // query_drafts.cpp
    /// Hands the drafts to the session, which keeps them for recovery.
    void keepDrafts();
    void recoverDrafts();

    // query_commands.cpp
    void makeActions();
    void run(bool goesToError = true);
    /// Puts a query in the editor as the one that is not saved, and runs it.
    void startWith(const Draft& draft);
    void showQueryOf(const Subject& constraint);
    void openFile();
    void writeFile();
    void saveAs(SavedQuery::Kind kind);
    void addQuestion();
    void editDetails();
    /// Opens the dialog for `saved`, with the draft on show as its query, once that has run. `id` is empty for a new
    /// one.
    void askToStore(const SavedQuery& saved, const std::string& id);
    [[nodiscard]] SavedQuery withDraft(SavedQuery saved, const Draft& draft) const;
    void store(const SavedQuery& saved, const std::string& id, const std::function<void(bool)>& ended = {});
    void apply();
    void applyAll();
    void discard();
    void remove();

    Controller& m_controller;
    EditSession& m_session;
    QueryRunner* m_runner;
    std::shared_ptr<const Review> m_review;
    SharedEntityFinder m_finder; ///< It may be that of an earlier review for a while.
    std::function<void()> m_whenReady;
    std::function<void()> m_whenEnded;

    std::string m_current; ///< The id of the saved query on show; empty for the query that is not saved.
    std::map<std::string, Draft> m_drafts; ///< By id, those that differ from the files.
    std::set<std::string> m_storing;       ///< The ids of the queries with an edit under way.
    std::optional<Awaited> m_awaited;
    std::optional<Draft> m_ran; ///< What gave the results.
    bool m_isLoading = false;

    QComboBox* m_language = nullptr;
    QComboBox* m_view = nullptr;
    QComboBox* m_relation = nullptr;
    QCheckBox* m_direct = nullptr;
    QPushButton* m_runButton = nullptr;
    QStackedWidget* m_editors = nullptr;
    QWidget* m_about = nullptr;
    QLabel* m_title = nullptr;
    QLabel* m_state = nullptr;
    QWidget* m_changes = nullptr;
    QWidget* m_errorFrame = nullptr;
    QLabel* m_error = nullptr;
    SavedList* m_list = nullptr;
    QLabel* m_noneSaved = nullptr;
    ResultPanel* m_results = nullptr;
    struct {
        QAction *run, *stop, *direct, *saveCheck, *saveQuestion, *addQuestion, *details, *apply, *discard, *remove,
            *open, *write;
    } m_actions{};
    QAction* m_saving = nullptr; ///< Opens the menu of the ways to save.
    QList<QMenu*> m_choiceMenus; ///< For the language, the view and the relation.
    QTimer m_pause;
    JobSlot m_indexing{[this] { m_whenReady = nullptr; }};
    JobSlot m_opening{[] {}};
};

} // namespace ontogauge::ui
