#include "ui/constraints/constraint_editor.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/rdf/syntax/writer.h"
#include "ui/common/strings.h"
#include "ui/common/text_box.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/constraints/block_editor.h"
#include "ui/constraints/block_parts.h"
#include "ui/constraints/preview_panel.h"
#include "ui/constraints/query_view.h"
#include "ui/terms/manchester_field.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QTabBar>

namespace ontogauge::ui {
namespace {

QFormLayout* formLayout()
{
    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setSpacing(gap());
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    return form;
}

QWidget* holderOf(QLayout* layout)
{
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return widget;
}

} // namespace

ConstraintEditor::ConstraintEditor(Controller& controller, const SharedEntityFinder& finder,
                                   std::function<PreviewRequest()> order, std::function<void()> changed,
                                   QWidget* commands)
    : m_finder(finder),
      m_order(std::move(order)),
      m_changed(std::move(changed)),
      m_preview(new PreviewPanel(controller)),
      m_query(new QueryView(controller))
{
    QWidget* header = makeHeader();
    QWidget* blocks = makeBlocks();
    QWidget* tabs = makeTabs();
    m_targets = plainLabel();
    m_targets->setObjectName("fixedTargets");
    m_targets->setWordWrap(true);
    QBoxLayout* fields = column({header, m_targets, blocks, tabs}, 1.2);
    fields->setStretchFactor(tabs, 1);
    auto* scrolling = new QScrollArea;
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setFocusPolicy(Qt::NoFocus);
    scrolling->setWidgetResizable(true);
    m_fields = widgetOf(fields, "surface");
    m_fields->installEventFilter(this);
    scrolling->setWidget(m_fields);

    QBoxLayout* result =
        row({widgetOf(column({m_modeButtons = makeModes(), commands, nullptr}, 0, 1.5)), m_preview}, 1.2, 2);
    result->setStretchFactor(m_preview, 1);
    m_result = widgetOf(result);
    m_halves = column({scrolling, m_result}, 0, 0);
    m_halves->setStretchFactor(scrolling, 1);
    setLayout(m_halves);
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    setMinimumSize(60 * gap(), 30 * gap());
}

QLineEdit* ConstraintEditor::noteField(const char* name, const QString& purpose, Node ConstraintDraft::*note)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(purpose);
    field->setPlaceholderText(purpose);
    connect(field, &QLineEdit::textEdited, this, [this, note](const QString& text) {
        (m_state.draft.*note).text = text.toStdString();
        edited(false);
    });
    return field;
}

QWidget* ConstraintEditor::makeHeader()
{
    m_label =
        noteField("constraintLabel", qt(Text::tr("Label, as shown in lists and reports")), &ConstraintDraft::label);
    m_severity = choiceBox("constraintSeverity", qt(Text::tr("Severity")),
                           {wordFor(Severity::Info), wordFor(Severity::Warning), wordFor(Severity::Error)});
    connect(m_severity, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_state.draft.severity = static_cast<Severity>(index);
        edited(false);
    });
    m_active = new QCheckBox(qt(Text::tr("On")));
    m_active->setObjectName("constraintOn");
    m_active->setToolTip(qt(Text::tr("A constraint that is off stays in its file and is not checked.")));
    connect(m_active, &QCheckBox::clicked, this, [this](bool on) {
        m_state.draft.active = on;
        edited(false);
    });
    return widgetOf(row({m_label, m_severity, m_active}));
}

ClassExpression& ConstraintEditor::expression(std::size_t side)
{
    return side == 0 ? m_state.draft.condition : m_state.draft.conclusion;
}

std::string ConstraintEditor::subjectOf(std::size_t side) const
{
    const std::string own = side == 0 ? std::string() : mainClassOf(m_state.draft.conclusion);
    const std::string checked = mainClassOf(m_state.draft.condition);
    return checked.empty() ? own : checked;
}

QWidget* ConstraintEditor::makeBlocks()
{
    QFormLayout* form = formLayout();
    for (std::size_t i = 0; i < m_sides.size(); ++i) {
        Side& side = m_sides.at(i);
        side.blocksTitle = headingLabel(qt(Text::tr("must meet")));
        side.blocks = new BlockEditor(
            m_finder, static_cast<BlockEditor::Side>(i), [this, i] { return subjectOf(i); },
            [this, i, &side] {
                expression(i) = side.blocks->expression();
                side.text->setExpression(expression(i));
                m_state.faultyText.at(i).clear();
                edited(true);
            });
        side.blocks->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        form->addRow(side.blocksTitle, side.blocks);
    }
    return holderOf(form);
}

