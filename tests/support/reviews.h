#pragma once

#include "engine/validation/review/review.h"
#include "tests/support/layer.h"

#include <QStringList>

namespace ontogauge::testing {

/// Declares `:` as `http://example.org/`, and the standard prefixes, on one line.
[[nodiscard]] QByteArray prefixes();

/// Reviews Turtle, with `prefixes` put before it. `integrity` is a second file, of integrity constraints.
[[nodiscard]] Outcome tryReview(const QByteArray& turtle, Request request = {}, const QByteArray& integrity = {});
/// As `tryReview`, but throws if there is no review.
[[nodiscard]] std::shared_ptr<const Review> reviewOf(const QByteArray& turtle, const Request& request = {},
                                                     const QByteArray& integrity = {});

/// The term with this name after `:`. Throws if there is none.
[[nodiscard]] TermId term(const Review& review, const QString& name);
/// The local name of an IRI, `_` for a blank node, and the lexical form of a literal.
[[nodiscard]] QString shortName(const Review& review, TermId term);
/// The violations of the pack check with this local name, each as "focus value…", sorted and joined with "; ". With no
/// name, those of all checks, each after its check's name.
[[nodiscard]] QString findingsOf(const Review& review, const QString& check = {});

/// Each as "mode focus status value...", sorted.
[[nodiscard]] QStringList violationsOf(const Review& review);

} // namespace ontogauge::testing
