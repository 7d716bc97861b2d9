#include "ui/terms/term_commands.h"

#include "engine/authoring/terms/new_term.h"
#include "ui/common/icons.h"
#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/inspector/inspector.h"
#include "ui/terms/current_model.h"
#include "ui/terms/new_ontology_dialog.h"
#include "ui/terms/refactoring_dialog.h"
#include "ui/terms/term_editor.h"
#include "ui/tree/term_panel.h"

#include <QEvent>
#include <QMenu>
#include <QPointer>

namespace ontogauge::ui {

static_assert(static_cast<int>(TermType::Concept) == static_cast<int>(EntityType::Concept),
              "The types that have a tree are in one order.");

TermCommands::TermCommands(Controller& controller, EditSession& session, QSettings& settings, TermPanel& panel,
                           Inspector& inspector, const Menus& menus)
    : QObject(&inspector),
      m_controller(controller),
      m_session(session),
      m_settings(settings),
      m_panel(panel),
      m_inspector(inspector),
      m_editor(new TermEditor(controller, session)),
      m_treeMenu(new QMenu(&panel))
{
    addCommands(menus);
    inspector.setEditor(m_editor, m_pencil);
    panel.addButton(m_addTerm);
    m_treeMenu->setObjectName("termMenu");
    enableCommands();

    connect(&session, &EditSession::aboutToLeave, this,
            [this](bool& mayLeave) { mayLeave = m_editor->mayLeave() && mayLeave; });
    connect(&session, &EditSession::draftsRestored, this, [this] { m_recovered = keptRowDraft(m_session); });
    connect(&inspector, &Inspector::showing, this, &TermCommands::follow);
    connect(&controller, &Controller::editWanted, this, &TermCommands::openStatement);
    connect(&controller, &Controller::reviewChanged, this, &TermCommands::takeReview);
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_awaited.clear();
        m_recovered.reset();
        edit({});
    });
    connect(m_editor, &TermEditor::draftEnded, this, [this] {
        if (m_isBehind && !m_editor->hasDraft())
            edit(editableName(m_subject));
    });
    connect(&panel, &TermPanel::menuWanted, m_treeMenu, [this](const QPoint& where) { m_treeMenu->popup(where); });
    connect(&panel, &TermPanel::moveWanted, this, &TermCommands::move);
}

