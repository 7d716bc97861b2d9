#include "engine/rdf/syntax/jsonld/reader_warnings.h"

#include <algorithm>

namespace ontogauge::rdf::jsonld {
namespace {

/// For the names beyond the limit.
Text othersMessage(ReaderWarnings::Kind kind)
{
    if (kind == ReaderWarnings::Kind::UndefinedKey)
        return Text::tr("More keys are not defined in the context, and are dropped with their values: %1.");
    if (kind == ReaderWarnings::Kind::UndefinedPrefix || kind == ReaderWarnings::Kind::UndefinedName)
        return Text::tr("More names or prefixes are not defined in the context: %1.");
    return Text::tr("More words that begin with @ are ignored: %1.");
}

} // namespace

void ReaderWarnings::note(Kind kind, std::string_view name, const Located& place,
                          const std::function<std::string()>& message)
{
    constexpr std::size_t mostListed = 10;
    Group& group = m_groups[kind];
    if (const auto noted = std::ranges::find(group.listed, name, &Noted::name); noted != group.listed.end()) {
        ++noted->count;
    } else if (group.listed.size() < mostListed) {
        group.listed.push_back({place, std::string(name), message()});
    } else if (!group.others.contains(name)) {
        group.firstOther = group.firstOther.value_or(place);
        group.others.emplace(name);
    }
}

void ReaderWarnings::report(Diagnostics& warnings, bool hasContext) const
{
    Diagnostics all;
    for (const auto& [kind, group] : m_groups) {
        const bool isLoss = kind < Kind::IgnoredDefinition;
        const auto add = [&](const Located& place, std::string message) {
            all.push_back(
                place.document->source().at(place.offset(), std::move(message),
                                            isLoss ? Diagnostic::Level::NotChecked : Diagnostic::Level::Warning));
        };
        const bool isPlainJson = kind == Kind::UndefinedKey && !hasContext;
        std::vector<std::string> names;
        for (const Noted& noted : group.listed) {
            if (isPlainJson)
                names.push_back(Text::tr("“%1”").with(cited(noted.name)));
            else if (isLoss && noted.count > 1)
                add(noted.place, noted.message + ' ' + Text::tr("This happens in %1 places.").with(noted.count));
            else
                add(noted.place, noted.message);
        }
        for (const std::string& name : group.others)
            names.push_back(Text::tr("“%1”").with(cited(name)));
        if (isPlainJson)
            add(group.listed.front().place,
                Text::tr("This JSON has no @context, so these keys are dropped with their values: %1. Add a context "
                         "that defines them, such as \"@context\": {\"@vocab\": \"http://example.org/\"}.")
                    .with(listed(names)));
        else if (group.firstOther)
            add(*group.firstOther, othersMessage(kind).with(listed(names)));
    }
    std::ranges::stable_sort(all, {}, [](const Diagnostic& one) { return std::tie(one.file, one.line, one.column); });
    warnings.insert(warnings.end(), all.begin(), all.end());
}

} // namespace ontogauge::rdf::jsonld
