#include "engine/validation/remote/store_inquiry.h"

#include "engine/base/text.h"
#include "engine/validation/remote/sparql_translator.h"

namespace ontogauge::validation {

StoreInquiry::StoreInquiry(const Context& context, const Constraint& constraint, Mode mode)
    : m_context(context),
      m_constraint(constraint),
      m_mode(mode),
      m_fetched(context.matcher, context.rewriting, context.answers)
{
    if (const TermId lost =
            mode == Mode::Shacl && !constraint.axiom ? context.lostDatatypes.findIn(constraint.conclusion) : noTerm;
        lost != noTerm) {
        m_whyNot = Text::tr("The store does not keep the datatype %1.")
                       .with(prefixedName(*context.matcher.closure().ontology().graph, lost));
        return;
    }
    try {
        plan();
    } catch (const InputError& error) {
        m_whyNot = error.errors().front().message;
    }
}

bool StoreInquiry::canFetch() const
{
    const ExprPool& pool = m_context.matcher.expressions();
    return !m_constraint.axiom && Neighbourhood::canFetch(pool, m_constraint.condition) &&
           Neighbourhood::canFetch(pool, m_constraint.conclusion);
}

void StoreInquiry::plan()
{
    const Matcher& matcher = m_context.matcher;
    const Reading reading = conditionReading(m_mode);
    if (!canFetch()) {
        m_patterns = sparql::patternsOf(matcher, m_context.rewriting, m_constraint, m_mode);
        m_leavesLiteralsToStore =
            std::ranges::any_of(m_constraint.axiom ? m_constraint.axiom->classes : std::vector{m_constraint.condition},
                                [&](ExprId id) { return testsLiterals(matcher, id, reading); });
        if (m_patterns.listedNodes > 2 * sparql::mostListed)
            throw InputError(Text::tr("Its query would list more individuals than a store takes.").str());
        return;
    }
    const bool isOfShape = m_constraint.shape != nullptr;
    if (storeCanMatch(matcher, m_constraint.condition, reading)) {
        if (storeCanMatch(matcher, m_constraint.conclusion, conclusionReading(m_mode))) {
            m_patterns = sparql::patternsOf(matcher, m_context.rewriting, m_constraint, m_mode);
        } else {
            sparql::SparqlTranslator say(matcher, m_context.rewriting);
            m_patterns.checked = say.binding("?focus", m_constraint.condition, reading, isOfShape);
            m_patterns.listedNodes = say.listedNodes();
            m_local = Local::Conclusion;
        }
        if (m_context.figures.hasRoomFor(m_patterns.checked, m_patterns.listedNodes))
            return;
    }
    m_local = Local::Both;
    m_candidates = sparql::SparqlTranslator(matcher, m_context.rewriting)
                       .candidates("?focus", m_constraint.condition, reading, isOfShape);
    if (isOfShape)
        m_literalTargets = listedLiteralsIn(matcher, m_constraint.condition);
}

bool StoreInquiry::surelyMatchesNothing() const
{
    if (m_constraint.axiom || m_mode == Mode::Shacl)
        return false;
    const Expr& condition = m_context.matcher.expressions()[m_constraint.condition];
    return condition.kind == ExprKind::Class && condition.term != OWL::NamedIndividual &&
           m_context.rewriting.witnessesOf(m_constraint.condition).empty();
}

void StoreInquiry::ask()
{
    if (!m_whyNot.empty() || surelyMatchesNothing())
        return;
    if (m_local == Local::Both) {
        for (const std::string& candidates : m_candidates)
            askForStatements(candidates);
        if (!m_literalTargets.empty())
            fetchAround({});
        return;
    }
    m_checked = m_context.figures.countInStore(m_patterns.checked, m_patterns.listedNodes);
    if (m_checked.objects == 0)
        return;
    if (m_local == Local::Conclusion)
        return askForStatements(m_patterns.checked);
    try {
        askForViolations();
    } catch (const QueryRefused&) {
        if (!canFetch())
            throw;
        m_local = Local::Conclusion;
        m_foci.clear();
        askForStatements(m_patterns.checked);
    }
}

void StoreInquiry::askForViolations()
{
    StoreAnswers& answers = m_context.answers;
    const StoreClient::Rows& failing = answers.ask({{"?focus"}, m_patterns.failing, m_patterns.prologue});
    if (failing.empty())
        return;
    m_foci[m_patterns.failing] = &failing;
    if (!m_patterns.implied.empty())
        m_implied = &answers.ask({{"?focus"}, m_patterns.implied});
    if (!m_patterns.blamed.empty())
        m_blamed = &answers.ask({{"?focus", "?value"}, m_patterns.blamed});
    // The SHACL report says which of a shape's components fails, and on which value.
    if (m_constraint.shape)
        askForStatements(m_patterns.failing);
}

void StoreInquiry::askForStatements(const std::string& candidates)
{
    const StoreClient::Rows& nodes = m_context.answers.ask({{"?focus"}, candidates});
    if (nodes.empty())
        return;
    m_foci[candidates] = &nodes;
    fetchAround(candidates);
    if (m_local == Local::Both)
        m_context.figures.expect(candidates);
}

void StoreInquiry::fetchAround(const std::string& nodes)
{
    m_fetched.fetchFor(nodes, m_constraint.conclusion, conclusionReading(m_mode));
    // The condition has the values at fault of a negative constraint, and the ways to a nested shape's focus nodes.
    if (m_local == Local::Both || m_mode == Mode::Negative ||
        (m_constraint.shape && !m_constraint.shape->route.empty()))
        m_fetched.fetchFor(nodes, m_constraint.condition, conditionReading(m_mode));
}

std::vector<std::string> StoreInquiry::patternsWithBlankNodes() const
{
    std::vector<std::string> patterns;
    for (const auto& [pattern, rows] : m_foci)
        if (hasBlankNode(*rows))
            patterns.push_back(pattern);
    return patterns;
}

void StoreInquiry::refuseBlankNodes()
{
    if (m_local == Local::Nothing || (!m_fetched.hasBlankNodes() && patternsWithBlankNodes().empty()))
        return;
    m_whyNot = Text::tr("It reads blank nodes, which this store does not tell apart.").str();
    m_foci.clear();
    m_literalTargets.clear();
    m_checked = {};
}

std::optional<FetchedCheck::Task> StoreInquiry::task() const
{
    if ((m_foci.empty() && m_literalTargets.empty()) || (m_local == Local::Nothing && !m_constraint.shape))
        return std::nullopt;
    FetchedCheck::Task task{&m_constraint, m_mode};
    for (const TermId literal : m_literalTargets)
        task.nodes.push_back(Node::of(m_context.matcher.closure().terms(), literal));
    for (const auto& [pattern, rows] : m_foci)
        for (const StoreClient::Row& row : *rows)
            task.nodes.push_back(row[0]);
    return task;
}

NodeVerdicts StoreInquiry::verdictsOfStore() const
{
    NodeVerdicts verdicts;
    for (const auto& [pattern, rows] : m_foci)
        for (const StoreClient::Row& row : *rows)
            verdicts.failing.push_back(row[0]);
    if (m_implied != nullptr)
        for (const StoreClient::Row& row : *m_implied)
            verdicts.implied.push_back(row[0]);
    if (m_blamed != nullptr)
        for (const StoreClient::Row& row : *m_blamed)
            verdicts.atFault.emplace_back(row[0], row[1]);
    return verdicts;
}

NodeVerdicts StoreInquiry::conclude(const FetchedCheck* check)
{
    std::optional<FetchedCheck::Task> own = task();
    if (!own)
        return m_local == Local::Nothing ? verdictsOfStore() : NodeVerdicts();
    if (m_local == Local::Both) {
        own->nodes = check->matching(*own);
        m_checked = m_context.figures.countHere(own->nodes);
    }
    NodeVerdicts verdicts = m_local == Local::Nothing ? verdictsOfStore() : check->judge(*own);
    own->nodes = verdicts.failing;
    verdicts.shapeResults = check->shapeResults(*own);
    return verdicts;
}

} // namespace ontogauge::validation
