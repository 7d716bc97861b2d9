#include "engine/validation/check/sparql/shape_rules.h"

#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/validation/check/sparql/rule_firing.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/check/views.h"
#include "engine/validation/constraints/shacl/shacl_compiler.h"

namespace ontogauge::validation {
namespace {

auto factOrder(const Triple& triple)
{
    return std::tuple(triple.predicate, triple.subject, triple.object);
}

/// Applies the rules in rounds. A round has the rules of one order, which all see the same statements.
class RuleRunner {
public:
    RuleRunner(const Model& model, const Sources& sources, const query::Limits& limits, const Job& job)
        : m_graph(std::make_shared<Graph>(model.graph())),
          m_statements(model.statements),
          m_options{.layout = model.layout,
                    .patterns = sources.patterns,
                    .language = sources.language,
                    .conventions = sources.conventions},
          m_limits(limits),
          m_job(job)
    {
        m_options.records.all = model.records;
        m_options.records.notes = model.notes;
        m_options.ruleFacts.emplace();
        m_asserted = assertedDataset(m_graph, model.layout);
    }

    std::shared_ptr<const Model> run() &&
    {
        readAgain();
        m_states.resize(rules().size());
        // Each order is applied until it adds nothing. An earlier one may then have more to add.
        std::size_t settled = 0;
        for (std::size_t first = 0; settled < m_states.size();) {
            std::size_t end = first;
            while (end < m_states.size() && rules()[end].order == rules()[first].order)
                ++end;
            while (runRound(first, end))
                settled = 0;
            settled += end - first;
            first = end % m_states.size();
        }
        auto model = std::make_shared<Model>(*m_model);
        model->statements = m_statements;
        append(model->warnings, m_queries->warnings());
        for (const RuleState& state : m_states)
            if (state.whyNotRun)
                model->warnings.push_back(*state.whyNotRun);
        return model;
    }

private:
    struct RuleState {
        std::optional<Diagnostic> whyNotRun;
        Nodes done; ///< For a volatile rule: the focus nodes that it has given something for.
        // What it adds in the current round. A term beyond those of the graph counts into `newTerms`.
        std::vector<Triple> facts;
        std::vector<Node> newTerms;
    };

    [[nodiscard]] const std::vector<ShapeRule>& rules() const { return m_model->sparql->rules; }

    /// Makes the model and the matcher of the graph with the facts so far.
    void readAgain()
    {
        m_model = readModel(m_graph, m_options, m_job);
        const ShapeQueries::Options options{
            .dataset = [this](View) { return m_asserted; }, .limits = m_limits, .now = m_now};
        m_queries = std::make_shared<const ShapeQueries>(m_model, options, m_job);
        m_matcher.emplace(reason(buildRules(m_model->ontology, Reasoner::None, {}, {}, m_job), m_job));
        m_matcher->setQueries(m_queries);
    }

    [[nodiscard]] bool isKnown(const Triple& fact) const
    {
        const TripleId id = m_graph->find(fact.subject, fact.predicate, fact.object);
        return (id != noTriple && m_graph->triples()[id].place <= m_model->ontology->lastDataPlace) ||
               std::ranges::binary_search(*m_options.ruleFacts, factOrder(fact), {}, factOrder);
    }

    void fire(const ShapeRule& rule, RuleState& state, query::Session& session, const Nodes& nodes) const
    {
        const std::uint32_t graphSize = m_graph->terms().size();
        query::MemoryCharge memory(session.budget);
        IdMap<TermId, TermId> numbers;
        const auto numbered = [&](TermId term) {
            if (term < graphSize)
                return term;
            const auto [entry, added] = numbers.try_emplace(term, graphSize + size32(state.newTerms));
            if (added) {
                memory.add(sizeof(Node));
                state.newTerms.push_back(Node::of(session.terms.table(), term));
            }
            return entry->second;
        };
        bool gave = false;
        const FactSink sink = [&](TermId subject, TermId predicate, TermId object) {
            session.budget.tick();
            const TermTable& terms = session.terms.table();
            if (subject == noTerm || predicate == noTerm || object == noTerm || !terms.isIri(predicate) ||
                !(terms.isIri(subject) || terms.isBlank(subject)))
                return;
            gave = true;
            if (isKnown({subject, predicate, object, 0}))
                return;
            memory.add(2 * sizeof(Triple));
            state.facts.push_back({numbered(subject), numbered(predicate), numbered(object), rule.use.place});
        };
        if (!rule.isVolatile)
            return fireRule(*m_matcher, session, rule, nodes, sink);
        for (const TermId focus : without(nodes, state.done)) {
            gave = false;
            fireRule(*m_matcher, session, rule, {focus}, sink);
            if (gave)
                state.done.push_back(focus);
        }
        sortIds(state.done);
    }

