#pragma once

#include "engine/rdf/syntax/jsonld/active_context.h"
#include "engine/rdf/syntax/jsonld/processing.h"

namespace ontogauge::rdf::jsonld {

/// Makes RDF terms from JSON values. For a value that RDF cannot hold, each function warns and returns `noTerm`.
class TermMaker {
public:
    explicit TermMaker(Processing& processing);

    /// The IRI or blank node that `written` expands to.
    TermId resource(const ActiveContext& context, std::string_view written, RelativeTo relativeTo,
                    const Located& place);
    /// The same for a value that is already expanded.
    TermId resource(const ActiveContext& context, std::string_view written, const Expansion& expansion,
                    const Located& place);
    TermId predicate(const ActiveContext& context, std::string_view written, const Located& place);
    TermId anonymous() { return m_blanks.anonymous(); }

    /// A string with an optional language and direction.
    TermId string(std::string_view text, Tag language, Tag direction, const Located& place);
    /// A string, number or boolean with a datatype.
    TermId typed(std::string_view text, JsonValue::Kind kind, TermId datatype, const Located& place);
    /// A number or boolean with the datatype that suits it.
    TermId native(const Located& value);
    TermId json(const Located& value);

private:
    TermId blank(std::string_view label);
    TermId newIri(const ActiveContext& context, std::string_view written, const Expansion& expansion,
                  const Located& place);
    void checkPrefix(const ActiveContext& context, std::string_view name, std::string_view iri, const Located& place);
    TermId directed(std::string_view text, Tag language, std::string_view direction, const Located& place);

    Processing& m_processing;
    ReaderWarnings& m_warnings;
    TermTable& m_terms;
    BlankNodes m_blanks;
    NameMap<TermId> m_oddBlanks;   ///< Those whose labels Turtle cannot write.
    std::vector<bool> m_isChecked; ///< By term: whether it is an IRI that is known to be well-formed.
    std::string m_buffer;
};

} // namespace ontogauge::rdf::jsonld
