// A validation report as section 3.6 of the SHACL recommendation has it. A constraint that is no shape stands in for
// one.

#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/output/report/shape_results.h"
#include "engine/rdf/graph/vocabulary.h"

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::array<std::string_view, 3> shaclSeverities{"sh:Info", "sh:Warning", "sh:Violation"};
constexpr std::array<std::string_view, 5> shaclComponents{
    "og:DescriptiveConstraintComponent", "og:PrescriptiveConstraintComponent", "og:IntegrityConstraintComponent",
    "og:NegativeConstraintComponent", "og:ShapeConstraintComponent"};

/// The role of the one restriction that a constraint judges, if it is about nothing else.
std::optional<Role> pathOf(const Model& model, const Constraint& constraint)
{
    if (constraint.axiom)
        return std::nullopt;
    const Expr& e =
        model.expressions()[constraint.mode == Mode::Negative ? constraint.condition : constraint.conclusion];
    return e.isRestriction() ? std::optional(e.role) : std::nullopt;
}

/// By constraint, and then for a clash: the statements that all its results share.
std::vector<std::string> sourcesOf(const Review& review)
{
    TermTable names;
    std::vector<std::string> sources;
    for (std::size_t i = 0; i < review.result->constraints.size(); ++i) {
        const Constraint& constraint = review.model().constraints[i];
        std::string& text = sources.emplace_back();
        put(text, " ;\n        sh:sourceShape ", names.nTriples(names.iri(constraint.id)),
            " ;\n        sh:sourceConstraintComponent ", spelt(shaclComponents, review.result->constraints[i].mode));
        if (const std::optional<Role> path = pathOf(review.model(), constraint))
            put(text, " ;\n        sh:resultPath ", shaclPath(review.graph().terms(), Path::of(*path)));
    }
    sources.emplace_back(" ;\n        sh:sourceShape og:Consistency ;\n        sh:sourceConstraintComponent "
                         "og:ClashConstraintComponent");
    return sources;
}

/// With the shape's own messages and severity, as SHACL asks.
void addResultsOfShape(const Report& report, const Violation& violation, const std::string& start, std::string& text)
{
    constexpr std::string_view next = " ;\n        ";
    const Result& result = *report.review.result;
    const Graph& graph = report.review.graph();
    const TermTable& terms = graph.terms();
    const ShaclShape& shape = *result.model->constraints[violation.constraint].shape;
    const TermId severity = graph.value(shape.node, SH::severity);
    const Reading reading = conclusionReading(result.constraints[violation.constraint].mode);
    ExprId said = noExpr;
    std::string messages;
    for (const Triple& triple : graph.with(shape.node, SH::message))
        put(messages, next, "sh:resultMessage ", terms.nTriples(triple.object));
    const bool hasOwnMessage = !messages.empty();
    for (const ShapeResult& found : resultsOf(result, violation)) {
        const ShaclShape::Part& part = *found.part;
        if (!hasOwnMessage && std::exchange(said, part.whole) != part.whole)
            messages = " ;\n        sh:resultMessage " +
                       jsonString(report.findingList.messages().failure(
                           violation.focus, examine(*result.matcher, violation.focus, part.whole, reading)));
        put(text, start, next, "sh:sourceShape ", terms.nTriples(shape.node), next,
            "sh:sourceConstraintComponent sh:", part.component, "ConstraintComponent", next, "sh:resultSeverity ",
            severity == noTerm ? "sh:Violation" : terms.nTriples(severity), messages);
        if (found.property != noTerm || !shape.path.isSelf())
            put(text, next, "sh:resultPath ",
                shaclPath(terms, found.property != noTerm ? Path::of(found.property) : shape.path));
        if (found.value != noTerm)
            put(text, next, "sh:value ", terms.nTriples(found.value));
        text += "\n    ]";
    }
}

void addShaclResults(const Report& report, Listed item, const std::string& source, std::string& text)
{
    const FindingList& findingList = report.findingList;
    const TermTable& terms = report.review.graph().terms();
    std::string start = item.isOpen() ? " ;\n    sh:result [\n        a sh:ValidationResult"
                                      : " ;\n    og:waived [\n        a og:WaivedResult";
    put(start, " ;\n        sh:focusNode ", terms.nTriples(findingList.focus(item)), " ;\n        og:status ",
        jsonString(findingList.status(item)));
    if (const Location at = findingList.location(item); at.line != 0)
        put(start, " ;\n        og:file ", jsonString(at.file), " ;\n        og:line ", std::to_string(at.line));
    if (report.review.comparison && item.isOpen())
        put(start, " ;\n        og:new ", findingList.isNew(item) ? "true" : "false");
    const Violation* const violation = findingList.violation(item);
    if (item.kind == Listed::Kind::Violation && report.review.model().constraints[violation->constraint].shape &&
        report.review.result->fromStore(violation->constraint) == nullptr)
        return addResultsOfShape(report, *violation, start, text);
    put(start, source, " ;\n        sh:resultSeverity ", spelt(shaclSeverities, findingList.severity(item)),
        " ;\n        sh:resultMessage ", jsonString(findingList.message(item)));
    if (violation == nullptr || violation->valueCount == 0)
        return put(text, start, "\n    ]");
    for (const TermId value : report.review.result->valuesOf(*violation))
        put(text, start, " ;\n        sh:value ", terms.nTriples(value), "\n    ]");
}

} // namespace

void writeShacl(const Report& report, std::ostream& out)
{
    out << "@prefix og: <" << ogSpace << "> .\n@prefix rdfs: <" << RDFS::space << "> .\n@prefix sh: <" << SH::space
        << "> .\n\n[] a sh:ValidationReport ;\n    sh:conforms " << (report.review.conforms() ? "true" : "false");
    std::vector<std::string> comments = report.caveats();
    if (report.options.summary)
        comments.emplace_back("This is a summary, which lists no results.");
    // Warnings are worded as they arise, so those in another language take another run.
    const bool isForeign = report.review.locale != Locale::English && !report.review.diagnostics.empty();
    const std::shared_ptr<const Review> english =
        isForeign ? reviewOrThrow(report.review.request, report.job) : nullptr;
    for (const Diagnostic& warning : (english ? *english : report.review).diagnostics)
        comments.push_back(warning.text());
    for (const std::string& comment : comments)
        out << " ;\n    rdfs:comment " << jsonString(comment);
    const std::vector<std::string> sources = sourcesOf(report.review);
    report.writeEach(
        report.between(Listed::Kind::Clash, Listed::Kind::Waived), out, [&](Listed item, std::string& text) {
            addShaclResults(report, item, sources[report.findingList.constraint(item).value_or(sources.size() - 1)],
                            text);
        });
    out << " .\n";
}

} // namespace ontogauge::output
