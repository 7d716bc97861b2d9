#include "ui/terms/term_editor.h"

#include "engine/authoring/terms/sheet_edits.h"
#include "engine/base/shortened.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/terms/current_model.h"
#include "ui/terms/row_form.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPointer>
#include <QScrollBar>

namespace ontogauge::ui {
namespace {

std::string shortTitleOf(const TermSheet& sheet)
{
    constexpr std::size_t longest = 60;
    return shortened(sheet.title, longest);
}

/// The row that `after` has and `before` lacks, if there is one.
const SheetRow* newRowOf(const TermSheet& before, const TermSheet& after)
{
    IdMap<std::uint64_t, std::size_t> sources;
    for (const SheetRow& row : before.rows)
        sources[row.key] = row.sources.size();
    for (const SheetRow& row : after.rows) {
        if (!sources.contains(row.key))
            return &row;
        if (sources.at(row.key) < row.sources.size())
            return &row.sources.back();
    }
    return nullptr;
}

} // namespace

TermEditor::TermEditor(Controller& controller, EditSession& session)
    : m_controller(controller),
      m_session(session),
      m_title(headingLabel({}, 1.3)),
      m_identity(elidedLabel("quiet")),
      m_note(plainLabel({}, "quiet")),
      m_model(new SheetModel(this)),
      m_view(new SheetView(*m_model)),
      m_form(new RowForm(controller)),
      m_add(makeAction(
          this, "addRow", qt(Text::tr("Add a &value")), [this] { whenFresh([this] { addToPart(); }); },
          Qt::Key_Insert)),
      m_edit(makeAction(this, "editRow", qt(Text::tr("Chan&ge the value")),
                        [this] { emit m_view->commanded(LineCommand::Open); })),
      m_addSource(makeAction(
          this, "addSource", qt(Text::tr("Add a s&ource")), [this] { emit m_view->commanded(LineCommand::AddSource); },
          Qt::SHIFT | Qt::Key_Insert)),
      m_remove(makeAction(
          this, "removeRow", qt(Text::tr("Remove t&he value")), [this] { emit m_view->commanded(LineCommand::Remove); },
          QKeySequence::Delete))
{
    setObjectName("termEditor");
    setFocusProxy(m_view);
    m_title->setObjectName("termTitle");
    m_note->setObjectName("termNote");
    for (QLabel* label : {m_title, m_note}) {
        label->setWordWrap(true);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    m_identity->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_view->setObjectName("termRows");
    m_view->setAccessibleName(qt(Text::tr("Annotations and axioms")));
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_view->addActions(commands());
    for (QAction* action : commands())
        action->setShortcutContext(Qt::WidgetShortcut);
    QBoxLayout* heading = column({m_title, m_identity, m_note}, 1, 0.3);
    heading->setContentsMargins(heading->contentsMargins() - QMargins(0, heading->contentsMargins().top(), 0, 0));
    QBoxLayout* content = column({widgetOf(heading), m_view, m_form}, 0, 0);
    content->setStretchFactor(m_view, 1);
    setLayout(content);
    explain({});
    enableCommands();

    connect(&session, &EditSession::requestChanged, this, &TermEditor::read);
    connect(&controller, &Controller::reviewChanged, this, &TermEditor::read);
    connect(&session, &EditSession::aboutToSave, this, [this] {
        if (hasDraft())
            m_form->applyAtOnce();
    });
    connect(m_view, &SheetView::commanded, this, &TermEditor::queue);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, &TermEditor::enableCommands);
    connect(m_form, &RowForm::finished, this, [this](const Change& change) {
        submit(qt(Text::tr("Edit %1").with(shortTitleOf(*m_model->sheet()))), change, true);
    });
    connect(m_form, &RowForm::dismissed, this, [this] {
        if (m_form->isAncestorOf(window()->focusWidget()))
            m_view->setFocus();
    });
    connect(m_form, &RowForm::dismissed, this, &TermEditor::draftEnded, Qt::QueuedConnection);
    for (const auto signal : {&RowForm::typedChanged, &RowForm::dismissed})
        connect(m_form, signal, this, [this] { keepRowDraft(m_session, m_form->draft()); });
}

void TermEditor::restore(const RowDraft& draft)
{
    whenFresh([this, draft] { m_form->reopen(m_model->sheet(), draft); });
}

void TermEditor::showTerm(const std::string& name, const Statements& part)
{
    if (name != m_name) {
        m_form->dismiss();
        m_waiting.clear();
        m_name = name;
        read();
    }
    if (!part.empty())
        whenFresh([this, part] { openPart(part); });
}

bool TermEditor::hasDraft() const
{
    return m_form->isDirty();
}

bool TermEditor::mayLeave()
{
    if (!hasDraft())
        return true;
    remindOfDraft();
    m_form->setFocus();
    return false;
}

void TermEditor::remindOfDraft()
{
    m_form->remind(qt(Text::tr("Apply or cancel this first.")));
}

void TermEditor::read()
{
    m_reading.drop();
    if (m_name.empty() || !m_controller.review()) {
        m_form->dismiss();
        m_model->setSheet(nullptr);
        m_title->clear();
        return enableCommands();
    }
    const auto work = [model = shownModel(m_controller), name = m_name,
                       language = m_controller.request().sources.language,
                       describe = m_name.starts_with("_:") ? nullptr : m_session.description(m_name)](const Job& job) {
        return std::make_shared<const TermSheet>(model, describe ? describe(job) : blankDescription(*model, name), name,
                                                 language, job);
    };
    m_controller.jobs().run(m_reading, qt(Text::tr("Looking it up")), work,
                            [this](const std::shared_ptr<const TermSheet>& sheet) { takeSheet(sheet); });
}

void TermEditor::takeSheet(const std::shared_ptr<const TermSheet>& sheet)
{
    const std::shared_ptr<const TermSheet> before = m_model->sheet();
    const bool isSameTerm = before && before->iri == sheet->iri;
    const int line = m_view->currentIndex().row();
    const int scrolled = m_view->verticalScrollBar()->value();
    constexpr std::size_t longestTitle = 200;
    m_title->setText(qt(shortened(sheet->title, longestTitle)));
    m_identity->setText(dotted({qt(joined(sheet->types, ", ", nounFor)), qt(localName(sheet->iri))}));
    m_identity->setToolTip(plainTip(qt(sheet->iri)));
    if (!isSameTerm || sheet->parts.empty() || before->parts.empty())
        explain(sheet->parts.empty() ? qt(Text::tr("No file has this term.")) : QString());
    m_model->setSheet(sheet);
    m_form->follow(sheet);
    m_view->setCurrentIndex(m_model->index(isSameTerm ? std::clamp(line, 0, std::max(m_model->rowCount() - 1, 0)) : 0));
    if (isSameTerm) {
        m_view->doItemsLayout();
        m_view->verticalScrollBar()->setValue(scrolled);
        if (m_waiting.empty())
            select(newRowOf(*before, *sheet));
    }
    enableCommands();
    catchUp();
}

void TermEditor::whenFresh(std::function<void()> act)
{
    m_waiting.push_back(std::move(act));
    catchUp();
}

void TermEditor::queue(LineCommand wanted)
{
    const SheetLine* const line = m_model->lineAt(m_view->currentIndex());
    if (line == nullptr)
        return;
    // The lines may have moved by the time that the command runs.
    whenFresh([this, wanted, kind = line->kind, part = line->part, key = line->row == nullptr ? 0 : line->row->key] {
        const auto isIt = [&](const QModelIndex& index) {
            const SheetLine* const now = m_model->lineAt(index);
            return now != nullptr && now->kind == kind && now->part == part &&
                   (now->row == nullptr || now->row->key == key);
        };
        QModelIndex found = m_view->currentIndex();
        for (int row = 0; !isIt(found) && row < m_model->rowCount(); ++row)
            found = m_model->index(row);
        if (!isIt(found))
            return;
        m_view->setCurrentIndex(found);
        command(wanted);
    });
}

void TermEditor::catchUp()
{
    while (!m_waiting.empty() && m_editsUnderWay == 0 && !m_reading.isRunning()) {
        const std::function<void()> act = std::move(m_waiting.front());
        m_waiting.pop_front();
        if (m_model->sheet() && m_model->sheet()->iri == m_name)
            act();
    }
}

void TermEditor::select(const SheetRow* row)
{
    if (row == nullptr)
        return;
    while (!m_model->indexOf(row).isValid())
        m_model->showMore((row->part == SheetPart::Source ? m_model->sheet()->annotatedBy(*row) : row)->part);
    m_view->setCurrentIndex(m_model->indexOf(row));
}

void TermEditor::openPart(const Statements& part)
{
    const std::shared_ptr<const TermSheet> sheet = m_model->sheet();
    const Statement& first = part.front();
    if (isHole(first.object)) {
        const SheetPart wanted = sheet->partFor(first.predicate);
        const bool namesProperty = wanted == SheetPart::Annotation || wanted == SheetPart::Fact;
        return m_form->open(sheet, {.part = wanted, .property = namesProperty ? first.predicate.text : ""});
    }
    const SheetRow* const row = sheet->findStating(rowKeyOf(part));
    select(row);
    m_view->setFocus();
    if (row == nullptr && first.predicate != Node::builtIn(RDF::type))
        explain(qt(Text::tr("The files no longer say this.")));
    else if (row != nullptr && row->part != SheetPart::Characteristic)
        command(LineCommand::Open);
}

void TermEditor::addToPart()
{
    const SheetLine* const line = m_model->lineAt(m_view->currentIndex());
    if (line != nullptr && line->part != SheetPart::Characteristic && mayLeave())
        m_form->open(m_model->sheet(), {.part = line->part});
}

void TermEditor::command(LineCommand wanted)
{
    const QModelIndex index = m_view->currentIndex();
    if (!index.isValid() || !mayLeave())
        return;
    const SheetLine line = *m_model->lineAt(index);
    const std::shared_ptr<const TermSheet> sheet = m_model->sheet();
    m_form->dismiss();
    explain(line.row == nullptr ? QString() : qt(whyLocked(*line.row)));
    if (line.kind == SheetLine::Kind::More) {
        m_model->showMore(line.part);
        return m_view->setCurrentIndex(m_model->index(index.row()));
    }
    if (line.row == nullptr)
        return wanted == LineCommand::Open ? addToPart() : void();
    const SheetRow& row = *line.row;
    const QString name = qt(Text::tr("Edit %1").with(shortTitleOf(*sheet)));
    const bool switches = wanted == LineCommand::Open && line.isTick();
    if (switches && row.triple == noTriple)
        submit(name, axiomEdit(*sheet, nullptr, row.axiom), false);
    else if (!line.isOwn())
        return;
    else if (switches || wanted == LineCommand::Remove)
        submit(name, rowRemoval(*sheet, row), false);
    else if (wanted == LineCommand::AddSource && line.takesSources())
        m_form->open(sheet, {.part = SheetPart::Source, .owner = row.key});
    else if (!row.hasForm)
        explain(qt(Text::tr("This can be removed here, but changed only in its file.")));
    else if (row.part == SheetPart::Source)
        m_form->open(sheet, {.part = row.part, .old = row.key, .owner = sheet->annotatedBy(row)->key});
    else
        m_form->open(sheet, {.part = row.part, .old = row.key});
    // The form takes room from the list.
    layout()->activate();
    m_view->scrollTo(m_view->currentIndex());
}

void TermEditor::submit(const QString& name, const Change& change, bool isOfForm)
{
    ++m_editsUnderWay;
    m_session.change(name, change, [self = QPointer(this), isOfForm](const EditResult& result) {
        if (self.isNull())
            return;
        --self->m_editsUnderWay;
        if (isOfForm && self->m_form->isWaiting() && result.done)
            self->m_form->dismiss();
        else if (isOfForm && self->m_form->isWaiting())
            self->m_form->resume(result.refusal);
        self->catchUp();
    });
}

void TermEditor::explain(const QString& note)
{
    m_note->setText(note);
    m_note->setHidden(note.isEmpty());
}

void TermEditor::enableCommands()
{
    const SheetLine* const line = m_model->lineAt(m_view->currentIndex());
    m_add->setEnabled(line != nullptr && line->part != SheetPart::Characteristic);
    m_edit->setEnabled(line != nullptr && line->row != nullptr && line->row->borrowedFile.empty());
    m_addSource->setEnabled(line != nullptr && line->takesSources());
    m_remove->setEnabled(line != nullptr && line->isOwn());
}

} // namespace ontogauge::ui
