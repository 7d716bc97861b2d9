#include "engine/owl/syntax/manchester/frame_layout.h"

#include "engine/owl/syntax/manchester/outline.h"

namespace ontogauge::owl::editing {
namespace {

using manchester::Dialect;
using manchester::Lexeme;

/// A Scanner with one token of lookahead.
struct LexemeStream {
    LexemeStream(std::string_view text, std::size_t begin, manchester::Words prefixes)
        : scanner(text, Dialect::Document, begin, 1, prefixes), lastEnd(begin)
    {
        scanner.next(next);
    }

    Lexeme take()
    {
        const Lexeme taken = next;
        lastEnd = taken.end;
        scanner.next(next);
        return taken;
    }
    [[nodiscard]] bool isAtEnd() const { return next.kind == Lexeme::Kind::End; }

    manchester::Scanner scanner;
    Lexeme next;
    std::size_t lastEnd;
};

bool headsSection(Word word)
{
    return word >= Word::Annotations && word < Word::Class;
}

} // namespace

std::string FrameLayout::Gaps::likeFirstItem() const
{
    const std::size_t lineFeed = beforeItems.rfind('\n');
    return lineFeed == std::string::npos ? " " : beforeItems.substr(lineFeed);
}

std::string FrameLayout::Gaps::outsideFrames() const
{
    return likeFirstItem() == " " ? " " : '\n' + sections.substr(sections.rfind('\n') + 1);
}

FrameLayout::FrameLayout(const WrittenOntology& document)
    : m_document(document), m_names(document.graph().prefixes()), m_locations(document.parts().size())
{
    for (const Prefix& prefix : document.graph().prefixes())
        m_prefixWords.set(indexOf(manchester::headingOf(prefix.name + ':')));
    findFrames();
    learnGaps();
    learnFromTokens();
}

void FrameLayout::findFrames()
{
    const std::span<const Part> parts = m_document.parts();
    LexemeStream tokens(m_document.text(), 0, m_prefixWords);
    PartId part = 0;
    const auto isAtPart = [&] {
        while (part < parts.size() &&
               (parts[part].span.begin < tokens.next.begin || parts[part].span.end == tokens.next.begin))
            ++part;
        return part < parts.size() && parts[part].span.begin == tokens.next.begin;
    };
    m_frames.push_back({Word::Ontology, {}});
    std::size_t owner = 0; // The frame that takes the next section.
    for (bool expectsItem = false; !tokens.isAtEnd();) {
        const bool startsPart = isAtPart() && tokens.next.word != Word::ValuePartition;
        const Lexeme first = tokens.take();
        if (!startsPart && (headsSection(first.word) || first.word == Word::Comma)) {
            std::vector<WrittenSection>& sections = m_frames[owner].sections;
            if (first.word == Word::Comma)
                sections.back().items.back().comma = first.begin;
            else
                sections.push_back({first.word, {first.begin, first.end}});
            expectsItem = true;
            continue;
        }
        while (!tokens.isAtEnd() &&
               (startsPart ? tokens.next.begin < parts[part].span.end
                           : !tokens.next.isHeading() && (first.word == Word::ValuePartition || !isAtPart())))
            tokens.take();
        const TextSpan span{first.begin, tokens.lastEnd};
        if (std::exchange(expectsItem, false)) {
            m_frames[owner].sections.back().items.push_back({part, span});
            m_locations[part] = {owner, m_frames[owner].sections.size() - 1};
        } else if (first.word == Word::Ontology) {
            m_frames.front().head = span;
            owner = 0;
        } else if (first.word == Word::Prefix) {
            if (m_frames.size() == 1 && m_frames.front().head.begin == m_frames.front().head.end)
                m_frames.front().head = {span.end, span.end};
        } else {
            const bool isEntity = isEntityFrame(first.word);
            owner = isEntity ? m_frames.size() : first.word == Word::Import ? 0 : owner;
            WrittenFrame& frame =
                m_frames.emplace_back(WrittenFrame{first.isHeading() ? first.word : Word::None, span});
            if (!startsPart)
                continue;
            frame.part = part;
            m_locations[part] = {m_frames.size() - 1, std::nullopt};
            if (isEntity)
                frame.iri = m_document.terms().text(parts[part].triples.front().subject);
        }
    }
}

void FrameLayout::learnGaps()
{
    Votes frames;
    Votes emptyFrames;
    Votes beforeSections;
    Votes sections;
    Votes beforeItems;
    std::map<Word, Votes> items;
    const auto note = [&](Votes& votes, std::size_t begin, std::size_t end) {
        if (begin < end && withoutMargins(m_document.textOf({begin, end})).empty())
            votes.add(m_document.textOf({begin, end}));
    };
    for (std::size_t index = 1; index < m_frames.size(); ++index) {
        const WrittenFrame& frame = m_frames[index];
        if (isEntityFrame(m_frames[index - 1].heading))
            note(m_frames[index - 1].sections.empty() ? emptyFrames : frames, m_frames[index - 1].end(),
                 frame.head.begin);
        std::size_t end = frame.head.end;
        for (const WrittenSection& section : frame.sections) {
            note(end == frame.head.end ? beforeSections : sections, end, section.head.begin);
            end = section.head.end;
            for (const WrittenItem& item : section.items) {
                // The OWL API indents an item further if it has annotations.
                if (!m_document.textOf(item.span).starts_with("Annotations:"))
                    note(end == section.head.end ? beforeItems : items[section.heading], end, item.span.begin);
                end = item.comma ? *item.comma + 1 : item.span.end;
            }
        }
    }
    m_gaps.frames = frames.winner(emptyFrames.winner("\n\n"));
    m_gaps.beforeSections = beforeSections.winner("\n    ");
    m_gaps.sections = sections.winner(m_gaps.beforeSections);
    m_gaps.beforeItems = beforeItems.winner(" ");
    for (const auto& [heading, votes] : items)
        m_gaps.items[heading] = votes.winner(m_gaps.likeFirstItem());
    if (m_gaps.frames.find('\n') == std::string::npos)
        m_gaps.frames = "\n";
}

void FrameLayout::learnFromTokens()
{
    Votes suffixes;
    Votes conjuncts;
    for (const TextSpan part : sampleParts(m_document)) {
        const TokenText split = tokensOf(m_document.text(), part);
        int depth = 0;
        for (std::size_t index = 0; index < split.tokens.size(); ++index) {
            const TextToken& token = split.tokens[index];
            const std::string_view text = split.textOf(token.span);
            depth += text == "(" ? 1 : text == ")" ? -1 : 0;
            if (depth == 0 && text == "and" && !split.gapBefore(index).empty() &&
                withoutMargins(split.gapBefore(index)).empty())
                conjuncts.add(split.gapBefore(index));
            if (token.kind == TextToken::Kind::Name && text != "o") {
                m_names.note(text);
                m_colonBalance += text.starts_with(':') ? 1 : text.find(':') == std::string_view::npos ? -1 : 0;
            }
            const std::string_view suffix = token.form.empty() ? "@" : split.textOf({token.value.end, token.span.end});
            if (suffix.starts_with("^^"))
                m_names.note(suffix.substr(2));
            if (token.form.size() == 1)
                suffixes.add(suffix);
        }
    }
    m_stringSuffix = suffixes.winner("");
    m_gaps.conjuncts = conjuncts.winner(" ");
}

TokenText FrameLayout::tokensOf(std::string_view text, TextSpan span) const
{
    using Lexed = Lexeme::Kind;
    TokenText split{text, {}};
    const auto iriOf = [&](const Lexeme& name) {
        const std::string_view written = split.textOf({name.begin, name.end});
        const std::string iri =
            name.kind == Lexed::Iri ? manchester::absoluteIri(name, m_document.base()) : m_names.expanded(written);
        return iri.empty() ? std::string(written) : iri;
    };
    for (LexemeStream lexemes(text.substr(0, span.end), span.begin, m_prefixWords); !lexemes.isAtEnd();) {
        const Lexeme first = lexemes.take();
        TextToken token{.key = std::string(first.text), .value = {first.begin, first.end}};
        if (first.kind == Lexed::String) {
            std::string suffix;
            if (lexemes.next.kind == Lexed::Language) {
                suffix = '@' + std::string(lexemes.take().text);
            } else if (lexemes.next.word == Word::Carets) {
                lexemes.take();
                suffix = iriOf(lexemes.take());
            }
            if (suffix == builtInIri(XSD::string))
                suffix.clear();
            token.kind = TextToken::Kind::Literal;
            token.key = '"' + first.decoded(Dialect::Document) + '"' + suffix;
            token.form = '=' + suffix;
        } else if (first.kind == Lexed::Bare) {
            token.kind = TextToken::Kind::Literal;
            token.key = ('"' + token.key + '"').append(bareDatatype(first.text, Dialect::Document));
        } else if (first.word != Word::None) {
            token.key = manchester::spellings.at(indexOf(first.word == Word::That ? Word::And : first.word));
        } else if (first.kind == Lexed::Name || first.kind == Lexed::Iri) {
            token.kind = TextToken::Kind::Name;
            token.key = '<' + iriOf(first);
        }
        token.span = {first.begin, lexemes.lastEnd};
        split.tokens.push_back(std::move(token));
    }
    return split;
}

/// A block is a frame. Those of data properties and datatypes are context, as a name is otherwise taken for an object
/// property or a class; and so are those of names that can be read only if they have a frame, and those of general
/// class axioms, which show that the document takes more.
std::vector<TextBlock> manchesterBlocks(std::string_view text)
{
    std::vector<TextBlock> blocks{{0, true}};
    std::size_t owner = 0; // The block of the frame that takes the next section.
    manchester::Words seen;
    Word last = Word::None;
    for (LexemeStream tokens(text, 0, {}); !tokens.isAtEnd();) {
        const std::size_t gap = tokens.lastEnd;
        const Lexeme token = tokens.take();
        const Word word = token.word;
        seen.set(indexOf(word));
        if (last == Word::Prefix && manchester::headingOf(token.text) != Word::None)
            return {};
        if (word >= Word::Class && word < Word::Prefix)
            if (const std::size_t begin = nextFilledLine(text.substr(0, token.end), gap);
                begin <= token.begin && begin > 0)
                blocks.push_back({begin, false});
        if (isEntityFrame(word))
            owner = blocks.size() - 1;
        // An axiom's own annotations follow its heading or a comma. Any other section goes on with the frame above.
        if (headsSection(word) && last != Word::Comma && last < Word::Annotations)
            for (; blocks.size() - 1 > owner; blocks.pop_back())
                blocks[owner].isContext = blocks[owner].isContext || blocks.back().isContext;
        const bool isOddName = isEntityFrame(last) && (token.quoted || token.odd || token.kind == Lexeme::Kind::Bare ||
                                                       (word >= Word::And && word <= Word::OnlySome));
        const bool isGeneral = last == Word::Class && !token.isHeading() && !tokens.next.endsSection();
        if (word >= Word::Prefix || word == Word::DataProperty || word == Word::Datatype || isOddName || isGeneral)
            blocks.back().isContext = true;
        last = word;
    }
    // The atoms of a rule need the kind of every name, which an excerpt can get only as it would from an import.
    return seen[indexOf(Word::Rule)] && !seen[indexOf(Word::Import)] ? std::vector<TextBlock>() : blocks;
}

} // namespace ontogauge::owl::editing