QWidget* ConstraintEditor::makeTextTab()
{
    QFormLayout* form = formLayout();
    for (std::size_t i = 0; i < m_sides.size(); ++i) {
        Side& side = m_sides.at(i);
        side.textTitle = plainLabel(qt(i == 0 ? Text::tr("Condition") : Text::tr("Conclusion")), "quiet");
        side.text = new ManchesterField(
            m_finder,
            qt(i == 0 ? Text::tr("Condition in Manchester syntax") : Text::tr("Conclusion in Manchester syntax")),
            [this, i] { return subjectOf(i); },
            [this, i, &side](const std::optional<ClassExpression>& parsed) {
                m_state.faultyText.at(i) = parsed ? QString() : side.text->toPlainText();
                if (parsed && *parsed != expression(i))
                    side.blocks->setExpression(expression(i) = *parsed);
                edited(true);
            });
        side.text->setObjectName(i == 0 ? "conditionText" : "conclusionText");
        form->addRow(side.textTitle, side.text);
    }
    m_error = plainLabel();
    m_error->setObjectName("textError");
    m_error->setWordWrap(true);
    m_mend = pushButton("mendText", {}, [this] {
        if (ManchesterField* field = faultyField()) {
            field->setFocus();
            field->mend();
        }
    });
    QBoxLayout* fault = row({m_error, m_mend});
    fault->setStretchFactor(m_error, 1);
    form->addRow(nullptr, fault);
    return holderOf(form);
}

QWidget* ConstraintEditor::makeDetailsTab()
{
    m_message = noteField("constraintMessage", qt(Text::tr("Said of each violation, in place of the usual sentence")),
                          &ConstraintDraft::message);
    m_comment = new TextBox;
    m_comment->setObjectName("constraintComment");
    m_comment->setAccessibleName(qt(Text::tr("Comment")));
    m_comment->setPlaceholderText(qt(Text::tr("Why it matters")));
    m_comment->setTabChangesFocus(true);
    m_comment->setFixedHeight(6 * gap());
    connect(m_comment, &QPlainTextEdit::textChanged, this, [this] {
        if (!m_loading)
            m_state.draft.comment.text = m_comment->toPlainText().toStdString();
        edited(false);
    });
    QFormLayout* form = formLayout();
    form->addRow(plainLabel(qt(Text::tr("Message")), "quiet"), m_message);
    form->addRow(plainLabel(qt(Text::tr("Comment")), "quiet"), m_comment);
    return holderOf(form);
}

QWidget* ConstraintEditor::makeTabs()
{
    m_turtle = new QPlainTextEdit;
    showAsSource(m_turtle, "constraintTurtle", qt(Text::tr("The constraint in Turtle")));
    m_form = choiceBox("constraintForm", qt(Text::tr("The CSTR form in which it is written")),
                       {qt(Text::tr("Individual-based form")), qt(Text::tr("SubclassOf-analogous form")),
                        qt(Text::tr("SubclassOf-based form"))});
    connect(m_form, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_state.draft.form = static_cast<Form>(index);
        edited(false);
    });

    const std::array<QWidget*, 4> tabs{makeTextTab(), m_turtle, makeDetailsTab(), m_query};
    auto* bar = new QTabBar;
    bar->setObjectName("constraintViews");
    bar->setAccessibleName(qt(Text::tr("Other views of the constraint")));
    bar->setDrawBase(false);
    bar->setUsesScrollButtons(false);
    for (const Text& title :
         {Text::tr("Manchester"), Text::tr("Turtle"), Text::tr("Message and comment"), Text::tr("SPARQL")})
        bar->addTab(qt(title));
    QBoxLayout* content = column({widgetOf(row({bar, nullptr, m_form})), tabs[0], tabs[1], tabs[2], tabs[3]});
    content->setStretchFactor(m_query, 1);
    content->setStretchFactor(m_turtle, 1);
    content->addStretch();
    const auto showTab = [tabs](int current) {
        for (std::size_t i = 0; i < tabs.size(); ++i)
            tabs.at(i)->setHidden(i != static_cast<std::size_t>(current));
    };
    connect(bar, &QTabBar::currentChanged, this, showTab);
    QWidget* all = widgetOf(content);
    showTab(0);
    return all;
}

QWidget* ConstraintEditor::makeModes()
{
    m_modes = new QButtonGroup(this);
    QBoxLayout* modes = column({}, 0, 0.6);
    const auto add = [&](Mode mode, const char* name, const Text& text) {
        auto* button = new QRadioButton(qt(text));
        button->setObjectName(name);
        m_modes->addButton(button, static_cast<int>(mode));
        modes->addWidget(button);
    };
    add(Mode::Descriptive, "modeDescriptive", Text::tr("Descriptive: may be inferred"));
    add(Mode::Prescriptive, "modePrescriptive", Text::tr("Prescriptive: must be stated"));
    add(Mode::Negative, "modeForbidden", Text::tr("Forbidden: nothing may match"));
    connect(m_modes, &QButtonGroup::idToggled, this, [this](int mode, bool on) {
        if (on) {
            m_state.draft.mode = static_cast<Mode>(mode);
            edited(true);
        }
    });
    return widgetOf(modes);
}

void ConstraintEditor::resizeEvent(QResizeEvent* event)
{
    shareSpace();
    QWidget::resizeEvent(event);
}

