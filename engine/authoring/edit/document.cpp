#include "engine/authoring/edit/document.h"

#include "engine/base/containers.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/linked_files.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "engine/rdf/graph/statement_store.h"
#include "engine/rdf/syntax/turtle_layout.h"
#include "engine/rdf/syntax/writer.h"

#include <filesystem>
#include <sstream>

namespace ontogauge::authoring {
namespace {

Graph graphOf(const std::string& path, std::string_view bytes)
{
    GraphBuilder builder;
    Diagnostics ignored;
    readContent(path, bytes, builder, ignored);
    return std::move(builder).finish();
}

/// Returns the canonical hash of the statements that the checker's own parser reads from the file.
std::uint64_t contentOf(const std::string& path, std::string_view bytes)
{
    Statements statements = statementsOf(graphOf(path, bytes));
    for (Statement& statement : statements)
        for (Node* node : {&statement.subject, &statement.predicate, &statement.object})
            *node = node->withLeaves([](const Node& leaf) {
                return leaf.kind == TermKind::Iri ? Node::iri(withUsualNamespace(leaf.text)) : leaf;
            });
    return CanonicalHashes(statements).whole();
}

/// Whether these statements about a blank node form an axiom or a constraint, and not just a class expression.
bool assertSomething(const Statements& about)
{
    const auto has = [&](TermId predicate) {
        return std::ranges::find(about, Node::builtIn(predicate), &Statement::predicate) != about.end();
    };
    const auto countIn = [&](std::string_view space) {
        return std::ranges::count_if(about, [&](const Statement& s) { return s.predicate.text.starts_with(space); });
    };
    constexpr std::array<TermId, 5> asserting{RDFS::subClassOf, OWL::disjointWith, OWL::members, OWL::distinctMembers,
                                              OWL::annotatedSource};
    // A blank node that is only equivalent to a named class stands for that class, and defines nothing.
    const bool defines = has(OWL::equivalentClass) && countIn(OWL::space) > 1;
    return defines || countIn(CSTR::space) > 0 || std::ranges::any_of(asserting, has);
}

/// Applies an edit to the statements of a file, and records which were removed and added.
class StoreEdit {
public:
    StoreEdit(const std::string& path, const Statements& statements, const DocumentEdit& edit)
        : m_path(path),
          m_store(statements),
          m_fileHashes(statements),
          m_context(edit.context),
          m_contextHashes(edit.context)
    {
        for (const Statement& statement : statements)
            if (statement.object.isTripleTerm())
                statement.object.forEachLeaf([this](const Node& leaf) {
                    if (leaf.isBlank())
                        m_quoted.insert(leaf);
                });
        Statements going;
        for (const Statement& statement : edit.removed)
            going.push_back(find(statement));
        Statements coming;
        for (const Statement& statement : edit.added)
            coming.push_back({own(statement.subject), statement.predicate, own(statement.object)});
        for (const Statement& statement : going)
            if (!contains(coming, statement))
                remove(statement);
        for (const Statement& statement : coming)
            if (m_store.add(statement))
                added.push_back(statement);
        removeUnused();
    }

    [[nodiscard]] Statements result() const { return m_store.match(nullptr, nullptr, nullptr); }

    std::set<Statement> removed;
    Statements added;

private:
    /// Finds the file's statement that matches one of the edit. A blank node keeps its first match from then on.
    Statement find(const Statement& wanted)
    {
        const auto known = [this](const Node& node) -> const Node* {
            const auto bound = m_bound.find(node);
            if (node.isTripleTerm())
                return nullptr; // Its blank nodes have other labels in the file, so only its hash can tell.
            return !node.isBlank() ? &node : bound == m_bound.end() ? nullptr : &bound->second;
        };
        for (const Statement& found : m_store.match(known(wanted.subject), &wanted.predicate, known(wanted.object))) {
            const auto isFree = [&](const Node& mine, const Node& theirs) {
                return !theirs.isBlank() || known(theirs) != nullptr ||
                       std::ranges::none_of(m_bound, [&](const auto& entry) { return entry.second == mine; });
            };
            if (m_fileHashes.of(found) == m_contextHashes.of(wanted) && isFree(found.subject, wanted.subject) &&
                isFree(found.object, wanted.object)) {
                m_bound.try_emplace(wanted.subject, found.subject);
                m_bound.try_emplace(wanted.object, found.object);
                return found;
            }
        }
        throw InputError(Text::tr("%1 does not hold the statements that this edit is about. If it has changed on disk, "
                                  "reload it and try again.")
                             .with(nameOfFile(m_path)));
    }

