#include "engine/validation/review/baseline.h"

#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/source.h"
#include "engine/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ontogauge::validation {
namespace {

std::string textAt(const QJsonValue& object, const char* key)
{
    return object[QLatin1String(key)].toString().toStdString();
}

Share shareAt(const QJsonValue& object, const char* key)
{
    const QJsonValue value = object[QLatin1String(key)];
    return value.isDouble() ? Share(std::clamp(value.toDouble(), 0.0, 1.0)) : Share();
}

QJsonObject parseReport(const std::string& path, Diagnostics& warnings, const Job& job)
{
    const std::string bytes = fileBytes(path, job);
    std::string storage;
    const Source source{path, decodeText(path, bytes, storage, warnings, job)};
    QJsonParseError error{};
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(source.text.data(), std::ssize(source.text)), &error);
    if (error.error != QJsonParseError::NoError)
        source.fail(static_cast<std::size_t>(std::max(error.offset - 1, 0)),
                    Text::tr("A baseline is a report made with --format json, and this is not JSON: %1.")
                        .with(error.errorString().toStdString()));
    return document.object();
}

} // namespace

Baseline readBaseline(const std::string& path, const Job& job)
{
    Baseline baseline{path};
    const QJsonObject report = parseReport(path, baseline.warnings, job);
    const auto fail = [&](const Text& message) {
        throw InputError(Diagnostic{.file = path, .message = message.str()});
    };
    if (report["format"].toInt() > 1)
        fail(Text::tr("This report is from a newer Ontogauge. Update Ontogauge to use it as a baseline."));
    if (!report["violations"].isArray())
        fail(report.contains("conforms")
                 ? Text::tr("This report does not list its violations. Make the baseline without --summary.")
                 : Text::tr("This is no report of Ontogauge. Make a baseline with check --format json."));
    for (const QJsonValue entry : report["violations"].toArray()) {
        job.poll();
        baseline.findings.push_back(
            {textAt(entry, "constraint"), textAt(entry, "focus"), textAt(entry, "key"), textAt(entry, "message")});
        if (baseline.findings.back().constraint.empty() || baseline.findings.back().focus.empty())
            fail(Text::tr("Each of the \"violations\" must have a \"constraint\" and a \"focus\"."));
    }
    for (const QJsonValue entry : report["clashes"].toArray())
        baseline.findings.push_back(
            {{}, entry["objects"][0].toString().toStdString(), textAt(entry, "key"), textAt(entry, "message")});
    for (const QJsonValue entry : report["constraints"].toArray())
        baseline.titles[textAt(entry, "id")] = textAt(entry, "label");
    for (const QJsonValue entry : report["classes"].toArray())
        baseline.classes[textAt(entry, "class")] = shareAt(entry, "completeness");
    const QJsonValue figures = report["completeness"];
    for (const auto& [name, figure] : figureNames)
        baseline.completeness.*figure = shareAt(figures, std::string(name).c_str());
    for (const QJsonValue entry : report["branches"].toArray())
        baseline.branches[textAt(entry, "class")] = shareAt(entry, "completeness");
    if (report.contains("filter"))
        baseline.warnings.push_back(
            {.level = Diagnostic::Level::Warning,
             .file = path,
             .message = Text::tr("This baseline was exported with a filter. What that left out counts as new.").str()});
    return baseline;
}

} // namespace ontogauge::validation
