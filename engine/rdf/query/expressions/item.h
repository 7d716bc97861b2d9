#pragma once

#include "engine/rdf/datatypes/value_data.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::rdf::query {

/// The three values of SPARQL's logic.
enum class Truth : std::uint8_t { False, True, Error };

[[nodiscard]] constexpr Truth truthOf(bool value)
{
    return value ? Truth::True : Truth::False;
}

[[nodiscard]] constexpr Truth negated(Truth truth)
{
    return truth == Truth::Error ? truth : truthOf(truth == Truth::False);
}

/// The value of an expression, which XPath calls an item: an RDF term that need not be in any table, or an error.
struct Item {
    /// Code depends on the order: the literals come last, and the numbers are in the order of type promotion.
    enum class Kind : std::uint8_t {
        Error,
        Iri,
        Blank,
        TripleTerm,
        String, ///< Of xsd:string, or of a datatype derived from it.
        LangString,
        Boolean,
        Integer,
        Decimal,
        Float,
        Double,
        Time, ///< Any of the date and time datatypes.
        Duration,
        IllFormed, ///< A number or a boolean by its datatype, but not by its lexical form.
        Opaque,    ///< Any other literal. SPARQL has no operators on its value.
        Unparsed   ///< A typed literal that `TermValues::parse` has yet to give one of the kinds above.
    };

    [[nodiscard]] static Item iri(std::string_view text) { return {.kind = Kind::Iri, .text = text}; }
    [[nodiscard]] static Item string(std::string_view text)
    {
        return {.kind = Kind::String, .type = XSD::string, .text = text};
    }
    [[nodiscard]] static Item boolean(bool value) { return {.kind = Kind::Boolean, .small = value ? 1 : 0}; }
    [[nodiscard]] static Item boolean(Truth truth)
    {
        return truth == Truth::Error ? Item() : boolean(truth == Truth::True);
    }
    [[nodiscard]] static Item integer(std::int64_t value) { return {.kind = Kind::Integer, .small = value}; }
    /// `kind` is Integer or Decimal, and the number must be a value of it.
    [[nodiscard]] static Item exactNumber(Kind kind, mpq_class value);
    /// `kind` is Float or Double, and the number is rounded to it.
    [[nodiscard]] static Item floatingNumber(Kind kind, double value)
    {
        return {.kind = kind, .floating = kind == Kind::Float ? static_cast<float>(value) : value};
    }

    [[nodiscard]] bool isError() const { return kind == Kind::Error; }
    [[nodiscard]] bool isLiteral() const { return kind >= Kind::String; }
    /// With or without a language.
    [[nodiscard]] bool isString() const { return kind == Kind::String || kind == Kind::LangString; }
    [[nodiscard]] bool isNumber() const { return kind >= Kind::Integer && kind <= Kind::Double; }
    [[nodiscard]] bool isFloating() const { return kind == Kind::Float || kind == Kind::Double; }
    [[nodiscard]] bool isSmallInteger() const { return kind == Kind::Integer && !data; }
    /// A computed number or boolean has no text until `lexicalForm` is asked for it.
    [[nodiscard]] bool lacksText() const { return kind >= Kind::Boolean && kind <= Kind::Double && text.empty(); }

    /// The value of an integer or a decimal.
    [[nodiscard]] xsd::Rational rational() const { return data ? data->position : xsd::Rational(small); }
    /// The value of a finite number.
    [[nodiscard]] mpq_class exact() const { return isFloating() ? mpq_class(floating) : rational().exact(); }
    /// The value of a number, promoted to Float or Double.
    [[nodiscard]] double promoted(Kind to = Kind::Double) const;
    /// A string with the language of this one.
    [[nodiscard]] Item withText(std::string_view other) const
    {
        return kind == Kind::LangString ? Item{.kind = kind, .type = type, .text = other} : string(other);
    }

    Kind kind = Kind::Error;
    TermId term = noTerm; ///< If it is known. Blank nodes and triple terms always have one.
    /// The datatype, or for a LangString any literal with its tag. `noTerm` for a computed number or boolean.
    TermId type = noTerm;
    /// The IRI, the label or the lexical form. It lasts until the expression that made it is evaluated again.
    std::string_view text;
    std::int64_t small = 0; ///< A boolean, or an integer or a decimal that has no `data`.
    double floating = 0;
    std::shared_ptr<const xsd::Value::Data> data; ///< A time, a duration, or a number that `small` cannot hold.
};

/// The lexical form of a literal, or the text of an IRI. That of a computed value is canonical, and is put in `room`.
[[nodiscard]] std::string_view lexicalForm(const Item& item, std::string& room);
/// Writes a number that has a finite decimal expansion, with a point only if it has a fraction.
[[nodiscard]] std::string decimalNumeral(const mpq_class& number);
/// The shortest decimal that reads as this finite float or double.
[[nodiscard]] mpq_class shortestDecimalOf(const Item& floating);

} // namespace ontogauge::rdf::query
