#include "engine/validation/constraints/pack_choice.h"

#include "engine/base/text.h"
#include "engine/validation/constraints/patterns.h"
#include "engine/validation/packs/namespaces.h"

namespace ontogauge::validation {
namespace {

constexpr std::array<std::string_view, 5> allPacks{"quality", "obo", "skos", "pitfalls", "logic"};
constexpr std::string_view conventionChecks = "conventions";

/// A check that one pack takes from another, and the least severity that it has there.
struct SharedCheck {
    std::string_view pack;
    std::string_view check;
    Severity severity = Severity::Info;
};

// The severities in the OBO pack are those of ROBOT's default profile.
constexpr auto sharedChecks = std::to_array<SharedCheck>({
    {"obo", "QualityLabel", Severity::Error},
    {"obo", "QualityDistinctLabel", Severity::Error},
    {"obo", "QualityOneLabel", Severity::Error},
    {"obo", "QualityLabelSpacing", Severity::Error},
    {"obo", "QualityDefinition", Severity::Warning},
    {"obo", "QualityDeprecated", Severity::Error},
    {"obo", "QualityTitle", Severity::Error},
    {"obo", "QualityLicence", Severity::Error},
    {"obo", "PitfallUntaggedLabel"},
    {"obo", "PitfallSynonymClasses", Severity::Warning},
    {"obo", "LogicDeprecatedDefinition", Severity::Error},
    {"pitfalls", "QualityConnected"},      // P04
    {"pitfalls", "QualityCycle"},          // P06
    {"pitfalls", "QualityLabel"},          // P08
    {"pitfalls", "QualityDefinition"},     // P08
    {"pitfalls", "QualityOneDomain"},      // P19
    {"pitfalls", "QualityOneRange"},       // P19
    {"pitfalls", "QualityNaming"},         // P22
    {"pitfalls", "QualityDistinctLabel"},  // P32
    {"pitfalls", "QualityDeclared"},       // P34 and P35
    {"pitfalls", "QualityStandardSpaces"}, // P40
    {"pitfalls", "QualityLicence"},        // P41
    {"logic", "QualityCycle"},
});

std::string resourceOf(std::string_view pack)
{
    return ":/patterns/" + std::string(pack) + ".ttl";
}

/// The pack in whose Turtle a constraint is written; empty if there is none.
std::string_view packOf(const Model& model, const Constraint& constraint)
{
    if (constraint.origin != Origin::Pack)
        return {};
    const std::string& path =
        model.graph().files()[model.graph().fileOf(model.ontology->placeOf(constraint.source))].path;
    const auto* const found = std::ranges::find(allPacks, path, resourceOf);
    return found != allPacks.end() ? *found : path == resourceOf(conventionChecks) ? conventionChecks : "";
}

/// True for an ontology of the OBO Library, and for one that describes most of its terms as those do.
bool followsOboPractice(const Model& model)
{
    const Graph& graph = model.graph();
    if (std::ranges::any_of(model.own->namespaces(),
                            [](const std::string& space) { return space.starts_with(oboSpace); }))
        return true;
    std::vector<TermId> properties{oboTerm(graph.terms(), "IAO_0000115")};
    std::ranges::copy_if(graph.predicates(), std::back_inserter(properties),
                         [&](TermId property) { return graph.terms().text(property).starts_with(oboInOwlSpace); });
    const auto count = std::ranges::count_if(model.own->described(), [&](TermId term) {
        return std::ranges::any_of(properties, [&](TermId property) { return !graph.with(term, property).empty(); });
    });
    return count != 0 && 2 * count >= std::ssize(model.own->described());
}

/// The packs that `--pattern review` stands for with these files: `quality`, and each further one that fits them.
std::vector<std::string> fittingPacks(const Model& model)
{
    std::vector<std::string> packs{"quality"};
    if (followsOboPractice(model))
        packs.emplace_back("obo");
    if (!model.concepts->own.empty())
        packs.emplace_back("skos");
    if (!model.own->judged().empty())
        packs.emplace_back("pitfalls");
    packs.emplace_back("logic");
    return packs;
}

/// The `og:` class or property that a check's conclusion is about.
TermId factOf(const ExprPool& pool, ExprId conclusion)
{
    const Expr& e = pool[conclusion];
    return e.isRestriction() ? e.role.property() : e.kind == ExprKind::Not ? pool[e.filler()].term : e.term;
}

} // namespace

std::vector<std::string> packResources(const Sources& sources)
{
    std::vector<std::string> resources;
    for (const std::string& name : sources.patterns) {
        if (const Pattern pattern = findPattern(name); !pattern.resource.empty())
            resources.push_back(pattern.resource);
        if (name == "review" || std::ranges::count(sharedChecks, name, &SharedCheck::pack) != 0)
            std::ranges::transform(allPacks, std::back_inserter(resources), resourceOf);
    }
    if (!sources.conventions.languages.empty() || !sources.conventions.profile.empty())
        resources.push_back(resourceOf(conventionChecks));
    return resources;
}

void choosePackChecks(Model& model)
{
    const std::vector<std::string> fitting =
        contains(model.patterns, "review") ? fittingPacks(model) : std::vector<std::string>();
    for (const std::string_view pack : allPacks)
        if (contains(model.patterns, pack) || contains(fitting, pack))
            model.packs.emplace_back(pack);
    std::vector<Constraint> chosen;
    for (Constraint& constraint : model.constraints) {
        const std::string_view pack = packOf(model, constraint);
        const std::string_view name = localName(constraint.id);
        bool isChosen = pack.empty() || contains(model.packs, pack);
        if (pack == conventionChecks)
            isChosen = name == "RequiredLanguages" ? !model.conventions.languages.empty()
                                                   : caseFolded(name) == "profile" + model.conventions.profile;
        for (const SharedCheck& shared : sharedChecks) {
            if (pack.empty() || shared.check != name || !contains(model.packs, shared.pack))
                continue;
            isChosen = true;
            constraint.severity = std::max(constraint.severity, shared.severity);
        }
        if (!pack.empty())
            constraint.fact = factOf(model.expressions(), constraint.conclusion);
        if (isChosen)
            chosen.push_back(std::move(constraint));
    }
    model.constraints = std::move(chosen);
}

void applyChosenSeverity(Constraint& constraint, const Conventions& conventions)
{
    const auto chosen = conventions.severities.find(constraint.id);
    if (chosen == conventions.severities.end())
        return;
    if (const auto* const name = std::ranges::find(severityNames, chosen->second); name != severityNames.end())
        constraint.severity = static_cast<Severity>(name - severityNames.begin());
    else
        constraint.active = false;
}

std::shared_ptr<const PackFacts> packFactsFor(const Model& model, const Closure& closure, const Job& job)
{
    PackInput input{closure, *model.own, *model.concepts, model.layout, model.conventions, model.names};
    input.wantsEveryHint = contains(model.patterns, "pitfalls");
    for (const Constraint& constraint : model.constraints)
        if (const std::string_view pack = packOf(model, constraint); !pack.empty() && !contains(input.packs, pack))
            input.packs.emplace_back(pack);
    if (input.packs.empty() && model.packs.empty())
        return nullptr;
    for (const Constraint& constraint : model.constraints)
        for (const ExprId side : {constraint.condition, constraint.conclusion})
            if (side != noExpr)
                model.expressions().walk(side, [&](ExprId id) {
                    const Expr& e = model.expressions()[id];
                    if (const TermId term = e.isRestriction() ? e.role.property() : e.term;
                        term != noTerm && model.graph().terms().text(term).starts_with(ogSpace))
                        input.wanted.insert(term);
                });
    return computePackFacts(input, job);
}

} // namespace ontogauge::validation
