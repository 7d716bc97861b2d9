#include "engine/rdf/query/plan/normal_form.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/query/expressions/expressions.h"
#include "engine/rdf/query/plan/constants.h"

#include <utility>

namespace ontogauge::rdf::query {
namespace {

/// The evaluator goes one call deeper for each step.
constexpr std::size_t longestBlock = 2000;

void addReads(Footprint& whole, const Footprint& part)
{
    whole.mentioned |= part.mentioned;
    whole.isVolatile = whole.isVolatile || part.isVolatile;
}

Step valuesStep(std::vector<Variable> columns, std::vector<TermId> cells, std::size_t rowCount)
{
    Step step{
        .kind = Step::Kind::Values, .columns = std::move(columns), .cells = std::move(cells), .rowCount = rowCount};
    step.possible = step.mentioned = VariableSet(step.columns);
    VariableSet undefined;
    for (std::size_t i = 0; i < step.cells.size(); ++i)
        if (step.cells[i] == noTerm)
            undefined.add(step.columns[i % step.columns.size()]);
    step.certain = step.possible - undefined;
    return step;
}

Step stepOver(Step::Kind kind, Block block)
{
    Step step{.kind = kind};
    static_cast<Footprint&>(step) = static_cast<const Footprint&>(block);
    step.blocks.push_back(std::move(block));
    return step;
}

class Normaliser {
public:
    Normaliser(const Query& query, Session& session, NormalForm& form)
        : m_query(query), m_session(session), m_form(form)
    {
    }

    Block blockOf(const GraphPattern& pattern)
    {
        using Kind = GraphPattern::Kind;
        Block block;
        if (pattern.kind != Kind::Union && pattern.kind != Kind::Graph && !pattern.operands.empty())
            block = blockOf(pattern.operands.front());
        switch (pattern.kind) {
        case Kind::Basic:
            for (const TriplePattern& triple : pattern.triples)
                addTriple(block, triple);
            break;
        case Kind::Path: add(block, pathStep(pattern)); break;
        case Kind::Values: add(block, valuesOf(pattern)); break;
        case Kind::Join:
            for (const GraphPattern& operand : std::span(pattern.operands).subspan(1))
                join(block, blockOf(operand));
            break;
        case Kind::Union: add(block, unionStep(pattern)); break;
        case Kind::LeftJoin: add(block, optionalStep(pattern)); break;
        case Kind::Minus: addMinus(block, pattern.operands.back()); break;
        case Kind::Filter:
            for (const Expression& expression : pattern.expressions)
                addFilter(block, expression);
            break;
        case Kind::Extend: add(block, bindStep(pattern)); break;
        case Kind::Graph: add(block, graphStep(pattern)); break;
        case Kind::Project: break;
        case Kind::Group:
        case Kind::OrderBy:
        case Kind::Distinct:
        case Kind::Slice: {
            Step step = modifierStep(pattern, std::exchange(block, {}));
            add(block, std::move(step));
        }
        }
        return block;
    }

private:
    /// Appends a step, and works out which of the earlier ones it must follow.
    void add(Block& block, Step step)
    {
        const VariableSet uncertain = step.isJoin() ? VariableSet() : step.mentioned - block.certain;
        step.needs = step.isJoin() ? VariableSet() : step.mentioned & block.certain;
        step.after.clear();
        if (!block.steps.empty() && block.steps.back().kind == Step::Kind::Bind)
            step.followsVolatileBind = block.steps.back().isVolatile || block.steps.back().followsVolatileBind;
        for (std::size_t i = 0; i < block.steps.size(); ++i) {
            m_session.budget.tick();
            const Step& earlier = block.steps[i];
            const bool changesWhatItRead =
                !earlier.isJoin() && (earlier.mentioned - earlier.needs).meets(step.possible);
            if (earlier.isVolatile || step.isVolatile || changesWhatItRead || earlier.possible.meets(uncertain))
                step.after.push_back(i);
        }
        block.sensitive |= uncertain;
        block.certain |= step.certain;
        block.possible |= step.possible;
        addReads(block, step);
        std::size_t longest = 0;
        for (const Block& inner : step.blocks)
            longest = std::max(longest, inner.length);
        block.length += 1 + longest;
        if (block.length > longestBlock)
            throw NotRunnable(Diagnostic{
                .file = m_query.file,
                .message = Text::tr("The query joins more than %1 patterns and filters.").with(longestBlock)});
        block.steps.push_back(std::move(step));
    }

