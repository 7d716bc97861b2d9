#include "engine/validation/constraints/shacl/unrun_shacl.h"

#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

#include <set>

namespace ontogauge::validation {
namespace {

// clang-format off
/// The parameters of SHACL Core's constraint components.
constexpr auto coreParameters = std::to_array<std::string_view>({
    "and", "class", "closed", "datatype", "disjoint", "equals", "flags", "hasValue", "ignoredProperties", "in",
    "languageIn", "lessThan", "lessThanOrEquals", "maxCount", "maxExclusive", "maxInclusive", "maxLength", "minCount",
    "minExclusive", "minInclusive", "minLength", "node", "nodeKind", "not", "or", "pattern", "property",
    "qualifiedMaxCount", "qualifiedMinCount", "qualifiedValueShape", "qualifiedValueShapesDisjoint", "uniqueLang",
    "xone"});
constexpr auto targetsAndPaths = std::to_array<std::string_view>({
    "alternativePath", "deactivated", "inversePath", "oneOrMorePath", "path", "severity", "targetClass", "targetNode",
    "targetObjectsOf", "targetSubjectsOf", "zeroOrMorePath", "zeroOrOnePath"});
/// Predicates of SHACL Core that decide no verdict.
constexpr auto nonValidating = std::to_array<std::string_view>({
    "conforms", "declare", "defaultValue", "description", "detail", "focusNode", "group", "message", "name", "namespace",
    "order", "prefix", "result", "resultMessage", "resultPath", "resultSeverity", "shapesGraph", "shapesGraphWellFormed",
    "sourceConstraint", "sourceConstraintComponent", "sourceShape", "suggestedShapesGraph", "value"});
/// Predicates that ask for a feature beyond SHACL Core.
constexpr auto unrunFeatures = std::to_array<std::string_view>({
    "entailment", "expression", "js", "rule", "sparql", "target", "values"});
/// Predicates that occur only inside those features and in custom components, and need no warning of their own.
constexpr auto partsOfFeatures = std::to_array<std::string_view>({
    "annotationProperty", "annotationValue", "annotationVarName", "ask", "condition", "construct", "filterShape",
    "intersection", "jsFunctionName", "jsLibrary", "jsLibraryURL", "labelTemplate", "nodes", "nodeValidator", "object",
    "optional", "parameter", "predicate", "prefixes", "propertyValidator", "resultAnnotation", "returnType", "select",
    "subject", "union", "update", "validator"});
/// The parameters of the constraint components in DASH, which shapes often use without importing their definitions.
constexpr auto dashParameters = std::to_array<std::string_view>({
    "closedByTypes", "coExistsWith", "hasValueIn", "hasValueWithClass", "nonRecursive", "reifiableBy", "rootClass",
    "singleLine", "stem", "subSetOf", "symmetric", "uniqueValueForClass", "uriStart"});
// clang-format on

bool isForeignParameter(std::string_view iri)
{
    constexpr std::string_view dash = "http://datashapes.org/dash#";
    return (iri.starts_with(dash) && contains(dashParameters, iri.substr(dash.size()))) ||
           iri == "http://spinrdf.org/spin#constraint";
}

Diagnostic notRun(const Graph& graph, const Triple& triple)
{
    return graph.diagnostic(
        Diagnostic::Level::NotChecked, triple.place,
        Text::tr("This %1 was not run, as only SHACL Core is checked.").with(prefixedName(graph, triple.predicate)));
}

bool isDeactivated(const Graph& graph, TermId node)
{
    return std::ranges::any_of(graph.with(node, SH::deactivated),
                               [&](const Triple& triple) { return graph.terms().text(triple.object) == "true"; });
}

class UnrunShacl {
public:
    UnrunShacl(const Graph& graph, std::span<const TermId> declared) : m_graph(graph)
    {
        for (const std::string_view name : coreParameters)
            for (const Triple& triple : with(name))
                m_constraining.insert(triple.subject);
        for (const std::string_view name : {"node", "not", "property", "qualifiedValueShape"})
            append(m_references, with(name));
        for (const std::string_view name : {"and", "or", "xone"})
            for (const Triple& triple : with(name))
                addMembers(triple);
        for (const Triple& reference : m_references)
            m_nested[reference.subject].push_back(reference.object);
        m_described.insert(declared.begin(), declared.end());
        m_described.insert(m_constraining.begin(), m_constraining.end());
        for (const std::string_view name : {"path", "sparql", "js", "expression", "target"})
            for (const Triple& triple : with(name))
                m_described.insert(triple.subject);
    }

