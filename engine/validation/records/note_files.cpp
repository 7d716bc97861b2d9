#include "engine/validation/records/note_files.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/load/reader.h"
#include "engine/validation/records/notes.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

#include <set>

namespace ontogauge::validation {
namespace {

constexpr std::string_view noteFileEnding = ".review-notes.ttl";

/// The file's name without its extension, so that an ontology has the same notes in every syntax.
std::string stemForNotes(const std::string& path)
{
    QString name = QFileInfo(QString::fromStdString(path)).fileName();
    if (name.endsWith(".gz"))
        name.chop(3);
    return QFileInfo(name).completeBaseName().toStdString();
}

/// Whether `name` is `STEM.review-notes.ttl` or `STEM.REVIEWER.review-notes.ttl`.
bool isNamedAfter(std::string_view name, std::string_view stem)
{
    name.remove_suffix(noteFileEnding.size());
    return name == stem || name.substr(0, name.rfind('.')) == stem;
}

void readNoteFile(Notes& all, const std::string& path, Diagnostics& warnings, const Job& job)
{
    GraphBuilder builder;
    readFile(path, builder, warnings, {}, job);
    Graph graph = std::move(builder).finish(job);
    const Notes read = takeNotes(graph, warnings);
    append(all.notes, read.notes);
    append(all.outcomes, read.outcomes);
    all.files.push_back(path);
    if (!graph.triples().empty())
        warnings.push_back(graph.diagnostic(
            Diagnostic::Level::Warning, std::ranges::min(graph.triples(), {}, &Triple::place).place,
            Text::tr("This is part of no og:Note or og:NoteOutcome. Nothing else is read from a file of review notes.")
                .str()));
}

void checkNoteIds(const Notes& all, Diagnostics& warnings)
{
    std::map<std::string_view, const NoteRecord*> byId;
    for (const NoteRecord& note : all.notes) {
        const NoteRecord& first = *byId.try_emplace(note.id, &note).first->second;
        if (first.text != note.text || !first.target.isSameAs(note.target))
            throw InputError(Diagnostic{
                .file = note.origin.location.file,
                .line = note.origin.location.line,
                .message = Text::tr("Another review note, at %1, has this IRI.").with(first.origin.location.text())});
    }
    for (const NoteOutcome& outcome : all.outcomes)
        if (!byId.contains(outcome.note))
            warnings.push_back(
                {.level = Diagnostic::Level::Warning,
                 .file = outcome.origin.location.file,
                 .line = outcome.origin.location.line,
                 .message = Text::tr("None of the files has the review note that this is about.").str()});
}

} // namespace

bool isNoteFile(std::string_view path)
{
    return path.ends_with(noteFileEnding);
}

std::string noteFileName(const std::string& path, const std::string& reviewer)
{
    constexpr qsizetype longest = 40;
    const QStringList words = QString::fromStdString(reviewer).left(longest).toLower().split(
        QRegularExpression(R"([^\p{L}\p{M}\p{N}]+)"), Qt::SkipEmptyParts);
    return (stemForNotes(path) + (words.isEmpty() ? "" : '.' + words.join('-').toStdString())).append(noteFileEnding);
}

Sources withoutNoteFiles(Sources sources)
{
    if (!std::ranges::all_of(allFiles(sources), isNoteFile))
        for (const auto list : fileLists)
            std::erase_if(sources.*list, isNoteFile);
    return sources;
}

std::vector<std::string> noteFilesOf(const Sources& sources)
{
    std::vector<std::string> found;
    std::set<std::string> seen;
    const auto add = [&](const std::string& path) {
        if (seen.insert(realPath(path)).second)
            found.push_back(path);
    };
    std::map<std::string, QStringList> byFolder;
    for (const std::string& path : allFiles(sources)) {
        if (isNoteFile(path)) {
            add(path);
            continue;
        }
        const std::string folder = path.substr(0, path.rfind('/') + 1);
        const auto [names, isNew] = byFolder.try_emplace(folder);
        if (isNew)
            names->second = QDir(QString::fromStdString(folder))
                                .entryList({'*' + QString::fromUtf8(noteFileEnding)},
                                           QDir::Files | QDir::Hidden | QDir::CaseSensitive, QDir::Name);
        for (const QString& name : std::as_const(names->second))
            if (isNamedAfter(name.toStdString(), stemForNotes(path)))
                add(folder + name.toStdString());
    }
    return found;
}

std::shared_ptr<const Notes> withNoteFiles(const Notes* others, const Sources& sources, Diagnostics& warnings,
                                           const Job& job)
{
    Notes all = others != nullptr ? *others : Notes();
    const auto isOfNoteFile = [](const auto& record) { return isNoteFile(record.origin.location.file); };
    std::erase_if(all.notes, isOfNoteFile);
    std::erase_if(all.outcomes, isOfNoteFile);
    all.files.clear();
    for (const std::string& path : noteFilesOf(sources))
        readNoteFile(all, path, warnings, job);
    checkNoteIds(all, warnings);
    return all.isEmpty() ? nullptr : std::make_shared<const Notes>(std::move(all));
}

std::vector<std::string> filesOf(const Notes* notes)
{
    return notes != nullptr ? notes->files : std::vector<std::string>();
}

} // namespace ontogauge::validation
