#include "engine/authoring/edit/editor.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/authoring/edit/origins.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/header.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {
namespace {

void setBytes(Sources& sources, const std::string& path, std::string bytes)
{
    sources.unsaved[path] = std::make_shared<const std::string>(std::move(bytes));
}

std::vector<std::pair<std::string, FileStamp>> largeFiles(const Model& model)
{
    std::vector<std::pair<std::string, FileStamp>> found;
    for (std::size_t file = 0; file < std::min(model.layout.files.size(), model.layout.firstPattern); ++file)
        if (const std::optional<FileStamp>& stamp = model.layout.files[file].stamp)
            found.emplace_back(model.graph().files()[file].path, *stamp);
    return found;
}

/// Finds the large files that hold only instance data. Maps the path of each to its ontology header, which is loaded in
/// its place so that its imports are still followed.
std::map<std::string, Bytes> largeDataFiles(const Model& model)
{
    const Graph& graph = model.graph();
    constexpr std::size_t large = 20'000;
    std::vector<std::size_t> sizes(graph.files().size());
    std::vector<bool> schema(sizes.size());
    for (const std::span<const Triple> triples : {graph.triples(), graph.repeats()}) {
        for (const Triple& triple : triples) {
            const TermId telling = triple.predicate == RDF::type ? triple.object : triple.predicate;
            constexpr std::array<TermId, 10> harmless{RDFS::label,          RDFS::comment, RDFS::seeAlso, OWL::sameAs,
                                                      OWL::NamedIndividual, OWL::Thing,    OWL::Ontology, OWL::imports,
                                                      OWL::differentFrom,   RDF::reifies};
            const std::size_t file = graph.fileOf(triple.place);
            ++sizes[file];
            schema[file] = schema[file] || (vocabularyTerms.contains(telling) && !contains(harmless, telling));
        }
    }
    std::map<std::string, Bytes> headers;
    for (std::size_t file = 0; file < std::min(sizes.size(), model.layout.firstPattern); ++file)
        if (sizes[file] >= large && !schema[file] && model.layout.files[file].stamp)
            headers[graph.files()[file].path] =
                std::make_shared<const std::string>(headerText(model.layout.files[file].header));
    return headers;
}

[[noreturn]] void refuseTurning(const Model& model, const Constraint& constraint, bool gained)
{
    const Text reason = gained
                            ? Text::tr("This would turn the axiom “%1” into a constraint, as a SubclassOf-based mark "
                                       "holds for a class and all its subclasses. Write the marked constraints in "
                                       "another form first.")
                            : Text::tr("This would turn the constraint “%1” into an axiom, as its class would lose "
                                       "its SubclassOf-based mark. Write that constraint in another form first.");
    throw InputError(reason.with(model.title(constraint)));
}

/// Throws InputError unless the edit made exactly the constraint in `draft` and changed no other. Returns the new
/// constraint's id; empty if `draft` is null.
std::string expectOnly(const ConstraintDiff& diff, const Model& before, const Model& after,
                       const ConstraintDraft* draft)
{
    const std::size_t wanted = draft != nullptr ? 1 : 0;
    if (!diff.lost.empty())
        throw InputError(Text::tr("This would also change the constraint “%1”, as the two share statements. Edit their "
                                  "file in a text editor.")
                             .with(before.title(*diff.lost.front())));
    if (diff.gained.size() > wanted)
        throw InputError(Text::tr("This would make more constraints than were asked for, among them “%1”. Choose "
                                  "another form.")
                             .with(after.title(*diff.gained.back())));
    if (diff.gained.size() < wanted)
        throw InputError(Text::tr("Written in this form it would not be a constraint of its own: the files say the "
                                  "same already, or it would be an axiom. Choose another form.")
                             .str());
    if (draft == nullptr)
        return {};
    const Constraint& made = *diff.gained.front();
    const bool sameMode = made.mode == draft->mode || made.mode == Mode::Integrity || made.mode == Mode::Negative;
    if (!sameMode || made.severity != draft->severity || made.active != draft->active)
        throw InputError(Text::tr("Other statements would give this constraint another mode, severity or switch than "
                                  "was asked for. Choose another form.")
                             .str());
    return made.id;
}

} // namespace

void Editor::setReview(const Review& review)
{
    if (!m_reviewed.model || largeFiles(*m_reviewed.model) != largeFiles(review.model()))
        m_dataFiles.reset();
    m_reviewed = {review.request.sources, review.result->model};
    m_latest = {};
    m_imports = review.model().layout.imports;
}

