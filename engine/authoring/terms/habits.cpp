#include "engine/authoring/terms/habits.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/obo/tags.h"
#include "engine/validation/packs/namespaces.h"

namespace ontogauge::authoring {
namespace {

std::size_t ownUsesOf(const Model& model, TermId property)
{
    const auto isOwn = [&](const Triple& triple) { return model.own->states(triple); };
    return property == noTerm ? 0
                              : static_cast<std::size_t>(std::ranges::count_if(model.graph().with(property), isOwn));
}

/// Nothing if none of them is used in an own file.
std::optional<Node> mostUsedOf(const Model& model, std::span<const TermId> properties)
{
    std::optional<Node> best;
    std::size_t most = 0;
    for (const TermId property : properties) {
        if (const std::size_t uses = ownUsesOf(model, property); uses > most) {
            most = uses;
            best = Node::of(model.graph().terms(), property);
        }
    }
    return best;
}

/// The commonest kind of value in the own files, with no text.
std::optional<Node> valueHabitOf(const Model& model, const Node& property)
{
    constexpr std::size_t sample = 2000;
    const TermTable& terms = model.graph().terms();
    const TermId predicate = property.findIn(terms);
    std::map<Node, std::size_t> votes;
    std::size_t seen = 0;
    for (const Triple& triple : predicate == noTerm ? std::span<const Triple>() : model.graph().with(predicate)) {
        if (!model.own->states(triple) || (!terms.isLiteral(triple.object) && !terms.isIri(triple.object)))
            continue;
        Node kind = Node::of(terms, triple.object);
        kind.text.clear();
        // A project that says everything in two languages gets English, if that is one of them.
        votes[kind] += kind.language.starts_with("en") ? 5 : 4;
        if (++seen == sample)
            break;
    }
    return votes.empty() ? std::nullopt : std::optional(commonest(votes));
}

bool namesAReplacement(const Model& model, TermId property)
{
    const std::string words =
        join(wordsIn(std::string(localName(model.graph().terms().text(property))) + ' ' + model.names->label(property)),
             " ");
    return std::ranges::any_of(std::array{"replaced by", "superseded by", "superceded by", "use instead", "successor"},
                               [&](const char* phrase) { return words.find(phrase) != std::string::npos; });
}

} // namespace

std::string_view oboPropertyName(std::string_view iri)
{
    for (const parsing::obo::Tag& tag :
         iri.starts_with(oboSpace) ? parsing::obo::allTags() : std::span<const parsing::obo::Tag>())
        if (parsing::obo::propertyOf(tag) == iri)
            return tag.label;
    return {};
}

Node inOboInOwl(std::string_view name)
{
    return Node::iri(std::string(oboInOwlSpace).append(name));
}

Node inDcTerms(std::string_view name)
{
    return Node::iri(std::string("http://purl.org/dc/terms/").append(name));
}

std::vector<TermId> ownTermsOf(const Model& model, std::optional<TermType> type, const Job& job)
{
    const Graph& graph = model.graph();
    std::vector<TermId> found;
    for (TermId term = 0; term < graph.terms().size(); ++term) {
        if (graph.subjectPlace(term) == 0 || !graph.terms().isIri(term))
            continue;
        job.poll();
        const std::optional<TermType> its = mainTermType(model, term);
        const bool isData = its == TermType::Individual || its == TermType::Concept;
        if (its && (!type || its == type) &&
            (isData ? model.own->isOwnPlace(graph.subjectPlace(term)) : model.own->isOwn(term)))
            found.push_back(term);
    }
    return found;
}

Node usualProperty(const Model& model, Purpose purpose)
{
    const AnnotationProperties& annotations = model.ontology->annotations;
    if (std::optional<Node> used = mostUsedOf(model, annotations.of(purpose)))
        return *used;
    switch (purpose) {
    case Purpose::Label: return Node::builtIn(RDFS::label);
    case Purpose::Definition: return mostUsedOf(model, annotations.comments).value_or(Node::builtIn(SKOS::definition));
    case Purpose::Synonym: return Node::builtIn(SKOS::altLabel);
    case Purpose::Deprecation: break;
    }
    return Node::builtIn(OWL::deprecated);
}

Node usualSourceProperty(const Model& model)
{
    constexpr std::size_t sample = 200;
    const Graph& graph = model.graph();
    std::map<TermId, std::size_t> votes;
    std::size_t seen = 0;
    for (const Triple& source : graph.with(OWL::annotatedSource)) {
        if (!model.own->states(source))
            continue;
        for (const TripleId id : graph.about(source.subject))
            if (const TermId property = graph.triples()[id].predicate; model.ontology->entities.isAnnotation(property))
                ++votes[property];
        if (++seen == sample)
            break;
    }
    if (!votes.empty())
        return Node::of(graph.terms(), commonest(votes));
    return deprecationHabitOf(model).isObo ? inOboInOwl("hasDbXref") : inDcTerms("source");
}

Node usualValue(const Model& model, const Node& property, std::string_view text)
{
    constexpr auto links =
        std::to_array<std::string_view>({"license", "seeAlso", "isDefinedBy", "imports", "versionIRI", "priorVersion",
                                         "isReplacedBy", "IAO_0100001", "broader"});
    std::optional<Node> value = property == inOboInOwl("hasDbXref") ? Node::literal({}) : valueHabitOf(model, property);
    if (!value && contains(links, localName(property.text)))
        value = Node::iri({});
    if (!value && property == Node::builtIn(OWL::deprecated))
        value = Node::boolean(true);
    if (!value && property == Node::builtIn(OWL::versionInfo))
        value = Node::literal({});
    if (!value)
        value = valueHabitOf(model, usualProperty(model, Purpose::Label));
    if (!value)
        value = valueHabitOf(model, inDcTerms("title"));
    Node made = value.value_or(Node::literal({}));
    made.text = text;
    return made;
}

std::vector<PropertyChoice> annotationChoices(const Model& model)
{
    const Graph& graph = model.graph();
    std::vector<TermId> known = model.ontology->entities.all(Use::AnnotationProperty);
    for (const TermId predicate : graph.predicates())
        if (!contains(known, predicate) && graph.with(predicate, RDF::type).empty() &&
            model.ontology->entities.isRelation(predicate))
            known.push_back(predicate);
    std::ranges::stable_sort(known, std::greater(), [&](TermId property) { return graph.with(property).size(); });
    std::vector<PropertyChoice> choices;
    std::set<std::string> names;
    std::set<std::string> iris;
    const auto add = [&](const std::string& iri, const std::string& name) {
        if (iris.insert(iri).second)
            choices.push_back({iri, names.insert(name).second ? name : iri});
    };
    for (const TermId property : known) {
        const std::string iri(graph.terms().text(property));
        const std::string_view usual = model.names->label(property).empty() ? oboPropertyName(iri) : "";
        if (graph.terms().isIri(property))
            add(iri, usual.empty() ? model.names->display(property) : std::string(usual));
    }
    for (const std::string name : {"definition", "prefLabel", "altLabel", "example"})
        add(std::string(SKOS::space).append(name), "skos:" + name);
    for (const std::string name : {"title", "license", "description", "creator", "source"})
        add(inDcTerms(name).text, "dcterms:" + name);
    for (const std::string name : {"imports", "versionIRI"})
        add(std::string(OWL::space).append(name), "owl:" + name);
    return choices;
}

DeprecationHabit deprecationHabitOf(const Model& model)
{
    const Graph& graph = model.graph();
    const TermTable& terms = graph.terms();
    const std::vector<std::string>& spaces = model.own->namespaces();
    const TermId definition = usualProperty(model, Purpose::Definition).findIn(terms);
    std::size_t defined = 0;
    std::size_t marked = 0;
    std::size_t obsolete = 0;
    for (const TermId term : model.own->deprecated()) {
        const std::string text = definition == noTerm ? std::string() : model.names->text(term, definition);
        defined += text.empty() ? 0 : 1;
        marked += caseFolded(text).starts_with("obsolete") ? 1 : 0;
        obsolete += model.names->label(term).starts_with("obsolete ") ? 1 : 0;
    }
    DeprecationHabit habit;
    habit.isObo =
        (!spaces.empty() && spaces.front().starts_with(oboSpace)) || 2 * obsolete > model.own->deprecated().size();
    habit.marksDefinitions = habit.isObo && 2 * marked >= defined;
    habit.keepsAlternativeIds = ownUsesOf(model, inOboInOwl("hasAlternativeId").findIn(terms)) != 0;
    std::vector<TermId> candidates;
    for (const TermId property : model.ontology->entities.all(Use::Property))
        if (!model.ontology->entities.is(property, Use::ObjectProperty) &&
            (namesAReplacement(model, property) || property == oboTerm(terms, "IAO_0100001")))
            candidates.push_back(property);
    const auto own = std::ranges::find_if(candidates, [&](TermId property) { return model.own->isOwn(property); });
    habit.replacedBy = mostUsedOf(model, candidates)
                           .value_or(habit.isObo               ? Node::iri(std::string(oboSpace).append("IAO_0100001"))
                                     : own != candidates.end() ? Node::of(terms, *own)
                                                               : inDcTerms("isReplacedBy"));
    return habit;
}

} // namespace ontogauge::authoring
