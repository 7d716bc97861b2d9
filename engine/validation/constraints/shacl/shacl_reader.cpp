#include "engine/validation/constraints/shacl/shacl_reader.h"

#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/constraints/shacl/rule_reader.h"
#include "engine/validation/constraints/shacl/sparql_reader.h"
#include "engine/validation/constraints/shacl/unrun_shacl.h"
#include "engine/validation/records/frozen_text.h"

namespace ontogauge::validation {
namespace {

class ShapeReader {
public:
    /// With no `sparql`, it reads the shapes as if they had nothing beyond SHACL Core.
    ShapeReader(Ontology& ontology, SparqlShapes* sparql, const Job& job)
        : m_ontology(ontology),
          m_graph(*ontology.graph),
          m_job(job),
          m_sparql(sparql),
          m_compiler(
              ontology,
              sparql == nullptr ? ShapeCompiler::Extension() : [this](TermId shape) { return activeQueriesOf(shape); }),
          m_build(ontology)
    {
        if (sparql != nullptr)
            m_queries.emplace(ontology, m_compiler, *sparql);
    }

    std::vector<Constraint> read(std::span<const TermId> predicates)
    {
        std::vector<TermId> shapeClasses{SH::NodeShape, SH::PropertyShape};
        for (std::size_t i = 0; i < shapeClasses.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const Triple& triple : m_graph.with(RDFS::subClassOf))
                if (triple.object == shapeClasses[i] && !contains(shapeClasses, triple.subject))
                    shapeClasses.push_back(triple.subject);
        for (const Triple& triple : m_graph.with(RDF::type)) {
            if (contains(shapeClasses, triple.object))
                m_declared.push_back(triple.subject);
            m_types.insert(triple.object);
        }
        markStructure(predicates);
        for (const auto& [root, targets] : findTargets()) {
            const ExprId condition = m_targets[root] = m_build.any(targets);
            add({.node = root, .root = root, .targets = condition}, condition, true);
        }
        nameConstraints();
        return std::move(m_constraints);
    }

    /// Needs `read` to have run.
    void readRules()
    {
        m_sparql->rules = validation::readRules(m_ontology, m_compiler, m_sparql->functions, m_targets);
    }

    [[nodiscard]] Diagnostics warnings(bool runsRules) const
    {
        std::vector<TermId> roots;
        for (const auto& [root, targets] : m_targets)
            roots.push_back(root);
        Diagnostics found = findUnrunShacl(m_graph, m_declared, roots, runsRules);
        if (const std::vector<TermId>& recursive = m_compiler.recursive(); !recursive.empty())
            found.push_back(m_graph.diagnostic(
                Diagnostic::Level::Warning, m_graph.subjectPlace(recursive.front()),
                Text::tr("This shape refers to itself, which SHACL leaves undefined. A node is taken to conform unless "
                         "something shows that it does not.")
                    .str()));
        return found;
    }

private:
    /// Marks shapes as structure, so that they are not checked as data. A named shape that is also a class, a property
    /// or an instance of a non-SHACL class stays data.
    void markStructure(std::span<const TermId> predicates)
    {
        const auto isShacl = [this](const Triple& typing) {
            return m_graph.terms().text(typing.object).starts_with(SH::space);
        };
        const auto mark = [&](TermId node) {
            if (m_graph.terms().isBlank(node) ||
                (std::ranges::all_of(m_graph.with(node, RDF::type), isShacl) && !m_types.contains(node) &&
                 m_graph.with(node, RDFS::subClassOf).empty() && m_graph.with(node).empty() &&
                 !m_ontology.entities.is(node, Use::Class)))
                m_ontology.entities.mark(node, Use::Structure);
        };
        std::ranges::for_each(m_declared, mark);
        for (const TermId predicate : predicates)
            for (const Triple& triple : m_graph.with(predicate))
                mark(triple.subject);
    }

    [[nodiscard]] bool isClass(TermId shape) const
    {
        const std::vector<TermId> types = shaclTypesOf(m_graph, shape);
        return contains(types, RDFS::Class) || contains(types, OWL::Class);
    }

    std::map<TermId, std::vector<ExprId>> findTargets()
    {
        std::map<TermId, std::vector<ExprId>> targets;
        std::map<TermId, std::vector<TermId>> nodes;
        sortUnique(m_declared);
        for (const TermId shape : m_declared)
            if (isClass(shape))
                targets[shape].push_back(m_build.instanceOf(shape));
        for (const Triple& triple : m_graph.with(shaclTerm(m_graph, "targetNode")))
            nodes[triple.subject].push_back(triple.object);
        for (const auto& [shape, members] : nodes)
            targets[shape].push_back(m_build.oneOf(members));
        for (const std::string_view name : {"targetClass", "targetSubjectsOf", "targetObjectsOf"}) {
            for (const Triple& triple : m_graph.with(shaclTerm(m_graph, name))) {
                if (m_graph.terms().isLiteral(triple.object) ||
                    (name != "targetClass" && !m_graph.terms().isIri(triple.object)))
                    m_compiler.fail(triple, name == "targetClass" ? Text::tr("a class") : Text::tr("a property"));
                const ExprId target = name == "targetClass" ? m_build.instanceOf(triple.object)
                                      : name == "targetSubjectsOf"
                                          ? m_build.atLeast(1, m_build.step(triple.object))
                                          : m_build.atLeast(1, m_build.step(triple.object).inverse());
                if (!contains(targets[triple.subject], target))
                    targets[triple.subject].push_back(target);
            }
        }
        for (const Triple& use : m_graph.with(m_queries ? shaclTerm(m_graph, "target") : noTerm))
            if (const ExprId target = m_queries->target(use); target != noExpr)
                targets[use.subject].push_back(target);
        return targets;
    }

