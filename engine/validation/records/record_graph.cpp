#include "engine/validation/records/record_graph.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/records/records.h"

namespace ontogauge::validation {

std::vector<Triple> RecordGraph::findRecords(std::string_view type) const
{
    std::vector<Triple> found;
    const TermId wanted = og(type);
    for (const Triple& triple : wanted == noTerm ? std::span<const Triple>() : m_graph.with(RDF::type))
        if (triple.object == wanted)
            found.push_back(triple);
    std::ranges::stable_sort(found, {}, &Triple::place);
    return found;
}

std::vector<TripleId> RecordGraph::spelling(std::span<const Triple> heads) const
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
    std::vector<bool> wasPart(m_graph.terms().size());
    for (const TermId part : parts)
        wasPart[part] = true;
    std::vector<Triple> mentions;
    std::ranges::copy_if(m_graph.triples(), std::back_inserter(mentions),
                         [&](const Triple& triple) { return wasPart[triple.object]; });
    for (bool shrunk = true; shrunk;) {
        shrunk = false;
        for (const Triple& triple : mentions)
            if (parts.contains(triple.object) && !parts.contains(triple.subject) && !records.contains(triple.object))
                shrunk = parts.erase(triple.object) != 0;
    }
    std::vector<TripleId> ids;
    for (const TermId part : parts)
        append(ids, m_graph.about(part));
    return ids;
}

/// True if the link's object belongs to the record: a blank node, agent, activity or question described in the same
/// file. The focus, and the subject and object of a reified triple, never do, even if nothing else refers to them.
bool RecordGraph::isPart(const Triple& link) const
{
    const Place described = m_graph.subjectPlace(link.object);
    if (described == 0 || m_graph.fileOf(described) != m_graph.fileOf(link.place))
        return false;
    if (m_graph.terms().isBlank(link.object))
        return link.predicate != RDF::subject && link.predicate != RDF::object && link.predicate != og("focus");
    return contains(std::array{prov("wasAttributedTo"), prov("wasAssociatedWith"), prov("wasGeneratedBy"),
                               prov("actedOnBehalfOf"), og("question")},
                    link.predicate);
}

TermId RecordGraph::og(std::string_view name) const
{
    return m_graph.terms().findIri(std::string(ogSpace).append(name));
}

TermId RecordGraph::prov(std::string_view name) const
{
    return m_graph.terms().findIri(std::string(provSpace).append(name));
}

std::span<const Triple> RecordGraph::values(TermId node, TermId property) const
{
    return node == noTerm || property == noTerm ? std::span<const Triple>() : m_graph.with(node, property);
}

TermId RecordGraph::value(TermId node, TermId property) const
{
    const std::span<const Triple> all = values(node, property);
    return all.empty() ? noTerm : all.front().object;
}

std::string RecordGraph::text(TermId term) const
{
    return term == noTerm ? "" : std::string(m_graph.terms().text(term));
}

std::string RecordGraph::authorOf(TermId record) const
{
    const TermId agent = value(record, prov("wasAttributedTo"));
    const TermId name = value(agent, RDFS::label);
    return text(name == noTerm ? agent : name);
}

void RecordGraph::fail(Place place, const std::string& message) const
{
    throw InputError(m_graph.diagnostic(Diagnostic::Level::Error, place, message));
}

} // namespace ontogauge::validation
