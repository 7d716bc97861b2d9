#pragma once

#include "engine/validation/check/verdicts.h"

#include <map>

namespace ontogauge::validation {

/// Takes the violations that records excuse out of the verdicts on one constraint.
class WaiverFilter {
public:
    WaiverFilter(const Model& model, const Closure& closure, const Constraint& constraint) : m_model(model)
    {
        for (const Record& record : model.records) {
            if (record.response != Response::Waived || !record.stands || record.constraint != constraint.id)
                continue;
            if (const auto name = model.graph().terms().text(record.focus); name.starts_with(StableIds::blankSpace))
                m_waivedBlanks.emplace(name, &record);
            else
                for (const TermId node : {record.focus, closure.representative[record.focus]})
                    m_waived[node] = &record;
        }
    }

    /// The records, by the index of the entry that each excuses.
    std::map<std::size_t, const Record*> excuse(Verdicts& verdicts) &&
    {
        std::map<std::size_t, const Record*> found;
        IdSet<TermId> excused;
        for (std::size_t i = 0; i < verdicts.entries.size() && !(m_waived.empty() && m_waivedBlanks.empty()); ++i) {
            if (const Record* const record = takeWaiver(verdicts.entries[i].focus)) {
                found[i] = record;
                excused.insert(verdicts.entries[i].focus);
            }
        }
        if (!found.empty())
            verdicts.atFault = verdicts.atFault.filtered([&](Pair pair) { return !excused.contains(pair.from); });
        return found;
    }

private:
    /// Null if there is none. Of blank nodes that are alike, each needs its own.
    const Record* takeWaiver(TermId focus)
    {
        if (const auto waived = m_waived.find(focus); waived != m_waived.end())
            return waived->second;
        if (m_waivedBlanks.empty() || !m_model.graph().terms().isBlank(focus))
            return nullptr;
        const auto [first, last] = m_waivedBlanks.equal_range(m_model.ids->of(focus));
        return first == last ? nullptr : m_waivedBlanks.extract(first).mapped();
    }

    const Model& m_model;
    IdMap<TermId, const Record*> m_waived;                         ///< By focus.
    std::multimap<std::string_view, const Record*> m_waivedBlanks; ///< By stable id.
};

} // namespace ontogauge::validation
