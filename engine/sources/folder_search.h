#pragma once

#include "engine/base/job.h"
#include "engine/sources/sources.h"

#include <QString>

#include <optional>

namespace ontogauge {

/// Finds ontologies among the files of a folder, by what each says that it is. It reads no file twice.
class FolderSearch {
public:
    /// A larger file is looked into only if its name is like the IRI.
    static constexpr qint64 largeFile = qint64{32} << 20U;

    struct Found {
        std::vector<QString> files;  ///< The likeliest first: by name, then by having `suffix`.
        std::vector<QString> unread; ///< Those named like the IRI that could not be read.
    };

    explicit FolderSearch(const Job& job) : m_job(job) {}

    [[nodiscard]] Found find(const QString& folder, std::string_view iri, const QString& suffix);

private:
    /// Nothing if the file cannot be read.
    const std::optional<Header>& headerOf(const QString& path);

    const Job& m_job;
    std::map<QString, std::optional<Header>> m_headers;
};

} // namespace ontogauge
