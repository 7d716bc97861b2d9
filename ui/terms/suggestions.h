#pragma once

#include <QCompleter>

#include <functional>

class QStandardItemModel;

#include "ui/layer.h"

namespace ontogauge::ui {

/// The completion popup of a field in which a name is typed. Enter and Tab accept the current row.
class Suggestions final : public QCompleter {
public:
    struct Row {
        QString text;
        QString value; ///< Passed to `take` when the row is accepted.
        QString tip;
        bool fits = false;
    };

    Suggestions(QWidget* field, std::function<void(const QString& value)> take);

    /// Shows the popup below `place`, a rectangle in the field. With no rows, closes it.
    void offer(const std::vector<Row>& rows, QRect place);
    [[nodiscard]] bool isOpen() const { return m_used && popupIsVisible(); }
    void close();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool popupIsVisible() const;

    QStandardItemModel* m_rows;
    std::function<void(const QString&)> m_take;
    bool m_used = false; ///< `QCompleter::popup` creates the popup, and most fields never need one.
};

} // namespace ontogauge::ui
