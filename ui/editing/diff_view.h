#pragma once

#include "engine/authoring/edit/file_edits.h"
#include "ui/layer.h"

#include <QPlainTextEdit>

namespace ontogauge::ui {

/// The diff of some files, cut to what a person will read. Any thread may make one.
struct ShownDiff {
    enum class Line : std::uint8_t { File, Place, Kept, Removed, Added };

    ShownDiff() = default;
    explicit ShownDiff(std::span<const FileEdit> edits);

    QStringList lines;
    std::vector<Line> kinds; ///< Beside `lines`.
    std::size_t files = 0;
    std::size_t removed = 0; ///< Of all the lines, shown or not, like `added`.
    std::size_t added = 0;
    bool isCut = false;
};

/// Shows a diff, with a sign and a colour for each changed line.
class DiffView final : public QPlainTextEdit {
public:
    DiffView();

    void setDiff(const ShownDiff& diff);
};

} // namespace ontogauge::ui
