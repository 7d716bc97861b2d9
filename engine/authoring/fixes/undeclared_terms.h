#pragma once

#include "engine/authoring/layer.h"
#include "engine/owl/model/ontology.h"

#include <unordered_map>

namespace ontogauge::authoring {

/// What the uses of a class or a property that has no `rdf:type` say about it.
class UndeclaredTerms {
public:
    explicit UndeclaredTerms(const Ontology& ontology);

    /// The types that fit its uses, such as `owl:Class`. There is exactly one if they leave no doubt.
    [[nodiscard]] std::vector<TermId> typesFor(TermId term);
    /// The declared terms that it may be a slip for: those with its name in another case or namespace, or with a name
    /// that is one keystroke or a doubled word away.
    [[nodiscard]] std::vector<TermId> lookalikesOf(TermId term);

private:
    /// A set of the three kinds of property, as bits.
    using Kinds = std::uint8_t;

    void noteRestriction(const Expr& restriction);
    void noteAxiom(const Axiom& axiom);
    void noteValues(Role role, ExprId values);
    [[nodiscard]] Kinds declaredKinds(TermId property) const;
    [[nodiscard]] Kinds assertedKinds(TermId property) const;
    [[nodiscard]] Kinds kindsOf(TermId property);

    const Ontology& m_ontology;
    const Graph& m_graph;
    bool m_usesRdfsAlone = false;                  ///< The ontology declares with `rdfs:Class` and `rdf:Property`.
    IdMap<TermId, Kinds> m_inAxioms;               ///< By property: the kinds that its axioms and shapes call for.
    IdMap<TermId, std::vector<TermId>> m_alike;    ///< By property: those that an axiom needs to be of its kind.
    IdMap<TermId, std::vector<TermId>> m_valuesOf; ///< By class: the properties that it is a range or a filler of.
    IdMap<TermId, Kinds> m_kinds;                  ///< What `kindsOf` has found so far.
    std::unordered_multimap<std::string, TermId> m_byName; ///< The declared terms by local name, in lower case.
};

} // namespace ontogauge::authoring