    Node own(const Node& node)
    {
        if (!node.isBlank() || isNewBlank(node))
            return node;
        if (const auto about = std::ranges::find(m_context, node, &Statement::subject);
            !m_bound.contains(node) && about != m_context.end())
            find(*about);
        return m_bound.at(node);
    }

    void remove(const Statement& statement)
    {
        m_store.remove(statement);
        removed.insert(statement);
        for (const Node* node : {&statement.subject, &statement.object})
            if (node->isBlank())
                m_touched.push_back(*node);
    }

    void removeUnused()
    {
        while (!m_touched.empty()) {
            const Node node = m_touched.back();
            m_touched.pop_back();
            const Statements about = m_store.match(&node, nullptr, nullptr);
            if (m_store.match(nullptr, nullptr, &node).empty() && !m_quoted.contains(node) && !assertSomething(about))
                for (const Statement& statement : about)
                    remove(statement);
        }
    }

    const std::string& m_path;
    StatementStore m_store;
    CanonicalHashes m_fileHashes;
    const Statements& m_context;
    CanonicalHashes m_contextHashes;
    std::map<Node, Node> m_bound;
    std::vector<Node> m_touched;
    std::set<Node> m_quoted; ///< The blank nodes in triple terms, which stay in use.
};

/// `source` is the decoded text of `bytes`.
std::string whyNotSpliceable(const Source& source, std::string_view bytes, const FileFormat& format)
{
    if (format.rewriting.open == nullptr)
        return Text::tr("%1 is in %2, which Ontogauge cannot write back unharmed.")
            .with(nameOfFile(source.name), format.title);
    if (encodeText(source.text, textFormOf(source.name, bytes)) != bytes)
        return Text::tr("%1 mixes encodings, so Ontogauge cannot write it back unharmed.")
            .with(nameOfFile(source.name));
    return {};
}

bool holds(const std::string& path, const std::string& bytes, std::uint64_t content)
{
    try {
        return contentOf(path, bytes) == content;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

std::string nameOfFile(const std::string& path)
{
    return path.substr(path.rfind('/') + 1);
}

std::string bytesOf(const Sources& sources, const std::string& path)
{
    if (const auto text = sources.unsaved.find(path); text != sources.unsaved.end())
        return *text->second;
    std::error_code ignored;
    return path.starts_with(":/") || std::filesystem::exists(path, ignored) ? fileBytes(path, {}) : "";
}

std::string whyNotRewritable(const std::string& path, std::string_view bytes)
{
    if (isGzip(bytes))
        return Text::tr("%1 is compressed, and Ontogauge changes only plain Turtle.").with(nameOfFile(path));
    std::string storage;
    Diagnostics ignored;
    const Source source{path, decodeText(path, bytes, storage, ignored, {})};
    return whyNotSpliceable(source, bytes, exactFormatOf(source));
}

std::string editedBytes(const std::string& path, std::string_view bytes, const DocumentEdit& edit)
{
    if (isGzip(bytes))
        throw InputError(whyNotRewritable(path, bytes));
    std::string storage;
    Diagnostics ignored;
    const Source source{path, decodeText(path, bytes, storage, ignored, {})};
    const FileFormat& format = exactFormatOf(source);
    if (std::string why = whyNotSpliceable(source, bytes, format); !why.empty())
        throw InputError(std::move(why));
    const TextForm form = textFormOf(path, bytes);
    const std::unique_ptr<EditableText> text = format.rewriting.open({source, fileUrl(path)});
    const StoreEdit done(path, text->statements(), edit);
    const Spelling spelling{edit.prefixes, !form.encoding.empty() && !form.encoding.starts_with("UTF")};
    std::optional<std::string> result = encodeText(patched(source.text, text->patchFor(done.removed, done.added, spelling)), form);
    if (!result || !holds(path, *result, CanonicalHashes(done.result()).whole()))
        throw InputError(Text::tr("This edit cannot be written into %1 without changing other statements, so nothing "
                                  "was changed. Make it in a text editor.")
                             .with(nameOfFile(path)));
    return std::move(*result);
}

std::string turtleCopy(const Sources& sources, const std::string& path, const std::string& target)
{
    // The bytes can be reused only if they mean the same at `target`, where relative IRIs may resolve differently.
    if (std::string bytes = bytesOf(sources, path);
        whyNotRewritable(path, bytes).empty() && holds(target, bytes, contentOf(path, bytes)))
        return bytes;
    GraphBuilder builder;
    Diagnostics ignored;
    readAlone(sources, path, builder, ignored);
    std::ostringstream out;
    writeTurtle(std::move(builder).finish(), out);
    return std::move(out).str();
}

} // namespace ontogauge::authoring
