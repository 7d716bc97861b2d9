#include "ui/terms/row_form.h"

#include "engine/authoring/terms/sheet_edits.h"
#include "engine/validation/review/review.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/terms/annotation_fields.h"
#include "ui/terms/current_model.h"
#include "ui/terms/term_field.h"

#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

constexpr std::array everySort{Sort::Class, Sort::Property, Sort::Individual};

/// The first of the usual annotations that the term lacks.
Node firstMissingProperty(const TermSheet& sheet)
{
    const std::array usual =
        contains(sheet.types, TermType::Ontology)
            ? std::array{inDcTerms("title"), inDcTerms("license")}
            : std::array{usualProperty(*sheet.model, Purpose::Label), usualProperty(*sheet.model, Purpose::Definition)};
    for (const Node& property : usual)
        if (std::ranges::none_of(sheet.rows, [&](const SheetRow& row) {
                return row.part == SheetPart::Annotation &&
                       localName(sheet.statementOf(row).predicate.text) == localName(property.text);
            }))
            return property;
    return Node::builtIn(RDFS::comment);
}

const SheetRow* rowWithKey(const TermSheet& sheet, std::optional<std::uint64_t> key)
{
    const SheetRow* const row = key ? sheet.find(*key) : nullptr;
    if (key && row == nullptr)
        throw InputError(Text::tr("The files no longer say this.").str());
    return row;
}

} // namespace

RowForm::RowForm(Controller& controller)
    : m_controller(controller),
      m_heading(headingLabel({})),
      m_annotation(new AnnotationFields(this)),
      m_text(new TermField("rowText", qt(Text::tr("Value")), m_finder,
                           [this](const std::string& text, std::size_t cursor) { return completionAt(text, cursor); })),
      m_kindRow(widgetOf(row({m_annotation->kinds, m_annotation->language}, 0, 0.7))),
      m_note(plainLabel()),
      m_mend(pushButton("mendRow", {}, [this] {
          m_text->mend();
          m_text->setFocus();
      }))
{
    setObjectName("rowForm");
    setLook(this, "tray");
    setFocusProxy(m_text);
    hide();
    m_note->setObjectName("rowNote");
    m_note->setWordWrap(true);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Minimum);
    m_mend->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPushButton* accept = pushButton("applyRow", qt(Text::tr("Apply")), [this] { apply(); });
    setLook(accept, "primary");
    QPushButton* cancel = pushButton("cancelRow", qt(Text::tr("Cancel")), [this] { dismiss(); });
    setLayout(column({m_heading, m_annotation->properties, m_text, m_kindRow, m_note, m_mend,
                      widgetOf(row({nullptr, cancel, accept}))},
                     1, 0.7));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(900));
    const auto edited = [this] {
        m_applies = false;
        m_judging.drop();
        takeVerdict({});
        m_pause.start();
        if (isOpen() && !m_finder && !m_naming.isRunning())
            renewFinder();
        emit typedChanged();
    };
    connect(m_text, &QPlainTextEdit::textChanged, this, edited);
    connect(m_annotation, &AnnotationFields::edited, this, edited);
    connect(&m_pause, &QTimer::timeout, this, [this] {
        if (isDirty() && !m_text->bytes().empty() && QApplication::activePopupWidget() == nullptr)
            judge();
    });
    connect(&controller, &Controller::reviewChanged, this, [this] {
        m_naming.drop();
        if (needsFinder())
            renewFinder();
        else
            m_finder.reset();
    });
}

void RowForm::open(std::shared_ptr<const TermSheet> sheet, const RowTarget& target)
{
    m_sheet = std::move(sheet);
    m_target = target;
    m_isFilled = m_isWaiting = false;
    m_heading->setText(qt(headingOf(target.part)));
    m_annotation->properties->setVisible(isAnnotation());
    m_kindRow->setVisible(isAnnotation());
    m_text->setPlaceholderText(qt(hintFor(target.part)));
    m_text->setPlainText({});
    fill();
    if (!m_naming.isRunning() && (!m_finder || &m_finder->model() != &m_controller.review()->model()))
        renewFinder();
    show();
    m_text->setFocus();
}

