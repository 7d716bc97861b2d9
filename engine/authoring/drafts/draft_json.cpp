#include "engine/authoring/drafts/draft_json.h"

#include <QJsonArray>

namespace ontogauge::authoring {
namespace {

QJsonValue draftJson(const std::string& text)
{
    return QString::fromStdString(text);
}

QJsonValue draftJson(const Statement& statement);
QJsonValue draftJson(const ClassExpression& e);

QJsonValue draftJson(const Node& node)
{
    return QJsonArray{static_cast<int>(node.kind), draftJson(node.text), draftJson(node.datatype),
                      draftJson(node.language), node.quoted ? draftJson(*node.quoted) : QJsonValue()};
}

QJsonValue draftJson(const FacetRestriction& facet)
{
    return QJsonArray{draftJson(facet.iri), draftJson(facet.value)};
}

template <typename Item>
QJsonValue draftJson(const std::vector<Item>& items)
{
    QJsonArray array;
    for (const Item& item : items)
        array.append(draftJson(item));
    return array;
}

QJsonValue draftJson(const Statement& statement)
{
    return draftJson(std::vector{statement.subject, statement.predicate, statement.object});
}

QJsonValue draftJson(const ClassExpression& e)
{
    return QJsonObject{
        {"kind", static_cast<int>(e.kind)}, {"iri", draftJson(e.iri)},       {"inverse", e.inverse},
        {"datatype", e.datatype},           {"count", qint64{e.count}},      {"operands", draftJson(e.operands)},
        {"values", draftJson(e.values)},    {"facets", draftJson(e.facets)}, {"order", static_cast<int>(e.order)}};
}

class DraftJsonReader {
public:
    std::optional<ConstraintDraft> draft(const QJsonObject& json)
    {
        const QJsonValue origin = json["origin"];
        ConstraintDraft draft{.iri = text(json["iri"]),
                              .form = choice(json["form"], Form::SubclassBased),
                              .mode = choice(json["mode"], Mode::Shacl),
                              .condition = expression(json["condition"]),
                              .conclusion = expression(json["conclusion"]),
                              .label = node(json["label"]),
                              .comment = node(json["comment"]),
                              .message = node(json["message"]),
                              .severity = choice(json["severity"], Severity::Error),
                              .active = json["active"].toBool()};
        draft.origin.mode = choice(origin["mode"], Mode::Shacl);
        draft.origin.markedClass = text(origin["markedClass"]);
        for (const auto& type : origin["types"].toArray())
            draft.origin.types.push_back(text(type));
        for (const auto& note : json["notes"].toArray())
            draft.notes.push_back(statement(note));
        return m_isSound && draft.mode != Mode::Integrity ? std::optional(draft) : std::nullopt;
    }

private:
    static std::string text(const QJsonValue& json) { return json.toString().toStdString(); }

    template <typename Enum>
    Enum choice(const QJsonValue& json, Enum last)
    {
        const int number = json.toInt(-1);
        m_isSound = m_isSound && number >= 0 && number <= static_cast<int>(last);
        return m_isSound ? static_cast<Enum>(number) : Enum();
    }

    Node node(const QJsonValue& json)
    {
        const TermKind kind = choice(json[0], TermKind::TripleTerm);
        return kind == TermKind::TripleTerm ? Node::tripleTerm(statement(json[4]))
                                            : Node{kind, text(json[1]), text(json[2]), text(json[3])};
    }

    Statement statement(const QJsonValue& json) { return {node(json[0]), node(json[1]), node(json[2])}; }

    ClassExpression expression(const QJsonValue& json)
    {
        ClassExpression e{.kind = choice(json["kind"], Constructor::Exactly),
                          .iri = text(json["iri"]),
                          .inverse = json["inverse"].toBool(),
                          .datatype = json["datatype"].toBool(),
                          .count = static_cast<std::uint32_t>(json["count"].toInteger()),
                          .order = choice(json["order"], Order::Greater)};
        for (const auto& operand : json["operands"].toArray())
            e.operands.push_back(expression(operand));
        for (const auto& value : json["values"].toArray())
            e.values.push_back(node(value));
        for (const auto& facet : json["facets"].toArray())
            e.facets.push_back({text(facet.toArray().at(0)), node(facet.toArray().at(1))});
        const bool needsValue = e.isTextConstraint() || e.kind == Constructor::Compare || e.kind == Constructor::Value;
        const bool needsOperand =
            e.kind == Constructor::Not || e.kind == Constructor::Some || e.kind == Constructor::Only || e.isCount();
        m_isSound = m_isSound && (!needsValue || !e.values.empty()) && (!needsOperand || e.operands.size() == 1);
        return e;
    }

    bool m_isSound = true;
};

} // namespace

QJsonObject jsonOfDraft(const ConstraintDraft& draft)
{
    return {{"iri", draftJson(draft.iri)},
            {"form", static_cast<int>(draft.form)},
            {"mode", static_cast<int>(draft.mode)},
            {"condition", draftJson(draft.condition)},
            {"conclusion", draftJson(draft.conclusion)},
            {"label", draftJson(draft.label)},
            {"comment", draftJson(draft.comment)},
            {"message", draftJson(draft.message)},
            {"severity", static_cast<int>(draft.severity)},
            {"active", draft.active},
            {"notes", draftJson(draft.notes)},
            {"origin", QJsonObject{{"mode", static_cast<int>(draft.origin.mode)},
                                   {"types", draftJson(draft.origin.types)},
                                   {"markedClass", draftJson(draft.origin.markedClass)}}}};
}

std::optional<ConstraintDraft> draftFromJson(const QJsonObject& json)
{
    return DraftJsonReader().draft(json);
}

} // namespace ontogauge::authoring
