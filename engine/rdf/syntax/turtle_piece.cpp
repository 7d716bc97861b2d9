#include "engine/rdf/syntax/turtle_piece.h"

#include "engine/base/containers.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::rdf {
namespace {

/// Calls `visit(a.feature, b.feature)` for each feature.
template <typename Visit>
void forEachFeature(TurtleFeatures& a, const TurtleFeatures& b, Visit visit)
{
    for (const auto first :
         {&TurtleFeatures::firstTurtle, &TurtleFeatures::firstBlock, &TurtleFeatures::firstQuad,
          &TurtleFeatures::firstReified, &TurtleFeatures::firstVersion, &TurtleFeatures::firstBadLanguage})
        visit(a.*first, b.*first);
    for (std::size_t i = 0; i < a.firstLoose.size(); ++i)
        visit(a.firstLoose.at(i), b.firstLoose.at(i));
}

} // namespace

void TurtleFeatures::forgetFrom(std::size_t offset)
{
    forEachFeature(*this, {}, [offset](std::optional<std::size_t>& first, const auto& /*none*/) {
        if (first >= offset)
            first.reset();
    });
}

void TurtleFeatures::add(const TurtleFeatures& later)
{
    forEachFeature(*this, later, [](std::optional<std::size_t>& first, const std::optional<std::size_t>& other) {
        if (!first)
            first = other;
    });
}

Syntax TurtleFeatures::syntax() const
{
    return firstQuad                     ? Syntax::NQuads
           : firstBlock                  ? Syntax::TriG
           : firstTurtle || firstReified ? Syntax::Turtle
                                         : Syntax::NTriples;
}

std::optional<std::size_t> TurtleFeatures::firstBeyond(Syntax allowed) const
{
    // A graph label is accepted only before the first Turtle feature, and a graph block also sets `firstTurtle`.
    if (firstQuad && allowed != Syntax::NQuads)
        return firstQuad;
    if (allowed == Syntax::TriG)
        return std::nullopt;
    if (allowed == Syntax::Turtle)
        return firstBlock;
    // No other syntax has both graph labels and `<< s p o >>`, so `readTurtleFamily` itself speaks of that pair.
    return firstReified && !firstQuad && (!firstTurtle || firstReified < firstTurtle) ? firstReified : firstTurtle;
}

TermId PieceTerms::iri(std::string_view text, bool escaped)
{
    return find({TermTable::iriKey(text), !escaped && hasScheme(text) ? Kind::Ready : Kind::Iri});
}

TermId PieceTerms::name(Kind kind, std::string_view text)
{
    // Each kind gets a tag near `noTerm`, which is never a term's number, so the key cannot equal a literal's.
    return find({TermTable::literalKey(text, noTerm - static_cast<TermId>(kind)), kind});
}

TermId PieceTerms::literal(std::string_view text, bool escaped, TermId qualifier)
{
    const TermTable::Key key = TermTable::literalKey(text, qualifier);
    if (qualifier < first)
        return find({key, escaped ? Kind::Typed : Kind::Ready});
    return find({key, m_terms[qualifier - first].kind == Kind::Word ? Kind::Tagged : Kind::Typed});
}

TermId PieceTerms::tripleTerm(const TermTable::Parts& parts)
{
    m_parts.push_back(parts);
    return append({{{}, size32(m_parts) - 1}, Kind::TripleTerm});
}

void PieceTerms::declare(std::optional<std::string_view> prefix, std::string_view iri)
{
    const TermId word = prefix ? append({{*prefix}, Kind::Word}) : noTerm;
    m_live = append({{iri, word}, prefix ? Kind::Prefix : Kind::Base}) + 1;
}

TermId PieceTerms::append(const Term& term)
{
    m_terms.push_back(term);
    return first + size32(m_terms) - 1;
}

TermId& PieceTerms::slotOf(const TermTable::Key& key)
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t at = key.hash & mask;
    while (m_slots[at] >= m_live && m_terms[m_slots[at] - first].key != key)
        at = (at + 1) & mask;
    return m_slots[at];
}

TermId PieceTerms::find(const Term& term)
{
    TermId& slot = slotOf(term.key);
    if (slot >= m_live)
        return slot;
    const TermId number = slot = append(term);
    if (std::size_t{number - m_live} * 3 > m_slots.size()) {
        m_slots.assign(m_slots.size() * 4, 0);
        for (TermId other = m_live; other <= number; ++other)
            if (const Term& kept = m_terms[other - first];
                kept.kind != Kind::Anonymous && kept.kind != Kind::TripleTerm && kept.kind != Kind::ImplicitReifier)
                slotOf(kept.key) = other;
    }
    return number;
}

} // namespace ontogauge::rdf
