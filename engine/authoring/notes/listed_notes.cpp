#include "engine/authoring/notes/listed_notes.h"

#include "engine/authoring/notes/note_targets.h"
#include "engine/base/text.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/records/notes.h"

#include <set>

namespace ontogauge::authoring {
namespace {

/// Finds the targets of notes in a review. Each index is built when a note first needs it.
class TargetFinder {
public:
    TargetFinder(const Review& review, const Job& job) : m_review(review), m_terms(review.graph().terms()), m_job(job)
    {
        std::vector<std::string> names;
        for (const NoteRecord& note : review.model().notes->notes)
            if (!note.focusName.empty() && termOf(note.target.term) == noTerm)
                names.push_back(note.focusName);
        m_renamed = termsCalled(review, names, job);
    }

    ListedNote list(const NoteRecord& record)
    {
        ListedNote note;
        note.id = record.id;
        note.target = record.target;
        note.text = record.text;
        note.who = oneLine(record.origin.who);
        note.when = record.origin.date;
        note.time = record.origin.time;
        note.location = record.origin.location;
        note.focus = termOf(record.target.term);
        const bool isRenamed =
            note.focus == noTerm && m_renamed.contains(record.focusName) && m_renamed.at(record.focusName) != noTerm;
        if (isRenamed)
            note.focus = m_renamed.at(record.focusName);
        const std::optional<NoteTarget> found = locate(note, isRenamed);
        const bool isUnchecked = !found && wasNotChecked(note);
        note.isTargetGone = !found && !isUnchecked && record.target.kind != NoteTarget::Kind::Change;
        if (found)
            note.target = *found;
        else if (note.target.text.empty())
            note.target.text = note.focus != noTerm ? m_review.names().display(note.focus) : record.target.term;
        note.about = oneLine(note.target.text);
        if (found && isRenamed)
            note.about = Text::tr("%1 (formerly <%2>)").with(note.about, oneLine(record.target.term));
        if (isUnchecked)
            note.about = Text::tr("%1 (not checked in this run)").with(note.about);
        return note;
    }

private:
    /// The term of the files that has this stable id, or `noTerm`.
    TermId termOf(const std::string& id)
    {
        const auto [known, isNew] = m_byId.try_emplace(id, noTerm);
        if (isNew && id.starts_with(StableIds::blankSpace))
            known->second = blankNodeOf(id);
        else if (const TermId term = m_terms.findIri(id); isNew && isInFiles(m_review, term))
            known->second = term;
        return known->second;
    }

    TermId blankNodeOf(const std::string& id)
    {
        if (!m_blanks) {
            m_blanks.emplace();
            for (TermId term = 0; term < m_terms.size(); ++term)
                if (m_terms.isBlank(term) && m_review.model().ontology->entities.isObject(term))
                    m_blanks->emplace(m_review.model().ids->of(term), term);
        }
        return m_blanks->contains(id) ? m_blanks->at(id) : noTerm;
    }

    /// Returns the target as the review has it, and sets the note's `statement` or `finding`.
    std::optional<NoteTarget> locate(ListedNote& note, bool isRenamed)
    {
        switch (note.target.kind) {
        case NoteTarget::Kind::Term:
            return note.focus == noTerm ? std::nullopt : std::optional(targetOfTerm(m_review, note.focus));
        case NoteTarget::Kind::Axiom:
            note.statement = statementOf(note, isRenamed);
            return note.statement == noTriple ? std::nullopt
                                              : std::optional(targetOfAxiom(m_review, *m_axioms, note.statement));
        case NoteTarget::Kind::Finding:
            note.finding = isOnClash(note.target) ? clashOf(note) : violationOf(note);
            return note.finding ? std::optional(targetOfFinding(m_review, *note.finding)) : std::nullopt;
        case NoteTarget::Kind::Change: break;
        }
        return std::nullopt;
    }

    TripleId statementOf(const ListedNote& note, bool isRenamed)
    {
        if (!m_axioms)
            m_axioms.emplace(m_review.result->model, m_job);
        if (const AxiomSet::Entry* const axiom = m_axioms->find(note.target.key))
            return axiom->statement;
        // An axiom gets another key when one of its terms gets another IRI, but it reads as before.
        for (const TripleId id : note.focus == noTerm ? std::vector<TripleId>() : m_review.graph().about(note.focus)) {
            m_job.poll();
            if ((isRenamed || !m_terms.isLiteral(m_review.graph().triples()[id].object)) &&
                oneLine(m_review.statementText(id)) == note.target.text && m_axioms->withStatement(id) != nullptr)
                return id;
        }
        return noTriple;
    }

