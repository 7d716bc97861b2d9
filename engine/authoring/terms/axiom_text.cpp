#include "engine/authoring/terms/axiom_text.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"

namespace ontogauge::authoring {
namespace {

struct RowFault : std::exception {
    explicit RowFault(TextError what) : error(std::move(what)) {}
    TextError error;
};

/// The finder's names, and ids such as `GO:0008150`.
class NamesAndIds final : public EntityResolver {
public:
    explicit NamesAndIds(const EntityFinder& finder) : m_finder(finder) {}

    [[nodiscard]] std::vector<std::string> resolve(std::string_view name, Sort sort) const override
    {
        std::vector<std::string> iris = m_finder.resolve(name, sort);
        if (iris.empty() && contains(name, ':'))
            for (const std::string& iri : irisSpeltAs(m_finder.model().graph(), name))
                if (m_finder.find(iri, sort) != nullptr)
                    return {iri};
        return iris;
    }
    [[nodiscard]] std::string likelyName(std::string_view name, Sort sort) const override
    {
        return m_finder.likelyName(name, sort);
    }
    [[nodiscard]] std::string spell(std::string_view iri, Sort sort) const override
    {
        return m_finder.spell(iri, sort);
    }
    [[nodiscard]] bool isDatatype(std::string_view iri) const override { return m_finder.isDatatype(iri); }

private:
    const EntityFinder& m_finder;
};

/// Cuts the text of a row into expressions and names, and has the Manchester parser read each.
class RowParser {
public:
    RowParser(const TermSheet& sheet, std::string_view text, const EntityFinder& finder)
        : m_sheet(sheet), m_text(text), m_finder(finder), m_names(finder), m_tokens(tokensOf(text))
    {
        m_tokens.pop_back();
    }

    StructuralAxiom axiom(SheetPart part)
    {
        const std::vector<PropertyExpression> self{{m_sheet.iri}};
        switch (part) {
        case SheetPart::SubClassOf: return aboutClass(AxiomKind::SubClassOf, {m_tokens});
        case SheetPart::EquivalentClass:
            if (is(TermType::Datatype))
                return {.kind = AxiomKind::DatatypeDefinition,
                        .classes = {{.iri = m_sheet.iri, .datatype = true}, expression(m_tokens, true)}};
            return aboutClass(AxiomKind::EquivalentClasses, {m_tokens});
        case SheetPart::DisjointClasses: return aboutClass(AxiomKind::DisjointClasses, split(","));
        case SheetPart::DisjointUnion: return aboutClass(AxiomKind::DisjointUnion, split(",", 2));
        case SheetPart::Key: return key();
        case SheetPart::SubPropertyOf: return aboutProperty(AxiomKind::SubPropertyOf, {m_tokens});
        case SheetPart::Inverse: return aboutProperty(AxiomKind::InverseProperties, {m_tokens});
        case SheetPart::EquivalentProperty: return aboutProperty(AxiomKind::EquivalentProperties, {m_tokens});
        case SheetPart::DisjointProperties: return aboutProperty(AxiomKind::DisjointProperties, split(","));
        case SheetPart::Chain: {
            StructuralAxiom chain = aboutProperty(AxiomKind::PropertyChain, split("o", 2));
            std::ranges::rotate(chain.properties, chain.properties.begin() + 1);
            return chain;
        }
        case SheetPart::Domain:
            return {.kind = AxiomKind::Domain, .classes = {expression(m_tokens, false)}, .properties = self};
        case SheetPart::Range:
            return {.kind = AxiomKind::Range,
                    .classes = {expression(m_tokens, takesData(m_sheet.iri))},
                    .properties = self};
        case SheetPart::Type:
            return {.kind = AxiomKind::ClassAssertion,
                    .classes = {expression(m_tokens, false)},
                    .terms = {Node::iri(m_sheet.iri)}};
        case SheetPart::Fact: return fact();
        case SheetPart::Same: return aboutIndividual(AxiomKind::SameIndividual, {m_tokens});
        case SheetPart::Different: return aboutIndividual(AxiomKind::DifferentIndividuals, split(","));
        case SheetPart::GeneralAxiom: return general();
        case SheetPart::Annotation:
        case SheetPart::Characteristic:
        case SheetPart::Source: break;
        }
        throw std::logic_error("This part of a sheet is not edited as text.");
    }

private:
    using Tokens = std::span<const ManchesterToken>;

    [[nodiscard]] bool is(TermType type) const { return contains(m_sheet.types, type); }

    [[noreturn]] void fail(Tokens at, const std::string& message) const
    {
        throw RowFault(
            {at.empty() ? m_text.size() : at.front().begin, at.empty() ? m_text.size() : at.back().end, message});
    }

    [[nodiscard]] std::string_view textOf(Tokens tokens) const
    {
        if (tokens.empty())
            fail(tokens, Text::tr("Something is missing here.").str());
        return m_text.substr(tokens.front().begin, tokens.back().end - tokens.front().begin);
    }

