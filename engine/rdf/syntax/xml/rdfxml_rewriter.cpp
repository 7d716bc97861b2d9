#include "engine/rdf/syntax/xml/rdfxml_rewriter.h"

#include "engine/base/text.h"
#include "engine/rdf/syntax/splicing/part_splicer.h"
#include "engine/rdf/syntax/xml/rdfxml_blocks.h"
#include "engine/rdf/syntax/xml/rdfxml_fragment_writer.h"

namespace ontogauge::rdf::rdfxml {
namespace {

class XmlRewriter {
    using Element = XmlOutline::Element;

public:
    XmlRewriter(const Source& source, const XmlLayout& layout, const TreeEdit& edit, const Spelling& spelling)
        : m_layout(layout),
          m_tree(layout.tree),
          m_elements(layout.outline.elements),
          m_edit(edit),
          m_lines(source.text, layout.tree.comments),
          m_habits(m_lines, layout),
          m_spelling(source, m_lines, layout.outline, m_habits, spelling),
          m_writer(layout.outline, m_habits, edit, m_spelling)
    {
    }

    Patch run() &&
    {
        for (std::size_t index = 0; index < m_tree.descriptions.size(); ++index)
            if (m_edit.descriptions[index].stays() || m_layout.elements[index] == 0)
                rewrite(index);
        rewriteParts();
        std::vector<Splice> splices = m_spelling.declarations();
        append(splices, m_splices);
        return inTextOrder(std::move(splices));
    }

private:
    /// What is to change in the element of one description.
    struct ElementEdit {
        std::string name; ///< Empty if it stays.
        std::string attributes;
        std::set<std::string> attributePredicates;
        std::vector<std::size_t> removed;                         ///< Children.
        std::vector<std::pair<std::size_t, Statement>> additions; ///< Each after a child, or first for `noIndex`.
    };

    void insert(std::size_t offset, std::string text) { m_splices.push_back({{offset, offset}, std::move(text)}); }

    void rename(const Element& element, const std::string& name)
    {
        const std::size_t begin = element.endTag.begin + 2;
        m_splices.push_back({element.name, name});
        if (!element.isSelfClosing())
            m_splices.push_back({{begin, begin + element.name.end - element.name.begin}, name});
    }

    void removeAttribute(const XmlOutline::Attribute& attribute)
    {
        m_splices.push_back({{m_lines.spaceBefore(attribute.span.begin).begin, attribute.span.end}, ""});
    }

    /// The comments in an element, but not those that are part of an XML literal.
    [[nodiscard]] std::string commentsOf(const Element& element) const
    {
        const XmlOutline::Attribute* type = element[Keyword::ParseType];
        const bool isMarkup = type != nullptr && m_lines.at(type->value) == "Literal";
        return isMarkup ? "" : m_lines.keptComments(element.span(), m_lines.indentAt(element.startTag.begin));
    }

    void removeChild(const Element& child)
    {
        TextSpan span = child.span();
        std::string comments = commentsOf(child);
        if (!comments.empty())
            comments.erase(comments.rfind('\n'));
        else if (m_lines.startsLine(span.begin) && m_lines.nextLine(span.end) == noIndex &&
                 !m_lines.commentsIn({span.end, m_lines.pastComment(span.end)}).empty())
            span.end = m_lines.text().find_first_not_of(" \t", span.end);
        else
            span.begin = m_lines.spaceBefore(span.begin).begin;
        m_splices.push_back({span, comments});
    }

    [[nodiscard]] XmlPlace placeOf(const Element& child) const
    {
        const std::size_t begin = child.startTag.begin;
        return {m_elements[child.parent].context,
                m_lines.startsLine(begin) ? std::optional(m_lines.indentAt(begin)) : std::nullopt};
    }

    /// Changes just the text or the `rdf:resource` of a property element, if that is enough to give it a new object.
    bool changeInPlace(const TextTree::Value& value, const Element& child, const Node& object)
    {
        const Node& old = m_tree.statements[value.statement].object;
        if (!value.implied.empty() || object.kind != old.kind || object.isBlank())
            return false;
        if (const XmlOutline::Attribute* resource = child[Keyword::Resource];
            resource != nullptr && object.kind == TermKind::Iri) {
            m_splices.push_back({resource->value, m_spelling.reference(object.text, child.context)});
            return true;
        }
        if (object.kind != TermKind::Literal || object.datatype != old.datatype || object.language != old.language ||
            child.isSelfClosing() || !child.children.empty() || child[Keyword::ParseType] != nullptr ||
            !m_lines.commentsIn(child.span()).empty())
            return false;
        const bool wasCdata = m_lines.at(child.content()).starts_with("<![CDATA[");
        m_splices.push_back({child.content(), m_spelling.inElement(object.text, wasCdata)});
        return true;
    }

