#include "engine/base/text.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cctype>
#include <limits>
#include <numeric>
#include <vector>

namespace ontogauge::base {
namespace {

std::string choosePlural(std::string_view text, bool one)
{
    std::string chosen;
    bool wanted = true;
    for (const char c : text) {
        if (c == '{')
            wanted = one;
        else if (c == '|')
            wanted = !one;
        else if (c == '}')
            wanted = true;
        else if (wanted)
            chosen += c;
    }
    return chosen;
}

std::size_t editDistance(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), std::size_t{0});
    std::vector<std::size_t> above = row;
    std::vector<std::size_t> twoAbove = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        twoAbove.swap(above);
        above.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t changed = above[j - 1] + (lower(a[i - 1]) == lower(b[j - 1]) ? 0 : 1);
            row[j] = std::min({changed, above[j] + 1, row[j - 1] + 1});
            // Swapping two adjacent letters counts as one edit.
            if (i > 1 && j > 1 && lower(a[i - 1]) == lower(b[j - 2]) && lower(a[i - 2]) == lower(b[j - 1]))
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

Text Text::tr(const char* source, const char* disambiguation, std::ptrdiff_t count)
{
    const int n = static_cast<int>(std::min<std::ptrdiff_t>(count, std::numeric_limits<int>::max()));
    // A per-thread cache: a report translates the same few messages a million times, and Qt takes a lock for each.
    struct Known {
        const char* source = nullptr;
        const char* disambiguation = nullptr;
        int n = 0;
        Locale locale = Locale::English;
        std::string text;
    };
    thread_local std::array<Known, 251> recent;
    Known& known = recent.at((std::hash<const char*>()(source) + static_cast<std::size_t>(n)) % recent.size());
    const Locale locale = currentLocale();
    if (known.source != source || known.disambiguation != disambiguation || known.n != n || known.locale != locale) {
        std::string text = QCoreApplication::translate("Text", source, disambiguation, n).toStdString();
        known = {source, disambiguation, n, locale, count < 0 ? std::move(text) : choosePlural(text, count == 1)};
    }
    return Text(known.text);
}

std::string Text::fill(std::initializer_list<std::string_view> arguments) const
{
    std::string filled;
    filled.reserve(m_text.size() * 2);
    std::size_t done = 0;
    for (std::size_t at = m_text.find('%'); at != std::string::npos; at = m_text.find('%', at + 1)) {
        if (const auto blank = static_cast<std::size_t>(m_text[at + 1] - '1'); blank < arguments.size()) {
            filled.append(m_text, done, at - done).append(std::data(arguments)[blank]);
            done = at + 2;
        }
    }
    filled.append(m_text, done);
    return filled;
}

std::string translatedPatternText(const std::string& english)
{
    return QCoreApplication::translate("Patterns", english.c_str()).toStdString();
}

std::string join(std::span<const std::string> parts, std::string_view separator)
{
    std::string text;
    for (const std::string& part : parts) {
        if (&part != parts.data())
            text += separator;
        text += part;
    }
    return text;
}

std::string listed(std::span<const std::string> parts, std::size_t most)
{
    if (parts.size() <= 1)
        return join(parts, "");
    if (parts.size() > most)
        return Text::tr("%1 and %2 more").with(join(parts.first(most - 1), ", "), parts.size() - most + 1);
    return Text::tr("%1 and %2").with(join(parts.first(parts.size() - 1), ", "), parts.back());
}

std::string_view closest(std::string_view word, std::span<const std::string_view> candidates)
{
    std::string_view best;
    std::size_t least = word.size() / 4 + 2;
    for (const std::string_view candidate : candidates) {
        if (std::max(word.size(), candidate.size()) - std::min(word.size(), candidate.size()) > least)
            continue;
        const std::size_t distance = editDistance(word, candidate);
        if (distance < least || (distance == least && !best.empty() && candidate < best)) {
            least = distance;
            best = candidate;
        }
    }
    return best;
}

std::string caseFolded(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size())).toCaseFolded().toStdString();
}

} // namespace ontogauge::base