bool ConstraintEditor::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_fields && event->type() == QEvent::LayoutRequest && m_result != nullptr)
        shareSpace();
    return QWidget::eventFilter(watched, event);
}

void ConstraintEditor::shareSpace()
{
    const bool wide = width() > 125 * gap();
    m_halves->setDirection(wide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    static_cast<QBoxLayout*>(m_result->layout())
        ->setDirection(wide ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    // Below the fields, the preview takes all the height that they do not need.
    const int left = std::max(19 * gap(), height() - m_fields->minimumSizeHint().height() - 4 * gap());
    m_result->setMinimumSize(wide ? 38 * gap() : 0, wide ? 0 : left);
    m_result->setMaximumSize(wide ? 38 * gap() : QWIDGETSIZE_MAX, wide ? QWIDGETSIZE_MAX : std::max(left, 30 * gap()));
    setLook(m_result, wide ? "" : "tray");
    m_preview->setListsAcross(!wide);
}

void ConstraintEditor::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refreshPreview();
}

void ConstraintEditor::load(const EditorState& state)
{
    {
        const QScopedValueRollback loading(m_loading, true);
        m_state = state;
        const ConstraintDraft& draft = state.draft;
        m_label->setText(qt(draft.label.text));
        m_label->setCursorPosition(0);
        m_message->setText(qt(draft.message.text));
        m_comment->setPlainText(qt(draft.comment.text));
        m_severity->setCurrentIndex(static_cast<int>(draft.severity));
        m_form->setCurrentIndex(static_cast<int>(draft.form));
        m_active->setChecked(draft.active);
        const bool isShape = draft.mode == Mode::Shacl;
        m_modeButtons->setHidden(isShape);
        m_form->setHidden(isShape);
        if (!isShape)
            m_modes->button(static_cast<int>(draft.mode))->setChecked(true);
        for (std::size_t i = 0; i < m_sides.size(); ++i) {
            m_sides.at(i).blocks->setExpression(expression(i));
            m_sides.at(i).text->setExpression(expression(i));
            if (!state.faultyText.at(i).isEmpty())
                m_sides.at(i).text->setPlainText(state.faultyText.at(i));
        }
    }
    m_loaded = true;
    refresh();
    refreshPreview();
}

void ConstraintEditor::setFixedTargets(const QString& text)
{
    m_targets->setText(text);
    m_targets->setHidden(text.isEmpty());
    const Side& side = m_sides[0];
    for (QWidget* part : std::initializer_list<QWidget*>{side.blocksTitle, side.blocks, side.textTitle, side.text})
        part->setVisible(text.isEmpty());
}

void ConstraintEditor::focusFirstGap()
{
    m_sides.at(m_state.draft.condition == ClassExpression() ? 0 : 1).blocks->focusFirstField();
}

ManchesterField* ConstraintEditor::faultyField() const
{
    if (m_sides[0].text->error())
        return m_sides[0].text;
    return m_state.draft.mode != Mode::Negative && m_sides[1].text->error() ? m_sides[1].text : nullptr;
}

QString ConstraintEditor::whyNotApplicable() const
{
    if (const ManchesterField* field = faultyField())
        return qt(Text::tr("The Manchester text has an error. %1").with(field->error()->message));
    return qt(missingPartsOf(m_state.draft)).join(' ');
}

void ConstraintEditor::edited(bool changesVerdicts)
{
    if (m_loading || !m_loaded)
        return;
    refresh();
    if (changesVerdicts)
        refreshPreview();
    m_changed();
}

void ConstraintEditor::refresh()
{
    const bool forbids = m_state.draft.mode == Mode::Negative;
    m_sides[0].blocksTitle->setText(qt(forbids ? Text::tr("Nothing") : Text::tr("Everything")));
    for (QWidget* part : std::initializer_list<QWidget*>{m_sides[1].blocksTitle, m_sides[1].blocks,
                                                         m_sides[1].textTitle, m_sides[1].text})
        part->setHidden(forbids);
    const ManchesterField* field = faultyField();
    m_error->setText(field != nullptr ? qt(field->error()->message) : QString());
    m_error->setHidden(field == nullptr);
    m_mend->setHidden(field == nullptr || field->error()->mend.empty());
    if (field != nullptr)
        m_mend->setText(withoutMnemonic(qt(Text::tr("Write %1").with(field->error()->mend))));
    const QString missing = whyNotApplicable();
    m_turtle->setPlaceholderText(missing);
    m_turtle->setPlainText(
        missing.isEmpty() ? qt(turtleOf(statementsOf(m_state.draft), m_finder->model().graph())).trimmed() : QString());
}

void ConstraintEditor::refreshPreview()
{
    if (!m_loaded || !isVisible())
        return;
    if (const QString missing = whyNotApplicable(); !missing.isEmpty()) {
        m_preview->explain(qt(Text::tr("Not finished. %1").with(missing.toStdString())));
        m_query->explain(missing);
        return;
    }
    m_query->display(m_order);
    m_preview->preview(m_order);
}

} // namespace ontogauge::ui
