#pragma once

#include "engine/owl/syntax/manchester/literals.h"
#include "tests/support/layer.h"

#include <random>

namespace ontogauge::testing {

/// Terms whose names are hard to write: equal labels, keywords, quotes, numbers, and one local name in two namespaces.
inline constexpr const char* awkwardOntology = R"ttl(
    @prefix o: <http://other.example/> .
    :A a owl:Class ; rdfs:label "Bank" . :B a owl:Class ; rdfs:label "Bank" . o:A a owl:Class ; rdfs:label "bank" .
    :C a owl:Class ; rdfs:label "and" . :D a owl:Class ; rdfs:label "it's \"so\" \\ (big)" . :E a owl:Class ; rdfs:label "12" .
    o:E a owl:Class . :F a owl:Class ; rdfs:label "o:E" . :G a owl:Class ; rdfs:label "?<b>é\u00a0𝒳" .
    <urn:x:A> a owl:Class .
    :p a owl:ObjectProperty ; rdfs:label "some" . :q a owl:ObjectProperty ; rdfs:label "Bank" .
    o:q a owl:ObjectProperty ; rdfs:label "part of" . :d a owl:DatatypeProperty ; rdfs:label "'" .
    :i a :A ; rdfs:label "true" . :j a :B ; rdfs:label "Bank" . o:j a :B ; rdfs:label "Bank" .
)ttl";

/// Seeded expressions of every kind over `awkwardOntology`.
class RandomDrafts {
public:
    explicit RandomDrafts(unsigned seed) : m_random(seed) {}

    ClassExpression expression(int depth, bool data = false)
    {
        constexpr auto lastOfData = static_cast<std::size_t>(Constructor::Matches);
        constexpr auto last = static_cast<std::size_t>(Constructor::Exactly);
        ClassExpression e{.kind = static_cast<Constructor>(depth == 0 ? 0 : below((data ? lastOfData : last) + 1))};
        if (e.isTextConstraint() && !data)
            return expression(depth, data);
        if (e.isTextConstraint()) {
            e.values = {Node::literal(e.kind == Constructor::Language ? "en-gb" : "^\"\\d+ or [a-z]$")};
            return e;
        }
        if (e.kind == Constructor::Compare) {
            e.iri = pick({"d"});
            e.order = static_cast<Order>(below(orderSigns.size()));
            e.values = {Node::iri(pick({"d"}))};
            return e;
        }
        if (e.kind == Constructor::Named)
            return data ? datatype()
                        : ClassExpression::named(pick({"A", "B", "C", "D", "E", "F", "G", "oA", "oE", "urn:x:A"}));
        if (e.isRestriction()) {
            data = e.kind != Constructor::Self && below(3) == 0;
            e.iri = data ? pick({"d"}) : pick({"p", "q", "oq"});
            e.inverse = !data && below(3) == 0;
            e.count = e.isCount() ? below(4) : 0;
        }
        if (e.kind == Constructor::OneOf || e.kind == Constructor::Value) {
            for (unsigned n = e.kind == Constructor::Value ? 1 : 1 + below(3); n > 0; --n)
                e.values.push_back(data ? literal() : Node::iri(pick({"i", "j", "oj"})));
        } else if (e.isCount() && below(3) == 0) {
            e.operands = {ClassExpression::builtIn(RDFS::Resource)};
        } else if (e.kind != Constructor::Self) {
            for (unsigned n = e.isGroup() ? 2 + below(2) : 1; n > 0; --n)
                e.operands.push_back(expression(depth - 1, data));
        }
        return e;
    }

private:
    unsigned below(std::size_t bound) { return static_cast<unsigned>(m_random() % bound); }
    static std::string xsdIri(std::string_view name) { return std::string(XSD::space).append(name); }

    std::string pick(const std::vector<std::string>& names)
    {
        const std::string& name = names[below(names.size())];
        if (name.starts_with("urn:"))
            return name;
        return name.starts_with('o') ? "http://other.example/" + name.substr(1) : "http://example.org/" + name;
    }

    Node literal()
    {
        const std::array literals{*bareLiteral("-7"),
                                  *bareLiteral("1.50"),
                                  *bareLiteral("2e3"),
                                  *bareLiteral("true"),
                                  Node::literal(""),
                                  Node::literal("a \"b\"\n\\d é"),
                                  Node::tagged("oui", "fr-CA"),
                                  Node::literal("5", xsdIri("byte")),
                                  Node::literal("2024-02-29", xsdIri("date"))};
        return literals.at(below(literals.size()));
    }

    ClassExpression datatype()
    {
        const std::array<std::pair<const char*, std::vector<FacetRestriction>>, 3> kinds{
            {{"integer", {{xsdIri("minExclusive"), *bareLiteral("0")}, {xsdIri("maxInclusive"), *bareLiteral("9")}}},
             {"string", {{xsdIri("pattern"), Node::literal("\\d+[,\\]]")}, {xsdIri("maxLength"), *bareLiteral("4")}}},
             {"date", {{xsdIri("maxExclusive"), Node::literal("2000-01-01", xsdIri("date"))}}}}};
        auto [name, facets] = kinds.at(below(kinds.size()));
        facets.resize(below(facets.size() + 1));
        return {.iri = xsdIri(name), .datatype = true, .facets = std::move(facets)};
    }

    std::mt19937 m_random;
};

} // namespace ontogauge::testing
