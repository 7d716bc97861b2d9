// Reads a graph into a Model, in passes. Each pass says what it needs from those before it, and what it gives.

#include "engine/base/text.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/constraints/axiom_constraints.h"
#include "engine/validation/constraints/cstr/cstr_reader.h"
#include "engine/validation/constraints/deciding_minimums.h"
#include "engine/validation/constraints/kept_ids.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/constraints/model_warnings.h"
#include "engine/validation/constraints/pack_choice.h"
#include "engine/validation/constraints/patterns.h"
#include "engine/validation/constraints/queries/query_reader.h"
#include "engine/validation/constraints/rdfcv/rdfcv_reader.h"
#include "engine/validation/constraints/shacl/shacl_reader.h"
#include "engine/validation/constraints/shacl/sparql_shapes.h"
#include "engine/validation/packs/subclass_links.h"
#include "engine/validation/records/frozen_text.h"

#include <map>
#include <set>

namespace ontogauge::validation {
namespace {

/// Needs: only the graph and its declarations. Gives: the constraints that are written in the files, with their
/// expressions in the pool, their terms marked in `entities`, and their statements `withheld` from the reasoner.
/// Throws InputError with every constraint that cannot be read.
std::vector<Constraint> readConstraints(Ontology& ontology, const ModelOptions& options, SparqlShapes& sparql,
                                        Diagnostics& warnings, const Job& job)
{
    const FileLayout& layout = options.layout;
    Diagnostics errors;
    // The order matters, as a reader passes over what an earlier one has withheld. An RDF-CV constraint may take its
    // mode from a CSTR type, and a CSTR constraint in an integrity file may look like an axiom.
    std::vector<Constraint> constraints = readSavedQueries(ontology, layout, errors);
    append(constraints, readRdfCv(ontology, errors, warnings));
    append(constraints, readCstr(ontology, errors));
    append(constraints, readIntegrity(ontology, layout.firstIntegrity, errors, job));
    append(constraints, readPatternMarks(ontology, errors));
    if (!errors.empty()) {
        sortUnique(errors);
        throw InputError(std::move(errors));
    }
    append(constraints, readShapes(ontology, sparql, options.ruleFacts.has_value(), warnings, job));
    for (Constraint& constraint : constraints)
        if (layout.isPattern(ontology.graph->fileOf(ontology.placeOf(constraint.source))))
            constraint.origin = Origin::Pack;
    return constraints;
}

/// Needs: the entities not to be settled yet. Gives: `ruleFacts`, with their terms marked as those of the graph's
/// assertions are.
void addRuleFacts(Ontology& ontology, std::vector<Triple> facts)
{
    Entities& entities = ontology.entities;
    for (const Triple& fact : facts) {
        if (fact.predicate == RDF::type && ontology.terms().isIri(fact.object)) {
            ontology.expressions.namedClass(fact.object);
            entities.mark(fact.object, Use::Class);
            if (!entities.is(fact.object, Use::BuiltIn))
                entities.mark(fact.subject, Use::Individual);
        } else if (entities.isRelation(fact.predicate) && !entities.isAnnotation(fact.predicate)) {
            entities.mark(fact.predicate, Use::Property);
            entities.mark(fact.subject, Use::Mentioned);
            entities.mark(fact.object, Use::Mentioned);
        }
    }
    ontology.ruleFacts = std::move(facts);
}

/// Needs: `withheld` to be final. Gives: `axioms`, and `entities` settled. After it, neither changes.
void readUnwithheldAxioms(Ontology& ontology, Diagnostics& warnings, const Job& job)
{
    readOntology(ontology, warnings, job);
    protectSubVocabulary(ontology);
}

/// Counts the triples of the user's files and their imports. Removed records count; built-in packs and query
/// files do not.
std::size_t countStatements(const Graph& graph, const ModelOptions& options)
{
    const FileLayout& layout = options.layout;
    const auto isFromPack = [&](Place place) {
        const std::size_t file = graph.fileOf(place);
        return layout.isPattern(file) || layout.isQuery(file);
    };
    const auto inPacks = layout.firstPattern == layout.firstShapes && layout.firstQuery == layout.firstIntegrity
                             ? 0
                             : std::ranges::count_if(graph.triples(), isFromPack, &Triple::place);
    return graph.triples().size() + options.records.statements - static_cast<std::size_t>(inPacks);
}

/// True if the expression is a datatype, or is built from named classes with `and`, `or` and `some`. SHACL and RDF-CV
/// can mix classes and data ranges, which the reasoner keeps apart.
bool isPlainFiller(const ExprPool& pool, ExprId id, bool isPart = false)
{
    const Expr& e = pool[id];
    if (e.kind == ExprKind::And || e.kind == ExprKind::Or)
        return std::ranges::all_of(e.operands, [&](ExprId part) { return isPlainFiller(pool, part, true); });
    if (e.kind == ExprKind::Some)
        return isPlainFiller(pool, e.filler());
    return e.kind == ExprKind::Class || (!isPart && (id <= ExprPool::thing || e.kind == ExprKind::Datatype));
}

/// Needs: every constraint. Gives: the parts of the constraints that the reasoner must classify, which it adds to the
/// pool.
std::vector<ExprId> findQueries(ExprPool& pool, std::span<const Constraint> constraints)
{
    std::vector<ExprId> queries;
    bool isFromShaclOrRdfCv = false;
    const auto visit = [&](ExprId id) {
        const Expr& e = pool[id];
        if (e.isBeyondOwl || e.operands.empty() ||
            (isFromShaclOrRdfCv && !isPlainFiller(pool, e.isRestriction() ? e.filler() : id)))
            return;
        if (e.kind == ExprKind::Or && !e.isData())
            queries.push_back(id);
        for (const std::uint32_t count : decidingMinimums(e))
            queries.push_back(pool.atLeast(count, e.role, e.filler()));
    };
    for (const Constraint& constraint : constraints) {
        if (constraint.active && !constraint.axiom && constraint.fact == noTerm) {
            isFromShaclOrRdfCv = constraint.isFromShaclOrRdfCv();
            if (!constraint.shape)
                pool.walk(constraint.condition, visit);
            pool.walk(constraint.conclusion, visit);
        }
    }
    sortUnique(queries);
    return queries;
}

/// The same content gives the same id, whatever the order of the statements.
std::string contentId(const Ontology& ontology, const Constraint& constraint)
{
    const FrozenText text(ontology.expressions, ontology.terms());
    const std::string_view mode = spelt(modeNames, constraint.mode);
    return constraint.axiom ? text.constraintId(mode, *constraint.axiom)
                            : text.constraintId(mode, constraint.condition, constraint.conclusion);
}

/// Needs: the shapes to have been read. Gives: `lastDataPlace`, and `withheld` for the statements of the files of
/// shapes, which neither the reasoner nor SHACL may see as data.
void keepShapesApart(Ontology& ontology, const FileLayout& layout, Diagnostics& warnings)
{
    const Graph& graph = *ontology.graph;
    if (layout.firstPattern < graph.files().size())
        ontology.lastDataPlace = graph.files()[layout.firstPattern].before;
    Place subclass = noTerm;
    for (const Triple& triple : layout.firstShapes == layout.firstQuery ? std::span<const Triple>() : graph.triples()) {
        if (triple.place <= ontology.lastDataPlace || layout.isPattern(graph.fileOf(triple.place)) ||
            graph.fileOf(triple.place) >= layout.firstIntegrity)
            continue;
        ontology.withheld[graph.idOf(triple)] = true;
        if (triple.predicate == RDFS::subClassOf && !vocabularyTerms.contains(triple.object))
            subclass = std::min(subclass, triple.place);
    }
    if (subclass != noTerm)
        warnings.push_back(
            graph.diagnostic(Diagnostic::Level::Warning, subclass,
                             Text::tr("This file of shapes has subclasses, which do not count as it is kept "
                                      "apart from the data. Open it as an ordinary file if they should.")
                                 .str()));
}

/// Needs: the model's ontology and names. Gives: an id for each constraint that has no IRI, and the constraints in
/// their order, with those that are switched off set apart.
void assignIdsAndSort(Model& model)
{
    using Key = std::tuple<int, std::string, std::string>;
    const ScopedLocale english(Locale::English);
    std::vector<std::pair<Key, Constraint>> keyed;
    std::set<std::string> kept;
    for (Constraint& constraint : model.constraints) {
        if (constraint.query)
            addTextsOfQuery(constraint, *model.names);
        if (std::string id = keptIdOf(model.graph(), constraint); !id.empty())
            constraint.id = *kept.insert(std::move(id)).first;
        if (constraint.id.empty())
            constraint.id = contentId(*model.ontology, constraint);
        applyChosenSeverity(constraint, model.conventions);
        Key key(-static_cast<int>(constraint.severity), model.title(constraint), constraint.id);
        keyed.emplace_back(std::move(key), std::move(constraint));
    }
    std::ranges::stable_sort(keyed, {}, &std::pair<Key, Constraint>::first);
    model.constraints.clear();
    std::map<std::string, int> uses;
    std::set<std::string> unclaimed = kept;
    for (auto& [key, constraint] : keyed) {
        // Equal ids are numbered, passing over those that an `og:id` holds.
        if (keptIdOf(model.graph(), constraint).empty() || unclaimed.erase(constraint.id) == 0) {
            const std::string stem = constraint.id;
            do {
                const int use = ++uses[stem];
                constraint.id = use > 1 ? stem + '-' + std::to_string(use) : stem;
            } while (kept.contains(constraint.id));
        }
        (constraint.active ? model.constraints : model.switchedOff).push_back(std::move(constraint));
    }
}

} // namespace

std::shared_ptr<const Model> readModel(std::shared_ptr<const Graph> graph, const ModelOptions& options, const Job& job)
{
    auto model = std::make_shared<Model>();
    model->layout = options.layout;
    model->patterns = options.patterns;
    model->conventions = options.conventions;
    model->records = options.records.all;
    model->notes = options.records.notes;
    model->statements = countStatements(*graph, options);
    model->ids = std::make_shared<const StableIds>(graph);

    const auto ontology = std::make_shared<Ontology>(std::move(graph));
    const auto sparql = std::make_shared<SparqlShapes>();
    model->sparql = sparql;
    model->constraints = readConstraints(*ontology, options, *sparql, model->warnings, job);
    if (options.ruleFacts)
        addRuleFacts(*ontology, *options.ruleFacts);
    keepShapesApart(*ontology, options.layout, model->warnings);
    readUnwithheldAxioms(*ontology, model->warnings, job);
    ontology->computed = subclassFacts(*ontology);
    ontology->annotations =
        findAnnotationProperties(*ontology->graph, ontology->entities, options.conventions, model->warnings);
    if (contains(options.patterns, "restrictions"))
        append(model->constraints, restrictionsAsConstraints(*ontology));
    model->ontology = ontology;
    model->own = std::make_shared<const OwnTerms>(ontology, options.layout, options.conventions.own, model->warnings);
    model->concepts = std::make_shared<const Concepts>(*ontology, *model->own);
    choosePackChecks(*model);
    model->queries = findQueries(ontology->expressions, model->constraints);

    // From here on the ontology does not change.
    model->names = std::make_shared<const Names>(ontology, options.language);
    assignIdsAndSort(*model);
    append(model->warnings, findModelWarnings(*model));
    return model;
}

} // namespace ontogauge::validation
