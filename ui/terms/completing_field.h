#pragma once

#include "ui/common/text_box.h"

#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "ui/layer.h"

namespace ontogauge::ui {

class Suggestions;

/// A field for text in a formal language. It offers completions while the user types and on Ctrl+Space, underlines
/// its first error, and takes classes that are dragged from the tree. Positions are in bytes of UTF-8.
class CompletingField : public TextBox {
public:
    explicit CompletingField(const QString& purpose);

    /// The text as UTF-8. Unlike `toPlainText`, it keeps no-break spaces, which labels may have.
    [[nodiscard]] std::string bytes() const;
    [[nodiscard]] const std::optional<TextError>& error() const { return m_error; }
    void setError(std::optional<TextError> error);
    /// Applies the correction that the current error suggests.
    void mend();

protected:
    /// `isAsked` is true for Ctrl+Space.
    [[nodiscard]] virtual Completion completionAt(const std::string& text, std::size_t cursor, bool isAsked) const = 0;
    /// The text that names a class.
    [[nodiscard]] virtual std::string spellClass(const std::string& iri) const = 0;

    /// The size that shows all its lines, up to eight.
    [[nodiscard]] QSize sizeForLines() const;
    [[nodiscard]] QTextCursor selection(std::size_t begin, std::size_t end) const;
    [[nodiscard]] std::size_t offsetOf(const QTextCursor& cursor) const;

    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    void markError();
    void suggest(bool isAsked);
    void complete(const QString& word);

    Suggestions* m_suggestions;
    std::optional<TextError> m_error;
};

} // namespace ontogauge::ui
