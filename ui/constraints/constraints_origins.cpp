// What the Constraints page knows of a row, and allows, by where its constraint comes from.

#include "ui/constraints/constraints_page.h"

#include "engine/authoring/drafts/shape_blocks.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/authoring/edit/origins.h"
#include "engine/authoring/edit/shape_change.h"
#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/constraints/preview_panel.h"

#include <QLabel>

namespace ontogauge::ui {

const Constraint* ConstraintsPage::findConstraint(const std::string& id) const
{
    return m_review ? authoring::findConstraint(m_review->model(), id) : nullptr;
}

bool ConstraintsPage::isStored(const std::string& id) const
{
    return findConstraint(id) != nullptr || m_applied.contains(id);
}

bool ConstraintsPage::comesFrom(const std::string& id, Origin origin) const
{
    return findConstraint(id) != nullptr && findConstraint(id)->origin == origin;
}

bool ConstraintsPage::goesWithStatements(const std::string& id) const
{
    return comesFrom(id, Origin::Mark) || comesFrom(id, Origin::RdfCv) || comesFrom(id, Origin::Level);
}

std::optional<ConstraintDraft> ConstraintsPage::storedDraft(const std::string& id) const
{
    if (m_applied.contains(id))
        return m_applied.at(id);
    const Constraint* constraint = findConstraint(id);
    if (comesFrom(id, Origin::Shape)) {
        ShapeBlocks blocks = blocksOfShape(m_review->model(), *constraint);
        return blocks.obstacle.empty() ? std::optional(std::move(blocks.draft)) : std::nullopt;
    }
    return constraint == nullptr || constraint->query ? std::nullopt : draftOf(m_review->model(), *constraint);
}

QString ConstraintsPage::whyNotEditable(const std::string& id) const
{
    return findConstraint(id) == nullptr || m_applied.contains(id) ? QString() : m_session.whyNotEditable(id);
}

/// An unchanged constraint is previewed from the current review, without reasoning again.
PreviewRequest ConstraintsPage::previewOrder() const
{
    const Constraint* stored = findConstraint(m_current);
    if (stored != nullptr && stored->active && !m_unapplied.contains(m_current) &&
        m_review->request == m_controller.request())
        return PreviewRequest::unedited(m_review->request, m_current);
    ConstraintDraft draft = m_editor->state().draft;
    if (draft.mode != Mode::Shacl)
        return PreviewRequest::ofDraft(m_session, draft);
    draft.active = true;
    if (stored == nullptr)
        return {m_session.previewOf(draft), {}, m_controller.request().sources};
    // A shape is previewed in its place, with what the blocks do not show.
    try {
        return {m_session.previewOf(replacingShape(m_review->model(), *stored, draft)), m_current};
    } catch (const InputError& error) {
        return {[error](const Job&) -> Request { throw InputError(error); }, m_current};
    }
}

bool ConstraintsPage::isOwnShape(const std::string& id) const
{
    return comesFrom(id, Origin::Shape) &&
           whyBorrowed(m_review->request.sources, m_review->model(), *findConstraint(id)).empty();
}

void ConstraintsPage::showNotice()
{
    const bool isShape = m_shown && comesFrom(m_current, Origin::Shape);
    const bool isAxiom = comesFrom(m_current, Origin::Integrity);
    const Constraint* const constraint = findConstraint(m_current);
    if (isShape)
        m_notice->setText(qt(adviceOnShape(m_review->model(), *constraint)));
    else
        m_notice->setText(qt(
            Text::tr("This is an integrity axiom. Changing its blocks, mode or form makes a CSTR constraint of it.")));
    setLook(m_notice->parentWidget(), isShape ? "tray" : "warning");
    m_notice->parentWidget()->setVisible(isShape || isAxiom);
    m_editor->setFixedTargets(isShape && blocksOfShape(m_review->model(), *constraint).targets.empty()
                                  ? qt(Text::tr("It checks %1. The blocks cannot change that.")
                                           .with(m_review->model().sides(*constraint).first))
                                  : QString());
}

} // namespace ontogauge::ui
