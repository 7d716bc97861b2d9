#pragma once

#include "engine/authoring/edit/constraint_diff.h"
#include "ui/layer.h"

#include <map>

namespace ontogauge::ui {

/// Tracks constraint ids through the edits that no review includes yet. An id is derived from the constraint's content,
/// so an edit changes it.
class ConstraintIds {
public:
    /// Returns the id that the constraint has now; empty if it was removed.
    [[nodiscard]] std::string current(const std::string& id) const
    {
        const auto found = m_forward.find(id);
        return id == m_latest || found == m_forward.end() ? id : found->second;
    }

    /// Records the id that the last edit returned. `current` leaves it as is, even if the review has an equal old id.
    void setLatest(std::string id) { m_latest = std::move(id); }

    void follow(const Renames& renames)
    {
        const auto renamed = [&](std::string& id) {
            const auto found = std::ranges::find(renames, id, &Renames::value_type::first);
            if (!id.empty() && found != renames.end())
                id = found->second;
        };
        renamed(m_latest);
        for (auto& entry : m_forward)
            renamed(entry.second);
        for (const auto& [from, to] : renames) {
            if (!from.empty())
                m_forward.try_emplace(from, to);
            else if (current(to).empty())
                m_forward.erase(to);
        }
    }

private:
    std::map<std::string, std::string> m_forward;
    std::string m_latest;
};

} // namespace ontogauge::ui
