#include "engine/validation/remote/store_check.h"

#include "engine/base/text.h"
#include "engine/validation/remote/queries.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/store_classes.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation {
namespace {

/// The store's results for one constraint. Terms are numbered as in the StoreExcerpt.
struct Answer {
    std::uint32_t checked = 0;
    ClassCounts checkedByClass;
    Nodes failing;
    Nodes implied;
    std::vector<Pair> atFault;
    bool wasRun = false;
    std::vector<std::string> notPushedDown;
};

} // namespace

class StoreCheck::Session {
public:
    Session(const Model& model, const Matcher& matcher, const Endpoint& endpoint, std::chrono::seconds timeLimit,
            const Job& job)
        : address(endpoint.address),
          m_model(model),
          m_matcher(matcher),
          m_terms(model.graph().terms()),
          m_client(endpoint, timeLimit, job),
          m_job(job)
    {
    }

    void run(std::optional<Mode> as)
    {
        m_job.report(JobStage::Kind::AskingStore);
        statements = m_client.count("?s ?p ?o");
        if (statements == 0)
            warn(0, Text::tr("The store has no statements. If they are in a named graph, name it.").str());
        m_rewriting.emplace(m_matcher.closure(), m_job, usedTerms());
        m_classes.emplace(m_matcher, *m_rewriting, m_client);
        NotPushedDown notPushedDown(m_model, m_matcher.closure(), *m_rewriting, true);
        if (m_rewriting->isUsed(OWL::sameAs) && m_matcher.closure().rules->reasoner >= Reasoner::Owl)
            notPushedDown.addForAll(Text::tr("the store's owl:sameAs statements").str(), false);
        for (const TermId axiom : std::to_array<TermId>(
                 {RDFS::subClassOf, RDFS::subPropertyOf, RDFS::domain, RDFS::range, OWL::equivalentClass}))
            if (m_rewriting->isUsed(axiom) &&
                m_client.count("?s " + sparql::constant(m_terms, axiom) + " ?o") > m_model.graph().with(axiom).size())
                notPushedDown.addForAll(Text::tr("the store's own %1 statements, of which the files have fewer")
                                            .with(prefixedName(m_model.graph(), axiom)),
                                        axiom == RDFS::subClassOf);
        for (const Constraint& constraint : m_model.constraints) {
            m_job.report(JobStage::Kind::AskingStore,
                         *shareOf(static_cast<std::size_t>(&constraint - m_model.constraints.data()),
                                  m_model.constraints.size() + 1));
            if (!sparql::isAboutOntology(m_model, constraint))
                answers[constraint.id] = ask(constraint, modeOf(constraint, as), notPushedDown);
        }
        countAll();
        describe();
    }

    std::string address;
    std::size_t statements = 0;
    StoreFindings::Counts individuals;
    ClassCounts instances;
    ClassCounts checkedInstances;
    std::map<std::string, Answer> answers; ///< By the id of a constraint.
    StoreExcerpt excerpt;
    Diagnostics warnings;

private:
    void warn(Place place, std::string message)
    {
        warnings.push_back(m_model.graph().diagnostic(Diagnostic::Level::Warning, place, std::move(message)));
    }

    std::vector<StoreClient::Row> select(const std::vector<std::string>& variables, const std::string& pattern,
                                         const std::string& prologue = {})
    {
        return m_client.rows(variables, sparql::selectDistinct(join(variables, " "), pattern), prologue);
    }

    std::uint32_t objectsOf(const std::string& pattern)
    {
        return m_client
            .counts({"?count"}, "SELECT (COUNT(*) AS ?count) WHERE {\n" + sparql::subquery("?focus", pattern) + '}')
            .front();
    }

    IdSet<TermId> usedTerms()
    {
        IdSet<TermId> used;
        for (const char* pattern : {"?s a ?term .\nFILTER isIRI(?term)\n", "?s ?term ?o .\n"})
            for (const StoreClient::Row& row : select({"?term"}, pattern))
                used.insert(m_terms.findIri(row[0].text));
        return used;
    }

    Answer ask(const Constraint& constraint, Mode mode, const NotPushedDown& notPushedDown)
    {
        const Place place = m_model.ontology->placeOf(constraint.source);
        sparql::Patterns patterns;
        try {
            patterns = sparql::patternsOf(m_matcher, *m_rewriting, constraint, mode);
        } catch (const InputError& error) {
            warn(place,
                 Text::tr("“%1” was not checked. %2").with(m_model.title(constraint), error.errors().front().message));
            return {};
        }
        try {
            Answer answer = ask(patterns, mode == Mode::Shacl ? Reading::Asserted : Reading::Descriptive, constraint);
            answer.notPushedDown = notPushedDown.of(constraint, mode);
            if (!answer.notPushedDown.empty())
                warn(place, Text::tr("The verdicts of “%1” may be wrong, as the store did not reason with: %2.")
                                .with(m_model.title(constraint), listed(answer.notPushedDown, 4)));
            return answer;
        } catch (const InputError& error) {
            throw InputError(
                m_model.graph().diagnostic(Diagnostic::Level::Error, place, error.errors().front().message));
        }
    }

