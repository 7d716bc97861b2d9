#include "engine/authoring/drafts/class_query.h"

#include "engine/base/source.h"
#include "engine/owl/syntax/manchester/parser.h"

namespace ontogauge::authoring {

ClassExpression readClassExpression(std::string_view text, const EntityFinder& names, const std::string& source)
{
    ParsedText parsed = parseManchester(text, names);
    if (parsed.error)
        Source{source, text}.fail(parsed.error->begin, parsed.error->message);
    return std::move(parsed.expression);
}

ClassAnswers askReview(const ClassQuery& query, const Review& review, const Job& job)
{
    ClassQuery inLanguage = query;
    inLanguage.language = review.request.sources.language;
    return answerClassQuery(inLanguage, review.result->model, review.request.reasoning, &review.closure(), job);
}

} // namespace ontogauge::authoring
