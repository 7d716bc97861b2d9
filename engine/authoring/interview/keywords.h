#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <vector>

#include "engine/authoring/layer.h"

namespace ontogauge::authoring {

/// What an expert may write in a sheet, besides names and values.
enum class Keyword : std::uint8_t { Yes, No, None, Wrong, Same, Default, Trim, Unknown, Exception, NoAnswer };

/// Returns the keywords' spellings in lower case and in every language, since a sheet may be read in another locale
/// than it was written in.
[[nodiscard]] std::vector<std::string> spellingsOf(std::initializer_list<Keyword> keywords);

} // namespace ontogauge::authoring
