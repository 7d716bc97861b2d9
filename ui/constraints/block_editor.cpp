#include "ui/constraints/block_editor.h"

#include "engine/authoring/drafts/reshaping.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/constraints/block_parts.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace ontogauge::ui {
namespace {

constexpr std::array offeredKinds{Constructor::Named, Constructor::Min,     Constructor::Max,     Constructor::Exactly,
                                  Constructor::Some,  Constructor::Only,    Constructor::Value,   Constructor::Self,
                                  Constructor::OneOf, Constructor::Compare, Constructor::Matches, Constructor::Language,
                                  Constructor::And,   Constructor::Or,      Constructor::Not};

QString pathOf(const QString& parent, std::size_t index)
{
    return parent + '.' + QString::number(index);
}

bool showsAsGroup(const ClassExpression& e)
{
    return e.isGroup() && !isComparisonRequiringValues(e);
}

/// Returns the facet that the user most likely wants to add to a datatype restriction next.
FacetRestriction nextFacet(const ClassExpression& e)
{
    const bool text = e.is(XSD::string) || localName(e.iri) == "anyURI" || localName(e.iri) == "token";
    const std::string_view name = e.is(RDF::langString) ? "langRange"
                                  : text                ? "pattern"
                                  : e.facets.empty()    ? "minInclusive"
                                                        : "maxInclusive";
    return {FacetSpelling{.name = name}.iri(), {}};
}

} // namespace

BlockEditor::BlockEditor(const SharedEntityFinder& finder, Side side, std::function<std::string()> subject,
                         std::function<void()> changed)
    : m_finder(finder), m_side(side), m_subject(std::move(subject)), m_changed(std::move(changed))
{
    setObjectName(side == Side::Condition ? "condition" : "conclusion");
    setLayout(column({}));
}

void BlockEditor::setExpression(const ClassExpression& expression)
{
    m_root =
        showsAsGroup(expression) ? expression : ClassExpression{.kind = Constructor::And, .operands = {expression}};
    rebuild();
}

void BlockEditor::focusFirstField()
{
    if (auto* field = findChild<QLineEdit*>(pathOf(objectName(), 0) + ".name"))
        field->setFocus();
}

void BlockEditor::rebuild(const QString& focus)
{
    ++m_generation;
    if (m_blocks != nullptr) {
        // Delete later, since one of the old controls may be the caller.
        m_blocks->hide();
        m_blocks->setParent(nullptr);
        m_blocks->deleteLater();
    }
    m_blocks = frame({&m_root, nullptr, objectName(), [] { return Slot(); }, m_subject});
    layout()->addWidget(m_blocks);
    m_blocks->show();
    if (focus.isEmpty())
        return;
    for (const QString& name : {focus, focus + ".name", focus + ".value0", focus + ".kind", objectName() + ".add"}) {
        if (auto* control = m_blocks->findChild<QWidget*>(name)) {
            control->setFocus();
            break;
        }
    }
}

std::function<void()> BlockEditor::reshaping(std::function<QString()> change)
{
    return editing([this, change = std::move(change)] { rebuild(change()); });
}

BlockEditor::Site BlockEditor::siteOf(const Site& site, std::size_t operand) const
{
    ClassExpression* const e = site.expression;
    Site inner{&e->operands[operand],
               e,
               pathOf(site.path, operand),
               site.values,
               site.subject,
               site.depth + 1,
               site.isNegated != (e->kind == Constructor::Not || e->kind == Constructor::Max)};
    if (e->isRestriction()) {
        inner.values = [e] { return Slot{.property = e->iri, .inverse = e->inverse}; };
        inner.subject = [e] { return mainClassOf(e->operands.front()); };
    }
    return inner;
}

QWidget* BlockEditor::frame(const Site& site)
{
    ClassExpression* const e = site.expression;
    const bool outlined = site.parent != nullptr || e->operands.size() > 1 || m_side == Side::Conclusion;
    QBoxLayout* content = column({}, outlined ? 0.6 : 0, blockSpacing);
    if (outlined) {
        QBoxLayout* header = row({kindBox(site), e->isGroup() ? adders(site) : nullptr, nullptr}, 0, blockSpacing);
        if (site.parent != nullptr && site.parent->isGroup())
            header->addWidget(removeButton(site));
        content->addLayout(header);
    }
    for (std::size_t i = 0; i < e->operands.size(); ++i)
        content->addWidget(block(siteOf(site, i)));
    if (!outlined)
        content->addLayout(row({adders(site), nullptr}));
    if (!e->isGroup())
        return blockFrame(content, outlined, {});
    return blockFrame(content, outlined, editing([this, site](const std::string& iri) {
                          std::erase(site.expression->operands, ClassExpression());
                          std::erase(site.expression->operands, newRequirement());
                          site.expression->operands.push_back(ClassExpression::named(iri));
                          rebuild(pathOf(site.path, site.expression->operands.size() - 1));
                      }));
}

