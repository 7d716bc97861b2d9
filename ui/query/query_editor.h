#pragma once

#include "engine/rdf/query/parser/parser.h"
#include "ui/terms/completing_field.h"
#include "ui/terms/picker.h"

namespace ontogauge::ui {

enum class QueryLanguage : std::uint8_t { Sparql, Manchester };

/// The text of a query, with highlighting, completion by label, and the label of a term as the tooltip of its name.
class QueryEditor final : public CompletingField {
public:
    /// `finder` may be null for a while.
    QueryEditor(QueryLanguage language, const SharedEntityFinder& finder);

    /// The base and the prefixes that a SPARQL query has without declaring them.
    void setOptions(query::ParseOptions options);
    [[nodiscard]] const query::ParseOptions& options() const { return m_options; }
    /// Finds the token at the line and column of an error in this text.
    [[nodiscard]] TextError locate(const Diagnostic& error) const;
    void goToError();
    /// The names in a SPARQL query, as written, that the files do not use. A pattern with one matches nothing.
    [[nodiscard]] const QStringList& unknownNames() const { return m_unknown; }
    /// The label, description and IRI of the term that is named at a position; empty if there is none.
    [[nodiscard]] QString describe(const QTextCursor& cursor) const;

protected:
    [[nodiscard]] Completion completionAt(const std::string& text, std::size_t cursor, bool isAsked) const override;
    [[nodiscard]] std::string spellClass(const std::string& iri) const override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void highlight();
    [[nodiscard]] std::string iriAt(std::size_t offset) const;

    QueryLanguage m_language;
    const SharedEntityFinder& m_finder;
    query::ParseOptions m_options;
    QStringList m_unknown;
};

} // namespace ontogauge::ui
