#include "engine/rdf/syntax/xml/rdfxml_spelling.h"

#include "engine/base/containers.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/turtle_layout.h"

namespace ontogauge::rdf::rdfxml {
namespace {

bool isXmlCharacter(char32_t code)
{
    return code < ' ' ? code == '\t' || code == '\n' || code == '\r' : code != 0xfffe && code != 0xffff;
}

/// The part of an IRI after a namespace as a file declares it, if the IRI is in that namespace.
std::optional<std::string_view> restAfter(std::string_view iri, const std::string& space)
{
    std::string usual = withUsualNamespace(space + 'x');
    usual.pop_back();
    return !space.empty() && iri.starts_with(usual) ? std::optional(iri.substr(usual.size())) : std::nullopt;
}

/// The last word of a namespace, as the OWL API names a prefix.
std::string lastWordOf(std::string_view space)
{
    const auto isInWord = [](char c) { return isAsciiLetter(c) || isAsciiDigit(c) || c == '-' || c == '_'; };
    while (!space.empty()) {
        space.remove_suffix(1);
        const std::size_t start = localNameStart(space);
        const std::string_view segment = space.substr(start);
        if (!segment.empty() && isAsciiLetter(segment.front()) && !equalsIgnoringCase(segment.substr(0, 3), "xml"))
            return {segment.begin(), std::ranges::find_if_not(segment, isInWord)};
        space = space.substr(0, start);
    }
    return "ns";
}

/// The declaration before which a new one goes, if they are sorted by name or, as the OWL API has them, by its length.
std::size_t sortedPlaceOf(const std::string& name, std::span<const XmlOutline::Declaration> declarations)
{
    for (const bool byLength : {false, true}) {
        const auto keyOf = [&](const std::string& text) { return std::pair(byLength ? text.size() : 0, text); };
        const auto key = [&](const XmlOutline::Declaration& declaration) { return keyOf(declaration.prefix.name); };
        if (declarations.size() > 2 && std::ranges::is_sorted(declarations, {}, key))
            return static_cast<std::size_t>(std::ranges::upper_bound(declarations, keyOf(name), {}, key) -
                                            declarations.begin());
    }
    return declarations.size();
}

} // namespace

XmlSpelling::XmlSpelling(const Source& source, const TextLines& lines, const XmlOutline& outline,
                         const XmlHabits& habits, const Spelling& spelling)
    : m_source(source), m_lines(lines), m_outline(outline), m_habits(habits), m_spelling(spelling)
{
    m_takenPrefixes = {"amp", "apos", "gt", "lt", "quot"};
    for (const XmlOutline::Context& context : outline.contexts)
        for (const Prefix& prefix : context.namespaces)
            m_takenPrefixes.insert(prefix.name);
}

void XmlSpelling::refuse(const std::string& message) const
{
    throw Inexpressible(Diagnostic{.file = m_source.name, .message = message});
}

bool XmlSpelling::canEncode(char32_t code) const
{
    return code < 0x80 || (m_spelling.latinOnly ? code >= 0xa0 && code <= 0xff : !m_habits.isAscii);
}

std::size_t XmlSpelling::nameStart(std::string_view iri) const
{
    std::size_t start = localNameStart(iri);
    for (std::size_t at = start; at < iri.size();) {
        const Character character = firstCharacter(iri.substr(at));
        at += std::max<std::size_t>(character.size, 1);
        start = canEncode(character.code) ? start : at;
    }
    while (start < iri.size() && (!startsCharacter(iri[start]) || !isNcName(iri.substr(start))))
        ++start;
    if (start == 0 || start == iri.size())
        return noIndex;
    const Keyword meaning =
        keywordOf({.local = iri.substr(start), .space = iri.substr(0, start)}, XmlNames::Of::Element);
    return meaning <= Keyword::Li ? noIndex : start;
}

std::string XmlSpelling::name(const std::string& iri, std::size_t context, XmlNames::Of owner)
{
    const std::size_t start = nameStart(iri);
    if (start == noIndex)
        refuse(Text::tr("RDF/XML cannot have %1 as a property, as no XML name can stand for it.").with(iri));
    return qualified(iri, start, context, owner);
}

std::string XmlSpelling::keyword(std::string_view local, std::size_t context, XmlNames::Of owner)
{
    return qualified(std::string(RDF::space).append(local), RDF::space.size(), context, owner);
}

std::string XmlSpelling::qualified(const std::string& iri, std::size_t start, std::size_t context, XmlNames::Of owner)
{
    std::string best;
    std::pair<std::size_t, std::size_t> bestRank;
    std::vector<std::string_view> shadowing;
    const auto consider = [&](const Prefix& prefix) {
        const std::optional<std::string_view> local = restAfter(iri, prefix.space);
        const std::pair rank(prefix.space.size(), m_habits.prefixes.count(prefix.name));
        if (local && isNcName(*local) && iri.size() - local->size() >= start && rank > bestRank &&
            !contains(shadowing, prefix.name) && (!prefix.name.empty() || owner == XmlNames::Of::Element)) {
            best = (prefix.name.empty() ? "" : prefix.name + ':').append(*local);
            bestRank = rank;
        }
    };
    for (; context != noIndex; context = m_outline.contexts[context].outer) {
        const XmlOutline::Context& inner = m_outline.contexts[context];
        std::ranges::for_each(inner.namespaces, consider);
        for (const Prefix& prefix : inner.namespaces)
            shadowing.emplace_back(prefix.name);
    }
    std::ranges::for_each(m_newNamespaces, consider);
    return best.empty() ? declare(iri.substr(0, start)).name + ':' + iri.substr(start) : best;
}

bool XmlSpelling::isFree(const std::string& prefix) const
{
    return isNcName(prefix) && !equalsIgnoringCase(std::string_view(prefix).substr(0, 3), "xml") &&
           !m_takenPrefixes.contains(prefix) && escaped(prefix, true) == prefix;
}

const Prefix& XmlSpelling::declare(const std::string& space)
{
    std::vector<std::string> names;
    for (const XmlOutline::Declaration& entity : m_outline.entities)
        if (entity.prefix.space == space)
            names.push_back(entity.prefix.name);
    const bool hasEntity = !names.empty();
    for (const Prefix& offer : m_spelling.offered)
        if (offer.space == space)
            names.push_back(offer.name);
    for (const char* known : {"rdf", "rdfs", "owl", "xsd", "skos", "sh", "dc", "dcterms", "foaf", "og"})
        if (wellKnownNamespace(known) == space)
            names.emplace_back(known);
    names.push_back(lastWordOf(space));
    const auto free = std::ranges::find_if(names, [this](const std::string& name) { return isFree(name); });
    std::string name = free == names.end() ? names.back() : *free;
    for (int number = 1; !isFree(name); ++number)
        name = names.back() + std::to_string(number);
    m_takenPrefixes.insert(name);
    const auto isNamed = [&](const XmlOutline::Declaration& entity) { return entity.prefix.name == name; };
    if (!hasEntity && !m_outline.entities.empty() && m_habits.entities.usual() &&
        space.find_first_of("%&<\"'") == noIndex && std::ranges::none_of(m_outline.entities, isNamed))
        m_newEntities.push_back({name, space});
    return m_newNamespaces.emplace_back(Prefix{name, space});
}

std::string XmlSpelling::reference(const std::string& iri, std::size_t context)
{
    const std::size_t start = localNameStart(iri);
    const std::string space = iri.substr(0, start);
    const std::string& base = m_outline.contexts[context].base;
    const std::string local = iri.substr(start);
    if (const auto stems = m_habits.stems.find(space); stems != m_habits.stems.end()) {
        // A relative stem must be tried, as the base may differ here, and a name such as `..` has its own meaning.
        const std::string stem = stems->second.usual();
        const bool isRelative = !stem.starts_with('&') && !hasScheme(stem);
        if (isRelative ? resolveIri(base, stem + local) == iri
                       : !local.empty() && base == m_outline.contexts[m_outline.elements.front().context].base)
            return stem + inAttribute(local);
    }
    if (m_habits.entities.usual() && !m_outline.entities.empty() && !local.empty()) {
        const auto isOurs = [&](const Prefix& prefix) { return prefix.space == space; };
        if (std::ranges::any_of(m_spelling.offered, isOurs) && std::ranges::none_of(m_newNamespaces, isOurs) &&
            std::ranges::none_of(m_outline.entities, isOurs, &XmlOutline::Declaration::prefix) &&
            std::ranges::none_of(m_outline.namespaces, isOurs, &XmlOutline::Declaration::prefix))
            declare(space);
    }
    std::string shortest = inAttribute(iri);
    std::size_t longest = 0;
    const auto consider = [&](const Prefix& entity) {
        if (const std::optional<std::string_view> rest = restAfter(iri, entity.space);
            rest && entity.space.size() > longest && hasScheme(entity.space)) {
            longest = entity.space.size();
            shortest = '&' + entity.name + ';' + inAttribute(*rest);
        }
    };
    std::ranges::for_each(m_outline.entities, consider, &XmlOutline::Declaration::prefix);
    std::ranges::for_each(m_newEntities, consider);
    return shortest;
}

std::string XmlSpelling::escaped(std::string_view text, bool isAttribute) const
{
    const bool escapesQuotes = isAttribute || m_habits.escapesQuotes;
    std::string written;
    for (std::string_view rest = text; !rest.empty();) {
        const auto [code, size] = firstCharacter(rest);
        if (size == 0 || !isXmlCharacter(code))
            refuse(Text::tr("XML cannot hold the control character number %1, which is in “%2”.")
                       .with(static_cast<std::uint32_t>(code), shortened(text, 60)));
        if (code == '&' || code == '<' || code == '>')
            written += code == '&' ? "&amp;" : code == '<' ? "&lt;" : "&gt;";
        else if (escapesQuotes && (code == '"' || code == '\''))
            written += code == '"' ? "&quot;" : "&apos;";
        else if (code == '\r' || (isAttribute && code < ' ') || !canEncode(code))
            written += "&#" + std::to_string(static_cast<std::uint32_t>(code)) + ';';
        else
            written += rest.substr(0, size);
        rest.remove_prefix(size);
    }
    return written;
}

std::string XmlSpelling::inElement(std::string_view text, bool prefersCdata) const
{
    std::string written = escaped(text, false);
    if (prefersCdata && text.find("]]>") == noIndex && written.find("&#") == noIndex)
        return std::string("<![CDATA[").append(text).append("]]>");
    return written;
}

std::string XmlSpelling::inComment(std::string_view text) const
{
    std::string written;
    for (std::size_t size = 0; !text.empty(); text.remove_prefix(size)) {
        const Character character = firstCharacter(text);
        const bool isDashes = text.starts_with("--");
        size = isDashes ? 2 : std::max<std::size_t>(character.size, 1);
        if (isDashes)
            written += "&#45;&#45;";
        else if (canEncode(character.code))
            written += text.substr(0, size);
        else
            written += "&#" + std::to_string(static_cast<std::uint32_t>(character.code)) + ';';
    }
    return written;
}

std::string XmlSpelling::attribute(const std::string& name, const std::string& value) const
{
    return ' ' + name + '=' + m_habits.quote + value + m_habits.quote;
}

std::vector<Splice> XmlSpelling::declarations() const
{
    std::vector<Splice> splices;
    const auto insert = [&](const std::vector<XmlOutline::Declaration>& among, const std::string& name,
                            const std::string& text) {
        const std::size_t place = sortedPlaceOf(name, among);
        const std::string gap(m_lines.at(m_lines.spaceBefore(among.back().span.begin)));
        if (place < among.size())
            splices.push_back({{among[place].span.begin, among[place].span.begin}, text + gap});
        else
            splices.push_back({{among.back().span.end, among.back().span.end}, gap + text});
    };
    const auto byName = [](std::vector<Prefix> prefixes) {
        std::ranges::sort(prefixes, {}, &Prefix::name);
        return prefixes;
    };
    for (const auto& [name, space] : byName(m_newEntities)) {
        const bool isSpaced = m_lines.at(m_outline.entities.back().span).ends_with(" >");
        insert(m_outline.entities, name, "<!ENTITY " + name + " \"" + inAttribute(space) + (isSpaced ? "\" >" : "\">"));
    }
    for (const auto& [name, space] : byName(m_newNamespaces)) {
        const std::string text = attribute("xmlns:" + name, inAttribute(space));
        if (const std::size_t end = m_outline.elements.front().name.end; m_outline.namespaces.empty())
            splices.push_back({{end, end}, text});
        else
            insert(m_outline.namespaces, name, text.substr(1));
    }
    return splices;
}

} // namespace ontogauge::rdf::rdfxml
