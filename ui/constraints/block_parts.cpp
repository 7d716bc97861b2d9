#include "ui/constraints/block_parts.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/terms/picker.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDropEvent>
#include <QSpinBox>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

template <typename Control>
class Steady final : public Control {
public:
    Steady() { this->setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (this->hasFocus())
            Control::wheelEvent(event);
        else
            event->ignore();
    }
};

class BlockFrame final : public QFrame {
public:
    explicit BlockFrame(std::function<void(const std::string&)> dropped) : m_dropped(std::move(dropped))
    {
        setAcceptDrops(m_dropped != nullptr);
    }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override
    {
        event->setDropAction(Qt::CopyAction);
        event->setAccepted(!draggedClass(*event->mimeData()).empty());
    }
    void dropEvent(QDropEvent* event) override
    {
        event->accept();
        m_dropped(draggedClass(*event->mimeData()));
    }

private:
    std::function<void(const std::string&)> m_dropped;
};

} // namespace

QString wordFor(Constructor kind)
{
    switch (kind) {
    case Constructor::Named: return qt(Text::tr("of the kind"));
    case Constructor::And: return qt(Text::tr("all of"));
    case Constructor::Or: return qt(Text::tr("any of"));
    case Constructor::Not: return qt(Text::tr("not"));
    case Constructor::OneOf: return qt(Text::tr("one of"));
    case Constructor::Language: return qt(Text::tr("in language"));
    case Constructor::Matches: return qt(Text::tr("matching"));
    case Constructor::Compare: return qt(Text::tr("compare"));
    case Constructor::Some: return qt(Text::tr("some"));
    case Constructor::Only: return qt(Text::tr("only"));
    case Constructor::Value: return qt(Text::tr("the value"));
    case Constructor::Self: return qt(Text::tr("itself as"));
    case Constructor::Min: return qt(Text::tr("at least"));
    case Constructor::Max: return qt(Text::tr("at most"));
    case Constructor::Exactly: return qt(Text::tr("exactly"));
    case Constructor::Verbatim: break;
    }
    return {};
}

QString wordFor(Order order)
{
    const std::array words{Text::tr("is under"),     Text::tr("is at most"),  Text::tr("equals"),
                           Text::tr("differs from"), Text::tr("is at least"), Text::tr("is over")};
    return qt(words.at(static_cast<std::size_t>(order)));
}

QString wordForFacet(std::string_view name)
{
    const std::initializer_list<std::pair<std::string_view, Text>> words{
        {"minInclusive", Text::tr("at least")},
        {"minExclusive", Text::tr("over")},
        {"maxInclusive", Text::tr("at most")},
        {"maxExclusive", Text::tr("under")},
        {"length", Text::tr("of length")},
        {"minLength", Text::tr("no shorter than")},
        {"maxLength", Text::tr("no longer than")},
        {"pattern", Text::tr("of the form")},
        {"langRange", Text::tr("in the language")},
        {"totalDigits", Text::tr("digits at most")},
        {"fractionDigits", Text::tr("decimals at most")}};
    for (const auto& [facet, word] : words)
        if (facet == name)
            return qt(word);
    return qt(name);
}

QComboBox* blockChoice(const QString& name, const QString& purpose)
{
    auto* box = new Steady<QComboBox>;
    box->setObjectName(name);
    box->setAccessibleName(purpose);
    box->setMaxVisibleItems(20);
    box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return box;
}

QWidget* countField(const QString& name, std::uint32_t count, std::function<void(std::uint32_t)> changed)
{
    auto* field = new Steady<QSpinBox>;
    field->setObjectName(name);
    field->setAccessibleName(qt(Text::tr("Number of values")));
    field->setRange(0, std::numeric_limits<int>::max());
    field->setValue(static_cast<int>(count));
    field->setAlignment(Qt::AlignRight);
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    const auto fit = [field] {
        field->setFixedWidth(field->fontMetrics().horizontalAdvance(field->text()) + 3 * gap());
    };
    fit();
    QObject::connect(field, &QSpinBox::valueChanged, field, [fit, changed = std::move(changed)](int value) {
        fit();
        changed(static_cast<std::uint32_t>(value));
    });
    return field;
}

QToolButton* blockButton(const QString& name, const char* iconName, const QString& text, const QString& purpose,
                         std::function<void()> act)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(Mark{iconName, text.isEmpty() ? &Colours::quiet : &Colours::accent}));
    button->setIconSize(QSize(2 * gap(), 2 * gap()));
    button->setText(text);
    button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
    button->setToolTip(purpose);
    button->setAccessibleName(purpose);
    if (act)
        QObject::connect(button, &QToolButton::clicked, button, std::move(act));
    return button;
}

QWidget* blockFrame(QBoxLayout* content, bool outlined, std::function<void(const std::string&)> dropped)
{
    auto* frame = new BlockFrame(std::move(dropped));
    frame->setLayout(content);
    if (outlined)
        setLook(frame, "card");
    return frame;
}

} // namespace ontogauge::ui