void Editor::forgetModels()
{
    std::ignore = dataFiles();
    m_reviewed = m_latest = {};
}

std::shared_ptr<const Model> Editor::modelOf(const Sources& sources)
{
    for (const Loaded* loaded : {&m_reviewed, &m_latest})
        if (loaded->model && loaded->sources == sources)
            return loaded->model;
    Diagnostics ignored;
    m_latest = {sources, loadModel(sources, ignored, {}, m_reviewed.model.get())};
    return m_latest.model;
}

const std::map<std::string, Bytes>& Editor::dataFiles()
{
    if (!m_dataFiles)
        m_dataFiles = m_reviewed.model ? largeDataFiles(*m_reviewed.model) : std::map<std::string, Bytes>();
    return *m_dataFiles;
}

std::shared_ptr<const Model> Editor::schemaOf(Sources sources)
{
    sources.unsaved.insert(dataFiles().begin(), dataFiles().end());
    return modelOf(sources);
}

std::string Editor::whyUnwritable(const Sources& sources, const std::string& path)
{
    const std::string why = whyNotRewritable(path, bytesOf(sources, path));
    // A file that already has unsaved text may be read-only on disk: it can be saved elsewhere later.
    return why.empty() && !sources.unsaved.contains(path) ? whyReadOnly(path) : why;
}

