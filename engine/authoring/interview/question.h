#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/model/expression.h"
#include "engine/rdf/graph/statement.h"

namespace ontogauge::authoring {

/// An answer that is given by picking it.
struct Choice {
    std::string text;
    std::vector<std::string> words; ///< Other ways to write this choice in a sheet.
    Change change;                  ///< Empty for an answer that only settles the question.
};

/// An answer that is given as values of a property.
struct Field {
    enum class Kind : std::uint8_t { Object, List, Date, Number, Text };

    Kind kind = Kind::Object;
    TermId subject = noTerm;
    Role role;
    ExprId filler = ExprPool::anything;
    std::string name;            ///< Tells the field from the question's other fields.
    std::string takes;           ///< What to enter: "a Person", "a whole number (at most 50)".
    std::vector<Node> members;   ///< The values to pick from, for `Kind::List`.
    std::string datatype;        ///< An IRI; empty for plain text.
    std::string language;        ///< The tag that text gets unless another is given.
    bool isUntyped = false;      ///< Nothing says whether it takes objects or literals.
    std::uint32_t most = noTerm; ///< How many values an answer may have.
    Statements replaced;         ///< The statements of the wrong value that an answer replaces.
};

struct Question {
    std::string id; ///< Stable across runs while the question stays the same.
    std::uint32_t constraint = 0;
    TermId focus = noTerm;
    std::string text;
    std::string hint;  ///< How to answer in a sheet.
    std::string shape; ///< If not empty, equal for questions about different objects that take the same answers.
    std::vector<Choice> choices;
    std::vector<Field> fields; ///< Alternatives: a reply fills in one of them.
    bool takesSeveralChoices = false;
};

using Questions = std::vector<Question>;

} // namespace ontogauge::authoring
