#pragma once

#include "engine/authoring/drafts/entity_finder.h"

#include <map>

namespace ontogauge::authoring {

/// A place in a pattern that a form fills.
struct Blank {
    enum class Kind : std::uint8_t { Class, Property, Value, Number, Text, Choice };

    std::string name; ///< It is `?name` in the expressions and `{name}` in the label and the message.
    Kind kind = Kind::Class;
    std::string prompt; ///< What the form calls it.
    // Only the built-in forms have these, and blanks for text or a choice.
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

/// Each once, in the order written.
[[nodiscard]] std::vector<DraftTerm> termsOf(const ConstraintDraft& draft);

/// Makes blanks of the terms that `prompts` has, and of their names in the label and the message.
[[nodiscard]] UserPattern patternOf(const ConstraintDraft& draft, const std::map<DraftTerm, std::string>& prompts,
                                    const EntityFinder& finder);

/// `values` go with the blanks, in their order; a hole leaves a hole. Throws InputError if a value cannot stand there.
[[nodiscard]] ConstraintDraft filled(const UserPattern& pattern, std::span<const Node> values,
                                     const EntityFinder& finder);

/// For a reader: "‹class› → ‹property› min 1".
[[nodiscard]] std::string outlineOf(const UserPattern& pattern, const EntityFinder& finder);

/// The patterns of a Turtle file, in the order written. Throws InputError, with the line, if there is none or one is
/// malformed.
[[nodiscard]] std::vector<UserPattern> readPatterns(const std::string& path, Diagnostics& warnings);
[[nodiscard]] std::string turtleOf(const UserPattern& pattern);

} // namespace ontogauge::authoring
