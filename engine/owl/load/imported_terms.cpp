#include "engine/owl/load/imported_terms.h"

namespace ontogauge::owl {

std::vector<bool> importedTerms(const Graph& graph, const FileLayout& layout)
{
    std::vector<std::int32_t> lead(graph.terms().size());
    std::vector<bool> mentionedHere(lead.size());
    for (const std::span<const Triple> triples : {graph.triples(), graph.repeats()}) {
        for (const Triple& triple : triples) {
            const bool imported = layout.isImported(graph.fileOf(triple.place));
            lead[triple.subject] += imported ? 1 : -1;
            if (!imported)
                mentionedHere[triple.predicate] = mentionedHere[triple.object] = true;
        }
    }
    std::vector<bool> imported(lead.size());
    for (TermId term = 0; term < lead.size(); ++term)
        imported[term] = graph.subjectPlace(term) == 0 ? !mentionedHere[term] : lead[term] > 0;
    return imported;
}

} // namespace ontogauge::owl
