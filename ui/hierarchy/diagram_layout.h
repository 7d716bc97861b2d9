#pragma once

#include "engine/authoring/hierarchy/diagram.h"
#include "ui/layer.h"

#include <QFont>
#include <QRectF>

namespace ontogauge::ui {

/// An index into the boxes or the frames of a DiagramLayout.
using ShapeId = std::uint32_t;
inline constexpr ShapeId noShape = noTerm;

/// One place at which a node is drawn.
struct DiagramBox {
    /// Identifies the link from the parent to the node. Equal for all boxes that draw that link.
    [[nodiscard]] std::uint64_t link() const { return pack(parent, node); }

    TermId node;
    TermId parent = noTerm;
    ShapeId above = noShape; ///< The parent's box.
    ShapeId frame = noShape;
    std::size_t position = 0; ///< Among the members of its frame.
    std::size_t children = 0;
    bool open = false;
    bool breaks = false;
    bool faultBelow = false;
    bool unsatisfiable = false;
    QRectF rect;
    QRectF toggle; ///< The part that shows and hides the children; empty if there is none.
};

struct DiagramFrame {
    const SiblingFrame* content;
    ShapeId owner; ///< The parent's box.
    QString caption;
    QRectF rect;
    double trunk = 0; ///< The x at which the line from the owner runs down.
};

/// Which boxes show their children.
struct Unfolding {
    bool allLevels = false; ///< If false, as much is expanded by default as fits in the width, up to a screenful.
    IdMap<std::uint64_t, bool> chosen; ///< What the user expanded or collapsed, by `DiagramBox::link`.
};

/// The geometry of a diagram at 100% zoom. A parent is on the left, and its frames are stacked on the right.
struct DiagramLayout {
    DiagramLayout() = default;
    /// The members of a large frame flow into as many columns as fit in `width`.
    DiagramLayout(std::shared_ptr<const Diagram> source, TermId top, const Unfolding& unfolding, const QFont& base,
                  double width);

    [[nodiscard]] ShapeId boxAt(QPointF point) const;
    [[nodiscard]] ShapeId frameAt(QPointF point) const;
    /// The first box of a link, or `noShape`.
    [[nodiscard]] ShapeId find(std::uint64_t link) const;
    [[nodiscard]] QString nameOf(TermId node) const;
    /// Describes a box or a frame in sentences, including whether it breaks the pattern.
    [[nodiscard]] QString describe(const DiagramBox& box) const;
    [[nodiscard]] QString describe(const DiagramFrame& frame) const;

    std::shared_ptr<const Diagram> diagram;
    QFont font;
    QFont boldFont;
    QFont captionFont;
    double unit = 1;
    QSizeF size;
    std::vector<DiagramBox> boxes; ///< The top box first, and each box before its descendants.
    std::vector<DiagramFrame> frames;
};

/// Sizes in multiples of `DiagramLayout::unit`.
namespace diagram_metrics {
inline constexpr double boxHeight = 3.2;
inline constexpr double padding = 1;
inline constexpr double markWidth = 2;
inline constexpr double linkLength = 4.5;
} // namespace diagram_metrics

} // namespace ontogauge::ui
