#include "engine/validation/review/comparison.h"

#include "engine/base/text.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/records/frozen_text.h"
#include "engine/validation/review/deletions.h"
#include "engine/validation/review/review.h"

#include <cmath>
#include <set>
#include <unordered_map>

namespace ontogauge::validation {
namespace {

using Earlier = const Baseline::Finding*;

/// How older reports begin the label of a store's blank node. Their key for it says nothing about the node.
constexpr const char* unidentifiedBlank = "_:stored";

class Comparer {
public:
    Comparer(const Review& review, Comparison& comparison, const Job& job)
        : m_review(review), m_result(*review.result), m_terms(review.graph().terms()), m_found(comparison), m_job(job)
    {
        for (std::uint32_t index = 0; index < review.model().constraints.size(); ++index)
            m_constraints.emplace(review.model().constraints[index].id, index);
    }

    void run()
    {
        m_found.warnings = m_found.baseline->warnings;
        for (const Baseline::Finding& finding : m_found.baseline->findings)
            note(finding);
        for (const Violation& violation : m_result.violations)
            m_found.newViolations.push_back(!take(violation));
        for (const Waiver& waiver : m_result.waivers)
            take(waiver.violation);
        for (const ClashReport& clash : m_review.clashes)
            m_found.newClashes.push_back(!take(noTerm, keyOf(m_review, clash)) && !take(noTerm, clash.english));
        m_found.newCount = static_cast<std::size_t>(std::ranges::count(m_found.newViolations, true) +
                                                    std::ranges::count(m_found.newClashes, true));
        collectFixed();
        markDeletions(m_review, m_found, m_job);
        std::ranges::stable_sort(m_found.fixed, {}, &Comparison::Fixed::isGone);
        compareClasses();
        if (m_hasBareBlanks)
            warn(Text::tr("This baseline knows its blank nodes only by their labels, which may have changed. Make it "
                          "again."));
        if (m_found.unchecked != 0)
            warn(Text::tr("%n {violation|violations} of this baseline {was|were} not checked again: the constraint is "
                          "gone or switched off, or the object is left out.",
                          nullptr, static_cast<std::ptrdiff_t>(m_found.unchecked)));
    }

private:
    void warn(const Text& message)
    {
        m_found.warnings.push_back(
            {.level = Diagnostic::Level::Warning, .file = m_found.baseline->path, .message = message.str()});
    }

    /// Returns the current representative of the finding's focus IRI; `noTerm` if the IRI is gone.
    [[nodiscard]] TermId objectOf(const Baseline::Finding& finding) const
    {
        const TermId term = m_terms.findIri(finding.focus);
        return term == noTerm ? noTerm : m_review.closure().representative[term];
    }

    /// False if a store did not run the constraint, or showed no data at all.
    [[nodiscard]] bool wasChecked(std::uint32_t constraint) const
    {
        const StoreFindings::OfConstraint* const stored = m_result.fromStore(constraint);
        return stored == nullptr || (stored->wasRun && m_result.store->statements != 0);
    }

    void note(const Baseline::Finding& finding)
    {
        m_job.poll();
        if (finding.constraint.empty()) {
            m_byKey.emplace(std::pair(noTerm, finding.key.empty() ? finding.message : finding.key), &finding);
            return;
        }
        const auto constraint = m_constraints.find(finding.constraint);
        if (constraint != m_constraints.end() && m_result.constraints[constraint->second].query)
            return noteOfQuery(constraint->second, finding);
        const TermId object = objectOf(finding);
        const bool isLeftOut = object != noTerm && m_result.scope && m_review.closure().objects[object] &&
                               !std::ranges::binary_search(*m_result.scope, object) &&
                               (constraint == m_constraints.end() ||
                                !std::ranges::binary_search(m_result.constraints[constraint->second].checked, object));
        const bool hasNoIdentity = m_result.store && finding.focus.starts_with(unidentifiedBlank);
        m_hasBareBlanks = m_hasBareBlanks || hasNoIdentity || (finding.key.empty() && finding.focus.starts_with("_:"));
        if (constraint == m_constraints.end() || isLeftOut || !wasChecked(constraint->second))
            ++m_found.unchecked;
        else if (hasNoIdentity)
            m_byKey.emplace(std::pair(constraint->second, unidentifiedBlank), &finding);
        else if (object != noTerm)
            m_byObject.emplace(pack(constraint->second, object), &finding);
        else
            m_byKey.emplace(std::pair(constraint->second, finding.key.empty() ? finding.focus : finding.key), &finding);
    }

    /// A query compares terms as they are written, and its focus need not be in the graph, so only the key counts.
    void noteOfQuery(std::uint32_t constraint, const Baseline::Finding& finding)
    {
        const QueryOutcome& outcome = *m_result.constraints[constraint].query;
        const std::string& key = finding.key.empty() ? finding.focus : finding.key;
        if (!outcome.wasRun() || std::ranges::binary_search(outcome.leftOut, key) ||
            (m_result.store && m_result.store->statements == 0))
            ++m_found.unchecked;
        else
            m_byKey.emplace(std::pair(constraint, key), &finding);
    }

