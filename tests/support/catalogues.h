#pragma once

#include <QStringList>

#include <vector>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// A message in a file of Qt Linguist.
struct CatalogueEntry {
    QString context;
    QString source;
    QString comment;
    QStringList forms; ///< One, or with a count one for each plural form.
    bool hasCount = false;
    bool isFinished = false;
};

/// Throws if it is not well-formed.
[[nodiscard]] std::vector<CatalogueEntry> readCatalogue(const QString& path);

} // namespace ontogauge::testing