    /// Changes a property element or a member of a collection, and returns whether it keeps its name. `isRenumbered`
    /// says that it is an `rdf:li` after one that is gone, so that it must give its number.
    bool changeChild(std::size_t index, bool isRenumbered)
    {
        const TextTree::Value& value = m_tree.values[index];
        const auto [stays, newPredicate, object] = m_edit.values[index];
        const Node& predicate = newPredicate != nullptr ? *newPredicate : m_tree.statements[value.statement].predicate;
        const Element& child = m_elements[m_layout.sites[index].element];
        const bool isMember = m_tree.descriptions[value.owner].isList;
        if (object != nullptr && (isMember || !changeInPlace(value, child, *object))) {
            m_splices.push_back(
                {child.span(), commentsOf(child) + (isMember ? m_writer.member(*object, placeOf(child))
                                                             : m_writer.property(predicate, *object, placeOf(child)))});
            return false;
        }
        if (newPredicate == nullptr && !isRenumbered)
            return true;
        rename(child, m_spelling.name(predicate.text, child.context));
        return false;
    }

    /// Changes the type that an element's name gives, or a property attribute. One that no longer fits becomes a child.
    void changeInTag(std::size_t index, const Element& element, ElementEdit& pending)
    {
        const TreeEdit::Value& edit = m_edit.values[index];
        const XmlOutline::Attribute* attribute = m_layout.sites[index].attribute;
        Statement next = m_tree.statements[m_tree.values[index].statement];
        if (edit.stays && edit.predicate == nullptr && edit.object == nullptr) {
            if (attribute != nullptr)
                pending.attributePredicates.insert(next.predicate.text);
            return;
        }
        next.predicate = edit.predicate != nullptr ? *edit.predicate : next.predicate;
        next.object = edit.object != nullptr ? *edit.object : next.object;
        bool fits = edit.stays;
        if (attribute == nullptr) {
            fits = fits && next.object.kind == TermKind::Iri && m_spelling.hasName(next.object.text);
            pending.name = fits ? m_spelling.name(next.object.text, element.context)
                                : m_spelling.keyword("Description", element.context, XmlNames::Of::Element);
        } else {
            fits = fits && edit.predicate == nullptr &&
                   m_writer.fitsAttribute(next.predicate, next.object, element.context);
            pending.attributePredicates.insert(next.predicate.text);
            if (fits)
                m_splices.push_back({attribute->value, m_spelling.inAttribute(next.object.text)});
            else
                removeAttribute(*attribute);
        }
        if (edit.stays && !fits)
            pending.additions.emplace_back(noIndex, std::move(next));
    }

    void renameSubject(const TreeEdit::Description& edit, const Element& element, bool isReference)
    {
        if (const XmlOutline::Attribute* about = element[Keyword::About])
            m_splices.push_back({about->value, m_spelling.reference(edit.subject->text, element.context)});
        else if (const XmlOutline::Attribute* id = element[Keyword::Id])
            m_splices.push_back({id->span, m_writer.naming(*edit.subject, element.context, !isReference).substr(1)});
    }

    void rewrite(std::size_t index)
    {
        const TextTree::Description& description = m_tree.descriptions[index];
        const TreeEdit::Description& edit = m_edit.descriptions[index];
        const Element& element = m_elements[m_layout.elements[index]];
        ElementEdit pending;
        if (edit.isRenamed)
            renameSubject(edit, element, description.isNested && element.children.empty());
        if (edit.gainsLabel)
            pending.attributes = m_writer.naming(*edit.subject, element.context, false);
        std::vector<std::size_t> lastChild{noIndex}; // For each place among the values, the child before it that stays.
        bool hasGap = false;
        bool takesTag = description.takesLabel;
        for (const std::size_t value : description.values) {
            const auto [child, attribute] = m_layout.sites[value];
            const TreeEdit::Value& change = m_edit.values[value];
            lastChild.push_back(lastChild.back());
            takesTag = takesTag && (!change.stays || m_tree.statements[m_tree.values[value].statement].predicate.text !=
                                                         builtInIri(RDF::type));
            if (attribute != nullptr || m_tree.values[value].isTag) {
                changeInTag(value, element, pending);
                continue;
            }
            const bool isItem = m_elements[child].keyword == Keyword::Li;
            const bool keepsName = change.stays && changeChild(value, isItem && hasGap);
            hasGap = hasGap || (isItem && !keepsName);
            if (change.stays)
                lastChild.back() = child;
            else
                pending.removed.push_back(child);
        }
        for (const auto& [before, statement] : edit.additions) {
            if (takesTag && m_writer.prefersTag(statement)) {
                pending.name = m_spelling.name(statement.object.text, element.context);
                takesTag = false;
            } else if (description.takesLabel && m_writer.prefersAttribute(statement, element.context) &&
                       pending.attributePredicates.insert(statement.predicate.text).second) {
                pending.attributes += m_writer.propertyAttribute(statement, element.context);
            } else {
                pending.additions.emplace_back(lastChild[before], statement);
            }
        }
        apply(pending, element, description.isList);
    }

