// A SHACL validation report (section 3.6). A constraint that is not a shape is given as the `sh:sourceShape` itself.

#include <sstream>

#include "engine/base/diagnostic_list.h"
#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/rdf/syntax/rdf_writer.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/check/shape_results.h"
#include "engine/validation/check/sparql/shape_queries.h"
#include "engine/validation/constraints/shacl/shacl_path.h"
#include "engine/validation/explain/solution_messages.h"

namespace ontogauge::output {
namespace {

constexpr std::array<TermId, 3> shaclSeverities{SH::Info, SH::Warning, SH::Violation};
/// The local name in `og:` of the `sh:sourceConstraintComponent` for each Mode.
constexpr std::array<std::string_view, 6> shaclComponents{
    "DescriptiveConstraintComponent", "PrescriptiveConstraintComponent", "IntegrityConstraintComponent",
    "NegativeConstraintComponent",    "ShapeConstraintComponent",        "QueryConstraintComponent"};

/// Returns the role for `sh:resultPath`, if the conclusion, or a negative constraint's condition, is one restriction.
std::optional<Role> pathOf(const Model& model, const Constraint& constraint)
{
    if (constraint.axiom)
        return std::nullopt;
    const Expr& e =
        model.expressions()[constraint.mode == Mode::Negative ? constraint.condition : constraint.conclusion];
    return e.isRestriction() ? std::optional(e.role) : std::nullopt;
}

/// The terms that every result needs, made once.
struct ResultVocabulary {
    Node type = Node::builtIn(RDF::type);
    Node validationResult = shaclNode("ValidationResult");
    Node focusNode = shaclNode("focusNode");
    Node result = shaclNode("result");
    Node resultMessage = shaclNode("resultMessage");
    Node resultPath = shaclNode("resultPath");
    Node resultSeverity = shaclNode("resultSeverity");
    Node sourceConstraint = shaclNode("sourceConstraint");
    Node sourceConstraintComponent = shaclNode("sourceConstraintComponent");
    Node sourceShape = shaclNode("sourceShape");
    Node value = shaclNode("value");
    Node consistency = Node::own("Consistency");
    Node waivedResult = Node::own("WaivedResult");
    Node file = Node::own("file");
    Node line = Node::own("line");
    Node isNew = Node::own("new");
    Node status = Node::own("status");
    Node waived = Node::own("waived");
};

/// Writes some of a report's results as statements about the report's node. Several may work at once.
class ShaclResults {
public:
    ShaclResults(const Report& report, const Node& self, RdfWriter& writer)
        : m_report(report), m_review(report.review), m_terms(m_review.graph().terms()), m_self(self), m_writer(writer)
    {
    }

    void add(FindingRef item)
    {
        const Violation* const violation = m_report.findingList.violation(item);
        if (item.kind == FindingRef::Kind::Violation)
            if (const std::vector<ShapeResult> results = shapeResultsOf(*violation); !results.empty())
                return addResultsOfShape(item, *violation, results);
        const Node message = Node::literal(m_report.findingList.message(item));
        if (violation != nullptr && m_review.result->faultOf(*violation) != nullptr)
            return addResultsOfQuery(item, *violation, message);
        if (violation == nullptr || violation->valueCount == 0)
            return addResult(item, message, noTerm);
        for (const TermId value : m_review.result->valuesOf(*violation))
            addResult(item, message, value);
    }

private:
    /// Empty unless the constraint is a shape.
    [[nodiscard]] std::vector<ShapeResult> shapeResultsOf(const Violation& violation) const
    {
        const Result& result = *m_review.result;
        if (const StoreFindings::OfConstraint* const stored = result.fromStore(violation.constraint)) {
            const std::span<const ShapeResult> found = listAt(stored->shapeResults, violation.focus);
            return {found.begin(), found.end()};
        }
        const ShaclShape* const shape = result.model->constraints[violation.constraint].shape.get();
        return shape == nullptr
                   ? std::vector<ShapeResult>()
                   : resultsOf(*result.matcher, *shape, result.constraints[violation.constraint].mode, violation.focus);
    }

    /// Opens a result's blank node, and writes the properties that all results have.
    void open(FindingRef item)
    {
        const FindingList& findings = m_report.findingList;
        m_writer.begin(m_self);
        m_writer.openBlank(item.isOpen() ? m_names.result : m_names.waived);
        m_writer.add(m_names.type, item.isOpen() ? m_names.validationResult : m_names.waivedResult);
        if (const Violation* const violation = findings.violation(item);
            violation != nullptr && !m_review.result->hasObject(*violation))
            m_writer.add(m_names.focusNode, m_review.result->constraints[violation->constraint].query->keyNode(
                                                *m_review.result->faultOf(*violation)));
        else
            m_writer.add(m_names.focusNode, {m_terms, findings.focus(item)});
        m_writer.add(m_names.status, Node::literal(findings.status(item)));
        if (const Location at = findings.location(item); at.line != 0) {
            m_writer.add(m_names.file, Node::literal(at.file));
            m_writer.add(m_names.line, Node::integer(at.line));
        }
        if (m_review.comparison && item.isOpen())
            m_writer.add(m_names.isNew, Node::boolean(findings.isNew(item)));
    }

