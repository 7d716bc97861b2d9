#include "engine/owl/syntax/functional/functional_writer.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/functional/functional_lexer.h"

namespace ontogauge::owl::editing {

std::string functionalText(const Element& element, const PrefixHabits& names, std::string_view stringSuffix)
{
    namespace sorts = parsing::sort;
    const Node& term = element.term;
    const auto inner = [&](const Element& child) { return functionalText(child, names, stringSuffix); };
    if (element.sorts == sorts::Number)
        return term.text;
    if (element.sorts == sorts::Anonymous)
        return "_:" + term.text;
    if (element.sorts == sorts::Literal)
        return quotedString(term.text) + (!term.language.empty()   ? '@' + term.language
                                          : !term.datatype.empty() ? "^^" + names.name(term.datatype)
                                                                   : std::string(stringSuffix));
    if (element.sorts == sorts::Variable)
        return "Variable(" + names.name(term.text) + ')';
    if (element.isLeaf())
        return names.name(term.text);
    if (element.sorts == sorts::Facet)
        return joined(element.children, " ", inner);
    const std::string_view keyword = element.construct->name;
    std::string text = std::string(keyword) + '(';
    if (element.sorts == sorts::Import)
        return text + '<' + element.children.front().term.text + ">)";
    std::array<std::vector<std::string>, 2> keys; // The object properties and the data properties.
    std::vector<std::string> arguments;
    for (const Element& child : element.children) {
        if (keyword == "HasKey" && (child.sorts & sorts::KeyProperty) != 0)
            keys.at((child.sorts & sorts::DataProperty) != 0 ? 1 : 0).push_back(inner(child));
        else if (keyword == "Declaration" && child.isLeaf())
            arguments.push_back(std::string(child.construct->name) + '(' + inner(child) + ')');
        else
            arguments.push_back(inner(child));
    }
    if (keyword == "HasKey")
        for (const std::vector<std::string>& key : keys)
            arguments.push_back('(' + join(key, " ") + ')');
    return text + join(arguments, " ") + ')';
}

TokenText functionalTokens(std::string_view text, TextSpan span)
{
    using Lexed = parsing::Token::Kind;
    parsing::SourceText source(text.substr(0, span.end), {span.begin, 1});
    parsing::Lexer lexer(source, span.begin);
    TokenText split{text, {}};
    while (lexer.peek().kind != Lexed::End) {
        const parsing::Token first = lexer.take();
        TextToken token{.value = {first.position.offset, lexer.takenEnd()}};
        if (first.kind == Lexed::String) {
            token.kind = TextToken::Kind::Literal;
            if (!lexer.accept(Lexed::Language) && lexer.accept(Lexed::Carets))
                lexer.take();
            // In an rdf:PlainLiteral, an at sign may start the language.
            const bool hasAt = first.text.find('@') != std::string_view::npos;
            const std::string_view suffix = split.textOf({token.value.end, lexer.takenEnd()});
            if (!hasAt || suffix.find("PlainLiteral") == std::string_view::npos)
                token.form = std::string(hasAt ? "@" : "=").append(suffix);
        } else if (first.kind == Lexed::Name || first.kind == Lexed::FullIri) {
            token.kind = TextToken::Kind::Name;
        } else if (first.kind == Lexed::Word && !isAsciiDigit(first.text.front())) {
            lexer.accept(Lexed::Open);
        }
        token.span = {first.position.offset, lexer.takenEnd()};
        token.key = split.textOf(token.span);
        split.tokens.push_back(std::move(token));
    }
    return split;
}

} // namespace ontogauge::owl::editing
