#pragma once

#include <QKeySequence>
#include <QString>

#include <functional>

class QAction;
class QBoxLayout;
class QComboBox;
class QFont;
class QLabel;
class QLineEdit;
class QMenu;
class QObject;
class QPushButton;
class QToolButton;
class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

/// Picks one of the looks of the theme's style sheet: quiet, surface, card, primary, chip, side, error, warning.
void setLook(QWidget* widget, const char* look);
[[nodiscard]] QFont scaled(QFont font, double factor, bool bold = false);

/// Returns a label that never reads its text as rich text. Make every label with this.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, const char* look = nullptr);
[[nodiscard]] QLabel* headingLabel(const QString& text, double scale = 1);
/// One line that shrinks with an ellipsis.
[[nodiscard]] QLabel* elidedLabel(const char* look = nullptr);

// `name` is the object name, by which tests find the control.

[[nodiscard]] QLineEdit* searchField(const char* name, const QString& prompt);
/// `purpose` is its accessible name and its tooltip.
[[nodiscard]] QComboBox* choiceBox(const char* name, const QString& purpose, const QStringList& choices);
[[nodiscard]] QPushButton* pushButton(const char* name, const QString& text, std::function<void()> act);
[[nodiscard]] QToolButton* toolButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
[[nodiscard]] QAction* makeAction(QObject* owner, const char* name, const QString& text, std::function<void()> act,
                                  const QKeySequence& shortcut = {});
/// A submenu that offers the same choices as a box, and stays in step with it.
QMenu* addMenuFor(QComboBox* box, QMenu* parent, const QString& title);

/// A large button with a title and a few lines below it.
[[nodiscard]] QPushButton* cardButton(const QString& title, const QString& text, std::function<void()> act);

// These make box layouts, with margin and spacing in units of `gap()`. A null item is a stretch.
QBoxLayout* row(std::initializer_list<QWidget*> items, double margin = 0, double spacing = 1);
QBoxLayout* column(std::initializer_list<QWidget*> items, double margin = 0, double spacing = 1);
[[nodiscard]] QWidget* widgetOf(QBoxLayout* layout, const char* look = nullptr);
/// Centres a column of content in a scroll area.
[[nodiscard]] QWidget* centred(QBoxLayout* content, int widthInGaps);

} // namespace ontogauge::ui
