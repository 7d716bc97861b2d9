#include "engine/validation/remote/store_classes.h"

#include "engine/validation/remote/queries.h"
#include "engine/validation/remote/sparql_translator.h"

namespace ontogauge::validation {

StoreClasses::StoreClasses(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers)
    : m_answers(answers)
{
    const Ontology& ontology = matcher.closure().ontology();
    const auto iriOf = [&](TermId term) { return std::string(ontology.terms().text(term)); };
    for (const TermId named : ontology.entities.all(Use::Class)) {
        const ExprId type = matcher.expressions().findClass(named);
        const Rewriting::Witnesses& witnesses = rewriting.witnessesOf(type);
        if (!ontology.terms().isIri(named) || witnesses.empty())
            continue;
        m_classes.push_back({iriOf(named), sparql::membersPattern(matcher, rewriting, type)});
        for (const TermId witness : witnesses.classes)
            m_following[0][iriOf(witness)].push_back(iriOf(named));
        for (const Role role : witnesses.roles)
            m_following.at(role.isInverse() ? 2 : 1)[iriOf(role.property())].push_back(iriOf(named));
    }
}

ClassCounts StoreClasses::count(const std::string& pattern)
{
    constexpr std::size_t mostInQuery = 24;
    const auto tagged = [](const std::string& tag, const std::string& members) {
        return sparql::subquery("?focus (" + tag + " AS ?tag)", members);
    };
    const auto hasTag = [](const std::string& tag) { return "MAX(IF(?tag = " + tag + ", 1, 0))"; };
    ClassCounts counts;
    for (std::size_t first = 0; first < m_classes.size(); first += mostInQuery) {
        const auto some = std::span(m_classes).subspan(first, std::min(mostInQuery, m_classes.size() - first));
        std::vector<std::string> members;
        std::vector<std::string> totals;
        std::string sums;
        std::string flags;
        for (const Members& each : some) {
            const std::string tag = std::to_string(members.size() + 1);
            members.push_back(tagged(tag, each.pattern));
            sums.append(" (COALESCE(SUM(?in" + tag).append("), 0) AS " + totals.emplace_back("?total" + tag)) += ')';
            flags.append(" (" + hasTag(tag)).append(" AS ?in" + tag) += ')';
        }
        if (!pattern.empty())
            members.push_back(tagged("0", sparql::subquery("?focus", pattern) + sparql::filter("!isLiteral(?focus)")));
        std::string query = "SELECT" + sums;
        query.append(" WHERE {\n{ SELECT ?focus" + flags).append(" WHERE {\n" + sparql::unionOf(members));
        query += "} GROUP BY ?focus" + (pattern.empty() ? "" : " HAVING (" + hasTag("0") + " = 1)") + " }\n}";
        const std::vector<std::uint32_t> found = m_answers.client().counts(totals, query);
        for (std::size_t i = 0; i < some.size(); ++i)
            if (found[i] != 0)
                counts[some[i].iri] = found[i];
    }
    return counts;
}

void StoreClasses::askTypes(const std::string& objects)
{
    constexpr std::array<const char*, ways> statements{"?focus a ?witness .\n", "?focus ?witness ?other .\n",
                                                       "?other ?witness ?focus .\n"};
    for (std::size_t way = 0; way < ways; ++way)
        if (!m_following.at(way).empty())
            m_witnessed.at(way).insert(&m_answers.ask({{"?focus", "?witness"}, objects + statements.at(way)}));
}

StoreClasses::Types StoreClasses::types() const
{
    Types types;
    for (std::size_t way = 0; way < ways; ++way)
        for (const StoreClient::Rows* rows : m_witnessed.at(way))
            for (const StoreClient::Row& row : *rows)
                if (const auto found = m_following.at(way).find(row[1].text);
                    found != m_following.at(way).end() && row[0].kind != TermKind::Literal)
                    types[row[0]].insert(found->second.begin(), found->second.end());
    return types;
}

} // namespace ontogauge::validation
