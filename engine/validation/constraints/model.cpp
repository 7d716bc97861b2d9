#include "engine/validation/constraints/model.h"

#include "engine/base/text.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/owl/syntax/manchester.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/constraints/axiom_constraints.h"
#include "engine/validation/constraints/cstr/cstr_reader.h"
#include "engine/validation/constraints/model_warnings.h"
#include "engine/validation/constraints/patterns.h"
#include "engine/validation/constraints/rdfcv/rdfcv_reader.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/shacl_reader.h"
#include "engine/validation/packs/quality.h"
#include "engine/validation/packs/subclass_links.h"

#include <QCryptographicHash>

#include <map>

namespace ontogauge::validation {
namespace {

/// Is it made of classes alone, or a data range? SHACL and RDF-CV can mix what the reasoner keeps apart.
bool isPlainFiller(const ExprPool& pool, ExprId id, bool isPart = false)
{
    const Expr& e = pool[id];
    if (e.kind == ExprKind::And || e.kind == ExprKind::Or)
        return std::ranges::all_of(e.operands, [&](ExprId part) { return isPlainFiller(pool, part, true); });
    if (e.kind == ExprKind::Some)
        return isPlainFiller(pool, e.filler());
    return e.kind == ExprKind::Class || (!isPart && (id <= ExprPool::thing || e.kind == ExprKind::Datatype));
}

/// `max n` is the absence of `min n+1`, so that is the query behind it.
std::vector<ExprId> findQueries(ExprPool& pool, std::span<const Constraint> constraints)
{
    std::vector<ExprId> queries;
    bool isForeign = false;
    const auto visit = [&](ExprId id) {
        const Expr& e = pool[id];
        if (e.isBeyondOwl || e.operands.empty() ||
            (isForeign && !isPlainFiller(pool, e.isRestriction() ? e.filler() : id)))
            return;
        if (e.kind == ExprKind::Or && !e.isData())
            queries.push_back(id);
        if (e.kind == ExprKind::Some || e.kind == ExprKind::Min || e.kind == ExprKind::Exactly)
            queries.push_back(pool.atLeast(e.kind == ExprKind::Some ? 1 : e.count, e.role, e.filler()));
        if (e.kind == ExprKind::Max || e.kind == ExprKind::Exactly)
            queries.push_back(pool.atLeast(e.count + 1, e.role, e.filler()));
    };
    for (const Constraint& constraint : constraints) {
        if (constraint.active && !constraint.axiom) {
            isForeign = constraint.origin >= Origin::Shape;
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
    const Manchester text(ontology.expressions, ontology.terms());
    const auto side = [&](ExprId id) {
        const Expr& e = ontology.expressions[id];
        std::vector<std::string> parts;
        for (const ExprId part : e.kind == ExprKind::And ? e.operands : std::vector{id})
            parts.push_back(text.expression(part));
        std::ranges::sort(parts);
        return join(parts, "\n");
    };
    const std::string content = std::string(modeNames.at(static_cast<std::size_t>(constraint.mode))) + '\t' +
                                (constraint.axiom ? text.axiom(*constraint.axiom)
                                                  : side(constraint.condition) + '\t' + side(constraint.conclusion));
    constexpr int digits = 16;
    const QByteArray hash = QCryptographicHash::hash(QByteArrayView(content), QCryptographicHash::Sha256);
    return std::string(ogSpace) + "constraint:" + hash.toHex().left(digits).toStdString();
}

/// "PersonShape", or for one of its property shapes "PersonShape: birth date".
std::string titleOfShape(const Model& model, const Constraint& constraint)
{
    const ShaclShape& shape = *constraint.shape;
    const Manchester text(model.expressions(), *model.names);
    const std::string root =
        model.graph().terms().isIri(shape.root) ? model.names->display(shape.root) : text.expression(shape.targets);
    if (shape.node == shape.root && model.graph().terms().isIri(shape.root))
        return model.names->display(shape.root);
    if (const std::string name = model.names->text(shape.node, shaclTerm(model.graph(), "name")); !name.empty())
        return root + ": " + name;
    std::vector<Path> way = shape.route;
    way.push_back(shape.path);
    return root + ": " +
           (shape.path.isSelf() ? text.expression(constraint.conclusion)
                                : text.path(Path::group(Path::Kind::Sequence, way)));
}

/// The files of shapes are no part of the data, and neither the reasoner nor SHACL sees them.
void keepShapesApart(Ontology& ontology, const FileLayout& layout, Diagnostics& warnings)
{
    const Graph& graph = *ontology.graph;
    if (layout.firstPattern < graph.files().size())
        ontology.lastDataPlace = graph.files()[layout.firstPattern].before;
    Place subclass = noTerm;
    for (const Triple& triple :
         layout.firstShapes == layout.firstIntegrity ? std::span<const Triple>() : graph.triples()) {
        if (triple.place <= ontology.lastDataPlace || layout.isPattern(graph.fileOf(triple.place)) ||
            graph.fileOf(triple.place) >= layout.firstIntegrity)
            continue;
        ontology.withheld[graph.idOf(triple)] = true;
        if (triple.predicate == RDFS::subClassOf && triple.object >= SUB::end)
            subclass = std::min(subclass, triple.place);
    }
    if (subclass != noTerm)
        warnings.push_back(
            graph.diagnostic(Diagnostic::Level::Warning, subclass,
                             Text::tr("This file of shapes has subclasses, which do not count as it is kept "
                                      "apart from the data. Open it as an ordinary file if they should.")
                                 .str()));
}

void nameAndSort(Model& model)
{
    using Key = std::tuple<int, std::string, std::string>;
    const ScopedLocale english(Locale::English);
    std::vector<std::pair<Key, Constraint>> keyed;
    for (Constraint& constraint : model.constraints) {
        if (constraint.id.empty())
            constraint.id = contentId(*model.ontology, constraint);
        Key key(-static_cast<int>(constraint.severity), model.title(constraint), constraint.id);
        keyed.emplace_back(std::move(key), std::move(constraint));
    }
    std::ranges::stable_sort(keyed, {}, &std::pair<Key, Constraint>::first);
    model.constraints.clear();
    std::map<std::string, int> uses;
    for (auto& [key, constraint] : keyed) {
        if (const int use = ++uses[constraint.id]; use > 1)
            constraint.id += '-' + std::to_string(use);
        (constraint.active ? model.constraints : model.switchedOff).push_back(std::move(constraint));
    }
}

} // namespace

std::pair<std::string, std::string> Model::sides(const Constraint& constraint) const
{
    const Manchester text(expressions(), *names);
    if (constraint.axiom)
        return {text.expression(ExprPool::thing), text.axiom(*constraint.axiom)};
    return {text.expression(constraint.condition), text.expression(constraint.conclusion)};
}

std::string Model::title(const Constraint& constraint) const
{
    if (std::string label = names->label(constraint.annotations); !label.empty())
        return label;
    if (constraint.shape)
        return titleOfShape(*this, constraint);
    if (constraint.axiom && constraint.origin == Origin::Mark) {
        const Manchester text(expressions(), *names);
        return Text::tr("Every asserted %1 link is also known as %2")
            .with(text.role(constraint.axiom->roles[0]), text.role(constraint.axiom->roles[1]));
    }
    const auto [condition, conclusion] = sides(constraint);
    if (constraint.axiom)
        return conclusion;
    return constraint.mode == Mode::Negative ? Text::tr("Forbidden: %1").with(condition)
                                             : condition + " → " + conclusion;
}

std::shared_ptr<const Model> readModel(std::shared_ptr<const Graph> graph, const ModelOptions& options, const Job& job)
{
    auto model = std::make_shared<Model>();
    const FileLayout& layout = model->layout = options.layout;
    model->ids = std::make_shared<const StableIds>(graph);
    auto ontology = std::make_shared<Ontology>(std::move(graph));
    Diagnostics errors;
    model->constraints = readRdfCv(*ontology, errors, model->warnings);
    append(model->constraints, readCstr(*ontology, errors));
    append(model->constraints, readIntegrity(*ontology, layout.firstIntegrity, errors, job));
    append(model->constraints, readPatternMarks(*ontology, errors));
    if (!errors.empty()) {
        sortUnique(errors);
        throw InputError(std::move(errors));
    }
    append(model->constraints, readShapes(*ontology, model->warnings, job));
    keepShapesApart(*ontology, layout, model->warnings);
    readOntology(*ontology, model->warnings, job);
    protectSubVocabulary(*ontology);
    ontology->computed = subclassFacts(*ontology);
    if (contains(options.patterns, "quality"))
        append(ontology->computed, qualityFacts(*ontology, layout.firstImported, job));
    const auto isFromPack = [&](Place place) { return layout.isPattern(ontology->graph->fileOf(place)); };
    model->records = options.records.all;
    model->statements = ontology->graph->triples().size() + options.records.statements;
    if (layout.firstPattern != layout.firstShapes)
        model->statements -=
            static_cast<std::size_t>(std::ranges::count_if(ontology->graph->triples(), isFromPack, &Triple::place));
    for (Constraint& constraint : model->constraints)
        if (isFromPack(ontology->placeOf(constraint.source)))
            constraint.origin = Origin::Pack;
    if (contains(options.patterns, "restrictions"))
        append(model->constraints, restrictionsAsConstraints(*ontology));
    model->queries = findQueries(ontology->expressions, model->constraints);
    model->ontology = ontology;
    model->names = std::make_shared<const Names>(ontology, options.language);
    nameAndSort(*model);
    append(model->warnings, findModelWarnings(*model));
    return model;
}

} // namespace ontogauge::validation
