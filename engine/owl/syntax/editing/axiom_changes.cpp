#include "engine/owl/syntax/editing/axiom_changes.h"

#include "engine/base/text.h"

namespace ontogauge::owl::editing {
namespace {

/// The triples that the `owl:Axiom` and `owl:Annotation` nodes among these annotate.
std::vector<IdTriple> annotatedTriples(std::span<const IdTriple> triples)
{
    std::map<TermId, IdTriple> byNode;
    for (const auto& [node, predicate, object] : triples) {
        if (predicate == OWL::annotatedSource)
            byNode[node].subject = object;
        else if (predicate == OWL::annotatedProperty)
            byNode[node].predicate = object;
        else if (predicate == OWL::annotatedTarget)
            byNode[node].object = object;
    }
    const auto values = std::views::values(byNode);
    return {values.begin(), values.end()};
}

std::string iriOrEmpty(const TermTable& terms, TermId term)
{
    return term != noTerm && terms.isIri(term) ? std::string(terms.text(term)) : std::string();
}

std::string_view mappedIri(const TermTable& terms, const Renames& names, std::string_view iri)
{
    const auto found = names.empty() ? names.end() : names.find(terms.findIri(iri));
    return found == names.end() ? iri : terms.text(found->second);
}

} // namespace

MappedAxiom PartChange::before() const
{
    std::vector<MappedAxiom> pairs;
    pairs.reserve(axioms.size());
    for (const AxiomChange& change : axioms)
        pairs.push_back(change.before);
    return std::move(joinedPairs(std::move(pairs)).front());
}

std::vector<MappedAxiom> PartChange::after() const
{
    std::vector<MappedAxiom> pairs;
    for (const AxiomChange& change : axioms)
        if (change.after)
            pairs.push_back(*change.after);
    return joinedPairs(std::move(pairs));
}

AxiomChanges::AxiomChanges(const WrittenOntology& document, const std::set<Statement>& removed, const Statements& added,
                           const Spelling& spelling)
    : m_document(document), m_spelling(spelling), m_terms(document.terms()), m_ontology(document.ontology())
{
    const auto interned = [this](const Statement& statement) {
        return IdTriple{statement.subject.addTo(m_terms), statement.predicate.addTo(m_terms),
                        statement.object.addTo(m_terms)};
    };
    for (const Statement& statement : removed)
        m_removed.insert(interned(statement));
    for (const Statement& statement : added)
        if (const IdTriple triple = interned(statement);
            m_removed.erase(triple) == 0 && document.stating(triple).empty() && m_addedSet.insert(triple).second)
            m_added.push_back(triple);
    for (const IdTriple& triple : m_added)
        m_addedPredicates.insert(triple.predicate);
    readName();
    compare(touchedParts());
    findLabelChanges();
}

void AxiomChanges::readName()
{
    if (m_ontology != noTerm)
        m_nameBefore = {iriOrEmpty(m_terms, m_ontology),
                        iriOrEmpty(m_terms, m_document.graph().value(m_ontology, OWL::versionIRI))};
    const bool isReplaced = m_removed.contains({m_ontology, RDF::type, OWL::Ontology});
    const auto next = std::ranges::find_if(m_added, [](const IdTriple& triple) {
        return triple.predicate == RDF::type && triple.object == OWL::Ontology;
    });
    if ((isReplaced || m_ontology == noTerm) && next != m_added.end())
        m_ontology = next->subject;
    const std::vector<TermId> versions = valuesOf(m_ontology, OWL::versionIRI);
    m_nameAfter = {iriOrEmpty(m_terms, m_ontology), versions.empty() ? "" : iriOrEmpty(m_terms, versions.front())};
    if ((isReplaced && next == m_added.end()) || versions.size() > 1 ||
        (!versions.empty() && (m_nameAfter.iri.empty() || m_nameAfter.version.empty())))
        throw Inexpressible(
            Text::tr("This file holds exactly one ontology, which can have one version IRI if it has an "
                     "IRI of its own.")
                .str());
}

std::set<PartId> AxiomChanges::touchedParts() const
{
    std::set<PartId> touched;
    const auto touch = [&](std::span<const WrittenOntology::Stated> all) {
        for (const WrittenOntology::Stated& stated : all)
            touched.insert(stated.part);
    };
    for (const IdTriple& triple : m_removed)
        touch(m_document.stating(triple));
    IdSet<TermId> blanks;
    for (const IdTriple& triple : m_added)
        for (const TermId node : {triple.subject, triple.object})
            if (m_terms.isBlank(node) && blanks.insert(node).second)
                touch(m_document.about(node));
    if (m_ontology != m_document.ontology())
        touch(m_document.about(m_document.ontology()));
    // A triple that gains or loses annotations may be written elsewhere too.
    std::vector<IdTriple> all = m_added;
    for (const PartId part : touched)
        append(all, m_document.parts()[part].triples);
    for (const IdTriple& triple : annotatedTriples(all))
        touch(m_document.stating(triple));
    return touched;
}

std::vector<MappedAxiom> AxiomChanges::axiomsIn(std::vector<IdTriple> triples, bool isAfter) const
{
    const TermId ontology = isAfter ? m_ontology : m_document.ontology();
    const auto isVariable = [&](TermId term) {
        const IdTriple typed{term, RDF::type, SWRL::Variable};
        return m_document.stating(typed).empty() ? isAfter && m_addedSet.contains(typed)
                                                 : !isAfter || !m_removed.contains(typed);
    };
    // The ontology's name is compared by itself, and a rule gives each of its variables a type.
    std::erase_if(triples, [&](const IdTriple& triple) {
        const auto [subject, predicate, object] = triple;
        if (predicate == RDF::type)
            return object == SWRL::Variable || (subject == ontology && object == OWL::Ontology);
        return subject == ontology && predicate == OWL::versionIRI;
    });
    return axiomsOfTriples(triples, {m_terms, ontology, isVariable});
}

void AxiomChanges::compare(const std::set<PartId>& touched)
{
    std::vector<MappedAxiom> before;
    std::vector<PartId> partOfAxiom;
    std::vector<IdTriple> left;
    for (const PartId part : touched) {
        const std::span<const IdTriple> triples = m_document.parts()[part].triples;
        std::ranges::move(axiomsIn({triples.begin(), triples.end()}, false), std::back_inserter(before));
        partOfAxiom.resize(before.size(), part);
        std::ranges::copy_if(triples, std::back_inserter(left),
                             [this](const IdTriple& one) { return !m_removed.contains(one); });
    }
    append(left, m_added);
    std::vector<MappedAxiom> after = axiomsIn(std::move(left), true);

    IdMap<TermId, bool> gone;
    const auto isGone = [&](TermId subject) {
        if (!gone.contains(subject))
            gone[subject] = losesAll(subject);
        return gone[subject];
    };
    m_renames =
        findRenames(m_terms, before, after, isGone, [this](TermId one) { return m_document.about(one).empty(); });
    if (m_ontology != m_document.ontology() && m_document.ontology() != noTerm)
        m_renames[m_document.ontology()] = m_ontology;
    for (const auto& [from, to] : m_renames)
        m_formerNames[to] = from;

    Succession succession = findSuccessors(m_terms, before, std::move(after), m_renames, m_document.readsRepeatsOnce());
    for (std::size_t index = 0; index < before.size(); ++index) {
        if (m_parts.empty() || m_parts.back().part != partOfAxiom[index])
            m_parts.push_back({partOfAxiom[index], {}});
        m_parts.back().axioms.push_back({std::move(before[index]), std::move(succession.successors[index])});
    }
    std::erase_if(m_parts,
                  [](const PartChange& part) { return std::ranges::all_of(part.axioms, &AxiomChange::isNone); });
    // Two pairs that share an expression can be written only as one axiom.
    for (MappedAxiom& axiom : succession.added) {
        if (m_newAxioms.empty() || !m_terms.isBlank(axiom.main.subject)) {
            m_newAxioms.push_back(std::move(axiom));
            continue;
        }
        std::vector<MappedAxiom> run = joinedPairs({std::move(m_newAxioms.back()), std::move(axiom)});
        m_newAxioms.pop_back();
        std::ranges::move(run, std::back_inserter(m_newAxioms));
    }
}

void AxiomChanges::findLabelChanges()
{
    for (const PartChange& part : m_parts)
        for (const auto& [before, after] : part.axioms) {
            if (before.main.predicate != RDFS::label || before.subject == noTerm || !m_removed.contains(before.main))
                continue;
            const std::string iri(m_terms.text(before.subject));
            const std::string& label = before.axiom.terms.back().text;
            const std::string& next = after && after->main.predicate == RDFS::label
                                          ? after->axiom.terms.back().text
                                          : labelOf(std::string(renamed(iri)));
            if (next != label)
                m_labelChanges[iri][label] = next;
        }
}

bool AxiomChanges::losesAll(TermId subject) const
{
    return std::ranges::all_of(m_document.about(subject), [this](const WrittenOntology::Stated& stated) {
        return m_removed.contains(stated.triple);
    });
}

bool AxiomChanges::isDeleted(std::string_view iri) const
{
    const TermId term = m_terms.findIri(iri);
    return !m_document.about(term).empty() && losesAll(term) && !m_renames.contains(term);
}

bool AxiomChanges::gainsLabel(TermId term) const
{
    const auto found = m_addedSet.lower_bound({term, RDFS::label, 0});
    return found != m_addedSet.end() && found->subject == term && found->predicate == RDFS::label;
}

std::string_view AxiomChanges::renamed(std::string_view iri) const
{
    return mappedIri(m_terms, m_renames, iri);
}

std::string_view AxiomChanges::formerName(std::string_view iri) const
{
    return mappedIri(m_terms, m_formerNames, iri);
}

std::vector<TermId> AxiomChanges::valuesOf(TermId subject, TermId predicate) const
{
    std::vector<TermId> values;
    for (const auto& [triple, part] : m_document.about(subject))
        if (triple.predicate == predicate && !m_removed.contains(triple) && !contains(values, triple.object))
            values.push_back(triple.object);
    for (auto one = m_addedSet.lower_bound({subject, predicate, 0});
         one != m_addedSet.end() && one->subject == subject && one->predicate == predicate; ++one)
        values.push_back(one->object);
    return values;
}

const AxiomChanges::Facts& AxiomChanges::factsOf(const std::string& iri) const
{
    const auto [entry, isNew] = m_facts.try_emplace(iri);
    Facts& facts = entry->second;
    if (!isNew)
        return facts;
    const TermId term = m_terms.findIri(iri);
    std::vector<TermId> types = valuesOf(term, RDF::type);
    std::vector<Node> labels;
    for (const TermId label : valuesOf(term, RDFS::label))
        labels.push_back(Node::of(m_terms, label));
    for (const Statement& statement : m_spelling.lookUp(iri)) {
        if (statement.predicate.text == builtInIri(RDF::type))
            types.push_back(statement.object.findIn(m_terms));
        else
            labels.push_back(statement.object);
    }
    for (const TermId type : types)
        if (const EntityKind kind = kindDeclaredBy(type); kind != EntityKind::Unknown && !contains(facts.kinds, kind))
            facts.kinds.push_back(kind);
    const auto best = std::ranges::min_element(
        labels, {}, [](const Node& label) { return !label.language.empty() && !label.language.starts_with("en"); });
    if (best != labels.end())
        facts.label = best->text;
    return facts;
}

std::string AxiomChanges::blankLabel(const Node& node) const
{
    if (!isNewBlank(node))
        return node.text;
    // The text may be an excerpt, so the numbers start where those of the rest of the file are unlikely to be.
    if (!m_nextBlank)
        m_nextBlank = std::hash<std::string_view>()(m_document.text()) % 1'000'000'000'000U;
    const auto [entry, isNew] = m_blankLabels.try_emplace(node.text);
    while (isNew && (entry->second.empty() || m_terms.findBlank(entry->second) != noTerm))
        entry->second = "genid" + std::to_string((*m_nextBlank)++);
    return entry->second;
}

void refuseImplied(std::string_view iri)
{
    throw Inexpressible(Text::tr("In this syntax, the statement about <%1> follows from other text that stays, so it "
                                 "cannot be changed by itself.")
                            .with(iri));
}

} // namespace ontogauge::owl::editing
