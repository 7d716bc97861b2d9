#include "tests/support/reviews.h"

#include "engine/output/report/formats.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/support/files.h"

namespace ontogauge::testing {

QByteArray prefixes()
{
    std::string line = "@prefix : <http://example.org/> . @prefix swrlb: <" + std::string(swrlbSpace) + "> . ";
    for (const Vocabulary& vocabulary : vocabularies())
        line.append("@prefix ").append(vocabulary.prefix).append(": <").append(vocabulary.space).append("> . ");
    return QByteArray::fromStdString(line);
}

Outcome tryReview(const QByteArray& turtle, Request request, const QByteArray& integrity)
{
    Scratch scratch;
    request.sources.files.push_back(scratch.write("test.ttl", prefixes() + turtle).toStdString());
    if (!integrity.isEmpty())
        request.sources.integrityFiles.push_back(scratch.write("integrity.ttl", prefixes() + integrity).toStdString());
    return review(request);
}

std::shared_ptr<const Review> reviewOf(const QByteArray& turtle, const Request& request, const QByteArray& integrity)
{
    const Outcome outcome = tryReview(turtle, request, integrity);
    if (!outcome.review)
        throw std::runtime_error(outcome.errors.back().text());
    return outcome.review;
}

TermId term(const Review& review, const QString& name)
{
    const TermId found = review.graph().terms().findIri("http://example.org/" + name.toStdString());
    if (found == noTerm)
        throw std::runtime_error("no term :" + name.toStdString());
    return found;
}

QString shortName(const Review& review, TermId term)
{
    const TermTable& terms = review.graph().terms();
    return terms.isBlank(term) ? "_"
                               : QString::fromUtf8(terms.isIri(term) ? localName(terms.text(term)) : terms.text(term));
}

QString findingsOf(const Review& review, const QString& check)
{
    QStringList lines;
    for (const Violation& violation : review.result->violations) {
        const QString name =
            QString::fromStdString(review.model().constraints[violation.constraint].id).remove("urn:ontogauge:");
        QStringList words{shortName(review, violation.focus)};
        for (const TermId value : review.result->valuesOf(violation))
            words << shortName(review, value);
        if (check.isEmpty() || name == check)
            lines << (check.isEmpty() ? name + ' ' : "") + words.join(' ');
    }
    lines.sort();
    return lines.join("; ");
}

QStringList violationsOf(const Review& review)
{
    QStringList lines;
    for (const Violation& violation : review.result->violations) {
        QStringList words{QString::fromUtf8(spelt(modeNames, review.result->constraints[violation.constraint].mode)),
                          shortName(review, violation.focus), QString::fromUtf8(spelt(statusNames, violation.status))};
        for (const TermId value : review.result->valuesOf(violation))
            words << shortName(review, value);
        lines << words.join(' ');
    }
    lines.sort();
    return lines;
}

} // namespace ontogauge::testing
