#include "engine/rdf/syntax/xml/rdfxml_piece.h"

#include "engine/base/containers.h"
#include "engine/rdf/syntax/turtle_lexer.h"
#include "engine/rdf/syntax/xml/rdfxml_remarks.h"

#include <numeric>

namespace ontogauge::rdf {

RdfXmlPiece::Number RdfXmlPiece::add(Kind kind, TermTable::Key key)
{
    if (!key.text.empty()) {
        char* const kept = static_cast<char*>(m_texts.allocate(key.text.size(), 1));
        key.text = {kept, key.text.copy(kept, key.text.size())};
    }
    m_terms.push_back({key, kind});
    return firstTerm + size32(m_terms) - 1;
}

void RdfXmlAssembler::add(const RdfXmlPiece& piece)
{
    constexpr std::size_t lookAhead = 8;
    constexpr std::size_t betweenPolls = std::size_t{1} << 14U;
    for (const Prefix& prefix : piece.prefixes)
        m_reading.graph.addPrefix(prefix.name, prefix.space);
    for (const RdfXmlPiece::Id& id : piece.ids)
        if (const std::string_view iri = piece.term(id.iri).key.text; !m_usedIds.emplace(iri).second)
            m_remarks.add("repeated ID", id.offset, [&] { return rdfxml::repeatedId(iri); });

    m_ids.assign(RdfXmlPiece::firstTerm + piece.termCount(), noTerm);
    std::iota(m_ids.begin(), m_ids.begin() + RdfXmlPiece::firstTerm, 0);
    const std::span<const RdfXmlPiece::Statement> statements = piece.statements;
    for (std::size_t index = 0; index < statements.size(); ++index) {
        if (index % betweenPolls == 0)
            m_reading.job.poll();
        if (index + lookAhead < statements.size())
            for (const auto coming : {statements[index + lookAhead].subject, statements[index + lookAhead].object})
                if (m_ids[coming] == noTerm)
                    m_reading.graph.terms().prefetch(piece.term(coming).key);
        const auto& [subject, predicate, object, line, subjectLine] = statements[index];
        m_reading.add({idOf(piece, subject), idOf(piece, predicate), idOf(piece, object),
                       piece.spans.empty() ? TextSpan() : piece.spans[index]},
                      line, subjectLine);
    }
}

TermId RdfXmlAssembler::intern(const RdfXmlPiece& piece, const RdfXmlPiece::Term& term)
{
    using Kind = RdfXmlPiece::Kind;
    TermTable& terms = m_reading.graph.terms();
    const TermTable::Key& key = term.key;
    switch (term.kind) {
    case Kind::Ready: return terms.intern(key);
    case Kind::Label: return m_blanks.labelled(key.text);
    case Kind::OddLabel: return oddlyLabelled(key.text);
    case Kind::Anonymous: return m_blanks.anonymous();
    case Kind::Typed: return terms.literal(key.text, idOf(piece, key.tag));
    case Kind::Tagged: return terms.taggedLiteral(key.text, piece.term(key.tag).key.text);
    case Kind::Language: break;
    }
    return noTerm;
}

TermId RdfXmlAssembler::oddlyLabelled(std::string_view label)
{
    const auto [entry, isNew] = m_oddlyLabelled.try_emplace(std::string(label), noTerm);
    if (isNew) {
        const bool beginsWell = xmlNameLength(label) > 0 || (!label.empty() && isAsciiDigit(label.front()));
        entry.value() = m_reading.graph.terms().newBlank(writableLabel((beginsWell ? "" : "_") + std::string(label)));
    }
    return entry->second;
}

} // namespace ontogauge::rdf
