#include "ui/fixes/mender.h"

#include "engine/authoring/edit/change_builder.h"
#include "engine/base/shortened.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/editing/change_dialog.h"

#include <QMessageBox>

namespace ontogauge::ui {
namespace {

/// A fix's title may quote a whole definition, and names an undo step in the menu.
QString stepName(const std::string& title)
{
    constexpr std::size_t longest = 100;
    return qt(shortened(title, longest));
}

} // namespace

Mender::Mender(QWidget& owner, Controller& controller, EditSession& edits)
    : QObject(&owner), m_owner(owner), m_controller(controller), m_edits(edits)
{
}

bool Mender::isCurrent(const Reviewed& review)
{
    if (m_controller.state() == Controller::State::Current && review == m_controller.review() && !m_edits.isBusy())
        return true;
    emit m_controller.announced(tr("The results are out of date. Try again once they are current."));
    return false;
}

void Mender::apply(const Reviewed& review, const Fix& fix)
{
    if (fix.kind == Fix::Kind::Hierarchy) {
        m_controller.chooseClass(fix.term == OWL::Thing ? Subject() : Subject::ofTerm(*review, fix.term));
        emit hierarchyWanted();
    } else if (fix.kind == Fix::Kind::Editor) {
        emit m_controller.editWanted(Subject::ofTerm(*review, fix.term), fix.part);
    } else if (isCurrent(review)) {
        proposeChange(m_owner.window(), m_controller, m_edits,
                      Proposal{stepName(fix.title), qt(fix.caveat), [review, fix](const Job& /*job*/) {
                                   return changeOf(review->graph(), std::span(&fix, 1));
                               }});
    }
}

void Mender::fixAll(const Reviewed& review, std::vector<std::uint32_t> fixable, std::size_t chosen)
{
    const std::ptrdiff_t left = static_cast<std::ptrdiff_t>(chosen) - std::ssize(fixable);
    const QString name = qt(Text::tr("Fix %Ln {finding|findings}", nullptr, std::ssize(fixable)));
    const QString explanation =
        left == 0 ? QString()
                  : qt(Text::tr("%Ln more {needs|need} your judgement, and {is|are} left out.", nullptr, left));
    if (isCurrent(review))
        proposeChange(m_owner.window(), m_controller, m_edits,
                      Proposal{name, explanation, [review, fixable = std::move(fixable)](const Job& job) {
                                   return automaticFixesOf(*review, fixable, job).change;
                               }});
}

void Mender::editAxiom(const Reviewed& review, TripleId axiom)
{
    apply(review, editorFor(*review, axiom));
}

void Mender::removeAxiom(const Reviewed& review, TripleId axiom, std::vector<const ClashReport*> clashes)
{
    struct Answer {
        std::string obstacle;
        std::vector<std::string> cleared;
        bool hasOtherReason = false;
    };
    const auto ask = [review, axiom, clashes = std::move(clashes)](const Job& job) {
        Answer answer{whyNotRemovable(*review, axiom)};
        for (const ClashReport* clash : answer.obstacle.empty() ? clashes : std::vector<const ClashReport*>()) {
            const std::optional<bool> remains = remainsWithout(*review, *clash, std::span(&axiom, 1), job);
            answer.hasOtherReason = answer.hasOtherReason || remains == true;
            if (remains == false)
                answer.cleared.push_back(review->names().display(clash->objects.front()));
        }
        return answer;
    };
    m_controller.jobs().run(m_asking, tr("Looking for other reasons"), ask, [=, this](const Answer& answer) {
        if (!answer.obstacle.empty()) {
            auto* box = new QMessageBox(QMessageBox::Information, tr("It cannot be removed"), qt(answer.obstacle),
                                        QMessageBox::Ok, m_owner.window());
            box->setObjectName("notRemovable");
            box->setTextFormat(Qt::PlainText);
            box->setAttribute(Qt::WA_DeleteOnClose);
            return box->open();
        }
        const QString verdict =
            !answer.cleared.empty()
                ? tr("This clears the clash of %1. No other reason remains.").arg(qt(listed(answer.cleared)))
            : answer.hasOtherReason ? tr("This is not enough to clear the clash: another reason remains.")
                                    : QString();
        removeAxioms(review, {axiom}, verdict, m_owner.window());
    });
}

QDialog* Mender::removeAxioms(const Reviewed& review, const AxiomSet& axioms, const QString& explanation,
                              QWidget* parent)
{
    if (!isCurrent(review))
        return nullptr;
    const std::string name = axioms.size() == 1
                                 ? Text::tr("Remove “%1”").with(oneLine(review->statementText(axioms.front())))
                                 : Text::tr("Remove %Ln {axiom|axioms}", nullptr, std::ssize(axioms)).str();
    return proposeChange(parent, m_controller, m_edits,
                         Proposal{stepName(name), explanation, [review, axioms](const Job& /*job*/) {
                                      ChangeBuilder builder(review->graph());
                                      for (const TripleId axiom : axioms)
                                          authoring::removeAxiom(builder, axiom);
                                      return builder.change();
                                  }});
}

} // namespace ontogauge::ui
