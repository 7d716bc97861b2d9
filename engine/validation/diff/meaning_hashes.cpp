#include "engine/validation/diff/meaning_hashes.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/stable_hash.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::validation {
namespace {

// Each kind of thing starts from its own hash, so that an IRI and a string with the same text differ.
constexpr std::uint64_t iriSeed = hashOfText("iri");
constexpr std::uint64_t blankSeed = hashOfText("blank");
constexpr std::uint64_t setSeed = hashOfText("set");
constexpr std::uint64_t stringSeed = hashOfText("string");
constexpr std::uint64_t tripleSeed = hashOfText("triple");
constexpr std::uint64_t variableSeed = hashOfText("variable");

/// The predicates whose object is a list in which order and repetition mean nothing.
constexpr auto setPredicates =
    std::to_array<TermId>({OWL::intersectionOf, OWL::unionOf, OWL::oneOf, OWL::members, OWL::distinctMembers,
                           OWL::disjointUnionOf, OWL::hasKey, OWL::withRestrictions, SWRL::body, SWRL::head});

/// `hashes` must be sorted.
std::uint64_t hashOfAll(std::uint64_t seed, std::span<const std::uint64_t> hashes)
{
    for (const std::uint64_t hash : hashes)
        seed = hashOfLink(seed, hash);
    return seed;
}

/// XML parsers and git turn CR LF into LF and back, also inside a string.
std::uint64_t hashOfString(std::string_view text, std::string_view language)
{
    std::string plain;
    if (text.find('\r') != std::string_view::npos) {
        for (std::size_t i = 0; i < text.size(); ++i)
            if (!text.substr(i).starts_with("\r\n"))
                plain += text[i];
        text = plain;
    }
    std::string tag(language);
    for (char& c : tag)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return hashOfLink(stringSeed + hashOfText(tag), hashOfText(text));
}

/// A cardinality is the same whatever its datatype.
std::uint64_t hashOfCount(std::string_view digits)
{
    digits.remove_prefix(std::min(digits.find_first_not_of("+0 \t\r\n"), digits.size()));
    return hashOfText(digits.substr(0, digits.find_last_not_of(" \t\r\n") + 1));
}

/// Whether a part qualifies a cardinality with a class or a range that holds everything.
bool qualifiesNothing(const Triple& part)
{
    return (part.predicate == OWL::onClass && part.object == OWL::Thing) ||
           (part.predicate == OWL::onDataRange && part.object == RDFS::Literal);
}

} // namespace

MeaningHashes::MeaningHashes(const Model& model, const BlankNesting& blanks, const Job& job)
    : m_model(model), m_terms(model.graph().terms()), m_blanks(blanks), m_hashes(m_terms.size())
{
    hashNamedTerms(job);
    // An anonymous individual that two statements share differs from two that look alike.
    const Entities& entities = model.ontology->entities;
    IdMap<TermId, std::uint64_t> sharers;
    for (const Triple& triple : model.graph().triples())
        if (m_terms.isBlank(triple.object) && blanks.usesOf(triple.object) > 1 &&
            entities.is(triple.object, Use::Individual) && !blanks.isReification(triple.subject))
            sharers[triple.object] += hashOfLink(of(triple.predicate), of(triple.subject));
    for (const TermId node : blanks.innermostFirst()) {
        job.poll();
        if (m_terms.isTripleTerm(node)) {
            const auto [subject, predicate, object] = m_terms.parts(node);
            m_hashes[node] = hashOfAll(tripleSeed, std::array{of(subject), of(predicate), of(object)});
            continue;
        }
        const auto shared = sharers.find(node);
        m_hashes[node] = ofParts(blanks.partsOf(node)) + (shared == sharers.end() ? 0 : shared->second);
    }
}

/// Hashes all but the nested blank nodes and triple terms.
void MeaningHashes::hashNamedTerms(const Job& job)
{
    constexpr std::size_t batch = 16'384;
    parallelFor(m_terms.size() / batch + 1, [&](std::size_t piece) {
        job.poll();
        const auto end = static_cast<TermId>(std::min<std::size_t>((piece + 1) * batch, m_terms.size()));
        for (auto term = static_cast<TermId>(piece * batch); term < end; ++term) {
            if (m_terms.isIri(term))
                m_hashes[term] = hashOfLink(iriSeed, hashOfText(m_terms.text(term)));
            else if (m_terms.isLiteral(term))
                m_hashes[term] = ofLiteral(term);
            else if (m_model.ontology->entities.is(term, Use::Ontology))
                m_hashes[term] = blankSeed;
            else if (m_blanks.standsAlone(term))
                m_hashes[term] = hashOfLink(blankSeed, hashOfText(m_model.ids->of(term)));
        }
    });
    // The namespace of a rule's variables is made up by the tool that saves it.
    for (const Triple& triple : m_model.graph().with(RDF::type))
        if (triple.object == SWRL::Variable && m_terms.isIri(triple.subject))
            m_hashes[triple.subject] = hashOfLink(variableSeed, hashOfText(localName(m_terms.text(triple.subject))));
}

std::uint64_t MeaningHashes::ofLiteral(TermId literal) const
{
    const std::string_view text = m_terms.text(literal);
    const TermId datatype = m_terms.datatype(literal);
    if (datatype == XSD::string || !m_terms.tag(literal).empty())
        return hashOfString(text, m_terms.tag(literal));
    if (const std::size_t at = text.rfind('@'); datatype == RDF::PlainLiteral && at != std::string_view::npos)
        return hashOfString(text.substr(0, at), text.substr(at + 1));
    const std::optional<xsd::Value> value = valueOf(m_terms, literal);
    return hashOfLink(hashOfText(m_terms.text(datatype)),
                      value && !value->isOpaque() ? hashOfText(value->key()) : hashOfString(text, {}));
}

