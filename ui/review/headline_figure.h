#pragma once

#include <QBoxLayout>
#include <QLabel>

#include "ui/common/strings.h"
#include "ui/common/widgets.h"

namespace ontogauge::ui {

/// A large figure with a caption below it.
class HeadlineFigure final : public QWidget {
public:
    HeadlineFigure(const char* name, const QString& tip)
        : m_value(headingLabel({}, 1.9)), m_caption(elidedLabel("quiet"))
    {
        m_value->setObjectName(name);
        setToolTip(plainTip(tip));
        setLayout(column({m_value, m_caption}, 0, 0));
    }

    void set(const QString& value, const QString& caption)
    {
        m_value->setText(value);
        m_caption->setText(caption);
        setAccessibleName(value + ' ' + caption);
    }

private:
    QLabel* m_value;
    QLabel* m_caption;
};

} // namespace ontogauge::ui
