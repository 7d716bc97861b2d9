#include "engine/validation/remote/store_figures.h"

#include "engine/base/text.h"
#include "engine/validation/remote/sparql_translator.h"

namespace ontogauge::validation {

StoreFigures::StoreFigures(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers,
                           StoreClasses& classes)
    : m_matcher(matcher), m_rewriting(rewriting), m_answers(answers), m_classes(classes)
{
}

bool StoreFigures::hasRoomFor(const std::string& condition, std::size_t listedNodes) const
{
    return listedNodes <= sparql::mostListed &&
           (m_conditions.contains(condition) || m_listedNodes + listedNodes <= 2 * sparql::mostListed);
}

const StoreFigures::Checked& StoreFigures::countInStore(const std::string& condition, std::size_t listedNodes)
{
    // Equal conditions give equal patterns, as a condition is translated first and so gets the same variable names.
    const auto [entry, isNew] = m_conditions.try_emplace(condition);
    if (isNew)
        entry->second.objects = m_answers.count(condition);
    if (isNew && entry->second.objects != 0) {
        entry->second.byClass = m_classes.count(condition);
        m_listedNodes += listedNodes;
    }
    return entry->second;
}

std::uint32_t StoreFigures::countIndividuals() const
{
    const auto countInData = [this](const std::string& among) {
        return m_answers.count(sparql::SparqlTranslator(m_matcher, m_rewriting).individualsInData("?focus", among));
    };
    const std::vector<std::string> inAxioms = sparql::individualsInAxioms(m_matcher.closure());
    std::uint32_t count = countInData({}) + size32(inAxioms);
    for (const std::string& some : sparql::listings("?focus", inAxioms))
        count -= countInData(some);
    return count;
}

void StoreFigures::askTotals()
{
    m_totals.individuals.all = countIndividuals();
    m_totals.instances = m_classes.count({});
    for (const std::string& candidates : m_candidates)
        m_classes.askTypes(sparql::subquery("?focus", candidates));
    std::vector<std::string> conditions;
    for (const auto& [pattern, checked] : m_conditions)
        if (checked.objects != 0)
            conditions.push_back(sparql::subquery("?focus", pattern));
    if (conditions.empty())
        return;
    const std::string any = sparql::unionOf(conditions) + sparql::filter("!isLiteral(?focus)");
    m_totals.individuals.checked = std::min(m_totals.individuals.all, m_answers.count(any));
    m_totals.checkedInstances = m_classes.count(any);
    const std::string isAny = "OPTIONAL { SELECT ?focus (COUNT(*) AS ?matches) WHERE {\n" + any +
                              "} GROUP BY ?focus }\nFILTER BOUND(?matches)\n";
    for (const std::string& candidates : m_candidates)
        m_countedInStore.push_back(&m_answers.ask({{"?focus"}, sparql::subquery("?focus", candidates) + isAny}));
}

StoreFigures::Checked StoreFigures::countHere(std::span<const Node> checked)
{
    if (!m_types) {
        m_types = m_classes.types();
        for (const StoreClient::Rows* rows : m_countedInStore)
            for (const StoreClient::Row& row : *rows)
                m_counted.insert(row[0]);
    }
    Checked counts{size32(checked)};
    for (const Node& node : checked) {
        if (node.kind == TermKind::Literal || node.isTripleTerm())
            continue;
        const bool isNew = m_counted.insert(node).second;
        if (isNew && m_totals.individuals.checked < m_totals.individuals.all)
            ++m_totals.individuals.checked;
        for (const std::string_view type : (*m_types)[node]) {
            ++counts.byClass[std::string(type)];
            m_totals.checkedInstances[std::string(type)] += isNew ? 1 : 0;
        }
    }
    return counts;
}

} // namespace ontogauge::validation
