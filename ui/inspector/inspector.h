#pragma once

#include <QWidget>

#include "ui/common/controller.h"

class QBoxLayout;

namespace ontogauge::ui {

class OutlineView;
struct Entry;
struct Menus;

/// Shows the selected subject at the right of every page, with a history for Back and Forward.
class Inspector : public QWidget {
    Q_OBJECT

public:
    /// Adds to the entries about a subject, on any thread.
    using Supplement = std::function<void(std::vector<Entry>& entries, const Job&)>;

    explicit Inspector(Controller& controller);

    void addCommands(const Menus& menus);
    [[nodiscard]] OutlineView& view() const { return *m_view; }
    /// The review that the entries on show come from.
    [[nodiscard]] const std::shared_ptr<const Review>& shown() const { return m_shown; }
    /// `supply` is asked each time that a subject is about to be shown.
    void setSupplements(std::function<Supplement(const Subject&)> supply) { m_supply = std::move(supply); }
    /// Adds a button above the entries.
    void addControl(QAction* action);
    /// Puts a widget below the entries.
    void addFooter(QWidget* footer);
    /// Adds a widget that can take the place of the entries, and a button for the action that asks for it.
    void setEditor(QWidget* editor, QAction* toggle);
    void showEditor(bool isShown);

signals:
    /// The inspector now shows another subject, or the same one in another review.
    void showing(const ontogauge::ui::Subject& subject);

private:
    void visit(const Subject& subject);
    void step(int by);
    void refresh();

    Controller& m_controller;
    QAction* m_back;
    QAction* m_forward;
    OutlineView* m_view;
    QBoxLayout* m_controls = nullptr;
    QBoxLayout* m_reading; ///< The entries and the footers.
    QWidget* m_editor = nullptr;
    std::vector<Subject> m_history{Subject()};
    std::size_t m_at = 0;
    std::shared_ptr<const Review> m_shown;
    Subject m_shownSubject;
    std::function<Supplement(const Subject&)> m_supply;
    JobSlot m_describing;
};

} // namespace ontogauge::ui
