#include "ui/interview/value_field.h"

#include "engine/authoring/interview/typed_values.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCalendarWidget>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QRegularExpression>
#include <QToolButton>
#include <QWidgetAction>

namespace ontogauge::ui {
namespace {

/// Returns the names of an object's most specific classes.
QString classesOf(const Review& review, TermId object)
{
    const ExprPool& pool = review.closure().rules->expressions;
    std::vector<TermId> classes;
    for (const ExprId type : review.closure().typesOf(object))
        if (pool[type].kind == ExprKind::Class && review.result->findClass(pool[type].term) != nullptr)
            classes.push_back(pool[type].term);
    QStringList names;
    for (const TermId named : classes)
        if (std::ranges::none_of(
                classes, [&](TermId other) { return contains(review.closure().hierarchy.parents(other), named); }))
            names << qt(review.names().plain(named));
    return names.mid(0, 2).join(", ");
}

} // namespace

ValueField::ValueField(JobRunner& jobs)
    : m_jobs(jobs),
      m_text(new QLineEdit),
      m_language(new QLineEdit),
      m_calendar(new QToolButton),
      m_list(new QListWidget)
{
    m_text->setObjectName("answerText");
    m_text->setAccessibleName(tr("Your answer"));
    m_text->installEventFilter(this);
    m_language->setObjectName("answerLanguage");
    m_language->setAccessibleName(tr("Its language, such as en or fr"));
    m_language->setToolTip(m_language->accessibleName());
    m_language->setMaximumWidth(9 * gap());
    m_list->setObjectName("answerList");
    m_list->setAccessibleName(tr("Likely answers"));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->installEventFilter(this);

    auto* menu = new QMenu(m_calendar);
    auto* calendar = new QCalendarWidget;
    auto* holder = new QWidgetAction(menu);
    calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
    holder->setDefaultWidget(calendar);
    menu->addAction(holder);
    m_calendar->setObjectName("answerCalendar");
    m_calendar->setText(tr("Calendar"));
    m_calendar->setMenu(menu);
    m_calendar->setPopupMode(QToolButton::InstantPopup);
    for (const auto picked : {&QCalendarWidget::clicked, &QCalendarWidget::activated}) {
        connect(calendar, picked, this, [this, menu](QDate date) {
            m_text->setText(date.toString(Qt::ISODate));
            menu->close();
        });
    }
    setLayout(column({widgetOf(row({m_text, m_language, m_calendar}, 0, 0.5)), m_list}, 0, 0.5));

    connect(m_text, &QLineEdit::textChanged, this, [this] {
        if (m_field.kind == Field::Kind::Object)
            search();
        emit edited();
    });
    connect(m_language, &QLineEdit::textChanged, this, &ValueField::edited);
    connect(m_list, &QListWidget::itemSelectionChanged, this, &ValueField::edited);
    connect(m_list, &QListWidget::itemDoubleClicked, this, &ValueField::entered);
}

void ValueField::setField(std::shared_ptr<const Questioner> questioner, const Field& field)
{
    m_searching.drop();
    m_entersWhenFound = false;
    m_questioner = std::move(questioner);
    m_field = field;
    const QSignalBlocker quiet(m_text);
    const QString takes = qt(field.takes);
    m_text->clear();
    m_text->setPlaceholderText(field.kind == Field::Kind::Object ? tr("Search for %1, or type a new name").arg(takes)
                               : field.kind == Field::Kind::Date ? tr("Year-month-day")
                                                                 : takes.left(1).toUpper() + takes.mid(1));
    m_text->setHidden(field.kind == Field::Kind::List);
    m_language->setText(qt(field.language));
    m_language->setPlaceholderText(tr("language"));
    m_language->setVisible(field.kind == Field::Kind::Text && !field.language.empty());
    m_calendar->setVisible(field.kind == Field::Kind::Date);
    setFocusProxy(field.kind == Field::Kind::List ? static_cast<QWidget*>(m_list) : m_text);
    m_list->clear();
    m_offers.clear();
    const Review& review = m_questioner->review();
    for (const Node& member : field.members)
        offer(qt(member.kind == TermKind::Literal ? member.text
                                                  : review.names().plain(review.graph().terms().findIri(member.text))),
              {}, {member});
    fitList();
    if (field.kind == Field::Kind::Object)
        search();
}

void ValueField::offer(const QString& text, const QString& note, const Given& given)
{
    auto* item = new QListWidgetItem(dotted({text, note}), m_list);
    item->setSizeHint({0, fontMetrics().height() + gap()});
    if (given.node.kind == TermKind::Iri)
        item->setToolTip(plainTip(qt(given.node.text)));
    if (given.isNew)
        item->setIcon(icon("add"));
    m_offers.push_back(given);
}

void ValueField::fitList()
{
    constexpr int mostRows = 6;
    const int rows = m_field.kind == Field::Kind::Object ? mostRows : std::min(m_list->count(), mostRows);
    m_list->setFixedHeight(rows * (fontMetrics().height() + gap()) + 2 * m_list->frameWidth());
    m_list->setVisible(rows != 0);
}

void ValueField::search()
{
    constexpr std::size_t most = 60;
    const std::string typed = m_text->text().simplified().toStdString();
    m_list->clearSelection();
    m_jobs.run(
        m_searching, tr("Searching"),
        [questioner = m_questioner, field = m_field, typed](const Job& job) {
            return likelyValues(*questioner, field, typed, most, job);
        },
        [this, typed](const std::vector<TermId>& found) {
            const Review& review = m_questioner->review();
            m_list->clear();
            m_offers.clear();
            const auto offerNew = [&] {
                if (!typed.empty())
                    offer(tr("Create “%1”").arg(qt(typed)), {}, newObject(review, m_field, typed));
                if (!typed.empty() && m_field.isUntyped)
                    offer(tr("Take “%1” as a plain value").arg(qt(typed)), {},
                          {bareLiteral(typed).value_or(Node::literal(typed))});
            };
            // The "Create" row comes after at most four matches, so that it stays visible.
            constexpr std::size_t beforeNew = 4;
            for (std::size_t i = 0; i < found.size(); ++i) {
                if (i == beforeNew)
                    offerNew();
                const std::string name = review.names().plain(found[i]);
                const Node node = m_questioner->nodeOf(found[i]);
                const bool hasNamesake =
                    std::ranges::count(found, name, [&](TermId term) { return review.names().plain(term); }) > 1;
                offer(qt(name), dotted({classesOf(review, found[i]), hasNamesake ? qt(node.text) : QString()}), {node});
            }
            if (found.size() <= beforeNew)
                offerNew();
            // Preselect a row only if it is the one exact match, or "Create": Enter must not accept a partial match.
            const auto isNamed = [&](TermId term) {
                return Query::fold(qt(review.names().plain(term))) == Query::fold(qt(typed));
            };
            if (!typed.empty() && (found.empty() || std::ranges::count_if(found, isNamed) == 1) &&
                (found.empty() || isNamed(found[0])))
                m_list->setCurrentRow(0);
            if (std::exchange(m_entersWhenFound, false))
                emit entered();
        });
}

std::vector<Given> ValueField::values() const
{
    std::vector<Given> given;
    for (int row = 0; row < m_list->count(); ++row)
        if (m_list->item(row)->isSelected())
            given.push_back(m_offers[row]);
    if (m_field.kind == Field::Kind::Object || m_text->text().trimmed().isEmpty())
        return given;
    static const QRegularExpression tag("^[a-zA-Z]{2,8}(-[a-zA-Z0-9]{1,8})*$");
    Field field = m_field;
    field.language = m_language->text().trimmed().toStdString();
    if (!field.language.empty() && !qt(field.language).contains(tag))
        throw InputError(tr("“%1” is not a language tag such as en or fr-CA.").arg(qt(field.language)).toStdString());
    const DecimalMark mark = QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Unknown;
    return {{readTypedValue(m_text->text().toStdString(), field, mark)}};
}

bool ValueField::eventFilter(QObject* watched, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        m_entersWhenFound = m_searching.isRunning();
        if (!m_entersWhenFound)
            emit entered();
        return true;
    }
    if (watched != m_text || (key != Qt::Key_Down && key != Qt::Key_Up) || m_list->count() == 0)
        return false;
    const int row = m_list->selectedItems().isEmpty() ? 0 : m_list->currentRow() + (key == Qt::Key_Down ? 1 : -1);
    m_list->setCurrentRow(std::clamp(row, 0, m_list->count() - 1), QItemSelectionModel::ClearAndSelect);
    return true;
}

} // namespace ontogauge::ui
