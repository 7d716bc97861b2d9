#include "engine/rdf/graph/stable_ids.h"

#include "engine/rdf/graph/stable_hash.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::rdf {
namespace {

using Hashes = std::vector<std::uint64_t>;

/// The longest chain of blank nodes that contributes to a blank node's hash.
constexpr int farthestStep = 32;

/// A triple between two blank nodes, which are numbered from 0. The hash of `other` contributes to that of `holder`.
struct BlankLink {
    std::uint32_t holder;
    std::uint32_t other;
    std::uint64_t predicate;
};

/// Propagates hashes along the links: each round adds to a node's `own` hash the hashes of its linked nodes, mixed with
/// their entries in `lent`. Addition makes the result independent of the order of the links.
Hashes spread(const Hashes& own, std::span<const BlankLink> links, const Hashes& lent)
{
    Hashes hashes = own;
    for (int step = 0; step < farthestStep; ++step) {
        Hashes next = own;
        for (const BlankLink& link : links)
            next[link.holder] += hashOfLink(link.predicate, hashes[link.other] + scrambled(lent[link.other]));
        if (std::exchange(hashes, next) == next)
            break;
    }
    return hashes;
}

/// Replaces the hash of each triple term by one of its parts alone, so that it does not depend on who mentions it.
void hashTripleTerms(const TermTable& terms, IdMap<TermId, std::uint64_t>& hashes)
{
    for (TermId term = 0; terms.hasTripleTerms() && term < terms.size(); ++term) {
        if (!terms.isTripleTerm(term))
            continue;
        std::uint64_t hash = 0;
        for (const TermId part : terms.parts(term))
            hash =
                hashOfLink(hash, StableIds::isHashed(terms, part) ? hashes.at(part) : hashOfText(terms.nTriples(part)));
        hashes[term] = hash;
    }
}

/// A triple term counts as a blank node that is linked to its three parts.
IdMap<TermId, std::uint64_t> hashBlankNodes(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    const auto isHashed = [&](TermId term) { return StableIds::isHashed(terms, term); };
    IdMap<TermId, std::uint64_t> numbers;
    for (TermId term = 0; term < terms.size(); ++term)
        if (isHashed(term))
            numbers.emplace(term, numbers.size());
    const auto numberOf = [&](TermId blank) { return static_cast<std::uint32_t>(numbers.at(blank)); };
    Hashes content(numbers.size());
    Hashes setting(numbers.size());
    std::vector<BlankLink> down;
    std::vector<BlankLink> up;
    const auto link = [&](TermId subject, std::uint64_t name, TermId object) {
        if (isHashed(subject) && isHashed(object)) {
            down.push_back({numberOf(subject), numberOf(object), name});
            up.push_back({down.back().other, down.back().holder, name});
        } else if (isHashed(subject)) {
            content[numberOf(subject)] += hashOfLink(name, hashOfText(terms.nTriples(object)));
        } else if (isHashed(object)) {
            setting[numberOf(object)] += hashOfLink(name, hashOfText(terms.nTriples(subject)));
        }
    };
    IdSet<TermId> linked;
    for (const TermId predicate : graph.predicates()) {
        const std::uint64_t name = hashOfText(terms.text(predicate));
        for (const Triple& triple : graph.with(predicate)) {
            // Ignore owl:NamedIndividual and owl:Thing, which ontology editors add as types when they save.
            if (predicate != RDF::type || (triple.object != OWL::NamedIndividual && triple.object != OWL::Thing))
                link(triple.subject, name, triple.object);
            for (TermId term = triple.object; terms.isTripleTerm(term) && linked.insert(term).second;
                 term = terms.parts(term)[2])
                for (std::size_t position = 0; position < 3; ++position)
                    link(term, scrambled(position + 1), terms.parts(term).at(position));
        }
    }
    const Hashes below = spread(content, down, Hashes(numbers.size()));
    const Hashes above = spread(setting, up, content);
    for (auto entry = numbers.begin(); entry != numbers.end(); ++entry)
        entry.value() = hashOfLink(below[entry->second], above[entry->second]);
    hashTripleTerms(terms, numbers);
    return numbers;
}

} // namespace

std::string StableIds::of(TermId term) const
{
    if (!isHashed(m_graph->terms(), term))
        return m_graph->terms().id(term);
    std::call_once(m_hashed, [this] { m_hashes = hashBlankNodes(*m_graph); });
    return std::string(blankSpace) + hexDigits(m_hashes.at(term));
}

std::string digestOf(std::string_view text)
{
    return hexDigits(hashOfText(text));
}

} // namespace ontogauge::rdf
