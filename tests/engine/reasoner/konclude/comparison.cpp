#include "tests/engine/reasoner/konclude/comparison.h"

#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/reasoner/konclude/exchange.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {
namespace {

using Lines = std::set<std::string>;

/// The closure's answers to the questions that Konclude was asked.
DlAnswers answersOf(const Closure& closure, const DlQuestions& asked)
{
    const ExprPool& pool = closure.ontology().expressions;
    DlAnswers answers;
    for (const TermId individual : asked.individuals) {
        const TermId node = closure.representative[individual];
        for (const Atom atom : asked.classes)
            if (atom < pool.size() && closure.isA(node, atom))
                answers.types.push_back({individual, atom});
        const auto isNode = [&](TermId other) { return closure.representative[other] == node; };
        if (const TermId first = *std::ranges::find_if(asked.individuals, isNode); first != individual)
            answers.equalities.push_back({individual, first});
        const auto relate = [&](TermId property, TermId value) {
            if (closure.known(property).contains({node, closure.representative[value]}))
                answers.relations[property].push_back({individual, value});
        };
        for (const TermId property : asked.properties)
            for (const TermId value : asked.individuals)
                relate(property, value);
        for (const DlQuestions::ValueProbe& probe : asked.values)
            relate(probe.property, probe.value);
    }
    for (const TermId named : closure.ontology().entities.all(Use::Class)) {
        if (closure.hierarchy.isUnsatisfiable(named))
            answers.subsumptions.push_back({pool.findClass(named), ExprPool::nothing});
        else
            for (const TermId super : closure.hierarchy.supers(named))
                answers.subsumptions.push_back({pool.findClass(named), pool.findClass(super)});
    }
    return answers;
}

DlAnswers ask(const std::string& ontology, const DlQuestions& questions)
{
    return Konclude(std::chrono::seconds(10), {}).ask(ontology, questions, false);
}

/// Konclude's lists can lack a fact whose opposite it finds inconsistent. Adds those among ours, and says if any.
bool addByRefutation(DlAnswers& theirs, const DlAnswers& ours, const KoncludeDocument& document)
{
    bool added = false;
    const auto confirm = [&](std::vector<Pair>& listed, const std::vector<Pair>& found, auto opposite) {
        for (const Pair pair : found) {
            if (contains(listed, pair))
                continue;
            if (!ask(document.text(opposite(pair)), {.onlyConsistency = true}).consistent) {
                listed.push_back(pair);
                added = true;
            }
        }
    };
    const auto name = [](DlName kind, std::uint32_t id) { return '<' + dlIri(kind, id) + '>'; };
    const auto isNot = [&](TermId individual, const std::string& type) {
        return construct("ClassAssertion",
                         {construct("ObjectComplementOf", {type}), name(DlName::Individual, individual)});
    };
    confirm(theirs.types, ours.types, [&](Pair type) { return isNot(type.from, name(DlName::Class, type.to)); });
    confirm(theirs.equalities, ours.equalities,
            [&](Pair same) { return isNot(same.from, construct("ObjectOneOf", {name(DlName::Individual, same.to)})); });
    confirm(theirs.subsumptions, ours.subsumptions, [&](Pair pair) {
        const std::string witness = name(DlName::Individual, noTerm);
        return construct("ClassAssertion", {name(DlName::Class, pair.from), witness}) +
               (pair.to == ExprPool::nothing ? "" : isNot(noTerm, name(DlName::Class, pair.to)));
    });
    for (const auto& entry : ours.relations) {
        if (document.analysis().isData(Role(entry.first)))
            continue;
        confirm(theirs.relations[entry.first], entry.second, [&](Pair pair) {
            return isNot(pair.from, construct("ObjectHasValue", {name(DlName::Property, entry.first),
                                                                 name(DlName::Individual, pair.to)}));
        });
    }
    return added;
}

Lines linesOf(const DlAnswers& answers, const Model& model)
{
    if (!answers.consistent)
        return {"inconsistent"};
    const ExprPool& pool = model.expressions();
    const ManchesterRenderer text(pool, *model.names);
    const auto name = [&](TermId term) { return model.names->plain(term); };
    const auto isNamed = [&](Atom atom) { return atom < pool.size() && pool[atom].kind == ExprKind::Class; };
    Lines lines;
    for (const Pair type : answers.types)
        if (model.ontology->entities.is(type.from, Use::Individual))
            lines.insert(name(type.from) + " is a " + text.expression(type.to));
    for (const Pair same : answers.equalities)
        lines.insert(name(same.from) + " is the same as " + name(same.to));
    for (const auto& [property, pairs] : answers.relations)
        for (const Pair pair : pairs)
            lines.insert(name(pair.from) + " has " + name(property) + ' ' + name(pair.to));
    for (const Pair pair : answers.subsumptions)
        if (isNamed(pair.from) && (isNamed(pair.to) || pair.to == ExprPool::nothing))
            lines.insert(text.expression(pair.from) + " is under " + text.expression(pair.to));
    return lines;
}

Lines violationLines(const Result& result, std::uint32_t constraint)
{
    Lines lines;
    for (const Violation& violation : result.violationsOf(constraint)) {
        std::string line = result.model->names->plain(violation.focus) + " violates " +
                           result.model->title(result.model->constraints[constraint]) + ", " +
                           std::string(statusNames.at(static_cast<std::size_t>(violation.status)));
        for (const TermId value : result.valuesOf(violation))
            line.append(" ").append(result.model->names->plain(value));
        lines.insert(line);
    }
    return lines;
}

QStringList missingFrom(const Lines& others, const Lines& lines)
{
    QStringList missing;
    for (const std::string& line : lines)
        if (!others.contains(line))
            missing << QString::fromStdString(line);
    return missing;
}

/// A name that only a constraint uses would be an individual to Konclude alone. The rest is for `withGroundKeys`.
QByteArray declarations(const QByteArray& turtle)
{
    QByteArray text = ":m a owl:DatatypeProperty . :n a owl:DatatypeProperty . ";
    for (const char name : std::string_view("abcde"))
        text += QByteArray(":") + name + " a owl:Thing" +
                (turtle.contains("hasKey") ? "; :sees :a, :b, :c, :d, :e; :counts 0, 1, 2, true, false . " : " . ");
    return text;
}

/// Konclude ignores keys, so this spells each key on one property out, for every value v and individual a. With X for
/// `K and (p value v)`, it says `X and {a} ⊑ sees only (not X or {a})`.
Ontology withGroundKeys(const Review& review)
{
    Ontology ontology = *review.model().ontology;
    ExprPool& pool = ontology.expressions;
    const std::vector<TermId> individuals = ontology.entities.all(Use::Individual);
    std::vector<TermId> literals;
    for (TermId value = 0; value < ontology.terms().size(); ++value)
        if (ontology.terms().isLiteral(value))
            literals.push_back(value);
    for (const Axiom& key : review.model().ontology->axioms) {
        if (key.kind != AxiomKind::HasKey)
            continue;
        const Role role = key.roles.front();
        for (const TermId value : ontology.entities.is(role.property(), Use::DataProperty) ? literals : individuals) {
            const ExprId holder = pool.group(
                ExprKind::And, {key.classes.front(), pool.add({.kind = ExprKind::Value, .role = role, .term = value})});
            for (const TermId individual : individuals) {
                const ExprId itself = pool.nominal(individual);
                const ExprId others = pool.group(ExprKind::Or, {pool.complement(holder), itself});
                ontology.axioms.push_back(
                    {.classes = {pool.group(ExprKind::And, {itself, holder}),
                                 pool.restriction(ExprKind::Only, Role(term(review, "sees")), others)}});
            }
        }
    }
    return ontology;
}

/// A query matters only through the verdicts, which are compared in their own right.
void dropQueries(DlAnswers& answers, const ExprPool& pool)
{
    std::erase_if(answers.types, [&](Pair type) { return pool[type.to].kind != ExprKind::Class; });
}

void compareVerdicts(Discord& comparison, const Review& review, const DlAnswers& theirs)
{
    const Model& model = review.model();
    const GivenFacts given = newFactsForBuiltIn(theirs, review.closure());
    const std::shared_ptr<const Result> right =
        check(review.result->model,
              std::make_shared<const Matcher>(reason(buildRules(model.ontology, Reasoner::Dl, model.queries, given))));
    for (std::uint32_t i = 0; i < model.constraints.size(); ++i) {
        const Lines found = violationLines(*review.result, i);
        const Lines wanted = violationLines(*right, i);
        if (found != wanted && contains(review.openConstraints, i))
            comparison.missesOpenly = true;
        else
            comparison.wrongVerdicts << missingFrom(found, wanted) << missingFrom(wanted, found);
    }
}

} // namespace

