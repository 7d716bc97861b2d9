#include "engine/authoring/edit/editor.h"

#include "engine/authoring/edit/description.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/editable_text.h"
#include "engine/validation/packs/own_terms.h"
#include "engine/validation/review/review.h"

namespace ontogauge::authoring {
namespace {

Bytes unsavedIn(const Sources& sources, const std::string& path)
{
    const auto found = sources.unsaved.find(path);
    return found == sources.unsaved.end() ? nullptr : found->second;
}

/// Whether a model of `loaded` can tell where to look in the files of `now`.
bool servesFor(const Sources& loaded, const Sources& now)
{
    const std::vector<std::string> files = allFiles(now);
    return loaded.located == now.located && loaded.conventions == now.conventions &&
           std::ranges::all_of(allFiles(loaded), [&](const std::string& path) { return contains(files, path); }) &&
           std::ranges::all_of(loaded.unsaved, [&](const auto& entry) { return now.unsaved.contains(entry.first); });
}

} // namespace

void Editor::setModel(LoadedModel loaded)
{
    m_reviewed = std::move(loaded);
    m_isTrusted = true;
    m_latest = {};
    m_dataHeaders.reset();
}

std::shared_ptr<const Model> Editor::modelOf(const Sources& sources)
{
    if (m_isTrusted && m_reviewed.sources == sources)
        return m_reviewed.model;
    if (!m_latest.model || m_latest.sources != sources) {
        Diagnostics ignored;
        m_latest = {sources, loadModel(sources, ignored, m_job, m_reviewed.model.get())};
    }
    return m_latest.model;
}

OpenFiles Editor::openFiles(const Sources& sources, const Change* change)
{
    const bool serves = m_isTrusted && servesFor(m_reviewed.sources, sources);
    return {
        sources, serves ? m_reviewed : LoadedModel{sources, modelOf(sources)}, *m_documents, {nullptr, change, m_job}};
}

std::string Editor::whyUnwritable(const Sources& sources, const std::string& path)
{
    const Graph* const graph = m_reviewed.model ? &m_reviewed.model->graph() : nullptr;
    const std::string why = m_documents->open(sources, path, {graph, nullptr, m_job}).whyNotRewritable();
    // A file that already has unsaved text may be read-only on disk: it can be saved elsewhere later.
    return why.empty() && !sources.unsaved.contains(path) && !m_isTrial ? whyReadOnly(path) : why;
}

Workspace Editor::carryOut(Workspace workspace, const Plan& plan, const Change* change)
{
    const Sources before = workspace.request.sources;
    const OpenFiles files = openFiles(before, change);
    Sources& sources = workspace.request.sources;
    for (const auto& [path, edit] : plan) {
        if (edit.added.empty() && edit.removed.empty())
            continue;
        const std::span<const SourceFile> read = files.graph().files();
        const bool isRead = files.isOwn(path) || std::ranges::find(read, path, &SourceFile::path) != read.end();
        // The plan of a change has looked at the owner of each statement.
        if (isRead && !files.isOwn(path) && (change == nullptr || path == workspace.repairsFile))
            throw Unwritable(path, Text::tr("%1 is only imported, so it is left as it is.").with(nameOfFile(path)));
        const Document document = files.document(path);
        if (std::string why = whyUnwritable(before, path); !why.empty())
            throw Unwritable(path, std::move(why), !document.whyNotRewritable().empty());
        try {
            Document::Revision next = document.edited(edit, files.surroundings());
            if (next.patch.empty() && isRead)
                continue;
            if (!before.unsaved.contains(path))
                m_read[path] = isOnDisk(path) ? document.bytes() : nullptr;
            sources.unsaved[path] = next.document.bytes();
            m_documents->keep(path, next.document);
            m_lastEdits.insert_or_assign(path, LastEdit{document, std::move(next)});
        } catch (const Inexpressible& error) {
            if (document.syntax() == Syntax::Turtle)
                throw;
            throw Unwritable(path, error.errors().front().message, true);
        }
        if (!isRead)
            sources.files.push_back(path);
    }
    return workspace;
}

Edited Editor::change(const Workspace& workspace, const Change& change)
{
    const Sources& sources = workspace.request.sources;
    Edited edited{carryOut(workspace, planChange(openFiles(sources, &change), change, workspace.repairsFile), &change)};
    if (!m_isTrial)
        edited.renames = checkConstraints(sources, edited.workspace.request.sources, change);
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
    const std::vector<Import> imports = openFiles(sources).model().layout.imports;
    m_read[target] = isOnDisk(target) ? std::make_shared<const std::string>(bytesOf({}, target)) : nullptr;
    sources.unsaved[target] =
        std::make_shared<const std::string>(copyOf(sources, path, target, !target.ends_with(".ttl")));
    sources.unsaved.erase(path);
    if (!contains(allFiles(sources), path))
        sources.files.push_back(target);
    for (const Import& import : imports)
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
    Workspace trial{.request = {.sources = sources}};
    Sources& changed = trial.request.sources;
    if (change.removed.empty() && change.context.empty()) {
        const std::string home = Text::tr("(preview)").str();
        for (const auto& [path, edit] : planAddition(change.added, home, {})) {
            changed.unsaved[path] = std::make_shared<const std::string>(editedBytes(path, "", edit));
            changed.files.push_back(path);
        }
        return changed;
    }
    Editor trying = *this;
    trying.m_isTrial = true;
    for (std::set<std::string> copied;;) {
        try {
            return trying.change(trial, change).workspace.request.sources;
        } catch (const Unwritable& obstacle) {
            if (!copied.insert(obstacle.path).second)
                throw;
            changed.unsaved[obstacle.path] = std::make_shared<const std::string>(
                copyOf(sources, obstacle.path, obstacle.path, !obstacle.needsTurtle));
        }
    }
}

Graph Editor::describe(const Sources& sources, const std::string& iri)
{
    return descriptionOf(openFiles(sources), iri);
}

void Editor::prepare(const Sources& sources, const std::string& iri)
{
    const OpenFiles files = openFiles(sources);
    const TermId term = files.graph().terms().findIri(iri);
    if (const Place home = term == noTerm ? 0 : files.model().own->homeOf(term); home != 0)
        std::ignore = files.document(files.pathOf(home));
}

Bytes Editor::bytesOnDisk(const std::string& path) const
{
    const auto found = m_read.find(path);
    return found == m_read.end() ? nullptr : found->second;
}

std::vector<FilePatch> Editor::patchesBetween(const Sources& before, const Sources& after)
{
    std::set<std::string> paths;
    for (const Sources* sources : {&before, &after})
        for (const auto& entry : sources->unsaved)
            paths.insert(entry.first);
    std::vector<FilePatch> patches;
    for (const std::string& path : paths) {
        Bytes old = unsavedIn(before, path);
        const Bytes now = unsavedIn(after, path);
        if (old == now)
            continue;
        FilePatch patch{.path = path};
        const auto last = m_lastEdits.find(path);
        if (!old && bytesOnDisk(path)) {
            old = bytesOnDisk(path);
            patch.startsOnDisk = true;
        }
        const std::string_view oldText = old ? std::string_view(*old) : std::string_view();
        if (last != m_lastEdits.end() && last->second.before.bytes() == old &&
            last->second.after.document.bytes() == now) {
            patch.before = {last->second.after.patch, true, last->second.before.outline()};
            patch.after.outline = last->second.after.document.outline();
        } else {
            patch.before = {patchBetween(oldText, now ? std::string_view(*now) : std::string_view()), old != nullptr};
        }
        patch.after.toOther = inverseOf(patch.before.toOther, oldText);
        patch.after.exists = now != nullptr;
        if (patch.before.exists != patch.after.exists || !patch.before.toOther.empty())
            patches.push_back(std::move(patch));
    }
    return patches;
}

Sources Editor::withPatches(Sources sources, std::span<const FilePatch> patches, bool undoes,
                            const std::map<std::string, Bytes>& known)
{
    for (const FilePatch& patch : patches) {
        const FilePatch::Side& from = undoes ? patch.after : patch.before;
        const FilePatch::Side& to = undoes ? patch.before : patch.after;
        if (!to.exists) {
            sources.unsaved.erase(patch.path);
            continue;
        }
        Bytes& text = sources.unsaved[patch.path];
        text = std::make_shared<const std::string>(
            patched(from.exists ? std::string_view(*text) : std::string_view(), from.toOther));
        if (const auto same = known.find(patch.path); same != known.end() && same->second && *same->second == *text)
            text = same->second;
        if (const std::shared_ptr<const Document::Outline> outline = to.outline.lock())
            m_documents->keep(patch.path, Document(patch.path, text, outline));
    }
    return sources;
}

} // namespace ontogauge::authoring
