#pragma once

#include <QDialog>

#include "ui/common/controller.h"

namespace ontogauge::ui {

class OutlineView;

/// What a review has to say beside its verdicts.
enum class Notes : std::uint8_t { Profiles, PartlyUsed, Warnings, Changes };

/// Lists one kind of notes, and follows the review. It is not modal.
class NotesDialog : public QDialog {
    Q_OBJECT

public:
    NotesDialog(Notes notes, Controller& controller, QWidget* parent);

private:
    void refresh();

    Notes m_notes;
    Controller& m_controller;
    OutlineView* m_view;
    QPushButton* m_useDl;
};

} // namespace ontogauge::ui
