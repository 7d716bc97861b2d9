#include "engine/rdf/syntax/xml/rdfxml_layout.h"

#include "engine/base/containers.h"
#include "engine/rdf/syntax/turtle_layout.h"
#include "engine/rdf/syntax/xml/rdfxml_reader.h"

namespace ontogauge::rdf::rdfxml {
namespace {

class LayoutJoiner {
    using Element = XmlOutline::Element;
    using Indexes = std::vector<std::size_t>;

public:
    LayoutJoiner(std::string_view text, const std::vector<SpannedTriple>& triples, XmlLayout& layout)
        : m_text(text),
          m_triples(triples),
          m_layout(layout),
          m_tree(layout.tree),
          m_elements(layout.outline.elements),
          m_isJoined(triples.size())
    {
        for (std::size_t index = 0; index < triples.size(); ++index)
            m_bySpan.emplace_back(triples[index].span, index);
        std::ranges::sort(m_bySpan);
    }

    void run()
    {
        const Element& root = m_elements.front();
        for (const std::size_t child : root.keyword == Keyword::Root ? root.children : Indexes{0})
            if (const Node* subject = subjectOf(m_elements[child]))
                m_tree.parts.push_back({m_elements[child].span(), describe(child, *subject, false)});
        for (std::size_t index = 0; index < m_isJoined.size(); ++index)
            if (!m_isJoined[index])
                m_tree.fixed.push_back(index);
        m_tree.end = m_text.substr(0, root.endTag.begin).find_last_not_of(whiteSpace) + 1;
    }

private:
    /// The statements with exactly this span that have no place yet, in the order in which they were read.
    [[nodiscard]] Indexes statedBy(TextSpan span) const
    {
        Indexes found;
        for (auto at = std::ranges::lower_bound(m_bySpan, std::pair(span, std::size_t{0}));
             at != m_bySpan.end() && at->first == span; ++at)
            if (!m_isJoined[at->second])
                found.push_back(at->second);
        return found;
    }

    /// The subject of a top-level element. Null if it states nothing.
    [[nodiscard]] const Node* subjectOf(const Element& element) const
    {
        std::vector<TextSpan> spans{element.startTag};
        for (const XmlOutline::Attribute& attribute : element.attributes)
            if (attribute.keyword != Keyword::BagId)
                spans.push_back(attribute.span);
        for (const std::size_t child : element.children)
            spans.push_back(m_elements[child].span());
        for (const TextSpan span : spans)
            if (const Indexes stated = statedBy(span); !stated.empty())
                return &m_tree.statements[stated.front()].subject;
        return nullptr;
    }

    void noteLabel(const Node& node, const Element& element)
    {
        if (const XmlOutline::Attribute* label = element[Keyword::NodeId]; label != nullptr && node.isBlank())
            m_tree.labels[node.text] = m_text.substr(label->value.begin, label->value.end - label->value.begin);
    }

    std::size_t newDescription(std::size_t element, const Node& subject, bool isNested)
    {
        m_tree.descriptions.push_back({.subject = subject, .part = m_tree.parts.size(), .isNested = isNested});
        m_layout.elements.push_back(element);
        return m_layout.elements.size() - 1;
    }

    std::size_t newValue(std::size_t description, std::size_t statement, XmlLayout::Site site)
    {
        m_isJoined[statement] = true;
        m_tree.descriptions[description].values.push_back(m_tree.values.size());
        m_tree.values.push_back({statement, description});
        m_layout.sites.push_back(site);
        return m_layout.sites.size() - 1;
    }

    void imply(std::size_t value, TextSpan span)
    {
        for (const std::size_t statement : statedBy(span)) {
            m_isJoined[statement] = true;
            m_tree.values[value].implied.push_back(statement);
        }
    }

