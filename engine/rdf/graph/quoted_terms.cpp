#include "engine/rdf/graph/quoted_terms.h"

namespace ontogauge::rdf {

std::vector<bool> onlyQuotedTerms(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    if (!terms.hasTripleTerms())
        return {};
    std::vector<bool> quoted(terms.size());
    for (TermId term = 0; term < terms.size(); ++term)
        if (terms.isTripleTerm(term))
            for (const TermId part : terms.parts(term))
                quoted[part] = true;
    for (const Triple& triple : graph.triples())
        quoted[triple.subject] = quoted[triple.predicate] = quoted[triple.object] = false;
    return quoted;
}

} // namespace ontogauge::rdf
