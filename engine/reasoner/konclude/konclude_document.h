#pragma once

#include "engine/base/job.h"
#include "engine/reasoner/builtin/normalise/rule_base.h"
#include "engine/reasoner/konclude/expression_writer.h"

namespace ontogauge::reasoner {

using PropertyValue = std::pair<TermId, TermId>;

/// What to ask Konclude, beside whether the ontology is consistent, its hierarchy and its equal individuals.
struct DlQuestions {
    /// A class defined to ask what OWLlink cannot: its instances have `value` for `property`. For `owl:sameAs`,
    /// they are the same as it.
    struct ValueProbe {
        Atom atom;
        TermId property;
        TermId value;
    };

    bool onlyConsistency = false;
    std::vector<Atom> classes;       ///< Named classes, queries and stand-ins. Sorted.
    std::set<Atom> withoutInstances; ///< Those of `classes` whose instances need not be asked for.
    std::vector<TermId> individuals;
    std::vector<TermId> properties; ///< Those whose pairs are wanted.
    std::vector<TermId> sources;    ///< Those of `individuals` whose values are wanted.
    std::vector<ValueProbe> values;
};

/// An ontology as one document of OWL 2 DL in functional syntax, with a defined class for each query.
class KoncludeDocument {
public:
    KoncludeDocument(const Ontology& ontology, std::span<const ExprId> queries, const Job& job = {});
    KoncludeDocument(const KoncludeDocument&) = delete;
    KoncludeDocument(KoncludeDocument&&) = delete;
    KoncludeDocument& operator=(const KoncludeDocument&) = delete;
    KoncludeDocument& operator=(KoncludeDocument&&) = delete;
    ~KoncludeDocument() = default;

    [[nodiscard]] std::string text(std::string_view moreAxioms = {}) const;
    /// All that there is to ask: about every class, object property and individual.
    [[nodiscard]] const DlQuestions& questions() const { return m_questions; }
    [[nodiscard]] const PropertyAnalysis& analysis() const { return m_analysis; }
    /// Is it a class in the document, other than one defined for a query or a probe?
    [[nodiscard]] bool isPrimitive(Atom atom) const
    {
        return m_writer.classes().contains(atom) && !m_defined.contains(atom);
    }

    /// Does the document say all that decides which individuals are in this query?
    [[nodiscard]] bool decides(ExprId query) const;

    struct Probes {
        std::string axioms;
        DlQuestions questions;
    };
    /// What to add to the text and to ask, to learn who has each of these individuals as a value.
    [[nodiscard]] Probes probesFor(const std::set<PropertyValue>& wanted);

    /// Adds facts that were found by other means. Returns whether one was new.
    bool tell(const GivenFacts& facts);

    /// The axioms that are outside OWL 2 DL, and so are left out in whole or in part.
    [[nodiscard]] std::span<const AxiomId> outsideDl() const { return m_outsideDl; }
    /// The axioms that only the built-in reasoner applies in full. That is incomplete where reasoning by cases is
    /// needed.
    [[nodiscard]] std::span<const AxiomId> leftToBuiltIn() const { return m_leftToBuiltIn; }

private:
    void addAssertions(const Job& job);
    void addAxiom(AxiomId id);
    void addQuery(ExprId query);
    void addValueProbes();
    void addDisjointValues();
    void addEqualityProbes();
    void addDeclarations();
    [[nodiscard]] bool isInexact(const Expr& e) const;
    [[nodiscard]] bool lacksPairsFor(Role role) const;
    std::string spell(const Axiom& axiom);
    std::string spellForRoles(const Axiom& axiom);
    std::string relation(const Triple& triple);
    void add(const std::string& axiom) { m_axioms.append(axiom).push_back('\n'); }

    const Ontology& m_ontology;
    PropertyAnalysis m_analysis;
    ExpressionWriter m_writer;
    DlQuestions m_questions;
    std::string m_declarations;
    std::string m_axioms;
    IdSet<Atom> m_defined;
    std::set<Role> m_partlyAsserted; ///< The roles with an assertion that the document lacks or weakens.
    std::set<std::string> m_told;
    bool m_hasBoundedRange = false; ///< Some data range is finite, or has a facet that can make an intersection so.
    std::vector<AxiomId> m_outsideDl;
    std::vector<AxiomId> m_leftToBuiltIn;
};

} // namespace ontogauge::reasoner
