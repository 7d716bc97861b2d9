#include "engine/validation/remote/store_check.h"

#include "engine/base/text.h"
#include "engine/validation/remote/sparql_translator.h"
#include "engine/validation/remote/store_inquiry.h"
#include "engine/validation/remote/store_query.h"
#include "engine/validation/remote/store_survey.h"
#include "engine/validation/remote/term_filters.h"

namespace ontogauge::validation {
namespace {

/// The results for one constraint. Terms are numbered as in the StoreExcerpt.
struct Answer {
    StoreFigures::Checked checked;
    Nodes failing;
    Nodes implied;
    std::vector<Pair> atFault;
    std::vector<std::pair<TermId, ShapeResult>> shapeResults;
    bool wasRun = false;
    std::vector<std::string> notPushedDown;
};

IdSet<TermId> idsOfIris(const TermTable& terms, std::span<const std::string> iris)
{
    IdSet<TermId> ids;
    for (const std::string& iri : iris)
        ids.insert(terms.findIri(iri));
    return ids;
}

} // namespace

struct StoreCheck::Outcome {
    std::string address;
    std::size_t statements = 0;
    StoreFigures::Totals totals;
    std::map<std::string, Answer> answers;     ///< By the id of a constraint.
    std::map<std::string, StoreQuery> queries; ///< Likewise.
    StoreExcerpt excerpt;
    Diagnostics warnings;
};

class StoreCheck::Session {
public:
    Session(const Model& model, const Matcher& matcher, const Endpoint& endpoint, std::chrono::seconds timeLimit,
            const Job& job)
        : m_model(model),
          m_matcher(matcher),
          m_job(job),
          m_client(endpoint, timeLimit, job),
          m_survey(surveyStore(m_client, endpoint, timeLimit, job)),
          m_rewriting(matcher.closure(), job, idsOfIris(model.graph().terms(), m_survey.usedTerms)),
          m_answers(m_client),
          m_classes(matcher, m_rewriting, m_answers),
          m_figures(matcher, m_rewriting, m_answers, m_classes),
          m_lostDatatypes(matcher, m_client),
          m_blankNodes(matcher, m_rewriting, m_answers),
          m_outcome{.address = endpoint.address, .statements = m_survey.statements, .warnings = m_survey.warnings}
    {
    }

    Outcome run(std::optional<Mode> as, const ReadWithData& read) &&
    {
        const NotPushedDown notPushedDown = findNotPushedDown();
        for (const Constraint& constraint : m_model.constraints) {
            m_job.report(JobStage::Kind::AskingStore,
                         *shareOf(static_cast<std::size_t>(&constraint - m_model.constraints.data()),
                                  m_model.constraints.size() + 1));
            if (!constraint.query && !sparql::isAboutOntology(m_model, constraint))
                ask(constraint, modeOf(constraint, as));
        }
        m_figures.askTotals();
        unifyBlankNodes();
        // Shapes are checked apart, as they would see the types that the other modes add.
        for (const bool asShapes : {true, false})
            conclude(asShapes, read, notPushedDown);
        m_outcome.totals = m_figures.totals();
        for (const Constraint& constraint : m_model.constraints)
            if (constraint.query && constraint.query->parsed)
                askQuery(constraint);
        describe();
        return std::move(m_outcome);
    }

private:
    void warn(Diagnostic::Level level, Place place, std::string message)
    {
        m_outcome.warnings.push_back(m_model.graph().diagnostic(level, place, std::move(message)));
    }

    NotPushedDown findNotPushedDown()
    {
        const Graph& graph = m_model.graph();
        NotPushedDown notPushedDown(m_model, m_matcher.closure(), m_rewriting, true);
        if (m_rewriting.isUsed(OWL::sameAs) && m_matcher.closure().rules->reasoner >= Reasoner::Owl)
            notPushedDown.addForAll(Text::tr("the store's owl:sameAs statements").str(), false);
        for (const TermId axiom : std::to_array<TermId>(
                 {RDFS::subClassOf, RDFS::subPropertyOf, RDFS::domain, RDFS::range, OWL::equivalentClass}))
            if (m_rewriting.isUsed(axiom) &&
                m_client.count("?s " + sparql::constant(graph.terms(), axiom) + " ?o") > graph.with(axiom).size())
                notPushedDown.addForAll(Text::tr("the store's own %1 statements, of which the files have fewer")
                                            .with(prefixedName(graph, axiom)),
                                        axiom == RDFS::subClassOf);
        return notPushedDown;
    }

    void ask(const Constraint& constraint, Mode mode)
    {
        try {
            const StoreInquiry::Context context{m_matcher, m_rewriting, m_answers, m_figures, m_lostDatatypes};
            StoreInquiry& inquiry = m_inquiries.emplace_back(context, constraint, mode);
            inquiry.ask();
            for (const std::string& pattern : inquiry.patternsWithBlankNodes()) {
                m_blankNodes.fetchBlankNodes(pattern);
                m_classes.askTypes(sparql::subquery("?focus", pattern) + sparql::filter("isBlank(?focus)"));
            }
        } catch (const InputError& error) {
            throw InputError(m_model.graph().diagnostic(Diagnostic::Level::Error,
                                                        m_model.ontology->placeOf(constraint.source),
                                                        error.errors().front().message));
        }
    }

