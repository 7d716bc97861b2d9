#include "tests/ui/shell/audit.h"

#include "engine/base/locale.h"
#include "tests/support/catalogues.h"
#include "tests/support/files.h"

#include <QtWidgets>

namespace ontogauge::testing {
namespace {

template <typename... Kinds>
bool isOneOf(const QObject* object)
{
    return (... || (qobject_cast<const Kinds*>(object) != nullptr));
}

bool isControl(const QWidget* widget)
{
    // The parts of a compound control are worked through it.
    for (const QWidget* outer = widget->parentWidget(); outer != nullptr; outer = outer->parentWidget())
        if (isOneOf<QComboBox, QAbstractSpinBox, QLineEdit, QAbstractItemView, QCalendarWidget, QTabBar>(outer))
            return false;
    return isOneOf<QAbstractButton, QComboBox, QAbstractSpinBox, QLineEdit, QAbstractScrollArea, QTabBar>(widget) &&
           !isOneOf<QScrollArea>(widget);
}

void addEntries(const QWidget& menu, QList<QAction*>& entries)
{
    for (QAction* action : menu.actions()) {
        entries << action;
        if (action->menu() != nullptr)
            addEntries(*action->menu(), entries);
    }
}

bool takesKeys(const QWidget* widget, const QList<QAction*>& menuEntries)
{
    const auto* tool = qobject_cast<const QToolButton*>(widget);
    const auto* radio = qobject_cast<const QRadioButton*>(widget);
    return (widget->focusPolicy() & Qt::TabFocus) != 0 || radio != nullptr ||
           (tool != nullptr && menuEntries.contains(tool->defaultAction()));
}

QString textOf(const QWidget* widget)
{
    for (const char* property : {"text", "currentText", "placeholderText"})
        if (QString text = widget->property(property).toString(); !text.isEmpty())
            return text;
    return {};
}

bool hasCutOffSection(const QHeaderView& header)
{
    for (int section = 0; section < header.count(); ++section) {
        const auto data = [&](int role) { return header.model()->headerData(section, header.orientation(), role); };
        const QRect room(0, 0, header.sectionSize(section), header.height());
        const bool fits = (data(Qt::TextAlignmentRole).toInt() & Qt::TextWordWrap) != 0
                              ? room.contains(header.fontMetrics().boundingRect(room, Qt::TextWordWrap,
                                                                                data(Qt::DisplayRole).toString()))
                              : header.sectionSizeHint(section) <= room.width();
        if (!fits && !header.isSectionHidden(section))
            return true;
    }
    return false;
}

bool isCutOff(const QWidget* widget)
{
    const QWidget* const outer = widget->parentWidget();
    const bool scrolls = outer == nullptr || isOneOf<QAbstractScrollArea>(outer->parentWidget());
    if (!scrolls && !widget->isWindow() && !widget->size().isEmpty() && !outer->rect().contains(widget->geometry()))
        return true;
    if (const auto* label = qobject_cast<const QLabel*>(widget)) {
        // One with no least width ends in an ellipsis by design, as it may hold any name.
        return label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                 : label->minimumSizeHint().width() > label->width();
    }
    if (const auto* field = qobject_cast<const QLineEdit*>(widget); field != nullptr && field->text().isEmpty()) {
        const int icons = field->actions().isEmpty() ? 0 : 3 * field->fontMetrics().height() / 2;
        return field->fontMetrics().horizontalAdvance(field->placeholderText()) + icons + 10 > field->width();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(widget); box != nullptr && !box->isEditable())
        return box->fontMetrics().horizontalAdvance(box->currentText()) + 2 * box->fontMetrics().height() >
               box->width();
    if (const auto* header = qobject_cast<const QHeaderView*>(widget))
        return hasCutOffSection(*header);
    // Where a toolbar or a row of tabs runs out of room, such buttons appear.
    return widget->objectName() == "qt_toolbar_ext_button" || widget->objectName().startsWith("Scroll") ||
           (isOneOf<QAbstractButton>(widget) && !textOf(widget).isEmpty() && isControl(widget) &&
            widget->sizeHint().width() > widget->width());
}

/// The English texts that are no text of the spoken language.
QSet<QString> foreignTexts()
{
    static std::map<Locale, QSet<QString>> known{{Locale::English, {}}};
    const auto [texts, isNew] = known.try_emplace(currentLocale());
    if (isNew) {
        const QString tag = localeTags.at(static_cast<std::size_t>(currentLocale())).data();
        const std::vector<CatalogueEntry> entries = readCatalogue(projectPath("translations/ontogauge_" + tag + ".ts"));
        for (const CatalogueEntry& entry : entries)
            texts->second << entry.source;
        for (const CatalogueEntry& entry : entries)
            texts->second.remove(entry.forms.value(0));
    }
    return texts->second;
}

void addMnemonicClashes(const QStringList& texts, QStringList& faults)
{
    QMap<QKeySequence, QString> taken;
    for (const QString& text : texts) {
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (taken.contains(key) && !key.isEmpty())
            faults << "one mnemonic: " + taken[key] + " and " + text;
        taken[key] = text;
    }
}

QStringList entryTexts(const QWidget& menu)
{
    QStringList texts;
    for (const QAction* action : menu.actions())
        texts << action->text();
    return texts;
}

} // namespace

QStringList faultsOfScreen(QWidget& window)
{
    QStringList faults;
    QList<QAction*> menuEntries;
    QStringList withAlt;
    if (const auto* bar = window.findChild<QMenuBar*>()) {
        addEntries(*bar, menuEntries);
        withAlt = entryTexts(*bar);
    }
    QMap<QKeySequence, QString> shortcuts;
    // Two pages may share a key, as the commands of one are disabled while the other shows.
    for (const QAction* entry : menuEntries)
        for (const QKeySequence& key : entry->isEnabled() ? entry->shortcuts() : QList<QKeySequence>())
            if (const QString other = std::exchange(shortcuts[key], entry->text());
                !other.isEmpty() && other != entry->text())
                faults << "one shortcut: " + other + " and " + entry->text();
    QStringList shown{window.windowTitle()};
    for (const QMenu* menu : window.findChildren<QMenu*>()) {
        addMnemonicClashes(entryTexts(*menu), faults);
        shown << entryTexts(*menu);
    }
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != &window)
            continue;
        const QString what =
            QStringList{widget->metaObject()->className(), widget->objectName(), textOf(widget)}.join(' ');
        if (isControl(widget)) {
            const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
            if (!name.contains(QRegularExpression(R"(\p{L})")))
                faults << "no name: " + what;
            if (widget->isEnabled() && !takesKeys(widget, menuEntries))
                faults << "no keys: " + what;
        }
        if (isCutOff(widget))
            faults << "cut off: " + what;
        if (const auto* label = qobject_cast<QLabel*>(widget);
            label != nullptr ? label->buddy() != nullptr : isOneOf<QPushButton, QCheckBox, QRadioButton>(widget))
            withAlt << textOf(widget);
        shown << textOf(widget) << widget->toolTip() << widget->accessibleName();
    }
    addMnemonicClashes(withAlt, faults);
    const QSet<QString> foreign = foreignTexts();
    for (const QString& text : shown)
        // A single word may be a name from the ontology.
        if (foreign.contains(text) && (text.contains(' ') || text.contains('&')))
            faults << "English: " + text;
    faults.removeDuplicates();
    return faults;
}

} // namespace ontogauge::testing
