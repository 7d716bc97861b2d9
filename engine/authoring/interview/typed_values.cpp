#include "engine/authoring/interview/typed_values.h"

#include "engine/authoring/interview/keywords.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/literals.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

QRegularExpressionMatch whole(const char* pattern, const QString& text)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::UseUnicodePropertiesOption |
                                  QRegularExpression::CaseInsensitiveOption)
        .match(text);
}

bool takes(std::string_view datatype, std::string_view lexical)
{
    return xsd::Value::parse({lexical, datatype, {}}).has_value();
}

QString readNumber(QString text, bool isWhole, DecimalMark mark)
{
    const std::string typed = text.toStdString();
    text.replace(QChar(0x2212), '-');
    if (whole(R"([+-]?\d{1,3}([\s'’]\d{3})+([.,]\d+)?)", text).hasMatch())
        text.remove(QRegularExpression(R"([\s'’])", QRegularExpression::UseUnicodePropertiesOption));
    const bool commaGroups = whole(R"([+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?)", text).hasMatch();
    const bool pointGroups = whole(R"([+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?)", text).hasMatch();
    // In "1,234" or "1.234" the mark may separate thousands or decimals. For an integer only "1,000" is in doubt.
    const bool inDoubt = (commaGroups || pointGroups) && text.count('.') + text.count(',') == 1;
    const bool isForeignMark = commaGroups == (mark == DecimalMark::Unknown);
    if (inDoubt && (isWhole ? text.endsWith("000") && (commaGroups || mark != DecimalMark::Comma) : isForeignMark))
        throw InputError(Text::tr("“%1” is ambiguous: its mark could part thousands or decimals. Write it with no mark "
                                  "for thousands, or with one more decimal.")
                             .with(typed));
    if ((commaGroups || pointGroups) && (!inDoubt || isWhole))
        text.remove(commaGroups ? ',' : '.');
    text.replace(',', '.');
    return isWhole ? text.remove(QRegularExpression(R"(\.0*$)")) : text;
}

int monthNamed(const QString& name)
{
    for (const QLocale& locale : {QLocale::c(), QLocale(QLocale::French), QLocale(QLocale::German), QLocale::system()})
        for (int month = 1; month <= 12; ++month)
            if (locale.monthName(month).startsWith(name, Qt::CaseInsensitive) &&
                (name.size() > 3 || (name.size() == 3 && name.compare("jui", Qt::CaseInsensitive) != 0)))
                return month;
    return 0;
}

/// Returns the date in ISO form, or the text unchanged if it is not a date. Throws InputError if it is ambiguous.
QString readDate(const QString& text)
{
    const auto iso = [&](const QString& year, int month, int day) {
        if (year.size() != 4)
            throw InputError(Text::tr("The date “%1” is ambiguous: give the year in full.").with(text.toStdString()));
        const QDate date(year.toInt(), month, day);
        return date.isValid() ? date.toString(Qt::ISODate) : text;
    };
    if (const auto m = whole(R"((\d{4})[-/.](\d\d?)[-/.](\d\d?))", text); m.hasMatch())
        return iso(m.captured(1), m.captured(2).toInt(), m.captured(3).toInt());
    if (const auto m = whole(R"((\d\d?)(?:st|nd|rd|th|er|\.)?[\s-]+(\p{L}+)\.?,?[\s-]+(\d+))", text); m.hasMatch())
        return iso(m.captured(3), monthNamed(m.captured(2)), m.captured(1).toInt());
    if (const auto m = whole(R"((\p{L}+)\.?\s+(\d\d?)(?:st|nd|rd|th)?,?\s+(\d+))", text); m.hasMatch())
        return iso(m.captured(3), monthNamed(m.captured(1)), m.captured(2).toInt());
    const auto m = whole(R"((\d\d?)([-/.])\s?(\d\d?)\2\s?(\d+))", text);
    if (!m.hasMatch())
        return text;
    const int first = m.captured(1).toInt();
    const int second = m.captured(3).toInt();
    // A date written with dots always has the day first.
    if (m.captured(2) == "." || first > 12 || first == second)
        return iso(m.captured(4), second, first);
    if (second > 12)
        return iso(m.captured(4), first, second);
    throw InputError(Text::tr("The date “%1” is ambiguous: it could be %2 or %3. Write one of these.")
                         .with(text.toStdString(), iso(m.captured(4), second, first).toStdString(),
                               iso(m.captured(4), first, second).toStdString()));
}

