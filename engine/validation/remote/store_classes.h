#pragma once

#include "engine/validation/check/matcher.h"
#include "engine/validation/remote/rewriting.h"
#include "engine/validation/remote/store_answers.h"

#include <map>

namespace ontogauge::validation {

/// Instance counts, by class IRI.
using ClassCounts = std::map<std::string, std::uint32_t>;

/// Asks a store which named classes its objects are in. No query joins two subqueries, which Virtuoso does slowly, and
/// at times with a loss of rows.
class StoreClasses {
public:
    /// The IRIs of each object's classes.
    using Types = std::map<Node, std::set<std::string_view>>;

    StoreClasses(const Matcher& matcher, const Rewriting& rewriting, StoreAnswers& answers);

    /// Counts by class the objects that the pattern binds to `?focus`, or all objects if the pattern is empty.
    [[nodiscard]] ClassCounts count(const std::string& pattern);
    /// Asks for the classes of the objects that the pattern binds to `?focus`.
    void askTypes(const std::string& objects);
    /// The classes of all the objects asked about so far.
    [[nodiscard]] Types types() const;

private:
    struct Members {
        std::string iri;
        std::string pattern;
    };
    /// The triple patterns that can entail a type: `?focus a C`, `?focus p ?other` and `?other p ?focus`.
    static constexpr std::size_t ways = 3;

    StoreAnswers& m_answers;
    std::vector<Members> m_classes;
    /// For each of those patterns, the classes entailed, by the IRI of C or p.
    std::array<std::map<std::string, std::vector<std::string>>, ways> m_following;
    /// For each of those patterns, the answers with an object and its C or p.
    std::array<std::set<const StoreClient::Rows*>, ways> m_witnessed;
};

} // namespace ontogauge::validation
