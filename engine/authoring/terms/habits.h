#pragma once

#include "engine/authoring/terms/term_types.h"

// How a project writes its terms, as far as its own files show.
namespace ontogauge::authoring {

/// The key with the most votes, and of those the first. There must be one.
template <typename Key>
[[nodiscard]] const Key& commonest(const std::map<Key, std::size_t>& votes)
{
    return std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
}

/// The project's own named terms of a type, or of every type, that are the subject of a statement.
[[nodiscard]] std::vector<TermId> ownTermsOf(const Model& model, std::optional<TermType> type, const Job& job = {});
/// The property that the project uses most for a purpose, or else the standard one.
[[nodiscard]] Node usualProperty(const Model& model, Purpose purpose);
/// The property that it uses most in annotations of axioms.
[[nodiscard]] Node usualSourceProperty(const Model& model);
/// `text` as the values of a property usually are: an IRI, or a literal with their language or datatype.
[[nodiscard]] Node usualValue(const Model& model, const Node& property, std::string_view text = {});

struct PropertyChoice {
    std::string iri;
    std::string name; ///< Distinct within one list.
};

/// The annotation properties, the most used first, and then the common ones that no file has yet.
[[nodiscard]] std::vector<PropertyChoice> annotationChoices(const Model& model);

struct DeprecationHabit {
    bool isObo = false;
    bool marksDefinitions = false;    ///< The definition of an obsolete term begins with "OBSOLETE".
    bool keepsAlternativeIds = false; ///< A merged term lives on as an alternative id.
    Node replacedBy;
};

[[nodiscard]] DeprecationHabit deprecationHabitOf(const Model& model);

/// The usual label of a numbered OBO annotation property, for files that do not give it; empty for any other IRI.
[[nodiscard]] std::string_view oboPropertyName(std::string_view iri);
[[nodiscard]] Node inOboInOwl(std::string_view name);
[[nodiscard]] Node inDcTerms(std::string_view name);

} // namespace ontogauge::authoring
