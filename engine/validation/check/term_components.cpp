#include "engine/validation/check/term_components.h"

#include "engine/owl/model/literals.h"
#include "engine/rdf/syntax/iri.h"

#include <QUrl>

#include <cctype>

namespace ontogauge::validation {
namespace {

bool meets(std::partial_ordering found, Order order)
{
    switch (order) {
    case Order::Less: return std::is_lt(found);
    case Order::AtMost: return std::is_lteq(found);
    case Order::Equal: return std::is_eq(found);
    case Order::Unequal: return !std::is_eq(found);
    case Order::AtLeast: return std::is_gteq(found);
    case Order::Greater: break;
    }
    return std::is_gt(found);
}

std::string inLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return lower;
}

bool isInRange(std::string_view tag, std::string_view range)
{
    return !tag.empty() && (range == "*" || inLowerCase(std::string(tag) + '-').starts_with(inLowerCase(range) + '-'));
}

struct HtmlTag {
    std::string name;
    bool closes;
    bool isEmpty;
};

/// Returns the next HTML tag, and advances `text` past it. A `<` that starts no name, as in "a < b", is plain text.
std::optional<HtmlTag> takeTag(std::string_view& text)
{
    for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<')) {
        text.remove_prefix(at + 1);
        const bool closes = text.starts_with('/');
        const std::string_view rest = text.substr(closes ? 1 : 0);
        const std::size_t nameEnd =
            rest.find_first_not_of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-");
        if (nameEnd == std::string_view::npos || std::isalpha(static_cast<unsigned char>(rest.front())) == 0 ||
            std::string_view(" \t\r\n/>").find(rest[nameEnd]) == std::string_view::npos)
            continue;
        const std::size_t end = rest.find_first_of("<>");
        if (end == std::string_view::npos || rest[end] == '<')
            continue;
        text = rest.substr(end + 1);
        return HtmlTag{inLowerCase(rest.substr(0, nameEnd)), closes, rest[end - 1] == '/'};
    }
    return std::nullopt;
}

bool closesAllTags(std::string_view text)
{
    constexpr auto neverClosed = std::to_array<std::string_view>(
        {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"});
    std::vector<std::string> open;
    while (const std::optional<HtmlTag> tag = takeTag(text)) {
        if (tag->isEmpty || contains(neverClosed, tag->name))
            continue;
        if (tag->closes && (open.empty() || open.back() != tag->name))
            return false;
        if (tag->closes)
            open.pop_back();
        else
            open.push_back(tag->name);
    }
    return open.empty();
}

bool isWellFormedIri(std::string_view text)
{
    const QUrl url(QString::fromUtf8(text.data(), std::ssize(text)), QUrl::StrictMode);
    const bool needsHost = url.scheme() == "http" || url.scheme() == "https" || url.scheme() == "ftp";
    return hasScheme(text) && url.isValid() && text.find_first_of(" \t\r\n") == std::string_view::npos &&
           (!needsHost || !url.host().isEmpty());
}

} // namespace

std::size_t lengthOf(std::string_view text)
{
    return static_cast<std::size_t>(std::ranges::count_if(text, [](unsigned char c) { return (c & 0xc0U) != 0x80; }));
}

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view spaces = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(spaces), text.size()));
    return text.substr(0, text.find_last_not_of(spaces) + 1);
}

bool areInOrder(const TermTable& terms, TermId a, Order order, TermId b)
{
    const std::optional<xsd::Value> first = terms.isLiteral(a) ? valueOf(terms, a) : std::nullopt;
    const std::optional<xsd::Value> second = terms.isLiteral(b) ? valueOf(terms, b) : std::nullopt;
    if (first && second)
        return meets(first->compare(*second), order);
    return order == (a == b ? Order::Equal : Order::Unequal);
}

bool termPasses(const TermTable& terms, const Expr& e, TermId term)
{
    const Component& component = *e.component;
    std::string_view text = terms.text(term);
    const bool hasText = terms.isIri(term) || terms.isLiteral(term);
    switch (component.kind) {
    case Component::Kind::TermKind: return (component.count & bitOf(terms.kind(term))) != 0;
    case Component::Kind::Is: return contains(e.terms, term);
    case Component::Kind::Datatype:
        return terms.isLiteral(term) && terms.datatype(term) == e.terms.front() && valueOf(terms, term);
    case Component::Kind::Bound: {
        const std::optional<xsd::Value> value = terms.isLiteral(term) ? valueOf(terms, term) : std::nullopt;
        return value && meets(value->compare(*component.limit), component.order);
    }
    case Component::Kind::Length: return hasText && meets(lengthOf(text) <=> component.count, component.order);
    case Component::Kind::Pattern: return hasText && component.pattern->matches(text);
    case Component::Kind::Language:
        return terms.isLiteral(term) && std::ranges::any_of(component.texts, [&](const std::string& range) {
                   return isInRange(terms.language(term), range);
               });
    case Component::Kind::Trimmed: return trimmed(text) == text;
    case Component::Kind::NoMarkup: return !takeTag(text);
    case Component::Kind::ClosedMarkup: return closesAllTags(text);
    case Component::Kind::Identifier:
    case Component::Kind::Instance:
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared:
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::Disjoint:
    case Component::Kind::UniqueLanguage:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate:
    case Component::Kind::Key:
    case Component::Kind::AtLeast:
    case Component::Kind::AtMost:
    case Component::Kind::All:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    return !hasText || isWellFormedIri(text);
}

} // namespace ontogauge::validation
