#include <QtTest>

#include "engine/output/report/report.h"
#include "engine/validation/constraints/patterns.h"
#include "tests/engine/authoring/fixes/offer_samples.h"
#include "tests/engine/authoring/fixes/project.h"

#include <random>
#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

Sources sourcesFor(const std::string& pack, std::string_view check)
{
    Sources sources{.patterns = {check == "SubclassODP" ? "subclass" : pack}};
    if (pack != "quality")
        sources.patterns.emplace_back("quality");
    if (check == "RequiredLanguages")
        sources.conventions.languages = {"en"};
    if (check == "ProfileEL")
        sources.conventions.profile = "el";
    return sources;
}

std::vector<std::uint32_t> violationsOfCheck(const Review& review, std::string_view check)
{
    std::vector<std::uint32_t> found;
    for (std::uint32_t index = 0; index < review.result->violations.size(); ++index)
        if (localName(review.model().constraints[review.result->violations[index].constraint].id) == check)
            found.push_back(index);
    return found;
}

/// Each title after a sign: = safe, ! evident, ? a choice, > an editor or a page.
QString offersFor(const Review& review, std::string_view check)
{
    QStringList titles;
    for (const Fix& fix : Fixer(review).fixesOf(review.result->violations[violationsOfCheck(review, check).at(0)]))
        titles << QString("=!?>>").at(static_cast<int>(fix.kind)) + (' ' + QString::fromStdString(fix.title));
    return titles.join("; ");
}

std::size_t flawsOfCheck(const Review& review, std::string_view check)
{
    std::size_t flaws = 0;
    for (const std::uint32_t index : violationsOfCheck(review, check))
        flaws += review.result->flawsOf(review.result->violations[index]).size();
    return flaws;
}

/// The classes and properties that no file declares, which OWL 2 DL forbids.
std::set<std::string> undeclaredIn(const Review& review)
{
    std::set<std::string> found;
    for (const Use use : {Use::Class, Use::Property})
        for (const TermId named : review.model().ontology->entities.all(use))
            if (review.graph().with(named, RDF::type).empty())
                found.emplace(review.graph().terms().text(named));
    return found;
}

std::set<std::pair<std::string, std::string>> subsumptionsIn(const Review& review)
{
    std::set<std::pair<std::string, std::string>> pairs;
    for (const TermId named : review.model().ontology->entities.all(Use::Class))
        for (const TermId super : review.closure().hierarchy.supers(named))
            pairs.emplace(review.graph().terms().text(named), review.graph().terms().text(super));
    return pairs;
}

/// Makes the replacements of a SARIF fix, as its specification says.
QString withSarifFix(const QString& text, const QJsonArray& replacements)
{
    QList<uint> points = text.toUcs4();
    const auto offsetOf = [all = points](int line, int column) {
        qsizetype start = 0;
        while (--line > 0)
            start = all.indexOf('\n', start) + 1;
        return start + column - 1;
    };
    for (qsizetype i = replacements.size(); i-- > 0;) {
        const QJsonValue region = replacements[i]["deletedRegion"];
        points = points.first(offsetOf(region["startLine"].toInt(), region["startColumn"].toInt())) +
                 replacements[i]["insertedContent"]["text"].toString().toUcs4() +
                 points.sliced(offsetOf(region["endLine"].toInt(), region["endColumn"].toInt()));
    }
    return QString::fromStdU32String(std::u32string(points.begin(), points.end()));
}

} // namespace

class FixesTest : public QObject {
    Q_OBJECT

private slots:
    void everyCheckOfEveryPackHasFixes()
    {
        Sources sources{.conventions = {.languages = {"en"}}};
        for (const Pattern& pattern : builtInPatterns())
            sources.patterns.push_back(pattern.name);
        for (const std::string_view profile : profileChoices) {
            sources.conventions.profile = profile;
            const FixedProject project({":A a owl:Class ."}, sources);
            QVERIFY(project.review->model().constraints.size() > 90);
            for (const Constraint& constraint : project.review->model().constraints)
                QVERIFY2(offersFixes(constraint), constraint.id.c_str());
        }
        QVERIFY(!offersFixes({.id = "urn:ontogauge:QualityOfAnotherKind", .origin = Origin::Pack}));
    }

