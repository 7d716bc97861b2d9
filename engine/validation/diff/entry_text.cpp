#include "engine/validation/diff/entry_text.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/stable_hash.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::validation {
namespace {

constexpr std::size_t deepestShown = 32;
constexpr std::size_t mostNodesShown = 2000;

constexpr auto manchesterVerbs =
    std::to_array<std::pair<TermId, std::string_view>>({{RDF::type, "Type"},
                                                        {RDFS::subClassOf, "SubClassOf"},
                                                        {OWL::equivalentClass, "EquivalentTo"},
                                                        {OWL::disjointWith, "DisjointWith"},
                                                        {RDFS::subPropertyOf, "SubPropertyOf"},
                                                        {RDFS::domain, "Domain"},
                                                        {RDFS::range, "Range"},
                                                        {OWL::imports, "Import"}});

/// Puts the owner first in an axiom whose two sides may be swapped.
void leadWith(Axiom& axiom, TermId owner, const ExprPool& pool)
{
    const bool isSymmetric = axiom.kind == AxiomKind::EquivalentClasses || axiom.kind == AxiomKind::DisjointClasses;
    if (isSymmetric && axiom.classes.size() == 2 && pool[axiom.classes[1]].isNamedClass() &&
        pool[axiom.classes[1]].term == owner)
        std::swap(axiom.classes[0], axiom.classes[1]);
}

} // namespace

EntryText::EntryText(const AxiomSet& axioms, ManchesterRenderer::Renaming renaming)
    : m_model(axioms.model()),
      m_graph(m_model.graph()),
      m_terms(m_graph.terms()),
      m_blanks(axioms.blanks()),
      m_hashes(axioms.hashes()),
      m_renderer(m_model.expressions(), *m_model.names, std::move(renaming)),
      m_axioms(m_graph.triples().size(), noTerm)
{
    for (AxiomId id = size32(m_model.ontology->axioms); id-- > 0;)
        if (const TripleId source = m_model.ontology->axioms[id].source; source != noTriple)
            m_axioms[source] = id;
}

const Axiom* EntryText::axiomOf(const AxiomSet::Entry& entry) const
{
    const AxiomId id = m_axioms[entry.statement];
    return id == noTerm ? nullptr : &m_model.ontology->axioms[id];
}

std::vector<TermId> EntryText::irisIn(TermId term) const
{
    std::vector<TermId> found;
    IdSet<TermId> seen;
    for (std::vector<TermId> open{term}; !open.empty();) {
        const TermId next = open.back();
        open.pop_back();
        if (!seen.insert(next).second)
            continue;
        const Entities& entities = m_model.ontology->entities;
        if (m_terms.isIri(next) && !entities.is(next, Use::BuiltIn) && !m_graph.has(next, RDF::type, SWRL::Variable))
            found.push_back(next);
        if (m_terms.isTripleTerm(next))
            append(open, m_terms.parts(next) | std::views::reverse);
        for (const Triple& part : m_blanks.partsOf(next) | std::views::reverse)
            open.push_back(part.object);
    }
    return found;
}

TermId EntryText::ownerOf(const AxiomSet::Entry& entry) const
{
    const Triple& main = mainOf(entry);
    const Entities& entities = m_model.ontology->entities;
    if (m_terms.isIri(main.subject) || entities.is(main.subject, Use::Ontology))
        return main.subject;
    if (!entities.is(main.subject, Use::Structure) && m_blanks.value(main.subject, RDF::reifies) == noTerm)
        return noTerm;
    // A general class axiom goes under the class that it leads to, and a rule under what it concludes.
    for (const TermId start : {m_blanks.value(main.subject, RDF::reifies), main.object, main.subject}) {
        const std::vector<TermId> named = start == noTerm ? std::vector<TermId>() : irisIn(start);
        const auto firstClass = std::ranges::find_if(named, [&](TermId term) { return entities.is(term, Use::Class); });
        if (!named.empty())
            return firstClass != named.end() && !m_terms.isTripleTerm(start) ? *firstClass : named.front();
    }
    return noTerm;
}

