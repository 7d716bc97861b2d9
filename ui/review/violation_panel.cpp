#include "ui/review/violation_panel.h"

#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/report_exports.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

QToolButton* makeChip(const char* name, std::function<void()> remove)
{
    auto* chip = new QToolButton;
    chip->setObjectName(name);
    chip->setIcon(icon("close"));
    chip->setIconSize(QSize(3 * gap(), 3 * gap()) / 2);
    chip->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    chip->setToolTip(qt(Text::tr("Remove this filter")));
    setLook(chip, "chip");
    QObject::connect(chip, &QToolButton::clicked, chip, std::move(remove));
    return chip;
}

} // namespace

QStringList ViolationPanel::severities()
{
    return {tr("Any severity"), tr("Errors"), tr("Warnings"), tr("Infos")};
}

QStringList ViolationPanel::modes()
{
    return {tr("Any mode"), tr("Descriptive"), tr("Prescriptive"), tr("Integrity"),
            tr("Negative"), tr("SHACL"),       tr("Query")};
}

QStringList ViolationPanel::standings()
{
    return {tr("All findings"), tr("Open"), tr("New"), tr("Waived"), tr("Fixed"), tr("Gone")};
}

ViolationPanel::ViolationPanel(Controller& controller, Mender& mender)
    : m_controller(controller),
      m_words(searchField("violationFilter", tr("Filter violations"))),
      m_severity(choiceBox("severityFilter", tr("Which severity to show"), severities())),
      m_mode(choiceBox("modeFilter", tr("Which mode to show"), modes())),
      m_grouping(choiceBox("grouping", tr("How to group the violations"),
                           {tr("Group by constraint"), tr("Group by object"), tr("No groups")})),
      m_standing(choiceBox("standingFilter", tr("Which findings to show"), standings())),
      m_classChip(makeChip("classChip", [this] { m_controller.chooseClass({}); })),
      m_constraintChip(makeChip("constraintChip", [this] { narrowTo({}); })),
      m_count(elidedLabel("quiet")),
      m_chips(widgetOf(row({m_standing, m_classChip, m_constraintChip, m_count}, 0, 0.7))),
      m_empty(plainLabel({}, "quiet")),
      m_model(new ViolationModel(this)),
      m_table(new ViolationTable(m_model)),
      m_commands(new FindingCommands(*m_table, *m_model, mender))
{
    m_table->setObjectName("violations");
    m_table->setAccessibleName(tr("Violations"));
    m_empty->setObjectName("noViolations");
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->hide();
    m_count->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    QWidget* controls =
        widgetOf(column({widgetOf(row({m_words, m_severity, m_mode, m_grouping}, 0, 0.7)), m_chips}, 1, 0.6));
    QBoxLayout* all = column({controls, m_table, m_commands, m_empty}, 0, 0);
    all->setStretchFactor(m_empty, 1);
    setLayout(all);

    connect(&controller, &Controller::reviewChanged, this, &ViolationPanel::refresh);
    connect(&controller, &Controller::classChosen, this, &ViolationPanel::refresh);
    connect(&controller, &Controller::startedAfresh, this, &ViolationPanel::clearFilters);
    connect(m_words, &QLineEdit::textChanged, this, &ViolationPanel::refresh);
    for (QComboBox* box : {m_severity, m_mode, m_grouping, m_standing})
        connect(box, &QComboBox::currentIndexChanged, this, &ViolationPanel::refresh);
    const auto inspect = [this](const QModelIndex& index) {
        if (m_updating || !index.isValid())
            return;
        m_selected = m_model->subjectAt(index.row());
        m_controller.inspect(m_selected);
    };
    connect(m_table, &QTableView::pressed, this, inspect);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, inspect](const QItemSelection& selected) {
                if (!selected.isEmpty() && m_table->selectedRowCount() == 1)
                    inspect(selected.front().topLeft());
            });
}

void ViolationPanel::addCommands(const Menus& menus)
{
    m_commands->addCommands(menus);
    const auto find = [this] {
        m_words->setFocus();
        m_words->selectAll();
    };
    menus.view->addAction(
        makeAction(this, "findViolation", tr("&Filter violations"), find, Qt::CTRL | Qt::SHIFT | Qt::Key_F));
    QMenu* menu = menus.view->addMenu(tr("&Violations"));
    addMenuFor(m_severity, menu, tr("&Severity"));
    addMenuFor(m_mode, menu, tr("&Mode"));
    addMenuFor(m_standing, menu, tr("&Findings"));
    addMenuFor(m_grouping, menu, tr("&Groups"));
    menu->addAction(makeAction(this, "clearFilters", tr("Show &all"), [this] { clearFilters(); }));

    menus.exports->addSeparator();
    QMenu* filtered = menus.exports->addMenu(tr("Only what the &filter shows"));
    filtered->setObjectName("exportFiltered");
    addReportExports(filtered, "exportFiltered", this, m_controller, [this] {
        const ViolationList& list = m_model->list();
        Selection selection = m_filterShown;
        selection.items = list.items;
        return Exported{list.review, selection.description.empty()
                                         ? nullptr
                                         : std::make_shared<const Selection>(std::move(selection))};
    });
    connect(menus.exports, &QMenu::aboutToShow, filtered,
            [this, filtered] { filtered->setEnabled(!m_filterShown.description.empty()); });
}

