#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/validation/constraints/class_relation.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/view.h"

namespace ontogauge::validation {

/// A query check or a competency question, as the `og:` vocabulary stores it. See docs/query-checks.md.
struct SavedQuery {
    enum class Kind : std::uint8_t { Check, Question };
    /// What a question must return. The terms that a query returns are those of its first column.
    enum class Expectation : std::uint8_t { Something, Nothing, AtLeast, Exactly };

    /// True for a question that has no query yet.
    [[nodiscard]] bool isOpen() const { return sparql.empty() && expression.empty(); }

    Kind kind = Kind::Check;
    std::string iri;   ///< Empty for a blank node.
    std::string title; ///< For a question, the question in plain words.
    std::string comment;
    std::string message; ///< For each violation. `{?name}` stands for the value of a column.
    Severity severity = Severity::Error;
    bool active = true;
    /// At most one of `sparql` and `expression` is set. The query need not declare the prefixes of the files.
    std::string sparql;
    std::string expression;                            ///< A class expression in Manchester syntax.
    ClassRelation relation = ClassRelation::Instances; ///< What to return for `expression`.
    bool isDirect = false;                             ///< See `ClassQuery::isDirect`.
    std::optional<View> view;                          ///< For `sparql`. Without one, it runs over the view of the run.
    Expectation expectation = Expectation::Something;
    std::vector<Node> expected; ///< For `AtLeast` and `Exactly`: one or more IRIs or literals.

    bool operator==(const SavedQuery&) const = default;
};

/// The query of a constraint: see `Constraint::query`. Its state after a check is `ConstraintResult::query`.
struct QueryCheck {
    SavedQuery saved;
    std::optional<query::Query> parsed; ///< Set if it has SPARQL.
    Place place = 0;                    ///< Where the text of its query begins; 0 for an open question.
};

/// The statements that store a query. It is a new blank node if it has no IRI.
[[nodiscard]] Statements storedForm(const SavedQuery& saved);

/// The change that replaces a constraint of `Origin::SavedQuery`, or removes it if there is no replacement. What a
/// replacement leaves as it was is kept, such as labels in other languages and annotations of the user's own.
[[nodiscard]] Change replacingQuery(const Model& model, const Constraint& constraint,
                                    const std::optional<SavedQuery>& replacement);

} // namespace ontogauge::validation
