#pragma once

#include "engine/authoring/edit/document.h"
#include "engine/validation/constraints/model.h"

#include <map>

namespace ontogauge::authoring {

struct ConstraintDraft;

/// What to do to each file, by its path.
using Plan = std::map<std::string, DocumentEdit>;

/// `home` is the file for the new statements. These throw InputError.
[[nodiscard]] Plan planAddition(const Statements& statements, const std::string& home,
                                std::span<const Prefix> prefixes);
[[nodiscard]] Plan planChange(const Graph& graph, const Change& change, const std::string& home);
/// Changes only the statements in which `draft` differs from the constraint as it is now.
[[nodiscard]] Plan planReplacement(const Model& model, const Constraint& constraint, const ConstraintDraft& draft);
[[nodiscard]] Plan planRemoval(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
