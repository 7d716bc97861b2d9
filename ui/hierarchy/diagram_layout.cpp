#include "ui/hierarchy/diagram_layout.h"

#include "ui/common/strings.h"

#include <QFontInfo>
#include <QFontMetricsF>

namespace ontogauge::ui {
namespace {

constexpr std::size_t mostInColumn = 12;
constexpr int deepest = 200;
constexpr double firstLane = 1.1; ///< From a frame to the nearest line that runs down beside it, in units.

struct FrameWords {
    Text caption;
    Text meaning;
};

/// SVG cannot hold control characters.
QString printable(const std::string& text)
{
    return qt(text).removeIf([](QChar c) { return c < u' ' || c >= QChar(0xfffe); });
}

FrameWords wordsFor(const Diagram& diagram, const DiagramFrame& frame, TermId parent)
{
    const bool classes = diagram.isOfClasses();
    switch (frame.content->kind) {
    case SiblingFrame::Kind::Loose:
        return classes
                   ? FrameWords{Text::tr("Not exclusive"), Text::tr("No sibling is said to exclude it.")}
                   : FrameWords{Text::tr("In no partition"), Text::tr("The link is not said to be in a partition.")};
    case SiblingFrame::Kind::Partition:
        return {Text::tr("Partition"), classes ? Text::tr("The members exclude each other and cover the parent.")
                                               : Text::tr("The link is said to be alone or in a partition.")};
    case SiblingFrame::Kind::Exclusive: return {Text::tr("Exclusive"), Text::tr("The members exclude each other.")};
    case SiblingFrame::Kind::Declared:
        return {Text::tr("Exclusive or alone"), Text::tr("It is marked so, but no axiom says what it excludes.")};
    case SiblingFrame::Kind::Lone: return {Text::tr("Lone subclass"), Text::tr("It needs no sibling to exclude.")};
    case SiblingFrame::Kind::Role:
        return {Text::tr("Role or phase"), Text::tr("Things enter and leave it, so it may overlap its siblings.")};
    case SiblingFrame::Kind::Inferred: return {Text::tr("Inferred"), Text::tr("Only the reasoner finds this link.")};
    case SiblingFrame::Kind::Related:
        return {Text::tr("Related"), Text::tr("Double-click a class to see its own relations.")};
    case SiblingFrame::Kind::Plain: break;
    case SiblingFrame::Kind::Implied:
        return {classes ? Text::tr("By definition") : Text::tr("By a restriction"),
                Text::tr("The link is not stated, so the pattern does not judge it.")};
    }
    if (parent == Diagram::top)
        return {Text::tr("Top level"), Text::tr("It has no parent.")};
    return {Text::tr("Stated"), Text::tr("The pattern does not judge this link.")};
}

/// Returns the links that are expanded by default. They are chosen breadth first, and each node only once.
IdSet<std::uint64_t> linksOpenAtFirst(const Diagram& diagram, TermId top, bool allLevels, int levels)
{
    const std::size_t mostBoxes = allLevels ? 20'000 : 70;
    const auto sizeOf = [&](TermId node) {
        std::size_t size = 0;
        for (const SiblingFrame& frame : diagram.framesOf(node))
            size += frame.members.size();
        return size;
    };
    IdSet<std::uint64_t> links;
    IdSet<TermId> opened{top};
    std::size_t boxes = sizeOf(top);
    std::vector<std::pair<TermId, int>> queue{{top, 1}};
    for (std::size_t i = 0; i < queue.size() && queue[i].second < levels; ++i) {
        const auto [parent, level] = queue[i];
        for (const SiblingFrame& frame : diagram.framesOf(parent)) {
            if (!allLevels && frame.members.size() > mostInColumn)
                continue;
            for (const TermId node : frame.members) {
                if (boxes + sizeOf(node) > mostBoxes || !opened.insert(node).second)
                    continue;
                boxes += sizeOf(node);
                links.insert(pack(parent, node));
                queue.emplace_back(node, level + 1);
            }
        }
    }
    return links;
}

class DiagramPlacer {
public:
    DiagramPlacer(DiagramLayout& layout, const Unfolding& unfolding, TermId top, double width, int levels)
        : m_layout(layout),
          m_diagram(*layout.diagram),
          m_unfolding(unfolding),
          m_atFirst(linksOpenAtFirst(m_diagram, top, unfolding.allLevels, levels)),
          m_metrics(layout.font),
          m_unit(layout.unit),
          m_width(width)
    {
        layout.boxes.clear();
        layout.frames.clear();
        DiagramBox box = boxFor(top, noTerm);
        box.open = true;
        const double margin = 2 * m_unit;
        put(box, {margin, margin}, widthOf(box, QFontMetricsF(layout.boldFont)));
        const QRectF rect = m_layout.boxes.front().rect;
        const double bottom = placeFrames(0, {rect.right() + firstLane * m_unit, rect.top()}, rect.right(), 1);
        m_layout.size = {std::max(m_right, rect.right()) + margin, std::max(bottom, rect.bottom()) + margin};
    }

private:
    [[nodiscard]] DiagramBox boxFor(TermId node, TermId parent) const
    {
        return {.node = node,
                .parent = parent,
                .children = m_diagram.childrenOf(node).size(),
                .faultBelow = m_diagram.aboveFault.contains(node),
                .unsatisfiable = m_diagram.pairs && m_diagram.pairs->isEmpty(node)};
    }

