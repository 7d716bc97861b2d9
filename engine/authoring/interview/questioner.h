#pragma once

#include "engine/authoring/interview/question.h"
#include "engine/authoring/interview/wording.h"
#include "engine/validation/check/findings.h"
#include "engine/validation/packs/subclass_links.h"

namespace ontogauge::validation {
class Explainer;
}

namespace ontogauge::authoring {

/// Turns the violations of a review into questions. Safe to use from any thread.
class Questioner {
public:
    /// A question is not asked again once it is answered; nor is `expert` asked what they said they do not know.
    explicit Questioner(std::shared_ptr<const Review> review, const std::string& expert = {});

    [[nodiscard]] const Review& review() const { return *m_review; }
    [[nodiscard]] const std::shared_ptr<const Review>& sharedReview() const { return m_review; }
    [[nodiscard]] const Wording& wording() const { return m_wording; }
    [[nodiscard]] const Matcher& matcher() const { return *m_matcher; }

    /// One for each part that fails. There are none for a blank node, which no other file can name, or for data in a
    /// store.
    [[nodiscard]] Questions questionsFor(const Violation& violation, const Job& job = {}) const;
    /// One of them again, in the language that is spoken now. Its choices are in the same order.
    [[nodiscard]] std::optional<Question> find(std::uint32_t constraint, TermId focus, const std::string& id) const;

    /// All that a field's values must match: its filler, and the ranges of its property.
    [[nodiscard]] std::vector<ExprId> boundsOf(const Field& field) const;
    /// The named classes that are sure to be part of an expression.
    [[nodiscard]] std::vector<TermId> classesIn(ExprId id) const;
    /// A class of the object that is said to exclude this one; `noTerm` if there is none.
    [[nodiscard]] TermId excluder(TermId object, TermId named) const;
    [[nodiscard]] Node nodeOf(TermId term) const { return Node::of(m_review->graph().terms(), term); }
    [[nodiscard]] Statement linkOf(TermId subject, Role role, Node value) const;

private:
    /// The questions about one violation, as they are found.
    struct Asking {
        const Violation& violation;
        const Job& job;
        Questions found;
    };

    /// Adds it unless it is settled, and says whether it did. `detail` tells it from others about the violation.
    bool offer(Asking& asking, const std::string& detail, Question question) const;
    [[nodiscard]] std::string spell(TermId term) const { return m_review->graph().terms().nTriples(term); }
    [[nodiscard]] std::string spell(const Finding& finding, TermId node) const;
    /// An answer that does not suffice changes this, so that the question comes again.
    [[nodiscard]] static std::string tally(const Finding& finding);
    /// What makes a node match an expression, where there is nothing to fill in.
    [[nodiscard]] std::optional<Choice> choiceFor(TermId node, ExprId id) const;
    [[nodiscard]] std::vector<std::string> wordsFor(TermId term) const;
    [[nodiscard]] static Question yesOrNo(std::string text, Change ifYes, Change ifNo = {});
    [[nodiscard]] Statement typing(TermId node, TermId named) const;

    // questioner.cpp: what is missing. `lead` is a sentence that comes first.
    void ask(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askWhole(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askEither(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askForValue(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    [[nodiscard]] ExprId wantedOf(const Asking& asking, TermId node, const Expr& count) const;
    bool askOfNearMiss(Asking& asking, TermId node, const Finding& finding) const;

    // fault_questions.cpp: what is wrong.
    void askOfExcess(Asking& asking, TermId node, const Finding& finding) const;
    void askOfStrays(Asking& asking, TermId node, const Finding& finding) const;
    [[nodiscard]] std::string askToReplace(const Field& field, TermId value) const;
    /// `twins` may be the focus under other names.
    void askWhichIsWrong(Asking& asking, std::span<const TermId> twins = {}) const;
    void askOfAxiom(Asking& asking, const Axiom& axiom) const;
    void askOfLink(Asking& asking, Role role, TermId value, Reading reading = Reading::Known) const;
    void askOfTest(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    /// The asserted statements that say so directly, or by a sub-property or an inverse.
    [[nodiscard]] Statements supportsOf(TermId node, Role role, TermId value) const;

    // pattern_questions.cpp
    void askOfSubclasses(Asking& asking, bool needsPartition) const;
    bool askOfSubclass(Asking& asking, TermId child, std::span<const TermId> siblings) const;
    void askOfMandatory(Asking& asking, const Finding& finding) const;
    void askForText(Asking& asking, TermId property) const;

    // fields.cpp
    [[nodiscard]] Field fieldFor(TermId subject, Role role, ExprId filler) const;
    void fitToData(Field& field) const;
    /// The class to name when asking for its value; `noTerm` if there is none.
    [[nodiscard]] TermId classOf(const Field& field) const;
    [[nodiscard]] static std::string hintFor(const Field& field);

    std::shared_ptr<const Review> m_review;
    std::shared_ptr<const Matcher> m_matcher; ///< Always of the closed world, in which an expression has parts.
    const ExprPool& m_pool;
    Wording m_wording;
    ToldHierarchy m_told;
    std::set<std::string> m_settled;
    IdMap<std::uint32_t, std::vector<ExprId>> m_ranges; ///< By the key of a role.
    std::set<Role> m_functional;
    IdMap<ExprId, ExprId> m_definitions; ///< Of named datatypes.
    mutable std::mutex m_explaining;
    mutable std::shared_ptr<const Explainer> m_explainer; ///< Made when it is first needed, as are the next two.
    mutable std::shared_ptr<const Names> m_englishNames;
    mutable std::shared_ptr<const Wording> m_englishWording;
};

} // namespace ontogauge::authoring
