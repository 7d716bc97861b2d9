#include "engine/rdf/syntax/xml/xml_remarks.h"

#include "engine/base/text.h"

#include <algorithm>
#include <tuple>

namespace ontogauge::rdf {

void XmlRemarks::append(const XmlRemarks& later)
{
    for (const Entry& entry : later.m_entries) {
        if (Entry* const known = find(entry.kind))
            known->count += entry.count;
        else
            m_entries.push_back(entry);
    }
}

void XmlRemarks::report(const Source& source, Conformance conformance, Diagnostics& warnings) const
{
    std::vector<Entry> sorted = m_entries;
    std::ranges::sort(sorted, {}, [](const Entry& entry) { return std::tie(entry.offset, entry.kind); });
    for (const auto& [kind, offset, count, remark] : sorted) {
        if (remark.breaksGrammar && conformance == Conformance::Strict)
            source.fail(offset, remark.problem);
        std::string message = remark.problem;
        if (!remark.outcome.empty())
            message.append(" ").append(remark.outcome);
        if (const auto others = static_cast<std::ptrdiff_t>(count) - 1; others > 0)
            message.append(" ").append(
                Text::tr("The file has %n more {place|places} like this.", nullptr, others).str());
        warnings.push_back(source.at(offset, std::move(message), remark.level));
    }
}

XmlRemarks::Entry* XmlRemarks::find(std::string_view kind)
{
    const auto found = std::ranges::find(m_entries, kind, &Entry::kind);
    return found == m_entries.end() ? nullptr : &*found;
}

} // namespace ontogauge::rdf
