#include "ui/interview/quick_fix.h"

#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/fixes/fix_buttons.h"
#include "ui/interview/waiver_form.h"
#include "ui/outline/entry.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace ontogauge::ui {

QuickFix::QuickFix(AnswerBook& book, EditSession& edits)
    : m_book(book),
      m_mender(new Mender(*this, book.controller(), edits)),
      m_fixes(new FixButtons(*m_mender)),
      m_open(pushButton("quickFix", tr("Mend this…"), [this] { open(); })),
      m_waive(makeAction(
          this, "waive", tr("&Waive this violation…"),
          [this] {
              follow(m_subject);
              m_fixes->follow({});
              m_buttons->hide();
              m_waiver->askAbout(m_subject);
          },
          Qt::CTRL | Qt::SHIFT | Qt::Key_W)),
      m_withdraw(makeAction(this, "withdraw", tr("With&draw the waiver"), [this] { m_waiver->withdraw(m_subject); })),
      m_buttons(new QWidget),
      m_waiver(new WaiverForm(book)),
      m_question(headingLabel({})),
      m_form(new AnswerForm(book)),
      m_where(elidedLabel("quiet"))
{
    setObjectName("quickFixPanel");
    setLook(m_open, "primary");
    m_question->setWordWrap(true);
    const auto buttonFor = [](QAction* action, const char* name, const QString& text) {
        QPushButton* button = pushButton(name, text, [action] { action->trigger(); });
        connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
        action->setEnabled(false);
        return button;
    };
    m_buttons->setLayout(row({m_open, buttonFor(m_waive, "waiveButton", tr("Waive…")),
                              buttonFor(m_withdraw, "withdrawButton", tr("Withdraw the waiver"))}));
    connect(m_waiver, &WaiverForm::closed, this, [this] { follow(m_subject); });
    setLayout(column({m_fixes, m_buttons, m_waiver, m_question, m_form, m_where}, 1, 0.8));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(m_form, &AnswerForm::answered, this, &QWidget::hide);
    hide();
}

void QuickFix::addCommands(const Menus& menus)
{
    menus.edit->addSeparator();
    menus.edit->addMenu(m_fixes->menu());
    menus.edit->addActions({m_waive, m_withdraw});
}

void QuickFix::follow(const Subject& subject)
{
    const std::shared_ptr<const Review>& review = m_book.controller().review();
    m_asking.drop();
    m_subject = subject;
    const Violation* const violation = review ? subject.violation(*review) : nullptr;
    m_waive->setEnabled(violation != nullptr);
    m_withdraw->setEnabled(review && subject.waiver(*review) != nullptr);
    const bool hasFixes = m_fixes->follow(subject);
    // No question can be made from a query.
    m_open->setVisible(violation != nullptr && !hasFixes && review->result->store == nullptr &&
                       review->result->faultOf(*violation) == nullptr);
    m_buttons->setVisible(m_waive->isEnabled() || m_withdraw->isEnabled());
    setVisible(hasFixes || !m_buttons->isHidden());
    for (QWidget* part : std::initializer_list<QWidget*>{m_waiver, m_question, m_form, m_where})
        part->hide();
}

void QuickFix::remove(const CitedAxiom& axiom)
{
    const Review& review = *axiom.review;
    std::vector<const ClashReport*> clashes;
    if (const ClashReport* const clash = clashOf(review, m_subject))
        clashes.push_back(clash);
    // The overview cites the axioms of all root causes. Each takes a module of its own, so only the worst are tried.
    constexpr std::ptrdiff_t mostRoots = 20;
    if (m_subject.kind() == Subject::Kind::Nothing)
        for (const RootCause& root : review.rootCauses | std::views::take(mostRoots))
            clashes.push_back(&*std::ranges::find(review.clashes, root.named, &ClashReport::rootCause));
    m_mender->removeAxiom(axiom.review, axiom.statement, std::move(clashes));
}

void QuickFix::open()
{
    const auto ask = [review = m_book.controller().review(),
                      subject = m_subject](const Job& job) -> std::optional<Asked> {
        const std::uint32_t constraint = *subject.constraint(*review);
        const auto agenda =
            std::make_shared<const Agenda>(std::make_shared<const Questioner>(review),
                                           Limits{.constraintId = review->model().constraints[constraint].id}, job);
        Questions questions = agenda->questioner().questionsFor(*subject.violation(*review), job);
        return questions.empty() ? std::nullopt : std::optional(Asked::of(agenda, std::move(questions.front()), job));
    };
    m_book.controller().jobs().run(m_asking, tr("Finding the question"), ask, [this](std::optional<Asked> asked) {
        // With no question left, the object itself needs editing.
        if (const std::shared_ptr<const Review>& review = m_book.controller().review(); !asked) {
            emit m_book.controller().editWanted(Subject::ofTerm(*review, m_subject.term(*review)), {});
            return;
        }
        m_buttons->hide();
        m_question->setText(qt(asked->question.text));
        m_question->show();
        m_form->setQuestion(std::move(*asked));
        m_form->show();
        m_form->setFocus();
        m_where->setText(tr("Answers go to %1").arg(fileName(m_book.path())));
        m_where->setToolTip(plainTip(qt(m_book.path())));
        m_where->show();
    });
}

} // namespace ontogauge::ui
