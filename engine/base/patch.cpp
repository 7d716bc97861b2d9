#include "engine/base/patch.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>

namespace ontogauge::base {
namespace {

using Lines = std::vector<std::string_view>;

/// Each line includes its line feed.
Lines linesIn(std::string_view text)
{
    Lines lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
        text.remove_prefix(lines.back().size());
    }
    return lines;
}

std::size_t startOfLine(std::string_view text, std::size_t offset)
{
    return text.substr(0, offset).rfind('\n') + 1;
}

std::size_t pastLine(std::string_view text, std::size_t offset)
{
    return offset >= text.size() ? text.size() : std::min(text.find('\n', offset), text.size() - 1) + 1;
}

/// Compares lines as the patience diff does: lines that occur once on each side are matched first, in their order.
class LineComparison {
public:
    LineComparison(std::string_view before, std::string_view after)
        : m_before(before), m_old(linesIn(before)), m_new(linesIn(after))
    {
    }

    Patch patch() &&
    {
        std::vector<Part> open{{{0, m_old.size()}, {0, m_new.size()}}};
        while (!open.empty()) {
            const Part part = trimmed(open.back());
            open.pop_back();
            std::vector<Match> matches = anchorsIn(part);
            if (matches.empty())
                matches = commonLinesIn(part);
            if (matches.empty()) {
                replace(part);
                continue;
            }
            Match end{part.before.end, part.after.end};
            for (const Match& match : matches) {
                open.push_back({{match.first + 1, end.first}, {match.second + 1, end.second}});
                end = match;
            }
            open.push_back({{part.before.begin, end.first}, {part.after.begin, end.second}});
        }
        return std::move(m_patch);
    }

private:
    /// Ranges of line numbers.
    struct Part {
        TextSpan before;
        TextSpan after;
    };
    using Match = std::pair<std::size_t, std::size_t>;

    [[nodiscard]] Part trimmed(Part part) const
    {
        auto& [before, after] = part;
        const auto bothHaveLines = [&] {
            return part.before.begin < part.before.end && part.after.begin < part.after.end;
        };
        for (; bothHaveLines() && m_old[before.begin] == m_new[after.begin]; ++before.begin)
            ++after.begin;
        for (; bothHaveLines() && m_old[before.end - 1] == m_new[after.end - 1]; --before.end)
            --after.end;
        return part;
    }

    /// The longest run of unique common lines that is in the same order on both sides, last first.
    [[nodiscard]] std::vector<Match> anchorsIn(const Part& part) const
    {
        struct Seen {
            int before = 0;
            int after = 0;
            std::size_t line = 0;
        };
        if (part.before.begin == part.before.end || part.after.begin == part.after.end)
            return {};
        std::unordered_map<std::string_view, Seen> seen;
        for (std::size_t i = part.before.begin; i < part.before.end; ++i)
            ++seen[m_old[i]].before;
        for (std::size_t i = part.after.begin; i < part.after.end; ++i) {
            Seen& line = seen[m_new[i]];
            line = {line.before, line.after + 1, i};
        }
        std::vector<Match> matches;
        std::vector<std::size_t> previous;
        std::vector<std::size_t> ends; // For each length, the match that ends a run of it earliest.
        for (std::size_t i = part.before.begin; i < part.before.end; ++i) {
            const Seen& line = seen[m_old[i]];
            if (line.before != 1 || line.after != 1)
                continue;
            const auto end =
                std::ranges::lower_bound(ends, line.line, {}, [&](std::size_t match) { return matches[match].second; });
            previous.push_back(end == ends.begin() ? SIZE_MAX : *(end - 1));
            if (end == ends.end())
                ends.push_back(matches.size());
            else
                *end = matches.size();
            matches.emplace_back(i, line.line);
        }
        std::vector<Match> run;
        for (std::size_t match = ends.empty() ? SIZE_MAX : ends.back(); match != SIZE_MAX; match = previous[match])
            run.push_back(matches[match]);
        return run;
    }

    /// A longest common subsequence, last first. Nothing for a part that is too large to compare line with line.
    [[nodiscard]] std::vector<Match> commonLinesIn(const Part& part) const
    {
        constexpr std::size_t mostPairs = 250'000;
        const std::size_t rows = part.before.end - part.before.begin;
        const std::size_t columns = part.after.end - part.after.begin;
        if (rows == 0 || columns == 0 || rows * columns > mostPairs)
            return {};
        std::vector<std::uint32_t> lengths((rows + 1) * (columns + 1));
        const auto length = [&](std::size_t i, std::size_t j) -> std::uint32_t& {
            return lengths[i * (columns + 1) + j];
        };
        const auto areEqual = [&](std::size_t i, std::size_t j) {
            return m_old[part.before.begin + i - 1] == m_new[part.after.begin + j - 1];
        };
        for (std::size_t i = 1; i <= rows; ++i)
            for (std::size_t j = 1; j <= columns; ++j)
                length(i, j) = areEqual(i, j) ? length(i - 1, j - 1) + 1 : std::max(length(i - 1, j), length(i, j - 1));
        std::vector<Match> run;
        for (std::size_t i = rows, j = columns; i > 0 && j > 0;) {
            if (areEqual(i, j))
                run.emplace_back(part.before.begin + --i, part.after.begin + --j);
            else
                --(length(i - 1, j) >= length(i, j - 1) ? i : j);
        }
        return run;
    }

