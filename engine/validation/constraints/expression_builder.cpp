#include "engine/validation/constraints/expression_builder.h"

#include "engine/owl/model/expression_reader.h"

#include <charconv>

namespace ontogauge::validation {

std::optional<std::uint32_t> countIn(std::string_view text)
{
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    std::int32_t count = -1;
    const char* const end = text.data() + text.size();
    if (std::from_chars(text.data(), end, count).ptr != end || count < 0)
        return std::nullopt;
    return static_cast<std::uint32_t>(count);
}

ExprId ExpressionBuilder::all(std::vector<ExprId> operands)
{
    std::erase(operands, ExprPool::anything);
    return operands.empty() ? ExprPool::anything : m_pool.group(ExprKind::And, std::move(operands));
}

ExprId ExpressionBuilder::any(std::vector<ExprId> operands)
{
    return operands.empty() ? negation(ExprPool::anything) : m_pool.group(ExprKind::Or, std::move(operands));
}

ExprId ExpressionBuilder::atMostOne(std::span<const ExprId> operands)
{
    std::vector<ExprId> parts;
    for (std::size_t i = 0; i + 1 < operands.size(); ++i) {
        const std::span<const ExprId> later = operands.subspan(i + 1);
        parts.push_back(negation(all({operands[i], any({later.begin(), later.end()})})));
    }
    return all(std::move(parts));
}

ExprId ExpressionBuilder::instanceOf(TermId type)
{
    if (!m_ontology.terms().isIri(type) || type == RDFS::Resource || type == OWL::Nothing)
        return component({.kind = Component::Kind::Instance}, {type});
    m_ontology.entities.mark(type, Use::Class);
    return m_pool.namedClass(type);
}

ExprId ExpressionBuilder::oneOf(std::span<const TermId> members)
{
    const TermTable& terms = m_ontology.terms();
    Expr names{.kind = ExprKind::OneOf};
    Expr literals{.kind = ExprKind::OneOf};
    std::vector<xsd::Value> values;
    std::vector<TermId> illFormed;
    for (const TermId member : members) {
        const std::optional<xsd::Value> value = terms.isLiteral(member) ? valueOf(terms, member) : std::nullopt;
        (value ? literals.terms : terms.isLiteral(member) ? illFormed : names.terms).push_back(member);
        if (value)
            values.push_back(*value);
    }
    std::vector<ExprId> parts;
    if (!names.terms.empty())
        parts.push_back(m_pool.add(std::move(names)));
    if (!values.empty()) {
        literals.values = unionOf(values);
        parts.push_back(m_pool.add(std::move(literals)));
    }
    if (!illFormed.empty())
        parts.push_back(component({.kind = Component::Kind::Is}, std::move(illFormed)));
    return any(std::move(parts));
}

Path ExpressionBuilder::step(TermId property)
{
    m_ontology.entities.mark(property, Use::Property);
    return Path::of(property);
}

namespace {

/// True if an OWL restriction can express the path: one property or its inverse, other than `rdf:first` and `rdf:rest`.
/// The reasoner does not see RDF list nodes, so those two need a constraint component.
bool isRole(const Path& path)
{
    return path.isStep() && path.role.property() != RDF::first && path.role.property() != RDF::rest;
}

} // namespace

ExprId ExpressionBuilder::only(const Path& path, ExprId filler)
{
    if (path.isSelf() || filler == ExprPool::anything)
        return filler;
    return isRole(path) ? m_pool.restriction(ExprKind::Only, path.role, filler)
                        : component({.kind = Component::Kind::All, .paths = {path}}, {}, {filler});
}

ExprId ExpressionBuilder::atLeast(std::uint32_t count, const Path& path, ExprId filler)
{
    if (count == 0)
        return ExprPool::anything;
    return isRole(path) ? m_pool.atLeast(count, path.role, filler)
                        : component({.kind = Component::Kind::AtLeast, .count = count, .paths = {path}}, {}, {filler});
}

ExprId ExpressionBuilder::atMost(std::uint32_t count, const Path& path, ExprId filler)
{
    return isRole(path) ? m_pool.restriction(ExprKind::Max, path.role, filler, count)
                        : component({.kind = Component::Kind::AtMost, .count = count, .paths = {path}}, {}, {filler});
}

ExprId ExpressionBuilder::exactly(std::uint32_t count, const Path& path, ExprId filler)
{
    return isRole(path) ? m_pool.restriction(ExprKind::Exactly, path.role, filler, count)
                        : all({atLeast(count, path, filler), atMost(count, path, filler)});
}

ExprId ExpressionBuilder::hasValue(const Path& path, TermId value)
{
    if (isRole(path))
        return m_pool.add({.kind = ExprKind::Value, .role = path.role, .term = value});
    const ExprId that = oneOf({&value, 1});
    return path.isSelf() ? that : atLeast(1, path, that);
}

ExprId ExpressionBuilder::limited(Component component, std::string_view lexical, std::string_view datatype)
{
    component.texts = {std::string(lexical), std::string(datatype)};
    component.limit = xsd::Value::parse({lexical, datatype, {}});
    return component.limit ? this->component(std::move(component)) : noExpr;
}

} // namespace ontogauge::validation