std::uint64_t MeaningHashes::ofParts(std::span<const Triple> parts) const
{
    const bool isUnqualified = std::ranges::any_of(parts, qualifiesNothing);
    std::vector<std::uint64_t> hashes;
    const Triple* last = nullptr;
    for (const Triple& part : parts) {
        if (isImpliedType(part) || qualifiesNothing(part))
            continue;
        hashes.push_back(ofPart(part, isUnqualified));
        last = &part;
    }
    // An intersection or a union of one class is that class.
    if (last != nullptr && hashes.size() == 1 &&
        (last->predicate == OWL::intersectionOf || last->predicate == OWL::unionOf))
        if (const auto members = setAt(last->object); members && members->size() == 1)
            return members->front();
    std::ranges::sort(hashes);
    return hashOfAll(blankSeed, hashes);
}

std::uint64_t MeaningHashes::ofPart(const Triple& part, bool isUnqualified) const
{
    if (cardinalityPredicates.contains(part.predicate) && m_terms.isLiteral(part.object)) {
        constexpr std::uint32_t kinds = 3;
        const std::uint32_t index = cardinalityPredicates.indexOf(part.predicate);
        return hashOfLink(of(cardinalityPredicates[isUnqualified ? index % kinds : index]),
                          hashOfCount(m_terms.text(part.object)));
    }
    if (contains(setPredicates, part.predicate))
        if (const auto members = setAt(part.object))
            return hashOfLink(of(part.predicate == OWL::distinctMembers ? OWL::members : part.predicate),
                              hashOfAll(setSeed, *members));
    return hashOfLink(of(part.predicate), of(part.object));
}

std::optional<std::vector<std::uint64_t>> MeaningHashes::setAt(TermId head) const
{
    const std::optional<std::vector<TermId>> members = m_blanks.list(head);
    if (!members)
        return std::nullopt;
    std::vector<std::uint64_t> hashes;
    for (const TermId member : *members)
        hashes.push_back(of(member));
    sortUnique(hashes);
    return hashes;
}

std::uint64_t MeaningHashes::ofSymmetric(TermId predicate, std::uint64_t a, std::uint64_t b) const
{
    return hashOfLink(std::min(a, b), hashOfLink(of(predicate), std::max(a, b)));
}

std::uint64_t MeaningHashes::ofTriple(TermId subject, TermId predicate, TermId object) const
{
    const Triple triple{subject, predicate, object, 0};
    if (editing::isSymmetricLink(predicate))
        return ofSymmetric(predicate, of(subject), of(object));
    // OWL 1 defines a class as in `:A owl:unionOf ( … )`.
    constexpr auto constructors =
        std::to_array<TermId>({OWL::intersectionOf, OWL::unionOf, OWL::complementOf, OWL::oneOf});
    if (contains(constructors, predicate))
        return ofSymmetric(OWL::equivalentClass, of(subject), ofParts({&triple, 1}));
    const bool deprecates = predicate == RDF::type
                                ? object == OWL::DeprecatedClass || object == OWL::DeprecatedProperty
                                : predicate == OWL::deprecated && m_terms.isLiteral(object) &&
                                      m_terms.datatype(object) == XSD::boolean &&
                                      (m_terms.text(object) == "true" || m_terms.text(object) == "1");
    return hashOfLink(of(subject), deprecates ? of(OWL::deprecated) : ofPart(triple, false));
}

std::uint64_t MeaningHashes::ofRoot(TermId node) const
{
    if (m_blanks.isReification(node))
        return ofTriple(m_blanks.value(node, OWL::annotatedSource), m_blanks.value(node, OWL::annotatedProperty),
                        m_blanks.value(node, OWL::annotatedTarget));
    const TermId main = m_blanks.mainPredicateOf(node);
    if (main == noTerm)
        return of(node);
    // With two members, these say what one triple does.
    constexpr auto pairwise =
        std::to_array<std::pair<TermId, TermId>>({{OWL::AllDisjointClasses, OWL::disjointWith},
                                                  {OWL::AllDisjointProperties, OWL::propertyDisjointWith},
                                                  {OWL::AllDifferent, OWL::differentFrom}});
    for (const auto& [type, predicate] : pairwise)
        if (m_model.graph().has(node, RDF::type, type))
            if (const auto members = setAt(m_blanks.value(node, main)); members && members->size() == 2)
                return ofSymmetric(predicate, members->front(), members->back());
    const std::vector<Triple> annotations = m_blanks.annotationsOf(node);
    std::vector<Triple> parts;
    std::ranges::copy_if(m_blanks.partsOf(node), std::back_inserter(parts), [&](const Triple& part) {
        return !std::ranges::binary_search(annotations, part.predicate, {}, &Triple::predicate);
    });
    return ofParts(parts);
}

std::uint64_t MeaningHashes::ofAnnotations(TermId node) const
{
    std::vector<std::uint64_t> hashes;
    for (const Triple& annotation : m_blanks.annotationsOf(node))
        hashes.push_back(ofPart(annotation, false));
    sortUnique(hashes);
    return hashOfAll(0, hashes);
}

} // namespace ontogauge::validation
