#include "engine/validation/review/review.h"

#include "engine/base/diagnostic_list.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/check/dl_matcher.h"
#include "engine/validation/check/open_constraints.h"
#include "engine/validation/check/sparql/shape_rules.h"
#include "engine/validation/constraints/pack_choice.h"
#include "engine/validation/constraints/queries/query_files.h"
#include "engine/validation/constraints/queries/saved_query.h"
#include "engine/validation/constraints/shacl/rule_reader.h"
#include "engine/validation/explain/messages.h"
#include "engine/validation/records/note_files.h"
#include "engine/validation/remote/dead_links.h"
#include "engine/validation/remote/store_check.h"
#include "engine/validation/review/class_questions.h"
#include "engine/validation/review/root_causes.h"

#include <future>

namespace ontogauge::validation {
namespace {

/// A query over a view of the inferences may read the relations of any property.
Reasoning reasoningFor(const Request& request, const Model& model)
{
    Reasoning reasoning = request.reasoning;
    reasoning.everyRelation = reasoning.everyRelation || request.view() != View::Asserted ||
                              std::ranges::any_of(model.constraints, [](const Constraint& constraint) {
                                  return constraint.query && constraint.query->saved.view > View::Asserted;
                              });
    return reasoning;
}

void refuseWhatCannotBeChecked(const Request& request, const Model& model)
{
    const bool hasStore = !request.endpoint.address.empty();
    if (hasStore && (request.reasoning.openWorld || !request.classes.empty() || request.dereference))
        throw InputError(Text::tr("A store cannot be checked with --open-world, --class or --dereference.").str());
    for (const Constraint& constraint :
         request.reasoning.openWorld ? model.constraints : std::span<const Constraint>()) {
        const bool isBeyondOwl = !constraint.axiom && (constraint.isFromShaclOrRdfCv() ||
                                                       model.expressions()[constraint.condition].isBeyondOwl ||
                                                       model.expressions()[constraint.conclusion].isBeyondOwl);
        if (isBeyondOwl && modeOf(constraint, request.as) != Mode::Shacl)
            throw InputError(model.graph().diagnostic(Diagnostic::Level::Error,
                                                      model.ontology->placeOf(constraint.source),
                                                      Text::tr("This constraint is not written in OWL, so the open "
                                                               "world has no meaning for it. Leave out --open-world.")
                                                          .str()));
    }
}

/// Checks the constraints on the store. Returns a model of the files plus the store's violating objects.
std::shared_ptr<const Model> askStore(const Request& request, const Model& model, CheckOptions& options,
                                      Diagnostics& warnings, const Job& job)
{
    const std::shared_ptr<const Matcher> matcher = reasonOver(model, request.reasoning, nullptr, job);
    const auto loadWith = [&](const DataSupplier& data) {
        Diagnostics saidBefore;
        return loadModel(request.sources, saidBefore, job, nullptr, data);
    };
    const auto readWith = [&](const DataSupplier& data) {
        const std::shared_ptr<const Model> fetched = loadWith(data);
        return ReasonedModel{fetched, reasonOver(*fetched, request.reasoning, nullptr, job)};
    };
    const StoreCheck store(model, *matcher, request.as, request.endpoint, request.reasoning.timeLimit, readWith, job);
    append(warnings, store.warnings());
    std::vector<TermId> ids;
    auto whole = std::make_shared<Model>(*loadWith([&](GraphBuilder& graph) {
        graph.beginStore(request.endpoint.address);
        ids = store.excerpt().addTo(graph);
    }));
    whole->ids = store.excerpt().stableIds(whole->ontology->graph, ids);
    options.store = store.findingsIn(*whole, ids);
    store.addRowsIn(*whole, ids, options, job);
    whole->statements = model.statements + options.store->statements;
    whole->warnings = model.warnings;
    return whole;
}

std::shared_ptr<const Matcher> withDeadLinks(const Request& request, const Model& model,
                                             std::shared_ptr<const Matcher> matcher, const Job& job)
{
    if (!request.dereference && matcher->deadLinks().empty())
        return matcher;
    auto looked = std::make_shared<Matcher>(*matcher);
    looked->setDeadLinks(request.dereference ? findDeadLinks(model, *matcher, job) : IdMap<TermId, std::string>());
    return looked;
}

/// The indexes of the clashes that an illegal pun causes, if that is reported or waived in their place.
IdSet<std::uint32_t> clashesOfPuns(const Result& result)
{
    const PackFacts* const facts = result.matcher->packFacts();
    const std::vector<Constraint>& all = result.model->constraints;
    const auto index = static_cast<std::uint32_t>(
        std::ranges::find(all, "urn:ontogauge:LogicPunningClashes", &Constraint::id) - all.begin());
    IdSet<std::uint32_t> found;
    if (facts != nullptr && index < all.size())
        for (const auto& [clash, property] : facts->punClashes)
            if (result.findViolation(index, property) != nullptr || result.findWaiver(index, property) != nullptr)
                found.insert(clash);
    return found;
}

void addClashes(Review& review)
{
    const Messages messages(*review.result);
    const TermTable& terms = review.closure().terms();
    const IdSet<std::uint32_t> ofPuns = clashesOfPuns(*review.result);
    for (std::uint32_t index = 0; const Clash& clash : review.closure().clashes) {
        if (ofPuns.contains(index++))
            continue;
        const auto say = [&] { return messages.clash(clash); };
        const std::string message = say();
        review.clashes.push_back(
            {&clash, messages.objectsOf(clash), message, localeIsEnglish() ? message : inEnglish(say)});
    }
    const auto key = [&](const ClashReport& report) {
        return std::pair(std::string_view(report.english), terms.text(report.objects.front()));
    };
    std::ranges::stable_sort(review.clashes, {}, key);
    const auto repeats = std::ranges::unique(review.clashes, {}, key);
    review.clashes.erase(repeats.begin(), repeats.end());
    findRootCauses(review);
}

void addPartlyUsed(Review& review)
{
    std::map<std::string, AxiomId> byText;
    for (const AxiomId axiom : review.closure().partlyUsed)
        byText.try_emplace(review.axiomText(axiom), axiom);
    for (const auto& entry : byText)
        review.partlyUsed.push_back(entry.second);
    review.openConstraints = findOpenConstraints(*review.result);
}

void addDiagnostics(Review& review)
{
    Diagnostics& all = review.diagnostics;
    all = review.readWarnings;
    append(all, review.model().warnings);
    append(all, review.result->warnings);
    if (review.comparison)
        append(all, review.comparison->warnings);
    const auto warn = [&](std::string message) {
        all.push_back({.level = Diagnostic::Level::Warning, .message = std::move(message)});
    };
    for (const std::uint32_t index : review.openConstraints) {
        const Constraint& constraint = review.model().constraints[index];
        all.push_back(review.graph().diagnostic(
            Diagnostic::Level::Warning, review.model().ontology->placeOf(constraint.source),
            Text::tr("The verdicts of “%1” may be wrong: the reasoner could not decide whether implied values meet it.")
                .with(review.model().title(constraint))));
    }
    if (review.closure().gaveUp)
        warn(Text::tr("There were too many cases to try them all, so some inferences may be missing. The DL reasoner "
                      "finds them all.")
                 .str());
    if (review.request.reasoning.reasoner < Reasoner::Owl && !review.graph().with(OWL::sameAs).empty())
        warn(Text::tr("This reasoner does not use owl:sameAs, so each name counts as an individual of its own.").str());
    sortUnique(all);
}

std::shared_ptr<const Review> run(const Request& request, const Job& job, const Review* previous, Disk disk,
                                  Diagnostics& warnings)
{
    auto review = std::make_shared<Review>();
    review->request = request;
    // A store may have changed at any time, and its excerpt is part of the model.
    const bool hasStore = !request.endpoint.address.empty();
    if (hasStore || (previous != nullptr && (previous->result->store || previous->locale != currentLocale())))
        previous = nullptr;
    const bool isTrusted = previous != nullptr && disk == Disk::Unchanged;
    std::shared_ptr<const Baseline> baseline;
    if (!request.baseline.empty())
        baseline = isTrusted && previous->request.baseline == request.baseline
                       ? previous->comparison->baseline
                       : std::make_shared<const Baseline>(readBaseline(request.baseline, job));
    const bool sameSources =
        isTrusted && previous->request.sources == request.sources && previous->request.rules == request.rules;
    if (sameSources)
        warnings = previous->readWarnings;
    std::shared_ptr<const Model> model =
        sameSources ? previous->result->model
                    : loadModel(request.sources, warnings, job, previous != nullptr ? &previous->model() : nullptr);
    if (!sameSources && !hasStore && (request.rules || asksForRules(model->graph())))
        model = withRulesRun(model, request.sources, request.limits(), job);
    refuseWhatCannotBeChecked(request, *model);
    CheckOptions options{.as = request.as,
                         .skipImported = request.skipImported,
                         .view = request.view(),
                         .limits = request.limits(),
                         .rules = request.rules};
    if (hasStore)
        model = askStore(request, *model, options, warnings, job);
    review->readWarnings = warnings;
    auto profiles = std::async(
        threadCount() > 1 && !sameSources ? std::launch::async : std::launch::deferred, [&, locale = currentLocale()] {
            const ScopedLocale callersLocale(locale);
            return sameSources ? previous->profiles
                               : std::make_shared<const ProfileViolations>(findProfileViolations(*model->ontology));
        });

    for (const std::string& name : request.classes)
        options.classes.push_back(resolveName(*model->names, name, Text::tr("class").str(), [&](TermId term) {
            return model->expressions().findClass(term) != noExpr;
        }));
    const bool sameReasoning = sameSources && previous->request.reasoning == request.reasoning;
    const std::shared_ptr<const Matcher> matcher =
        sameReasoning ? previous->result->matcher : reasonOver(*model, reasoningFor(request, *model), previous, job);
    answerClassQuestions(model, matcher->closure(), request, options, job);
    review->result = check(model, withDeadLinks(request, *model, matcher, job), options, job);
    review->profiles = profiles.get();
    addClashes(*review);
    addPartlyUsed(*review);
    if (baseline)
        review->comparison = std::make_shared<const Comparison>(compare(*review, baseline, job));
    addDiagnostics(*review);
    return review;
}

} // namespace

bool Review::reaches(Severity severity) const
{
    const auto counts = [this](const auto& finding) { return !comparison || isNew(finding); };
    for (std::uint32_t i = 0; i < result->constraints.size(); ++i)
        if (model().constraints[i].severity >= severity && std::ranges::any_of(result->violationsOf(i), counts))
            return true;
    return std::ranges::any_of(clashes, counts);
}

bool Review::isNew(const Violation& violation) const
{
    return comparison && comparison->newViolations.at(static_cast<std::size_t>(&violation - result->violations.data()));
}

bool Review::isNew(const ClashReport& clash) const
{
    return comparison && comparison->newClashes.at(static_cast<std::size_t>(&clash - clashes.data()));
}

std::vector<std::string> Review::inputs() const
{
    std::vector<std::string> paths = inputsOf(graph(), model().layout);
    append(paths, filesOf(model().notes.get()));
    for (const std::string& path : request.sources.queryPaths)
        if (!contains(paths, path))
            paths.push_back(path);
    if (!request.sources.queryProfile.empty())
        paths.push_back(request.sources.queryProfile);
    if (comparison)
        paths.push_back(request.baseline);
    return paths;
}

bool Review::concerns(const ClashReport& clash, TermId object) const
{
    return std::ranges::any_of(clash.objects, [&](TermId name) { return closure().representative[name] == object; });
}

Diagnostics Review::notChecked() const
{
    return notCheckedAmong(diagnostics);
}

Review Review::withoutBaseline() const
{
    Review plain = *this;
    if (comparison)
        std::erase_if(plain.diagnostics,
                      [this](const Diagnostic& said) { return contains(comparison->warnings, said); });
    plain.comparison = nullptr;
    plain.request.baseline.clear();
    return plain;
}

std::string Review::axiomText(AxiomId axiom) const
{
    return ManchesterRenderer(model().expressions(), names()).axiom(model().ontology->axioms[axiom]);
}

std::string Review::statementText(TripleId statement, AxiomId axiom) const
{
    return ManchesterRenderer(model().expressions(), names()).statement(statement, axiom);
}

std::vector<std::string> inputsOf(const Graph& graph, const FileLayout& layout)
{
    std::vector<std::string> paths = layout.catalogs;
    for (std::size_t file = 0; file < graph.files().size(); ++file)
        if (!layout.isPattern(file) && !graph.files()[file].isStore)
            paths.push_back(graph.files()[file].path);
    for (const ReadFile& file : layout.files)
        for (const UsedContext& context : file.links.contexts)
            paths.push_back(context.path);
    return paths;
}

std::shared_ptr<const Model> loadModel(const Sources& sources, Diagnostics& warnings, const Job& job,
                                       const Model* previous, const DataSupplier& data)
{
    const std::vector<std::string> packs = packResources(sources);
    std::optional<EarlierReading> earlier;
    if (previous != nullptr)
        earlier.emplace(EarlierReading{previous->graph(), previous->layout});
    const Sources apart = withQueriesApart(withoutNoteFiles(sources));
    SourceGraph read = readSources(apart, packs, warnings, job, earlier, data, readQueryFiles(apart, warnings, job));
    auto graph = std::make_shared<Graph>(std::move(read.graph));
    ModelOptions options{std::move(read.layout),        sources.patterns, sources.language,
                         takeRecords(*graph, warnings), std::nullopt,     sources.conventions};
    options.records.notes = withNoteFiles(options.records.notes.get(), sources, warnings, job);
    return readModel(std::move(graph), options, job);
}

std::shared_ptr<const Matcher> reasonOver(const Model& model, const Reasoning& reasoning, const Review* previous,
                                          const Job& job)
{
    if (reasoning.openWorld && reasoning.reasoner != Reasoner::Dl)
        throw InputError(Text::tr("The open world needs the DL reasoner: add --reasoner dl.").str());
    job.report(JobStage::Kind::Reasoning);
    if (reasoning.reasoner == Reasoner::Dl)
        return reasonWithDl(model, {reasoning.openWorld, reasoning.everyRelation, reasoning.timeLimit}, job);
    const std::shared_ptr<const RuleBase> rules =
        buildRules(model.ontology, reasoning.reasoner, model.queries, {}, job);
    const std::shared_ptr<const Closure> resumed = previous != nullptr && previous->request.reasoning == reasoning
                                                       ? reasonIncrementally(previous->closure(), rules, job)
                                                       : nullptr;
    return std::make_shared<const Matcher>(resumed ? resumed : reason(rules, job));
}

TermId resolveName(const Names& names, const std::string& name, const std::string& kind,
                   const std::function<bool(TermId)>& accept)
{
    const TermTable& terms = names.ontology().terms();
    const std::vector<TermId> found = names.find(name, accept);
    if (found.size() == 1)
        return found.front();
    std::vector<std::string> iris;
    iris.reserve(found.size());
    for (const TermId term : found)
        iris.push_back(terms.nTriples(term));
    std::ranges::sort(iris);
    if (!iris.empty())
        throw InputError(Text::tr("“%1” could be any of %2. Give the full IRI.").with(name, listed(iris)));
    std::vector<std::string_view> candidates;
    for (TermId term = 0; term < terms.size(); ++term)
        if (terms.isIri(term) && accept(term))
            candidates.push_back(localName(terms.text(term)));
    const std::string_view likely = closest(localName(name), candidates);
    throw InputError(likely.empty()
                         ? Text::tr("There is no %1 called “%2”.").with(kind, name)
                         : Text::tr("There is no %1 called “%2”. Did you mean %3?").with(kind, name, likely));
}

Outcome review(const Request& request, const Job& job, const Review* previous, Disk disk)
{
    Diagnostics said;
    try {
        return {run(request, job, previous, disk, said), {}};
    } catch (const Cancelled&) {
        return {};
    } catch (const MissingContext& error) {
        append(said, error.errors());
        return {nullptr, said, error.url()};
    } catch (const InputError& error) {
        append(said, error.errors());
    } catch (const std::bad_alloc&) {
        said.push_back({.message = Text::tr("There is not enough memory for these files.").str()});
    } catch (const std::exception& error) {
        said.push_back({.message = Text::tr("Ontogauge met a fault of its own: %1").with(error.what())});
    }
    return {nullptr, said};
}

std::shared_ptr<const Review> reviewOrThrow(const Request& request, const Job& job, const Review* previous)
{
    Outcome outcome = review(request, job, previous);
    job.poll();
    if (!outcome.review)
        throw InputError(std::move(outcome.errors));
    return outcome.review;
}

} // namespace ontogauge::validation
