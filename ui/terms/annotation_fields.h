#pragma once

#include <QObject>

#include "engine/authoring/terms/habits.h"
#include "ui/layer.h"

class QComboBox;
class QLineEdit;

namespace ontogauge::ui {

/// The controls around the text of an annotation: its property, and whether the value is text in a language, a typed
/// literal or an IRI. The caller lays them out.
class AnnotationFields final : public QObject {
    Q_OBJECT

public:
    explicit AnnotationFields(QWidget* owner);

    /// Only the kind, the language and the datatype of `value` count. Those of a new annotation follow the property.
    void start(std::shared_ptr<const Model> model, const Node& property, const Node& value, bool isNew);
    /// Lets go of the model.
    void finish() { m_model.reset(); }

    /// A hole if its name is not known.
    [[nodiscard]] Node chosenProperty() const;
    [[nodiscard]] Node valueWith(const std::string& text) const;
    [[nodiscard]] bool takesIri() const;

    QComboBox* const properties;
    QComboBox* const kinds;
    QLineEdit* const language;

signals:
    void edited();

private:
    void showKindOf(const Node& value) const;

    std::shared_ptr<const Model> m_model;
    bool m_followsProperty = false;
};

} // namespace ontogauge::ui