    [[nodiscard]] const QueryComponent& queryOf(ExprId id) const { return *m_sparql->find(m_ontology.expressions[id]); }

    std::vector<ExprId> activeQueriesOf(TermId shape)
    {
        std::vector<ExprId> found = m_queries->constraintsOf(shape);
        std::erase_if(found, [this](ExprId id) { return queryOf(id).isOff; });
        return found;
    }

    void add(ShaclShape shape, ExprId condition, bool active)
    {
        constexpr std::size_t mostShapes = 1'000'000;
        constexpr std::size_t deepest = 100;
        m_job.poll();
        const TermId node = shape.node;
        if (++m_visits > mostShapes || m_open.size() > deepest)
            throw InputError(
                m_graph.diagnostic(Diagnostic::Level::Error, m_graph.subjectPlace(node),
                                   Text::tr("Written out, these property shapes are over %1, or over %2 levels deep.")
                                       .with(mostShapes, deepest)));
        active = active && !m_compiler.isOff(node);
        shape.path = m_compiler.pathOf(node);
        shape.parts = m_compiler.partsOf(node);
        m_open.push_back(node);
        for (const TermId child : m_compiler.propertyShapes(node)) {
            if (contains(m_open, child)) {
                const ExprId again = m_compiler.meaningOf(child, m_graph.subjectPlace(node));
                shape.parts.push_back(
                    {"Property", m_build.only(shape.path, again), ShaclShape::Part::Results::ByValue, again});
                continue;
            }
            ShaclShape below{.node = child, .root = shape.root, .targets = shape.targets, .route = shape.route};
            if (!shape.path.isSelf())
                below.route.push_back(shape.path);
            add(std::move(below), shape.path.isSelf() ? condition : m_build.atLeast(1, shape.path.inverse(), condition),
                active);
        }
        m_open.pop_back();
        const std::vector<ExprId> queries = m_queries ? m_queries->constraintsOf(node) : std::vector<ExprId>();
        for (const ExprId id : queries) {
            const QueryComponent& query = queryOf(id);
            ShaclShape own = shape;
            own.parts = {{.whole = id, .results = ShaclShape::Part::Results::BySolution}};
            Constraint& constraint = addConstraint(std::move(own), condition, active && !query.isOff, query.severity);
            constraint.source = m_graph.find(node, query.use.predicate, query.use.object);
            // A shape's only constraint goes by the shape's name.
            const bool isOnly = shape.parts.empty() && queries.size() == 1;
            if (query.kind == QueryComponent::Kind::Sparql && (!isOnly || query.isOff))
                constraint.annotations = query.source();
            if (!isOnly && constraint.annotations == node)
                m_nameless.insert(size32(m_constraints) - 1);
        }
        if (!shape.parts.empty())
            addConstraint(std::move(shape), condition, active, noTerm);
    }

    Constraint& addConstraint(ShaclShape shape, ExprId condition, bool active, TermId ownSeverity)
    {
        const TermId node = shape.node;
        std::vector<ExprId> components;
        components.reserve(shape.parts.size());
        for (const ShaclShape::Part& part : shape.parts)
            components.push_back(part.whole);
        // SHACL allows custom severities, which count as errors here.
        const TermId severity = ownSeverity != noTerm ? ownSeverity : m_graph.value(node, SH::severity);
        m_constraints.push_back({.mode = Mode::Shacl,
                                 .severity = severity == SH::Warning ? Severity::Warning
                                             : severity == SH::Info  ? Severity::Info
                                                                     : Severity::Error,
                                 .active = active,
                                 .origin = Origin::Shape,
                                 .condition = condition,
                                 .conclusion = m_build.all(std::move(components)),
                                 .annotations = node,
                                 .source = m_graph.about(node).front(),
                                 .defaultValue = m_graph.value(node, shaclTerm(m_graph, "defaultValue")),
                                 .shape = std::make_shared<const ShaclShape>(std::move(shape))});
        return m_constraints.back();
    }

