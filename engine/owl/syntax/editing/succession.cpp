#include "engine/owl/syntax/editing/succession.h"

#include "engine/rdf/syntax/moved_terms.h"

#include <map>

namespace ontogauge::owl::editing {
namespace {

using Hash = std::uint64_t;

Hash mixed(Hash a, Hash b)
{
    const IdHash scramble;
    return scramble(scramble(a + 1) ^ scramble(scramble(b) + 2));
}

Hash hashOfText(std::string_view text)
{
    return std::hash<std::string_view>()(text);
}

/// Hashes an axiom as a sum over its places, so that a hash with any one term left out takes constant time.
class Fingerprint {
public:
    /// `renamed` maps the hashes of IRIs.
    Fingerprint(const MappedAxiom& mapped, const IdMap<Hash, Hash>& renamed) : m_renamed(&renamed)
    {
        const StructuralAxiom& axiom = mapped.axiom;
        kind = mixed(static_cast<Hash>(mapped.role) * 64 + static_cast<Hash>(axiom.kind),
                     static_cast<Hash>(axiom.declared));
        addShape(kind);
        for (const ClassExpression& e : axiom.classes)
            add(e);
        for (const PropertyExpression& property : axiom.properties)
            add(property);
        for (const Node& term : axiom.terms)
            add(term);
        for (const auto* const atoms : {&axiom.body, &axiom.head})
            for (const StructuralAtom& atom : *atoms) {
                addShape(static_cast<Hash>(atom.kind));
                add(atom.type);
                add(atom.predicate);
                for (const Node& argument : atom.arguments)
                    add(argument);
            }
        add(axiom.annotations, 1);
    }

    /// The hash with one of `changes` left out.
    [[nodiscard]] Hash without(Hash term) const
    {
        const auto found = changes.find(term);
        return found == changes.end() ? whole : whole + found->second;
    }

    Hash kind = 0;
    Hash whole = 0;
    std::map<Hash, Hash> changes; ///< By the hash of each term: what leaving it out adds to `whole`.

private:
    void addShape(Hash shape) { whole += mixed(m_place++, shape); }

    void addTerm(Hash term)
    {
        if (const auto found = m_renamed->find(term); found != m_renamed->end())
            term = found->second;
        whole += mixed(m_place, term);
        changes[term] += mixed(m_place, 0) - mixed(m_place, term);
        ++m_place;
    }

    void add(const Node& node)
    {
        const Hash text = hashOfText(node.text);
        addTerm(node.kind == TermKind::Literal ? mixed(text, hashOfText(node.datatype + node.language)) : text);
    }

    void add(const PropertyExpression& property)
    {
        addShape(property.inverse ? 1 : 0);
        addTerm(hashOfText(property.iri));
    }

    void add(const ClassExpression& e)
    {
        addShape(mixed(static_cast<Hash>(e.kind) * 2 + (e.inverse ? 1 : 0), pack(e.count, size32(e.operands))));
        if (!e.iri.empty())
            addTerm(hashOfText(e.iri));
        for (const ClassExpression& operand : e.operands)
            add(operand);
        for (const Node& value : e.values)
            add(value);
        for (const FacetRestriction& facet : e.facets) {
            addTerm(hashOfText(facet.iri));
            add(facet.value);
        }
    }

    /// All the annotations at one depth share their places, so their order does not count.
    void add(const std::vector<Annotation>& annotations, std::uint32_t depth)
    {
        for (const Annotation& annotation : annotations) {
            m_place = pack(depth, 0);
            addTerm(hashOfText(annotation.property));
            add(annotation.value);
            add(annotation.annotations, depth + 1);
        }
    }

