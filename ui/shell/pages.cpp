#include "ui/shell/pages.h"

#include "ui/changes/changes_page.h"
#include "ui/constraints/constraints_page.h"
#include "ui/hierarchy/hierarchy_page.h"
#include "ui/inspector/inspector.h"
#include "ui/interview/interview_page.h"
#include "ui/interview/quick_fix.h"
#include "ui/interview/waiver_dialog.h"
#include "ui/notes/note_commands.h"
#include "ui/outline/outline_view.h"
#include "ui/query/query_page.h"
#include "ui/review/finding_commands.h"
#include "ui/review/review_page.h"

namespace ontogauge::ui {

std::vector<Page*> makePages(Controller& controller, EditSession& edits, const Saver& saver, AnswerBook& answers,
                             QSettings& settings)
{
    auto* review = new ReviewPage(controller, edits);
    QObject::connect(
        &review->findingCommands(), &FindingCommands::waiversWanted, review,
        [review, &answers](const std::shared_ptr<const Review>& shown, const std::vector<FindingRef>& findings) {
            changeWaivers(review->window(), answers, shown, findings);
        });
    return {
        review,
        new ConstraintsPage(controller, edits, settings),
        new HierarchyPage(controller, edits, settings),
        new InterviewPage(answers, edits),
        new QueryPage(controller, edits),
        new ChangesPage(controller, edits, saver),
    };
}

void addFindingPanel(Inspector& inspector, const QWidget& pages, const Menus& menus, EditSession& edits,
                     AnswerBook& answers)
{
    auto* panel = new QuickFix(answers, edits);
    panel->addCommands(menus);
    inspector.addFooter(panel);
    const auto* notes = new NoteCommands(answers, inspector, menus);
    pages.findChild<ViolationTable*>()->addAction(notes->noteAction());
    QObject::connect(&inspector, &Inspector::showing, panel, &QuickFix::follow);
    QObject::connect(&panel->mender(), &Mender::hierarchyWanted, pages.findChild<HierarchyPage*>(), &Page::wanted);
    QObject::connect(&inspector.view(), &OutlineView::axiomWanted, panel,
                     [panel](const CitedAxiom& axiom, CitedAxiom::Act act) {
                         if (act == CitedAxiom::Act::Edit)
                             panel->mender().editAxiom(axiom.review, axiom.statement);
                         else
                             panel->remove(axiom);
                     });
}

} // namespace ontogauge::ui
