#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// A set of nodes, sorted by id. Except under `Reading::Asserted`, each is the representative of its equal terms.
using Nodes = std::vector<TermId>;

/// Which facts may satisfy an expression. See docs/modes.md.
enum class Reading : std::uint8_t {
    Known,        ///< What is entailed about known individuals.
    Descriptive,  ///< All that is entailed, unnamed things included.
    Prescriptive, ///< Stated property values only. A defined class also needs one of its definitions to match.
    StatedValue,  ///< As `Prescriptive`, but inside a filler, where inferred class membership is enough.
    Asserted      ///< Asserted triples only, as in SHACL. Equal terms are not merged.
};

/// In the open world an expression is met only by being entailed as a whole.
struct OpenWorld {
    /// The instances of each conclusion that are entailed once the ontology's restrictions are replaced by fresh
    /// classes.
    IdMap<ExprId, Nodes> prescribed;
};

class AssertedFacts;
class NodeTest;
struct PackFacts;
class ShapeQueries;

/// Evaluates class expressions against a closure, for a set of nodes at a time. Any thread may use it, as matching
/// changes no state.
class Matcher {
public:
    /// `openWorld` is null for the usual, closed-world evaluation.
    explicit Matcher(std::shared_ptr<const Closure> closure, std::shared_ptr<const OpenWorld> openWorld = nullptr);

    [[nodiscard]] const Closure& closure() const { return *m_closure; }
    [[nodiscard]] const ExprPool& expressions() const { return m_pool; }
    [[nodiscard]] const Nodes& individuals() const { return m_individuals; }
    [[nodiscard]] bool isOpenWorld(Reading reading) const
    {
        return m_openWorld && reading != Reading::Known && reading != Reading::Asserted;
    }
    [[nodiscard]] const AssertedFacts& asserted() const { return *m_asserted; }
    /// Returns the term's representative or, under `Reading::Asserted`, the term itself.
    [[nodiscard]] TermId nodeFor(TermId term, Reading reading) const
    {
        return reading == Reading::Asserted ? term : m_closure->representative[term];
    }
    /// The IRIs that could not be dereferenced, each with a sentence that says why.
    [[nodiscard]] const IdMap<TermId, std::string>& deadLinks() const { return m_deadLinks; }
    void setDeadLinks(IdMap<TermId, std::string> links) { m_deadLinks = std::move(links); }
    /// The `og:` facts that the packs test. Null until `check` sets them, and if no pack is on.
    [[nodiscard]] const PackFacts* packFacts() const { return m_packFacts.get(); }
    void setPackFacts(std::shared_ptr<const PackFacts> facts) { m_packFacts = std::move(facts); }
    /// What runs the queries inside expressions. Null until `check` sets it.
    [[nodiscard]] const std::shared_ptr<const ShapeQueries>& queries() const { return m_queries; }
    void setQueries(std::shared_ptr<const ShapeQueries> queries) { m_queries = std::move(queries); }

    /// Returns the nodes of `among` that match the expression.
    [[nodiscard]] Nodes select(ExprId id, Reading reading, const Nodes& among) const;
    [[nodiscard]] bool matches(TermId node, ExprId id, Reading reading) const
    {
        return !select(id, reading, {node}).empty();
    }
    /// Returns the objects that match a condition. If an object with no triples would match it, as with `not A`, only
    /// individuals are tried.
    [[nodiscard]] Nodes objectsMatching(ExprId condition, Reading reading) const;
    /// Returns the entailed instances of a named class, or of an expression in `Model::queries`.
    [[nodiscard]] Nodes instances(ExprId type) const;
    /// Returns the focus nodes for a shape's condition. Unlike `objectsMatching`, these may include literals and other
    /// nodes that are not objects.
    [[nodiscard]] Nodes targets(ExprId condition, Reading reading) const;
    /// Returns the nodes that the path reaches from any node of `from`.
    [[nodiscard]] Nodes along(const Path& path, Reading reading, Nodes from) const;