std::string EntryText::name(TermId term, Spelling spelling) const
{
    if (spelling == Spelling::Iris)
        return oneLine(m_terms.nTriples(term));
    if (m_model.ontology->entities.is(term, Use::Ontology))
        return m_terms.isIri(term) ? oneLine(m_terms.nTriples(term)) : "Ontology";
    // The last part of an IRI that the files say nothing about, such as that of a web page, would not identify it.
    std::string text = m_renderer.name(term);
    const Entities& entities = m_model.ontology->entities;
    const bool isKnown = m_graph.subjectPlace(term) != 0 || entities.is(term, Use::Class) ||
                         entities.is(term, Use::Property) || entities.is(term, Use::BuiltIn);
    const bool isBare = m_terms.isIri(term) && text.find(':') == std::string::npos &&
                        std::ranges::none_of(m_graph.prefixes(), [&](const Prefix& prefix) {
                            return prefix.name.empty() && prefix.space + text == m_terms.text(term);
                        });
    return isKnown || !isBare ? text : oneLine(m_terms.nTriples(term));
}

std::string EntryText::verb(TermId predicate, Spelling spelling) const
{
    const auto found = std::ranges::find(manchesterVerbs, predicate, &std::pair<TermId, std::string_view>::first);
    return found != manchesterVerbs.end() && spelling == Spelling::Labels ? std::string(found->second)
                                                                          : name(predicate, spelling);
}

/// For the expressions that the reasoner does not see, such as those of a constraint.
std::optional<std::string> EntryText::asExpression(TermId node) const
{
    const auto isConstructor = [](const Triple& part) { return expressionPredicates.contains(part.predicate); };
    if (std::ranges::none_of(m_blanks.partsOf(node), isConstructor))
        return std::nullopt;
    std::vector<editing::IdTriple> triples{{OWL::Thing, RDFS::subClassOf, node}};
    for (std::size_t i = 0; i < triples.size(); ++i) {
        if (triples.size() > mostNodesShown)
            return std::nullopt;
        for (const Triple& part : m_blanks.partsOf(triples[i].object))
            triples.push_back({part.subject, part.predicate, part.object});
    }
    try {
        const auto mapped = editing::axiomsOfTriples(triples, {m_terms, noTerm, [](TermId) { return false; }});
        return mapped.size() == 1 ? std::optional(m_renderer.expression(mapped.front().axiom.classes.back()))
                                  : std::nullopt;
    } catch (const Inexpressible&) {
        return std::nullopt;
    }
}

std::string EntryText::value(TermId term, Spelling spelling) const
{
    std::size_t room = mostNodesShown;
    return value(term, spelling, 0, room);
}

std::string EntryText::value(TermId term, Spelling spelling, std::size_t depth, std::size_t& room) const
{
    // The hash of a node on a cycle, or of one that is shared, covers more than is written out here.
    if (spelling == Spelling::Iris && m_terms.isBlank(term) &&
        (m_blanks.standsAlone(term) ||
         (m_blanks.usesOf(term) > 1 && m_model.ontology->entities.is(term, Use::Individual))))
        return "_:" + hexDigits(m_hashes.of(term));
    if (!m_terms.isBlank(term) || m_blanks.standsAlone(term))
        return name(term, spelling);
    if (depth > deepestShown || room == 0)
        return "…";
    --room;
    if (std::optional<std::string> text = spelling == Spelling::Labels ? asExpression(term) : std::nullopt)
        return depth == 0 ? *text : '(' + *text + ')';
    const auto inner = [&](TermId nested) { return value(nested, spelling, depth + 1, room); };
    if (const std::optional<std::vector<TermId>> members = m_blanks.list(term))
        return "( " + joined(*members, " ", inner) + " )";
    std::vector<std::string> parts;
    for (const Triple& part : m_blanks.partsOf(term))
        if (!isImpliedType(part))
            parts.push_back(verb(part.predicate, spelling) + ' ' + inner(part.object));
    std::ranges::sort(parts);
    return parts.empty() ? "[ ]" : "[ " + join(parts, "; ") + " ]";
}