Discord compareReasoners(const QByteArray& turtle)
{
    const std::shared_ptr<const Review> review = reviewOf(declarations(turtle) + turtle);
    const Model& model = review->model();
    const Ontology ground = withGroundKeys(*review);
    const KoncludeDocument document(ground, model.queries);
    const DlQuestions& asked = document.questions();
    DlAnswers theirs = ask(document.text(), asked);
    DlAnswers ours = answersOf(review->closure(), asked);
    ours.consistent = isConsistent(review->closure());

    Discord comparison{.consistent = theirs.consistent,
                       .partlyUsed = !review->partlyUsed.empty(),
                       .hasOpenConstraint = !review->openConstraints.empty()};
    // Where Konclude is known to miss inferences, it cannot show that one of ours is wrong.
    const bool isOracleComplete =
        std::ranges::all_of(document.leftToBuiltIn(),
                            [&](AxiomId id) { return ground.axioms[id].kind == AxiomKind::HasKey; }) &&
        std::ranges::all_of(model.queries, [&](ExprId query) { return document.decides(query); });
    if (ours.consistent && !theirs.consistent)
        comparison.onlyKonclude << "inconsistent";
    if (!ours.consistent && theirs.consistent && isOracleComplete)
        comparison.onlyBuiltIn << "inconsistent";
    if (!ours.consistent || !theirs.consistent)
        return comparison;
    comparison.neededRefutation = addByRefutation(theirs, ours, document);
    if (isOracleComplete)
        comparison.onlyBuiltIn = missingFrom(linesOf(theirs, model), linesOf(ours, model));
    compareVerdicts(comparison, *review, theirs);
    dropQueries(theirs, model.expressions());
    comparison.onlyKonclude = missingFrom(linesOf(ours, model), linesOf(theirs, model));

    const Matcher& matcher = *review->result->matcher;
    comparison.hasInferredOnly =
        std::ranges::count(review->result->violations, Status::InferredOnly, &Violation::status) != 0;
    comparison.needsImpliedValues = std::ranges::any_of(model.queries, [&](ExprId query) {
        return !without(matcher.instances(query), matcher.select(query, Reading::Known, matcher.individuals())).empty();
    });
    return comparison;
}

} // namespace ontogauge::testing
