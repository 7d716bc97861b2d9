#include "engine/owl/model/literals.h"

#include "engine/rdf/graph/vocabulary.h"

#include <numeric>
#include <unordered_map>

namespace ontogauge::owl {
namespace {

/// Whether `text` is an integer in canonical form: no plus, leading zero or space. Two of these never have the same
/// value.
bool isBareInteger(std::string_view text)
{
    if (text == "0")
        return true;
    text.remove_prefix(text.starts_with('-') ? 1 : 0);
    return !text.empty() && text.front() != '0' &&
           std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

bool isPlainString(const TermTable& terms, TermId literal, TermId datatype)
{
    const auto upper = [](char c) { return c >= 'A' && c <= 'Z'; };
    return datatype == XSD::string ||
           (datatype == RDF::langString && std::ranges::none_of(terms.language(literal), upper));
}

/// Groups literals by value.
class EqualLiterals {
public:
    EqualLiterals(const TermTable& terms, const std::vector<bool>& onlyQuoted)
        : m_terms(terms), m_onlyQuoted(onlyQuoted)
    {
    }

    void add(TermId literal)
    {
        if (const std::optional<xsd::Value> value = valueOf(m_terms, literal)) {
            TermId& least = m_leastWithValue.try_emplace(value->key(), literal).first->second;
            if (isOnlyQuoted(literal) == isOnlyQuoted(least) ? m_terms.less(literal, least) : isOnlyQuoted(least))
                least = literal;
            m_members.emplace_back(literal, &least);
        }
    }

    [[nodiscard]] std::vector<TermId> leastByTerm() const
    {
        std::vector<TermId> all(m_terms.size());
        std::iota(all.begin(), all.end(), TermId{0});
        for (const auto& [literal, least] : m_members)
            all[literal] = *least;
        return all;
    }

private:
    [[nodiscard]] bool isOnlyQuoted(TermId literal) const { return !m_onlyQuoted.empty() && m_onlyQuoted[literal]; }

    const TermTable& m_terms;
    const std::vector<bool>& m_onlyQuoted;
    std::unordered_map<std::string, TermId> m_leastWithValue;
    std::vector<std::pair<TermId, const TermId*>> m_members;
};

/// The digits before the decimal point, without sign or leading zeros: "7" for `-007.0`. A number in decimal notation
/// can equal only an integer with these digits.
std::string_view wholeDigits(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n+-0"), text.size()));
    text = text.substr(0, text.find_first_not_of("0123456789"));
    return text.empty() ? "0" : text;
}

} // namespace

std::optional<xsd::Value> valueOf(const TermTable& terms, TermId literal)
{
    return xsd::Value::parse({terms.text(literal), terms.text(terms.datatype(literal)), terms.tag(literal)});
}

bool isPlainlyIn(const TermTable& terms, TermId literal, const Expr& range)
{
    if (range.kind != ExprKind::Datatype || !range.terms.empty())
        return false;
    const TermId datatype = terms.datatype(literal);
    if (datatype == XSD::string && (range.term == XSD::string || range.term == RDFS::Literal))
        return std::ranges::all_of(terms.text(literal), [](char c) { return c >= ' ' && c <= '~'; });
    return datatype == XSD::integer &&
           (range.term == XSD::integer || range.term == XSD::decimal || range.term == RDFS::Literal) &&
           isBareInteger(terms.text(literal));
}

std::vector<TermId> leastEqualLiterals(const TermTable& terms, const Job& job, const std::vector<bool>& onlyQuoted)
{
    // Two distinct plain strings never have the same value, nor do two canonical integers. So one of those is parsed
    // only if the text of a literal of another kind suggests that they may be equal.
    EqualLiterals groups(terms, onlyQuoted);
    tsl::robin_set<std::string_view> strings;
    tsl::robin_set<std::string_view> numbers;
    bool hasFractions = false;
    const TermId rational = terms.findIri(std::string(OWL::space).append("rational"));
    const auto isBare = [&](TermId literal, TermId datatype) {
        return datatype == XSD::integer && isBareInteger(terms.text(literal));
    };
    for (TermId term = 0; term < terms.size(); ++term) {
        if (!terms.isLiteral(term))
            continue;
        const TermId datatype = terms.datatype(term);
        if (isPlainString(terms, term, datatype) || isBare(term, datatype))
            continue;
        job.poll();
        groups.add(term);
        const std::string_view text = terms.text(term);
        // A number is equal to no string.
        if (datatype != XSD::decimal && !terms.text(datatype).ends_with("nteger"))
            strings.insert(datatype == RDF::PlainLiteral ? text.substr(0, text.rfind('@')) : text);
        numbers.insert(wholeDigits(text));
        hasFractions = hasFractions || datatype == rational;
    }
    for (TermId term = 0; term < terms.size() && !numbers.empty(); ++term) {
        if (!terms.isLiteral(term))
            continue;
        job.poll();
        const TermId datatype = terms.datatype(term);
        if (isPlainString(terms, term, datatype)
                ? !strings.empty() && strings.contains(terms.text(term))
                : isBare(term, datatype) && (hasFractions || numbers.contains(wholeDigits(terms.text(term)))))
            groups.add(term);
    }
    return groups.leastByTerm();
}

} // namespace ontogauge::owl