QWidget* BlockEditor::adders(const Site& site)
{
    const auto adding = [&](const ClassExpression& member) {
        return reshaping([site, member] {
            site.expression->operands.push_back(member);
            return pathOf(site.path, site.expression->operands.size() - 1);
        });
    };
    // Inside a restriction's filler, a new operand is most often a class; elsewhere, a restriction.
    const ClassExpression member = site.values().property.empty() ? newRequirement() : ClassExpression();
    const Constructor other = site.expression->kind == Constructor::And ? Constructor::Or : Constructor::And;
    QWidget* group = blockButton(site.path + ".addGroup", "add", qt(Text::tr("group")), qt(Text::tr("Add a group")),
                                 adding({.kind = other, .operands = {member}}));
    group->setEnabled(site.depth + 3 <= deepestEditable);
    return widgetOf(row({blockButton(site.path + ".add", "add", qt(Text::tr("requirement")),
                                     qt(Text::tr("Add a requirement")), adding(member)),
                         group},
                        0, 0));
}

QWidget* BlockEditor::kindBox(const Site& site)
{
    const bool isComparison = site.parent != nullptr && isComparisonRequiringValues(*site.expression);
    const ClassExpression& e = isComparison ? site.expression->operands.front() : *site.expression;
    QComboBox* box = blockChoice(site.path + ".kind", qt(Text::tr("Kind of requirement")));
    for (const Constructor kind : offeredKinds) {
        const bool holdsOthers = kind == Constructor::And || kind == Constructor::Or || kind == Constructor::Not;
        const bool holdsMany = e.isGroup() && e.operands.size() > 1;
        if (holdsOthers || (site.parent != nullptr && !holdsMany))
            box->addItem(wordFor(kind), static_cast<int>(kind));
    }
    box->setCurrentIndex(box->findData(static_cast<int>(e.kind)));
    connect(box, &QComboBox::activated, box, reshaping([site, box, asksForValues = needsValues(site)] {
                ClassExpression changed =
                    reshaped(*site.expression, static_cast<Constructor>(box->currentData().toInt()));
                if (asksForValues)
                    changed = requiringValues(std::move(changed));
                const bool wraps = site.parent == nullptr && !changed.isGroup();
                *site.expression =
                    wraps ? ClassExpression{.kind = Constructor::And, .operands = {changed.simplified()}} : changed;
                const bool inlined = site.parent != nullptr && site.parent->isRestriction() && changed.isName();
                return site.path + (inlined ? ".name" : ".kind");
            }));
    return box;
}

QWidget* BlockEditor::removeButton(const Site& site)
{
    return blockButton(site.path + ".remove", "close", {}, qt(Text::tr("Remove this requirement")), reshaping([site] {
                           std::vector<ClassExpression>& members = site.parent->operands;
                           members.erase(members.begin() + (site.expression - members.data()));
                           return site.path.section('.', 0, -2) + ".add";
                       }));
}

QWidget* BlockEditor::block(const Site& site)
{
    ClassExpression* const e = site.expression;
    if (showsAsGroup(*e) || e->kind == Constructor::Not)
        return frame(site);
    QBoxLayout* line = row({kindBox(site)}, 0, blockSpacing);
    QBoxLayout* below = column({}, 0, blockSpacing);
    below->setContentsMargins(3 * gap(), 0, 0, 0);
    if (e->isRestriction()) {
        addRestriction(site, line, below);
    } else if (e->kind == Constructor::OneOf) {
        addValues(site, line, below);
    } else if (e->isTextConstraint()) {
        addTextConstraint(site, line);
    } else if (e->kind == Constructor::Compare || isComparisonRequiringValues(*e)) {
        addComparison(site, line, below);
    } else {
        QWidget* limit =
            blockButton(site.path + ".addLimit", "add", qt(Text::tr("limit")),
                        qt(Text::tr("Add a limit to this datatype")), reshaping([site] {
                            site.expression->facets.push_back(nextFacet(*site.expression));
                            return site.path + ".limit" + QString::number(site.expression->facets.size() - 1);
                        }));
        line->addWidget(classPicker(site, false), 1);
        line->addWidget(limit);
        if (!e->datatype)
            limit->hide();
        addFacets(site, below);
    }
    if (site.parent->isGroup())
        line->addWidget(removeButton(site));
    QBoxLayout* whole = column({}, 0, blockSpacing);
    whole->addLayout(line);
    whole->addLayout(below);
    return widgetOf(whole);
}

