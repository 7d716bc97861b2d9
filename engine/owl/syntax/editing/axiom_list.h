#pragma once

#include "engine/owl/syntax/editing/elements.h"
#include "engine/owl/syntax/editing/habits.h"

namespace ontogauge::owl::editing {

/// How one document in the functional syntax or in OWL/XML is written. Both are a list of axioms, and are edited alike.
class ListNotation {
public:
    virtual ~ListNotation() = default;

    /// Spells an element whose first line has this indentation, which is left out. `model` is the text that it
    /// replaces, if any.
    [[nodiscard]] virtual std::string write(const Element& element, std::string_view indent,
                                            std::string_view model) const = 0;
    [[nodiscard]] virtual TokenText tokensOf(std::string_view text, TextSpan span) const = 0;
    virtual void changeName(const OntologyName& before, const OntologyName& after, Splicer& splicer) const = 0;
    /// Adds lines before all the imports, annotations and axioms.
    virtual void insertFirst(std::string_view lines, Splicer& splicer) const = 0;
    /// How names are spelt in banners. Null if the syntax has none; Protégé then sorts its axioms by their kind.
    [[nodiscard]] virtual const PrefixHabits* bannerNames() const = 0;

    std::string_view commentMark;
    std::string usualIndent; ///< That of the first axiom of an empty ontology.
};

[[nodiscard]] Patch patchAxiomList(const AxiomChanges& changes, const ListNotation& notation);

/// The name of the construct that a part's text starts with.
[[nodiscard]] std::string_view keywordOfPart(std::string_view text);

} // namespace ontogauge::owl::editing
