#pragma once

#include "ui/terms/completing_field.h"
#include "ui/terms/picker.h"

namespace ontogauge::ui {

/// One side of a constraint as text.
class ManchesterField final : public CompletingField {
public:
    /// `edited` is called after each change by the user, with nullopt if the text has an error.
    ManchesterField(const SharedEntityFinder& finder, const QString& purpose, std::function<std::string()> subject,
                    std::function<void(const std::optional<ClassExpression>&)> edited);

    void setExpression(const ClassExpression& expression);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    [[nodiscard]] Completion completionAt(const std::string& text, std::size_t cursor, bool isAsked) const override;
    [[nodiscard]] std::string spellClass(const std::string& iri) const override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void read();

    const SharedEntityFinder& m_finder;
    std::function<std::string()> m_subject;
    std::function<void(const std::optional<ClassExpression>&)> m_edited;
    bool m_setting = false;
};

} // namespace ontogauge::ui
