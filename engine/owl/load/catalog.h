#pragma once

#include "engine/base/diagnostic.h"
#include "engine/owl/layer.h"

#include <QUrl>

namespace ontogauge::owl {

/// An OASIS XML catalog, as Protégé and ROBOT write it, with those that it names as the next ones.
class Catalog {
public:
    static constexpr const char* fileName = "catalog-v001.xml";

    /// What cannot be read gets a warning. The entries before the fault are used.
    Catalog(const std::string& path, Diagnostics& warnings);

    /// Where it says that an IRI is; empty if it does not say.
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

/// Is it a file that an import may lead to? A device or a pipe could be read for ever.
[[nodiscard]] bool isImportable(const QString& path);

} // namespace ontogauge::owl
