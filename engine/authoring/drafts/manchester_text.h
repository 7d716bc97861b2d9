#pragma once

#include "engine/authoring/drafts/entity_finder.h"

namespace ontogauge::authoring {

/// Why a text cannot be read, and where. Places count bytes.
struct TextError {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::string message;
    std::string mend; ///< What most likely belongs in place of that range; empty if there is no good guess.
};

/// An expression, or the first error.
struct ParsedText {
    DraftExpr expression;
    std::optional<TextError> error;
};

/// Reads Manchester syntax over labels, local names, prefixed names and full IRIs. `?` and the empty text are holes.
[[nodiscard]] ParsedText parseManchester(std::string_view text, const EntityFinder& finder);

/// Text that `parseManchester` reads back as `expression.simplified()`.
[[nodiscard]] std::string writeManchester(const DraftExpr& expression, const EntityFinder& finder);

/// Spells an IRI or a literal, or returns nothing to leave a literal as it would be.
using TermSpelling = std::function<std::string(const Node&, Sort)>;
[[nodiscard]] std::string writeManchester(const DraftExpr& expression, const TermSpelling& spelling);

/// A name or a literal in Manchester syntax.
[[nodiscard]] std::string writeValue(const Node& value, const EntityFinder& finder);
/// What a user means by the text in a field for one value. It is a value of `datatype`, if one is expected and the text
/// has no quotes. A hole if it means nothing.
[[nodiscard]] Node readValue(std::string_view text, std::string_view datatype, const EntityFinder& finder);

/// What could stand in place of the word at the cursor.
struct Completion {
    struct Choice {
        std::string text;
        bool fits = false; ///< By domain or range.
    };

    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<Choice> choices;
};

/// `subject` is the class that the text is about, if one is known.
[[nodiscard]] Completion completeManchester(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                                            const std::string& subject = {});

/// The words after a property, in the order of DraftKind from Some on.
inline constexpr std::array<std::string_view, 7> restrictionWords{"some", "only", "value",  "Self",
                                                                  "min",  "max",  "exactly"};

} // namespace ontogauge::authoring
