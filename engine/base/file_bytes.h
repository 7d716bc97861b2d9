#pragma once

#include "engine/base/job.h"

#include <span>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// The most that is taken from a pipe or unpacked from gzip, whose sizes are not known beforehand.
inline constexpr std::size_t streamLimit = std::size_t{2048} << 20U;

/// All of a file, a pipe or a Qt resource. Throws InputError.
[[nodiscard]] std::string fileBytes(const std::string& path, const Job& job);

/// An ordinary file on disk, any part of which any thread may read.
class FileRanges {
public:
    /// Its size is 0 if there is no such file, or it cannot be opened.
    explicit FileRanges(const std::string& path);
    FileRanges(const FileRanges&) = delete;
    FileRanges& operator=(const FileRanges&) = delete;
    ~FileRanges();

    [[nodiscard]] std::size_t size() const { return m_size; }
    /// False if the file no longer has that many bytes there.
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
