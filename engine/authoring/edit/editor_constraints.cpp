// The edits of an Editor that are about constraints, and its checks that an edit has no side effect on them.

#include "engine/authoring/drafts/draft.h"
#include "engine/authoring/edit/editor.h"
#include "engine/authoring/edit/origins.h"
#include "engine/authoring/edit/shape_change.h"
#include "engine/base/text.h"
#include "engine/owl/load/header.h"
#include "engine/rdf/graph/rdfcv.h"
#include "engine/rdf/graph/term_ranges.h"

namespace ontogauge::authoring {
namespace {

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

/// Whether a change names a term of a constraint language, or changes the hierarchy where SubclassOf-based marks are in
/// use.
bool mayChangeConstraints(const Model& model, const Change& change)
{
    const Graph& graph = model.graph();
    const auto isMark = [&](const Triple& triple) {
        return triple.object >= CSTR::ConstraintCondition && triple.object < CSTR::end &&
               !model.layout.isPattern(graph.fileOf(triple.place));
    };
    const bool hasMarks =
        std::ranges::any_of(graph.with(RDF::type), isMark) || std::ranges::any_of(graph.with(RDFS::subClassOf), isMark);
    const auto matters = [&](const Statement& statement) {
        const auto names = [&](std::string_view space) {
            return statement.predicate.text.starts_with(space) ||
                   (statement.object.kind == TermKind::Iri && statement.object.text.starts_with(space));
        };
        return (hasMarks && statement.object.kind != TermKind::Literal) ||
               std::ranges::any_of(std::array{CSTR::space, SH::space, ogSpace}, names) ||
               std::ranges::any_of(RDFCV::spaces, names);
    };
    return std::ranges::any_of(std::array{&change.removed, &change.added, &change.context},
                               [&](const Statements* statements) { return std::ranges::any_of(*statements, matters); });
}

/// Whether a change removes one of the statements that spell out a constraint, whatever its blank nodes are called.
bool losesAStatement(const Statements& spelt, const Change& change)
{
    const auto areAlike = [](const Statement& a, const Statement& b) {
        const auto fit = [](const Node& x, const Node& y) { return x.isBlank() ? y.isBlank() : x == y; };
        return a.predicate == b.predicate && fit(a.subject, b.subject) && fit(a.object, b.object);
    };
    return std::ranges::find_first_of(spelt, change.removed, areAlike) != spelt.end();
}

} // namespace

std::shared_ptr<const Model> Editor::schemaOf(Sources sources)
{
    if (!m_dataHeaders)
        m_dataHeaders = m_reviewed.model ? largeDataFiles(*m_reviewed.model) : std::map<std::string, Bytes>();
    sources.unsaved.insert(m_dataHeaders->begin(), m_dataHeaders->end());
    return modelOf(sources);
}

std::string Editor::fileForConstraints(const Sources& sources)
{
    const std::shared_ptr<const Model> model = schemaOf(sources);
    std::map<std::string, int> counts;
    for (const auto* constraints : {&model->constraints, &model->switchedOff})
        for (const Constraint& constraint : *constraints)
            if (!constraint.shape && whyNotEditable(sources, *model, constraint).empty())
                ++counts[model->graph().locate(model->graph().triples()[constraint.source].place).file];
    std::erase_if(counts, [&](const auto& entry) {
        return !contains(sources.files, entry.first) || !whyUnwritable(sources, entry.first).empty();
    });
    if (counts.empty())
        return freePath(sources.files.at(0), "-constraints.ttl", sources);
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

Edited Editor::addConstraint(const Workspace& workspace, const ConstraintDraft& draft)
{
    Workspace start = workspace;
    Sources& sources = start.request.sources;
    // Open an existing target file first, so that its constraints are not counted as added by this edit.
    if (!contains(sources.files, start.constraintsFile) && !bytesOf(sources, start.constraintsFile).empty())
        sources.files.push_back(start.constraintsFile);
    const std::shared_ptr<const Model> before = schemaOf(sources);
    Edited edited{carryOut(
        start, planAddition(statementsOf(withNewIri(draft)), start.constraintsFile, before->graph().prefixes()))};
    const std::shared_ptr<const Model> after = schemaOf(edited.workspace.request.sources);
    const ConstraintDiff diff(*before, *after, nullptr);
    if (draft.mode == Mode::Shacl && diff.gained.empty())
        throw InputError(Text::tr("This shape has no target. Choose a class for it.").str());
    // A shape gives a constraint for each of its properties.
    edited.constraintId =
        draft.mode == Mode::Shacl ? diff.gained.front()->id : expectOnly(diff, *before, *after, &draft);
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
    if (target->origin == Origin::Shape && whyBorrowed(workspace.request.sources, *before, *target).empty()) {
        Workspace inShapesFile = workspace;
        inShapesFile.repairsFile = homeOf(*before, *target);
        Edited edited = change(inShapesFile, draft != nullptr ? replacingShape(*before, *target, *draft)
                                                              : removingShape(*before, *target));
        edited.workspace.repairsFile = workspace.repairsFile;
        if (draft != nullptr && findConstraint(*schemaOf(edited.workspace.request.sources), id) != nullptr)
            edited.constraintId = id;
        else
            edited.renames.emplace_back(id, "");
        return edited;
    }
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

Renames Editor::checkConstraints(const Sources& before, const Sources& after, const Change& change)
{
    if (!mayChangeConstraints(openFiles(before).model(), change))
        return {};
    const std::shared_ptr<const Model> oldModel = schemaOf(before);
    const std::shared_ptr<const Model> newModel = schemaOf(after);
    const ConstraintDiff diff(*oldModel, *newModel, nullptr);
    // Those that the change does not spell out, and the new ones on a named class.
    const auto turned = [](const Model& model, std::vector<const Constraint*> constraints, Statements named,
                           const Statements& context, bool gained) {
        const Statements asked = named;
        append(named, context);
        const CanonicalHashes hashes(named);
        std::erase_if(constraints, [&](const Constraint* constraint) {
            if (!isSubclassBased(model, *constraint))
                return true;
            const Statements spelt = statementsOf(model.graph(), constraint->source);
            const std::uint64_t hash = CanonicalHashes(spelt).of(spelt.front());
            return std::ranges::any_of(asked, [&](const Statement& s) { return hashes.of(s) == hash; }) &&
                   (!gained || spelt.front().subject.isBlank());
        });
        return constraints;
    };
    const auto countIn = [](const Model& model, std::span<const Constraint* const> constraints) {
        return std::ranges::count_if(constraints, [&](const Constraint* one) { return isSubclassBased(model, *one); });
    };
    // A term that is renamed changes each constraint that names it, which is then both lost and gained.
    const auto isRewritten = [&](const Constraint* lost) {
        return !isSubclassBased(*oldModel, *lost) ||
               losesAStatement(statementsOf(oldModel->graph(), lost->source), change);
    };
    if (countIn(*oldModel, diff.lost) != countIn(*newModel, diff.gained) ||
        !std::ranges::all_of(diff.lost, isRewritten)) {
        if (const auto gained = turned(*newModel, diff.gained, change.added, {}, true); !gained.empty())
            refuseTurning(*newModel, *gained.front(), true);
        if (const auto lost = turned(*oldModel, diff.lost, change.removed, change.context, false); !lost.empty())
            refuseTurning(*oldModel, *lost.front(), false);
    }
    return diff.renames;
}

} // namespace ontogauge::authoring
