#include "ui/interview/waiver_dialog.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/diff_view.h"
#include "ui/interview/waiver_form.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>

namespace ontogauge::ui {
namespace {

class WaiverDialog final : public QDialog {
public:
    WaiverDialog(QWidget* parent, AnswerBook& book, WaiverForm::Records records, const QString& title, bool withdraws)
        : QDialog(parent), m_book(book), m_records(std::move(records))
    {
        setObjectName("waiverDialog");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(title);
        auto* form = new WaiverForm(book);
        QBoxLayout* all = column({headingLabel(title, 1.15), m_diff, form}, 1.5);
        all->setStretchFactor(m_diff, 1);
        setLayout(all);
        resize(100 * gap(), 60 * gap());
        connect(form, &WaiverForm::closed, this, &QDialog::accept);
        connect(form, &WaiverForm::reasonChanged, this, [this](const QString& reason) { showDiff(reason); });
        form->askAbout(m_records, withdraws);
        showDiff({});
    }

private:
    void showDiff(const QString& reason)
    {
        const auto compare = [records = m_records, review = m_book.controller().review(), path = m_book.path(),
                              expert = m_book.expert().toStdString(),
                              said = reason.trimmed().isEmpty() ? "…" : reason.toStdString()](const Job& job) {
            const auto before = std::make_shared<const std::string>(readAnswerFile(path));
            const auto after =
                std::make_shared<const std::string>(withAnswers(*before, records(*review, said, job), expert));
            return ShownDiff(std::array{FileEdit{path, before, after}});
        };
        m_book.controller().jobs().run(m_comparing, windowTitle(), compare,
                                       [this](const ShownDiff& diff) { m_diff->setDiff(diff); });
    }

    AnswerBook& m_book;
    WaiverForm::Records m_records;
    DiffView* m_diff = new DiffView;
    JobSlot m_comparing{[] {}};
};

} // namespace

void changeWaivers(QWidget* parent, AnswerBook& book, std::shared_ptr<const Review> review,
                   std::vector<FindingRef> findings)
{
    const bool withdraws = findings.front().kind == FindingRef::Kind::Waived;
    const Text title = withdraws ? Text::tr("Withdraw %Ln {waiver|waivers}", nullptr, std::ssize(findings))
                                 : Text::tr("Waive %Ln {violation|violations}", nullptr, std::ssize(findings));
    // A record names its finding by stable ids, so it holds in a later review too.
    const auto records = [review = std::move(review), findings = std::move(findings),
                          withdraws](const Review& /*latest*/, const std::string& reason, const Job& job) {
        std::vector<Answer> answers;
        for (const FindingRef item : findings) {
            job.poll();
            answers.push_back(withdraws ? withdrawalOf(*review, review->result->waivers[item.index])
                                        : waiverOf(*review, review->result->violations[item.index], reason));
        }
        return answers;
    };
    (new WaiverDialog(parent, book, records, qt(title), withdraws))->open();
}

} // namespace ontogauge::ui
