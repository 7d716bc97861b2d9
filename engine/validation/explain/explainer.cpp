#include "engine/validation/explain/explainer.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/reasoner/proofs/prover.h"

#include <ranges>

namespace ontogauge::validation {
namespace {

using Kind = Explanation::Kind;

constexpr std::size_t mostValues = 20;

/// Calls `add` for the first few values, and says how many more there are.
template <typename Add>
void eachValue(std::vector<Explanation>& steps, const TermTable& terms, Nodes values, Add add)
{
    std::ranges::sort(values, [&](TermId a, TermId b) { return terms.less(a, b); });
    for (std::size_t i = 0; i < std::min(values.size(), mostValues); ++i)
        add(values[i]);
    if (values.size() > mostValues)
        steps.push_back(
            {Kind::Note,
             Text::tr("And %n more {value|values}.", nullptr, std::ssize(values) - std::ptrdiff_t{mostValues}).str()});
}

} // namespace

Explainer::Explainer(std::shared_ptr<const Result> result, const Job& job, const Explainer* previous)
    : m_result(std::move(result)), m_matcher(*m_result->matcher), m_messages(*m_result)
{
    if (previous != nullptr && &previous->m_result->closure() == &m_result->closure())
        m_prover = previous->m_prover;
    else
        m_prover = std::make_shared<const Prover>(m_result->closure().rules, m_result->model->names, job);
    const Model& model = *m_result->model;
    for (AxiomId id = 0; model.layout.firstPattern != model.layout.firstShapes && id < model.ontology->axioms.size();
         ++id)
        m_axioms.try_emplace(model.ontology->axioms[id].source, id);
}

Explanation Explainer::heading(Kind kind, std::string text, TermId subject,
                               const std::function<void(Steps&)>& details) const
{
    return {
        .kind = kind, .text = std::move(text), .subject = subject, .makeDetails = [self = shared_from_this(), details] {
            Steps steps;
            try {
                details(steps);
            } catch (const InputError& error) {
                // An explanation may try a pattern or a query that no verdict needed.
                steps.push_back({Kind::Note, error.errors().front().message});
            }
            return steps;
        }};
}

std::vector<Explanation> Explainer::type(TermId node, ExprId type) const
{
    Steps steps;
    m_prover->proveType(steps, node, type);
    return steps;
}

std::vector<Explanation> Explainer::relation(Role role, Pair pair) const
{
    Steps steps;
    m_prover->proveRelation(steps, role, pair);
    return steps;
}

std::vector<Explanation> Explainer::subclass(TermId sub, TermId super) const
{
    Steps steps;
    const TripleId stated = m_result->model->graph().find(sub, RDFS::subClassOf, super);
    if (stated != noTriple)
        steps.push_back({Kind::Stated,
                         Text::tr("Every %1 is %2.")
                             .with(m_messages.verbaliser().name(sub),
                                   Verbaliser::anInstanceOf(m_messages.verbaliser().name(super))),
                         sub, stated});
    else if (m_result->closure().rules->reasoner != Reasoner::None)
        m_prover->proveSubclass(steps, m_matcher.expressions().findClass(sub),
                                m_matcher.expressions().findClass(super));
    return steps;
}

std::vector<Explanation> Explainer::same(TermId a, TermId b) const
{
    Steps steps;
    m_prover->proveSame(steps, a, b);
    return steps;
}

Explanation Explainer::clash(const Clash& clash) const
{
    return heading(Kind::Failed, m_messages.clash(clash), clash.objects.front(),
                   [this, clash](Steps& steps) { m_prover->proveClash(steps, clash); });
}

Explanation Explainer::verdict(std::uint32_t index, TermId focus) const
{
    const Constraint& constraint = m_result->model->constraints[index];
    const ConstraintResult& outcome = m_result->constraints[index];
    const Waiver* const waiver = m_result->findWaiver(index, focus);
    const Violation* const violation = waiver != nullptr ? &waiver->violation : m_result->findViolation(index, focus);
    if (constraint.query)
        return queryVerdict(index, focus, violation);
    const bool checked = std::ranges::binary_search(outcome.checked, focus);
    const std::string name = m_messages.verbaliser().name(focus);
    const Text text = waiver != nullptr      ? Text::tr("%1 is an exception to “%2”: %3")
                      : violation != nullptr ? Text::tr("%1 violates “%2”.")
                      : checked              ? Text::tr("%1 passes “%2”.")
                                             : Text::tr("%1 is not checked by “%2”.");
    const auto part = [=, this](Kind kind, const Text& title, ExprId id, Reading reading) {
        return heading(kind, title.str(), noTerm,
                       [=, this](Steps& steps) { addFinding(steps, focus, examine(m_matcher, focus, id, reading)); });
    };
    return heading(
        violation != nullptr && waiver == nullptr ? Kind::Failed : Kind::Note,
        text.with(name, m_result->model->title(constraint), waiver != nullptr ? oneLine(waiver->record->said) : ""),
        focus, [=, this, &constraint, mode = outcome.mode](Steps& steps) {
            if (m_result->fromStore(index) != nullptr)
                return addStoreVerdict(steps, index, violation);
            if (constraint.axiom)
                return addAxiomVerdict(steps, constraint, focus, violation);
            if (constraint.origin == Origin::Pack && violation != nullptr)
                return constraint.fact != noTerm ? addFlaws(steps, *violation) : addLinksAtFault(steps, *violation);
            if (constraint.fact != noTerm)
                return steps.push_back(
                    {Kind::Note,
                     (checked ? Text::tr("The check found nothing wrong with it.")
                              : Text::tr("It is borrowed, deprecated, or not of the kind that the check is for."))
                         .str()});
            const bool forbids = constraint.conclusion == ExprPool::nothing;
            const Text first = !checked  ? Text::tr("Not checked because")
                               : forbids ? Text::tr("Forbidden because")
                                         : Text::tr("Checked because");
            steps.push_back(part(Kind::Note, first, constraint.condition, conditionReading(mode)));
            const auto addNote = [&](std::string note) {
                if (!note.empty())
                    steps.push_back({Kind::Note, std::move(note)});
            };
            if (checked)
                addNote(m_messages.vacuousMatch(focus, constraint.condition, conditionReading(mode)));
            if (checked && !forbids)
                steps.push_back(part(Kind::Note,
                                     violation != nullptr ? Text::tr("Fails because") : Text::tr("Passes because"),
                                     constraint.conclusion, conclusionReading(mode)));
            if (checked && !forbids && violation == nullptr)
                addNote(m_messages.vacuousPass(focus, constraint.conclusion, conclusionReading(mode)));
            if (violation != nullptr && violation->status == Status::InferredOnly)
                steps.push_back(part(Kind::Note, Text::tr("It is implied, though, because"), constraint.conclusion,
                                     Reading::Descriptive));
        });
}

void Explainer::addAxiomVerdict(Steps& steps, const Constraint& constraint, TermId focus,
                                const Violation* violation) const
{
    const Closure& closure = m_result->closure();
    const Axiom& axiom = *constraint.axiom;
    steps.push_back({Kind::Note, Text::tr("The constraint is: %1").with(m_messages.verbaliser().axiom(axiom)), noTerm,
                     constraint.source});
    std::vector<Role> roles = axiom.roles;
    std::vector<ExprId> types = axiom.classes;
    for (const RuleAtom& atom : axiom.rule ? axiom.rule->body : std::vector<RuleAtom>()) {
        if (atom.kind == RuleAtom::Kind::Property)
            roles.push_back(atom.role);
        if (atom.kind == RuleAtom::Kind::Class && m_matcher.matches(focus, atom.type, Reading::Known))
            types.push_back(atom.type);
    }
    sortUnique(roles);
    for (const ExprId id : types)
        addFinding(steps, focus, examine(m_matcher, focus, id, Reading::Known));
    Nodes involved{focus};
    if (violation != nullptr) {
        steps.insert(steps.begin(), {Kind::Failed, m_messages.violation(*violation), focus});
        for (const TermId value : m_result->valuesOf(*violation) | std::views::take(mostValues))
            involved.push_back(closure.representative[value]);
    }
    // The known relations that the constraint looked at.
    for (const TermId node : involved)
        for (const Role role : roles)
            eachValue(steps, closure.terms(), m_matcher.values(node, role, Reading::Known), [&](TermId value) {
                m_prover->proveRelation(steps, role, {node, value});
            });
}

void Explainer::addFinding(Steps& steps, TermId node, const Finding& finding) const
{
    const Expr& e = m_matcher.expressions()[finding.expression];
    const Verbaliser& verbaliser = m_messages.verbaliser();
    const bool isEntailed =
        finding.holds && finding.reading != Reading::Asserted && m_result->closure().isA(node, finding.expression);
    if (finding.kind == Finding::Kind::All ||
        (finding.kind == Finding::Kind::Any && finding.holds && !finding.parts.empty()))
        return addParts(steps, node, finding);
    // With no values or operands to show, the proof of the class membership is the whole explanation.
    if (isEntailed && finding.expression > ExprPool::thing && finding.parts.empty() && finding.fitting.empty())
        return m_prover->proveType(steps, node, finding.expression);
    Explanation step{finding.holds ? Kind::Inferred : Kind::Failed,
                     finding.holds
                         ? Text::tr("%1 %2.").with(verbaliser.name(node), verbaliser.predicate(finding.expression))
                         : m_messages.failure(node, finding),
                     m_result->closure().objects[node] ? node : noTerm};
    Steps inner;
    if (finding.kind == Finding::Kind::Negation && finding.holds)
        inner.push_back({Kind::Note, m_messages.failure(node, finding.parts.front())});
    else if (e.isRestriction() && finding.kind != Finding::Kind::Whole)
        addValues(inner, node, finding);
    else if (finding.kind == Finding::Kind::Whole)
        addTested(inner, node, finding);
    else
        addParts(inner, node, finding);
    if (finding.holds && inner.size() == 1 && inner.front().text == step.text)
        return steps.push_back(std::move(inner.front()));
    if (finding.kind == Finding::Kind::Defined && finding.holds)
        m_prover->proveType(inner, node, finding.expression);
    if (inner.empty() && finding.holds)
        step.kind = Kind::Note;
    if (!inner.empty())
        step.makeDetails = [inner = std::move(inner)] { return inner; };
    steps.push_back(std::move(step));
}

void Explainer::addParts(Steps& steps, TermId node, const Finding& finding) const
{
    const bool oneIsEnough = finding.holds && finding.kind != Finding::Kind::All;
    for (const Finding& part : finding.parts | std::views::take(oneIsEnough ? 1 : finding.parts.size()))
        addFinding(steps, node, part);
}

void Explainer::addValues(Steps& steps, TermId node, const Finding& finding) const
{
    const Expr& e = m_matcher.expressions()[finding.expression];
    const TermTable& terms = m_result->closure().terms();
    const bool upper = finding.kind == Finding::Kind::AtMost;
    const Reading reading = Matcher::forFiller(upper ? Matcher::forNegation(finding.reading) : finding.reading);
    const std::uint32_t needed = upper ? finding.count + 1 : finding.count;
    if (finding.kind != Finding::Kind::Only && finding.holds != upper && finding.fitting.size() < needed)
        return m_prover->proveType(steps, node,
                                   m_matcher.expressions().find(ExprPool::minimum(needed, e.role, e.filler())));

    Nodes shown = finding.kind == Finding::Kind::Only && !finding.holds ? finding.others : finding.fitting;
    std::ranges::sort(shown, [&](TermId a, TermId b) { return terms.less(a, b); });
    if (finding.kind == Finding::Kind::AtLeast && shown.size() > needed)
        shown.resize(needed);
    eachValue(steps, terms, shown, [&](TermId value) {
        addLink(steps, e.role, {node, value}, reading);
        if (!e.operands.empty() && e.filler() != ExprPool::anything)
            addFinding(steps, value, examine(m_matcher, value, e.filler(), reading));
    });
    if (finding.kind == Finding::Kind::AtLeast && !finding.holds)
        eachValue(steps, terms, finding.others, [&](TermId value) { addNearMiss(steps, node, finding, value); });
}

void Explainer::addNearMiss(Steps& steps, TermId node, const Finding& finding, TermId value) const
{
    const Expr& e = m_matcher.expressions()[finding.expression];
    const Reading reading = Matcher::forFiller(finding.reading);
    const bool stated = std::ranges::binary_search(m_matcher.values(node, e.role, reading), value);
    const Text text = stated ? Text::tr("%1 comes close, but does not count.")
                             : Text::tr("%1 does not count: this value is inferred, not stated.");
    steps.push_back(heading(Kind::Note, text.with(m_messages.verbaliser().name(value)),
                            m_result->closure().objects[value] ? value : noTerm, [=, this, &e](Steps& inner) {
                                addLink(inner, e.role, {node, value}, reading);
                                if (!e.operands.empty() && !m_matcher.matches(value, e.filler(), reading))
                                    addFinding(inner, value, examine(m_matcher, value, e.filler(), reading));
                            }));
}

} // namespace ontogauge::validation
