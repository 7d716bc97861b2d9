#include "engine/authoring/interview/agenda.h"

namespace ontogauge::authoring {
namespace {

/// Where a new object came from.
struct Lineage {
    TermId root;
    std::uint32_t depth;
};

IdMap<TermId, Lineage> lineagesOf(const Review& review)
{
    const std::vector<TermId>& representative = review.closure().representative;
    IdMap<TermId, Lineage> lineages;
    for (const Record& record : review.model().records) {
        if (record.focus == noTerm)
            continue;
        const auto parent = lineages.find(representative[record.focus]);
        const Lineage from = parent == lineages.end() ? Lineage{representative[record.focus], 0} : parent->second;
        for (const TermId made : record.created)
            lineages.try_emplace(representative[made], Lineage{from.root, from.depth + 1});
    }
    return lineages;
}

} // namespace

Agenda::Agenda(std::shared_ptr<const Questioner> questioner, const Limits& limits, const Job& job)
    : m_questioner(std::move(questioner))
{
    const Review& review = m_questioner->review();
    const TermTable& terms = review.graph().terms();
    const TermId named = terms.findIri(limits.classIri);
    const IdMap<TermId, Lineage> lineages = lineagesOf(review);
    const auto isInClass = [&](TermId object) {
        return limits.classIri.empty() || (named != noTerm && review.result->isWithin(object, named));
    };
    IdMap<TermId, std::pair<Severity, std::ptrdiff_t>> weights;
    for (const Violation& violation : review.result->violations) {
        job.poll();
        const Constraint& constraint = review.model().constraints[violation.constraint];
        const auto made = lineages.find(violation.focus);
        const bool isWithin = made == lineages.end() ? isInClass(violation.focus)
                                                     : made->second.depth <= limits.depth &&
                                                           (isInClass(made->second.root) || isInClass(violation.focus));
        if (!isWithin || (!limits.constraintId.empty() && constraint.id != limits.constraintId))
            continue;
        if (made != lineages.end())
            m_created.insert(violation.focus);
        m_violations.push_back(&violation);
        // Constraints are sorted by severity, so an object's first violation is its most severe.
        ++weights.try_emplace(violation.focus, constraint.severity, 0).first.value().second;
    }
    std::ranges::stable_sort(m_violations, [&](const Violation* a, const Violation* b) {
        const auto& first = weights.at(a->focus);
        const auto& second = weights.at(b->focus);
        return first != second ? first > second : terms.less(a->focus, b->focus);
    });
}

Questions Agenda::all(const Job& job) const
{
    Questions questions;
    for (const Violation* violation : m_violations) {
        job.poll();
        append(questions, m_questioner->questionsFor(*violation, job));
    }
    return questions;
}

std::optional<Question> Agenda::next(const std::set<std::string>& skipped, const std::string& lastFocus,
                                     const Job& job) const
{
    const TermId last = m_questioner->review().graph().terms().findIri(lastFocus);
    for (int pass = 0; pass < 3; ++pass) {
        for (const Violation* violation : m_violations) {
            job.poll();
            if (pass != (violation->focus == last ? 0 : m_created.contains(violation->focus) ? 1 : 2))
                continue;
            for (Question& question : m_questioner->questionsFor(*violation, job))
                if (!skipped.contains(question.id))
                    return std::move(question);
        }
    }
    return std::nullopt;
}

Questions Agenda::similarTo(const Question& question, std::size_t most, const Job& job) const
{
    Questions found;
    for (const Violation* violation : m_violations) {
        job.poll();
        if (question.shape.empty() || found.size() >= most)
            break;
        if (violation->constraint != question.constraint || violation->focus == question.focus)
            continue;
        for (Question& other : m_questioner->questionsFor(*violation, job))
            if (other.shape == question.shape)
                found.push_back(std::move(other));
    }
    return found;
}

} // namespace ontogauge::authoring
