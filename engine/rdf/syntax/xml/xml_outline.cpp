#include "engine/rdf/syntax/xml/xml_outline.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/xml/xml_pieces.h"

namespace ontogauge::rdf::rdfxml {
namespace {

class OutlineParser final : public XmlParser {
public:
    OutlineParser(const FileReading& reading, const XmlPiece& piece, XmlOutline& result)
        : XmlParser(reading, piece), m_source(reading.source.text), m_result(result)
    {
        m_outline.contexts.push_back({reading.base});
    }

    void commit() override { m_result = std::move(m_outline); }

private:
    [[nodiscard]] bool isInEntity() const { return m_source[tag().begin] != '<'; }

    void startNamespace(std::string_view prefix, std::string_view space, std::size_t index) override
    {
        m_declared.push_back({std::string(prefix), std::string(space)});
        if (depth() == 0)
            m_outline.namespaces.push_back({m_declared.back(), attributeSpan(index)});
    }

    void startElement(const XmlName& name, std::span<const XmlAttribute> attributes) override
    {
        std::vector<Prefix> declared = std::exchange(m_declared, {});
        m_isWritten.push_back(!isInEntity());
        if (isInEntity())
            return;
        XmlOutline::Element element{.startTag = tag(),
                                    .name = {tag().begin + 1, tag().begin + 1 + name.qualified.size()},
                                    .keyword = keywordFor(name, XmlNames::Of::Element),
                                    .parent = m_current,
                                    .context = m_current == noIndex ? 0 : m_outline.elements[m_current].context};
        const std::size_t outer = element.context;
        const auto ownContext = [&]() -> XmlOutline::Context& {
            if (element.context == outer) {
                element.context = m_outline.contexts.size();
                m_outline.contexts.push_back(
                    {m_outline.contexts[outer].base, m_outline.contexts[outer].language, {}, outer});
            }
            return m_outline.contexts.back();
        };
        if (!declared.empty())
            ownContext().namespaces = std::move(declared);
        for (const XmlAttribute& attribute : attributes) {
            const Keyword keyword = keywordFor(*attribute.name, XmlNames::Of::Attribute);
            if (keyword == Keyword::Base)
                ownContext().base = resolveIri(m_outline.contexts[outer].base, withoutOuterSpace(attribute.value));
            else if (keyword == Keyword::Language)
                ownContext().language = withoutOuterSpace(attribute.value);
            if (const TextSpan span = attributeSpan(attribute.index); span != tag())
                element.attributes.push_back(
                    {span, {m_source.find_first_of("\"'", span.begin) + 1, span.end - 1}, keyword});
        }
        if (m_current != noIndex)
            m_outline.elements[m_current].children.push_back(m_outline.elements.size());
        m_current = m_outline.elements.size();
        m_outline.elements.push_back(std::move(element));
    }

    void endElement(const XmlName& /*name*/) override
    {
        if (m_isWritten.back()) {
            XmlOutline::Element& element = m_outline.elements[m_current];
            const std::size_t end = element.startTag.end;
            element.endTag = m_source[end - 2] == '/' ? TextSpan{end, end} : tag();
            m_current = element.parent;
        }
        m_isWritten.pop_back();
    }

    void comment(std::string_view /*text*/) override
    {
        if (const std::size_t begin = offset(); m_source.substr(begin).starts_with("<!--"))
            m_outline.comments.push_back({begin, m_source.find("-->", begin + 4) + 3});
    }

    Keyword keywordFor(const XmlName& name, XmlNames::Of owner)
    {
        if (name.number >= m_keywords.size())
            m_keywords.resize(name.number + 1);
        std::optional<Keyword>& known = m_keywords[name.number];
        return known ? *known : known.emplace(keywordOf(name, owner));
    }

    std::string_view m_source;
    XmlOutline& m_result;
    XmlOutline m_outline;
    std::vector<Prefix> m_declared;
    std::vector<bool> m_isWritten; ///< For each open element.
    std::size_t m_current = noIndex;
    std::vector<std::optional<Keyword>> m_keywords; ///< By the number of the name.
};

/// Finds the general entities whose text is plain, or begins with another such entity. The text of any other is empty.
void findEntities(std::string_view prologue, XmlOutline& outline)
{
    constexpr std::string_view opener = "<!ENTITY";
    for (std::size_t at = prologue.find(opener); at != noIndex; at = prologue.find(opener, at + 1)) {
        const std::size_t name = prologue.find_first_not_of(whiteSpace, at + opener.size());
        const std::size_t nameEnd = prologue.find_first_of(whiteSpace, name);
        const std::size_t quote = prologue.find_first_not_of(whiteSpace, nameEnd);
        const auto hides = [&](TextSpan comment) { return comment.begin < at && at < comment.end; };
        if (quote == noIndex || (prologue[quote] != '"' && prologue[quote] != '\'') ||
            std::ranges::any_of(outline.comments, hides))
            continue;
        const std::size_t end = prologue.find(prologue[quote], quote + 1);
        Prefix entity{std::string(prologue.substr(name, nameEnd - name)),
                      std::string(prologue.substr(quote + 1, end - quote - 1))};
        for (const XmlOutline::Declaration& earlier : outline.entities) {
            if (earlier.prefix.name == entity.name)
                entity.space.clear(); // The first declaration counts.
            else if (!earlier.prefix.space.empty() && entity.space.starts_with('&' + earlier.prefix.name + ';'))
                entity.space.replace(0, earlier.prefix.name.size() + 2, earlier.prefix.space);
        }
        if (entity.space.find_first_of("&%<\t\n") != noIndex)
            entity.space.clear();
        outline.entities.push_back({std::move(entity), {at, prologue.find('>', end) + 1}});
    }
}

} // namespace

XmlOutline outlineXml(const FileReading& reading)
{
    XmlOutline outline;
    XmlRemarks remarks;
    const auto newParser = [&](const XmlPiece& piece) {
        return std::make_unique<OutlineParser>(reading, piece, outline);
    };
    readXmlInPieces(reading, {[](const XmlName&) { return false; }, newParser, Conformance::Lenient}, remarks);
    findEntities(reading.source.text.substr(0, outline.elements.front().startTag.begin), outline);
    return outline;
}

} // namespace ontogauge::rdf::rdfxml
