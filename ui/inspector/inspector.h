#pragma once

#include <QWidget>

#include "ui/common/controller.h"

namespace ontogauge::ui {

class OutlineView;
struct Menus;

/// Shows what was last chosen, at the right of every page, and remembers the way there.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Controller& controller);

    void addCommands(const Menus& menus);
    /// Puts a widget below the entries.
    void addFooter(QWidget* footer);

signals:
    /// It shows another subject, or the same one in another review.
    void showing(const ontogauge::ui::Subject& subject);

private:
    void visit(const Subject& subject);
    void step(int by);
    void refresh();

    Controller& m_controller;
    QAction* m_back;
    QAction* m_forward;
    OutlineView* m_view;
    std::vector<Subject> m_history{Subject()};
    std::size_t m_at = 0;
    std::shared_ptr<const Review> m_shown; ///< What the entries on show are about.
    JobSlot m_describing;
};

} // namespace ontogauge::ui
