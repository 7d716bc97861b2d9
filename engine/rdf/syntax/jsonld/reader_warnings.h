#pragma once

#include "engine/rdf/syntax/jsonld/located.h"

#include <functional>
#include <map>
#include <set>

namespace ontogauge::rdf::jsonld {

/// Collects the warnings about a document, so that each is given once, at its first place and with a count.
class ReaderWarnings {
public:
    enum class Kind : std::uint8_t {
        // Statements are lost.
        UndefinedKey,
        IgnoredKeyword,
        IllFormedIri,
        RelativeIri,
        IllFormedLanguage,
        BlankProperty,
        FreeFloating,
        // Statements are kept, but may not say what was meant.
        IgnoredDefinition,
        UndefinedPrefix,
        UndefinedName,
        MissingLanguage,
        DroppedDirection
    };

    /// Each `name` of a kind gets a warning of its own, up to a limit. `message` is called only for the first place.
    void note(Kind kind, std::string_view name, const Located& place, const std::function<std::string()>& message);

    /// Appends the warnings in the order of their places. In a document with no context, one covers all undefined keys.
    void report(Diagnostics& warnings, bool hasContext) const;

private:
    struct Noted {
        Located place;
        std::string name;
        std::string message;
        std::size_t count = 1;
    };
    struct Group {
        std::vector<Noted> listed;
        std::optional<Located> firstOther;
        std::set<std::string, std::less<>> others; ///< The names beyond the limit.
    };

    std::map<Kind, Group> m_groups;
};

} // namespace ontogauge::rdf::jsonld
