#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/model/structure.h"
#include "engine/validation/constraints/model.h"

namespace ontogauge::authoring {

/// The three ways of writing a CSTR constraint.
enum class Form : std::uint8_t { IndividualBased, SubclassAnalogous, SubclassBased };

/// A constraint as it is being edited. It holds no ids, so it outlives a reload.
struct ConstraintDraft {
    std::string iri; ///< Empty for a blank node. In the two subclass forms it names the `owl:Axiom` annotation.
    Form form = Form::IndividualBased;
    Mode mode = Mode::Prescriptive; ///< Never Integrity.
    ClassExpression condition;
    ClassExpression conclusion; ///< Not used while the mode is Negative.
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
[[nodiscard]] std::optional<ClassExpression> draftOf(const Ontology& ontology, ExprId expression);

/// What keeps a draft from being written, each as a sentence. Empty if it is finished.
[[nodiscard]] std::vector<std::string> missingPartsOf(const ConstraintDraft& draft);

/// The draft in its form. The first statement is the one that makes it a constraint. An `owl:Axiom` annotation shares
/// its blank nodes. No axiom changes its meaning: a class that is not marked already is wrapped in a blank node, which
/// takes the SubclassOf-based mark. Throws InputError if the draft lacks anything.
[[nodiscard]] Statements statementsOf(const ConstraintDraft& draft);

} // namespace ontogauge::authoring
