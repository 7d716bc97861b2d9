#include "engine/validation/constraints/model_warnings.h"

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

#include <map>
#include <set>

namespace ontogauge::validation {
namespace {

std::set<TermId> termsOf(const Ontology& ontology, const Constraint& constraint)
{
    std::set<TermId> found;
    const auto visit = [&](ExprId id) {
        const Expr& e = ontology.expressions[id];
        found.insert({e.term, e.isRestriction() ? e.role.property() : noTerm});
        found.insert(e.terms.begin(), e.terms.end());
        for (const Path& path : e.component ? e.component->paths : std::vector<Path>())
            for (const Role role : path.roles())
                found.insert(role.property());
    };
    for (const ExprId root :
         constraint.axiom ? constraint.axiom->classes : std::vector{constraint.condition, constraint.conclusion})
        ontology.expressions.walk(root, visit);
    if (constraint.axiom) {
        for (const Role role : constraint.axiom->roles)
            found.insert(role.property());
        for (const RuleAtom& atom : constraint.axiom->rule ? constraint.axiom->rule->body : std::vector<RuleAtom>()) {
            if (atom.kind == RuleAtom::Kind::Class)
                ontology.expressions.walk(atom.type, visit);
            else if (atom.kind == RuleAtom::Kind::Property)
                found.insert(atom.role.property());
        }
    }
    std::erase_if(found, [&](TermId term) {
        return term == noTerm || !ontology.terms().isIri(term) ||
               (constraint.isFromRdfCv() && (contains(RDFCV::borrowed, ontology.terms().text(term)) ||
                                             contains(RDFCV::provenance, ontology.terms().text(term))));
    });
    return found;
}

/// Returns, by TermId, whether the term occurs in a triple that is not part of a constraint.
std::vector<bool> termsOutsideConstraints(const Ontology& ontology)
{
    const Graph& graph = *ontology.graph;
    std::vector<bool> inConstraint = ontology.withheld;
    IdSet<TermId> spelt;
    for (TripleId id = 0; id < inConstraint.size(); ++id) {
        if (!ontology.withheld[id])
            continue;
        // For a structural node, `spelling` of any one of its triples returns them all, so once is enough.
        const TermId subject = graph.triples()[id].subject;
        if (ontology.entities.is(subject, Use::Structure) && !spelt.insert(subject).second)
            continue;
        for (const TripleId part : ontology.triplesOfAxiom(id))
            if (graph.terms().isBlank(graph.triples()[part].subject))
                inConstraint[part] = true;
    }
    // Bytes are quicker to set than bits.
    std::vector<std::uint8_t> used(graph.terms().size());
    for (const Triple& triple : graph.triples())
        if (!inConstraint[graph.idOf(triple)] && triple.predicate != OWL::annotatedSource)
            used[triple.subject] = used[triple.predicate] = used[triple.object] = 1;
    for (TermId term = 0; term < used.size(); ++term)
        if (graph.terms().isLiteral(term) && used[term] != 0)
            used[graph.terms().datatype(term)] = 1;
    return {used.begin(), used.end()};
}

std::string unknownTermMessage(const Model& model, TermId term, const std::vector<bool>& used)
{
    const Graph& graph = model.graph();
    const Entities& entities = model.ontology->entities;
    std::vector<std::string_view> names;
    std::vector<TermId> owners;
    for (TermId other = 0; other < used.size(); ++other) {
        const bool alike = entities.is(other, Use::Class) == entities.is(term, Use::Class) &&
                           entities.is(other, Use::Property) == entities.is(term, Use::Property);
        if (used[other] && alike && entities.isObject(other) && graph.terms().isIri(other)) {
            names.push_back(localName(graph.terms().text(other)));
            owners.push_back(other);
        }
    }
    const std::string_view iri = graph.terms().text(term);
    std::string start = Text::tr("%1 is named in this constraint and nowhere else.").with(prefixedName(graph, term));
    const std::string_view likely = closest(localName(iri), names);
    if (likely.empty())
        return start;
    const TermId meant = owners[static_cast<std::size_t>(std::ranges::find(names, likely) - names.begin())];
    if (likely == localName(iri))
        return start + ' ' +
               Text::tr("It is <%1>, but the other files have <%2>.").with(iri, graph.terms().text(meant));
    return start + ' ' + Text::tr("Did you mean %1?").with(prefixedName(graph, meant));
}

/// A fast path that spares a scan of all triples: true if the term has a type or is used as a predicate, outside the
/// constraints. After false, the term may still be in use.
bool isPlainlyUsed(const Ontology& ontology, TermId term)
{
    const Graph& graph = *ontology.graph;
    const auto isKept = [&](const Triple& triple) {
        return !ontology.withheld[graph.idOf(triple)] && graph.terms().isIri(triple.subject);
    };
    return std::ranges::any_of(graph.with(term, RDF::type), isKept) || std::ranges::any_of(graph.with(term), isKept);
}

void findUnknownTerms(const Model& model, Diagnostics& warnings)
{
    const Ontology& ontology = *model.ontology;
    std::vector<bool> used;
    IdMap<TermId, std::string> messages;
    for (const Constraint& constraint : model.constraints) {
        // Shapes are mostly written for more data than is at hand.
        if (constraint.origin == Origin::Pack || constraint.shape)
            continue;
        for (const TermId term : termsOf(ontology, constraint)) {
            const bool known = ontology.entities.is(term, Use::Datatype)
                                   ? xsd::isKnownDatatype(ontology.terms().text(term))
                                   : languageTerms.contains(term) || subTerms.contains(term);
            const bool facet = ontology.terms().text(term).starts_with(XSD::space) &&
                               ontology.entities.is(term, Use::Datatype) && !model.graph().with(term).empty();
            if (known || facet || isPlainlyUsed(ontology, term))
                continue;
            if (used.empty())
                used = termsOutsideConstraints(ontology);
            if (used[term])
                continue;
            if (!messages.contains(term))
                messages[term] = unknownTermMessage(model, term, used);
            warnings.push_back(model.graph().diagnostic(Diagnostic::Level::Warning, ontology.placeOf(constraint.source),
                                                        messages[term]));
        }
    }
}

/// Warns if the files have no term of their own for a pack to judge, so that it would pass for that reason alone.
void findIdlePacks(const Model& model, Diagnostics& warnings)
{
    if (model.packs == std::vector<std::string>{"skos"}
            ? model.concepts->own.empty()
            : !model.packs.empty() && model.layout.hasImports() && model.own->judged().empty() &&
                  model.concepts->own.empty())
        warnings.push_back({.level = Diagnostic::Level::NotChecked,
                            .message = Text::tr("The packs judge the project’s own terms, and none was found. Give its "
                                                "files themselves, or name its namespaces with --own.")
                                           .str()});
}

/// Warns of each severity that the project sets for a constraint that is not there.
void findIdleSeverities(const Model& model, Diagnostics& warnings)
{
    for (const auto& [id, severity] : model.conventions.severities) {
        // A pack that is off is not read, so only a run with every pack can tell a misspelt check.
        const bool mayBeOfPack = id.starts_with(ogSpace) &&
                                 (model.graph().terms().findIri(id) != noTerm || !contains(model.patterns, "review"));
        if (!mayBeOfPack && std::ranges::count(model.constraints, id, &Constraint::id) == 0 &&
            std::ranges::count(model.switchedOff, id, &Constraint::id) == 0)
            warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .message =
                     Text::tr("The project’s settings give a severity to %1, which is no constraint.").with(id)});
    }
}

