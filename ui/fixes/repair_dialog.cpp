#include "ui/fixes/repair_dialog.h"

#include "engine/authoring/fixes/losses.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace ontogauge::ui {
namespace {

QString reasonsIn(const Diagnosis& found)
{
    const std::ptrdiff_t reasons = std::ssize(found.justifications);
    if (reasons == 0)
        return qt(Text::tr(
            "The built-in reasoner does not find this clash in the axioms around it, so it can propose no repair."));
    if (found.repairs.empty() && !found.isCutShort)
        return qt(Text::tr("Imported axioms alone cause this, so no change to the project’s own can clear it."));
    QStringList sentences{
        qt(Text::tr("%Ln {reason was|reasons were} found. Removing the axioms of any one row leaves no reason.",
                    nullptr, reasons))};
    if (found.isCutShort)
        sentences << qt(Text::tr("The search was cut short, so there may be more reasons and repairs."));
    if (!found.isCertain)
        sentences << qt(Text::tr("The built-in reasoner uses some of the axioms only in part, so the DL reasoner may "
                                 "find a further reason."));
    return sentences.join(' ');
}

class RepairDialog final : public QDialog {
public:
    RepairDialog(QWidget* parent, Mender& mender, Mender::Reviewed review, const ClashReport& clash)
        : QDialog(parent), m_mender(mender), m_review(std::move(review)), m_clash(clash)
    {
        setObjectName("repairDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(qt(Text::tr("Repairs for %1").with(m_review->names().display(clash.objects.front()))));
        QLabel* heading = headingLabel(windowTitle(), 1.15);
        for (QLabel* label : {heading, m_summary})
            label->setWordWrap(true);
        m_summary->setObjectName("repairSummary");
        setUpTable();
        m_details->setObjectName("repairDetails");
        m_details->setAccessibleName(qt(Text::tr("Also lost")));
        m_details->setReadOnly(true);
        m_details->setTabChangesFocus(true);
        m_remove->setDefault(true);
        setLook(m_remove, "primary");
        QPushButton* close = pushButton("closeRepairs", qt(Text::tr("Close")), [this] { reject(); });
        QBoxLayout* all =
            column({heading, m_summary, m_table, m_details, widgetOf(row({nullptr, close, m_edit, m_remove}))}, 1.5);
        all->setStretchFactor(m_table, 3);
        all->setStretchFactor(m_details, 2);
        setLayout(all);
        resize(112 * gap(), 68 * gap());
        showChosen();
        connect(this, &QDialog::finished, this, [this] { m_working.drop(); });
        m_mender.controller().jobs().run(
            m_working, m_summary->text(),
            [review = m_review, &clash](const Job& job) {
                Found found{diagnose(*review, clash, job)};
                for (const AxiomSet& repair : found.diagnosis.repairs)
                    for (const TripleId axiom : repair)
                        found.texts.try_emplace(axiom, qt(oneLine(review->statementText(axiom))));
                return found;
            },
            [this](Found found) { list(std::move(found)); });
    }

private:
    enum Column : std::uint8_t { Axioms, Cleared, Lost, ColumnCount };
    struct Found {
        Diagnosis diagnosis;
        std::map<TripleId, QString> texts;
    };

    void setUpTable()
    {
        m_table->setObjectName("repairs");
        m_table->setAccessibleName(windowTitle());
        m_table->setHorizontalHeaderLabels(
            {qt(Text::tr("Axioms to remove")), qt(Text::tr("Clears")), qt(Text::tr("Also lost"))});
        m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        m_table->horizontalHeader()->setSectionsClickable(false);
        m_table->horizontalHeader()->setSectionResizeMode(Axioms, QHeaderView::Stretch);
        m_table->setColumnWidth(Cleared, 20 * gap());
        m_table->setColumnWidth(Lost, 24 * gap());
        m_table->verticalHeader()->hide();
        m_table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
        m_table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
        m_table->verticalHeader()->setMinimumSectionSize(fontMetrics().height() + gap());
        m_table->setStyleSheet(QStringLiteral("QTableView::item { padding: %1px; }").arg(gap() / 2));
        m_table->setTabKeyNavigation(false);
        connect(m_table, &QTableWidget::currentCellChanged, this, [this] { showChosen(); });
        connect(m_table, &QTableWidget::doubleClicked, m_remove, &QPushButton::click);
    }

    void list(Found found)
    {
        m_found = std::move(found);
        m_summary->setText(reasonsIn(m_found.diagnosis));
        m_table->setRowCount(static_cast<int>(m_found.diagnosis.repairs.size()));
        for (int row = 0; const AxiomSet& repair : m_found.diagnosis.repairs) {
            QStringList lines;
            for (const TripleId axiom : repair)
                lines << (repair.size() > 1 ? "• " : "") + m_found.texts.at(axiom);
            for (const Column column : {Axioms, Cleared, Lost})
                m_table->setItem(row, column, new QTableWidgetItem(column == Axioms ? lines.join('\n') : "…"));
            ++row;
        }
        m_losses.resize(m_found.diagnosis.repairs.size());
        m_table->setCurrentCell(0, Axioms);
        m_table->setFocus();
        weighNext();
    }

    /// Each takes a whole run of the reasoner, so the chosen row goes first.
    void weighNext()
    {
        auto next = m_losses.begin() + std::max(m_table->currentRow(), 0);
        if (next == m_losses.end() || *next)
            next = std::ranges::find_if(m_losses, [](const std::optional<Losses>& losses) { return !losses; });
        if (next == m_losses.end())
            return;
        const auto row = static_cast<int>(next - m_losses.begin());
        m_mender.controller().jobs().run(
            m_working, qt(Text::tr("Working out what is lost")),
            [review = m_review, &clash = m_clash, repair = m_found.diagnosis.repairs[row]](const Job& job) {
                return lossesOf(*review, clash, repair, job);
            },
            [this, row](Losses losses) {
                const auto count = [](std::size_t n) { return static_cast<std::ptrdiff_t>(n); };
                QStringList cleared{m_clash.isOfClass()
                                        ? qt(Text::tr("%Ln {class|classes}", nullptr, std::ssize(losses.cleared)))
                                        : qt(Text::tr("%Ln {clash|clashes}", nullptr,
                                                      count(std::max<std::size_t>(losses.contradictions, 1))))};
                if (!losses.remaining.empty())
                    cleared << qt(Text::tr("%Ln {stays|stay} empty", nullptr, std::ssize(losses.remaining)));
                QStringList lost;
                if (losses.count != 0)
                    lost << qt(Text::tr("%Ln {inference|inferences}", nullptr, count(losses.count)));
                if (losses.heirs != 0)
                    lost << qt(Text::tr("%Ln {subclass inherits|subclasses inherit} it", nullptr, count(losses.heirs)));
                m_table->item(row, Cleared)->setText(cleared.join('\n'));
                m_table->item(row, Lost)->setText(lost.isEmpty() ? "–" : lost.join('\n'));
                m_losses[row] = std::move(losses);
                if (row == m_table->currentRow())
                    showChosen();
                weighNext();
            });
    }

    [[nodiscard]] QString outcomeOf(const Losses& losses) const
    {
        const auto namesOf = [this](const std::vector<TermId>& classes) {
            std::vector<std::string> names;
            names.reserve(classes.size());
            for (const TermId named : classes)
                names.push_back(m_review->names().display(named));
            return listed(names);
        };
        QStringList sentences;
        if (!losses.cleared.empty())
            sentences << qt(Text::tr("Satisfiable again: %1.").with(namesOf(losses.cleared)));
        if (!losses.remaining.empty())
            sentences << qt(Text::tr("Still unsatisfiable, for another reason: %1.").with(namesOf(losses.remaining)));
        return sentences.join(' ');
    }

    void showChosen()
    {
        const int row = m_table->currentRow();
        for (QPushButton* button : {m_edit, m_remove})
            button->setEnabled(row >= 0);
        if (row < 0)
            return;
        QStringList places;
        for (const TripleId axiom : m_found.diagnosis.repairs[row])
            places << shortPlace(m_review->graph(), m_review->model().own->placeOf(m_review->graph().triples()[axiom]));
        QStringList lines{dotted(places)};
        if (const std::optional<Losses>& losses = m_losses[row]) {
            lines << outcomeOf(*losses)
                  << qt(losses->count == 0
                            ? Text::tr("No other subclass link, disjointness or type between named terms is lost.")
                            : Text::tr("These no longer follow:"));
            for (const std::string& lost : losses->shown)
                lines << "    " + qt(lost);
            if (losses->count > losses->shown.size())
                lines << "    " + qt(Text::tr("%1 more…")).arg(number(losses->count - losses->shown.size()));
        }
        lines.removeAll(QString());
        m_details->setPlainText(lines.join('\n'));
    }

    void removeChosen()
    {
        const int row = m_table->currentRow();
        if (QDialog* diff = m_mender.removeAxioms(m_review, m_found.diagnosis.repairs[row],
                                                  m_losses[row] ? outcomeOf(*m_losses[row]) : QString(), this))
            connect(diff, &QDialog::accepted, this, &QDialog::accept);
        else
            reject();
    }

    void editChosen()
    {
        const AxiomSet& repair = m_found.diagnosis.repairs[m_table->currentRow()];
        const auto edit = [this](TripleId axiom) {
            accept();
            m_mender.editAxiom(m_review, axiom);
        };
        if (repair.size() == 1)
            return edit(repair.front());
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const TripleId axiom : repair)
            menu->addAction(
                withoutMnemonic(fontMetrics().elidedText(m_found.texts.at(axiom), Qt::ElideRight, 80 * gap())), this,
                [edit, axiom] { edit(axiom); });
        menu->popup(m_edit->mapToGlobal(m_edit->rect().bottomLeft()));
    }

    Mender& m_mender;
    Mender::Reviewed m_review;
    const ClashReport& m_clash;
    Found m_found;
    std::vector<std::optional<Losses>> m_losses; ///< Beside the repairs. Nothing until it has been worked out.
    QLabel* m_summary = plainLabel(qt(Text::tr("Looking for repairs")));
    QTableWidget* m_table = new QTableWidget(0, ColumnCount);
    QPlainTextEdit* m_details = new QPlainTextEdit;
    QPushButton* m_edit = pushButton("editRepair", qt(Text::tr("&Edit…")), [this] { editChosen(); });
    QPushButton* m_remove = pushButton("removeRepair", qt(Text::tr("&Remove…")), [this] { removeChosen(); });
    JobSlot m_working{[this] { reject(); }};
};

} // namespace

void offerRepairs(QWidget* parent, Mender& mender, Mender::Reviewed review, const ClashReport& clash)
{
    (new RepairDialog(parent, mender, std::move(review), clash))->open();
}

} // namespace ontogauge::ui
