#include "engine/rdf/query/query_terms.h"

namespace ontogauge::rdf::query {

QueryTerms::QueryTerms(const TermTable& graphTerms, Budget& budget)
    : m_table(&graphTerms), m_graphSize(graphTerms.size()), m_memory(budget)
{
}

TermTable& QueryTerms::growing(std::size_t textSize)
{
    constexpr std::size_t bytesPerTerm = 48;
    m_memory.add(bytesPerTerm + textSize);
    if (!m_copy) {
        m_copy = std::make_unique<TermTable>(*m_table);
        m_table = m_copy.get();
    }
    return *m_copy;
}

TermId QueryTerms::iri(std::string_view text)
{
    const TermId found = m_table->findIri(text);
    return found != noTerm ? found : growing(text.size()).iri(text);
}

TermId QueryTerms::literal(std::string_view lexical, TermId datatype)
{
    const TermId found = m_table->findLiteral(lexical, datatype);
    return found != noTerm ? found : growing(lexical.size()).literal(lexical, datatype);
}

TermId QueryTerms::taggedLiteral(std::string_view lexical, std::string_view tag)
{
    const TermId found = m_table->findTaggedLiteral(lexical, tag);
    return found != noTerm ? found : growing(lexical.size()).taggedLiteral(lexical, std::string(tag));
}

TermId QueryTerms::tripleTerm(const TermTable::Parts& parts)
{
    const TermId found = m_table->findTripleTerm(parts);
    return found != noTerm ? found : growing(sizeof parts).tripleTerm(parts);
}

TermId QueryTerms::newBlank()
{
    const std::string label = "q" + std::to_string(++m_blanks);
    return growing(label.size()).newBlank(label);
}

TermId QueryTerms::add(const Node& node)
{
    const TermId found = node.findIn(*m_table);
    return found != noTerm ? found : node.addTo(growing(node.text.size()));
}

} // namespace ontogauge::rdf::query