/// Warns once for each predicate or type that looks like a misspelt OWL, RDFS or SUB term, and so has no effect. Unless
/// it was meant as an annotation, an axiom or a constraint is lost with it.
void findIdleStatements(const Ontology& ontology, Diagnostics& warnings)
{
    constexpr auto annotations = std::to_array<std::string_view>(
        {"rdfs:label", "rdfs:comment", "rdfs:seeAlso", "rdfs:isDefinedBy", "owl:versionIRI", "owl:versionInfo",
         "owl:priorVersion", "owl:backwardCompatibleWith", "owl:incompatibleWith", "owl:deprecated"});
    const Graph& graph = *ontology.graph;
    const auto isSuspect = [&](TermId term) {
        const std::string_view iri = graph.terms().text(term);
        return !vocabularyTerms.contains(term) && graph.terms().isIri(term) &&
               (iri.starts_with(OWL::space) || iri.starts_with(RDFS::space) || iri.starts_with(SUB::space));
    };
    const auto warn = [&](TermId term, const std::string& likely, Place place) {
        warnings.push_back(graph.diagnostic(contains(annotations, likely) || likely.starts_with("skos:")
                                                ? Diagnostic::Level::Warning
                                                : Diagnostic::Level::NotChecked,
                                            place,
                                            Text::tr("%1 is not a standard term, so it has no effect. Did you mean %2?")
                                                .with(prefixedName(graph, term), likely)));
    };
    for (const TermId predicate : graph.predicates())
        if (const std::string likely = isSuspect(predicate) ? likelyTerm(graph.terms().text(predicate)) : "";
            !likely.empty())
            warn(predicate, likely, std::ranges::min(graph.with(predicate), {}, &Triple::place).place);

    // Of the types, only a property's characteristics and marks say something to check.
    std::map<TermId, Place> types;
    TermId last = noTerm;
    for (const Triple& triple : graph.with(RDF::type))
        if (std::exchange(last, triple.object) != triple.object && isSuspect(triple.object))
            types.try_emplace(triple.object, triple.place);
    for (const auto& [type, place] : types) {
        const std::string likely = likelyTerm(graph.terms().text(type));
        const auto isMeant = [&](TermId term) {
            return localName(graph.terms().text(term)) == likely.substr(likely.find(':') + 1);
        };
        if (std::ranges::any_of(propertyCharacteristics.members(), isMeant) || isMeant(SUB::MandatoryOutRelationType) ||
            isMeant(SUB::MandatoryInRelationType))
            warn(type, likely, place);
    }
}

