#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/stable_hash.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/diff/entry_text.h"
#include "engine/validation/diff/stages.h"

namespace ontogauge::validation {
namespace {

using Entry = AxiomSet::Entry;

bool isEquivalence(const Triple& triple)
{
    return triple.predicate == OWL::equivalentClass || triple.predicate == OWL::equivalentProperty ||
           triple.predicate == OWL::sameAs;
}

/// The sets of terms that a version declares equivalent. RDF writes `EquivalentClasses(A B C)` as pairs, and which
/// pairs depends on the order of the members and on the tool.
class EquivalenceSets {
public:
    explicit EquivalenceSets(const Side& side)
    {
        for (const Entry& entry : side.axioms.entries())
            if (isEquivalence(side.graph.triples()[entry.statement]))
                if (const auto [a, b] = rootsOf(side, entry); a != b)
                    m_parents[a] = b;
    }

    /// Whether these sets join the two members of an equivalence of the other side, with the same annotations.
    [[nodiscard]] bool join(const Side& side, const Entry& entry)
    {
        const Triple& triple = side.graph.triples()[entry.statement];
        const auto [a, b] = rootsOf(side, entry);
        return a == b && side.axioms.hashes().of(triple.subject) != side.axioms.hashes().of(triple.object);
    }

private:
    std::pair<std::uint64_t, std::uint64_t> rootsOf(const Side& side, const Entry& entry)
    {
        const Triple& triple = side.graph.triples()[entry.statement];
        const auto rootOf = [&](TermId member) {
            std::uint64_t at = hashOfLink(triple.predicate + entry.annotations, side.axioms.hashes().of(member));
            std::vector<std::uint64_t> passed;
            for (auto parent = m_parents.find(at); parent != m_parents.end(); parent = m_parents.find(at))
                passed.push_back(std::exchange(at, parent->second));
            for (const std::uint64_t below : passed)
                m_parents[below] = at;
            return at;
        };
        return {rootOf(triple.subject), rootOf(triple.object)};
    }

    IdMap<std::uint64_t, std::uint64_t> m_parents;
};

/// The entries that the other side lacks, in the order of the files.
std::vector<const Entry*> entriesOnlyIn(const Side& side)
{
    const auto keyOf = [](const Entry& entry) { return std::pair(entry.hash, entry.annotations); };
    const std::span<const Entry> others = side.other->axioms.entries();
    std::optional<EquivalenceSets> otherSets;
    std::vector<const Entry*> found;
    auto other = others.begin();
    for (const Entry& entry : side.axioms.entries()) {
        while (other != others.end() && keyOf(*other) < keyOf(entry))
            ++other;
        if (other != others.end() && keyOf(*other) == keyOf(entry)) {
            ++other;
            continue;
        }
        const bool isPair = isEquivalence(side.graph.triples()[entry.statement]);
        if (isPair && !otherSets)
            otherSets.emplace(*side.other);
        if (!isPair || !otherSets->join(side, entry))
            found.push_back(&entry);
    }
    std::ranges::stable_sort(found, {}, [&](const Entry* entry) {
        return std::pair(side.graph.triples()[entry->statement].place, entry->statement);
    });
    return found;
}

ChangedAxiom::Kind kindOfChange(const Side& side, const Entry& entry, const Axiom* axiom)
{
    using enum ChangedAxiom::Kind;
    const Triple& main = side.graph.triples()[entry.statement];
    if (axiom != nullptr)
        return axiom->terms.empty() || axiom->kind == AxiomKind::Rule ? Logical : Fact;
    if (declarationIn(main) && side.terms.isIri(main.subject))
        return Declaration;
    if (side.is(main.subject, Use::Ontology))
        return Annotation;
    if (!side.model.ontology->isAssertion(main))
        return Other;
    if (main.predicate == RDF::type)
        return side.is(main.object, Use::BuiltIn) && main.object != OWL::Thing ? Other : Fact;
    if (side.entities.isAnnotation(main.predicate))
        return Annotation;
    return !side.entities.isRelation(main.predicate) ? Other
           : side.is(main.subject, Use::Individual)  ? Fact
                                                     : Annotation;
}

void addConjuncts(std::vector<TermId>& named, const ExprPool& pool, ExprId id)
{
    if (pool[id].kind == ExprKind::Class)
        named.push_back(pool[id].term);
    for (const ExprId operand : pool[id].kind == ExprKind::And ? pool[id].operands : std::span<const ExprId>())
        addConjuncts(named, pool, operand);
}

std::vector<TermId> statedParents(const Side& side, const Triple& main, const Axiom* axiom, TermId owner)
{
    const ExprPool& pool = side.model.expressions();
    std::vector<TermId> parents;
    if (axiom == nullptr) {
        if (main.predicate == RDF::type && main.subject == owner && side.is(main.object, Use::Class))
            parents.push_back(main.object);
    } else if (axiom->kind == AxiomKind::SubPropertyOf) {
        if (axiom->roles[0] == Role(owner) && !axiom->roles[1].isInverse())
            parents.push_back(axiom->roles[1].property());
    } else if (axiom->kind == AxiomKind::ClassAssertion) {
        addConjuncts(parents, pool, axiom->classes[0]);
    } else if (axiom->kind == AxiomKind::SubClassOf || axiom->kind == AxiomKind::EquivalentClasses) {
        const ExprId named = owner == noTerm ? noExpr : pool.findClass(owner);
        if (axiom->classes[0] == named)
            addConjuncts(parents, pool, axiom->classes[1]);
        else if (axiom->classes[1] == named && axiom->kind == AxiomKind::EquivalentClasses)
            addConjuncts(parents, pool, axiom->classes[0]);
    }
    return parents;
}

/// Collects the changes of one side.
class AxiomCollector {
public:
    explicit AxiomCollector(const Side& side, const Job& job) : m_side(side), m_entries(entriesOnlyIn(side)), m_job(job)
    {
        if (!m_entries.empty())
            m_text.emplace(side.axioms, [this](TermId term) { return newerName(term); });
    }

