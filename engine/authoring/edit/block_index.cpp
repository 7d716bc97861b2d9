#include "engine/authoring/edit/block_index.h"

#include "engine/base/containers.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/syntax/turtle_layout.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

using Key = BlockIndex::Key;

constexpr std::uint64_t keyKinds = 8;

std::uint64_t keyOf(Key key, std::uint64_t hash)
{
    return hash * keyKinds + static_cast<std::uint64_t>(key);
}

std::uint64_t hashOfName(std::string_view name)
{
    constexpr std::size_t host = CSTR::space.find("/kb/");
    if (name.starts_with(CSTR::space.substr(0, host)))
        return std::hash<std::string>{}(withUsualNamespace(std::string(name)));
    return std::hash<std::string_view>{}(name);
}

/// The key of the blocks that must be parsed together with this one.
std::uint64_t linkKey(std::uint32_t block)
{
    return block * keyKinds + keyKinds - 1;
}

/// By TermId: whether a blank node is part of a statement about a named term, or annotates one.
std::vector<bool> findAnchored(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    std::vector<bool> anchored(terms.size());
    std::vector<TermId> open;
    const auto reach = [&](TermId term) {
        if (terms.isBlank(term) && !anchored[term]) {
            anchored[term] = true;
            open.push_back(term);
        }
    };
    std::vector<std::pair<TermId, TermId>> nested;
    for (const Triple& triple : graph.triples()) {
        if (!terms.isBlank(triple.subject))
            reach(triple.object);
        else if (terms.isBlank(triple.object))
            nested.emplace_back(triple.subject, triple.object);
        else if (triple.predicate == OWL::annotatedSource)
            reach(triple.subject);
    }
    std::ranges::sort(nested);
    while (!open.empty()) {
        const TermId node = open.back();
        open.pop_back();
        for (const auto& pair : std::ranges::equal_range(nested, node, {}, &std::pair<TermId, TermId>::first))
            reach(pair.second);
    }
    return anchored;
}

} // namespace

void BlockIndex::Entries::sort()
{
    sortUnique(entries);
    sortUnique(declarations);
}

void BlockIndex::link(std::uint32_t a, std::uint32_t b, Entries& found)
{
    found.entries.push_back({linkKey(a), b});
    found.entries.push_back({linkKey(b), a});
}

void BlockIndex::gather(const SpannedGraph& parsed, std::span<const std::size_t> begins, const Blocks& blocks,
                        Entries& found)
{
    const TermTable& terms = parsed.graph.terms();
    const std::vector<bool> anchored = findAnchored(parsed.graph);
    // By TermId. For a blank node, `lastBlocks` is where it last occurred, and for an IRI where it was last a subject.
    std::vector<std::uint32_t> lastBlocks(terms.size(), noTerm);
    std::vector<std::uint64_t> hashes(terms.size());
    IdSet<TermId> predicates;
    std::uint32_t block = 0;
    const auto note = [&](Key key, TermId term) {
        if (hashes[term] == 0)
            hashes[term] = hashOfName(terms.text(term));
        found.entries.push_back({keyOf(key, hashes[term]), block});
    };
    const auto noteBlank = [&](TermId term) {
        if (!terms.isBlank(term) || lastBlocks[term] == block)
            return;
        if (lastBlocks[term] != noTerm)
            link(lastBlocks[term], block, found);
        lastBlocks[term] = block;
        // The readers make up labels that begin so, and the writers never do.
        if (!terms.text(term).starts_with("anon") && !terms.text(term).starts_with("owl")) {
            note(Key::BlankLabel, term);
            found.entries.push_back({keyOf(Key::BlankLabel, hashOfName("")), block});
        }
    };
    for (const auto& [subject, predicate, object, span] : parsed.spans) {
        block = blocks[static_cast<std::size_t>(std::ranges::upper_bound(begins, span.begin) - begins.begin()) - 1];
        noteBlank(subject);
        TermId inner = object;
        for (; terms.isTripleTerm(inner); inner = terms.parts(inner)[2])
            noteBlank(terms.parts(inner)[0]);
        noteBlank(inner);
        if (predicates.insert(predicate).second)
            note(Key::Example, predicate);
        if (terms.isIri(subject) && std::exchange(lastBlocks[subject], block) != block)
            note(Key::Subject, subject);
        if (terms.isIri(subject) && predicate == RDF::type && vocabularyTerms.contains(object))
            found.declarations.push_back({object, std::string(terms.text(subject))});
        if (!terms.isIri(object) || (vocabularyTerms.contains(object) && predicate != OWL::annotatedSource))
            continue;
        note(predicate == OWL::annotatedSource ? Key::Subject : Key::Object, object);
        if (terms.isBlank(subject) ? !anchored[subject] : editing::isSymmetricLink(predicate))
            note(Key::Axiom, object);
    }
    found.sort();
}

BlockIndex::BlockIndex(std::vector<TextBlock> blocks, std::size_t size, const SpannedGraph& parsed)
    : m_blocks(std::move(blocks)), m_size(size)
{
    std::vector<std::size_t> begins;
    begins.reserve(m_blocks.size());
    for (const TextBlock& block : m_blocks)
        begins.push_back(block.begin);
    Blocks all(m_blocks.size());
    std::iota(all.begin(), all.end(), 0U);
    Entries read;
    gather(parsed, begins, all, read);
    m_read = std::make_shared<const Entries>(std::move(read));
}

BlockIndex::Blocks BlockIndex::find(std::uint64_t key) const
{
    Blocks found;
    for (const Entries* source : {m_read.get(), &m_edited})
        for (const Entry& entry : std::ranges::equal_range(source->entries, key, {}, &Entry::key))
            found.push_back(entry.block);
    return found;
}

