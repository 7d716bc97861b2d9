// The part of ExpressionReader that reads constraint components: the `og:` extensions to class expressions.

#include "engine/base/text.h"
#include "engine/owl/model/expression_reader.h"

namespace ontogauge::owl {

bool ExpressionReader::isComponentPredicate(TermId predicate) const
{
    const std::string_view iri = m_graph.terms().text(predicate);
    const std::string_view name = iri.starts_with(ogSpace) ? iri.substr(ogSpace.size()) : "";
    return name == "matches" || name == "inLanguage" || name == "valuesOf" || contains(comparisonNames, name);
}

ExprId ExpressionReader::component(const Triple& part)
{
    const TermTable& terms = m_graph.terms();
    const std::string_view name = terms.text(part.predicate).substr(ogSpace.size());
    if (m_strictness == Strictness::Axiom)
        fail(part.place,
             Text::tr("og:%1 can be checked, but nothing follows from it. Put it in a constraint.").with(name));
    if (name == "valuesOf")
        return noExpr;
    if (const auto* const order = std::ranges::find(comparisonNames, name); order != comparisonNames.end()) {
        const std::span<const Triple> left =
            m_graph.with(part.subject, terms.findIri(std::string(ogSpace) + "valuesOf"));
        if (left.size() != 1)
            fail(part.place,
                 Text::tr("og:%1 needs one og:valuesOf beside it, with the property to compare.").with(name));
        return m_pool.component({.kind = Component::Kind::Compare,
                                 .order = static_cast<Order>(order - comparisonNames.begin()),
                                 .paths = {Path::of(role(left.front().object, left.front().place)),
                                           Path::of(role(part.object, part.place))}});
    }
    if (!terms.isLiteral(part.object))
        fail(part.place, Text::tr("og:%1 takes text in quotes, not %2.").with(name, nameOf(part.object)));
    const std::string text(terms.text(part.object));
    try {
        return m_pool.component(name == "matches" ? patternComponent(text)
                                                  : Component{.kind = Component::Kind::Language, .texts = {text}});
    } catch (const xsd::FacetError& error) {
        fail(part.place, error.what());
    }
}

} // namespace ontogauge::owl
