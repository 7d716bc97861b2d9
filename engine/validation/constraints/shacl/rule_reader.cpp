#include "engine/validation/constraints/shacl/rule_reader.h"

#include "engine/validation/constraints/shacl/definitions.h"
#include "engine/validation/constraints/shacl/node_expression_reader.h"
#include "engine/validation/constraints/shacl/query_analysis.h"
#include "engine/validation/constraints/shacl/shape_query.h"

namespace ontogauge::validation {
namespace {

constexpr std::array<std::string_view, 3> tripleRuleParts{"subject", "predicate", "object"};

void readRuleBody(Ontology& ontology, ShapeCompiler& compiler, ShapeRule& rule)
{
    const Graph& graph = *ontology.graph;
    if (const std::vector<Triple> written = compiler.said(rule.use.object, "construct"); !written.empty()) {
        rule.query = readShapeQuery(graph, written.front(), {"this"});
        rule.isVolatile = callsVolatileFunction(*rule.query.parsed);
        try {
            refuseAssignments(*rule.query.parsed, std::array{std::string("this")});
        } catch (const InputError& error) {
            throw InputError(placedInFile(graph, written.front().place, error.errors().front()));
        }
        return;
    }
    for (const std::string_view name : tripleRuleParts) {
        const std::vector<Triple> written = compiler.said(rule.use.object, name);
        if (written.size() != 1)
            throw InputError(graph.diagnostic(Diagnostic::Level::Error, rule.use.place,
                                              Text::tr("A triple rule needs exactly one sh:%1.").with(name)));
        rule.triple.push_back(readNodeExpression(ontology, compiler, written.front()));
    }
}

} // namespace

bool asksForRules(const Graph& graph)
{
    return std::ranges::any_of(graph.with(shaclTerm(graph, "entailment")),
                               [&](const Triple& triple) { return triple.object == shaclTerm(graph, "Rules"); });
}

bool isRunnableRule(const Graph& graph, TermId rule)
{
    const auto has = [&](std::string_view name) { return graph.value(rule, shaclTerm(graph, name)) != noTerm; };
    return has("construct") || std::ranges::any_of(tripleRuleParts, has);
}

std::vector<ShapeRule> readRules(Ontology& ontology, ShapeCompiler& compiler, std::span<const ShapeFunction> functions,
                                 const IdMap<TermId, ExprId>& targets)
{
    const Graph& graph = *ontology.graph;
    std::vector<ShapeRule> rules;
    for (const Triple& use : graph.with(shaclTerm(graph, "rule"))) {
        if (!targets.contains(use.subject) || compiler.isOff(use.subject) || compiler.isOff(use.object) ||
            !isRunnableRule(graph, use.object))
            continue;
        ShapeRule& rule = rules.emplace_back(use);
        rule.order = {orderOf(graph, use.subject), orderOf(graph, use.object)};
        rule.targets = targets.at(use.subject);
        std::vector<ExprId> conditions;
        for (const Triple& condition : compiler.said(use.object, "condition"))
            conditions.push_back(compiler.meaningOf(condition.object, condition.place));
        rule.condition = ExpressionBuilder(ontology).all(std::move(conditions));
        readRuleBody(ontology, compiler, rule);
        rule.isVolatile =
            rule.isVolatile ||
            std::ranges::any_of(functionsUsedBy(graph, functions, rule.query, rule.triple), &ShapeFunction::isVolatile);
    }
    std::ranges::stable_sort(rules, {}, [](const ShapeRule& rule) { return std::pair(rule.order, rule.use.place); });
    return rules;
}

} // namespace ontogauge::validation
