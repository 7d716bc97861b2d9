#pragma once

#include "engine/owl/syntax/editing/habits.h"
#include "engine/owl/syntax/manchester/scanner.h"

namespace ontogauge::owl::editing {

using manchester::Word;

struct WrittenItem {
    PartId part;
    TextSpan span;
    std::optional<std::size_t> comma; ///< The offset of the one after it.
};

struct WrittenSection {
    Word heading;
    TextSpan head;
    std::vector<WrittenItem> items;
};

/// A frame of Manchester syntax. The header and each import count as frames, and so does an axiom in the functional
/// syntax, whose heading is `None`.
struct WrittenFrame {
    [[nodiscard]] std::size_t end() const
    {
        return sections.empty() ? head.end : sections.back().items.back().span.end;
    }

    Word heading;
    TextSpan head;              ///< All but its sections.
    std::optional<PartId> part; ///< That of the head. A frame about an expression or an anonymous individual has none.
    std::string iri;            ///< That of its entity.
    std::vector<WrittenSection> sections;
};

/// The frames of a valid Manchester document, and its habits.
class FrameLayout {
public:
    /// The white space that the document usually has between things.
    struct Gaps {
        /// One that starts a line at the indentation of an item, if items have lines of their own; or else a space.
        [[nodiscard]] std::string likeFirstItem() const;
        /// The same for the items of the header, and of a frame that is one axiom, which are indented as sections are.
        [[nodiscard]] std::string outsideFrames() const;
        [[nodiscard]] std::string betweenItems(Word section) const
        {
            return items.contains(section) ? items.at(section) : likeFirstItem();
        }

        std::string frames;
        std::string beforeSections; ///< After the head of a frame.
        std::string sections;
        std::string beforeItems;           ///< After a heading.
        std::map<Word, std::string> items; ///< After a comma, by the heading of the section.
        std::string conjuncts;             ///< Before the `and` of an item's own intersection.
    };

    struct Location {
        std::size_t frame;
        std::optional<std::size_t> section; ///< Nothing for the head.
    };

    explicit FrameLayout(const WrittenOntology& document);

    /// The first is the header. Its head is empty, and after the prefixes, if there is no `Ontology:` line.
    [[nodiscard]] const std::vector<WrittenFrame>& frames() const { return m_frames; }
    /// Nothing for a part of a `ValuePartition:`.
    [[nodiscard]] const std::optional<Location>& locate(PartId part) const { return m_locations[part]; }
    [[nodiscard]] const Gaps& gaps() const { return m_gaps; }
    [[nodiscard]] const PrefixHabits& names() const { return m_names; }
    /// Whether a name with the empty prefix is written without its colon.
    [[nodiscard]] bool omitsColon() const { return m_colonBalance < 0; }
    /// What follows a string that has no language.
    [[nodiscard]] const std::string& stringSuffix() const { return m_stringSuffix; }

    /// Splits a valid stretch of a text that has the document's prefixes.
    [[nodiscard]] TokenText tokensOf(std::string_view text, TextSpan span) const;

private:
    void findFrames();
    void learnGaps();
    void learnFromTokens();

    const WrittenOntology& m_document;
    manchester::Words m_prefixWords;
    PrefixHabits m_names;
    std::vector<WrittenFrame> m_frames;
    std::vector<std::optional<Location>> m_locations;
    Gaps m_gaps;
    std::ptrdiff_t m_colonBalance = 0;
    std::string m_stringSuffix;
};

[[nodiscard]] std::vector<TextBlock> manchesterBlocks(std::string_view text);

} // namespace ontogauge::owl::editing
