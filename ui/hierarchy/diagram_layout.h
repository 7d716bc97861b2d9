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
    /// The same wherever the link from its parent is drawn.
    [[nodiscard]] std::uint64_t link() const { return pack(parent, node); }

    TermId node;
    TermId parent = noTerm;
    ShapeId above = noShape; ///< The parent's box.
    ShapeId frame = noShape;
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
};

/// Which boxes show their children.
struct Unfolding {
    bool allLevels = false;            ///< Otherwise about a screenful.
    IdMap<std::uint64_t, bool> chosen; ///< By `DiagramBox::link`: what the user asked for.
};

/// Where everything is at 100%. A parent is on the left, and its frames are below each other on the right.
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
    /// How a box stands, in sentences.
    [[nodiscard]] QString describe(const DiagramBox& box) const;
    [[nodiscard]] QString describe(const DiagramFrame& frame) const;

    std::shared_ptr<const Diagram> diagram;
    QFont font;
    QFont boldFont;
    QFont captionFont;
    double unit = 1;
    QSizeF size;
    std::vector<DiagramBox> boxes; ///< The top first, and each before those under it.
    std::vector<DiagramFrame> frames;
};

/// In units of a layout.
namespace diagram_metrics {
inline constexpr double boxHeight = 3.2;
inline constexpr double padding = 1;
inline constexpr double markWidth = 2;
inline constexpr double linkLength = 4.5;
} // namespace diagram_metrics

} // namespace ontogauge::ui
