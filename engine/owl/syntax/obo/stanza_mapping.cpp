#include "engine/owl/syntax/obo/stanza_mapping.h"

#include "engine/base/text.h"

#include <charconv>

namespace ontogauge::owl::parsing::obo {
namespace {

std::optional<std::string_view> valueOf(std::string_view name, std::span<const Qualifier> qualifiers)
{
    const auto found = std::ranges::find(qualifiers, name, &Qualifier::name);
    return found == qualifiers.end() ? std::nullopt : std::optional(found->value);
}

bool isSet(std::string_view name, std::span<const Qualifier> qualifiers)
{
    return equalsIgnoringCase(valueOf(name, qualifiers).value_or(""), "true");
}

/// As a braced list, but it moves its members.
template <typename... Members>
std::vector<ClassExpression> listOf(Members... members)
{
    std::vector<ClassExpression> list;
    list.reserve(sizeof...(members));
    (list.push_back(std::move(members)), ...);
    return list;
}

ClassExpression both(ClassExpression first, ClassExpression second, const Clause& clause)
{
    return {.kind = Constructor::And, .operands = listOf(std::move(first), std::move(second)), .lines = {clause.line}};
}

std::string inObo(std::string_view name)
{
    return std::string(oboSpace).append(name);
}

} // namespace

StanzaMapping::StanzaMapping(const FileContext& context, SourceText& source, OntologyBuilder& builder,
                             Declarations& declarations)
    : m_context(context),
      m_ids(context.ids),
      m_source(source),
      m_builder(builder),
      m_declarations(declarations),
      m_mapping(m_frame, context.ids, builder, declarations)
{
}

void StanzaMapping::add(const Stanza& stanza)
{
    m_context.outline.parse(stanza, m_source, m_frame);
    if (m_frame.clauses.empty())
        return;
    dropRepeatedClauses();
    const Clause& first = m_frame.clauses.front();
    const FrameKind kind = stanza.block.kind;
    m_id = first.values[0];
    if (kind == FrameKind::Typedef) {
        m_kind = m_ids.isMetadataTag(m_id) ? EntityKind::AnnotationProperty : EntityKind::ObjectProperty;
        m_iri = m_ids.propertyIri(m_id);
    } else {
        m_kind = kind == FrameKind::Term ? EntityKind::Class : EntityKind::NamedIndividual;
        m_iri = m_ids.iri(m_id);
    }
    m_mapping.declare(m_kind, m_iri, first);
    if (kind == FrameKind::Typedef && m_ids.isShorthand(m_id))
        m_mapping.annotatePlainly(m_iri, m_mapping.namedProperty("shorthand", first), Value::text(m_id), first);
    if (m_context.defaultNamespace != nullptr && m_frame.find("namespace") == nullptr)
        m_mapping.annotatePlainly(m_iri, m_mapping.namedProperty("namespace", first),
                                  Value::text(m_context.defaultNamespace->values[0]), first);
    for (const Clause& clause : m_frame.clauses)
        addClause(clause);
    if (kind == FrameKind::Term) {
        addDefinition(Meaning::IntersectionOf, Constructor::And);
        addDefinition(Meaning::UnionOf, Constructor::Or);
    }
}

/// A frame is a set of clauses. Only the repeat of one that maps to blank nodes would show in the graph.
void StanzaMapping::dropRepeatedClauses()
{
    const std::string_view text = m_builder.reading().source.text;
    std::vector<Clause>& clauses = m_frame.clauses;
    m_written.clear();
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        const Clause& clause = clauses[index];
        if (clause.qualifierCount != 0 || clause.meaning != Meaning::Annotation)
            m_written.emplace_back(text.substr(clause.span.begin, clause.span.end - clause.span.begin), index);
    }
    std::ranges::sort(m_written);
    for (std::size_t index = 1; index < m_written.size(); ++index)
        if (m_written[index].first == m_written[index - 1].first)
            clauses[m_written[index].second].name = {};
    std::erase_if(clauses, [](const Clause& clause) { return clause.name.empty(); });
}