    void apply(const ShapeRule& rule, RuleState& state) const
    {
        m_job.poll();
        if (state.whyNotRun)
            return;
        try {
            const Nodes nodes = m_matcher->select(rule.condition, Reading::Asserted,
                                                  m_matcher->targets(rule.targets, Reading::Asserted));
            if (!nodes.empty())
                m_queries->withSession(View::Asserted, rule.query, rule.use.subject, rule.use.place,
                                       [&](query::Session& session) { fire(rule, state, session, nodes); });
        } catch (const query::NotRunnable& error) {
            state = {notRunWarning(error, Text::tr("A rule was not run, so results may be wrong.").str())};
        }
    }

    /// Returns false if the rules add nothing.
    bool runRound(std::size_t first, std::size_t end)
    {
        parallelFor(end - first, [&](std::size_t i) { apply(rules()[first + i], m_states[first + i]); });
        const std::span<RuleState> states = std::span(m_states).subspan(first, end - first);
        const auto adding = std::ranges::find_if(states, [](const RuleState& state) { return !state.facts.empty(); });
        if (adding == states.end())
            return false;
        const auto inventing =
            std::ranges::find_if(states, [](const RuleState& state) { return !state.newTerms.empty(); });
        m_inventingRounds += inventing != states.end() ? 1 : 0;
        const Place place = (inventing != states.end() ? inventing : adding)->facts.front().place;
        addFacts(states, inventing != states.end());
        refuseToGoOn(place);
        readAgain();
        return true;
    }

    void addFacts(std::span<RuleState> states, bool hasNewTerms)
    {
        std::vector<Triple>& facts = *m_options.ruleFacts;
        const std::uint32_t graphSize = m_graph->terms().size();
        std::optional<TermTable> terms = hasNewTerms ? std::optional(m_graph->terms()) : std::nullopt;
        for (RuleState& state : states) {
            Nodes ids;
            for (Node& node : std::exchange(state.newTerms, {})) {
                // Each session numbers the blank nodes of BNODE() from the start.
                const bool isFresh = node.isBlank() && !node.text.starts_with("rule");
                ids.push_back(isFresh ? terms->newBlank("rule" + std::to_string(terms->size())) : node.addTo(*terms));
                m_termBytes += sizeof(Node) + node.text.size();
            }
            for (Triple fact : std::exchange(state.facts, {})) {
                for (TermId* term : {&fact.subject, &fact.predicate, &fact.object})
                    *term = *term < graphSize ? *term : ids[*term - graphSize];
                facts.push_back(fact);
            }
        }
        std::ranges::stable_sort(facts, {}, factOrder);
        facts.erase(std::ranges::unique(facts, {}, factOrder).begin(), facts.end());
        // Nothing but this runner has the graph yet, and the model that has read it is about to be replaced.
        if (terms)
            m_graph->extendTerms(std::move(*terms));
    }

    /// Throws InputError at a limit. `place` is that of a rule that is still adding.
    void refuseToGoOn(Place place) const
    {
        constexpr std::size_t mostInventingRounds = 250;
        constexpr std::size_t bytesPerFact = 128;
        std::string message;
        if (m_inventingRounds > mostInventingRounds)
            message = Text::tr("The rules do not come to an end: after %1 rounds, this one still makes new terms.")
                          .with(mostInventingRounds);
        else if (std::chrono::steady_clock::now() - m_start >= m_limits.time)
            message =
                Text::tr("The rules were stopped at the time limit of %1 s. This one was still adding statements.")
                    .with(std::chrono::ceil<std::chrono::seconds>(m_limits.time).count());
        else if (m_options.ruleFacts->size() * bytesPerFact + m_termBytes > m_limits.memory)
            message =
                Text::tr("The rules were stopped at the memory limit of %1 MB. This one was still adding statements.")
                    .with(m_limits.memory >> 20U);
        if (!message.empty())
            throw InputError(m_graph->diagnostic(Diagnostic::Level::Error, place, std::move(message)));
    }

    std::shared_ptr<Graph> m_graph;
    std::size_t m_statements;
    ModelOptions m_options;
    query::Limits m_limits;
    const Job& m_job;
    query::Dataset m_asserted;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
    std::chrono::system_clock::time_point m_now = std::chrono::system_clock::now();
    std::shared_ptr<const Model> m_model;
    std::shared_ptr<const ShapeQueries> m_queries;
    std::optional<Matcher> m_matcher;
    std::vector<RuleState> m_states; ///< By rule.
    std::size_t m_inventingRounds = 0;
    std::size_t m_termBytes = 0;
};

} // namespace

std::shared_ptr<const Model> withRulesRun(std::shared_ptr<const Model> model, const Sources& sources,
                                          const query::Limits& limits, const Job& job)
{
    if (model->graph().with(shaclTerm(model->graph(), "rule")).empty())
        return model;
    return RuleRunner(*model, sources, limits, job).run();
}

} // namespace ontogauge::validation
