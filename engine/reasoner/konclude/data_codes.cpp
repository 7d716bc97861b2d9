#include "engine/reasoner/konclude/data_codes.h"

namespace ontogauge::reasoner {
namespace {

/// Patterns may overlap in any way, so each can double the regions.
constexpr std::size_t mostRegions = 2048;
/// The size given to an infinite region: enough for any cardinality and all the literals together.
constexpr std::uint64_t plenty = std::uint64_t{1} << 33U;

bool decides(const xsd::ValueSet& set, const xsd::Value& value)
{
    return set.surelyContains(value) || set.surelyLacks(value);
}

/// The numbers that are in at least `needed` of the sets.
DataCodes::Spans inAtLeast(std::span<const DataCodes::Spans> sets, std::ptrdiff_t needed)
{
    std::map<std::int64_t, std::ptrdiff_t> changes;
    for (const DataCodes::Spans& set : sets)
        for (std::size_t i = 0; i < set.size(); ++i)
            changes[set[i]] += i % 2 == 0 ? 1 : -1;
    DataCodes::Spans result;
    std::ptrdiff_t depth = 0;
    for (const auto& [at, change] : changes) {
        depth += change;
        if ((depth >= needed) == (result.size() % 2 == 0))
            result.push_back(at);
    }
    return result;
}

} // namespace

DataCodes::DataCodes(const Ontology& ontology) : m_ontology(ontology)
{
    m_regions.emplace(std::vector<bool>(), Region{xsd::ValueSet::all()});
    const xsd::Value sample = xsd::Value::parse({"", "http://www.w3.org/2001/XMLSchema#string", ""}).value();
    for (ExprId id = 0; id < ontology.expressions.size() && m_regions.size() < mostRegions; ++id)
        if (const Expr& e = ontology.expressions[id]; e.kind == ExprKind::Datatype && decides(*e.values, sample))
            cutBy(id);
    for (auto& [inside, region] : m_regions) {
        region.start = region.next = m_end;
        region.end = m_end += static_cast<std::int64_t>(std::min(region.values.sizeAtMost(), plenty));
    }
}

void DataCodes::cutBy(ExprId datatype)
{
    m_datatypes.push_back(datatype);
    const xsd::ValueSet& members = *m_ontology.expressions[datatype].values;
    const xsd::ValueSet others = members.complement();
    for (const auto& [inside, region] : std::exchange(m_regions, {})) {
        for (const bool member : {false, true}) {
            std::vector<bool> key = inside;
            key.push_back(member);
            if (const xsd::ValueSet part = region.values & (member ? members : others); part.sizeAtMost() != 0)
                m_regions.emplace(std::move(key), Region{part});
        }
    }
}

std::optional<std::int64_t> DataCodes::ofLiteral(TermId literal)
{
    const std::optional<xsd::Value> value = valueOf(m_ontology.terms(), literal);
    if (!value || value->isOpaque())
        return std::nullopt;
    std::string key = value->key();
    if (const auto found = m_codes.find(key); found != m_codes.end())
        return found->second;
    std::vector<bool> inside;
    for (const ExprId datatype : m_datatypes) {
        const xsd::ValueSet& members = *m_ontology.expressions[datatype].values;
        if (!decides(members, *value))
            return std::nullopt;
        inside.push_back(members.surelyContains(*value));
    }
    return m_codes[std::move(key)] = m_regions.at(inside).next++;
}

std::optional<DataCodes::Spans> DataCodes::ofRange(ExprId id)
{
    const Expr& range = m_ontology.expressions[id];
    if (id == ExprPool::anything)
        return all();
    if (id == ExprPool::nothing)
        return Spans();
    if (range.kind != ExprKind::Datatype)
        return range.isData() ? ofParts(range) : std::nullopt;
    const auto found = std::ranges::find(m_datatypes, id);
    if (found == m_datatypes.end())
        return std::nullopt;
    std::vector<Spans> parts;
    for (const auto& [inside, region] : m_regions)
        if (inside[static_cast<std::size_t>(found - m_datatypes.begin())])
            parts.push_back({region.start, region.end});
    return inAtLeast(parts, 1);
}

std::optional<DataCodes::Spans> DataCodes::ofParts(const Expr& range)
{
    std::vector<Spans> parts;
    for (const TermId literal : range.terms) {
        const std::optional<std::int64_t> code = ofLiteral(literal);
        if (!code)
            return std::nullopt;
        parts.push_back({*code, *code + 1});
    }
    for (const ExprId operand : range.operands) {
        std::optional<Spans> part = ofRange(operand);
        if (!part)
            return std::nullopt;
        parts.push_back(std::move(*part));
    }
    if (range.kind == ExprKind::DataNot) {
        // The complement: with 0 and the end added, each start becomes an end and each end a start.
        parts.front().insert(parts.front().begin(), 0);
        parts.front().push_back(m_end);
    }
    return inAtLeast(parts, range.kind == ExprKind::And ? std::ssize(parts) : 1);
}

} // namespace ontogauge::reasoner
