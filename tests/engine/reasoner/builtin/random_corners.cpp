#include "tests/engine/reasoner/builtin/random_corners.h"

#include "tests/engine/reasoner/builtin/dice.h"

namespace ontogauge::testing {
namespace {

/// Each seed has a theme, so that its few statements bear on each other. Only s is ever non-simple.
class CornerGenerator : Dice {
public:
    explicit CornerGenerator(unsigned seed)
        : Dice(seed), m_theme(static_cast<Theme>(seed % 4)), m_isHorn(seed / 4 % 4 != 0)
    {
    }

    QByteArrayList statements()
    {
        QByteArrayList all;
        const auto repeat = [&](unsigned count, auto make) {
            for (unsigned i = 0; i < count; ++i)
                all << (this->*make)() + " .";
        };
        repeat(3 + below(4), &CornerGenerator::classAxiom);
        repeat(1 + below(3), &CornerGenerator::propertyAxiom);
        repeat(4 + below(4), &CornerGenerator::assertion);
        repeat(1 + below(2), &CornerGenerator::denial);
        repeat(m_isHorn ? 0 : 1 + below(2), &CornerGenerator::countingAxiom);
        repeat(3, &CornerGenerator::constraint);
        return all;
    }

private:
    enum class Theme : std::uint8_t { Counts, Nominals, Data, Mixed };

    /// True often under this theme, sometimes under the mixed one, and otherwise never.
    bool takes(Theme theme) { return m_theme == theme ? below(2) == 0 : m_theme == Theme::Mixed && below(4) == 0; }

    QByteArray named() { return pick("ABCD"); }
    QByteArray individual() { return pick("abcd"); }
    QByteArray dataProperty() { return pick("nnm"); }
    QByteArray simpleProperty() { return pick("ppqr"); }
    QByteArray maybeInverse(const QByteArray& name) { return below(4) == 0 ? "[ owl:inverseOf " + name + " ]" : name; }
    QByteArray simpleRole() { return maybeInverse(simpleProperty()); }
    QByteArray role() { return takes(Theme::Nominals) ? maybeInverse(pick("pqrs")) : simpleRole(); }
    QByteArray count(unsigned least) { return QByteArray::number(least + below(2)); }
    QByteArray literal()
    {
        return below(6) == 0 ? QByteArray(below(2) == 0 ? "true" : "false") : QByteArray::number(below(3));
    }

    QByteArray dataRange()
    {
        const auto integers = [](const QByteArrayList& facets) {
            return "[ owl:onDatatype xsd:integer ; owl:withRestrictions ( " + words(facets) + " ) ]";
        };
        switch (below(8)) {
        case 0: return "xsd:boolean";
        case 1: return words({"[ owl:oneOf (", literal(), literal(), ") ]"});
        case 2: return integers({"[ xsd:minInclusive", count(1), "]"});
        case 3: return integers({"[ xsd:maxInclusive", count(0), "]"});
        case 4: return integers({"[ xsd:minInclusive 0 ] [ xsd:maxInclusive", count(1), "]"});
        case 5: return "xsd:string";
        default: return "xsd:integer";
        }
    }

    QByteArray dataValue()
    {
        return below(2) == 0 ? on({dataProperty(), "; owl:hasValue", literal()})
                             : on({dataProperty(), "; owl:someValuesFrom", dataRange()});
    }

    QByteArray nominal()
    {
        switch (below(8)) {
        case 0: return words({"[ owl:oneOf (", individual(), ") ]"});
        case 1: return on({simpleProperty(), "; owl:hasSelf true"});
        default: return on({role(), "; owl:hasValue", individual()});
        }
    }

    /// `kind` is "min" or "max".
    QByteArray cardinality(const QByteArray& kind, const QByteArray& number)
    {
        const bool isData = takes(Theme::Data);
        const QByteArray property = isData ? dataProperty() : simpleRole();
        if (below(3) != 0)
            return on({property, "; owl:" + kind + "Cardinality", number});
        return on({property, "; owl:" + kind + "QualifiedCardinality", number,
                   isData ? "; owl:onDataRange " + dataRange() : "; owl:onClass " + named()});
    }

    QByteArray condition(unsigned depth)
    {
        if (takes(Theme::Data))
            return dataValue();
        if (takes(Theme::Nominals))
            return nominal();
        return depth == 0 || below(2) == 0 ? named() : on({role(), "; owl:someValuesFrom", condition(depth - 1)});
    }

