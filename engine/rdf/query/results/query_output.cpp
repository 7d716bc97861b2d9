#include "engine/rdf/query/results/query_output.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/query/prepared_query.h"

#include <ostream>

namespace ontogauge::rdf::query {
namespace {

bool givesGraph(Query::Form form)
{
    return form == Query::Form::Construct || form == Query::Form::Describe;
}

/// The quote is left open, as CSV would take any other line for a row.
void markIncomplete(std::ostream& out)
{
    out << '"' << Text::tr("These results are incomplete: the query was stopped.").str() << '\n';
}

void writeSolutions(std::ostream& out, ResultFormat format, PreparedQuery& query, const Session& session,
                    std::span<const Prefix> prefixes)
{
    const std::unique_ptr<ResultWriter> writer = ResultWriter::make(out, format, query.columns(), prefixes);
    try {
        query.select([&](Row row) {
            writer->add(session.terms.table(), row);
            return out.good();
        });
    } catch (...) {
        if (writer->hasWritten())
            markIncomplete(out);
        throw;
    }
    writer->finish();
}

void writeConstructedLines(std::ostream& out, PreparedQuery& query, const Session& session)
{
    bool hasWritten = false;
    try {
        RdfWriter writer(out, Syntax::NTriples);
        query.construct([&](TermId subject, TermId predicate, TermId object) {
            const TermTable& terms = session.terms.table();
            writer.add({terms, subject}, {terms, predicate}, {terms, object});
            hasWritten = true;
            return out.good();
        });
    } catch (...) {
        if (hasWritten)
            markIncomplete(out);
        throw;
    }
}

/// Waits for all the triples, to group them by subject and to declare only the prefixes that they use.
void writeConstructedTurtle(std::ostream& out, PreparedQuery& query, Session& session, std::span<const Prefix> prefixes)
{
    std::vector<TermTable::Parts> triples;
    MemoryCharge memory(session.budget);
    IdMap<TermId, std::uint32_t> ranks;
    query.construct([&](TermId subject, TermId predicate, TermId object) {
        memory.add(3 * sizeof(TermTable::Parts));
        triples.push_back({subject, predicate, object});
        ranks.try_emplace(subject, size32(ranks));
        return true;
    });
    std::ranges::stable_sort(triples, {}, [&](const auto& triple) { return pack(ranks.at(triple[0]), triple[1]); });
    const TermTable& terms = session.terms.table();
    const auto addAll = [&](RdfWriter& writer) {
        for (const auto& [subject, predicate, object] : triples)
            writer.add({terms, subject}, {terms, predicate}, {terms, object});
    };
    std::ostream nowhere(nullptr);
    RdfWriter trial(nowhere, Syntax::Turtle, prefixes);
    addAll(trial);
    RdfWriter writer(out, Syntax::Turtle, trial.usedPrefixes());
    writer.declarePrefixes();
    addAll(writer);
}

} // namespace

bool canHold(ResultFormat format, Query::Form form)
{
    return format == ResultFormat::Text || isGraphFormat(format) == givesGraph(form);
}

void writeResults(std::ostream& out, ResultFormat format, const Query& query, Session& session,
                  std::span<const Prefix> prefixes)
{
    PreparedQuery prepared(query, session);
    std::vector<Prefix> allPrefixes = query.prefixes;
    append(allPrefixes, prefixes);
    for (const Vocabulary& vocabulary : vocabularies())
        allPrefixes.push_back({std::string(vocabulary.prefix), std::string(vocabulary.space)});
    if (query.form == Query::Form::Ask)
        writeBoolean(out, format, prepared.ask());
    else if (query.form == Query::Form::Select)
        writeSolutions(out, format, prepared, session, allPrefixes);
    else if (format == ResultFormat::NTriples)
        writeConstructedLines(out, prepared, session);
    else
        writeConstructedTurtle(out, prepared, session, allPrefixes);
}

} // namespace ontogauge::rdf::query
