#include "engine/authoring/edit/description.h"

#include "engine/authoring/edit/change_parts.h"
#include "engine/base/containers.h"
#include "engine/owl/syntax/editing/reverse_mapping.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

/// The main triples of the axioms that name `term`, other than as their subject, and are symmetric or have a blank
/// subject.
std::vector<TripleId> axiomsNaming(const Graph& graph, TermId term)
{
    const TermTable& terms = graph.terms();
    std::vector<TripleId> found;
    std::vector<TermId> naming;
    std::vector<TermId> parents(terms.size(), noTerm);
    // An annotation may share its expressions with the axiom, or have copies of them.
    IdMap<TermId, TermId> annotations;
    for (const Triple& triple : graph.triples()) {
        if (terms.isBlank(triple.object) &&
            (triple.predicate == OWL::annotatedSource || triple.predicate == OWL::annotatedTarget))
            annotations[triple.object] = triple.subject;
        else if (terms.isBlank(triple.object))
            parents[triple.object] = triple.subject;
        else if (triple.object == term && terms.isBlank(triple.subject))
            naming.push_back(triple.subject);
        else if (triple.object == term && editing::isSymmetricLink(triple.predicate))
            found.push_back(graph.idOf(triple));
    }
    IdSet<TermId> seen;
    for (TermId node : naming) {
        while (seen.insert(node).second && parents[node] != noTerm && terms.isBlank(parents[node]))
            node = parents[node];
        if (parents[node] != noTerm)
            continue;
        const TermId root =
            annotations.contains(node) && graph.with(node, OWL::annotatedSource).empty() ? annotations.at(node) : node;
        if (const TermId source = graph.value(root, OWL::annotatedSource); source == noTerm || terms.isBlank(source))
            append(found, graph.about(root));
    }
    return found;
}

/// The triples that `descriptionOf` takes from a graph, but for the types and labels of other terms.
std::vector<TripleId> triplesDescribing(const Graph& graph, const std::string& iri)
{
    const TermTable& terms = graph.terms();
    const TermId term = terms.findIri(iri);
    if (term == noTerm)
        return {};
    IdMap<TermId, std::vector<TermId>> annotations;
    for (const Triple& triple : graph.with(OWL::annotatedSource))
        annotations[triple.object].push_back(triple.subject);
    std::vector<TripleId> found = graph.about(term);
    IdSet<TermId> followed;
    const auto follow = [&](TermId node) {
        if (terms.isBlank(node) && followed.insert(node).second)
            append(found, graph.about(node));
    };
    append(found, axiomsNaming(graph, term));
    for (std::size_t i = 0; i < found.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        const Triple& triple = graph.triples()[found[i]];
        follow(triple.object);
        for (const TermId node : listAt(annotations, triple.subject))
            if (const TermId target = graph.value(node, OWL::annotatedTarget);
                graph.has(node, OWL::annotatedProperty, triple.predicate) && target != noTerm &&
                (target == triple.object || (terms.isBlank(target) && terms.isBlank(triple.object))))
                follow(node);
    }
    sortUnique(found);
    std::ranges::stable_sort(found, {}, [&](TripleId id) { return graph.triples()[id].place; });
    return found;
}

} // namespace

Graph descriptionOf(const OpenFiles& files, const std::string& iri)
{
    const Graph& graph = files.graph();
    std::map<std::string, Statements> byFile;
    std::set<std::string> named;
    const auto take = [&](const std::string& path, Statement statement) {
        for (const Node* node : {&statement.subject, &statement.predicate, &statement.object})
            if (node->kind == TermKind::Iri && node->text != iri)
                named.insert(node->text);
            else if (!node->datatype.empty())
                named.insert(node->datatype);
        byFile[path].push_back(std::move(statement));
    };
    for (const TripleId id : triplesDescribing(graph, iri))
        for (const Place place : files.placesOf(graph.triples()[id]))
            if (!contains(files.edited(), files.pathOf(place)))
                take(files.pathOf(place), Statement::of(graph.terms(), graph.triples()[id]));
    for (const std::string& path : files.edited()) {
        const Graph part = files.document(path).partAbout(iri, files.surroundings());
        for (const TripleId id : triplesDescribing(part, iri))
            take(path, Statement::of(part.terms(), part.triples()[id]));
    }
    const auto takeNames = [&](const Graph& from, const std::string& other, const std::string* path) {
        const TermId term = from.terms().findIri(other);
        bool any = false;
        for (const TermId predicate : std::array<TermId, 3>{RDF::type, RDFS::label, SKOS::prefLabel}) {
            for (const Triple& triple : term == noTerm ? std::span<const Triple>() : from.with(term, predicate)) {
                if (from.terms().isBlank(triple.object) || triple.place == 0)
                    continue;
                byFile[path != nullptr ? *path : files.pathOf(triple.place)].push_back(
                    Statement::of(from.terms(), triple));
                any = true;
            }
        }
        return any;
    };
    for (const std::string& other : named) {
        // Only a term that is newer than the model is worth a look into the edited files.
        if (!takeNames(graph, other, nullptr) && graph.terms().findIri(other) == noTerm && !isInBuiltInNamespace(other))
            for (const std::string& path : files.edited())
                takeNames(files.document(path).partAbout(other, files.surroundings()), other, &path);
    }

    GraphBuilder builder;
    for (const bool own : {true, false}) {
        for (const auto& [path, statements] : byFile) {
            if (files.isOwn(path) != own)
                continue;
            builder.beginFile(path);
            if (const auto file = std::ranges::find(graph.files(), path, &SourceFile::path);
                file != graph.files().end())
                for (const Prefix& prefix : file->prefixes)
                    builder.addPrefix(prefix.name, prefix.space);
            std::map<std::string, std::string> labels; // Those of different files must not meet.
            const auto idOf = [&](const Node& node) {
                return node
                    .withLeaves([&](const Node& leaf) {
                        if (!leaf.isBlank())
                            return leaf;
                        const auto [entry, isNew] = labels.try_emplace(leaf.text);
                        if (isNew)
                            entry->second = builder.terms().text(builder.terms().newBlank(leaf.text));
                        return Node::blank(entry->second);
                    })
                    .addTo(builder.terms());
            };
            std::uint32_t line = 0;
            for (const Statement& statement : statements) {
                const std::array ids{idOf(statement.subject), idOf(statement.predicate), idOf(statement.object)};
                ++line;
                builder.add(ids[0], ids[1], ids[2], line, line);
            }
        }
    }
    return std::move(builder).finish();
}

} // namespace ontogauge::authoring
