#pragma once

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/edit/document.h"
#include "tests/support/layer.h"

#include <random>

namespace ontogauge::testing {

[[nodiscard]] Graph graphOfDocument(const std::string& path, std::string_view bytes);

/// The statements of some axioms in the functional syntax, where `:` is `http://e/`, and `obo:` and `oio:` are OBO's
/// prefixes. If they start with an IRI, that names an ontology, and its statements are among them.
[[nodiscard]] Statements statementsOfAxioms(const std::string& axioms);

[[nodiscard]] DocumentEdit documentEditOf(const Change& change);

void renameInAllTriples(ChangeBuilder& builder, TermId term, const std::string& iri);

/// Makes edits such as the window and the fixes make, each of which the syntax can express.
class RandomAxiomEdits {
public:
    RandomAxiomEdits(Syntax syntax, unsigned seed) : m_syntax(syntax), m_random(seed) {}

    /// One axiom of every kind about the terms of a graph, in the functional syntax, with the declarations that it
    /// lacks.
    [[nodiscard]] std::string everyKindOfAxiom(const Graph& graph);
    /// Returns an edit to a graph, and a few words that say what it does.
    [[nodiscard]] std::pair<Change, std::string> next(const Graph& graph);

private:
    using Test = std::function<bool(const Triple&)>;

    [[nodiscard]] std::size_t below(std::size_t count) { return m_random() % count; }
    /// `noTriple` if none passes.
    [[nodiscard]] TripleId anyTriple(const Test& passes);
    /// `noTerm` if none is declared so.
    [[nodiscard]] TermId anyDeclared(TermId type);
    [[nodiscard]] std::string newIri() { return std::string(oboSpace) + "NEW_" + std::to_string(1000 + ++m_serial); }
    [[nodiscard]] std::string awkwardText();
    [[nodiscard]] std::string filledIn(std::string axiom);
    [[nodiscard]] bool isWrittenAlone(const Triple& triple) const;
    [[nodiscard]] bool isAxiom(const Triple& triple) const;

    void changeText(ChangeBuilder& builder);
    void changeClass(ChangeBuilder& builder);
    void removeAxiom(ChangeBuilder& builder);
    void removeMember(ChangeBuilder& builder);
    void addAxiom(ChangeBuilder& builder);
    void annotateAxiom(ChangeBuilder& builder);
    void addTerm(ChangeBuilder& builder);
    void renameTerm(ChangeBuilder& builder);
    void deleteTerm(ChangeBuilder& builder);
    void changeHeader(ChangeBuilder& builder);

    Syntax m_syntax;
    std::mt19937 m_random;
    const Graph* m_graph = nullptr;
    int m_serial = 0;
};

} // namespace ontogauge::testing
