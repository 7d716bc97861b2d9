#include <QtTest>

#include "engine/base/text.h"
#include "engine/output/api/ontogauge/check.h"
#include "engine/output/report/report.h"
#include "engine/validation/constraints/patterns.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"

#include <sstream>

using namespace ontogauge;
using namespace ontogauge::testing;

class InstallTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { output(CMAKE_PROGRAM, {"--install", BUILD_TREE, "--prefix", m_prefix}); }

    void theInstalledProgramChecksTheInstalledExample()
    {
        QVERIFY(output(m_prefix + "/bin/ontogauge-cli", {"check", m_family}, 1).contains("Tom has no stated parent"));
    }

    void theExampleBuildsAgainstThePackage()
    {
        const QString tree = m_scratch.path("example");
        output(CMAKE_PROGRAM, {"-S", m_docs + "/packaging/example", "-B", tree, "-DCMAKE_PREFIX_PATH=" + m_prefix});
        output(CMAKE_PROGRAM, {"--build", tree});
        QVERIFY(output(tree + "/check_files", {m_family}, 1).contains("family.ttl:16: Tom has no stated parent"));
        QVERIFY(output(tree + "/check_files", {m_scratch.write("bad.ttl", "\n<a> <b> .")}, 2).contains("bad.ttl:2:"));
    }

    void theLibraryAgreesWithTheCommandLine()
    {
        v1::Options options{.files = {m_family.toStdString()}, .patterns = {"quality"}};
        const v1::Report report(options);
        const Run run = runCli({"check", m_family, "--pattern", "quality", "--format", "json"});
        std::ostringstream json;
        report.write(json, "json");
        QCOMPARE(QString::fromStdString(json.str()), run.out);
        const QJsonArray violations = run.json()["violations"].toArray();
        QCOMPARE(std::ssize(report.findings()), violations.size());
        const v1::Finding first = report.findings().at(0);
        for (const auto& [key, value] : {std::pair("constraint", first.constraint), std::pair("focus", first.focus),
                                         std::pair("status", first.status), std::pair("message", first.message)})
            QCOMPARE(violations[0][key].toString().toStdString(), value);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, report.write(json, "pdf"));

        options.patterns.clear();
        QCOMPARE(v1::Report(options).completeness(), std::optional(0.5));
        options.as = "descriptive";
        QVERIFY(v1::Report(options).conforms());
        QVERIFY(v1::Report(options).notChecked().empty());
        options.files.push_back(
            m_scratch.write("more.ttl", "\n<urn:o> <http://www.w3.org/2002/07/owl#imports> <urn:x> .").toStdString());
        QCOMPARE(v1::Report(options).notChecked().at(0).line, 2);
        options.reasoner = "hermit";
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, static_cast<void>(v1::Report(options)));
    }

    void theLibraryNamesWhatItsReasonerLeftOut()
    {
        const QString file =
            m_scratch.write("union.ofn", "Ontology(SubClassOf(<urn:A> ObjectUnionOf(<urn:B> <urn:C>)))");
        QVERIFY(std::ranges::any_of(v1::Report({.files = {file.toStdString()}}).warnings(),
                                    [](const std::string& line) { return line.find("only in part") != line.npos; }));
    }

    void theManualPageHasEachCommandsOptions()
    {
        const QString page = output("gzip", {"-dc", m_prefix + "/share/man/man1/ontogauge-cli.1.gz"});
        QVERIFY(page.section(".SH CHECK", 1).section(".SH", 0, 0).contains("\\-\\-fail\\-on"));
        QVERIFY(page.contains(".SH CONVERT"));
    }

    void bashCompletes()
    {
        QCOMPARE(completions({"ex"}), "explain export");
        QCOMPARE(completions({"check", "--fa"}), "--fail-on");
        QCOMPARE(completions({"check", "--as", ""}), "descriptive prescriptive");
        QCOMPARE(completions({"check", "--summary", ""}), "");
        QCOMPARE(completions({"check", "--format", ""}).toStdString(),
                 join(std::vector<std::string>(formatNames.begin(), formatNames.end()), " "));
        const QStringList patterns = completions({"check", "--pattern", ""}).split(' ');
        QCOMPARE(patterns.size(), std::ssize(builtInPatterns()));
        for (const Pattern& pattern : builtInPatterns())
            QVERIFY(patterns.contains(QString::fromStdString(pattern.name)));
    }

private:
    /// Both streams. Throws unless it ends with the status.
    QString output(const QString& program, const QStringList& arguments, int status = 0)
    {
        QProcess process;
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.setWorkingDirectory(m_scratch.path("."));
        process.start(program, arguments);
        if (!process.waitForFinished(300'000) || process.exitCode() != status)
            throw std::runtime_error(program.toStdString() + ": " + process.readAll().toStdString());
        return process.readAll();
    }

    QString completions(const QStringList& words)
    {
        const QString script = "source \"$0\"; COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); "
                               "_ontogauge \"$1\" \"${@: -1}\" \"${@: -2:1}\"; echo \"${COMPREPLY[*]}\"";
        return output("bash", QStringList{"-c", script, m_prefix + "/share/bash-completion/completions/ontogauge-cli",
                                          m_prefix + "/bin/ontogauge-cli"} +
                                  words)
            .trimmed();
    }

    const Scratch m_scratch;
    const QString m_prefix = m_scratch.path("any prefix");
    const QString m_docs = m_prefix + "/share/doc/ontogauge";
    const QString m_family = m_docs + "/resources/examples/family.ttl";
};

QTEST_GUILESS_MAIN(InstallTest)
#include "install_test.moc"
