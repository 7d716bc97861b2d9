#pragma once

#include "engine/authoring/terms/sheet_parts.h"

namespace ontogauge::authoring {

/// One annotation or axiom of a term.
struct SheetRow {
    SheetPart part = SheetPart::Annotation;
    TripleId triple = noTriple; ///< Its main triple in the sheet's graph; none for a characteristic that is not stated.
    std::uint64_t key = 0;      ///< The same for the same statement in any sheet.
    std::string caption;        ///< Such as the property and the language of an annotation.
    std::string text;
    std::string borrowedFile; ///< The file that states it, if that is never written.
    bool hasForm = true;      ///< False for what can only be removed, such as a rule.
    StructuralAxiom axiom;    ///< Not for an annotation or a source.
    std::vector<SheetRow> sources;
    /// The other triples that state the same axiom and have no sources, as when disjointness is written both ways.
    std::vector<TripleId> twins;
};

/// What the files say about one term, in the rows of an editor. Immutable.
struct TermSheet {
    /// `description` has at least the statements about the term: see `EditSession::description`. `known` may have been
    /// read before the latest edits. `language` is that of the names.
    TermSheet(std::shared_ptr<const Model> known, std::shared_ptr<const Graph> description, std::string termIri,
              const std::string& language, const Job& job = {});

    /// The row or the source with this key; null if there is none.
    [[nodiscard]] const SheetRow* find(std::uint64_t key) const;
    /// As `find`, for the key of one of a row's twins too.
    [[nodiscard]] const SheetRow* findStating(std::uint64_t key) const;
    /// The row that a source annotates.
    [[nodiscard]] const SheetRow* annotatedBy(const SheetRow& source) const;
    /// The section that takes the values of a property.
    [[nodiscard]] SheetPart partFor(const Node& property) const;
    [[nodiscard]] Statement statementOf(const SheetRow& row) const;

    std::shared_ptr<const Model> model;
    std::shared_ptr<const Graph> graph;
    std::string iri; ///< Or `_:label`. Only the annotations of a blank node can be edited.
    std::string title;
    std::vector<TermType> types; ///< Empty if no file has the term.
    std::vector<SheetPart> parts;
    std::vector<SheetRow> rows; ///< By part.
};

/// A description, for a sheet, of the blank node `_:label`, such as the header of an ontology that has no IRI.
[[nodiscard]] std::shared_ptr<const Graph> blankDescription(const Model& model, const std::string& name);
/// The key of the row for the first of these statements. The others describe its blank nodes.
[[nodiscard]] std::uint64_t rowKeyOf(const Statements& statements);

} // namespace ontogauge::authoring
