#include "ui/common/theme.h"

#include <QApplication>
#include <QFontMetrics>
#include <QPalette>
#include <QToolTip>

namespace ontogauge::ui {
namespace {

constexpr Colours light{.window = {0xf4, 0xf5, 0xf7},
                        .surface = {0xff, 0xff, 0xff},
                        .text = {0x1d, 0x23, 0x2b},
                        .quiet = {0x5d, 0x66, 0x73},
                        .line = {0xd9, 0xdd, 0xe3},
                        .hover = {0xe9, 0xec, 0xf0},
                        .selection = {0xd8, 0xe8, 0xf8},
                        .accent = {0x14, 0x62, 0xa8},
                        .error = {0xb5, 0x34, 0x1c},
                        .warning = {0x8f, 0x62, 0x00},
                        .errorGround = {0xfc, 0xe9, 0xe4},
                        .warningGround = {0xfd, 0xf3, 0xd7},
                        .complete = {0x4a, 0x94, 0xcf},
                        .implied = {0xf2, 0xc1, 0x4e},
                        .incomplete = {0xbf, 0x3f, 0x24},
                        .success = {0x0b, 0x7a, 0x55},
                        .variable = {0x7b, 0x3f, 0xa8}};

constexpr Colours dark{.window = {0x22, 0x26, 0x2d},
                       .surface = {0x19, 0x1c, 0x22},
                       .text = {0xe4, 0xe7, 0xec},
                       .quiet = {0x9d, 0xa6, 0xb3},
                       .line = {0x3a, 0x40, 0x4a},
                       .hover = {0x2e, 0x34, 0x3d},
                       .selection = {0x25, 0x41, 0x5e},
                       .accent = {0x7c, 0xbc, 0xf2},
                       .error = {0xff, 0x91, 0x78},
                       .warning = {0xf0, 0xc4, 0x5c},
                       .errorGround = {0x47, 0x26, 0x21},
                       .warningGround = {0x40, 0x37, 0x1c},
                       .complete = {0x3b, 0x7d, 0xb5},
                       .implied = {0xe6, 0xb8, 0x4a},
                       .incomplete = {0xd9, 0x5b, 0x3e},
                       .success = {0x5f, 0xd0, 0xa2},
                       .variable = {0xcf, 0xa6, 0xf2}};

// Widgets pick a look with the property `look`. `$name` is a colour, and sizes are in lines of text.
constexpr const char* styleSheet = R"(
QMenuBar { background: $window; }
QMenuBar::item { padding: 0.25em 0.55em; background: transparent; border-radius: 0.25em; }
QMenuBar::item:selected { background: $hover; }
QMenu { background: $window; border: 1px solid $quiet; padding: 0.2em; }
QMenu::item { padding: 0.25em 1.2em 0.25em 0.5em; border-radius: 0.25em; }
QMenu::item:selected { background: $selection; }
QMenu::separator { background: $line; height: 1px; margin: 0.25em 0.3em; }
QMenu::icon, QMenu::indicator { left: 0.3em; }
QToolBar { background: $window; border: none; border-bottom: 1px solid $line; padding: 0.2em 0.4em; spacing: 0.3em; }
QToolBar::separator { background: $line; width: 1px; margin: 0.3em; }
QStatusBar { background: $window; border-top: 1px solid $line; }
QStatusBar::item { border: none; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QSplitter::handle { background: $line; }
QToolButton { border: 1px solid transparent; border-radius: 0.3em; padding: 0.2em 0.35em; background: transparent; }
QToolButton:hover { background: $hover; }
QToolButton:checked, QToolButton:pressed { background: $selection; }
QToolButton:focus, QPushButton:focus, QLineEdit:focus, QComboBox:focus { border-color: $accent; }
QToolButton[popupMode="2"] { padding-right: 1.1em; }
QToolButton::menu-indicator, QPushButton::menu-indicator {
    image: url(:/icons/expanded.svg); subcontrol-position: right center; width: 1em; }
QLineEdit QToolButton { padding: 0; border: none; }
QStatusBar QToolButton { padding: 0 0.3em; }
QToolButton[look="chip"] { background: $selection; }
QPushButton, QLineEdit, QComboBox { background: $surface; border: 1px solid $line; border-radius: 0.3em; }
QPushButton { padding: 0.3em 0.8em; }
QPushButton:hover { background: $hover; }
QPushButton[look="primary"] { background: $accent; color: $surface; border-color: $accent; }
QPushButton[look="primary"]:disabled { background: $hover; color: $quiet; border-color: $line; }
QPushButton[look="primary"]:focus { border-color: $text; }
QLineEdit { padding: 0.2em; }
QComboBox { padding: 0.2em 0.2em 0.2em 0.45em; }
QComboBox::drop-down { border: none; width: 1.2em; }
QComboBox::down-arrow { image: url(:/icons/expanded.svg); width: 1em; height: 1em; }
QPlainTextEdit, QSpinBox, QListView[look="field"] { background: $surface; border: 1px solid $line; border-radius: 0.3em; }
QPlainTextEdit:focus, QSpinBox:focus, QListView[look="field"]:focus { border-color: $accent; }
QSpinBox { padding: 0.2em 0; }
QCheckBox::indicator:checked, QTreeView::indicator:checked, QMenu::indicator:checked {
    background: $complete; border: 1px solid $accent; width: 12px; height: 12px; image: url(:/icons/tick.svg); }
QMenu::indicator:exclusive { border-radius: 7px; }
QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked, QMenu::indicator:unchecked,
QRadioButton::indicator:unchecked {
    background: $surface; border: 1px solid $quiet; width: 12px; height: 12px; }
QRadioButton::indicator:unchecked { border-radius: 7px; }
QRadioButton::indicator:checked { background: $surface; border: 4px solid $accent; border-radius: 7px;
                                  width: 6px; height: 6px; }
QTabBar::tab { background: transparent; color: $quiet; padding: 0.3em 0.6em; border-bottom: 2px solid transparent; }
QTabBar::tab:hover { color: $text; }
QTabBar::tab:selected { color: $text; border-bottom-color: $accent; }
QTabBar::tab:focus { background: $hover; }
QLabel[look="quiet"] { color: $quiet; }
QWidget[look="surface"] { background: $surface; }
QWidget[look="tray"] { background: $window; border-top: 1px solid $line; }
QFrame[look="card"], QPushButton[look="card"] { background: $window; border: 1px solid $line; border-radius: 0.4em; }
QPushButton[look="card"]:hover, QPushButton[look="card"]:focus { border-color: $accent; }
QFrame[look="error"] { background: $errorGround; border-bottom: 1px solid $line; }
QFrame[look="warning"] { background: $warningGround; border-bottom: 1px solid $line; }
QTreeView[look="side"] { background: $window; }
QHeaderView::section { background: $surface; color: $quiet; border: none; border-bottom: 1px solid $line;
                       padding: 0.2em 0.3em; }
QProgressBar { background: $line; border: none; border-radius: 0.15em; max-height: 0.35em; }
QProgressBar::chunk { background: $accent; border-radius: 0.15em; }
QScrollBar { background: transparent; border: none; }
QScrollBar:vertical { width: 0.7em; }
QScrollBar:horizontal { height: 0.7em; }
QScrollBar::handle { background: $line; border-radius: 0.2em; margin: 0.12em; }
QScrollBar::handle:vertical { min-height: 1.5em; }
QScrollBar::handle:horizontal { min-width: 1.5em; }
QScrollBar::handle:hover { background: $quiet; }
QScrollBar::handle:disabled { background: transparent; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }
)";

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QPalette paletteOf(const Colours& c)
{
    QPalette palette(c.window, c.window);
    const auto set = [&](const QColor& colour, std::initializer_list<QPalette::ColorRole> roles) {
        for (const QPalette::ColorRole role : roles)
            palette.setColor(role, colour);
    };
    set(c.window, {QPalette::Window, QPalette::Button, QPalette::AlternateBase});
    set(c.surface, {QPalette::Base, QPalette::ToolTipBase});
    set(c.text,
        {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText, QPalette::HighlightedText});
    set(c.quiet, {QPalette::PlaceholderText});
    set(c.selection, {QPalette::Highlight});
    set(c.accent, {QPalette::Link, QPalette::LinkVisited});
    QColor faded = c.quiet;
    faded.setAlphaF(0.6F);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText})
        palette.setColor(QPalette::Disabled, role, faded);
    return palette;
}

