#include "engine/authoring/drafts/constraint_types.h"

#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

struct TypeEntry {
    int number;
    Text title;
    std::string_view name;
    std::string_view element; ///< The constraining element, or a choice of several separated by `|`.
    std::string_view form;    ///< One letter per blank (see `blankFor`); lower case means optional.
};

std::vector<std::string> choicesIn(std::string_view text)
{
    std::vector<std::string> choices(1);
    for (const char c : text) {
        if (c == '|')
            choices.emplace_back();
        else
            choices.back() += c;
    }
    return choices;
}

Blank blankFor(char letter, std::string_view element)
{
    using Kind = Blank::Kind;
    const auto blank = [](const char* part, Kind kind, const Text& prompt, std::string_view choices = {}) {
        return Blank{part, kind, prompt.str(), false,
                     choices.empty() ? std::vector<std::string>() : choicesIn(choices)};
    };
    switch (letter) {
    case 'C': return blank("context", Kind::Class, Text::tr("Instances of"));
    case 'S': return blank("context", Kind::Value, Text::tr("Individual"));
    case 'L': return blank("left", Kind::Property, Text::tr("Property"));
    case 'R': return blank("right", Kind::Property, Text::tr("Other property"));
    case 'A': return blank("right", Kind::Property, Text::tr("Worked out from"));
    case 'G': return blank("first", Kind::Property, Text::tr("In the first group"));
    case 'H': return blank("second", Kind::Property, Text::tr("In the second group"));
    case 'K': return blank("class", Kind::Class, Text::tr("Class or datatype"));
    case 'I': return blank("class", Kind::Value, Text::tr("Value"));
    case 'V': return blank("value", Kind::Value, Text::tr("Value"));
    case 'N': return blank("value", Kind::Number, Text::tr("Number"));
    case 'F': return blank("from", Kind::Number, Text::tr("From"));
    case 'U': return blank("to", Kind::Number, Text::tr("To"));
    case 'P': return blank("value", Kind::Text, Text::tr("Regular expression"));
    case 'T': return blank("value", Kind::Text, Text::tr("Argument"));
    case 'W': return blank("value", Kind::Text, Text::tr("Language tag"));
    case 'Q': return blank("value", Kind::Text, Text::tr("SELECT query"));
    case 'B': return blank("value", Kind::Choice, Text::tr("Closed tags are allowed"), "false|true");
    case 'Y': return blank("value", Kind::Choice, Text::tr("Severity"), "error|warning|informational");
    default: return blank("element", Kind::Choice, Text::tr("Test"), element);
    }
}

void addGroup(std::vector<ConstraintType>& types, const Text& group, std::initializer_list<TypeEntry> entries)
{
    for (const TypeEntry& entry : entries) {
        ConstraintType& type = types.emplace_back(ConstraintType{entry.number, group.str(), entry.title.str(),
                                                                 std::string(entry.name), std::string(entry.element)});
        std::map<std::string, int> uses;
        for (const char letter : entry.form) {
            Blank& blank = type.blanks.emplace_back(blankFor(static_cast<char>(letter & ~' '), entry.element));
            blank.isOptional = letter >= 'a';
            if (const int use = ++uses[blank.name]; use > 1)
                blank.name += std::to_string(use);
        }
    }
}

