#include "ui/common/strings.h"

#include "engine/validation/review/finding_list.h"

#include <QLocale>

namespace ontogauge::ui {

QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

QString qt(const Text& text)
{
    return qt(text.str());
}

QStringList qt(const std::vector<std::string>& texts)
{
    QStringList list;
    for (const std::string& text : texts)
        list << qt(text);
    return list;
}

std::vector<std::string> toStd(const QStringList& texts)
{
    std::vector<std::string> list;
    for (const QString& text : texts)
        list.push_back(text.toStdString());
    return list;
}

QString plainTip(const QString& text)
{
    constexpr qsizetype longest = 1500;
    constexpr qsizetype longestUnwrapped = 80;
    if (text.isEmpty())
        return {};
    const bool wraps = std::ranges::any_of(text.split('\n'), [](auto& line) { return line.size() > longestUnwrapped; });
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(wraps ? "pre-wrap" : "pre", (text.size() > longest ? text.left(longest) + "…" : text).toHtmlEscaped());
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&").replace('\t', ' ');
}

QString number(std::size_t count)
{
    return QLocale().toString(static_cast<qulonglong>(count));
}

QString dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString shortPlace(const Graph& graph, Place place)
{
    return shortPlace(graph.locate(place));
}

QString shortPlace(const Location& at)
{
    return at.line == 0 ? qt(at.file) : fileName(at.file) + ':' + QString::number(at.line);
}

QString fileName(const std::string& path)
{
    return qt(path).section('/', -1);
}

bool isEmbedded(const std::string& path)
{
    return path.starts_with(":/");
}

QString wordFor(Mode mode)
{
    return qt(inWords(mode));
}

QString wordFor(Severity severity)
{
    return qt(inWords(severity));
}

QString wordFor(Status status)
{
    return qt(inWords(status));
}

QString wordFor(Reasoner reasoner)
{
    return reasoner == Reasoner::None ? qt(Text::tr("None", "reasoner"))
                                      : qt(reasonerNames.at(static_cast<std::size_t>(reasoner))).toUpper();
}

QString wordFor(View view)
{
    return qt(view == View::Asserted ? Text::tr("Asserted view")
              : view == View::Stated ? Text::tr("Stated view")
                                     : Text::tr("Inferred view"));
}

QString tipFor(View view)
{
    return qt(view == View::Asserted ? Text::tr("What the files say, as other SPARQL engines see it")
              : view == View::Stated
                  ? Text::tr("Also the entailed types and hierarchy, and what follows from the axioms "
                             "on properties")
                  : Text::tr("Also every other relation that the reasoner knows"));
}

QString reasonOf(const InputError& error)
{
    const Diagnostic& last = error.errors().back();
    return qt(last.file.empty() ? last.message : last.text());
}

QString Query::fold(const QString& text)
{
    if (std::ranges::all_of(text, [](QChar c) { return c.unicode() < 0x80; }))
        return text.toLower();
    QString folded = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    folded.removeIf([](QChar c) { return c.unicode() > 0x7f && c.category() == QChar::Mark_NonSpacing; });
    return folded;
}

bool Query::matches(const QString& folded) const
{
    return std::ranges::all_of(m_words, [&](const QString& word) { return folded.contains(word); });
}

} // namespace ontogauge::ui
