#pragma once

#include "engine/owl/load/sources.h"
#include "engine/rdf/query/budget.h"
#include "engine/reasoner/builtin/reasoner_kind.h"
#include "engine/validation/constraints/constraint.h"
#include "engine/validation/constraints/view.h"
#include "engine/validation/remote/endpoint.h"

#include <chrono>
#include <string>
#include <vector>

namespace ontogauge::validation {

/// How to reason. A change here means reasoning again.
struct Reasoning {
    Reasoner reasoner = Reasoner::Owl;
    bool openWorld = false;              ///< Needs the DL reasoner.
    std::chrono::seconds timeLimit{300}; ///< Of the DL reasoner, of each query, and of each request to a store.
    /// The DL reasoner is asked about the relations of every property, and not only of those that can change a verdict.
    bool everyRelation = true;

    bool operator==(const Reasoning&) const = default;
};

struct Request {
    /// What query checks and SPARQL shapes run over: `over`, or else the view that `as` implies.
    [[nodiscard]] View view() const
    {
        return over.value_or(!as ? View::Asserted : as == Mode::Prescriptive ? View::Stated : View::Inferred);
    }
    [[nodiscard]] query::Limits limits() const { return {reasoning.timeLimit, std::size_t{memoryLimit} << 20U}; }

    Sources sources;
    Reasoning reasoning;
    std::optional<Mode> as;           ///< Reads every descriptive and prescriptive constraint in this mode.
    std::vector<std::string> classes; ///< If any: only the instances of the classes with these names.
    bool skipImported = false;        ///< The terms of imported files are reasoned with, but not checked or counted.
    std::string baseline;             ///< The path of an earlier JSON report to compare with; empty for none.
    Endpoint endpoint;                ///< If it has an address, the data is there and not in the files.
    bool dereference = false;         ///< IRIs under a "valid identifiers" constraint are looked up over HTTP.
    std::optional<View> over;         ///< See `view`.
    std::uint32_t memoryLimit = 2048; ///< Of each query, in megabytes.
    bool rules = false;               ///< The rules of the SHACL shapes run before the check.
    /// A question whose class expression cannot be read is listed as not checked, and is no error. A comparison sets
    /// this, as the change to review may be that a class of the expression is gone.
    bool skipsUnreadableQuestions = false;

    bool operator==(const Request&) const = default;
};

} // namespace ontogauge::validation