    void mends_data()
    {
        QTest::addColumn<QString>("pack");
        QTest::addColumn<QString>("check");
        QTest::addColumn<QByteArray>("turtle");
        QTest::addColumn<QString>("offers");
        for (int row = 0; const Sample& sample : offerSamples)
            QTest::addRow("%s %d", sample.check, ++row)
                << "quality" << sample.check << QByteArray(sample.turtle) << sample.found;
        for (const auto& [pack, samples] : samplesByPack)
            for (const Sample& sample : samples)
                QTest::newRow(sample.check)
                    << QString::fromStdString(pack) << sample.check << QByteArray(sample.turtle) << QString();
    }

    void mends()
    {
        QFETCH(QString, pack);
        QFETCH(QString, check);
        QFETCH(QByteArray, turtle);
        QFETCH(QString, offers);
        const std::string name = check.toStdString();
        const bool hasHeader = turtle.contains("owl:Ontology") || check == "PitfallHeader";
        const FixedProject project({(hasHeader ? "" : ": a owl:Ontology . ") + turtle},
                                   sourcesFor(pack.toStdString(), name));
        const Review& before = *project.review;
        if (!offers.isEmpty())
            QCOMPARE(offersFor(before, name), offers);
        const std::vector<std::uint32_t> violations = violationsOfCheck(before, name);
        QVERIFY(!violations.empty());
        for (const std::uint32_t index : violations) {
            const Violation& violation = before.result->violations[index];
            const std::vector<Fix> fixes = Fixer(before).fixesOf(violation);
            QVERIFY(!fixes.empty());
            QCOMPARE(bool{findFixable(before)[index]}, fixes.front().isAutomatic());
            for (const Fix& fix : fixes) {
                QVERIFY2(fix.edit ? fix.kind <= Fix::Kind::Choice : fix.term != noTerm, fix.title.c_str());
                if (!fix.edit)
                    continue;
                const auto after = reviewAfter(before, changeOf(before.graph(), std::span(&fix, 1)));
                QVERIFY2(flawsOfCheck(*after, name) < flawsOfCheck(before, name), fix.title.c_str());
                // Where the kind of a term is in doubt, the ontology is outside OWL 2 DL whichever it gets.
                QVERIFY2(after->outsideDl().size() <= before.outsideDl().size() || !before.outsideDl().empty(),
                         fix.title.c_str());
                QVERIFY2(undeclaredIn(*after).empty() || !undeclaredIn(before).empty(), fix.title.c_str());
            }
            if (!fixes.front().isAutomatic())
                continue;
            const auto after = reviewAfter(before, automaticFixesOf(before, std::span(&index, 1)).change);
            for (const std::uint32_t left : violationsOfCheck(*after, name))
                QVERIFY(after->result->focusId(after->result->violations[left]) != before.result->focusId(violation));
            QCOMPARE(after->graph().with(OWL::annotatedSource).size(),
                     before.graph().with(OWL::annotatedSource).size());
        }
    }

    void aNewLabelIsInTheLanguageOfTheNames()
    {
        const auto languageAfter = [](const QByteArray& others) {
            const FixedProject project({":Kettle a owl:Class . :Cup a owl:Class . :Tasse a owl:Class . " + others});
            const Review& review = *project.review;
            const std::uint32_t kettle = violationsOfCheck(review, "QualityLabel").at(0);
            return automaticFixesOf(review, std::span(&kettle, 1)).change.added.at(0).object.language;
        };
        QCOMPARE(languageAfter(":Cup rdfs:label 'chávena'@pt . :Tasse rdfs:label 'xícara'@pt ."), "");
        QCOMPARE(languageAfter(":Cup rdfs:label 'chávena'@pt, 'mug'@en-GB . :Tasse rdfs:label 'xícara'@pt ."), "en-GB");
        QCOMPARE(languageAfter(":Cup rdfs:label 'mug'@en . :Tasse rdfs:label 'Tasse'@de ."), "de");
    }

