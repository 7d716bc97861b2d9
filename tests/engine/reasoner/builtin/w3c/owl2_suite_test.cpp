// The W3C's conformance tests for OWL 2, put to the built-in reasoner and the profile checker.

#include <QtTest>

#include "engine/owl/model/profiles.h"
#include "tests/engine/reasoner/builtin/w3c/entailment.h"
#include "tests/engine/reasoner/builtin/w3c/owl2_manifest.h"
#include "tests/support/files.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// From the best to the worst.
enum class Grade : std::uint8_t {
    Passed,
    PassedWithCaveat, ///< Rightly not proved, though the reasoner says that it may have missed something.
    Missed,
    Wrong
};

Grade gradeOf(const Owl2Case& test, Answer answer, bool provable)
{
    if (answer == Answer::Proved)
        return provable ? Grade::Passed : Grade::Wrong;
    if (!provable)
        return answer == Answer::Open ? Grade::PassedWithCaveat : Grade::Passed;
    return answer == Answer::Open || !test.is("DIRECT") ? Grade::Missed : Grade::Wrong;
}

Grade run(const Owl2Case& test)
{
    const Answer inconsistent = isInconsistent(readDocuments(test.premises));
    Grade grade = Grade::Passed;
    if (test.is("InconsistencyTest") || test.is("ConsistencyTest"))
        grade = gradeOf(test, inconsistent, test.is("InconsistencyTest"));
    if (!test.is("PositiveEntailmentTest") && !test.is("NegativeEntailmentTest"))
        return grade;
    const Claims claims = test.is("DL") && test.is("DIRECT") ? Claims::AxiomsOnly : Claims::EveryStatement;
    return std::max(grade,
                    gradeOf(test, entails(test.premises, test.conclusion, claims), test.is("PositiveEntailmentTest")));
}

bool isInProfile(const Owl2Case& test)
{
    return test.is("RL") || test.is("EL") || test.is("QL");
}

/// Each of their families matches a table of the OWL 2 RL rules, so all of them count.
bool isRuleTest(const Owl2Case& test)
{
    return test.name.starts_with("rdfbased-sem-");
}

/// A file of lines that each hold a name, a tab and a reason. `#` starts a comment.
QStringList listedIn(const QString& file)
{
    QStringList names;
    for (const QByteArray& line : readFile(projectPath("tests/engine/reasoner/builtin/w3c/" + file)).split('\n')) {
        if (line.isEmpty() || line.startsWith('#'))
            continue;
        const QByteArrayList fields = line.split('\t');
        if (fields.size() != 2 || fields[1].isEmpty())
            throw std::runtime_error("This line needs a reason: " + line.toStdString());
        names << fields[0];
    }
    return names;
}

/// The names that are in only one of the lists, each with what is to be done.
QString differences(const QStringList& found, const QStringList& listed)
{
    QString text;
    for (const QString& name : found)
        if (!listed.contains(name))
            text += "\nFails, and is not listed: " + name;
    for (const QString& name : listed)
        if (!found.contains(name))
            text += "\nIs listed, but does not fail: " + name;
    return text;
}

} // namespace

