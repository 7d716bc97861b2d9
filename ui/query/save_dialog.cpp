#include "ui/query/save_dialog.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/query/expected_terms.h"

#include <QComboBox>
#include <QDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPointer>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

using Expectation = SavedQuery::Expectation;

class SaveDialog final : public QDialog {
public:
    SaveDialog(QWidget* parent, SavedQuery saved, bool isNew, std::optional<Returned> returned, StoreQuery store)
        : QDialog(parent), m_saved(std::move(saved)), m_returned(std::move(returned)), m_form(new QFormLayout)
    {
        const bool isCheck = m_saved.kind == SavedQuery::Kind::Check;
        setObjectName("saveQueryDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(qt(isCheck ? Text::tr("Query check") : Text::tr("Competency question")));
        m_form->setSpacing(gap());
        m_title = field("queryTitle", isCheck ? Text::tr("Title") : Text::tr("Question"), m_saved.title,
                        isCheck ? Text::tr("What must hold") : Text::tr("In plain words"));
        m_title->setMinimumWidth(56 * gap());
        if (isCheck)
            m_message = field("queryMessage", Text::tr("Message"), m_saved.message,
                              Text::tr("Optional. {?name} stands for the value of a column."));
        m_severity = box("querySeverity", Text::tr("Severity"),
                         {wordFor(Severity::Info), wordFor(Severity::Warning), wordFor(Severity::Error)},
                         static_cast<int>(m_saved.severity));
        if (!m_saved.sparql.empty())
            m_view = box("savedView", Text::tr("Runs over"),
                         {wordFor(View::Asserted), wordFor(View::Stated), wordFor(View::Inferred),
                          qt(Text::tr("The view chosen in the Check menu"))},
                         m_saved.view ? static_cast<int>(*m_saved.view) : std::ssize(viewNames));
        m_note = plainLabel({}, "quiet");
        m_note->setObjectName("saveNote");
        m_note->setWordWrap(true);
        m_store =
            pushButton("storeQuery", qt(isNew ? Text::tr("Add") : Text::tr("Apply")), [this, store = std::move(store)] {
                if (std::exchange(m_isStoring, true))
                    return;
                store(edited(), [this, alive = QPointer(this)](bool isStored) {
                    if (!alive)
                        return;
                    m_isStoring = false;
                    if (isStored)
                        accept();
                });
            });
        setLook(m_store, "primary");
        m_store->setDefault(true);
        QBoxLayout* content = column({}, 1.5);
        content->addLayout(m_form);
        content->addWidget(m_note);
        content->addLayout(
            row({nullptr, pushButton("cancelQuery", qt(Text::tr("Cancel")), [this] { reject(); }), m_store}));
        content->setSizeConstraint(QLayout::SetFixedSize);
        setLayout(content);
        connect(m_title, &QLineEdit::textChanged, this, &SaveDialog::refresh);
        refresh();
    }

    void addExpectation(const std::shared_ptr<const Review>& review, const SharedEntityFinder& finder, bool isNew)
    {
        const bool isYesOrNo = m_returned && m_returned->isYesOrNo;
        Expectation first = m_saved.expectation;
        if (isNew && m_returned)
            first = m_returned->isEmpty                                 ? Expectation::Nothing
                    : m_returned->isWhole && !m_returned->terms.empty() ? Expectation::AtLeast
                                                                        : Expectation::Something;
        const QStringList choices = isYesOrNo ? QStringList{qt(Text::tr("Yes")), qt(Text::tr("No"))}
                                              : QStringList{qt(Text::tr("Something")), qt(Text::tr("Nothing")),
                                                            qt(Text::tr("At least the ticked terms")),
                                                            qt(Text::tr("Exactly the ticked terms"))};
        m_expectation = box("expectation", Text::tr("It must return"), choices,
                            static_cast<int>(first) < choices.size() ? static_cast<int>(first) : 0);
        auto* terms = new ExpectedTerms(review, finder, [this] { refresh(); });
        for (const Node& term : m_saved.expected)
            terms->add(term, true);
        for (const Node& term : m_returned ? m_returned->terms : std::vector<Node>())
            terms->add(term, m_saved.expected.empty() && m_returned->isWhole);
        static_cast<QBoxLayout*>(layout())->insertWidget(1, m_terms = terms);
        connect(m_expectation, &QComboBox::currentIndexChanged, this, &SaveDialog::refresh);
        refresh();
    }

private:
    QLineEdit* field(const char* name, const Text& label, const std::string& text, const Text& hint)
    {
        auto* edit = new QLineEdit(qt(text));
        edit->setObjectName(name);
        edit->setAccessibleName(qt(label));
        edit->setPlaceholderText(qt(hint));
        m_form->addRow(plainLabel(qt(label)), edit);
        return edit;
    }

    QComboBox* box(const char* name, const Text& label, const QStringList& choices, std::ptrdiff_t current)
    {
        QComboBox* made = choiceBox(name, qt(label), choices);
        made->setCurrentIndex(static_cast<int>(current));
        m_form->addRow(plainLabel(qt(label)), made);
        return made;
    }

    [[nodiscard]] bool needsTerms() const
    {
        return m_terms != nullptr && m_expectation->currentIndex() >= static_cast<int>(Expectation::AtLeast);
    }

    [[nodiscard]] SavedQuery edited() const
    {
        SavedQuery saved = m_saved;
        saved.title = m_title->text().trimmed().toStdString();
        saved.severity = static_cast<Severity>(m_severity->currentIndex());
        if (m_message != nullptr)
            saved.message = m_message->text().trimmed().toStdString();
        if (m_view != nullptr)
            saved.view = m_view->currentIndex() < std::ssize(viewNames)
                             ? std::optional(static_cast<View>(m_view->currentIndex()))
                             : std::nullopt;
        if (m_terms != nullptr) {
            saved.expectation = static_cast<Expectation>(m_expectation->currentIndex());
            saved.expected = needsTerms() ? m_terms->ticked() : std::vector<Node>();
        }
        return saved;
    }

    [[nodiscard]] Text note() const
    {
        if (m_saved.kind == SavedQuery::Kind::Check)
            return Text::tr(
                "Each row that the query returns is a violation, so the check passes when it returns none.");
        if (needsTerms() && m_terms->ticked().empty())
            return Text::tr("Tick or add at least one term.");
        if (needsTerms() && m_returned && !m_returned->isWhole)
            return Text::tr("The query returns more than the terms listed here.");
        if (m_saved.isOpen())
            return Text::tr("The question is listed as open until you write its query.");
        return Text::tr("The question is asked in each check, and is a violation if it fails. The terms that a query "
                        "returns are those of its first column.");
    }

    void refresh()
    {
        bool lacksTerms = false;
        if (m_terms != nullptr) {
            m_terms->setVisible(needsTerms());
            lacksTerms = needsTerms() && m_terms->ticked().empty();
        }
        m_note->setText(qt(note()));
        m_store->setEnabled(!m_title->text().trimmed().isEmpty() && !lacksTerms);
    }

    SavedQuery m_saved;
    std::optional<Returned> m_returned;
    QFormLayout* m_form;
    QLineEdit* m_title = nullptr;
    QLineEdit* m_message = nullptr;
    QComboBox* m_severity = nullptr;
    QComboBox* m_view = nullptr;
    QComboBox* m_expectation = nullptr;
    ExpectedTerms* m_terms = nullptr;
    QLabel* m_note = nullptr;
    QPushButton* m_store = nullptr;
    bool m_isStoring = false;
};

} // namespace

