#include "engine/validation/explain/messages.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/check/component_matcher.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/explain/absent_values.h"
#include "engine/validation/explain/query_wording.h"
#include "engine/validation/explain/solution_messages.h"

namespace ontogauge::validation {
namespace {

/// Fills `{$this}` and `{$value}`, as in SHACL, in one pass; and `{$detail}` if there is one.
std::string filled(std::string_view message, const std::string& focus, const std::string& values,
                   const std::optional<std::string>& detail)
{
    std::string text;
    while (!message.empty()) {
        const bool isFocus = message.starts_with("{$this}") || message.starts_with("{?this}");
        const bool isValue = message.starts_with("{$value}") || message.starts_with("{?value}");
        const bool isDetail = detail && message.starts_with("{$detail}");
        text += isFocus ? focus : isValue ? values : isDetail ? *detail : message.substr(0, 1);
        message.remove_prefix(isFocus || isValue || isDetail ? message.find('}') + 1 : 1);
    }
    return text;
}

/// The different details of the flaws, as a list or, if they are sentences, one after the other.
std::optional<std::string> detailOf(std::span<const Flaw> flaws, const Verbaliser& words)
{
    std::vector<std::string> details;
    for (const Flaw& flaw : flaws)
        if (std::string detail = flaw.detail ? flaw.detail(words) : ""; !detail.empty() && !contains(details, detail))
            details.push_back(std::move(detail));
    if (details.empty())
        return std::nullopt;
    return details.front().ends_with('.') ? join(details, " ") : listed(details);
}

} // namespace

Messages::Messages(const Result& result)
    : m_result(result),
      m_matcher(*result.matcher),
      m_pool(result.closure().rules->expressions),
      m_verbaliser(m_pool, *result.model->names)
{
}

std::string Messages::names(Nodes nodes) const
{
    std::ranges::sort(nodes, [this](TermId a, TermId b) { return m_result.closure().terms().less(a, b); });
    return m_verbaliser.names(nodes);
}

bool Messages::isImplied(TermId node, const Finding& finding) const
{
    return finding.reading != Reading::Descriptive && finding.reading != Reading::Asserted &&
           m_matcher.matches(node, finding.expression, Reading::Descriptive);
}

std::string Messages::tooFew(TermId node, const Finding& finding) const
{
    const Expr& e = m_pool[finding.expression];
    const std::string name = m_verbaliser.name(node);
    const bool stated = finding.reading >= Reading::Prescriptive;
    const bool implied = isImplied(node, finding);
    if (e.operands.empty()) {
        const std::string wanted = m_verbaliser.predicate(finding.expression);
        if (implied)
            return Text::tr("Nobody has stated that %1 %2. The ontology only implies it.").with(name, wanted);
        return (stated ? Text::tr("Nobody has stated that %1 %2.") : Text::tr("It is not known that %1 %2."))
            .with(name, wanted);
    }
    std::string text;
    if (const std::string part = m_verbaliser.asValue(e.role, e.filler()); finding.count == 1 && !part.empty()) {
        text = (stated ? Text::tr("Nobody has stated that %1 is %2.") : Text::tr("It is not known that %1 is %2."))
                   .with(name, part);
    } else if (finding.count == 1) {
        const Text sentence = stated                              ? Text::tr("%1 has no stated %2.")
                              : finding.reading == Reading::Known ? Text::tr("%1 has no known %2.")
                                                                  : Text::tr("%1 has no %2, stated or implied.");
        text = sentence.with(name, m_verbaliser.value(e.role, e.filler()));
    } else {
        const auto has = std::ssize(finding.fitting);
        const Text sentence = stated ? Text::tr("%1 has %n stated {value|values} for %2, but needs %3.", nullptr, has)
                                     : Text::tr("%1 has %n known {value|values} for %2, but needs %3.", nullptr, has);
        text = sentence.with(name, m_verbaliser.counted(e.role, e.filler()), finding.count);
    }
    if (!implied && finding.others.empty())
        return text;
    if (!implied)
        return text + ' ' +
               Text::tr("%1 {does|do} not qualify.", nullptr, std::ssize(finding.others)).with(names(finding.others));
    const Nodes known = m_matcher.select(e.filler(), Reading::Descriptive, finding.others);
    if (!known.empty())
        return text + ' ' +
               Text::tr("%1 would do, but the ontology only implies {it|them}.", nullptr, std::ssize(known))
                   .with(names(known));
    return text + ' ' +
           Text::tr("The ontology only implies that {one exists|they exist}.", nullptr, finding.count).str();
}

std::string Messages::forbidden(TermId node, const Finding& finding) const
{
    const std::string what = m_verbaliser.predicate(finding.expression);
    const Nodes values = valuesAtFault(finding, false);
    if (values.empty() || m_pool[finding.expression].kind == ExprKind::Value)
        return Text::tr("%1 %2, which is not allowed.").with(m_verbaliser.name(node), what);
    return Text::tr("%1 %2 (%3), which is not allowed.").with(m_verbaliser.name(node), what, names(values));
}

std::string Messages::failure(TermId node, const Finding& finding) const
{
    const Expr& e = m_pool[finding.expression];
    const std::string name = m_verbaliser.name(node);
    std::vector<std::string> parts;
    if (finding.kind != Finding::Kind::Negation)
        for (const Finding& part : finding.parts)
            parts.push_back(failure(node, part));
    const auto isWhole = [](const Finding& part) { return part.kind == Finding::Kind::Whole; };
    switch (finding.kind) {
    case Finding::Kind::All: return join(parts, " ");
    case Finding::Kind::Negation: return forbidden(node, finding.parts.front());
    case Finding::Kind::AtLeast: return tooFew(node, finding);
    case Finding::Kind::Defined:
        return Text::tr("%1 is %2 only by inference.").with(name, m_verbaliser.kind(finding.expression)) + ' ' +
               parts.front();
    case Finding::Kind::Only:
        return Text::tr("%1 has %2: %3.")
            .with(name, Verbaliser::aValue(m_verbaliser.value(e.role, e.filler(), true)), names(finding.others));
    case Finding::Kind::AtMost:
        if (finding.fitting.size() <= finding.count)
            return Text::tr("The ontology implies that %1 has more values for %2 than the %3 allowed.")
                .with(name, m_verbaliser.counted(e.role, e.filler()), finding.count);
        if (finding.count == 0)
            return Text::tr("%1 has %2 (%3), which is not allowed.")
                .with(name, Verbaliser::aValue(m_verbaliser.value(e.role, e.filler())), names(finding.fitting));
        return Text::tr("%1 has %n {value|values} for %2, but may have at most %3: %4.", nullptr,
                        std::ssize(finding.fitting))
            .with(name, m_verbaliser.counted(e.role, e.filler()), finding.count, names(finding.fitting));
    case Finding::Kind::Any:
        if (!std::ranges::all_of(finding.parts, isWhole))
            return Text::tr("None of the alternatives is met.").str() + ' ' + join(parts, " ");
        if (isImplied(node, finding))
            return Text::tr("The ontology implies that %1 is %2, but it is not known which.")
                .with(name, m_verbaliser.kind(finding.expression));
        break;
    case Finding::Kind::Whole: break;
    }
    if (e.component)
        return failedComponent(node, finding);
    if (e.isData() || e.kind == ExprKind::OneOf || m_result.closure().terms().isLiteral(node))
        return Text::tr("%1 %2.").with(name, m_verbaliser.negatedPredicate(finding.expression));
    if (m_matcher.isOpenWorld(finding.reading) && isImplied(node, finding))
        return Text::tr("Only the ontology's restrictions imply that %1 %2.")
            .with(name, m_verbaliser.predicate(finding.expression));
    return (finding.reading == Reading::Asserted ? Text::tr("Nobody has stated that %1 %2.")
                                                 : Text::tr("It is not known that %1 %2."))
        .with(name, m_verbaliser.predicate(finding.expression));
}

std::string Messages::failedQuery(TermId node, ExprId id, Reading reading, std::optional<std::size_t> row) const
{
    if (m_result.model->sparql->find(m_pool[id]) == nullptr)
        return {};
    const std::shared_ptr<const Solutions> solutions =
        ShapeQueries::of(m_matcher).solutions(m_matcher, m_pool[id], reading, node);
    if (!solutions)
        return {};
    const SolutionMessages messages(*m_result.model->names, *solutions);
    const std::string plain = Text::tr("%1 %2").with(m_verbaliser.name(node), m_verbaliser.negatedPredicate(id));
    return row ? messages.ofRow(*row, plain) : messages.ofAll(plain);
}

std::string Messages::failedComponent(TermId node, const Finding& finding) const
{
    if (std::string text = failedQuery(node, finding.expression, finding.reading); !text.empty())
        return text;
    Nodes blamed;
    for (const Fault fault : ComponentMatcher(m_matcher, m_pool[finding.expression], finding.reading).faults(node))
        if (fault.value != noTerm)
            blamed.push_back(fault.property == noTerm || fault.property == RDF::type ? fault.value : fault.property);
    sortUnique(blamed);
    const std::string what = m_verbaliser.negatedPredicate(finding.expression);
    if (const auto dead = m_matcher.deadLinks().find(node);
        dead != m_matcher.deadLinks().end() &&
        m_pool[finding.expression].component->kind == Component::Kind::Identifier)
        return Text::tr("%1 %2.").with(m_verbaliser.name(node), what) + ' ' + dead->second;
    return blamed.empty() ? Text::tr("%1 %2.").with(m_verbaliser.name(node), what)
                          : Text::tr("%1 %2: %3.").with(m_verbaliser.name(node), what, names(blamed));
}

std::string Messages::foundInStore(const Violation& violation) const
{
    std::string text = Text::tr("In the store, %1 does not meet this: %2")
                           .with(m_verbaliser.name(violation.focus), constraint(violation.constraint));
    if (violation.valueCount != 0)
        text += ' ' + Text::tr("At fault: %1.").with(m_verbaliser.names(m_result.valuesOf(violation)));
    return violation.status == Status::InferredOnly ? text + ' ' + Text::tr("The ontology only implies it.").str()
                                                    : text;
}

std::string Messages::brokenAxiom(const Violation& violation, const Axiom& axiom) const
{
    const std::string name = m_verbaliser.name(violation.focus);
    const std::string values = m_verbaliser.names(m_result.valuesOf(violation));
    const std::string rule = m_verbaliser.axiom(axiom);
    if (axiom.kind == AxiomKind::HasKey)
        return Text::tr("%1 has the same key as %2. The constraint is: %3").with(name, values, rule);
    if (values.empty())
        return Text::tr("What is known of %1 does not meet this constraint: %2").with(name, rule);
    return Text::tr("The link between %1 and %2 does not meet this constraint: %3").with(name, values, rule);
}

std::string Messages::violation(const Violation& violation) const
{
    const Constraint& constraint = m_result.model->constraints[violation.constraint];
    if (const QueryFault* const fault = m_result.faultOf(violation))
        return QueryWording(m_result, violation.constraint, m_verbaliser).message(*fault);
    if (m_result.model->sparql->find(m_pool, constraint) != nullptr)
        return failedQuery(violation.focus, constraint.conclusion,
                           conclusionReading(m_result.constraints[violation.constraint].mode));
    if (std::string own = m_result.model->names->text(constraint.annotations, SH::message); !own.empty()) {
        return filled(own, m_verbaliser.name(violation.focus), m_verbaliser.names(m_result.valuesOf(violation)),
                      own.find("{$detail}") == std::string::npos ? std::nullopt
                                                                 : detailOf(m_result.flawsOf(violation), m_verbaliser));
    }
    if (m_result.fromStore(violation.constraint) != nullptr)
        return foundInStore(violation);
    if (constraint.axiom && constraint.origin == Origin::Mark)
        return Text::tr("%1 %2, but not as %3.")
            .with(m_verbaliser.name(violation.focus),
                  m_verbaliser.relatedTo(constraint.axiom->roles[0], m_verbaliser.names(m_result.valuesOf(violation))),
                  m_verbaliser.counted(constraint.axiom->roles[1]));
    if (constraint.axiom)
        return brokenAxiom(violation, *constraint.axiom);
    try {
        return ofExpressions(violation);
    } catch (const InputError& error) {
        // The verdict did not need this pattern or query, or the check would have stopped.
        return Text::tr("%1 violates “%2”.")
                   .with(m_verbaliser.name(violation.focus), m_result.model->title(constraint)) +
               ' ' + error.errors().front().message;
    }
}

std::string Messages::ofExpressions(const Violation& violation) const
{
    const Constraint& constraint = m_result.model->constraints[violation.constraint];
    const Mode mode = m_result.constraints[violation.constraint].mode;
    const std::string text =
        constraint.conclusion == ExprPool::nothing
            ? forbidden(violation.focus,
                        examine(m_matcher, violation.focus, constraint.condition, conditionReading(mode)))
            : failure(violation.focus,
                      examine(m_matcher, violation.focus, constraint.conclusion, conclusionReading(mode)));
    const std::string caveat =
        constraint.shape ? "" : vacuousMatch(violation.focus, constraint.condition, conditionReading(mode));
    return caveat.empty() ? text : text + ' ' + caveat;
}

std::string Messages::absence(const Text& sentence, TermId node, ExprId id, Reading reading) const
{
    if (m_pool[id].isNamedClass())
        return {};
    const IdMap<TermId, Absence> found = vacuousMatches(m_matcher, id, reading, {node});
    if (found.empty())
        return {};
    std::vector<std::string> paths;
    for (const Path& path : emptyPaths(m_matcher, found.at(node), reading))
        paths.push_back(m_verbaliser.path(path));
    return sentence.with(m_verbaliser.name(found.at(node).holder), Verbaliser::alternatives(paths));
}

std::string Messages::vacuousMatch(TermId node, ExprId condition, Reading reading) const
{
    return absence(Text::tr("The condition holds only because %1 has no value for %2."), node, condition, reading);
}

std::string Messages::vacuousPass(TermId node, ExprId conclusion, Reading reading) const
{
    return absence(Text::tr("%1 has no value for %2, so there was nothing to test."), node, conclusion, reading);
}

std::string Messages::waiver(const Waiver& waiver) const
{
    return Text::tr("%1 It is an exception: %2").with(violation(waiver.violation), oneLine(waiver.record->said));
}

std::string Messages::constraint(std::uint32_t index) const
{
    const Constraint& constraint = m_result.model->constraints[index];
    if (constraint.query)
        return QueryWording(m_result, index, m_verbaliser).demand();
    if (constraint.axiom)
        return m_verbaliser.axiom(*constraint.axiom);
    if (constraint.fact != noTerm)
        return m_result.model->title(constraint) + '.';
    if (constraint.conclusion == ExprPool::nothing)
        return Text::tr("Nothing may be %1.").with(m_verbaliser.kind(constraint.condition));
    return m_verbaliser.axiom(
        {.kind = AxiomKind::SubClassOf, .classes = {constraint.condition, constraint.conclusion}});
}

std::vector<TermId> Messages::objectsOf(const Clash& clash) const
{
    const Closure& closure = m_result.closure();
    std::vector<TermId> objects;
    for (const std::vector<TermId>* terms : {&clash.objects, &clash.values})
        for (const TermId term : *terms)
            if (!closure.terms().isLiteral(term))
                objects.push_back(
                    clash.kind == Clash::Kind::Different || clash.aboutClass ? term : closure.representative[term]);
    sortUnique(objects);
    std::ranges::sort(objects, [&](TermId a, TermId b) { return closure.terms().less(a, b); });
    return objects;
}

std::string Messages::clash(const Clash& clash) const
{
    const Closure& closure = m_result.closure();
    const std::string name =
        m_verbaliser.name(clash.aboutClass ? clash.objects.front() : closure.representative[clash.objects.front()]);
    Nodes others;
    for (const TermId value : clash.values)
        others.push_back(closure.terms().isLiteral(value) ? value : closure.representative[value]);
    const std::string values = names(others);
    std::vector<std::string> claims;
    claims.reserve(clash.classes.size());
    for (const ExprId id : clash.classes)
        claims.push_back(m_verbaliser.predicate(id));
    sortUnique(claims);
    switch (clash.kind) {
    case Clash::Kind::Disjoint:
    case Clash::Kind::Impossible: {
        const bool exclusive = clash.kind == Clash::Kind::Disjoint && claims.size() > 1;
        if (clash.aboutClass)
            return (exclusive ? Text::tr("Nothing can be %1: each one %2, and these exclude each other.")
                              : Text::tr("Nothing can be %1: each one %2, which the ontology makes impossible."))
                .with(Verbaliser::anInstanceOf(name), listed(claims));
        if (claims.empty())
            return Text::tr("What is said of %1 is contradictory.").with(name);
        return (exclusive ? Text::tr("%1 %2, and these exclude each other.")
                          : Text::tr("%1 %2, which the ontology makes impossible."))
            .with(name, listed(claims));
    }
    case Clash::Kind::Different:
        return Text::tr("%1 are said to differ, yet it follows that they are the same.").with(names(clash.objects));
    case Clash::Kind::Denied:
        return Text::tr("%1 %2, which a negative assertion denies.")
            .with(name, m_verbaliser.relatedTo(clash.roles[0], values));
    case Clash::Kind::DisjointRoles:
        claims = {m_verbaliser.relatedTo(clash.roles[0], values), m_verbaliser.relatedTo(clash.roles[1], values)};
        std::ranges::sort(claims);
        return Text::tr("%1 %2, and these exclude each other.").with(name, listed(claims));
    case Clash::Kind::OutOfRange:
        return Text::tr("%1 %2, but the ontology says that this value %3.")
            .with(name, m_verbaliser.relatedTo(clash.roles[0], values), claims.front());
    case Clash::Kind::TooMany:
        return Text::tr("The ontology says that %1 %2, but it has more: %3.").with(name, claims.front(), values);
    case Clash::Kind::EmptyOntology: break;
    }
    return Text::tr("The axioms contradict each other, so that nothing at all could exist.").str();
}

} // namespace ontogauge::validation
