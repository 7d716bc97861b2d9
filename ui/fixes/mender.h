#pragma once

#include "engine/authoring/fixes/diagnosis.h"
#include "engine/authoring/fixes/fix.h"
#include "ui/common/controller.h"

class QDialog;

namespace ontogauge::ui {

class EditSession;

/// Carries out the fixes and repairs that the user picks. An edit is shown as a diff first, and is one undo step.
/// Nothing is done for a review that is out of date, since what made a fix right may be gone.
class Mender : public QObject {
    Q_OBJECT

public:
    using Reviewed = std::shared_ptr<const Review>;

    /// `owner` becomes the parent of this object, and its window that of the dialogs.
    Mender(QWidget& owner, Controller& controller, EditSession& edits);

    [[nodiscard]] Controller& controller() const { return m_controller; }

    void apply(const Reviewed& review, const Fix& fix);
    /// `fixable` are indexes of the violations that have an automatic fix, out of `chosen` findings.
    void fixAll(const Reviewed& review, std::vector<std::uint32_t> fixable, std::size_t chosen);
    void editAxiom(const Reviewed& review, TripleId axiom);
    /// Also says whether that clears any of the clashes that the axiom is cited for, if there are some.
    void removeAxiom(const Reviewed& review, TripleId axiom, std::vector<const ClashReport*> clashes);
    /// Returns the dialog that shows the diff; null if the review is out of date.
    QDialog* removeAxioms(const Reviewed& review, const AxiomSet& axioms, const QString& explanation, QWidget* parent);

signals:
    /// The chosen class is to be shown on the Hierarchy page.
    void hierarchyWanted();

private:
    /// Says so if it is not.
    [[nodiscard]] bool isCurrent(const Reviewed& review);

    QWidget& m_owner;
    Controller& m_controller;
    EditSession& m_edits;
    JobSlot m_asking{[] {}};
};

} // namespace ontogauge::ui
