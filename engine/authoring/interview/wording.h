#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// Words facts and questions about properties in natural language: "Ann is a parent of Tom", "Tom works for which
/// firm?". That needs a guess at each label's grammar, so languages other than English get sentences that suit any
/// label.
class Wording {
public:
    /// `review` and `names` must outlive this object.
    Wording(const Review& review, const Names& names);

    [[nodiscard]] const Verbaliser& verbaliser() const { return m_verbaliser; }
    /// Returns the display name. A literal omits its datatype; an individual whose label is shared adds its local name.
    [[nodiscard]] std::string name(TermId term) const;
    /// A clause that says that `value` is a value of `subject`.
    [[nodiscard]] std::string fact(const std::string& subject, Role role, const std::string& value) const;
    [[nodiscard]] std::string fact(const Triple& triple) const;
    /// As `fact`, but with the subject first where it can be: "Tom has Ann and Bob as parent".
    [[nodiscard]] std::string has(TermId subject, Role role, const std::string& values) const;
    /// Asks for a value. `named` is the class that it must be in, or `noTerm`.
    [[nodiscard]] std::string ask(TermId subject, Role role, TermId named, bool isImplied) const;
    /// Asks for text in a language.
    [[nodiscard]] std::string askIn(const std::string& language, TermId subject, Role role) const;

private:
    [[nodiscard]] std::string askInEnglish(TermId subject, Role role, TermId named, bool isImplied) const;
    [[nodiscard]] bool isPerson(TermId named) const;
    [[nodiscard]] std::string noun(Role role) const;

    const Review& m_review;
    Verbaliser m_verbaliser;
    IdSet<TermId> m_namesakes; ///< The individuals that share a label.
};

} // namespace ontogauge::authoring
