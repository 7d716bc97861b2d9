#include "ui/common/tab_order.h"

#include <QLayout>
#include <QSplitter>

namespace ontogauge::ui {
namespace {

void addLaidOut(const QLayout& layout, QWidgetList& widgets)
{
    for (int i = 0; const QLayoutItem* item = layout.itemAt(i); ++i) {
        if (QWidget* widget = item->widget())
            widgets << widget;
        else if (const QLayout* inner = layout.itemAt(i)->layout())
            addLaidOut(*inner, widgets);
    }
}

QWidgetList partsOf(const QWidget& whole)
{
    QWidgetList parts;
    if (const auto* splitter = qobject_cast<const QSplitter*>(&whole)) {
        for (int i = 0; i < splitter->count(); ++i)
            parts << splitter->widget(i);
    } else if (whole.layout() != nullptr) {
        addLaidOut(*whole.layout(), parts);
    }
    for (QWidget* child : whole.findChildren<QWidget*>(Qt::FindDirectChildrenOnly))
        if (!parts.contains(child))
            parts << child;
    return parts;
}

void addControls(const QWidget& whole, QWidgetList& controls)
{
    for (QWidget* part : partsOf(whole)) {
        if (part->isWindow() || !part->isVisible() || !part->isEnabled())
            continue;
        if (part->focusProxy() == nullptr && (part->hasFocus() || (part->focusPolicy() & Qt::TabFocus) != 0))
            controls << part;
        addControls(*part, controls);
    }
}

} // namespace

bool moveFocus(QWidget& window, bool forward)
{
    QWidgetList controls;
    addControls(window, controls);
    const qsizetype at = controls.indexOf(window.focusWidget());
    if (at < 0)
        return false;
    window.setAttribute(Qt::WA_KeyboardFocusChange);
    controls[(at + (forward ? 1 : controls.size() - 1)) % controls.size()]->setFocus(forward ? Qt::TabFocusReason
                                                                                             : Qt::BacktabFocusReason);
    return true;
}

} // namespace ontogauge::ui