// clang-format off
void addPresence(std::vector<ConstraintType>& types)
{
    addGroup(types, Text::tr("What must be there"), {
        {41, Text::tr("Must have these properties"), "Required properties", "required properties", "CLll"},
        {45, Text::tr("Should have these properties"), "Recommended properties", "recommended properties", "CLll"},
        {43, Text::tr("Must have one value or more"), "Repeatable properties", "repeatable properties", "CL"},
        {48, Text::tr("Must have a whole group of properties"), "Context-specific property groups", "property group", "CLLl"},
        {22, Text::tr("Must have a value of some kind"), "Existential quantifications", "existential quantification", "CLK"},
        {24, Text::tr("Must have this very value"), "Value restrictions", "value restriction", "CLI"},
        {44, Text::tr("With one property, must have another"), "Conditional properties", "conditional properties", "cLR"},
        {49, Text::tr("Must have just one of these properties"), "Context-specific exclusive OR of properties", "exclusive or", "CLLl"},
        {51, Text::tr("Must have any of these properties"), "Context-specific inclusive OR of properties", "inclusive or", "CLLl"},
        {50, Text::tr("Must have just one of two groups"), "Context-specific exclusive OR of property groups", "exclusive or", "CGgHh"},
        {52, Text::tr("Must have either of two groups"), "Context-specific inclusive OR of property groups", "inclusive or", "CGgHh"},
        {40, Text::tr("Must say where it comes from"), "Provenance", "provenance", "Cl"},
        {81, Text::tr("Offer a default where a value is missing"), "Default values", "default value", "CLV"},
        {26, Text::tr("Must not have these properties"), "Negative property constraints", "negative properties", "CLl"},
        {42, Text::tr("Only these may have a property"), "Optional properties", "optional properties", "CL"}});
    addGroup(types, Text::tr("How many"), {
        {1, Text::tr("At most one value"), "Functional properties", "functional properties", "cL"},
        {32, Text::tr("At least so many values"), "Minimum unqualified cardinality", "minimum cardinality", "CLN"},
        {34, Text::tr("At most so many values"), "Maximum unqualified cardinality", "maximum cardinality", "CLN"},
        {36, Text::tr("Exactly so many values"), "Exact unqualified cardinality", "exact cardinality", "CLN"},
        {33, Text::tr("At least so many of a kind"), "Minimum qualified cardinality", "minimum cardinality", "CLNK"},
        {35, Text::tr("At most so many of a kind"), "Maximum qualified cardinality", "maximum cardinality", "CLNK"},
        {37, Text::tr("Exactly so many of a kind"), "Exact qualified cardinality", "exact cardinality", "CLNK"},
        {38, Text::tr("Mandatory or optional, once or repeated"), "Cardinality shortcuts",
         "mandatory and non-repeatable properties|mandatory and repeatable properties|"
         "optional and non-repeatable properties|optional and repeatable properties", "CLE"}});
}

void addValues(std::vector<ConstraintType>& types)
{
    addGroup(types, Text::tr("Which values"), {
        {23, Text::tr("Values only of one kind"), "Universal quantifications", "universal quantification", "CLK"},
        {14, Text::tr("A property's values are all of one kind"), "Property ranges", "property range", "LK"},
        {15, Text::tr("For one class, values of one kind"), "Class-specific property range", "property range", "CLK"},
        {13, Text::tr("Whatever has a property is of one class"), "Property domains", "property domain", "LK"},
        {7, Text::tr("Values only from a list"), "Allowed values", "allowed values", "CLIii"},
        {8, Text::tr("No value from a list"), "Not allowed values", "not allowed values", "CLIii"},
        {68, Text::tr("Concepts from a controlled vocabulary"), "Membership in controlled vocabularies",
         "membership in controlled vocabularies", "ClIi"},
        {54, Text::tr("Values come as an ordered list"), "Ordering", "ordered values", "CLk"},
        {67, Text::tr("A list has an element, or a length"), "Handle RDF collections",
         "add element to list|first element of list|last element of list|length of list", "CLEV"}});
    addGroup(types, Text::tr("Numbers and dates"), {
        {12, Text::tr("Values are valid for a datatype"), "Value is valid for datatype", "value is valid for datatype", "CLK"},
        {17, Text::tr("Values lie within a range"), "Literal ranges", "", "CLFU"},
        {18, Text::tr("Values lie outside a range"), "Negative literal ranges", "not ", "CLFU"},
        {16, Text::tr("Values meet a facet of XML Schema"), "Data property facets",
         "xsd:minLength|xsd:maxLength|xsd:length|xsd:minInclusive|xsd:minExclusive|xsd:maxInclusive|xsd:maxExclusive|"
         "xsd:totalDigits|xsd:fractionDigits|xsd:pattern", "CLET"},
        {11, Text::tr("Compare two properties"), "Literal value comparison",
         "is less than|is less than or equal to|is equal to|is not equal to|is greater than or equal to|is greater than",
         "CLER"},
        {53, Text::tr("A value is worked out from others"), "Mathematical operations",
         "addition|subtraction|multiplication|division", "CLEAA"},
        {72, Text::tr("Values add up, or have a count"), "Aggregations", "sum|count|avg|min|max", "CLlEN"}});
    addGroup(types, Text::tr("Text"), {
        {20, Text::tr("Text matches a pattern"), "Literal pattern matching", "REGEX", "CLP"},
        {21, Text::tr("Text does not match a pattern"), "Negative literal pattern matching",
         "negative literal pattern matching", "CLP"},
        {27, Text::tr("Has a value in a language"), "Language tag matching", "language tag matching", "CLW"},
        {28, Text::tr("So many values in a language"), "Language tag cardinality",
         "language tag exact cardinality|language tag minimum cardinality|language tag maximum cardinality", "CLEWN"},
        {29, Text::tr("No white space around a text"), "Whitespace handling", "whitespace handling", "CL"},
        {30, Text::tr("No HTML, or only closed tags"), "HTML handling", "html handling", "CLB"},
        {71, Text::tr("Text has a length or a part, or is built from others"), "String operations",
         "STRLEN|STRSTARTS|STRENDS|CONTAINS|UCASE|LCASE|CONCAT|STRBEFORE|STRAFTER|SUBSTR|REPLACE|ENCODE_FOR_URI|langMatches",
         "CLEaatt"}});
}

