// The controls of the Query page, and how they are put together.

#include "ui/query/query_page.h"

#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"
#include "ui/query/result_panel.h"
#include "ui/query/saved_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

QSplitter* splitterOf(const char* name, Qt::Orientation orientation, QWidget* first, QWidget* second, int firstPercent)
{
    auto* splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setHandleWidth(1);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({100 * firstPercent, 100 * (100 - firstPercent)});
    return splitter;
}

} // namespace

QueryPage::QueryPage(Controller& controller, EditSession& session)
    : m_controller(controller), m_session(session), m_runner(new QueryRunner(controller, this))
{
    setObjectName("queryPage");
    setLook(this, "surface");
    makeActions();
    QWidget* controls = makeControls();
    QSplitter* upper = splitterOf("queryAndSaved", Qt::Horizontal, makeEditors(), makeList(), 60);
    m_results =
        new ResultPanel(controller, *m_runner, m_actions.run, makeStarters(), [this] { return adviceForNoRows(); });
    QBoxLayout* all = column({controls, splitterOf("queryHalves", Qt::Vertical, upper, m_results, 44)}, 0, 0);
    all->setStretch(1, 1);
    setLayout(all);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(700));
    connect(&m_pause, &QTimer::timeout, this, [this] { read(); });
    connect(m_runner, &QueryRunner::changed, this, &QueryPage::refreshCommands);
    connect(m_runner, &QueryRunner::ended, this, &QueryPage::takeEnding);
    connect(&controller, &Controller::reviewChanged, this, &QueryPage::takeReview);
    connect(&controller, &Controller::stateChanged, this, &QueryPage::refreshCommands);
    connect(&controller, &Controller::queryWanted, this, &QueryPage::showQueryOf);
    connect(&controller, &Controller::startedAfresh, this, [this] {
        // What is in the editor stays, as a query that is not saved.
        m_drafts = {{"", shownDraft()}};
        m_current.clear();
        m_awaited.reset();
    });
    connect(&session, &EditSession::aboutToSave, this, &QueryPage::applyAll);
    connect(&session, &EditSession::draftsRestored, this, &QueryPage::recoverDrafts);
    select({});
}

QWidget* QueryPage::makeControls()
{
    m_language = choiceBox("queryLanguage", qt(Text::tr("The language of the query")),
                           {qt(Text::tr("SPARQL")), qt(Text::tr("Class expression"))});
    m_view = choiceBox("queryView", qt(Text::tr("The statements that the query runs over")),
                       {wordFor(View::Asserted), wordFor(View::Stated), wordFor(View::Inferred)});
    for (const View view : {View::Asserted, View::Stated, View::Inferred})
        m_view->setItemData(static_cast<int>(view), tipFor(view), Qt::ToolTipRole);
    m_relation = choiceBox("queryRelation", qt(Text::tr("What to get for the class expression")),
                           {qt(Text::tr("Subclasses")), qt(Text::tr("Superclasses")), qt(Text::tr("Equivalents")),
                            qt(Text::tr("Instances")), qt(Text::tr("Not known to exclude it"))});
    m_direct = new QCheckBox(qt(Text::tr("Direct only")));
    m_direct->setObjectName("directOnly");
    connect(m_direct, &QCheckBox::toggled, m_actions.direct, &QAction::setChecked);
    // A change of these asks the same query another way, so results on show follow at once.
    const auto askAgain = [this] {
        noteEdit();
        if (!m_isLoading && m_ran && m_ran->text == shownDraft().text && m_ran->language == shownDraft().language)
            run();
    };
    connect(m_view, &QComboBox::currentIndexChanged, this, askAgain);
    connect(m_relation, &QComboBox::currentIndexChanged, this, askAgain);
    connect(m_direct, &QCheckBox::toggled, this, askAgain);
    connect(m_language, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_editors->setCurrentIndex(index);
        noteEdit();
    });

    auto* saving = new QMenu(qt(Text::tr("Save as")), this);
    saving->addActions({m_actions.saveQuestion, m_actions.saveCheck, m_actions.write});
    m_saving = saving->menuAction();
    QToolButton* save = toolButton(m_saving, Qt::ToolButtonTextOnly);
    save->setPopupMode(QToolButton::InstantPopup);
    m_runButton = pushButton("runButton", {}, [this] {
        (m_runner->state() == QueryRunner::State::Running ? m_actions.stop : m_actions.run)->trigger();
    });
    setLook(m_runButton, "primary");
    m_runButton->setMinimumWidth(fontMetrics().horizontalAdvance(m_actions.stop->iconText()) + 4 * gap());
    return widgetOf(row({m_runButton, m_language, m_view, m_relation, m_direct, nullptr, save}, 1, 0.7));
}

