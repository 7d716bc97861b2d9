#include "engine/base/file_bytes.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QUrl>

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace ontogauge::base {
namespace {

constexpr std::size_t blockSize = std::size_t{1} << 18U;

[[noreturn]] void fail(const std::string& file, std::string message)
{
    throw InputError(Diagnostic{.file = file, .message = std::move(message)});
}

[[noreturn]] void failToRead(const std::string& path, const QFile& file)
{
    const QFileInfo info(file);
    if (info.isDir())
        fail(path, Text::tr("This is a folder. Name the files in it that are to be read.").str());
    if (!info.exists())
        fail(path, Text::tr("There is no such file. Check its name and folder.").str());
    fail(path, Text::tr("The file cannot be read: %1.").with(file.errorString().toStdString()));
}

/// Asks for huge pages: page faults on a large buffer cost more than reading the file. The kernel may ignore this.
void preferHugePages([[maybe_unused]] std::string& buffer)
{
#ifdef MADV_HUGEPAGE
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    void* start = buffer.data();
    std::size_t size = buffer.capacity();
    if (std::align(hugePage, hugePage, start, size) != nullptr)
        madvise(start, size - size % hugePage, MADV_HUGEPAGE);
#endif
}

} // namespace

std::string fileBytes(const std::string& path, const Job& job)
{
    QFile file(QString::fromStdString(path));
    if (path.empty() || !file.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        failToRead(path, file);
    const auto knownSize = static_cast<std::size_t>(file.size());
    std::string bytes;
    bytes.reserve(knownSize);
    preferHugePages(bytes);
    std::string block(blockSize, '\0');
    while (const qint64 count = file.read(block.data(), blockSize)) {
        if (count < 0)
            failToRead(path, file);
        if (bytes.size() + static_cast<std::size_t>(count) > knownSize + streamLimit)
            fail(path, Text::tr("At most %1 MiB are read from a pipe. Save the data as a file and open that.")
                           .with(streamLimit >> 20U));
        bytes.append(block, 0, static_cast<std::size_t>(count));
        job.poll();
    }
    return bytes;
}

FileRanges::FileRanges(const std::string& path)
{
    // A pipe must not be opened twice, so check the file type before opening.
    struct stat status {};
    if (path.starts_with(":/") || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode))
        return;
    m_descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (m_descriptor >= 0 && fstat(m_descriptor, &status) == 0)
        m_size = static_cast<std::size_t>(status.st_size);
}

FileRanges::~FileRanges()
{
    if (m_descriptor >= 0)
        close(m_descriptor);
}

bool FileRanges::read(std::size_t offset, std::span<char> bytes, const Job& job) const
{
    constexpr std::size_t betweenPolls = std::size_t{1} << 22U;
    while (!bytes.empty()) {
        job.poll();
        const ssize_t count =
            pread(m_descriptor, bytes.data(), std::min(bytes.size(), betweenPolls), static_cast<off_t>(offset));
        if (count <= 0)
            return false;
        offset += static_cast<std::size_t>(count);
        bytes = bytes.subspan(static_cast<std::size_t>(count));
    }
    return true;
}

std::string fileUrl(const std::string& path)
{
    const QString name = QString::fromStdString(path);
    const QUrl url = name.startsWith(":/") ? QUrl("qrc" + name)
                                           : QUrl::fromLocalFile(QDir::cleanPath(QDir().absoluteFilePath(name)));
    return url.toEncoded().toStdString();
}

bool isGzip(std::string_view bytes)
{
    return bytes.starts_with("\x1f\x8b");
}

std::string gunzip(const std::string& name, std::string_view bytes, const Job& job, std::size_t limit)
{
    constexpr int gzipFormat = MAX_WBITS + 16;
    z_stream stream{};
    if (inflateInit2(&stream, gzipFormat) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, decltype(&inflateEnd)> closer(&stream, inflateEnd);
    std::string text;
    std::string block(blockSize, '\0');
    for (;;) {
        const std::size_t offered = std::min(bytes.size(), blockSize);
        stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
        stream.avail_in = static_cast<uInt>(offered);
        stream.next_out = reinterpret_cast<Bytef*>(block.data());
        stream.avail_out = blockSize;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            fail(name, Text::tr("This gzip file is damaged or cut short. Fetch or compress it again.").str());
        bytes.remove_prefix(offered - stream.avail_in);
        const std::size_t unpacked = blockSize - stream.avail_out;
        if (text.size() + unpacked > limit)
            fail(name,
                 Text::tr("This gzip file holds more than %1 MiB. Unpack it and open the result.").with(limit >> 20U));
        text.append(block, 0, unpacked);
        job.poll();
        if (status == Z_STREAM_END) {
            // Another gzip member may follow, or zeros as padding.
            if (bytes.find_first_not_of('\0') == std::string_view::npos)
                return text;
            inflateReset(&stream);
        }
    }
}

} // namespace ontogauge::base
