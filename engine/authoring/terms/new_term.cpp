#include "engine/authoring/terms/new_term.h"

#include "engine/authoring/terms/habits.h"
#include "engine/base/text.h"
#include "engine/validation/packs/concepts.h"

namespace ontogauge::authoring {
namespace {

/// Whether most of the terms have the property, with this value if one is given.
bool mostHave(const Graph& graph, std::span<const TermId> terms, TermId property, TermId value = noTerm)
{
    const auto has = [&](TermId term) {
        return value == noTerm ? !graph.with(term, property).empty() : graph.has(term, property, value);
    };
    return property != noTerm && 2 * std::ranges::count_if(terms, has) > std::ssize(terms);
}

/// An RDFS vocabulary stays one, and data whose individuals are not declared stays so.
std::optional<Node> usualDeclaration(const Graph& graph, const NewTerm& term, std::span<const TermId> peers)
{
    const Node standard = declarationOf(term.type);
    const TermId inRdfs = isProperty(term.type) ? TermId{RDF::Property} : TermId{RDFS::Class};
    if (peers.empty() || term.type == TermType::Concept ||
        mostHave(graph, peers, RDF::type, standard.findIn(graph.terms())))
        return standard;
    if (term.type == TermType::Individual)
        return term.parents.empty() ? std::optional(standard) : std::nullopt;
    return mostHave(graph, peers, RDF::type, inRdfs) ? Node::builtIn(inRdfs) : standard;
}

void addMemberships(ChangeBuilder& builder, const NewTerm& term, std::span<const TermId> peers)
{
    const Graph& graph = builder.graph();
    const TermId parent = term.parents.empty() ? noTerm : graph.terms().findIri(term.parents.front());
    for (const TermId property : {TermId{RDFS::isDefinedBy}, skosTerm(graph, "inScheme"),
                                  inOboInOwl("hasOBONamespace").findIn(graph.terms())}) {
        if (!mostHave(graph, peers, property))
            continue;
        std::map<TermId, std::size_t> votes;
        for (const TermId peer : peers)
            for (const Triple& triple : graph.with(peer, property))
                votes[triple.object] += peer == parent ? peers.size() : 1;
        // Some vocabularies define each term by a page of its own.
        if (const TermId value = commonest(votes);
            !graph.terms().isBlank(value) && (votes.size() == 1 || 2 * votes.size() < peers.size()))
            builder.add({{Node::iri(term.iri), builder.node(property), builder.node(value)}});
    }
    const Node id = inOboInOwl("id");
    if (!oboIdOf(term.iri).empty() && mostHave(graph, peers, id.findIn(graph.terms())))
        builder.add({{Node::iri(term.iri), id, Node::literal(oboIdOf(term.iri))}});
}

bool isStatedUnder(const Model& model, TermId term, TermId ancestor)
{
    IdSet<TermId> seen{term};
    for (std::vector<TermId> open{term}; !open.empty();) {
        const std::vector<TermId> parents = statedParents(model, open.back());
        open.pop_back();
        for (const TermId parent : parents)
            if (seen.insert(parent).second)
                open.push_back(parent);
    }
    return seen.contains(ancestor);
}

} // namespace

std::string whyNotNewIri(const Model& model, const std::string& iri)
{
    const TermTable& terms = model.graph().terms();
    if (std::string why = whyNotAnIri(iri); !why.empty())
        return why;
    if (iri.ends_with('#') || std::ranges::any_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space},
                                                  [&](std::string_view space) { return iri.starts_with(space); }))
        return Text::tr("This IRI is reserved, or has no name after its namespace.").str();
    TermId user = terms.findIri(iri);
    if (const TermId alternative = inOboInOwl("hasAlternativeId").findIn(terms);
        user == noTerm && alternative != noTerm)
        for (const Triple& triple : model.graph().with(alternative))
            if (terms.text(triple.object) == oboIdOf(iri))
                user = triple.subject;
    return user == noTerm ? std::string() : Text::tr("%1 has this IRI already.").with(model.names->display(user));
}

