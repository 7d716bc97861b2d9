#include "engine/rdf/syntax/turtle_assembler.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"

#include <numeric>

namespace ontogauge::rdf {
namespace {

std::string undeclaredMessage(std::string_view prefix)
{
    if (const std::string_view space = wellKnownNamespace(prefix); !space.empty())
        return Text::tr("The prefix %1: is not declared. Add this line at the top: @prefix %1: <%2> .")
            .with(prefix, space);
    if (prefix == "http" || prefix == "https" || prefix == "urn" || prefix == "mailto")
        return Text::tr("A full IRI must stand between < and >.").str();
    return Text::tr("The prefix %1: is not declared. Add a line with its namespace at the top, such as: "
                    "@prefix %1: <http://example.org/> .")
        .with(prefix);
}

/// The offset in the document of some of a piece's text.
std::size_t offsetOf(const TurtlePiece& piece, std::string_view part)
{
    return piece.start.offset + static_cast<std::size_t>(part.data() - piece.text.data());
}

} // namespace

bool TurtleAssembler::fits(const TurtlePiece& guess) const
{
    return guess.start.offset == m_position.offset && !guess.fault && (guess.onlyTriples || !m_position.inGraph) &&
           !(guess.end.features.firstQuad && m_position.features.firstTurtle);
}

void TurtleAssembler::add(const TurtlePiece& piece)
{
    constexpr std::size_t lookAhead = 8;
    constexpr std::size_t betweenPolls = std::size_t{1} << 14U;
    m_ids.resize(PieceTerms::first);
    std::iota(m_ids.begin(), m_ids.end(), 0);
    const std::span<const PieceTerms::Term> terms = piece.terms.all();
    for (std::size_t index = 0; index < terms.size(); ++index) {
        if (index % betweenPolls == 0)
            m_reading.job.poll();
        if (index + lookAhead < terms.size())
            m_graph.terms().prefetch(terms[index + lookAhead].key);
        m_ids.push_back(resolve(piece, terms[index]));
    }
    if (piece.fault)
        throw TurtleFault(*piece.fault);

    const std::uint32_t shift = m_position.line - piece.start.line;
    std::size_t count = 0;
    auto change = piece.graphChanges.begin();
    const auto changeGraph = [&] {
        for (; change != piece.graphChanges.end() && change->statement == count; ++change)
            m_graph.enterGraph(change->name == noTerm ? noTerm : m_ids[change->name]);
    };
    for (const auto& [subject, predicate, object, line, subjectLine] : piece.statements) {
        changeGraph();
        if (++count % betweenPolls == 0)
            m_reading.job.poll();
        m_graph.add(m_ids[subject], m_ids[predicate], m_ids[object], line + shift, subjectLine + shift);
    }
    changeGraph();
    for (std::size_t index = 0; index < piece.spans.size(); ++index) {
        const TurtlePiece::Statement& statement = piece.statements[index];
        m_reading.spans->push_back(
            {m_ids[statement.subject], m_ids[statement.predicate], m_ids[statement.object], piece.spans[index]});
    }
    advance(piece);
}

TermId TurtleAssembler::resolve(const TurtlePiece& piece, const PieceTerms::Term& term)
{
    using Kind = PieceTerms::Kind;
    TermTable& terms = m_graph.terms();
    const std::string_view text = term.key.text;
    const auto word = [&] { return piece.terms.all()[term.key.tag - PieceTerms::first].key.text; };
    switch (term.kind) {
    case Kind::Ready: return terms.intern(term.key);
    case Kind::Iri: return terms.iri(resolveIri(m_base, unescapedIri(text)));
    case Kind::PrefixedName: return terms.iri(expand(piece, text));
    case Kind::Label: return m_blanks.labelled(text);
    case Kind::Anonymous: return m_blanks.anonymous();
    case Kind::TripleTerm: {
        const auto [subject, predicate, object] = piece.terms.partsOf(term);
        return terms.tripleTerm({m_ids[subject], m_ids[predicate], m_ids[object]});
    }
    case Kind::ImplicitReifier:
        if (!m_firstRepeatedQuote && !m_quoted.insert(m_ids[term.key.tag]).second)
            m_firstRepeatedQuote = offsetOf(piece, text);
        return m_blanks.anonymous();
    case Kind::Typed: return terms.literal(decoded(text), m_ids[term.key.tag]);
    case Kind::Tagged:
        return terms.taggedLiteral(decoded(text),
                                   word().find('_') == std::string_view::npos ? word() : withHyphens(word()));
    case Kind::GraphName: expand(piece, text); break;
    case Kind::Prefix: {
        std::string space = declaredIri(piece, text);
        m_graph.addPrefix(word(), space);
        m_prefixes[std::string(word())] = std::move(space);
        break;
    }
    case Kind::Base: m_base = declaredIri(piece, text); break;
    case Kind::Word: break;
    }
    return noTerm;
}

/// Expands a prefixed name. The result is valid until the next call.
std::string_view TurtleAssembler::expand(const TurtlePiece& piece, std::string_view name)
{
    const std::string_view prefix = name.substr(0, name.find(':'));
    const auto found = m_prefixes.find(prefix);
    if (found == m_prefixes.end())
        throw TurtleFault(offsetOf(piece, name), undeclaredMessage(prefix));
    return m_expanded.assign(found->second).append(decoded(name.substr(prefix.size() + 1)));
}

std::string TurtleAssembler::declaredIri(const TurtlePiece& piece, std::string_view written)
{
    return written.starts_with('<') ? resolveIri(m_base, unescapedIri(written.substr(1, written.size() - 2)))
                                    : std::string(expand(piece, written));
}

/// Decodes escapes. The result is valid until the next call.
std::string_view TurtleAssembler::decoded(std::string_view text)
{
    return text.find('\\') == std::string_view::npos ? text : m_decoded = unescapedTurtle(text);
}

void TurtleAssembler::advance(const TurtlePiece& piece)
{
    const TurtlePosition before = std::exchange(m_position, piece.end);
    m_position.line += before.line - piece.start.line;
    m_position.previousEnd = std::max(before.previousEnd, piece.end.previousEnd);
    if (piece.onlyTriples)
        m_position.inGraph = before.inGraph;
    m_position.features = before.features;
    m_position.features.add(piece.end.features);
}

} // namespace ontogauge::rdf
