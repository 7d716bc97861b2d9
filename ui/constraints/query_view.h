#pragma once

#include <QPlainTextEdit>

#include "ui/constraints/preview_panel.h"

namespace ontogauge::ui {

/// Shows a constraint as a SPARQL query. It does no work while it is out of sight.
class QueryView final : public QPlainTextEdit {
public:
    explicit QueryView(Controller& controller);

    /// Shows the query for the constraint that `order` names; see `PreviewPanel::preview`.
    void display(std::function<PreviewRequest()> order);
    /// Shows why there is no query.
    void explain(const QString& reason);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void start();

    Controller& m_controller;
    std::function<PreviewRequest()> m_order;
    JobSlot m_writing;
};

/// Sets up a text view for reading and copying source text.
void showAsSource(QPlainTextEdit* view, const char* name, const QString& purpose);

} // namespace ontogauge::ui
