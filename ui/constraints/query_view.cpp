#include "ui/constraints/query_view.h"

#include "engine/validation/remote/queries.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QFontDatabase>

namespace ontogauge::ui {

void showAsSource(QPlainTextEdit* view, const char* name, const QString& purpose)
{
    view->setObjectName(name);
    view->setAccessibleName(purpose);
    view->setReadOnly(true);
    view->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    view->setTabChangesFocus(true);
    view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    view->setMinimumHeight(16 * gap());
}

QueryView::QueryView(Controller& controller) : m_controller(controller)
{
    showAsSource(this, "constraintSparql", qt(Text::tr("The constraint as a SPARQL query")));
    setLineWrapMode(NoWrap);
}

void QueryView::explain(const QString& reason)
{
    m_writing.drop();
    m_order = nullptr;
    clear();
    setPlaceholderText(reason);
}

void QueryView::display(std::function<PreviewRequest()> order)
{
    explain(qt(Text::tr("Writing the query…")));
    m_order = std::move(order);
    if (isVisible())
        start();
}

void QueryView::showEvent(QShowEvent* event)
{
    QPlainTextEdit::showEvent(event);
    start();
}

void QueryView::start()
{
    if (!m_order)
        return;
    struct Written {
        QString query;
        QString whyNone = qt(Text::tr("It is not checked, so it has no query."));
    };
    const bool isCurrent = m_controller.state() == Controller::State::Current;
    const auto write = [order = std::exchange(m_order, nullptr)(),
                        current = isCurrent ? m_controller.review() : nullptr](const Job& job) -> Written {
        try {
            const Outcome outcome = review(order.local(job), job, current.get());
            job.poll();
            for (std::uint32_t i = 0; outcome.review && i < outcome.review->model().constraints.size(); ++i)
                if (const Result& result = *outcome.review->result;
                    result.model->constraints[i].id == order.constraintId)
                    return {qt(sparql::withComments(result, sparql::queriesOf(result, std::array{i}, job).front()))};
            return {};
        } catch (const InputError& error) {
            return {.whyNone = qt(error.errors().front().message)};
        }
    };
    m_controller.jobs().run(m_writing, qt(Text::tr("Writing the query")), write, [this](const Written& written) {
        setPlaceholderText(written.whyNone);
        setPlainText(written.query);
    });
}

} // namespace ontogauge::ui
