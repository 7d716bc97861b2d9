#include "ui/shell/pages.h"

#include "ui/constraints/constraints_page.h"
#include "ui/hierarchy/hierarchy_page.h"
#include "ui/inspector/inspector.h"
#include "ui/interview/interview_page.h"
#include "ui/interview/quick_fix.h"
#include "ui/query/query_page.h"
#include "ui/review/review_page.h"

namespace ontogauge::ui {

std::vector<Page*> makePages(Controller& controller, EditSession& edits, AnswerBook& answers, QSettings& settings)
{
    return {
        new ReviewPage(controller),           new ConstraintsPage(controller, edits, settings),
        new HierarchyPage(controller, edits), new InterviewPage(answers, edits),
        new QueryPage(controller, edits),
    };
}

void addFindingPanel(Inspector& inspector, const QWidget& /*pages*/, const Menus& menus, EditSession& /*edits*/,
                     AnswerBook& answers)
{
    auto* panel = new QuickFix(answers);
    panel->addCommands(menus);
    inspector.addFooter(panel);
    QObject::connect(&inspector, &Inspector::showing, panel, &QuickFix::follow);
}

} // namespace ontogauge::ui
