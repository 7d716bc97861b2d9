#include "engine/owl/syntax/editing/habits.h"

#include "engine/rdf/syntax/abbreviations.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl::editing {

std::string Votes::winner(std::string_view otherwise) const
{
    const auto best = std::ranges::max_element(m_counts, {}, [](const auto& entry) { return entry.second; });
    return best == m_counts.end() ? std::string(otherwise) : best->first;
}

PrefixHabits::PrefixHabits(std::span<const Prefix> declared)
{
    for (const char* const name : {"rdf", "rdfs", "owl", "xsd"})
        m_uses[name] = {std::string(wellKnownNamespace(name)), false, true};
    std::set<std::string_view> seen;
    for (const Prefix& prefix : declared) {
        Use& use = m_uses[prefix.name];
        // A prefix that changes its meaning on the way is of no use.
        const bool changes = !seen.insert(prefix.name).second && use.space != prefix.space;
        use = {prefix.space, !changes && isWritable(prefix), use.isStandard};
    }
    std::erase_if(m_uses, [&](const auto& entry) { return seen.contains(entry.first) && !entry.second.isDeclared; });
}

const PrefixHabits::Uses::value_type* PrefixHabits::bestFor(std::string_view iri) const
{
    const auto merit = [](const Uses::value_type& entry) {
        return std::tuple(entry.second.balance > 0, entry.second.space.size(), entry.second.balance,
                          entry.first.size());
    };
    const Uses::value_type* best = nullptr;
    for (const Uses::value_type& entry : m_uses) {
        const std::string& space = entry.second.space;
        if (iri.size() > space.size() && iri.starts_with(space) && isPlainName(iri.substr(space.size())) &&
            (best == nullptr || merit(entry) > merit(*best)))
            best = &entry;
    }
    return best;
}

void PrefixHabits::note(std::string_view name)
{
    if (name.starts_with('<'))
        return noteFull(name.substr(1, name.size() - 2));
    const auto use = m_uses.find(name.substr(0, name.find(':') == std::string_view::npos ? 0 : name.find(':')));
    if (use == m_uses.end())
        return;
    ++use->second.balance;
    m_balance += use->second.isStandard ? 0 : 1;
}

void PrefixHabits::noteFull(std::string_view iri)
{
    if (const Uses::value_type* const best = bestFor(iri)) {
        --m_uses.at(best->first).balance;
        m_balance -= best->second.isStandard ? 0 : 1;
    }
}

bool PrefixHabits::isUsedFor(std::string_view iri) const
{
    const Uses::value_type* const best = bestFor(iri);
    return best != nullptr && best->second.balance > 0;
}

std::string PrefixHabits::abbreviated(std::string_view iri) const
{
    const Uses::value_type* const best = bestFor(iri);
    if (best == nullptr)
        return {};
    const Use& use = best->second;
    const bool isWanted = use.balance != 0 ? use.balance > 0 : use.isDeclared && (use.isStandard || m_balance >= 0);
    return isWanted ? best->first + ':' + std::string(iri.substr(use.space.size())) : std::string();
}

std::string PrefixHabits::name(std::string_view iri) const
{
    std::string brief = abbreviated(iri);
    return brief.empty() ? '<' + std::string(iri) + '>' : brief;
}

std::string PrefixHabits::expanded(std::string_view name) const
{
    if (name.starts_with('<'))
        return std::string(name.substr(1, name.size() - 2));
    const std::size_t colon = name.find(':');
    const auto use = m_uses.find(name.substr(0, colon == std::string_view::npos ? 0 : colon));
    return use == m_uses.end() ? std::string() : use->second.space + std::string(name.substr(colon + 1));
}

std::vector<TextSpan> sampleParts(const WrittenOntology& document)
{
    constexpr std::size_t enough = 2000;
    const std::span<const Part> parts = document.parts();
    std::vector<TextSpan> spans;
    for (std::size_t index = 0; index < parts.size(); index += parts.size() / enough + 1)
        if (&parts[index] != document.header() && parts[index].triples.front().predicate != OWL::imports)
            spans.push_back(parts[index].span);
    return spans;
}

std::string quotedString(std::string_view text)
{
    std::string quoted = "\"";
    for (const char c : text)
        quoted.append(c == '"' || c == '\\' ? 1 : 0, '\\').push_back(c);
    return quoted + '"';
}

/// Keeps of each rank the longest sequence that is in order, so that nothing follows a renamed term to its place.
void Ordering::dropStrays()
{
    constexpr std::size_t none = SIZE_MAX;
    std::map<int, std::vector<std::size_t>> lastsByLength;
    std::vector<std::size_t> previous(m_items.size());
    for (std::size_t index = 0; index < m_items.size(); ++index) {
        std::vector<std::size_t>& lasts = lastsByLength[std::get<0>(m_items[index].first)];
        const auto at = std::upper_bound(lasts.begin(), lasts.end(), index, [this](std::size_t a, std::size_t b) {
            return m_items[a].first < m_items[b].first;
        });
        previous[index] = at == lasts.begin() ? none : *(at - 1);
        if (at == lasts.end())
            lasts.push_back(index);
        else
            *at = index;
    }
    std::vector<std::pair<Key, std::size_t>> kept;
    for (const auto& [rank, lasts] : lastsByLength)
        for (std::size_t index = lasts.back(); index != none; index = previous[index])
            kept.push_back(m_items[index]);
    m_items.assign(kept.rbegin(), kept.rend());
}

Ordering::Place Ordering::placeFor(const Key& key)
{
    const auto rankOnly = [](const Key& one) { return Key(std::get<0>(one), {}, {}, {}); };
    if (!m_isSorted) {
        std::size_t pairs = 0;
        std::size_t descents = 0;
        for (std::size_t index = 1; index < m_items.size(); ++index)
            if (rankOnly(m_items[index].first) == rankOnly(m_items[index - 1].first)) {
                ++pairs;
                descents += m_items[index].first < m_items[index - 1].first ? 1 : 0;
            }
        m_isSorted = descents * 5 <= pairs;
        if (*m_isSorted)
            dropStrays();
        else
            for (auto& [itemKey, id] : m_items)
                itemKey = rankOnly(itemKey);
        std::stable_sort(m_items.begin(), m_items.end(),
                         [](const auto& a, const auto& b) { return a.first < b.first; });
    }
    const auto next = std::upper_bound(m_items.begin(), m_items.end(), key,
                                       [](const Key& wanted, const auto& item) { return wanted < item.first; });
    const auto hasItsRank = [&](auto item) { return item != m_items.end() && rankOnly(item->first) == rankOnly(key); };
    if (next == m_items.begin() || (hasItsRank(next) && !hasItsRank(next - 1)))
        return {next->second, true};
    return {(next - 1)->second, false};
}

} // namespace ontogauge::owl::editing
