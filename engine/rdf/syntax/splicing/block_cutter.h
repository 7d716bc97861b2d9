#pragma once

#include "engine/rdf/syntax/editable_text.h"

namespace ontogauge::rdf {

/// Gathers the blocks of a text as a scanner finds its top-level parts. Blocks are whole lines. The first and the last
/// are context, and so are those with the heading of a section, as new parts are placed by them. A part about a blank
/// node, such as an `owl:Axiom`, stays in the block of the part before it, so that nothing is inserted between them.
class BlockCutter {
public:
    /// The text since the last part ended has a line end at which it may be cut. `offset` is just after that.
    void lineEnded(std::size_t offset) { m_cut = m_cut == 0 ? offset : m_cut; }
    void commentFound(std::string_view comment);
    void partBegins(bool isBlank);
    /// Marks the block that has the current part.
    void markContext() { m_blocks.back().isContext = true; }
    [[nodiscard]] std::vector<TextBlock> finish() &&
    {
        markContext();
        return std::move(m_blocks);
    }

private:
    std::vector<TextBlock> m_blocks{{0, true}};
    std::size_t m_cut = 0;
    bool m_hasHeading = false;
    std::size_t m_rules = 0;
};

} // namespace ontogauge::rdf
