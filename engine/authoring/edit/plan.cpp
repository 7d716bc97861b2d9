#include "engine/authoring/edit/plan.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/authoring/edit/constraint_diff.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/syntax/turtle_fragment_writer.h"
#include "engine/validation/constraints/kept_ids.h"

namespace ontogauge::authoring {
namespace {

Statements withNewBlanks(Statements statements)
{
    for (Statement& statement : statements)
        for (Node* node : {&statement.subject, &statement.object})
            *node = node->withLeaves(
                [](const Node& leaf) { return leaf.isBlank() ? Node::blank(newBlankMark + leaf.text) : leaf; });
    return statements;
}

const std::string& fileOf(const Graph& graph, const Triple& triple)
{
    return graph.files()[graph.fileOf(triple.place)].path;
}

/// Plans the removal of a triple from every file that states it.
void remove(const Graph& graph, TripleId id, Plan& plan)
{
    const Triple& triple = graph.triples()[id];
    const Statements spelt = statementsOf(graph, id);
    const auto removeFrom = [&](const std::string& path) {
        if (contains(plan[path].removed, spelt.front()))
            return;
        plan[path].removed.push_back(spelt.front());
        append(plan[path].context, spelt);
    };
    removeFrom(fileOf(graph, triple));
    for (const Triple& repeat : graph.repeats())
        if (graph.find(repeat.subject, repeat.predicate, repeat.object) == id)
            removeFrom(fileOf(graph, repeat));
}

void removeAllAbout(const Graph& graph, TermId node, Plan& plan)
{
    if (node != noTerm)
        for (const TripleId id : graph.about(node))
            remove(graph, id, plan);
}

ConstraintDraft withKeptId(ConstraintDraft draft, const std::string& id)
{
    draft.notes.push_back({Node::blank("self"), keptIdProperty(), Node::literal(id)});
    return draft;
}

/// Gives the draft the constraint's IRI if it has none, and an `og:id` if the edit would otherwise change the id.
ConstraintDraft withIdOf(const Model& model, const Constraint& constraint, ConstraintDraft draft)
{
    const std::optional<ConstraintDraft> old = draftOf(model, constraint);
    if (!old || (!draft.iri.empty() && draft.iri != old->iri))
        return draft;
    draft.iri = old->iri;
    const bool isAxiom = constraint.mode == Mode::Integrity;
    const bool hasSameContent = draft.mode == old->mode && draft.condition == old->condition &&
                                (draft.mode == Mode::Negative || draft.conclusion == old->conclusion) &&
                                (!isAxiom || draft.form == old->form);
    const bool goesByIri = !draft.iri.empty() && draft.form == Form::IndividualBased && (!isAxiom || !hasSameContent);
    const bool keepsId = goesByIri ? draft.iri == constraint.id
                                   : hasSameContent && constraint.id != old->iri && !hasTwin(model, constraint);
    const bool needsNone = (keepsId || draft == old) && keptIdOf(model.graph(), constraint).empty();
    return needsNone ? draft : withKeptId(draft, constraint.id);
}

/// Plans the edits that turn a constraint, as written in its file, into a draft.
class Replacement {
public:
    Replacement(const Model& model, const Constraint& constraint, const ConstraintDraft& draft)
        : m_graph(model.graph()),
          m_constraint(constraint),
          m_draft(draft),
          m_old(draftOf(model, constraint)),
          m_home(fileOf(m_graph, m_graph.triples()[constraint.source])),
          m_new(withNewBlanks(statementsOf(draft))),
          m_self(draft.iri.empty() ? Node::blank(newBlankMark + std::string("self")) : Node::iri(draft.iri))
    {
        if (m_old && !keptIdOf(m_graph, constraint).empty())
            m_old = withKeptId(*m_old, constraint.id);
        if (m_old && missingPartsOf(*m_old).empty())
            m_was = withNewBlanks(statementsOf(*m_old));
        else
            m_old.reset();
        m_keepsNode = constraint.annotations != noTerm && m_old && m_old->iri == draft.iri;
    }

    Plan plan() &&
    {
        const bool sameRule = m_old && m_old->form == m_draft.form && m_old->mode == m_draft.mode &&
                              m_old->condition == m_draft.condition && m_old->conclusion == m_draft.conclusion;
        const bool wasNode = m_graph.triples()[m_constraint.source].subject == m_constraint.annotations &&
                             m_constraint.mode != Mode::Integrity;
        if (sameRule && m_constraint.mode == Mode::Integrity)
            keepAxiom();
        const bool annotatesAnew = !m_keepsNode && !about(m_new, m_self).empty();
        if (!sameRule || (annotatesAnew && m_constraint.mode != Mode::Integrity)) {
            if (!wasNode)
                remove(m_graph, m_constraint.source, m_plan);
            if (m_draft.form != Form::IndividualBased)
                add(m_new.front());
            if (!wasNode || m_draft.form != Form::IndividualBased)
                force({OWL::annotatedSource, OWL::annotatedProperty, OWL::annotatedTarget});
            if (!m_old || m_old->mode != m_draft.mode || m_old->form != m_draft.form)
                force({RDF::type});
            if (m_constraint.mode == Mode::Integrity)
                force({RDF::type, CSTR::conditionClass, CSTR::conclusionClass});
        }
        if (m_keepsNode && !about(m_new, m_self).empty()) {
            updateNode();
        } else {
            removeAllAbout(m_graph, m_constraint.annotations, m_plan);
            for (const Statement& statement : about(m_new, m_self))
                add(statement);
        }
        m_plan[m_home].prefixes = offeredPrefixes(m_graph.prefixes());
        return std::move(m_plan);
    }

private:
    static Statements about(const Statements& statements, const Node& subject)
    {
        Statements found;
        std::ranges::copy_if(statements, std::back_inserter(found),
                             [&](const auto& s) { return s.subject == subject; });
        return found;
    }