    QByteArray conclusion(unsigned depth)
    {
        if (takes(Theme::Data))
            return below(6) == 0 ? on({dataProperty(), "; owl:allValuesFrom", dataRange()}) : dataValue();
        if (takes(Theme::Nominals))
            return nominal();
        switch (below(depth == 0 ? 1 : 10)) {
        case 0: return named();
        case 1: return on({role(), "; owl:allValuesFrom", conclusion(depth - 1)});
        case 2: return cardinality("max", "1");
        case 3: return cardinality("min", count(1));
        case 4: return both({conclusion(depth - 1), conclusion(depth - 1)});
        default: return on({role(), "; owl:someValuesFrom", conclusion(depth - 1)});
        }
    }

    QByteArray classAxiom()
    {
        return below(4) == 0 ? words({condition(1), "rdfs:subClassOf", named()})
                             : words({named(), "rdfs:subClassOf", conclusion(1 + below(2))});
    }

    QByteArray propertyAxiom()
    {
        if (takes(Theme::Data)) {
            switch (below(5)) {
            case 0: return dataProperty() + " a owl:FunctionalProperty";
            case 1: return words({dataProperty(), "rdfs:range", dataRange()});
            case 2: return ":m rdfs:subPropertyOf :n";
            default: return words({named(), "owl:hasKey (", dataProperty(), ")"});
            }
        }
        if (takes(Theme::Nominals)) {
            switch (below(5)) {
            case 0: return ":s a owl:TransitiveProperty";
            case 1: return words({simpleRole(), "rdfs:subPropertyOf :s"});
            case 2: return words({named(), "owl:hasKey (", pick("pqs"), ")"});
            default: return words({":s owl:propertyChainAxiom (", simpleRole(), simpleRole(), ")"});
            }
        }
        switch (below(8)) {
        case 0: return pick("qr") + " a owl:FunctionalProperty";
        case 1: return pick("pq") + " a owl:InverseFunctionalProperty";
        case 2: return pick("pq") + " a owl:SymmetricProperty";
        case 3: return words({simpleProperty(), "rdfs:range", named()});
        default: return words({maybeInverse(pick("qr")), "rdfs:subPropertyOf :p"});
        }
    }

    QByteArray assertion()
    {
        if (below(2) == 0)
            return words({individual(), "a", named()});
        return takes(Theme::Data) ? words({individual(), dataProperty(), literal()})
                                  : words({pick("aab"), simpleProperty(), individual()});
    }

    QByteArray denial()
    {
        if (takes(Theme::Data))
            return below(2) == 0 ? ":m owl:propertyDisjointWith :n"
                                 : words({"[] owl:sourceIndividual", individual(), "; owl:assertionProperty",
                                          dataProperty(), "; owl:targetValue", literal()});
        switch (below(m_theme == Theme::Counts ? 12 : 8)) {
        case 0: return pick("pq") + " owl:propertyDisjointWith :r";
        case 1: return words({":q owl:propertyDisjointWith", maybeInverse(":r")});
        case 2: return simpleProperty() + " a owl:AsymmetricProperty";
        case 3: return simpleProperty() + " a owl:IrreflexiveProperty";
        case 4:
            return words({"[] owl:sourceIndividual", individual(), "; owl:assertionProperty", pick("pqs"),
                          "; owl:targetIndividual", individual()});
        case 5:
        case 6: return words({pick("ab"), "owl:differentFrom", pick("cd")});
        default: return words({pick("AB"), "owl:disjointWith", pick("CD")});
        }
    }

    QByteArray countingAxiom()
    {
        switch (below(4)) {
        case 0: return words({named(), "rdfs:subClassOf", cardinality("max", "2")});
        case 1: return words({named(), "rdfs:subClassOf [ owl:unionOf (", conclusion(0), conclusion(1), ") ]"});
        default: return words({named(), "owl:equivalentClass", cardinality("min", count(2))});
        }
    }

    QByteArray wanted(unsigned depth)
    {
        switch (below(depth == 0 ? 5 : 10)) {
        case 0: return condition(1);
        case 1: return cardinality("max", count(1));
        case 5:
        case 6: return on({role(), "; owl:someValuesFrom", wanted(depth - 1)});
        case 7: return words({"[ owl:unionOf (", wanted(depth - 1), wanted(depth - 1), ") ]"});
        case 8: return words({"[ owl:complementOf", condition(1), "]"});
        case 9: return on({role(), "; owl:allValuesFrom", wanted(depth - 1)});
        default: return cardinality("min", below(3) == 0 ? "3" : "2");
        }
    }

    QByteArray constraint()
    {
        return words({below(3) == 0 ? "[] a cstr:Prescriptive_constraint" : "[] a cstr:Descriptive_constraint",
                      "; cstr:condition_class", below(6) == 0 ? wanted(0) : "owl:Thing", "; cstr:conclusion_class",
                      wanted(below(3))});
    }

    Theme m_theme;
    bool m_isHorn;
};

} // namespace

QByteArrayList randomCorners(unsigned seed)
{
    return CornerGenerator(seed).statements();
}

} // namespace ontogauge::testing