void RowForm::fill()
{
    const SheetRow* const old = m_target.old ? m_sheet->find(*m_target.old) : nullptr;
    const bool spellsNames = !isAnnotation() && (old != nullptr || !m_target.property.empty());
    m_text->setReadOnly(spellsNames && !m_finder);
    if (m_text->isReadOnly())
        return;
    std::string text;
    if (isAnnotation()) {
        const Model& model = *m_sheet->model;
        const Node property = old != nullptr               ? m_sheet->statementOf(*old).predicate
                              : !m_target.property.empty() ? Node::iri(m_target.property)
                              : m_target.owner             ? usualSourceProperty(model)
                                                           : firstMissingProperty(*m_sheet);
        const Node value = old != nullptr ? m_sheet->statementOf(*old).object : usualValue(model, property);
        m_annotation->start(m_sheet->model, property, value, old == nullptr);
        text = value.text;
    } else if (spellsNames) {
        text = old != nullptr ? editableText(*m_sheet, *old, *m_finder)
                              : m_finder->spell(m_target.property, Sort::Property) + ' ';
    }
    m_text->setPlainText(qt(text));
    m_text->moveCursor(QTextCursor::End);
    m_start = typed();
    m_isFilled = true;
    if (const std::optional<Statement> earlier = std::exchange(m_earlier, std::nullopt)) {
        if (isAnnotation())
            m_annotation->start(m_sheet->model, earlier->predicate, earlier->object, false);
        m_text->setPlainText(qt(earlier->object.text));
        m_text->moveCursor(QTextCursor::End);
    }
}

void RowForm::reopen(std::shared_ptr<const TermSheet> sheet, const RowDraft& draft)
{
    RowTarget target = draft.target;
    if (target.old && sheet->find(*target.old) == nullptr)
        target.old.reset();
    m_earlier = draft.typed;
    open(std::move(sheet), target);
}

std::optional<RowDraft> RowForm::draft() const
{
    if (isOpen() && m_earlier)
        return RowDraft{m_sheet->iri, m_target, *m_earlier};
    return isDirty() ? std::optional(RowDraft{m_sheet->iri, m_target, typed()}) : std::nullopt;
}

void RowForm::follow(std::shared_ptr<const TermSheet> sheet)
{
    if (!isOpen())
        return;
    m_sheet = std::move(sheet);
    if (m_isWaiting || !m_target.old || m_sheet->find(*m_target.old) != nullptr)
        return;
    // An undo has taken the row away.
    m_target.old.reset();
    if (!isDirty())
        dismiss();
}

bool RowForm::needsFinder() const
{
    return isOpen() && (!isAnnotation() || m_annotation->takesIri());
}

void RowForm::renewFinder()
{
    if (!needsFinder() || !m_controller.review())
        return;
    const auto make = [review = m_controller.review(), model = shownModel(m_controller)](const Job& job) {
        const std::shared_ptr<const Closure> closure(review, &review->closure());
        return freedElsewhere(std::make_shared<const EntityFinder>(model, closure, job));
    };
    m_controller.jobs().run(m_naming, qt(Text::tr("Listing terms")), make, [this](SharedEntityFinder finder) {
        m_finder = std::move(finder);
        if (isOpen() && !m_isFilled)
            fill();
        else if (isDirty() && !m_pause.isActive())
            judge();
    });
}

Statement RowForm::typed() const
{
    if (!isAnnotation())
        return {.object = Node::literal(m_text->bytes())};
    return {.predicate = m_annotation->chosenProperty(), .object = m_annotation->valueWith(m_text->bytes())};
}

bool RowForm::isDirty() const
{
    return isOpen() && m_isFilled && !m_isWaiting && typed() != m_start && (m_target.old || !m_text->bytes().empty());
}

Completion RowForm::completionAt(const std::string& text, std::size_t cursor) const
{
    if (!needsFinder())
        return {};
    return isAnnotation() ? completeName(text, *m_finder, everySort)
                          : completeRow(*m_sheet, m_target.part, text, cursor, *m_finder);
}

