#include "engine/authoring/edit/excerpt_edit.h"

#include "engine/authoring/edit/change_parts.h"
#include "engine/base/containers.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/syntax/turtle_layout.h"
#include "engine/rdf/syntax/turtle_reader.h"

#include <unordered_map>

namespace ontogauge::authoring {
namespace {

/// Gives a Manchester document the declarations of all the open files, which are read already.
class OpenDeclarations final : public LinkedFiles {
public:
    explicit OpenDeclarations(const Surroundings& around) : m_around(around) {}

    ContextFile context(const std::string& /*url*/) override { return {}; }

    Graph importsClosure(std::span<const std::string> /*iris*/) override
    {
        GraphBuilder builder;
        builder.beginFile({});
        const auto declare = [&](std::string_view iri, TermId type) {
            if (type < owlAndXsdTerms.end)
                builder.add(Node::iri(iri).addTo(builder.terms()), RDF::type, type, 1, 1);
        };
        if (const Graph* graph = m_around.graph)
            for (const Triple& triple : graph->with(RDF::type))
                if (graph->terms().isIri(triple.subject))
                    declare(graph->terms().text(triple.subject), triple.object);
        if (m_around.change != nullptr)
            for (const Statement& added : m_around.change->added)
                if (added.subject.kind == TermKind::Iri && added.predicate.text == builtInIri(RDF::type))
                    declare(added.subject.text, added.object.findIn(builder.terms()));
        return std::move(builder).finish();
    }

private:
    const Surroundings& m_around;
};

bool isTypeOrLabel(const Statement& statement)
{
    return statement.predicate.text == builtInIri(RDF::type) || statement.predicate.text == builtInIri(RDFS::label);
}

/// Answers `Spelling::lookUp`. The edited text is asked first, as the graph may be out of date.
class TermLookUp {
public:
    TermLookUp(const StatementEdit& edit, const Surroundings& around) : m_edit(edit), m_graph(around.graph)
    {
        if (around.change == nullptr)
            return;
        for (const Statement& statement : around.change->removed)
            if (isTypeOrLabel(statement))
                m_removed.insert(statement);
        for (const Statement& statement : around.change->added)
            if (isTypeOrLabel(statement))
                m_added.emplace(statement.subject.text, statement);
    }

