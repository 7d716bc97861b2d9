#include "engine/validation/constraints/queries/opening_comments.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"

#include <QRegularExpression>

namespace ontogauge::validation {
namespace {

/// A paragraph of comments, and the word before its colon, in lower case.
struct CommentField {
    std::string key;
    std::string text;
    std::size_t offset = 0;
};

std::vector<CommentField> commentFieldsOf(std::string_view text)
{
    static const QRegularExpression heading(R"(^(?:#+|banner) +(\S.*))");
    static const QRegularExpression labelled(R"(^(?:\*\*|@)?([A-Za-z][A-Za-z ]{1,24}):(?:\*\*)?(?: +(.*))?$)");
    static const QRegularExpression declaration(R"(^(?:prefix\s+\S*:\s*<|base\s*<))",
                                                QRegularExpression::CaseInsensitiveOption);
    std::vector<CommentField> fields;
    bool goesOn = false;
    for (std::size_t start = 0; start < text.size(); start = std::min(text.find('\n', start), text.size()) + 1) {
        const QString line =
            QString::fromStdString(oneLine(text.substr(start, text.find('\n', start) - start))).simplified();
        if (!line.isEmpty() && !line.startsWith('#') && !line.contains(declaration))
            break;
        const QString said = line.startsWith('#') ? line.mid(1).trimmed() : QString();
        if (said.count('#') == said.size() || said.contains(declaration)) {
            goesOn = goesOn && fields.back().text.empty();
        } else if (const QRegularExpressionMatch title = heading.match(said);
                   title.hasMatch() && !line.startsWith("##")) {
            fields.push_back({"heading", title.captured(1).toStdString(), start});
            goesOn = false;
        } else if (const QRegularExpressionMatch field = labelled.match(said);
                   field.hasMatch() && (!goesOn || !text.substr(text.find('#', start)).starts_with("#  "))) {
            fields.push_back({field.captured(1).toLower().toStdString(), field.captured(2).toStdString(), start});
            goesOn = true;
        } else if (goesOn) {
            fields.back().text += (fields.back().text.empty() ? "" : " ") + said.toStdString();
        } else {
            fields.push_back({{}, said.toStdString(), start});
            goesOn = true;
        }
        // What follows a complete title, severity or view is a paragraph of its own.
        if (goesOn && !fields.back().text.empty() &&
            contains(std::to_array<std::string_view>({"title", "severity", "level", "over"}), fields.back().key))
            goesOn = false;
    }
    return fields;
}

} // namespace

std::optional<Severity> severityCalled(std::string_view word)
{
    const auto isAmong = [word](std::initializer_list<std::string_view> names) {
        return std::ranges::any_of(names, [word](std::string_view name) { return equalsIgnoringCase(word, name); });
    };
    if (isAmong({"error", "proderror", "violation"}))
        return Severity::Error;
    if (isAmong({"warning", "warn"}))
        return Severity::Warning;
    return isAmong({"info", "notice"}) ? std::optional(Severity::Info) : std::nullopt;
}

OpeningComments readOpeningComments(const Source& source, Diagnostics& warnings)
{
    constexpr auto descriptions =
        std::to_array<std::string_view>({"", "description", "constraint description", "problem", "solution"});
    OpeningComments comments;
    for (const CommentField& field : commentFieldsOf(source.text)) {
        const std::string word = field.text.substr(0, field.text.find_first_of(" .,;"));
        const auto warn = [&](const Text& message) {
            warnings.push_back(source.at(field.offset, message.with(field.text), Diagnostic::Level::Warning));
        };
        if (field.key == "title" || (field.key == "heading" && comments.title.empty())) {
            comments.title = field.text;
        } else if (field.key == "message") {
            comments.message = field.text;
        } else if (field.key == "severity" || field.key == "level") {
            comments.severity = severityCalled(word);
            if (!comments.severity)
                warn(Text::tr("“%1” is not a severity, so it has no effect. Write error, warning or info."));
        } else if (field.key == "over") {
            if (const auto* const name = std::ranges::find(viewNames, caseFolded(word)); name != viewNames.end())
                comments.view = static_cast<View>(name - viewNames.begin());
            else
                warn(Text::tr("“%1” is not a view, so it has no effect. Write asserted, stated or inferred."));
        } else if (contains(descriptions, field.key)) {
            comments.description += (comments.description.empty() ? "" : " ") + field.text;
        }
    }
    return comments;
}

} // namespace ontogauge::validation
