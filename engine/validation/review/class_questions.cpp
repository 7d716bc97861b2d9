#include "engine/validation/review/class_questions.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/validation/check/queries/query_rows.h"
#include "engine/validation/constraints/entity_finder.h"
#include "engine/validation/review/class_answers.h"

namespace ontogauge::validation {

void answerClassQuestions(const std::shared_ptr<const Model>& model, const Closure& closure, const Request& request,
                          CheckOptions& options, const Job& job)
{
    std::optional<EntityFinder> names;
    Diagnostics errors;
    for (std::uint32_t index = 0; index < model->constraints.size(); ++index) {
        const Constraint& constraint = model->constraints[index];
        if (!constraint.query || constraint.query->saved.expression.empty())
            continue;
        const SavedQuery& saved = constraint.query->saved;
        if (!names)
            names.emplace(model, nullptr, job);
        QueryRows found{.columns = {"term"}};
        try {
            const ParsedText parsed = parseManchester(saved.expression, *names);
            if (parsed.error && !request.skipsUnreadableQuestions)
                throw InputError(parsed.error->message);
            if (parsed.error) {
                found.whyNotChecked = parsed.error->message;
            } else if (options.store && saved.relation == ClassRelation::Instances) {
                found.whyNotChecked =
                    Text::tr("A store cannot be asked for the instances of a class expression.").str();
            } else {
                const ClassAnswers answers = answerClassQuery({parsed.expression, saved.relation, saved.isDirect},
                                                              model, request.reasoning, &closure, job);
                for (const TermId term : answers.terms)
                    found.rows.push_back({term});
                found.caveat = joined(answers.warnings, " ", [](const Diagnostic& said) { return said.message; });
            }
        } catch (const InputError& error) {
            errors.push_back(
                model->graph().diagnostic(Diagnostic::Level::Error, constraint.query->place,
                                          Text::tr("The class expression of “%1” cannot be answered. %2")
                                              .with(model->title(constraint), error.errors().front().message)));
        }
        options.answered[index] = std::make_shared<const QueryRows>(std::move(found));
    }
    if (!errors.empty())
        throw InputError(std::move(errors));
}

} // namespace ontogauge::validation