    [[nodiscard]] double toggleWidth(const DiagramBox& box) const
    {
        if (box.children == 0 || box.parent == noTerm)
            return 0;
        return m_metrics.horizontalAdvance(number(box.children)) + 2.9 * m_unit;
    }

    [[nodiscard]] double widthOf(const DiagramBox& box, const QFontMetricsF& metrics) const
    {
        const double marks = (box.breaks ? 1 : 0) + (box.unsatisfiable ? 1 : 0);
        return std::min(metrics.horizontalAdvance(m_layout.nameOf(box.node)) + 2, 32 * m_unit) + toggleWidth(box) +
               m_unit * (2 * diagram_metrics::padding + marks * diagram_metrics::markWidth);
    }

    void put(DiagramBox box, QPointF corner, double width)
    {
        box.rect = {corner, QSizeF(width, diagram_metrics::boxHeight * m_unit)};
        if (const double toggle = toggleWidth(box); toggle > 0)
            box.toggle = box.rect.adjusted(width - toggle, 0, 0, 0);
        m_layout.boxes.push_back(box);
    }

    /// Places the owner's frames to the right of `edge`. `start` has the x of their trunk and the y of their top.
    /// Returns the bottom of all that it placed.
    double placeFrames(ShapeId owner, QPointF start, double edge, int depth)
    {
        double top = start.y();
        double bottom = top;
        for (const SiblingFrame& frame : m_diagram.framesOf(m_layout.boxes[owner].node)) {
            const std::size_t id = m_layout.frames.size();
            bottom = placeFrame(frame, owner, {edge + diagram_metrics::linkLength * m_unit, top}, depth);
            m_layout.frames[id].trunk = start.x();
            top = bottom + m_unit;
        }
        return bottom;
    }

    std::vector<DiagramBox> boxesOf(ShapeId frameId, int depth)
    {
        const DiagramFrame& frame = m_layout.frames[frameId];
        std::vector<DiagramBox> boxes;
        for (const TermId node : frame.content->members) {
            DiagramBox& box = boxes.emplace_back(boxFor(node, m_layout.boxes[frame.owner].node));
            box.above = frame.owner;
            box.frame = frameId;
            box.position = boxes.size() - 1;
            box.breaks = frame.content->breaks;
            const auto chosen = m_unfolding.chosen.find(box.link());
            const bool wanted = chosen == m_unfolding.chosen.end() ? m_atFirst.contains(box.link()) : chosen->second;
            // Each link is expanded only once, so that cycles end.
            box.open = wanted && box.children != 0 && depth < deepest && m_opened.insert(box.link()).second;
        }
        return boxes;
    }

    /// In a large frame, one long name is cut short rather than widening every cell.
    [[nodiscard]] double cellWidth(std::span<const DiagramBox> boxes) const
    {
        constexpr std::size_t mostMeasured = 600;
        std::vector<double> widths;
        for (std::size_t i = 0; i < boxes.size(); i += boxes.size() / mostMeasured + 1)
            widths.push_back(widthOf(boxes[i], m_metrics));
        std::ranges::sort(widths);
        return widths[widths.size() - 1 - widths.size() / 40];
    }

    double placeFrame(const SiblingFrame& content, ShapeId owner, QPointF corner, int depth)
    {
        const ShapeId id = size32(m_layout.frames);
        const std::size_t count = content.members.size();
        DiagramFrame frame{&content, owner};
        frame.caption =
            dotted({content.caption.empty() ? qt(wordsFor(m_diagram, frame, m_layout.boxes[owner].node).caption)
                                            : printable(content.caption),
                    count > 4 ? number(count) : ""});
        m_layout.frames.push_back(frame);
        const std::vector<DiagramBox> boxes = boxesOf(id, depth);

        const double inset = 0.8 * m_unit;
        const double space = 0.5 * m_unit;
        const double height = diagram_metrics::boxHeight * m_unit;
        const double caption = QFontMetricsF(m_layout.captionFont).horizontalAdvance(frame.caption) + m_unit;
        const double cell = std::max(cellWidth(boxes), count <= mostInColumn ? caption : caption / 2);
        const auto fitting =
            static_cast<std::size_t>(std::max(2.0, (m_width - corner.x() - 3 * m_unit) / (cell + space)));
        const std::size_t columns = count <= mostInColumn ? 1 : std::min(fitting, (count + 7) / 8);
        const double right = corner.x() + 2 * inset + static_cast<double>(columns) * (cell + space) - space;
        m_right = std::max(m_right, right);

        double y = corner.y() + height;
        double lastRow = y;
        double belowChildren = corner.y();
        std::size_t column = 0;
        // The boxes stay close together. Each expanded one has a lane of its own down to its frames, the later ones
        // further left, so that no lines cross.
        auto lanes = static_cast<double>(std::ranges::count_if(boxes, &DiagramBox::open));
        const double laneWidth = std::min(0.7, 8 / std::max(lanes, 1.0)) * m_unit;
        const double edge = right + (lanes - 1) * laneWidth;
        for (const DiagramBox& box : boxes) {
            put(box, {corner.x() + inset + static_cast<double>(column) * (cell + space), y}, cell);
            lastRow = y;
            if (box.open)
                belowChildren =
                    placeFrames(size32(m_layout.boxes) - 1,
                                {right + firstLane * m_unit + --lanes * laneWidth, std::max(y, belowChildren + m_unit)},
                                edge, depth + 1);
            // An expanded box ends its row, so that no box lies across the line to its children.
            column = box.open ? 0 : (column + 1) % columns;
            y += column == 0 ? height + space : 0;
        }
        m_layout.frames[id].rect = {corner, QPointF(right, lastRow + height + inset)};
        return std::max(belowChildren, m_layout.frames[id].rect.bottom());
    }