    void join(Block& block, Block other)
    {
        if (!other.sensitive.empty() || other.isVolatile)
            return add(block, stepOver(Step::Kind::Union, std::move(other)));
        for (Step& step : other.steps)
            add(block, std::move(step));
    }

    void addReadsOf(Footprint& footprint, const Expression& expression)
    {
        footprint.mentioned.add(expression.variable);
        footprint.isVolatile = footprint.isVolatile || isVolatile(expression);
        for (const Expression& argument : expression.arguments)
            addReadsOf(footprint, argument);
        if (expression.pattern) {
            Block block = blockOf(*expression.pattern);
            addReads(footprint, block);
            m_form.exists.insert_or_assign(expression.pattern.get(), std::move(block));
        }
    }

    Operand operandOf(const PatternTerm& term)
    {
        const Variable* const variable = std::get_if<Variable>(&term);
        return variable != nullptr ? Operand{*variable} : Operand{.term = m_session.terms.add(std::get<Node>(term))};
    }

    /// An operand that matches the graph's terms that equal `term`. Nothing if there is none.
    std::optional<Operand> matching(Block& block, const PatternTerm& term)
    {
        if (std::holds_alternative<Variable>(term))
            return operandOf(term);
        const std::vector<TermId> found = spellingsOf(std::get<Node>(term), m_session.terms.table());
        if (found.size() < 2)
            return found.empty() ? std::nullopt : std::optional(Operand{.term = found.front()});
        const Variable any = m_form.variableCount++;
        add(block, valuesStep({any}, found, found.size()));
        return Operand{any};
    }

    void addTriple(Block& block, const TriplePattern& triple)
    {
        const std::array operands{matching(block, triple.subject), matching(block, triple.predicate),
                                  matching(block, triple.object)};
        VariableSet variables;
        for (const std::optional<Operand>& operand : operands)
            variables.add(operand.value_or(Operand()).variable);
        if (contains(operands | std::views::transform(&std::optional<Operand>::has_value), false))
            return add(block, valuesStep(variables.members(), {}, 0));
        Step step{
            .kind = Step::Kind::Triple, .subject = *operands[0], .predicate = *operands[1], .object = *operands[2]};
        step.certain = step.possible = step.mentioned = variables;
        add(block, std::move(step));
    }

    Step pathStep(const GraphPattern& pattern)
    {
        Step step{.kind = Step::Kind::Path, .source = &pattern};
        step.subject = operandOf(pattern.triples.front().subject);
        step.object = operandOf(pattern.triples.front().object);
        step.certain = step.possible = step.mentioned =
            VariableSet(std::array{step.subject.variable, step.object.variable});
        return step;
    }

    Step valuesOf(const GraphPattern& pattern)
    {
        std::vector<TermId> cells;
        for (const std::vector<std::optional<Node>>& row : pattern.rows)
            for (const std::optional<Node>& cell : row)
                cells.push_back(cell ? m_session.terms.add(*cell) : noTerm);
        return valuesStep(pattern.variables, std::move(cells), pattern.rows.size());
    }

    Step unionStep(const GraphPattern& pattern)
    {
        Step step = stepOver(Step::Kind::Union, blockOf(pattern.operands.front()));
        for (const GraphPattern& operand : std::span(pattern.operands).subspan(1)) {
            const Block& branch = step.blocks.emplace_back(blockOf(operand));
            step.certain = step.certain & branch.certain;
            step.possible |= branch.possible;
            addReads(step, branch);
        }
        return step;
    }

    Step optionalStep(const GraphPattern& pattern)
    {
        Block right = blockOf(pattern.operands.back());
        if (!pattern.expressions.empty()) {
            // The filters of an OPTIONAL see the solution that it extends, so nothing is hidden from them.
            Block filtered;
            join(filtered, std::move(right));
            for (const Expression& expression : pattern.expressions)
                addFilter(filtered, expression);
            filtered.sensitive = {};
            right = std::move(filtered);
        }
        Step step = stepOver(Step::Kind::Optional, std::move(right));
        step.certain = {};
        return step;
    }

    void addMinus(Block& block, const GraphPattern& right)
    {
        Step step = stepOver(Step::Kind::Minus, blockOf(right));
        step.columns = (step.possible & block.possible).members();
        step.certain = step.possible = {};
        add(block, std::move(step));
    }

