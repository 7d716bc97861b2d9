#include "tests/engine/validation/constraints/type_cases.h"

#include "engine/authoring/drafts/constraint_types.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/syntax/writer.h"
#include "tests/support/files.h"
#include "tests/support/reviews.h"

#include <QProcess>

namespace ontogauge::testing {
namespace {

Node typedInto(const Blank& blank, const QString& word)
{
    const std::string text = word.toStdString();
    if (word == "-")
        return {};
    if (blank.kind >= Blank::Kind::Text)
        return Node::literal(text);
    for (const auto& [prefix, space] : {std::pair(":", std::string_view("http://example.org/")),
                                        std::pair("xsd:", XSD::space), std::pair("owl:", OWL::space)})
        if (text.starts_with(prefix))
            return Node::iri(std::string(space) + text.substr(text.find(':') + 1));
    return bareLiteral(text).value_or(Node::literal(text));
}

} // namespace

QByteArray rdfCvPrefix()
{
    return QByteArray::fromStdString(std::string("@prefix rdfcv: <").append(RDFCV::spaces[2]) + "> . ");
}

std::vector<TypeCase> typeCases()
{
    const std::vector<ConstraintType> types = constraintTypes();
    std::vector<TypeCase> cases;
    for (const QString& line :
         QString(readFile(projectPath("tests/engine/validation/constraints/constraint_types.txt"))).split('\n')) {
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const QStringList fields = (line + ' ').split(" | ");
        const ConstraintType& type = *std::ranges::find(types, fields[0].toInt(), &ConstraintType::number);
        const QStringList words = QProcess::splitCommand(fields[1]);
        if (words.size() != std::ssize(type.blanks))
            throw std::runtime_error("the form does not fit: " + line.toStdString());
        std::vector<Node> values;
        values.reserve(type.blanks.size());
        for (const Blank& blank : type.blanks)
            values.push_back(typedInto(blank, words[std::ssize(values)]));
        cases.push_back({type.number, fields[0] + ' ' + fields[1].left(50),
                         rdfCvPrefix() + fields.value(4).toUtf8() + '\n' +
                             QByteArray::fromStdString(turtleOf(statementsOf(type, values), Graph())),
                         fields[2].toUtf8(), fields[3].split(' ', Qt::SkipEmptyParts)});
    }
    return cases;
}

QStringList fociOf(const Review& review)
{
    QStringList names;
    for (const Violation& violation : review.result->violations)
        names << shortName(review, violation.focus);
    names.sort();
    names.removeDuplicates();
    return names;
}

} // namespace ontogauge::testing
