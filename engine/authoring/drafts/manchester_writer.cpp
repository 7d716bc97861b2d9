#include "engine/authoring/drafts/literals.h"
#include "engine/authoring/drafts/manchester_text.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

class Writer {
public:
    explicit Writer(const TermSpelling& spelling) : m_spelling(spelling) {}

    [[nodiscard]] std::string expression(const DraftExpr& e) const
    {
        std::vector<std::string> parts;
        if (e.isRestriction())
            return restriction(e);
        if (e.isTextTest())
            return (e.kind == DraftKind::Matches ? "matches " : "language ") + value(e.values.front());
        if (e.kind == DraftKind::Compare)
            return name(e.iri, Sort::Property) + ' ' + std::string(orderSigns.at(static_cast<std::size_t>(e.order))) +
                   ' ' + name(e.values.front().text, Sort::Property);
        if (e.kind == DraftKind::Not)
            return "not " + operand(e.operands.front());
        if (e.isGroup()) {
            for (const DraftExpr& member : e.operands)
                parts.push_back(member.isGroup() ? operand(member) : expression(member));
            return parts.empty() ? "?" : join(parts, e.kind == DraftKind::And ? " and " : " or ");
        }
        if (e.kind == DraftKind::OneOf) {
            for (const Node& member : e.values)
                parts.push_back(value(member));
            return '{' + (parts.empty() ? "?" : join(parts, ", ")) + '}';
        }
        for (const DraftFacet& facet : e.facets) {
            const auto* const found = std::ranges::find(facetSpellings, localName(facet.iri), &FacetSpelling::name);
            parts.push_back(std::string(found == facetSpellings.end() ? localName(facet.iri) : found->word) + ' ' +
                            value(facet.value));
        }
        return name(e.iri, Sort::Class) + (parts.empty() ? "" : '[' + join(parts, ", ") + ']');
    }

    [[nodiscard]] std::string value(const Node& node) const
    {
        if (node.kind != TermKind::Literal)
            return name(node.text, Sort::Individual);
        if (std::string own = m_spelling(node, Sort::Individual); !own.empty())
            return own;
        if (bareLiteral(node.text) == node)
            return node.text;
        const std::string quoted = quotedText(node.text, '"');
        if (!node.language.empty())
            return quoted + '@' + node.language;
        return node.datatype.empty() ? quoted : quoted + "^^" + name(node.datatype, Sort::Class);
    }

private:
    [[nodiscard]] std::string name(const std::string& iri, Sort sort) const
    {
        return iri.empty() ? "?" : m_spelling(Node::iri(iri), sort);
    }

    [[nodiscard]] std::string operand(const DraftExpr& e) const
    {
        const bool whole = e.kind == DraftKind::Named || e.kind == DraftKind::OneOf;
        return whole ? expression(e) : '(' + expression(e) + ')';
    }

    [[nodiscard]] std::string restriction(const DraftExpr& e) const
    {
        std::string text = (e.inverse ? "inverse " : "") + name(e.iri, Sort::Property) + ' ';
        text += restrictionWords.at(static_cast<std::size_t>(e.kind) - static_cast<std::size_t>(DraftKind::Some));
        if (e.kind == DraftKind::Value)
            return text + ' ' + value(e.values.front());
        if (e.isCount())
            text += ' ' + std::to_string(e.count);
        if (e.kind == DraftKind::Self || (e.isCount() && e.operands.front().is(RDFS::Resource)))
            return text;
        return text + ' ' + operand(e.operands.front());
    }

    const TermSpelling& m_spelling;
};

TermSpelling spellingOf(const EntityFinder& finder)
{
    return [&finder](const Node& node, Sort sort) {
        return node.kind == TermKind::Literal ? std::string() : finder.spell(node.text, sort);
    };
}

} // namespace

std::string writeManchester(const DraftExpr& expression, const TermSpelling& spelling)
{
    return Writer(spelling).expression(expression.simplified());
}

std::string writeManchester(const DraftExpr& expression, const EntityFinder& finder)
{
    return writeManchester(expression, spellingOf(finder));
}

std::string writeValue(const Node& value, const EntityFinder& finder)
{
    const TermSpelling spelling = spellingOf(finder);
    return Writer(spelling).value(value);
}

} // namespace ontogauge::authoring
