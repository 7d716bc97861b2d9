#include "tests/engine/validation/remote/store_comparison.h"

#include "engine/validation/remote/queries.h"
#include "engine/validation/remote/store_client.h"

#include <QTest>

#include <numeric>

namespace ontogauge::testing {
namespace {

QString shapeResultsOf(const Review& review, const Violation& violation)
{
    const Result& result = *review.result;
    const ShaclShape* const shape = review.model().constraints[violation.constraint].shape.get();
    if (shape == nullptr)
        return {};
    const StoreFindings::OfConstraint* const stored = result.fromStore(violation.constraint);
    const auto nameOf = [&](TermId term) { return term == noTerm ? QString() : shortName(review, term); };
    QStringList results;
    for (const ShapeResult& each :
         stored != nullptr
             ? stored->shapeResults.at(violation.focus)
             : resultsOf(*result.matcher, *shape, result.constraints[violation.constraint].mode, violation.focus))
        results << QString(" [%1 %2 %3]")
                       .arg(QString::fromUtf8(shape->parts[each.part].component), nameOf(each.property),
                            nameOf(each.value));
    results.sort();
    return results.join("");
}

QStringList findingsOf(const Review& review, std::uint32_t constraint)
{
    QStringList lines;
    for (const Violation& violation : review.result->violationsOf(constraint)) {
        QString line = shortName(review, violation.focus) + ' ' + QString::number(static_cast<int>(violation.status));
        for (const TermId value : review.result->valuesOf(violation))
            line += ' ' + shortName(review, value);
        lines << line + shapeResultsOf(review, violation);
    }
    lines.sort();
    return lines;
}

} // namespace

std::ptrdiff_t compare(const Review& stored, const Review& local)
{
    std::ptrdiff_t full = 0;
    for (std::uint32_t i = 0; i < stored.result->constraints.size(); ++i) {
        const StoreFindings::OfConstraint& said = *stored.result->fromStore(i);
        if (!said.wasRun || !said.notPushedDown.empty())
            continue;
        ++full;
        const std::vector<Constraint>& all = local.model().constraints;
        const auto twin = static_cast<std::uint32_t>(
            std::ranges::find(all, stored.model().constraints[i].id, &Constraint::id) - all.begin());
        const std::string title = local.model().title(all.at(twin));
        QTest::qCompare(findingsOf(stored, i).join('\n'), findingsOf(local, twin).join('\n'), title.c_str(),
                        "the engine", __FILE__, __LINE__);
        QTest::qCompare(stored.result->constraints[i].tally.checked, local.result->constraints[twin].tally.checked,
                        title.c_str(), "the engine", __FILE__, __LINE__);
    }
    return full;
}

QStringList figuresOf(const Review& review)
{
    QStringList lines;
    for (const ClassResult& each : review.result->classes)
        if (each.instances != 0)
            lines << shortName(review, each.term) +
                         QString(" %1 %2 %3").arg(each.instances).arg(each.tally.checked).arg(each.tally.violating);
    lines.sort();
    return lines;
}

QStringList namesIn(const Review& review, std::span<const Violation> violations)
{
    QStringList names;
    for (const Violation& violation : violations)
        names << (review.graph().terms().isBlank(violation.focus)
                      ? "_"
                      : QString::fromUtf8(review.graph().terms().text(violation.focus)));
    names.sort();
    return names;
}

QStringList fociFrom(const Endpoint& endpoint, const QString& query, const std::vector<std::string>& variables)
{
    const Job job;
    const qsizetype start = query.indexOf("SELECT");
    QStringList names;
    for (const StoreClient::Row& row :
         StoreClient(endpoint, std::chrono::seconds(300), job)
             .rows(variables, query.mid(start).toStdString(), query.left(start).toStdString()))
        names << (row.back().isBlank() ? "_" : QString::fromStdString(row.back().text));
    names.sort();
    return names;
}

int compareQueries(const Review& review, const Endpoint& endpoint)
{
    const Result& result = *review.result;
    std::vector<std::uint32_t> all(result.constraints.size());
    std::iota(all.begin(), all.end(), 0U);
    int full = 0;
    for (const sparql::Query& query : sparql::queriesOf(result, all)) {
        if (query.text.empty() || !query.notPushedDown.empty() || !review.clashes.empty())
            continue;
        ++full;
        QTest::qCompare(fociFrom(endpoint, QString::fromStdString(query.text)).join(' '),
                        namesIn(review, result.violationsOf(query.constraint)).join(' '),
                        sparql::withComments(result, query).c_str(), "the engine", __FILE__, __LINE__);
    }
    return full;
}

QString notCheckedIn(const Review& review)
{
    QStringList messages;
    for (const Diagnostic& said : review.diagnostics)
        if (said.level == Diagnostic::Level::NotChecked)
            messages << QString::fromStdString(said.message);
    return messages.join('\n');
}

} // namespace ontogauge::testing
