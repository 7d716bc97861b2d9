#include "engine/rdf/graph/term_table.h"

#include "engine/rdf/graph/iri_characters.h"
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

void appendEscaped(std::string& out, std::string_view text, bool inIri)
{
    constexpr std::string_view digits = "0123456789ABCDEF";
    constexpr std::string_view plain = "\"\\\n\r\t\b\f";
    constexpr std::string_view escaped = "\"\\nrtbf";
    static constexpr ByteSet notInLiteral(
        [](unsigned char c) { return c < ' ' || c == 0x7f || c == '"' || c == '\\'; });
    static constexpr ByteSet notInIri(
        [](unsigned char c) { return c == 0x7f || forbiddenInIri.contains(static_cast<char>(c)); });
    const ByteSet& needsEscape = inIri ? notInIri : notInLiteral;
    for (std::size_t run = 0; (run = needsEscape.firstIn(text)) != text.size(); text.remove_prefix(run + 1)) {
        out += text.substr(0, run);
        const auto byte = static_cast<unsigned char>(text[run]);
        if (const std::size_t at = inIri ? std::string_view::npos : plain.find(text[run]); at != std::string_view::npos)
            out += {'\\', escaped[at]};
        else
            out += {'\\', 'u', '0', '0', digits[byte >> 4U], digits[byte & 15U]};
    }
    out += text;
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
      m_languageTags(other.m_languageTags)
{
}

TermId TermTable::taggedLiteral(std::string_view lexical, std::string_view language)
{
    auto found = m_languageTags.find(language);
    if (found == m_languageTags.end()) {
        found = m_languageTags.emplace(language, firstLanguageTag + m_languages.size()).first;
        m_languages.emplace_back(language);
    }
    return intern(keyOf(lexical, found->second));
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

TermId TermTable::findTaggedLiteral(std::string_view lexical, std::string_view language) const
{
    const auto tag = m_languageTags.find(language);
    return tag == m_languageTags.end() ? noTerm : m_slots[slotOf(keyOf(lexical, tag->second))].term;
}

TermId TermTable::datatype(TermId literal) const
{
    return m_tags[literal] < firstLanguageTag ? m_tags[literal] : TermId{RDF::langString};
}

std::string_view TermTable::language(TermId literal) const
{
    if (!isLiteral(literal) || m_tags[literal] < firstLanguageTag)
        return {};
    return m_languages[m_tags[literal] - firstLanguageTag];
}

std::string TermTable::nTriples(TermId term) const
{
    if (isBlank(term))
        return "_:" + std::string(text(term));
    std::string out(1, isIri(term) ? '<' : '"');
    appendEscaped(out, text(term), isIri(term));
    out += isIri(term) ? '>' : '"';
    if (!language(term).empty())
        out.append("@").append(language(term));
    else if (isLiteral(term) && datatype(term) != XSD::string)
        out.append("^^").append(nTriples(datatype(term)));
    return out;
}

bool TermTable::less(TermId a, TermId b) const
{
    if (kind(a) != kind(b))
        return kind(a) < kind(b);
    if (const int order = text(a).compare(text(b)); order != 0 || !isLiteral(a))
        return order < 0;
    return std::pair(text(datatype(a)), language(a)) < std::pair(text(datatype(b)), language(b));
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

TermId TermTable::intern(const Key& key)
{
    Slot& slot = m_slots[slotOf(key)];
    if (slot.term != noTerm)
        return slot.term;
    const TermId term = size();
    m_texts.push_back(store(key.text));
    m_tags.push_back(key.tag);
    slot = {key.hash, term};
    if (m_tags.size() * 4 > m_slots.size() * 3)
        rehash(m_slots.size() * 2);
    return term;
}

const char* TermTable::store(std::string_view text)
{
    constexpr std::size_t smallestBlock = std::size_t{1} << 12U;
    constexpr std::size_t largestBlock = std::size_t{1} << 23U;
    const auto size = static_cast<std::uint32_t>(text.size());
    if (size != text.size())
        throw std::length_error("a term is longer than 4 GiB");
    const std::size_t needed = sizeof size + text.size();
    if (needed > m_room) {
        m_blockSize = std::clamp(m_blockSize * 4, smallestBlock, largestBlock);
        m_room = std::max(m_blockSize, needed);
        m_blocks.push_back(std::make_shared<LargeVector<char>>(m_room));
    }
    char* const start = m_blocks.back()->data() + m_blocks.back()->size() - m_room;
    m_room -= needed;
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
