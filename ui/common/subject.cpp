#include "ui/common/subject.h"

#include "engine/validation/review/review.h"

namespace ontogauge::ui {

Subject Subject::ofTerm(const Review& review, TermId term)
{
    Subject subject;
    subject.m_kind = Kind::Term;
    subject.m_term = review.graph().terms().id(term);
    return subject;
}

Subject Subject::ofConstraint(const Review& review, std::uint32_t constraint)
{
    const std::span<const Constraint> all = review.model().constraints;
    Subject subject;
    subject.m_kind = Kind::Constraint;
    subject.m_key = all[constraint].id;
    subject.m_rank =
        static_cast<std::uint32_t>(std::ranges::count(all.first(constraint), subject.m_key, &Constraint::id));
    return subject;
}

Subject Subject::ofVerdict(const Review& review, std::uint32_t constraint, TermId focus)
{
    Subject subject = ofConstraint(review, constraint);
    subject.m_kind = Kind::Verdict;
    subject.m_term = review.graph().terms().id(focus);
    return subject;
}

Subject Subject::ofViolation(const Review& review, const Violation& violation)
{
    Subject subject = ofVerdict(review, violation.constraint, violation.focus);
    if (!review.result->hasObject(violation)) {
        subject.m_term.clear();
        subject.m_fault = review.result->keyOf(violation);
    }
    return subject;
}

Subject Subject::ofRow(std::shared_ptr<const AskedRow> row)
{
    Subject subject;
    subject.m_kind = Kind::Row;
    subject.m_row = std::move(row);
    return subject;
}

Subject Subject::ofQuery(const Review& review, std::uint32_t constraint)
{
    Subject subject = ofConstraint(review, constraint);
    subject.m_kind = Kind::Query;
    return subject;
}

Subject Subject::ofSource(const Location& place)
{
    Subject subject;
    subject.m_kind = Kind::Source;
    subject.m_key = place.file;
    subject.m_rank = place.line;
    return subject;
}

Subject Subject::ofClash(const Review& review, const ClashReport& clash)
{
    Subject subject = ofTerm(review, clash.objects.front());
    subject.m_kind = Kind::Clash;
    subject.m_key = clash.message;
    return subject;
}

TermId Subject::term(const Review& review) const
{
    const TermTable& terms = review.graph().terms();
    if (m_term.empty())
        return noTerm;
    // The focus node of a SHACL shape may be a literal.
    for (TermId literal = 0; m_term.starts_with('"') && literal < terms.size(); ++literal)
        if (terms.isLiteral(literal) && terms.text(literal).size() < m_term.size() && terms.nTriples(literal) == m_term)
            return literal;
    return m_term.starts_with("_:") ? terms.findBlank(std::string_view(m_term).substr(2)) : terms.findIri(m_term);
}

std::optional<std::uint32_t> Subject::constraint(const Review& review) const
{
    const std::vector<Constraint>& all = review.model().constraints;
    if (m_kind != Kind::Constraint && m_kind != Kind::Verdict && m_kind != Kind::Query)
        return std::nullopt;
    for (std::uint32_t i = 0, rank = 0; i < all.size(); ++i)
        if (all[i].id == m_key && rank++ == m_rank)
            return i;
    return std::nullopt;
}

const Violation* Subject::violation(const Review& review) const
{
    const Result& result = *review.result;
    const std::optional<std::uint32_t> index = m_kind == Kind::Verdict ? constraint(review) : std::nullopt;
    if (!index)
        return nullptr;
    if (m_fault.empty()) {
        const TermId focus = term(review);
        return focus == noTerm ? nullptr : result.findViolation(*index, focus);
    }
    for (const Violation& violation : result.violationsOf(*index))
        if (!result.hasObject(violation) && result.keyOf(violation) == m_fault)
            return &violation;
    return nullptr;
}

const Waiver* Subject::waiver(const Review& review) const
{
    const Result& result = *review.result;
    const std::optional<std::uint32_t> index = m_kind == Kind::Verdict ? constraint(review) : std::nullopt;
    if (!index)
        return nullptr;
    if (m_fault.empty()) {
        const TermId focus = term(review);
        return focus == noTerm ? nullptr : result.findWaiver(*index, focus);
    }
    for (const Waiver& waiver : result.waivers)
        if (waiver.violation.constraint == index && result.keyOf(waiver.violation) == m_fault)
            return &waiver;
    return nullptr;
}

const ClashReport* Subject::clash(const Review& review) const
{
    const TermId first = term(review);
    const auto found = std::ranges::find_if(review.clashes, [&](const ClashReport& report) {
        return m_kind == Kind::Clash && report.objects.front() == first && report.message == m_key;
    });
    return found == review.clashes.end() ? nullptr : &*found;
}

} // namespace ontogauge::ui
