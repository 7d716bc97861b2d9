#pragma once

#include "engine/owl/syntax/constructs.h"
#include "engine/owl/syntax/ontology_builder.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

/// A completely parsed item of functional syntax or OWL/XML, which may become an argument of the enclosing construct.
struct Argument {
    struct Chain {
        std::vector<PropertyExpression> properties;
        SourceLines lines;
    };

    /// One SWRL atom, or all the atoms of a rule's body or head.
    struct Atoms {
        std::vector<StructuralAtom> atoms;
        std::vector<Node> variables;
    };

    /// Unlike aggregate initialisation, this does not first fill the whole of `value` with zeros.
    template <typename Value>
    Argument(Position start, Sorts allSorts, Value&& content, const Construct* source = nullptr)
        : position(start), sorts(allSorts), value(std::forward<Value>(content)), construct(source)
    {
    }

    Position position;
    Sorts sorts;
    /// An IRI stays a Node until its slot in the enclosing construct gives its entity kind. Numbers and imports are
    /// Nodes too.
    std::variant<Node, ClassExpression, PropertyExpression, Chain, FacetRestriction, Atoms, Annotation, StructuralAxiom>
        value;
    const Construct* construct; ///< Null for a plain IRI, an anonymous individual, a literal or a number.
};

/// A construct whose arguments are being read. Each is checked as it comes, and goes straight to its place in the
/// structural value. The functions that add one throw InputError if it is of the wrong sort or one too many.
class OpenConstruct {
public:
    /// `depth` is the nesting depth inside the ontology. Throws InputError if that is too deep, or if no construct has
    /// this name; the message then suggests a construct or one of the syntax's `otherNames`.
    OpenConstruct(const SourceText& source, Position start, std::string_view name, int depth,
                  std::span<const std::string_view> otherNames);

    /// Adds an argument, or an annotation where one can stand.
    void add(Argument&& child);
    /// Adds an IRI, a literal, a number or an anonymous individual. It is quicker than `add`.
    void addTerm(Position at, Sorts sorts, Node&& term, const Construct* wrapper = nullptr);
    /// Whether it has an argument yet. Annotations do not count.
    [[nodiscard]] bool hasArguments() const { return m_slot != construct->operands.data() || m_taken != 0; }
    /// Builds the finished construct. Throws InputError if it has too few arguments, but only warns if that is in a way
    /// that the OWL API writes.
    [[nodiscard]] Argument close(SourceText& source) &&;

    Position position;
    const Construct* construct;

private:
    // These two are in arguments.cpp, and check the arguments.
    /// Finds the slot of the next argument, and returns those of its sorts that the slot accepts.
    Sorts place(Position at, Sorts sorts, const Construct* inner);
    void checkComplete(SourceText& source);

    // The rest are in assembly.cpp, and build the value.
    void addClass(ClassExpression&& expression);
    template <typename Member>
    void addMember(std::vector<Member>& members, std::type_identity_t<Member>&& member, std::uint32_t line);
    void takeLastPropertyAsDatatype();
    [[nodiscard]] ClassExpression expression(Constructor kind);
    void completeAxiom(AxiomKind kind);
    [[nodiscard]] StructuralAtom atom(RuleAtom::Kind kind);

    const SourceText* m_source;
    const Slot* m_slot;                 ///< The slot of the last argument, or else the first.
    std::size_t m_taken = 0;            ///< How many arguments that slot has.
    Sorts m_lastSorts = 0;              ///< All the sorts of the last argument.
    const Construct* m_first = nullptr; ///< The construct that the first argument is, if any.
    StructuralAxiom m_parts;            ///< Holds the operands of an expression or an atom too.
    std::vector<FacetRestriction> m_facets;
    std::vector<Node> m_variables;
    std::string m_text; ///< The IRI of an entity, a variable or an import, or the digits of a cardinality.
};

/// Throws InputError unless `argument` has one of the `accepted` sorts. `parent` names the construct for the message.
void checkSort(const SourceText& source, std::string_view parent, const Argument& argument, Sorts accepted);

/// Gives an import, an annotation of the ontology or an axiom to `builder`. Throws InputError for anything else.
void addPart(const SourceText& source, OntologyBuilder& builder, const Argument& part, TextSpan span);

} // namespace ontogauge::owl::parsing