class Owl2SuiteTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const QString manifest = sharedPath("suites/owl2/all.rdf");
        if (manifest.isEmpty())
            QSKIP("The OWL 2 suite is not here.");
        m_tests = readOwl2Manifest(manifest.toStdString());
        QCOMPARE(m_tests.size(), 355U);
        for (Owl2Case& test : m_tests) {
            try {
                // Some RDF/XML premises have a broken list, where the functional one is sound.
                if (!test.functionalPremise.empty() && !readDocuments(test.premises).whole) {
                    test.premises.front() = test.functionalPremise;
                    m_swapped << QString::fromStdString(test.name);
                }
                m_grades[test.name] = run(test);
            } catch (const std::exception& error) {
                qInfo("%s cannot be run: %s", test.name.c_str(), error.what());
                m_grades[test.name] = Grade::Missed;
            }
        }
    }

    void givesNoWrongAnswer() { QVERIFY2(graded(Grade::Wrong).isEmpty(), qPrintable(graded(Grade::Wrong).join('\n'))); }

    void missesOnlyWhatIsListed()
    {
        const QString news = differences(graded(Grade::Missed), listedIn("owl2_misses.tsv"));
        for (const QString& line : news.split('\n', Qt::SkipEmptyParts))
            qInfo() << line;
        QVERIFY(news.isEmpty());
    }

    /// The README and docs/reasoners.md give these numbers.
    void countsThePassesThatNeedACaveat()
    {
        qInfo("premises swapped for their functional form: %s", qPrintable(m_swapped.join(", ")));
        QCOMPARE(m_swapped.size(), 2);
        QCOMPARE(graded(Grade::PassedWithCaveat).size(), 65);
    }

    void passesWhatIsPromised()
    {
        for (const char* tag : {"RL", "EL", "QL"})
            QVERIFY(sharePassed(tag, [tag](const Owl2Case& test) { return test.is(tag); }) >= 0.95);
        QVERIFY(sharePassed("RL, EL or QL", isInProfile) >= 0.95);
        QVERIFY(sharePassed("rdfbased-sem", isRuleTest) >= 0.95);
        sharePassed("other, Direct Semantics",
                    [](const Owl2Case& test) { return !isInProfile(test) && !isRuleTest(test) && test.is("DIRECT"); });
        sharePassed("other, RDF-based only",
                    [](const Owl2Case& test) { return !isInProfile(test) && !isRuleTest(test) && !test.is("DIRECT"); });
        sharePassed("all", [](const Owl2Case&) { return true; });
    }

    /// A test is in a profile if its premise and its conclusion both are. The tests outside DL are passed over: most
    /// are so for want of declarations or a header, which are optional here.
    void agreesWithTheProfileTags()
    {
        QStringList disagreements;
        int compared = 0;
        for (const Owl2Case& test : m_tests) {
            ProfileViolations breaches = findProfileViolations(*readDocuments(test.premises).ontology);
            const ProfileViolations more = test.conclusion.empty()
                                               ? ProfileViolations()
                                               : findProfileViolations(*readDocuments({test.conclusion}).ontology);
            for (std::size_t i = 0; i < profileNames.size(); ++i) {
                const std::string tag(profileNames.at(i));
                if (!test.is("DL") || (!test.is(tag) && !test.deniedTags.contains(tag)))
                    continue;
                ++compared;
                append(breaches.at(i), more.at(i));
                if (breaches.at(i).empty() != test.is(tag))
                    disagreements << QString::fromStdString(test.name + ' ' + tag);
            }
        }
        qInfo("profile tags: %d compared, %d differ", compared, static_cast<int>(disagreements.size()));
        const QString news = differences(disagreements, listedIn("owl2_profile_differences.tsv"));
        QVERIFY2(news.isEmpty(), qPrintable(news));
    }

private:
    [[nodiscard]] QStringList graded(Grade wanted) const
    {
        QStringList names;
        for (const auto& [name, grade] : m_grades)
            if (grade == wanted)
                names << QString::fromStdString(name);
        return names;
    }

    /// Prints the counts too.
    double sharePassed(const char* group, const std::function<bool(const Owl2Case&)>& isMember)
    {
        std::map<Grade, int> counts;
        for (const Owl2Case& test : m_tests)
            if (isMember(test))
                ++counts[m_grades.at(test.name)];
        const int passed = counts[Grade::Passed] + counts[Grade::PassedWithCaveat];
        const int all = passed + counts[Grade::Missed] + counts[Grade::Wrong];
        qInfo("%s: %d of %d passed (%d with axioms used in part), %d missed, %d wrong", group, passed, all,
              counts[Grade::PassedWithCaveat], counts[Grade::Missed], counts[Grade::Wrong]);
        return static_cast<double>(passed) / all;
    }

    std::vector<Owl2Case> m_tests;
    std::map<std::string, Grade> m_grades;
    QStringList m_swapped; ///< The tests that are run on their premise in functional syntax.
};

QTEST_GUILESS_MAIN(Owl2SuiteTest)
#include "owl2_suite_test.moc"
