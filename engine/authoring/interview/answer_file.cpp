#include "engine/authoring/interview/answer_file.h"

#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/fixes/consequences.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/rdf_writer.h"
#include "engine/validation/explain/messages.h"

#include <QDateTime>
#include <QFileInfo>
#include <sstream>

namespace ontogauge::authoring {
namespace {

constexpr std::string_view firstLine = "# Answers given in Ontogauge interviews.";

/// Every file of answers declares these at its top, and later answers rely on that.
std::vector<Prefix> answerPrefixes()
{
    return {{"og", std::string(ogSpace)},     {"owl", std::string(OWL::space)},   {"prov", std::string(provSpace)},
            {"rdf", std::string(RDF::space)}, {"rdfs", std::string(RDFS::space)}, {"xsd", std::string(XSD::space)}};
}

Node provTerm(std::string_view name)
{
    return Node::iri(std::string(provSpace).append(name));
}

/// Adds the statements that have no blank node, each as a reified statement.
void quote(RdfWriter& writer, const Node& property, const Statements& statements)
{
    for (const Statement& statement : statements) {
        if (statement.subject.isBlank() || statement.object.isBlank())
            continue;
        writer.openBlank(property);
        writer.add(Node::builtIn(RDF::subject), statement.subject);
        writer.add(Node::builtIn(RDF::predicate), statement.predicate);
        writer.add(Node::builtIn(RDF::object), statement.object);
        writer.closeBlank();
    }
}

/// Writes an answer's statements, and then its record. The labels of its blank nodes get `labelStem` in front.
void writeAnswer(RdfWriter& writer, const Answer& answer, const std::string& expert, const std::string& labelStem)
{
    const auto scoped = [&](const Node& node) { return node.isBlank() ? Node::blank(labelStem + node.text) : node; };
    for (const Statement& statement : answer.change.added)
        writer.add(scoped(statement.subject), statement.predicate, scoped(statement.object));
    writer.beginAnonymous();
    writer.add(Node::builtIn(RDF::type), Node::own("Answer"));
    writer.add(Node::own("question"), Node::literal(answer.question));
    if (!answer.questionId.empty())
        writer.add(Node::own("questionId"), Node::literal(answer.questionId));
    writer.add(Node::own("constraint"), Node::iri(answer.constraint));
    writer.add(Node::own("focus"), scoped(answer.focus));
    writer.add(Node::own("outcome"), Node::own(spelt(responseNames, answer.response)));
    if (!answer.said.empty())
        writer.add(Node::own("said"), Node::literal(answer.said));
    for (const Node& made : answer.created)
        writer.add(Node::own("creates"), scoped(made));
    quote(writer, Node::own("retracts"), answer.change.removed);
    quote(writer, Node::own("adds"), answer.change.added);
    writer.openBlank(provTerm("wasAttributedTo"));
    writer.add(Node::builtIn(RDF::type), provTerm("Agent"));
    writer.add(Node::builtIn(RDFS::label), Node::literal(expert));
    writer.closeBlank();
    const std::string now = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString();
    writer.add(provTerm("generatedAtTime"), Node::literal(now, std::string(XSD::space).append("dateTime")));
}

std::vector<std::string> newViolations(const Review& before, const Review& after, const Job& job)
{
    constexpr std::size_t most = 200;
    std::vector<std::string> sentences;
    const Messages messages(*after.result);
    const std::vector<Constraint>& old = before.model().constraints;
    for (std::uint32_t index = 0; index < after.result->constraints.size(); ++index) {
        const auto same = std::ranges::find(old, after.model().constraints[index].id, &Constraint::id);
        IdSet<TermId> known;
        for (const Violation& violation :
             same == old.end() ? std::span<const Violation>()
                               : before.result->violationsOf(static_cast<std::uint32_t>(same - old.begin())))
            known.insert(violation.focus);
        for (const Violation& violation : after.result->violationsOf(index)) {
            job.poll();
            const TermTable& terms = after.graph().terms();
            const std::string_view name = terms.text(violation.focus);
            const TermId was = terms.isIri(violation.focus) ? before.graph().terms().findIri(name)
                                                            : before.graph().terms().findBlank(name);
            if (was != noTerm && !known.contains(before.closure().representative[was]) && sentences.size() < most)
                sentences.push_back(messages.violation(violation));
        }
    }
    return sentences;
}

} // namespace

std::string readAnswerFile(const std::string& path)
{
    if (!QFileInfo::exists(QString::fromStdString(path)))
        return {};
    const std::string bytes = fileBytes(path, {});
    std::string storage;
    Diagnostics warnings;
    const std::string_view text = decodeText(path, bytes, storage, warnings, {});
    if (!text.empty() && !text.starts_with(firstLine))
        throw InputError(
            Text::tr("%1 is not a file of answers, and is left as it is. Choose another name.").with(path));
    return std::string(text);
}

std::string withAnswers(std::string text, std::span<const Answer> answers, const std::string& expert)
{
    const std::vector<Prefix> prefixes = answerPrefixes();
    if (text.empty()) {
        std::ostringstream header;
        header << firstLine << " Each has its statements, and then its record.\n\n";
        RdfWriter(header, Syntax::Turtle, prefixes).declarePrefixes();
        text = std::move(header).str();
    }
    for (const Answer& answer : answers) {
        std::ostringstream out;
        {
            RdfWriter writer(out, Syntax::Turtle, prefixes);
            // The text only grows, so its length gives each answer's blank nodes a unique label prefix.
            writeAnswer(writer, answer, expert, "at" + std::to_string(text.size()));
        }
        text.append(text.ends_with('\n') ? "\n" : "\n\n").append(out.view());
    }
    return text;
}

std::string answerFileOf(const Review& review)
{
    const std::vector<Record>& records = review.model().records;
    return records.empty() ? "" : review.graph().locate(records.back().place).file;
}

DryRun tryAnswers(const Review& review, const std::string& path, std::span<const Answer> answers,
                  const std::string& expert, const Job& job)
{
    Request request = review.request;
    DryRun trial{asNamedIn(request.sources, path), readAnswerFile(path)};
    if (request.sources.unsaved.contains(trial.path))
        throw InputError(Text::tr("%1 has been edited here. Choose another file for the answers.").with(path));
    trial.after = withAnswers(trial.before, answers, expert);
    if (!contains(request.sources.files, trial.path))
        request.sources.files.push_back(trial.path);
    request.sources.unsaved[trial.path] = std::make_shared<const std::string>(trial.after);
    const std::shared_ptr<const Review> after = reviewOrThrow(request, job, &review);
    trial.clashes = consequencesOf(review, *after, job).reasons;
    trial.violations = newViolations(review, *after, job);
    auto saved = std::make_shared<Review>(*after);
    saved->request.sources.unsaved.erase(trial.path);
    trial.review = std::move(saved);
    return trial;
}

void replaceAnswers(const std::string& path, const std::string& expected, const std::string& text)
{
    if (readAnswerFile(path) != expected)
        throw InputError(Text::tr("Something else has just changed %1, so it was not written. Try again.").with(path));
    saveBytes(path, text);
}

} // namespace ontogauge::authoring
