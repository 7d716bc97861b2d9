#include "engine/base/joint_save.h"

#include "engine/base/atomic_save.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <csignal>
#include <filesystem>
#include <optional>
#include <ostream>

#include <dirent.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ontogauge::base {
namespace {

namespace fs = std::filesystem;

fs::path besideFile(const fs::path& file, const char* ending)
{
    return file.parent_path() / ('.' + file.filename().string().append(".ontogauge-").append(ending));
}

bool isThere(const fs::path& path)
{
    std::error_code ignored;
    return fs::exists(fs::symlink_status(path, ignored));
}

fs::path resolved(const std::string& path)
{
    std::error_code error;
    const fs::path real = fs::weakly_canonical(fs::absolute(path, error), error);
    return error ? fs::path(path) : real;
}

/// Tells whether a file was changed after the journal was written.
QString stateOf(const fs::path& file)
{
    std::error_code error;
    const auto time = fs::last_write_time(file, error).time_since_epoch().count();
    return error ? QString() : QString::number(time) + ' ' + QString::number(fs::file_size(file, error));
}

dev_t deviceOf(const fs::path& file)
{
    struct stat facts {};
    return stat(file.parent_path().c_str(), &facts) == 0 ? facts.st_dev : 0;
}

/// An open folder. Its lock keeps two programs from working on one save, and ends with the process.
class Folder {
public:
    explicit Folder(const fs::path& file) : m_folder(opendir(file.parent_path().c_str()), closedir) {}

    void lock() const { std::ignore = m_folder && flock(dirfd(m_folder.get()), LOCK_EX) == 0; }
    void sync() const { std::ignore = m_folder && fsync(dirfd(m_folder.get())) == 0; }

private:
    std::unique_ptr<DIR, int (*)(DIR*)> m_folder;
};

/// Holds back the signals that can be held back, such as that of Ctrl+C.
class SignalsHeld {
public:
    SignalsHeld()
    {
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, &m_before);
    }
    ~SignalsHeld() { pthread_sigmask(SIG_SETMASK, &m_before, nullptr); }
    SignalsHeld(const SignalsHeld&) = delete;
    SignalsHeld& operator=(const SignalsHeld&) = delete;

private:
    sigset_t m_before{};
};

[[noreturn]] void failToSave(const std::string& path, const std::string& reason)
{
    throw InputError(Diagnostic{.file = path, .message = Text::tr("Cannot write this file: %1.").with(reason)});
}

/// Writes a new file through to the disk, with the permissions of `like` if that exists. Returns the reason for a
/// failure.
std::string writeDurably(const fs::path& path, std::string_view bytes, const fs::path& like)
{
    QFile file(path);
    file.remove();
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly | QIODevice::Unbuffered) ||
        (isThere(like) && !file.setPermissions(QFile::permissions(like))))
        return file.errorString().toStdString();
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), std::ssize(bytes));
        if (written <= 0)
            return file.errorString().toStdString();
        bytes.remove_prefix(static_cast<std::size_t>(written));
    }
    return fsync(file.handle()) == 0 ? "" : qt_error_string(errno).toStdString();
}

/// The new text of the first file goes last, since its absence means that the save is committed.
void clearUp(std::span<const fs::path> files)
{
    std::error_code ignored;
    for (const char* ending : {"new", "save"})
        for (std::size_t left = files.size(); left > 0; --left)
            fs::remove(besideFile(files[left - 1], ending), ignored);
}

/// Renames the new texts. If one fails, it puts back the files before it.
void commit(std::span<const FileContent> files, std::span<const fs::path> real)
{
    std::vector<std::optional<std::string>> old;
    for (const fs::path& file : real)
        old.push_back(isThere(file) ? std::optional(fileBytes(file, {})) : std::nullopt);
    // One file system keeps its renames in order through a power cut, so they can follow each other without a pause.
    const bool spansDevices =
        std::ranges::any_of(real, [&](const fs::path& file) { return deviceOf(file) != deviceOf(real.front()); });
    const SignalsHeld held;
    for (std::size_t i = 0; i < real.size(); ++i) {
        std::error_code error;
        fs::rename(besideFile(real[i], "new"), real[i], error);
        if (i == 0 && spansDevices)
            Folder(real[i]).sync();
        if (!error)
            continue;
        clearUp(real);
        for (std::size_t done = 0; done < i; ++done) {
            if (const std::optional<std::string>& bytes = old[done])
                saveFile(real[done], [&](std::ostream& out) { out << *bytes; });
            else
                QFile::remove(real[done]);
        }
        failToSave(files[i].path, error.message());
    }
    for (const fs::path& file : real)
        Folder(file).sync();
}

} // namespace

