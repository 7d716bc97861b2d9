#include "engine/authoring/edit/origins.h"

#include "engine/authoring/drafts/shape_blocks.h"
#include "engine/authoring/edit/disk_files.h"
#include "engine/authoring/edit/document.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {

const std::string& homeOf(const Model& model, const Constraint& constraint)
{
    const Graph& graph = model.graph();
    TripleId source = constraint.source;
    // A class that is a shape too may be described in one file, and constrained in another.
    if (constraint.shape && shaclNameOf(graph, graph.triples()[source].predicate).empty())
        for (const TripleId id : graph.about(constraint.shape->node))
            if (isCoreParameter(graph, graph.triples()[id].predicate))
                source = id;
    return graph.files()[graph.fileOf(graph.triples()[source].place)].path;
}

std::string whyBorrowed(const Sources& sources, const Model& model, const Constraint& constraint)
{
    const std::string& home = homeOf(model, constraint);
    const std::span<const SourceFile> files = model.graph().files();
    const auto file = static_cast<std::size_t>(std::ranges::find(files, home, &SourceFile::path) - files.begin());
    if (model.own->isOwnFile(file) || contains(allFiles(sources), home) || sources.unsaved.contains(home))
        return {};
    return Text::tr("It is in %1, which is only imported. Add that file in order to edit it.").with(nameOfFile(home));
}

std::optional<Pattern> patternBehind(const Model& model, const Constraint& constraint)
{
    if (constraint.origin == Origin::Restriction)
        return findPattern("restrictions");
    if (constraint.origin != Origin::Pack)
        return std::nullopt;
    for (Pattern& pattern : builtInPatterns()) {
        if (pattern.resource != homeOf(model, constraint))
            continue;
        if (contains(model.patterns, pattern.name) || model.packs.empty())
            return std::move(pattern);
        // It is there as part of the review, or as a check that another pack shares.
        return findPattern(contains(model.patterns, "review") ? "review" : model.packs.front());
    }
    return std::nullopt;
}

std::string whyNotEditable(const Sources& sources, const Model& model, const Constraint& constraint)
{
    const std::string& home = homeOf(model, constraint);
    switch (constraint.origin) {
    case Origin::Pack:
        return Text::tr("It is built in, as part of “%1”, so it cannot be edited. You can switch it off in the list.")
            .with(
                patternBehind(model, constraint).value_or(Pattern{.title = Text::tr("Project settings").str()}).title);
    case Origin::Restriction:
        return Text::tr("It is an axiom of %1 that is also checked, so it cannot be edited here. Duplicate it to make "
                        "a constraint of your own.")
            .with(nameOfFile(home));
    case Origin::Mark:
        return Text::tr("It follows from a mark on a property in %1, so it cannot be edited. Deleting it removes the "
                        "mark.")
            .with(nameOfFile(home));
    case Origin::Shape:
        if (std::string why = whyBorrowed(sources, model, constraint); !why.empty())
            return why;
        if (const std::string obstacle = blocksOfShape(model, constraint).obstacle; !obstacle.empty())
            return Text::tr("It is a SHACL shape of %1, which cannot be edited here.").with(nameOfFile(home)) + ' ' +
                   obstacle;
        return {};
    case Origin::RdfCv:
    case Origin::Level:
        return Text::tr("It is written in the RDF Constraints Vocabulary, in %1. To change it, delete it and fill in "
                        "its form in the gallery again.")
            .with(nameOfFile(home));
    case Origin::QueryFile:
        return Text::tr("It is the query in %1. To change it, edit that file.").with(nameOfFile(home));
    case Origin::SavedQuery:
    case Origin::Written:
    case Origin::Integrity: break;
    }
    if (std::string why = whyBorrowed(sources, model, constraint); !why.empty())
        return why;
    if (!model.ontology->withheld[constraint.source])
        return Text::tr("This integrity constraint is an axiom of the ontology too, so it cannot be edited here.")
            .str();
    return {};
}

Change switchingInPack(const Model& model, const Constraint& constraint, bool on)
{
    const Graph& graph = model.graph();
    Change change;
    for (const Triple& triple : graph.with(constraint.annotations, SH::deactivated))
        append(change.removed, statementsOf(graph, graph.idOf(triple)));
    if (!on)
        change.added.push_back({Node::of(graph.terms(), constraint.annotations), Node::builtIn(SH::deactivated),
                                Node::literal("true", Node::builtIn(XSD::boolean).text)});
    return change;
}

Change unmarking(const Model& model, const Constraint& constraint)
{
    const Graph& graph = model.graph();
    if (constraint.origin == Origin::Mark)
        return {.removed = statementsOf(graph, constraint.source)};
    // A row whose context class is a blank node is removed together with the row that refers to that node.
    const auto isContext = [&](TermId predicate) { return localName(graph.terms().text(predicate)) == "contextClass"; };
    std::vector<TermId> rows{constraint.annotations};
    Change change;
    for (std::size_t i = 0; i < rows.size(); ++i) { // NOLINT(modernize-loop-convert): it grows.
        Statements about;
        for (const TripleId id : graph.about(rows[i]))
            append(about, statementsOf(graph, id));
        for (const TermId predicate : graph.predicates())
            for (const Triple& triple : isContext(predicate) ? graph.with(predicate) : std::span<const Triple>())
                if (graph.terms().isBlank(triple.object) && !contains(rows, triple.subject) &&
                    std::ranges::any_of(about, [&](const Statement& said) {
                        return said.predicate == Node::builtIn(RDF::first) &&
                               said.object == Node::of(graph.terms(), triple.object);
                    }))
                    rows.push_back(triple.subject);
        for (Statement& statement : about)
            if (!contains(change.removed, statement))
                change.removed.push_back(std::move(statement));
    }
    return change;
}

} // namespace ontogauge::authoring
