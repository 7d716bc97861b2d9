#include "engine/authoring/terms/id_ranges.h"

#include "engine/base/diagnostic.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"

#include <QDir>
#include <QRegularExpression>

namespace ontogauge::authoring {

IdPolicy parseIdPolicy(const std::string& text)
{
    const auto pattern = [](const QString& source) {
        return QRegularExpression(source,
                                  QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption);
    };
    const QString whole = QString::fromStdString(text).remove(pattern(R"(^[ \t]*#.*$)"));
    const auto valueOf = [&](const QString& part, const QString& names) {
        return pattern("(?:" + names + R"re()[:>]?\s*(?:"([^"]*)"|(\d+)))re")
            .match(part)
            .capturedTexts()
            .mid(1)
            .join("");
    };
    IdPolicy policy{.prefix = valueOf(whole, "idprefix|IAO_0000599").toStdString(),
                    .digits = std::min(valueOf(whole, "iddigits|IAO_0000596").toUInt(), 18U)};
    const QRegularExpression limit = pattern(R"([\[,]\s*([<>])(=?)\s*"?(\d+))");
    for (const QString& frame : whole.split(pattern(R"(^\s*Datatype:)")).mid(1)) {
        std::optional<std::uint64_t> first;
        std::optional<std::uint64_t> end;
        for (auto matches = limit.globalMatch(frame); matches.hasNext();) {
            const QRegularExpressionMatch match = matches.next();
            const bool isLower = match.captured(1) == ">";
            (isLower ? first : end) =
                match.captured(3).toULongLong() + (match.captured(2).isEmpty() == isLower ? 1 : 0);
        }
        if (first && end && *first < *end)
            policy.ranges.push_back({valueOf(frame, "allocatedto|IAO_0000597").toStdString(), *first, *end - 1});
    }
    return policy;
}

std::vector<IdPolicy> idPoliciesBeside(const std::string& path)
{
    std::vector<IdPolicy> policies;
    for (const QFileInfo& file :
         QFileInfo(QString::fromStdString(path)).dir().entryInfoList({"*-idranges.owl"}, QDir::Files, QDir::Name)) {
        const std::string found = file.filePath().toStdString();
        policies.push_back(parseIdPolicy(fileBytes(found, {})));
        policies.back().path = found;
        if (policies.back().ranges.empty() || policies.back().prefix.empty())
            throw InputError(Diagnostic{.file = found,
                                        .message = Text::tr("This file gives no id prefix or no range of ids.").str()});
    }
    return policies;
}

} // namespace ontogauge::authoring