    void close(TermId value)
    {
        if (value != noTerm)
            m_writer.add(m_names.value, {m_terms, value});
        m_writer.closeBlank();
    }

    void addPath(const Path& path)
    {
        Statements statements;
        const Node node = addShaclPath(statements, m_terms, path);
        m_writer.add(m_names.resultPath, node, std::move(statements));
    }

    /// `value` is a term of `terms`, or else of the graph.
    void addResult(FindingRef item, const Node& message, TermId value, const TermTable* terms = nullptr)
    {
        open(item);
        const std::optional<std::uint32_t> index = m_report.findingList.constraint(item);
        const Constraint* const constraint = index ? &m_review.model().constraints[*index] : nullptr;
        m_writer.add(m_names.sourceShape, index ? Node::iri(constraint->id) : m_names.consistency);
        m_writer.add(m_names.sourceConstraintComponent,
                     Node::own(index ? spelt(shaclComponents, m_review.result->constraints[*index].mode)
                                     : "ClashConstraintComponent"));
        if (const std::optional<Role> role = index ? pathOf(m_review.model(), *constraint) : std::nullopt)
            addPath(Path::of(*role));
        m_writer.add(m_names.resultSeverity,
                     Node::builtIn(shaclSeverities.at(static_cast<std::size_t>(m_report.findingList.severity(item)))));
        m_writer.add(m_names.resultMessage, message);
        if (value != noTerm && terms != nullptr)
            m_writer.add(m_names.value, Node::of(*terms, std::exchange(value, noTerm)));
        close(value);
    }

    /// Writes a result for each row that has one value, and one with no value for other rows.
    void addResultsOfQuery(FindingRef item, const Violation& violation, const Node& message)
    {
        const QueryOutcome& outcome = *m_review.result->constraints[violation.constraint].query;
        std::vector<TermId> values = outcome.termsAtFault();
        for (const QueryFault::Row& row : m_review.result->faultOf(violation)->rows) {
            const std::vector<TermId> cells = outcome.valuesIn(row);
            values.push_back(cells.size() == 1 ? cells.front() : noTerm);
        }
        const auto repeats = std::ranges::unique(values);
        values.erase(repeats.begin(), repeats.end());
        if (values.empty())
            values.push_back(noTerm);
        for (const TermId value : values)
            addResult(item, message, value, outcome.terms.get());
    }

    /// Writes a result for each solution of a shape's query (section 5.3.2).
    void addResultsOfShapeQuery(FindingRef item, const Violation& violation, std::span<const ShapeResult> results)
    {
        const Matcher& matcher = *m_review.result->matcher;
        const ExprId id = m_review.model().constraints[violation.constraint].conclusion;
        const Reading reading = conclusionReading(m_review.result->constraints[violation.constraint].mode);
        const std::shared_ptr<const Solutions> solutions =
            ShapeQueries::of(matcher).solutions(matcher, matcher.expressions()[id], reading, violation.focus);
        const QueryComponent& query = *solutions->component;
        const Node component = query.definition != noTerm ? Node::of(m_terms, query.definition)
                                                          : shaclNode(query.kind == QueryComponent::Kind::Sparql
                                                                          ? "SPARQLConstraintComponent"
                                                                          : "ExpressionConstraintComponent");
        const TermId severity =
            query.severity != noTerm ? query.severity : m_review.graph().value(query.shape(), SH::severity);
        for (const ShapeResult& found : results) {
            open(item);
            m_writer.add(m_names.sourceShape, {m_terms, query.shape()});
            m_writer.add(m_names.sourceConstraintComponent, component);
            if (query.source() != noTerm)
                m_writer.add(m_names.sourceConstraint, {m_terms, query.source()});
            m_writer.add(m_names.resultSeverity, {m_terms, severity == noTerm ? SH::Violation : severity});
            std::vector<Node> messages = SolutionMessages(m_review.names(), *solutions).written(found.solution);
            if (messages.empty())
                messages.push_back(Node::literal(
                    m_report.findingList.messages().failedQuery(violation.focus, id, reading, found.solution)));
            for (const Node& message : messages)
                m_writer.add(m_names.resultMessage, message);
            addBindings(*solutions, found.solution);
            m_writer.closeBlank();
        }
    }

    /// Writes the properties of a result that come from the variables of its solution.
    void addBindings(const Solutions& solutions, std::size_t row)
    {
        const QueryComponent& query = *solutions.component;
        if (const SolutionTerm path = solutions.valueOf(row, "path");
            path.isBound() && path.node(m_terms).kind == TermKind::Iri)
            m_writer.add(m_names.resultPath, path.node(m_terms));
        else if (!query.path.isSelf())
            addPath(query.path);
        if (const SolutionTerm value = solutions.valueOf(row, "value"); value.isBound())
            m_writer.add(m_names.value, value.node(m_terms));
        for (const ResultAnnotation& annotation : query.annotations) {
            const SolutionTerm value = solutions.valueOf(row, annotation.variable);
            if (value.isBound())
                m_writer.add({m_terms, annotation.property}, value.node(m_terms));
            for (const TermId fallback : value.isBound() ? std::span<const TermId>() : annotation.defaults)
                m_writer.add({m_terms, annotation.property}, {m_terms, fallback});
        }
    }