QString styleSheetOf(const Colours& c)
{
    QString sheet = styleSheet;
    // A name that is a prefix of another must be replaced after it.
    for (const auto& [name, colour] :
         std::initializer_list<std::pair<const char*, QColor>>{{"$window", c.window},
                                                               {"$surface", c.surface},
                                                               {"$text", c.text},
                                                               {"$quiet", c.quiet},
                                                               {"$line", c.line},
                                                               {"$hover", c.hover},
                                                               {"$selection", c.selection},
                                                               {"$accent", c.accent},
                                                               {"$complete", c.complete},
                                                               {"$errorGround", c.errorGround},
                                                               {"$warningGround", c.warningGround}})
        sheet.replace(name, colour.name());
    return sheet;
}

} // namespace

const Colours& colours()
{
    return isDark(QGuiApplication::palette()) ? dark : light;
}

const Colours& lightColours()
{
    return light;
}

void applyTheme(Theme theme)
{
    if (qApp->styleSheet().isEmpty())
        QApplication::setStyle("Fusion");
    // A palette with nothing set brings back the desktop's.
    if (theme == Theme::System)
        QApplication::setPalette(QPalette());
    const bool wantsDark = theme == Theme::System ? isDark(QApplication::palette()) : theme == Theme::Dark;
    const Colours& chosen = wantsDark ? dark : light;
    QApplication::setPalette(paletteOf(chosen));
    QToolTip::setPalette(paletteOf(chosen));
    qApp->setStyleSheet(styleSheetOf(chosen));
}

int gap()
{
    return QFontMetrics(QApplication::font()).height() / 2;
}

} // namespace ontogauge::ui
