#include "ui/interview/sheet_commands.h"

#include "engine/authoring/interview/sheet_import.h"
#include "engine/base/csv.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/inspector/verdict_entries.h"
#include "ui/outline/outline_view.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>

#include <ostream>

namespace ontogauge::ui {
namespace {

struct Imported {
    DryRun trial;
    std::size_t rows;
    std::vector<SummarySection> sections;
};

Imported readAndTry(const std::shared_ptr<const Review>& review, const std::string& sheetPath,
                    const std::string& answerPath, const Job& job)
{
    Diagnostics warnings;
    const SheetImport taken =
        importSheet(review, readSheet(sheetPath, warnings, job), answerPath, fileName(sheetPath).toStdString(), job);
    Imported imported{taken.trial, taken.answers.size()};
    SummarySection refused{Text::tr("Left out, or doubtful").str()};
    append(warnings, taken.refused);
    for (const Diagnostic& said : warnings)
        refused.lines.push_back(said.message);
    SummarySection answers{Text::tr("Answers").str()};
    for (const Answer& answer : taken.answers)
        answers.lines.push_back(answer.question + " → " +
                                (answer.said.empty() ? Text::tr("not known").str() : answer.said));
    imported.sections = {refused,
                         {Text::tr("Clashes that they would cause").str(), imported.trial.clashes},
                         {Text::tr("Violations that they would cause").str(), imported.trial.violations},
                         {Text::tr("New objects").str(), taken.created},
                         answers};
    return imported;
}

class ImportDialog final : public QDialog {
public:
    ImportDialog(QWidget* parent, AnswerBook& book, const QString& path)
        : QDialog(parent), m_reading([this] { close(); })
    {
        setObjectName("sheetImport");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(qt(Text::tr("Answers in %1")).arg(QFileInfo(path).fileName()));
        QLabel* heading = headingLabel(qt(Text::tr("Reading the sheet…")), 1.2);
        auto* view = new OutlineView;
        view->setAccessibleName(windowTitle());
        view->setFrameShape(QFrame::StyledPanel);
        QPushButton* take = pushButton("takeSheet", qt(Text::tr("Take the answers")), [this, &book] {
            const DryRun trial = m_trial;
            try {
                book.commit(trial);
            } catch (const InputError& error) {
                emit book.controller().jobs().failed(error.errors());
            }
            close();
        });
        setLook(take, "primary");
        take->setEnabled(false);
        setLayout(column(
            {heading, view,
             widgetOf(row({nullptr, take, pushButton("leaveSheet", qt(Text::tr("Cancel")), [this] { close(); })}))},
            1.5));
        resize(100 * gap(), 64 * gap());
        // Run again on each new review, so that the dry run reflects the current files.
        const auto read = [=, this, &book] {
            take->setEnabled(false);
            if (!book.controller().review())
                return;
            book.controller().jobs().run(
                m_reading, qt(Text::tr("Reading the sheet")),
                [review = book.controller().review(), sheet = path.toStdString(),
                 answers = book.path()](const Job& job) { return readAndTry(review, sheet, answers, job); },
                [=, this](Imported imported) {
                    m_trial = std::move(imported.trial);
                    heading->setText(qt(
                        Text::tr("%Ln {row|rows} can be taken", nullptr, static_cast<std::ptrdiff_t>(imported.rows))));
                    view->outline().setEntries(sectionEntries(imported.sections));
                    take->setEnabled(imported.rows != 0);
                });
        };
        connect(&book.controller(), &Controller::reviewChanged, this, read);
        read();
    }

private:
    DryRun m_trial;
    JobSlot m_reading;
};

} // namespace

void askToWriteSheet(QWidget* parent, AnswerBook& book, const Limits& limits)
{
    Controller& controller = book.controller();
    askWhereToSave(parent, controller, qt(Text::tr("questions")), {"CSV", "csv"},
                   [&controller, limits, review = controller.review()](const QString& path) {
                       controller.exportFile(path, [=](std::ostream& out, const Job& job) {
                           refuseToReplaceAnswers(path.toStdString());
                           const Agenda agenda(std::make_shared<const Questioner>(review), limits, job);
                           writeSheet(*review, agenda.all(job), out << csvMark);
                       });
                   });
}

void askToReadSheet(QWidget* parent, AnswerBook& book)
{
    auto* dialog = new QFileDialog(parent->window(), qt(Text::tr("Read a filled-in sheet")),
                                   QFileInfo(qt(book.path())).absolutePath(),
                                   qt(Text::tr("Sheets (*.csv *.tsv *.txt);;All files (*)")));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, [parent, &book](const QString& path) {
        (new ImportDialog(parent->window(), book, path))->show();
    });
    dialog->open();
}

Entries sectionEntries(std::span<const SummarySection> sections)
{
    Entries entries;
    for (const SummarySection& section : sections)
        addSection(entries, qt(section.title), section.lines,
                   [](const std::string& line) { return Entry{.text = qt(line)}; });
    return entries;
}

} // namespace ontogauge::ui
