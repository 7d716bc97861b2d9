#pragma once

#include <QLineEdit>

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/constraints/entity_finder.h"
#include "ui/layer.h"

class QMimeData;

namespace ontogauge::ui {

class Suggestions;

/// Widgets keep a reference to their owner's pointer, and so always use the names of the latest review.
using SharedEntityFinder = std::shared_ptr<const EntityFinder>;

/// The IRI of the class that is being dragged; empty if it is something else.
[[nodiscard]] std::string draggedClass(const QMimeData& data);

/// A field for one class, property, individual or literal. Text that resolves to none of them gives a hole.
class Picker final : public QLineEdit {
public:
    /// `slot` is asked afresh each time, as it may depend on other fields.
    Picker(const SharedEntityFinder& finder, const QString& purpose, std::function<Slot()> slot,
           std::function<void(const Node&)> changed);

    void setValue(const Node& value);
    /// Makes the field take only literals, of this datatype. By default the range of the slot's property decides.
    void expect(std::function<std::string()> datatype);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] std::string datatype() const;
    [[nodiscard]] bool takes(const QMimeData& data) const;
    [[nodiscard]] Node meaningOf(const std::string& typed) const;
    void readText();
    void suggest(const std::string& typed);
    void choose(const std::string& iri);

    const SharedEntityFinder& m_finder;
    std::function<Slot()> m_slot;
    std::function<void(const Node&)> m_changed;
    std::function<std::string()> m_datatype;
    Suggestions* m_suggestions;
    QAction* m_drop;
    QAction* m_unknown;
};

} // namespace ontogauge::ui