    void askQuery(const Constraint& constraint)
    {
        try {
            m_outcome.queries.try_emplace(constraint.id, m_model.graph(), *constraint.query, m_client,
                                          m_outcome.excerpt);
        } catch (const InputError& error) {
            throw InputError(m_model.graph().diagnostic(Diagnostic::Level::Error, constraint.query->place,
                                                        error.errors().front().message));
        }
    }

    void unifyBlankNodes()
    {
        if (m_answers.unifyBlankNodes())
            return;
        warn(Diagnostic::Level::NotChecked, 0,
             Text::tr("The store renames its blank nodes in each answer, and limits an answer's rows. So a blank node "
                      "may be counted more than once, and waivers and baselines cannot tell it from another. Raise the "
                      "store's limit.")
                 .str());
        for (StoreInquiry& inquiry : m_inquiries)
            inquiry.refuseBlankNodes();
    }

    void conclude(bool asShapes, const ReadWithData& read, const NotPushedDown& notPushedDown)
    {
        std::vector<StoreInquiry*> inquiries;
        std::vector<FetchedCheck::Task> tasks;
        Neighbourhood fetched(m_matcher, m_rewriting, m_answers);
        for (StoreInquiry& inquiry : m_inquiries) {
            if ((inquiry.mode() == Mode::Shacl) != asShapes)
                continue;
            inquiries.push_back(&inquiry);
            if (std::optional<FetchedCheck::Task> task = inquiry.task()) {
                tasks.push_back(std::move(*task));
                fetched.add(inquiry.fetched());
            }
        }
        const auto check = tasks.empty() ? nullptr
                                         : std::make_unique<const FetchedCheck>(fetched, tasks, m_matcher, read,
                                                                                m_outcome.address, m_job);
        for (StoreInquiry* inquiry : inquiries) {
            Answer& answer = m_outcome.answers[inquiry->constraint().id] = numbered(inquiry->conclude(check.get()));
            answer.checked = inquiry->checked();
            admitLimits(*inquiry, notPushedDown, answer);
        }
    }

    Answer numbered(const NodeVerdicts& verdicts)
    {
        StoreExcerpt& excerpt = m_outcome.excerpt;
        const auto numberOf = [&](const std::optional<Node>& node) { return node ? excerpt.addTerm(*node) : noTerm; };
        Answer answer;
        for (const Node& focus : verdicts.failing)
            answer.failing.push_back(excerpt.addObject(focus));
        for (const Node& focus : verdicts.implied)
            answer.implied.push_back(excerpt.addTerm(focus));
        for (const auto& [focus, value] : verdicts.atFault)
            answer.atFault.push_back({excerpt.addTerm(focus), excerpt.addTerm(value)});
        for (const NodeVerdicts::OfPart& result : verdicts.shapeResults)
            answer.shapeResults.emplace_back(
                excerpt.addTerm(result.focus),
                ShapeResult{result.part, numberOf(result.value), numberOf(result.property)});
        return answer;
    }

    void admitLimits(const StoreInquiry& inquiry, const NotPushedDown& notPushedDown, Answer& answer)
    {
        const Constraint& constraint = inquiry.constraint();
        const Place place = m_model.ontology->placeOf(constraint.source);
        answer.wasRun = inquiry.whyNot().empty();
        if (!answer.wasRun)
            return warn(Diagnostic::Level::NotChecked, place,
                        Text::tr("“%1” was not checked. %2").with(m_model.title(constraint), inquiry.whyNot()));
        answer.notPushedDown = notPushedDown.of(constraint, inquiry.mode());
        if (inquiry.leavesLiteralsToStore())
            answer.notPushedDown.push_back(Text::tr("the standard's way to compare literals").str());
        if (!answer.notPushedDown.empty())
            warn(Diagnostic::Level::Warning, place,
                 Text::tr("The verdicts of “%1” may be wrong, as the store did not reason with: %2.")
                     .with(m_model.title(constraint), listed(answer.notPushedDown, 4)));
    }

