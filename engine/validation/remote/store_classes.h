#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"
#include "engine/validation/remote/store_client.h"
#include "engine/validation/remote/store_excerpt.h"

#include <map>

namespace ontogauge::validation {

/// Instance counts, by class IRI.
using ClassCounts = std::map<std::string, std::uint32_t>;

/// Asks a store which named classes its objects are in. No query joins two subqueries, which Virtuoso does slowly, and
/// at times with a loss of rows.
class StoreClasses {
public:
    StoreClasses(const Matcher& matcher, const Rewriting& rewriting, StoreClient& client);

    /// Counts by class the objects that the pattern binds to `?focus`, or all objects if the pattern is empty.
    [[nodiscard]] ClassCounts count(const std::string& pattern);
    /// Adds to the excerpt an `rdf:type` triple for each class of the objects, given as a VALUES clause for `?focus`.
    void addTypes(const std::string& objects, StoreExcerpt& excerpt);

private:
    struct Members {
        std::string iri;
        std::string pattern;
    };
    /// The triple patterns that can entail a type: `?focus a C`, `?focus p ?other` and `?other p ?focus`.
    static constexpr std::size_t ways = 3;

    StoreClient& m_client;
    std::vector<Members> m_classes;
    /// For each of those patterns, the classes entailed, by the IRI of C or p.
    std::array<std::map<std::string, std::vector<std::string>>, ways> m_following;
};

} // namespace ontogauge::validation
