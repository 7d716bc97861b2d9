#include "ui/constraints/fixed_view.h"

#include "engine/authoring/edit/origins.h"
#include "engine/authoring/queries/query_text.h"
#include "engine/validation/review/review.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/preview_panel.h"
#include "ui/constraints/query_view.h"
#include "ui/editing/edit_session.h"

#include <QBoxLayout>
#include <QComboBox>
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
      m_severity(choiceBox("projectSeverity", qt(Text::tr("Its severity in this project")),
                           {qt(Text::tr("Usual severity")), wordFor(Severity::Error), wordFor(Severity::Warning),
                            wordFor(Severity::Info), qt(Text::tr("off"))})),
      m_switchOff(pushButton("switchPatternOff", qt(Text::tr("Switch the whole pattern off")),
                             [this, &session] { session.setPattern(m_pattern, false, {}); })),
      m_openQuery(pushButton("openOnQueryPage", qt(Text::tr("Open it on the Query page")),
                             [this] { emit m_controller.queryWanted(m_subject); })),
      m_views(new QTabBar),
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
    note->setLayout(row({m_why, widgetOf(column({m_severity, m_switchOff, m_openQuery}, 0, 0.5))}, 1));
    connect(m_severity, &QComboBox::activated, this, [this](int index) {
        m_controller.amend([&](Request& request) {
            std::map<std::string, std::string>& chosen = request.sources.conventions.severities;
            if (index == 0)
                chosen.erase(m_id);
            else
                chosen[m_id] = severityChoices.at(static_cast<std::size_t>(index) - 1);
        });
    });
    static_cast<QBoxLayout*>(note->layout())->setStretchFactor(m_why, 1);
    m_views->setObjectName("fixedViews");
    m_views->setAccessibleName(qt(Text::tr("Other views of the constraint")));
    m_views->setDrawBase(false);
    m_views->setUsesScrollButtons(false);
    m_views->addTab(qt(Text::tr("Verdicts")));
    m_views->addTab(qt(Text::tr("SPARQL")));
    connect(m_views, &QTabBar::currentChanged, this, &FixedView::showParts);
    m_query->hide();
    QBoxLayout* content =
        column({m_title, m_comment, m_formula, note, widgetOf(row({m_views, nullptr})), m_preview, m_query}, 1.5);
    content->setStretchFactor(m_query, 1);
    content->setStretchFactor(m_preview, 1);
    content->addStretch();
    auto* scrolling = new QScrollArea;
    scrolling->setFrameShape(QFrame::NoFrame);
    scrolling->setFocusPolicy(Qt::NoFocus);
    scrolling->setWidgetResizable(true);
    scrolling->setWidget(widgetOf(content, "surface"));
    setLayout(column({scrolling}));
}

void FixedView::showParts()
{
    m_views->parentWidget()->setHidden(m_isQueryCheck);
    m_preview->setHidden(m_isQueryCheck || m_views->currentIndex() != 0);
    m_query->setVisible(m_isQueryCheck ? !m_query->document()->isEmpty() : m_views->currentIndex() != 0);
}

void FixedView::display(const Review& review, const Constraint& constraint, const QString& why)
{
    const Model& model = review.model();
    const auto [condition, conclusion] = model.sides(constraint);
    const QString formula = qt(constraint.axiom ? conclusion : condition + " → " + conclusion);
    m_title->setText(qt(model.title(constraint)));
    m_comment->setText(qt(model.names->text(constraint.annotations, RDFS::comment)));
    m_comment->setHidden(m_comment->text().isEmpty());
    // Hide a pack's formula, which uses relations internal to the engine.
    m_formula->setHidden(constraint.origin == Origin::Pack || formula == m_title->text());
    m_formula->setText(formula);
    m_why->setText(why);
    m_id = constraint.id;
    const auto chosen = model.conventions.severities.find(m_id);
    const bool isChosen = chosen != model.conventions.severities.end();
    m_severity->setCurrentIndex(
        isChosen ? 1 + static_cast<int>(std::ranges::find(severityChoices, chosen->second) - severityChoices.begin())
                 : 0);
    m_severity->setVisible(isChosen || constraint.origin == Origin::Pack);
    m_pattern = patternBehind(model, constraint).value_or(Pattern()).name;
    m_switchOff->setHidden(m_pattern.empty());
    const std::string text = queryTextOf(model, constraint);
    m_isQueryCheck = constraint.query != nullptr;
    m_openQuery->setVisible(constraint.active && (m_isQueryCheck || !text.empty()));
    const auto index = static_cast<std::uint32_t>(constraint.active ? &constraint - model.constraints.data() : 0);
    m_subject = constraint.active ? Subject::ofQuery(review, index) : Subject();
    const auto order = [this, id = constraint.id] { return PreviewRequest::unedited(m_controller.request(), id); };
    if (m_isQueryCheck || !text.empty()) {
        m_query->explain({});
        m_query->setPlainText(qt(text));
    } else {
        m_query->display(order);
    }
    if (m_isQueryCheck) {
        const QString reason = constraint.active ? QueryState(*review.result, index).reason : QString();
        m_formula->setText(reason);
        m_formula->setHidden(reason.isEmpty());
        m_preview->explain({});
    } else if (constraint.active) {
        m_preview->preview(order);
    } else {
        m_preview->explain(qt(Text::tr("It is switched off, so nothing is checked by it.")));
    }
    showParts();
}

} // namespace ontogauge::ui
