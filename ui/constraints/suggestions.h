#pragma once

#include <QCompleter>

#include <functional>

class QStandardItemModel;

#include "ui/layer.h"

namespace ontogauge::ui {

/// The list that drops from a field while a name is typed. Enter and Tab take the current row.
class Suggestions final : public QCompleter {
public:
    struct Row {
        QString text;
        QString value; ///< What is passed on when it is taken.
        QString tip;
        bool fits = false;
    };

    Suggestions(QWidget* field, std::function<void(const QString& value)> take);

    /// Drops the list below `place`, a rectangle of the field. With no rows, it closes.
    void offer(const std::vector<Row>& rows, QRect place);
    [[nodiscard]] bool isOpen() const { return m_used && popupIsVisible(); }
    void close();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool popupIsVisible() const;

    QStandardItemModel* m_rows;
    std::function<void(const QString&)> m_take;
    bool m_used = false; ///< Asking for the list makes it, and most fields never need theirs.
};

} // namespace ontogauge::ui
