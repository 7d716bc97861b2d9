#include "engine/authoring/edit/recovery.h"

#include "engine/base/file_bytes.h"
#include "engine/base/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QUuid>

namespace ontogauge::authoring {
namespace {

QJsonValue packed(const Bytes& bytes)
{
    return bytes ? QJsonValue(QString::fromLatin1(QByteArray::fromStdString(*bytes).toBase64())) : QJsonValue();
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
    for (const QJsonValue entry : root["edited"].toArray()) {
        const auto index = static_cast<std::size_t>(entry["file"].toInt(-1));
        if (index >= files.size() || !entry["text"].isString())
            throw InputError(Text::tr("The unsaved edits are damaged.").str());
        sources.unsaved[files[index]] = unpacked(entry["text"]);
        work.seen[files[index]] = unpacked(entry["seen"]);
    }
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
    const auto newName = [] { return QUuid::createUuid().toString(QUuid::WithoutBraces) + ".json"; };
    if (m_path.empty() && !(folder.mkpath(".") && lock(folder.absoluteFilePath(newName()).toStdString())))
        throw InputError(Text::tr("The folder %1 cannot be written.").with(m_folder));
    QFile::setPermissions(folder.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    const Sources& sources = work.workspace.request.sources;
    const std::vector<std::string> files = allFiles(sources);
    QJsonArray edited;
    for (const auto& [path, seen] : work.seen)
        edited.append(QJsonObject{{"file", static_cast<qint64>(std::ranges::find(files, path) - files.begin())},
                                  {"text", packed(sources.unsaved.at(path))},
                                  {"seen", packed(seen)}});
    const QJsonObject root{{"workspace", QString::fromStdString(workspaceText(work.workspace, m_path))},
                           {"workspacePath", fullPath(work.workspacePath)},
                           {"edited", edited}};
    saveBytes(m_path, QJsonDocument(root).toJson(QJsonDocument::Compact).toStdString());
}

void Recovery::clear()
{
    if (!m_path.empty())
        QFile::remove(QString::fromStdString(m_path));
    release();
}

void Recovery::release()
{
    m_path.clear();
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