void TermCommands::addCommands(const Menus& menus)
{
    const auto command = [this](const char* name, const Text& text, const QKeySequence& keys,
                                const std::function<void()>& act) {
        return makeAction(
            this, name, qt(text),
            [this, act] {
                if (m_editor->mayLeave())
                    act();
                enableCommands();
            },
            keys);
    };
    const auto refactoring = [&](const char* name, const Text& text, Refactoring kind, const QKeySequence& keys = {}) {
        return command(name, text, keys, [this, kind] {
            askForRefactoring(&m_inspector, m_controller, m_session, kind, chosenIri(),
                              [self = QPointer(this)](const std::string& next) {
                                  if (!self.isNull())
                                      self->await(next);
                              });
        });
    };
    m_pencil = command("editTerm", Text::tr("&Edit in the inspector"), Qt::Key_F2, [this] {
        const bool opens = m_editor->termName().empty();
        if (opens && m_subject.kind() != Subject::Kind::Nothing && m_subject.kind() != Subject::Kind::Term)
            return openStatement(m_subject, {});
        edit(opens ? editableName(m_subject) : std::string());
        if (opens)
            m_editor->setFocus();
    });
    m_pencil->setCheckable(true);
    m_pencil->setIcon(icon("edit"));
    m_header = command("editHeader", Text::tr("Edit the onto&logy’s header"), {}, [this] { openStatement({}, {}); });
    m_addTerm = command("addTerm", Text::tr("&Add a term…"), {}, [this] { addTerm(NewTermPlace::Relation::InTree); });
    m_addTerm->setIcon(icon("add"));
    const QList<QAction*> adding{command("addChild", Text::tr("Add a &child…"), Qt::CTRL | Qt::Key_T,
                                         [this] { addTerm(NewTermPlace::Relation::Child); }),
                                 command("addSibling", Text::tr("Add a &sibling…"), Qt::CTRL | Qt::SHIFT | Qt::Key_T,
                                         [this] { addTerm(NewTermPlace::Relation::Sibling); })};
    const QList<QAction*> changing{
        refactoring("moveTerm", Text::tr("&Move…"), Refactoring::Move, Qt::CTRL | Qt::Key_M),
        refactoring("renameTerm", Text::tr("&Rename the IRI…"), Refactoring::Rename, Qt::CTRL | Qt::Key_U),
        refactoring("deprecateTerm", Text::tr("De&precate…"), Refactoring::Deprecate),
        refactoring("mergeTerm", Text::tr("Merge &into another…"), Refactoring::Merge),
        refactoring("deleteTerm", Text::tr("&Delete…"), Refactoring::Delete)};
    m_onChosen = adding + changing;

    menus.edit->addSeparator();
    QMenu* menu = menus.edit->addMenu(qt(Text::tr("&Term")));
    for (QMenu* each : {menu, m_treeMenu}) {
        each->addAction(m_pencil);
        each->addSeparator();
        each->addAction(m_addTerm);
        each->addActions(adding);
        each->addSeparator();
        each->addActions(changing);
    }
    menu->addSeparator();
    menu->addActions(m_editor->commands());
    menus.edit->addAction(m_header);
    m_newOntology = command("newOntology", Text::tr("&New ontology…"), Qt::CTRL | Qt::SHIFT | Qt::Key_N, [this] {
        askForNewOntology(&m_inspector, m_controller, [this](const std::string& path) { m_newFile = path; });
    });
    menus.file->insertAction(menus.file->actions().value(0), m_newOntology);
}

std::string TermCommands::editableName(const Subject& subject) const
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    if (!review || (subject.kind() != Subject::Kind::Nothing && subject.kind() != Subject::Kind::Term))
        return {};
    if (subject.kind() == Subject::Kind::Term)
        return subject.termName().starts_with('"') ? std::string() : subject.termName();
    const TermId header = mainOntology(review->model());
    return header == noTerm ? std::string() : review->graph().terms().id(header);
}

std::string TermCommands::chosenIri() const
{
    const bool isAhead = !m_awaited.empty();
    const std::string& name = isAhead ? m_awaited : m_subject.termName();
    const std::shared_ptr<const Review>& review = m_controller.review();
    return review && (isAhead || review->graph().terms().findIri(name) != noTerm) ? name : std::string();
}

void TermCommands::follow(const Subject& subject)
{
    if (std::exchange(m_subject, subject) != subject) {
        m_awaited.clear();
        m_isBehind = m_editor->hasDraft();
        if (m_isBehind)
            m_editor->remindOfDraft();
        if (!m_editor->termName().empty() && !m_isBehind)
            edit(editableName(subject));
    }
    enableCommands();
}

void TermCommands::edit(const std::string& name, const Statements& part)
{
    m_isBehind = false;
    m_editor->showTerm(name, part);
    m_inspector.showEditor(!name.empty());
    enableCommands();
}

void TermCommands::openStatement(const Subject& term, const Statements& part)
{
    const std::shared_ptr<const Review> review = m_controller.review();
    if (!review || !m_editor->mayLeave())
        return;
    // A statement is edited in the sheet of its subject.
    const bool namesSubject =
        !part.empty() && part.front().subject.kind == TermKind::Iri && !isHole(part.front().subject);
    const TermId id = namesSubject ? part.front().subject.findIn(review->graph().terms()) : term.term(*review);
    const Subject subject = id == noTerm ? Subject() : Subject::ofTerm(*review, id);
    m_controller.inspect(subject);
    edit(namesSubject                               ? part.front().subject.text
         : id == noTerm && !term.termName().empty() ? term.termName()
                                                    : editableName(subject),
         part);
    if (part.empty())
        m_editor->setFocus();
}

