#pragma once

#include "ui/common/page.h"
#include "ui/interview/answer_form.h"

class QProgressBar;
class QStackedWidget;

namespace ontogauge::authoring {
struct SummarySection;
}

namespace ontogauge::ui {

class EditSession;
class InterviewSetup;
class OutlineView;

/// Sets up an interview, asks one question at a time, and ends in a summary.
class InterviewPage : public Page {
    Q_OBJECT

public:
    InterviewPage(AnswerBook& book, EditSession& edits);

    [[nodiscard]] QString title() const override { return tr("Interview"); }
    [[nodiscard]] const char* iconName() const override { return "interview"; }
    void addCommands(const Menus& menus) override;

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum Stage : std::uint8_t { Setting, Asking, Summing };
    /// A question that was answered or skipped.
    struct Step {
        std::string questionId;
        std::string focus;
        std::size_t commits; ///< `AnswerBook::depth` after it; 0 if it was skipped.
    };

    [[nodiscard]] QWidget* makeQuestionView();
    [[nodiscard]] QWidget* makeSummaryView();
    void setStage(Stage stage);
    void start();
    void refresh();
    void ask();
    void showQuestion(Asked asked, std::size_t open);
    void summarise();
    void pass(bool answered);
    void goBack();
    void exportSummary();

    AnswerBook& m_book;
    Controller& m_controller;
    EditSession& m_edits;
    InterviewSetup* m_setup;
    QStackedWidget* m_stages;
    QLabel* m_figures;
    QProgressBar* m_progress;
    QLabel* m_question;
    QLabel* m_why;
    AnswerForm* m_form;
    QAction* m_back;
    QAction* m_skip;
    QAction* m_finish;
    QLabel* m_ending;
    OutlineView* m_summary;
    std::shared_ptr<const std::vector<SummarySection>> m_sections;
    Limits m_limits;
    std::set<std::string> m_skipped;
    std::vector<Step> m_steps;
    std::string m_focus; ///< The IRI of the object that was last asked about.
    JobSlot m_working;
};

} // namespace ontogauge::ui
