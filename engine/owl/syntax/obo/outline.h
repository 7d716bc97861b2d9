#pragma once

#include "engine/owl/syntax/obo/frame.h"

#include <ranges>

namespace ontogauge::owl::parsing::obo {

struct Stanza {
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    Position heading; ///< That of its `[`.
    Block block;
    std::uint32_t next = none; ///< The index of the next stanza of this kind with this id.
    bool isRepeat = false;     ///< Whether an earlier one has this kind and id.
};

/// Where the header and the stanzas of a file are, and which stanzas make one frame. Finding them reads little more
/// than the first line of each, and reports no errors: those come when a frame is parsed.
class Outline {
public:
    explicit Outline(const FileReading& file);

    [[nodiscard]] const Block& header() const { return m_header; }
    [[nodiscard]] std::span<const Stanza> stanzas() const { return m_stanzas; }
    /// The stanzas whose headings are at `offset` or after it.
    [[nodiscard]] std::span<const Stanza> from(std::size_t offset) const;
    /// Whether there is a stanza of this kind with this id.
    [[nodiscard]] bool has(FrameKind kind, std::string_view id) const { return m_last[indexOf(kind)].contains(id); }
    [[nodiscard]] auto ids(FrameKind kind) const { return std::views::keys(m_last[indexOf(kind)]); }

    /// Replaces `frame` with the clauses of a stanza and of its repeats. It is left empty for a stanza of an unknown
    /// kind, and otherwise begins with an id.
    void parse(const Stanza& first, SourceText& source, Frame& frame) const;

private:
    static std::size_t indexOf(FrameKind kind) { return static_cast<std::size_t>(kind) - 1; }
    void findStanzas();
    void linkRepeats();
    void checkHeading(const Stanza& stanza, SourceText& source) const;

    const FileReading& m_file;
    Block m_header;
    std::vector<Stanza> m_stanzas;
    /// For terms, typedefs and instances: the index of the last stanza with each id.
    std::array<NameMap<std::uint32_t>, 3> m_last;
};

} // namespace ontogauge::owl::parsing::obo
