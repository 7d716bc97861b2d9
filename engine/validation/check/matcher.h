#pragma once

#include "engine/reasoner/builtin/closure.h"
#include "engine/validation/layer.h"

namespace ontogauge::validation {

/// Representatives, sorted by id.
using Nodes = std::vector<TermId>;

/// What may meet an expression.
enum class Reading : std::uint8_t {
    Known,        ///< What is entailed about known individuals.
    Descriptive,  ///< All that is entailed, unnamed things included.
    Prescriptive, ///< Stated relations. A defined class needs one of its definitions met.
    StatedValue,  ///< As `Prescriptive`, for a value: it keeps all its inferred types.
    Asserted      ///< The statements as written, as in SHACL. Every term is a node of its own.
};

/// In the open world an expression is met only by being entailed as a whole.
struct OpenWorld {
    /// What is entailed once the ontology's restrictions are replaced by fresh classes.
    IdMap<ExprId, Nodes> prescribed;
};

class AssertedFacts;
class NodeTest;

/// Matches expressions against a closure, a set at a time. It keeps no state, so any thread may use it.
class Matcher {
public:
    /// `openWorld` is null for the usual, closed reading.
    explicit Matcher(std::shared_ptr<const Closure> closure, std::shared_ptr<const OpenWorld> openWorld = nullptr);

    [[nodiscard]] const Closure& closure() const { return *m_closure; }
    [[nodiscard]] const ExprPool& expressions() const { return m_pool; }
    [[nodiscard]] const Nodes& individuals() const { return m_individuals; }
    [[nodiscard]] bool isOpenWorld(Reading reading) const
    {
        return m_openWorld && reading != Reading::Known && reading != Reading::Asserted;
    }
    [[nodiscard]] const AssertedFacts& asserted() const { return *m_asserted; }
    /// The node that a term names.
    [[nodiscard]] TermId nodeFor(TermId term, Reading reading) const
    {
        return reading == Reading::Asserted ? term : m_closure->representative[term];
    }
    /// The identifiers that were looked up and lead nowhere, each with a sentence on why.
    [[nodiscard]] const IdMap<TermId, std::string>& deadLinks() const { return m_deadLinks; }
    void setDeadLinks(IdMap<TermId, std::string> links) { m_deadLinks = std::move(links); }

    /// Those of `among` that match.
    [[nodiscard]] Nodes select(ExprId id, Reading reading, const Nodes& among) const;
    [[nodiscard]] bool matches(TermId node, ExprId id, Reading reading) const
    {
        return !select(id, reading, {node}).empty();
    }
    /// The objects that match a condition; only individuals, if an object with no statements would match it.
    [[nodiscard]] Nodes objectsMatching(ExprId condition, Reading reading) const;
    /// The objects that are entailed to be in a named class, or to meet a query.
    [[nodiscard]] Nodes instances(ExprId type) const;
    /// As `objectsMatching` for the condition of a shape, which also picks literals and other nodes that are no
    /// objects.
    [[nodiscard]] Nodes targets(ExprId condition, Reading reading) const;
    /// All that a path leads to from some nodes.
    [[nodiscard]] Nodes along(const Path& path, Reading reading, Nodes from) const;

    /// The values of a node that a restriction on `role` looks at.
    [[nodiscard]] Nodes values(TermId node, Role role, Reading reading) const;
    /// Which values of a restriction to pick: how its relation and its filler are read, and whether those that match
    /// the filler or the others.
    struct ValueFilter {
        Reading relation;
        Reading filler;
        bool fitting;
    };
    /// Each of `among` with each such value, sorted.
    [[nodiscard]] std::vector<Pair> values(const Expr& e, const ValueFilter& filter, const Nodes& among) const;
    /// Those of `among` that have `count` values for the role of a restriction that match its filler.
    [[nodiscard]] Nodes atLeast(std::uint32_t count, const Expr& e, Reading reading, const Nodes& among) const;
    /// Those of `among` that are entailed to be in a named class, or to meet a query.
    [[nodiscard]] Nodes entailed(ExprId id, const Nodes& among) const;
    /// What a named class is said to be equivalent to.
    [[nodiscard]] std::span<const ExprId> equivalents(ExprId named) const { return listAt(m_equivalents, named); }
    /// The definitions of a named class, of which `Reading::Prescriptive` needs one to match.
    [[nodiscard]] std::vector<ExprId> definitions(ExprId named, std::vector<ExprId>& unfolding) const;
    /// As `select`, inside the definitions of the classes in `unfolding`, which are not unfolded again.
    [[nodiscard]] Nodes select(ExprId id, Reading reading, const Nodes& among, std::vector<ExprId>& unfolding) const;

    /// How the parts of an expression are read, given how it is.
    [[nodiscard]] static Reading ofValues(Reading reading)
    {
        return reading == Reading::Prescriptive ? Reading::StatedValue : reading;
    }
    [[nodiscard]] static Reading ofAbsence(Reading reading)
    {
        return reading == Reading::Known || reading == Reading::Asserted ? reading : Reading::Descriptive;
    }
    /// Which values there are, for a component that each must pass.
    [[nodiscard]] static Reading ofAll(Reading reading)
    {
        return reading == Reading::Asserted ? reading : Reading::Known;
    }

private:
    class ValueScan;

    /// Lists of numbers, by number, in one array.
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
    Nodes m_objects;
    Nodes m_individuals;
    Lists m_members;                                  ///< The objects, by type set.
    Lists m_typeSets;                                 ///< Those that hold each type.
    IdMap<ExprId, std::vector<ExprId>> m_equivalents; ///< By named class.
};

[[nodiscard]] Nodes without(std::span<const TermId> all, const Nodes& some);
[[nodiscard]] Nodes within(const Nodes& a, const Nodes& b);
[[nodiscard]] Nodes united(const Nodes& a, const Nodes& b);

} // namespace ontogauge::validation