    DiagramLayout& m_layout;
    const Diagram& m_diagram;
    const Unfolding& m_unfolding;
    IdSet<std::uint64_t> m_atFirst;
    IdSet<std::uint64_t> m_opened;
    QFontMetricsF m_metrics;
    double m_unit;
    double m_width;
    double m_right = 0;
};

template <typename ShapeList, typename Predicate>
ShapeId firstShape(const ShapeList& shapes, Predicate matches)
{
    const auto found = std::ranges::find_if(shapes, matches);
    return found == shapes.end() ? noShape : static_cast<ShapeId>(found - shapes.begin());
}

} // namespace

DiagramLayout::DiagramLayout(std::shared_ptr<const Diagram> source, TermId top, const Unfolding& unfolding,
                             const QFont& base, double width)
    : diagram(std::move(source)), font(base)
{
    // In pixels and unhinted, text has the same width at every zoom and in every export.
    font.setPixelSize(QFontInfo(base).pixelSize());
    font.setHintingPreference(QFont::PreferNoHinting);
    boldFont = font;
    boldFont.setBold(true);
    captionFont = boldFont;
    captionFont.setPixelSize(qRound(font.pixelSize() * 0.88));
    unit = QFontMetricsF(font).height() / 2;
    constexpr double narrowestLevel = 20;
    int levels = unfolding.allLevels ? deepest : std::max(2, static_cast<int>(width / unit / narrowestLevel));
    if (diagram->links == ClassLinks::Related && !unfolding.allLevels)
        levels = 1;
    // What the user has expanded plays no part in this, so that a click closes nothing else.
    const Unfolding untouched;
    for (; !unfolding.allLevels && levels > 1; --levels) {
        const DiagramPlacer tried(*this, untouched, top, width, levels);
        if (size.width() <= width && unfolding.chosen.empty())
            return;
        if (size.width() <= width || std::ranges::count_if(boxes, &DiagramBox::open) == 1)
            break;
    }
    const DiagramPlacer placed(*this, unfolding, top, width, levels);
}

ShapeId DiagramLayout::boxAt(QPointF point) const
{
    return firstShape(boxes, [&](const DiagramBox& box) { return box.rect.contains(point); });
}

ShapeId DiagramLayout::frameAt(QPointF point) const
{
    return firstShape(frames, [&](const DiagramFrame& frame) { return frame.rect.contains(point); });
}

ShapeId DiagramLayout::find(std::uint64_t link) const
{
    return firstShape(boxes, [&](const DiagramBox& box) { return box.link() == link; });
}

QString DiagramLayout::nameOf(TermId node) const
{
    return printable(diagram->names.at(node));
}

QString DiagramLayout::describe(const DiagramFrame& frame) const
{
    const FrameWords words = wordsFor(*diagram, frame, boxes[frame.owner].node);
    const Text sentence = !frame.content->breaks ? Text::tr("%1. %2")
                          : diagram->strict ? Text::tr("%1, which breaks the strict pattern: it takes only partitions.")
                                            : Text::tr("Breaks the pattern. %2");
    return qt(sentence.with(frame.content->caption.empty() ? words.caption.str() : frame.content->caption,
                            words.meaning.str()));
}

QString DiagramLayout::describe(const DiagramBox& box) const
{
    QStringList sentences;
    if (box.frame != noShape)
        sentences << describe(frames[box.frame]);
    if (box.unsatisfiable)
        sentences << qt(Text::tr("It can have no instance."));
    if (box.children != 0)
        sentences << qt(
            Text::tr("%Ln {link leads|links lead} down from it.", nullptr, static_cast<std::ptrdiff_t>(box.children)));
    else if (box.frame == noShape)
        sentences << qt(Text::tr("Nothing is under it."));
    if (box.faultBelow)
        sentences << qt(Text::tr("A link below it breaks the pattern."));
    return nameOf(box.node) + ": " + sentences.join(' ');
}

} // namespace ontogauge::ui
