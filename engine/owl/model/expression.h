#pragma once

#include "engine/base/containers.h"
#include "engine/owl/model/component.h"
#include "engine/rdf/datatypes/value_set.h"

#include <deque>
#include <optional>

namespace ontogauge::owl {

/// A class expression or data range: an index into an ExprPool.
using ExprId = std::uint32_t;
inline constexpr ExprId noExpr = noTerm;

enum class ExprKind : std::uint8_t {
    Anything, ///< rdfs:Resource: every value, even literals and classes. The filler of an unqualified cardinality.
    Thing,
    Nothing,
    Class,     ///< term
    And,       ///< operands
    Or,        ///< operands
    Not,       ///< filler
    OneOf,     ///< terms
    Some,      ///< role, filler
    Only,      ///< role, filler
    Value,     ///< role, term
    Self,      ///< role
    Min,       ///< count, role, filler
    Max,       ///< count, role, filler
    Exactly,   ///< count, role, filler
    Datatype,  ///< term; terms: facets alternating with their values
    DataNot,   ///< filler
    Component, ///< component, and the terms and operands that it names
    Auxiliary  ///< A fresh class that the reasoner introduces. It is never shown.
};

struct Expr {
    ExprKind kind = ExprKind::Auxiliary;
    Role role;
    std::uint32_t count = 0;
    TermId term = noTerm;
    std::vector<ExprId> operands; ///< In the order written.
    std::vector<TermId> terms;
    std::optional<xsd::ValueSet> values; ///< The value space; set if and only if this is a data range.
    std::shared_ptr<const Component> component;
    bool isBeyondOwl = false; ///< Whether it is or contains a constraint component. The pool sets this.

    [[nodiscard]] ExprId filler() const { return operands.front(); }
    [[nodiscard]] bool isData() const { return values.has_value(); }
    [[nodiscard]] bool isRestriction() const { return role != Role(); }
    /// Whether it is a class name, the built-in `owl:Thing`, `owl:Nothing` and `rdfs:Resource` included.
    [[nodiscard]] bool isNamedClass() const
    {
        return kind == ExprKind::Class || kind == ExprKind::Thing || kind == ExprKind::Nothing ||
               kind == ExprKind::Anything;
    }
    [[nodiscard]] bool isCardinality() const
    {
        return kind == ExprKind::Min || kind == ExprKind::Max || kind == ExprKind::Exactly;
    }
};

/// Interns expressions, so each distinct one has one id. An operand's id is below its parent's, and references stay
/// valid.
class ExprPool {
public:
    static constexpr ExprId anything = 0;
    static constexpr ExprId thing = 1;
    static constexpr ExprId nothing = 2;

    ExprPool();

    [[nodiscard]] const Expr& operator[](ExprId id) const { return m_expressions[id]; }
    [[nodiscard]] std::uint32_t size() const { return size32(m_expressions); }
    /// Returns the id of a named class, or `noExpr` if it is not in the pool.
    [[nodiscard]] ExprId findClass(TermId term) const;
    /// Returns the id of an expression, or `noExpr` if it is not in the pool.
    [[nodiscard]] ExprId find(const Expr& expression) const;

    ExprId add(Expr expression);
    ExprId namedClass(TermId term);
    /// Interns an intersection or a union; `kind` is `And` or `Or`. A single operand is returned as it is.
    ExprId group(ExprKind kind, std::vector<ExprId> operands);
    /// Interns the complement of `operand`: `DataNot` for a data range, and otherwise `Not`.
    ExprId complement(ExprId operand);
    ExprId restriction(ExprKind kind, Role role, ExprId filler, std::uint32_t count = 0);
    /// Interns `role min count filler`, or `role some filler` if `count` is 1.
    ExprId atLeast(std::uint32_t count, Role role, ExprId filler) { return add(minimum(count, role, filler)); }
    ExprId nominal(TermId individual) { return add({.kind = ExprKind::OneOf, .terms = {individual}}); }
    ExprId auxiliary();
    ExprId component(Component component, std::vector<TermId> terms = {}, std::vector<ExprId> operands = {});
    /// Sets the expression that a `Conforms` component for `shape` stands for. It may contain that component,
    /// recursively.
    void setShape(TermId shape, ExprId meaning) { m_shapes[shape] = meaning; }
    [[nodiscard]] ExprId shape(TermId shape) const { return m_shapes.at(shape); }

    [[nodiscard]] static Expr minimum(std::uint32_t count, Role role, ExprId filler);

    /// Calls `visit(id)` once for `root` and for each expression inside it.
    template <typename Visit>
    void walk(ExprId root, Visit visit) const
    {
        IdSet<ExprId> seen{root};
        for (std::vector<ExprId> open{root}; !open.empty();) {
            const ExprId id = open.back();
            open.pop_back();
            visit(id);
            for (const ExprId operand : m_expressions[id].operands)
                if (seen.insert(operand).second)
                    open.push_back(operand);
        }
    }

private:
    std::deque<Expr> m_expressions;
    IdMap<TermId, ExprId> m_classes;
    IdMap<TermId, ExprId> m_shapes;
    IdMap<std::vector<std::uint32_t>, ExprId> m_ids;
};

} // namespace ontogauge::owl
