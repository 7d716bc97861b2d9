#include "engine/base/atomic_save.h"

#include "engine/base/diagnostic.h"
#include "engine/base/text.h"

#include <QFileInfo>
#include <QSaveFile>

#include <array>
#include <ostream>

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

template <typename File, typename Finish>
void writeTo(File& file, const std::function<void(std::ostream&)>& write, Finish finish)
{
    // Unbuffered, because Qt reports a failed write from its own buffer only as "unknown error".
    if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        DeviceBuffer buffer(file);
        std::ostream out(&buffer);
        write(out);
        if (out.flush() && (file.*finish)())
            return;
    }
    throw InputError(
        Diagnostic{.file = file.fileName().toStdString(),
                   .message = Text::tr("Cannot write this file: %1.").with(file.errorString().toStdString())});
}

} // namespace

void saveFile(const std::string& path, const std::function<void(std::ostream&)>& write)
{
    // A pipe or a device, such as /dev/stdout, cannot be replaced.
    if (const QFileInfo info(QString::fromStdString(path)); info.exists() && !info.isFile()) {
        QFile file(info.filePath());
        return writeTo(file, write, &QFile::flush);
    }
    QSaveFile file(QString::fromStdString(path));
    writeTo(file, write, &QSaveFile::commit);
}

} // namespace ontogauge::base
