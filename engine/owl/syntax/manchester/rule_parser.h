#pragma once

#include "engine/owl/syntax/manchester/term_parser.h"

namespace ontogauge::owl::manchester {

/// Adds SWRL rules, as the OWL API writes them after `Rule:`.
class RuleParser : public TermParser {
protected:
    using TermParser::TermParser;

    /// Reads `atom, ... -> atom, ...` into the body, the head and the variables of `rule`.
    void rule(StructuralAxiom& rule);

private:
    /// An atom that is only a name with arguments, so that its kind is still to be found.
    struct OpenAtom {
        StructuralAtom* atom;
        Lexeme name;
    };

    /// Reads the atoms of a body or a head, and adds the first token of each to `starts`.
    void atoms(std::vector<StructuralAtom>& list, StructuralAxiom& rule, std::vector<Lexeme>& starts);
    void predicate(StructuralAtom& atom);
    Node argument(StructuralAxiom& rule);
    void settleAtoms(std::vector<OpenAtom> open);
    [[nodiscard]] std::optional<EntityKind> declaredKind(const OpenAtom& open, Witness witness) const;
    [[nodiscard]] std::optional<EntityKind> kindByArguments(const StructuralAtom& atom) const;
    /// Makes it an atom of this kind of entity, or a built-in for `Unknown`.
    void settleAtom(StructuralAtom& atom, EntityKind kind);
    void noteArguments(const StructuralAtom& atom);
    [[nodiscard]] Kinds kindsOfArgument(const Node& argument) const;

    /// The variables of the rule, each with what it is known to range over: individuals, or the values of datatypes.
    NameMap<Kinds> m_variables;
};

} // namespace ontogauge::owl::manchester