    Diagnostics find(std::span<const TermId> roots) &&
    {
        m_described.insert(roots.begin(), roots.end());
        findUntargeted(roots);
        findMissingShapes();
        findPredicates();
        findCustomComponents();
        findIdleParameters();
        return std::move(m_found);
    }

private:
    [[nodiscard]] std::span<const Triple> with(std::string_view name) const
    {
        return m_graph.with(shaclTerm(m_graph, name));
    }
    [[nodiscard]] bool has(TermId node, std::string_view name) const
    {
        return m_graph.value(node, shaclTerm(m_graph, name)) != noTerm;
    }
    [[nodiscard]] bool isShape(TermId node) const { return m_described.contains(node) || m_reached.contains(node); }
    /// True if the node is deactivated, or is a shape that only deactivated shapes lead to.
    [[nodiscard]] bool isOff(TermId node) const { return m_off.contains(node) || isDeactivated(m_graph, node); }

    void add(Place place, std::string message, Diagnostic::Level level = Diagnostic::Level::NotChecked)
    {
        m_found.push_back(m_graph.diagnostic(level, place, std::move(message)));
    }

    /// Adds a reference to each member of a list of shapes. The list may be ill-formed, even a cycle.
    void addMembers(const Triple& list)
    {
        IdSet<TermId> seen;
        for (TermId cell = list.object; cell != noTerm && seen.insert(cell).second;
             cell = m_graph.value(cell, RDF::rest))
            for (const Triple& first : m_graph.with(cell, RDF::first))
                m_references.push_back({list.subject, list.predicate, first.object, first.place});
    }

    /// Marks a shape and all that it leads to as reached. If `isOn`, it stops at deactivated shapes; otherwise all that
    /// it marks count as deactivated.
    void reach(TermId start, bool isOn)
    {
        for (std::vector<TermId> open{start}; !open.empty();) {
            const TermId shape = open.back();
            open.pop_back();
            if ((isOn && isDeactivated(m_graph, shape)) || !m_reached.insert(shape).second)
                continue;
            if (!isOn)
                m_off.insert(shape);
            append(open, listAt(m_nested, shape));
        }
    }

    void findUntargeted(std::span<const TermId> roots)
    {
        for (const TermId root : roots)
            reach(root, true);
        // An sh:target has a warning of its own, and the others hold shapes that are not meant to have targets.
        for (const Triple& triple : with("target"))
            reach(triple.subject, true);
        for (const std::string_view name : {"condition", "filterShape", "parameter"})
            for (const Triple& triple : with(name))
                reach(triple.object, false);
        for (const Triple& triple : m_graph.with(SH::deactivated))
            if (isDeactivated(m_graph, triple.subject))
                reach(triple.subject, false);

        // Name the outermost shapes, and not each one inside them.
        IdSet<TermId> inner;
        for (const Triple& reference : m_references)
            inner.insert(reference.object);
        std::vector<TermId> shapes(m_constraining.begin(), m_constraining.end());
        std::ranges::sort(shapes, {}, [&](TermId shape) {
            return std::tuple(inner.contains(shape), m_graph.subjectPlace(shape), shape);
        });
        for (const TermId shape : shapes) {
            if (m_reached.contains(shape))
                continue;
            add(m_graph.subjectPlace(shape),
                Text::tr("This shape checks nothing: it has no target, and no shape with a target uses it.").str());
            reach(shape, true);
        }
    }