QWidget* QueryPage::makeEditors()
{
    m_editors = new QStackedWidget;
    for (const QueryLanguage language : {QueryLanguage::Sparql, QueryLanguage::Manchester}) {
        auto* editor = new QueryEditor(language, m_finder);
        connect(editor, &QPlainTextEdit::textChanged, this, &QueryPage::noteEdit);
        m_editors->addWidget(editor);
    }
    m_title = headingLabel({});
    m_state = plainLabel({}, "quiet");
    m_error = plainLabel();
    for (const auto& [label, name] :
         {std::pair(m_title, "savedTitle"), {m_state, "savedState"}, {m_error, "queryError"}}) {
        label->setObjectName(name);
        label->setWordWrap(true);
    }
    m_about = widgetOf(column({m_title, m_state}, 0, 0.2));
    m_errorFrame = new QFrame;
    m_errorFrame->setLayout(row({m_error}, 0.6));
    setLook(m_errorFrame, "error");
    m_errorFrame->hide();
    m_changes = widgetOf(row({toolButton(m_actions.apply), toolButton(m_actions.discard), nullptr}, 0, 0.5));
    QBoxLayout* all = column({m_about, m_editors, m_errorFrame, m_changes}, 0, 0.5);
    all->setContentsMargins(gap(), 0, gap(), gap());
    all->setStretchFactor(m_editors, 1);
    return widgetOf(all);
}

QWidget* QueryPage::makeList()
{
    m_list = new SavedList([this](const std::string& id) {
        select(id);
        if (shownDraft().isBlank())
            m_runner->clear();
        else
            run(false);
    });
    m_list->addActions({m_actions.addQuestion, m_actions.details, m_actions.remove});
    connect(m_list, &QTreeWidget::itemDoubleClicked, m_actions.details, &QAction::trigger);
    m_noneSaved = plainLabel(qt(Text::tr("Save a query as a competency question or a check, and it runs with the "
                                         "constraints. A question can also wait here for its query.")),
                             "quiet");
    m_noneSaved->setWordWrap(true);
    m_noneSaved->setMargin(gap());
    QLabel* heading = elidedLabel("quiet");
    heading->setText(m_list->accessibleName());
    QBoxLayout* tools = row({heading}, 0, 0.2);
    tools->setStretchFactor(heading, 1);
    tools->setContentsMargins(gap(), 0, gap() / 2, 0);
    for (QAction* action : m_list->actions())
        tools->addWidget(toolButton(action, Qt::ToolButtonIconOnly));
    m_list->setMinimumSize(24 * gap(), 4 * gap());
    return widgetOf(column({widgetOf(tools), m_list, m_noneSaved}, 0, 0.2));
}

QWidget* QueryPage::makeStarters()
{
    const auto starter = [this](const char* name, const Text& title, const Text& text, std::function<Draft()> make) {
        QPushButton* card = cardButton(
            qt(title), qt(text), [this, make = std::move(make)] { whenReady([this, make] { startWith(make()); }); });
        card->setObjectName(name);
        return card;
    };
    QLabel* hint = plainLabel(qt(Text::tr("The results appear here. Write a query and press %1, or begin with one of "
                                          "these."))
                                  .arg(m_actions.run->shortcut().toString(QKeySequence::NativeText)),
                              "quiet");
    hint->setWordWrap(true);
    return centred(
        column({hint,
                starter("startWithHierarchy", Text::tr("Each class with its superclasses"),
                        Text::tr("SPARQL, with the links that are only inferred marked."),
                        [] {
                            return Draft{.text = "SELECT ?class ?superclass WHERE {\n"
                                                 "  ?class rdfs:subClassOf ?superclass .\n"
                                                 "  FILTER (isIRI(?class) && isIRI(?superclass))\n"
                                                 "  FILTER (?class != ?superclass)\n}\n",
                                         .view = View::Inferred};
                        }),
                starter("startWithProperties", Text::tr("The properties that are used most"),
                        Text::tr("SPARQL, counting the asserted statements."),
                        [] {
                            return Draft{.text = "SELECT ?property (COUNT(*) AS ?uses) WHERE {\n  ?s ?property ?o\n}\n"
                                                 "GROUP BY ?property\nORDER BY DESC(?uses)\n"};
                        }),
                starter("startWithClass", Text::tr("The subclasses of the chosen class"),
                        Text::tr("A class expression in Manchester syntax, answered by the reasoner."),
                        [this] {
                            const TermId chosen = m_controller.chosenClass();
                            const TermTable& terms = m_finder->model().graph().terms();
                            return Draft{
                                QueryLanguage::Manchester,
                                m_finder->spell(terms.text(chosen == noTerm ? OWL::Thing : chosen), Sort::Class)};
                        })}),
        66);
}

} // namespace ontogauge::ui
