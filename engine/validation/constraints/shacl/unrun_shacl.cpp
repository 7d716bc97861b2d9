#include "engine/validation/constraints/shacl/unrun_shacl.h"

#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/constraints/shacl/rule_reader.h"
#include "engine/validation/constraints/shacl/sparql_reader.h"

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
constexpr auto advancedFeatures = std::to_array<std::string_view>({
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

std::string notSupported(const Graph& graph, TermId predicate)
{
    return Text::tr("This %1 was not run, as it is not supported.").with(prefixedName(graph, predicate));
}

bool isDeactivated(const Graph& graph, TermId node)
{
    return hasTrue(graph, node, "deactivated");
}

class UnrunShacl {
public:
    UnrunShacl(const Graph& graph, std::span<const TermId> declared, bool runsRules)
        : m_graph(graph), m_runsRules(runsRules), m_components(findCustomComponents(graph))
    {
        for (const std::string_view name : coreParameters)
            for (const Triple& triple : with(name))
                m_constraining.insert(triple.subject);
        for (const std::string_view name : {"sparql", "expression"})
            for (const Triple& triple : with(name))
                if (!isDeactivated(graph, triple.object))
                    m_constraining.insert(triple.subject);
        for (const CustomComponent& component : m_components)
            for (const Triple& use : firstParameters(component))
                if ((contains(declared, use.subject) || has(use.subject, "path")) &&
                    !component.usesBy(graph, use.subject).empty())
                    m_constraining.insert(use.subject);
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
        m_roots.insert(roots.begin(), roots.end());
        findUntargeted(roots);
        findMissingShapes();
        findPredicates();
        findUnrunComponents();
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
    [[nodiscard]] std::span<const Triple> firstParameters(const CustomComponent& component) const
    {
        return m_graph.with(component.parameters.empty() ? noTerm : component.parameters.front().property);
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
        // An sh:target that is not run has a warning of its own, and the others hold shapes that are not meant to have
        // targets.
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
                std::ranges::all_of(m_components,
                                    [&](const CustomComponent& component) {
                                        return component.usesBy(m_graph, reference.object).empty();
                                    }) &&
                !isOff(reference.subject) && !isOff(reference.object))
                add(reference.place, Text::tr("%1 is used as a shape, but no file says what it requires.")
                                         .with(prefixedName(m_graph, reference.object)));
    }

    /// Returns a sentence about a use of a feature beyond SHACL Core. It is empty if the feature is run.
    [[nodiscard]] std::string whyNotRun(const Triple& use, std::string_view name) const
    {
        if (name == "select" || name == "ask") {
            // A query belongs inside a feature. It needs a warning only where it is written on the shape itself.
            const bool isStray = isShape(use.subject) &&
                                 !m_graph.has(use.subject, shaclTerm(m_graph, "sparql"), use.subject) &&
                                 !has(use.subject, "parameter");
            return isStray ? Text::tr("This sh:%1 was not run, as it is on the shape itself. Put it inside sh:sparql.")
                                 .with(name)
                           : "";
        }
        if (name == "target")
            return queryOfTarget(m_graph, use.object) != nullptr
                       ? ""
                       : Text::tr("This sh:target was not run. It needs an sh:select, or a target type that has one "
                                  "and a value for each mandatory parameter.")
                             .str();
        if (name == "rule" && isRunnableRule(m_graph, use.object)) {
            if (!m_runsRules)
                return Text::tr("This sh:rule was not run. Rules are run with --rules, and only on files.").str();
            return m_roots.contains(use.subject)
                       ? ""
                       : Text::tr("This sh:rule was not run, as its shape has no target.").str();
        }
        const bool isRun = name == "sparql" || name == "expression" ||
                           (name == "entailment" && use.object == shaclTerm(m_graph, "Rules"));
        return isRun ? "" : notSupported(m_graph, use.predicate);
    }

    void findPredicates()
    {
        for (const TermId predicate : m_graph.predicates()) {
            const std::string_view iri = m_graph.terms().text(predicate);
            if (!iri.starts_with(SH::space))
                continue;
            const std::string_view name = iri.substr(SH::space.size());
            if (name == "select" || name == "ask" || contains(advancedFeatures, name)) {
                for (const Triple& triple : m_graph.with(predicate))
                    if (std::string why = isOff(triple.subject) || isOff(triple.object) ? "" : whyNotRun(triple, name);
                        !why.empty())
                        add(triple.place, std::move(why));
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

    /// Warns wherever a shape uses a custom constraint component that has no query for it.
    void findUnrunComponents()
    {
        for (const CustomComponent& component : m_components) {
            const std::string name = prefixedName(m_graph, component.node);
            if (component.parameters.empty() || component.parameters.front().isOptional)
                add(m_graph.subjectPlace(component.node),
                    Text::tr("The constraint component %1 was not run, as it has no mandatory parameter.").with(name));
            for (const Triple& use : firstParameters(component))
                if (isShape(use.subject) && !isOff(use.subject) && !component.usesBy(m_graph, use.subject).empty() &&
                    component.validator(m_graph, has(use.subject, "path")) == nullptr)
                    add(use.place, Text::tr("The constraint component %1 was not run, as it has no SPARQL validator "
                                            "for this kind of shape.")
                                       .with(name));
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
    bool m_runsRules;
    std::vector<CustomComponent> m_components;
    IdSet<TermId> m_roots;
    IdSet<TermId> m_constraining;     ///< The shapes that have a constraint.
    IdSet<TermId> m_described;        ///< The nodes that some file declares or describes as a shape.
    std::vector<Triple> m_references; ///< From a shape to each shape that it uses.
    IdMap<TermId, std::vector<TermId>> m_nested;
    IdSet<TermId> m_reached;
    IdSet<TermId> m_off;
    Diagnostics m_found;
};

} // namespace

Diagnostics findUnrunShacl(const Graph& graph, std::span<const TermId> declared, std::span<const TermId> roots,
                           bool runsRules)
{
    return UnrunShacl(graph, declared, runsRules).find(roots);
}

Diagnostics findForeignShapes(const Graph& graph)
{
    constexpr std::string_view stem = "w3.org/ns/shacl";
    Diagnostics found;
    std::map<std::string_view, Place> nearMisses;
    for (const TermId predicate : graph.predicates()) {
        const std::string_view iri = graph.terms().text(predicate);
        const auto defines = [&](const CustomComponent& component) {
            return std::ranges::find(component.parameters, predicate, &ShapeParameter::property) !=
                   component.parameters.end();
        };
        if (isForeignParameter(iri) && std::ranges::none_of(findCustomComponents(graph), defines)) {
            for (const Triple& triple : graph.with(predicate))
                if (!isDeactivated(graph, triple.subject) && graph.terms().text(triple.object) != "false")
                    found.push_back(
                        graph.diagnostic(Diagnostic::Level::NotChecked, triple.place, notSupported(graph, predicate)));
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