void ViolationPanel::setFixable(Fixable fixable)
{
    m_model->setFixable(std::move(fixable));
}

void ViolationPanel::clearFilters()
{
    m_words->clear();
    m_severity->setCurrentIndex(0);
    m_mode->setCurrentIndex(0);
    m_standing->setCurrentIndex(0);
    m_controller.chooseClass({});
    narrowTo({});
}

void ViolationPanel::narrowTo(const Subject& constraint)
{
    if (std::exchange(m_constraint, constraint) == constraint)
        return;
    emit narrowed(m_constraint);
    refresh();
}

void ViolationPanel::refresh()
{
    m_listing.drop();
    const Scope scope{m_controller.review(), m_controller.chosenBranch()};
    if (!scope.review)
        return m_model->setList({});
    ViolationFilter filter{.words = m_words->text(),
                           .constraint = m_constraint.constraint(*scope.review),
                           .standing = static_cast<Standing>(m_standing->currentIndex()),
                           .grouping = static_cast<Grouping>(m_grouping->currentIndex())};
    if (m_severity->currentIndex() > 0)
        filter.severity = static_cast<Severity>(m_severity->count() - 1 - m_severity->currentIndex());
    if (m_mode->currentIndex() > 0)
        filter.mode = static_cast<Mode>(m_mode->currentIndex() - 1);
    showChips(scope, filter);
    const auto describe = [&] { return describeFilter(scope, filter).toStdString(); };
    const Selection shown{.description = describe(), .named = scope.named, .english = inEnglish(describe)};
    m_controller.jobs().run(
        m_listing, tr("Listing violations"),
        [=, hint = m_model->list().byName](const Job& job) { return listViolations(scope, filter, *hint, job); },
        [this, shown](ViolationList list) {
            m_filterShown = shown;
            showList(std::move(list));
        });
}

QString ViolationPanel::describeFilter(const Scope& scope, const ViolationFilter& filter) const
{
    const Model& model = scope.review->model();
    QStringList parts;
    if (scope.named != noTerm)
        parts << tr("the class %1").arg(qt(model.names->display(scope.named)));
    if (filter.constraint)
        parts << tr("the constraint “%1”").arg(qt(model.title(model.constraints[*filter.constraint])));
    for (const auto& [box, choices] :
         {std::pair(m_severity, severities()), {m_mode, modes()}, {m_standing, standings()}})
        if (const int chosen = box->currentIndex(); chosen > 0)
            parts << (currentLocale() == Locale::German || choices[chosen] == tr("SHACL") ? choices[chosen]
                                                                                          : choices[chosen].toLower());
    if (!Query(filter.words).isEmpty())
        parts << tr("the words “%1”").arg(filter.words.simplified());
    return parts.join(", ");
}

void ViolationPanel::showChips(const Scope& scope, const ViolationFilter& filter)
{
    const auto set = [this](QToolButton* chip, const std::string& name) {
        chip->setText(withoutMnemonic(fontMetrics().elidedText(qt(name), Qt::ElideRight, 32 * gap())));
        chip->setHidden(name.empty());
    };
    const Model& model = scope.review->model();
    set(m_classChip, scope.named == noTerm ? "" : model.names->display(scope.named));
    set(m_constraintChip, filter.constraint ? model.title(model.constraints[*filter.constraint]) : "");
    const bool hasStandings =
        scope.review->comparison || !scope.review->result->waivers.empty() || filter.standing != Standing::Any;
    m_standing->setVisible(hasStandings);
    m_chips->setVisible(hasStandings || !describeFilter(scope, filter).isEmpty());
}

void ViolationPanel::showList(ViolationList list)
{
    const QScopedValueRollback updating(m_updating, true);
    const Review& review = *list.review;
    const std::size_t all = review.result->violations.size() + review.clashes.size() + review.result->waivers.size() +
                            (review.comparison ? review.comparison->fixed.size() : 0);
    const QString widest = dotted({review.comparison ? tr("new") : "", wordFor(Status::InferredOnly)});
    if (!m_model->list().review || !m_model->list().review->comparison != !review.comparison)
        m_table->setColumnWidth(ViolationModel::State, fontMetrics().horizontalAdvance(widest) + 2 * gap());
    const int place = list.review != m_model->list().review ? m_table->verticalScrollBar()->value() : 0;
    m_count->setText(tr("%1 of %2 shown").arg(number(list.items.size()), number(all)));
    m_empty->setText(all == 0 ? tr("No violations and no clashes.") : tr("No violation matches these filters."));
    m_empty->setVisible(list.items.empty());
    m_table->setHidden(list.items.empty());
    m_model->setList(std::move(list));
    m_table->setColumnHidden(ViolationModel::State, !m_model->hasStates());
    m_table->verticalScrollBar()->setValue(place);
    if (const int row = m_model->rowOf(m_selected); row >= 0)
        m_table->selectRow(row);
}

} // namespace ontogauge::ui
