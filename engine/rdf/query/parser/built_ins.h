#pragma once

#include "engine/rdf/query/algebra.h"

namespace ontogauge::rdf::query {

/// How a built-in function is called.
struct FunctionSyntax {
    std::string_view name;
    Function function;
    std::size_t fewestArguments = 1;
    std::size_t mostArguments = fewestArguments;
};

/// Returns null if there is no such function.
[[nodiscard]] const FunctionSyntax* functionCalled(std::string_view word);
[[nodiscard]] std::optional<Aggregate::Kind> aggregateCalled(std::string_view word);

} // namespace ontogauge::rdf::query
