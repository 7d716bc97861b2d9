#include "engine/reasoner/konclude/konclude_document.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/normalise/horn.h"
#include "engine/reasoner/konclude/assertions.h"

namespace ontogauge::reasoner {
namespace {

std::string declaration(std::string_view kind, const std::string& name)
{
    return construct("Declaration", {construct(kind, {name})}) + '\n';
}

} // namespace

KoncludeDocument::KoncludeDocument(const Ontology& ontology, std::span<const ExprId> queries, const Job& job)
    : m_ontology(ontology), m_analysis(ontology, queries), m_writer(ontology, m_analysis)
{
    for (ExprId id = 0; id < ontology.expressions.size(); ++id)
        if (const Expr& e = ontology.expressions[id]; e.isData())
            m_hasBoundedRange = m_hasBoundedRange || !e.terms.empty() || e.values->sizeAtMost() != UINT64_MAX;
    addAssertions(job);
    for (AxiomId id = 0; id < ontology.axioms.size(); ++id) {
        job.poll();
        if (!hasNoLogicalEffect(ontology, ontology.axioms[id]))
            addAxiom(id);
    }
    for (const ExprId query : queries)
        addQuery(query);
    for (const TermId named : ontology.entities.all(Use::Class))
        m_writer.className(ontology.expressions.findClass(named));
    const ExprId withIri = ontology.expressions.findClass(OWL::NamedIndividual);
    for (const TermId individual : ontology.entities.all(Use::Individual)) {
        const std::string name = m_writer.individual(individual);
        if (m_writer.classes().contains(withIri) && ontology.terms().isIri(individual))
            add(construct("ClassAssertion", {m_writer.className(withIri), name}));
    }
    addValueProbes();
    addDisjointValues();
    addEqualityProbes();
    addDeclarations();
}

std::string KoncludeDocument::text(std::string_view moreAxioms) const
{
    return "Prefix(owl:=<" + std::string(OWL::space) + ">)\nPrefix(xsd:=<" + std::string(XSD::space) +
           ">)\nOntology(\n" + m_declarations + m_axioms + std::string(moreAxioms) + ")\n";
}

/// Classes and properties are no individuals, so what is said of them stays with the built-in reasoner.
void KoncludeDocument::addAssertions(const Job& job)
{
    const Graph& graph = *m_ontology.graph;
    const auto isIndividual = [this](TermId term) { return m_ontology.entities.is(term, Use::Individual); };
    forEachAssertion(m_ontology, RDF::type, [&](const Triple& triple) {
        if (isIndividual(triple.subject) && triple.object != OWL::NamedIndividual)
            add(construct("ClassAssertion", {m_writer.className(m_ontology.expressions.findClass(triple.object)),
                                             m_writer.individual(triple.subject)}));
    });
    for (const TermId property : m_analysis.properties()) {
        forEachAssertion(m_ontology, property, [&](const Triple& triple) {
            job.poll();
            const bool isLiteral = graph.terms().isLiteral(triple.object);
            const bool fits = isIndividual(triple.subject) && (isLiteral || isIndividual(triple.object));
            if (const std::string text = fits ? relation(triple) : ""; !text.empty()) {
                add(text);
                return;
            }
            const Role role(property);
            m_partlyAsserted.insert(role);
            if (fits && isLiteral && m_analysis.isData(role)) {
                const std::string some =
                    construct("DataSomeValuesFrom", {m_writer.role(role), m_writer.dataRange(ExprPool::anything)});
                add(construct("ClassAssertion", {some, m_writer.individual(triple.subject)}));
            }
        });
    }
}

/// Writes `x p y` as `x type (p value y)`, because Konclude overlooks an ObjectPropertyAssertion from an individual to
/// itself, and in reasoning by cases.
std::string KoncludeDocument::relation(const Triple& triple)
{
    const Role role(triple.predicate);
    const std::string source = m_writer.individual(triple.subject);
    if (m_analysis.isData(role))
        return construct("DataPropertyAssertion", {m_writer.role(role), source, m_writer.literal(triple.object)});
    return construct("ClassAssertion",
                     {construct("ObjectHasValue", {m_writer.role(role), m_writer.individual(triple.object)}), source});
}

void KoncludeDocument::addAxiom(AxiomId id)
{
    const Axiom& axiom = m_ontology.axioms[id];
    if (axiom.kind == AxiomKind::HasKey || axiom.kind == AxiomKind::Rule) {
        // Konclude silently ignores keys, and reads no SWRL rules.
        m_leftToBuiltIn.push_back(id);
        return;
    }
    const std::string text = axiom.roles.empty() ? spell(axiom) : spellForRoles(axiom);
    add(text);
    bool outside = text.empty();
    bool inexact = false;
    // Collects the roles for which an assertion missing from the document could lose an inference. A Horn property
    // axiom adds none, as the built-in reasoner applies it in full.
    std::vector<Role> roles = isUsedInFull(m_ontology, axiom) ? std::vector<Role>() : axiom.roles;
    for (const ExprId root : axiom.classes) {
        m_ontology.expressions.walk(root, [&](ExprId part) {
            const Expr& e = m_ontology.expressions[part];
            outside |= m_writer.hasStandIn(part);
            inexact |= isInexact(e);
            if (e.isRestriction())
                roles.push_back(e.role);
        });
    }
    // Konclude reads DisjointDataProperties, but ignores it. `addDisjointValues` makes up for a part of that.
    const bool isIgnored = axiom.kind == AxiomKind::DisjointProperties && m_analysis.isData(axiom.roles.front());
    if (outside)
        m_outsideDl.push_back(id);
    else if (inexact || isIgnored || std::ranges::any_of(roles, [this](Role role) { return lacksPairsFor(role); }))
        m_leftToBuiltIn.push_back(id);
}

/// Is it a data range whose size is not known, or a count of data values that Konclude can get wrong? It overlooks that
/// a range has too few values for a minimum.
bool KoncludeDocument::isInexact(const Expr& e) const
{
    if (e.isData())
        return !e.values->isExact();
    return e.isCardinality() && e.count > 1 && m_hasBoundedRange && m_analysis.isData(e.role);
}

bool KoncludeDocument::lacksPairsFor(Role role) const
{
    return std::ranges::any_of(m_partlyAsserted, [&](Role partial) { return m_analysis.areRelated(role, partial); });
}

bool KoncludeDocument::decides(ExprId query) const
{
    bool exact = true;
    m_ontology.expressions.walk(query, [&](ExprId part) {
        const Expr& e = m_ontology.expressions[part];
        exact = exact && !m_writer.hasStandIn(part) && !isInexact(e) && (!e.isRestriction() || !lacksPairsFor(e.role));
    });
    return exact;
}

std::string KoncludeDocument::spell(const Axiom& axiom)
{
    std::vector<std::string> parts;
    parts.reserve(axiom.classes.size() + axiom.terms.size());
    for (const ExprId id : axiom.classes)
        parts.push_back(m_writer.expression(id));
    for (const TermId term : axiom.terms)
        parts.push_back(m_writer.individual(term));
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return construct("SubClassOf", parts);
    case AxiomKind::EquivalentClasses: return construct("EquivalentClasses", parts);
    case AxiomKind::ClassAssertion: return construct("ClassAssertion", parts);
    case AxiomKind::SameIndividual: return construct("SameIndividual", parts);
    case AxiomKind::DifferentIndividuals: return construct("DifferentIndividuals", parts);
    case AxiomKind::DisjointClasses: return construct("DisjointClasses", parts);
    case AxiomKind::DisjointUnion:
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    // The remaining kind is a disjoint union. It is written as two axioms, as its class need not be a named one here.
    const std::string whole = parts.front();
    parts.erase(parts.begin());
    if (parts.size() < 2)
        return construct("EquivalentClasses", {whole, parts.empty() ? "owl:Nothing" : parts.front()});
    return construct("EquivalentClasses", {whole, construct("ObjectUnionOf", parts)}) +
           construct("DisjointClasses", parts);
}

std::string KoncludeDocument::spellForRoles(const Axiom& axiom)
{
    const Role first = axiom.roles.front();
    const bool data = m_analysis.isData(first);
    const std::string kind = m_writer.kindOf(first);
    std::vector<std::string> parts;
    parts.reserve(axiom.roles.size());
    for (const Role role : axiom.roles)
        parts.push_back(role.property() == OWL::topObjectProperty ? "" : m_writer.role(role));
    const bool simple = std::ranges::all_of(axiom.roles, [this](Role role) { return m_analysis.isSimple(role); });
    const auto provided = [&](bool allowed, std::string_view name) { return allowed ? construct(name, parts) : ""; };
    switch (axiom.kind) {
    case AxiomKind::SubPropertyOf: return construct("Sub" + kind + "PropertyOf", parts);
    case AxiomKind::EquivalentProperties: return construct("Equivalent" + kind + "Properties", parts);
    case AxiomKind::DisjointProperties: return provided(simple, "Disjoint" + kind + "Properties");
    case AxiomKind::Functional: return provided(simple, "Functional" + kind + "Property");
    case AxiomKind::InverseFunctional: return provided(simple && !data, "InverseFunctionalObjectProperty");
    case AxiomKind::Asymmetric:
        // Konclude does not infer that an asymmetric property is irreflexive.
        return provided(simple && !data, "AsymmetricObjectProperty") +
               provided(simple && !data, "IrreflexiveObjectProperty");
    case AxiomKind::Irreflexive: return provided(simple && !data, "IrreflexiveObjectProperty");
    case AxiomKind::InverseProperties: return provided(!data, "InverseObjectProperties");
    case AxiomKind::Transitive: return provided(!data, "TransitiveObjectProperty");
    case AxiomKind::Symmetric: return provided(!data, "SymmetricObjectProperty");
    case AxiomKind::Reflexive: return provided(!data, "ReflexiveObjectProperty");
    case AxiomKind::PropertyChain:
        parts = {construct("ObjectPropertyChain", {parts.begin(), parts.end() - 1}), parts.back()};
        return provided(!data && m_analysis.isRegular(axiom), "SubObjectPropertyOf");
    case AxiomKind::Domain:
        return construct(kind + "PropertyDomain", {parts[0], m_writer.expression(axiom.classes[0])});
    case AxiomKind::Range:
        parts.push_back(data ? m_writer.dataRange(axiom.classes[0]) : m_writer.expression(axiom.classes[0]));
        return construct(kind + "PropertyRange", parts);
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }

    // The remaining kinds with a role are the positive and negative property assertions.
    parts.push_back(m_writer.individual(axiom.terms[0]));
    parts.push_back(data ? m_writer.literal(axiom.terms[1]) : m_writer.individual(axiom.terms[1]));
    return provided(true, (axiom.kind == AxiomKind::NegativeAssertion ? "Negative" : "") + kind + "PropertyAssertion");
}

void KoncludeDocument::addQuery(ExprId query)
{
    const ExprPool& pool = m_ontology.expressions;
    if (const std::string text = m_writer.expression(query); text != m_writer.className(query)) {
        m_defined.insert(query);
        add(construct("EquivalentClasses", {m_writer.className(query), text}));
    }
    pool.walk(query, [&](ExprId part) {
        if (m_writer.hasStandIn(part) && pool[part].isRestriction())
            append(m_leftToBuiltIn, m_analysis.roles().chainsInto(pool[part].role));
    });
}

/// Konclude lists no data values. So for each literal v that an expression names, a class is defined as `p value v` and
/// its instances are asked for. The ids of these classes follow those of the pool.
void KoncludeDocument::addValueProbes()
{
    const ExprPool& pool = m_ontology.expressions;
    std::set<PropertyValue> wanted;
    const auto want = [&](Role role, TermId literal) {
        if (std::ranges::binary_search(m_analysis.properties(), role.property()) && m_analysis.isData(role))
            for (const Role super : m_analysis.roles().supers(role))
                wanted.emplace(super.property(), literal);
    };
    const auto wantMembers = [&](Role role, ExprId range) {
        pool.walk(range, [&](ExprId part) {
            if (pool[part].kind == ExprKind::OneOf)
                for (const TermId member : pool[part].terms)
                    want(role, member);
        });
    };
    for (ExprId id = 0; id < pool.size(); ++id) {
        if (pool[id].kind == ExprKind::Value)
            want(pool[id].role, pool[id].term);
        else if (pool[id].isRestriction() && !pool[id].operands.empty() && pool[pool[id].filler()].isData())
            wantMembers(pool[id].role, pool[id].filler());
    }
    for (const Axiom& axiom : m_ontology.axioms)
        if (axiom.kind == AxiomKind::Range)
            wantMembers(axiom.roles.front(), axiom.classes.front());
    for (const auto& [property, literal] : wanted) {
        const std::string has = construct("DataHasValue", {m_writer.role(Role(property)), m_writer.literal(literal)});
        if (has.empty() || m_writer.individuals().empty())
            continue;
        const Atom atom = pool.size() + size32(m_questions.values);
        m_questions.values.push_back({atom, property, literal});
        m_defined.insert(atom);
        add(construct("EquivalentClasses", {m_writer.className(atom), has}));
    }
}

/// For two disjoint data properties and each literal that an expression can force on either, nothing has it for both.
void KoncludeDocument::addDisjointValues()
{
    for (const Axiom& axiom : m_ontology.axioms) {
        if (axiom.kind != AxiomKind::DisjointProperties || hasNoLogicalEffect(m_ontology, axiom) ||
            !m_analysis.isData(axiom.roles.front()))
            continue;
        std::set<TermId> literals;
        for (const DlQuestions::ValueProbe& probe : m_questions.values)
            if (contains(axiom.roles, Role(probe.property)))
                literals.insert(probe.value);
        for (const TermId literal : literals) {
            std::vector<std::string> havers;
            havers.reserve(axiom.roles.size());
            for (const Role role : axiom.roles)
                havers.push_back(construct("DataHasValue", {m_writer.role(role), m_writer.literal(literal)}));
            add(construct("DisjointClasses", havers));
        }
    }
}

/// Konclude's list of equal individuals can lack those that are merged in every case of a choice. So each individual a
/// that an enumeration names, or that a maximum may count in an axiom that is not Horn, gets a class defined as {a}.
void KoncludeDocument::addEqualityProbes()
{
    const ExprPool& pool = m_ontology.expressions;
    IdSet<TermId> counted;
    std::set<TermId> values;
    const auto note = [&](ExprId id) {
        const Expr& e = pool[id];
        if ((e.kind == ExprKind::Max || e.kind == ExprKind::Exactly) && e.count > 0)
            counted.insert(e.role.property());
        else if (e.kind == ExprKind::OneOf && !e.isData())
            std::ranges::copy_if(e.terms, std::inserter(values, values.end()),
                                 [this](TermId member) { return m_writer.individuals().contains(member); });
    };
    for (const Axiom& axiom : m_ontology.axioms)
        for (const ExprId root : isUsedInFull(m_ontology, axiom) ? std::span<const ExprId>() : axiom.classes)
            pool.walk(root, note);
    for (const TermId property : m_analysis.properties()) {
        const auto isCounted = [&](Role super) { return counted.contains(super.property()); };
        if (std::ranges::none_of(m_analysis.roles().supers(Role(property)), isCounted))
            continue;
        for (const Triple& triple : m_ontology.graph->with(property))
            if (m_writer.individuals().contains(triple.subject) && m_writer.individuals().contains(triple.object))
                values.insert({triple.subject, triple.object});
    }
    for (const TermId value : values) {
        const Atom atom = pool.size() + size32(m_questions.values);
        m_questions.values.push_back({atom, OWL::sameAs, value});
        m_defined.insert(atom);
        add(construct("EquivalentClasses",
                      {m_writer.className(atom), construct("ObjectOneOf", {m_writer.individual(value)})}));
    }
}

void KoncludeDocument::addDeclarations()
{
    for (const TermId property : m_analysis.properties()) {
        const Role role(property);
        if (property == OWL::topObjectProperty || property == OWL::topDataProperty)
            continue;
        m_declarations += declaration(m_writer.kindOf(role) + "Property", m_writer.role(role));
        if (m_analysis.isData(role))
            add(construct("DataPropertyRange", {m_writer.role(role), m_writer.dataRange(ExprPool::anything)}));
        if (property == OWL::bottomObjectProperty || property == OWL::bottomDataProperty)
            add(construct(m_writer.kindOf(role) + "PropertyDomain", {m_writer.role(role), "owl:Nothing"}));
        if (!m_analysis.isData(role))
            m_questions.properties.push_back(property);
    }
    append(m_questions.classes, m_writer.classes());
    append(m_questions.individuals, m_writer.individuals());
    std::ranges::copy_if(m_questions.individuals, std::back_inserter(m_questions.sources),
                         [this](TermId term) { return m_ontology.entities.is(term, Use::Individual); });
    for (const Atom atom : m_questions.classes)
        m_declarations += declaration("Class", m_writer.className(atom));
    for (const TermId individual : m_questions.individuals)
        m_declarations += declaration("NamedIndividual", m_writer.individual(individual));
}

KoncludeDocument::Probes KoncludeDocument::probesFor(const std::set<PropertyValue>& wanted)
{
    Probes probes{.questions = {.classes = m_questions.classes, .individuals = m_questions.individuals}};
    DlQuestions& asked = probes.questions;
    asked.withoutInstances.insert(asked.classes.begin(), asked.classes.end());
    asked.values = m_questions.values;
    for (const auto& [property, value] : wanted) {
        const Atom atom = m_ontology.expressions.size() + size32(asked.values);
        asked.values.push_back({atom, property, value});
        asked.classes.push_back(atom);
        const std::string name = '<' + dlIri(DlName::Class, atom) + '>';
        const std::string has =
            construct("ObjectHasValue", {m_writer.role(Role(property)), m_writer.individual(value)});
        probes.axioms += declaration("Class", name) + construct("EquivalentClasses", {name, has});
    }
    return probes;
}

bool KoncludeDocument::tell(const GivenFacts& facts)
{
    const std::size_t before = m_told.size();
    const auto say = [this](const std::string& axiom) {
        if (!axiom.empty() && m_told.insert(axiom).second)
            add(axiom);
    };
    for (const Pair type : facts.types)
        say(construct("ClassAssertion", {m_writer.className(type.to), m_writer.individual(type.from)}));
    for (const Pair pair : facts.subsumptions)
        say(construct("SubClassOf", {m_writer.className(pair.from), m_writer.className(pair.to)}));
    for (const Pair same : facts.equalities)
        say(construct("SameIndividual", {m_writer.individual(same.from), m_writer.individual(same.to)}));
    for (const Triple& triple : facts.relations)
        say(relation(triple));
    return m_told.size() != before;
}

} // namespace ontogauge::reasoner
