#pragma once

#include "engine/rdf/graph/term_table.h"

#include <map>
#include <set>

namespace ontogauge::rdf {

/// Finds the terms that an edit moves to another namespace: the pairs of a subject that goes and one that comes, which
/// alone have their local name. What is said of them may differ throughout, if the terms that it names move too.
class MovedTerms {
public:
    void noteGone(std::string_view iri, TermId id) { m_byName[localName(iri)][0].insert(id); }
    void noteNew(std::string_view iri, TermId id) { m_byName[localName(iri)][1].insert(id); }

    [[nodiscard]] std::vector<std::pair<TermId, TermId>> pairs() const
    {
        std::vector<std::pair<TermId, TermId>> found;
        for (const auto& [name, sides] : m_byName)
            if (sides[0].size() == 1 && sides[1].size() == 1)
                found.emplace_back(*sides[0].begin(), *sides[1].begin());
        return found;
    }

private:
    std::map<std::string_view, std::array<std::set<TermId>, 2>> m_byName;
};

} // namespace ontogauge::rdf
