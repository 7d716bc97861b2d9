#include "tests/engine/reasoner/builtin/random_ontology.h"

#include <QtTest>

#include "tests/engine/reasoner/builtin/dice.h"
#include "tests/engine/reasoner/builtin/random_corners.h"

#include <array>
#include <numeric>

namespace ontogauge::testing {
namespace {

struct Constructs {
    bool existentials; ///< As conclusions.
    bool inverses;     ///< With `only` and limits.
    bool nominals;     ///< With `Self`.
    bool chains;
};

constexpr std::array<Constructs, 4> languages{
    {{true, false, true, true}, {false, true, true, true}, {true, true, false, false}, {true, true, true, true}}};

// Only the last two properties are implied by chains, and none implies an earlier one, as OWL 2 DL demands.
constexpr std::string_view properties = "pqrst";
constexpr unsigned simpleProperties = 3;

class Generator : Dice {
public:
    explicit Generator(unsigned seed) : Dice(seed), m_may(languages.at(seed % languages.size())) {}

    QByteArrayList statements(Logic logic)
    {
        QByteArrayList all;
        const auto repeat = [&](unsigned count, auto make) {
            for (unsigned i = 0; i < count; ++i)
                all << (this->*make)() + " .";
        };
        repeat(6 + below(6), &Generator::classAxiom);
        repeat(2 + below(5), &Generator::propertyAxiom);
        repeat(6 + below(5), &Generator::assertion);
        repeat(below(2), &Generator::denial);
        repeat(4, &Generator::constraint);
        if (logic == Logic::Any) {
            repeat(2 + below(3), &Generator::widerAxiom);
            repeat(2, &Generator::widerConstraint);
        }
        return all;
    }

private:
    QByteArray named() { return pick("ABCDEF"); }
    QByteArray individual() { return pick("abcde"); }
    QByteArray property(std::size_t among = properties.size()) { return pick(properties.substr(0, among)); }
    QByteArray role(std::size_t among = properties.size())
    {
        const QByteArray name = property(among);
        return m_may.inverses && below(3) == 0 ? "[ owl:inverseOf " + name + " ]" : name;
    }
    QByteArray number() { return QByteArray::number(below(3)); }

    QByteArray nominalOrSelf()
    {
        switch (below(m_may.nominals ? 5 : 1)) {
        case 0: return named();
        case 1: return on({property(simpleProperties), "; owl:hasSelf true"});
        case 2: return words({"[ owl:oneOf (", individual(), ") ]"});
        default: return on({role(), "; owl:hasValue", individual()});
        }
    }

    QByteArray dataRestriction()
    {
        return below(2) == 0 ? on({":n ; owl:hasValue", number()}) : on({":n ; owl:someValuesFrom xsd:integer"});
    }

    QByteArray condition(unsigned depth)
    {
        switch (below(depth == 0 ? 1 : 16)) {
        case 1:
        case 2:
        case 3:
        case 4: return on({role(), "; owl:someValuesFrom", condition(depth - 1)});
        case 5: return on({role(), "; owl:someValuesFrom owl:Thing"});
        case 6: return both({named(), condition(depth - 1)});
        case 7: return words({"[ owl:unionOf (", named(), condition(depth - 1), ") ]"});
        case 8: return nominalOrSelf();
        case 9: return below(2) == 0 ? dataRestriction() : nominalOrSelf();
        default: return named();
        }
    }

    QByteArray conclusion(unsigned depth)
    {
        const unsigned choice = below(depth == 0 ? 1 : 16);
        if (choice >= 1 && choice <= 5 && m_may.existentials)
            return on({role(), "; owl:someValuesFrom", conclusion(depth - 1)});
        if (choice >= 5 && choice <= 7 && m_may.inverses)
            return on({role(), "; owl:allValuesFrom", conclusion(depth - 1)});
        if (choice == 8 && m_may.inverses)
            return on({role(simpleProperties), "; owl:maxQualifiedCardinality 1 ; owl:onClass",
                       below(2) == 0 ? named() : "owl:Thing"});
        switch (choice) {
        case 9: return both({conclusion(depth - 1), conclusion(depth - 1)});
        case 10: return nominalOrSelf();
        case 11: return below(2) == 0 ? dataRestriction() : nominalOrSelf();
        default: return named();
        }
    }

    QByteArray classAxiom()
    {
        switch (below(8)) {
        case 0:
        case 1: return words({condition(2), "rdfs:subClassOf", named()});
        case 2: return words({condition(2), "rdfs:subClassOf", conclusion(2)});
        case 3:
            if (m_may.existentials)
                return words({named(), "owl:equivalentClass", on({role(), "; owl:someValuesFrom", named()})});
            [[fallthrough]];
        default: return words({named(), "rdfs:subClassOf", conclusion(2)});
        }
    }

    QByteArray chain()
    {
        const unsigned index = simpleProperties + below(2);
        const QByteArray implied = QByteArray(":") + properties[index];
        QByteArrayList steps{role(index)};
        if (below(4) == 0)
            steps << role(index);
        const unsigned shape = below(3);
        steps.insert(shape == 0 ? 0 : steps.size(), shape == 2 ? role(index) : implied);
        return words({implied, "owl:propertyChainAxiom (", words(steps), ")"});
    }

