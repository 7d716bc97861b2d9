#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"
#include "engine/validation/remote/store_client.h"
#include "engine/validation/remote/store_excerpt.h"

#include <map>

namespace ontogauge::validation {

/// By the IRI of a class.
using ClassCounts = std::map<std::string, std::uint32_t>;

/// Asks a store which named classes its objects are in. No query joins two subqueries, which Virtuoso does slowly, and
/// at times with a loss of rows.
class StoreClasses {
public:
    StoreClasses(const Matcher& matcher, const Rewriting& rewriting, StoreClient& client);

    /// Of the objects to which a pattern binds `?focus`; of all, if it is empty.
    [[nodiscard]] ClassCounts count(const std::string& pattern);
    /// `objects` is a VALUES clause for `?focus`.
    void addTypes(const std::string& objects, StoreExcerpt& excerpt);

private:
    struct Members {
        std::string iri;
        std::string pattern;
    };
    /// For a type, a property of which it is the subject, and one of which it is the value.
    static constexpr std::size_t ways = 3;

    StoreClient& m_client;
    std::vector<Members> m_classes;
    std::array<std::map<std::string, std::vector<std::string>>, ways> m_following; ///< The classes, by a witness's IRI.
};

} // namespace ontogauge::validation
