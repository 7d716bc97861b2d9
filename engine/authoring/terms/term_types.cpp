#include "engine/authoring/terms/term_types.h"

#include "engine/base/text.h"
#include "engine/owl/load/formats.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/validation/packs/concepts.h"

#include <QFile>

namespace ontogauge::authoring {
namespace {

bool isDeclaredIn(const Graph& graph, std::string_view iri, TermType type)
{
    const TermId term = graph.terms().findIri(iri);
    const std::vector<TermId> types = isProperty(type) ? std::vector<TermId>{OWL::ObjectProperty, OWL::DatatypeProperty,
                                                                             OWL::AnnotationProperty, RDF::Property}
                                                       : std::vector<TermId>{OWL::Class, RDFS::Class, RDFS::Datatype};
    return term != noTerm && std::ranges::any_of(types, [&](TermId one) { return graph.has(term, RDF::type, one); });
}

} // namespace

std::string nounFor(TermType type)
{
    switch (type) {
    case TermType::Class: return Text::tr("Class").str();
    case TermType::ObjectProperty: return Text::tr("Object property").str();
    case TermType::DataProperty: return Text::tr("Data property").str();
    case TermType::AnnotationProperty: return Text::tr("Annotation property").str();
    case TermType::Individual: return Text::tr("Individual").str();
    case TermType::Concept: return Text::tr("Concept").str();
    case TermType::Datatype: return Text::tr("Datatype").str();
    case TermType::Ontology: break;
    }
    return Text::tr("Ontology").str();
}

std::vector<TermType> termTypesOf(const Ontology& ontology, TermId term)
{
    std::vector<TermType> types;
    const auto is = [&](Use use) { return term != noTerm && ontology.entities.is(term, use); };
    const auto add = [&](bool holds, TermType type) {
        if (holds)
            types.push_back(type);
    };
    add(is(Use::Ontology), TermType::Ontology);
    add(is(Use::Class), TermType::Class);
    add(is(Use::ObjectProperty) || (is(Use::Property) && !is(Use::DataProperty) && !is(Use::AnnotationProperty)),
        TermType::ObjectProperty);
    add(is(Use::DataProperty), TermType::DataProperty);
    add(is(Use::AnnotationProperty), TermType::AnnotationProperty);
    add(is(Use::Datatype), TermType::Datatype);
    add(is(Use::Individual), TermType::Individual);
    return types;
}

std::optional<TermType> mainTermType(const Model& model, TermId term)
{
    const std::vector<TermType> types = termTypesOf(*model.ontology, term);
    if ((types.empty() || types.front() == TermType::Individual) && model.concepts->has(term))
        return TermType::Concept;
    return types.empty() ? std::nullopt : std::optional(types.front());
}

Node parentProperty(TermType type)
{
    if (type == TermType::Concept)
        return Node::iri(std::string(SKOS::space).append("broader"));
    return Node::builtIn(isProperty(type)          ? TermId{RDFS::subPropertyOf}
                         : type == TermType::Class ? TermId{RDFS::subClassOf}
                                                   : TermId{RDF::type});
}

std::vector<TermId> statedParents(const Model& model, TermId term)
{
    const Graph& graph = model.graph();
    const std::optional<TermType> type = mainTermType(model, term);
    std::vector<TermId> parents;
    const auto add = [&](TermId parent) {
        if (parent != noTerm && parent != term && graph.terms().isIri(parent) && !contains(parents, parent) &&
            (parent >= OWL::end || (type && isProperty(*type))))
            parents.push_back(parent);
    };
    if (!type)
        return parents;
    if (const TermId property = parentProperty(*type).findIn(graph.terms()); property != noTerm)
        for (const Triple& link : graph.with(term, property))
            add(link.object);
    if (const TermId narrower = skosTerm(graph, "narrower"); type == TermType::Concept && narrower != noTerm)
        for (const Triple& link : graph.with(narrower))
            if (link.object == term)
                add(link.subject);
    for (const TermId property : std::to_array<TermId>({RDFS::subClassOf, OWL::equivalentClass})) {
        for (const Triple& link : graph.with(term, property)) {
            IdSet<TermId> seen;
            for (TermId cell = graph.terms().isBlank(link.object) ? graph.value(link.object, OWL::intersectionOf)
                                                                  : noTerm;
                 cell != noTerm && seen.insert(cell).second; cell = graph.value(cell, RDF::rest))
                add(graph.value(cell, RDF::first));
        }
    }
    return parents;
}

TermId mainOntology(const Model& model)
{
    const Triple* first = nullptr;
    for (const Triple& triple : model.graph().with(RDF::type))
        if (triple.object == OWL::Ontology && (first == nullptr || triple.place < first->place))
            first = &triple;
    return first != nullptr && model.own->isOwnPlace(first->place) ? first->subject : noTerm;
}

std::string borrowedFileOf(const Model& model, const Graph& graph, const Triple& triple)
{
    const std::span<const SourceFile> files = model.graph().files();
    const std::string& path = graph.files()[graph.fileOf(triple.place)].path;
    const auto file = static_cast<std::size_t>(std::ranges::find(files, path, &SourceFile::path) - files.begin());
    const bool isImported = std::ranges::find(model.layout.imports, path, &Import::path) != model.layout.imports.end();
    if (file == files.size() || model.own->isOwnFile(file) || (file >= model.layout.firstShapes && !isImported))
        return {};
    if (&graph == &model.graph())
        return model.own->states(triple) ? std::string() : path;
    // A component of the project is written where it describes the project's terms.
    const TermId subject = graph.terms().isIri(triple.subject)
                               ? model.graph().terms().findIri(graph.terms().text(triple.subject))
                               : noTerm;
    for (const TripleId id : subject == noTerm ? std::vector<TripleId>() : model.graph().about(subject))
        if (const Place own = model.own->placeOf(model.graph().triples()[id]);
            own != 0 && model.graph().fileOf(own) == file)
            return {};
    return path;
}

Syntax syntaxOfFile(const std::string& path)
{
    constexpr qint64 enoughToTell = 1 << 16;
    QFile file(QString::fromStdString(path));
    const std::string start = file.open(QFile::ReadOnly) ? file.read(enoughToTell).toStdString() : std::string();
    Diagnostics warnings;
    return start.empty() ? Syntax::Turtle : recogniseFormat({path, start}, warnings).syntax;
}

Node declarationOf(TermType type)
{
    switch (type) {
    case TermType::Class: return Node::builtIn(OWL::Class);
    case TermType::ObjectProperty: return Node::builtIn(OWL::ObjectProperty);
    case TermType::DataProperty: return Node::builtIn(OWL::DatatypeProperty);
    case TermType::AnnotationProperty: return Node::builtIn(OWL::AnnotationProperty);
    case TermType::Individual: return Node::builtIn(OWL::NamedIndividual);
    case TermType::Concept: return Node::iri(std::string(SKOS::space).append("Concept"));
    case TermType::Datatype: return Node::builtIn(RDFS::Datatype);
    case TermType::Ontology: break;
    }
    return Node::builtIn(OWL::Ontology);
}

void declareUse(ChangeBuilder& builder, const Model& model, const std::string& iri, TermType type)
{
    if (!isDeclaredIn(builder.graph(), iri, type) && !isDeclaredIn(model.graph(), iri, type))
        builder.declare(Node::iri(iri), declarationOf(type).findIn(builder.graph().terms()));
}

std::string oboIdOf(std::string_view iri)
{
    std::string id(localName(iri));
    const std::size_t mark = id.rfind('_');
    if (!iri.starts_with(oboSpace) || iri.size() != oboSpace.size() + id.size() || mark == std::string::npos)
        return {};
    id[mark] = ':';
    return id;
}

std::string whyNotAnIri(std::string_view iri)
{
    if (!hasScheme(iri) || iri.find(':') + 1 == iri.size() || hasForbiddenCharacter(iri))
        return Text::tr("Give a full IRI with no spaces, such as http://example.org/Cat.").str();
    return {};
}

} // namespace ontogauge::authoring
