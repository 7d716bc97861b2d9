#include "engine/authoring/notes/note_writing.h"

#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/notes/note_targets.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/reader.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/graph/ntriples_escapes.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/validation/records/note_files.h"

#include <QDateTime>
#include <QFileInfo>
#include <QUuid>

// The records are laid out here and not by RdfWriter, for the sake of git. Where two branches add to one file, git
// writes only once the lines that both additions begin or end with, and any four in a row that they share. So a record
// has at most three lines between its first and its last, and those two are unique. Keeping both sides of a conflict
// then always gives both records whole.

namespace ontogauge::authoring {
namespace {

std::string turtleString(std::string_view text)
{
    std::string written = "\"";
    appendEscaped(written, text, false);
    return written + '"';
}

bool isWritableIri(std::string_view text)
{
    return hasScheme(text) && !hasForbiddenCharacter(text);
}

std::string targetLine(const NoteTarget& target)
{
    std::string line =
        isWritableIri(target.term) ? "og:focus <" + target.term + '>' : "og:focusKey " + turtleString(target.term);
    if (target.kind == NoteTarget::Kind::Change)
        line += " ; og:onChange true";
    if (target.key.empty())
        return line;
    if (target.kind != NoteTarget::Kind::Finding)
        return line + " ; og:axiom " + turtleString(target.key);
    if (isOnClash(target))
        return line + " ; og:clash " + turtleString(target.key);
    return line + " ; og:constraint " + (isWritableIri(target.key) ? '<' + target.key + '>' : turtleString(target.key));
}

/// The name by which the note finds its term again if that gets another IRI. Empty if the name is not the term's alone.
std::string focusNameOf(const Review& review, const NoteTarget& target, const Job& job)
{
    const TermId term = review.graph().terms().findIri(target.term);
    if (term == noTerm || target.kind == NoteTarget::Kind::Change)
        return {};
    const std::string name = review.names().display(term);
    return termsCalled(review, std::array{name}, job).at(name) == term ? name : std::string();
}

/// A file of notes as it is on disk.
class NoteFile {
public:
    explicit NoteFile(std::string path) : m_path(std::move(path))
    {
        if (QFileInfo::exists(QString::fromStdString(m_path))) {
            const std::string bytes = fileBytes(m_path, {});
            std::string storage;
            Diagnostics ignored;
            m_text = decodeText(m_path, bytes, storage, ignored, {});
            m_form = textFormOf(m_path, bytes);
        }
        if (m_text.empty())
            m_text = "# Review notes, written in Ontogauge. A later record settles, reopens or withdraws a note.\n";
        m_notes = parse();
    }

    [[nodiscard]] const Notes& notes() const { return m_notes; }

    /// Saves the file with one more record, whose time is later than `after`. Returns the record's IRI.
    std::string append(std::string_view type, std::span<const std::string> lines, const std::string& who,
                       std::int64_t after) &&
    {
        if (!m_text.ends_with('\n'))
            m_text += '\n';
        declarePrefixes();
        std::string id = "urn:uuid:" + QUuid::createUuid().toString(QUuid::WithoutBraces).toStdString();
        m_text.append("\n<").append(id).append("> a og:").append(type).append(" ;\n");
        for (const std::string& line : lines)
            m_text.append("    ").append(line).append(" ;\n");
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(
            std::max<std::int64_t>(QDateTime::currentMSecsSinceEpoch(), after + 1), Qt::UTC);
        m_text += "    prov:wasAttributedTo [ a prov:Agent ; rdfs:label " + turtleString(who) +
                  " ] ; prov:generatedAtTime " + turtleString(time.toString(Qt::ISODateWithMs).toStdString()) +
                  "^^xsd:dateTime .\n";
        (void)parse();
        saveBytes(m_path, encodeText(m_text, m_form).value_or(m_text));
        return id;
    }

private:
    Notes parse()
    {
        GraphBuilder builder;
        Diagnostics ignored;
        readContent(m_path, m_text, builder, ignored, {.syntax = Syntax::Turtle});
        Graph graph = std::move(builder).finish();
        m_prefixes = graph.files().front().prefixes;
        return takeNotes(graph, ignored);
    }

    /// A file that was written by hand may lack a prefix, or use it for something else.
    void declarePrefixes()
    {
        using Binding = std::pair<std::string_view, std::string_view>;
        for (const Binding& needed : {Binding("og", ogSpace), Binding("prov", provSpace), Binding("rdfs", RDFS::space),
                                      Binding("xsd", XSD::space)}) {
            std::vector<std::string_view> spaces;
            for (const Prefix& prefix : m_prefixes)
                if (prefix.name == needed.first)
                    spaces.emplace_back(prefix.space);
            if (spaces != std::vector{needed.second})
                m_text.append("@prefix ").append(needed.first).append(": <").append(needed.second).append("> .\n");
        }
    }

    std::string m_path;
    std::string m_text;
    TextForm m_form;
    std::vector<Prefix> m_prefixes;
    Notes m_notes;
};

} // namespace

std::string NoteWriter::add(const Review& review, const NoteTarget& target, const std::string& text,
                            const Job& job) const
{
    if (oneLine(text).empty())
        throw InputError(Text::tr("The note is empty.").str());
    std::string about = "og:about " + turtleString(target.text);
    if (const std::string name = focusNameOf(review, target, job); !name.empty())
        about += " ; og:focusName " + turtleString(name);
    job.poll();
    return NoteFile(path).append("Note", std::array{targetLine(target), about, "og:said " + turtleString(text)}, who,
                                 0);
}

void NoteWriter::mark(const Review& review, const std::string& note, NoteState state) const
{
    NoteFile file(path);
    // The latest outcome counts, so this one must come after the others even if a reviewer's clock is wrong.
    std::int64_t latest = 0;
    for (const Notes* const notes : {review.model().notes.get(), &file.notes()})
        for (const NoteOutcome& outcome : notes != nullptr ? notes->outcomes : std::span<const NoteOutcome>())
            if (outcome.note == note)
                latest = std::max(latest, outcome.origin.time);
    std::string line = "og:note <";
    appendEscaped(line, note, true);
    line.append("> ; og:outcome og:").append(spelt(noteStateNames, state));
    std::move(file).append("NoteOutcome", std::array{line}, who, latest);
}

std::shared_ptr<const Review> withFreshNotes(const Review& review, const Sources& sources, const Job& job)
{
    auto fresh = std::make_shared<Review>(review);
    std::erase_if(fresh->readWarnings, [](const Diagnostic& warning) { return isNoteFile(warning.file); });
    auto model = std::make_shared<Model>(review.model());
    model->notes = withNoteFiles(review.model().notes.get(), sources, fresh->readWarnings, job);
    auto result = std::make_shared<Result>(*review.result);
    for (Waiver& waiver : result->waivers)
        waiver.record = model->records.data() + (waiver.record - review.model().records.data());
    result->model = std::move(model);
    fresh->result = std::move(result);
    return fresh;
}

} // namespace ontogauge::authoring
