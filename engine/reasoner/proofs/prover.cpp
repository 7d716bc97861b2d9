#include "engine/reasoner/proofs/prover.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/builtin/abox/clash_search.h"
#include "engine/reasoner/builtin/normalise/unmaterialised_roles.h"

#include <ranges>

namespace ontogauge::reasoner {

Prover::Prover(const std::shared_ptr<const RuleBase>& rules, std::shared_ptr<const Names> names, const Job& job,
               Atom assumed)
    : Prover(rules, std::move(names), rules->ontology->entities.all(Use::Class), job, assumed)
{
}

Prover::Prover(std::shared_ptr<const RuleBase> rules, std::shared_ptr<const Names> names,
               std::span<const TermId> classes, const Job& job, Atom assumed)
    : m_rules(std::move(rules)),
      m_names(std::move(names)),
      m_verbaliser(m_rules->expressions, *m_names),
      m_assumed(assumed),
      m_job{job.stop},
      m_materialiser(*m_rules, &m_trace, m_job),
      m_abox(m_materialiser.abox()),
      m_contexts(m_abox.contexts)
{
    if (assumed != noExpr)
        m_materialiser.assumeInstance(assumed);
    m_materialiser.run();
    ABox& abox = m_materialiser.abox();
    m_classContexts[ExprPool::thing] = abox.contextOfClass(ExprPool::thing);
    for (const TermId named : classes) {
        const Atom atom = m_rules->expressions.findClass(named);
        m_classContexts[atom] = abox.contextOfClass(atom);
    }
    abox.contexts.saturate();
}

void Prover::proveType(Steps& steps, TermId node, Atom type) const
{
    addAssertion(steps, Assertion::type(m_abox.representative(node), type), 0);
    proveSame(steps, node, m_abox.representative(node));
}

void Prover::proveRelation(Steps& steps, Role role, Pair pair) const
{
    const Pair roots{m_abox.representative(pair.from), m_abox.representative(pair.to)};
    const Assertion assertion = Assertion::edge(role, roots);
    if (m_trace.derivations.contains(assertion))
        addAssertion(steps, assertion, 0);
    else if (!unmaterialisedSubRoles(*m_rules, role).empty())
        addUnmaterialised(steps, role, roots);
    else
        addVocabulary(steps, assertion);
    proveSame(steps, pair.from, roots.from);
    proveSame(steps, pair.to, roots.to);
}

/// Proves a pair that `addEntailedVocabulary` added, such as an entailed `rdfs:subClassOf`.
void Prover::addVocabulary(Steps& steps, const Assertion& assertion) const
{
    const ExprPool& pool = m_rules->expressions;
    const Assertion mirrored = Assertion::edge(assertion.property, {assertion.object, assertion.subject});
    if (assertion.property == RDF::type)
        return proveType(steps, assertion.subject, pool.findClass(assertion.object));
    if (assertion.property == RDFS::subClassOf)
        return proveSubclass(steps, pool.findClass(assertion.subject), pool.findClass(assertion.object));
    if (assertion.property != RDFS::subPropertyOf)
        return addAssertion(steps, m_trace.derivations.contains(mirrored) ? mirrored : assertion, 0);
    if (m_rules->roles.isSub(Role(assertion.subject), Role(assertion.object)))
        addRole(steps, std::array{Role(assertion.subject)}, Role(assertion.object));
}

/// eq-sym, eq-trans: the merges form a forest, so one path of them leads from a name to another.
void Prover::proveSame(Steps& steps, TermId a, TermId b) const
{
    IdMap<TermId, Assertion> reachedBy;
    const auto otherEnd = [](const Assertion& merge, TermId end) {
        return merge.subject == end ? merge.object : merge.subject;
    };
    for (std::vector<TermId> open{b}; !open.empty() && a != b && !reachedBy.contains(a);) {
        const TermId at = open.back();
        open.pop_back();
        for (const Assertion& merge : listAt(m_trace.merges, at))
            if (otherEnd(merge, at) != b && reachedBy.try_emplace(otherEnd(merge, at), merge).second)
                open.push_back(otherEnd(merge, at));
    }
    for (TermId at = a; reachedBy.contains(at); at = otherEnd(reachedBy.at(at), at))
        addDerived(steps, reachedBy.at(at), m_trace.derivations.at(reachedBy.at(at)), 0);
}

void Prover::proveSubclass(Steps& steps, Atom named, Atom super) const
{
    if (const auto classified = m_classContexts.find(named);
        classified != m_classContexts.end() && m_contexts[classified->second].has(super)) {
        const ContextId context = classified->second;
        const std::string name = named == ExprPool::thing
                                     ? Text::tr("anything").str()
                                     : Text::tr("any %1").with(m_verbaliser.name(m_rules->expressions[named].term));
        return addAtom(steps, std::make_shared<const Frame>(Frame{context, name, IdHash()(pack(noTerm, context))}),
                       super, 0);
    }
    // If the context lacks it, the classifier found it by assuming an instance. The proof does the same.
    const auto trial = std::make_shared<const Prover>(m_rules, m_names, std::span<const TermId>(), Job(), named);
    if (super != ExprPool::nothing)
        return trial->proveType(steps, ABox::assumedIndividual, super);
    for (const Clash& clash : findClashes(trial->m_abox))
        trial->proveClash(steps, clash);
}

void Prover::proveClash(Steps& steps, const Clash& clash) const
{
    if (!clash.aboutClass)
        return addPremises(steps, clash.derivation, 0);
    const Atom named = m_rules->expressions.findClass(clash.objects.front());
    if (clash.kind != Clash::Kind::Disjoint)
        return proveSubclass(steps, named, ExprPool::nothing);
    for (const Atom atom : clash.classes)
        proveSubclass(steps, named, atom);
    addAxioms(steps, clash.derivation.provenance.front());
}

std::string Prover::nameOf(TermId node) const
{
    if (node == ABox::assumedIndividual && m_assumed != noExpr)
        return Text::tr("any %1").with(m_verbaliser.name(m_rules->expressions[m_assumed].term));
    return m_verbaliser.name(node);
}

Prover::SharedFrame Prover::frameOf(TermId node, ContextId context) const
{
    return std::make_shared<const Frame>(Frame{context, nameOf(node), IdHash()(pack(node, context)), node});
}

bool Prover::isShown(Atom atom) const
{
    return atom > ExprPool::thing && m_rules->expressions[atom].kind != ExprKind::Auxiliary;
}

std::string Prover::sentence(const Assertion& assertion) const
{
    const std::string name = nameOf(assertion.subject);
    if (assertion.kind == Assertion::Kind::Same)
        return Text::tr("%1 is the same as %2.").with(name, nameOf(assertion.object));
    if (assertion.kind == Assertion::Kind::Type)
        return Text::tr("%1 %2.").with(name, m_verbaliser.predicate(assertion.object));
    if (assertion.property >= m_rules->terms().size())
        return Text::tr("A path leads from %1 to %2.").with(name, nameOf(assertion.object));
    return Text::tr("%1 %2.").with(name, m_verbaliser.relatedTo(Role(assertion.property), nameOf(assertion.object)));
}

/// Adds a step with its premises. A step that is not `shown`, such as one about an auxiliary atom, is replaced by them.
void Prover::add(Steps& steps, Explanation step, bool shown, int depth,
                 const std::function<void(Steps&, int)>& details) const
{
    constexpr int mostHidden = 24;
    if (details && !shown && depth < mostHidden)
        return details(steps, depth + 1);
    if ((!shown && !details) || contains(steps | std::views::transform(&Explanation::identity), step.identity))
        return;
    if (!shown)
        step.text = Text::tr("And further:").str();
    if (details) {
        step.makeDetails = [self = shared_from_this(), details] {
            Steps inner;
            details(inner, 0);
            if (inner.empty())
                inner.push_back({Explanation::Kind::Note, Text::tr("This follows from what the words mean.").str()});
            return inner;
        };
    }
    steps.push_back(std::move(step));
}

void Prover::addAxioms(Steps& steps, Provenance provenance) const
{
    if (provenance == byDlReasoner)
        add(steps,
            {Explanation::Kind::Note, Text::tr("The DL reasoner concluded this. It gives no proof.").str(), noTerm,
             noTriple, provenance},
            true, 0, {});
    if (provenance == byShaclRule)
        add(steps, {Explanation::Kind::Note, Text::tr("A SHACL rule adds this.").str(), noTerm, noTriple, provenance},
            true, 0, {});
    if (provenance == byPattern)
        add(steps,
            {Explanation::Kind::Note, Text::tr("This is read off the way the files are written.").str(), noTerm,
             noTriple, provenance},
            true, 0, {});
    for (const AxiomId id : m_rules->axiomsOf(provenance)) {
        const Axiom& axiom = m_rules->ontology->axioms[id];
        // The axioms that define the class of a query are in no file.
        if (axiom.source == noTriple) {
            add(steps, {Explanation::Kind::Note, m_verbaliser.axiom(axiom), noTerm, noTriple, pack(1, noTriple - id)},
                true, 0, {});
            continue;
        }
        const TermId subject = m_rules->ontology->graph->triples()[axiom.source].subject;
        add(steps,
            {Explanation::Kind::Stated, m_verbaliser.axiom(axiom),
             m_rules->ontology->entities.isObject(subject) ? subject : noTerm, axiom.source, pack(1, axiom.source)},
            true, 0, {});
    }
}

/// A proof by cax-sco alone is preferred to the traced one: "it is a gallery, and galleries are rooms" explains better
/// than the range of some property that points at it.
std::vector<TripleId> Prover::statedChain(TermId node, Atom type) const
{
    const Ontology& ontology = *m_rules->ontology;
    const Graph& graph = *ontology.graph;
    const Expr& goal = m_rules->expressions[type];
    if (goal.kind != ExprKind::Class || node >= graph.terms().size())
        return {};
    IdMap<TermId, const Triple*> reachedBy;
    std::vector<TermId> open;
    const auto follow = [&](TermId from, TermId link) {
        for (const Triple& triple : graph.with(from, link))
            if (ontology.entities.is(triple.object, Use::Class) && !ontology.withheld[graph.idOf(triple)] &&
                reachedBy.try_emplace(triple.object, &triple).second)
                open.push_back(triple.object);
    };
    follow(node, RDF::type);
    for (std::size_t i = 0; i < open.size() && !reachedBy.contains(goal.term); ++i)
        follow(open[i], RDFS::subClassOf);
    std::vector<TripleId> chain;
    for (auto step = reachedBy.find(goal.term); step != reachedBy.end();
         step = step->second->predicate == RDF::type ? reachedBy.end() : reachedBy.find(step->second->subject))
        chain.insert(chain.begin(), graph.idOf(*step->second));
    return chain;
}

void Prover::addChain(Steps& steps, const Assertion& assertion, const std::vector<TripleId>& chain) const
{
    const auto details = [this, chain](Steps& inner, int level) {
        addPremises(inner, {.statement = chain.front()}, level);
        for (const TripleId id : chain | std::views::drop(1)) {
            const Triple& link = m_rules->ontology->graph->triples()[id];
            const ExprPool& pool = m_rules->expressions;
            const Axiom axiom{.classes = {pool.findClass(link.subject), pool.findClass(link.object)}};
            inner.push_back({Explanation::Kind::Stated, m_verbaliser.axiom(axiom), link.subject, id, pack(1, id)});
        }
    };
    add(steps,
        {Explanation::Kind::Inferred, sentence(assertion), assertion.subject, noTriple, Trace::Hash()(assertion)}, true,
        0, details);
}

void Prover::addAssertion(Steps& steps, const Assertion& assertion, int depth) const
{
    if (assertion.kind == Assertion::Kind::Same)
        return proveSame(steps, assertion.subject, assertion.object);
    const auto found = m_trace.derivations.find(assertion);
    const bool isTraced = found != m_trace.derivations.end();
    if (assertion.kind == Assertion::Kind::Type && (!isTraced || !found->second.premises.empty()))
        if (const std::vector<TripleId> chain = statedChain(assertion.subject, assertion.object); chain.size() > 1)
            return addChain(steps, assertion, chain);
    if (isTraced)
        return addDerived(steps, assertion, found->second, depth);
    if (assertion.kind == Assertion::Kind::Edge)
        return add(
            steps,
            {Explanation::Kind::Inferred, sentence(assertion), assertion.subject, noTriple, Trace::Hash()(assertion)},
            true, depth, {});
    // The type came from saturation, so it is proved in the individual's first context that had it.
    for (const Trace::Stage stage : listAt(m_trace.stages, assertion.subject))
        if (contains(std::span(m_contexts[stage.context].atoms).first(stage.atoms), assertion.object))
            return addAtom(steps, frameOf(assertion.subject, stage.context), assertion.object, depth);
    addAtom(steps, frameOf(assertion.subject, m_abox.contextOf(assertion.subject)), assertion.object, depth);
}

void Prover::addDerived(Steps& steps, const Assertion& assertion, const Derivation& derivation, int depth) const
{
    const auto isTrivial = [this](const Assertion& premise) {
        return premise.kind == Assertion::Kind::Same &&
               (premise.subject == premise.object || m_rules->terms().isLiteral(premise.subject));
    };
    const bool alone = std::ranges::all_of(derivation.premises, isTrivial) && derivation.successorPaths.empty();
    const bool restated = alone && derivation.provenance.size() == 1 && derivation.provenance[0] < byShaclRule &&
                          assertion.kind != Assertion::Kind::Edge &&
                          m_rules->ontology->axioms[derivation.provenance[0]].kind != AxiomKind::Rule;
    // A step of a transitive property is stored both as a step and in the closure, and is shown once.
    const bool copied = assertion.kind == Assertion::Kind::Edge && derivation.provenance == std::vector{byDefinition} &&
                        derivation.premises.size() == 1;
    if (restated)
        return addAxioms(steps, derivation.provenance[0]);
    if (copied)
        return addDerived(steps, assertion, m_trace.derivations.at(derivation.premises[0]), depth);
    if (alone && derivation.statement != noTriple)
        return addPremises(steps, derivation, depth);

    const bool shown = assertion.kind == Assertion::Kind::Type ? isShown(assertion.object)
                                                               : assertion.property < m_rules->terms().size();
    Explanation step{Explanation::Kind::Inferred, shown ? sentence(assertion) : "", assertion.subject, noTriple,
                     Trace::Hash()(assertion)};
    if (alone && derivation.provenance.empty()) {
        // It has no premise: the type is that of an entity's kind or its own nominal, or it is assumed.
        step.kind = Explanation::Kind::Note;
        return add(steps, std::move(step),
                   shown && m_rules->atoms[assertion.object].nominal == noTerm && assertion.object != m_assumed, depth,
                   {});
    }
    add(steps, std::move(step), shown, depth,
        [this, &derivation](Steps& inner, int level) { addPremises(inner, derivation, level); });
}

void Prover::addPremises(Steps& steps, const Derivation& derivation, int depth) const
{
    if (derivation.statement != noTriple) {
        const Triple& triple = m_rules->ontology->graph->triples()[derivation.statement];
        const Atom type = triple.predicate == RDF::type ? m_rules->expressions.findClass(triple.object) : noExpr;
        const Assertion assertion = type != noExpr ? Assertion::type(triple.subject, type)
                                                   : Assertion::edge(triple.predicate, {triple.subject, triple.object});
        add(steps,
            {Explanation::Kind::Stated, sentence(assertion), triple.subject, derivation.statement,
             pack(1, derivation.statement)},
            true, depth, {});
    }
    for (const Assertion& assertion : derivation.premises)
        addAssertion(steps, assertion, depth);
    for (const SuccessorPath& successorPath : derivation.successorPaths)
        addSuccessorPath(steps, successorPath, depth);
    for (const ImpossibleMerge& merge : derivation.impossibleMerges)
        addImpossibleMerge(steps, merge);
    for (const Provenance provenance : derivation.provenance)
        addAxioms(steps, provenance);
}

void Prover::addSuccessorPath(Steps& steps, const SuccessorPath& successorPath, int depth) const
{
    SharedFrame frame = frameOf(successorPath.node, m_contexts.link(successorPath.path.front()).owner);
    for (std::size_t i = 0; i < successorPath.path.size(); ++i) {
        const LinkId id = successorPath.path[i];
        addLink(steps, frame, id, depth);
        addRole(steps, m_contexts.link(id).roles->roles, successorPath.roles[i]);
        if (i + 1 == successorPath.path.size())
            addInTarget(steps, frame, id, successorPath.atom, depth);
        else
            frame = below(frame, id);
    }
}

} // namespace ontogauge::reasoner