    /// For a node element.
    std::size_t describe(std::size_t index, const Node& subject, bool isNested)
    {
        const Element& element = m_elements[index];
        const std::size_t description = newDescription(index, subject, isNested);
        m_tree.descriptions[description].takesLabel = true;
        noteLabel(subject, element);
        if (const Indexes stated = statedBy(element.startTag);
            !stated.empty() && element.keyword != Keyword::Description)
            m_tree.values[newValue(description, stated.front(), {index})].isTag = true;
        for (const XmlOutline::Attribute& attribute : element.attributes)
            if (const Indexes stated = statedBy(attribute.span); !stated.empty() && attribute.keyword != Keyword::BagId)
                newValue(description, stated.front(), {index, &attribute});
        for (const std::size_t child : element.children)
            addProperty(description, child);
        return description;
    }

    void addProperty(std::size_t description, std::size_t index)
    {
        const Element& element = m_elements[index];
        const Indexes stated = statedBy(element.span());
        if (stated.empty())
            return;
        const Node& object = m_tree.statements[stated.front()].object;
        const std::size_t value = newValue(description, stated.front(), {index});
        imply(value, element.span());
        for (const XmlOutline::Attribute& attribute : element.attributes)
            imply(value, attribute.span);
        noteLabel(object, element);
        if (object.kind == TermKind::Literal)
            return;
        std::size_t nested = noIndex;
        if (const XmlOutline::Attribute* type = element[Keyword::ParseType]; type == nullptr) {
            if (!element.children.empty())
                nested = describe(element.children.back(), object, true);
        } else if (object.isBlank()) {
            const bool isList = withoutLeadingSpace(m_text.substr(type->value.begin)).starts_with("Collection");
            nested = newDescription(index, object, true);
            m_tree.descriptions[nested].isList = isList;
            for (const std::size_t child : element.children)
                isList ? addMember(nested, child) : addProperty(nested, child);
            if (isList)
                joinRest(element.endTag);
        }
        m_tree.values[value].nested = nested;
    }

    /// The `rdf:rest` statements of a collection have no values, as they follow from the order of its members.
    void joinRest(TextSpan span)
    {
        for (const std::size_t statement : statedBy(span))
            m_isJoined[statement] = m_triples[statement].predicate == RDF::rest;
    }

    void addMember(std::size_t list, std::size_t index)
    {
        const Indexes stated = statedBy(m_elements[index].span());
        if (stated.empty())
            return;
        const std::size_t value = newValue(list, stated.front(), {index});
        joinRest(m_elements[index].span());
        const std::size_t nested = describe(index, m_tree.statements[stated.front()].object, true);
        m_tree.values[value].nested = nested;
    }

    std::string_view m_text;
    const std::vector<SpannedTriple>& m_triples;
    XmlLayout& m_layout;
    TextTree& m_tree;
    const std::vector<Element>& m_elements;
    std::vector<std::pair<TextSpan, std::size_t>> m_bySpan;
    std::vector<bool> m_isJoined;
};

} // namespace

XmlLayout layOutRdfXml(const Source& source, const std::string& base)
{
    GraphBuilder graph;
    graph.beginFile(source.name);
    Diagnostics ignored;
    const Job job;
    std::vector<SpannedTriple> triples;
    const FileReading reading{
        .source = source, .base = base, .graph = graph, .warnings = ignored, .job = job, .spans = &triples};
    readRdfXml(reading);
    XmlLayout layout{outlineXml(reading)};
    const auto nodeOf = [&](TermId term) {
        Node node = Node::of(graph.terms(), term);
        if (node.kind == TermKind::Iri)
            node.text = withUsualNamespace(std::move(node.text));
        return node;
    };
    layout.tree.statements.reserve(triples.size());
    for (const SpannedTriple& triple : triples)
        layout.tree.statements.push_back({nodeOf(triple.subject), nodeOf(triple.predicate), nodeOf(triple.object)});
    layout.tree.comments = layout.outline.comments;
    layout.tree.listsHoldLiterals = false;
    LayoutJoiner(source.text, triples, layout).run();
    return layout;
}

} // namespace ontogauge::rdf::rdfxml
