#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/store_client.h"

// Which tests a store can be trusted with.

namespace ontogauge::validation {

/// True if the expression tests a literal's text, value or datatype in a way on which stores differ. They do in their
/// dialects of patterns, in text beyond ASCII, in derived datatypes, and in what they take for a number.
[[nodiscard]] bool testsLiterals(const Matcher& matcher, ExprId id, Reading reading);

/// True if every store matches the expression as Matcher does. False if it `testsLiterals`, has a long list, or follows
/// a repeated path or a transitive property, of which Virtuoso loses rows.
[[nodiscard]] bool storeCanMatch(const Matcher& matcher, ExprId id, Reading reading);

/// Returns, for a query that someone else runs, the expression's tests that it is known to leave inexact: patterns,
/// comparisons of dates, and datatypes whose values may be written with another datatype.
[[nodiscard]] std::vector<std::string> inexactTestsOf(const Matcher& matcher, ExprId id, Reading reading);

/// Finds out which datatypes a store does not keep. Oxigraph, for one, stores an `xsd:int` as an `xsd:integer`.
class LostDatatypes {
public:
    LostDatatypes(const Matcher& matcher, StoreClient& client) : m_matcher(matcher), m_client(client) {}

    /// Returns a datatype that a shape's expression asks for and that no literal in the store can have, or `noTerm`.
    [[nodiscard]] TermId findIn(ExprId id);

private:
    [[nodiscard]] bool isLost(TermId datatype);

    const Matcher& m_matcher;
    StoreClient& m_client;
    IdMap<TermId, bool> m_isLost;
};

/// Returns the literals that an expression or its parts list as values, such as those of `sh:in`.
[[nodiscard]] Nodes listedLiteralsIn(const Matcher& matcher, ExprId id);

} // namespace ontogauge::validation
