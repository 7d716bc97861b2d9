#include "engine/owl/syntax/editing/axiom_list.h"
#include "engine/owl/syntax/editing/banners.h"
#include "engine/owl/syntax/functional/functional_lexer.h"
#include "engine/owl/syntax/functional/functional_writer.h"
#include "engine/owl/syntax/readers.h"
#include "engine/owl/syntax/rewriters.h"

namespace ontogauge::owl {
namespace editing {
namespace {

class FunctionalNotation final : public ListNotation {
public:
    explicit FunctionalNotation(const WrittenOntology& document)
        : m_document(document), m_names(document.graph().prefixes())
    {
        commentMark = "#";
        Votes suffixes;
        for (const TextSpan part : sampleParts(document))
            for (const TextToken& token : functionalTokens(document.text(), part).tokens) {
                if (token.kind == TextToken::Kind::Name)
                    m_names.note(token.key);
                if (token.kind != TextToken::Kind::Literal)
                    continue;
                const std::string_view suffix = document.textOf({token.value.end, token.span.end});
                if (suffix.starts_with("^^"))
                    m_names.note(suffix.substr(2));
                if (suffix.empty() ||
                    (suffix.starts_with("^^") && m_names.expanded(suffix.substr(2)) == builtInIri(XSD::string)))
                    suffixes.add(suffix);
            }
        m_stringSuffix = suffixes.winner("");
    }

    [[nodiscard]] std::string write(const Element& element, std::string_view /*indent*/,
                                    std::string_view /*model*/) const override
    {
        return functionalText(element, m_names, m_stringSuffix);
    }

    [[nodiscard]] TokenText tokensOf(std::string_view text, TextSpan span) const override
    {
        return functionalTokens(text, span);
    }

    void changeName(const OntologyName& before, const OntologyName& after, Splicer& splicer) const override
    {
        const auto spelt = [](const OntologyName& name) {
            return "Ontology(" + (name.iri.empty() ? "" : '<' + name.iri + '>') +
                   (name.version.empty() ? "" : "\n<" + name.version + '>');
        };
        const std::string oldText = spelt(before);
        const std::string newText = spelt(after);
        const TokenText old = functionalTokens(oldText, {0, oldText.size()});
        TokenText written = functionalTokens(m_document.text(), m_document.header()->span);
        written.takeKeysOf(old);
        spliceTokens(splicer, written, old, functionalTokens(newText, {0, newText.size()}));
    }

    void insertFirst(std::string_view lines, Splicer& splicer) const override
    {
        splicer.insertAfter(m_document.header()->span, lines);
    }

    [[nodiscard]] const PrefixHabits* bannerNames() const override { return &m_names; }

private:
    const WrittenOntology& m_document;
    PrefixHabits m_names;
    std::string m_stringSuffix;
};

class FunctionalDocument final : public WrittenOntology {
public:
    explicit FunctionalDocument(const TextToEdit& text) : WrittenOntology(text, readFunctional) {}

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        return patchAxiomList({*this, removed, added, spelling}, FunctionalNotation(*this));
    }
};

/// Cuts the comments between two axioms into blocks, at each banner. Returns the last banner, if there is one.
std::string_view cutAtBanners(std::string_view text, TextSpan gap, std::vector<TextBlock>& blocks)
{
    std::string_view banner;
    blocks.push_back({gap.begin, false});
    for (std::size_t line = gap.begin; line < gap.end; line = nextFilledLine(text, line)) {
        const std::string_view rest = text.substr(line);
        if (rest.starts_with(Banners::rule)) {
            blocks.back().isContext = true;
            banner = {};
        }
        if (!Banners::startsBanner(rest))
            continue;
        if (blocks.back().isContext || !banner.empty()) {
            blocks.back().isContext = true;
            blocks.push_back({line, false});
        }
        banner = rest.substr(0, rest.find('\n'));
    }
    return banner;
}

/// Whether the axiom after a banner is about its entity, and so is found with that. A symmetric one may start with its
/// other member.
bool isAboutBanner(std::string_view banner, std::string_view axiom)
{
    const std::string_view keyword = keywordOfPart(axiom);
    if (keyword.starts_with("Sub") || keyword.ends_with("Assertion"))
        return true;
    const std::string_view arguments = axiom.substr(std::min(keyword.size() + 1, axiom.size()));
    const auto local = [](std::string_view names) { return localName(names.substr(0, names.find_first_of("> )\n"))); };
    return local(arguments) == local(banner.substr(banner.find(": ") + 2));
}

/// A block is the section under a banner, or else one line of axioms. The heading of a kind of entity and the last
/// section are context, as they show where the first section of another kind goes. So is a banner that cannot be found
/// by the statements about its entity.
std::vector<TextBlock> functionalBlocks(std::string_view text)
{
    using Lexed = parsing::Token::Kind;
    parsing::SourceText source(text, {});
    parsing::Lexer lexer(source, 0);
    std::vector<TextBlock> blocks{{0, true}};
    std::size_t lastSection = 0;
    bool isInOntology = false;
    for (int depth = 0; lexer.peek().kind != Lexed::End; lexer.take()) {
        const parsing::Token& token = lexer.peek();
        const std::size_t at = token.position.offset;
        isInOntology = isInOntology || (depth == 0 && token.text == "Ontology");
        if (isInOntology && depth == 1 && (token.kind == Lexed::Word || token.kind == Lexed::Close)) {
            const std::size_t begin = nextFilledLine(text.substr(0, at + 1), lexer.takenEnd());
            const bool continuesSection = lastSection == blocks.size() - 1 && lastSection != 0 &&
                                          token.kind == Lexed::Word &&
                                          std::ranges::count(text.substr(0, at).substr(lexer.takenEnd()), '\n') < 2;
            if (const std::string_view banner =
                    begin > at || continuesSection ? "" : cutAtBanners(text, {begin, at}, blocks);
                !banner.empty()) {
                lastSection = blocks.size() - 1;
                blocks.back().isContext = !isAboutBanner(banner, text.substr(at));
            }
            if (token.kind == Lexed::Close || token.text == "Import" || token.text == "Annotation")
                blocks.back().isContext = true;
        }
        depth += token.kind == Lexed::Open ? 1 : token.kind == Lexed::Close ? -1 : 0;
    }
    blocks[lastSection].isContext = true;
    return blocks;
}

} // namespace
} // namespace editing

TextRewriter functionalRewriting()
{
    return {editing::openAs<editing::FunctionalDocument>, editing::functionalBlocks};
}

} // namespace ontogauge::owl
