#include "engine/authoring/edit/document.h"

#include "engine/authoring/edit/excerpt_edit.h"
#include "engine/base/containers.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"
#include "engine/owl/load/linked_files.h"
#include "engine/rdf/syntax/writer.h"

#include <filesystem>
#include <sstream>

namespace ontogauge::authoring {

struct Document::Outline {
    const FileFormat* format = nullptr;
    TextForm form;
    std::string whyNotRewritable;
    std::size_t wholeBelow = 0;
    std::optional<BlockIndex> index;
};

namespace {

using Outline = Document::Outline;

/// An edit to a document, with the blocks that were parsed for it; none if the whole text was.
struct Rewritten {
    TextEdit edit; ///< Its patch is of the whole text.
    BlockIndex::Blocks blocks;
};

std::optional<BlockIndex> indexOf(const Outline& outline, std::string_view text,
                                  const std::function<SpannedGraph()>& parse)
{
    const auto blocksOf = outline.format->rewriting.blocksOf;
    if (text.size() < outline.wholeBelow || blocksOf == nullptr || !outline.whyNotRewritable.empty())
        return std::nullopt;
    std::vector<TextBlock> blocks = blocksOf(text);
    return blocks.empty() ? std::nullopt : std::optional(BlockIndex(std::move(blocks), text.size(), parse()));
}

void expectRewritable(const Outline& outline)
{
    if (!outline.whyNotRewritable.empty())
        throw Inexpressible(outline.whyNotRewritable);
}

/// Parses some blocks of a document, or all if none are given or they are no document by themselves.
Graph readBlocks(const Source& source, const Outline& outline, std::optional<BlockIndex::Blocks> blocks,
                 const Surroundings& around)
{
    expectRewritable(outline);
    if (outline.index && blocks) {
        const std::string excerpt = outline.index->excerpt(source.text, outline.index->completed(std::move(*blocks)));
        try {
            return parseText({source.name, excerpt}, *outline.format, around).graph;
        } catch (const InputError&) {
            around.job.poll();
        }
    }
    return parseText(source, *outline.format, around).graph;
}

/// Returns nothing if the edit needs the whole text.
std::optional<Rewritten> rewriteBlocks(const Source& source, const Outline& outline, const BlockIndex& index,
                                       const std::function<TextEdit(const Source&)>& edit, BlockIndex::Blocks blocks)
{
    for (bool hasAllLabels = false;; hasAllLabels = true) {
        blocks = index.completed(std::move(blocks));
        const std::string excerpt = index.excerpt(source.text, blocks);
        if (outline.wholeBelow > 0 && excerpt.size() > source.text.size() / 2)
            return std::nullopt;
        TextEdit made = edit({source.name, excerpt});
        // A label that is free in the excerpt may be taken in another block.
        const auto isTaken = [&](const std::string& label) {
            return !index.find(BlockIndex::Key::BlankLabel, label).empty();
        };
        if (!hasAllLabels && std::ranges::any_of(made.newLabels, isTaken)) {
            append(blocks, index.find(BlockIndex::Key::BlankLabel, ""));
            continue;
        }
        std::optional<Patch> patch = index.inWholeText(std::move(made.patch), blocks);
        if (!patch)
            return std::nullopt;
        made.patch = std::move(*patch);
        return Rewritten{std::move(made), std::move(blocks)};
    }
}

Rewritten rewrite(const Source& source, const Outline& outline, const DocumentEdit& edit, const Surroundings& around)
{
    expectRewritable(outline);
    const bool latinOnly = !outline.form.encoding.empty() && !outline.form.encoding.starts_with("UTF");
    const auto editIn = [&](const Source& text) { return editText(text, *outline.format, latinOnly, edit, around); };
    if (outline.index) {
        try {
            if (auto blocks = findBlocksFor(*outline.index, edit, outline.format->rewriting))
                if (auto rewritten = rewriteBlocks(source, outline, *outline.index, editIn, std::move(*blocks)))
                    return std::move(*rewritten);
        } catch (const Misread&) {
            around.job.poll(); // The blocks may depend on others in a way that the index does not know.
        } catch (const InputError& error) {
            if (error.errors().front().line == 0)
                throw; // Only the whole text gives an error its true line.
        }
    }
    return {editIn(source), {}};
}

/// The patch of a UTF-8 file's bytes that does what `patch` does to its decoded text.
Patch inBytes(Patch patch, std::string_view text, std::size_t markSize, const std::string& lineEnd)
{
    std::size_t counted = 0;
    std::size_t shift = markSize;
    const auto moved = [&](std::size_t offset) {
        if (lineEnd.size() > 1)
            shift += static_cast<std::size_t>(std::ranges::count(text.substr(counted, offset - counted), '\n'));
        counted = offset;
        return offset + shift;
    };
    for (Splice& splice : patch) {
        splice.span.begin = moved(splice.span.begin);
        splice.span.end = moved(splice.span.end);
        splice.text = encodeText(splice.text, {.lineEnd = lineEnd}).value_or("");
    }
    return patch;
}

std::uint64_t contentOf(Sources sources, const std::string& path, const Bytes& bytes)
{
    sources.unsaved[path] = bytes;
    GraphBuilder builder;
    Diagnostics ignored;
    readAlone(sources, path, builder, ignored);
    return CanonicalHashes(usualStatementsOf(std::move(builder).finish())).whole();
}

Bytes shared(std::string text)
{
    return std::make_shared<const std::string>(std::move(text));
}

} // namespace

Document::Document(std::string path, Bytes bytes, const Surroundings& around, std::size_t wholeBelow)
    : m_path(std::move(path)), m_bytes(std::move(bytes)), m_text(m_bytes)
{
    Outline outline{.format = &fileFormat(Syntax::Turtle), .wholeBelow = wholeBelow};
    const std::string name = nameOfFile(m_path);
    if (isGzip(*m_bytes)) {
        outline.whyNotRewritable = Text::tr("%1 is compressed, and Ontogauge changes only plain text.").with(name);
    } else {
        decode();
        const Source source{m_path, *m_text};
        outline.format = &exactFormatOf(source);
        if (m_text != m_bytes)
            outline.form = textFormOf(m_path, *m_bytes);
        if (outline.format->rewriting.open == nullptr)
            outline.whyNotRewritable =
                Text::tr("%1 is in %2, which Ontogauge cannot write back unharmed.").with(name, outline.format->title);
        else if (m_text != m_bytes && encodeText(*m_text, outline.form) != *m_bytes)
            outline.whyNotRewritable =
                Text::tr("%1 mixes encodings, so Ontogauge cannot write it back unharmed.").with(name);
        outline.index = indexOf(outline, *m_text, [&] { return parseText(source, *outline.format, around); });
    }
    m_outline = std::make_shared<const Outline>(std::move(outline));
}

Document::Document(std::string path, Bytes bytes, std::shared_ptr<const Outline> outline)
    : m_path(std::move(path)), m_bytes(std::move(bytes)), m_text(m_bytes), m_outline(std::move(outline))
{
    if (const TextForm& form = m_outline->form; !form.encoding.empty() || form.byteOrderMark || form.lineEnd != "\n")
        decode();
}

void Document::decode()
{
    std::string storage;
    Diagnostics ignored;
    const std::string_view text = decodeText(m_path, *m_bytes, storage, ignored, {});
    m_text = text.data() == m_bytes->data() && text.size() == m_bytes->size() ? m_bytes : shared(std::string(text));
}

Syntax Document::syntax() const
{
    return m_outline->format->syntax;
}

const std::string& Document::whyNotRewritable() const
{
    return m_outline->whyNotRewritable;
}

Statements Document::statementsAround(std::span<const Statements* const> patterns, const Surroundings& around) const
{
    std::optional<BlockIndex::Blocks> blocks(std::in_place);
    if (const std::optional<BlockIndex>& index = m_outline->index)
        for (const Statements* pattern : patterns)
            if (blocks && !findBlocksHolding(*index, *pattern, *blocks))
                blocks.reset();
    return usualStatementsOf(readBlocks({m_path, *m_text}, *m_outline, blocks, around));
}

Graph Document::partAbout(const std::string& iri, const Surroundings& around) const
{
    BlockIndex::Blocks blocks;
    if (const std::optional<BlockIndex>& index = m_outline->index)
        for (const BlockIndex::Key key : {BlockIndex::Key::Subject, BlockIndex::Key::Axiom})
            append(blocks, index->find(key, iri));
    return readBlocks({m_path, *m_text}, *m_outline, blocks, around);
}

Patch Document::patchFor(const DocumentEdit& edit, const Surroundings& around) const
{
    return rewrite({m_path, *m_text}, *m_outline, edit, around).edit.patch;
}

Document::Revision Document::edited(const DocumentEdit& edit, const Surroundings& around) const
{
    const Outline& old = *m_outline;
    auto [made, blocks] = rewrite({m_path, *m_text}, old, edit, around);
    if (made.patch.empty())
        return {*this, {}};
    Outline outline{old.format, old.form, {}, old.wholeBelow};
    Revision next{Document(), made.patch};
    Document& document = next.document;
    document.m_path = m_path;
    if (blocks.empty() || !old.index) {
        document.m_text = shared(std::move(made.text));
        outline.index = indexOf(outline, *document.m_text, [&parsed = made.parsed] { return std::move(parsed); });
    } else {
        document.m_text = shared(patched(*m_text, made.patch));
        if (const std::vector<TextBlock> cut = old.format->rewriting.blocksOf(made.text); !cut.empty())
            outline.index = old.index->after(made.patch, blocks, made.parsed, cut);
    }
    document.m_outline = std::make_shared<const Outline>(std::move(outline));

    if (!old.form.encoding.empty()) {
        std::optional<std::string> bytes = encodeText(*document.m_text, old.form);
        if (!bytes)
            throw Inexpressible(Text::tr("%1 is encoded in %2, which lacks a character of the new text.")
                                    .with(nameOfFile(m_path), old.form.encoding));
        next.patch = patchBetween(*m_bytes, *bytes);
        document.m_bytes = shared(std::move(*bytes));
    } else if (m_text != m_bytes) {
        constexpr std::size_t markSize = 3;
        next.patch = inBytes(made.patch, *m_text, old.form.byteOrderMark ? markSize : 0, old.form.lineEnd);
        document.m_bytes = shared(patched(*m_bytes, next.patch));
    } else {
        document.m_bytes = document.m_text;
    }
    return next;
}

std::string nameOfFile(const std::string& path)
{
    return path.substr(path.rfind('/') + 1);
}

bool isOnDisk(const std::string& path)
{
    std::error_code ignored;
    return path.starts_with(":/") || std::filesystem::exists(path, ignored);
}

std::string bytesOf(const Sources& sources, const std::string& path)
{
    if (const auto text = sources.unsaved.find(path); text != sources.unsaved.end())
        return *text->second;
    return isOnDisk(path) ? fileBytes(path, {}) : "";
}

std::string editedBytes(const std::string& path, std::string_view bytes, const DocumentEdit& edit)
{
    return *Document(path, shared(std::string(bytes))).edited(edit).document.bytes();
}

std::string copyOf(const Sources& sources, const std::string& path, const std::string& target, bool keepsSyntax)
{
    // The bytes can be reused only if they mean the same at `target`, where relative IRIs may resolve differently.
    const Document original(path, shared(bytesOf(sources, path)), {}, SIZE_MAX);
    if (const std::string& bytes = *original.bytes();
        original.whyNotRewritable().empty() && (keepsSyntax || original.syntax() == Syntax::Turtle) &&
        contentOf(sources, target, original.bytes()) == contentOf(sources, path, original.bytes()))
        return bytes;
    GraphBuilder builder;
    Diagnostics ignored;
    readAlone(sources, path, builder, ignored);
    std::ostringstream out;
    writeTurtle(std::move(builder).finish(), out);
    return std::move(out).str();
}

} // namespace ontogauge::authoring
