#include "engine/owl/load/context_files.h"

#include "engine/base/encoding.h"
#include "engine/owl/load/document_start.h"
#include "engine/owl/load/file_tree.h"
#include "engine/owl/load/sources.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QUrl>

namespace ontogauge::owl {
namespace {

/// The host and the segments of the path. Those that could lead out of a folder are left out.
QStringList segmentsOf(const std::string& url)
{
    const QUrl parsed(QString::fromStdString(url));
    QStringList segments = (parsed.host() + '/' + parsed.path()).split('/', Qt::SkipEmptyParts);
    segments.removeIf([](const QString& segment) { return segment == "." || segment == ".."; });
    return segments;
}

bool hasJsonExtension(const QString& name)
{
    return name.endsWith(".jsonld") || name.endsWith(".json");
}

} // namespace

std::string_view bareContextUrl(std::string_view url)
{
    for (const std::string_view scheme : {"http:", "https:"})
        url.remove_prefix(url.starts_with(scheme) ? scheme.size() : 0);
    return bareIri(url);
}

QStringList contextFileNames(const std::string& url)
{
    QStringList names;
    for (QStringList segments = segmentsOf(url); !segments.empty(); segments.removeFirst()) {
        const QString name = segments.join('/');
        names << name;
        if (!hasJsonExtension(name))
            names << name + ".jsonld" << name + ".json";
    }
    return names;
}

QString usualContextFileName(const std::string& url)
{
    const QStringList segments = segmentsOf(url);
    const QString name = segments.empty() ? "context" : segments.back();
    return hasJsonExtension(name) ? name : name + ".jsonld";
}

bool mayHoldContext(const QString& path, const Job& job)
{
    try {
        const Job quiet{job.stop};
        const std::string bytes = currentFiles().bytesOf(path.toStdString(), quiet);
        std::string storage;
        Diagnostics ignored;
        const std::string_view text = decodeText(path.toStdString(), bytes, storage, ignored, quiet);
        return DocumentStart(text).matches(R"(\{)") && text.find("\"@context\"") != std::string_view::npos;
    } catch (const InputError&) {
        return false;
    }
}

bool isContextDocument(const QByteArray& bytes)
{
    return QJsonDocument::fromJson(bytes).object().contains("@context");
}

} // namespace ontogauge::owl
