#include "ui/terms/row_draft.h"

#include "ui/common/strings.h"
#include "ui/editing/edit_session.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace ontogauge::ui {
namespace {

constexpr const char* rowDraftPage = "term";

} // namespace

void keepRowDraft(EditSession& session, const std::optional<RowDraft>& draft)
{
    if (!draft)
        return session.setDrafts(rowDraftPage, "");
    // JSON numbers have too few digits for a key.
    const auto keyText = [](std::optional<std::uint64_t> key) { return key ? QString::number(*key) : QString(); };
    const Node& value = draft->typed.object;
    const QJsonObject json{{"term", qt(draft->term)},
                           {"part", static_cast<int>(draft->target.part)},
                           {"old", keyText(draft->target.old)},
                           {"owner", keyText(draft->target.owner)},
                           {"property", qt(draft->typed.predicate.text)},
                           {"isIri", value.kind == TermKind::Iri},
                           {"text", qt(value.text)},
                           {"datatype", qt(value.datatype)},
                           {"language", qt(value.language)}};
    session.setDrafts(rowDraftPage, QJsonDocument(json).toJson(QJsonDocument::Compact).toStdString());
}

std::optional<RowDraft> keptRowDraft(const EditSession& session)
{
    const QJsonObject json = QJsonDocument::fromJson(QByteArray::fromStdString(session.drafts(rowDraftPage))).object();
    const int part = json["part"].toInt(-1);
    if (part < 0 || part > static_cast<int>(SheetPart::Source))
        return std::nullopt;
    const auto text = [&](const char* name) { return json[name].toString().toStdString(); };
    const auto key = [&](const char* name) {
        return text(name).empty() ? std::nullopt : std::optional<std::uint64_t>(json[name].toString().toULongLong());
    };
    const Node value{json["isIri"].toBool() ? TermKind::Iri : TermKind::Literal, text("text"), text("datatype"),
                     text("language")};
    return RowDraft{text("term"),
                    {static_cast<SheetPart>(part), key("old"), key("owner"), {}},
                    {{}, Node::iri(text("property")), value}};
}

} // namespace ontogauge::ui
