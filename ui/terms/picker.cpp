#include "ui/terms/picker.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/validation/constraints/entity_finder.h"
#include "ui/common/class_drag.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/terms/suggestions.h"

#include <QAction>
#include <QKeyEvent>
#include <QMimeData>

namespace ontogauge::ui {

std::string draggedClass(const QMimeData& data)
{
    return data.data(classMimeType).toStdString();
}

Picker::Picker(const SharedEntityFinder& finder, const QString& purpose, std::function<Slot()> slot,
               std::function<void(const Node&)> changed)
    : m_finder(finder),
      m_slot(std::move(slot)),
      m_changed(std::move(changed)),
      m_suggestions(new Suggestions(this, [this](const QString& iri) { choose(iri.toStdString()); })),
      m_drop(addAction(icon(Mark{"expanded", &Colours::quiet}), TrailingPosition)),
      m_unknown(addAction(icon(markFor(Severity::Warning)), TrailingPosition))
{
    setAccessibleName(purpose);
    setPlaceholderText(purpose);
    m_drop->setText(qt(Text::tr("Show the choices")));
    m_unknown->setText(qt(Text::tr("This is not a known name or a well-formed value.")));
    m_unknown->setVisible(false);
    connect(m_drop, &QAction::triggered, this, [this] {
        setFocus();
        selectAll();
        suggest({});
    });
    connect(this, &QLineEdit::textEdited, this, &Picker::readText);
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (!hasFocus())
            setCursorPosition(0);
    });
}

void Picker::expect(std::function<std::string()> datatype)
{
    m_datatype = std::move(datatype);
    m_drop->setVisible(false);
}

std::string Picker::datatype() const
{
    if (m_datatype)
        return m_datatype();
    const Slot slot = m_slot();
    return slot.sort == Sort::Individual && !slot.inverse ? m_finder->datatypeOf(slot.property) : std::string();
}

QSize Picker::sizeHint() const
{
    return {22 * gap(), QLineEdit::sizeHint().height()};
}

QSize Picker::minimumSizeHint() const
{
    return {12 * gap(), QLineEdit::minimumSizeHint().height()};
}

void Picker::setValue(const Node& value)
{
    const bool literal = value.kind == TermKind::Literal;
    if (!literal) {
        const std::string shown = m_finder->shown(value.text, m_slot().sort);
        setText(qt(meaningOf(shown) == value ? shown : m_finder->spell(value.text, m_slot().sort)));
    } else if (value.text.find('\n') == std::string::npos && readValue(value.text, datatype(), *m_finder) == value)
        setText(qt(value.text));
    else
        setText(qt(writeValue(value, *m_finder)));
    setToolTip(isHole(value) ? QString() : plainTip(literal ? text() : text() + '\n' + qt(value.text)));
    setCursorPosition(0);
    m_unknown->setVisible(false);
}

void Picker::choose(const std::string& iri)
{
    setValue(Node::iri(iri));
    if (hasFocus())
        end(false);
    m_changed(Node::iri(iri));
}

Node Picker::meaningOf(const std::string& typed) const
{
    const Sort sort = m_slot().sort;
    if (typed.empty())
        return {};
    if (sort == Sort::Individual)
        return readValue(typed, datatype(), *m_finder);
    if (const auto found = m_finder->meanings(typed, sort); found.size() == 1)
        return Node::iri(found.front()->iri);
    return typed.starts_with('<') ? readValue(typed, {}, *m_finder) : Node();
}

void Picker::readText()
{
    const std::string typed = text().trimmed().toStdString();
    const Node value = meaningOf(typed);
    if (value.kind == TermKind::Literal || typed.empty())
        m_suggestions->close();
    else
        suggest(typed);
    setToolTip({});
    m_unknown->setVisible(!typed.empty() && (isHole(value) || !faultOfLiteral(value).empty()));
    m_changed(value);
}

void Picker::suggest(const std::string& typed)
{
    constexpr std::size_t most = 200;
    std::vector<Suggestions::Row> rows;
    if (datatype().empty())
        for (const EntityFinder::Offer& offer : m_finder->offers(typed, m_slot(), most))
            rows.push_back({qt(offer.entry->shown), qt(offer.entry->iri), qt(offer.entry->iri), offer.fits});
    m_suggestions->offer(rows, rect());
}

void Picker::keyPressEvent(QKeyEvent* event)
{
    const bool asks = event->key() == Qt::Key_Down || event->key() == Qt::Key_F4 ||
                      (event->key() == Qt::Key_Space && event->modifiers() == Qt::ControlModifier);
    if (asks && !m_suggestions->isOpen())
        suggest(m_unknown->isVisible() ? text().trimmed().toStdString() : std::string());
    else
        QLineEdit::keyPressEvent(event);
}

bool Picker::takes(const QMimeData& data) const
{
    return isEnabled() && m_slot().sort != Sort::Property && !m_datatype && !draggedClass(data).empty();
}

void Picker::dragEnterEvent(QDragEnterEvent* event)
{
    dragMoveEvent(event);
}

void Picker::dragMoveEvent(QDragMoveEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    event->setAccepted(takes(*event->mimeData()));
}

void Picker::dropEvent(QDropEvent* event)
{
    event->setAccepted(takes(*event->mimeData()));
    if (event->isAccepted())
        choose(draggedClass(*event->mimeData()));
}

} // namespace ontogauge::ui
