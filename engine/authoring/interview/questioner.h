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
    /// Skips questions that are already answered, and those to which `expert` has said that they do not know.
    explicit Questioner(std::shared_ptr<const Review> review, const std::string& expert = {});

    [[nodiscard]] const Review& review() const { return *m_review; }
    [[nodiscard]] const std::shared_ptr<const Review>& sharedReview() const { return m_review; }
    [[nodiscard]] const Wording& wording() const { return m_wording; }
    [[nodiscard]] const Matcher& matcher() const { return *m_matcher; }

    /// Returns a question for each failing part of the constraint. There are none for a blank node, which no other file
    /// can name, or for data in a store.
    [[nodiscard]] Questions questionsFor(const Violation& violation, const Job& job = {}) const;
    /// Rebuilds the question with this id in the current locale. Its choices keep their order.
    [[nodiscard]] std::optional<Question> find(std::uint32_t constraint, TermId focus, const std::string& id) const;

    /// Returns the expressions that a field's values must match: its filler, and the ranges of its property.
    [[nodiscard]] std::vector<ExprId> boundsOf(const Field& field) const;
    /// The named classes that are sure to be part of an expression.
    [[nodiscard]] std::vector<TermId> classesIn(ExprId id) const;
    /// Returns a class of `object` that is told to be disjoint with `named`; `noTerm` if there is none.
    [[nodiscard]] TermId disjointTypeOf(TermId object, TermId named) const;
    [[nodiscard]] Node nodeOf(TermId term) const { return Node::of(m_review->graph().terms(), term); }
    [[nodiscard]] Statement linkOf(TermId subject, Role role, Node value) const;

private:
    /// The questions about one violation, as they are found.
    struct Asking {
        const Violation& violation;
        const Job& job;
        Questions found;
    };

    /// Adds the question unless it is settled, and returns false if it is. `detail` goes into the question's id, to
    /// tell it from other questions about the same violation. Sheets and answers store that id, so a detail must never
    /// be reworded or hold display text: build it with `spell` and `tally`.
    bool offer(Asking& asking, const std::string& detail, Question question) const;
    [[nodiscard]] std::string spell(TermId term) const { return m_review->graph().terms().nTriples(term); }
    [[nodiscard]] std::string spell(const Finding& finding, TermId node) const;
    /// The value counts, for a question's id. An answer that gives too few values changes them, so it is asked again.
    [[nodiscard]] static std::string tally(const Finding& finding);
    /// Returns a choice that makes the node match the expression, if that needs no value from the expert.
    [[nodiscard]] std::optional<Choice> choiceFor(TermId node, ExprId id) const;
    [[nodiscard]] std::vector<std::string> wordsFor(TermId term) const;
    [[nodiscard]] static Question yesOrNo(std::string text, Change ifYes, Change ifNo = {});
    [[nodiscard]] Statement typing(TermId node, TermId named) const;

    // In questioner.cpp: questions about what is missing. `lead` is a sentence to put before the question.
    void ask(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askWhole(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askEither(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    void askForValue(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    [[nodiscard]] ExprId wantedOf(const Asking& asking, TermId node, const Expr& count) const;
    bool askOfNearMiss(Asking& asking, TermId node, const Finding& finding) const;

    // In fault_questions.cpp: questions about what is wrong.
    void askOfExcess(Asking& asking, TermId node, const Finding& finding) const;
    void askOfStrays(Asking& asking, TermId node, const Finding& finding) const;
    [[nodiscard]] std::string askToReplace(const Field& field, TermId value) const;
    /// `twins` are individuals that may be the same as the focus node.
    void askWhichIsWrong(Asking& asking, std::span<const TermId> twins = {}) const;
    void askOfAxiom(Asking& asking, const Axiom& axiom) const;
    void askOfLink(Asking& asking, Role role, TermId value, Reading reading = Reading::Known) const;
    void askOfComponent(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const;
    /// Returns the asserted statements that link `node` to `value` by `role`, a sub-property of it or an inverse.
    [[nodiscard]] Statements supportsOf(TermId node, Role role, TermId value) const;

    // In pattern_questions.cpp: questions for the design patterns and the quality pack.
    void askOfSubclasses(Asking& asking, bool needsPartition) const;
    bool askOfSubclass(Asking& asking, TermId child, std::span<const TermId> siblings) const;
    void askOfMandatory(Asking& asking, const Finding& finding) const;
    void askForText(Asking& asking, TermId property) const;

    // In fields.cpp: the input fields of questions.
    [[nodiscard]] Field fieldFor(TermId subject, Role role, ExprId filler) const;
    void fitToData(Field& field) const;
    /// Returns the class to name when asking for the field's value; `noTerm` if there is none.
    [[nodiscard]] TermId classOf(const Field& field) const;
    [[nodiscard]] static std::string hintFor(const Field& field);

    std::shared_ptr<const Review> m_review;
    std::shared_ptr<const Matcher> m_matcher; ///< Always closed-world, so that each subexpression can be examined.
    const ExprPool& m_pool;
    Wording m_wording;
    ToldHierarchy m_told;
    std::set<std::string> m_settled;
    IdMap<std::uint32_t, std::vector<ExprId>> m_ranges; ///< The ranges of each role, by `Role::key`.
    std::set<Role> m_functional;
    IdMap<ExprId, ExprId> m_definitions; ///< The definition of each named datatype.
    mutable std::mutex m_explaining;
    mutable std::shared_ptr<const Explainer> m_explainer; ///< Made when it is first needed, as are the next two.
    mutable std::shared_ptr<const Names> m_englishNames;
    mutable std::shared_ptr<const Wording> m_englishWording;
};

} // namespace ontogauge::authoring
