#pragma once

#include "engine/output/layer.h"
#include "engine/validation/check/result.h"

#include <iosfwd>

namespace ontogauge::output {

enum class Language : std::uint8_t { Shacl, RdfCv };
/// As `--to` spells them, in the order of the enumerators.
inline constexpr std::array<std::string_view, 2> languageNames{"shacl", "rdf-cv"};

/// The active constraints in another language.
struct ExportedConstraints {
    std::string turtle;            ///< Its first comments repeat what is lost, in English.
    std::vector<std::string> lost; ///< A sentence for each constraint that is left out, and for each change of meaning.
};

[[nodiscard]] ExportedConstraints translateConstraints(const Model& model, Language language, const Job& job = {});

/// N-Triples on which the generic queries run with no reasoner: the inferences, the CSTR constraints, and for each
/// object a clone that has only what is stated. Returns how many constraints are in another form, and left out.
std::size_t writeClones(const Result& result, std::ostream& out);

} // namespace ontogauge::output
