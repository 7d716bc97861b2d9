#include "engine/reasoner/konclude/expression_writer.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

namespace ontogauge::reasoner {
namespace {

std::string number(std::int64_t code)
{
    return '"' + std::to_string(code) + "\"^^xsd:integer";
}

std::string name(DlName kind, std::uint32_t id)
{
    return '<' + dlIri(kind, id) + '>';
}

} // namespace

std::string dlIri(DlName kind, std::uint32_t id)
{
    return std::string(dlSpace) + static_cast<char>(kind) + std::to_string(id);
}

std::string construct(std::string_view name, const std::vector<std::string>& parts)
{
    return contains(parts, std::string_view()) ? "" : std::string(name) + '(' + join(parts, " ") + ')';
}

ExpressionWriter::ExpressionWriter(const Ontology& ontology, const PropertyAnalysis& analysis)
    : m_ontology(ontology), m_analysis(analysis), m_codes(ontology)
{
}

std::string ExpressionWriter::className(ExprId id)
{
    if (id <= ExprPool::nothing)
        return id == ExprPool::nothing ? "owl:Nothing" : "owl:Thing";
    m_classes.insert(id);
    return name(DlName::Class, id);
}

std::string ExpressionWriter::individual(TermId term)
{
    if (m_ontology.terms().isLiteral(term))
        return {};
    m_individuals.insert(term);
    return name(DlName::Individual, term);
}

std::string ExpressionWriter::role(Role role) const
{
    if (role.property() == OWL::topObjectProperty)
        return "owl:topObjectProperty";
    if (role.property() == OWL::topDataProperty || (role.isInverse() && m_analysis.isData(role)))
        return {};
    const std::string property = name(DlName::Property, role.property());
    return role.isInverse() ? construct("ObjectInverseOf", {property}) : property;
}

std::string ExpressionWriter::literal(TermId term)
{
    const std::optional<std::int64_t> code =
        m_ontology.terms().isLiteral(term) ? m_codes.ofLiteral(term) : std::nullopt;
    return code ? number(*code) : "";
}

std::string ExpressionWriter::dataRange(ExprId id)
{
    std::optional<DataCodes::Spans> spans = m_codes.ofRange(id);
    if (!spans)
        return {};
    if (spans->empty())
        spans = {-1, 0}; // No data property has this in its range.
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < spans->size(); i += 2) {
        const std::string least = number((*spans)[i]);
        const std::string most = number((*spans)[i + 1] - 1);
        parts.push_back(least == most ? construct("DataOneOf", {least})
                                      : construct("DatatypeRestriction",
                                                  {"xsd:integer xsd:minInclusive", least, "xsd:maxInclusive", most}));
    }
    return parts.size() == 1 ? parts.front() : construct("DataUnionOf", parts);
}

std::string ExpressionWriter::expression(ExprId id)
{
    const Expr& e = m_ontology.expressions[id];
    if (id <= ExprPool::nothing || e.kind == ExprKind::Class || e.kind == ExprKind::Auxiliary)
        return className(id);
    if (std::string text = e.isData() ? "" : spell(e); !text.empty())
        return text;
    m_standIns.insert(id);
    return className(id);
}

std::string ExpressionWriter::spell(const Expr& e)
{
    if (e.isRestriction())
        return restriction(e);
    std::vector<std::string> parts;
    parts.reserve(e.operands.size() + e.terms.size());
    for (const ExprId operand : e.operands)
        parts.push_back(expression(operand));
    for (const TermId member : e.terms)
        parts.push_back(individual(member));
    switch (e.kind) {
    case ExprKind::And: return construct("ObjectIntersectionOf", parts);
    case ExprKind::Or: return construct("ObjectUnionOf", parts);
    case ExprKind::Not: return construct("ObjectComplementOf", parts);
    case ExprKind::OneOf:
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::Some:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    // Of these only an enumeration gets here: names, restrictions and data ranges are dealt with before.
    return construct("ObjectOneOf", parts);
}

std::string ExpressionWriter::restriction(const Expr& e)
{
    const bool data = m_analysis.isData(e.role);
    const std::string on = role(e.role);
    if (e.kind == ExprKind::Self)
        return data || !m_analysis.isSimple(e.role) ? "" : construct("ObjectHasSelf", {role(Role(e.role.property()))});
    if (e.kind == ExprKind::Value)
        return construct(kindOf(e.role) + "HasValue", {on, data ? literal(e.term) : individual(e.term)});
    // Of a property with both literals and individuals, Konclude is given one kind. A restriction on all its values
    // would then mean something else.
    const bool ofAllValues = e.filler() == (e.kind == ExprKind::Only ? ExprPool::nothing : ExprPool::anything);
    if ((ofAllValues && m_analysis.isMixed(e.role)) || (!data && m_ontology.expressions[e.filler()].isData()))
        return {};
    const std::string filler = data ? dataRange(e.filler()) : expression(e.filler());
    if (e.kind == ExprKind::Some || e.kind == ExprKind::Only)
        return construct(kindOf(e.role) + (e.kind == ExprKind::Some ? "SomeValuesFrom" : "AllValuesFrom"),
                         {on, filler});
    return count(e, filler);
}

std::string ExpressionWriter::count(const Expr& e, const std::string& filler)
{
    const auto atLeast = [&](std::uint64_t count) -> std::string {
        if (count == 0)
            return "owl:Thing";
        if (count == 1)
            return construct(kindOf(e.role) + "SomeValuesFrom", {role(e.role), filler});
        // Konclude reads a count as a signed integer of 32 bits, and past that as no valid count.
        if (!m_analysis.isSimple(e.role) || count > std::numeric_limits<std::int32_t>::max())
            return {};
        return construct(kindOf(e.role) + "MinCardinality", {std::to_string(count), role(e.role), filler});
    };
    if (e.kind == ExprKind::Min)
        return atLeast(e.count);
    const std::string atMost = construct("ObjectComplementOf", {atLeast(std::uint64_t{e.count} + 1)});
    return e.kind == ExprKind::Max ? atMost : construct("ObjectIntersectionOf", {atLeast(e.count), atMost});
}

} // namespace ontogauge::reasoner
