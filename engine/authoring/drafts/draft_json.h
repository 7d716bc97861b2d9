#pragma once

#include "engine/authoring/drafts/draft.h"

#include <QJsonObject>

// The form in which drafts wait in the recovery file. Unlike Turtle and Manchester syntax, it can hold holes.

namespace ontogauge::authoring {

[[nodiscard]] QJsonObject jsonOfDraft(const ConstraintDraft& draft);
/// Returns nullopt for what `jsonOfDraft` cannot have written.
[[nodiscard]] std::optional<ConstraintDraft> draftFromJson(const QJsonObject& json);

} // namespace ontogauge::authoring