void saveTogether(std::span<const FileContent> files)
{
    if (files.size() <= 1) {
        for (const FileContent& file : files)
            saveFile(file.path, [&](std::ostream& out) { out << file.bytes; });
        return;
    }
    std::vector<fs::path> real;
    for (const FileContent& file : files) {
        Diagnostics ignored;
        settleInterruptedSave(file.path, ignored);
        real.push_back(resolved(file.path));
    }
    const Folder first(real.front());
    first.lock();
    try {
        const auto write = [&](std::size_t i, const char* ending, std::string_view bytes) {
            if (const std::string why = writeDurably(besideFile(real[i], ending), bytes, real[i]); !why.empty())
                failToSave(files[i].path, why);
        };
        write(0, "new", files.front().bytes);
        for (std::size_t i = 0; i < files.size(); ++i) {
            // The paths are relative, so that a copy of the project does not refer to the original.
            QJsonArray journal;
            for (const fs::path& file : real)
                journal.append(
                    QJsonObject{{"path", QString::fromStdString(file.lexically_relative(real[i].parent_path()))},
                                {"state", stateOf(file)}});
            write(i, "save", QJsonDocument(journal).toJson().toStdString());
        }
        for (std::size_t i = 1; i < files.size(); ++i)
            write(i, "new", files[i].bytes);
        for (const fs::path& file : real)
            Folder(file).sync();
        commit(files, real);
    } catch (const InputError&) {
        clearUp(real);
        throw;
    }
    clearUp(real);
}

void settleInterruptedSave(const std::string& path, Diagnostics& warnings)
{
    const fs::path own = resolved(path);
    QFile journalFile(besideFile(own, "save"));
    if (path.starts_with(":/") || !journalFile.open(QIODevice::ReadOnly))
        return;
    const QJsonArray journal = QJsonDocument::fromJson(journalFile.readAll()).array();
    std::vector<fs::path> files;
    for (const QJsonValue entry : journal)
        files.push_back((own.parent_path() / entry["path"].toString().toStdString()).lexically_normal());
    // A journal that is cut short is still being written, or was when the program was killed. No file has changed yet.
    if (files.empty())
        return;
    const Folder first(files.front());
    first.lock();
    if (!journalFile.exists())
        return;
    const auto warn = [&](const fs::path& file, const std::string& message) {
        warnings.push_back({.level = Diagnostic::Level::Warning, .file = file, .message = message});
    };
    const bool isCommitted = !isThere(besideFile(files.front(), "new"));
    bool isSettled = true;
    for (std::size_t i = 1; isCommitted && i < files.size(); ++i) {
        const fs::path text = besideFile(files[i], "new");
        if (!isThere(text))
            continue;
        // A file that someone has changed since is left alone, and the text that was to be saved is put beside it.
        const bool isChanged = stateOf(files[i]) != journal[static_cast<qsizetype>(i)].toObject()["state"].toString();
        const fs::path target = isChanged ? fs::path(files[i]).concat(".unsaved") : files[i];
        std::error_code error;
        fs::rename(text, target, error);
        isSettled = isSettled && !error;
        warn(files[i],
             error ? Text::tr("A save of several files was interrupted, and this one still has its old text: %1.")
                         .with(error.message())
             : isChanged ? Text::tr("A save of several files was interrupted, and this one has changed since. The text "
                                    "that was to be saved is in %1.")
                               .with(target.filename().string())
                         : Text::tr("A save of several files was interrupted. This one has now been saved too.").str());
    }
    if (isSettled)
        clearUp(files);
}

} // namespace ontogauge::base
