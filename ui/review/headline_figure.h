#pragma once

#include <QBoxLayout>
#include <QLabel>

#include "ui/common/strings.h"
#include "ui/common/widgets.h"

namespace ontogauge::ui {

/// A large figure with a caption below it.
class HeadlineFigure final : public QWidget {
public:
    enum class Size : std::uint8_t {
        Large,
        Small ///< On one line with its caption.
    };

    HeadlineFigure(const char* name, const QString& tip, Size size = Size::Large)
        : m_value(headingLabel({}, size == Size::Large ? 1.9 : 1)), m_caption(elidedLabel("quiet"))
    {
        m_value->setObjectName(name);
        setToolTip(plainTip(tip));
        setLayout(size == Size::Large ? column({m_value, m_caption}, 0, 0) : row({m_value, m_caption}, 0, 0.5));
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
