#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/validation/layer.h"

#include <array>

namespace ontogauge::validation {

/// The `og:outcome` of a record. `Withdrawn` takes back an earlier waiver.
enum class Response : std::uint8_t { Answered, Unknown, Waived, Withdrawn };

/// The local names of the outcomes in `og:`, in the order of the enumerators.
inline constexpr std::array<std::string_view, 4> responseNames{"Answered", "Unknown", "Waived", "Withdrawn"};
inline constexpr std::string_view provSpace = "http://www.w3.org/ns/prov#";

/// The content of one `og:Answer`. Missing strings are empty.
struct Record {
    Place place = 0;
    Response response = Response::Answered;
    std::string constraint; ///< The constraint's id.
    TermId focus = noTerm;  ///< For a blank node of another file, the IRI that `StableIds` gives it.
    std::string questionId;
    std::string question;
    std::string said; ///< The answer in words; for a waiver, its reason.
    std::string who;
    std::vector<TermId> created;
    bool stands = true; ///< False once a later record has undone what this one added, retracted or waived.
};

struct Notes;

struct Records {
    std::vector<Record> all;            ///< In the order written.
    std::shared_ptr<const Notes> notes; ///< The review notes; null if there are none.
    std::size_t statements = 0;         ///< The number of triples that the records took up.
};

/// Reads the records and removes them from the graph, along with the nodes that only they refer to and the triples that
/// they retract. Throws InputError for a record that cannot be read.
[[nodiscard]] Records takeRecords(Graph& graph, Diagnostics& warnings);

} // namespace ontogauge::validation
