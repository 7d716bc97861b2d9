#include "engine/authoring/drafts/shape_writer.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::authoring {
namespace {

/// Collects the missing parts of a draft's condition or conclusion.
class MissingParts {
public:
    MissingParts(std::vector<std::string>& found, std::string side) : m_found(found), m_side(std::move(side)) {}

    /// `takesLiterals` is for a shape, whose focus nodes may be literals.
    void checkSide(const ClassExpression& side, bool takesLiterals)
    {
        if (side.depth() > deepestEditable) {
            add(Text::tr("The %1 is nested more than %2 levels deep.").with(m_side, deepestEditable));
            return;
        }
        check(side, takesLiterals);
    }

private:
    void add(std::string sentence)
    {
        if (!sentence.empty() && !contains(m_found, sentence))
            m_found.push_back(std::move(sentence));
    }

    void check(const ClassExpression& e, bool isValue)
    {
        if (!isValue && e.operands.empty() && (e.isData() || e.kind == Constructor::Language))
            add(Text::tr("In the %1, a datatype or a literal stands where a class is needed. Put it in a requirement "
                         "on a property.")
                    .with(m_side));
        if (e.kind == Constructor::Named && e.iri.empty())
            add((isValue ? Text::tr("In the %1, choose a class or a datatype for the values.")
                         : Text::tr("In the %1, choose a class."))
                    .with(m_side));
        if (e.isTextConstraint())
            checkText(e);
        if (((e.isRestriction() || e.kind == Constructor::Compare) && e.iri.empty()) ||
            (e.kind == Constructor::Compare && isHole(e.values.front())))
            add(Text::tr("In the %1, choose a property.").with(m_side));
        if (e.isGroup() && e.operands.empty())
            add(Text::tr("In the %1, add a requirement to the empty group, or remove the group.").with(m_side));
        if (e.kind == Constructor::OneOf || e.kind == Constructor::Value)
            checkValues(e);
        if (std::ranges::any_of(e.facets, [](const FacetRestriction& facet) { return isHole(facet.value); }))
            add(Text::tr("In the %1, give each limit a value.").with(m_side));
        else if (!e.iri.empty())
            add(faultOfFacets(e.iri, e.facets));
        for (const ClassExpression& operand : e.operands)
            check(operand, isValue || e.isRestriction());
    }

    void checkText(const ClassExpression& e)
    {
        const Node& text = e.values.front();
        if (text.kind != TermKind::Literal || text.text.empty())
            return add((e.kind == Constructor::Matches ? Text::tr("In the %1, enter a regular expression.")
                                                       : Text::tr("In the %1, enter a language tag."))
                           .with(m_side));
        try {
            if (e.kind == Constructor::Matches)
                std::ignore = patternComponent(text.text);
        } catch (const xsd::FacetError& error) {
            add(error.what());
        }
    }

    void checkValues(const ClassExpression& e)
    {
        if (e.values.empty() || std::ranges::any_of(e.values, isHole)) {
            add(Text::tr("In the %1, choose an individual or enter a value.").with(m_side));
            return;
        }
        for (const Node& value : e.values) {
            add(faultOfLiteral(value));
            if (value.kind != e.values.front().kind)
                add(Text::tr("In the %1, a list mixes individuals and literals. Make one list of each.").with(m_side));
        }
    }

    std::vector<std::string>& m_found;
    std::string m_side;
};

} // namespace

std::vector<std::string> missingPartsOf(const ConstraintDraft& draft)
{
    std::vector<std::string> found;
    const bool isShape = draft.mode == Mode::Shacl;
    MissingParts(found, Text::tr("condition").str()).checkSide(draft.condition, false);
    if (draft.mode != Mode::Negative)
        MissingParts(found, Text::tr("conclusion").str()).checkSide(draft.conclusion, isShape);
    try {
        if (isShape && found.empty())
            std::ignore = shapeStatementsOf(draft);
    } catch (const InputError& error) {
        found.push_back(error.errors().front().message);
    }
    return found;
}

} // namespace ontogauge::authoring
