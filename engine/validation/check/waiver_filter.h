#pragma once

#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/check/verdicts.h"

#include <map>

namespace ontogauge::validation {

/// Applies the waiver records of one constraint to its verdicts.
class WaiverFilter {
public:
    WaiverFilter(const Model& model, const Closure& closure, const Constraint& constraint) : m_model(model)
    {
        for (const Record& record : model.records) {
            if (record.response != Response::Waived || !record.stands || record.constraint != constraint.id)
                continue;
            if (constraint.query)
                m_waivedKeys[model.graph().terms().id(record.focus)] = &record;
            if (const auto name = model.graph().terms().text(record.focus); name.starts_with(StableIds::blankSpace))
                m_waivedBlanks.emplace(name, &record);
            else
                for (const TermId node : {record.focus, closure.representative[record.focus]})
                    m_waived[node] = &record;
        }
    }

    /// Returns the waiver of each waived entry, keyed by the entry's index, and removes its values from
    /// `verdicts.atFault`. The entries themselves stay. `query` has the faults behind the entries of a query.
    std::map<std::size_t, const Record*> excuse(Verdicts& verdicts, const QueryOutcome* query) &&
    {
        std::map<std::size_t, const Record*> found;
        IdSet<TermId> excused;
        for (std::size_t i = 0; i < verdicts.entries.size() && !(m_waived.empty() && m_waivedBlanks.empty()); ++i) {
            if (query != nullptr && !query->faults[i].key.empty()) {
                if (const auto waived = m_waivedKeys.find(query->faults[i].key); waived != m_waivedKeys.end())
                    found[i] = waived->second;
            } else if (const Record* const record = takeWaiver(verdicts.entries[i].focus)) {
                found[i] = record;
                excused.insert(verdicts.entries[i].focus);
            }
        }
        if (!found.empty())
            verdicts.atFault = verdicts.atFault.filtered([&](Pair pair) { return !excused.contains(pair.from); });
        return found;
    }

private:
    /// Returns the focus node's waiver, or null. Blank nodes with the same stable id each use up one waiver.
    const Record* takeWaiver(TermId focus)
    {
        if (const auto waived = m_waived.find(focus); waived != m_waived.end())
            return waived->second;
        if (m_waivedBlanks.empty() || !StableIds::isHashed(m_model.graph().terms(), focus))
            return nullptr;
        const auto [first, last] = m_waivedBlanks.equal_range(m_model.ids->of(focus));
        return first == last ? nullptr : m_waivedBlanks.extract(first).mapped();
    }

    const Model& m_model;
    IdMap<TermId, const Record*> m_waived;                         ///< By focus.
    std::multimap<std::string_view, const Record*> m_waivedBlanks; ///< By stable id.
    std::map<std::string, const Record*> m_waivedKeys;             ///< By `QueryFault::key`.
};

} // namespace ontogauge::validation