    void keepsWhatALabelSays()
    {
        const FixedProject project(
            {R"(:A a owl:Class; rdfs:label ' a \t b\u00a0!\n'@fr-CA . [] a owl:Axiom; owl:annotatedSource :A;
            owl:annotatedProperty rdfs:label; owl:annotatedTarget ' a \t b\u00a0!\n'@fr-CA; rdfs:comment 'why' .)"});
        const auto after = reviewAfter(*project.review, safeFixesOf(*project.review).change);
        const TermId label = after->graph().value(term(*after, "A"), RDFS::label);
        QVERIFY(Node::of(after->graph().terms(), label) == Node::tagged("a b\u00a0!", "fr-CA"));
        QCOMPARE(after->graph().with(OWL::annotatedTarget).front().object, label);
    }

    void fixesOfOneTextAndOfAMergedIdHoldTogether()
    {
        const Scratch scratch;
        const QByteArray start = "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\nname: obsolete old\n";
        const QByteArray middle = "is_obsolete: true\nreplaced_by: EX:3\n\n[Term]\nid: EX:3\nname: new\n";
        const QString path =
            scratch.write("ex.obo", start + "alt_id: EX:2\n" + middle + "def: \"the new one. \" [PMID:1]\n");
        const auto review = reviewOrThrow({.sources = {.files = {path.toStdString()}, .patterns = {"obo"}}});
        std::vector<std::uint32_t> all(review->result->violations.size());
        std::iota(all.begin(), all.end(), 0);
        const auto after = reviewAfter(*review, automaticFixesOf(*review, all).change);
        QCOMPARE(QByteArray::fromStdString(*after->request.sources.unsaved.begin()->second),
                 start + middle + "alt_id: EX:2\ndef: \"The new one.\" [PMID:1]\n");
    }

    void aRedundantLinkTakesItsAnnotationsAlong()
    {
        const FixedProject project({":A a owl:Class; rdfs:subClassOf :B, :C . :B a owl:Class; rdfs:subClassOf :C . "
                                    ":C a owl:Class . [] a owl:Axiom; owl:annotatedSource :A; rdfs:comment 'why'; "
                                    "owl:annotatedProperty rdfs:subClassOf; owl:annotatedTarget :C ."});
        const auto after = reviewAfter(*project.review, safeFixesOf(*project.review).change);
        QCOMPARE(after->model().statements, project.review->model().statements - 6);
    }

    void aLinkIsSafeOnlyIfItsOwnModuleKeepsIt()
    {
        const QByteArray top = ": a owl:Ontology; owl:imports <http://other.example/up> . :A a owl:Class; ";
        const QByteArray up = "@prefix up: <http://other.example/up#> . ";
        const FixedProject borrowing(
            {up + top + "rdfs:subClassOf up:B, up:C .",
             up + "<http://other.example/up> a owl:Ontology . up:B a owl:Class; rdfs:subClassOf up:C ."});
        QCOMPARE(offersFor(*borrowing.review, "QualityRedundantLink"), "! Remove “SubClassOf up:C”");
        const QByteArray whole = ": a owl:Ontology; owl:imports :part . :B a owl:Class . :C a owl:Class . ";
        const QByteArray part = ":part a owl:Ontology . :A a owl:Class; rdfs:subClassOf :B . ";
        const FixedProject fromAbove({whole + ":B rdfs:subClassOf :C .", part + ":A rdfs:subClassOf :C ."});
        QCOMPARE(offersFor(*fromAbove.review, "QualityRedundantLink"), "! Remove “SubClassOf C”");
        const FixedProject fromBelow({whole + ":A rdfs:subClassOf :C .", part + ":B rdfs:subClassOf :C ."});
        QCOMPARE(offersFor(*fromBelow.review, "QualityRedundantLink"), "= Remove “SubClassOf C”");
    }

    void safeFixesKeepTheHierarchyAndReachAFixedPoint()
    {
        std::size_t fixed = 0;
        for (unsigned seed = 1; seed <= 60; ++seed) {
            std::mt19937 dice(seed);
            const auto any = [&](const char* stem, unsigned count) {
                return stem + QByteArray::number(dice() % count);
            };
            QByteArray turtle = ": a owl:Ontology . :C0 a owl:Class . :p0 a owl:ObjectProperty .\n";
            for (int i = 0; i < 22; ++i) {
                const unsigned a = dice() % 9;
                const unsigned b = dice() % 9;
                // Mostly upwards, with a cycle now and then.
                const bool isUp = dice() % 12 != 0;
                turtle += ":C" + QByteArray::number(isUp ? std::max(a, b) : a) + " rdfs:subClassOf :C" +
                          QByteArray::number(isUp ? std::min(a, b) : b) + " .\n";
            }
            for (int i = 0; i < 3; ++i)
                turtle += any(":C", 9) + any(" rdfs:label ' x  ", 2) + "' . " + any(":p", 6) +
                          any(" rdfs:subPropertyOf :p", 6) + " . " + any(":a", 3) + any(" :p", 9) +
                          (dice() % 2 == 0 ? " 1" : " :a0") + " .\n";
            turtle +=
                any(":C", 9) + any(" owl:equivalentClass :C", 9) + " . " + any(":C", 12) + " owl:deprecated true .\n";
            const FixedProject project({turtle});
            const CombinedFix first = safeFixesOf(*project.review);
            const auto after = reviewAfter(*project.review, first.change);
            QVERIFY2(subsumptionsIn(*after) == subsumptionsIn(*project.review), turtle);
            QVERIFY2(safeFixesOf(*after).change.isEmpty(), turtle);
            QVERIFY2(after->outsideDl().size() <= project.review->outsideDl().size(), turtle);
            fixed += first.counts.contains("urn:ontogauge:QualityRedundantLink") ? 1 : 0;
        }
        QVERIFY(fixed > 30);
    }

    void safeFixesLeaveAllElse()
    {
        const FixedProject project(
            {": a owl:Ontology . :A a owl:Class; rdfs:label 'a '; rdfs:comment ' c'; rdfs:subClassOf :B, :C . "
             ":B rdfs:subClassOf :C . :x skos:broader :y, :z . :y skos:broader :z ."},
            {.patterns = {"quality", "obo", "skos"}});
        const std::map<std::string, std::size_t> counts{{"urn:ontogauge:QualityDeclared", 2},
                                                        {"urn:ontogauge:QualityLabelSpacing", 1},
                                                        {"urn:ontogauge:QualityRedundantLink", 1}};
        QCOMPARE(safeFixesOf(*project.review).counts, counts);
        const CombinedFix some =
            safeFixesOf(*project.review, std::vector<std::string>{"urn:ontogauge:QualityLabelSpacing"});
        QCOMPARE(some.counts.size(), 1U);
        QCOMPARE(some.change.removed.size() + some.change.added.size(), 2U);
    }

    void sarifCarriesEachSafeFix()
    {
        const QByteArray turtle =
            ": a owl:Ontology .\r\n:A a owl:Class ; rdfs:comment '🚲 é' ; rdfs:label 'a  🚲 ' ;\r\n"
            "    rdfs:subClassOf :B , :C .\r\n:B a owl:Class ; rdfs:subClassOf :C .\r\n";
        const Scratch scratch;
        const QString path = scratch.write("o.ttl", "\xef\xbb\xbf" + prefixes() + "\r\n" + turtle);
        const auto review = reviewOrThrow({.sources = {.files = {path.toStdString()}, .patterns = {"quality"}}});
        std::ostringstream out;
        std::ignore = writeReport(*review, {.format = Format::Sarif}, out);
        QStringList fixed;
        for (const QJsonValue result :
             QJsonDocument::fromJson(QByteArray::fromStdString(out.str()))["runs"][0]["results"].toArray()) {
            if (result["fixes"].isUndefined())
                continue;
            const QString check = result["ruleId"].toString().section(':', -1);
            const QJsonValue change = result["fixes"][0]["artifactChanges"][0];
            QCOMPARE(change["artifactLocation"], result["locations"][0]["physicalLocation"]["artifactLocation"]);
            const QString text = withSarifFix(prefixes() + "\r\n" + turtle, change["replacements"].toArray());
            const CombinedFix same = safeFixesOf(*review, std::vector{result["ruleId"].toString().toStdString()});
            const std::vector<FileEdit> edits =
                fileEditsFor(review->request.sources, review->result->model, same.change);
            QCOMPARE(text.toStdString(), edits.at(0).after->substr(3));
            fixed << check;
        }
        fixed.sort();
        QCOMPARE(fixed.join(' '), "QualityDeclared QualityLabelSpacing QualityRedundantLink");
    }
};

QTEST_GUILESS_MAIN(FixesTest)
#include "fixes_test.moc"
