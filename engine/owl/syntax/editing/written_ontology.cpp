#include "engine/owl/syntax/editing/written_ontology.h"

namespace ontogauge::owl::editing {

WrittenOntology::WrittenOntology(const TextToEdit& text, void (*read)(const FileReading&))
    : m_source(text.source), m_base(text.base)
{
    GraphBuilder builder;
    builder.beginFile(m_source.name);
    Diagnostics ignored;
    const Job job;
    std::vector<SpannedTriple> spanned;
    read({m_source, m_base, builder, ignored, job, defaultPieceSize, text.linked, &spanned});
    m_graph = std::move(builder).finish();
    m_statements = statementsOf(m_graph);

    const auto header = std::ranges::find_if(spanned, [](const SpannedTriple& triple) {
        return triple.predicate == RDF::type && triple.object == OWL::Ontology;
    });
    m_ontology = header == spanned.end() ? noTerm : header->subject;
    std::ranges::stable_sort(spanned, {}, &SpannedTriple::span);
    m_triples.reserve(spanned.size());
    m_stated.reserve(spanned.size());
    for (const auto& [subject, predicate, object, span] : spanned) {
        const IdTriple& triple = m_triples.emplace_back(IdTriple{subject, predicate, object});
        if (m_parts.empty() || m_parts.back().span != span)
            m_parts.push_back({span, {&triple, std::size_t{0}}});
        Part& part = m_parts.back();
        part.triples = {part.triples.data(), part.triples.size() + 1};
        m_stated.push_back({triple, size32(m_parts) - 1});
    }
    std::sort(m_stated.begin(), m_stated.end());
}

bool WrittenOntology::isImplied(const Statement& statement) const
{
    return statement.predicate.text == builtInIri(RDF::type) && statement.object.text == builtInIri(SWRL::Variable);
}

std::span<const WrittenOntology::Stated> WrittenOntology::stating(const IdTriple& triple) const
{
    return std::ranges::equal_range(m_stated, triple, {}, &Stated::triple);
}

std::span<const WrittenOntology::Stated> WrittenOntology::about(TermId subject) const
{
    return std::ranges::equal_range(m_stated, subject, {}, [](const Stated& stated) { return stated.triple.subject; });
}

IdTriple WrittenOntology::namedTriple(const Part& part) const
{
    for (const IdTriple& triple : part.triples) {
        if (triple.predicate == OWL::sourceIndividual && terms().isIri(triple.object))
            return {triple.object, triple.predicate, triple.object};
        if (terms().isIri(triple.subject) && triple.object != SWRL::Variable)
            return triple;
    }
    return {};
}

const Part* WrittenOntology::header() const
{
    const std::span<const Stated> found = stating({m_ontology, RDF::type, OWL::Ontology});
    return found.empty() ? nullptr : &m_parts[found.front().part];
}

} // namespace ontogauge::owl::editing
