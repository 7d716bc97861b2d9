#include "engine/rdf/syntax/turtle_rewriter.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/ntriples_rewriter.h"
#include "engine/rdf/syntax/turtle_blocks.h"
#include "engine/rdf/syntax/turtle_splicer.h"

namespace ontogauge::rdf {
namespace {

/// Throws InputError if the edit would put a text with no base direction in the place of one that has one.
void refuseLossOfDirection(const Source& source, const std::set<Statement>& removed, const Statements& added)
{
    std::set<std::pair<std::string_view, std::string_view>> plain; // Each predicate with its subjects and its texts.
    for (const auto& [subject, predicate, object] : added) {
        if (object.kind == TermKind::Literal && directionIn(object.language).empty()) {
            plain.emplace(predicate.text, subject.text);
            plain.emplace(predicate.text, object.text);
        }
    }
    for (const auto& [subject, predicate, object] : removed)
        if (!directionIn(object.language).empty() &&
            (plain.contains({predicate.text, subject.text}) || plain.contains({predicate.text, object.text})))
            throw InputError(Diagnostic{
                .file = source.name,
                .message =
                    Text::tr("This edit would lose the base direction of “%1”@%2, so nothing was changed. Make it "
                             "in a text editor.")
                        .with(object.text, object.language)});
}

class EditableTurtle final : public EditableText {
public:
    EditableTurtle(const TextToEdit& text, bool isNTriples)
        : m_source(text.source), m_layout(layOutTurtle(text.source, text.base)), m_isNTriples(isNTriples)
    {
        m_layout.tree.nestsBlankNodes = !isNTriples;
        if (isNTriples)
            m_layout.quoting.clear(); // Its triple terms are plain objects, which may be removed like any other.
    }

    [[nodiscard]] const Statements& statements() const override { return m_layout.tree.statements; }

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        const TreeEdit edit = editTree(m_layout.tree, removed, added);
        refuseLossOfQuotes(removed, edit);
        refuseLossOfDirection(m_source, removed, added);
        return m_isNTriples ? rewriteNTriples(m_source.text, m_layout, edit, spelling.latinOnly)
                            : spliceTurtle(m_source.text, m_layout, edit, spelling);
    }

private:
    /// Throws InputError if the edit would take a triple term, a reifier or an annotation out of the text.
    void refuseLossOfQuotes(const std::set<Statement>& removed, const TreeEdit& edit) const
    {
        std::size_t first = noIndex;
        for (const auto& [statement, offset] : m_layout.quoting)
            first = removed.contains(statements()[statement]) ? std::min(first, offset) : first;
        for (std::size_t value = 0; value < edit.values.size() && first == noIndex; ++value)
            if (const auto found = m_layout.quoting.find(m_layout.tree.values[value].statement);
                found != m_layout.quoting.end() && (!edit.values[value].stays || edit.values[value].object != nullptr))
                first = found->second;
        if (first != noIndex)
            m_source.fail(first, Text::tr("This edit would lose a triple term, a reifier or an annotation of RDF 1.2, "
                                          "so nothing was changed. Make it in a text editor.")
                                     .str());
    }

    Source m_source;
    TurtleLayout m_layout;
    bool m_isNTriples;
};

template <bool isNTriples>
std::unique_ptr<EditableText> openTurtle(const TextToEdit& text)
{
    return std::make_unique<EditableTurtle>(text, isNTriples);
}

} // namespace

TextRewriter turtleRewriting()
{
    return {openTurtle<false>, turtleBlocks};
}

TextRewriter trigRewriting()
{
    return turtleRewriting();
}

TextRewriter nTriplesRewriting()
{
    return {openTurtle<true>, turtleBlocks};
}

} // namespace ontogauge::rdf