    /// Cuts at a word, where it is outside all brackets and quotes.
    [[nodiscard]] std::vector<Tokens> split(std::string_view word, std::size_t fewest = 1) const
    {
        std::vector<Tokens> pieces;
        std::size_t start = 0;
        int depth = 0;
        for (std::size_t i = 0; i < m_tokens.size(); ++i) {
            const ManchesterToken& token = m_tokens[i];
            depth += token.is("(") || token.is("{") || token.is("[")   ? 1
                     : token.is(")") || token.is("}") || token.is("]") ? -1
                                                                       : 0;
            if (depth == 0 && textOf({&token, 1}) == word && (i > start || word == ",")) {
                pieces.push_back(Tokens(m_tokens).subspan(start, i - start));
                start = i + 1;
            }
        }
        pieces.push_back(Tokens(m_tokens).subspan(start));
        if (pieces.size() < fewest)
            fail({}, Text::tr("Give two or more, with “%1” between them.").with(word));
        return pieces;
    }

    /// Reads the tokens as part of an expression that has `before` and `after` around them.
    [[nodiscard]] ClassExpression parsed(Tokens tokens, const std::string& before = {},
                                         const std::string& after = {}) const
    {
        const std::string_view text = textOf(tokens);
        ParsedText result = parseManchester(std::string(before).append(text).append(after), m_names);
        if (!result.error)
            return result.expression;
        for (std::size_t* offset : {&result.error->begin, &result.error->end})
            *offset = tokens.front().begin + std::min(*offset - std::min(*offset, before.size()), text.size());
        throw RowFault(*result.error);
    }

    /// Nothing if no file declares the property.
    [[nodiscard]] std::optional<TermType> declaredType(const std::string& property) const
    {
        for (const Graph* graph : {m_sheet.graph.get(), &m_finder.model().graph()})
            for (const TermType type : {TermType::ObjectProperty, TermType::DataProperty, TermType::AnnotationProperty})
                if (const TermId term = graph->terms().findIri(property);
                    term != noTerm && graph->has(term, RDF::type, declarationOf(type).findIn(graph->terms())))
                    return type;
        const TermId term = m_finder.model().graph().terms().findIri(property);
        return term != noTerm && m_finder.model().ontology->entities.isAnnotation(term)
                   ? std::optional(TermType::AnnotationProperty)
                   : std::nullopt;
    }

    /// Nothing if either would do.
    [[nodiscard]] std::optional<bool> takesData(const std::string& property) const
    {
        const std::optional<TermType> type = declaredType(property);
        return !type || type == TermType::AnnotationProperty ? std::nullopt
                                                             : std::optional(type == TermType::DataProperty);
    }

    void expectData(bool isData, std::optional<bool> wanted, Tokens at) const
    {
        if (wanted && isData != *wanted)
            fail(at, (isData ? Text::tr("This has data where a class or an individual must be.")
                             : Text::tr("This has a class or an individual where data must be."))
                         .str());
    }

    void check(const ClassExpression& e, std::optional<bool> wantsData, Tokens at) const
    {
        if (e.isTextConstraint() || e.kind == Constructor::Compare)
            fail(at, Text::tr("Only a constraint can say this. It is beyond OWL.").str());
        if (((e.kind == Constructor::Named || e.isRestriction()) && e.iri.empty()) ||
            std::ranges::any_of(e.values, isHole) || (e.isGroup() && e.operands.empty()))
            fail(at, Text::tr("Something is missing here.").str());
        if (!e.is(RDFS::Resource) && !e.isGroup() && e.kind != Constructor::Not)
            expectData(e.isData(), wantsData, at);
        if (e.isRestriction()) {
            if (declaredType(e.iri) == TermType::AnnotationProperty)
                fail(at, Text::tr("%1 is another kind of term.").with(m_finder.shown(e.iri, Sort::Property)));
            wantsData = takesData(e.iri);
            if (e.inverse || e.kind == Constructor::Self)
                expectData(false, wantsData, at);
        }
        for (const Node& value :
             e.kind == Constructor::Value || e.kind == Constructor::OneOf ? e.values : std::vector<Node>())
            expectData(value.kind == TermKind::Literal, wantsData, at);
        for (const ClassExpression& operand : e.operands)
            check(operand, wantsData, at);
    }

    [[nodiscard]] ClassExpression expression(Tokens tokens, std::optional<bool> wantsData) const
    {
        ClassExpression e = parsed(tokens).simplified();
        check(e, wantsData, tokens);
        return e;
    }

    [[nodiscard]] PropertyExpression property(Tokens tokens) const
    {
        const ClassExpression e = parsed(tokens, {}, " Self");
        if (e.kind != Constructor::Self || e.iri.empty())
            fail(tokens, Text::tr("Give one name here.").str());
        if (e.inverse)
            expectData(false, takesData(e.iri), tokens);
        return {e.iri, e.inverse};
    }

