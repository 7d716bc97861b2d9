#include "tests/engine/owl/syntax/obo/statement_texts.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QRegularExpression>

namespace ontogauge::testing {
namespace {

bool isSymmetricLink(TermId predicate)
{
    return contains(std::to_array<TermId>({OWL::equivalentClass, OWL::disjointWith, OWL::equivalentProperty,
                                           OWL::propertyDisjointWith, OWL::inverseOf}),
                    predicate);
}

bool linksAxiom(TermId predicate)
{
    return predicate == RDFS::subClassOf || isSymmetricLink(predicate);
}

QString textInPlace(const Graph& graph, TermId node, bool isSet = false)
{
    if (!graph.terms().isBlank(node))
        return QString::fromStdString(graph.terms().nTriples(node));
    QStringList parts;
    if (graph.value(node, RDF::first) != noTerm) {
        for (; node != RDF::nil; node = graph.value(node, RDF::rest))
            parts << textInPlace(graph, graph.value(node, RDF::first));
        if (isSet)
            parts.sort();
        return '(' + parts.join(' ') + ')';
    }
    const bool hasNoDirection = isSymmetricLink(graph.value(node, OWL::annotatedProperty));
    for (const TripleId id : graph.about(node)) {
        const Triple& triple = graph.triples()[id];
        const TermId predicate = triple.predicate;
        if (!linksAxiom(predicate))
            parts << textInPlace(graph, hasNoDirection && predicate == OWL::annotatedTarget
                                            ? TermId{OWL::annotatedSource}
                                            : predicate) +
                         ' ' + textInPlace(graph, triple.object, predicate != OWL::propertyChainAxiom);
    }
    parts.sort();
    return '[' + parts.join("; ") + ']';
}

} // namespace

QStringList statementTexts(const Graph& graph)
{
    IdSet<TermId> described;
    for (const Triple& triple : graph.triples())
        described.insert(triple.object);
    QStringList texts;
    for (const Triple& triple : graph.triples()) {
        if (!graph.terms().isBlank(triple.subject) || linksAxiom(triple.predicate)) {
            QStringList ends{textInPlace(graph, triple.subject), textInPlace(graph, triple.object)};
            if (isSymmetricLink(triple.predicate))
                ends.sort();
            texts << ends.join(' ' + textInPlace(graph, triple.predicate) + ' ');
        } else if (described.insert(triple.subject).second) {
            texts << textInPlace(graph, triple.subject);
        }
    }
    static const QRegularExpression spaces(
        "(?<=<)http://(www.w3.org/[^#>]*#|purl.obolibrary.org/obo/|www.geneontology.org/formats/)");
    for (QString& text : texts)
        text.remove(spaces);
    texts.sort();
    return texts;
}

} // namespace ontogauge::testing
