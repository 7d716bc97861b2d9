#pragma once

#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/diff/axiom_set.h"

namespace ontogauge::validation {

/// Writes the entries of an `AxiomSet` in Manchester syntax, with labels. What OWL has no syntax for, such as a shape,
/// is written much as in Turtle. Safe to use from any thread.
class EntryText {
public:
    struct Texts {
        std::string inFrame; ///< As it stands under `ownerOf` the entry: `SubClassOf Pet`.
        std::string whole;   ///< `Dog SubClassOf Pet`.
    };

    explicit EntryText(const AxiomSet& axioms, ManchesterRenderer::Renaming renaming = {});

    /// The term that an entry is listed under: its subject or, failing that, the first term that it names. For the
    /// header of an ontology with no IRI it is that blank node. `noTerm` for the statements of other blank nodes.
    [[nodiscard]] TermId ownerOf(const AxiomSet::Entry& entry) const;
    [[nodiscard]] Texts of(const AxiomSet::Entry& entry) const;
    /// The triples with whole IRIs, to tell apart two entries that read the same.
    [[nodiscard]] std::string exactly(const AxiomSet::Entry& entry) const;
    /// The IRIs that a term is or has nested in it, but for those of the built-in vocabularies.
    [[nodiscard]] std::vector<TermId> irisIn(TermId term) const;
    /// Null if the entry is no logical axiom of the ontology, or is an assertion that the graph holds as a triple.
    [[nodiscard]] const Axiom* axiomOf(const AxiomSet::Entry& entry) const;

private:
    enum class Spelling : std::uint8_t { Labels, Iris };

    [[nodiscard]] const Triple& mainOf(const AxiomSet::Entry& entry) const
    {
        return m_graph.triples()[entry.statement];
    }
    [[nodiscard]] Texts ofAxiom(Axiom axiom, TermId owner) const;
    [[nodiscard]] Texts ofStatement(const Triple& triple) const;
    [[nodiscard]] std::string name(TermId term, Spelling spelling) const;
    [[nodiscard]] std::string verb(TermId predicate, Spelling spelling) const;
    [[nodiscard]] std::optional<std::string> asExpression(TermId node) const;
    /// `room` is how many more blank nodes may be written out, as a few lines of a file can describe a huge tree.
    [[nodiscard]] std::string value(TermId term, Spelling spelling, std::size_t depth, std::size_t& room) const;
    [[nodiscard]] std::string value(TermId term, Spelling spelling = Spelling::Labels) const;

    const Model& m_model;
    const Graph& m_graph;
    const TermTable& m_terms;
    const BlankNesting& m_blanks;
    const MeaningHashes& m_hashes;
    ManchesterRenderer m_renderer;
    std::vector<AxiomId> m_axioms; ///< By main triple; `noTerm` for other triples.
};

} // namespace ontogauge::validation
