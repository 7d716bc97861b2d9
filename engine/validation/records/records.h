#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

#include <array>

namespace ontogauge::validation {

/// The last takes back an earlier waiver.
enum class Response : std::uint8_t { Answered, Unknown, Waived, Withdrawn };

/// The local names of their terms in `og:`, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> responseNames{"Answered", "Unknown", "Waived", "Withdrawn"};
inline constexpr std::string_view provSpace = "http://www.w3.org/ns/prov#";

/// What one `og:Answer` says. A text that it lacks is empty.
struct Record {
    Place place = 0;
    Response response = Response::Answered;
    std::string constraint; ///< Its id.
    TermId focus = noTerm;  ///< For a blank node of another file, the IRI that `StableIds` gives it.
    std::string questionId;
    std::string question;
    std::string said; ///< The answer in words; for a waiver, its reason.
    std::string who;
    std::vector<TermId> created;
    bool stands = true; ///< No later record has undone what it added, retracted or waived.
};

struct Records {
    std::vector<Record> all;    ///< In the order written.
    std::size_t statements = 0; ///< How many spell them out.
};

/// Takes the records out of a graph, with what only they refer to and the statements that they retract.
/// Throws InputError for one that cannot be read.
[[nodiscard]] Records takeRecords(Graph& graph, Diagnostics& warnings);

} // namespace ontogauge::validation