    QByteArray propertyAxiom()
    {
        const unsigned choice = below(14);
        if (choice < 2)
            return words({property(), choice == 0 ? "rdfs:domain" : "rdfs:range", conclusion(below(2))});
        if (choice < 4)
            return words({pick(properties.substr(simpleProperties)), "a owl:TransitiveProperty"});
        if (choice < 6 && m_may.chains)
            return chain();
        if (choice == 6 && m_may.inverses)
            return below(2) == 0 ? words({property(), "a owl:SymmetricProperty"})
                                 : words({property(simpleProperties), "owl:inverseOf", property(simpleProperties)});
        if (choice >= 7 && choice < 10 && m_may.inverses)
            return words({property(simpleProperties),
                          choice == 7 ? "a owl:InverseFunctionalProperty" : "a owl:FunctionalProperty"});
        if (choice == 10 && below(3) == 0)
            return below(2) == 0 ? ":n a owl:FunctionalProperty" : words({property(), "a owl:ReflexiveProperty"});
        const unsigned super = 1 + below(properties.size() - 1);
        return words({role(super), "rdfs:subPropertyOf", QByteArray(":") + properties[super]});
    }

    QByteArray assertion()
    {
        const unsigned choice = below(24);
        if (choice < 9)
            return words({individual(), "a", choice == 0 ? conclusion(2) : named()});
        if (choice == 9)
            return words({individual(), ":n", number()});
        return words({individual(), choice == 10 ? "owl:sameAs" : property(), individual()});
    }

    QByteArray denial()
    {
        switch (below(9)) {
        case 0: return ":a owl:differentFrom " + pick("bcde");
        case 1: return words({property(simpleProperties), "a owl:IrreflexiveProperty"});
        case 2: return words({property(simpleProperties), "a owl:AsymmetricProperty"});
        case 3: return ":p owl:propertyDisjointWith " + pick("qr");
        case 4:
            return words({"[] a owl:NegativePropertyAssertion ; owl:sourceIndividual", individual(),
                          "; owl:assertionProperty", property(), "; owl:targetIndividual", individual()});
        case 5: return words({named(), "rdfs:subClassOf [ owl:complementOf", condition(1), "]"});
        default: return words({pick("ABC"), "owl:disjointWith", pick("DEF")});
        }
    }

    QByteArray constraint()
    {
        const QByteArray wanted = below(5) == 0 ? on({role(), "; owl:allValuesFrom", condition(1)})
                                                : on({role(), "; owl:someValuesFrom", condition(below(2))});
        return words({below(3) == 0 ? "[] a cstr:Descriptive_constraint" : "[] a cstr:Prescriptive_constraint",
                      "; cstr:condition_class", below(3) == 0 ? "owl:Thing" : condition(1), "; cstr:conclusion_class",
                      wanted});
    }

    QByteArray anyExpression(unsigned depth)
    {
        constexpr std::array counts{"; owl:minQualifiedCardinality", "; owl:maxQualifiedCardinality",
                                    "; owl:qualifiedCardinality"};
        switch (below(depth == 0 ? 1 : 9)) {
        case 1:
        case 2: return words({"[ owl:unionOf (", named(), anyExpression(depth - 1), ") ]"});
        case 3: return words({"[ owl:complementOf", anyExpression(depth - 1), "]"});
        case 4: return on({role(), "; owl:allValuesFrom", anyExpression(depth - 1)});
        case 5: return on({role(), "; owl:someValuesFrom", anyExpression(depth - 1)});
        case 6: return on({role(simpleProperties), counts.at(below(3)), number(), "; owl:onClass", named()});
        case 7: return both({named(), anyExpression(depth - 1)});
        default: return named();
        }
    }

    QByteArray widerAxiom()
    {
        switch (below(8)) {
        case 0: return words({named(), "owl:hasKey (", below(2) == 0 ? ":n" : property(), ")"});
        case 1: return words({individual(), "a", anyExpression(2)});
        case 2:
        case 3: return words({anyExpression(2), "rdfs:subClassOf", named()});
        default: return words({named(), "rdfs:subClassOf", anyExpression(2)});
        }
    }

    QByteArray widerConstraint()
    {
        return words({"[] a cstr:Prescriptive_constraint ; cstr:condition_class", anyExpression(1),
                      "; cstr:conclusion_class", anyExpression(3)});
    }

    Constructs m_may;
};

} // namespace

QByteArrayList randomOntology(unsigned seed, Logic logic)
{
    return logic == Logic::Corners ? randomCorners(seed) : Generator(seed).statements(logic);
}

std::vector<unsigned> chosenSeeds(unsigned usualCount)
{
    std::vector<unsigned> seeds(qEnvironmentVariable("ONTOGAUGE_SEEDS", QString::number(usualCount)).toUInt());
    std::iota(seeds.begin(), seeds.end(), qEnvironmentVariable("ONTOGAUGE_FIRST_SEED", "1").toUInt());
    return seeds;
}

QByteArrayList fewestThat(QByteArrayList statements, const std::function<bool(const QByteArrayList&)>& fails)
{
    for (qsizetype i = statements.size(); i-- > 0;) {
        QByteArrayList fewer = statements;
        fewer.removeAt(i);
        if (fails(fewer))
            statements = fewer;
    }
    return statements;
}

void expectNoFaults(unsigned usualCount, const std::function<QStringList(const QByteArrayList&)>& faultsOf)
{
    QStringList failing;
    for (const unsigned seed : chosenSeeds(usualCount)) {
        for (const Logic logic : {Logic::Horn, Logic::Any, Logic::Corners}) {
            const QByteArrayList statements = randomOntology(seed, logic);
            if (faultsOf(statements).empty())
                continue;
            const QByteArrayList few =
                fewestThat(statements, [&](const QByteArrayList& some) { return !faultsOf(some).empty(); });
            failing << QString::number(seed);
            qWarning().noquote() << "Seed" << seed << "comes down to:\n" + few.join('\n') + '\n'
                                 << faultsOf(few).join('\n');
        }
    }
    QVERIFY2(failing.empty(), qPrintable("These seeds fail: " + failing.join(' ')));
}

} // namespace ontogauge::testing
