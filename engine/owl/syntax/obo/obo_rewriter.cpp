#include "engine/owl/syntax/editing/splicer.h"
#include "engine/owl/syntax/obo/obo_edit.h"
#include "engine/owl/syntax/readers.h"
#include "engine/owl/syntax/rewriters.h"

namespace ontogauge::owl {
namespace editing {
namespace {

class OboDocument final : public WrittenOntology {
public:
    explicit OboDocument(const TextToEdit& text) : WrittenOntology(text, readObo), m_layout(*this) {}

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        const AxiomChanges changes(*this, removed, added, spelling);
        Statements implied;
        Patch patch = patchClauses(m_layout, changes, implied);
        if (patch.empty() && !removed.empty())
            refuseImplied(removed.begin()->subject.text);
        m_impliedByPatch = {implied.begin(), implied.end()};
        return patch;
    }

    [[nodiscard]] bool isImplied(const Statement& statement) const override
    {
        const auto& [subject, predicate, object] = statement;
        if (predicate.text == builtInIri(RDF::type))
            return WrittenOntology::isImplied(statement) ||
                   (!subject.isBlank() && kindDeclaredBy(object.findIn(terms())) != EntityKind::Unknown);
        if (predicate.text == builtInIri(RDFS::label))
            return obo::isLabelOfTag(subject.text, object.text);
        const obo::Clause* const usual = m_layout.header().find("default-namespace");
        if (isTagProperty(predicate.text, "namespace"))
            return usual != nullptr && object == Node::literal(usual->values[0]);
        return isTagProperty(predicate.text, "id") || isTagProperty(predicate.text, "shorthand") ||
               m_impliedByPatch.contains(statement);
    }

private:
    OboLayout m_layout;
    mutable std::set<Statement> m_impliedByPatch; ///< By the last patch, as its `alt_id` and `replaced_by` clauses do.
};

/// A block is a stanza. The header and the Typedefs are context, as they decide what the ids stand for. So is
/// the first Instance, which shows that the file takes more.
std::vector<TextBlock> oboBlocks(std::string_view text)
{
    std::vector<TextBlock> blocks{{0, true}};
    bool hasInstance = false;
    std::size_t comments = 0; // Where the comments directly above a line begin.
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t next = std::min(text.find('\n', at), text.size() - 1) + 1;
        const std::string_view line = withoutMargins(text.substr(at, next - at));
        if (comments > 0 &&
            (line.starts_with("[Term]") || line.starts_with("[Typedef]") || line.starts_with("[Instance]")))
            blocks.push_back({comments, line.starts_with("[Typedef]") ||
                                            (line.starts_with("[Instance]") && !std::exchange(hasInstance, true))});
        if (!line.starts_with('!'))
            comments = next;
        at = next;
    }
    return blocks;
}

} // namespace
} // namespace editing

TextRewriter oboRewriting()
{
    return {editing::openAs<editing::OboDocument>, editing::oboBlocks, true};
}

} // namespace ontogauge::owl
