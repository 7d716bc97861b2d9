#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/model/structure.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// The three ways of writing a CSTR constraint.
enum class Form : std::uint8_t { IndividualBased, SubclassAnalogous, SubclassBased };

/// A constraint as it is being edited. It holds IRIs instead of term ids, so it stays valid across a reload.
struct ConstraintDraft {
    std::string iri; ///< Empty for a blank node. In the two subclass forms it names the `owl:Axiom` annotation.
    Form form = Form::IndividualBased;
    Mode mode = Mode::Prescriptive; ///< Never Integrity.
    ClassExpression condition;
    ClassExpression conclusion; ///< Not used while the mode is Negative.
    /// These three are literals in the user's language. An empty text means that there is none.
    Node label = Node::literal({});
    Node comment = Node::literal({});
    Node message = Node::literal({});
    Severity severity = Severity::Error;
    bool active = true;

    /// The constraint's other statements, such as labels in other languages. In them, the blank node `self` stands for
    /// the constraint.
    Statements notes;
    /// How the file expressed the constraint's mode. It is written back the same way while it gives the right mode.
    struct Origin {
        Mode mode = Mode::Prescriptive;
        std::vector<std::string> types; ///< The user's own constraint classes that the constraint is typed with.
        std::string markedClass;        ///< The condition class, if it carries a SubclassOf-based mark.

        bool operator==(const Origin&) const = default;
    } origin;

    bool operator==(const ConstraintDraft&) const = default;
};

/// Converts a constraint to a draft. Returns nullopt if no class expression can express it, or if it is nested too
/// deeply. An integrity constraint becomes a prescriptive one, and an anonymous individual becomes a hole.
[[nodiscard]] std::optional<ConstraintDraft> draftOf(const Model& model, const Constraint& constraint);
[[nodiscard]] std::optional<ClassExpression> draftOf(const Ontology& ontology, ExprId expression);

/// Returns one sentence for each missing part that keeps the draft from being written; empty if it is finished.
[[nodiscard]] std::vector<std::string> missingPartsOf(const ConstraintDraft& draft);

/// Returns the statements that express the draft in `draft.form`. The first is the one that makes it a constraint. An
/// `owl:Axiom` annotation reuses the blank nodes of that statement. No existing axiom changes its meaning: a class
/// without a SubclassOf-based mark is wrapped in a blank node, which takes the mark instead. Throws InputError if the
/// draft has missing parts.
[[nodiscard]] Statements statementsOf(const ConstraintDraft& draft);

} // namespace ontogauge::authoring