    void replace(const Part& part)
    {
        const auto offsetOf = [this](std::size_t line) {
            return line < m_old.size() ? static_cast<std::size_t>(m_old[line].data() - m_before.data())
                                       : m_before.size();
        };
        Splice splice{{offsetOf(part.before.begin), offsetOf(part.before.end)}};
        for (std::size_t i = part.after.begin; i < part.after.end; ++i)
            splice.text += m_new[i];
        if (splice.span.begin != splice.span.end || !splice.text.empty())
            m_patch.push_back(std::move(splice));
    }

    std::string_view m_before;
    Lines m_old;
    Lines m_new;
    Patch m_patch;
};

/// The same change as a patch of whole lines, without the lines that a splice only writes again.
Patch inWholeLines(std::string_view text, const Patch& patch)
{
    Patch lines;
    for (std::size_t i = 0; i < patch.size();) {
        const std::size_t begin = startOfLine(text, patch[i].span.begin);
        std::size_t end = begin;
        Patch group;
        for (; i < patch.size() && (group.empty() || patch[i].span.begin <= end); ++i) {
            end = pastLine(text, patch[i].span.end);
            group.push_back({{patch[i].span.begin - begin, patch[i].span.end - begin}, patch[i].text});
        }
        const std::string_view old = text.substr(begin, end - begin);
        for (Splice& splice : patchBetween(old, patched(old, group)))
            lines.push_back({{begin + splice.span.begin, begin + splice.span.end}, std::move(splice.text)});
    }
    return lines;
}

/// Appends the lines of `text`, each after `mark`, and returns their number.
std::size_t appendMarked(std::string& hunk, char mark, std::string_view text)
{
    const Lines lines = linesIn(text);
    for (const std::string_view line : lines)
        hunk.append(1, mark).append(line).append(line.ends_with('\n') ? "" : "\n\\ No newline at end of file\n");
    return lines.size();
}

std::string lineRange(std::size_t linesBefore, std::size_t count)
{
    return std::to_string(linesBefore + (count > 0 ? 1 : 0)) + ',' + std::to_string(count);
}

} // namespace

Patch inTextOrder(std::vector<Splice> splices)
{
    std::ranges::stable_sort(splices, {}, [](const Splice& splice) {
        const TextSpan span = splice.span;
        return std::tuple(span.begin, span.begin != span.end, SIZE_MAX - span.end);
    });
    Patch patch;
    for (Splice& splice : splices)
        if (patch.empty() || splice.span.begin >= patch.back().span.end)
            patch.push_back(std::move(splice));
    return patch;
}

std::string patched(std::string_view text, const Patch& patch)
{
    std::size_t size = text.size();
    for (const Splice& splice : patch)
        size += splice.text.size();
    std::string result;
    result.reserve(size);
    std::size_t copied = 0;
    for (const Splice& splice : patch) {
        result.append(text.substr(copied, splice.span.begin - copied)).append(splice.text);
        copied = splice.span.end;
    }
    result.append(text.substr(copied));
    return result;
}

Patch inverseOf(const Patch& patch, std::string_view text)
{
    Patch inverse;
    std::size_t copied = 0;
    std::size_t written = 0;
    for (const auto& [span, replacement] : patch) {
        written += span.begin - copied;
        inverse.push_back(
            {{written, written + replacement.size()}, std::string(text.substr(span.begin, span.end - span.begin))});
        written += replacement.size();
        copied = span.end;
    }
    return inverse;
}

Patch patchBetween(std::string_view before, std::string_view after)
{
    const auto common = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    const std::size_t begin = startOfLine(before, common);
    Patch patch = LineComparison(before.substr(begin), after.substr(begin)).patch();
    for (Splice& splice : patch)
        splice.span = {splice.span.begin + begin, splice.span.end + begin};
    return patch;
}

std::string unifiedHunks(std::string_view before, const Patch& patch)
{
    constexpr int context = 3;
    const auto part = [&](std::size_t begin, std::size_t end) { return before.substr(begin, end - begin); };
    const auto withContext = [&](TextSpan span) {
        for (int i = 0; i < context; ++i)
            span = {span.begin > 0 ? startOfLine(before, span.begin - 1) : 0, pastLine(before, span.end)};
        return span;
    };
    const Patch lines = inWholeLines(before, patch);
    std::string hunks;
    std::size_t done = 0;
    std::size_t oldLines = 0;
    std::size_t newLines = 0;
    for (std::size_t i = 0; i < lines.size();) {
        TextSpan shown = withContext(lines[i].span);
        const auto skipped = static_cast<std::size_t>(std::ranges::count(part(done, shown.begin), '\n'));
        done = shown.begin;
        std::string hunk;
        std::size_t kept = 0;
        std::size_t removed = 0;
        std::size_t added = 0;
        for (; i < lines.size() && withContext(lines[i].span).begin <= shown.end; ++i) {
            const TextSpan span = lines[i].span;
            kept += appendMarked(hunk, ' ', part(done, span.begin));
            removed += appendMarked(hunk, '-', part(span.begin, span.end));
            added += appendMarked(hunk, '+', lines[i].text);
            done = span.end;
            shown.end = withContext(span).end;
        }
        kept += appendMarked(hunk, ' ', part(done, shown.end));
        done = shown.end;
        hunks.append("@@ -").append(lineRange(oldLines + skipped, kept + removed));
        hunks.append(" +").append(lineRange(newLines + skipped, kept + added)).append(" @@\n").append(hunk);
        oldLines += skipped + kept + removed;
        newLines += skipped + kept + added;
    }
    return hunks;
}

} // namespace ontogauge::base
