#include "engine/authoring/versions/history_cache.h"

#include "engine/authoring/edit/workspace.h"
#include "engine/authoring/versions/revision_reader.h"
#include "engine/validation/records/note_files.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>
#include <QStandardPaths>

namespace ontogauge::authoring {
namespace {

constexpr qint64 largestCache = qint64{200} << 20U;
constexpr std::array cachedCounts{
    std::pair{"figures", &HistoryPoint::figures}, std::pair{"branches", &HistoryPoint::branches},
    std::pair{"classes", &HistoryPoint::classes}, std::pair{"constraints", &HistoryPoint::constraints}};

QByteArray checksumOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex();
}

/// Two builds of one version may count differently, so the program's file counts too.
QString programBuild()
{
    const QFileInfo program(QCoreApplication::instance() != nullptr ? QCoreApplication::applicationFilePath() : "");
    return QString(ONTOGAUGE_VERSION " %1 %2").arg(program.size()).arg(program.lastModified().toMSecsSinceEpoch());
}

QJsonArray pairsAsJson(const std::map<std::string, std::string>& pairs)
{
    QJsonArray array;
    for (const auto& [key, value] : pairs)
        array.append(QJsonArray{QString::fromStdString(key), QString::fromStdString(value)});
    return array;
}

void trimCache(const QDir& folder)
{
    qint64 size = 0;
    for (const QFileInfo& entry : folder.entryInfoList({"*.figures"}, QDir::Files, QDir::Time)) {
        size += entry.size();
        if (size > largestCache)
            QFile::remove(entry.filePath());
    }
}

} // namespace

QString historyCacheFolder()
{
    const QString caches = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
    return caches.isEmpty() ? QString() : caches + "/ontogauge/history";
}

HistoryCacheEntry::HistoryCacheEntry(const RevisionFiles& files, const RevisionRequest& wanted) : m_files(files)
{
    const std::string& root = files.repository().root();
    // A workspace has every setting that can change a figure.
    QJsonArray key{programBuild(),
                   static_cast<int>(currentLocale()),
                   QString::fromStdString(root),
                   QString::fromStdString(files.commit()),
                   QString::fromStdString(workspaceText({.request = wanted.request}, root + "history.ontogauge")),
                   pairsAsJson(wanted.request.sources.standsFor)};
    for (const Diagnostic& said : wanted.warnings)
        key.append(QString::fromStdString(said.text()));
    if (const QString folder = historyCacheFolder(); !folder.isEmpty())
        m_path = folder + '/' + checksumOf(QJsonDocument(key).toJson(QJsonDocument::Compact)) + ".figures";
}

std::optional<HistoryPoint> HistoryCacheEntry::read() const
{
    QFile file(m_path);
    if (m_path.isEmpty() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QByteArray checksum = file.readLine().trimmed();
    const QByteArray json = file.readAll();
    const QJsonObject root = QJsonDocument::fromJson(json).object();
    if (checksum != checksumOf(json) || root.isEmpty())
        return std::nullopt;
    RevisionFiles::DiskStates states;
    for (const QJsonValue pair : root["disk"].toArray())
        states[pair[0].toString().toStdString()] = pair[1].toString().toStdString();
    if (!m_files.holds(states))
        return std::nullopt;
    HistoryPoint point;
    for (const auto& [name, counts] : cachedCounts)
        for (const QJsonValue row : root[name].toArray())
            (point.*counts)[row[0].toString().toStdString()] = {static_cast<std::uint32_t>(row[1].toInteger()),
                                                                static_cast<std::uint32_t>(row[2].toInteger())};
    for (const QJsonValue caveat : root["caveats"].toArray())
        point.caveats.push_back(caveat.toString().toStdString());
    return point;
}

void HistoryCacheEntry::write(const HistoryPoint& point) const
{
    std::optional<RevisionFiles::DiskStates> states = m_files.diskStates();
    const QDir folder = QFileInfo(m_path).dir();
    if (!states || m_path.isEmpty() || !folder.mkpath("."))
        return;
    std::erase_if(*states, [](const auto& entry) { return isNoteFile(entry.first); });
    QJsonObject root{{"disk", pairsAsJson(*states)}};
    for (const auto& [name, counts] : cachedCounts) {
        QJsonArray rows;
        for (const auto& [key, count] : point.*counts)
            rows.append(QJsonArray{QString::fromStdString(key), qint64{count.all}, qint64{count.violating}});
        root[name] = rows;
    }
    QJsonArray caveats;
    for (const std::string& caveat : point.caveats)
        caveats.append(QString::fromStdString(caveat));
    root["caveats"] = caveats;
    const QByteArray json = QJsonDocument(root).toJson(QJsonDocument::Compact);
    QSaveFile file(m_path);
    if (file.open(QIODevice::WriteOnly) && file.write(checksumOf(json) + '\n' + json) > 0 && file.commit())
        trimCache(folder);
}

} // namespace ontogauge::authoring
