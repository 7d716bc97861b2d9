#pragma once

#include "ui/terms/completing_field.h"
#include "ui/terms/picker.h"

namespace ontogauge::ui {

/// A field for a name, an axiom or the text of an annotation, which grows with its text. Enter is left to the form
/// around it, and Shift+Enter begins a new line.
class TermField final : public CompletingField {
public:
    using Completer = std::function<Completion(const std::string& text, std::size_t cursor)>;

    /// `complete` is not called while there is no finder.
    TermField(const char* name, const QString& purpose, const SharedEntityFinder& finder, Completer complete);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    [[nodiscard]] Completion completionAt(const std::string& text, std::size_t cursor, bool isAsked) const override;
    [[nodiscard]] std::string spellClass(const std::string& iri) const override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const SharedEntityFinder& m_finder;
    Completer m_complete;
};

} // namespace ontogauge::ui
