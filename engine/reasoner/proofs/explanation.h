#pragma once

#include "engine/rdf/graph/graph.h"
#include "engine/reasoner/layer.h"

#include <functional>
#include <string>
#include <vector>

namespace ontogauge::reasoner {

/// A node of a proof tree: one sentence, with its premises made on request. It keeps alive all that it needs. Asking
/// for the details is quick, and may be done on any thread.
struct Explanation {
    enum class Kind : std::uint8_t {
        Note,     ///< A heading, an assumption, or something that holds for want of a statement against it.
        Stated,   ///< A statement or an axiom of the files.
        Inferred, ///< It follows from its details.
        Failed    ///< A requirement that is not met.
    };

    [[nodiscard]] bool hasDetails() const { return static_cast<bool>(makeDetails); }
    [[nodiscard]] std::vector<Explanation> details() const
    {
        return makeDetails ? makeDetails() : std::vector<Explanation>();
    }

    Kind kind = Kind::Note;
    std::string text;
    TermId subject = noTerm;       ///< The object that it speaks of, if it is one.
    TripleId statement = noTriple; ///< If stated: the main triple, which gives the file and line.
    std::uint64_t identity = 0;    ///< Equal for the same step of a proof; 0 if it has none.
    std::function<std::vector<Explanation>()> makeDetails;
};

/// The main statements at the leaves of an explanation, sorted.
[[nodiscard]] std::vector<TripleId> statementsOf(const Explanation& explanation);

} // namespace ontogauge::reasoner
