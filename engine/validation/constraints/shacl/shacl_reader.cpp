#include "engine/validation/constraints/shacl/shacl_reader.h"

#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"
#include "engine/validation/constraints/shacl/unrun_shacl.h"

namespace ontogauge::validation {
namespace {

class ShapeReader {
public:
    ShapeReader(Ontology& ontology, Diagnostics& warnings, const Job& job)
        : m_ontology(ontology),
          m_graph(*ontology.graph),
          m_warnings(warnings),
          m_job(job),
          m_compiler(ontology),
          m_build(ontology)
    {
    }

    std::vector<Constraint> read(std::span<const TermId> predicates) &&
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
        std::vector<TermId> roots;
        for (const auto& [root, targets] : findTargets()) {
            const ExprId condition = m_build.any(targets);
            add({.node = root, .root = root, .targets = condition}, condition, true);
            roots.push_back(root);
        }
        append(m_warnings, findUnrunShacl(m_graph, m_declared, roots));
        nameConstraints();
        if (const std::vector<TermId>& recursive = m_compiler.recursive(); !recursive.empty())
            m_warnings.push_back(m_graph.diagnostic(
                Diagnostic::Level::Warning, m_graph.subjectPlace(recursive.front()),
                Text::tr("This shape refers to itself, which SHACL leaves undefined. A node is taken to conform unless "
                         "something shows that it does not.")
                    .str()));
        return std::move(m_constraints);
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
        std::vector<TermId> types;
        for (const Triple& triple : m_graph.with(shape, RDF::type))
            types.push_back(triple.object);
        for (std::size_t i = 0; i < types.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const Triple& triple : m_graph.with(types[i], RDFS::subClassOf))
                if (!contains(types, triple.object))
                    types.push_back(triple.object);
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
        return targets;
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
        if (shape.parts.empty())
            return;
        std::vector<ExprId> components;
        components.reserve(shape.parts.size());
        for (const ShaclShape::Part& part : shape.parts)
            components.push_back(part.whole);
        // SHACL allows custom severities, which count as errors here.
        const TermId severity = m_graph.value(node, SH::severity);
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
    }

    /// Uses a shape's IRI as its constraint's id where that is unambiguous. A shared property shape gives one
    /// constraint for each use, so those get ids from their content later.
    void nameConstraints()
    {
        IdMap<TermId, int> uses;
        for (const Constraint& constraint : m_constraints)
            ++uses[constraint.annotations];
        for (Constraint& constraint : m_constraints)
            if (const TermId node = constraint.annotations;
                m_graph.terms().isIri(node) && (uses[node] == 1 || node == constraint.shape->root))
                constraint.id = m_graph.terms().text(node);
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    Diagnostics& m_warnings;
    const Job& m_job;
    ShapeCompiler m_compiler;
    ExpressionBuilder m_build;
    std::vector<TermId> m_declared;
    IdSet<TermId> m_types;
    std::vector<TermId> m_open;
    std::size_t m_visits = 0;
    std::vector<Constraint> m_constraints;
};

} // namespace

std::vector<Constraint> readShapes(Ontology& ontology, Diagnostics& warnings, const Job& job)
{
    const Graph& graph = *ontology.graph;
    append(warnings, findForeignShapes(graph));
    std::vector<TermId> predicates;
    // The built-in SHACL terms, such as sh:severity, annotate constraints in any language, and imply no shape.
    for (const TermId predicate : graph.predicates())
        if (!vocabularyTerms.contains(predicate) && graph.terms().text(predicate).starts_with(SH::space))
            predicates.push_back(predicate);
    return predicates.empty() ? std::vector<Constraint>() : ShapeReader(ontology, warnings, job).read(predicates);
}

} // namespace ontogauge::validation
