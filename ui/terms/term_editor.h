#pragma once

#include <QWidget>

#include "ui/common/controller.h"
#include "ui/editing/edit_session.h"
#include "ui/terms/sheet_view.h"

#include <deque>

class QLabel;

namespace ontogauge::ui {

class RowForm;
struct RowDraft;

/// Shows the annotations and axioms of one term as the files have them now, and edits them one at a time.
class TermEditor final : public QWidget {
    Q_OBJECT

public:
    TermEditor(Controller& controller, EditSession& session);

    /// `name` is an IRI or `_:label`, and empty for no term. `part` is as in `Controller::editWanted`.
    void showTerm(const std::string& name, const Statements& part = {});
    /// Opens the form with what was typed before a kill. The editor must show that term.
    void restore(const RowDraft& draft);
    [[nodiscard]] const std::string& termName() const { return m_name; }
    /// Whether the user has typed something that is not applied yet. If so, `mayLeave` says so in the form.
    [[nodiscard]] bool hasDraft() const;
    [[nodiscard]] bool mayLeave();
    /// Says so without taking the focus.
    void remindOfDraft();
    /// The commands for the current line.
    [[nodiscard]] QList<QAction*> commands() const { return {m_add, m_edit, m_addSource, m_remove}; }

signals:
    void draftEnded();

private:
    void read();
    void takeSheet(const std::shared_ptr<const TermSheet>& sheet);
    /// Runs `act` once the sheet shows every edit so far.
    void whenFresh(std::function<void()> act);
    void queue(LineCommand wanted);
    void catchUp();
    void openPart(const Statements& part);
    void select(const SheetRow* row);
    void command(LineCommand wanted);
    void addToPart();
    void submit(const QString& name, const Change& change, bool isOfForm);
    void explain(const QString& note);
    void enableCommands();

    Controller& m_controller;
    EditSession& m_session;
    std::string m_name;
    QLabel* m_title;
    QLabel* m_identity;
    QLabel* m_note;
    SheetModel* m_model;
    SheetView* m_view;
    RowForm* m_form;
    QAction* m_add;
    QAction* m_edit;
    QAction* m_addSource;
    QAction* m_remove;
    int m_editsUnderWay = 0;
    std::deque<std::function<void()>> m_waiting;
    JobSlot m_reading{[this] { m_waiting.clear(); }};
};

} // namespace ontogauge::ui