void StanzaMapping::addClause(const Clause& clause)
{
    const Meaning meaning = clause.meaning;
    const auto& [first, second, third] = clause.values;
    if (meaning == Meaning::Annotation)
        return addAnnotation(clause);
    if (meaning == Meaning::Synonym) {
        if (isSynonymScope(second))
            m_mapping.annotate(m_iri, m_mapping.tagProperty(*findTag(second), clause), Value::text(first), clause);
        else
            m_mapping.annotate(m_iri, m_mapping.property(second, EntityKind::AnnotationProperty, clause).iri,
                               Value::text(first), clause);
    } else if (meaning == Meaning::Subset) {
        m_mapping.annotate(m_iri, m_mapping.tagProperty(*clause.tag, clause), Value::iri(m_ids.propertyIri(first)),
                           clause);
    } else if (meaning == Meaning::PropertyValue) {
        m_mapping.annotate(m_iri, m_mapping.property(first, EntityKind::AnnotationProperty, clause).iri,
                           Value::of(m_mapping.propertyValue(clause)), clause);
    } else if (meaning == Meaning::AltId) {
        addAlternativeId(clause);
    } else if (meaning == Meaning::Relationship) {
        addRelationship(clause);
    } else if (meaning == Meaning::InstanceOf) {
        m_mapping.addAxiom({.kind = AxiomKind::ClassAssertion,
                            .classes = listOf(namedClass(first, clause)),
                            .terms = {Node::iri(m_iri)}},
                           clause);
    } else if (m_kind == EntityKind::Class) {
        addTermClause(clause);
    } else if (m_kind == EntityKind::ObjectProperty || meaning == Meaning::IsA) {
        addTypedefClause(clause);
    } else {
        // An annotation property has no logic, so the clause is only recorded.
        addAnnotation(clause);
    }
}

void StanzaMapping::addAnnotation(const Clause& clause)
{
    const auto& [first, second, third] = clause.values;
    const std::string pair = clause.shape == Shape::Pair ? std::string(first).append(" ").append(second) : "";
    const Value value =
        clause.shape == Shape::Boolean ? Value::boolean(first) : Value::text(pair.empty() ? first : pair);
    if (clause.tag != nullptr)
        m_mapping.annotate(m_iri, m_mapping.tagProperty(*clause.tag, clause), value, clause);
    else
        m_mapping.annotate(m_iri, m_mapping.namedProperty(clause.name, clause), value, clause);
}

/// An alternative id of a class or a relation is that of an obsolete one that was merged into it.
void StanzaMapping::addAlternativeId(const Clause& clause)
{
    if (m_kind != EntityKind::ObjectProperty)
        addAnnotation(clause);
    if (m_kind != EntityKind::Class && m_kind != EntityKind::ObjectProperty)
        return;
    const std::string merged = m_ids.iri(clause.values[0]);
    const auto link = [&](std::string_view name, std::string_view target) {
        m_mapping.annotatePlainly(merged, m_mapping.property(name, EntityKind::AnnotationProperty, clause).iri,
                                  Value::iri(target), clause);
    };
    m_mapping.declare(m_kind, merged, clause);
    m_mapping.annotatePlainly(merged, builtInIri(OWL::deprecated), Value::boolean("true"), clause);
    link(inObo("IAO_0100001"), m_iri);                // term replaced by
    link(inObo("IAO_0000231"), inObo("IAO_0000227")); // has obsolescence reason: terms merged
}

void StanzaMapping::addRelationship(const Clause& clause)
{
    const auto& [relation, target, unused] = clause.values;
    const bool isMetadata = m_ids.kindOfProperty(m_ids.propertyIri(relation)) == EntityKind::AnnotationProperty;
    if (!isMetadata && m_kind == EntityKind::Class)
        addClassAxiom(AxiomKind::SubClassOf, restriction(relation, target, m_frame.qualifiersOf(clause), clause),
                      clause);
    else if (!isMetadata && m_kind == EntityKind::NamedIndividual)
        m_mapping.addAxiom({.kind = AxiomKind::PropertyAssertion,
                            .properties = {m_mapping.property(relation, EntityKind::ObjectProperty, clause)},
                            .terms = {Node::iri(m_iri), individual(target, clause)}},
                           clause);
    else
        m_mapping.annotate(m_iri, m_mapping.property(relation, EntityKind::AnnotationProperty, clause).iri,
                           Value::iri(m_ids.iri(target)), clause);
}

void StanzaMapping::addTermClause(const Clause& clause)
{
    if (clause.meaning == Meaning::IsA)
        addClassAxiom(AxiomKind::SubClassOf, namedClass(clause.values[0], clause), clause);
    else if (clause.meaning == Meaning::EquivalentTo)
        addClassAxiom(AxiomKind::EquivalentClasses, namedClass(clause.values[0], clause), clause);
    else if (clause.meaning == Meaning::DisjointFrom)
        addClassAxiom(AxiomKind::DisjointClasses, namedClass(clause.values[0], clause), clause);
}

