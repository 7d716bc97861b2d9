#pragma once

#include "engine/validation/diff/difference.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {

/// Compares two texts of Turtle, as `reviewOf` reads them.
inline std::shared_ptr<const Difference> differenceOf(const QByteArray& before, const QByteArray& after,
                                                      const Request& request = {})
{
    return compareVersions({.name = "old", .review = reviewOf(before, request)},
                           {.name = "new", .review = reviewOf(after, request)});
}

inline Version versionAt(const QString& path, Request request = {})
{
    request.sources.files = {path.toStdString()};
    return {.name = path.toStdString(), .review = reviewOrThrow(request)};
}

/// Each changed axiom after `+` or `-`, sorted.
inline QStringList changedAxiomsOf(const Difference& difference)
{
    QStringList lines;
    for (const ChangedAxiom& axiom : difference.axioms)
        lines << (axiom.isAdded ? "+ " : "- ") + QString::fromStdString(axiom.whole);
    lines.sort();
    return lines;
}

} // namespace ontogauge::testing
