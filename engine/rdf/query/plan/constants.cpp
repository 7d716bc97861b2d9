#include "engine/rdf/query/plan/constants.h"

#include "engine/base/containers.h"

#include <QStringList>

namespace ontogauge::rdf::query {
namespace {

bool addChoices(IriChoice& choice, const Expression& expression)
{
    if (expression.kind != Expression::Kind::Call)
        return false;
    if (expression.function == Function::Or)
        return std::ranges::all_of(expression.arguments,
                                   [&](const Expression& each) { return addChoices(choice, each); });
    const bool isList = expression.function == Function::In;
    if (!isList && expression.function != Function::Equal && expression.function != Function::SameTerm)
        return false;
    const Expression& tested = isList || expression.arguments.front().kind == Expression::Kind::Lookup
                                   ? expression.arguments.front()
                                   : expression.arguments.back();
    if (tested.kind != Expression::Kind::Lookup ||
        (choice.variable != noVariable && choice.variable != tested.variable))
        return false;
    choice.variable = tested.variable;
    for (const Expression& argument : expression.arguments) {
        if (&argument == &tested)
            continue;
        if (argument.kind != Expression::Kind::Constant || argument.term.kind != TermKind::Iri)
            return false;
        choice.iris.emplace_back(argument.term.text);
    }
    return true;
}

} // namespace

std::vector<TermId> spellingsOf(const Node& constant, const TermTable& terms)
{
    std::vector<TermId> found{constant.findIn(terms)};
    if (!constant.language.empty()) {
        const std::string_view language = languageIn(constant.language);
        const std::string direction = constant.language.substr(language.size());
        const QString lower = QString::fromUtf8(language.data(), std::ssize(language)).toLower();
        // BCP 47 writes a region in capitals, and a script with an initial capital.
        QStringList subtags = lower.split('-');
        for (qsizetype i = 1; i < subtags.size(); ++i)
            if (const qsizetype size = subtags[i].size(); size == 2 || size == 4)
                subtags[i].replace(0, size == 2 ? 2 : 1, subtags[i].left(size == 2 ? 2 : 1).toUpper());
        for (const QString& tag : {lower, lower.toUpper(), subtags.join('-')})
            found.push_back(terms.findTaggedLiteral(constant.text, tag.toStdString() + direction));
    }
    sortUnique(found);
    std::erase(found, noTerm);
    return found;
}

std::optional<IriChoice> iriChoiceOf(const Expression& expression)
{
    IriChoice choice;
    return addChoices(choice, expression) ? std::optional(choice) : std::nullopt;
}

bool canBeEmpty(const PropertyPath& path)
{
    switch (path.kind) {
    case PropertyPath::Kind::Link:
    case PropertyPath::Kind::NegatedSet: return false;
    case PropertyPath::Kind::ZeroOrOne:
    case PropertyPath::Kind::ZeroOrMore: return true;
    case PropertyPath::Kind::Alternative: return std::ranges::any_of(path.operands, canBeEmpty);
    case PropertyPath::Kind::Inverse:
    case PropertyPath::Kind::Sequence:
    case PropertyPath::Kind::OneOrMore: break;
    }
    return std::ranges::all_of(path.operands, canBeEmpty);
}

} // namespace ontogauge::rdf::query
