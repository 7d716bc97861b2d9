#pragma once

#include <QDialog>

#include "ui/common/controller.h"

namespace ontogauge::ui {

class OutlineView;

/// What a review has to say beside its verdicts.
enum class StatusDetail : std::uint8_t { Profiles, PartlyUsed, Warnings, Changes };

/// Lists one kind of detail from the status bar, and follows the review. It is not modal.
class NotesDialog : public QDialog {
    Q_OBJECT

public:
    NotesDialog(StatusDetail notes, Controller& controller, QWidget* parent);

private:
    void refresh();

    StatusDetail m_notes;
    Controller& m_controller;
    OutlineView* m_view;
    QPushButton* m_useDl;
};

} // namespace ontogauge::ui
