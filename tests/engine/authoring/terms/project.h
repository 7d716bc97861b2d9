#pragma once

#include "engine/authoring/terms/term_sheet.h"
#include "tests/support/edits.h"
#include "tests/support/files.h"

namespace ontogauge::testing {

/// Files that are edited in memory, and read again after each edit.
class TermProject {
public:
    /// Turtle gets the standard prefixes, and `obo:`, `oio:` and `dct:`. `others` lie beside the file.
    explicit TermProject(const QByteArray& text, const QString& name = "main.ttl",
                         const QMap<QString, QByteArray>& others = {});

    [[nodiscard]] const Model& model() const { return *m_model; }
    /// A name is a full IRI, `obo:NAME`, or local to `http://example.org/`.
    [[nodiscard]] static std::string iri(const std::string& name);
    [[nodiscard]] TermId id(const std::string& name) const;
    [[nodiscard]] TermSheet sheet(const std::string& name) const;
    /// Each row as "heading: text [sources]", but for the characteristics that do not hold.
    [[nodiscard]] QStringList rows(const std::string& name) const;
    [[nodiscard]] QByteArray text() const;

    void apply(const Change& change);
    /// Types an axiom in place of the row with the text `old`, or as a new one. Returns the error, if there is one.
    QString type(const std::string& name, SheetPart part, const std::string& typed, const std::string& old = {});
    /// Empty if the first file has just the statements of this Turtle, and otherwise that file's text.
    [[nodiscard]] QString differenceFrom(const QByteArray& turtle) const;

private:
    Scratch m_scratch;
    Sources m_sources;
    std::shared_ptr<const Model> m_model;
};

/// The row or the source with this text. Throws if there is none.
[[nodiscard]] const SheetRow& rowReading(const TermSheet& sheet, const std::string& text);
} // namespace ontogauge::testing
