#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/statement.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// Deeper expressions are refused, so that nothing which walks one can run out of stack.
inline constexpr int deepestDraft = 64;

/// The comments name the fields of DraftExpr that each kind uses.
enum class DraftKind : std::uint8_t {
    Named,    ///< iri: a class or a datatype; facets, for a datatype
    And,      ///< operands
    Or,       ///< operands
    Not,      ///< one operand
    OneOf,    ///< values
    Language, ///< one value: a language range, as text
    Matches,  ///< one value: a regular expression, as text
    Compare,  ///< iri: a property; order; one value: the other property
    Some,     ///< iri: a property; inverse; one operand
    Only,     ///< as Some
    Value,    ///< iri, inverse; one value
    Self,     ///< iri, inverse
    Min,      ///< as Some, and count. The operand `rdfs:Resource` counts every value.
    Max,      ///< as Min
    Exactly,  ///< as Min
};

struct DraftFacet {
    std::string iri;
    Node value;

    bool operator==(const DraftFacet&) const = default;
};

/// A class expression or data range that needs no graph. An empty IRI is a hole, which the user has yet to fill.
struct DraftExpr {
    DraftKind kind = DraftKind::Named;
    std::string iri;
    bool inverse = false;
    bool datatype = false; ///< A Named one is a datatype, not a class.
    std::uint32_t count = 0;
    std::vector<DraftExpr> operands;
    std::vector<Node> values;
    std::vector<DraftFacet> facets;
    Order order = Order::Less;

    [[nodiscard]] static DraftExpr named(std::string_view iri) { return {.iri = std::string(iri)}; }
    [[nodiscard]] static DraftExpr builtIn(TermId term) { return named(Node::builtIn(term).text); }

    [[nodiscard]] bool is(TermId builtIn) const
    {
        return kind == DraftKind::Named && iri == Node::builtIn(builtIn).text;
    }
    [[nodiscard]] bool isGroup() const { return kind == DraftKind::And || kind == DraftKind::Or; }
    [[nodiscard]] bool isTextTest() const { return kind == DraftKind::Language || kind == DraftKind::Matches; }
    [[nodiscard]] bool isRestriction() const { return kind >= DraftKind::Some; }
    [[nodiscard]] bool isCount() const { return kind >= DraftKind::Min; }
    /// Is it a set of literals?
    [[nodiscard]] bool isData() const;
    [[nodiscard]] int depth() const;
    /// With each group of one replaced by its member, as a file or a text would give it back.
    [[nodiscard]] DraftExpr simplified() const;

    bool operator==(const DraftExpr&) const = default;
};

[[nodiscard]] inline bool isHole(const Node& node)
{
    return node.kind == TermKind::Iri && node.text.empty();
}

/// The three ways of writing a CSTR constraint.
enum class Form : std::uint8_t { IndividualBased, SubclassAnalogous, SubclassBased };

/// A constraint as it is being edited. It holds no ids, so it outlives a reload.
struct ConstraintDraft {
    std::string iri; ///< Empty for a blank node. In the two subclass forms it names the `owl:Axiom` annotation.
    Form form = Form::IndividualBased;
    Mode mode = Mode::Prescriptive; ///< Never Integrity.
    DraftExpr condition;
    DraftExpr conclusion; ///< Not used while the mode is Negative.
    /// Literals, each in the language that the user reads. An empty text is none.
    Node label = Node::literal({});
    Node comment = Node::literal({});
    Node message = Node::literal({});
    Severity severity = Severity::Error;
    bool active = true;

    /// What else its file says about it, such as labels in other languages. It is the blank node `self` here.
    Statements notes;
    /// What in its file gave it its mode. It is written again for as long as it gives the right one.
    struct Origin {
        Mode mode = Mode::Prescriptive;
        std::vector<std::string> types; ///< The user's own kinds of constraint that it is an instance of.
        std::string markedClass;        ///< Its condition, if that is marked as a SubclassOf-based one.

        bool operator==(const Origin&) const = default;
    } origin;

    bool operator==(const ConstraintDraft&) const = default;
};

/// Nothing if no class expression can say the constraint, or if it is nested too deeply. An integrity constraint
/// becomes a prescriptive one, and an anonymous individual a hole.
[[nodiscard]] std::optional<ConstraintDraft> draftOf(const Model& model, const Constraint& constraint);
[[nodiscard]] std::optional<DraftExpr> draftOf(const Ontology& ontology, ExprId expression);

/// What keeps a draft from being written, each as a sentence. Empty if it is finished.
[[nodiscard]] std::vector<std::string> missingPartsOf(const ConstraintDraft& draft);

/// The draft in its form. The first statement is the one that makes it a constraint. An `owl:Axiom` annotation shares
/// its blank nodes. No axiom changes its meaning: a class that is not marked already is wrapped in a blank node, which
/// takes the SubclassOf-based mark. Throws InputError if the draft lacks anything.
[[nodiscard]] Statements statementsOf(const ConstraintDraft& draft);

} // namespace ontogauge::authoring
