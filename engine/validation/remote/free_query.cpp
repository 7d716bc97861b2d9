#include "engine/validation/remote/free_query.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"

#include <QRegularExpression>

namespace ontogauge::validation::sparql {
namespace {

[[noreturn]] void refuseQuery(const Text& why)
{
    throw InputError(Text::tr("Its query is not sent, as %1.").with(why.str()));
}

/// Splits a query into strings, IRIs, words and single punctuation marks. Comments are dropped.
QList<QRegularExpressionMatch> queryTokens(const QString& text)
{
    static const QRegularExpression token(
        R"re("""(?:[^"\\]|\\.|"(?!""))*+"""|'''(?:[^'\\]|\\.|'(?!''))*+'''|)re"
        R"re("(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|<[^<>"{}|^`\\\s]*+>|#[^\n\r]*+|[?$]?[\w:][\w:-]*+|\S)re",
        QRegularExpression::UseUnicodePropertiesOption);
    QList<QRegularExpressionMatch> tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(text))
        if (!match.captured().startsWith('#'))
            tokens << match;
    return tokens;
}

void refuseUnlessItOnlyReads(const QList<QRegularExpressionMatch>& tokens)
{
    static const QStringList forbidden{"INSERT", "DELETE", "LOAD", "CLEAR",   "DROP",   "CREATE",
                                       "COPY",   "MOVE",   "ADD",  "SERVICE", "DEFINE", "FROM"};
    static const QRegularExpression procedure("^<?(bif|sql):|^<http://www.openlinksw.com/schemas/(bif|sql)",
                                              QRegularExpression::CaseInsensitiveOption);
    int depth = 0;
    for (const QRegularExpressionMatch& match : tokens) {
        const QString token = match.captured();
        depth += token == "{" ? 1 : token == "}" ? -1 : 0;
        if (forbidden.contains(token.toUpper()) || token.contains(procedure))
            throw InputError(Text::tr("Its query is not sent, as it has %1, and only the store's data may be read.")
                                 .with(token.toStdString()));
        if (depth < 0 || token == "\"" || token == "'" || token == "\\" || token.contains("\\u", Qt::CaseInsensitive))
            refuseQuery(Text::tr("it has a stray brace, quote or escape"));
    }
    if (depth != 0)
        refuseQuery(Text::tr("a brace is not closed"));
}

} // namespace

FreeQuery readFreeQuery(std::string_view text, std::span<const Prefix> prefixes)
{
    const QString whole = QString::fromUtf8(text.data(), std::ssize(text));
    const QList<QRegularExpressionMatch> tokens = queryTokens(whole);
    refuseUnlessItOnlyReads(tokens);
    const auto word = [&](qsizetype i) { return i < tokens.size() ? tokens[i].captured() : QString(); };
    FreeQuery query;
    QStringList declared;
    qsizetype at = 0;
    for (; word(at).toUpper() == "PREFIX" && word(at + 2).startsWith('<'); at += 3) {
        declared << word(at + 1);
        query.prologue += QString("PREFIX %1 %2\n").arg(word(at + 1), word(at + 2)).toStdString();
    }
    if (word(at).toUpper() != "SELECT")
        refuseQuery(Text::tr("it is no SELECT"));
    query.select = whole.mid(tokens[at].capturedStart()).toStdString();
    for (; at < tokens.size(); ++at) {
        const QString token = word(at);
        const bool isVariable = token.size() > 1 && (token[0] == '?' || token[0] == '$');
        if (isVariable && query.variable.empty())
            query.variable = '?' + token.mid(1).toStdString();
        const QString name = token.section(':', 0, 0) + ':';
        if (!token.contains(':') || QString("<\"'").contains(token[0]) || declared.contains(name))
            continue;
        const std::string bare = name.chopped(1).toStdString();
        const auto known = std::ranges::find(prefixes, bare, &Prefix::name);
        const std::string_view space = known != prefixes.end() ? known->space : wellKnownNamespace(bare);
        declared << name;
        if (!space.empty())
            query.prologue += name.toStdString().insert(0, "PREFIX ").append(" <").append(space).append(">\n");
    }
    refuseUnlessItOnlyReads(queryTokens(QString::fromStdString(query.prologue)));
    if (query.variable.empty())
        refuseQuery(Text::tr("it selects no variable"));
    return query;
}

} // namespace ontogauge::validation::sparql
