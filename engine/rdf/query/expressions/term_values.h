#pragma once

#include "engine/base/containers.h"
#include "engine/rdf/query/expressions/item.h"
#include "engine/rdf/query/session.h"

namespace ontogauge::rdf::query {

/// Converts between the terms of a session and items.
class TermValues {
public:
    explicit TermValues(Session& session) : m_session(session) {}

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] const TermTable& table() const { return m_session.terms.table(); }

    /// An error for `noTerm`. A typed literal is left unparsed, as many functions need only its text.
    [[nodiscard]] Item itemOf(TermId term) const
    {
        if (term == noTerm)
            return {};
        const TermTable& terms = table();
        if (terms.isIri(term))
            return {.kind = Item::Kind::Iri, .term = term, .text = terms.text(term)};
        if (!terms.isLiteral(term))
            return {.kind = terms.isBlank(term) ? Item::Kind::Blank : Item::Kind::TripleTerm, .term = term};
        const TermId type = terms.datatype(term);
        if ((type == RDF::langString || type == RDF::dirLangString) && !terms.tag(term).empty())
            return {.kind = Item::Kind::LangString, .term = term, .type = term, .text = terms.text(term)};
        const Item::Kind kind = type == XSD::string ? Item::Kind::String : Item::Kind::Unparsed;
        return {.kind = kind, .term = term, .type = type, .text = terms.text(term)};
    }
    /// The item views the text of the node.
    [[nodiscard]] Item itemOf(const Node& node);
    [[nodiscard]] Item valueOf(TermId term)
    {
        Item item = itemOf(term);
        parse(item);
        return item;
    }
    /// A literal of an XSD datatype such as "date". The item views `lexical`.
    [[nodiscard]] Item typed(std::string_view lexical, std::string_view xsdName);
    /// Gives an unparsed literal its kind and its value.
    void parse(Item& item)
    {
        if (item.kind == Item::Kind::Unparsed)
            parseLiteral(item);
    }

    /// Interns the item. Returns `noTerm` for an error.
    TermId termOf(const Item& item) { return item.term != noTerm || item.isError() ? item.term : intern(item); }
    /// The kind of the well-formed literals of a datatype, other than xsd:string itself.
    [[nodiscard]] Item::Kind kindOfDatatype(TermId datatype);
    /// The IRI of the datatype of a literal.
    [[nodiscard]] std::string_view datatypeOf(const Item& literal) const;
    /// The language and any base direction; empty if there is none. Adding a term ends the life of the view.
    [[nodiscard]] std::string_view tagOf(const Item& item) const
    {
        return item.kind == Item::Kind::LangString ? table().tag(item.type) : std::string_view();
    }

    /// SPARQL 1.1 §17.2.2.
    [[nodiscard]] Truth effectiveBooleanValue(Item item);

private:
    void parseLiteral(Item& item);
    TermId intern(const Item& item);

    Session& m_session;
    IdMap<TermId, Item::Kind> m_datatypes;
    std::vector<Item> m_parsed; ///< Literals that were slow to parse, each at its id modulo the size.
};

} // namespace ontogauge::rdf::query
