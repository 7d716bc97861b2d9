#pragma once

#include "engine/authoring/edit/document.h"
#include "engine/validation/constraints/model.h"

#include <map>

namespace ontogauge::authoring {

struct ConstraintDraft;

/// What to do to each file, by its path.
using Plan = std::map<std::string, DocumentEdit>;

/// The prefixes that an edit may declare: those of the built-in vocabularies, and then `declared`.
[[nodiscard]] std::vector<Prefix> offeredPrefixes(std::span<const Prefix> declared);

/// Gives a new constraint an IRI for its id, unless it has one.
[[nodiscard]] ConstraintDraft withNewIri(ConstraintDraft draft);

/// `home` is the file for the new statements. These throw InputError.
[[nodiscard]] Plan planAddition(const Statements& statements, const std::string& home,
                                std::span<const Prefix> prefixes);
/// Changes only the statements in which `draft` differs from the constraint as it is now. The constraint keeps
/// its id.
[[nodiscard]] Plan planReplacement(const Model& model, const Constraint& constraint, const ConstraintDraft& draft);
[[nodiscard]] Plan planRemoval(const Model& model, const Constraint& constraint);

} // namespace ontogauge::authoring
