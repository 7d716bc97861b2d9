#include "ui/common/readable.h"

#include <QFontMetricsF>
#include <QRegularExpression>

namespace ontogauge::ui {
namespace {

void replaceAll(QString& text, const QString& pattern, const QString& by)
{
    text.replace(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption), by);
}

void removeHtml(QString& text)
{
    const QString blocks = "p|div|ul|ol|dl|dt|dd|table|tr|pre|blockquote|h[1-6]";
    const QString tags = blocks + "|a|b|i|u|em|strong|code|tt|span|sub|sup|li|td|th|tbody|thead|font|small|cite|var";
    if (!text.contains(QRegularExpression("</(" + tags + ")>|<br */?>", QRegularExpression::CaseInsensitiveOption)))
        return;
    replaceAll(text, R"(\s+)", " ");
    replaceAll(text, R"( ?<li\b[^<>]*>)", "\n• ");
    replaceAll(text, " ?</?(br|hr|" + blocks + R"()\b[^<>]*> ?)", "\n");
    replaceAll(text, "<sup>", "^");
    replaceAll(text, "</t[dh]>", " ");
    replaceAll(text, "</?(img|" + tags + R"()\b[^<>]*>)", {});
    replaceAll(text, R"(\n\s+)", "\n");
    for (const auto& [entity, character] :
         {std::pair("&lt;", "<"), {"&gt;", ">"}, {"&quot;", "\""}, {"&#39;", "'"}, {"&nbsp;", " "}, {"&amp;", "&"}})
        text.replace(entity, character);
    text = text.trimmed();
}

} // namespace

QString withoutMarkup(QString text)
{
    if (text.contains('<'))
        removeHtml(text);
    if (text.contains('\\')) {
        replaceAll(text, R"(\$(\\text[a-z]*\{[^{}]*\})\$)", R"(\1)");
        replaceAll(text, R"(\\(?:text[a-z]*|math[a-z]+|emph)\{([^{}]*)\})", R"(\1)");
        replaceAll(text, R"(\\\((.*?)\\\))", R"(\1)");
    }
    if (text.contains("]("))
        replaceAll(text, R"(\[([^\[\]]+)\]\((https?://[^\s()]+)\))", R"(\1 (\2))");
    if (text.contains("**"))
        replaceAll(text, R"((?<![\w*])\*\*(\w[^*\n]*)\*\*(?![\w*]))", R"(\1)");
    return text;
}

QString elidedAmong(const QString& name, const QStringList& neighbours, const QFontMetricsF& metrics, double width)
{
    constexpr qsizetype enoughToTell = 3;
    QString cut = metrics.elidedText(name, Qt::ElideRight, width);
    qsizetype shared = 0;
    for (const QString& other : neighbours)
        if (other != name)
            shared = std::max<qsizetype>(shared, std::ranges::mismatch(name, other).in1 - name.begin());
    if (cut == name || shared + enoughToTell < cut.size() || shared == name.size())
        return cut;
    // Keep the whole of the word in which they differ, unless it is very long.
    constexpr qsizetype longestLead = 8;
    qsizetype start = shared;
    while (start > 0 && shared - start < longestLead &&
           (name[start - 1].isLetterOrNumber() || name[start].isLowSurrogate()) &&
           !(name[start].isUpper() && name[start - 1].isLower()))
        --start;
    if (start < enoughToTell)
        return cut;
    const QString tail = metrics.elidedText(name.mid(start), Qt::ElideRight, width * 2 / 3);
    return metrics.elidedText(name.left(start) + "…", Qt::ElideRight, width - metrics.horizontalAdvance(tail)) + tail;
}

} // namespace ontogauge::ui
