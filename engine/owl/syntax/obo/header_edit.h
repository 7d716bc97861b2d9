#pragma once

#include "engine/owl/syntax/obo/clause_edits.h"

namespace ontogauge::owl::editing {

/// Edits what only the header of an OBO file has: the ontology's name, subsets and types of synonym, and `owl-axioms`.
class OboHeaderEdit {
public:
    OboHeaderEdit(const OboLayout& layout, const AxiomChanges& changes, const ClauseWriter& writer, ClauseEdits& edits)
        : m_layout(layout), m_changes(changes), m_writer(writer), m_edits(edits)
    {
    }

    void changeName();
    /// Changes a `subsetdef` or a `synonymtypedef`. What it no longer holds is added to `homeless`.
    void changeDefinition(const obo::Clause& clause, const PartChange& change, std::vector<MappedAxiom>& homeless);
    /// Takes from `added` the axioms that make up a new `subsetdef` or `synonymtypedef`.
    void addDefinitions(std::vector<MappedAxiom>& added);

    void changeEmbedded(const obo::Clause& clause, const PartChange& change);
    /// Renames or removes the declaration in `owl-axioms` of an entity that has a stanza. The reader leaves that out.
    void redeclare(const std::string& iri, std::string_view successor);
    void addEmbedded(const std::vector<MappedAxiom>& axioms);

private:
    void setTag(std::string_view tag, const std::string& value);
    /// Takes from `axioms` those that make up the clause of the first. Returns nothing if they are not all there.
    [[nodiscard]] std::optional<OboLine> definitionLine(std::vector<const MappedAxiom*>& axioms) const;
    void removeEmbedded(const obo::Clause& clause, TextSpan span);

    const OboLayout& m_layout;
    const AxiomChanges& m_changes;
    const ClauseWriter& m_writer;
    ClauseEdits& m_edits;
};

/// Whether an axiom makes a property a subset or a type of synonym.
[[nodiscard]] bool definesHeaderProperty(const StructuralAxiom& axiom);

} // namespace ontogauge::owl::editing
