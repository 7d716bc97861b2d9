// Guesses which added term is a removed one under a new IRI, from their names and from what is said of them and with
// them.

#include "engine/base/text.h"
#include "engine/rdf/graph/stable_hash.h"
#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

using Features = std::vector<std::uint64_t>;

/// A feature that more terms than this share proposes no pair.
constexpr std::size_t mostSharers = 20;
/// An annotation at least this long, such as a definition, is rarely the same by chance.
constexpr std::size_t tellingLength = 24;

struct RenameCandidate {
    TermChange* change;
    Features names;   ///< The label and the local name.
    Features letters; ///< The pairs of letters in the name.
    Features axioms;  ///< The texts of its axioms, and the terms whose axioms name it.
    Features telling; ///< The long annotations among `axioms`.
    Features users;   ///< The part of `axioms` that comes from other terms.
};

double jaccardIndex(const Features& a, const Features& b)
{
    const std::size_t common = countCommon(a, b);
    return shareOf(common, a.size() + b.size() - common).value_or(0);
}

/// How likely it is that `now` is `old` renamed; 0 if there is too little to say so.
double likenessOf(const RenameCandidate& old, const RenameCandidate& now)
{
    if (old.change->kind != now.change->kind)
        return 0;
    const double ofAxioms = jaccardIndex(old.axioms, now.axioms);
    const double ofLetters = jaccardIndex(old.letters, now.letters);
    const std::size_t sameNames = countCommon(old.names, now.names);
    const bool isLikely = sameNames != 0 || countCommon(old.telling, now.telling) != 0 ||
                          (ofLetters >= 0.5 && ofAxioms >= 0.5) ||
                          (countCommon(old.users, now.users) != 0 && ofAxioms >= 0.75);
    return isLikely ? static_cast<double>(sameNames) + ofAxioms + ofLetters : 0;
}

std::vector<RenameCandidate> renameCandidates(Diffing& diffing, const Side& side)
{
    using enum TermChange::Change;
    std::vector<RenameCandidate> candidates;
    IdMap<TermId, std::size_t> byTerm;
    for (TermChange& change : diffing.found.terms) {
        if (side.isNew ? change.change != Added : change.change != Removed && change.change != Deprecated)
            continue;
        const TermId term = side.terms.findIri(change.iri);
        if (term == noTerm)
            continue;
        byTerm[term] = candidates.size();
        RenameCandidate& candidate = candidates.emplace_back(RenameCandidate{&change});
        const std::string label = side.model.names->label(term);
        const std::string name = join(wordsIn(label.empty() ? localName(change.iri) : label), " ");
        candidate.names = {hashOfText(localName(change.iri)) + 1};
        if (!name.empty())
            candidate.names.push_back(hashOfText(name));
        // Numbered names differ in just what sets them apart.
        for (std::size_t i = 0; i + 1 < name.size() && name.find_first_of("0123456789") == name.npos; ++i)
            candidate.letters.push_back(hashOfText(std::string_view(name).substr(i, 2)));
    }
    for (std::size_t i = 0; i < diffing.origins.size() && !candidates.empty(); ++i) {
        const AxiomOrigin& origin = diffing.origins[i];
        const ChangedAxiom& axiom = diffing.found.axioms[i];
        if (origin.side != &side || axiom.kind == ChangedAxiom::Kind::Declaration)
            continue;
        const Triple& main = origin.mainTriple();
        const AnnotationProperties& annotations = side.model.ontology->annotations;
        if (const auto own = byTerm.find(origin.owner);
            own != byTerm.end() && !contains(annotations.labels, main.predicate)) {
            candidates[own->second].axioms.push_back(hashOfText(axiom.text));
            if (side.terms.isLiteral(main.object) && side.terms.text(main.object).size() >= tellingLength &&
                (contains(annotations.definitions, main.predicate) || contains(annotations.comments, main.predicate)))
                candidates[own->second].telling.push_back(side.axioms.hashes().of(main.object));
        }
        for (const TermId term : origin.mentioned)
            if (const auto used = byTerm.find(term); used != byTerm.end() && term != origin.owner)
                candidates[used->second].users.push_back(
                    hashOfLink(hashOfText(axiom.term), side.axioms.hashes().of(main.predicate)));
    }
    // An editor's note that several terms carry tells nothing.
    IdMap<std::uint64_t, std::size_t> carriers;
    for (RenameCandidate& candidate : candidates) {
        append(candidate.axioms, candidate.users);
        for (Features* features :
             {&candidate.names, &candidate.letters, &candidate.axioms, &candidate.telling, &candidate.users})
            sortUnique(*features);
        for (const std::uint64_t feature : candidate.telling)
            ++carriers[feature];
    }
    for (RenameCandidate& candidate : candidates)
        std::erase_if(candidate.telling, [&](std::uint64_t feature) { return carriers[feature] > 1; });
    return candidates;
}

} // namespace

void suggestRenames(Diffing& diffing)
{
    const std::vector<RenameCandidate> gone = renameCandidates(diffing, diffing.before);
    const std::vector<RenameCandidate> come = gone.empty() ? gone : renameCandidates(diffing, diffing.after);
    constexpr std::array proposing{&RenameCandidate::names, &RenameCandidate::axioms, &RenameCandidate::telling};
    IdMap<std::uint64_t, std::vector<std::uint32_t>> sharers;
    for (std::uint32_t now = 0; now < come.size(); ++now)
        for (const auto features : proposing)
            for (const std::uint64_t feature : come[now].*features)
                sharers[feature].push_back(now);

    std::vector<std::tuple<double, TermChange*, TermChange*>> pairs;
    for (const RenameCandidate& old : gone) {
        diffing.job.poll();
        std::vector<std::uint32_t> proposed;
        for (const auto features : proposing)
            for (const std::uint64_t feature : old.*features)
                if (const std::span<const std::uint32_t> some = listAt(sharers, feature); some.size() <= mostSharers)
                    append(proposed, some);
        sortUnique(proposed);
        for (const std::uint32_t now : proposed)
            if (const double likeness = likenessOf(old, come[now]); likeness > 0)
                pairs.emplace_back(likeness, old.change, come[now].change);
    }
    std::ranges::sort(pairs, {}, [](const auto& pair) {
        const auto& [likeness, old, now] = pair;
        return std::tuple(-likeness, std::string_view(old->iri), std::string_view(now->iri));
    });
    for (const auto& [likeness, old, now] : pairs) {
        if (old->renamed || now->renamed)
            continue;
        old->renamed = NamedTerm{now->iri, now->name};
        now->renamed = NamedTerm{old->iri, old->name};
    }
}

} // namespace ontogauge::validation
