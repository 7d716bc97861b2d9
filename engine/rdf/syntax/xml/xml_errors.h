#pragma once

#include "engine/rdf/layer.h"

#include <string>
#include <string_view>

namespace ontogauge::rdf {

/// Words an error of Expat's, an `XML_Error`. `rest` is the text from the place of the error on.
[[nodiscard]] std::string expatErrorMessage(int error, std::string_view rest);
[[nodiscard]] std::string cutShortMessage();
[[nodiscard]] std::string undeclaredXmlPrefixMessage(std::string_view prefix);
/// The error for a document that needs stand-ins, but for which none can be chosen.
[[nodiscard]] std::string noStandInsMessage();

} // namespace ontogauge::rdf
