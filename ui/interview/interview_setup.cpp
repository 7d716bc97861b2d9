#include "ui/interview/interview_setup.h"

#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/interview/sheet_commands.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace ontogauge::ui {

InterviewSetup::InterviewSetup(AnswerBook& book)
    : m_book(book),
      m_state(plainLabel({}, "quiet")),
      m_expert(new QLineEdit(book.expert())),
      m_class(elidedLabel()),
      m_constraint(choiceBox("interviewConstraint", tr("The constraint to ask about"), {})),
      m_depth(choiceBox("interviewDepth", tr("How far to follow the objects that answers make"),
                        {tr("Do not ask about them")})),
      m_file(elidedLabel()),
      m_start(pushButton("startInterview", {}, [this] { emit started(); }))
{
    constexpr int deepest = 10;
    m_state->setObjectName("interviewState");
    m_state->setWordWrap(true);
    m_expert->setObjectName("expert");
    m_constraint->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (int depth = 1; depth <= deepest; ++depth)
        m_depth->addItem(qt(Text::tr("Ask about them, up to %n {answer|answers} away", nullptr, depth)));
    m_depth->setCurrentIndex(static_cast<int>(Limits().depth));
    m_depth->setToolTip(tr("A new parent needs a parent too. This is where that ends."));
    setLook(m_start, "primary");
    QBoxLayout* file = row({m_file, pushButton("chooseAnswerFile", tr("Change…"), [this] { chooseFile(); })});
    file->setStretchFactor(m_file, 1);
    auto* form = new QFormLayout;
    form->setSpacing(gap());
    form->addRow(tr("Who answers"), m_expert);
    form->addRow(tr("Class"), m_class);
    form->addRow(tr("Constraint"), m_constraint);
    form->addRow(tr("New objects"), m_depth);
    form->addRow(tr("Answers go to"), file);
    QLabel* away =
        plainLabel(tr("An expert who is elsewhere can answer the same questions in a spreadsheet."), "quiet");
    away->setWordWrap(true);
    QBoxLayout* content = column(
        {headingLabel(tr("Interview"), 1.6), m_state, widgetOf(row({m_start, nullptr})), plainLabel(), away,
         widgetOf(
             row({pushButton("writeSheet", tr("Write a sheet…"), [this] { askToWriteSheet(this, m_book, limits()); }),
                  pushButton("readSheet", tr("Read a filled-in sheet…"), [this] { askToReadSheet(this, m_book); }),
                  nullptr}))},
        0, 1.2);
    content->insertLayout(2, form);
    setLayout(column({centred(content, 76)}));
    setFocusProxy(m_start);

    connect(m_expert, &QLineEdit::textEdited, &book, &AnswerBook::setExpert);
    connect(&book, &AnswerBook::changed, this, &InterviewSetup::refresh);
    connect(&book.controller(), &Controller::reviewChanged, this, &InterviewSetup::refresh);
    connect(&book.controller(), &Controller::classChosen, this, &InterviewSetup::refresh);
}

Limits InterviewSetup::limits() const
{
    const Controller& controller = m_book.controller();
    const TermId named = controller.chosenClass();
    return {named == noTerm ? "" : controller.review()->graph().terms().id(named),
            m_constraint->currentData().toString().toStdString(), static_cast<std::uint32_t>(m_depth->currentIndex())};
}

void InterviewSetup::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void InterviewSetup::refresh()
{
    const std::shared_ptr<const Review>& review = m_book.controller().review();
    if (!review || !isVisible())
        return;
    const QVariant chosen = m_constraint->currentData();
    m_constraint->clear();
    m_constraint->addItem(tr("All constraints"));
    for (std::size_t i = 0; i < review->result->constraints.size(); ++i) {
        const Constraint& constraint = review->model().constraints[i];
        if (const std::uint32_t count = review->result->constraints[i].tally.violating; count != 0)
            m_constraint->addItem(tr("%1 (%2)").arg(qt(review->model().title(constraint)), number(count)),
                                  qt(constraint.id));
    }
    m_constraint->setCurrentIndex(std::max(m_constraint->findData(chosen), 0));
    const TermId named = m_book.controller().chosenClass();
    m_class->setText(named == noTerm ? tr("All classes. Choose one in the tree to narrow it.")
                                     : qt(review->names().display(named)));
    m_file->setText(fileName(m_book.path()) + " · " + QFileInfo(qt(m_book.path())).absolutePath());
    m_file->setToolTip(plainTip(qt(m_book.path())));
    const bool resumes = m_book.hasUnreadAnswers() || !review->model().records.empty();
    m_start->setText(resumes ? tr("Go on with the interview") : tr("Start the interview"));
    m_start->setEnabled(!review->model().constraints.empty());
    m_state->setText(
        qt(review->model().constraints.empty()
               ? Text::tr("Questions come from constraints, and there are none yet. The Review page offers some.")
           : m_book.hasUnreadAnswers()
               ? Text::tr("There are answers from an earlier interview. They are read when you go on.")
               : Text::tr("Plain questions, one at a time, about %Ln {gap|gaps} in what is known. Each answer is "
                          "saved at once in a file of its own, and your files stay as they are.",
                          nullptr, std::ssize(review->result->violations))));
}

void InterviewSetup::chooseFile()
{
    auto* dialog = new QFileDialog(window(), tr("The file for answers"), qt(m_book.path()), "Turtle (*.ttl)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite);
    dialog->setDefaultSuffix("ttl");
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString& path) {
        try {
            m_book.setPath(path.toStdString());
        } catch (const InputError& error) {
            emit m_book.controller().jobs().failed(error.errors());
        }
    });
    dialog->open();
}

} // namespace ontogauge::ui
