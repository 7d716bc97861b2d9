#pragma once

#include "engine/owl/model/ontology.h"
#include "engine/validation/layer.h"

// SPARQL 1.1 filter expressions on single terms. `variable` includes its `?`. What SPARQL cannot express throws
// InputError.

namespace ontogauge::validation::sparql {

[[noreturn]] void cannotSay(const std::string& what);

[[nodiscard]] std::string constant(const TermTable& terms, TermId term);
[[nodiscard]] std::string string(std::string_view text);

// With no conditions, `allOf` is true and `anyOf` false.
[[nodiscard]] std::string allOf(std::vector<std::string> conditions);
[[nodiscard]] std::string anyOf(std::vector<std::string> conditions);
[[nodiscard]] std::string negated(const std::string& condition);

/// Tests that the variable is one of `members`. With `byValue`, 1 and 1.0 are equal.
[[nodiscard]] std::string isAmong(const TermTable& terms, const std::string& variable, std::span<const TermId> members,
                                  bool byValue);
/// Tests the variable against a Datatype expression and its facets. The caller tests a custom datatype's definition.
[[nodiscard]] std::string isInDatatype(const Ontology& ontology, const std::string& variable, const Expr& e);
/// Tests the variable against a constraint component for which `Component::isOfTerm` holds.
[[nodiscard]] std::string passesComponent(const TermTable& terms, const std::string& variable, const Expr& e,
                                          bool byValue);
/// Compares two variables. Incomparable values give false, except with `Order::Unequal`.
[[nodiscard]] std::string inOrder(const std::string& a, Order order, const std::string& b);
/// Tests that `variable` and the variables in `arguments` are numeric, and that `variable` equals the formula.
[[nodiscard]] std::string isResult(const std::string& variable, const std::vector<std::string>& arguments,
                                   const std::string& formula);

/// True for `xsd:dateTimeStamp` and the datatypes derived from `xsd:integer`.
[[nodiscard]] bool isDerivedNumberOrTime(const TermTable& terms, TermId datatype);

/// Returns the data range that a DatatypeDefinition axiom gives the datatype; `noExpr` if there is none.
[[nodiscard]] ExprId definitionOf(const Ontology& ontology, TermId datatype);

} // namespace ontogauge::validation::sparql
