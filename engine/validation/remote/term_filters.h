#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

// Pieces of SPARQL 1.1 about single terms. `variable` has its `?`. What SPARQL cannot say throws InputError.

namespace ontogauge::validation::sparql {

[[noreturn]] void cannotSay(const std::string& what);

[[nodiscard]] std::string constant(const TermTable& terms, TermId term);
[[nodiscard]] std::string string(std::string_view text);

// With none, `allOf` is true and `anyOf` false.
[[nodiscard]] std::string allOf(std::vector<std::string> conditions);
[[nodiscard]] std::string anyOf(std::vector<std::string> conditions);
[[nodiscard]] std::string negated(const std::string& condition);

/// With `byValue`, 1 and 1.0 are the same.
[[nodiscard]] std::string isAmong(const TermTable& terms, const std::string& variable, std::span<const TermId> members,
                                  bool byValue);
/// For an expression of the kind Datatype.
[[nodiscard]] std::string isInDatatype(const Ontology& ontology, const std::string& variable, const Expr& e);
/// For a component of which `Component::isOfTerm`.
[[nodiscard]] std::string passesComponent(const TermTable& terms, const std::string& variable, const Expr& e,
                                          bool byValue);
/// False where the two variables cannot be compared, unless they are asked to differ.
[[nodiscard]] std::string inOrder(const std::string& a, Order order, const std::string& b);
/// The variable and the `arguments`, also variables, are numbers, and the variable equals the formula.
[[nodiscard]] std::string isResult(const std::string& variable, const std::vector<std::string>& arguments,
                                   const std::string& formula);

/// What a datatype of the user's own stands for; `noExpr` for any other.
[[nodiscard]] ExprId definitionOf(const Ontology& ontology, TermId datatype);

} // namespace ontogauge::validation::sparql
