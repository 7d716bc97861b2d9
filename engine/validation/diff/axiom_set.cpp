#include "engine/validation/diff/axiom_set.h"

#include "engine/rdf/graph/stable_hash.h"

#include <charconv>

namespace ontogauge::validation {

std::string AxiomSet::Entry::key() const
{
    return hexDigits(hash);
}

AxiomSet::AxiomSet(std::shared_ptr<const Model> model, const Job& job)
    : m_model(std::move(model)), m_blanks(*m_model->ontology), m_hashes(*m_model, m_blanks, job)
{
    const Graph& graph = m_model->graph();
    for (const Triple& triple : graph.triples())
        if (!m_blanks.isPart(triple) && isCompared(triple))
            m_entries.push_back(
                {m_hashes.ofTriple(triple.subject, triple.predicate, triple.object), 0, graph.idOf(triple), noTerm});
    job.poll();
    for (const TermId node : m_blanks.innermostFirst())
        if (m_blanks.usesOf(node) == 0)
            addRoot(node);
    job.poll();
    std::ranges::sort(m_entries, [&](const Entry& a, const Entry& b) {
        if (a.hash != b.hash)
            return a.hash < b.hash;
        return std::tuple(a.annotations, graph.triples()[a.statement].place, a.statement) <
               std::tuple(b.annotations, graph.triples()[b.statement].place, b.statement);
    });
    mergeRepeats();
}

bool AxiomSet::isCompared(const Triple& triple) const
{
    // Some syntaxes must have a header and declare the variables of rules, where others need not.
    if (triple.predicate == RDF::type && (triple.object == SWRL::Variable ||
                                          (m_model->graph().terms().isBlank(triple.subject) && isImpliedType(triple))))
        return false;
    const std::size_t file = m_model->graph().fileOf(triple.place);
    return !m_model->layout.isPattern(file) && !m_model->layout.isQuery(file) &&
           !m_model->graph().files()[file].isStore;
}

/// Adds the entry of a blank node that nothing uses.
void AxiomSet::addRoot(TermId node)
{
    const Graph& graph = m_model->graph();
    const bool reifies = m_blanks.isReification(node);
    const TermId mainPredicate = reifies ? TermId{OWL::annotatedSource} : m_blanks.mainPredicateOf(node);
    const Triple* main = nullptr;
    for (const Triple& part : m_blanks.partsOf(node))
        if (mainPredicate != noTerm ? part.predicate == mainPredicate
                                    : !isImpliedType(part) && (main == nullptr || part.place < main->place))
            main = &part;
    if (main == nullptr || !isCompared(*main))
        return;
    // Some writers give an axiom's annotations a copy of its expression, which nothing else uses.
    if (mainPredicate == noTerm && m_model->ontology->entities.is(node, Use::Structure) && m_blanks.isAnnotated(node))
        return;
    const std::uint64_t annotations = m_hashes.ofAnnotations(node);
    m_entries.push_back({m_hashes.ofRoot(node), annotations, graph.find(node, main->predicate, main->object),
                         annotations == 0 ? noTerm : node});
}

bool AxiomSet::countsEachTime(const Entry& entry) const
{
    const Triple& triple = m_model->graph().triples()[entry.statement];
    const auto isAnonymous = [&](TermId term) {
        return m_model->graph().terms().isBlank(term) && m_model->ontology->entities.is(term, Use::Individual);
    };
    return entry.annotations == 0 && (isAnonymous(triple.subject) || isAnonymous(triple.object));
}

/// RDF writes an annotated axiom as its plain triple and a reification, which become one entry here.
void AxiomSet::mergeRepeats()
{
    const std::span<const Triple> triples = m_model->graph().triples();
    const auto isReification = [&](const Entry& entry) {
        return triples[entry.statement].predicate == OWL::annotatedSource;
    };
    std::vector<Entry> merged;
    merged.reserve(m_entries.size());
    for (auto first = m_entries.begin(); first != m_entries.end();) {
        const auto end = std::find_if(first, m_entries.end(), [&](const Entry& e) { return e.hash != first->hash; });
        const auto plain = std::find_if_not(first, end, isReification);
        const bool isAnnotated = std::prev(end)->annotations != 0;
        for (auto entry = first; entry != end; ++entry) {
            const bool isRepeat = entry != first && std::prev(entry)->annotations == entry->annotations &&
                                  (isReification(*entry) || !countsEachTime(*entry));
            if (isRepeat || (isAnnotated && entry->annotations == 0))
                continue;
            merged.push_back(*entry);
            if (isReification(*entry) && plain != end)
                merged.back().statement = plain->statement;
        }
        first = end;
    }
    m_entries = std::move(merged);
}

std::span<const AxiomSet::Entry> AxiomSet::with(std::uint64_t hash) const
{
    const auto found = std::ranges::equal_range(m_entries, hash, {}, &Entry::hash);
    return {found.begin(), found.end()};
}

const AxiomSet::Entry* AxiomSet::find(std::string_view key) const
{
    std::uint64_t hash = 0;
    std::from_chars(key.data(), key.data() + key.size(), hash, 16);
    const std::span<const Entry> found = with(hash);
    return found.empty() || found.front().key() != key ? nullptr : found.data();
}

const AxiomSet::Entry* AxiomSet::withStatement(TripleId statement) const
{
    const Triple& triple = m_model->graph().triples()[statement];
    const bool isPart = m_blanks.isPart(triple);
    if (isPart && m_blanks.usesOf(triple.subject) != 0)
        return nullptr;
    const std::span<const Entry> found = with(
        isPart ? m_hashes.ofRoot(triple.subject) : m_hashes.ofTriple(triple.subject, triple.predicate, triple.object));
    return found.empty() ? nullptr : found.data();
}

} // namespace ontogauge::validation