    /// Writes the results of a real shape, with its own messages and severity, as SHACL requires.
    void addResultsOfShape(FindingRef item, const Violation& violation, std::span<const ShapeResult> results)
    {
        const Result& result = *m_review.result;
        const ShaclShape& shape = *result.model->constraints[violation.constraint].shape;
        if (shape.parts.front().results == ShaclShape::Part::Results::BySolution)
            return addResultsOfShapeQuery(item, violation, results);
        const TermId severity = m_review.graph().value(shape.node, SH::severity);
        const std::span<const Triple> ownMessages = m_review.graph().with(shape.node, SH::message);
        const Reading reading = conclusionReading(result.constraints[violation.constraint].mode);
        ExprId explained = noExpr;
        Node explanation;
        for (const ShapeResult& found : results) {
            const ShaclShape::Part& part = shape.parts[found.part];
            open(item);
            m_writer.add(m_names.sourceShape, {m_terms, shape.node});
            m_writer.add(m_names.sourceConstraintComponent,
                         shaclNode(std::string(part.component) + "ConstraintComponent"));
            m_writer.add(m_names.resultSeverity, {m_terms, severity == noTerm ? SH::Violation : severity});
            for (const Triple& message : ownMessages)
                m_writer.add(m_names.resultMessage, {m_terms, message.object});
            if (ownMessages.empty()) {
                if (std::exchange(explained, part.whole) != part.whole)
                    explanation = Node::literal(
                        result.fromStore(violation.constraint) != nullptr
                            ? m_report.findingList.message(item)
                            : m_report.findingList.messages().failure(
                                  violation.focus, examine(*result.matcher, violation.focus, part.whole, reading)));
                m_writer.add(m_names.resultMessage, explanation);
            }
            if (found.property != noTerm || !shape.path.isSelf())
                addPath(found.property != noTerm ? Path::of(found.property) : shape.path);
            close(found.value);
        }
    }

    const ResultVocabulary m_names;
    const Report& m_report;
    const Review& m_review;
    const TermTable& m_terms;
    const Node& m_self;
    RdfWriter& m_writer;
};

/// What the run or the report leaves out, and the warnings, in English.
std::vector<std::string> commentsOf(const Report& report)
{
    std::vector<std::string> comments = report.caveats();
    if (report.options.summary)
        comments.emplace_back("This is a summary, which lists no results.");
    // Warnings are translated when raised, so getting them in English from another locale takes a second review.
    const bool isForeign = report.review.locale != Locale::English &&
                           !(report.review.diagnostics.empty() && report.review.outsideDl().empty());
    const std::shared_ptr<const Review> english =
        isForeign ? reviewOrThrow(report.review.request, report.job) : nullptr;
    const Review& review = english ? *english : report.review;
    for (const Diagnostic& warning : withoutRepeats(review.diagnostics))
        comments.push_back(warning.text());
    for (const Diagnostic& note : backgroundNotes(review))
        comments.push_back(withPlace(note));
    for (const Diagnostic& note : reviewersNotes(report))
        comments.push_back(withPlace(note));
    return comments;
}

} // namespace

void writeShacl(const Report& report, std::ostream& out)
{
    const std::array<Prefix, 3> prefixes{
        {{"og", std::string(ogSpace)}, {"rdfs", std::string(RDFS::space)}, {"sh", std::string(SH::space)}}};
    // The results are written in batches on all cores, so the report's node needs a label, and one that no focus has.
    Node self = Node::blank("report");
    while (self.findIn(report.review.graph().terms()) != noTerm)
        self.text += '_';
    const std::vector<std::string> comments = commentsOf(report);
    {
        RdfWriter writer(out, Syntax::Turtle, prefixes);
        writer.declarePrefixes();
        writer.add(self, Node::builtIn(RDF::type), shaclNode("ValidationReport"));
        writer.add(shaclNode("conforms"), Node::boolean(report.review.conforms()));
        for (const std::string& comment : comments)
            writer.add(Node::builtIn(RDFS::comment), Node::literal(comment));
    }
    report.writeBatches(report.between(FindingRef::Kind::Clash, FindingRef::Kind::Waived), out,
                        [&](std::span<const FindingRef> batch, std::string& text) {
                            std::ostringstream piece;
                            {
                                RdfWriter writer(piece, Syntax::Turtle, prefixes);
                                ShaclResults results(report, self, writer);
                                for (const FindingRef item : batch) {
                                    report.job.poll();
                                    results.add(item);
                                }
                            }
                            put(text, '\n', piece.view());
                        });
}

} // namespace ontogauge::output