EntryText::Texts EntryText::ofAxiom(Axiom axiom, TermId owner) const
{
    leadWith(axiom, owner, m_model.expressions());
    const std::string whole = m_renderer.axiom(axiom);
    if (owner == noTerm)
        return {whole, whole};
    const std::string subject = m_renderer.name(owner);
    const std::string chainEnd = " SubPropertyOf " + subject;
    if (axiom.kind == AxiomKind::PropertyChain && whole.ends_with(chainEnd))
        return {"SubPropertyChain " + whole.substr(0, whole.size() - chainEnd.size()), whole};
    // A characteristic is written as `Transitive: p`.
    if (propertyCharacteristics.contains(m_graph.triples()[axiom.source].object) && whole.ends_with(": " + subject))
        return {whole.substr(0, whole.find(':')), whole};
    const Triple& main = m_graph.triples()[axiom.source];
    const bool isAboutOwner = axiom.classes.empty() || !axiom.roles.empty() || !axiom.terms.empty()
                                  ? main.subject == owner
                                  : m_model.expressions()[axiom.classes.front()].term == owner;
    return {isAboutOwner && whole.starts_with(subject + ' ') ? whole.substr(subject.size() + 1) : whole, whole};
}

EntryText::Texts EntryText::ofStatement(const Triple& triple) const
{
    if (m_blanks.isPart(triple)) {
        const std::string whole = value(triple.subject);
        return {whole, whole};
    }
    const std::string subject = value(triple.subject);
    if (const EntityKind kind = editing::kindDeclaredBy(triple.object);
        triple.predicate == RDF::type && kind != EntityKind::Unknown && m_terms.isIri(triple.subject)) {
        const std::string whole = m_renderer.declaration(triple.subject, kind);
        return {whole, whole};
    }
    if (triple.predicate == RDF::type && triple.object == OWL::Ontology)
        return {"Ontology: " + subject, "Ontology: " + subject};
    const bool namesOntology = triple.predicate == OWL::imports || triple.predicate == OWL::versionIRI;
    const std::string rest = verb(triple.predicate, Spelling::Labels) + ' ' +
                             value(triple.object, namesOntology ? Spelling::Iris : Spelling::Labels);
    const std::string whole = subject + ' ' + rest;
    return {m_terms.isIri(triple.subject) || m_model.ontology->entities.is(triple.subject, Use::Ontology) ? rest
                                                                                                          : whole,
            whole};
}

EntryText::Texts EntryText::of(const AxiomSet::Entry& entry) const
{
    const Triple& main = mainOf(entry);
    const Axiom* const axiom = axiomOf(entry);
    // The axiom would show an anonymous individual by its label alone, and a named restriction only by its first
    // triple.
    const bool fits = axiom != nullptr && main.predicate != OWL::onProperty &&
                      std::ranges::none_of(axiom->terms, [&](TermId term) { return m_terms.isBlank(term); });
    Texts texts;
    if (fits)
        texts = ofAxiom(*axiom, ownerOf(entry));
    else if (main.predicate == OWL::annotatedSource && m_blanks.isReification(main.subject))
        texts = ofStatement({main.object, m_blanks.value(main.subject, OWL::annotatedProperty),
                             m_blanks.value(main.subject, OWL::annotatedTarget), main.place});
    else
        texts = ofStatement(main);
    if (entry.annotated == noTerm ||
        (!fits && entry.annotated == main.subject && !m_blanks.isReification(main.subject)))
        return texts;
    std::vector<std::string> annotations;
    for (const Triple& annotation : m_blanks.annotationsOf(entry.annotated))
        annotations.push_back(verb(annotation.predicate, Spelling::Labels) + ' ' + value(annotation.object));
    std::ranges::sort(annotations);
    const std::string suffix = " [" + join(annotations, ", ") + ']';
    return {texts.inFrame + suffix, texts.whole + suffix};
}

std::string EntryText::exactly(const AxiomSet::Entry& entry) const
{
    const Triple& main = mainOf(entry);
    const std::string annotations = entry.annotated == noTerm ? "" : ' ' + value(entry.annotated, Spelling::Iris);
    if (m_blanks.isPart(main))
        return value(main.subject, Spelling::Iris);
    return (m_terms.isIri(main.subject) ? "" : value(main.subject, Spelling::Iris) + ' ') +
           name(main.predicate, Spelling::Iris) + ' ' + value(main.object, Spelling::Iris) + annotations;
}

} // namespace ontogauge::validation