    /// Uses the IRI of a shape, or of an `sh:sparql`, as its constraint's id where that is unambiguous. A shared
    /// property shape gives one constraint for each use, so those get ids from their content later.
    void nameConstraints()
    {
        IdMap<TermId, int> uses;
        for (std::uint32_t i = 0; i < m_constraints.size(); ++i)
            uses[m_constraints[i].annotations] += m_nameless.contains(i) ? 0 : 1;
        for (std::uint32_t i = 0; i < m_constraints.size(); ++i)
            if (const TermId node = m_constraints[i].annotations;
                m_graph.terms().isIri(node) && !m_nameless.contains(i) &&
                (uses[node] == 1 || node == m_constraints[i].shape->root))
                m_constraints[i].id = m_graph.terms().text(node);
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    const Job& m_job;
    SparqlShapes* m_sparql;
    ShapeCompiler m_compiler;
    std::optional<SparqlReader> m_queries;
    ExpressionBuilder m_build;
    std::vector<TermId> m_declared;
    IdSet<TermId> m_types;
    IdMap<TermId, ExprId> m_targets; ///< By the shape that has them.
    std::vector<TermId> m_open;
    std::size_t m_visits = 0;
    std::vector<Constraint> m_constraints;
    IdSet<std::uint32_t> m_nameless; ///< The constraints that leave the IRI of their shape to another.
};

/// Gives each constraint of SHACL Core the id that it has in `core`, where queries inside it or among its targets are
/// left out. Releases that ran no queries stored those ids.
void keepCoreIds(const Ontology& ontology, std::span<const Constraint> core, std::vector<Constraint>& constraints)
{
    const FrozenText text(ontology.expressions, ontology.terms());
    std::multimap<std::pair<TermId, TermId>, std::string> ids;
    std::set<std::string> taken;
    for (const Constraint& each : core) {
        taken.insert(each.id);
        ids.emplace(std::pair(each.shape->root, each.shape->node),
                    each.id.empty() ? text.constraintId(spelt(modeNames, each.mode), each.condition, each.conclusion)
                                    : each.id);
    }
    for (Constraint& constraint : constraints) {
        const ShaclShape& shape = *constraint.shape;
        const auto [first, end] = ids.equal_range({shape.root, shape.node});
        if (first != end && shape.parts.front().results != ShaclShape::Part::Results::BySolution)
            constraint.id = std::move(ids.extract(first).mapped());
        else if (taken.contains(constraint.id))
            constraint.id.clear();
    }
}

/// Throws InputError for each ill-formed query or function that an active constraint or a rule needs.
void refuseIllFormedQueries(const Ontology& ontology, const SparqlShapes& sparql,
                            std::span<const Constraint> constraints)
{
    const ExprPool& pool = ontology.expressions;
    Diagnostics errors;
    const auto addFunctions = [&](const ShapeQuery& query, std::span<const NodeExpression> expressions) {
        for (const ShapeFunction* function : functionsUsedBy(*ontology.graph, sparql.functions, query, expressions))
            append(errors, function->errors);
    };
    std::vector<ExprId> roots;
    for (const Constraint& constraint : constraints)
        if (constraint.active)
            append(roots, std::array{constraint.condition, constraint.conclusion});
    for (const ShapeRule& rule : sparql.rules) {
        append(roots, std::array{rule.targets, rule.condition});
        addFunctions(rule.query, rule.triple);
        for (const NodeExpression& expression : rule.triple)
            expression.walk([&](const NodeExpression& part) {
                if (part.kind == NodeExpression::Kind::Filter)
                    roots.push_back(part.shape);
            });
    }
    sortUnique(roots);
    for (const ExprId root : roots) {
        for (const ExprId id : queriesIn(pool, root)) {
            const QueryComponent& component = *sparql.find(pool[id]);
            append(errors, component.errors);
            addFunctions(component.query, {&component.expression, 1});
        }
    }
    sortUnique(errors);
    if (!errors.empty())
        throw InputError(std::move(errors));
}

} // namespace

std::vector<Constraint> readShapes(Ontology& ontology, SparqlShapes& sparql, bool runsRules, Diagnostics& warnings,
                                   const Job& job)
{
    const Graph& graph = *ontology.graph;
    append(warnings, findForeignShapes(graph));
    std::vector<TermId> predicates;
    // The built-in SHACL terms, such as sh:severity, annotate constraints in any language, and imply no shape.
    for (const TermId predicate : graph.predicates())
        if (!vocabularyTerms.contains(predicate) && graph.terms().text(predicate).starts_with(SH::space))
            predicates.push_back(predicate);
    if (predicates.empty())
        return {};
    sparql.functions = readFunctions(graph);
    ShapeReader reader(ontology, &sparql, job);
    std::vector<Constraint> constraints = reader.read(predicates);
    const auto holdsQuery = [&](const Constraint& constraint) {
        return !queriesIn(ontology.expressions, constraint.condition).empty() ||
               (sparql.find(ontology.expressions, constraint) == nullptr &&
                !queriesIn(ontology.expressions, constraint.conclusion).empty());
    };
    if (!sparql.components.empty() && std::ranges::any_of(constraints, holdsQuery))
        keepCoreIds(ontology, ShapeReader(ontology, nullptr, job).read(predicates), constraints);
    if (runsRules)
        reader.readRules();
    refuseIllFormedQueries(ontology, sparql, constraints);
    append(warnings, reader.warnings(runsRules));
    return constraints;
}

} // namespace ontogauge::validation
