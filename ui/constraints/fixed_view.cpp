#include "ui/constraints/fixed_view.h"

#include "engine/authoring/edit/origins.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/preview_panel.h"
#include "ui/constraints/query_view.h"
#include "ui/editing/edit_session.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>

namespace ontogauge::ui {

FixedView::FixedView(Controller& controller, EditSession& session)
    : m_controller(controller),
      m_title(headingLabel({}, 1.15)),
      m_comment(plainLabel()),
      m_formula(plainLabel({}, "quiet")),
      m_why(plainLabel()),
      m_switchOff(pushButton("switchPatternOff", qt(Text::tr("Switch the whole pattern off")),
                             [this, &session] { session.setPattern(m_pattern, false); })),
      m_preview(new PreviewPanel(controller)),
      m_query(new QueryView(controller))
{
    setObjectName("fixedView");
    m_why->setObjectName("whyFixed");
    for (QLabel* label : {m_title, m_comment, m_formula, m_why}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    auto* note = new QFrame;
    setLook(note, "card");
    note->setLayout(row({m_why, m_switchOff}, 1));
    static_cast<QBoxLayout*>(note->layout())->setStretchFactor(m_why, 1);
    auto* views = new QTabBar;
    views->setObjectName("fixedViews");
    views->setAccessibleName(qt(Text::tr("Other views of the constraint")));
    views->setDrawBase(false);
    views->setUsesScrollButtons(false);
    views->addTab(qt(Text::tr("Verdicts")));
    views->addTab(qt(Text::tr("SPARQL")));
    connect(views, &QTabBar::currentChanged, this, [this](int view) {
        m_preview->setHidden(view != 0);
        m_query->setHidden(view == 0);
    });
    m_query->hide();
    QBoxLayout* content =
        column({m_title, m_comment, m_formula, note, widgetOf(row({views, nullptr})), m_preview, m_query}, 1.5);
    content->setStretchFactor(m_query, 1);
    content->setStretchFactor(m_preview, 1);
    auto* scrolling = new QScrollArea;
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setFocusPolicy(Qt::NoFocus);
    scrolling->setWidgetResizable(true);
    scrolling->setWidget(widgetOf(content, "surface"));
    setLayout(column({scrolling}));
}

void FixedView::display(const Model& model, const Constraint& constraint, const QString& why)
{
    const auto [condition, conclusion] = model.sides(constraint);
    const QString formula = qt(constraint.axiom ? conclusion : condition + " → " + conclusion);
    m_title->setText(qt(model.title(constraint)));
    m_comment->setText(qt(model.names->text(constraint.annotations, RDFS::comment)));
    m_comment->setHidden(m_comment->text().isEmpty());
    // Hide a pack's formula, which uses relations internal to the engine.
    m_formula->setHidden(constraint.origin == Origin::Pack || formula == m_title->text());
    m_formula->setText(formula);
    m_why->setText(why);
    m_pattern = patternBehind(model, constraint).value_or(Pattern()).name;
    m_switchOff->setHidden(m_pattern.empty());
    const auto order = [this, id = constraint.id] { return PreviewRequest{m_controller.request(), id}; };
    m_query->display(order);
    if (constraint.active)
        m_preview->preview(order);
    else
        m_preview->explain(qt(Text::tr("It is switched off, so nothing is checked by it.")));
}

} // namespace ontogauge::ui
