#pragma once

#include <QWidget>

class QBoxLayout;
class QSettings;

#include "ui/layer.h"

namespace ontogauge::ui {

class Controller;

/// What the window shows while it has no review: ways to open something.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(Controller& controller, QSettings& settings, QAction* newOntology);

protected:
    void showEvent(QShowEvent* event) override;

private:
    Controller& m_controller;
    QSettings& m_settings;
    QBoxLayout* m_lists;
    QWidget* m_recent = nullptr;
};

} // namespace ontogauge::ui
