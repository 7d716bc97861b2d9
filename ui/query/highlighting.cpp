#include "ui/query/highlighting.h"

#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/rdf/query/parser/tokens.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"

#include <QTextBlock>
#include <QTextDocument>

namespace ontogauge::ui {
namespace {

std::optional<Highlight::Kind> highlightOf(const query::Token& token, std::string_view text)
{
    using Kind = query::Token::Kind;
    const auto isWord = [&](std::string_view word) { return query::isSameWord(word, token.in(text)); };
    switch (token.kind) {
    case Kind::Word:
        if (std::ranges::any_of(query::keywords(), isWord) || std::ranges::any_of(query::functionNames(), isWord))
            return Highlight::Kind::Keyword;
        break;
    case Kind::Comment: return Highlight::Kind::Comment;
    case Kind::Variable:
    case Kind::BlankLabel: return Highlight::Kind::Variable;
    case Kind::Iri:
    case Kind::PrefixedName: return Highlight::Kind::Name;
    case Kind::String:
    case Kind::LanguageTag:
    case Kind::Number: return Highlight::Kind::Literal;
    case Kind::Punctuation:
    case Kind::Stray:
    case Kind::End: break;
    }
    return std::nullopt;
}

QTextCharFormat formatFor(Highlight::Kind kind)
{
    QTextCharFormat format;
    switch (kind) {
    case Highlight::Kind::Keyword:
        format.setForeground(colours().accent);
        format.setFontWeight(QFont::Bold);
        break;
    case Highlight::Kind::Variable: format.setForeground(colours().variable); break;
    case Highlight::Kind::Literal: format.setForeground(colours().warning); break;
    case Highlight::Kind::Comment:
        format.setForeground(colours().quiet);
        format.setFontItalic(true);
        break;
    case Highlight::Kind::Unknown:
        format.setUnderlineStyle(QTextCharFormat::DotLine);
        format.setUnderlineColor(colours().warning);
        format.setBackground(colours().warningGround);
        break;
    case Highlight::Kind::Name: break;
    }
    return format;
}

} // namespace

std::vector<Highlight> sparqlHighlights(std::string_view text)
{
    std::vector<Highlight> highlights;
    for (const query::Token& token : query::tokenise(text))
        if (const std::optional<Highlight::Kind> kind = highlightOf(token, text))
            highlights.push_back({*kind, token.begin, token.end});
    return highlights;
}

std::vector<Highlight> manchesterHighlights(std::string_view text)
{
    using Kind = ManchesterToken::Kind;
    std::vector<Highlight> highlights;
    for (const ManchesterToken& token : tokensOf(text)) {
        if (token.kind == Kind::Keyword)
            highlights.push_back({Highlight::Kind::Keyword, token.begin, token.end});
        else if (token.kind == Kind::String || token.kind == Kind::Bare || token.kind == Kind::Language)
            highlights.push_back({Highlight::Kind::Literal, token.begin, token.end});
        else if (token.isName())
            highlights.push_back({Highlight::Kind::Name, token.begin, token.end});
    }
    return highlights;
}

void applyHighlights(QTextDocument& document, std::string_view text, std::span<const Highlight> highlights)
{
    // QSyntaxHighlighter goes line by line, but a string may run over several, and a prefix declared on one line
    // changes the names on others.
    std::size_t lineStart = 0;
    for (QTextBlock block = document.begin(); block.isValid() && lineStart <= text.size(); block = block.next()) {
        const std::size_t lineEnd = std::min(text.find('\n', lineStart), text.size());
        std::size_t offset = lineStart;
        int column = 0;
        const auto advanceTo = [&](std::size_t to) {
            to = std::clamp(to, offset, lineEnd);
            column += static_cast<int>(qt(text.substr(offset, to - offset)).size());
            offset = to;
            return column;
        };
        while (!highlights.empty() && highlights.front().end <= lineStart)
            highlights = highlights.subspan(1);
        QList<QTextLayout::FormatRange> ranges;
        for (const Highlight& highlight : highlights) {
            if (highlight.begin >= lineEnd)
                break;
            const int start = advanceTo(highlight.begin);
            ranges.append({start, advanceTo(highlight.end) - start, formatFor(highlight.kind)});
        }
        if (ranges != block.layout()->formats()) {
            block.layout()->setFormats(ranges);
            document.markContentsDirty(block.position(), block.length());
        }
        lineStart = lineEnd + 1;
    }
}

} // namespace ontogauge::ui
