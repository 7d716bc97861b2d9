#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/syntax/verbaliser.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {

/// Speaks of relations as people would: "Ann is a parent of Tom", "Tom works for which firm?".
/// That takes a guess at each label's grammar, so other languages get sentences that suit any label.
class Wording {
public:
    /// Both must outlive it.
    Wording(const Review& review, const Names& names);

    [[nodiscard]] const Verbaliser& verbaliser() const { return m_verbaliser; }
    /// A literal is without its datatype, and an individual that shares its label has its local name too.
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