std::string Editor::fileForConstraints(const Sources& sources)
{
    const std::shared_ptr<const Model> model = schemaOf(sources);
    std::map<std::string, int> counts;
    for (const auto* constraints : {&model->constraints, &model->switchedOff})
        for (const Constraint& constraint : *constraints)
            if (whyNotEditable(sources, *model, constraint).empty())
                ++counts[model->graph().locate(model->graph().triples()[constraint.source].place).file];
    std::erase_if(counts, [&](const auto& entry) {
        return !contains(sources.files, entry.first) || !whyUnwritable(sources, entry.first).empty();
    });
    if (counts.empty())
        return freePath(sources.files.at(0), "-constraints.ttl", sources);
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

Workspace Editor::carryOut(Workspace workspace, const Plan& plan)
{
    Sources& sources = workspace.request.sources;
    for (const auto& [path, edit] : plan) {
        if (edit.added.empty() && edit.removed.empty())
            continue;
        const bool open = contains(allFiles(sources), path);
        if (!open && std::ranges::find(m_imports, path, &Import::path) != m_imports.end())
            throw Unwritable(path, Text::tr("%1 is only imported, so it is left as it is.").with(nameOfFile(path)));
        if (std::string why = whyUnwritable(sources, path); !why.empty())
            throw Unwritable(path, std::move(why));
        const std::string before = bytesOf(sources, path);
        std::string after = editedBytes(path, before, edit);
        if (!sources.unsaved.contains(path))
            m_disk.remember(path);
        if (after != before || !open)
            setBytes(sources, path, std::move(after));
        if (!open)
            sources.files.push_back(path);
    }
    return workspace;
}

Edited Editor::addConstraint(const Workspace& workspace, const ConstraintDraft& draft)
{
    Workspace start = workspace;
    Sources& sources = start.request.sources;
    // Open an existing target file first, so that its constraints are not counted as added by this edit.
    if (!contains(sources.files, start.constraintsFile) && !bytesOf(sources, start.constraintsFile).empty())
        sources.files.push_back(start.constraintsFile);
    const std::shared_ptr<const Model> before = schemaOf(sources);
    Edited edited{
        carryOut(start, planAddition(statementsOf(draft), start.constraintsFile, before->graph().prefixes()))};
    const std::shared_ptr<const Model> after = schemaOf(edited.workspace.request.sources);
    const ConstraintDiff diff(*before, *after, nullptr);
    edited.constraintId = expectOnly(diff, *before, *after, &draft);
    edited.renames = diff.renames;
    edited.renames.emplace_back("", edited.constraintId);
    return edited;
}

Edited Editor::editConstraint(const Workspace& workspace, const std::string& id, const ConstraintDraft* draft)
{
    const std::shared_ptr<const Model> before = schemaOf(workspace.request.sources);
    const Constraint* target = findConstraint(*before, id);
    if (target == nullptr)
        throw InputError(Text::tr("This constraint is no longer in the files.").str());
    if (std::string why = whyNotEditable(workspace.request.sources, *before, *target); !why.empty())
        throw InputError(std::move(why));
    Edited edited{carryOut(workspace, draft != nullptr ? planReplacement(*before, *target, *draft)
                                                       : planRemoval(*before, *target))};
    const std::shared_ptr<const Model> after = schemaOf(edited.workspace.request.sources);
    const ConstraintDiff diff(*before, *after, target);
    edited.constraintId = expectOnly(diff, *before, *after, draft);
    edited.renames = diff.renames;
    if (edited.constraintId != id)
        edited.renames.emplace_back(id, edited.constraintId);
    return edited;
}

Edited Editor::replaceConstraint(const Workspace& workspace, const std::string& id, const ConstraintDraft& draft)
{
    return editConstraint(workspace, id, &draft);
}

Edited Editor::removeConstraint(const Workspace& workspace, const std::string& id)
{
    return editConstraint(workspace, id, nullptr);
}

Edited Editor::change(const Workspace& workspace, const Change& change)
{
    const Sources& sources = workspace.request.sources;
    const std::shared_ptr<const Model> before = change.removed.empty() ? schemaOf(sources) : modelOf(sources);
    Edited edited{carryOut(workspace, planChange(before->graph(), change, workspace.repairsFile))};
    const std::shared_ptr<const Model> after = schemaOf(edited.workspace.request.sources);
    const ConstraintDiff diff(*before, *after, nullptr);
    const auto expectNamed = [](const Model& model, const Constraint& constraint, const Statements& named,
                                bool gained) {
        if (!isSubclassBased(model, constraint))
            return;
        const Statements spelt = statementsOf(model.graph(), constraint.source);
        const std::uint64_t hash = CanonicalHashes(spelt).of(spelt.front());
        const CanonicalHashes hashes(named);
        const bool asked = std::ranges::any_of(named, [&](const Statement& s) { return hashes.of(s) == hash; });
        if (!asked || (gained && !spelt.front().subject.isBlank()))
            refuseTurning(model, constraint, gained);
    };
    for (const Constraint* constraint : diff.gained)
        expectNamed(*after, *constraint, change.added, true);
    for (const Constraint* constraint : diff.lost)
        expectNamed(*before, *constraint, change.removed, false);
    edited.renames = diff.renames;
    return edited;
}

Workspace Editor::withPattern(Workspace workspace, const std::string& pattern, bool on)
{
    std::vector<std::string>& patterns = workspace.request.sources.patterns;
    if (!on) {
        std::erase(patterns, pattern);
    } else if (!contains(patterns, pattern)) {
        patterns.push_back(pattern);
        std::ignore = schemaOf(workspace.request.sources);
    }
    return workspace;
}

Workspace Editor::withCopy(Workspace workspace, const std::string& path, const std::string& target)
{
    Sources& sources = workspace.request.sources;
    if (contains(allFiles(sources), asNamedIn(sources, target)))
        throw InputError(Text::tr("%1 is open already. Choose another name for the copy.").with(nameOfFile(target)));
    if (std::string why = whyReadOnly(target); !why.empty())
        throw InputError(std::move(why));
    setBytes(sources, target, turtleCopy(sources, path, target));
    m_disk.remember(target);
    sources.unsaved.erase(path);
    if (!contains(allFiles(sources), path))
        sources.files.push_back(target);
    for (const Import& import : m_imports)
        if (import.path == path)
            sources.located[import.iri] = target;
    for (const auto list : fileLists)
        std::ranges::replace(sources.*list, path, target);
    for (std::string* role : {&workspace.constraintsFile, &workspace.repairsFile})
        if (*role == path)
            *role = target;
    return workspace;
}

Sources Editor::preview(const Sources& sources, const Change& change)
{
    const std::string home = Text::tr("(preview)").str();
    Sources changed = sources;
    try {
        const Plan plan = change.removed.empty() ? planAddition(change.added, home, {})
                                                 : planChange(modelOf(sources)->graph(), change, home);
        for (const auto& [path, edit] : plan)
            setBytes(changed, path, editedBytes(path, path == home ? "" : turtleCopy(sources, path, path), edit));
    } catch (const InputError&) {
        return change.removed.empty() ? sources : preview(sources, {.added = change.added});
    }
    if (changed.unsaved.contains(home))
        changed.files.push_back(home);
    return changed;
}

} // namespace ontogauge::authoring
