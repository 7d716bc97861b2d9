#pragma once

#include "engine/owl/layer.h"

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace ontogauge::owl {

/// What a project uses an annotation property for.
enum class Purpose : std::uint8_t { Label, Definition, Synonym, Deprecation };
/// As a workspace spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> purposeNames{"labels", "definitions", "synonyms", "deprecation"};

/// As `--profile` and a workspace spell the OWL 2 profiles.
inline constexpr std::array<std::string_view, 4> profileChoices{"el", "ql", "rl", "dl"};
/// What a project may set for a constraint.
inline constexpr std::array<std::string_view, 4> severityChoices{"error", "warning", "info", "off"};

/// How one project wants to be reviewed. Where a list of names is empty, it is guessed from the files.
struct Conventions {
    /// The project's own namespaces. Each is the start of an IRI, a prefix such as `gist:`, or an OBO id space.
    std::vector<std::string> own;
    /// By Purpose: the properties, as IRIs, prefixed names or OBO ids.
    std::array<std::vector<std::string>, purposeNames.size()> properties;
    std::vector<std::string> languages; ///< Every own term must have a label in each of these.
    /// By the id of a constraint: one of `severityChoices`, in place of its own severity.
    std::map<std::string, std::string> severities;
    std::string profile; ///< One of `profileChoices` if every axiom must be in that profile; otherwise empty.

    bool operator==(const Conventions&) const = default;
};

} // namespace ontogauge::owl
