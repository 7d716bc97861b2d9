#include "ui/common/query_state.h"

#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/explain/messages.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {

QueryState::QueryState(const Result& result, std::uint32_t constraint)
{
    const ConstraintResult& outcome = result.constraints[constraint];
    switch (outcome.query->state) {
    case QueryOutcome::State::Passed:
        mark = {"pass", &Colours::success};
        words = qt(outcome.query->faults.empty() ? Text::tr("passes") : Text::tr("waived"));
        break;
    case QueryOutcome::State::Failed:
        mark = {markFor(result.model->constraints[constraint].severity).name, &Colours::error};
        if (result.model->constraints[constraint].query->saved.kind == SavedQuery::Kind::Check) {
            words = qt(Text::tr("%Ln found", nullptr, outcome.tally.violating));
        } else {
            words = qt(Text::tr("fails"));
            reason = qt(Messages(result).violation(result.violationsOf(constraint).front()));
        }
        break;
    case QueryOutcome::State::Open:
        mark = {"question", &Colours::quiet};
        words = qt(Text::tr("open", "a question with no query"));
        reason = qt(Text::tr("This question has no query yet."));
        break;
    case QueryOutcome::State::NotChecked:
        mark = markFor(Severity::Warning);
        words = qt(Text::tr("not checked"));
        reason = qt(outcome.query->whyNotChecked);
        break;
    }
}

} // namespace ontogauge::ui
