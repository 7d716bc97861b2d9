#pragma once

#include "engine/rdf/syntax/jsonld/term_maker.h"

namespace ontogauge::rdf::jsonld {

/// A term, and the line on which it is written. The term is `noTerm` if RDF cannot hold it.
struct TermAtLine {
    TermId term = noTerm;
    std::uint32_t line = 0;
};

/// What the key of a map says of the nodes under it.
struct MapKey {
    enum class Kind : std::uint8_t { Id, Type, Property };

    Kind kind;
    TermId predicate; ///< Unless it is an id.
    TermAtLine value;
    TextSpan span;
};

struct OpenList;

/// Where the values that are being read belong.
struct ValueSlot {
    enum class Role : std::uint8_t {
        Free,     ///< At the top of the document or of a graph.
        Included, ///< Under `@included`.
        Object,   ///< Each is an object of `owner` and `predicate`.
        Subject,  ///< The property is reversed.
        Member    ///< Of `list`.
    };
    /// Whether a graph container makes a graph of each value.
    enum class Wrapping : std::uint8_t { None, Always, UnlessGraph };

    Role role = Role::Free;
    Wrapping wrapping = Wrapping::None;
    TermAtLine owner;
    TermId predicate = noTerm;
    OpenList* list = nullptr;
    const MapKey* mapKey = nullptr;
};

/// An RDF list whose members are being read.
struct OpenList {
    const ValueSlot& slot;    ///< Where the list itself belongs.
    const JsonValue& written; ///< The value that states it.
    const JsonValue& content; ///< Its members, or its only member.
    bool isImplied;           ///< It comes from a container, so there is none if `content` is null or itself a list.
    TermAtLine last;          ///< Its last cell so far.
};

/// Turns values into statements, as their slots say. A statement with a `noTerm` is dropped.
class StatementSink {
public:
    enum class ValueKind : std::uint8_t { Node, Literal, List };

    StatementSink(Processing& processing, const JsonDocument& document, TermMaker& terms)
        : m_processing(processing), m_document(document), m_terms(terms)
    {
    }

    void add(TermAtLine subject, TermId predicate, TermAtLine object, TextSpan span) const
    {
        if (subject.term != noTerm && predicate != noTerm && object.term != noTerm && !m_isGraphDropped)
            m_processing.reading.add({subject.term, predicate, object.term, span}, object.line, subject.line);
    }
    /// Throws JsonLdError if the slot cannot take such a value.
    void put(const ValueSlot& slot, ValueKind kind, TermAtLine value, const JsonValue& written);
    void close(const OpenList& list);

    /// Calls `read` to add the statements of the graph `name`. They are dropped if the name is ill-formed.
    template <typename Read>
    void inGraph(TermId name, Read read)
    {
        GraphBuilder& graph = m_processing.reading.graph;
        const bool wasDropped = std::exchange(m_isGraphDropped, name == noTerm);
        const TermId outer = graph.enterGraph(name);
        read();
        graph.enterGraph(outer);
        m_isGraphDropped = wasDropped;
    }

private:
    void append(OpenList& list, TermAtLine value, const JsonValue& written);

    Processing& m_processing;
    const JsonDocument& m_document;
    TermMaker& m_terms;
    bool m_isGraphDropped = false;
};

} // namespace ontogauge::rdf::jsonld
