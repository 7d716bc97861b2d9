#pragma once

#include "engine/rdf/query/algebra.h"
#include "engine/rdf/query/expressions/term_values.h"

namespace ontogauge::rdf::query {

/// What the expressions of one query share.
struct ExpressionContext {
    /// Throws NotRunnable.
    [[noreturn]] void refuse(Position position, std::string message) const;

    TermValues values;
    std::string base;
    std::string file;
    std::map<std::string, TermId, std::less<>> blanks; ///< What BNODE gave for each string in this solution.
};

/// Holds the text that one expression computes, and charges it to the budget.
class TextBuffer {
public:
    explicit TextBuffer(Budget& budget) : m_budget(budget), m_memory(budget) {}

    /// Returns the emptied text, which may grow to `size` bytes. Throws LimitReached.
    std::string& start(std::size_t size);
    std::string_view keep(std::string_view text) { return start(text.size()).assign(text); }

private:
    Budget& m_budget;
    MemoryCharge m_memory;
    std::size_t m_charged = 0;
    std::string m_text;
};

/// One call of a function. No argument is an error.
struct Invocation {
    [[nodiscard]] const Item& operator[](std::size_t index) const { return arguments[index]; }
    [[nodiscard]] std::size_t size() const { return arguments.size(); }
    [[nodiscard]] TermValues& values() const { return context.values; }
    [[nodiscard]] Session& session() const { return context.values.session(); }
    /// A string with a copy of `text`.
    [[nodiscard]] Item string(std::string_view text) const { return Item::string(buffer.keep(text)); }
    /// A literal of an XSD datatype with a copy of `lexical`.
    [[nodiscard]] Item typed(std::string_view lexical, std::string_view xsdName) const
    {
        return values().typed(buffer.keep(lexical), xsdName);
    }

    std::span<const Item> arguments;
    ExpressionContext& context;
    TextBuffer& buffer;
    std::string_view iri; ///< Empty for a function of the grammar.
    Position position;
};

/// A function whose result is an error if an argument is.
struct FunctionDefinition {
    /// Whether typed literals among the arguments are parsed.
    enum class Takes : std::uint8_t { Terms, Values };
    static constexpr std::size_t any = SIZE_MAX;

    std::optional<Function> keyword;
    std::string_view names; ///< Its IRIs, with the prefixes `afn:`, `fn:` and `math:`, each followed by a space.
    std::size_t leastArguments;
    std::size_t mostArguments;
    Takes takes;
    Item (*apply)(const Invocation& call);
};

[[nodiscard]] std::span<const FunctionDefinition> termFunctions();
[[nodiscard]] std::span<const FunctionDefinition> stringFunctions();
[[nodiscard]] std::span<const FunctionDefinition> numericFunctions();
[[nodiscard]] std::span<const FunctionDefinition> timeFunctions();
/// Casts to the XSD datatype that `Invocation::iri` names.
[[nodiscard]] Item castItem(const Invocation& call);
/// `afn:sprintf`.
[[nodiscard]] Item formatItems(const Invocation& call);

/// Null for the operators and functions that have an ExpressionNode of their own.
[[nodiscard]] const FunctionDefinition* findFunction(Function keyword);
/// Null if the function is unknown.
[[nodiscard]] const FunctionDefinition* findFunction(std::string_view iri);
/// The IRI of a function with the prefix `afn:`, `fn:` or `math:`. Empty if it is in none of those namespaces.
[[nodiscard]] std::string prefixedFunctionName(std::string_view iri);

} // namespace ontogauge::rdf::query
