#include "engine/rdf/syntax/turtle_cursor.h"

#include "engine/rdf/syntax/iri.h"

namespace ontogauge::rdf {

bool TurtleCursor::isNTriplesToken() const
{
    switch (m_token.kind) {
    case Kind::Iri: return hasScheme(m_token.text.substr(1));
    case Kind::String: return m_token.text.starts_with('"') && !m_token.text.starts_with(R"(""")");
    case Kind::BlankLabel:
    case Kind::AtWord:
    case Kind::Carets: return true;
    case Kind::End:
    case Kind::PrefixedName:
    case Kind::Number:
    case Kind::Word:
    case Kind::Punctuation: break;
    }
    // `<<` and `>>` are noted as a feature of their own.
    return m_token.is('.') || m_token.is("<<(") || m_token.is(")>>") || m_token.is("<<") || m_token.is(">>");
}

void TurtleCursor::enter()
{
    if (++m_depth > nestingLimit)
        throw TurtleFault(m_token.offset, Text::tr("Brackets nest more than %1 deep here. Give some of the nodes "
                                                   "labels and describe them apart.")
                                              .with(nestingLimit));
    take();
}

void TurtleCursor::expected(const Text& what) const
{
    if (m_token.kind == Kind::End)
        throw TurtleFault(m_previousEnd, Text::tr("The file ends too soon. %1").with(what.str()), true);
    const std::string_view found = firstCharacters(m_token.text.substr(0, m_token.text.find('\n')), 40);
    if (const std::string advice = adviceOnStrayCharacter(firstCharacter(found).code); !advice.empty())
        throw TurtleFault(m_token.offset, advice);
    throw TurtleFault(m_token.offset, Text::tr("Found “%1”. %2").with(found, what.str()));
}

} // namespace ontogauge::rdf