    const IdMap<Hash, Hash>* m_renamed;
    Hash m_place = 0;
};

/// Puts annotations in the order of the earlier ones that they are, or that they replace.
void followOrder(const std::vector<Annotation>& earlier, std::vector<Annotation>& later)
{
    if (earlier == later)
        return;
    std::vector<std::optional<Annotation>> placed(earlier.size());
    for (const auto& [sameProperty, sameValue] : {std::pair(true, true), {true, false}, {false, true}})
        for (std::size_t index = 0; index < earlier.size(); ++index) {
            auto found = placed[index] ? later.end() : later.begin();
            while (found != later.end() && ((sameProperty && found->property != earlier[index].property) ||
                                            (sameValue && found->value != earlier[index].value)))
                ++found;
            if (found == later.end())
                continue;
            followOrder(earlier[index].annotations, found->annotations);
            placed[index] = std::move(*found);
            later.erase(found);
        }
    std::vector<Annotation> others = std::exchange(later, {});
    for (std::optional<Annotation>& annotation : placed)
        if (annotation)
            later.push_back(std::move(*annotation));
    const bool isSorted = std::is_sorted(later.begin(), later.end());
    for (Annotation& other : others) {
        const auto at = isSorted ? std::upper_bound(later.begin(), later.end(), other) : later.end();
        later.insert(at, std::move(other));
    }
}

/// Matches the axioms in rounds, from the surest likeness to the loosest.
class Matching {
public:
    enum class Likeness : std::uint8_t { Equal, SameTriple, SameReifier, OneTerm, SamePredicate, OneTermOrPredicate };

    Matching(const TermTable& terms, std::span<const MappedAxiom> before, std::span<const MappedAxiom> after,
             const Renames& renames)
        : matches(before.size(), none), isTaken(after.size())
    {
        IdMap<Hash, Hash> renamed;
        for (const auto& [from, to] : renames)
            renamed[hashOfText(terms.text(from))] = hashOfText(terms.text(to));
        for (const MappedAxiom& axiom : before) {
            const auto found = renames.find(axiom.subject);
            m_before.push_back({&axiom, {axiom, renamed}, found == renames.end() ? axiom.subject : found->second});
        }
        renamed.clear();
        for (const MappedAxiom& axiom : after)
            m_after.push_back({&axiom, {axiom, renamed}, axiom.subject});
    }

    /// Only the axioms before that are in `candidates` take part.
    void match(Likeness likeness, std::span<const std::size_t> candidates)
    {
        IdMap<Hash, std::vector<std::size_t>> waiting; // The first is at the back.
        for (std::size_t index = m_after.size(); index-- > 0;)
            if (!isTaken[index])
                for (const Hash key : keysOf(m_after[index], likeness))
                    waiting[key].push_back(index);
        for (const std::size_t index : candidates) {
            if (matches[index] != none)
                continue;
            for (const Hash key : keysOf(m_before[index], likeness)) {
                std::vector<std::size_t>& alike = waiting[key];
                while (!alike.empty() && isTaken[alike.back()])
                    alike.pop_back();
                if (alike.empty())
                    continue;
                matches[index] = alike.back();
                isTaken[alike.back()] = true;
                break;
            }
        }
    }

    static constexpr std::size_t none = SIZE_MAX;
    std::vector<std::size_t> matches;
    std::vector<bool> isTaken;

private:
    struct Entry {
        const MappedAxiom* axiom;
        Fingerprint print;
        TermId subject;
    };

    static std::vector<Hash> keysOf(const Entry& entry, Likeness likeness)
    {
        const IdTriple main = entry.axiom->main;
        const Hash about = mixed(entry.subject, entry.print.kind);
        std::vector<Hash> keys;
        switch (likeness) {
        case Likeness::Equal: return {mixed(about, entry.print.whole)};
        case Likeness::SameTriple: return {mixed(mixed(about, main.object), pack(main.subject, main.predicate))};
        case Likeness::SamePredicate: return {mixed(about, main.predicate)};
        case Likeness::SameReifier:
            if (entry.axiom->reifier != noTerm)
                keys.push_back(mixed(about, entry.axiom->reifier));
            break;
        case Likeness::OneTerm:
        case Likeness::OneTermOrPredicate:
            for (const auto& [term, change] : entry.print.changes)
                keys.push_back(mixed(mixed(about, likeness == Likeness::OneTerm ? main.predicate : 0),
                                     entry.print.whole + change));
            break;
        }
        return keys;
    }

