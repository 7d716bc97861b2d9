#pragma once

#include <QWidget>

class QMenu;

#include "ui/layer.h"

namespace ontogauge::ui {

/// The window's menus, for a page to add its commands to. Edit shows only once it has some.
struct Menus {
    QMenu* file;
    QMenu* exports; ///< In File, and behind the toolbar's Export button.
    QMenu* edit;
    QMenu* view;
    QMenu* check;
    QMenu* query;
    QMenu* help;
};

/// A page fills the middle of the window, between the class tree and the inspector. It follows its Controller's
/// `reviewChanged` (the review may be null) and `classChosen`, and does slow work through `Controller::jobs`.
class Page : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] virtual QString title() const = 0;
    /// The name of an icon in `resources/icons`.
    [[nodiscard]] virtual const char* iconName() const = 0;
    /// Adds the page's actions to the menus. Called once.
    virtual void addCommands(const Menus& /*menus*/) {}

signals:
    /// Asks the window to switch to this page.
    void wanted();
};

} // namespace ontogauge::ui
