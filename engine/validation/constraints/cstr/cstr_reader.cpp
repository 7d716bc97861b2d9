#include "engine/validation/constraints/cstr/cstr_reader.h"

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"
#include "engine/owl/model/names.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/constraints/annotations.h"
#include "engine/validation/constraints/misused_terms.h"

#include <map>
#include <set>

namespace ontogauge::validation {
namespace {

class CstrReader {
public:
    CstrReader(Ontology& ontology, Diagnostics& errors)
        : m_ontology(ontology),
          m_graph(*ontology.graph),
          m_errors(errors),
          m_reader(ontology, ExpressionReader::Strictness::Constraint),
          m_annotations(m_graph)
    {
        for (const Triple& triple : m_graph.with(RDFS::subClassOf))
            m_subclasses[triple.object].push_back(triple.subject);
        std::vector<std::uint8_t> isKind(m_graph.terms().size());
        for (const TermId root : cstrTerms.members())
            for (const TermId kind : family(root))
                isKind[kind] = 1;
        for (const Triple& triple : m_graph.with(RDF::type))
            if (isKind[triple.object] != 0 && !vocabularyTerms.contains(triple.subject) &&
                !ontology.withheld[m_graph.idOf(triple)])
                m_typings.push_back(&triple);
    }

    std::vector<Constraint> read() &&
    {
        readIndividualBased();
        for (const Triple& triple : m_graph.with(CSTR::descriptiveConstraintConclusion))
            attempt([&] { addStatement(triple, Mode::Descriptive); });
        for (const Triple& triple : m_graph.with(CSTR::prescriptiveConstraintConclusion))
            attempt([&] { addStatement(triple, Mode::Prescriptive); });
        readSubclassBased();
        return std::move(m_constraints);
    }

private:
    template <typename Read>
    void attempt(Read read)
    {
        try {
            read();
        } catch (const InputError& error) {
            append(m_errors, error.errors());
        }
    }

    [[nodiscard]] bool isConclusion(const Triple& subclassOf) const
    {
        return m_graph.terms().isBlank(subclassOf.object) || subclassOf.object == OWL::Nothing;
    }

    [[nodiscard]] std::string nameOf(TermId term) const { return prefixedName(m_graph, term); }

    /// Returns a class and its asserted subclasses, at any depth. Built-in subclasses are not followed.
    [[nodiscard]] std::set<TermId> family(TermId root) const
    {
        std::set<TermId> found{root};
        for (std::vector<TermId> open{root}; !open.empty();) {
            const TermId next = open.back();
            open.pop_back();
            for (const TermId sub : listAt(m_subclasses, next))
                if (!m_ontology.entities.is(sub, Use::BuiltIn) && found.insert(sub).second)
                    open.push_back(sub);
        }
        return found;
    }

    /// Maps each instance of one of `types` to its `rdf:type` triple. Built-in terms are left out.
    [[nodiscard]] std::map<TermId, const Triple*> instances(const std::set<TermId>& types) const
    {
        std::map<TermId, const Triple*> found;
        for (const Triple* triple : m_typings)
            if (types.contains(triple->object))
                found[triple->subject] = triple;
        return found;
    }

    void withhold(const Triple& triple) { m_ontology.withheld[m_graph.idOf(triple)] = true; }

    void readIndividualBased()
    {
        const auto descriptive = instances(family(CSTR::DescriptiveConstraint));
        const auto prescriptive = instances(family(CSTR::PrescriptiveConstraint));
        std::map<TermId, const Triple*> nodes = instances(family(CSTR::Constraint));
        nodes.insert(descriptive.begin(), descriptive.end());
        nodes.insert(prescriptive.begin(), prescriptive.end());
        for (const Triple& triple : m_graph.with(CSTR::conditionClass))
            nodes.try_emplace(triple.subject, &triple);
        for (const Triple& triple : m_graph.with(CSTR::conclusionClass)) {
            if (triple.object == OWL::Nothing && !nodes.contains(triple.subject))
                attempt([&] { addStatement(triple, Mode::Negative); });
            else
                nodes.try_emplace(triple.subject, &triple);
        }
        for (const auto& entry : nodes)
            attempt(
                [&] { addNode(*entry.second, descriptive.contains(entry.first), prescriptive.contains(entry.first)); });
    }

    /// Returns the intersection of the node's values for `predicate`, in file order; `noExpr` if it has none.
    ExprId allOf(TermId node, TermId predicate)
    {
        std::vector<Triple> triples;
        append(triples, m_graph.with(node, predicate));
        std::ranges::stable_sort(triples, {}, &Triple::place);
        std::vector<ExprId> parts;
        parts.reserve(triples.size());
        for (const Triple& triple : triples)
            parts.push_back(m_reader.expression(triple.object, triple.place));
        if (predicate == CSTR::conclusionClass && contains(parts, ExprPool::nothing))
            return ExprPool::nothing;
        return parts.empty() ? noExpr : m_ontology.expressions.group(ExprKind::And, std::move(parts));
    }

