#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/constraints/entity_finder.h"

#include <map>

namespace ontogauge::authoring {

/// A placeholder in a pattern, which the user fills in through a form.
struct Blank {
    enum class Kind : std::uint8_t { Class, Property, Value, Number, Text, Choice };

    std::string name; ///< Written `?name` in the expressions and `{name}` in the label and the message.
    Kind kind = Kind::Class;
    std::string prompt; ///< The label of its field in the form.
    // Only the built-in constraint types use these two fields, and the kinds Text and Choice.
    bool isOptional = false;
    std::vector<std::string> choices;

    bool operator==(const Blank&) const = default;
};

/// A constraint with named blanks. docs/writing-constraints.md gives its file format.
struct UserPattern {
    std::string title;
    std::string description;
    std::vector<Blank> blanks;
    std::string condition; ///< In Manchester syntax, with full IRIs.
    std::string conclusion;
    Mode mode = Mode::Prescriptive;
    Severity severity = Severity::Error;
    std::string label;
    std::string message;

    bool operator==(const UserPattern&) const = default;
};

/// A term of a draft that could become a blank.
struct DraftTerm {
    Node node;
    Sort sort = Sort::Class;

    auto operator<=>(const DraftTerm&) const = default;
};

/// Returns the draft's terms in the order written, without duplicates.
[[nodiscard]] std::vector<DraftTerm> termsOf(const ConstraintDraft& draft);

/// Turns a draft into a pattern. Each term in `prompts` becomes a blank, as does its name in the label and the message.
[[nodiscard]] UserPattern patternOf(const ConstraintDraft& draft, const std::map<DraftTerm, std::string>& prompts,
                                    const EntityFinder& finder);

/// Returns the draft in which `values[i]` fills `pattern.blanks[i]`; a value that is a hole leaves a hole. Throws
/// InputError if a value is not allowed in its place.
[[nodiscard]] ConstraintDraft filled(const UserPattern& pattern, std::span<const Node> values,
                                     const EntityFinder& finder);

/// Returns a short summary for display, such as "‹class› → ‹property› min 1".
[[nodiscard]] std::string outlineOf(const UserPattern& pattern, const EntityFinder& finder);

/// The patterns of a Turtle file, in the order written. Throws InputError, with the line, if there is none or one is
/// malformed.
[[nodiscard]] std::vector<UserPattern> readPatterns(const std::string& path, Diagnostics& warnings);
[[nodiscard]] std::string turtleOf(const UserPattern& pattern);

} // namespace ontogauge::authoring
