#include "ui/interview/suggestion_dialog.h"

#include "engine/authoring/interview/suggested_constraints.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace ontogauge::ui {
namespace {

class SuggestionDialog final : public QDialog {
public:
    SuggestionDialog(QWidget* parent, Controller& controller, EditSession& edits)
        : QDialog(parent),
          m_controller(controller),
          m_edits(edits),
          m_heading(plainLabel({}, "quiet")),
          m_area(new QScrollArea)
    {
        setObjectName("suggestedConstraints");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(qt(Text::tr("Suggested constraints")));
        m_heading->setWordWrap(true);
        m_area->setWidgetResizable(true);
        m_area->setFrameShape(QFrame::NoFrame);
        QPushButton* done = pushButton("closeSuggestions", qt(Text::tr("Close")), [this] { close(); });
        setLayout(column({m_heading, m_area, widgetOf(row({nullptr, done}))}, 1.5));
        resize(104 * gap(), 72 * gap());
        connect(&controller, &Controller::reviewChanged, this, [this] { refresh(); });
        refresh();
    }

private:
    void refresh()
    {
        const std::shared_ptr<const Review> review = m_controller.review();
        if (!review) {
            close();
            return;
        }
        m_controller.jobs().run(
            m_looking, qt(Text::tr("Looking for habits in the data")),
            [review](const Job& job) { return suggestConstraints(*review, job); },
            [this, review](const std::vector<SuggestedConstraint>& found) { display(*review, found); });
    }

    void display(const Review& review, std::span<const SuggestedConstraint> found)
    {
        constexpr std::size_t most = 60;
        m_heading->setText(qt(
            found.empty()
                ? Text::tr("Nothing to suggest. It takes a class with at least five instances, four in five of which "
                           "have a property that no constraint asks for.")
            : found.size() > most
                ? Text::tr("What nearly all instances of a class have, and no constraint asks for. These are "
                           "the best supported; more follow as you accept them.")
                : Text::tr("What nearly all instances of a class have, and no constraint asks for.")));
        QBoxLayout* cards = column({});
        for (const SuggestedConstraint& suggestion : found.first(std::min(found.size(), most)))
            cards->addWidget(card(review, suggestion));
        cards->addStretch(1);
        const int place = m_area->verticalScrollBar()->value();
        m_area->setWidget(widgetOf(cards));
        m_area->verticalScrollBar()->setValue(place);
    }

    [[nodiscard]] QWidget* card(const Review& review, const SuggestedConstraint& suggestion)
    {
        constexpr std::size_t mostNamed = 8;
        std::vector<std::string> names(suggestion.exceptions.size());
        for (std::size_t i = 0; i < std::min(names.size(), mostNamed); ++i)
            names[i] = review.names().plain(suggestion.exceptions[i]);
        QLabel* sentence = headingLabel(qt(suggestion.sentence));
        QLabel* exceptions = plainLabel(qt(names.empty() ? Text::tr("No exceptions.").str()
                                                         : Text::tr("Exceptions: %1.").with(listed(names, mostNamed))),
                                        "quiet");
        sentence->setObjectName("suggestion");
        sentence->setWordWrap(true);
        exceptions->setWordWrap(true);
        auto* frame = new QFrame;
        const auto add = [this, frame, draft = suggestion.draft] {
            frame->setEnabled(false);
            m_edits.addConstraint(draft, [shown = QPointer(frame)](const EditResult& result) {
                if (shown && !result)
                    shown->setEnabled(true);
            });
        };
        QPushButton* accept = pushButton("acceptSuggestion", qt(Text::tr("Make this a constraint")), add);
        accept->setAccessibleDescription(sentence->text());
        QBoxLayout* layout = row({widgetOf(column({sentence, exceptions}, 0, 0.3)), accept}, 1.2);
        layout->setStretch(0, 1);
        frame->setLayout(layout);
        setLook(frame, "card");
        return frame;
    }

    Controller& m_controller;
    EditSession& m_edits;
    QLabel* m_heading;
    QScrollArea* m_area;
    JobSlot m_looking{[this] { close(); }};
};

} // namespace

void showSuggestions(QWidget* parent, Controller& controller, EditSession& edits)
{
    (new SuggestionDialog(parent->window(), controller, edits))->show();
}

} // namespace ontogauge::ui
