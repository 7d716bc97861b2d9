#include "engine/authoring/edit/recovery.h"

#include "engine/base/file_bytes.h"
#include "engine/base/patch.h"
#include "engine/base/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QUuid>

namespace ontogauge::authoring {
namespace {

QString packed(const std::string& bytes)
{
    return QString::fromLatin1(QByteArray::fromStdString(bytes).toBase64());
}

Bytes unpacked(const QJsonValue& value)
{
    if (!value.isString())
        return nullptr;
    return std::make_shared<const std::string>(QByteArray::fromBase64(value.toString().toLatin1()).toStdString());
}

QString fullPath(const std::string& path)
{
    return path.empty() ? QString() : QFileInfo(QString::fromStdString(path)).absoluteFilePath();
}

UnsavedWork readWork(const std::string& path)
{
    const QJsonObject root = QJsonDocument::fromJson(QByteArray::fromStdString(fileBytes(path, {}))).object();
    Diagnostics ignored;
    UnsavedWork work{parseWorkspace(path, root["workspace"].toString().toStdString(), ignored),
                     root["workspacePath"].toString().toStdString()};
    Sources& sources = work.workspace.request.sources;
    const std::vector<std::string> files = allFiles(sources);
    const auto fail = [] { throw InputError(Text::tr("The unsaved edits are damaged.").str()); };
    for (const QJsonValue entry : root["edited"].toArray()) {
        // An imported module is not among the workspace's files.
        const auto index = static_cast<std::size_t>(entry["file"].toInt(-1));
        const std::string file = index < files.size() ? files[index] : entry["path"].toString().toStdString();
        if (file.empty() || (!entry["text"].isString() && !entry["patch"].isArray()))
            fail();
        // Older recovery files have both texts whole, as "seen" and "text".
        Bytes& seen = work.seen[file] = unpacked(entry["seen"]);
        if (entry["base"].isString())
            seen = std::make_shared<const std::string>(fileBytes(path + entry["base"].toString().toStdString(), {}));
        const std::string_view base = seen ? std::string_view(*seen) : std::string_view();
        Patch patch;
        for (const QJsonValue splice : entry["patch"].toArray()) {
            const TextSpan span{static_cast<std::size_t>(splice[0].toInteger()),
                                static_cast<std::size_t>(splice[1].toInteger())};
            if (span.begin > span.end || span.end > base.size() || !splice[2].isString() ||
                (!patch.empty() && span.begin < patch.back().span.end))
                fail();
            patch.push_back({span, *unpacked(splice[2])});
        }
        sources.unsaved[file] = entry["text"].isString() ? unpacked(entry["text"])
                                                         : std::make_shared<const std::string>(patched(base, patch));
    }
    const QJsonObject drafts = root["drafts"].toObject();
    for (const QString& page : drafts.keys())
        if (const Bytes text = unpacked(drafts[page]))
            work.drafts[page.toStdString()] = *text;
    return work;
}

} // namespace

Recovery::Recovery(std::string folder) : m_folder(std::move(folder)) {}

Recovery::~Recovery() = default;

bool Recovery::lock(const std::string& path)
{
    m_lock = std::make_unique<QLockFile>(QString::fromStdString(path + ".lock"));
    m_lock->setStaleLockTime(0); // A lock is stale only when its process has ended, never by age.
    const bool locked = m_lock->tryLock(0);
    m_path = locked ? path : "";
    return locked;
}

void Recovery::keep(const UnsavedWork& work)
{
    const QDir folder(QString::fromStdString(m_folder));
    const auto newName = [] { return QUuid::createUuid().toString(QUuid::WithoutBraces); };
    if (m_path.empty() && !(folder.mkpath(".") && lock(folder.absoluteFilePath(newName() + ".json").toStdString())))
        throw InputError(Text::tr("The folder %1 cannot be written.").with(m_folder));
    QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    const Sources& sources = work.workspace.request.sources;
    const std::vector<std::string> files = allFiles(sources);
    QJsonArray edited;
    std::map<Bytes, std::string> bases;
    for (const auto& [path, seen] : work.seen) {
        QJsonArray patch;
        for (const auto& [span, text] :
             patchBetween(seen ? std::string_view(*seen) : std::string_view(), *sources.unsaved.at(path)))
            patch.append(QJsonArray{static_cast<qint64>(span.begin), static_cast<qint64>(span.end), packed(text)});
        QJsonObject entry{{"file", static_cast<qint64>(std::ranges::find(files, path) - files.begin())},
                          {"path", fullPath(path)},
                          {"patch", patch}};
        if (seen && !m_bases.contains(seen)) {
            const std::string ending = '.' + newName().toStdString() + ".base";
            saveBytes(m_path + ending, *seen);
            m_bases[seen] = ending;
        }
        if (seen)
            entry["base"] = QString::fromStdString(bases[seen] = m_bases[seen]);
        edited.append(entry);
    }
    QJsonObject drafts;
    for (const auto& [page, text] : work.drafts)
        drafts[QString::fromStdString(page)] = packed(text);
    const QJsonObject root{{"workspace", QString::fromStdString(workspaceText(work.workspace, m_path))},
                           {"workspacePath", fullPath(work.workspacePath)},
                           {"edited", edited},
                           {"drafts", drafts}};
    saveBytes(m_path, QJsonDocument(root).toJson(QJsonDocument::Compact).toStdString());
    m_bases = std::move(bases);
    removeUnusedBases();
}

void Recovery::removeUnusedBases() const
{
    const QFileInfo own(QString::fromStdString(m_path));
    for (const QFileInfo& file : own.dir().entryInfoList({own.fileName() + ".*.base"}, QDir::Files))
        if (std::ranges::none_of(
                m_bases, [&](const auto& base) { return file.fileName().toStdString().ends_with(base.second); }))
            QFile::remove(file.filePath());
}

void Recovery::clear()
{
    m_bases.clear();
    if (!m_path.empty()) {
        QFile::remove(QString::fromStdString(m_path));
        removeUnusedBases();
    }
    release();
}

void Recovery::release()
{
    m_path.clear();
    m_bases.clear();
    m_lock.reset();
}

std::optional<UnsavedWork> Recovery::adopt()
{
    const QDir folder(QString::fromStdString(m_folder));
    for (const QFileInfo& file : folder.entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        try {
            if (lock(file.absoluteFilePath().toStdString()))
                return readWork(m_path);
        } catch (const InputError&) {
            release(); // A newer version may be able to read it.
        }
    }
    return std::nullopt;
}

} // namespace ontogauge::authoring