/// Warns of each file that was given as shapes or as integrity constraints, but has none.
void findIdleFiles(const Model& model, Diagnostics& warnings)
{
    const Graph& graph = model.graph();
    const FileLayout& layout = model.layout;
    if (layout.firstShapes >= layout.files.size())
        return;
    std::vector<bool> isUsed(layout.files.size());
    IdSet<TripleId> sources;
    for (const auto* constraints : {&model.constraints, &model.switchedOff}) {
        for (const Constraint& constraint : *constraints) {
            sources.insert(constraint.source);
            isUsed[graph.fileOf(model.ontology->placeOf(constraint.source))] = true;
        }
    }
    const auto isShacl = [&](TermId predicate) { return graph.terms().text(predicate).starts_with(SH::space); };
    for (const TermId predicate : graph.predicates())
        for (const Triple& triple : isShacl(predicate) ? graph.with(predicate) : std::span<const Triple>())
            isUsed[graph.fileOf(triple.place)] = true;
    for (const Triple& triple : graph.repeats())
        if (isShacl(triple.predicate) || sources.contains(graph.find(triple.subject, triple.predicate, triple.object)))
            isUsed[graph.fileOf(triple.place)] = true;

    for (std::size_t file = layout.firstShapes; file < layout.files.size(); ++file) {
        const std::string& path = graph.files()[file].path;
        const bool hasShapes = file < layout.firstIntegrity;
        // The imports of a file of shapes are shapes too, while those of an integrity file are ordinary axioms.
        if (isUsed[file] ||
            (hasShapes && (!layout.files[file].header.imports.empty() ||
                           std::ranges::find(layout.imports, path, &Import::path) != layout.imports.end())))
            continue;
        warnings.push_back({.level = Diagnostic::Level::NotChecked,
                            .file = path,
                            .message = (hasShapes ? Text::tr("This file was given as SHACL shapes, but it has none.")
                                                  : Text::tr("This file was given as integrity constraints, but it "
                                                             "has no axiom to check."))
                                           .str()});
    }
}

/// Warns once of each setting that is written on a reifier, as SHACL 1.2 allows, since it has no effect there.
void findSettingsOnReifiers(const Graph& graph, Diagnostics& warnings)
{
    for (const TermId setting : std::to_array<TermId>({SH::deactivated, SH::severity, SH::message})) {
        std::optional<Place> first;
        for (const Triple& triple : graph.with(setting))
            if (!graph.with(triple.subject, RDF::reifies).empty())
                first = std::min(first.value_or(triple.place), triple.place);
        if (first)
            warnings.push_back(graph.diagnostic(Diagnostic::Level::NotChecked, *first,
                                                Text::tr("%1 has no effect on a reifier or in an annotation. Put it on "
                                                         "the shape, the constraint or an owl:Axiom.")
                                                    .with(prefixedName(graph, setting))));
    }
}

} // namespace

Diagnostics findModelWarnings(const Model& model)
{
    Diagnostics warnings;
    findUnknownTerms(model, warnings);
    findIdlePacks(model, warnings);
    findIdleSeverities(model, warnings);
    findIdleStatements(*model.ontology, warnings);
    findIdleFiles(model, warnings);
    findSettingsOnReifiers(model.graph(), warnings);
    return warnings;
}

} // namespace ontogauge::validation
