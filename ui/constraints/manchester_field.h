#pragma once

#include <QPlainTextEdit>

#include "engine/authoring/drafts/manchester_completion.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "ui/constraints/picker.h"

namespace ontogauge::ui {

/// One side of a constraint as text, with completion, and with its first error underlined.
class ManchesterField final : public QPlainTextEdit {
public:
    /// `edited` is called after each change by the user, with nullopt if the text has an error.
    ManchesterField(const SharedEntityFinder& finder, const QString& purpose, std::function<std::string()> subject,
                    std::function<void(const std::optional<ClassExpression>&)> edited);

    void setExpression(const ClassExpression& expression);
    [[nodiscard]] const std::optional<TextError>& error() const { return m_error; }
    /// Applies the correction that the current error suggests.
    void mend();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    [[nodiscard]] bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    [[nodiscard]] std::string bytes() const;
    [[nodiscard]] QTextCursor selection(std::size_t begin, std::size_t end) const;
    [[nodiscard]] Completion completion() const;
    void read();
    void markError();
    void suggest(bool asked);

    const SharedEntityFinder& m_finder;
    std::function<std::string()> m_subject;
    std::function<void(const std::optional<ClassExpression>&)> m_edited;
    Suggestions* m_suggestions;
    std::optional<TextError> m_error;
    bool m_setting = false;
};

} // namespace ontogauge::ui
