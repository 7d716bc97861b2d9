#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::authoring {

/// A file's text as the reader has read it.
struct SpannedGraph {
    Graph graph;
    std::vector<SpannedTriple> spans;
};

/// Tells which blocks of a large document an edit needs, so that only those are parsed. It may name more blocks than
/// are needed, but never fewer. A copy shares most of its data.
class BlockIndex {
public:
    using Blocks = std::vector<std::uint32_t>;
    /// How a block is related to a term.
    enum class Key : std::uint8_t {
        Subject,    ///< It has a statement about the term, or an `owl:Axiom` that annotates one.
        Object,     ///< The term is an object in it.
        Axiom,      ///< It has an axiom that names the term and has no named subject, or is symmetric.
        Example,    ///< It is the first in which the term is a predicate.
        BlankLabel, ///< It has a blank node with this label. The empty label stands for any.
    };

    BlockIndex(std::vector<TextBlock> blocks, std::size_t size, const SpannedGraph& parsed);

    [[nodiscard]] Blocks find(Key key, std::string_view term) const;
    /// The blocks of the terms that come just before and after a new term in the order of IRIs, among those of its
    /// type.
    [[nodiscard]] Blocks findAround(std::string_view iri, TermId type) const;
    /// Adds the blocks before and after these, and the first and last few of the document, as samples of its layout.
    [[nodiscard]] Blocks withNeighbours(Blocks blocks) const;
    /// Adds the context blocks and the blocks that share a blank node with one of these, and sorts them.
    [[nodiscard]] Blocks completed(Blocks blocks) const;

    [[nodiscard]] TextSpan spanOf(std::uint32_t block) const;
    [[nodiscard]] std::string excerpt(std::string_view text, const Blocks& blocks) const;
    /// Moves a patch of an excerpt to the whole text. Returns nothing if a splice runs across blocks that are apart.
    [[nodiscard]] std::optional<Patch> inWholeText(Patch patch, const Blocks& blocks) const;
    /// The index after a patch from `inWholeText`. `parsed` and `cut` are the statements and blocks of the new excerpt.
    [[nodiscard]] BlockIndex after(const Patch& patch, const Blocks& blocks, const SpannedGraph& parsed,
                                   std::span<const TextBlock> cut) const;

private:
    struct Entry {
        std::uint64_t key;
        std::uint32_t block;

        auto operator<=>(const Entry&) const = default;
    };
    struct Declaration {
        TermId type;
        std::string iri;

        auto operator<=>(const Declaration&) const = default;
    };
    /// Sorted.
    struct Entries {
        void sort();

        std::vector<Entry> entries;
        std::vector<Declaration> declarations;
    };

    /// `begins` has the offset in the parsed text of each of `blocks`.
    static void gather(const SpannedGraph& parsed, std::span<const std::size_t> begins, const Blocks& blocks,
                       Entries& found);
    static void link(std::uint32_t a, std::uint32_t b, Entries& found);
    [[nodiscard]] Blocks find(std::uint64_t key) const;

    std::vector<TextBlock> m_blocks;
    std::size_t m_size;
    std::shared_ptr<const Entries> m_read; ///< From the text as it was first parsed.
    Entries m_edited;                      ///< From the excerpts that were read back since.
};

} // namespace ontogauge::authoring
