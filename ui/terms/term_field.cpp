#include "ui/terms/term_field.h"

#include "engine/owl/syntax/manchester/lexer.h"

#include <QAbstractTextDocumentLayout>

namespace ontogauge::ui {

TermField::TermField(const char* name, const QString& purpose, const SharedEntityFinder& finder, Completer complete)
    : CompletingField(purpose), m_finder(finder), m_complete(std::move(complete))
{
    setObjectName(name);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
            &QWidget::updateGeometry);
}

QSize TermField::sizeHint() const
{
    return sizeForLines();
}

Completion TermField::completionAt(const std::string& text, std::size_t cursor, bool /*isAsked*/) const
{
    return m_finder ? m_complete(text, cursor) : Completion();
}

std::string TermField::spellClass(const std::string& iri) const
{
    return m_finder ? m_finder->spell(iri, Sort::Class) : bracketedIri(iri);
}

void TermField::keyPressEvent(QKeyEvent* event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && !event->modifiers().testFlag(Qt::ShiftModifier))
        event->ignore();
    else
        CompletingField::keyPressEvent(event);
}

} // namespace ontogauge::ui
