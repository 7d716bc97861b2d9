// The half of ClauseWriter that writes logical axioms.

#include "engine/owl/syntax/obo/clause_writer.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/functional/functional_writer.h"
#include "engine/rdf/datatypes/value.h"

namespace ontogauge::owl::editing {
namespace {

std::string qualifierText(std::string_view name, std::string_view value)
{
    return std::string(name) + "=\"" + oboEscaped(value, OboPlace::Quoted) + '"';
}

std::string_view tagOfPropertyAxiom(AxiomKind kind)
{
    constexpr auto byKind = std::to_array<std::pair<AxiomKind, std::string_view>>({
        {AxiomKind::SubPropertyOf, "is_a"},
        {AxiomKind::EquivalentProperties, "equivalent_to"},
        {AxiomKind::DisjointProperties, "disjoint_from"},
        {AxiomKind::InverseProperties, "inverse_of"},
        {AxiomKind::PropertyChain, "holds_over_chain"},
        {AxiomKind::Domain, "domain"},
        {AxiomKind::Range, "range"},
        {AxiomKind::Transitive, "is_transitive"},
        {AxiomKind::Reflexive, "is_reflexive"},
        {AxiomKind::Symmetric, "is_symmetric"},
        {AxiomKind::Asymmetric, "is_asymmetric"},
        {AxiomKind::Functional, "is_functional"},
        {AxiomKind::InverseFunctional, "is_inverse_functional"},
    });
    const auto* const found = std::ranges::find(byKind, kind, [](const auto& entry) { return entry.first; });
    return found == byKind.end() ? "" : found->second;
}

} // namespace

std::string oboEscaped(std::string_view text, OboPlace place)
{
    constexpr std::array<std::string_view, 5> special{"\\!{}\"", "\\!{}", "\\\"", "\\!{}\"", "\\!{}\",]"};
    std::string safe;
    for (const char c : text) {
        const bool wouldBeSkipped = safe.empty() && place != OboPlace::Quoted;
        if (c == '\n')
            safe += "\\n";
        else if ((c == ' ' || c == '\t') && (place == OboPlace::Id || wouldBeSkipped))
            safe += c == ' ' ? "\\W" : "\\t";
        else
            safe.append(spelt(special, place).find(c) == std::string_view::npos ? 0 : 1, '\\').push_back(c);
    }
    return safe;
}

ClauseWriter::ClauseWriter(const OboLayout& layout, const AxiomChanges& changes,
                           const std::set<std::string>& newTypedefs)
    : m_layout(layout),
      m_changes(changes),
      m_newTypedefs(newTypedefs),
      m_elements(changes, [](PartId) { return EntityKind::Unknown; })
{
}

std::string ClauseWriter::embedded(const MappedAxiom& mapped) const
{
    static const PrefixHabits names(std::vector<Prefix>{{"owl", std::string(OWL::space)},
                                                        {"rdf", std::string(RDF::space)},
                                                        {"rdfs", std::string(RDFS::space)},
                                                        {"xsd", std::string(XSD::space)}});
    MappedAxiom asAxiom = mapped;
    asAxiom.role = MappedAxiom::Role::Axiom;
    return oboEscaped(functionalText(m_elements.element(asAxiom), names), OboPlace::Text);
}

std::string ClauseWriter::qualifiers(std::span<const Annotation> annotations, std::vector<std::string> logical) const
{
    for (const auto& [property, value, inner, lines] : annotations) {
        const std::string name = m_layout.tagNameOf(property);
        if (name.empty() || !inner.empty() || value != Node::literal(value.text))
            throw Inexpressible(
                Text::tr("OBO cannot annotate a clause with this value of <%1>. It takes only a plain text, under a "
                         "property of OBO's own or one that has an idspace.")
                    .with(property));
        logical.push_back(qualifierText(name, value.text));
    }
    return logical.empty() ? "" : " {" + join(logical, ", ") + '}';
}

OboLine ClauseWriter::naming(std::string_view tag, const std::string& iri, bool isProperty) const
{
    return {std::string(tag),
            oboEscaped(isProperty ? m_layout.propertyIdOf(iri) : m_layout.idOf(iri), OboPlace::Id),
            {iri}};
}

bool ClauseWriter::isTerm(const ClassExpression& e) const
{
    return e.isName() && !e.datatype && !e.iri.starts_with("_:") && !xsd::isKnownDatatype(e.iri) &&
           !contains(m_changes.kindsOf(e.iri), EntityKind::Datatype);
}

std::optional<OboClauses> ClauseWriter::clausesFor(const MappedAxiom& mapped, std::string_view preferred) const
{
    const StructuralAxiom& axiom = mapped.axiom;
    if (mapped.role == MappedAxiom::Role::Import)
        return OboClauses{.lines = {{"import", oboEscaped(axiom.terms.back().text, OboPlace::Text)}}};
    if (std::ranges::any_of(axiom.terms, &Node::isBlank) &&
        (mapped.role == MappedAxiom::Role::Axiom || axiom.terms.back().isBlank()))
        return std::nullopt;
    if (mapped.role == MappedAxiom::Role::OntologyAnnotation)
        return OboClauses{.lines = {headerLine(axiom, preferred)}};
    const auto ofInstance = [&](OboLine line) {
        line.value += qualifiers(axiom.annotations);
        return OboClauses{axiom.terms.front().text, EntityKind::NamedIndividual, {std::move(line)}};
    };
    if (axiom.kind == AxiomKind::ClassAssertion && m_layout.takesInstances())
        return isTerm(axiom.classes.front())
                   ? std::optional(ofInstance(naming("instance_of", axiom.classes.front().iri)))
                   : std::nullopt;
    if (axiom.properties.empty())
        return termClauses(axiom);
    const EntityKind kind = propertyKindIn(m_elements.element(mapped).construct->name);
    if (axiom.kind != AxiomKind::PropertyAssertion)
        return typedefClause(axiom, kind, preferred);
    const bool isOfInstance = contains(m_changes.kindsOf(axiom.terms.front().text), EntityKind::NamedIndividual);
    if (kind == EntityKind::ObjectProperty && isOfInstance && m_layout.takesInstances())
        if (std::optional<Draft> draft =
                relationTo(axiom.properties.front().iri, ClassExpression::named(axiom.terms.back().text)))
            return ofInstance(std::move(draft->line));
    // As a clause, a fact about a data property would be an annotation.
    return kind == EntityKind::DataProperty && preferred.empty() ? std::nullopt : annotationClause(axiom, preferred);
}

std::optional<ClauseWriter::Draft> ClauseWriter::relationTo(const std::string& relation,
                                                            const ClassExpression& target) const
{
    if (!isTerm(target) || m_layout.ids().kindOfProperty(relation) == EntityKind::AnnotationProperty ||
        contains(m_changes.kindsOf(relation), EntityKind::DataProperty))
        return std::nullopt;
    OboLine line = naming("relationship", relation, true);
    // An id without a prefix can be read as it is.
    if (line.value.find(':') == std::string::npos)
        line.named.clear();
    line.value += ' ' + naming({}, target.iri).value;
    line.named.push_back(target.iri);
    return Draft{std::move(line), {}};
}

std::optional<ClauseWriter::Draft> ClauseWriter::restriction(const ClassExpression& e) const
{
    const bool isPair = e.kind == Constructor::And && e.operands.size() == 2;
    const ClassExpression& first = isPair ? e.operands.front() : e;
    const ClassExpression& last = isPair ? e.operands.back() : e;
    if (!first.isRestriction() || first.inverse || last.inverse || first.iri != last.iri ||
        first.operands != last.operands)
        return std::nullopt;
    const bool isClassLevel = m_layout.ids().isClassLevel(m_layout.propertyIdOf(first.iri));
    if (e.kind == Constructor::Value && isClassLevel && e.values.front().kind == TermKind::Iri)
        return relationTo(e.iri, ClassExpression::named(e.values.front().text));
    if (first.operands.empty() || !first.values.empty() || !last.values.empty())
        return std::nullopt;
    ClassExpression target = first.operands.front();
    const auto are = [&](Constructor a, Constructor b) {
        return first.kind == a && last.kind == b && isPair == (a != b);
    };
    std::vector<std::string> logical;
    if (are(Constructor::Only, Constructor::Only) && target.kind == Constructor::Not) {
        target = ClassExpression(target.operands.front());
        logical = {qualifierText("cardinality", "0")};
    } else if (are(Constructor::Only, Constructor::Only)) {
        logical = {qualifierText("all_only", "true")};
    } else if (are(Constructor::Some, Constructor::Only)) {
        logical = {qualifierText("all_only", "true"), qualifierText("all_some", "true")};
    } else if (are(Constructor::Min, Constructor::Max) && last.count > 0) {
        logical = {qualifierText("maxCardinality", std::to_string(last.count)),
                   qualifierText("minCardinality", std::to_string(first.count))};
    } else if (e.isCount() && (e.count > 0 || e.kind == Constructor::Min)) {
        const std::string_view name = e.kind == Constructor::Min   ? "minCardinality"
                                      : e.kind == Constructor::Max ? "maxCardinality"
                                                                   : "cardinality";
        logical = {qualifierText(name, std::to_string(e.count))};
    } else if (e.kind != Constructor::Some || isClassLevel) {
        return std::nullopt;
    }
    // A count of owl:Thing is read as unqualified.
    if (first.isCount() && target.is(OWL::Thing))
        return std::nullopt;
    std::optional<Draft> draft = relationTo(
        first.iri, first.isCount() && target.is(RDFS::Resource) ? ClassExpression::builtIn(OWL::Thing) : target);
    if (draft)
        draft->logical = std::move(logical);
    return draft;
}

std::optional<OboClauses> ClauseWriter::termClauses(const StructuralAxiom& axiom) const
{
    if (axiom.classes.size() != 2 || axiom.kind == AxiomKind::DisjointUnion)
        return std::nullopt;
    const ClassExpression& left = axiom.classes.front();
    const ClassExpression& other = axiom.classes.back();
    if (axiom.kind == AxiomKind::EquivalentClasses && !other.isName())
        return isTerm(left) ? definition(axiom) : std::nullopt;
    const bool isNarrowed = left.kind == Constructor::And && left.operands.size() == 2 &&
                            left.operands.back().kind == Constructor::Some && restriction(left.operands.back());
    const ClassExpression& subject = isNarrowed ? left.operands.front() : left;
    const std::string_view tag = axiom.kind == AxiomKind::SubClassOf          ? "is_a"
                                 : axiom.kind == AxiomKind::EquivalentClasses ? "equivalent_to"
                                                                              : "disjoint_from";
    std::optional<Draft> draft;
    if (isTerm(subject) && isTerm(other))
        draft = Draft{naming(tag, other.iri), {}};
    else if (isTerm(subject) && axiom.kind == AxiomKind::SubClassOf)
        draft = restriction(other);
    if (!draft)
        return std::nullopt;
    if (isNarrowed)
        append(draft->logical,
               std::array{qualifierText("gci_filler", m_layout.idOf(left.operands.back().operands.front().iri)),
                          qualifierText("gci_relation", m_layout.propertyIdOf(left.operands.back().iri))});
    draft->line.value += qualifiers(axiom.annotations, std::move(draft->logical));
    return OboClauses{subject.iri, EntityKind::Class, {std::move(draft->line)}};
}

std::optional<OboClauses> ClauseWriter::definition(const StructuralAxiom& axiom) const
{
    const ClassExpression* group = &axiom.classes.back();
    if (const obo::Clause* const view = m_layout.header().find("logical-definition-view-relation")) {
        if (group->kind != Constructor::Some || group->inverse ||
            group->iri != m_layout.ids().propertyIri(view->values[0]))
            return std::nullopt;
        group = &group->operands.front();
    }
    if (!group->isGroup() || group->operands.size() < 2)
        return std::nullopt;
    const std::string tag = group->kind == Constructor::And ? "intersection_of" : "union_of";
    std::vector<Draft> drafts;
    for (const ClassExpression& operand : group->operands) {
        std::optional<Draft> draft = isTerm(operand)                   ? Draft{naming(tag, operand.iri), {}}
                                     : group->kind == Constructor::And ? restriction(operand)
                                                                       : std::nullopt;
        // A repeated clause is read once.
        if (!draft || std::count(group->operands.begin(), group->operands.end(), operand) > 1)
            return std::nullopt;
        drafts.push_back(std::move(*draft));
    }
    OboClauses clauses{axiom.classes.front().iri, EntityKind::Class};
    for (Draft& draft : drafts)
        clauses.lines.push_back(
            {tag, draft.line.value + qualifiers(axiom.annotations, draft.logical), draft.line.named});
    return clauses;
}

std::optional<OboClauses> ClauseWriter::typedefClause(const StructuralAxiom& axiom, EntityKind kind,
                                                      std::string_view preferred) const
{
    const std::vector<PropertyExpression>& properties = axiom.properties;
    const bool isChain = axiom.kind == AxiomKind::PropertyChain;
    const std::string& owner = (isChain ? properties.back() : properties.front()).iri;
    const bool isMetadata =
        kind == EntityKind::AnnotationProperty && axiom.kind == AxiomKind::SubPropertyOf &&
        (m_layout.find(m_changes.formerName(owner), kind) != nullptr || m_newTypedefs.contains(owner));
    const std::string_view tag = tagOfPropertyAxiom(axiom.kind);
    const bool isSet = axiom.kind >= AxiomKind::EquivalentProperties && axiom.kind <= AxiomKind::DisjointProperties &&
                       properties.size() != 2;
    if (tag.empty() || (kind != EntityKind::ObjectProperty && !isMetadata) || isSet ||
        (isChain && properties.size() != 3) || std::ranges::any_of(properties, &PropertyExpression::inverse) ||
        (!axiom.classes.empty() && !isTerm(axiom.classes.front())))
        return std::nullopt;
    std::vector<Annotation> annotations = axiom.annotations;
    OboLine line{std::string(tag), "true"};
    if (isChain) {
        const Annotation reversible{std::string(oboSpace) + "IAO_isReversiblePropertyChain", Node::literal("true")};
        if (std::erase(annotations, reversible) != 0)
            line.tag = "equivalent_to_chain";
        line.value = naming({}, properties[0].iri, true).value + ' ' + naming({}, properties[1].iri, true).value;
        if (line.tag == tag && properties[0].iri == owner && preferred != tag)
            line = naming("transitive_over", properties[1].iri, true);
    } else if (!axiom.classes.empty()) {
        line = naming(tag, axiom.classes.front().iri);
    } else if (properties.size() == 2) {
        line = naming(tag, properties.back().iri, true);
    }
    line.value += qualifiers(annotations);
    return OboClauses{owner, kind, {std::move(line)}};
}

} // namespace ontogauge::owl::editing
