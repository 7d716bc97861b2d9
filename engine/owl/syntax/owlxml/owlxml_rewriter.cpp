#include "engine/owl/syntax/editing/axiom_list.h"
#include "engine/owl/syntax/owlxml/markup.h"
#include "engine/owl/syntax/readers.h"
#include "engine/owl/syntax/rewriters.h"
#include "engine/rdf/syntax/iri.h"

namespace ontogauge::owl {
namespace editing {
namespace {

class OwlXmlNotation final : public ListNotation {
public:
    OwlXmlNotation(const WrittenOntology& document, bool latinOnly)
        : m_document(document),
          m_text(document.text()),
          m_root(document.header()->span),
          m_names(document.graph().prefixes()),
          m_latinOnly(latinOnly)
    {
        commentMark = "<!--";
        const std::string_view start = document.textOf(m_root).substr(1);
        m_tagPrefix = start.substr(0, start.find("Ontology"));
        m_base = attribute(m_root, "xml:base").value_or("");
        m_inheritsLanguage = !attribute(m_root, "xml:lang").value_or("").empty();
        m_escapesQuotes =
            m_text.find("&apos;") != std::string_view::npos || m_text.find("&quot;") != std::string_view::npos;
        readEntities();
        learnFromParts();
        usualIndent = m_step;
    }

    [[nodiscard]] std::string write(const Element& element, std::string_view indent,
                                    std::string_view model) const override
    {
        const bool isCompact = model.empty() ? m_isCompact : gapInside(model).find('\n') == std::string_view::npos;
        return spell(element, isCompact ? "" : '\n' + std::string(indent));
    }

    [[nodiscard]] TokenText tokensOf(std::string_view text, TextSpan span) const override
    {
        return owlXmlTokens(text, span);
    }

    void changeName(const OntologyName& before, const OntologyName& after, Splicer& splicer) const override
    {
        const std::string_view root = m_document.textOf(m_root);
        const std::size_t end = m_root.begin + root.find_last_not_of("/> \t\r\n") + 1;
        const std::string gap = splicer.lineStart(end) > m_root.begin ? '\n' + std::string(splicer.indentAt(end)) : " ";
        const auto change = [&](std::string_view name, const std::string& old, const std::string& iri) {
            const std::optional<XmlAttributeText> written = attributeOfTag(m_text, m_root, name);
            if (old == iri)
                return;
            if (!written)
                splicer.replace({end, end}, gap + attributeText(name, escaped(iri, true)).substr(1));
            else
                splicer.replace(iri.empty() ? written->span : written->value, escaped(iri, true));
        };
        change("ontologyIRI", before.iri, after.iri);
        change("versionIRI", before.version, after.version);
    }

    void insertFirst(std::string_view lines, Splicer& splicer) const override
    {
        if (m_document.textOf(m_root).ends_with("/>"))
            return splicer.replace({m_root.end - 2, m_root.end},
                                   ">\n" + std::string(lines) + "\n</" + m_tagPrefix + "Ontology>");
        TextSpan last = m_root;
        for (std::optional<XmlTag> tag = nextXmlTag(m_text, last.end); tag && tag->name == "Prefix";
             tag = nextXmlTag(m_text, last.end))
            last = tag->span;
        splicer.insertAfter(last, lines);
    }

    [[nodiscard]] const PrefixHabits* bannerNames() const override { return nullptr; }

private:
    /// The text between the first two tags.
    static std::string_view gapInside(std::string_view part)
    {
        const std::size_t begin = std::min(part.find('>') + 1, part.size());
        return part.substr(begin, part.find('<', begin) - begin);
    }

    static std::string attributeText(std::string_view name, const std::string& value)
    {
        return std::string(" ").append(name).append("=\"").append(value).append("\"");
    }

    [[nodiscard]] std::optional<std::string_view> attribute(TextSpan tag, std::string_view name) const
    {
        const std::optional<XmlAttributeText> found = attributeOfTag(m_text, tag, name);
        return found ? std::optional(m_document.textOf(found->value)) : std::nullopt;
    }

