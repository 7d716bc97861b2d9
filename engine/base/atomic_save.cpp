#include "engine/base/atomic_save.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <array>
#include <filesystem>
#include <optional>
#include <ostream>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ontogauge::base {
namespace {

class DeviceBuffer final : public std::streambuf {
public:
    explicit DeviceBuffer(QIODevice& device) : m_device(device) { setp(m_buffer.begin(), m_buffer.end()); }

protected:
    int sync() override
    {
        const std::string_view held(pbase(), pptr());
        setp(m_buffer.begin(), m_buffer.end());
        return send(held);
    }

    std::streamsize xsputn(const char* text, std::streamsize size) override
    {
        if (size < std::ssize(m_buffer))
            return std::streambuf::xsputn(text, size);
        return sync() == 0 && send({text, static_cast<std::size_t>(size)}) == 0 ? size : 0;
    }

    int send(std::string_view rest)
    {
        // A short write sets no error message, so keep writing: the next call fails and reports the cause.
        while (!rest.empty()) {
            const qint64 written = m_device.write(rest.data(), std::ssize(rest));
            if (written <= 0)
                return -1;
            rest.remove_prefix(static_cast<std::size_t>(written));
        }
        return 0;
    }

    int_type overflow(int_type c) override
    {
        if (sync() != 0)
            return traits_type::eof();
        return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
    }

private:
    QIODevice& m_device;
    std::array<char, 1U << 16U> m_buffer{};
};

/// A file descriptor of some process.
struct Descriptor {
    int number;
    bool isOwn;
};

/// Returns the descriptor that the path names, through any symbolic links: /dev/stdout leads to /proc/self/fd/1.
std::optional<Descriptor> descriptorNamedBy(std::filesystem::path path)
{
    constexpr int mostLinks = 40;
    static const QRegularExpression inTable(R"(\A/(?:dev|proc/(\d+)(?:/task/\d+)?)/fd/(\d{1,9})\z)");
    std::error_code error;
    path = std::filesystem::absolute(path, error);
    for (int links = 0; links < mostLinks && !error; ++links) {
        const std::filesystem::path folder = std::filesystem::canonical(path.parent_path(), error);
        const QRegularExpressionMatch match = inTable.match(QString::fromStdString(folder / path.filename()));
        if (match.hasMatch())
            return Descriptor{match.captured(2).toInt(),
                              match.captured(1).isEmpty() || std::filesystem::read_symlink("/proc/self", error) ==
                                                                 match.captured(1).toStdString()};
        if (!error)
            path = folder / std::filesystem::read_symlink(path, error);
    }
    return std::nullopt;
}

/// As `descriptorNamedBy`, but also knows the file of standard output or standard error by any of its names.
std::optional<Descriptor> descriptorBehind(const std::string& path)
{
    const std::optional<Descriptor> named = descriptorNamedBy(path);
    struct stat file {};
    if ((named && named->isOwn) || stat(path.c_str(), &file) != 0 || !S_ISREG(file.st_mode))
        return named;
    for (const int number : {STDOUT_FILENO, STDERR_FILENO})
        if (struct stat open{}; fstat(number, &open) == 0 && open.st_dev == file.st_dev && open.st_ino == file.st_ino)
            return Descriptor{number, true};
    return named;
}

[[noreturn]] void failToWrite(const std::string& path, const QString& reason)
{
    throw InputError(
        Diagnostic{.file = path, .message = Text::tr("Cannot write this file: %1.").with(reason.toStdString())});
}

bool writeTo(QIODevice& device, const std::function<void(std::ostream&)>& write)
{
    DeviceBuffer buffer(device);
    std::ostream out(&buffer);
    write(out);
    return out.flush().good();
}

// Unbuffered, because Qt reports a failed write from its own buffer only as "unknown error".
constexpr QIODevice::OpenMode writing = QIODevice::WriteOnly | QIODevice::Unbuffered;

void continueStream(const std::string& path, const std::function<void(std::ostream&)>& write)
{
    const std::optional<Descriptor> descriptor = descriptorBehind(path);
    // An inherited descriptor is not closed on exec. One that is, this process opened for a purpose of its own.
    // NOLINTNEXTLINE(cppcoreguidelines-pro-type-vararg)
    if (descriptor && descriptor->isOwn && fcntl(descriptor->number, F_GETFD) != 0)
        failToWrite(path, qt_error_string(EBADF));
    // Opening the path again would start at another position, so write to the descriptor itself where possible.
    QFile file(QString::fromStdString(path));
    const bool isOpen = descriptor && descriptor->isOwn
                            ? file.open(descriptor->number, writing)
                            : file.open(QFileInfo(file).isFile() ? writing | QIODevice::Append : writing);
    if (!isOpen || !writeTo(file, write) || !file.flush())
        failToWrite(path, file.errorString());
}

} // namespace

void saveFile(const std::string& path, const std::function<void(std::ostream&)>& write)
{
    if (isStream(path))
        return continueStream(path, write);
    QSaveFile file(QString::fromStdString(path));
    if (!file.open(writing) || !writeTo(file, write) || !file.commit())
        failToWrite(path, file.errorString());
}

bool isStream(const std::string& path)
{
    const QFileInfo info(QString::fromStdString(path));
    return (info.exists() && !info.isFile() && !info.isDir()) || descriptorBehind(path);
}

bool isStandardOutput(const std::string& path)
{
    const std::optional<Descriptor> descriptor = descriptorNamedBy(path);
    return descriptor && descriptor->isOwn && descriptor->number == STDOUT_FILENO;
}

} // namespace ontogauge::base
