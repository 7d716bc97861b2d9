#include "engine/rdf/syntax/splicing/property_order.h"

namespace ontogauge::rdf {
namespace {

bool statesAxiom(std::string_view property)
{
    const auto is = [&](TermId term) { return property == builtInIri(term); };
    if (property.starts_with(OWL::space))
        return std::ranges::none_of(std::array<TermId, 5>{OWL::deprecated, OWL::versionInfo, OWL::priorVersion,
                                                          OWL::backwardCompatibleWith, OWL::incompatibleWith},
                                    is);
    return std::ranges::any_of(std::array<TermId, 4>{RDFS::subClassOf, RDFS::subPropertyOf, RDFS::domain, RDFS::range},
                               is);
}

int signOf(int number)
{
    return number > 0 ? 1 : number < 0 ? -1 : 0;
}

} // namespace

PropertyOrder::PropertyOrder(const TextTree& tree)
{
    constexpr std::size_t mostSamples = 3000;
    constexpr std::size_t mostProperties = 40;
    constexpr int againstAlphabet = 8; // Half of all pairs are in alphabetical order by chance.
    const std::size_t stride = tree.descriptions.size() / mostSamples + 1;
    for (std::size_t index = 0; index < tree.descriptions.size(); index += stride) {
        std::vector<std::string_view> properties;
        for (const std::size_t value : tree.descriptions[index].values) {
            const std::string_view property = tree.statements[tree.values[value].statement].predicate.text;
            if (!tree.values[value].isTag && properties.size() < mostProperties && !contains(properties, property))
                properties.push_back(property);
        }
        std::vector<std::uint32_t> numbers;
        for (const std::string_view property : properties) {
            const std::uint32_t number = m_numbers.try_emplace(property, size32(m_numbers)).first->second;
            for (std::size_t i = 0; i < numbers.size(); ++i) {
                if (++m_timesBefore[pack(numbers[i], number)] > 1 || properties[i] == builtInIri(RDF::type))
                    continue;
                if (statesAxiom(properties[i]) != statesAxiom(property))
                    m_axiomsFirst += statesAxiom(property) ? -1 : 1;
                else if (!statesAxiom(property))
                    m_alphabetical += properties[i] < property ? 1 : -againstAlphabet;
            }
            numbers.push_back(number);
        }
    }
}

int PropertyOrder::leaning(std::string_view first, std::string_view second) const
{
    constexpr int seen = 3; // A pair that the file has counts for more than a guess.
    constexpr int enoughPairs = 3;
    const auto one = m_numbers.find(first);
    const auto other = m_numbers.find(second);
    if (one != m_numbers.end() && other != m_numbers.end()) {
        const auto times = [this](std::uint64_t pair) {
            return m_timesBefore.contains(pair) ? m_timesBefore.at(pair) : 0;
        };
        if (const int lead = times(pack(one->second, other->second)) - times(pack(other->second, one->second));
            lead != 0)
            return seen * signOf(lead);
    }
    if (first == builtInIri(RDF::type) || second == builtInIri(RDF::type))
        return first == builtInIri(RDF::type) ? seen : -seen;
    if (statesAxiom(first) != statesAxiom(second))
        return signOf(statesAxiom(first) ? m_axiomsFirst : -m_axiomsFirst);
    return statesAxiom(first) || m_alphabetical < enoughPairs ? 0 : first < second ? 1 : -1;
}

std::size_t PropertyOrder::placeOf(std::string_view property, std::span<const std::string_view> written) const
{
    for (std::size_t place = written.size(); place > 0; --place)
        if (written[place - 1] == property)
            return place;
    std::size_t best = 0;
    int bestScore = 0;
    int score = 0;
    for (std::size_t i = 0; i < written.size(); ++i) {
        if (i + 1 < written.size() && written[i + 1] == written[i])
            continue;
        score += leaning(written[i], property);
        if (score >= bestScore) {
            best = i + 1;
            bestScore = score;
        }
    }
    return best;
}

Statements PropertyOrder::sorted(std::span<const Statement> statements) const
{
    std::vector<std::string_view> order;
    std::map<std::string_view, Statements> byProperty;
    for (const Statement& statement : statements) {
        const std::string_view property = statement.predicate.text;
        if (!byProperty.contains(property))
            order.insert(order.begin() + static_cast<std::ptrdiff_t>(placeOf(property, order)), property);
        byProperty[property].push_back(statement);
    }
    // A type such as owl:NamedIndividual comes before the others.
    if (const auto types = byProperty.find(builtInIri(RDF::type)); types != byProperty.end())
        std::ranges::stable_partition(types->second,
                                      [](const Statement& type) { return type.object.text.starts_with(OWL::space); });
    Statements result;
    for (const std::string_view property : order)
        append(result, byProperty[property]);
    return result;
}

} // namespace ontogauge::rdf