    void addNode(const Triple& source, bool descriptive, bool prescriptive)
    {
        const TermId node = source.subject;
        const Place place = m_graph.subjectPlace(node);
        m_ontology.entities.mark(node, Use::Structure);
        for (const TripleId id : m_graph.about(node))
            withhold(m_graph.triples()[id]);
        Constraint constraint{.mode = descriptive ? Mode::Descriptive : Mode::Prescriptive,
                              .condition = allOf(node, CSTR::conditionClass),
                              .conclusion = allOf(node, CSTR::conclusionClass),
                              .annotations = node,
                              .source = m_graph.idOf(source)};
        if (constraint.conclusion == noExpr)
            m_reader.fail(place, Text::tr("This constraint has no conclusion. Add cstr:conclusion_class with what its "
                                          "objects must be, or with owl:Nothing to forbid them.")
                                     .str());
        if (constraint.condition == noExpr)
            m_reader.fail(place, Text::tr("This constraint has no condition. Add cstr:condition_class; or, on a class, "
                                          "write cstr:prescriptive_constraint_conclusion or "
                                          "cstr:descriptive_constraint_conclusion.")
                                     .str());
        if (constraint.conclusion != ExprPool::nothing && !descriptive && !prescriptive)
            m_reader.fail(place,
                          Text::tr("This constraint has no mode. Add “a cstr:Descriptive_constraint” if inference "
                                   "may meet it, or “a cstr:Prescriptive_constraint” if it must be stated.")
                              .str());
        if (constraint.conclusion != ExprPool::nothing && descriptive && prescriptive)
            m_reader.fail(place,
                          Text::tr("This constraint has two modes, descriptive and prescriptive. Keep one.").str());
        if (m_graph.terms().isIri(node))
            constraint.id = m_graph.terms().text(node);
        add(std::move(constraint), place);
    }

    void addStatement(const Triple& triple, Mode mode)
    {
        withhold(triple);
        if (m_graph.value(triple.subject, CSTR::conditionClass) != noTerm)
            m_reader.fail(triple.place,
                          Text::tr("%1 belongs on a class. With cstr:condition_class, write cstr:conclusion_class.")
                              .with(nameOf(triple.predicate)));
        add({.mode = mode,
             .condition = m_reader.expression(triple.subject, triple.place),
             .conclusion = m_reader.expression(triple.object, triple.place),
             .annotations = m_annotations.nodeOf(triple),
             .source = m_graph.idOf(triple)},
            triple.place);
    }

    void add(Constraint constraint, Place place)
    {
        for (const ExprId side : {constraint.condition, constraint.conclusion})
            if (m_ontology.expressions[side].isData())
                m_reader.fail(place, Text::tr("A datatype cannot be a whole condition or conclusion, as no object is a "
                                              "literal. Put it in a restriction on a property.")
                                         .str());
        if (constraint.conclusion == ExprPool::nothing)
            constraint.mode = Mode::Negative;
        m_annotations.add(std::move(constraint), m_constraints);
    }

    void readSubclassBased()
    {
        std::set<std::pair<TermId, Mode>> marked;
        for (const TermId mark : cstrMarks.members()) {
            const Mode mode = mark == CSTR::PrescriptiveMark ? Mode::Prescriptive : Mode::Descriptive;
            for (const TermId named : family(mark))
                if (named != mark)
                    marked.emplace(named, mode);
            for (const auto& entry : instances(family(cstrMarkTypes[cstrMarks.indexOf(mark)])))
                marked.emplace(entry.first, mode);
        }
        for (const auto& entry : marked) {
            for (const Triple& triple : m_graph.with(entry.first, RDFS::subClassOf)) {
                const bool seen = triple.object == OWL::Nothing && m_ontology.withheld[m_graph.idOf(triple)];
                if (isConclusion(triple) && !seen)
                    attempt([&] { addStatement(triple, entry.second); });
            }
        }
    }

    Ontology& m_ontology;
    const Graph& m_graph;
    Diagnostics& m_errors;
    ExpressionReader m_reader;
    Annotations m_annotations;
    IdMap<TermId, std::vector<TermId>> m_subclasses;
    /// The `rdf:type` triples whose class is in CSTR, or a subclass of one that is.
    std::vector<const Triple*> m_typings;
    std::vector<Constraint> m_constraints;
};

} // namespace

std::vector<Constraint> readCstr(Ontology& ontology, Diagnostics& errors)
{
    append(errors, findMisusedTerms(ontology));
    if (!errors.empty())
        return {};
    return CstrReader(ontology, errors).read();
}

} // namespace ontogauge::validation