    /// Finds the entities for namespaces that the document uses, such as `&xsd;`.
    void readEntities()
    {
        constexpr std::string_view keyword = "<!ENTITY";
        const std::string_view prologue = m_text.substr(0, m_root.begin);
        for (std::size_t at = prologue.find(keyword); at != std::string_view::npos;
             at = prologue.find(keyword, at + 1)) {
            const std::string_view rest = prologue.substr(at + keyword.size());
            const std::size_t quote = std::min(rest.find_first_of("\"'"), rest.size() - 1);
            const std::string_view space = rest.substr(quote + 1, rest.find(rest[quote], quote + 1) - quote - 1);
            const std::string reference = '&' + std::string(withoutMargins(rest.substr(0, quote))) + ';';
            if (hasScheme(space) && space.find('&') == std::string_view::npos &&
                m_text.find(reference, m_root.end) != std::string_view::npos)
                m_entities.emplace(space, reference);
        }
    }

    void learnFromParts()
    {
        const Splicer lines(m_text, commentMark);
        Votes steps;
        std::array<Votes, 2> datatypes; // Of strings without a language, and with one.
        for (const TextSpan part : sampleParts(m_document)) {
            const TokenText split = owlXmlTokens(m_text, part);
            if (split.tokens.size() > 1 && !lines.startsLine(split.tokens[1].span.begin))
                steps.add("none");
            else if (split.tokens.size() > 1)
                steps.add(lines.indentAt(split.tokens[1].span.begin)
                              .substr(std::min(lines.indentAt(part.begin).size(),
                                               lines.indentAt(split.tokens[1].span.begin).size())));
            for (const TextToken& token : split.tokens) {
                const TextSpan tag{token.span.begin, token.value.end == 0 ? token.span.end : token.value.begin};
                if (token.kind == TextToken::Kind::Name)
                    learnFromName(token, tag);
                const std::string_view type = attribute(tag, "datatypeIRI").value_or("");
                if (token.kind == TextToken::Kind::Literal && (type.empty() || type.ends_with("PlainLiteral") ||
                                                               type.ends_with("#string") || type.ends_with(";string")))
                    datatypes.at(attribute(tag, "xml:lang").value_or("").empty() ? 0 : 1).add(type);
            }
        }
        m_step = steps.winner("    ");
        m_isCompact = m_step == "none";
        if (m_isCompact)
            m_step = "    ";
        m_stringTypes = {datatypes[0].winner(""), datatypes[1].winner("")};
    }

    void learnFromName(const TextToken& token, TextSpan tag)
    {
        const std::string_view keyword = keywordOfPart(m_document.textOf(tag));
        const std::string_view content = withoutMargins(m_document.textOf(token.value));
        const std::string_view brief =
            keyword == "AbbreviatedIRI" ? content : attribute(tag, "abbreviatedIRI").value_or("");
        const std::string_view full = keyword == "IRI" ? content : attribute(tag, "IRI").value_or("");
        if (!brief.empty())
            m_names.note(brief);
        else if (hasScheme(full))
            m_names.noteFull(full);
        else if (!full.empty() && !full.starts_with('&'))
            ++m_relativeBalance;
        if (!m_base.empty() && full.starts_with(m_base))
            --m_relativeBalance;
        for (const auto& [space, reference] : m_entities)
            if (full.starts_with(reference))
                m_names.noteFull(space + std::string(full.substr(reference.size())));
    }

    [[nodiscard]] std::string escaped(std::string_view text, bool isInAttribute) const
    {
        std::string safe;
        while (!text.empty()) {
            const auto [code, size] = firstCharacter(text);
            const bool isQuote = code == '"' || code == '\'';
            if (code == '<' || code == '>' || code == '&')
                safe += code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;";
            else if (isQuote && (isInAttribute || m_escapesQuotes))
                safe += code == '"' ? "&quot;" : "&apos;";
            else if (code == '\r' || (m_latinOnly && code >= 0x80 && (code < 0xa0 || code > 0xff)))
                safe += "&#" + std::to_string(code) + ';';
            else
                safe += text.substr(0, std::max<std::size_t>(size, 1));
            text.remove_prefix(std::max<std::size_t>(size, 1));
        }
        return safe;
    }

    /// An IRI in full, with an entity for its namespace if the document has one.
    [[nodiscard]] std::string fullIri(std::string_view iri) const
    {
        for (const auto& [space, reference] : m_entities | std::views::reverse)
            if (iri.starts_with(space))
                return reference + escaped(iri.substr(space.size()), true);
        return escaped(iri, true);
    }

    /// Returns the text of a name, and whether that is an abbreviated IRI.
    [[nodiscard]] std::pair<std::string, bool> nameText(const std::string& iri) const
    {
        const std::string_view rest = iri.starts_with(m_base) ? std::string_view(iri).substr(m_base.size()) : "";
        // Appending the rest to the base, as the OWL API does, must give the same as resolving it.
        if (m_relativeBalance > 0 && !m_base.empty() && !rest.empty() && !m_names.isUsedFor(iri) && !hasScheme(rest) &&
            resolveIri(m_base, rest) == iri)
            return {escaped(rest, true), false};
        std::string brief = m_names.abbreviated(iri);
        const bool isBrief = !brief.empty();
        return {isBrief ? std::move(brief) : fullIri(iri), isBrief};
    }

