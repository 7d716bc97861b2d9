#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/constraints/entity_finder.h"

namespace ontogauge::authoring {

/// The choices for completing the word at the cursor, which runs from `begin` to `end`.
struct Completion {
    struct Choice {
        std::string text;
        bool fits = false; ///< The name agrees with the property's domain or range.
        std::string label; ///< To show before `text`, if that is only an id.
    };

    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<Choice> choices;
};

/// `subject` is the class that the text is about, if one is known.
[[nodiscard]] Completion completeManchester(std::string_view text, std::size_t cursor, const EntityFinder& finder,
                                            const std::string& subject = {});

} // namespace ontogauge::authoring