    [[nodiscard]] Node value(Tokens tokens) const
    {
        const ClassExpression e = parsed(tokens, "{", "}");
        if (e.values.size() != 1 || isHole(e.values.front()))
            fail(tokens, Text::tr("Give one name here.").str());
        return e.values.front();
    }

    [[nodiscard]] StructuralAxiom aboutClass(AxiomKind kind, const std::vector<Tokens>& pieces) const
    {
        StructuralAxiom axiom{.kind = kind, .classes = {ClassExpression::named(m_sheet.iri)}};
        for (const Tokens piece : pieces)
            addOnce(axiom.classes, expression(piece, false), piece);
        return axiom;
    }

    [[nodiscard]] StructuralAxiom aboutProperty(AxiomKind kind, const std::vector<Tokens>& pieces) const
    {
        StructuralAxiom axiom{.kind = kind, .properties = {{m_sheet.iri}}};
        for (const Tokens piece : pieces) {
            const PropertyExpression other = property(piece);
            if (const auto its = declaredType(other.iri), own = declaredType(m_sheet.iri); its && own && its != own)
                fail(piece, Text::tr("%1 is another kind of term.").with(m_finder.shown(other.iri, Sort::Property)));
            if (kind == AxiomKind::PropertyChain || kind == AxiomKind::InverseProperties)
                axiom.properties.push_back(other);
            else
                addOnce(axiom.properties, other, piece);
        }
        return axiom;
    }

    [[nodiscard]] StructuralAxiom aboutIndividual(AxiomKind kind, const std::vector<Tokens>& pieces) const
    {
        StructuralAxiom axiom{.kind = kind, .terms = {Node::iri(m_sheet.iri)}};
        for (const Tokens piece : pieces) {
            addOnce(axiom.terms, value(piece), piece);
            expectData(axiom.terms.back().kind == TermKind::Literal, false, piece);
        }
        return axiom;
    }

    template <typename Member>
    void addOnce(std::vector<Member>& members, Member member, Tokens at) const
    {
        if (contains(members, member))
            fail(at, Text::tr("This is the term itself, or is listed twice.").str());
        members.push_back(std::move(member));
    }

    [[nodiscard]] StructuralAxiom key() const
    {
        StructuralAxiom axiom{.kind = AxiomKind::HasKey, .classes = {ClassExpression::named(m_sheet.iri)}};
        for (const Tokens piece : split(","))
            addOnce(axiom.properties, property(piece), piece);
        return axiom;
    }

    [[nodiscard]] StructuralAxiom fact() const
    {
        const bool isNegative = !m_tokens.empty() && m_tokens.front().is("not");
        const Tokens rest = Tokens(m_tokens).subspan(isNegative ? 1 : 0);
        const std::size_t size =
            std::min<std::size_t>(rest.size(), !rest.empty() && rest.front().is("inverse") ? 2 : 1);
        const PropertyExpression role = property(rest.first(size));
        const Tokens target = rest.subspan(size);
        const std::string datatype = m_finder.datatypeOf(role.iri);
        // The range tells the datatype of a value without quotes, such as a date.
        const bool isBare = !textOf(target).starts_with('"') && (!datatype.empty() || takesData(role.iri) == true);
        const Node object =
            isBare ? readValue(textOf(target), datatype.empty() ? builtInIri(RDFS::Literal) : datatype, m_names)
                   : value(target);
        if (const std::string fault = faultOfLiteral(object); !fault.empty())
            fail(target, fault);
        expectData(object.kind == TermKind::Literal, role.inverse ? false : takesData(role.iri), target);
        return {.kind = isNegative ? AxiomKind::NegativeAssertion : AxiomKind::PropertyAssertion,
                .properties = {role},
                .terms = {Node::iri(m_sheet.iri), object}};
    }

    [[nodiscard]] StructuralAxiom general() const
    {
        for (const auto& [word, kind] : generalAxiomWords)
            if (const std::vector<Tokens> sides = split(word); sides.size() == 2)
                return {.kind = kind, .classes = {expression(sides[0], false), expression(sides[1], false)}};
        fail({}, Text::tr("Put SubClassOf, EquivalentTo or DisjointWith between two class expressions.").str());
    }

    const TermSheet& m_sheet;
    std::string_view m_text;
    const EntityFinder& m_finder;
    NamesAndIds m_names;
    std::vector<ManchesterToken> m_tokens;
};

} // namespace

std::string editableText(const TermSheet& sheet, const SheetRow& row, const EntityFinder& finder)
{
    const auto spelling = [&](const Node& node, Sort sort) {
        return node.kind == TermKind::Literal ? std::string() : finder.spell(node.text, sort);
    };
    return rowText(row.part, row.axiom, sheet.iri, {spelling, ManchesterWriter::Style::Editor});
}

ParsedRow parseRow(const TermSheet& sheet, SheetPart part, std::string_view text, const EntityFinder& finder)
{
    try {
        return {.axiom = RowParser(sheet, text, finder).axiom(part)};
    } catch (const RowFault& fault) {
        return {.error = fault.error};
    }
}

} // namespace ontogauge::authoring
