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
            relate(probe.property, probe.literal);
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
    return askKonclude(Konclude(std::chrono::seconds(30), {}), ontology, questions, false);
}

/// Konclude's lists can lack a fact whose opposite it finds inconsistent. Adds those among ours, and says if any.
bool addByRefutation(DlAnswers& theirs, const DlAnswers& ours, const KoncludeDocument& document)
{
    bool added = false;
    const auto confirm = [&](std::vector<Pair>& listed, const std::vector<Pair>& found, auto opposite) {
        for (const Pair pair : found) {
            if (contains(listed, pair))
                continue;
            std::string text = document.text();
            text.insert(text.rfind(')'), opposite(pair));
            if (!ask(text, {.classes = document.questions().classes}).consistent) {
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

void addViolations(Lines& lines, const Result& result)
{
    for (const Violation& violation : result.violations) {
        std::string line = result.model->names->plain(violation.focus) + " violates " +
                           result.model->title(result.model->constraints[violation.constraint]) + ", " +
                           std::string(statusNames.at(static_cast<std::size_t>(violation.status)));
        for (const TermId value : result.valuesOf(violation))
            line.append(" ").append(result.model->names->plain(value));
        lines.insert(line);
    }
}

QStringList missingFrom(const Lines& others, const Lines& lines)
{
    QStringList missing;
    for (const std::string& line : lines)
        if (!others.contains(line))
            missing << QString::fromStdString(line);
    return missing;
}

/// A name that only a constraint uses would be an individual to Konclude alone.
QByteArray declarations()
{
    QByteArray text;
    for (const char name : std::string_view("abcde"))
        text += QByteArray(":") + name + " a owl:Thing . ";
    return text;
}

} // namespace

Discord compareReasoners(const QByteArray& turtle)
{
    const std::shared_ptr<const Review> review = reviewOf(declarations() + turtle);
    const Model& model = review->model();
    const KoncludeDocument document(*model.ontology, model.queries);
    DlQuestions asked = document.questions();
    asked.properties.clear();
    for (const TermId property : document.analysis().properties())
        if (!document.analysis().isData(Role(property)))
            asked.properties.push_back(property);
    DlAnswers theirs = ask(document.text(), asked);
    DlAnswers ours = answersOf(review->closure(), asked);
    ours.consistent = isConsistent(review->closure());

    Discord comparison{.consistent = theirs.consistent, .partlyUsed = !review->partlyUsed.empty()};
    if (ours.consistent != theirs.consistent) {
        (ours.consistent ? comparison.onlyKonclude : comparison.onlyBuiltIn) << "inconsistent";
        return comparison;
    }
    if (!theirs.consistent)
        return comparison;
    comparison.neededRefutation = addByRefutation(theirs, ours, document);
    Lines builtIn = linesOf(ours, model);
    Lines konclude = linesOf(theirs, model);
    if (builtIn == konclude) {
        const GivenFacts given = newFactsForBuiltIn(theirs, review->closure());
        const auto matcher =
            std::make_shared<const Matcher>(reason(buildRules(model.ontology, Reasoner::Dl, model.queries, given)));
        addViolations(builtIn, *review->result);
        addViolations(konclude, *check(review->result->model, matcher, {}, {}));
    }
    comparison.onlyBuiltIn = missingFrom(konclude, builtIn);
    comparison.onlyKonclude = missingFrom(builtIn, konclude);

    const Matcher& matcher = *review->result->matcher;
    comparison.hasInferredOnly =
        std::ranges::count(review->result->violations, Status::InferredOnly, &Violation::status) != 0;
    comparison.needsImpliedValues = std::ranges::any_of(model.queries, [&](ExprId query) {
        return !without(matcher.instances(query), matcher.select(query, Reading::Known, matcher.individuals())).empty();
    });
    return comparison;
}

} // namespace ontogauge::testing
