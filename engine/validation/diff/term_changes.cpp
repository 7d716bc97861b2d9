#include "engine/base/text.h"
#include "engine/validation/diff/stages.h"

#include <unordered_map>

namespace ontogauge::validation {
namespace {

/// The named terms that a term's changed axioms link it to as their subclass, sub-property or narrower concept.
std::vector<NamedTerm> changedParents(const Diffing& diffing, std::span<const ChangeIndex> changes)
{
    std::vector<NamedTerm> parents;
    for (const ChangeIndex index : changes) {
        const AxiomOrigin& origin = diffing.origins[index];
        const Triple& main = origin.mainTriple();
        const bool isLink = main.predicate == RDFS::subClassOf || main.predicate == RDFS::subPropertyOf ||
                            main.predicate == skosTerm(origin.side->graph, "broader");
        if (isLink && main.subject == origin.owner && origin.side->terms.isIri(main.object) &&
            origin.side->changes.contains(origin.entry->hash) && !contains(parents, origin.side->named(main.object)))
            parents.push_back(origin.side->named(main.object));
    }
    return parents;
}

void complete(TermChange& change, const Diffing& diffing)
{
    const auto isImported = [&](ChangeIndex index) { return diffing.found.axioms[index].isImported; };
    change.isImported =
        std::ranges::all_of(change.removed, isImported) && std::ranges::all_of(change.added, isImported);
    if (change.iri == TermChange::blankNodes || change.iri.empty()) {
        change.name = (change.iri.empty() ? Text::tr("ontology with no IRI") : Text::tr("blank nodes")).str();
        return;
    }
    const Side& before = diffing.before;
    const Side& after = diffing.after;
    const TermId old = before.terms.findIri(change.iri);
    const TermId now = after.terms.findIri(change.iri);
    const auto isDeclaration = [&](ChangeIndex index) {
        return diffing.found.axioms[index].kind == ChangedAxiom::Kind::Declaration;
    };
    const bool isOnlyDeclared = before.uses(old) && std::ranges::all_of(change.added, isDeclaration);
    using enum TermChange::Change;
    if (before.is(old, Use::BuiltIn) || after.is(now, Use::BuiltIn))
        change.change = Changed;
    else if (change.added.empty() && before.isOnlyHere(old))
        change.change = Removed;
    else if (change.removed.empty() && after.isOnlyHere(now) && !isOnlyDeclared)
        change.change = Added;
    else if (now != noTerm && after.model.own->isDeprecated(now) && !before.model.own->isDeprecated(old))
        change.change = Deprecated;

    const bool isOld = change.change == Removed || now == noTerm || (!after.describes(now) && before.describes(old));
    const Side& side = isOld ? before : after;
    const TermId term = isOld ? old : now;
    change.name = side.is(term, Use::Ontology) && side.model.names->label(term).empty() ? oneLine(change.iri)
                                                                                        : side.named(term).name;
    if (const std::vector<EntityKind> kinds = side.kindsOf(term); !kinds.empty())
        change.kind = kinds.front();
    if (change.change != Changed)
        return;
    change.movedFrom = changedParents(diffing, change.removed);
    change.movedTo = changedParents(diffing, change.added);
    if (!change.isMoved()) {
        change.movedFrom.clear();
        change.movedTo.clear();
    }
}

} // namespace

void groupByTerm(Diffing& diffing)
{
    Difference& found = diffing.found;
    std::vector<TermChange> all;
    std::vector<bool> isHeader;
    std::unordered_map<std::string_view, std::size_t> byIri;
    for (ChangeIndex index = 0; index < found.axioms.size(); ++index) {
        const ChangedAxiom& axiom = found.axioms[index];
        const AxiomOrigin& origin = diffing.origins[index];
        const auto [entry, isFirst] = byIri.try_emplace(axiom.term, all.size());
        if (isFirst) {
            all.push_back({.iri = axiom.term});
            isHeader.push_back(true);
        }
        if (!origin.side->is(origin.owner, Use::Ontology) || origin.side->is(origin.owner, Use::Class) ||
            origin.side->is(origin.owner, Use::Property))
            isHeader[entry->second] = false;
        (axiom.isAdded ? all[entry->second].added : all[entry->second].removed).push_back(index);
    }
    // So that the order of the files makes no difference.
    const auto readingOrder = [&](ChangeIndex index) {
        return std::pair(found.axioms[index].kind, std::string_view(found.axioms[index].text));
    };
    for (std::size_t i = 0; i < all.size(); ++i) {
        diffing.job.poll();
        std::ranges::sort(all[i].removed, {}, readingOrder);
        std::ranges::sort(all[i].added, {}, readingOrder);
        complete(all[i], diffing);
        (isHeader[i] ? found.headers : found.terms).push_back(std::move(all[i]));
    }
}

} // namespace ontogauge::validation
