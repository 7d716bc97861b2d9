#include "ui/shell/pages.h"

#include "ui/constraints/constraints_page.h"
#include "ui/hierarchy/hierarchy_page.h"
#include "ui/interview/interview_page.h"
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

} // namespace ontogauge::ui