    void addTo(Diffing& diffing, Side& side) const
    {
        std::vector<ChangedAxiom> axioms(m_entries.size());
        std::vector<AxiomOrigin> origins(m_entries.size());
        constexpr std::size_t batch = 256;
        parallelFor(m_entries.size() / batch + 1, [&](std::size_t piece) {
            m_job.poll();
            for (std::size_t i = piece * batch; i < std::min((piece + 1) * batch, m_entries.size()); ++i)
                describe(*m_entries[i], axioms[i], origins[i]);
        });
        IdSet<TermId> otherwiseChanged;
        for (std::size_t i = 0; i < axioms.size(); ++i)
            if (axioms[i].kind != ChangedAxiom::Kind::Declaration)
                otherwiseChanged.insert(origins[i].owner);
        for (std::size_t i = 0; i < axioms.size(); ++i) {
            if (comesWithSyntax(origins[i], otherwiseChanged.contains(origins[i].owner))) {
                diffing.found.impliedDeclarations.push_back(std::move(axioms[i]));
                continue;
            }
            if (side.other->axioms.with(m_entries[i]->hash).empty())
                side.changes.try_emplace(m_entries[i]->hash, size32(diffing.origins));
            diffing.found.axioms.push_back(std::move(axioms[i]));
            diffing.origins.push_back(std::move(origins[i]));
        }
    }

    [[nodiscard]] std::string exactly(const Entry& entry) const { return m_text->exactly(entry); }

    /// The IRIs that an entry and its annotations use, sorted by id.
    [[nodiscard]] std::vector<TermId> irisOf(const Entry& entry) const
    {
        const Triple& main = m_side.graph.triples()[entry.statement];
        std::vector<TermId> iris{main.predicate};
        for (const TermId part : {main.subject, main.object, entry.annotated})
            if (part != noTerm)
                append(iris, m_text->irisIn(part));
        sortUnique(iris);
        return iris;
    }

private:
    /// A removed axiom names a term as the new version does, so that a new label or prefix does not look like another
    /// term.
    [[nodiscard]] std::string newerName(TermId term) const
    {
        const Side& other = *m_side.other;
        const TermId twin = m_side.isNew ? noTerm : m_side.counterpart(term);
        if (twin == noTerm || (other.model.names->label(twin).empty() && !m_side.model.names->label(term).empty()))
            return {};
        return m_otherRenderer.name(twin);
    }

