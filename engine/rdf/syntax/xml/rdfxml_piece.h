#pragma once

#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/reading.h"
#include "engine/rdf/syntax/xml/xml_remarks.h"

#include <memory_resource>

#include <tsl/robin_set.h>

namespace ontogauge::rdf {

/// The statements of one piece of an RDF/XML document, with terms that are not yet in the graph.
class RdfXmlPiece {
public:
    /// The number of a term: `firstTerm` plus its index. Lower numbers are the ids of built-in terms.
    using Number = std::uint32_t;
    static constexpr Number firstTerm = XSD::end;

    enum class Kind : std::uint8_t {
        Ready, ///< Its key can be interned as it is.
        Label,
        OddLabel, ///< A label that is no XML name.
        Anonymous,
        Typed,   ///< A literal whose `key.tag` is the number of its datatype.
        Tagged,  ///< A literal whose `key.tag` is the number of its Language.
        Language ///< A language tag, which no statement refers to.
    };

    struct Term {
        TermTable::Key key;
        Kind kind;
    };

    struct Statement {
        Number subject;
        Number predicate;
        Number object;
        std::uint32_t line;
        std::uint32_t subjectLine;
    };

    /// The IRI that an rdf:ID gives, which no other may give.
    struct Id {
        Number iri;
        std::size_t offset;
    };

    Number iri(std::string_view text) { return add(Kind::Ready, TermTable::iriKey(text)); }
    Number label(std::string_view text) { return add(Kind::Label, {text}); }
    Number oddLabel(std::string_view text) { return add(Kind::OddLabel, {text}); }
    Number anonymous() { return add(Kind::Anonymous, {}); }
    Number language(std::string_view tag) { return add(Kind::Language, {tag}); }
    Number taggedLiteral(std::string_view text, Number tag) { return add(Kind::Tagged, {text, tag}); }
    Number literal(std::string_view text, Number datatype)
    {
        return datatype < firstTerm ? add(Kind::Ready, TermTable::literalKey(text, datatype))
                                    : add(Kind::Typed, {text, datatype});
    }

    [[nodiscard]] const Term& term(Number number) const { return m_terms[number - firstTerm]; }
    [[nodiscard]] std::size_t termCount() const { return m_terms.size(); }

    std::vector<Statement> statements;
    std::vector<TextSpan> spans; ///< One for each statement, or none if they are not wanted.
    std::vector<Prefix> prefixes;
    std::vector<Id> ids;

private:
    Number add(Kind kind, TermTable::Key key);

    std::vector<Term> m_terms;
    std::pmr::monotonic_buffer_resource m_texts;
};

/// Adds the pieces of one document to a graph, in order. It holds the state that spans pieces: the blank nodes and the
/// values of rdf:ID. A term gets its id, and an unlabelled node its number, at the first statement that has it.
class RdfXmlAssembler {
public:
    RdfXmlAssembler(const FileReading& reading, XmlRemarks& remarks)
        : m_reading(reading), m_remarks(remarks), m_blanks(reading.graph.terms())
    {
    }

    void add(const RdfXmlPiece& piece);

private:
    TermId idOf(const RdfXmlPiece& piece, RdfXmlPiece::Number number)
    {
        TermId& id = m_ids[number];
        return id != noTerm ? id : id = intern(piece, piece.term(number));
    }
    TermId intern(const RdfXmlPiece& piece, const RdfXmlPiece::Term& term);
    TermId oddlyLabelled(std::string_view label);

    const FileReading& m_reading;
    XmlRemarks& m_remarks;
    BlankNodes m_blanks;
    NameMap<TermId> m_oddlyLabelled;
    tsl::robin_set<std::string, NameHash> m_usedIds;
    std::vector<TermId> m_ids; ///< Maps the current piece's term numbers to the graph's term ids.
};

} // namespace ontogauge::rdf
