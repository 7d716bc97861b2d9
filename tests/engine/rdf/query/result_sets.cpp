#include "tests/engine/rdf/query/result_sets.h"

#include "engine/base/text.h"
#include "tests/engine/rdf/syntax/graphs.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace ontogauge::testing {
namespace {

Node resultTerm(const QString& type, const QString& text, const QString& datatype, const QString& language)
{
    if (type == "uri" || type == "bnode")
        return type == "uri" ? Node::iri(text.toStdString()) : Node::blank(text.toStdString());
    return language.isEmpty() ? Node::literal(text.toStdString(), datatype.toStdString())
                              : Node::tagged(text.toStdString(), language.toStdString());
}

/// The first row has the names.
ResultSet resultsOfCells(const QList<QStringList>& rows, const std::function<Node(const QString&)>& termOf)
{
    ResultSet results;
    for (const QString& name : rows.front())
        results.variables.insert(name.toStdString());
    for (const QStringList& row : rows.mid(1)) {
        if (row.size() != rows.front().size())
            throw std::runtime_error("a row has the wrong number of cells");
        ResultSet::Solution& solution = results.solutions.emplace_back();
        for (qsizetype i = 0; i < row.size(); ++i)
            if (!row[i].isEmpty())
                solution[rows.front()[i].toStdString()] = termOf(row[i]);
    }
    return results;
}

/// Blank node labels of one result set, paired with those of another.
struct LabelPairing {
    bool extend(const ResultSet::Solution& a, const ResultSet::Solution& b)
    {
        return std::ranges::equal(a, b, [this](const auto& left, const auto& right) {
            const Node& x = left.second;
            const Node& y = right.second;
            if (left.first != right.first || !x.isBlank() || !y.isBlank())
                return left == right;
            return forward.try_emplace(x.text, y.text).first->second == y.text &&
                   backward.try_emplace(y.text, x.text).first->second == x.text;
        });
    }

    std::map<std::string, std::string> forward;
    std::map<std::string, std::string> backward;
};

bool pairSolutions(std::span<const ResultSet::Solution> a, std::span<ResultSet::Solution> b,
                   const LabelPairing& pairing, bool isOrdered)
{
    if (a.empty())
        return true;
    for (ResultSet::Solution& candidate : isOrdered ? b.first(1) : b) {
        LabelPairing extended = pairing;
        if (!extended.extend(a.front(), candidate))
            continue;
        std::swap(b.front(), candidate);
        if (pairSolutions(a.subspan(1), b.subspan(1), extended, isOrdered))
            return true;
        std::swap(b.front(), candidate);
        if (extended.forward.size() == pairing.forward.size())
            break; // No choice was made, so another candidate would do no better.
    }
    return false;
}

} // namespace

QString ResultSet::text() const
{
    std::string all = answer ? (*answer ? "true" : "false") : joined(variables, " ", std::identity());
    TermTable terms;
    for (const Solution& solution : solutions) {
        all += "\n ";
        for (const auto& [name, node] : solution)
            all.append(" ").append(name).append("=").append(terms.nTriples(node.addTo(terms)));
    }
    return QString::fromStdString(all).replace("http://www.w3.org/2001/XMLSchema#", "xsd:");
}

ResultSet readXmlResults(const QByteArray& document)
{
    ResultSet results;
    std::string variable;
    QXmlStreamReader xml(document);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.namespaceUri() != u"http://www.w3.org/2005/sparql-results#")
            throw std::runtime_error("an element is in the wrong namespace");
        const QString element = xml.name().toString();
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto attribute = [&](const QString& name) { return attributes.value(name).toString(); };
        if (element == "variable")
            results.variables.insert(attribute("name").toStdString());
        else if (element == "boolean")
            results.answer = xml.readElementText().trimmed() == "true";
        else if (element == "result")
            results.solutions.emplace_back();
        else if (element == "binding")
            variable = attribute("name").toStdString();
        else if (element == "uri" || element == "bnode" || element == "literal")
            results.solutions.back()[variable] =
                resultTerm(element, xml.readElementText(), attribute("datatype"), attribute("xml:lang"));
    }
    if (xml.hasError())
        throw std::runtime_error(xml.errorString().toStdString());
    return results;
}