    void addFilter(Block& block, const Expression& expression)
    {
        if (expression.kind == Expression::Kind::Call && expression.function == Function::And) {
            for (const Expression& conjunct : expression.arguments)
                addFilter(block, conjunct);
            return;
        }
        // `?p IN (:a, :b)` is a join with two rows, from which the planner can start.
        if (const std::optional<IriChoice> choice = iriChoiceOf(expression);
            choice && block.certain.contains(choice->variable)) {
            std::vector<TermId> iris;
            for (const std::string_view iri : choice->iris)
                iris.push_back(m_session.terms.iri(iri));
            sortUnique(iris);
            return add(block, valuesStep({choice->variable}, iris, iris.size()));
        }
        Step step{.kind = Step::Kind::Filter, .expression = &expression};
        addReadsOf(step, expression);
        add(block, std::move(step));
    }

    Step bindStep(const GraphPattern& pattern)
    {
        Step step{.kind = Step::Kind::Bind,
                  .subject = {pattern.variables.front()},
                  .expression = &pattern.expressions.front()};
        step.possible = step.mentioned = VariableSet(pattern.variables);
        if (step.expression->kind == Expression::Kind::Constant)
            step.certain = step.possible;
        addReadsOf(step, *step.expression);
        return step;
    }

    Step graphStep(const GraphPattern& pattern)
    {
        Step step = stepOver(Step::Kind::Graph, blockOf(pattern.operands.front()));
        step.subject = operandOf(pattern.graph);
        for (VariableSet* set : {&step.certain, &step.possible, &step.mentioned})
            set->add(step.subject.variable);
        return step;
    }

    Step modifierStep(const GraphPattern& pattern, Block block)
    {
        Step step = stepOver(Step::Kind::Modifier, std::move(block));
        step.source = &pattern;
        for (const OrderCondition& condition : pattern.order)
            addReadsOf(step, condition.expression);
        if (pattern.kind == GraphPattern::Kind::Group || pattern.kind == GraphPattern::Kind::Distinct) {
            step.columns = (pattern.kind == GraphPattern::Kind::Group ? pattern : pattern.operands.front()).variables;
            step.certain = step.certain & VariableSet(step.columns);
            step.possible = step.possible & VariableSet(step.columns);
            step.mentioned |= VariableSet(step.columns);
        }
        for (const Aggregate& aggregate : pattern.aggregates) {
            step.possible.add(aggregate.result);
            step.mentioned.add(aggregate.result);
            if (aggregate.argument)
                addReadsOf(step, *aggregate.argument);
        }
        return step;
    }

    const Query& m_query;
    Session& m_session;
    NormalForm& m_form;
};

/// True if some step of the block would act differently if the variable were bound before the block is evaluated.
bool readsFromOutside(const Block& block, Variable variable)
{
    return block.sensitive.contains(variable) || std::ranges::any_of(block.steps, [&](const Step& step) {
               if (!step.mentioned.contains(variable))
                   return false;
               const bool isPathOfVariables =
                   step.kind == Step::Kind::Path && step.subject.isVariable() && step.object.isVariable();
               return step.kind == Step::Kind::Modifier || step.kind == Step::Kind::Minus ||
                      (isPathOfVariables && canBeEmpty(step.source->path)) ||
                      std::ranges::any_of(step.blocks,
                                          [&](const Block& inner) { return readsFromOutside(inner, variable); });
           });
}

} // namespace

NormalForm normalFormOf(const Query& query, Session& session)
{
    NormalForm form{.variableCount = size32(query.variables)};
    form.root = Normaliser(query, session, form).blockOf(query.pattern);
    return form;
}

std::optional<VariableSet> inputsOf(const Expression& expression)
{
    if (expression.pattern || isVolatile(expression))
        return std::nullopt;
    VariableSet inputs;
    inputs.add(expression.variable);
    for (const Expression& argument : expression.arguments) {
        const std::optional<VariableSet> more = inputsOf(argument);
        if (!more)
            return std::nullopt;
        inputs |= *more;
    }
    return inputs;
}

bool prebindingOnlySelects(const Block& block, Variable variable)
{
    if (block.steps.size() == 1 && block.steps.front().kind == Step::Kind::Modifier) {
        const Step& step = block.steps.front();
        const GraphPattern::Kind kind = step.source->kind;
        return (kind == GraphPattern::Kind::OrderBy ||
                (kind == GraphPattern::Kind::Distinct && contains(step.columns, variable))) &&
               prebindingOnlySelects(step.blocks.front(), variable);
    }
    return block.certain.contains(variable) && !block.isVolatile && !readsFromOutside(block, variable);
}

} // namespace ontogauge::rdf::query