void addStructure(std::vector<ConstraintType>& types)
{
    addGroup(types, Text::tr("Identity"), {
        {3, Text::tr("A key tells instances apart"), "Primary key properties", "primary key", "CLl"},
        {2, Text::tr("No two share a value"), "Inverse-functional properties", "inverse-functional properties", "cL"},
        {19, Text::tr("IRIs match a pattern"), "IRI pattern matching", "IRI pattern matching", "ClP"},
        {60, Text::tr("IRIs are valid, and lead somewhere"), "Valid identifiers", "valid identifiers", "cl"},
        {73, Text::tr("Two names are one individual"), "Individual equality", "equal individuals", "SS"},
        {74, Text::tr("Two names are different individuals"), "Individual inequality", "different individuals", "SS"},
        {77, Text::tr("One individual has a value, or has not"), "Property assertions",
         "property assertion|negative property assertion", "SLIE"}});
    addGroup(types, Text::tr("Classes"), {
        {4, Text::tr("Is of another class too"), "Subsumption", "sub-class", "CK"},
        {9, Text::tr("Two classes have the same instances"), "Class equivalence", "equivalent classes", "CK"},
        {70, Text::tr("Nothing is of two of these classes"), "Disjoint classes", "disjoint classes", "KKk"},
        {78, Text::tr("Is of all these classes"), "Intersection", "intersection", "CKKk"},
        {79, Text::tr("Is of any of these classes"), "Disjunction", "disjunction", "CKKk"},
        {80, Text::tr("Is not of a class"), "Negation", "negation", "CK"},
        {25, Text::tr("Use the narrower class or property"), "Use sub-super relations in validation",
         "use sub-super relations", "Ckklr"}});
    addGroup(types, Text::tr("How relations behave"), {
        {5, Text::tr("One link implies another"), "Sub-properties", "sub-property", "cLR"},
        {6, Text::tr("A chain of links implies another"), "Object property paths", "object property path", "cLLR"},
        {10, Text::tr("Two properties have the same values"), "Equivalent properties", "equivalent properties", "cLL"},
        {69, Text::tr("Two properties share no value"), "Disjoint properties", "disjoint properties", "cLL"},
        {55, Text::tr("One property is another read backwards"), "Inverse object properties", "inverse property", "cLR"},
        {56, Text::tr("Links go both ways"), "Symmetric object properties", "symmetric property", "cL"},
        {57, Text::tr("Links never go both ways"), "Asymmetric object properties", "asymmetric property", "cL"},
        {58, Text::tr("Links carry on along a chain"), "Transitive object properties", "transitive property", "cL"},
        {59, Text::tr("Is linked to itself"), "Self restrictions", "self restriction", "CL"},
        {62, Text::tr("Everything is linked to itself"), "Reflexive object properties", "reflexive property", "L"},
        {63, Text::tr("Each of a class is linked to itself"), "Class-specific reflexive object properties",
         "reflexive property", "CL"},
        {64, Text::tr("Nothing is linked to itself"), "Irreflexive object properties", "irreflexive property", "L"},
        {65, Text::tr("None of a class is linked to itself"), "Class-specific irreflexive object properties",
         "irreflexive property", "CL"},
        {61, Text::tr("What it refers to is valid too"), "Recursive queries", "recursive", "CL"}});
    addGroup(types, Text::tr("Vocabulary and profile"), {
        {75, Text::tr("Use only these classes"), "Context-specific valid classes", "context-specific valid classes", "cKkkk"},
        {76, Text::tr("Use only these properties"), "Context-specific valid properties",
         "context-specific valid properties", "cLlll"},
        {39, Text::tr("Use only declared, current terms"), "Vocabulary", "vocabulary", "c"},
        {46, Text::tr("Violations by a class have one severity"), "Severity levels", "severity level", "CY"}});
    addGroup(types, Text::tr("Free SPARQL, on a store"), {
        {31, Text::tr("A query on the shape of the graph"), "Structure", "SPARQL", "CQ"},
        {47, Text::tr("A query on labels and notes"), "Labeling and documentation", "SPARQL", "CQ"},
        {66, Text::tr("A query on a data model's own rules"), "Data model consistency", "SPARQL", "CQ"}});
}
// clang-format on

} // namespace

std::vector<ConstraintType> constraintTypes()
{
    std::vector<ConstraintType> types;
    addPresence(types);
    addValues(types);
    addStructure(types);
    return types;
}

} // namespace ontogauge::authoring