QString readMoment(const QString& text, bool wantsTime)
{
    const auto m = whole(R"((.+?)(?:[T\s]+(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s*([ap]m)?(Z|[+-]\d\d:\d\d)?)?)", text);
    if (!m.hasMatch())
        return text;
    int hour = m.captured(2).toInt();
    if (!m.captured(5).isEmpty())
        hour = hour % 12 + (m.captured(5).toLower() == "pm" ? 12 : 0);
    const QString date = readDate(m.captured(1));
    if (!wantsTime)
        return hour == 0 && m.captured(3).toInt() == 0 ? date : text;
    return QStringLiteral("%1T%2:%3%4%5")
        .arg(date, QString::number(hour).rightJustified(2, '0'), m.captured(3).rightJustified(2, '0'),
             m.captured(4).isEmpty() ? ":00" : m.captured(4), m.captured(6));
}

QString readTruth(const QString& text)
{
    const auto is = [&](Keyword keyword) { return contains(spellingsOf({keyword}), text.toLower().toStdString()); };
    return is(Keyword::Yes) ? "true" : is(Keyword::No) ? "false" : text;
}

} // namespace

bool isNumeric(std::string_view datatype)
{
    return xsd::isKnownDatatype(datatype) && (takes(datatype, "+1") || takes(datatype, "-1")) && !takes(datatype, "a");
}

std::optional<Node> readUntypedValue(const std::string& text, DecimalMark mark)
{
    const QString typed = QString::fromStdString(text);
    const auto as = [&](std::string_view datatype, const Text& takes) {
        return readTypedValue(text, {.takes = takes.str(), .datatype = std::string(XSD::space).append(datatype)}, mark);
    };
    if (typed.startsWith('"'))
        return readTypedValue(text, {});
    if (whole(R"(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4})", typed).hasMatch())
        return as("date", Text::tr("a date"));
    if (whole(R"([+-]?\d[\d\s]*[.,][\d.,]*)", typed).hasMatch())
        return as("decimal", Text::tr("a number"));
    return bareLiteral(text);
}

Node readTypedValue(const std::string& text, const Field& field, DecimalMark mark)
{
    QString typed = QString::fromStdString(text).trimmed();
    std::string datatype = field.datatype;
    if (const auto m = whole(R"re("([^"]*)"(?:@([a-z]+(?:-[a-z0-9]+)*)|\^\^(?:xsd:(\w+)|<([^<>\s]+)>))?)re", typed);
        m.hasMatch()) {
        typed = m.captured(1);
        if (!m.captured(2).isEmpty())
            return Node::tagged(typed.toStdString(), m.captured(2).toStdString());
        if (m.lastCapturedIndex() > 2)
            datatype = m.captured(3).isEmpty() ? m.captured(4).toStdString()
                                               : std::string(XSD::space) + m.captured(3).toStdString();
    }
    const std::string_view name = localName(datatype);
    if (datatype.empty() && !field.language.empty())
        return Node::tagged(typed.toStdString(), field.language);
    if (isNumeric(datatype))
        typed = readNumber(typed, !takes(datatype, "0.5"), mark);
    else if (name == "date" || name == "dateTime" || name == "dateTimeStamp")
        typed = readMoment(typed, name != "date");
    else if (name == "boolean")
        typed = readTruth(typed);
    Node literal = Node::literal(typed.toStdString(), datatype);
    if (!faultOfLiteral(literal).empty())
        throw InputError(Text::tr("“%1” is not %2.").with(text, field.takes));
    return literal;
}

} // namespace ontogauge::authoring
