#include "engine/authoring/fixes/undeclared_terms.h"

#include "engine/validation/packs/file_census.h"
#include "engine/validation/packs/namespaces.h"

namespace ontogauge::authoring {
namespace {

constexpr std::uint8_t asObject = 1;
constexpr std::uint8_t asData = 2;
constexpr std::uint8_t asAnnotation = 4;

bool isCapital(char c)
{
    return c >= 'A' && c <= 'Z';
}

std::string inSmallLetters(std::string_view name)
{
    std::string small(name);
    for (char& c : small)
        c = isCapital(c) ? static_cast<char>(c - 'A' + 'a') : c;
    return small;
}

/// The names that one letter more, less or changed, or two letters swapped, turn this one into.
std::vector<std::string> oneKeystrokeFrom(const std::string& name)
{
    std::vector<std::string> near;
    for (std::size_t at = 0; at <= name.size(); ++at) {
        for (const char letter : std::string_view("abcdefghijklmnopqrstuvwxyz_-")) {
            near.emplace_back(name).insert(at, 1, letter);
            if (at < name.size() && name[at] != letter)
                near.emplace_back(name)[at] = letter;
        }
        if (at < name.size())
            near.emplace_back(name).erase(at, 1);
        if (at + 1 < name.size()) {
            std::string& swapped = near.emplace_back(name);
            std::swap(swapped[at], swapped[at + 1]);
        }
    }
    return near;
}

} // namespace

UndeclaredTerms::UndeclaredTerms(const Ontology& ontology) : m_ontology(ontology), m_graph(*ontology.graph)
{
    // The pool also has the expressions of constraints, whose fillers are neither classes nor data ranges.
    std::vector<bool> isInAxiom(ontology.expressions.size());
    for (const Axiom& axiom : ontology.axioms) {
        for (const ExprId id : axiom.classes)
            isInAxiom[id] = true;
        if (!axiom.roles.empty())
            noteAxiom(axiom);
    }
    for (ExprId id = ontology.expressions.size(); id-- > 0;) {
        if (!isInAxiom[id])
            continue;
        for (const ExprId operand : ontology.expressions[id].operands)
            isInAxiom[operand] = true;
        if (ontology.expressions[id].isRestriction())
            noteRestriction(ontology.expressions[id]);
    }
    const auto shacl = [this](std::string_view name) {
        return m_graph.terms().findIri(std::string(SH::space).append(name));
    };
    for (const auto& [parameter, kind] : {std::pair(shacl("datatype"), asData), {shacl("class"), asObject}})
        for (const Triple& path : m_graph.with(shacl("path")))
            if (!m_graph.with(path.subject, parameter).empty())
                m_inAxioms[path.object] |= kind;
    const auto declaresWith = [this](std::initializer_list<TermId> types) {
        return std::ranges::any_of(m_graph.with(RDF::type),
                                   [&](const Triple& typing) { return contains(types, typing.object); });
    };
    m_usesRdfsAlone = !declaresWith({OWL::Class, OWL::ObjectProperty, OWL::DatatypeProperty}) &&
                      declaresWith({RDFS::Class, RDF::Property});
}

void UndeclaredTerms::noteValues(Role role, ExprId values)
{
    const Expr& e = m_ontology.expressions[values];
    if (values != ExprPool::anything)
        m_inAxioms[role.property()] |= e.isData() ? asData : asObject;
    if (e.kind == ExprKind::Class)
        m_valuesOf[e.term].push_back(role.property());
}

void UndeclaredTerms::noteRestriction(const Expr& restriction)
{
    const Role role = restriction.role;
    if (role.isInverse() || restriction.kind == ExprKind::Self)
        m_inAxioms[role.property()] |= asObject;
    if (restriction.kind == ExprKind::Value)
        m_inAxioms[role.property()] |= m_graph.terms().isLiteral(restriction.term) ? asData : asObject;
    if (!restriction.operands.empty())
        noteValues(role, restriction.filler());
}

void UndeclaredTerms::noteAxiom(const Axiom& axiom)
{
    const TermId first = axiom.roles.front().property();
    if (axiom.kind == AxiomKind::Range)
        noteValues(axiom.roles.front(), axiom.classes.front());
    if (axiom.kind == AxiomKind::NegativeAssertion)
        m_inAxioms[first] |= m_graph.terms().isLiteral(axiom.terms[1]) ? asData : asObject;
    for (const Role role : axiom.roles) {
        if (role.isInverse() || axiom.kind == AxiomKind::PropertyChain || axiom.kind == AxiomKind::InverseProperties)
            m_inAxioms[role.property()] |= asObject;
        if (axiom.kind != AxiomKind::HasKey && role.property() != first) {
            m_alike[first].push_back(role.property());
            m_alike[role.property()].push_back(first);
        }
    }
}

UndeclaredTerms::Kinds UndeclaredTerms::declaredKinds(TermId property) const
{
    const auto isA = [&](TermId type) { return m_graph.has(property, RDF::type, type); };
    return (isA(OWL::ObjectProperty) || property == OWL::topObjectProperty ? asObject : 0) |
           (isA(OWL::DatatypeProperty) || property == OWL::topDataProperty ? asData : 0) |
           (m_ontology.entities.is(property, Use::AnnotationProperty) ? asAnnotation : 0);
}

UndeclaredTerms::Kinds UndeclaredTerms::assertedKinds(TermId property) const
{
    const Entities& entities = m_ontology.entities;
    const auto isSchema = [&](TermId term) {
        return entities.is(term, Use::Class) || entities.is(term, Use::Property);
    };
    Kinds kinds = 0;
    for (const Triple& use : m_graph.with(property)) {
        const Kinds ofValue = m_graph.terms().isLiteral(use.object) ? asData : asObject;
        // Between two classes it may be a remark, or stand for a restriction.
        if (entities.is(use.subject, Use::Individual) ||
            (entities.is(use.subject, Use::Class) && entities.is(use.object, Use::Class)))
            kinds |= ofValue;
        if (!entities.is(use.subject, Use::Individual) || isSchema(use.subject) || isSchema(use.object))
            kinds |= asAnnotation;
    }
    return kinds;
}

/// The undeclared properties that axioms tie together are decided as one, so declaring some tells nothing new of
/// others.
UndeclaredTerms::Kinds UndeclaredTerms::kindsOf(TermId property)
{
    if (const auto known = m_kinds.find(property); known != m_kinds.end())
        return known->second;
    if (const Kinds declared = declaredKinds(property); declared != 0)
        return declared;
    Kinds kinds = 0;
    std::vector<TermId> group{property};
    IdSet<TermId> seen{property};
    for (std::size_t i = 0; i < group.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        kinds |= m_inAxioms[group[i]] | assertedKinds(group[i]);
        for (const TermId other : listAt(m_alike, group[i])) {
            kinds |= declaredKinds(other);
            if (declaredKinds(other) == 0 && seen.insert(other).second)
                group.push_back(other);
        }
    }
    for (const TermId member : group)
        m_kinds[member] = kinds;
    return kinds;
}

std::vector<TermId> UndeclaredTerms::typesFor(TermId term)
{
    std::vector<TermId> types;
    if (m_ontology.entities.is(term, Use::Class)) {
        types.push_back(m_usesRdfsAlone ? TermId{RDFS::Class} : TermId{OWL::Class});
        if (std::ranges::any_of(listAt(m_valuesOf, term),
                                [this](TermId property) { return (kindsOf(property) & asData) != 0; }))
            types.push_back(RDFS::Datatype);
    }
    if (!m_ontology.entities.is(term, Use::Property))
        return types;
    const Kinds kinds = kindsOf(term);
    constexpr auto declarations = std::to_array<std::pair<Kinds, TermId>>(
        {{asObject, OWL::ObjectProperty}, {asData, OWL::DatatypeProperty}, {asAnnotation, OWL::AnnotationProperty}});
    if (m_usesRdfsAlone)
        types.push_back(RDF::Property);
    for (const auto& [kind, type] : declarations)
        if (!m_usesRdfsAlone && (kinds == 0 || (kinds & kind) != 0))
            types.push_back(type);
    return types;
}

std::vector<TermId> UndeclaredTerms::lookalikesOf(TermId term)
{
    constexpr std::size_t fewestLetters = 5;
    const TermTable& terms = m_graph.terms();
    const Entities& entities = m_ontology.entities;
    const auto isWord = [](std::string_view name) {
        return !name.empty() && name.find_first_of("0123456789") == std::string_view::npos;
    };
    const std::string_view name = localName(terms.text(term));
    if (!isWord(name))
        return {};
    for (const Triple& typing : m_byName.empty() ? m_graph.with(RDF::type) : std::span<const Triple>())
        if (isTerm(m_ontology, typing.subject) && isWord(localName(terms.text(typing.subject))))
            m_byName.emplace(inSmallLetters(localName(terms.text(typing.subject))), typing.subject);
    std::vector<TermId> found;
    const auto addNamed = [&](const std::string& wanted, bool isAnywhere) {
        for (auto [entry, end] = m_byName.equal_range(wanted); entry != end; ++entry)
            if (const TermId other = entry->second;
                other != term && entities.is(other, Use::Class) == entities.is(term, Use::Class) &&
                (isAnywhere || namespaceOf(terms.text(other)) == namespaceOf(terms.text(term))))
                found.push_back(other);
    };
    addNamed(inSmallLetters(name), true);
    // Short names, and those of a series such as PlanA and PlanB, are close to each other by nature.
    if (found.empty() && name.size() >= fewestLetters && !isCapital(name.back()))
        for (const std::string& near : oneKeystrokeFrom(inSmallLetters(name)))
            addNamed(near, false);
    // A last word that was typed twice, as in hasPartPart.
    const std::string small = inSmallLetters(name);
    for (std::size_t length = 3; 2 * length <= small.size(); ++length)
        if (small.compare(small.size() - 2 * length, length, small, small.size() - length) == 0)
            addNamed(small.substr(0, small.size() - length), false);
    sortUnique(found);
    std::ranges::sort(found, [&](TermId a, TermId b) { return terms.less(a, b); });
    return found;
}

} // namespace ontogauge::authoring
