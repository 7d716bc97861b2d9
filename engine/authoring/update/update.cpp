#include "engine/authoring/update/update.h"

#include "engine/authoring/update/edit_batch.h"
#include "engine/authoring/update/operation_change.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/source_reader.h"
#include "engine/owl/model/axiom_reader.h"
#include "engine/validation/constraints/model.h"
#include "engine/validation/packs/own_terms.h"
#include "engine/validation/records/note_files.h"
#include "engine/validation/records/notes.h"

namespace ontogauge::authoring {
namespace {

/// A model with only the graph, the axioms and the owners of the terms. An update may well be meant to mend a malformed
/// constraint, or leave one malformed between two operations.
std::shared_ptr<const Model> loadWithoutConstraints(const Sources& sources, const Model* previous,
                                                    Diagnostics& warnings, const Job& job)
{
    std::optional<EarlierReading> earlier;
    if (previous != nullptr)
        earlier.emplace(EarlierReading{previous->graph(), previous->layout});
    SourceGraph read = readSources(withoutNoteFiles(sources), {}, warnings, job, earlier);
    (void)takeNotes(read.graph, warnings);
    const auto ontology = std::make_shared<Ontology>(std::make_shared<const Graph>(std::move(read.graph)));
    Diagnostics ofAxioms;
    readOntology(*ontology, ofAxioms, job);
    ontology->annotations =
        findAnnotationProperties(*ontology->graph, ontology->entities, sources.conventions, ofAxioms);
    const auto model = std::make_shared<Model>();
    model->layout = std::move(read.layout);
    model->ontology = ontology;
    model->own = std::make_shared<const OwnTerms>(ontology, model->layout, sources.conventions.own, warnings);
    return model;
}

/// Throws InputError unless the graph has each statement. A blank node stands for any term.
void expectStated(const Statements& statements, const Graph& graph, const std::string& script)
{
    for (const Statement& statement : statements) {
        const TermTable& terms = graph.terms();
        const TermId predicate = statement.predicate.findIn(terms);
        const auto fits = [&](const Triple& triple) {
            return statement.object.isBlank() || triple.object == statement.object.findIn(terms);
        };
        if (std::ranges::none_of(statement.subject.isBlank() ? graph.with(predicate)
                                                             : graph.with(statement.subject.findIn(terms), predicate),
                                 fits))
            throw InputError(Diagnostic{.file = script,
                                        .message = Text::tr("This update leaves an annotation on a statement about "
                                                            "<%1> that the files do not have. Nothing was changed.")
                                                       .with(statement.subject.text)});
    }
}

} // namespace

UpdateResult runUpdate(const Source& update, const Sources& sources, const query::Limits& limits, Diagnostics& warnings,
                       const Job& job)
{
    LoadedModel loaded{sources, loadWithoutConstraints(sources, nullptr, warnings, job)};
    const std::span<const Prefix> prefixes = loaded.model->graph().prefixes();
    const std::vector<query::UpdateOperation> operations = query::parseUpdate(
        update.text,
        {.file = update.name, .base = fileUrl(update.name), .prefixes = {prefixes.begin(), prefixes.end()}}, warnings);

    UpdateResult result;
    EditBatch batch(sources);
    Statements awaited;
    for (auto next = operations.begin(); next != operations.end();) {
        // INSERT DATA and DELETE DATA do not look at the files, so they make one edit with the operation before them.
        const auto first = std::exchange(
            next, std::find_if(next + 1, operations.end(), [](const auto& later) { return !later.isData; }));
        const query::UpdateOperation& operation = *first;
        if (Diagnostics again; loaded.sources != batch.sources())
            loaded = {batch.sources(), loadWithoutConstraints(batch.sources(), loaded.model.get(), again, job)};
        const OperationChange made = changeFor({first, next}, next == operations.end(), loaded, limits, job);
        result.operations.push_back(made.counts);
        append(awaited, made.awaited);
        const auto warn = [&](std::string message) {
            warnings.push_back({.level = Diagnostic::Level::Warning,
                                .file = update.name,
                                .line = operation.position.line,
                                .column = operation.position.column,
                                .message = std::move(message)});
        };
        for (const auto& [path, count] : made.borrowed)
            warn(Text::tr("%Ln {match is|matches are} only in %1, which is borrowed and so is left as it is.", nullptr,
                          static_cast<std::ptrdiff_t>(count))
                     .with(path));
        if (made.implied > 0)
            warn(
                Text::tr("%Ln {match is a label|matches are labels} that OBO only implies, and so {is|are} left alone.",
                         nullptr, static_cast<std::ptrdiff_t>(made.implied))
                    .str());
        if (made.onlyDeleting > 0)
            warn(Text::tr("%Ln {match deletes|matches delete} statements with nothing in their place, as a variable of "
                          "INSERT has no usable value. A function may have failed on the old one.",
                          nullptr, static_cast<std::ptrdiff_t>(made.onlyDeleting))
                     .str());
        // The empty prefix of a script means nothing to the readers of a file.
        std::vector<Prefix> offered = (next - 1)->where.prefixes;
        std::erase_if(offered, [](const Prefix& prefix) { return prefix.name.empty(); });
        if (!made.change.isEmpty())
            batch.make(loaded.model, made.change, offered, job);
    }
    if (Diagnostics again; !awaited.empty())
        expectStated(awaited, loadWithoutConstraints(batch.sources(), loaded.model.get(), again, job)->graph(),
                     update.name);
    result.edits = batch.edits();
    return result;
}

} // namespace ontogauge::authoring
