#pragma once

#include "engine/rdf/syntax/splicing/text_lines.h"
#include "engine/rdf/syntax/turtle_layout.h"

namespace ontogauge::rdf {

/// How a file lays out its Turtle.
struct TurtleHabits {
    /// How the items of a sequence are spread over lines.
    enum class Flow : std::uint8_t {
        OneLine,  ///< While they fit.
        Aligned,  ///< Each under the first, as Protégé has them.
        Indented, ///< The first stays on the line, and the others are indented by a step.
        Block     ///< Each on a line of its own, indented by a step.
    };

    TurtleHabits(const TextLines& lines, const TurtleLayout& layout);

    Flow properties = Flow::Indented; ///< After a subject.
    Flow objects = Flow::OneLine;
    Flow brackets = Flow::OneLine;
    Flow collections = Flow::OneLine;
    std::string step = "    ";
    // With any space before them.
    std::string semicolon = " ;";
    std::string comma = " ,";
    // What comes between the last object and the dot or bracket. A line end in it is followed by the indentation.
    std::string beforeDot = " ";
    std::string beforeBracket = " ";
    std::string beforeParenthesis = " ";
    bool indentsDot = false; ///< One on a line of its own is under the properties.
    bool usesCommas = true;
    bool usesA = true;
    bool usesLongStrings = false;
    bool bracketsBlankSubjects = false; ///< `[ a :B ] .` and not `[] a :B .`
    Votes<bool> stringDatatype;
    NameMap<Votes<bool>> stringDatatypeOf; ///< By predicate.
};

/// Whether the text of a literal begins with three quotes.
[[nodiscard]] inline bool isLongString(std::string_view written)
{
    return written.starts_with(R"(""")") || written.starts_with("'''");
}

/// Whether the text of a string ends with a datatype.
[[nodiscard]] inline bool hasDatatype(std::string_view written)
{
    return !written.ends_with('"') && !written.ends_with('\'');
}

} // namespace ontogauge::rdf
