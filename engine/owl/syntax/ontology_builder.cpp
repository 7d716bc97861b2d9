#include "engine/owl/syntax/ontology_builder.h"

#include "engine/base/containers.h"
#include "engine/owl/model/rdf_mapping.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_lexer.h"

#include <charconv>
#include <numeric>

namespace ontogauge::owl::parsing {
namespace {

// In a batch, the ids from `firstMadeUp` on are the blank nodes that the mapping makes up. They get labels only in the
// graph.
constexpr TermId firstMadeUp = TermId{1} << 31U;
/// Stands for the ontology's node, which may be in an earlier batch.
constexpr TermId theOntology = noTerm - 1;

constexpr std::size_t statementsInBatch = std::size_t{1} << 14U;

/// Numbering by the size of the term table keeps the label distinct from those made for earlier files too.
TermId makeUpBlank(TermTable& terms)
{
    std::array<char, 16> label{'o', 'w', 'l'};
    return terms.newBlank({label.data(), std::to_chars(&label[3], &label.back(), terms.size()).ptr});
}

} // namespace

/// The triples of some consecutive parts, over terms of their own.
struct OntologyBuilder::Batch {
    struct Stated {
        TermId subject;
        TermId predicate;
        TermId object;
        std::uint32_t line;
    };

    struct Part {
        std::size_t end; ///< The index of the statement after its last.
        TextSpan span;
    };

    explicit Batch(const Job& job)
        : mapping(
              terms,
              [this, &job](TermId subject, TermId predicate, TermId object, std::uint32_t line) {
                  job.poll();
                  statements.push_back({subject, predicate, object, line});
              },
              [this] {
                  termsBeforeBlank.push_back(terms.size());
                  return firstMadeUp + size32(termsBeforeBlank) - 1;
              })
    {
    }

    /// Hashes the terms, which spares that work to the one thread that may write to the graph.
    void makeKeys()
    {
        keys.reserve(terms.size() - builtIns);
        for (TermId term = builtIns; term < terms.size(); ++term) {
            if (terms.isIri(term) && !terms.text(term).starts_with("_:"))
                keys.emplace_back(TermTable::iriKey(terms.text(term)));
            else if (terms.isLiteral(term) && terms.language(term).empty() && terms.datatype(term) < builtIns)
                keys.emplace_back(TermTable::literalKey(terms.text(term), terms.datatype(term)));
            else
                keys.emplace_back();
        }
    }