    /// Returns the node's values for `role` under this reading.
    [[nodiscard]] Nodes values(TermId node, Role role, Reading reading) const;
    /// Selects values of a restriction: `relation` is the reading of its property and `filler` that of its filler.
    /// `fitting` keeps the values that match the filler if true, and those that do not if false.
    struct ValueFilter {
        Reading relation;
        Reading filler;
        bool fitting;
    };
    /// Returns the sorted (node, value) pairs of the restriction `e` that pass the filter, for the nodes of `among`.
    [[nodiscard]] std::vector<Pair> values(const Expr& e, const ValueFilter& filter, const Nodes& among) const;
    /// Returns the nodes of `among` that match `p min count C`, where p and C are the property and filler of `e`.
    [[nodiscard]] Nodes atLeast(std::uint32_t count, const Expr& e, Reading reading, const Nodes& among) const;
    /// Returns the nodes of `among` that are entailed instances of a named class, or of an expression in
    /// `Model::queries`.
    [[nodiscard]] Nodes entailed(ExprId id, const Nodes& among) const;
    /// Returns the other side of each EquivalentClasses axiom on a named class.
    [[nodiscard]] std::span<const ExprId> equivalents(ExprId named) const { return listAt(m_equivalents, named); }
    /// Returns the equivalents of a named class that contain a restriction. `Reading::Prescriptive` needs one to match.
    [[nodiscard]] std::vector<ExprId> definitions(ExprId named, std::vector<ExprId>& unfolding) const;
    /// As `select`, inside the definitions of the classes in `unfolding`, which are not unfolded again.
    [[nodiscard]] Nodes select(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const;

    /// Given the reading of an expression, `forFiller` is the reading of its fillers, and `forNegation` that of what
    /// must not match: the operand of `not`, or the `min n+1` behind `max n`.
    [[nodiscard]] static Reading forFiller(Reading reading)
    {
        return reading == Reading::Prescriptive ? Reading::StatedValue : reading;
    }
    [[nodiscard]] static Reading forNegation(Reading reading)
    {
        return reading == Reading::Known || reading == Reading::Asserted ? reading : Reading::Descriptive;
    }
    /// The reading that lists a node's values when every one must pass a test, as with `only`.
    [[nodiscard]] static Reading forUniversal(Reading reading)
    {
        return reading == Reading::Asserted ? reading : Reading::Known;
    }

private:
    class ValueScan;

    /// Lists of integers, indexed by key and packed into one array (compressed sparse rows).
    struct Lists {
        [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t key) const
        {
            return std::span(items).subspan(starts[key], starts[key + 1] - starts[key]);
        }

        std::vector<std::size_t> starts;
        std::vector<std::uint32_t> items;
    };

    /// `forEach(add)` is called twice, and must call `add(key, item)` for the same items each time.
    template <typename ForEach>
    [[nodiscard]] static Lists listsOf(std::size_t keys, ForEach forEach);
    [[nodiscard]] std::span<const std::uint32_t> setsWith(ExprId type) const
    {
        return type < m_pool.size() ? m_typeSets[type] : std::span<const std::uint32_t>();
    }
    /// The members of an `og:` class of the packs; null for any other expression.
    [[nodiscard]] const Nodes* packMembers(ExprId type) const;
    [[nodiscard]] NodeTest typeTest(ExprId type, std::size_t questions) const;
    [[nodiscard]] const Relation& relation(Role role, Reading reading) const;
    [[nodiscard]] Nodes step(Role role, Reading reading, const Nodes& from) const;
    [[nodiscard]] Nodes named(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const;
    [[nodiscard]] Nodes either(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const;
    [[nodiscard]] Nodes restriction(const Expr& e, Reading reading, const Nodes& among) const;
    [[nodiscard]] bool holdsRestriction(ExprId id, IdSet<ExprId>& passed) const;
    [[nodiscard]] bool matchesEmptyObject(ExprId id) const;

    std::shared_ptr<const Closure> m_closure;
    std::shared_ptr<const OpenWorld> m_openWorld;
    const ExprPool& m_pool;
    std::shared_ptr<const AssertedFacts> m_asserted;
    IdMap<TermId, std::string> m_deadLinks;
    std::shared_ptr<const ShapeQueries> m_queries;
    std::shared_ptr<const PackFacts> m_packFacts;
    Nodes m_objects;
    Nodes m_individuals;
    Lists m_members;                                  ///< The objects, by type set.
    Lists m_typeSets;                                 ///< By type: the type sets that contain it.
    IdMap<ExprId, std::vector<ExprId>> m_equivalents; ///< By named class.
};

[[nodiscard]] Nodes without(std::span<const TermId> all, const Nodes& some);
[[nodiscard]] Nodes within(const Nodes& a, const Nodes& b);
[[nodiscard]] Nodes setUnion(const Nodes& a, const Nodes& b);

} // namespace ontogauge::validation