QWidget* BlockEditor::classPicker(const Site& site, bool counted)
{
    const bool isValue = site.parent->isRestriction() || !site.values().property.empty();
    auto* picker = new Picker(m_finder, qt(isValue ? Text::tr("class or datatype") : Text::tr("class")), site.values,
                              editing([this, site, counted](const Node& value) {
                                  ClassExpression& e = *site.expression;
                                  const bool empty =
                                      findChild<QLineEdit*>(site.path + ".name")->text().trimmed().isEmpty();
                                  e.iri = counted && empty ? Node::builtIn(RDFS::Resource).text : value.text;
                                  e.datatype = m_finder->isDatatype(e.iri);
                                  if (auto* limit = findChild<QWidget*>(site.path + ".addLimit"))
                                      limit->setVisible(e.datatype);
                              }));
    picker->setObjectName(site.path + ".name");
    if (counted)
        picker->setPlaceholderText(qt(Text::tr("anything")));
    if (!counted || !site.expression->is(RDFS::Resource))
        picker->setValue(Node::iri(site.expression->iri));
    return picker;
}

QWidget* BlockEditor::nestButton(const Site& filler)
{
    QToolButton* button = blockButton(filler.path + ".nest", "more", {}, qt(Text::tr("Say more about the values")));
    button->setEnabled(filler.depth + 2 <= deepestEditable);
    connect(button, &QToolButton::clicked, button, [this, button, filler] {
        auto* menu = new QMenu(button);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        const auto offer = [&](const Text& text, Constructor kind, const std::optional<ClassExpression>& second = {}) {
            menu->addAction(qt(text), reshaping([filler, kind, second] {
                                ClassExpression& e = *filler.expression;
                                e = reshaped(e.is(RDFS::Resource) ? ClassExpression() : e, kind);
                                if (second && e.operands.front() == ClassExpression() && second->isRestriction())
                                    e.operands.clear();
                                if (second)
                                    e.operands.push_back(*second);
                                return e.operands.empty() ? filler.path : pathOf(filler.path, e.operands.size() - 1);
                            }));
        };
        if (filler.expression->datatype)
            menu->addAction(qt(Text::tr("Within &limits")), reshaping([filler] {
                                filler.expression->facets.push_back(nextFacet(*filler.expression));
                                return filler.path + ".limit0";
                            }));
        else
            offer(Text::tr("With a &requirement of their own"), Constructor::And, newRequirement());
        offer(Text::tr("Of this kind &and another"), Constructor::And, ClassExpression());
        offer(Text::tr("Of this kind &or another"), Constructor::Or, ClassExpression());
        offer(Text::tr("&Not of this kind"), Constructor::Not);
        offer(Text::tr("One of a li&st"), Constructor::OneOf);
        offer(Text::tr("Matching a &pattern"), Constructor::Matches);
        offer(Text::tr("In a lan&guage"), Constructor::Language);
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
    return button;
}

void BlockEditor::addRestriction(const Site& site, QBoxLayout* line, QBoxLayout* below)
{
    ClassExpression* const e = site.expression;
    if (e->isCount())
        line->addWidget(
            countField(site.path + ".count", e->count, editing([e](std::uint32_t count) { e->count = count; })));
    auto* property = new Picker(
        m_finder, qt(Text::tr("property")),
        [site, e] { return Slot{.sort = Sort::Property, .subject = site.subject(), .inverse = e->inverse}; },
        editing([e](const Node& value) { e->iri = value.text; }));
    property->setObjectName(site.path + ".name");
    property->setValue(Node::iri(e->iri));
    line->addWidget(property, 1);

    QToolButton* direction = blockButton(site.path + ".inverse", e->inverse ? "back" : "forward", {},
                                         qt(Text::tr("Inverse: follow the property backwards")), reshaping([site] {
                                             site.expression->inverse = !site.expression->inverse;
                                             return site.path + ".inverse";
                                         }));
    direction->setCheckable(true);
    direction->setChecked(e->inverse);
    line->addWidget(direction);
    if (e->kind == Constructor::Value)
        line->addWidget(valuePicker(site, 0), 1);
    if (e->operands.empty())
        return;
    const Site filler = siteOf(site, 0);
    if (filler.expression->isName()) {
        line->addWidget(classPicker(filler, e->isCount()), 1);
        line->addWidget(nestButton(filler));
    } else {
        line->addWidget(plainLabel(qt(Text::tr("values that are:")), "quiet"), 1);
        below->addWidget(block(filler));
    }
}

} // namespace ontogauge::ui
