#include "engine/output/article/article.h"

#include "engine/base/text.h"

#include <QLocale>

namespace ontogauge::output {

std::string countedTitle(const Article::Section& section)
{
    return section.isCounted ? section.title + " (" + grouped(section.count) + ')' : section.title;
}

std::string_view signOf(Article::Mark mark)
{
    constexpr std::array<std::string_view, 6> signs{"", "+", "−", "~", "!", "»"};
    return spelt(signs, mark);
}

std::string onOneLine(std::string_view text)
{
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }))
        return std::string(text);
    QString line = QString::fromUtf8(text.data(), std::ssize(text)).replace("\r\n", "\n");
    for (QChar& c : line) {
        const char16_t code = c.unicode();
        if (code == u'\n' || code == u'\r' || code == 0x85 || code == 0x2028 || code == 0x2029)
            c = u'↵';
        else if (code == u'\t')
            c = u' ';
        else if (c.category() == QChar::Other_Control || (code >= 0x202a && code <= 0x202e) ||
                 (code >= 0x2066 && code <= 0x2069))
            c = QChar::ReplacementCharacter;
    }
    return line.toStdString();
}

std::string grouped(std::size_t count)
{
    return QLocale().toString(static_cast<qulonglong>(count)).toStdString();
}

std::string moreInJson(std::size_t count)
{
    return Text::tr("And %1 more, which the JSON report lists.").with(grouped(count));
}

} // namespace ontogauge::output
