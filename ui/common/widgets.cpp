#include "ui/common/widgets.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

class ElidedLabel final : public QLabel {
public:
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const QRect area = contentsRect();
        QPainter(this).drawText(area, Qt::AlignVCenter | Qt::TextSingleLine,
                                fontMetrics().elidedText(text(), Qt::ElideRight, area.width() + 1));
    }
};

class CardButton final : public QPushButton {
public:
    [[nodiscard]] QSize sizeHint() const override { return layout()->sizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return layout()->minimumSize(); }
};

QBoxLayout* box(QBoxLayout::Direction direction, std::initializer_list<QWidget*> items, double margin, double spacing)
{
    auto* layout = new QBoxLayout(direction);
    const int edge = qRound(margin * gap());
    layout->setContentsMargins(edge, edge, edge, edge);
    layout->setSpacing(qRound(spacing * gap()));
    for (QWidget* item : items) {
        if (item != nullptr)
            layout->addWidget(item);
        else
            layout->addStretch(1);
    }
    return layout;
}

} // namespace

void setLook(QWidget* widget, const char* look)
{
    widget->setProperty("look", look);
    widget->setAttribute(Qt::WA_StyledBackground);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

QFont scaled(QFont font, double factor, bool bold)
{
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

QLabel* plainLabel(const QString& text, const char* look)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    if (look != nullptr)
        setLook(label, look);
    return label;
}

QLabel* headingLabel(const QString& text, double scale)
{
    QLabel* label = plainLabel(text);
    label->setFont(scaled(label->font(), scale, true));
    return label;
}

QLabel* elidedLabel(const char* look)
{
    auto* label = new ElidedLabel;
    label->setTextFormat(Qt::PlainText);
    if (look != nullptr)
        setLook(label, look);
    return label;
}

QLineEdit* searchField(const char* name, const QString& prompt)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setPlaceholderText(prompt);
    field->setAccessibleName(prompt);
    field->addAction(icon(Mark{"search", &Colours::quiet}), QLineEdit::LeadingPosition)->setText(prompt);
    QAction* clear = field->addAction(icon(Mark{"close", &Colours::quiet}), QLineEdit::TrailingPosition);
    clear->setText(qt(Text::tr("Clear")));
    clear->setVisible(false);
    QObject::connect(clear, &QAction::triggered, field, &QLineEdit::clear);
    QObject::connect(field, &QLineEdit::textChanged, clear,
                     [clear](const QString& text) { clear->setVisible(!text.isEmpty()); });
    return field;
}

QComboBox* choiceBox(const char* name, const QString& purpose, const QStringList& choices)
{
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->setAccessibleName(purpose);
    choice->setToolTip(purpose);
    choice->addItems(choices);
    choice->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    return choice;
}

QPushButton* pushButton(const char* name, const QString& text, std::function<void()> act)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, button, std::move(act));
    return button;
}

QToolButton* toolButton(QAction* action, Qt::ToolButtonStyle style)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(style);
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize(QSize(2 * gap(), 2 * gap()));
    return button;
}

QAction* makeAction(QObject* owner, const char* name, const QString& text, std::function<void()> act,
                    const QKeySequence& shortcut)
{
    auto* action = new QAction(text, owner);
    action->setObjectName(name);
    action->setShortcut(shortcut);
    QObject::connect(action, &QAction::triggered, owner, std::move(act));
    return action;
}

QMenu* addMenuFor(QComboBox* box, QMenu* parent, const QString& title)
{
    QMenu* menu = parent->addMenu(title);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < box->count(); ++i) {
        QAction* action = group->addAction(menu->addAction(box->itemText(i), box, [=] { box->setCurrentIndex(i); }));
        action->setCheckable(true);
    }
    QObject::connect(menu, &QMenu::aboutToShow, box,
                     [=] { group->actions().at(box->currentIndex())->setChecked(true); });
    return menu;
}

QPushButton* cardButton(const QString& title, const QString& text, std::function<void()> act)
{
    auto* button = new CardButton;
    setLook(button, "card");
    button->setAccessibleName(title);
    button->setAccessibleDescription(text);
    button->setCursor(Qt::PointingHandCursor);
    button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QLabel* heading = elidedLabel();
    heading->setText(title);
    heading->setFont(scaled(heading->font(), 1, true));
    QLabel* below = plainLabel(text, "quiet");
    below->setWordWrap(true);
    if (text.isEmpty())
        below->hide();
    button->setLayout(column({heading, below}, 1.4, 0.3));
    QObject::connect(button, &QPushButton::clicked, button, std::move(act));
    return button;
}

QBoxLayout* row(std::initializer_list<QWidget*> items, double margin, double spacing)
{
    return box(QBoxLayout::LeftToRight, items, margin, spacing);
}

QBoxLayout* column(std::initializer_list<QWidget*> items, double margin, double spacing)
{
    return box(QBoxLayout::TopToBottom, items, margin, spacing);
}

QWidget* widgetOf(QBoxLayout* layout, const char* look)
{
    auto* widget = new QWidget;
    widget->setLayout(layout);
    if (look != nullptr)
        setLook(widget, look);
    return widget;
}

QWidget* centred(QBoxLayout* content, int widthInGaps)
{
    content->insertStretch(0, 2);
    content->addStretch(3);
    QWidget* middle = widgetOf(content);
    middle->setMaximumWidth(widthInGaps * gap());
    QBoxLayout* across = row({nullptr, middle, nullptr}, 2, 0);
    across->setStretchFactor(middle, 100);
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(widgetOf(across, "surface"));
    return area;
}

} // namespace ontogauge::ui