Returned::Returned(const ResultTable& table, bool isComplete)
    : isWhole(isComplete), isEmpty(isComplete && table.size() == 0), isYesOrNo(table.form() == query::Query::Form::Ask)
{
    constexpr std::size_t mostTerms = 500;
    constexpr std::size_t mostRows = 20'000;
    if (isYesOrNo)
        isEmpty = table.size() == 1 && table.node(0, 0) == Node::boolean(false);
    std::set<Node> seen;
    for (std::size_t row = 0; !isYesOrNo && !table.columns().empty() && row < table.size(); ++row) {
        const std::optional<Node> term = table.node(row, 0);
        if (row == mostRows || (term && terms.size() == mostTerms && !seen.contains(*term))) {
            isWhole = false;
            break;
        }
        // No file can name the blank node of another.
        if (term && (term->isBlank() || term->isTripleTerm()))
            isWhole = false;
        else if (term && seen.insert(*term).second)
            terms.push_back(*term);
    }
}

void askToStoreQuery(QWidget* parent, const std::shared_ptr<const Review>& review, const SharedEntityFinder& finder,
                     const SavedQuery& saved, bool isNew, const std::optional<Returned>& returned, StoreQuery store)
{
    auto* dialog = new SaveDialog(parent->window(), saved, isNew, returned, std::move(store));
    if (saved.kind == SavedQuery::Kind::Question)
        dialog->addExpectation(review, finder, isNew);
    dialog->open();
}

} // namespace ontogauge::ui
