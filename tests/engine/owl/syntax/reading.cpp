#include "tests/engine/owl/syntax/reading.h"

#include "engine/rdf/graph/vocabulary.h"

#include <QRegularExpression>
#include <QStringList>

namespace ontogauge::testing {
namespace {

class Outline {
public:
    explicit Outline(const Graph& graph) : m_graph(graph) {}

    [[nodiscard]] QString text() const
    {
        QStringList lines;
        for (const Triple& triple : m_graph.triples()) {
            if (!isMadeUp(triple.subject))
                lines << term(triple.subject) + ' ' + pair(triple);
            else if (uses(triple.subject) == 0 && m_graph.about(triple.subject).front() == m_graph.idOf(triple))
                lines << term(triple.subject);
        }
        lines.removeAll(":o a owl:Ontology");
        lines.sort();
        return lines.join(" . ");
    }

private:
    [[nodiscard]] bool isMadeUp(TermId node) const
    {
        return m_graph.terms().isBlank(node) && m_graph.terms().text(node).starts_with("owl");
    }
    [[nodiscard]] std::ptrdiff_t uses(TermId node) const
    {
        return std::ranges::count(m_graph.triples(), node, &Triple::object);
    }
    [[nodiscard]] QString pair(const Triple& triple) const
    {
        return (triple.predicate == RDF::type ? "a" : term(triple.predicate)) + ' ' + term(triple.object);
    }

    [[nodiscard]] QString term(TermId node) const
    {
        if (!isMadeUp(node)) {
            QString text = QString::fromStdString(m_graph.terms().nTriples(node));
            static const QRegularExpression own("<http://t/dir/in#([^>]*)>");
            static const QRegularExpression standard("<http://www.w3.org/[^>]*/([^/>]+)#(\\w+)>");
            text.replace(own, ":\\1").replace(standard, "\\1:\\2");
            return text.replace("22-rdf-syntax-ns:", "rdf:")
                .replace("rdf-schema:", "rdfs:")
                .replace("XMLSchema:", "xsd:");
        }
        const QString mark = uses(node) > 1 ? "*" : "";
        QStringList parts;
        for (; m_graph.value(node, RDF::first) != noTerm && m_graph.about(node).size() == 2;
             node = m_graph.value(node, RDF::rest))
            parts << term(m_graph.value(node, RDF::first));
        if (!parts.isEmpty())
            return mark + '(' + parts.join(' ') + (node == RDF::nil ? ")" : " ...");
        for (const TripleId id : m_graph.about(node))
            parts << pair(m_graph.triples()[id]);
        parts.sort();
        return mark + '[' + parts.join("; ") + ']';
    }

    const Graph& m_graph;
};

} // namespace

OwlReading readOwl(const QString& document, const Job& job)
{
    GraphBuilder builder;
    Diagnostics warnings;
    builder.beginFile("in");
    const auto read = document.startsWith('<') ? readOwlXml : readFunctional;
    const std::string text = document.toStdString();
    read({{"in", text}, "http://t/dir/in", builder, warnings, job});
    return {std::move(builder).finish(), warnings};
}

QString functionalDocument(const QString& content)
{
    return "Prefix(:=<#>) Ontology(:o\n" + content + "\n)";
}

QString xmlDocument(QString content)
{
    for (const auto& [letters, kind] :
         {std::pair("A-Z", "Class"), std::pair("pqr", "ObjectProperty"), std::pair("def", "DataProperty"),
          std::pair("ijk", "NamedIndividual"), std::pair("mn", "AnnotationProperty"), std::pair("tu", "Datatype"),
          std::pair("xy", "Variable")})
        content.replace(QRegularExpression(QString("\\$([%1])").arg(letters)), QString("<%1 IRI='#\\1'/>").arg(kind));
    return "<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='#o'><Prefix name='' IRI='#'/>\n" + content +
           "\n</Ontology>";
}

QString asXml(const QString& functional)
{
    static const QRegularExpression token(R"re(Variable\(:(\w)\)|(\w+)\(|\)|_:(\w+)|:(\w)|"([^"]*)")re");
    QString xml;
    QStringList open;
    for (const QRegularExpressionMatch& match : token.globalMatch(functional)) {
        if (match.hasCaptured(2)) {
            open << match.captured(2);
            xml += '<' + open.last() + '>';
        } else if (match.hasCaptured(3)) {
            xml += "<AnonymousIndividual nodeID='" + match.captured(3) + "'/>";
        } else if (match.hasCaptured(5)) {
            xml += "<Literal>" + match.captured(5) + "</Literal>";
        } else if (match.captured() == ")") {
            xml += "</" + open.takeLast() + '>';
        } else {
            xml += '$' + match.captured(1) + match.captured(4);
        }
    }
    return xml;
}

QString outline(const Graph& graph)
{
    return Outline(graph).text();
}

} // namespace ontogauge::testing
