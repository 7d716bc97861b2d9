#pragma once

#include "ui/terms/picker.h"

class QBoxLayout;
class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;
class QTabBar;

namespace ontogauge::ui {

class BlockEditor;
class Controller;
class ManchesterField;
class PreviewPanel;
class QueryView;
struct PreviewRequest;

/// All that the user has entered.
struct EditorState {
    ConstraintDraft draft;
    std::array<QString, 2> faultyText; ///< The text of the condition and of the conclusion while it does not parse.

    [[nodiscard]] bool isFinished() const
    {
        return faultyText[0].isEmpty() && (faultyText[1].isEmpty() || draft.mode == Mode::Negative) &&
               missingPartsOf(draft).empty();
    }
    bool operator==(const EditorState&) const = default;
};

/// Shows one draft as blocks, as text and as its result, and keeps them in step. It changes no file.
class ConstraintEditor final : public QWidget {
public:
    /// `order` says how to preview the draft, and is called only while the draft is finished. The `commands` widget
    /// goes below the mode buttons.
    ConstraintEditor(Controller& controller, const SharedEntityFinder& finder, std::function<PreviewRequest()> order,
                     std::function<void()> changed, QWidget* commands);

    void load(const EditorState& state);
    /// Shows `text` in place of the condition's blocks, for a shape whose targets they cannot express. Empty for any
    /// other.
    void setFixedTargets(const QString& text);
    [[nodiscard]] const EditorState& state() const { return m_state; }
    /// Returns why the draft cannot be applied; empty if it can.
    [[nodiscard]] QString whyNotApplicable() const;
    /// Call this when the files have changed or the editor has become visible.
    void refreshPreview();
    void focusFirstGap();

    [[nodiscard]] QComboBox* formBox() const { return m_form; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Side {
        QLabel* blocksTitle = nullptr;
        BlockEditor* blocks = nullptr;
        QLabel* textTitle = nullptr;
        ManchesterField* text = nullptr;
    };

    [[nodiscard]] QWidget* makeHeader();
    [[nodiscard]] QWidget* makeBlocks();
    [[nodiscard]] QWidget* makeTabs();
    [[nodiscard]] QWidget* makeTextTab();
    [[nodiscard]] QWidget* makeDetailsTab();
    [[nodiscard]] QWidget* makeModes();
    [[nodiscard]] QLineEdit* noteField(const char* name, const QString& purpose, Node ConstraintDraft::*note);
    [[nodiscard]] ClassExpression& expression(std::size_t side);
    [[nodiscard]] std::string subjectOf(std::size_t side) const;
    [[nodiscard]] ManchesterField* faultyField() const;
    /// Puts the preview beside the fields in a wide editor, and below them in a narrow one.
    void shareSpace();
    /// Called after each change by the user. `changesVerdicts` is false for a label or a severity, for example.
    void edited(bool changesVerdicts);
    void refresh();

    const SharedEntityFinder& m_finder;
    std::function<PreviewRequest()> m_order;
    std::function<void()> m_changed;
    EditorState m_state;
    bool m_loading = false;
    bool m_loaded = false;
    std::array<Side, 2> m_sides;
    QLineEdit* m_label = nullptr;
    QLineEdit* m_message = nullptr;
    QPlainTextEdit* m_comment = nullptr;
    QComboBox* m_severity = nullptr;
    QComboBox* m_form = nullptr;
    QCheckBox* m_active = nullptr;
    QButtonGroup* m_modes = nullptr;
    QWidget* m_modeButtons = nullptr;
    QLabel* m_targets = nullptr;
    QLabel* m_error = nullptr;
    QPushButton* m_mend = nullptr;
    QPlainTextEdit* m_turtle = nullptr;
    PreviewPanel* m_preview;
    QueryView* m_query;
    QBoxLayout* m_halves = nullptr;
    QWidget* m_fields = nullptr;
    QWidget* m_result = nullptr;
};

} // namespace ontogauge::ui