    Answer ask(const sparql::Patterns& patterns, Reading reading, const Constraint& constraint)
    {
        // Equal conditions give equal patterns, as a condition is translated first and so gets the same variable names.
        const auto [condition, isNew] = m_conditions.try_emplace(patterns.checked);
        const bool isEmpty = !constraint.axiom && reading != Reading::Asserted &&
                             m_model.expressions()[constraint.condition].kind == ExprKind::Class &&
                             m_model.expressions()[constraint.condition].term != OWL::NamedIndividual &&
                             m_rewriting->witnessesOf(constraint.condition).empty();
        if (isNew && !isEmpty)
            condition->second.checked = objectsOf(patterns.checked);
        if (isNew && condition->second.checked != 0)
            condition->second.checkedByClass = m_classes->count(patterns.checked);
        Answer answer = condition->second;
        answer.wasRun = true;
        if (answer.checked == 0)
            return answer;
        for (const StoreClient::Row& row : select({"?focus"}, patterns.failing, patterns.prologue))
            answer.failing.push_back(excerpt.addObject(row[0]));
        if (!answer.failing.empty() && !patterns.implied.empty())
            for (const StoreClient::Row& row : select({"?focus"}, patterns.implied))
                answer.implied.push_back(excerpt.addObject(row[0]));
        if (!answer.failing.empty() && !patterns.blamed.empty())
            for (const StoreClient::Row& row : select({"?focus", "?value"}, patterns.blamed))
                answer.atFault.push_back({excerpt.addObject(row[0]), excerpt.addTerm(row[1])});
        return answer;
    }

    void countAll()
    {
        individuals.all = objectsOf(sparql::individualsPattern(m_matcher, *m_rewriting));
        instances = m_classes->count({});
        std::vector<std::string> conditions;
        for (const auto& [pattern, answer] : m_conditions)
            if (answer.checked != 0)
                conditions.push_back(sparql::subquery("?focus", pattern));
        if (conditions.empty())
            return;
        const std::string any = sparql::unionOf(conditions) + sparql::filter("!isLiteral(?focus)");
        individuals.checked = std::min(individuals.all, objectsOf(any));
        checkedInstances = m_classes->count(any);
    }

    void describe()
    {
        constexpr std::size_t batch = 400;
        const std::vector<std::string> objects = excerpt.namedObjects();
        const std::string labels =
            "?focus ?property ?label .\n" +
            sparql::filter(
                sparql::isAmong(m_terms, "?property", std::array<TermId, 2>{RDFS::label, SKOS::prefLabel}, false));
        for (std::size_t first = 0; first < objects.size(); first += batch) {
            m_job.report(JobStage::Kind::FetchingFromStore, *shareOf(first, objects.size()));
            const std::string some =
                "VALUES ?focus { " +
                join(std::span(objects).subspan(first, std::min(batch, objects.size() - first)), " ") + " }\n";
            m_classes->addTypes(some, excerpt);
            if (m_rewriting->isUsed(RDFS::label) || m_rewriting->isUsed(SKOS::prefLabel))
                for (const StoreClient::Row& row : select({"?focus", "?property", "?label"}, some + labels))
                    excerpt.add({row[0], row[1], row[2]});
        }
        if (excerpt.objects() != objects.size())
            warn(0, Text::tr("Some objects at fault have no IRI by which to ask the store about them, so the figures "
                             "by class leave their violations out.")
                        .str());
    }

    const Model& m_model;
    const Matcher& m_matcher;
    const TermTable& m_terms;
    StoreClient m_client;
    const Job& m_job;
    std::optional<Rewriting> m_rewriting;
    std::optional<StoreClasses> m_classes;
    std::map<std::string, Answer> m_conditions; ///< Caches the counts of each condition, by its pattern.
};

StoreCheck::StoreCheck(const Model& model, const Matcher& matcher, std::optional<Mode> as, const Endpoint& endpoint,
                       std::chrono::seconds timeLimit, const Job& job)
    : m_session(std::make_unique<Session>(model, matcher, endpoint, timeLimit, job))
{
    m_session->run(as);
}

StoreCheck::~StoreCheck() = default;

const StoreExcerpt& StoreCheck::excerpt() const
{
    return m_session->excerpt;
}

const Diagnostics& StoreCheck::warnings() const
{
    return m_session->warnings;
}

std::shared_ptr<const StoreFindings> StoreCheck::findingsIn(const Model& model, std::span<const TermId> ids) const
{
    const TermTable& terms = model.graph().terms();
    const auto nodesOf = [&](Nodes numbers) {
        for (TermId& number : numbers)
            number = ids[number];
        sortUnique(numbers);
        return numbers;
    };
    auto found = std::make_shared<StoreFindings>(
        StoreFindings{m_session->address, m_session->statements, m_session->individuals});
    for (const auto& [iri, count] : m_session->instances)
        found->classes[terms.findIri(iri)].all = count;
    for (const auto& [iri, count] : m_session->checkedInstances)
        found->classes[terms.findIri(iri)].checked = count;
    for (const Constraint& constraint : model.constraints) {
        std::optional<StoreFindings::OfConstraint>& own = found->constraints.emplace_back();
        if (sparql::isAboutOntology(model, constraint))
            continue;
        const Answer& answer = m_session->answers.at(constraint.id);
        std::vector<Pair> atFault;
        atFault.reserve(answer.atFault.size());
        for (const Pair pair : answer.atFault)
            atFault.push_back({ids[pair.from], ids[pair.to]});
        sortPairs(atFault);
        own = {answer.checked,      {}, nodesOf(answer.failing), {}, PairSet(std::move(atFault)), answer.wasRun,
               answer.notPushedDown};
        own->implied = within(own->failing, nodesOf(answer.implied));
        for (const auto& [iri, count] : answer.checkedByClass)
            own->checkedByClass[terms.findIri(iri)] = count;
    }
    return found;
}

} // namespace ontogauge::validation