    void apply(const ElementEdit& pending, const Element& element, bool isList)
    {
        const std::size_t attributesEnd =
            m_lines.spaceBefore(element.startTag.end - (element.isSelfClosing() ? 2 : 1)).begin;
        if (!pending.attributes.empty())
            insert(attributesEnd, pending.attributes);
        if (!pending.removed.empty() && pending.removed.size() == element.children.size() &&
            pending.additions.empty() && m_lines.commentsIn(element.span()).empty() && m_tree.fixed.empty())
            m_splices.push_back({{attributesEnd, element.endTag.end}, m_habits.closer});
        if (!pending.name.empty())
            rename(element, pending.name);
        for (const std::size_t child : pending.removed)
            removeChild(m_elements[child]);
        const auto written = [&](const Statement& statement, const XmlPlace& place) {
            return (place.indent ? '\n' + *place.indent : "") +
                   (isList ? m_writer.member(statement.object, place)
                           : m_writer.property(statement.predicate, statement.object, place));
        };
        if (!element.children.empty()) {
            for (const auto& [after, statement] : pending.additions) {
                const Element& neighbour = m_elements[after == noIndex ? element.children.front() : after];
                const std::size_t end = after == noIndex ? element.startTag.end : neighbour.endTag.end;
                const std::size_t past = m_lines.pastComment(end);
                insert(m_lines.commentsIn({end, past}).empty() ? end : m_lines.spaceBefore(past).begin,
                       written(statement, placeOf(neighbour)));
            }
        } else if (!pending.additions.empty()) {
            const std::optional<std::string> indent = element.parent == noIndex ? "" : placeOf(element).indent;
            const XmlPlace place{element.context, indent ? std::optional(*indent + m_habits.step) : std::nullopt};
            std::string text;
            for (const auto& addition : pending.additions)
                text += written(addition.second, place);
            fill(element, pending.name, text + (indent ? '\n' + *indent : ""));
        }
    }

    /// Gives content to an element that has no children. `name` is empty unless it is renamed.
    void fill(const Element& element, const std::string& name, const std::string& content)
    {
        if (!element.isSelfClosing())
            return m_splices.push_back({m_lines.spaceBefore(element.endTag.begin), content});
        const std::string endName = name.empty() ? std::string(m_lines.at(element.name)) : name;
        m_splices.push_back({{m_lines.spaceBefore(element.startTag.end - 2).begin, element.startTag.end},
                             '>' + content + "</" + endName + '>'});
    }

    void rewriteParts()
    {
        const Element& root = m_elements.front();
        if (root.keyword != Keyword::Root) {
            if (!m_edit.newSubjects.empty())
                m_spelling.refuse(
                    Text::tr("This file has no rdf:RDF element, so it cannot describe another subject.").str());
            return;
        }
        const auto write = [&](const Node& subject, std::size_t /*offset*/, const std::string& indent) {
            return m_writer.part(subject, {root.context, indent});
        };
        if (!root.children.empty() || !m_lines.commentsIn(root.span()).empty()) {
            const auto inComment = [this](const std::string& iri) { return m_spelling.inComment(iri); };
            return append(m_splices, spliceParts(m_lines, m_tree, m_edit, {write, inComment, m_habits.partIndent}));
        }
        std::string content;
        for (const TreeEdit::NewSubject& next : m_edit.newSubjects)
            content += '\n' + m_habits.partIndent + write(next.subject, 0, m_habits.partIndent) + '\n';
        if (!content.empty())
            fill(root, "", content);
    }

    const XmlLayout& m_layout;
    const TextTree& m_tree;
    const std::vector<Element>& m_elements;
    const TreeEdit& m_edit;
    const TextLines m_lines;
    const XmlHabits m_habits;
    XmlSpelling m_spelling;
    XmlFragmentWriter m_writer;
    std::vector<Splice> m_splices;
};

class EditableRdfXml final : public EditableText {
public:
    explicit EditableRdfXml(const TextToEdit& text) : m_source(text.source), m_layout(layOutRdfXml(m_source, text.base))
    {
    }

    [[nodiscard]] const Statements& statements() const override { return m_layout.tree.statements; }

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        for (const std::size_t index : m_layout.tree.fixed)
            if (removed.contains(statements()[index]))
                throw Inexpressible(Diagnostic{
                    .file = m_source.name,
                    .message =
                        Text::tr("A statement about %1 comes from an entity, from the DOCTYPE or from XML that is "
                                 "outside the grammar, so it cannot be changed in place.")
                            .with(statements()[index].subject.text)});
        return XmlRewriter(m_source, m_layout, editTree(m_layout.tree, removed, added), spelling).run();
    }

private:
    Source m_source;
    XmlLayout m_layout;
};

} // namespace
} // namespace ontogauge::rdf::rdfxml

namespace ontogauge::rdf {

TextRewriter rdfXmlRewriting()
{
    return {[](const TextToEdit& text) -> std::unique_ptr<EditableText> {
                return std::make_unique<rdfxml::EditableRdfXml>(text);
            },
            rdfXmlBlocks};
}

} // namespace ontogauge::rdf
