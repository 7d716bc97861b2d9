#pragma once

#include "engine/base/job.h"
#include "engine/owl/layer.h"

#include <QStringList>

namespace ontogauge::owl {

/// The URL without `http:` or `https:` and without a trailing `#` or `/`, since data files vary in both.
[[nodiscard]] std::string_view bareContextUrl(std::string_view url);

/// The relative paths at which the JSON-LD context with this URL is looked for in a folder, best first: ever shorter
/// ends of its host and path, as they are and with the extensions of JSON-LD.
[[nodiscard]] QStringList contextFileNames(const std::string& url);

/// The file name to suggest for a copy of the context. It is one of `contextFileNames`, if there are any.
[[nodiscard]] QString usualContextFileName(const std::string& url);

/// Whether the file begins like a JSON object and has the key `@context`. It may still have errors.
[[nodiscard]] bool mayHoldContext(const QString& path, const Job& job);

/// Whether the bytes are a well-formed JSON object with the key `@context`.
[[nodiscard]] bool isContextDocument(const QByteArray& bytes);

} // namespace ontogauge::owl
