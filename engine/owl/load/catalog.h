#pragma once

#include "engine/base/diagnostic.h"
#include "engine/owl/layer.h"

#include <QUrl>

namespace ontogauge::owl {

/// An OASIS XML catalog, as Protégé and ROBOT write it, together with the catalogs that it chains with `nextCatalog`.
class Catalog {
public:
    static constexpr const char* fileName = "catalog-v001.xml";

    /// A catalog that cannot be read adds a warning. The entries before the error are still used.
    Catalog(const std::string& path, Diagnostics& warnings);

    /// Returns the location that the catalog maps `iri` to, or an empty URL.
    [[nodiscard]] QUrl find(std::string_view iri) const;
    [[nodiscard]] const std::vector<std::string>& files() const { return m_files; }

private:
    struct Entry {
        std::string name;
        QUrl target;
    };

    void read(std::string path, Diagnostics& warnings);

    std::vector<std::string> m_files;
    std::vector<Entry> m_entries;
    std::vector<Entry> m_rewrites;
};

/// Whether `path` is a non-empty regular file. An import must not lead to a device or a pipe, which could be read for
/// ever.
[[nodiscard]] bool isImportable(const QString& path);

} // namespace ontogauge::owl
