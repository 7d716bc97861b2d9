#include "engine/validation/records/records.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/stable_ids.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/records/notes.h"
#include "engine/validation/records/record_graph.h"

#include <ranges>
#include <set>

namespace ontogauge::validation {
namespace {

class RecordReader : public RecordGraph {
public:
    RecordReader(const Graph& graph, Diagnostics& warnings) : RecordGraph(graph), m_warnings(warnings) {}

    Record read(const Triple& head)
    {
        const TermId node = head.subject;
        Record record{.place = head.place,
                      .response = responseOf(head),
                      .constraint = text(value(node, og("constraint"))),
                      .focus = value(node, og("focus")),
                      .questionId = text(value(node, og("questionId"))),
                      .question = text(value(node, og("question"))),
                      .said = text(value(node, og("said"))),
                      .who = authorOf(node)};
        if (record.response >= Response::Waived && (record.constraint.empty() || record.focus == noTerm))
            fail(head.place, Text::tr("A waiver needs an og:constraint and an og:focus.").str());
        for (const Triple& triple : values(node, og("creates")))
            record.created.push_back(triple.object);
        for (const Triple& triple : values(node, og("retracts"))) {
            if (const TripleId id = statementOf(triple); id != noTriple)
                m_retracted.insert(id);
            else
                m_warnings.push_back(
                    graph().diagnostic(Diagnostic::Level::Warning, triple.place,
                                       Text::tr("This answer retracts a statement that none of the files has.").str()));
        }
        // A later answer may assert again what an earlier one retracted.
        for (const Triple& triple : values(node, og("adds")))
            m_retracted.erase(statementOf(triple));
        return record;
    }

    /// True if no later record has undone this one's additions or retractions. Call it after reading all records.
    [[nodiscard]] bool stands(const Triple& head) const
    {
        const auto isOut = [this](const Triple& link) { return m_retracted.contains(statementOf(link)); };
        return std::ranges::none_of(values(head.subject, og("adds")), isOut) &&
               std::ranges::all_of(values(head.subject, og("retracts")), isOut);
    }

    [[nodiscard]] const std::set<TripleId>& retracted() const { return m_retracted; }

private:
    [[nodiscard]] Response responseOf(const Triple& head) const
    {
        const TermId outcome = value(head.subject, og("outcome"));
        if (outcome == noTerm)
            return Response::Answered;
        for (std::size_t i = 0; i < responseNames.size(); ++i)
            if (outcome == og(responseNames.at(i)))
                return static_cast<Response>(i);
        fail(head.place,
             Text::tr("The og:outcome of an answer is og:Answered, og:Unknown, og:Waived or og:Withdrawn.").str());
    }

    [[nodiscard]] TripleId statementOf(const Triple& link) const
    {
        const std::array parts{value(link.object, RDF::subject), value(link.object, RDF::predicate),
                               value(link.object, RDF::object)};
        if (contains(parts, noTerm))
            fail(link.place,
                 Text::tr("A statement in an answer needs rdf:subject, rdf:predicate and rdf:object.").str());
        return graph().find(parts[0], parts[1], parts[2]);
    }

    Diagnostics& m_warnings;
    std::set<TripleId> m_retracted;
};

/// Cancels the earlier waivers with the same constraint and focus. Structurally equal blank nodes share an id and have
/// a waiver each, so for them only the latest is cancelled.
void withdraw(std::span<Record> earlier, const Record& withdrawal, const TermTable& terms)
{
    for (Record& record : earlier | std::views::reverse) {
        if (!record.stands || record.response != Response::Waived || record.focus != withdrawal.focus ||
            record.constraint != withdrawal.constraint)
            continue;
        record.stands = false;
        if (terms.text(record.focus).starts_with(StableIds::blankSpace))
            return;
    }
}

} // namespace

Records takeRecords(Graph& graph, Diagnostics& warnings)
{
    Records records;
    if (Notes notes = takeNotes(graph, warnings); !notes.isEmpty())
        records.notes = std::make_shared<const Notes>(std::move(notes));
    RecordReader reader(graph, warnings);
    const std::vector<Triple> heads = reader.findRecords("Answer");
    if (heads.empty())
        return records;
    for (const Triple& head : heads)
        records.all.push_back(reader.read(head));
    for (std::size_t i = 0; i < heads.size(); ++i) {
        records.all[i].stands = reader.stands(heads[i]);
        if (records.all[i].response == Response::Withdrawn)
            withdraw(std::span(records.all).first(i), records.all[i], graph.terms());
    }
    std::vector<TripleId> gone = reader.spelling(heads);
    records.statements = gone.size();
    append(gone, reader.retracted());
    graph.remove(gone);
    return records;
}

} // namespace ontogauge::validation
