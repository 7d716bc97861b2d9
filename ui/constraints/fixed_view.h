#pragma once

#include <QWidget>

#include "engine/validation/constraints/model.h"
#include "ui/layer.h"

class QLabel;
class QPushButton;

namespace ontogauge::ui {

class Controller;
class EditSession;
class PreviewPanel;
class QueryView;

/// Stands in for the editor where a constraint cannot be edited: what it asks, why it is fixed, and its result.
class FixedView final : public QWidget {
public:
    FixedView(Controller& controller, EditSession& session);

    void display(const Model& model, const Constraint& constraint, const QString& why);

private:
    Controller& m_controller;
    std::string m_pattern;
    QLabel* m_title;
    QLabel* m_comment;
    QLabel* m_formula;
    QLabel* m_why;
    QPushButton* m_switchOff;
    PreviewPanel* m_preview;
    QueryView* m_query;
};

} // namespace ontogauge::ui
