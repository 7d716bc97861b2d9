#include "ui/query/expected_terms.h"

#include "engine/authoring/queries/sparql_completion.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/outline/entry.h"
#include "ui/terms/suggestions.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>

namespace ontogauge::ui {

ExpectedTerms::ExpectedTerms(std::shared_ptr<const Review> review, SharedEntityFinder finder,
                             std::function<void()> changed)
    : m_review(std::move(review)), m_finder(std::move(finder)), m_list(new QListWidget)
{
    m_list->setObjectName("expectedTerms");
    m_list->setAccessibleName(qt(Text::tr("The terms that it must return")));
    m_list->setUniformItemSizes(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setLook(m_list, "field");
    QLineEdit* field = searchField("addExpected", qt(Text::tr("Add a term")));
    auto* suggestions = new Suggestions(field, [this, field](const QString& iri) {
        add(Node::iri(iri.toStdString()), true);
        m_list->scrollToBottom();
        field->clear();
    });
    connect(field, &QLineEdit::textEdited, this, [this, field, suggestions](const QString& typed) {
        constexpr std::size_t mostOffered = 40;
        std::vector<Suggestions::Row> rows;
        if (!typed.trimmed().isEmpty())
            for (const EntityFinder::Entry* entry : findTerms(*m_finder, typed.toStdString(), mostOffered))
                rows.push_back({.text = qt(entry->shown), .value = qt(entry->iri), .tip = qt(entry->iri)});
        suggestions->offer(rows, field->rect());
    });
    connect(m_list, &QListWidget::itemChanged, this, std::move(changed));
    QPushButton* all = pushButton("tickAll", qt(Text::tr("Tick all")), [this] { tickAll(true); });
    QPushButton* none = pushButton("tickNone", qt(Text::tr("Tick none")), [this] { tickAll(false); });
    setLayout(column({m_list, widgetOf(row({field, all, none}, 0, 0.6))}, 0, 0.6));
}

void ExpectedTerms::add(const Node& term, bool isTicked)
{
    const auto row = static_cast<int>(std::ranges::find(m_terms, term) - m_terms.begin());
    if (row == m_list->count()) {
        m_terms.push_back(term);
        auto* item = new QListWidgetItem(nameOfNode(*m_review, term).simplified());
        item->setToolTip(plainTip(qt(term.text)));
        item->setCheckState(Qt::Unchecked);
        m_list->addItem(item);
    }
    if (isTicked)
        m_list->item(row)->setCheckState(Qt::Checked);
}

void ExpectedTerms::tickAll(bool isTicked)
{
    for (int row = 0; row < m_list->count(); ++row)
        m_list->item(row)->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
}

std::vector<Node> ExpectedTerms::ticked() const
{
    std::vector<Node> terms;
    for (int row = 0; row < m_list->count(); ++row)
        if (m_list->item(row)->checkState() == Qt::Checked)
            terms.push_back(m_terms[row]);
    return terms;
}

} // namespace ontogauge::ui