    std::vector<Entry> m_before;
    std::vector<Entry> m_after;
};

} // namespace

Renames findRenames(const TermTable& terms, std::span<const MappedAxiom> before, std::span<const MappedAxiom> after,
                    const std::function<bool(TermId)>& isGone, const std::function<bool(TermId)>& isNew)
{
    // For each thing that is said, the subjects that it is said of before and after.
    std::map<Hash, std::array<std::set<TermId>, 2>> subjects;
    const IdMap<Hash, Hash> unchanged;
    for (const std::size_t side : {0U, 1U})
        for (const MappedAxiom& axiom : side == 0 ? before : after)
            if (axiom.subject != noTerm && (side == 0 ? isGone : isNew)(axiom.subject))
                subjects[Fingerprint(axiom, unchanged).without(hashOfText(terms.text(axiom.subject)))][side].insert(
                    axiom.subject);
    std::map<std::pair<TermId, TermId>, int> votes;
    IdMap<TermId, int> unshared;
    for (const auto& [said, sides] : subjects) {
        if (sides[0].size() == 1 && sides[1].size() == 1)
            ++votes[{*sides[0].begin(), *sides[1].begin()}];
        else if (sides[1].empty())
            for (const TermId subject : sides[0])
                ++unshared[subject];
    }
    Renames renames;
    IdSet<TermId> taken;
    MovedTerms moved;
    for (const auto& [said, sides] : subjects)
        for (const std::size_t side : {0U, 1U})
            for (const TermId subject : sides.at(side))
                if (terms.isIri(subject))
                    side == 0 ? moved.noteGone(terms.text(subject), subject)
                              : moved.noteNew(terms.text(subject), subject);
    for (const auto& [from, to] : moved.pairs())
        taken.insert(renames[from] = to);
    for (const auto& [pair, count] : votes)
        if (count >= unshared[pair.first] && !renames.contains(pair.first) && taken.insert(pair.second).second)
            renames[pair.first] = pair.second;
    return renames;
}

Succession findSuccessors(const TermTable& terms, std::span<const MappedAxiom> before, std::vector<MappedAxiom> after,
                          const Renames& renames, bool readsRepeatsOnce)
{
    // One triple may be written several times. A repeat follows the first that has its reifier, and a copy without
    // annotations follows one that has them.
    std::map<std::pair<IdTriple, TermId>, std::size_t> firsts;
    std::map<IdTriple, std::size_t> annotated;
    std::vector<std::size_t> distinct;
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (firsts.try_emplace({before[index].main, before[index].reifier}, index).second)
            distinct.push_back(index);
        if (before[index].reifier != noTerm)
            annotated.try_emplace(before[index].main, index);
    }
    const auto isPlainCopy = [&](std::size_t index) {
        return before[index].reifier == noTerm && annotated.contains(before[index].main);
    };
    using enum Matching::Likeness;
    Matching matching(terms, before, after, renames);
    matching.match(Equal, distinct);
    std::erase_if(distinct, isPlainCopy);
    for (const Matching::Likeness likeness : {SameReifier, SameTriple, OneTerm, SamePredicate, OneTermOrPredicate})
        matching.match(likeness, distinct);

    Succession found;
    for (std::size_t index = 0; index < before.size(); ++index) {
        std::optional<MappedAxiom>& successor = found.successors.emplace_back();
        const IdTriple main = before[index].main;
        const std::size_t first = firsts.at({main, before[index].reifier});
        const std::size_t own = matching.matches[first];
        const std::size_t match =
            own == Matching::none && isPlainCopy(index) ? matching.matches[annotated.at(before[index].main)] : own;
        if (match == Matching::none)
            continue;
        successor = after[match];
        // Annotations on each repeat would be read as several annotated axioms.
        const bool isReadOnce = readsRepeatsOnce && (isSymmetricLink(main.predicate) || terms.isBlank(main.subject) ||
                                                     terms.isBlank(main.object));
        if (match != own || (index != first && before[index].reifier == noTerm && !isReadOnce))
            successor->axiom.annotations.clear();
        followOrder(before[index].axiom.annotations, successor->axiom.annotations);
    }
    for (std::size_t index = 0; index < after.size(); ++index)
        if (!matching.isTaken[index])
            found.added.push_back(std::move(after[index]));
    return found;
}

} // namespace ontogauge::owl::editing
