#include "engine/owl/model/expression.h"

#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::owl {
namespace {

void addKey(std::vector<std::uint32_t>& key, std::span<const Path> paths)
{
    key.push_back(size32(paths));
    for (const Path& path : paths) {
        key.insert(key.end(), {static_cast<std::uint32_t>(path.kind), path.role.key()});
        addKey(key, path.parts);
    }
}

std::vector<std::uint32_t> keyOf(const Expr& expression)
{
    std::vector<std::uint32_t> key;
    key.reserve(4 + expression.operands.size() + expression.terms.size());
    key.insert(key.end(),
               {static_cast<std::uint32_t>(expression.kind), expression.role.key(), expression.count, expression.term});
    if (const Component* const component = expression.component.get()) {
        key.insert(key.end(),
                   {static_cast<std::uint32_t>(component->kind), static_cast<std::uint32_t>(component->order),
                    static_cast<std::uint32_t>(component->function), component->count, size32(component->texts)});
        for (const std::string& text : component->texts) {
            key.push_back(size32(text));
            append(key, text);
        }
        addKey(key, component->paths);
    }
    append(key, expression.operands);
    append(key, expression.terms);
    return key;
}

/// Combines halves, so that a long union of enumerations is not copied once per member.
xsd::ValueSet combine(const ExprPool& pool, std::span<const ExprId> operands, bool all)
{
    if (operands.size() == 1)
        return *pool[operands.front()].values;
    const xsd::ValueSet left = combine(pool, operands.first(operands.size() / 2), all);
    const xsd::ValueSet right = combine(pool, operands.subspan(operands.size() / 2), all);
    return all ? left & right : left | right;
}

} // namespace

ExprPool::ExprPool()
{
    m_classes[RDFS::Resource] = add({.kind = ExprKind::Anything, .term = RDFS::Resource});
    m_classes[OWL::Thing] = add({.kind = ExprKind::Thing, .term = OWL::Thing});
    m_classes[OWL::Nothing] = add({.kind = ExprKind::Nothing, .term = OWL::Nothing});
}

ExprId ExprPool::findClass(TermId term) const
{
    const auto found = m_classes.find(term);
    return found == m_classes.end() ? noExpr : found->second;
}

ExprId ExprPool::find(const Expr& expression) const
{
    const auto found = m_ids.find(keyOf(expression));
    return found == m_ids.end() ? noExpr : found->second;
}

ExprId ExprPool::add(Expr expression)
{
    const auto [entry, added] = m_ids.try_emplace(keyOf(expression), size());
    if (added) {
        expression.isBeyondOwl =
            expression.component || std::ranges::any_of(expression.operands, [this](ExprId operand) {
                return m_expressions[operand].isBeyondOwl;
            });
        m_expressions.push_back(std::move(expression));
    }
    return entry->second;
}

ExprId ExprPool::component(Component component, std::vector<TermId> terms, std::vector<ExprId> operands)
{
    // Intern a restriction on each property, since the reasoner keeps the assertions of a built-in property only if
    // some restriction mentions it.
    for (const Path& path : component.paths)
        for (const Role role : path.roles())
            atLeast(1, role, anything);
    return add({.kind = ExprKind::Component,
                .operands = std::move(operands),
                .terms = std::move(terms),
                .component = std::make_shared<const Component>(std::move(component))});
}

ExprId ExprPool::namedClass(TermId term)
{
    const auto [entry, added] = m_classes.try_emplace(term, size());
    if (added)
        m_expressions.push_back({.kind = ExprKind::Class, .term = term});
    return entry->second;
}

ExprId ExprPool::group(ExprKind kind, std::vector<ExprId> operands)
{
    if (operands.empty())
        return kind == ExprKind::And ? thing : nothing;
    if (operands.size() == 1)
        return operands.front();
    Expr expression{.kind = kind, .operands = std::move(operands)};
    if (std::ranges::all_of(expression.operands, [this](ExprId operand) { return (*this)[operand].isData(); }))
        expression.values = combine(*this, expression.operands, kind == ExprKind::And);
    return add(std::move(expression));
}

ExprId ExprPool::complement(ExprId operand)
{
    if (const Expr& range = (*this)[operand]; range.isData())
        return add({.kind = ExprKind::DataNot, .operands = {operand}, .values = range.values->complement()});
    return add({.kind = ExprKind::Not, .operands = {operand}});
}

ExprId ExprPool::restriction(ExprKind kind, Role role, ExprId filler, std::uint32_t count)
{
    return add({.kind = kind, .role = role, .count = count, .operands = {filler}});
}

ExprId ExprPool::auxiliary()
{
    m_expressions.emplace_back();
    return size() - 1;
}

Expr ExprPool::minimum(std::uint32_t count, Role role, ExprId filler)
{
    if (count == 1)
        return {.kind = ExprKind::Some, .role = role, .operands = {filler}};
    return {.kind = ExprKind::Min, .role = role, .count = count, .operands = {filler}};
}

} // namespace ontogauge::owl
