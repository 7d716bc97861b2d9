#pragma once

#include "ui/terms/picker.h"

class QBoxLayout;
class QComboBox;

namespace ontogauge::ui {

/// Edits a constraint's condition or conclusion as nested blocks. The object names of a block's controls start with its
/// path in the expression, as in `conclusion.0.kind`.
class BlockEditor final : public QWidget {
public:
    enum class Side : std::uint8_t { Condition, Conclusion };

    /// `subject` gives the class that the whole side is about, if one is known.
    BlockEditor(const SharedEntityFinder& finder, Side side, std::function<std::string()> subject,
                std::function<void()> changed);

    void setExpression(const ClassExpression& expression);
    [[nodiscard]] ClassExpression expression() const { return m_root.simplified(); }
    void focusFirstField();

private:
    /// The position of a block in the expression tree.
    struct Site {
        ClassExpression* expression;
        ClassExpression* parent;
        QString path;
        std::function<Slot()> values;         ///< Says which classes fit here, for completion.
        std::function<std::string()> subject; ///< The class whose properties fit here, for completion.
        int depth = 1;
        bool isNegated = false; ///< Whether it is inside an odd number of `not` and `max`.
    };

    void rebuild(const QString& focus = {});
    /// Returns an action that runs `change`, rebuilds the blocks, and focuses the control whose name `change` returns.
    [[nodiscard]] std::function<void()> reshaping(std::function<QString()> change);
    /// Wraps a handler, so that it does nothing once its block has been replaced.
    template <typename Handler>
    [[nodiscard]] auto editing(Handler handler)
    {
        return [this, generation = m_generation, handler = std::move(handler)](const auto&... arguments) {
            if (generation != m_generation)
                return;
            handler(arguments...);
            m_changed();
        };
    }

    /// True if a match here makes the condition match, so that a comparison should ask for its values too.
    [[nodiscard]] bool needsValues(const Site& site) const { return m_side == Side::Condition && !site.isNegated; }

    [[nodiscard]] Site siteOf(const Site& site, std::size_t operand) const;
    [[nodiscard]] QWidget* block(const Site& site);
    [[nodiscard]] QWidget* frame(const Site& site);
    [[nodiscard]] QWidget* adders(const Site& site);
    [[nodiscard]] QWidget* kindBox(const Site& site);
    [[nodiscard]] QWidget* removeButton(const Site& site);
    [[nodiscard]] QWidget* classPicker(const Site& site, bool counted);
    [[nodiscard]] QWidget* nestButton(const Site& filler);
    [[nodiscard]] QWidget* valuePicker(const Site& site, std::size_t index);
    void addRestriction(const Site& site, QBoxLayout* line, QBoxLayout* below);
    void addTextConstraint(const Site& site, QBoxLayout* line);
    void addComparison(const Site& site, QBoxLayout* line, QBoxLayout* below);
    void addValues(const Site& site, QBoxLayout* line, QBoxLayout* below);
    void addFacets(const Site& site, QBoxLayout* below);

    const SharedEntityFinder& m_finder;
    Side m_side;
    std::function<std::string()> m_subject;
    std::function<void()> m_changed;
    ClassExpression m_root{.kind = Constructor::And}; ///< Always a group. The blocks point into it.
    QWidget* m_blocks = nullptr;
    int m_generation = 0;
};

} // namespace ontogauge::ui