    void describe(const Entry& entry, ChangedAxiom& axiom, AxiomOrigin& origin) const
    {
        const Triple& main = m_side.graph.triples()[entry.statement];
        const TermId owner = m_text->ownerOf(entry);
        const Axiom* const logical = m_text->axiomOf(entry);
        origin = {&m_side, &entry, owner, statedParents(m_side, main, logical, owner), m_text->irisIn(main.object)};
        const Place own = m_side.model.own->placeOf(main);
        auto [inFrame, whole] = m_text->of(entry);
        axiom = {.isAdded = m_side.isNew,
                 .kind = kindOfChange(m_side, entry, logical),
                 .isImported = own == 0 && m_side.graph.fileOf(main.place) < m_side.model.own->files().size(),
                 .text = std::move(inFrame),
                 .whole = std::move(whole),
                 .key = entry.key(),
                 .term = owner == noTerm             ? std::string(TermChange::blankNodes)
                         : m_side.terms.isIri(owner) ? m_side.terms.id(owner)
                                                     : std::string(),
                 .statement = entry.statement,
                 .location = m_side.graph.locate(own != 0 ? own : main.place)};
    }

    const Side& m_side;
    std::vector<const Entry*> m_entries;
    const Job& m_job;
    ManchesterRenderer m_otherRenderer{m_side.other->model.expressions(), *m_side.other->model.names};
    std::optional<EntryText> m_text;
};

/// Tells apart axioms that read the same: by the IRIs that `twin` lacks or, if there is none, by all their triples.
std::string distinctionOf(const AxiomCollector& collector, const AxiomOrigin& origin, const AxiomCollector& others,
                          const AxiomOrigin& twin)
{
    const Side& side = *origin.side;
    const std::vector<TermId> shared = others.irisOf(*twin.entry);
    std::vector<std::string> names;
    for (const TermId iri : collector.irisOf(*origin.entry)) {
        if (std::ranges::binary_search(shared, side.counterpart(iri)))
            continue;
        const std::string name = prefixedName(side.graph, iri);
        const bool isClear =
            std::ranges::none_of(shared, [&](TermId other) { return prefixedName(twin.side->graph, other) == name; });
        names.push_back(isClear ? name : oneLine(side.terms.nTriples(iri)));
    }
    std::ranges::sort(names);
    return " (" + (names.empty() ? collector.exactly(*origin.entry) : join(names, ", ")) + ')';
}

} // namespace

void findChangedAxioms(Diffing& diffing)
{
    const AxiomCollector removed(diffing.before, diffing.job);
    const AxiomCollector added(diffing.after, diffing.job);
    removed.addTo(diffing, diffing.before);
    added.addTo(diffing, diffing.after);

    // A removed and an added axiom read the same if a term gave way to another with its label.
    std::vector<ChangedAxiom>& axioms = diffing.found.axioms;
    const auto readingOf = [](const ChangedAxiom& axiom) {
        return hashOfLink(hashOfText(axiom.term), hashOfText(axiom.text));
    };
    std::array<IdMap<std::uint64_t, std::size_t>, 2> readings;
    for (std::size_t i = 0; i < axioms.size(); ++i)
        readings.at(axioms[i].isAdded ? 1 : 0).try_emplace(readingOf(axioms[i]), i);
    for (std::size_t i = 0; i < axioms.size(); ++i) {
        const bool isAdded = axioms[i].isAdded;
        const auto& others = readings.at(isAdded ? 0 : 1);
        const auto twin = others.find(readingOf(axioms[i]));
        if (twin == others.end())
            continue;
        const std::string distinction = distinctionOf(isAdded ? added : removed, diffing.origins[i],
                                                      isAdded ? removed : added, diffing.origins[twin->second]);
        axioms[i].text += distinction;
        axioms[i].whole += distinction;
    }
}

} // namespace ontogauge::validation