    void findMissingShapes()
    {
        for (const Triple& reference : m_references)
            if (m_graph.terms().isIri(reference.object) && !m_described.contains(reference.object) &&
                !isOff(reference.subject) && !isOff(reference.object))
                add(reference.place, Text::tr("%1 is used as a shape, but no file says what it requires.")
                                         .with(prefixedName(m_graph, reference.object)));
    }

    void findPredicates()
    {
        for (const TermId predicate : m_graph.predicates()) {
            const std::string_view iri = m_graph.terms().text(predicate);
            if (!iri.starts_with(SH::space))
                continue;
            const std::string_view name = iri.substr(SH::space.size());
            const bool isQuery = name == "select" || name == "ask";
            if (isQuery || contains(unrunFeatures, name)) {
                // A query belongs inside a feature. It needs a warning only where it is written on the shape itself.
                for (const Triple& triple : m_graph.with(predicate))
                    if (!isOff(triple.subject) && !isOff(triple.object) && (!isQuery || isShape(triple.subject)))
                        m_found.push_back(notRun(m_graph, triple));
            } else if (!contains(coreParameters, name) && !contains(targetsAndPaths, name) &&
                       !contains(nonValidating, name) && !contains(partsOfFeatures, name)) {
                addUnknown(predicate, name);
            }
        }
    }

    void addUnknown(TermId predicate, std::string_view name)
    {
        std::vector<std::string_view> known;
        append(known, coreParameters);
        append(known, targetsAndPaths);
        append(known, nonValidating);
        const std::string_view likely = closest(name, known);
        const std::string message =
            (likely.empty() ? Text::tr("sh:%1 is not a term of SHACL Core, so it has no effect.")
                            : Text::tr("sh:%1 is not a term of SHACL Core, so it has no effect. Did you mean sh:%2?"))
                .with(name, likely);
        const std::span<const Triple> uses = m_graph.with(predicate);
        if (contains(nonValidating, likely) || name == "label" || name == "comment" || name == "example")
            return add(std::ranges::min(uses, {}, &Triple::place).place, message, Diagnostic::Level::Warning);
        for (const Triple& triple : uses)
            if (!isOff(triple.subject))
                add(triple.place, message);
    }

    /// Warns wherever a shape has all the mandatory parameters of a custom constraint component.
    void findCustomComponents()
    {
        std::set<TermId> components;
        for (const std::string_view name : {"validator", "nodeValidator", "propertyValidator"})
            for (const Triple& triple : with(name))
                components.insert(triple.subject);
        const TermId componentClass = shaclTerm(m_graph, "ConstraintComponent");
        for (const Triple& triple : with("parameter"))
            if (m_graph.has(triple.subject, RDF::type, componentClass))
                components.insert(triple.subject);
        for (const TermId component : components) {
            const std::vector<TermId> needed = mandatoryParameters(component);
            // Libraries give validators to the components of SHACL itself, too.
            if (m_graph.terms().text(component).starts_with(SH::space) || isOff(component))
                continue;
            const std::string message = Text::tr("The custom constraint component %1 was not run, as only SHACL Core "
                                                 "is checked.")
                                            .with(prefixedName(m_graph, component));
            if (needed.empty())
                add(m_graph.subjectPlace(component), message);
            else if (!isForeignParameter(m_graph.terms().text(needed.front())))
                addUses(needed, message);
        }
    }

    [[nodiscard]] std::vector<TermId> mandatoryParameters(TermId component) const
    {
        std::vector<TermId> found;
        for (const Triple& parameter : m_graph.with(component, shaclTerm(m_graph, "parameter"))) {
            const TermId path = m_graph.value(parameter.object, shaclTerm(m_graph, "path"));
            const TermId optional = m_graph.value(parameter.object, shaclTerm(m_graph, "optional"));
            if (path != noTerm && (optional == noTerm || m_graph.terms().text(optional) != "true"))
                found.push_back(path);
        }
        return found;
    }

