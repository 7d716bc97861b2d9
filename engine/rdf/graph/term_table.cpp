#include "engine/rdf/graph/term_table.h"

#include "engine/rdf/graph/ntriples_escapes.h"
#include "engine/rdf/graph/vocabulary.h"

#include <algorithm>
#include <array>
#include <stdexcept>
#include <tuple>
#include <utility>

namespace ontogauge::rdf {
namespace {

template <typename Word>
std::uint64_t wordAt(const char* bytes)
{
    Word word = 0;
    std::memcpy(&word, bytes, sizeof word);
    return word;
}

/// Each bit of the result depends on all bits of both words.
std::uint64_t folded(std::uint64_t a, std::uint64_t b)
{
    const __uint128_t product = static_cast<__uint128_t>(a ^ 0x9e3779b97f4a7c15U) * (b ^ 0xb7e151628aed2a6bU);
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
}

/// Copies with some spare capacity, so that adding a few items does not reallocate.
template <typename T>
LargeVector<T> roomyCopy(const LargeVector<T>& items)
{
    constexpr std::size_t spare = 1024;
    LargeVector<T> copy;
    copy.reserve(items.size() + spare);
    copy.resize(items.size());
    std::ranges::copy(items, copy.begin());
    return copy;
}

/// What the table stores for a triple term: an empty text, followed by these numbers.
struct StoredTriple {
    std::uint32_t textSize = 0;
    std::uint32_t depth = 0;
    TermTable::Parts parts{};
};

StoredTriple storedAt(const char* bytes)
{
    StoredTriple stored;
    std::memcpy(&stored, bytes, sizeof stored);
    return stored;
}

std::string_view bytesOfParts(const TermTable::Parts& parts)
{
    return {static_cast<const char*>(static_cast<const void*>(parts.data())), sizeof parts};
}

} // namespace

std::vector<std::string_view> namesIn(std::string_view list)
{
    std::vector<std::string_view> names;
    for (; !list.empty(); list.remove_prefix(list.find(' ') + 1))
        names.push_back(list.substr(0, list.find(' ')));
    return names;
}

std::span<const Vocabulary> vocabularies()
{
    static constexpr std::array all{Vocabulary{"rdf", RDF::space, RDF::names, RDF::end},
                                    Vocabulary{"rdfs", RDFS::space, RDFS::names, RDFS::end},
                                    Vocabulary{"owl", OWL::space, OWL::names, OWL::end},
                                    Vocabulary{"xsd", XSD::space, XSD::names, XSD::end},
                                    Vocabulary{"swrl", SWRL::space, SWRL::names, SWRL::end},
                                    Vocabulary{"sh", SH::space, SH::names, SH::end},
                                    Vocabulary{"skos", SKOS::space, SKOS::names, SKOS::end},
                                    Vocabulary{"cstr", CSTR::space, CSTR::names, CSTR::end},
                                    Vocabulary{"sub", SUB::space, SUB::names, SUB::end}};
    return all;
}

TermTable::TermTable() : m_slots(1024)
{
    for (const Vocabulary& vocabulary : vocabularies()) {
        for (const std::string_view name : namesIn(vocabulary.names))
            iri(std::string(vocabulary.space).append(name));
        if (size() != vocabulary.end)
            throw std::logic_error("a vocabulary's names and enumerators are out of step");
    }
}

TermTable::TermTable(const TermTable& other)
    : m_blocks(other.m_blocks),
      m_texts(roomyCopy(other.m_texts)),
      m_tags(roomyCopy(other.m_tags)),
      m_slots(other.m_slots),
      m_languages(other.m_languages),
      m_languageTags(other.m_languageTags),
      m_hasTripleTerms(other.m_hasTripleTerms)
{
}

TermId TermTable::taggedLiteral(std::string_view lexical, std::string_view tag)
{
    auto found = m_languageTags.find(tag);
    if (found == m_languageTags.end()) {
        found = m_languageTags.emplace(tag, firstLanguageTag + m_languages.size()).first;
        m_languages.emplace_back(tag);
    }
    return intern(keyOf(lexical, found->second));
}

TermId TermTable::tripleTerm(const Parts& parts)
{
    const std::uint32_t hash = keyOf(bytesOfParts(parts), tripleTag).hash;
    Slot& slot = m_slots[slotOf(parts, hash)];
    if (slot.term != noTerm)
        return slot.term;
    const StoredTriple stored{.depth = depth(parts[2]) + 1, .parts = parts};
    char* const start = allocate(sizeof stored);
    std::memcpy(start, &stored, sizeof stored);
    m_hasTripleTerms = true;
    return add(slot, start, tripleTag, hash);
}

TermId TermTable::newBlank(std::string_view label)
{
    const TermId next = size();
    TermId blank = intern(keyOf(label, blankTag));
    for (int suffix = 2; blank != next; ++suffix)
        blank = intern(keyOf(std::string(label) + '_' + std::to_string(suffix), blankTag));
    return blank;
}

void TermTable::truncate(std::uint32_t size)
{
    m_texts.resize(size);
    m_tags.resize(size);
    rehash(m_slots.size());
}

void TermTable::retire(TermId term)
{
    // The term's hash slot stays occupied, but no longer matches any key.
    static constexpr std::array<char, sizeof(std::uint32_t)> empty{};
    m_texts[term] = empty.data();
    m_tags[term] = blankTag;
}

TermId TermTable::findIri(std::string_view text) const
{
    return m_slots[slotOf(iriKey(text))].term;
}

TermId TermTable::findBlank(std::string_view label) const
{
    return m_slots[slotOf(keyOf(label, blankTag))].term;
}

TermId TermTable::findLiteral(std::string_view lexical, TermId datatype) const
{
    return m_slots[slotOf(literalKey(lexical, datatype))].term;
}

TermId TermTable::findTaggedLiteral(std::string_view lexical, std::string_view tag) const
{
    const auto found = m_languageTags.find(tag);
    return found == m_languageTags.end() ? noTerm : m_slots[slotOf(keyOf(lexical, found->second))].term;
}

TermId TermTable::findTripleTerm(const Parts& parts) const
{
    return m_slots[slotOf(parts, keyOf(bytesOfParts(parts), tripleTag).hash)].term;
}

TermId TermTable::datatype(TermId literal) const
{
    if (m_tags[literal] < firstLanguageTag)
        return m_tags[literal];
    return directionIn(tag(literal)).empty() ? RDF::langString : RDF::dirLangString;
}

std::string_view TermTable::tag(TermId literal) const
{
    if (!isLiteral(literal) || m_tags[literal] < firstLanguageTag)
        return {};
    return m_languages[m_tags[literal] - firstLanguageTag];
}

TermTable::Parts TermTable::parts(TermId tripleTerm) const
{
    return storedAt(m_texts[tripleTerm]).parts;
}

std::uint32_t TermTable::depth(TermId term) const
{
    return isTripleTerm(term) ? storedAt(m_texts[term]).depth : 0;
}

std::string TermTable::nTriples(TermId term) const
{
    if (isBlank(term))
        return "_:" + std::string(text(term));
    if (const std::uint32_t levels = depth(term); levels != 0) {
        std::string out;
        for (; isTripleTerm(term); term = parts(term)[2])
            out.append("<<( ")
                .append(nTriples(parts(term)[0]))
                .append(" ")
                .append(nTriples(parts(term)[1]))
                .append(" ");
        out += nTriples(term);
        for (std::uint32_t level = 0; level < levels; ++level)
            out += " )>>";
        return out;
    }
    std::string out(1, isIri(term) ? '<' : '"');
    appendEscaped(out, text(term), isIri(term));
    out += isIri(term) ? '>' : '"';
    if (!tag(term).empty())
        out.append("@").append(tag(term));
    else if (isLiteral(term) && datatype(term) != XSD::string)
        out.append("^^").append(nTriples(datatype(term)));
    return out;
}

bool TermTable::less(TermId a, TermId b) const
{
    if (kind(a) != kind(b))
        return kind(a) < kind(b);
    if (isTripleTerm(a)) {
        if (a == b || depth(a) != depth(b))
            return depth(a) < depth(b);
        const Parts ofA = parts(a);
        const Parts ofB = parts(b);
        const auto [first, second] = std::ranges::mismatch(ofA, ofB);
        return less(*first, *second);
    }
    if (const int order = text(a).compare(text(b)); order != 0 || !isLiteral(a))
        return order < 0;
    return std::pair(text(datatype(a)), tag(a)) < std::pair(text(datatype(b)), tag(b));
}

TermTable::Key TermTable::keyOf(std::string_view text, std::uint32_t tag)
{
    using Wide = std::uint64_t;
    const char* const bytes = text.data();
    const std::size_t size = text.size();
    Wide hash = folded(size, tag);
    if (size >= 8) {
        for (std::size_t at = 0; at + 16 < size; at += 16)
            hash = folded(wordAt<Wide>(bytes + at), wordAt<Wide>(bytes + at + 8) ^ hash);
        hash = folded(wordAt<Wide>(bytes + (size > 16 ? size - 16 : 0)), wordAt<Wide>(bytes + size - 8) ^ hash);
    } else {
        Wide word = 0;
        for (const char byte : text)
            word = word << 8U | static_cast<unsigned char>(byte);
        hash = folded(word, hash);
    }
    return {text, tag, static_cast<std::uint32_t>(folded(hash, size))};
}

std::size_t TermTable::slotOf(const Key& key) const
{
    const std::size_t mask = m_slots.size() - 1;
    for (std::size_t at = key.hash & mask;; at = (at + 1) & mask) {
        const Slot slot = m_slots[at];
        if (slot.term == noTerm ||
            (slot.hash == key.hash && m_tags[slot.term] == key.tag && text(slot.term) == key.text))
            return at;
    }
}

std::size_t TermTable::slotOf(const Parts& parts, std::uint32_t hash) const
{
    const std::size_t mask = m_slots.size() - 1;
    for (std::size_t at = hash & mask;; at = (at + 1) & mask) {
        const Slot slot = m_slots[at];
        if (slot.term == noTerm || (slot.hash == hash && isTripleTerm(slot.term) && this->parts(slot.term) == parts))
            return at;
    }
}

TermId TermTable::intern(const Key& key)
{
    Slot& slot = m_slots[slotOf(key)];
    return slot.term != noTerm ? slot.term : add(slot, store(key.text), key.tag, key.hash);
}

TermId TermTable::add(Slot& slot, const char* stored, std::uint32_t tag, std::uint32_t hash)
{
    const TermId term = size();
    m_texts.push_back(stored);
    m_tags.push_back(tag);
    slot = {hash, term};
    if (m_tags.size() * 4 > m_slots.size() * 3)
        rehash(m_slots.size() * 2);
    return term;
}

char* TermTable::allocate(std::size_t size)
{
    constexpr std::size_t smallestBlock = std::size_t{1} << 12U;
    constexpr std::size_t largestBlock = std::size_t{1} << 23U;
    if (size > m_room) {
        m_blockSize = std::clamp(m_blockSize * 4, smallestBlock, largestBlock);
        m_room = std::max(m_blockSize, size);
        m_blocks.push_back(std::make_shared<LargeVector<char>>(m_room));
    }
    char* const start = m_blocks.back()->data() + m_blocks.back()->size() - m_room;
    m_room -= size;
    return start;
}

const char* TermTable::store(std::string_view text)
{
    const auto size = static_cast<std::uint32_t>(text.size());
    if (size != text.size())
        throw std::length_error("a term is longer than 4 GiB");
    char* const start = allocate(sizeof size + text.size());
    std::memcpy(start, &size, sizeof size);
    text.copy(start + sizeof size, text.size());
    return start;
}

void TermTable::rehash(std::size_t slots)
{
    const LargeVector<Slot> old = std::exchange(m_slots, LargeVector<Slot>(slots));
    const std::size_t mask = slots - 1;
    for (const Slot slot : old) {
        if (slot.term >= size())
            continue;
        std::size_t at = slot.hash & mask;
        while (m_slots[at].term != noTerm)
            at = (at + 1) & mask;
        m_slots[at] = slot;
    }
}

std::string_view localName(std::string_view iri)
{
    if (iri.ends_with('/') || iri.ends_with('#'))
        iri.remove_suffix(1);
    const auto cut = std::find_if(iri.rbegin(), iri.rend(), [](char c) { return c == '#' || c == '/' || c == ':'; });
    return cut == iri.rbegin() ? iri : std::string_view(cut.base(), iri.end());
}

std::string_view builtInIri(TermId term)
{
    static const TermTable vocabulary;
    return vocabulary.text(term);
}

} // namespace ontogauge::rdf
