#include "engine/output/report/inferences.h"

#include "engine/rdf/syntax/rdf_writer.h"
#include "engine/reasoner/builtin/entailed_triples.h"

#include <ostream>

namespace ontogauge::output {

void writeInferences(const Closure& closure, std::ostream& out)
{
    const TermTable& terms = closure.terms();
    std::vector<std::vector<Pair>> facts(terms.size()); // By subject: its predicates and objects.
    for (const TermId predicate : entailedPredicates(closure))
        for (const Pair pair : entailedPairs(closure, predicate, Relations::Known))
            facts[pair.from].push_back({predicate, pair.to});
    // The reasoner does not use rdf:reifies, but what is said of a reifier means little without it.
    for (const Triple& triple : closure.ontology().graph->with(RDF::reifies))
        facts[triple.subject].push_back({RDF::reifies, triple.object});
    std::vector<TermId> subjects;
    for (TermId term = 0; term < terms.size(); ++term)
        if (closure.objects[closure.representative[term]] && !terms.isTripleTerm(term))
            subjects.push_back(term);
    std::ranges::sort(subjects, [&](TermId a, TermId b) { return terms.less(a, b); });
    RdfWriter writer(out, Syntax::NTriples);
    for (const TermId subject : subjects) {
        std::map<std::string, Pair> byText;
        for (const Pair fact : facts[subject])
            byText.emplace(terms.nTriples(fact.from) + ' ' + terms.nTriples(fact.to), fact);
        for (const auto& [text, fact] : byText)
            writer.add({terms, subject}, {terms, fact.from}, {terms, fact.to});
    }
}

} // namespace ontogauge::output
