#include "ui/constraints/draft_step.h"

#include <QApplication>

namespace ontogauge::ui {

DraftStep::DraftStep(const QString& name, DraftRow before, DraftRow after, Restore restore, QUndoCommand* edit)
    : QUndoCommand(name, edit), m_before(std::move(before)), m_after(std::move(after)), m_restore(std::move(restore))
{
    if (const QWidget* focus = QApplication::focusWidget();
        focus != nullptr && focus->testAttribute(Qt::WA_InputMethodEnabled))
        m_field = focus->objectName();
}

void DraftStep::undo()
{
    m_isUndone = true;
    m_restore(m_after, m_before);
}

void DraftStep::redo()
{
    if (std::exchange(m_isUndone, false))
        m_restore(m_before, m_after);
}

int DraftStep::id() const
{
    constexpr int typingInADraft = 100;
    return m_field.isEmpty() ? -1 : typingInADraft;
}

bool DraftStep::mergeWith(const QUndoCommand* command)
{
    const auto* next = dynamic_cast<const DraftStep*>(command);
    if (next == nullptr || next->m_field != m_field || next->text() != text() || next->m_before != m_after)
        return false;
    m_after = next->m_after;
    setObsolete(m_before == m_after);
    return true;
}

} // namespace ontogauge::ui
