#include "engine/authoring/interview/answer_file.h"

#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/fixes/consequences.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/turtle_speller.h"
#include "engine/rdf/syntax/writer.h"
#include "engine/validation/explain/messages.h"

#include <QDateTime>
#include <QFileInfo>

namespace ontogauge::authoring {
namespace {

constexpr std::string_view firstLine = "# Answers given in Ontogauge interviews.";

constexpr std::array<std::pair<std::string_view, std::string_view>, 6> answerPrefixes{{{"og", ogSpace},
                                                                                       {"owl", OWL::space},
                                                                                       {"prov", provSpace},
                                                                                       {"rdf", RDF::space},
                                                                                       {"rdfs", RDFS::space},
                                                                                       {"xsd", XSD::space}}};

class AnswerWriter {
public:
    AnswerWriter(std::string text, std::string expert) : m_text(std::move(text)), m_expert(std::move(expert))
    {
        if (!m_text.empty())
            return;
        m_text.append(firstLine).append(" Each has its statements, and then its record.\n\n");
        for (const auto& [name, space] : answerPrefixes)
            m_text.append("@prefix ").append(name).append(": <").append(space).append("> .\n");
    }

    void write(const Answer& answer)
    {
        // Blank nodes of different answers differ, since the text only grows.
        m_blankPrefix = "_:at" + std::to_string(m_text.size());
        m_text += m_text.ends_with('\n') ? "\n" : "\n\n";
        for (const Statement& statement : answer.change.added)
            m_text +=
                spell(statement.subject) + ' ' + spell(statement.predicate) + ' ' + spell(statement.object) + " .\n";
        m_text += "[] a og:Answer";
        add("og:question", Node::literal(answer.question));
        if (!answer.questionId.empty())
            add("og:questionId", Node::literal(answer.questionId));
        add("og:constraint", Node::iri(answer.constraint));
        add("og:focus", answer.focus);
        add("og:outcome",
            Node::iri(std::string(ogSpace).append(responseNames.at(static_cast<std::size_t>(answer.response)))));
        if (!answer.said.empty())
            add("og:said", Node::literal(answer.said));
        for (const Node& made : answer.created)
            add("og:creates", made);
        quote("og:retracts", answer.change.removed);
        quote("og:adds", answer.change.added);
        m_text += " ;\n    prov:wasAttributedTo [ a prov:Agent ; rdfs:label " + spell(Node::literal(m_expert)) + " ]";
        m_text += " ;\n    prov:generatedAtTime \"" +
                  QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString() + "\"^^xsd:dateTime .\n";
    }

    [[nodiscard]] std::string take() && { return std::move(m_text); }

private:
    [[nodiscard]] std::string spell(const Node& node)
    {
        if (node.isBlank())
            return m_blankPrefix + node.text;
        for (const auto& [name, space] : answerPrefixes)
            if (node.kind == TermKind::Iri && node.text.starts_with(space) &&
                isPlainName(std::string_view(node.text).substr(space.size())))
                return std::string(name).append(":").append(node.text, space.size());
        return nTriplesOf(node, m_scratch);
    }

    void add(std::string_view property, const Node& value)
    {
        m_text.append(" ;\n    ").append(property).append(" ").append(spell(value));
    }

    void quote(std::string_view property, const Statements& statements)
    {
        for (const Statement& statement : statements)
            if (!statement.subject.isBlank() && !statement.object.isBlank())
                m_text.append(" ;\n    ")
                    .append(property)
                    .append(" [ rdf:subject " + spell(statement.subject) + " ; rdf:predicate " +
                            spell(statement.predicate) + " ; rdf:object " + spell(statement.object) + " ]");
    }

    std::string m_text;
    std::string m_expert;
    std::string m_blankPrefix;
    TermTable m_scratch;
};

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
    AnswerWriter writer(std::move(text), expert);
    for (const Answer& answer : answers)
        writer.write(answer);
    return std::move(writer).take();
}

std::string answerFileOf(const Review& review)
{
    const std::vector<Record>& records = review.model().records;
    return records.empty() ? "" : review.graph().locate(records.back().place).file;
}

Trial tryAnswers(const Review& review, const std::string& path, std::span<const Answer> answers,
                 const std::string& expert, const Job& job)
{
    Request request = review.request;
    Trial trial{asNamedIn(request.sources, path), readAnswerFile(path)};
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