    Statements operator()(const std::string& iri) const
    {
        const Node subject = Node::iri(iri);
        Statements found;
        for (const TermId property : {TermId{RDF::type}, TermId{RDFS::label}}) {
            const Node predicate = Node::builtIn(property);
            Statements values = m_edit.result().match(&subject, &predicate, nullptr);
            const auto add = [&](const Statement& value) {
                if (value.predicate == predicate && !contains(values, value))
                    values.push_back(value);
            };
            const TermId term = m_graph != nullptr ? m_graph->terms().findIri(iri) : noTerm;
            if (term != noTerm && (values.empty() || property == RDF::type))
                for (const Triple& triple : m_graph->with(term, property))
                    if (const Statement value = Statement::of(m_graph->terms(), triple);
                        !m_removed.contains(value) && !m_edit.removed().contains(value))
                        add(value);
            for (auto [entry, end] = m_added.equal_range(iri); entry != end; ++entry)
                add(entry->second);
            append(found, values);
        }
        return found;
    }

private:
    const StatementEdit& m_edit;
    const Graph* m_graph;
    std::set<Statement> m_removed;
    std::multimap<std::string, Statement> m_added;
};

bool hasVariantNamespace(const Statement& statement)
{
    const std::string_view host = CSTR::space.substr(0, CSTR::space.find("/kb/"));
    return std::ranges::any_of(std::array{&statement.subject, &statement.predicate, &statement.object},
                               [&](const Node* node) { return node->isTripleTerm() || node->text.starts_with(host); });
}

Statement withUsualNamespaces(Statement statement)
{
    for (Node* node : {&statement.subject, &statement.predicate, &statement.object})
        *node = node->withLeaves([](const Node& leaf) {
            return leaf.kind == TermKind::Iri ? Node::iri(withUsualNamespace(leaf.text)) : leaf;
        });
    return statement;
}

/// Whether the two have the same statements, apart from the labels of blank nodes and from what the syntax implies.
bool agree(const Statements& intended, const Statements& read, const EditableText& text)
{
    const CanonicalHashes intendedHashes(intended);
    const CanonicalHashes readHashes(read);
    if (intendedHashes.whole() == readHashes.whole())
        return true;
    std::unordered_map<std::uint64_t, std::pair<int, const Statement*>> balances;
    const auto count = [&](const Statements& statements, const CanonicalHashes& hashes, int step) {
        for (const Statement& statement : statements) {
            auto& [balance, example] = balances[hashes.of(statement)];
            balance += step;
            example = &statement;
        }
    };
    count(intended, intendedHashes, 1);
    count(read, readHashes, -1);
    return std::ranges::all_of(
        balances, [&](const auto& entry) { return entry.second.first == 0 || text.isImplied(*entry.second.second); });
}

std::set<std::string> blankLabelsIn(const Statements& statements)
{
    std::set<std::string> labels;
    for (const Statement& statement : statements)
        for (const Node* node : {&statement.subject, &statement.object})
            if (node->isBlank())
                labels.insert(node->text);
    return labels;
}

} // namespace

SpannedGraph parseText(const Source& source, const FileFormat& format, const Surroundings& around)
{
    GraphBuilder builder;
    builder.beginFile(source.name);
    std::vector<SpannedTriple> spans;
    Diagnostics ignored;
    OpenDeclarations linked(around);
    const FileReading reading{source,     fileUrl(source.name), builder, ignored,
                              around.job, defaultPieceSize,     &linked, &spans};
    if (format.isTurtleFamily)
        std::ignore = readTurtleFamily(reading);
    else
        format.read(reading);
    return {std::move(builder).finish(around.job), std::move(spans)};
}

Statements usualStatementsOf(const Graph& graph)
{
    Statements statements = statementsOf(graph);
    for (Statement& statement : statements)
        if (hasVariantNamespace(statement))
            statement = withUsualNamespaces(statement);
    return statements;
}

bool findBlocksHolding(const BlockIndex& index, const Statements& statements, BlockIndex::Blocks& blocks)
{
    for (const Statements& group : connectedStatements(statements)) {
        // Blocks that share a blank node come together, so one statement of the group is enough to find it by.
        std::optional<BlockIndex::Blocks> fewest;
        const auto consider = [&](BlockIndex::Key key, const Node& node) {
            if (BlockIndex::Blocks found = index.find(key, node.text); !fewest || found.size() < fewest->size())
                fewest = std::move(found);
        };
        for (const Statement& statement : group) {
            const bool namesSource = statement.predicate.text == builtInIri(OWL::annotatedSource);
            if (const Node& subject = namesSource ? statement.object : statement.subject; subject.kind == TermKind::Iri)
                consider(BlockIndex::Key::Subject, subject);
        }
        const bool hasSubject = fewest.has_value();
        for (const Statement& statement : group) {
            if (!hasSubject && statement.object.kind == TermKind::Iri && !isInBuiltInNamespace(statement.object.text))
                consider(BlockIndex::Key::Object, statement.object);
        }
        if (!fewest)
            return false;
        append(blocks, *fewest);
    }
    return true;
}

std::optional<BlockIndex::Blocks> findBlocksFor(const BlockIndex& index, const DocumentEdit& edit,
                                                const TextRewriter& rewriting)
{
    using Key = BlockIndex::Key;
    Statements existing = edit.removed;
    append(existing, edit.context);
    BlockIndex::Blocks blocks;
    if (!findBlocksHolding(index, existing, blocks))
        return std::nullopt;
    std::set<std::pair<Key, std::string_view>> wanted;
    const TermTable builtIns;
    for (const Statements* statements : {&std::as_const(existing), &edit.added}) {
        const bool isAdded = statements == &edit.added;
        for (const auto& [subject, predicate, object] : *statements) {
            if (subject.kind == TermKind::Iri)
                wanted.emplace(Key::Subject, subject.text);
            if (rewriting.repeatsLabels && predicate.text == builtInIri(RDFS::label))
                wanted.emplace(Key::Object, subject.text);
            // The annotations of an axiom with no named subject can be found only by the terms in it.
            if (!isAdded && subject.isBlank() && object.kind == TermKind::Iri)
                wanted.emplace(Key::Axiom, object.text);
            if (!isAdded)
                continue;
            wanted.emplace(Key::Example, predicate.text);
            if (object.kind == TermKind::Iri)
                wanted.emplace(Key::Subject, object.text);
            if (subject.kind == TermKind::Iri && predicate.text == builtInIri(RDF::type))
                append(blocks, index.findAround(subject.text, object.findIn(builtIns)));
        }
    }
    for (const auto& [key, term] : wanted)
        append(blocks, index.find(key, term));
    return index.withNeighbours(std::move(blocks));
}

TextEdit editText(const Source& source, const FileFormat& format, bool latinOnly, const DocumentEdit& edit,
                  const Surroundings& around)
{
    OpenDeclarations linked(around);
    const std::unique_ptr<EditableText> text = format.rewriting.open({source, fileUrl(source.name), &linked});
    around.job.poll();
    Statements statements = text->statements();
    std::multimap<Statement, Statement> asWritten;
    for (Statement& statement : statements)
        if (hasVariantNamespace(statement))
            statement = asWritten.emplace(withUsualNamespaces(statement), statement)->first;
    StatementEdit done(statements);
    if (!done.apply(edit))
        throw InputError(Text::tr("%1 does not hold the statements that this edit is about. If it has changed on disk, "
                                  "reload it and try again.")
                             .with(nameOfFile(source.name)));
    around.job.poll();
    std::set<Statement> removed = done.removed();
    for (const auto& [usual, written] : asWritten)
        if (usual != written && done.removed().contains(usual)) {
            removed.erase(usual);
            removed.insert(written);
        }

    TextEdit result;
    if (!removed.empty() || !done.added().empty())
        result.patch = text->patchFor(removed, done.added(), {edit.prefixes, latinOnly, TermLookUp(done, around)});
    result.text = patched(source.text, result.patch);
    const auto misread = [&] {
        return Misread(Text::tr("This edit cannot be written into %1 without changing other statements, so nothing was "
                                "changed. Make it in a text editor.")
                           .with(nameOfFile(source.name)));
    };
    try {
        result.parsed = parseText({source.name, result.text}, format, around);
    } catch (const InputError&) {
        throw misread();
    }
    const Statements read = usualStatementsOf(result.parsed.graph);
    if (!agree(done.result().match(nullptr, nullptr, nullptr), read, *text))
        throw misread();
    const std::set<std::string> oldLabels = blankLabelsIn(statements);
    std::ranges::set_difference(blankLabelsIn(read), oldLabels, std::back_inserter(result.newLabels));
    return result;
}

} // namespace ontogauge::authoring
