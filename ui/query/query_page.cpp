// What the Query page shows. Its controls are made in query_layout.cpp, and its commands are in query_commands.cpp.

#include "ui/query/query_page.h"

#include "engine/authoring/edit/constraint_diff.h"
#include "engine/validation/review/review.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/query_state.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"
#include "ui/query/saved_list.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStackedWidget>

namespace ontogauge::ui {

bool QueryPage::Draft::asksSame(const Draft& other) const
{
    if (isBlank() && other.isBlank())
        return true;
    return language == other.language && text == other.text &&
           (language == QueryLanguage::Sparql ? view == other.view
                                              : relation == other.relation && isDirect == other.isDirect);
}

QString QueryPage::title() const
{
    return qt(Text::tr("Query"));
}

void QueryPage::showEvent(QShowEvent* event)
{
    Page::showEvent(event);
    indexNames();
    refreshCommands();
    if (!event->spontaneous())
        editor().setFocus();
}

void QueryPage::hideEvent(QHideEvent* event)
{
    Page::hideEvent(event);
    refreshCommands();
}

QueryEditor& QueryPage::editor() const
{
    return *static_cast<QueryEditor*>(m_editors->currentWidget());
}

const Constraint* QueryPage::savedConstraint(const std::string& id) const
{
    const Constraint* const constraint = m_review ? findConstraint(m_review->model(), id) : nullptr;
    return constraint != nullptr && constraint->query ? constraint : nullptr;
}

void QueryPage::takeReview()
{
    window()->installEventFilter(this);
    const Constraint* const before = savedConstraint(m_current);
    const std::optional<Awaited> awaited = std::exchange(m_awaited, {});
    // What was typed since it was stored stays a draft.
    if (awaited && !awaited->from.empty() && m_drafts.contains(awaited->from) &&
        m_drafts.at(awaited->from).asksSame(awaited->draft))
        m_drafts.erase(awaited->from);
    const bool wasStored = awaited && awaited->from == m_current;
    const std::optional<SavedQuery> sought = wasStored           ? std::optional(awaited->saved)
                                             : before != nullptr ? std::optional(before->query->saved)
                                                                 : std::nullopt;
    const Draft shown = shownDraft();
    m_review = m_controller.review();
    m_list->display(m_review ? m_review->result.get() : nullptr);
    m_noneSaved->setVisible(m_list->topLevelItemCount() == 1);

    // An id comes from the content, so after an edit or an undo the query is known by its title, or else by its text.
    std::string id = savedConstraint(m_current) != nullptr ? m_current : "";
    if (m_review && sought && (wasStored || id.empty())) {
        int best = 0;
        for (const auto* constraints : {&m_review->model().constraints, &m_review->model().switchedOff}) {
            for (const Constraint& constraint : *constraints) {
                if (!constraint.query || constraint.query->saved.kind != sought->kind)
                    continue;
                const SavedQuery& saved = constraint.query->saved;
                const bool hasSameText =
                    !saved.isOpen() && saved.sparql == sought->sparql && saved.expression == sought->expression;
                if (const int likeness = (saved.title == oneLine(sought->title) ? 2 : 0) + (hasSameText ? 1 : 0);
                    likeness > best) {
                    best = likeness;
                    id = constraint.id;
                }
            }
        }
    }
    if (auto changes = m_drafts.extract(m_current); changes)
        m_drafts[m_current.empty() ? m_current : id] = std::move(changes.mapped());
    std::erase_if(m_drafts,
                  [this](const auto& entry) { return !entry.first.empty() && !savedConstraint(entry.first); });
    select(id);
    indexNames();
    // The page's own edit has put the results out of date.
    if (wasStored || !shown.asksSame(shownDraft())) {
        m_runner->clear();
        if (isVisible() && !shownDraft().isBlank())
            run(false);
    }
}

/// Does no work while the page is hidden, since indexing the names of large files is slow.
void QueryPage::indexNames()
{
    if (m_finder && m_review && &m_finder->model() == &m_review->model())
        return;
    if (!m_review || (!isVisible() && !m_whenReady)) {
        m_indexing.drop();
        m_finder.reset();
        m_whenReady = nullptr;
        return;
    }
    m_controller.jobs().run(
        m_indexing, qt(Text::tr("Indexing the names")),
        [review = m_review](const Job& job) {
            const std::shared_ptr<const Closure> closure(review, &review->closure());
            return freedElsewhere(std::make_shared<const EntityFinder>(review->result->model, closure, job));
        },
        [this](SharedEntityFinder finder) {
            m_finder = std::move(finder);
            setParseOptions();
            if (m_whenReady)
                std::exchange(m_whenReady, nullptr)();
            else
                read();
        });
}

void QueryPage::whenReady(std::function<void()> act)
{
    if (!m_review)
        return;
    if (m_finder && &m_finder->model() == &m_review->model())
        return act();
    m_whenReady = std::move(act);
    if (!m_indexing.isRunning())
        indexNames();
}

QueryPage::Draft QueryPage::draftOf(const SavedQuery& saved) const
{
    const bool isSparql = saved.expression.empty();
    return {isSparql ? QueryLanguage::Sparql : QueryLanguage::Manchester, isSparql ? saved.sparql : saved.expression,
            saved.view.value_or(m_review->request.view()), saved.relation, saved.isDirect};
}

QueryPage::Draft QueryPage::shownDraft() const
{
    return {static_cast<QueryLanguage>(m_language->currentIndex()), editor().bytes(),
            static_cast<View>(m_view->currentIndex()), static_cast<ClassRelation>(m_relation->currentIndex()),
            m_direct->isChecked()};
}

void QueryPage::display(const Draft& draft, bool canUndo)
{
    const QScopedValueRollback loading(m_isLoading, true);
    m_language->setCurrentIndex(static_cast<int>(draft.language));
    m_view->setCurrentIndex(static_cast<int>(draft.view));
    m_relation->setCurrentIndex(static_cast<int>(draft.relation));
    m_direct->setChecked(draft.isDirect);
    if (editor().bytes() == draft.text)
        return;
    if (canUndo) {
        editor().selectAll();
        editor().insertPlainText(qt(draft.text));
    } else {
        editor().setPlainText(qt(draft.text));
    }
    showError({});
}

void QueryPage::select(const std::string& id)
{
    if (std::exchange(m_current, id) != id) {
        const QScopedValueRollback loading(m_isLoading, true);
        static_cast<QueryEditor*>(m_editors->widget(1 - m_editors->currentIndex()))->clear();
        m_whenEnded = nullptr;
    }
    const Constraint* const constraint = savedConstraint(id);
    const Draft draft = m_drafts.contains(id)   ? m_drafts.at(id)
                        : constraint != nullptr ? draftOf(constraint->query->saved)
                                                : Draft();
    if (draft.language != shownDraft().language && constraint != nullptr) {
        const QScopedValueRollback loading(m_isLoading, true);
        editor().clear();
    }
    display(draft);
    setParseOptions();
    m_list->choose(id);
    refresh();
}

void QueryPage::setParseOptions()
{
    query::ParseOptions options;
    if (const Constraint* const constraint = savedConstraint(m_current);
        constraint != nullptr && constraint->query->parsed)
        options = {.base = constraint->query->parsed->base, .prefixes = constraint->query->parsed->prefixes};
    if (m_review)
        append(options.prefixes, m_review->graph().prefixes());
    static_cast<QueryEditor*>(m_editors->widget(0))->setOptions(std::move(options));
}

void QueryPage::noteEdit()
{
    if (m_isLoading)
        return;
    const Constraint* const constraint = savedConstraint(m_current);
    m_drafts[m_current] = shownDraft();
    if (constraint != nullptr && draftOf(constraint->query->saved).asksSame(m_drafts[m_current]))
        m_drafts.erase(m_current);
    m_whenEnded = nullptr;
    editor().setError({});
    m_pause.start();
    refresh();
}

void QueryPage::showError(const std::optional<TextError>& error)
{
    editor().setError(error);
    if (error) {
        const std::string before = editor().bytes().substr(0, error->begin);
        m_error->setText(qt(Text::tr("Line %1: %2").with(std::ranges::count(before, '\n') + 1, error->message)));
    }
    m_errorFrame->setVisible(error.has_value());
}

std::optional<AskedQuery> QueryPage::read()
{
    m_pause.stop();
    showError({});
    const Draft draft = shownDraft();
    if (draft.isBlank() || !m_finder)
        return std::nullopt;
    if (draft.language == QueryLanguage::Manchester) {
        ParsedText parsed = parseManchester(draft.text, *m_finder);
        showError(parsed.error);
        if (parsed.error)
            return std::nullopt;
        return AskedQuery{ClassQuery{std::move(parsed.expression), draft.relation, draft.isDirect}};
    }
    try {
        return AskedQuery{query::parseQuery(draft.text, editor().options()), draft.view};
    } catch (const InputError& error) {
        showError(editor().locate(error.errors().front()));
        return std::nullopt;
    }
}

void QueryPage::takeEnding()
{
    const Diagnostic& problem = m_runner->problem();
    if (m_runner->state() == QueryRunner::State::Failed && problem.line != 0 && m_ran->asksSame(shownDraft()))
        showError(editor().locate(problem));
    if (const std::function<void()> act = std::exchange(m_whenEnded, nullptr);
        act && m_runner->state() != QueryRunner::State::Failed)
        act();
}

QString QueryPage::adviceForNoRows() const
{
    if (!m_ran || m_ran->language != QueryLanguage::Sparql)
        return {};
    if (const QStringList& unknown = editor().unknownNames(); !unknown.isEmpty() && m_ran->asksSame(shownDraft()))
        return qt(Text::tr("The files do not use %1.").with(listed(toStd(unknown))));
    return m_ran->view == View::Inferred ? QString() : qt(Text::tr("The inferred view may have more."));
}

QString QueryPage::whyNotEditable() const
{
    return savedConstraint(m_current) != nullptr ? m_session.whyNotEditable(m_current) : QString();
}

void QueryPage::refresh()
{
    const bool isSparql = m_language->currentIndex() == static_cast<int>(QueryLanguage::Sparql);
    m_view->setVisible(isSparql);
    m_relation->setHidden(isSparql);
    m_direct->setHidden(isSparql);
    const Constraint* const constraint = savedConstraint(m_current);
    const bool isChanged = constraint != nullptr && m_drafts.contains(m_current);
    keepDrafts();
    m_about->setVisible(constraint != nullptr);
    m_changes->setVisible(isChanged);
    m_list->markChanged([this](const std::string& id) { return m_drafts.contains(id); });
    if (constraint != nullptr) {
        const Model& model = m_review->model();
        QString state = isChanged ? whyNotEditable() : QString();
        if (state.isEmpty() && constraint->active)
            state =
                QueryState(*m_review->result, static_cast<std::uint32_t>(constraint - model.constraints.data())).reason;
        const auto shortened = [](const QString& text) {
            constexpr qsizetype longest = 160;
            return text.size() > longest ? text.left(longest) + "…" : text;
        };
        m_title->setText(shortened(qt(model.title(*constraint))));
        m_state->setText(shortened(state));
        m_state->setToolTip(plainTip(state));
        m_state->setHidden(state.isEmpty());
    }
    refreshCommands();
}

void QueryPage::refreshCommands()
{
    const bool isInSight = m_review && isVisible();
    const bool hasText = isInSight && !shownDraft().isBlank();
    const bool isSparql = m_language->currentIndex() == static_cast<int>(QueryLanguage::Sparql);
    const bool isRunning = m_runner->state() == QueryRunner::State::Running;
    const Constraint* const constraint = savedConstraint(m_current);
    // An edit names the statements to remove, so the review must be of the files as they are.
    const bool isCurrent =
        isInSight && !m_storing.contains(m_current) && m_review->request.sources == m_controller.request().sources;
    const bool isEditable = isCurrent && constraint != nullptr && whyNotEditable().isEmpty();
    const bool isChanged = constraint != nullptr && m_drafts.contains(m_current);
    m_actions.run->setEnabled(hasText);
    m_actions.stop->setEnabled(isRunning || m_runner->isMarking());
    m_actions.direct->setEnabled(isInSight && !isSparql);
    for (QAction* action : {m_saving, m_actions.saveCheck, m_actions.saveQuestion})
        action->setEnabled(hasText);
    m_actions.write->setEnabled(hasText && isSparql);
    m_actions.open->setEnabled(m_review != nullptr);
    m_actions.addQuestion->setEnabled(m_review != nullptr);
    m_actions.details->setEnabled(isEditable);
    m_actions.remove->setEnabled(isEditable);
    m_actions.apply->setEnabled(isEditable && isChanged);
    m_actions.discard->setEnabled(isInSight && isChanged);
    for (qsizetype i = 0; i < m_choiceMenus.size(); ++i)
        m_choiceMenus[i]->menuAction()->setEnabled(isInSight && (i == 0 || (i == 1) == isSparql));

    const QAction* const shown = isRunning ? m_actions.stop : m_actions.run;
    m_runButton->setText(shown->iconText());
    m_runButton->setToolTip(shown->toolTip());
    m_runButton->setEnabled(shown->isEnabled());
}

} // namespace ontogauge::ui