void StanzaMapping::addClassAxiom(AxiomKind kind, ClassExpression other, const Clause& clause)
{
    ClassExpression subject{.iri = m_iri, .lines = {clause.line}};
    const std::string_view relation = valueOf("gci_relation", m_frame.qualifiersOf(clause)).value_or("");
    const std::string_view filler = valueOf("gci_filler", m_frame.qualifiersOf(clause)).value_or("");
    if (!relation.empty() && !filler.empty())
        subject = both(std::move(subject), restriction(relation, filler, {}, clause), clause);
    else if (!relation.empty() || !filler.empty())
        m_source.warnOnce("obo-gci", clause.position(), [] {
            return Text::tr("The qualifiers gci_relation and gci_filler work only together, so this clause holds for "
                            "the whole class. Add the missing one.")
                .str();
        });
    m_mapping.addAxiom({.kind = kind, .classes = listOf(std::move(subject), std::move(other))}, clause);
}

/// Makes one axiom of all the `intersection_of` clauses of a term, or of all its `union_of` clauses.
void StanzaMapping::addDefinition(Meaning meaning, Constructor constructor)
{
    const auto first = std::ranges::find(m_frame.clauses, meaning, &Clause::meaning);
    if (first == m_frame.clauses.end())
        return;
    StructuralAxiom axiom{.kind = AxiomKind::EquivalentClasses, .lines = {first->line}};
    ClassExpression definition{.kind = constructor, .lines = axiom.lines};
    TextSpan span = first->span;
    for (const Clause& clause : std::span(first, m_frame.clauses.end())) {
        if (clause.meaning != meaning)
            continue;
        const auto& [id, filler, unused] = clause.values;
        definition.operands.push_back(filler.empty() ? namedClass(id, clause)
                                                     : restriction(id, filler, m_frame.qualifiersOf(clause), clause));
        m_mapping.addAnnotations(clause, axiom.annotations);
        span.end = clause.span.end;
    }
    if (definition.operands.size() == 1) {
        definition = ClassExpression(definition.operands.front());
        m_source.warnOnce("obo-single", first->position(), [&] {
            return Text::tr("This is the term's only %1 clause, which makes the term equivalent to its value. Add "
                            "another, or write is_a or relationship.")
                .with(first->name);
        });
    }
    if (const Clause* const view = m_context.viewRelation)
        definition = {.kind = Constructor::Some,
                      .iri = m_mapping.property(view->values[0], EntityKind::ObjectProperty, *view).iri,
                      .operands = listOf(std::move(definition)),
                      .lines = axiom.lines};
    axiom.classes = listOf(ClassExpression{.iri = m_iri, .lines = axiom.lines}, std::move(definition));
    m_builder.addAxiom(axiom, span);
}

void StanzaMapping::addTypedefClause(const Clause& clause)
{
    const Meaning meaning = clause.meaning;
    const auto& [first, second, unused] = clause.values;
    if (meaning == Meaning::IntersectionOf || meaning == Meaning::UnionOf)
        m_source.warnOnce(
            "obo-relation", clause.position(),
            [] {
                return Text::tr(
                           "OWL has no intersection or union of relations. Only the sub-property that follows from "
                           "this clause is read.")
                    .str();
            },
            Diagnostic::Level::NotChecked);
    if (meaning == Meaning::IsA || meaning == Meaning::IntersectionOf)
        addPropertyAxiom(AxiomKind::SubPropertyOf, {m_id, first}, clause);
    else if (meaning == Meaning::UnionOf)
        addPropertyAxiom(AxiomKind::SubPropertyOf, {first, m_id}, clause);
    else if (meaning == Meaning::EquivalentTo)
        addPropertyAxiom(AxiomKind::EquivalentProperties, {m_id, first}, clause);
    else if (meaning == Meaning::DisjointFrom)
        addPropertyAxiom(AxiomKind::DisjointProperties, {m_id, first}, clause);
    else if (meaning == Meaning::InverseOf)
        addPropertyAxiom(AxiomKind::InverseProperties, {m_id, first}, clause);
    else if (meaning == Meaning::TransitiveOver)
        addPropertyAxiom(AxiomKind::PropertyChain, {m_id, first, m_id}, clause);
    else if (meaning == Meaning::HoldsOverChain)
        addPropertyAxiom(AxiomKind::PropertyChain, {first, second, m_id}, clause);
    else if (meaning == Meaning::EquivalentToChain)
        addPropertyAxiom(
            AxiomKind::PropertyChain, {first, second, m_id}, clause,
            {{.property =
                  m_mapping.property(inObo("IAO_isReversiblePropertyChain"), EntityKind::AnnotationProperty, clause)
                      .iri,
              .value = Node::literal("true"),
              .lines = {clause.line}}});
    else if (meaning == Meaning::Characteristic)
        addCharacteristic(clause);
    else
        m_mapping.addAxiom({.kind = meaning == Meaning::Domain ? AxiomKind::Domain : AxiomKind::Range,
                            .classes = listOf(namedClass(first, clause)),
                            .properties = {{m_iri, false, m_kind}}},
                           clause);
}

