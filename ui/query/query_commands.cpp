// What the commands of the Query page do.

#include "ui/query/query_page.h"

#include "engine/authoring/queries/query_text.h"
#include "engine/authoring/queries/sparql_names.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/validation/constraints/kept_ids.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/edit_session.h"
#include "ui/editing/questions.h"
#include "ui/query/result_panel.h"
#include "ui/query/save_dialog.h"

#include <QCheckBox>
#include <QEvent>
#include <QMenu>
#include <QPointer>

#include <ostream>

namespace ontogauge::ui {

void QueryPage::makeActions()
{
    const auto action = [this](const char* name, const Text& text, const char* drawing, std::function<void()> act,
                               const QKeySequence& keys = {}) {
        QAction* made = makeAction(this, name, qt(text), std::move(act), keys);
        made->setToolTip(dotted({made->iconText(), keys.toString(QKeySequence::NativeText)}));
        made->setIcon(icon(drawing));
        made->setIconVisibleInMenu(false);
        return made;
    };
    m_actions = {
        action(
            "runQuery", Text::tr("&Run the query"), nullptr, [this] { run(); }, Qt::CTRL | Qt::Key_Return),
        action("stopQuery", Text::tr("St&op the query"), nullptr, [this] { m_runner->stop(); }),
        action("directAnswers", Text::tr("Direct onl&y"), nullptr, [this] { m_direct->toggle(); }),
        action("saveAsCheck", Text::tr("Save as a c&heck…"), nullptr, [this] { saveAs(SavedQuery::Kind::Check); }),
        action("saveAsQuestion", Text::tr("Save as a competency &question…"), nullptr,
               [this] { saveAs(SavedQuery::Kind::Question); }),
        action("addQuestion", Text::tr("Add a questio&n with no query…"), "add", [this] { addQuestion(); }),
        action("editSavedQuery", Text::tr("&Edit the question or check…"), "edit", [this] { editDetails(); }),
        action("applyQuery", Text::tr("&Apply the changes"), "pass", [this] { apply(); }),
        action("discardQuery", Text::tr("Di&scard the changes"), "undo", [this] { discard(); }),
        action(
            "deleteSavedQuery", Text::tr("&Delete the question or check"), "close", [this] { remove(); },
            QKeySequence::Delete),
        action("openQuery", Text::tr("O&pen a query file in the editor…"), nullptr, [this] { openFile(); }),
        action("writeQuery", Text::tr("Save as a query &file…"), nullptr, [this] { writeFile(); })};
    m_actions.run->setShortcuts({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    m_actions.run->setIconText(qt(Text::tr("Run")));
    m_actions.stop->setIconText(qt(Text::tr("Stop")));
    m_actions.apply->setIconText(qt(Text::tr("Apply")));
    m_actions.discard->setIconText(qt(Text::tr("Discard")));
    m_actions.direct->setCheckable(true);
    m_actions.remove->setShortcutContext(Qt::WidgetShortcut);
}

void QueryPage::addCommands(const Menus& menus)
{
    QMenu* menu = menus.query;
    menu->addActions({m_actions.run, m_actions.stop});
    menu->addSeparator();
    m_choiceMenus = {addMenuFor(m_language, menu, qt(Text::tr("&Language", "of a query"))),
                     addMenuFor(m_view, menu, qt(Text::tr("Run o&ver"))),
                     addMenuFor(m_relation, menu, qt(Text::tr("&Get")))};
    menu->addAction(m_actions.direct);
    menu->addSeparator();
    m_results->addCommands(menus);
    menu->addSeparator();
    menu->addActions({m_actions.saveQuestion, m_actions.saveCheck, m_actions.write, m_actions.open});
    menu->addSeparator();
    menu->addActions({m_actions.addQuestion, m_actions.details, m_actions.apply, m_actions.discard, m_actions.remove});
    refreshCommands();
}

void QueryPage::run(bool goesToError)
{
    whenReady([this, goesToError] {
        if (std::optional<AskedQuery> asked = read()) {
            m_ran = shownDraft();
            m_runner->run(std::move(*asked));
            return;
        }
        // The rows of another query must not be taken for this one's.
        m_whenEnded = nullptr;
        m_runner->clear();
        if (goesToError)
            editor().goToError();
    });
}

void QueryPage::startWith(const Draft& draft)
{
    select({});
    display(draft, true);
    noteEdit();
    editor().setFocus();
    run();
}

void QueryPage::showQueryOf(const Subject& constraint)
{
    const std::optional<std::uint32_t> index = m_review ? constraint.constraint(*m_review) : std::nullopt;
    if (!index)
        return;
    emit wanted();
    const Constraint& wanted = m_review->model().constraints[*index];
    if (!wanted.query)
        return startWith({.text = queryTextOf(m_review->model(), wanted), .view = m_review->request.view()});
    select(wanted.id);
    run();
}

void QueryPage::openFile()
{
    askForFile(this, m_controller, qt(Text::tr("Open a query")), FileType{"SPARQL", "rq"}, [this](const QString& path) {
        const auto readText = [name = path.toStdString()](const Job& job) {
            std::string storage;
            Diagnostics warnings;
            return std::string(decodeText(name, fileBytes(name, job), storage, warnings, job));
        };
        m_controller.jobs().run(m_opening, qt(Text::tr("Reading the query")), readText, [this](std::string text) {
            emit wanted();
            startWith({.text = std::move(text), .view = shownDraft().view});
        });
    });
}

void QueryPage::writeFile()
{
    // Other programs do not know the prefixes of the files.
    const std::string text = withPrefixesDeclared(editor().bytes(), editor().options().prefixes, Declaring::All);
    askWhereToSave(this, m_controller, "query", {"SPARQL", "rq"}, [this, text](const QString& path) {
        m_controller.exportFile(
            path, [text](std::ostream& out, const Job&) { out << text << (text.ends_with('\n') ? "" : "\n"); });
    });
}

SavedQuery QueryPage::withDraft(SavedQuery saved, const Draft& draft) const
{
    if (draftOf(saved).asksSame(draft))
        return saved;
    const View had = draftOf(saved).view;
    const bool hadSparql = !saved.sparql.empty();
    saved.sparql.clear();
    saved.expression.clear();
    if (draft.isBlank())
        return saved;
    if (draft.language == QueryLanguage::Manchester) {
        saved.expression = draft.text;
        saved.relation = draft.relation;
        saved.isDirect = draft.isDirect;
        return saved;
    }
    // In the file that stores the query, a prefix may mean something else than it did here.
    saved.sparql = withPrefixesDeclared(draft.text, editor().options().prefixes, Declaring::Ambiguous);
    if (!hadSparql || draft.view != had)
        saved.view = draft.view;
    return saved;
}

void QueryPage::saveAs(SavedQuery::Kind kind)
{
    askToStore({.kind = kind}, {});
}

void QueryPage::editDetails()
{
    askToStore(savedConstraint(m_current)->query->saved, m_current);
}

void QueryPage::addQuestion()
{
    emit wanted();
    whenReady([this] {
        askToStoreQuery(this, m_review, m_finder, {.kind = SavedQuery::Kind::Question}, true, {},
                        [this](const SavedQuery& saved, const auto& ended) { store(saved, {}, ended); });
    });
}

void QueryPage::askToStore(const SavedQuery& saved, const std::string& id)
{
    const auto open = [this, saved, id] {
        const Draft draft = shownDraft();
        std::optional<Returned> returned;
        if (saved.kind == SavedQuery::Kind::Question && !draft.isBlank())
            returned.emplace(m_runner->model().table(), m_runner->state() == QueryRunner::State::Complete);
        askToStoreQuery(this, m_review, m_finder, withDraft(saved, draft), id.empty(), returned,
                        [this, id](const SavedQuery& edited, const auto& ended) { store(edited, id, ended); });
    };
    whenReady([this, open, isCheck = saved.kind == SavedQuery::Kind::Check] {
        const Draft draft = shownDraft();
        if (!draft.isBlank() && !read())
            return editor().goToError();
        const bool hasRun = m_ran && m_ran->asksSame(draft) && !m_runner->isStale();
        const QueryRunner::State state = m_runner->state();
        if (draft.isBlank() || isCheck ||
            (hasRun && (state == QueryRunner::State::Complete || state == QueryRunner::State::Incomplete)))
            return open();
        // A question's expectation is filled in from the results.
        if (!hasRun || state != QueryRunner::State::Running)
            run();
        m_whenEnded = open;
    });
}

void QueryPage::store(const SavedQuery& saved, const std::string& id, const std::function<void(bool)>& ended)
{
    const Constraint* const constraint = savedConstraint(id);
    const bool isCheck = saved.kind == SavedQuery::Kind::Check;
    const Text name = constraint != nullptr ? (isCheck ? Text::tr("Edit check") : Text::tr("Edit question"))
                                            : (isCheck ? Text::tr("Add check") : Text::tr("Add question"));
    if (constraint != nullptr && constraint->query->saved == saved)
        return ended ? ended(true) : void();
    SavedQuery named = saved;
    named.iri = newConstraintIri();
    const Change change = constraint != nullptr ? replacingQuery(m_review->model(), *constraint, saved)
                                                : Change{.added = storedForm(named)};
    const Awaited awaited{saved, m_current, m_drafts.contains(id) ? m_drafts.at(id) : shownDraft()};
    m_storing.insert(id);
    refreshCommands();
    m_session.changeConstraints(qt(name), change, [=, this, alive = QPointer(this)](const EditResult& result) {
        if (!alive)
            return;
        m_storing.erase(id);
        if (result && m_current == awaited.from && (id.empty() || id == m_current))
            m_awaited = awaited;
        else if (result && !id.empty() && m_drafts.contains(id) && m_drafts.at(id).asksSame(awaited.draft))
            m_drafts.erase(id);
        refresh();
        if (ended)
            ended(result.done);
    });
}

void QueryPage::apply()
{
    whenReady([this] {
        const Constraint* const constraint = savedConstraint(m_current);
        if (!shownDraft().isBlank() && !read())
            editor().goToError();
        else if (constraint != nullptr && !m_storing.contains(m_current))
            store(withDraft(constraint->query->saved, shownDraft()), m_current);
    });
}

void QueryPage::applyAll()
{
    for (const auto& [id, draft] : std::map(m_drafts)) {
        const Constraint* const constraint = savedConstraint(id);
        if (constraint != nullptr && m_session.whyNotEditable(id).isEmpty() && !m_storing.contains(id) &&
            (!m_awaited || id != m_awaited->from))
            store(withDraft(constraint->query->saved, draft), id);
    }
}

void QueryPage::discard()
{
    m_drafts.erase(m_current);
    select(m_current);
    run(false);
}

void QueryPage::remove()
{
    const Constraint& constraint = *savedConstraint(m_current);
    const bool isCheck = constraint.query->saved.kind == SavedQuery::Kind::Check;
    const auto done = [this, alive = QPointer(this), id = m_current](const EditResult& result) {
        if (!alive)
            return;
        m_storing.erase(id);
        if (result)
            m_drafts.erase(id);
        if (result && id == m_current) {
            m_runner->clear();
            select({});
        }
        refreshCommands();
    };
    m_storing.insert(m_current);
    refreshCommands();
    m_session.change(qt(isCheck ? Text::tr("Delete check") : Text::tr("Delete question")),
                     replacingQuery(m_review->model(), constraint, {}), done);
}

bool QueryPage::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::Close || watched != window())
        return false;
    const auto changed = std::ranges::find_if(m_drafts, [this](const auto& entry) {
        return !entry.first.empty() && (!m_awaited || entry.first != m_awaited->from);
    });
    if (changed == m_drafts.end())
        return false;
    emit wanted();
    select(std::string(changed->first));
    if (askToChoose(this, "unappliedQuery", qt(Text::tr("A saved query has changes that are not applied")),
                    qt(Text::tr("If you close now, they are lost.")), {qt(Text::tr("Discard"))}) == 0)
        return false;
    event->ignore();
    return true;
}

} // namespace ontogauge::ui
