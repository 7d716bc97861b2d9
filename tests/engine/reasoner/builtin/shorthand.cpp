#include "tests/engine/reasoner/builtin/shorthand.h"

#include <QMap>
#include <QRegularExpression>

namespace ontogauge::testing {
namespace {

QString ruleAtoms(const QString& text)
{
    static const QRegularExpression call(R"((\S+)\((\S+)\))");
    QString atoms;
    for (const QRegularExpressionMatch& match : call.globalMatch(text)) {
        const QString name = match.captured(1);
        const QStringList arguments = match.captured(2).replace('?', ":var_").split(',');
        if (name.startsWith("swrlb:"))
            atoms += "[swrl:builtin " + name + "; swrl:arguments(" + arguments.join(' ') + ")]";
        else if (arguments.size() == 1)
            atoms += "[swrl:classPredicate " + name + "; swrl:argument1 " + arguments[0] + "]";
        else
            atoms += "[swrl:propertyPredicate " + name + "; swrl:argument1 " + arguments[0] + "; swrl:argument2 " +
                     arguments[1] + "]";
    }
    return '(' + atoms + ')';
}

QString spelledOut(const QString& before, const QString& word, const QString& after)
{
    static const QMap<QString, QString> forms{{"some", "[owl:onProperty %1; owl:someValuesFrom %2]"},
                                              {"only", "[owl:onProperty %1; owl:allValuesFrom %2]"},
                                              {"value", "[owl:onProperty %1; owl:hasValue %2]"},
                                              {"self", "[owl:onProperty %1; owl:hasSelf true%2]"},
                                              {"and", "[owl:intersectionOf(%1 %2)]"},
                                              {"or", "[owl:unionOf(%1 %2)]"},
                                              {"not", "[owl:complementOf %1%2]"},
                                              {"oneOf", "[owl:oneOf(%1%2)]"},
                                              {"inverse", "[owl:inverseOf %1%2]"}};
    if (forms.contains(word))
        return forms[word].arg(before, after);
    if (word == "implies")
        return "[a swrl:Imp; swrl:body" + ruleAtoms(before) + "; swrl:head" + ruleAtoms(after) + "]";
    if (word.endsWith("clusive"))
        return QString("[owl:onDatatype %1; owl:withRestrictions([xsd:%2 %3])]").arg(before, word, after);
    const QString filler = after.section(' ', 1);
    const QString count = filler.isEmpty() ? "Cardinality " : "QualifiedCardinality ";
    return "[owl:onProperty " + before +
           "; owl:" + (word == "exactly" ? count.front().toLower() + count.mid(1) : word + count) +
           after.section(' ', 0, 0) + (filler.isEmpty() ? "" : "; owl:onClass " + filler) + "]";
}

} // namespace

QByteArray expanded(QString text)
{
    static const QRegularExpression innermost(
        R"(\{(?:([^{}]*?) )??(some|only|value|self|min|max|exactly|and|or|not|oneOf|inverse|implies|m\w+clusive))"
        R"((?: ([^{}]*))?\})");
    if (text.contains(" implies"))
        text += " :var_x a swrl:Variable. :var_y a swrl:Variable. :var_z a swrl:Variable.";
    for (auto match = innermost.match(text); match.hasMatch(); match = innermost.match(text))
        text.replace(match.capturedStart(), match.capturedLength(),
                     spelledOut(match.captured(1), match.captured(2), match.captured(3)));
    return text.toUtf8();
}

} // namespace ontogauge::testing
