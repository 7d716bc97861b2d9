#include "engine/rdf/datatypes/value_set.h"

#include "engine/base/text.h"
#include "engine/rdf/datatypes/datatypes.h"
#include "engine/rdf/datatypes/facets.h"
#include "engine/rdf/datatypes/formula.h"

namespace ontogauge::rdf::xsd {
namespace {

std::string datatypeTestName(std::string_view iri)
{
    return std::string("datatype ").append(iri);
}

/// If the formula's structure confines it to a single opaque value, returns that value.
std::optional<Value> onlyOpaqueValue(const ValueSet::Data& formula)
{
    if (formula.test && !formula.negated)
        return formula.test->only;
    if (formula.kind == ValueSet::Data::Kind::And) {
        for (const Formula& operand : formula.operands) {
            if (std::optional<Value> value = onlyOpaqueValue(*operand))
                return value;
        }
    }
    return std::nullopt;
}

} // namespace

ValueSet ValueSet::all()
{
    return ValueSet(formulaOf(Region::everything()));
}

ValueSet ValueSet::none()
{
    return ValueSet(formulaOf(Region()));
}

ValueSet ValueSet::of(const Value& value)
{
    if (!value.isOpaque())
        return ValueSet(formulaOf(Region(value)));
    return ValueSet(formulaOf(Test{.name = "value " + value.key(),
                                   .passes = [value](const Value& other) { return other.data() == value.data(); },
                                   .open = true,
                                   .only = value,
                                   .nameOfSuperset = datatypeTestName(value.data().tag)}));
}

ValueSet ValueSet::ofDatatype(std::string_view iri)
{
    if (const Datatype* datatype = findDatatype(iri))
        return ValueSet(formulaOf(datatype->values));
    const auto namesIt = [iri = std::string(iri)](const Value& v) { return v.isOpaque() && v.data().tag == iri; };
    return ValueSet(formulaOf(Test{.name = datatypeTestName(iri), .passes = namesIt, .open = true}));
}

ValueSet ValueSet::restricted(std::string_view facet, const Value& limit) const
{
    if (m_data->test && m_data->test->open && !m_data->negated) {
        throw FacetError(Text::tr("The facet %1 cannot apply to a datatype whose values are unknown. Use a built-in "
                                  "datatype, such as xsd:string or xsd:decimal.")
                             .with(facetName(facet)));
    }
    return ValueSet(conjunction(m_data, facetFormula(facet, limit, summaryOf(*m_data).possible)));
}

ValueSet ValueSet::operator&(const ValueSet& other) const
{
    return ValueSet(conjunction(m_data, other.m_data));
}

ValueSet ValueSet::operator|(const ValueSet& other) const
{
    return ValueSet(disjunction(m_data, other.m_data));
}

ValueSet ValueSet::complement() const
{
    return ValueSet(negation(m_data));
}

bool ValueSet::contains(const Value& value) const
{
    return holds(*m_data, value);
}

bool ValueSet::surelyContains(const Value& value) const
{
    return isSurely(*m_data, value, true);
}

bool ValueSet::surelyLacks(const Value& value) const
{
    return isSurely(*m_data, value, false) || (value.isOpaque() && sizeAtMost() == 0);
}

std::uint64_t ValueSet::sizeAtMost() const
{
    return summaryOf(*m_data).sizeAtMost;
}

std::optional<Value> ValueSet::onlyValue() const
{
    if (sizeAtMost() != 1)
        return std::nullopt;
    const std::optional<std::vector<Value>> values = candidates(*m_data, summaryOf(*m_data).possible);
    return values && values->size() == 1 ? values->front() : onlyOpaqueValue(*m_data);
}

bool ValueSet::isExact() const
{
    return m_data->exact;
}

} // namespace ontogauge::rdf::xsd
