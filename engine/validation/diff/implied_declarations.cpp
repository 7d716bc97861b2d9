#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

Syntax syntaxOfFile(const Side& side, std::size_t file)
{
    const std::vector<ReadFile>& files = side.model.layout.files;
    return file < files.size() ? files[file].syntax : Syntax::Turtle;
}

/// Reading OBO declares and labels each annotation property of that format that a file uses.
bool isOfOboVocabulary(const Side& side, const Triple& main)
{
    const std::string_view iri = side.terms.text(main.subject);
    return syntaxOfFile(side, side.graph.fileOf(main.place)) == Syntax::Obo &&
           (main.predicate == RDFS::label || declarationIn(main)) && side.entities.isAnnotation(main.subject) &&
           (iri.starts_with(oboInOwlSpace) || iri.starts_with(std::string(oboSpace).append("IAO_")));
}

/// Whether the other side uses a term as this kind of entity, and declares it as no kind that `side` does not.
bool isImpliedByOther(const Side& side, TermId term, EntityKind kind)
{
    const Side& other = *side.other;
    const TermId twin = side.counterpart(term);
    const std::vector<EntityKind> ours = side.declaredKinds(term);
    std::vector<EntityKind> theirs = other.declaredKinds(twin);
    if (kind == EntityKind::Unknown)
        return other.is(twin, Use::Property);
    std::erase(theirs, EntityKind::Unknown);
    if (contains(theirs, kind) || !std::ranges::includes(ours, theirs))
        return contains(theirs, kind);
    switch (kind) {
    case EntityKind::Class: return other.is(twin, Use::Class);
    case EntityKind::Datatype: return other.is(twin, Use::Datatype);
    case EntityKind::NamedIndividual: return other.is(twin, Use::Individual) || other.is(twin, Use::Mentioned);
    case EntityKind::Unknown:
    case EntityKind::ObjectProperty:
    case EntityKind::DataProperty:
    case EntityKind::AnnotationProperty: break;
    }
    // A property has only one kind.
    std::erase_if(theirs,
                  [](EntityKind one) { return one == EntityKind::Class || one == EntityKind::NamedIndividual; });
    return theirs.empty() && other.is(twin, Use::Property);
}

} // namespace

bool comesWithSyntax(const AxiomOrigin& origin, bool hasOtherChanges)
{
    const Side& side = *origin.side;
    const Side& other = *side.other;
    const Triple& main = origin.mainTriple();
    if (isOfOboVocabulary(side, main))
        return true;
    const std::optional<EntityKind> kind = declarationIn(main);
    if (!kind || !side.terms.isIri(main.subject) || origin.entry->annotations != 0 ||
        !other.axioms.with(origin.entry->hash).empty())
        return false;
    // The declaration of a term whose whole description came or went is a change, even if the term is still used.
    return side.is(main.subject, Use::BuiltIn) ||
           (syntaxOfFile(side, 0) != syntaxOfFile(other, 0) && isImpliedByOther(side, main.subject, *kind) &&
            (other.describes(side.counterpart(main.subject)) || !hasOtherChanges));
}

} // namespace ontogauge::validation
