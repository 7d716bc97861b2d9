#pragma once

#include "ui/constraints/picker.h"

class QBoxLayout;
class QComboBox;

namespace ontogauge::ui {

/// One side of a constraint as nested blocks. The controls of a block are named after its path, as in
/// `conclusion.0.kind`.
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
    /// Where a block stands.
    struct Site {
        ClassExpression* expression;
        ClassExpression* parent;
        QString path;
        std::function<Slot()> values;         ///< For the class that it may name.
        std::function<std::string()> subject; ///< For the property that it may name.
        int depth = 1;
    };

    void rebuild(const QString& focus = {});
    /// An action that changes the shape of the tree, and then puts the focus on the control that it names.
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
    void addTextTest(const Site& site, QBoxLayout* line);
    void addComparison(const Site& site, QBoxLayout* line);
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
