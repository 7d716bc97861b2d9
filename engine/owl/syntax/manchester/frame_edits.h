#pragma once

#include "engine/owl/syntax/manchester/item_writer.h"

namespace ontogauge::owl::editing {

/// Removes and adds the items, sections and frames of a Manchester document, with their commas and blank lines.
class FrameEdits {
public:
    FrameEdits(const FrameLayout& layout, const AxiomChanges& changes);

    [[nodiscard]] Splicer& splicer() { return m_splicer; }

    void remove(PartId part) { m_removed.insert(part); }
    /// The heading of a frame about an entity that stays or is new; `None` if there is none.
    [[nodiscard]] Word frameOf(const std::string& iri) const;
    /// Whether the entity has a frame with this heading that stays or is new.
    [[nodiscard]] bool hasFrame(const std::string& iri, Word heading) const;
    /// `main` is the main triple of the axiom, which decides its place in a list. The frame is made if there is none.
    void add(const ItemSpelling& item, const IdTriple& main);

    [[nodiscard]] Patch finish() &&;

private:
    struct NewItem {
        std::string text;
        Ordering::Key key;
    };
    using NewSections = std::map<Word, std::vector<NewItem>>;

    struct NewFrame {
        std::string head;
        NewSections sections;
    };

    [[nodiscard]] bool isGone(const WrittenFrame& frame) const;
    [[nodiscard]] std::optional<std::size_t> find(const std::string& iri, Word heading) const;
    [[nodiscard]] Ordering::Key keyOf(const IdTriple& main) const;
    /// Each section's heading and text, in the order in which Protégé writes them.
    [[nodiscard]] std::vector<std::pair<Word, std::string>> sectionTexts(NewSections& sections,
                                                                         bool isOfHeader = false) const;
    void removeWithComments(TextSpan span, Splicer::Blanks blanks);
    /// Inserts a text after a gap that may be within the line.
    void insertAfter(TextSpan anchor, std::string_view gap, const std::string& text);
    void removeFrame(std::size_t index);
    void moveAnnotations(const WrittenFrame& frame);
    /// These return the last thing that is left; nothing if the section goes.
    std::optional<TextSpan> editSection(const WrittenSection& section, std::vector<NewItem> added);
    TextSpan editFrame(std::size_t index, TextSpan anchor);
    void addFrames(const std::vector<TextSpan>& ends);

    const FrameLayout& m_layout;
    const AxiomChanges& m_changes;
    const WrittenOntology& m_document;
    const std::vector<WrittenFrame>& m_frames;
    Splicer m_splicer;
    std::multimap<std::string_view, std::size_t> m_framesByIri;
    std::set<PartId> m_removed;
    std::map<std::size_t, NewSections> m_newItems;                ///< By frame.
    std::map<std::pair<std::string, Word>, NewFrame> m_newFrames; ///< By IRI, or else by subject or by text.
};

} // namespace ontogauge::owl::editing
