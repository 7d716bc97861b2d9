#include "engine/output/report/explanation_report.h"

#include "engine/base/text.h"
#include "engine/validation/explain/explainer.h"

#include <ostream>
#include <ranges>

namespace ontogauge::output {
namespace {

void writeTree(const Review& review, const Explanation& root, std::ostream& out)
{
    // A proof along a long chain would run off the page.
    constexpr std::size_t deepestIndent = 30;
    IdSet<std::uint64_t> shown;
    for (std::vector<std::pair<Explanation, std::size_t>> open{{root, 0}}; !open.empty();) {
        const auto [step, depth] = std::move(open.back());
        open.pop_back();
        out << std::string(2 * std::min(depth, deepestIndent), ' ') << step.text;
        if (step.statement != noTriple)
            out << " [" << review.graph().locate(review.graph().triples()[step.statement].place).text() << ']';
        const bool repeated = step.hasDetails() && step.identity != 0 && !shown.insert(step.identity).second;
        out << (repeated ? ' ' + Text::tr("(shown above)").str() : "") << '\n';
        std::vector<Explanation> details = repeated ? std::vector<Explanation>() : step.details();
        for (Explanation& detail : details | std::views::reverse)
            open.emplace_back(std::move(detail), depth + 1);
    }
    out << '\n';
}

std::vector<Explanation> inferencesAbout(const Review& review, const Explainer& explainer, TermId focus)
{
    const Closure& closure = review.closure();
    const Ontology& ontology = closure.ontology();
    std::vector<Explanation> found;
    for (const ExprId type : closure.typesOf(focus))
        if (ontology.expressions[type].kind == ExprKind::Class)
            append(found, explainer.type(focus, type));
    for (const TermId alias : closure.aliasesOf(focus))
        append(found, explainer.same(focus, alias));
    for (const auto& [property, pairs] : closure.knownRelations)
        for (const Pair pair : pairs->from(focus))
            append(found, explainer.relation(Role(property), pair));
    for (const TermId super : closure.hierarchy.supers(focus))
        append(found, explainer.subclass(focus, super));
    std::erase_if(found, [](const Explanation& step) { return step.kind != Explanation::Kind::Inferred; });
    std::ranges::stable_sort(found, {}, &Explanation::text);
    return found;
}

/// A query has no checked objects, so it speaks only of those that it finds, and of itself.
std::vector<Explanation> verdictsOfQuery(const Result& result, const Explainer& explainer, std::uint32_t index,
                                         const Nodes& names)
{
    std::vector<Explanation> verdicts;
    const TermId self = result.model->constraints[index].annotations;
    const auto add = [&](const Violation& violation) {
        if (violation.constraint == index && (contains(names, violation.focus) || contains(names, self)))
            verdicts.push_back(explainer.verdict(violation));
    };
    std::ranges::for_each(result.violationsOf(index), add);
    std::ranges::for_each(result.waivers, add, &Waiver::violation);
    if (verdicts.empty() && contains(names, self))
        verdicts.push_back(explainer.verdict(index, self));
    return verdicts;
}

} // namespace

void writeExplanations(const Review& review, TermId focus, bool inferences, std::ostream& out)
{
    const auto explainer = std::make_shared<const Explainer>(review.result);
    std::vector<Explanation> verdicts;
    // SHACL does not merge owl:sameAs names, so each alias has verdicts of its own.
    Nodes names{focus};
    append(names, review.closure().aliasesOf(focus));
    for (std::uint32_t i = 0; i < review.result->constraints.size(); ++i) {
        if (review.model().constraints[i].query)
            append(verdicts, verdictsOfQuery(*review.result, *explainer, i, names));
        for (const TermId name : names)
            if (std::ranges::binary_search(review.result->constraints[i].checked, name))
                verdicts.push_back(explainer->verdict(i, name));
    }
    std::ranges::stable_partition(verdicts,
                                  [](const Explanation& verdict) { return verdict.kind == Explanation::Kind::Failed; });
    if (verdicts.empty())
        verdicts.push_back(
            {.text = (contains(review.result->constraints | std::views::transform(&ConstraintResult::mode), Mode::Query)
                          ? Text::tr("No query finds a fault with %1, and no other constraint checks it.")
                          : Text::tr("No constraint checks %1."))
                         .with(review.names().plain(focus))});
    for (const ClashReport& clash : review.clashes)
        if (review.concerns(clash, focus))
            writeTree(review, explainer->clash(*clash.clash), out);
    if (inferences)
        append(verdicts, inferencesAbout(review, *explainer, focus));
    for (const Explanation& verdict : verdicts)
        writeTree(review, verdict, out);
}

} // namespace ontogauge::output
