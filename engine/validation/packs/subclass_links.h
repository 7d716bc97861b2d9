#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// An asserted link from a class to a direct subclass, and how the Subclass ODP classifies it.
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

/// The told class hierarchy and disjointness, with no reasoning but inheritance. The patterns judge how a hierarchy is
/// modelled, so their results must not depend on the reasoner.
class ToldHierarchy {
public:
    explicit ToldHierarchy(const Ontology& ontology);

    /// Sorted by parent and child.
    [[nodiscard]] std::span<const SubclassLink> links() const { return m_links; }
    [[nodiscard]] std::span<const SubclassLink> linksFrom(TermId parent) const;
    /// A `disjointUnionOf`, or a union of pairwise disjoint classes.
    struct Partition {
        TripleId source;
        std::vector<TermId> parts; ///< The members that are named classes.
    };
    [[nodiscard]] std::span<const Partition> partitionsOf(TermId whole) const { return listAt(m_partitions, whole); }
    /// Returns the class and its told superclasses at any depth, anonymous ones included.
    [[nodiscard]] std::vector<ExprId> ancestors(ExprId named) const;

    /// A set of pairwise disjoint classes, and the member of it that is a given class or one of its ancestors.
    struct Exclusion {
        std::uint32_t set;
        ExprId member;
        auto operator<=>(const Exclusion&) const = default;
    };
    /// Returns the disjointness sets that the class is in or inherits, sorted.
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
    IdMap<ExprId, std::vector<ExprId>> m_definedUnder; ///< By class C: the classes defined as `C and …`.
    IdMap<ExprId, std::vector<std::uint32_t>> m_exclusions;
    std::uint32_t m_exclusionSets = 0;
    IdMap<TermId, std::vector<Partition>> m_partitions;
    IdSet<ExprId> m_unions; ///< The unions already entered in `m_above` as superclasses of their members.
    std::vector<SubclassLink> m_links;
};

/// True for `sub:subclass` and its subproperties.
[[nodiscard]] bool isSubclassRelation(TermId property);

/// True for an `og:` class, an unqualified restriction on a `sub:` or `og:` property, or the complement of one. All
/// such facts are computed, so the expression is evaluated closed-world even with `--open-world`.
[[nodiscard]] bool isOnComputedFacts(const Ontology& ontology, ExprId id);

/// Removes the axioms that would change the meaning of the `sub:` properties. An equivalence or inverse axiom on one of
/// them is weakened to a SubPropertyOf axiom.
void protectSubVocabulary(Ontology& ontology);

/// Computes the `sub:` triples of the told hierarchy. Returns none if nothing refers to them.
[[nodiscard]] std::vector<Triple> subclassFacts(const Ontology& ontology);

} // namespace ontogauge::validation
