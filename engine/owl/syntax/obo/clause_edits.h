#pragma once

#include "engine/owl/syntax/editing/habits.h"
#include "engine/owl/syntax/obo/clause_writer.h"

namespace ontogauge::owl::editing {

/// Changes, removes and adds the lines of an OBO file, in its order of tags and stanzas and with its `! label`
/// comments.
class ClauseEdits {
public:
    using Entity = OboLayout::Entity; ///< Null stands for the header.

    ClauseEdits(const OboLayout& layout, const AxiomChanges& changes);

    [[nodiscard]] Splicer& splicer() { return m_splicer; }

    /// `before` is the clause as the writer would have it, or null. Where it is written otherwise, that stays if it
    /// can.
    void change(const obo::Clause& clause, const OboLine* before, const OboLine& after);
    void remove(const obo::Clause& clause);
    void insertNextTo(const obo::Clause& clause, bool isBefore, const OboLine& line);
    /// Whether `change` or `remove` has been called for a clause.
    [[nodiscard]] bool isEdited(const obo::Clause& clause) const { return m_edited.contains(clause.span.begin); }
    [[nodiscard]] bool isRemoved(const obo::Clause& clause) const { return m_removed.contains(clause.span.begin); }
    void removeStanzas(const Entity& entity);

    /// Adds lines to the header, or to the stanza of their owner, which is made if there is none.
    void add(const OboClauses& clauses);
    /// Whether the owner's stanza will have a clause with this tag.
    [[nodiscard]] bool hasTag(const OboClauses& clauses, std::string_view tag) const;
    /// Whether stanzas state their namespace even if it is the default one.
    [[nodiscard]] bool repeatsDefaultNamespace() const { return habits().repeatsDefaultNamespace; }

    /// Adds to `implied` what new stanzas state by themselves.
    [[nodiscard]] Patch finish(Statements& implied) &&;

private:
    struct Habits {
        std::map<obo::FrameKind, std::vector<std::string_view>> tagOrders;
        bool repeatsLabels;
        bool repeatsDefaultNamespace;
    };

    [[nodiscard]] const Habits& habits() const;
    [[nodiscard]] const Entity* stanzaFor(const std::string& iri, EntityKind kind) const;
    /// From the end of a clause to the end of its line.
    [[nodiscard]] TextSpan tailOf(const obo::Clause& clause) const;
    [[nodiscard]] std::string commentFor(const OboLine& line) const;
    [[nodiscard]] std::string textWithComment(const OboLine& line) const;
    [[nodiscard]] int rankOf(obo::FrameKind kind, std::string_view tag) const;
    void sortLines(obo::FrameKind kind, std::vector<OboLine>& lines) const;
    void addLines(const Entity* entity, std::vector<OboLine>& lines);
    void addStanzas(Statements& implied);
    void repeatLabels();

    const OboLayout& m_layout;
    const AxiomChanges& m_changes;
    const WrittenOntology& m_document;
    Splicer m_splicer;
    std::set<std::size_t> m_edited;
    std::set<std::size_t> m_removed;
    std::set<std::size_t> m_newComments;
    std::set<const Entity*> m_gone;
    std::map<const Entity*, std::vector<OboLine>> m_newLines;
    std::map<std::pair<std::string, EntityKind>, std::vector<OboLine>> m_newStanzas;
    mutable std::optional<Habits> m_habits;
};

} // namespace ontogauge::owl::editing
