#include "ui/editing/diff_view.h"

#include "engine/base/encoding.h"
#include "engine/base/source.h"
#include "engine/base/text.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QFontDatabase>
#include <QTextBlock>

namespace ontogauge::ui {
namespace {

std::string readableHunks(const FileEdit& edit)
{
    std::string hunks = edit.patch.empty() ? "" : unifiedHunks(*edit.before, edit.patch);
    if (!hunks.empty() && isUtf8(hunks) && hunks.find('\0') == std::string::npos)
        return hunks;
    std::array<std::string, 2> storage;
    Diagnostics ignored;
    const std::string_view before = decodeText(edit.path, *edit.before, storage[0], ignored, {});
    return unifiedHunks(before, patchBetween(before, decodeText(edit.path, *edit.after, storage[1], ignored, {})));
}

} // namespace

ShownDiff::ShownDiff(std::span<const FileEdit> edits) : files(edits.size())
{
    constexpr std::size_t mostLines = 1500;
    constexpr std::size_t longestLine = 2000;
    const auto show = [this](Line kind, QString text) {
        isCut = kinds.size() == mostLines;
        if (isCut)
            return;
        // The view would start a new block at these.
        lines << text.remove('\r').replace(QChar::ParagraphSeparator, ' ').replace(QChar::LineSeparator, ' ');
        kinds.push_back(kind);
    };
    for (const FileEdit& edit : edits) {
        show(Line::File, fileName(edit.path));
        const std::string hunks = readableHunks(edit);
        for (std::string_view rest = hunks; !rest.empty();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(line.size() + 1);
            removed += line.starts_with('-') ? 1 : 0;
            added += line.starts_with('+') ? 1 : 0;
            const std::string_view shown = firstCharacters(line.substr(1), longestLine);
            if (line.starts_with("@@ -0,"))
                show(Line::Place, qt(Text::tr("A new file")));
            else if (line.starts_with("@@ -"))
                show(Line::Place, qt(Text::tr("Line %1").with(std::string(line.substr(4, line.find(',') - 4)))));
            else if (!line.starts_with('\\'))
                show(line.starts_with('-')   ? Line::Removed
                     : line.starts_with('+') ? Line::Added
                                             : Line::Kept,
                     qt(line.substr(0, 1)) + ' ' + qt(shown) + (shown.size() + 1 < line.size() ? "…" : ""));
        }
    }
}

DiffView::DiffView()
{
    setObjectName("diffView");
    setAccessibleName(qt(Text::tr("Changes to the files")));
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setTabStopDistance(4 * fontMetrics().horizontalAdvance(' '));
    setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
}

void DiffView::setDiff(const ShownDiff& diff)
{
    using Line = ShownDiff::Line;
    setPlainText(diff.lines.join('\n'));
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    QTextBlock block = document()->firstBlock();
    for (const Line kind : diff.kinds) {
        cursor.setPosition(block.position());
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        if (kind == Line::Removed || kind == Line::Added) {
            QTextBlockFormat format;
            format.setBackground(kind == Line::Removed ? colours().errorGround : colours().selection);
            cursor.setBlockFormat(format);
        } else {
            QTextCharFormat format;
            format.setFontWeight(kind == Line::File ? QFont::Bold : QFont::Normal);
            format.setForeground(kind == Line::File    ? colours().text
                                 : kind == Line::Place ? colours().accent
                                                       : colours().quiet);
            cursor.setCharFormat(format);
        }
        block = block.next();
    }
    cursor.endEditBlock();
}

} // namespace ontogauge::ui
