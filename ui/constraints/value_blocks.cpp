// The blocks of BlockEditor that hold values: lists, facets, patterns, languages and comparisons.

#include "engine/authoring/drafts/reshaping.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/block_editor.h"
#include "ui/constraints/block_parts.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

/// Returns the datatype in which the text typed for a facet's value is parsed.
std::string datatypeOfLimit(const ClassExpression& e, const FacetRestriction& facet)
{
    if (facet.iri.ends_with("clusive"))
        return e.iri;
    const bool text = facet.iri.ends_with("pattern") || facet.iri.ends_with("langRange");
    return Node::builtIn(text ? XSD::string : XSD::integer).text;
}

} // namespace

QWidget* BlockEditor::valuePicker(const Site& site, std::size_t index)
{
    ClassExpression* const e = site.expression;
    const auto slot = [site, e] {
        Slot values = e->isRestriction() ? Slot{.property = e->iri, .inverse = e->inverse} : site.values();
        values.sort = Sort::Individual;
        return values;
    };
    auto* picker = new Picker(m_finder, qt(Text::tr("individual, number or \"text\"")), slot,
                              editing([e, index](const Node& value) { e->values[index] = value; }));
    picker->setObjectName(site.path + ".value" + QString::number(index));
    picker->setValue(e->values[index]);
    return picker;
}

void BlockEditor::addTextConstraint(const Site& site, QBoxLayout* line)
{
    ClassExpression* const e = site.expression;
    auto* field = new QLineEdit(qt(e->values.front().text));
    field->setObjectName(site.path + ".value0");
    field->setPlaceholderText(qt(e->kind == Constructor::Matches ? Text::tr("regular expression, such as ^[A-Z]")
                                                                 : Text::tr("language tag, such as en")));
    field->setAccessibleName(field->placeholderText());
    connect(field, &QLineEdit::textEdited, field, std::function<void(const QString&)>(editing([e](const QString& text) {
                e->values.front() = text.isEmpty() ? Node() : Node::literal(text.toStdString());
            })));
    line->addWidget(field, 1);
}

void BlockEditor::addComparison(const Site& site, QBoxLayout* line, QBoxLayout* below)
{
    ClassExpression* const e = site.expression;
    const bool requiresValues = isComparisonRequiringValues(*e);
    const auto comparison = [e, requiresValues] { return requiresValues ? e->operands.front() : *e; };
    const auto change = [e, requiresValues, comparison](const std::function<void(ClassExpression&)>& edit) {
        ClassExpression edited = comparison();
        edit(edited);
        *e = requiresValues ? requiringValues(edited) : edited;
    };
    const auto addProperty = [&](const char* name, bool isFirst) {
        auto* picker = new Picker(
            m_finder, qt(Text::tr("property")),
            [site] { return Slot{.sort = Sort::Property, .subject = site.subject()}; },
            editing([change, isFirst](const Node& value) {
                change(
                    [&](ClassExpression& edited) { (isFirst ? edited.iri : edited.values.front().text) = value.text; });
            }));
        picker->setObjectName(site.path + name);
        picker->setValue(Node::iri(isFirst ? comparison().iri : comparison().values.front().text));
        line->addWidget(picker, 1);
    };
    addProperty(".name", true);
    QComboBox* order = blockChoice(site.path + ".order", qt(Text::tr("How the two compare")));
    for (std::size_t i = 0; i < orderSigns.size(); ++i)
        order->addItem(wordFor(static_cast<Order>(i)));
    order->setCurrentIndex(static_cast<int>(comparison().order));
    connect(order, &QComboBox::activated, order, std::function<void()>(editing([change, order] {
                change([&](ClassExpression& edited) { edited.order = static_cast<Order>(order->currentIndex()); });
            })));
    line->addWidget(order);
    addProperty(".value0", false);
    if (!requiresValues && !needsValues(site))
        return;

    auto* required = new QCheckBox(qt(Text::tr("and both have a value")));
    required->setObjectName(site.path + ".required");
    required->setToolTip(qt(Text::tr("Without this, the comparison also holds of whatever has nothing to compare.")));
    required->setChecked(requiresValues);
    connect(required, &QCheckBox::clicked, required, reshaping([site, requiresValues, comparison] {
                *site.expression = requiresValues ? comparison() : requiringValues(comparison());
                return site.path + ".required";
            }));
    below->addWidget(required);
}

void BlockEditor::addValues(const Site& site, QBoxLayout* line, QBoxLayout* below)
{
    line->addWidget(blockButton(site.path + ".add", "add", qt(Text::tr("value")),
                                qt(Text::tr("Add a value to the list")), reshaping([site] {
                                    site.expression->values.emplace_back();
                                    return site.path + ".value" + QString::number(site.expression->values.size() - 1);
                                })));
    line->addStretch(1);
    for (std::size_t i = 0; i < site.expression->values.size(); ++i) {
        QWidget* remove = blockButton(site.path + ".remove" + QString::number(i), "close", {},
                                      qt(Text::tr("Remove this value")), reshaping([site, i] {
                                          std::vector<Node>& values = site.expression->values;
                                          values.erase(values.begin() + static_cast<std::ptrdiff_t>(i));
                                          return site.path + ".add";
                                      }));
        below->addLayout(row({valuePicker(site, i), remove}, 0, blockSpacing));
    }
}

void BlockEditor::addFacets(const Site& site, QBoxLayout* below)
{
    ClassExpression* const e = site.expression;
    for (std::size_t i = 0; i < e->facets.size(); ++i) {
        const QString number = QString::number(i);
        QComboBox* kind = blockChoice(site.path + ".facet" + number, qt(Text::tr("Kind of limit")));
        for (const FacetSpelling& facet : facetSpellings)
            kind->addItem(wordForFacet(facet.name), qt(facet.iri()));
        kind->setCurrentIndex(kind->findData(qt(e->facets[i].iri)));
        auto* limit = new Picker(
            m_finder, qt(Text::tr("limit")), [] { return Slot{.sort = Sort::Individual}; },
            editing([e, i](const Node& value) { e->facets[i].value = value; }));
        limit->setObjectName(site.path + ".limit" + number);
        limit->expect([e, i] { return datatypeOfLimit(*e, e->facets[i]); });
        limit->setValue(e->facets[i].value);
        connect(kind, &QComboBox::activated, kind, std::function<void()>(editing([e, i, kind, limit] {
                    e->facets[i].iri = kind->currentData().toString().toStdString();
                    emit limit->textEdited(limit->text());
                })));
        QWidget* remove = blockButton(site.path + ".remove" + number, "close", {}, qt(Text::tr("Remove this limit")),
                                      reshaping([site, i] {
                                          std::vector<FacetRestriction>& facets = site.expression->facets;
                                          facets.erase(facets.begin() + static_cast<std::ptrdiff_t>(i));
                                          return site.path;
                                      }));
        below->addLayout(row({kind, limit, remove}, 0, blockSpacing));
    }
}

} // namespace ontogauge::ui
