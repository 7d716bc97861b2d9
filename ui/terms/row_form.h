#pragma once

#include <QTimer>
#include <QWidget>

#include "engine/authoring/terms/row_completion.h"
#include "ui/common/controller.h"
#include "ui/terms/picker.h"
#include "ui/terms/row_draft.h"

class QLabel;
class QPushButton;

namespace ontogauge::ui {

class AnnotationFields;
class TermField;

/// The tray below the rows of a term, in which one annotation or axiom is typed. It is hidden unless it is open.
class RowForm final : public QWidget {
    Q_OBJECT

public:
    explicit RowForm(Controller& controller);

    void open(std::shared_ptr<const TermSheet> sheet, const RowTarget& target);
    /// Opens with what the user had typed before.
    void reopen(std::shared_ptr<const TermSheet> sheet, const RowDraft& draft);
    /// Nothing unless it `isDirty`.
    [[nodiscard]] std::optional<RowDraft> draft() const;
    /// A later sheet of the same term.
    void follow(std::shared_ptr<const TermSheet> sheet);
    [[nodiscard]] bool isOpen() const { return m_sheet != nullptr; }
    /// Whether closing it would lose what the user typed.
    [[nodiscard]] bool isDirty() const;
    /// Emits `finished` if the text has no error. The form stays open until `dismiss` or `resume` is called.
    void apply();
    /// As `apply`, but `finished` is emitted before this returns.
    void applyAtOnce();
    [[nodiscard]] bool isWaiting() const { return isOpen() && m_isWaiting; }
    void dismiss();
    /// The edit was not made.
    void resume(const QString& reason);
    void remind(const QString& message);

signals:
    void finished(const ontogauge::rdf::Change& change);
    void dismissed();
    void typedChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The edit that the form stands for, or what is wrong with it.
    struct Verdict {
        Change change;
        std::optional<TextError> error;
    };

    [[nodiscard]] bool isAnnotation() const
    {
        return m_target.part == SheetPart::Annotation || m_target.part == SheetPart::Source;
    }
    [[nodiscard]] bool needsFinder() const;
    [[nodiscard]] Statement typed() const;
    [[nodiscard]] Completion completionAt(const std::string& text, std::size_t cursor) const;
    [[nodiscard]] std::function<Change()> annotationWork() const;
    [[nodiscard]] std::function<Verdict(const Job&)> verdictWork() const;
    void fill();
    void renewFinder();
    void judge();
    void takeVerdict(const Verdict& verdict);

    Controller& m_controller;
    std::shared_ptr<const TermSheet> m_sheet;
    RowTarget m_target;
    SharedEntityFinder m_finder;
    std::optional<Statement> m_earlier; ///< What to type in once the form is filled.
    Statement m_start;                  ///< What `typed` gave when the form was filled.
    bool m_isFilled = false;  ///< An axiom is spelt with the names of the finder, which may take a while to make.
    bool m_applies = false;   ///< The next verdict is to be applied.
    bool m_isWaiting = false; ///< For the answer to `finished`.
    QLabel* m_heading;
    AnnotationFields* m_annotation;
    TermField* m_text;
    QWidget* m_kindRow;
    QLabel* m_note;
    QPushButton* m_mend;
    QTimer m_pause; ///< The text is judged when the user stops typing.
    JobSlot m_naming{[] {}};
    JobSlot m_judging{[] {}};
};

} // namespace ontogauge::ui
