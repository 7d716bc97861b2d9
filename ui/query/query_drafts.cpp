// How the drafts of the Query page survive a kill.

#include "ui/query/query_page.h"

#include "ui/common/strings.h"
#include "ui/editing/edit_session.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ontogauge::ui {

void QueryPage::keepDrafts()
{
    QJsonArray rows;
    for (const auto& [id, draft] : m_drafts)
        if (!id.empty() || !draft.isBlank())
            rows.append(QJsonObject{{"id", qt(id)},
                                    {"isSparql", draft.language == QueryLanguage::Sparql},
                                    {"text", qt(draft.text)},
                                    {"view", qt(spelt(viewNames, draft.view))},
                                    {"relation", qt(spelt(classRelationNames, draft.relation))},
                                    {"isDirect", draft.isDirect},
                                    {"isShown", id == m_current}});
    m_session.setDrafts("query",
                        rows.isEmpty() ? "" : QJsonDocument(rows).toJson(QJsonDocument::Compact).toStdString());
}

void QueryPage::recoverDrafts()
{
    const auto indexIn = [](const auto& names, const QJsonValue& name) {
        return (std::ranges::find(names, name.toString().toStdString()) - names.begin()) % std::ssize(names);
    };
    const QJsonArray rows = QJsonDocument::fromJson(QByteArray::fromStdString(m_session.drafts("query"))).array();
    std::string shown = m_current;
    for (const QJsonValue row : rows) {
        const std::string id = row["id"].toString().toStdString();
        m_drafts[id] = {row["isSparql"].toBool() ? QueryLanguage::Sparql : QueryLanguage::Manchester,
                        row["text"].toString().toStdString(), static_cast<View>(indexIn(viewNames, row["view"])),
                        static_cast<ClassRelation>(indexIn(classRelationNames, row["relation"])),
                        row["isDirect"].toBool()};
        if (row["isShown"].toBool())
            shown = id;
    }
    select(shown);
}

} // namespace ontogauge::ui
