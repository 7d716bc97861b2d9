#include "engine/authoring/interview/suggested_constraints.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/verbaliser.h"

namespace ontogauge::authoring {
namespace {

constexpr std::uint32_t fewestInstances = 5;

bool isHabit(std::uint32_t count, std::uint32_t instances)
{
    return instances >= fewestInstances && 5 * std::uint64_t{count} >= 4 * std::uint64_t{instances};
}

/// Records that a constraint requires a value of a property from the instances of a class.
struct Demand {
    TermId named; ///< The class; `noTerm` for `owl:Thing`.
    TermId property;
};

void addDemands(std::vector<Demand>& demands, const ExprPool& pool, TermId named, ExprId conclusion)
{
    const Expr& e = pool[conclusion];
    for (const ExprId part : e.kind == ExprKind::And ? e.operands : std::vector<ExprId>())
        addDemands(demands, pool, named, part);
    const bool needsValue = e.kind == ExprKind::Some || e.kind == ExprKind::Value ||
                            ((e.kind == ExprKind::Min || e.kind == ExprKind::Exactly) && e.count > 0);
    if (needsValue && !e.role.isInverse())
        demands.push_back({named, e.role.property()});
}

/// Returns what the existing constraints require. A constraint counts for a class even if its condition narrows the
/// class or it is switched off, since either shows that the modeller has considered the property.
std::vector<Demand> demandsOf(const Model& model)
{
    const ExprPool& pool = model.expressions();
    std::vector<Demand> demands;
    for (const std::vector<Constraint>* constraints : {&model.constraints, &model.switchedOff}) {
        for (const Constraint& constraint : *constraints) {
            if (constraint.axiom)
                continue;
            const Expr& condition = pool[constraint.condition];
            for (const ExprId part : condition.kind == ExprKind::And || condition.kind == ExprKind::Or
                                         ? condition.operands
                                         : std::vector{constraint.condition})
                if (part == ExprPool::thing || pool[part].kind == ExprKind::Class)
                    addDemands(demands, pool, part == ExprPool::thing ? noTerm : pool[part].term,
                               constraint.conclusion);
        }
    }
    return demands;
}

struct Habit {
    const ClassResult* named;
    TermId property;
    bool isSingle;
};

std::vector<Habit> habitsOf(const Review& review, TermId property)
{
    const Closure& closure = review.closure();
    const std::span<const Pair> pairs = closure.stated(property).stored().pairs();
    IdMap<std::uint32_t, std::array<std::uint32_t, 2>> bySet;
    for (std::size_t i = 0, end = 0; i < pairs.size(); i = end) {
        while (end < pairs.size() && pairs[end].from == pairs[i].from)
            ++end;
        ++bySet[closure.typeSetOf[pairs[i].from]].at(end == i + 1 && !closure.stated(property).hasPaths() ? 0 : 1);
    }
    IdMap<ExprId, std::array<std::uint32_t, 2>> byType;
    for (const auto& [set, counts] : bySet) {
        for (const ExprId type : closure.typeSets[set]) {
            byType[type][0] += counts[0];
            byType[type][1] += counts[1];
        }
    }
    std::vector<Habit> habits;
    for (const auto& [type, counts] : byType) {
        const Expr& e = closure.rules->expressions[type];
        const ClassResult* const named = e.kind == ExprKind::Class ? review.result->findClass(e.term) : nullptr;
        // Suggest "exactly one" only if few instances have several values, so that those are likely mistakes.
        if (named != nullptr && isHabit(counts[0] + counts[1], named->instances))
            habits.push_back({named, property, isHabit(counts[0], named->instances) && 10 * counts[1] <= counts[0]});
    }
    return habits;
}

SuggestedConstraint suggestionFor(const Review& review, const Habit& habit)
{
    const TermTable& terms = review.graph().terms();
    const Verbaliser verbaliser(review.model().expressions(), review.names());
    SuggestedConstraint suggestion{.instances = habit.named->instances};
    for (const TermId instance :
         review.result->matcher->instances(review.model().expressions().findClass(habit.named->term)))
        if (const std::size_t count = review.closure().stated(habit.property).from(instance).size();
            habit.isSingle ? count != 1 : count == 0)
            suggestion.exceptions.push_back(instance);
    std::ranges::sort(suggestion.exceptions, [&](TermId a, TermId b) { return terms.less(a, b); });
    const std::string name = review.names().plain(habit.named->term);
    const auto what = [&] {
        return (habit.isSingle ? Text::tr("exactly one %1") : Text::tr("at least one %1"))
            .with(verbaliser.value(Role(habit.property), ExprPool::anything));
    };
    suggestion.sentence =
        Text::tr("%1 of %2 instances of %3 have %4.")
            .with(suggestion.instances - suggestion.exceptions.size(), suggestion.instances, name, what());
    suggestion.draft = {.condition = ClassExpression::named(terms.text(habit.named->term)),
                        .conclusion = {.kind = habit.isSingle ? Constructor::Exactly : Constructor::Min,
                                       .iri = std::string(terms.text(habit.property)),
                                       .count = 1,
                                       .operands = {ClassExpression::builtIn(RDFS::Resource)}},
                        .label = Node::literal(Text::english("Every %1 has %2").with(name, inEnglish(what)))};
    return suggestion;
}

} // namespace

std::vector<SuggestedConstraint> suggestConstraints(const Review& review, const Job& job)
{
    const Closure& closure = review.closure();
    const TermTable& terms = review.graph().terms();
    const Entities& entities = review.model().ontology->entities;
    std::vector<Habit> habits;
    for (const TermId property : review.graph().predicates()) {
        job.poll();
        if (entities.isObject(property) && !entities.isAnnotation(property))
            append(habits, habitsOf(review, property));
    }
    // Superclasses come before their subclasses.
    std::ranges::sort(habits, {}, [&](const Habit& habit) {
        return std::tuple(-std::int64_t{habit.named->instances}, closure.hierarchy.supers(habit.named->term).size(),
                          terms.text(habit.named->term), terms.text(habit.property));
    });
    std::vector<Demand> demands = demandsOf(review.model());
    std::vector<SuggestedConstraint> suggestions;
    for (const Habit& habit : habits) {
        job.poll();
        const TermId named = habit.named->term;
        const auto covers = [&](const Demand& demand) {
            return (demand.named == noTerm || demand.named == named || closure.hierarchy.isSub(named, demand.named)) &&
                   (demand.property == habit.property ||
                    closure.rules->roles.isSub(Role(demand.property), Role(habit.property)));
        };
        if (std::ranges::any_of(demands, covers))
            continue;
        demands.push_back({named, habit.property});
        suggestions.push_back(suggestionFor(review, habit));
    }
    return suggestions;
}

} // namespace ontogauge::authoring
