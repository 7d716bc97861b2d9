#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// An asserted link from a class to a direct subclass, and what the Subclass ODP makes of it.
struct SubclassLink {
    [[nodiscard]] bool meetsPattern() const { return inPartition || exclusive || lone || nonNatural || vouchedFor; }

    TermId parent;
    TermId child;
    TripleId source;
    bool inPartition = false; ///< `sub:subclassInDisjointUnion`
    bool exclusive = false;   ///< `sub:subclassInSetOfExclusiveSubclasses`
    bool lone = false;        ///< `sub:loneSubclass`
    bool nonNatural = false;  ///< `sub:nonNaturalSubclass`
    bool vouchedFor = false;  ///< `sub:subclassInExclusionSetOrAlone` is itself asserted.
};

/// The hierarchy and the exclusions as they are written, with no reasoning but inheritance. The patterns judge how a
/// hierarchy is modelled, so they do not change with the reasoner.
class ToldHierarchy {
public:
    explicit ToldHierarchy(const Ontology& ontology);

    /// Sorted by parent and child.
    [[nodiscard]] std::span<const SubclassLink> links() const { return m_links; }
    [[nodiscard]] std::span<const SubclassLink> linksFrom(TermId parent) const;
    /// A `disjointUnionOf`, or a union of classes that exclude each other.
    struct Partition {
        TripleId source;
        std::vector<TermId> parts; ///< The named ones.
    };
    [[nodiscard]] std::span<const Partition> partitionsOf(TermId whole) const { return listAt(m_partitions, whole); }
    /// The class and all that it is told to be under, expressions included.
    [[nodiscard]] std::vector<ExprId> ancestors(ExprId named) const;

    /// A set of classes that exclude each other, and the member of it that a class is or is under.
    struct Exclusion {
        std::uint32_t set;
        ExprId member;
        auto operator<=>(const Exclusion&) const = default;
    };
    /// Sorted.
    [[nodiscard]] std::vector<Exclusion> exclusionsOf(ExprId named) const;
    [[nodiscard]] static bool exclude(std::span<const Exclusion> a, std::span<const Exclusion> b);

private:
    void index(const Axiom& axiom);
    void addExclusion(std::span<const ExprId> members);
    void addUnion(ExprId either);
    void addPartition(ExprId whole, std::span<const ExprId> parts, TripleId source);
    void addLink(ExprId parent, ExprId child, TripleId source, bool SubclassLink::*kind = nullptr);
    void addUnions();
    void addAssertedLinks();
    void mergeLinks();
    void markSiblings(std::span<SubclassLink> siblings) const;
    [[nodiscard]] std::vector<ExprId> synonyms(ExprId id) const;

    const Ontology& m_ontology;
    const ExprPool& m_pool;
    IdMap<ExprId, std::vector<ExprId>> m_above;
    IdMap<ExprId, std::vector<ExprId>> m_equal;
    IdMap<ExprId, std::vector<std::uint32_t>> m_exclusions;
    std::uint32_t m_exclusionSets = 0;
    IdMap<TermId, std::vector<Partition>> m_partitions;
    IdSet<ExprId> m_unions; ///< Those that their members are under in `m_above`.
    std::vector<SubclassLink> m_links;
};

/// Is it `sub:subclass` or one of the relations below it?
[[nodiscard]] bool isSubclassRelation(TermId property);

/// Does it count the values of a relation that the engine computes in full? Then it is closed even in the open world.
[[nodiscard]] bool countsComputedRelation(const Ontology& ontology, ExprId id);

/// Takes away the axioms, or the halves of them, that would change what the `sub:` relations mean.
void protectSubVocabulary(Ontology& ontology);

/// The `sub:` relations, as statements, if anything uses them.
[[nodiscard]] std::vector<Triple> subclassFacts(const Ontology& ontology);

} // namespace ontogauge::validation