    /// Removes one baseline finding with this key, and returns whether there was one. Structurally equal blank nodes
    /// share a key, so each finding matches only one of them.
    bool take(std::uint32_t constraint, std::string key)
    {
        const auto found = m_byKey.find({constraint, std::move(key)});
        return found != m_byKey.end() && !m_byKey.extract(found).empty();
    }

    /// Names that are one object share a violation. A shape tells them apart, and gives each name its own.
    bool takeOfObject(const Violation& violation)
    {
        const auto [first, end] =
            m_byObject.equal_range(pack(violation.constraint, m_review.closure().representative[violation.focus]));
        if (first == end)
            return false;
        if (m_result.constraints[violation.constraint].mode != Mode::Shacl) {
            m_byObject.erase(first, end);
            return true;
        }
        const auto named = std::find_if(
            first, end, [&](const auto& entry) { return entry.second->focus == m_terms.text(violation.focus); });
        if (named == end)
            return false;
        m_byObject.erase(named);
        return true;
    }

    bool take(const Violation& violation)
    {
        m_job.poll();
        if (m_result.faultOf(violation) != nullptr)
            return take(violation.constraint, m_result.keyOf(violation));
        if (m_terms.isIri(violation.focus))
            return takeOfObject(violation);
        return take(violation.constraint, m_review.model().ids->of(violation.focus)) ||
               take(violation.constraint, m_terms.id(violation.focus)) ||
               (m_terms.isBlank(violation.focus) && take(violation.constraint, unidentifiedBlank));
    }

    void collectFixed()
    {
        std::set<std::string> leftOut;
        for (TermId term = 0; m_result.scope && !m_byKey.empty() && term < m_terms.size(); ++term)
            if (StableIds::isHashed(m_terms, term) && !std::ranges::binary_search(*m_result.scope, term))
                leftOut.insert(m_review.model().ids->of(term));
        for (const auto& [key, finding] : m_byObject)
            m_found.fixed.push_back({finding, static_cast<std::uint32_t>(key >> 32U), static_cast<TermId>(key)});
        for (const auto& [key, finding] : m_byKey) {
            if (key.first == noTerm)
                m_found.fixed.push_back({finding, std::nullopt, objectOf(*finding)});
            else if (m_result.constraints[key.first].query)
                m_found.fixed.push_back(
                    {finding, key.first, key.second.starts_with(QueryFault::rowSpace) ? noTerm : objectOf(*finding)});
            else if (leftOut.contains(key.second))
                ++m_found.unchecked;
            else
                m_found.fixed.push_back({finding, key.first, noTerm});
        }
        std::ranges::sort(m_found.fixed, {}, &Comparison::Fixed::finding);
    }

    void compareClasses()
    {
        // A report gives four decimals.
        constexpr double precision = 0.0001;
        for (const ClassResult& named : m_result.classes) {
            m_job.poll();
            const auto entry = m_found.baseline->classes.find(m_terms.id(named.term));
            const Share before = entry == m_found.baseline->classes.end() ? Share() : entry->second;
            const Share now = named.completeness();
            const bool isExtreme = now == 0.0 || now == 1.0 || before == 0.0 || before == 1.0;
            if (before && now && !isExtreme ? std::abs(*now - *before) >= precision : before != now)
                m_found.changes.push_back({named.term, before, now});
        }
        std::ranges::stable_sort(m_found.changes, {}, [](const Comparison::ClassChange& change) {
            return change.before && change.now ? *change.now - *change.before : 2.0;
        });
    }

    const Review& m_review;
    const Result& m_result;
    const TermTable& m_terms;
    Comparison& m_found;
    const Job& m_job;
    std::map<std::string_view, std::uint32_t> m_constraints;
    // The baseline's findings not yet matched in this review, by constraint and object or key.
    std::unordered_multimap<std::uint64_t, Earlier> m_byObject;
    std::multimap<std::pair<std::uint32_t, std::string>, Earlier> m_byKey;
    bool m_hasBareBlanks = false;
};

} // namespace

Comparison compare(const Review& review, std::shared_ptr<const Baseline> baseline, const Job& job)
{
    Comparison comparison{std::move(baseline)};
    Comparer(review, comparison, job).run();
    return comparison;
}

std::string keyOf(const Review& review, const ClashReport& clash)
{
    const FrozenText text(review.closure().rules->expressions, review.graph().terms());
    std::vector<std::string> parts;
    for (const std::vector<TermId>* terms : {&clash.objects, &clash.clash->values})
        for (const TermId term : *terms)
            parts.push_back(review.model().ids->of(review.closure().representative[term]));
    for (const ExprId id : clash.clash->classes)
        parts.push_back(text.expression(id));
    for (const Role role : clash.clash->roles)
        parts.push_back(text.role(role));
    sortUnique(parts);
    return digestOf(join(parts, "\n"));
}

} // namespace ontogauge::validation
