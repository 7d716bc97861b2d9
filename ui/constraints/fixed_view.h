#pragma once

#include <QWidget>

#include "engine/validation/constraints/model.h"
#include "ui/common/subject.h"

class QComboBox;
class QLabel;
class QPushButton;
class QTabBar;

namespace ontogauge::ui {

class Controller;
class EditSession;
class PreviewPanel;
class QueryView;

/// Stands in for the editor where a constraint cannot be edited: what it asks, why it is fixed, and its result.
class FixedView final : public QWidget {
public:
    FixedView(Controller& controller, EditSession& session);

    void display(const Review& review, const Constraint& constraint, const QString& why);

private:
    void showParts();

    Controller& m_controller;
    std::string m_id;
    std::string m_pattern;
    Subject m_subject;
    QLabel* m_title;
    QLabel* m_comment;
    QLabel* m_formula;
    QLabel* m_why;
    QComboBox* m_severity; ///< Sets `Conventions::severities`.
    QPushButton* m_switchOff;
    QPushButton* m_openQuery;
    QTabBar* m_views;
    PreviewPanel* m_preview;
    QueryView* m_query;
    bool m_isQueryCheck = false;
};

} // namespace ontogauge::ui
