#include "engine/rdf/syntax/abbreviations.h"

#include <algorithm>

#include "engine/base/source.h"
#include "engine/rdf/graph/iri_characters.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::rdf {

bool isPlainName(std::string_view name)
{
    const auto allowed = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '_' || c == '-' || c == '.'; };
    return std::ranges::all_of(name, allowed) && !name.starts_with('-') && !name.starts_with('.') &&
           !name.ends_with('.');
}

bool isWritable(const Prefix& prefix)
{
    return isPlainName(prefix.name) && (prefix.name.empty() || isAsciiLetter(prefix.name.front())) &&
           hasScheme(prefix.space) && !hasForbiddenCharacter(prefix.space);
}

bool standsBare(std::string_view lexical, std::string_view datatype)
{
    if (datatype == builtInIri(XSD::boolean))
        return lexical == "true" || lexical == "false";
    const auto digits = [](std::string_view part) { return !part.empty() && std::ranges::all_of(part, isAsciiDigit); };
    lexical.remove_prefix(lexical.starts_with('-') || lexical.starts_with('+') ? 1 : 0);
    if (datatype == builtInIri(XSD::integer))
        return digits(lexical);
    const std::size_t point = lexical.find('.');
    return datatype == builtInIri(XSD::decimal) && point != std::string_view::npos &&
           digits(lexical.substr(0, point)) && digits(lexical.substr(point + 1));
}

std::string spellNode(const Node& node, const std::function<std::string(const Node&)>& spellLeaf)
{
    std::string text;
    std::string closing;
    const Node* rest = &node;
    for (; rest->isTripleTerm(); rest = &rest->quoted->object) {
        text.append("<<( ").append(spellLeaf(rest->quoted->subject)).append(" ");
        text.append(spellLeaf(rest->quoted->predicate)).append(" ");
        closing += " )>>";
    }
    return text.append(spellLeaf(*rest)).append(closing);
}

} // namespace ontogauge::rdf
