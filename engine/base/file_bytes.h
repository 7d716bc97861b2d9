#pragma once

#include "engine/base/job.h"

#include <span>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// The size limit for data from a pipe or from gzip, whose size is not known in advance.
inline constexpr std::size_t streamLimit = std::size_t{2048} << 20U;

/// Reads the whole of a file, a pipe or a Qt resource. Throws InputError.
[[nodiscard]] std::string fileBytes(const std::string& path, const Job& job);

/// Thread-safe random access to a regular file.
class FileRanges {
public:
    /// `size()` is 0 if `path` is not a regular file or cannot be opened.
    explicit FileRanges(const std::string& path);
    FileRanges(const FileRanges&) = delete;
    FileRanges& operator=(const FileRanges&) = delete;
    ~FileRanges();

    [[nodiscard]] std::size_t size() const { return m_size; }
    /// Fills `bytes` from `offset` on. Returns false if that fails, for example because the file has shrunk.
    [[nodiscard]] bool read(std::size_t offset, std::span<char> bytes, const Job& job) const;

private:
    int m_descriptor = -1;
    std::size_t m_size = 0;
};

/// The URL against which a file's relative IRIs are resolved.
[[nodiscard]] std::string fileUrl(const std::string& path);

[[nodiscard]] bool isGzip(std::string_view bytes);

/// Throws InputError about the file `name` if the data is damaged or unpacks to more than `limit` bytes.
[[nodiscard]] std::string gunzip(const std::string& name, std::string_view bytes, const Job& job,
                                 std::size_t limit = streamLimit);

} // namespace ontogauge::base