    std::optional<FindingRef> clashOf(const ListedNote& note)
    {
        if (m_clashes.empty())
            for (std::uint32_t i = 0; i < m_review.clashes.size(); ++i)
                m_clashes.emplace(keyOf(m_review, m_review.clashes[i]), i);
        if (const auto found = m_clashes.find(note.target.key); found != m_clashes.end())
            return FindingRef{FindingRef::Kind::Clash, found->second};
        // As for an axiom, after a renaming.
        for (std::uint32_t i = 0; i < m_review.clashes.size(); ++i)
            if (m_review.clashes[i].objects.front() == note.focus && m_review.clashes[i].message == note.target.text)
                return FindingRef{FindingRef::Kind::Clash, i};
        return std::nullopt;
    }

    [[nodiscard]] std::uint32_t constraintOf(const ListedNote& note) const
    {
        const std::vector<Constraint>& all = m_review.model().constraints;
        return static_cast<std::uint32_t>(std::ranges::find(all, note.target.key, &Constraint::id) - all.begin());
    }

    /// Whether the note is on a violation that may still be there, as its constraint is off or its object is left out.
    [[nodiscard]] bool wasNotChecked(const ListedNote& note) const
    {
        if (note.target.kind != NoteTarget::Kind::Finding || isOnClash(note.target))
            return false;
        if (constraintOf(note) == m_review.model().constraints.size())
            return note.focus != noTerm || note.target.term.starts_with(QueryFault::rowSpace) ||
                   note.target.term.starts_with('"');
        const std::optional<Nodes>& scope = m_review.result->scope;
        return scope && note.focus != noTerm &&
               !std::ranges::binary_search(*scope, m_review.closure().representative[note.focus]);
    }

    std::optional<FindingRef> violationOf(const ListedNote& note)
    {
        const Result& result = *m_review.result;
        const std::uint32_t constraint = constraintOf(note);
        if (constraint == m_review.model().constraints.size())
            return std::nullopt;
        const auto [entry, isNew] = m_violations.try_emplace(constraint);
        std::map<std::string, FindingRef>& byKey = entry->second;
        if (isNew) {
            auto index = static_cast<std::uint32_t>(result.constraints[constraint].firstViolation);
            for (const Violation& violation : result.violationsOf(constraint))
                byKey.emplace(result.keyOf(violation), FindingRef{FindingRef::Kind::Violation, index++});
            for (std::uint32_t i = 0; i < result.waivers.size(); ++i)
                if (const Violation& waived = result.waivers[i].violation; waived.constraint == constraint)
                    byKey.emplace(result.keyOf(waived), FindingRef{FindingRef::Kind::Waived, i});
        }
        auto found = byKey.find(note.target.term);
        if (found == byKey.end() && note.focus != noTerm)
            found = byKey.find(m_review.model().ids->of(m_review.closure().representative[note.focus]));
        return found == byKey.end() ? std::nullopt : std::optional(found->second);
    }

    const Review& m_review;
    const TermTable& m_terms;
    const Job& m_job;
    std::map<std::string, TermId> m_byId;
    std::map<std::string, TermId> m_renamed; ///< By `NoteRecord::focusName`, where the note's own IRI is gone.
    std::optional<std::map<std::string, TermId>> m_blanks;
    std::optional<AxiomSet> m_axioms;
    std::map<std::string, std::uint32_t> m_clashes;
    std::map<std::uint32_t, std::map<std::string, FindingRef>> m_violations; ///< By constraint and `Result::keyOf`.
};

} // namespace

std::vector<ListedNote> listedNotes(const Review& review, const Job& job)
{
    const Notes* const notes = review.model().notes.get();
    if (notes == nullptr)
        return {};
    std::map<std::string_view, const NoteOutcome*> latest;
    for (const NoteOutcome& outcome : notes->outcomes)
        if (const NoteOutcome*& known = latest[outcome.note];
            known == nullptr || known->origin.time <= outcome.origin.time)
            known = &outcome;
    std::vector<const NoteRecord*> byAge;
    std::set<std::string_view> seen;
    for (const NoteRecord& record : notes->notes)
        if (seen.insert(record.id).second)
            byAge.push_back(&record);
    std::ranges::stable_sort(byAge, {}, [](const NoteRecord* record) { return record->origin.time; });

    TargetFinder finder(review, job);
    std::vector<ListedNote> all;
    for (const NoteRecord* const record : byAge) {
        job.poll();
        const NoteOutcome* const outcome = latest[record->id];
        const NoteState state = outcome != nullptr ? outcome->state : record->state;
        if (state == NoteState::Withdrawn)
            continue;
        ListedNote& note = all.emplace_back(finder.list(*record));
        note.isSettled = state == NoteState::Settled;
        if (note.isSettled && outcome != nullptr)
            note.settledBy = oneLine(outcome->origin.who);
    }
    std::ranges::stable_sort(all, {}, [](const ListedNote& note) {
        return std::tuple(note.isSettled, caseFolded(note.about), note.target.kind, std::string_view(note.target.term),
                          std::string_view(note.target.key));
    });
    return all;
}

} // namespace ontogauge::authoring