BlockIndex::Blocks BlockIndex::find(Key key, std::string_view term) const
{
    return find(keyOf(key, hashOfName(term)));
}

BlockIndex::Blocks BlockIndex::findAround(std::string_view iri, TermId type) const
{
    Blocks found;
    for (const Entries* source : {m_read.get(), &m_edited}) {
        const std::vector<Declaration>& all = source->declarations;
        const auto take = [&](auto next) {
            // Two on each side, since a term that was deleted is still listed.
            for (auto one = next - std::min<std::ptrdiff_t>(2, next - all.begin()); one != all.end() && one - next < 2;
                 ++one)
                append(found, find(Key::Subject, one->iri));
        };
        take(std::ranges::lower_bound(all, Declaration{type, std::string(iri)}));
        // The first and last terms of each type show where the sections are.
        for (auto first = all.begin(); first != all.end();)
            take(first = std::ranges::upper_bound(all, first->type, {}, &Declaration::type));
    }
    return found;
}

BlockIndex::Blocks BlockIndex::withNeighbours(Blocks blocks) const
{
    const std::uint32_t last = size32(m_blocks) - 1;
    for (const std::uint32_t block : Blocks(blocks))
        blocks.insert(blocks.end(), {block == 0 ? 0 : block - 1, std::min(block + 1, last)});
    constexpr std::uint32_t samples = 6;
    for (std::uint32_t i = 0; i < std::min(samples, last); ++i)
        blocks.insert(blocks.end(), {i, last - i});
    return blocks;
}

BlockIndex::Blocks BlockIndex::completed(Blocks blocks) const
{
    for (std::uint32_t block = 0; block < m_blocks.size(); ++block)
        if (m_blocks[block].isContext)
            blocks.push_back(block);
    std::vector<bool> seen(m_blocks.size());
    Blocks found;
    while (!blocks.empty()) {
        const std::uint32_t block = blocks.back();
        blocks.pop_back();
        if (seen[block])
            continue;
        seen[block] = true;
        found.push_back(block);
        append(blocks, find(linkKey(block)));
    }
    std::ranges::sort(found);
    return found;
}

TextSpan BlockIndex::spanOf(std::uint32_t block) const
{
    return {m_blocks[block].begin, block + 1 < m_blocks.size() ? m_blocks[block + 1].begin : m_size};
}

std::string BlockIndex::excerpt(std::string_view text, const Blocks& blocks) const
{
    std::string excerpt;
    for (const std::uint32_t block : blocks) {
        const TextSpan span = spanOf(block);
        excerpt += text.substr(span.begin, span.end - span.begin);
    }
    return excerpt;
}

std::optional<Patch> BlockIndex::inWholeText(Patch patch, const Blocks& blocks) const
{
    std::size_t at = 0;
    std::size_t shift = spanOf(blocks.front()).begin; // From the excerpt to the text, within `blocks[at]`.
    const auto advance = [&] {
        shift += spanOf(blocks[at + 1]).begin - spanOf(blocks[at]).end;
        ++at;
    };
    for (Splice& splice : patch) {
        // An insertion between two blocks joins the first.
        const std::size_t firstByte = splice.span.begin + (splice.span.begin < splice.span.end ? 1 : 0);
        while (at + 1 < blocks.size() && firstByte + shift > spanOf(blocks[at]).end)
            advance();
        const std::size_t shiftAtBegin = shift;
        while (at + 1 < blocks.size() && splice.span.end + shift > spanOf(blocks[at]).end)
            advance();
        if (shift != shiftAtBegin)
            return std::nullopt;
        splice.span = {splice.span.begin + shift, splice.span.end + shift};
    }
    return patch;
}

BlockIndex BlockIndex::after(const Patch& patch, const Blocks& blocks, const SpannedGraph& parsed,
                             std::span<const TextBlock> cut) const
{
    BlockIndex next = *this;
    auto splice = patch.begin();
    std::size_t gained = 0;
    std::size_t lost = 0;
    const auto pass = [&] {
        gained += splice->text.size();
        lost += splice->span.end - splice->span.begin;
        ++splice;
    };
    // Text that is inserted where two blocks meet joins the first of them, if that was in the excerpt.
    std::size_t passed = 0;
    for (std::uint32_t block = 1; block < m_blocks.size(); ++block) {
        const std::size_t begin = m_blocks[block].begin;
        const auto isBefore = [&] {
            return splice->span.begin < begin ||
                   (splice->span.end == begin && std::ranges::binary_search(blocks, block - 1));
        };
        for (; splice != patch.end() && isBefore(); pass())
            passed = splice->span.end;
        if (passed > begin)
            link(block - 1, block, next.m_edited);
        next.m_blocks[block].begin = std::max(begin, passed) + gained - lost;
    }
    while (splice != patch.end())
        pass();
    next.m_size = m_size + gained - lost;

    std::vector<std::size_t> begins{0};
    for (const std::uint32_t block : blocks)
        begins.push_back(begins.back() + next.spanOf(block).end - next.spanOf(block).begin);
    const std::size_t size = begins.back();
    begins.pop_back();
    gather(parsed, begins, blocks, next.m_edited);
    // The edit may have written something that other blocks need, such as a prefix.
    for (std::size_t i = 0; i < cut.size(); ++i) {
        const std::size_t end = i + 1 < cut.size() ? cut[i + 1].begin : size;
        auto begin = std::ranges::upper_bound(begins, cut[i].begin) - 1;
        for (; cut[i].isContext && begin != begins.end() && *begin < end; ++begin)
            next.m_blocks[blocks[static_cast<std::size_t>(begin - begins.begin())]].isContext = true;
    }
    return next;
}

} // namespace ontogauge::authoring