    void force(std::initializer_list<TermId> predicates)
    {
        for (const TermId predicate : predicates)
            m_forced.insert(Node::builtIn(predicate));
    }

    /// An integrity axiom stays in place if only its annotations change. They go on an `owl:Axiom` copy, as in Protégé.
    void keepAxiom()
    {
        const auto isRule = [](const Statement& statement) {
            return statement.predicate.text.starts_with(CSTR::space) || statement.object.text.starts_with(CSTR::space);
        };
        std::erase_if(m_new, isRule);
        std::erase_if(m_was, isRule);
        if (!m_keepsNode && about(m_new, m_self).empty())
            return;
        Statements axiom = withNewBlanks(statementsOf(m_graph, m_constraint.source));
        const Statement first = axiom.front();
        axiom.front() = {m_self, Node::builtIn(OWL::annotatedTarget), first.object};
        axiom.insert(axiom.begin(), {{m_self, Node::builtIn(RDF::type), Node::builtIn(OWL::Axiom)},
                                     {m_self, Node::builtIn(OWL::annotatedSource), first.subject},
                                     {m_self, Node::builtIn(OWL::annotatedProperty), first.predicate}});
        m_new.insert(m_new.begin(), axiom.begin(), axiom.end());
        append(m_was, axiom);
    }

    /// Adds a statement, together with the draft's statements about its blank nodes.
    void add(const Statement& first)
    {
        Statements& added = m_plan[m_home].added;
        const auto own = [this](const Node& node) {
            return node == m_self && m_keepsNode ? Node::of(m_graph.terms(), m_constraint.annotations) : node;
        };
        Statements open{first};
        for (std::size_t i = 0; i < open.size(); ++i) {
            const Statement next = open[i];
            if (const Statement statement{own(next.subject), next.predicate, own(next.object)};
                !contains(added, statement))
                added.push_back(statement);
            for (const Node& node : {next.subject, next.object})
                if (node.isBlank() && node != m_self && m_described.insert(node).second)
                    append(open, about(m_new, node));
        }
    }

    /// Returns the canonical hashes of the values of `m_self`, by predicate.
    [[nodiscard]] std::map<Node, std::set<std::uint64_t>> valuesIn(const Statements& statements) const
    {
        const CanonicalHashes hashes(statements);
        std::map<Node, std::set<std::uint64_t>> values;
        for (const Statement& statement : about(statements, m_self))
            values[statement.predicate].insert(hashes.of(statement.object));
        return values;
    }

    void updateNode()
    {
        auto was = valuesIn(m_was);
        auto now = valuesIn(m_new);
        const auto differs = [&](const Node& predicate) {
            return m_forced.contains(predicate) || was[predicate] != now[predicate];
        };
        Statements staying;
        for (const TripleId id : m_graph.about(m_constraint.annotations)) {
            const Statement written = statementsOf(m_graph, id).front();
            const Statement mine{m_self, written.predicate, written.object};
            if (!written.object.isBlank() && contains(m_new, mine))
                staying.push_back(mine);
            else if (differs(written.predicate))
                remove(m_graph, id, m_plan);
        }
        if (m_graph.terms().isBlank(m_constraint.annotations))
            append(m_plan[m_home].context, statementsOf(m_graph, m_graph.about(m_constraint.annotations).front()));
        for (const Statement& statement : about(m_new, m_self))
            if (differs(statement.predicate) && !contains(staying, statement))
                add(statement);
    }

    const Graph& m_graph;
    const Constraint& m_constraint;
    const ConstraintDraft& m_draft;
    std::optional<ConstraintDraft> m_old;
    std::string m_home;
    Statements m_was; ///< The old draft as we would write it, which need not be how its file does.
    Statements m_new;
    Node m_self;              ///< The node that carries the annotations, as `m_was` and `m_new` name it.
    bool m_keepsNode = false; ///< `m_self` stands for the annotation node that the file already has.
    std::set<Node> m_forced;  ///< Predicates of `m_self` that are rewritten even if both drafts agree on them.
    std::set<Node> m_described;
    Plan m_plan;
};

} // namespace

std::vector<Prefix> offeredPrefixes(std::span<const Prefix> declared)
{
    std::vector<Prefix> offered{{"og", std::string(ogSpace)}, {"rdfcv", std::string(RDFCV::spaces[0])}};
    for (const Vocabulary& vocabulary : vocabularies())
        offered.push_back({std::string(vocabulary.prefix), std::string(vocabulary.space)});
    append(offered, declared);
    return offered;
}

ConstraintDraft withNewIri(ConstraintDraft draft)
{
    // OWL wants a blank node for the `owl:Axiom` of the two other forms.
    if (draft.iri.empty() && draft.form != Form::IndividualBased)
        return withKeptId(std::move(draft), newConstraintIri());
    if (draft.iri.empty())
        draft.iri = newConstraintIri();
    return draft;
}

Plan planAddition(const Statements& statements, const std::string& home, std::span<const Prefix> prefixes)
{
    if (statements.empty())
        return {};
    return {{home, {.added = withNewBlanks(statements), .prefixes = offeredPrefixes(prefixes)}}};
}

Plan planReplacement(const Model& model, const Constraint& constraint, const ConstraintDraft& draft)
{
    return Replacement(model, constraint, withIdOf(model, constraint, draft)).plan();
}

Plan planRemoval(const Model& model, const Constraint& constraint)
{
    Plan plan;
    remove(model.graph(), constraint.source, plan);
    removeAllAbout(model.graph(), constraint.annotations, plan);
    return plan;
}

} // namespace ontogauge::authoring