TermId termLabelled(const Model& model, const std::string& label)
{
    const Node property = usualProperty(model, Purpose::Label);
    const TermId predicate = property.findIn(model.graph().terms());
    const TermId value = usualValue(model, property, label).findIn(model.graph().terms());
    if (value != noTerm)
        for (const Triple& triple : model.graph().with(predicate))
            if (triple.object == value)
                return triple.subject;
    return noTerm;
}

Change termAddition(const Model& model, const NewTerm& term, const Job& job)
{
    if (std::string why = whyNotNewIri(model, term.iri); !why.empty())
        throw InputError(std::move(why));
    const Graph& graph = model.graph();
    std::vector<TermId> peers = ownTermsOf(model, term.type, job);
    std::erase_if(peers, [&](TermId peer) { return model.own->isDeprecated(peer); });
    const Node subject = Node::iri(term.iri);
    ChangeBuilder builder(graph);
    if (const std::optional<Node> declaration = usualDeclaration(graph, term, peers))
        builder.add({{subject, Node::builtIn(RDF::type), *declaration}});
    for (const std::string& parent : term.parents) {
        builder.add({{subject, parentProperty(term.type), Node::iri(parent)}});
        if (term.type != TermType::Concept)
            declareUse(builder, model, parent, isProperty(term.type) ? term.type : TermType::Class);
    }
    if (!term.label.empty()) {
        const Node property = usualProperty(model, Purpose::Label);
        Node label = usualValue(model, property, term.label);
        if (term.language && term.language != label.language)
            label = Node::tagged(term.label, *term.language);
        builder.add({{subject, property, label}});
    }
    addMemberships(builder, term, peers);
    return builder.change();
}

TermMove termMove(const Model& model, TermId term, TermId from, TermId to)
{
    const Graph& graph = model.graph();
    const Names& names = *model.names;
    const TermType type = mainTermType(model, term).value_or(TermType::Class);
    const TermType parentType = type == TermType::Individual ? TermType::Class : type;
    if (to != noTerm && mainTermType(model, to) != parentType &&
        !contains(termTypesOf(*model.ontology, to), parentType))
        throw InputError(Text::tr("%1 is another kind of term.").with(names.display(to)));
    if (to != noTerm && isStatedUnder(model, to, term))
        throw InputError(
            Text::tr("%1 cannot go under %2, which is at or below it.").with(names.display(term), names.display(to)));
    const Node property = parentProperty(type);
    const auto linksTo = [&](TermId parent) {
        const auto find = [&](TermId subject, TermId predicate, TermId object) {
            return parent == noTerm || predicate == noTerm ? noTriple : graph.find(subject, predicate, object);
        };
        std::vector<TripleId> links{find(term, property.findIn(graph.terms()), parent),
                                    type == TermType::Concept ? find(parent, skosTerm(graph, "narrower"), term)
                                                              : noTriple};
        std::erase(links, noTriple);
        return links;
    };
    ChangeBuilder builder(graph);
    TermMove move;
    bool isLinked = to == noTerm || !linksTo(to).empty();
    const bool needsLink = !isLinked;
    const std::vector<TripleId> links = from == to ? std::vector<TripleId>() : linksTo(from);
    if (links.empty() && from != noTerm && from != to)
        move.remark = Text::tr("%1 may still be inferred to be under %2, since no direct link puts it there.")
                          .with(names.display(term), names.display(from));
    for (const TripleId link : links) {
        if (const std::string file = borrowedFileOf(model, graph, graph.triples()[link]); !file.empty()) {
            move.remark = Text::tr("%1 also stays under %2, since the borrowed file %3 says so.")
                              .with(names.display(term), names.display(from), file.substr(file.rfind('/') + 1));
        } else if (needsLink) {
            builder.replaceTerm(link, from, builder.node(to));
            isLinked = true;
        } else {
            builder.remove(link);
        }
    }
    if (!isLinked)
        builder.add({{builder.node(term), property, builder.node(to)}});
    if (needsLink && type != TermType::Concept)
        declareUse(builder, model, std::string(graph.terms().text(to)), parentType);
    move.change = builder.change();
    return move;
}

} // namespace ontogauge::authoring