    /// Adds the classes and labels of the objects at fault to the excerpt, and what identifies the blank ones.
    void describe()
    {
        constexpr std::size_t batch = 400;
        constexpr auto labels = std::to_array<TermId>({RDFS::label, SKOS::prefLabel});
        StoreExcerpt& excerpt = m_outcome.excerpt;
        const std::vector<std::string> objects = excerpt.namedObjects();
        const std::string labelled =
            "?focus ?property ?label .\n" +
            sparql::filter(sparql::isAmong(m_model.graph().terms(), "?property", labels, false));
        for (std::size_t first = 0; first < objects.size(); first += batch) {
            m_job.report(JobStage::Kind::FetchingFromStore, *shareOf(first, objects.size()));
            const std::string some =
                "VALUES ?focus { " +
                join(std::span(objects).subspan(first, std::min(batch, objects.size() - first)), " ") + " }\n";
            m_classes.askTypes(some);
            if (m_rewriting.isUsed(RDFS::label) || m_rewriting.isUsed(SKOS::prefLabel))
                for (const StoreClient::Row& row : m_answers.ask({{"?focus", "?property", "?label"}, some + labelled}))
                    excerpt.add({row[0], row[1], row[2]});
        }
        for (const auto& [object, types] : m_classes.types())
            if (excerpt.hasObject(object))
                for (const std::string_view type : types)
                    excerpt.add({object, Node::builtIn(RDF::type), Node::iri(type)});
        m_blankNodes.forEach([&](const Node& subject, const Node& predicate, const Node& object) {
            excerpt.addToIdentity({subject, predicate, object});
            if (subject.isBlank() && excerpt.hasObject(subject) &&
                contains(labels, predicate.findIn(m_model.graph().terms())))
                excerpt.add({subject, predicate, object});
        });
        if (excerpt.hasInvalidIri())
            warn(Diagnostic::Level::Warning, 0,
                 Text::tr("Some objects at fault have no IRI by which to ask the store about them, so the figures "
                          "by class leave their violations out.")
                     .str());
    }

    const Model& m_model;
    const Matcher& m_matcher;
    const Job& m_job;
    StoreClient m_client;
    StoreSurvey m_survey;
    Rewriting m_rewriting;
    StoreAnswers m_answers;
    StoreClasses m_classes;
    StoreFigures m_figures;
    LostDatatypes m_lostDatatypes;
    Neighbourhood m_blankNodes; ///< What identifies the blank nodes that may be at fault.
    std::deque<StoreInquiry> m_inquiries;
    Outcome m_outcome;
};

StoreCheck::StoreCheck(const Model& model, const Matcher& matcher, std::optional<Mode> as, const Endpoint& endpoint,
                       std::chrono::seconds timeLimit, const ReadWithData& read, const Job& job)
{
    job.report(JobStage::Kind::AskingStore);
    m_outcome = std::make_unique<const Outcome>(Session(model, matcher, endpoint, timeLimit, job).run(as, read));
}

StoreCheck::~StoreCheck() = default;

const StoreExcerpt& StoreCheck::excerpt() const
{
    return m_outcome->excerpt;
}

const Diagnostics& StoreCheck::warnings() const
{
    return m_outcome->warnings;
}

void StoreCheck::addRowsIn(const Model& model, std::span<const TermId> ids, CheckOptions& options, const Job& job) const
{
    for (std::uint32_t index = 0; index < model.constraints.size(); ++index)
        if (const auto asked = m_outcome->queries.find(model.constraints[index].id); asked != m_outcome->queries.end())
            options.answered[index] = std::make_shared<const QueryRows>(asked->second.rowsIn(model, ids, options, job));
}

std::shared_ptr<const StoreFindings> StoreCheck::findingsIn(const Model& model, std::span<const TermId> ids) const
{
    const TermTable& terms = model.graph().terms();
    const auto idOf = [&](TermId number) { return number == noTerm ? noTerm : ids[number]; };
    const auto nodesOf = [&](Nodes numbers) {
        for (TermId& number : numbers)
            number = ids[number];
        sortUnique(numbers);
        return numbers;
    };
    auto found = std::make_shared<StoreFindings>(
        StoreFindings{m_outcome->address, m_outcome->statements, m_outcome->totals.individuals});
    for (const auto& [iri, count] : m_outcome->totals.instances)
        found->classes[terms.findIri(iri)].all = count;
    for (const auto& [iri, count] : m_outcome->totals.checkedInstances)
        found->classes[terms.findIri(iri)].checked = count;
    for (const Constraint& constraint : model.constraints) {
        std::optional<StoreFindings::OfConstraint>& own = found->constraints.emplace_back();
        if (constraint.query || sparql::isAboutOntology(model, constraint))
            continue;
        const Answer& answer = m_outcome->answers.at(constraint.id);
        std::vector<Pair> atFault;
        atFault.reserve(answer.atFault.size());
        for (const Pair pair : answer.atFault)
            atFault.push_back({ids[pair.from], ids[pair.to]});
        sortPairs(atFault);
        own = {answer.checked.objects, {}, nodesOf(answer.failing), {}, PairSet(std::move(atFault)), answer.wasRun,
               answer.notPushedDown};
        own->implied = within(own->failing, nodesOf(answer.implied));
        for (const auto& [iri, count] : answer.checked.byClass)
            own->checkedByClass[terms.findIri(iri)] = count;
        for (const auto& [focus, result] : answer.shapeResults)
            own->shapeResults[ids[focus]].push_back({result.part, idOf(result.value), idOf(result.property)});
    }
    return found;
}

} // namespace ontogauge::validation