    [[nodiscard]] std::string tagged(std::string_view name, const std::string& attributes,
                                     const std::optional<std::string>& content) const
    {
        const std::string tag = m_tagPrefix + std::string(name);
        return '<' + tag + attributes + (content ? '>' + *content + "</" + tag + '>' : "/>");
    }

    [[nodiscard]] std::string literal(const Node& term) const
    {
        std::string attributes;
        if (!term.language.empty() || (m_inheritsLanguage && term.datatype.empty()))
            attributes = attributeText("xml:lang", term.language);
        const std::string& usual = m_stringTypes.at(term.language.empty() ? 0 : 1);
        const bool isAmbiguous = usual.ends_with("PlainLiteral") && term.text.find('@') != std::string::npos;
        if (!term.datatype.empty() || (!usual.empty() && !isAmbiguous))
            attributes += attributeText("datatypeIRI", term.datatype.empty() ? usual : fullIri(term.datatype));
        return tagged("Literal", attributes, escaped(term.text, false));
    }

    /// `lineBreak` leads to the indentation of the element, or is empty to keep it on one line.
    [[nodiscard]] std::string spell(const Element& element, const std::string& lineBreak) const
    {
        namespace sorts = parsing::sort;
        if (element.sorts == sorts::Literal)
            return literal(element.term);
        if (element.sorts == sorts::Anonymous)
            return tagged("AnonymousIndividual", attributeText("nodeID", "_:" + element.term.text), std::nullopt);
        if (element.sorts == sorts::Import)
            return tagged("Import", {}, escaped(element.children.front().term.text, false));
        if (element.isLeaf()) {
            const auto [name, isBrief] = nameText(element.term.text);
            if (element.construct == nullptr)
                return tagged(isBrief ? "AbbreviatedIRI" : "IRI", {}, name);
            return tagged(element.construct->name, attributeText(isBrief ? "abbreviatedIRI" : "IRI", name),
                          std::nullopt);
        }
        // A count, a facet or a built-in is an attribute.
        std::span<const Element> children = element.children;
        std::string attributes;
        if (const parsing::Sorts first = element.construct->operands.front().accepts;
            first == sorts::Number || first == sorts::Iri) {
            const std::string& text = children.front().term.text;
            attributes = first == sorts::Number
                             ? attributeText("cardinality", text)
                             : attributeText(element.sorts == sorts::Facet ? "facet" : "IRI", fullIri(text));
            children = children.subspan(1);
        }
        const std::string innerBreak = lineBreak.empty() ? "" : lineBreak + m_step;
        std::string content;
        for (const Element& child : children)
            content.append(innerBreak).append(spell(child, innerBreak));
        return tagged(element.construct->name, attributes,
                      children.empty() ? std::nullopt : std::optional(content + lineBreak));
    }

    const WrittenOntology& m_document;
    std::string_view m_text;
    TextSpan m_root; ///< The start tag.
    PrefixHabits m_names;
    bool m_latinOnly;
    std::string m_tagPrefix; ///< Such as `owl:`.
    std::string m_base;
    std::ptrdiff_t m_relativeBalance = 0; ///< How many more IRIs are relative to the base than could be and are not.
    std::map<std::string, std::string> m_entities; ///< Each reference, by the text that it stands for.
    std::string m_step;                            ///< One level of indentation.
    std::array<std::string, 2> m_stringTypes;      ///< The `datatypeIRI` of a string without a language, and with one.
    bool m_isCompact = false;                      ///< Whether each axiom is on one line.
    bool m_inheritsLanguage = false;
    bool m_escapesQuotes = false;
};

class OwlXmlDocument final : public WrittenOntology {
public:
    explicit OwlXmlDocument(const TextToEdit& text) : WrittenOntology(text, readOwlXml) {}

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        return patchAxiomList({*this, removed, added, spelling}, OwlXmlNotation(*this, spelling.latinOnly));
    }
};

} // namespace
} // namespace editing

TextRewriter owlXmlRewriting()
{
    return {editing::openAs<editing::OwlXmlDocument>, editing::owlXmlBlocks};
}

} // namespace ontogauge::owl