void StanzaMapping::addPropertyAxiom(AxiomKind kind, std::initializer_list<std::string_view> ids, const Clause& clause,
                                     std::vector<Annotation> annotations)
{
    StructuralAxiom axiom{.kind = kind, .annotations = std::move(annotations)};
    for (const std::string_view id : ids)
        axiom.properties.push_back(m_mapping.property(id, m_kind, clause));
    m_mapping.addAxiom(std::move(axiom), clause);
}

void StanzaMapping::addCharacteristic(const Clause& clause)
{
    static constexpr auto kinds = std::to_array<std::pair<std::string_view, AxiomKind>>({
        {"is_transitive", AxiomKind::Transitive},
        {"is_reflexive", AxiomKind::Reflexive},
        {"is_symmetric", AxiomKind::Symmetric},
        {"is_asymmetric", AxiomKind::Asymmetric},
        {"is_functional", AxiomKind::Functional},
        {"is_inverse_functional", AxiomKind::InverseFunctional},
    });
    if (!clause.isTrue())
        return addAnnotation(clause);
    for (const auto& [name, kind] : kinds)
        if (name == clause.name)
            addPropertyAxiom(kind, {m_id}, clause);
}

ClassExpression StanzaMapping::namedClass(std::string_view id, const Clause& clause)
{
    ClassExpression named{.iri = m_ids.iri(id), .lines = {clause.line}};
    if (!m_context.outline.has(FrameKind::Term, id))
        m_declarations.add(EntityKind::Class, named.iri, clause);
    return named;
}

Node StanzaMapping::individual(std::string_view id, const Clause& clause)
{
    Node node = Node::iri(m_ids.iri(id));
    if (!m_context.outline.has(FrameKind::Instance, id))
        m_declarations.add(EntityKind::NamedIndividual, node.text, clause);
    return node;
}

std::optional<std::uint32_t> StanzaMapping::count(std::string_view name, std::span<const Qualifier> qualifiers,
                                                  const Clause& clause) const
{
    const std::optional<std::string_view> digits = valueOf(name, qualifiers);
    if (!digits)
        return std::nullopt;
    std::uint32_t number = 0;
    const char* const end = digits->data() + digits->size();
    if (const auto [stop, error] = std::from_chars(digits->data(), end, number); stop != end || error != std::errc()) {
        const std::string_view written =
            m_builder.reading().source.text.substr(clause.span.begin, clause.span.end - clause.span.begin);
        const std::size_t brace = written.find('{');
        m_source.fail(
            {clause.span.begin + std::min(written.find(name, brace), written.size()), clause.line},
            Text::tr("A cardinality is a whole number from 0 up, which \"%1\" is not.").with(shortened(*digits)));
    }
    return number;
}

ClassExpression StanzaMapping::restriction(std::string_view relation, std::string_view filler,
                                           std::span<const Qualifier> qualifiers, const Clause& clause)
{
    const std::string property = m_mapping.property(relation, EntityKind::ObjectProperty, clause).iri;
    ClassExpression target = namedClass(filler, clause);
    const auto restricted = [&](Constructor kind, ClassExpression operand, std::uint32_t number = 0) {
        return ClassExpression{.kind = kind,
                               .iri = property,
                               .count = number,
                               .operands = listOf(std::move(operand)),
                               .lines = {clause.line}};
    };
    const std::optional<std::uint32_t> exact = count("cardinality", qualifiers, clause);
    const std::optional<std::uint32_t> least = count("minCardinality", qualifiers, clause);
    const std::optional<std::uint32_t> most = count("maxCardinality", qualifiers, clause);
    const auto counted = [&](Constructor kind, std::uint32_t number) {
        return restricted(kind, target.is(OWL::Thing) ? ClassExpression::builtIn(RDFS::Resource) : target, number);
    };
    if (exact.value_or(0) > 0)
        return counted(Constructor::Exactly, *exact);
    if (exact == 0U || most == 0U)
        return restricted(Constructor::Only,
                          {.kind = Constructor::Not, .operands = listOf(target), .lines = {clause.line}});
    if (least && most)
        return both(counted(Constructor::Min, *least), counted(Constructor::Max, *most), clause);
    if (least)
        return counted(Constructor::Min, *least);
    if (most)
        return counted(Constructor::Max, *most);
    if (isSet("all_only", qualifiers) && isSet("all_some", qualifiers))
        return both(restricted(Constructor::Some, target), restricted(Constructor::Only, target), clause);
    if (isSet("all_only", qualifiers))
        return restricted(Constructor::Only, target);
    if (m_ids.isClassLevel(relation))
        return {.kind = Constructor::Value,
                .iri = property,
                .values = {individual(filler, clause)},
                .lines = {clause.line}};
    return restricted(Constructor::Some, std::move(target));
}

} // namespace ontogauge::owl::parsing::obo
