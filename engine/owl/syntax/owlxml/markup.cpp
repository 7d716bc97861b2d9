#include "engine/owl/syntax/owlxml/markup.h"

#include "engine/owl/syntax/constructs.h"

namespace ontogauge::owl::editing {
namespace {

std::size_t pastMark(std::string_view text, std::string_view mark, std::size_t from)
{
    const std::size_t found = text.find(mark, from);
    return found == std::string_view::npos ? text.size() : found + mark.size();
}

/// The offset after the `>` of a tag or a declaration, or after the `[` that opens the declarations in a DOCTYPE.
std::size_t endOfTag(std::string_view text, std::size_t at)
{
    for (; at < text.size(); ++at) {
        if (text[at] == '>' || text[at] == '[')
            return at + 1;
        if (text[at] == '"' || text[at] == '\'')
            at = pastMark(text, text.substr(at, 1), at + 1) - 1;
    }
    return text.size();
}

bool holdsOneTerm(std::string_view name)
{
    const parsing::Construct* const construct = parsing::findConstruct(name);
    return construct == nullptr || construct->isName() || construct->sorts == parsing::sort::Import;
}

} // namespace

std::optional<XmlTag> nextXmlTag(std::string_view text, std::size_t offset)
{
    for (std::size_t at = text.find('<', offset); at != std::string_view::npos; at = text.find('<', at)) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("<!--")) {
            at = pastMark(text, "-->", at + 4);
        } else if (rest.starts_with("<![CDATA[")) {
            at = pastMark(text, "]]>", at);
        } else if (rest.starts_with("<?")) {
            at = pastMark(text, "?>", at);
        } else if (rest.starts_with("<!")) {
            at = endOfTag(text, at);
        } else {
            const std::size_t end = endOfTag(text, at);
            const bool closes = rest.starts_with("</");
            std::string_view name = rest.substr(closes ? 2 : 1);
            name = name.substr(0, name.find_first_of("/> \t\r\n"));
            const auto kind = closes                 ? XmlTag::Kind::End
                              : text[end - 2] == '/' ? XmlTag::Kind::Empty
                                                     : XmlTag::Kind::Start;
            return XmlTag{kind, {at, end}, name.substr(name.find(':') + 1)};
        }
    }
    return std::nullopt;
}

std::optional<XmlAttributeText> attributeOfTag(std::string_view text, TextSpan tag, std::string_view name)
{
    text = text.substr(0, tag.end);
    for (std::size_t at = text.find_first_of(whiteSpace, tag.begin); at < text.size();) {
        const std::size_t equals = text.find('=', at);
        const std::size_t quote = text.find_first_of("\"'", at);
        if (equals == std::string_view::npos || quote == std::string_view::npos)
            break;
        const std::size_t end = pastMark(text, text.substr(quote, 1), quote + 1);
        const std::string_view found = withoutMargins(text.substr(at, equals - at));
        if (found == name || (!found.starts_with("xmlns:") && found.substr(found.find(':') + 1) == name))
            return XmlAttributeText{{at, end}, {quote + 1, end - 1}};
        at = end;
    }
    return std::nullopt;
}

TokenText owlXmlTokens(std::string_view text, TextSpan span)
{
    TokenText split{text, {}};
    text = text.substr(0, span.end);
    int depth = 0;
    for (std::optional<XmlTag> tag = nextXmlTag(text, span.begin); tag;
         tag = nextXmlTag(text, split.tokens.back().span.end)) {
        depth -= tag->kind == XmlTag::Kind::End ? 1 : 0;
        TextToken token{.span = tag->span, .depth = depth};
        if (holdsOneTerm(tag->name)) {
            token.kind = tag->name == "Literal" ? TextToken::Kind::Literal : TextToken::Kind::Name;
            const std::optional<XmlTag> closing =
                tag->kind == XmlTag::Kind::Start ? nextXmlTag(text, tag->span.end) : std::nullopt;
            if (closing) {
                token.value = {tag->span.end, closing->span.begin};
                token.span.end = closing->span.end;
            }
            // In an rdf:PlainLiteral, an at sign may start the language.
            const bool hasAt = split.textOf(token.value).find('@') != std::string_view::npos;
            const std::string_view start = split.textOf(tag->span);
            if (closing && tag->name == "Literal" && (!hasAt || start.find("PlainLiteral") == std::string_view::npos))
                token.form = std::string(hasAt ? "@" : "=").append(start);
        } else if (tag->kind == XmlTag::Kind::Start) {
            ++depth;
        }
        token.key = std::to_string(token.depth).append(split.textOf(token.span));
        split.tokens.push_back(std::move(token));
    }
    return split;
}

std::vector<TextBlock> owlXmlBlocks(std::string_view text)
{
    std::vector<TextBlock> blocks{{0, true}};
    int depth = 0;
    std::size_t at = 0;
    while (const std::optional<XmlTag> tag = nextXmlTag(text, at)) {
        if (depth == 1) {
            // A comment that starts on the line of the last element may run on.
            const std::size_t begin = nextFilledLine(text.substr(0, tag->span.end), at);
            if (begin <= tag->span.begin && text.substr(at, begin - at).find('<') == std::string_view::npos)
                blocks.push_back({begin, false});
            const bool hasEntity = text.substr(at, tag->span.begin - at).find('&') != std::string_view::npos;
            if (tag->kind == XmlTag::Kind::End || tag->name == "Prefix" || tag->name == "Import" ||
                tag->name == "Annotation" || hasEntity)
                blocks.back().isContext = true;
        }
        depth += tag->kind == XmlTag::Kind::Start ? 1 : tag->kind == XmlTag::Kind::End ? -1 : 0;
        at = tag->span.end;
    }
    return blocks;
}

} // namespace ontogauge::owl::editing