std::function<Change()> RowForm::annotationWork() const
{
    return [sheet = m_sheet, target = m_target, finder = m_finder, said = typed(), start = m_start] {
        const SheetRow* const old = rowWithKey(*sheet, target.old);
        Node value = said.object;
        if (isHole(said.predicate))
            throw InputError(Text::tr("Choose a property, or give its IRI.").str());
        // The field has no way to show some line ends, so text that was not touched is taken from the file.
        if (old != nullptr && value.text == start.object.text)
            value.text = sheet->statementOf(*old).object.text;
        else if (value.text.empty())
            throw InputError(Text::tr("Something is missing here.").str());
        if (value.kind == TermKind::Iri && value != start.object)
            value.text = iriNamed(value.text, *finder, everySort);
        return target.owner ? sourceEdit(*sheet, *rowWithKey(*sheet, target.owner), old, said.predicate, value)
                            : annotationEdit(*sheet, old, said.predicate, value);
    };
}

std::function<RowForm::Verdict(const Job&)> RowForm::verdictWork() const
{
    return [annotate = isAnnotation() ? annotationWork() : nullptr, sheet = m_sheet, target = m_target,
            finder = m_finder, text = m_text->bytes()](const Job&) {
        try {
            if (annotate)
                return Verdict{annotate()};
            const ParsedRow parsed = parseRow(*sheet, target.part, text, *finder);
            return parsed.error ? Verdict{.error = parsed.error}
                                : Verdict{axiomEdit(*sheet, rowWithKey(*sheet, target.old), parsed.axiom)};
        } catch (const InputError& error) {
            return Verdict{.error = TextError{.message = error.errors().front().message}};
        }
    };
}

void RowForm::judge()
{
    if (!isOpen() || m_isWaiting)
        return;
    if (needsFinder() && !m_finder) {
        if (!m_naming.isRunning())
            renewFinder();
        return;
    }
    m_controller.jobs().run(m_judging, qt(Text::tr("Checking the text")), verdictWork(),
                            [this](const Verdict& verdict) { takeVerdict(verdict); });
}

void RowForm::takeVerdict(const Verdict& verdict)
{
    const TextError error = verdict.error.value_or(TextError());
    m_text->setError(verdict.error);
    m_note->setText(qt(error.message));
    m_note->setHidden(error.message.empty());
    m_mend->setText(withoutMnemonic(qt(Text::tr("Use %1").with(error.mend))));
    m_mend->setHidden(error.mend.empty());
    if (!std::exchange(m_applies, false) || verdict.error)
        return;
    if (verdict.change.isEmpty())
        return dismiss();
    m_isWaiting = true;
    m_text->setReadOnly(true);
    emit finished(verdict.change);
}

void RowForm::apply()
{
    if (m_isWaiting)
        return;
    if (m_target.old && !isDirty())
        return dismiss();
    m_pause.stop();
    m_applies = true;
    judge();
}

void RowForm::applyAtOnce()
{
    apply();
    if (m_judging.isRunning()) {
        m_judging.drop();
        takeVerdict(verdictWork()({}));
    }
}

void RowForm::resume(const QString& reason)
{
    m_isWaiting = false;
    m_text->setReadOnly(false);
    remind(reason);
    m_text->setFocus();
}

void RowForm::remind(const QString& message)
{
    // A verdict on the text would take its place.
    m_pause.stop();
    if (!m_applies)
        m_judging.drop();
    m_note->setText(message);
    m_note->setHidden(message.isEmpty());
}

void RowForm::dismiss()
{
    if (!isOpen())
        return;
    m_sheet.reset();
    m_earlier.reset();
    m_annotation->finish();
    m_pause.stop();
    m_judging.drop();
    emit dismissed();
    hide();
}

void RowForm::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        apply();
    else if (event->key() == Qt::Key_Escape)
        dismiss();
    else
        QWidget::keyPressEvent(event);
}

} // namespace ontogauge::ui
