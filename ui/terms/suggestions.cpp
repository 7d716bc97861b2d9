#include "ui/terms/suggestions.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"

#include <QAbstractItemView>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace ontogauge::ui {

Suggestions::Suggestions(QWidget* field, std::function<void(const QString&)> take)
    : QCompleter(field), m_rows(new QStandardItemModel(this)), m_take(std::move(take))
{
    constexpr int rowsInSight = 12;
    setModel(m_rows);
    setWidget(field);
    setCompletionMode(UnfilteredPopupCompletion);
    setMaxVisibleItems(rowsInSight);
    connect(this, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { m_take(index.data(Qt::UserRole).toString()); });
}

bool Suggestions::popupIsVisible() const
{
    return popup()->isVisible();
}

void Suggestions::close()
{
    if (isOpen())
        popup()->hide();
}

void Suggestions::offer(const std::vector<Row>& rows, QRect place)
{
    if (rows.empty()) {
        close();
        return;
    }
    m_used = true;
    m_rows->clear();
    const bool someFit = std::ranges::any_of(rows, &Row::fits);
    QPixmap nothing(2 * gap(), 2 * gap());
    nothing.fill(Qt::transparent);
    for (const Row& row : rows) {
        auto* item = new QStandardItem(row.text);
        const QString fit = row.fits ? qt(Text::tr("It fits the domain or the range of the property.")) : QString();
        item->setData(row.value, Qt::UserRole);
        item->setToolTip(plainTip(dotted({row.tip, fit})));
        item->setAccessibleDescription(fit);
        item->setSizeHint({widget()->fontMetrics().horizontalAdvance(row.text) + 4 * gap(), 3 * gap()});
        if (someFit)
            item->setIcon(row.fits ? icon(passMark) : QIcon(nothing));
        m_rows->appendRow(item);
    }
    popup()->setIconSize(nothing.size());
    popup()->setAccessibleName(qt(Text::tr("Suggestions")));
    place.setWidth(std::max(place.width(), std::min(popup()->sizeHintForColumn(0) + 4 * gap(), 60 * gap())));
    complete(place);
    popup()->setCurrentIndex(popup()->model()->index(0, 0));
}

bool Suggestions::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress && isOpen()) {
        const auto* press = static_cast<QKeyEvent*>(event);
        const bool takes =
            press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter || press->key() == Qt::Key_Tab;
        const QModelIndex current = popup()->currentIndex();
        if (takes || press->key() == Qt::Key_Escape) {
            const QString value = current.data(Qt::UserRole).toString();
            close();
            if (takes && current.isValid())
                m_take(value);
            return true;
        }
    }
    return QCompleter::eventFilter(watched, event);
}

} // namespace ontogauge::ui