void TermCommands::addTerm(NewTermPlace::Relation relation)
{
    const NewTermPlace place{static_cast<TermType>(m_panel.entityType()), chosenIri(), relation};
    askForNewTerm(&m_inspector, m_controller, m_session, m_settings, place, [this](const std::string& iri) {
        edit(iri);
        await(iri);
        m_editor->setFocus();
    });
}

void TermCommands::move(const TermDrop& drop)
{
    withCurrentModel(this, m_controller, m_session, [this, drop](const ModelLoader& load) {
        const auto work = [load, drop](const Job& job) {
            const std::shared_ptr<const Model> model = load(job);
            const auto find = [&](const std::string& iri) {
                const TermId term = model->graph().terms().findIri(iri);
                if (term == noTerm && !iri.empty())
                    throw InputError(Text::tr("No file has this term.").str());
                return iri.empty() ? noTerm : term;
            };
            const TermMove move = termMove(*model, find(drop.term), find(drop.from), find(drop.to));
            return std::pair(Text::tr("Move %1").with(model->names->display(find(drop.term))), move);
        };
        std::erase_if(m_moves, [](const std::unique_ptr<JobSlot>& slot) { return !slot->isRunning(); });
        m_moves.push_back(std::make_unique<JobSlot>([] {}));
        m_controller.jobs().run(*m_moves.back(), qt(Text::tr("Move %1").with(localName(drop.term))), work,
                                [this, drop](const std::pair<std::string, TermMove>& named) {
                                    const auto& [name, move] = named;
                                    if (!move.remark.empty())
                                        emit m_controller.announced(qt(move.remark));
                                    if (!move.change.isEmpty())
                                        m_session.change(
                                            qt(name), move.change,
                                            [self = QPointer(this), iri = drop.term](const EditResult& result) {
                                                if (!self.isNull() && result.done)
                                                    self->await(iri);
                                            });
                                });
    });
}

void TermCommands::await(const std::string& iri)
{
    if (iri.empty())
        return m_controller.inspect({});
    if (!m_editor->termName().empty() && !m_editor->hasDraft())
        edit(iri);
    m_awaited = iri;
    if (m_controller.state() == Controller::State::Current)
        takeReview();
    enableCommands();
}

void TermCommands::takeReview()
{
    const std::shared_ptr<const Review> review = m_controller.review();
    enableCommands();
    if (!review)
        return;
    if (const std::optional<RowDraft> draft = std::exchange(m_recovered, std::nullopt)) {
        edit(draft->term);
        m_editor->restore(*draft);
    }
    if (const std::string path = std::exchange(m_newFile, {}); review->request.sources.files == std::vector{path})
        addTerm(NewTermPlace::Relation::InTree);
    const TermId term = review->graph().terms().findIri(std::exchange(m_awaited, {}));
    const std::optional<TermType> type = mainTermType(review->model(), term);
    if (!type)
        return enableCommands();
    const Subject subject = Subject::ofTerm(*review, term);
    if (*type <= TermType::Concept)
        m_panel.reveal(subject, static_cast<EntityType>(*type));
    m_controller.inspect(subject);
}

void TermCommands::enableCommands()
{
    const bool isOpen = !m_editor->termName().empty();
    const bool hasTerm = !chosenIri().empty();
    m_pencil->setChecked(isOpen);
    m_pencil->setEnabled(isOpen || hasTerm || !editableName(m_subject).empty());
    m_header->setEnabled(!editableName({}).empty());
    m_addTerm->setEnabled(m_controller.review() != nullptr);
    for (QAction* action : m_onChosen)
        action->setEnabled(hasTerm);
}

} // namespace ontogauge::ui
