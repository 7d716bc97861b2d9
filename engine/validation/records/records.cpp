#include "engine/validation/records/records.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/stable_ids.h"
#include "engine/rdf/graph/vocabulary.h"

#include <ranges>
#include <set>

namespace ontogauge::validation {
namespace {

class RecordReader {
public:
    RecordReader(const Graph& graph, Diagnostics& warnings)
        : m_graph(graph), m_terms(graph.terms()), m_warnings(warnings)
    {
    }

    /// Returns the `rdf:type og:Answer` triples, in file order.
    [[nodiscard]] std::vector<Triple> findRecords() const
    {
        std::vector<Triple> found;
        const TermId answer = og("Answer");
        for (const Triple& triple : answer == noTerm ? std::span<const Triple>() : m_graph.with(RDF::type))
            if (triple.object == answer)
                found.push_back(triple);
        std::ranges::stable_sort(found, {}, &Triple::place);
        return found;
    }

    Record read(const Triple& head)
    {
        const TermId node = head.subject;
        const TermId agent = value(node, prov("wasAttributedTo"));
        const TermId name = value(agent, RDFS::label);
        Record record{.place = head.place,
                      .response = responseOf(head),
                      .constraint = text(value(node, og("constraint"))),
                      .focus = value(node, og("focus")),
                      .questionId = text(value(node, og("questionId"))),
                      .question = text(value(node, og("question"))),
                      .said = text(value(node, og("said"))),
                      .who = text(name == noTerm ? agent : name)};
        if (record.response >= Response::Waived && (record.constraint.empty() || record.focus == noTerm))
            fail(head.place, Text::tr("A waiver needs an og:constraint and an og:focus."));
        for (const Triple& triple : values(node, og("creates")))
            record.created.push_back(triple.object);
        for (const Triple& triple : values(node, og("retracts"))) {
            if (const TripleId id = statementOf(triple); id != noTriple)
                m_retracted.insert(id);
            else
                m_warnings.push_back(
                    m_graph.diagnostic(Diagnostic::Level::Warning, triple.place,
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

    /// The statements about the records, and about the blank nodes and the agents that only they refer to.
    [[nodiscard]] std::vector<TripleId> spelling(std::span<const Triple> heads) const
    {
        IdSet<TermId> parts;
        std::vector<TermId> open;
        for (const Triple& head : heads)
            if (parts.insert(head.subject).second)
                open.push_back(head.subject);
        const IdSet<TermId> records = parts;
        for (std::size_t i = 0; i < open.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const TripleId id : m_graph.about(open[i]))
                if (const Triple& triple = m_graph.triples()[id]; isPart(triple) && parts.insert(triple.object).second)
                    open.push_back(triple.object);
        std::vector<bool> wasPart(m_terms.size());
        for (const TermId part : parts)
            wasPart[part] = true;
        std::vector<Triple> mentions;
        std::ranges::copy_if(m_graph.triples(), std::back_inserter(mentions),
                             [&](const Triple& triple) { return wasPart[triple.object]; });
        for (bool shrunk = true; shrunk;) {
            shrunk = false;
            for (const Triple& triple : mentions)
                if (parts.contains(triple.object) && !parts.contains(triple.subject) &&
                    !records.contains(triple.object))
                    shrunk = parts.erase(triple.object) != 0;
        }
        std::vector<TripleId> ids;
        for (const TermId part : parts)
            append(ids, m_graph.about(part));
        return ids;
    }

private:
    [[nodiscard]] TermId og(std::string_view name) const { return m_terms.findIri(std::string(ogSpace).append(name)); }
    [[nodiscard]] TermId prov(std::string_view name) const
    {
        return m_terms.findIri(std::string(provSpace).append(name));
    }
    [[nodiscard]] std::span<const Triple> values(TermId node, TermId property) const
    {
        return node == noTerm || property == noTerm ? std::span<const Triple>() : m_graph.with(node, property);
    }
    [[nodiscard]] TermId value(TermId node, TermId property) const
    {
        const std::span<const Triple> all = values(node, property);
        return all.empty() ? noTerm : all.front().object;
    }
    [[nodiscard]] std::string text(TermId term) const { return term == noTerm ? "" : std::string(m_terms.text(term)); }

    [[noreturn]] void fail(Place place, const Text& message) const
    {
        throw InputError(Diagnostics{m_graph.diagnostic(Diagnostic::Level::Error, place, message.str())});
    }

    [[nodiscard]] Response responseOf(const Triple& head) const
    {
        const TermId outcome = value(head.subject, og("outcome"));
        if (outcome == noTerm)
            return Response::Answered;
        for (std::size_t i = 0; i < responseNames.size(); ++i)
            if (outcome == og(responseNames.at(i)))
                return static_cast<Response>(i);
        fail(head.place,
             Text::tr("The og:outcome of an answer is og:Answered, og:Unknown, og:Waived or og:Withdrawn."));
    }

    [[nodiscard]] TripleId statementOf(const Triple& link) const
    {
        const std::array parts{value(link.object, RDF::subject), value(link.object, RDF::predicate),
                               value(link.object, RDF::object)};
        if (contains(parts, noTerm))
            fail(link.place, Text::tr("A statement in an answer needs rdf:subject, rdf:predicate and rdf:object."));
        return m_graph.find(parts[0], parts[1], parts[2]);
    }

    /// True if the link's object belongs to the record: a blank node, agent, activity or question described in the same
    /// file. The focus, and the subject and object of a reified triple, never do, even if nothing else refers to them.
    [[nodiscard]] bool isPart(const Triple& link) const
    {
        const Place described = m_graph.subjectPlace(link.object);
        if (described == 0 || m_graph.fileOf(described) != m_graph.fileOf(link.place))
            return false;
        if (m_terms.isBlank(link.object))
            return link.predicate != RDF::subject && link.predicate != RDF::object && link.predicate != og("focus");
        return contains(std::array{prov("wasAttributedTo"), prov("wasAssociatedWith"), prov("wasGeneratedBy"),
                                   prov("actedOnBehalfOf"), og("question")},
                        link.predicate);
    }

    const Graph& m_graph;
    const TermTable& m_terms;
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
    RecordReader reader(graph, warnings);
    const std::vector<Triple> heads = reader.findRecords();
    Records records;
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