ResultSet readJsonResults(const QByteArray& document)
{
    const QJsonDocument json = QJsonDocument::fromJson(document);
    if (!json["head"].isObject())
        throw std::runtime_error("the document is not JSON with a head");
    ResultSet results;
    if (json["boolean"].isBool())
        results.answer = json["boolean"].toBool();
    for (const QJsonValue name : json["head"]["vars"].toArray())
        results.variables.insert(name.toString().toStdString());
    for (const QJsonValue row : json["results"]["bindings"].toArray()) {
        ResultSet::Solution& solution = results.solutions.emplace_back();
        for (const QString& name : row.toObject().keys()) {
            const QJsonValue term = row[name];
            solution[name.toStdString()] = resultTerm(term["type"].toString(), term["value"].toString(),
                                                      term["datatype"].toString(), term["xml:lang"].toString());
        }
    }
    return results;
}

ResultSet readTsvResults(const QByteArray& document)
{
    QList<QStringList> rows;
    for (const QString& line : QString(document).chopped(document.endsWith('\n') ? 1 : 0).split('\n'))
        rows << line.split('\t');
    rows.front().replaceInStrings(QRegularExpression("^\\?"), "");
    return resultsOfCells(rows, [](const QString& cell) {
        const Read read = readBytes("<s> <p> " + cell.toUtf8() + " .", "cell", {Syntax::Turtle, "http://e/"});
        if (read.error)
            throw std::runtime_error(read.error->text());
        return Node::of(read.graph.terms(), read.graph.triples().front().object);
    });
}

ResultSet readCsvResults(const QByteArray& document)
{
    static const QRegularExpression cell(R"re(\G(?:"((?:[^"]|"")*)"|([^",\r\n]*))(,|\r?\n))re");
    QList<QStringList> rows(1);
    for (const QRegularExpressionMatch& match : cell.globalMatch(QString(document))) {
        rows.back() << match.captured(1).replace("\"\"", "\"") + match.captured(2);
        if (match.captured(3) != ",")
            rows.emplace_back();
    }
    rows.removeLast();
    return resultsOfCells(rows, [](const QString& text) {
        return resultTerm(text.startsWith("_:") ? "bnode" : "literal", text, {}, {});
    });
}

ResultSet readRdfResults(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    const auto rs = [&](const char* name) {
        return terms.findIri(std::string("http://www.w3.org/2001/sw/DataAccess/tests/result-set#") + name);
    };
    ResultSet results;
    for (const Triple& triple : graph.with(rs("boolean")))
        results.answer = terms.text(triple.object) == "true";
    for (const Triple& triple : graph.with(rs("resultVariable")))
        results.variables.emplace(terms.text(triple.object));
    std::multimap<int, ResultSet::Solution> byIndex;
    for (const Triple& triple : graph.with(rs("solution"))) {
        const TermId index = graph.value(triple.object, rs("index"));
        const auto entry = byIndex.insert({index == noTerm ? 0 : std::stoi(std::string(terms.text(index))), {}});
        for (const Triple& binding : graph.with(triple.object, rs("binding")))
            entry->second.emplace(terms.text(graph.value(binding.object, rs("variable"))),
                                  Node::of(terms, graph.value(binding.object, rs("value"))));
    }
    for (const auto& [index, solution] : byIndex)
        results.solutions.push_back(solution);
    return results;
}

bool sameResults(const ResultSet& a, const ResultSet& b, bool isOrdered)
{
    std::vector<ResultSet::Solution> others = b.solutions;
    return a.answer == b.answer && a.variables == b.variables && a.solutions.size() == others.size() &&
           pairSolutions(a.solutions, others, {}, isOrdered);
}

} // namespace ontogauge::testing