    void addUses(std::span<const TermId> parameters, const std::string& message)
    {
        for (const Triple& use : m_graph.with(parameters.front())) {
            const auto isGiven = [&](TermId parameter) { return m_graph.value(use.subject, parameter) != noTerm; };
            if (isShape(use.subject) && !isOff(use.subject) && std::ranges::all_of(parameters, isGiven))
                add(use.place, message);
        }
    }

    /// Warns of parameters of SHACL Core that have no effect as they are written.
    void findIdleParameters()
    {
        const auto needs = [&](std::string_view name, std::string_view other, std::string_view orElse = {}) {
            for (const Triple& triple : with(name))
                if (!isOff(triple.subject) && !has(triple.subject, other) && !has(triple.subject, orElse))
                    add(triple.place,
                        Text::tr("sh:%1 checks nothing here, as this shape has no sh:%2.").with(name, other));
        };
        needs("minCount", "path");
        needs("uniqueLang", "path");
        needs("qualifiedMinCount", "qualifiedValueShape");
        needs("qualifiedMaxCount", "qualifiedValueShape");
        needs("qualifiedValueShape", "qualifiedMinCount", "qualifiedMaxCount");
        // With no path the focus node is the one value, so `sh:maxCount 0` does forbid it.
        for (const Triple& triple : with("maxCount"))
            if (!isOff(triple.subject) && !has(triple.subject, "path") && m_graph.terms().text(triple.object) != "0")
                add(triple.place,
                    Text::tr("sh:%1 checks nothing here, as this shape has no sh:%2.").with("maxCount", "path"));
        for (const std::string_view name : {"closed", "uniqueLang", "qualifiedValueShapesDisjoint"})
            for (const Triple& triple : with(name))
                if (!isOff(triple.subject) && m_graph.terms().text(triple.object) == "1")
                    add(triple.place, Text::tr("sh:%1 has no effect with the value 1. Write true.").with(name));
    }

    const Graph& m_graph;
    IdSet<TermId> m_constraining;     ///< The subjects of the parameters of SHACL Core.
    IdSet<TermId> m_described;        ///< The nodes that some file declares or describes as a shape.
    std::vector<Triple> m_references; ///< From a shape to each shape that it uses.
    IdMap<TermId, std::vector<TermId>> m_nested;
    IdSet<TermId> m_reached;
    IdSet<TermId> m_off;
    Diagnostics m_found;
};

} // namespace

Diagnostics findUnrunShacl(const Graph& graph, std::span<const TermId> declared, std::span<const TermId> roots)
{
    return UnrunShacl(graph, declared).find(roots);
}

Diagnostics findForeignShapes(const Graph& graph)
{
    constexpr std::string_view stem = "w3.org/ns/shacl";
    Diagnostics found;
    std::map<std::string_view, Place> nearMisses;
    for (const TermId predicate : graph.predicates()) {
        const std::string_view iri = graph.terms().text(predicate);
        if (isForeignParameter(iri)) {
            for (const Triple& triple : graph.with(predicate))
                if (!isDeactivated(graph, triple.subject) && graph.terms().text(triple.object) != "false")
                    found.push_back(notRun(graph, triple));
        } else if (const std::size_t at = iri.find(stem); at != std::string_view::npos && !iri.starts_with(SH::space)) {
            const std::size_t start = std::min(iri.find_first_not_of("#/", at + stem.size()), iri.size());
            if (!contains(coreParameters, iri.substr(start)) && !contains(targetsAndPaths, iri.substr(start)))
                continue;
            const Place place = std::ranges::min(graph.with(predicate), {}, &Triple::place).place;
            Place& first = nearMisses.try_emplace(iri.substr(0, start), place).first->second;
            first = std::min(first, place);
        }
    }
    for (const auto& [space, place] : nearMisses)
        found.push_back(graph.diagnostic(Diagnostic::Level::NotChecked, place,
                                         Text::tr("<%1> is not the namespace of SHACL, so these shapes were not "
                                                  "checked. Write “@prefix sh: <%2> .”")
                                             .with(space, SH::space)));
    return found;
}

} // namespace ontogauge::validation