    TermTable terms;
    const TermId builtIns = terms.size(); ///< The terms below this have the same ids in every table.
    /// For each term from `builtIns` on, its key in the graph, if that does not depend on the graph.
    std::vector<std::optional<TermTable::Key>> keys;
    std::vector<TermId> termsBeforeBlank; ///< For each made-up blank node, the size of `terms` when it was made.
    std::vector<Stated> statements;
    std::vector<Part> parts; ///< Empty unless spans are wanted.
    std::vector<Prefix> prefixes;
    TermId ontology = noTerm; ///< The ontology's node, if the header is in this batch.
    RdfMapping mapping;
};

OntologyBuilder::OntologyBuilder(const FileReading& reading) : OntologyBuilder(reading, false) {}

OntologyBuilder::OntologyBuilder(const FileReading& reading, bool isPiece)
    : m_reading(reading), m_isPiece(isPiece), m_batch(std::make_unique<Batch>(reading.job))
{
}

OntologyBuilder::OntologyBuilder(OntologyBuilder&& other) noexcept = default;
OntologyBuilder::~OntologyBuilder() = default;

void OntologyBuilder::addPrefix(std::string_view name, std::string_view space)
{
    m_batch->prefixes.push_back({std::string(name), std::string(space)});
}

void OntologyBuilder::addHeader(std::string_view ontology, std::string_view version, std::uint32_t line, TextSpan span)
{
    const auto intern = [this](std::string_view iri) { return iri.empty() ? noTerm : m_batch->terms.iri(iri); };
    const TermId name = intern(ontology);
    m_batch->ontology = m_batch->mapping.addHeader(name, intern(version), line);
    endPart(span);
}

void OntologyBuilder::addImport(std::string_view iri, std::uint32_t line, TextSpan span)
{
    m_batch->statements.push_back({theOntology, OWL::imports, m_batch->terms.iri(iri), line});
    endPart(span);
}

void OntologyBuilder::addAnnotation(const Annotation& annotation, TextSpan span)
{
    m_batch->mapping.addAnnotation(theOntology, annotation);
    endPart(span);
}

void OntologyBuilder::addAxiom(const StructuralAxiom& axiom, TextSpan span)
{
    m_batch->mapping.addAxiom(axiom);
    endPart(span);
}

void OntologyBuilder::addPiece(const OntologyBuilder& piece)
{
    flush();
    addToGraph(*piece.m_batch);
}

void OntologyBuilder::finish()
{
    if (m_isPiece)
        m_batch->makeKeys();
    else
        flush();
}

void OntologyBuilder::endPart(TextSpan span)
{
    if (m_reading.spans != nullptr)
        m_batch->parts.push_back({m_batch->statements.size(), span});
    if (!m_isPiece && m_batch->statements.size() >= statementsInBatch)
        flush();
}

void OntologyBuilder::flush()
{
    if (m_batch->statements.empty() && m_batch->prefixes.empty())
        return;
    m_batch->makeKeys();
    addToGraph(*m_batch);
    m_batch = std::make_unique<Batch>(m_reading.job);
}

void OntologyBuilder::addToGraph(const Batch& batch)
{
    for (const Prefix& prefix : batch.prefixes)
        m_reading.graph.addPrefix(prefix.name, prefix.space);
    internTerms(batch);
    const auto idOf = [this](TermId term) {
        return term < firstMadeUp ? m_ids[term] : term == theOntology ? m_ontology : m_blankIds[term - firstMadeUp];
    };
    if (batch.ontology != noTerm)
        m_ontology = idOf(batch.ontology);
    auto part = batch.parts.begin();
    for (std::size_t index = 0; index < batch.statements.size(); ++index) {
        if (index % statementsInBatch == 0)
            m_reading.job.poll();
        while (part != batch.parts.end() && part->end <= index)
            ++part;
        const auto [subject, predicate, object, line] = batch.statements[index];
        const TextSpan span = part != batch.parts.end() ? part->span : TextSpan();
        m_reading.add({idOf(subject), idOf(predicate), idOf(object), span}, line, line);
    }
}

void OntologyBuilder::internTerms(const Batch& batch)
{
    constexpr std::size_t lookAhead = 8;
    TermTable& terms = m_reading.graph.terms();
    m_ids.resize(batch.builtIns);
    std::iota(m_ids.begin(), m_ids.end(), 0);
    m_blankIds.clear();
    const auto internUpTo = [&](TermId end) {
        for (TermId term = size32(m_ids); term < end; ++term) {
            const std::size_t index = term - batch.builtIns;
            if (index % statementsInBatch == 0)
                m_reading.job.poll();
            if (index + lookAhead < batch.keys.size() && batch.keys[index + lookAhead])
                terms.prefetch(*batch.keys[index + lookAhead]);
            m_ids.push_back(batch.keys[index] ? terms.intern(*batch.keys[index]) : internOther(batch.terms, term));
        }
    };
    for (const TermId before : batch.termsBeforeBlank) {
        internUpTo(before);
        m_blankIds.push_back(makeUpBlank(terms));
    }
    internUpTo(batch.terms.size());
}

/// Interns a term of a batch that has no key. Mostly that is an anonymous individual, or a literal with a language or
/// with a datatype that is not built in.
TermId OntologyBuilder::internOther(const TermTable& terms, TermId term)
{
    TermTable& target = m_reading.graph.terms();
    const std::string_view text = terms.text(term);
    // `_:label` was written where RDF has no blank nodes, as for a predicate, so it is a relative IRI after all.
    if (terms.isIri(term))
        return target.iri(resolveIri(m_reading.base, text));
    if (terms.isLiteral(term))
        return terms.language(term).empty() ? target.literal(text, m_ids[terms.datatype(term)])
                                            : target.taggedLiteral(text, terms.language(term));
    if (const auto found = m_individuals.find(text); found != m_individuals.end())
        return found->second;
    return m_individuals.emplace(text, target.newBlank(writableLabel(text))).first->second;
}

} // namespace ontogauge::owl::parsing
