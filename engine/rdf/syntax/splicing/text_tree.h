#pragma once

#include "engine/base/patch.h"
#include "engine/rdf/graph/statement.h"

#include <map>

namespace ontogauge::rdf {

inline constexpr std::size_t noIndex = std::string_view::npos;

/// How a text in Turtle or RDF/XML groups and nests its statements. The parts refer to each other by index.
struct TextTree {
    /// A statement, in one of the places where it is written.
    struct Value {
        std::size_t statement = 0;
        std::size_t owner = 0;        ///< The description that has it.
        std::size_t nested = noIndex; ///< The description of the object, if that is written here.
        /// Further statements that this text makes, and that hold only while it is unchanged, such as a reification.
        std::vector<std::size_t> implied;
        bool sharesPredicate = false; ///< It follows a comma, so its predicate is written once for several values.
        bool isTag = false;           ///< It is the type that the name of an XML element gives.
    };
    /// A subject with its values, or a list with its members. The value for a member is its `rdf:first` statement.
    struct Description {
        Node subject;
        std::vector<std::size_t> values;
        std::size_t part = 0;
        bool isNested = false;
        bool isList = false;
        bool takesLabel = false;          ///< A blank subject with no label can be given one where it stands.
        std::vector<std::size_t> implied; ///< As for a value: those of a list that is written as a subject.
    };
    /// A top-level Turtle statement with its dot, or a child of `rdf:RDF`.
    struct Part {
        TextSpan span;
        std::size_t description = 0;
        bool lacksDot = false; ///< As the last statement of a TriG graph may.
    };

    Statements statements;
    std::vector<std::size_t> fixed; ///< The statements that are written in a way that no edit changes.
    std::vector<Value> values;
    std::vector<Description> descriptions;
    std::vector<Part> parts;
    std::vector<TextSpan> comments; ///< With their delimiters, but without the line end after them.
    /// How the label of each blank node that has one is written, by the node's text. The others are anonymous.
    std::map<std::string, std::string> labels;
    std::size_t end = 0; ///< Parts that belong nowhere else go after the text that ends here.
    bool nestsBlankNodes = true;
    bool listsHoldLiterals = true;
};

} // namespace ontogauge::rdf
