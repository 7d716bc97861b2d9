#include "engine/authoring/terms/term_uses.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/records/notes.h"

#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

bool isOrHolds(const TermTable& terms, TermId node, TermId term)
{
    if (terms.isTripleTerm(node))
        return std::ranges::any_of(terms.parts(node), [&](TermId part) { return isOrHolds(terms, part, term); });
    return node == term || (terms.isLiteral(node) && terms.datatype(node) == term);
}

/// Whether a literal with a SPARQL pattern has the term's local name at the end of a prefixed name or an IRI.
bool isNamedInQuery(const TermTable& terms, TermId term)
{
    const QRegularExpression name(
        R"(\{.*[:/#])" + QRegularExpression::escape(QString::fromUtf8(localName(terms.text(term)))) + R"((?![\w-]))",
        QRegularExpression::DotMatchesEverythingOption);
    for (TermId literal = 0; literal < terms.size(); ++literal)
        if (const std::string_view text = terms.text(literal);
            terms.isLiteral(literal) && text.find('{') != text.npos && text.find_first_of("?$") != text.npos &&
            name.match(QString::fromUtf8(text)).hasMatch())
            return true;
    return false;
}

/// Climbs from the triples that name a term to the axioms that they are part of.
class UseFinder {
public:
    explicit UseFinder(const Model& model) : m_model(model), m_graph(model.graph())
    {
        const std::vector<Axiom>& axioms = model.ontology->axioms;
        for (AxiomId id = 0; id < axioms.size(); ++id) {
            if (axioms[id].source == noTriple || !m_axioms.emplace(axioms[id].source, id).second)
                continue;
            if (const TermId subject = m_graph.triples()[axioms[id].source].subject; m_graph.terms().isBlank(subject))
                m_above[subject].push_back(axioms[id].source);
        }
        for (const Triple& triple : m_graph.triples())
            if (m_graph.terms().isBlank(triple.object))
                m_above[triple.object].push_back(m_graph.idOf(triple));
    }

    void add(TripleId named)
    {
        IdSet<TripleId> seen{named};
        for (std::vector<TripleId> open{named}; !open.empty();) {
            const TripleId id = open.back();
            open.pop_back();
            const Triple& triple = m_graph.triples()[id];
            const std::span<const TripleId> above = listAt(m_above, triple.subject);
            if (triple.predicate == OWL::annotatedSource || triple.predicate == OWL::annotatedProperty ||
                triple.predicate == OWL::annotatedTarget) {
                m_repeats[triple.subject].push_back(named);
            } else if (above.empty() || m_axioms.contains(id) || !isPartOfAxiom(triple)) {
                m_uses[id].push_back(named);
            } else {
                for (const TripleId next : above)
                    if (seen.insert(next).second)
                        open.push_back(next);
            }
        }
    }

    std::vector<TermUse> uses(const Job& job) &&
    {
        ChangeBuilder annotations(m_graph);
        for (auto& [main, triples] : m_uses) {
            job.poll();
            for (const TermId node : annotations.annotationsOf(main))
                if (auto repeats = m_repeats.extract(node))
                    append(triples, repeats.mapped());
        }
        // What is left annotates a statement that no file makes.
        for (const auto& [node, triples] : m_repeats)
            append(m_uses[m_graph.about(node).front()], triples);
        std::vector<TermUse> found;
        for (auto& [main, triples] : m_uses) {
            sortUnique(triples);
            found.push_back({main, m_axioms.contains(main) ? m_axioms.at(main) : noTerm, std::move(triples),
                             borrowedFileOf(m_model, m_graph, m_graph.triples()[main])});
        }
        std::ranges::stable_sort(found, {}, [this](const TermUse& use) { return m_graph.triples()[use.main].place; });
        return found;
    }

private:
    /// False for the annotations of an axiom, and for what is said of an anonymous individual.
    [[nodiscard]] bool isPartOfAxiom(const Triple& triple) const
    {
        const Entities& entities = m_model.ontology->entities;
        return entities.is(triple.subject, Use::Structure) && !entities.isAnnotation(triple.predicate) &&
               !entities.isRelation(triple.predicate);
    }

    const Model& m_model;
    const Graph& m_graph;
    IdMap<TripleId, AxiomId> m_axioms;
    IdMap<TermId, std::vector<TripleId>> m_above; ///< By blank node: the triples that use it, and its axioms.
    std::map<TripleId, std::vector<TripleId>> m_uses;
    std::map<TermId, std::vector<TripleId>> m_repeats; ///< By `owl:Axiom` node.
};

} // namespace

std::vector<TermUse> termUsesOf(const Model& model, TermId term, const Job& job)
{
    const Graph& graph = model.graph();
    UseFinder finder(model);
    for (const Triple& triple : graph.triples())
        if (triple.subject == term || triple.predicate == term || isOrHolds(graph.terms(), triple.object, term))
            finder.add(graph.idOf(triple));
    return std::move(finder).uses(job);
}

UseSummary useSummaryOf(const Model& model, TermId term, const Job& job)
{
    constexpr std::size_t mostLines = 300;
    const Graph& graph = model.graph();
    const ManchesterRenderer renderer(model.expressions(), *model.names);
    const auto nameOf = [](const std::string& path) { return path.substr(path.rfind('/') + 1); };
    UseSummary summary;
    std::vector<std::string> files;
    for (const TermUse& use : termUsesOf(model, term, job)) {
        const Triple& main = graph.triples()[use.main];
        if (!use.borrowedFile.empty())
            files.push_back(nameOf(use.borrowedFile));
        else if (main.subject != term && ++summary.count <= mostLines)
            summary.lines.push_back(oneLine(renderer.statement(use.main, use.axiom)) + "  ·  " +
                                    nameOf(graph.locate(main.place).text()));
    }
    for (const Triple& repeat : graph.repeats())
        if (const std::size_t file = graph.fileOf(repeat.place); (repeat.subject == term || repeat.object == term) &&
                                                                 file < model.layout.firstShapes &&
                                                                 !model.own->isOwnFile(file))
            files.push_back(nameOf(graph.files()[file].path));
    sortUnique(files);
    std::vector<std::string> sentences;
    if (!files.empty())
        sentences.push_back(Text::tr("Borrowed files name it too, and stay as they are: %1.").with(listed(files)));
    if (isNamedInQuery(graph.terms(), term))
        sentences.push_back(Text::tr("The text of a query seems to name it, and stays as it is.").str());
    if (std::ranges::find(model.records, term, &Record::focus) != model.records.end())
        sentences.push_back(Text::tr("The answers and waivers about it keep its present IRI.").str());
    const auto isOnTerm = [&](const NoteRecord& note) { return note.target.term == graph.terms().text(term); };
    if (model.notes && std::ranges::any_of(model.notes->notes, isOnTerm))
        sentences.push_back(
            Text::tr("Its review notes stay. They follow it to a new IRI if it keeps its label.").str());
    summary.untouched = join(sentences, " ");
    return summary;
}

} // namespace ontogauge::authoring
