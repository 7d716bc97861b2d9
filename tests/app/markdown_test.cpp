// The Markdown of `check` and `diff`, as GitHub's renderer reads it; and users' text in the other formats of `diff`.

#include <QtTest>

#include "engine/output/article/markdown_text.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

#include <numeric>
#include <random>
#include <sstream>

using namespace ontogauge::testing;

namespace {

/// What a reader of some Markdown sees.
struct RenderedMarkdown {
    /// Throws if the elements are not nested properly.
    explicit RenderedMarkdown(const QByteArray& markdown)
    {
        const Scratch scratch;
        scratch.write("in.md", markdown);
        const Run run =
            runInShell("cmark-gfm --unsafe -e table -e strikethrough -e autolink -e tasklist -e footnotes in.md",
                       scratch.path(""));
        QXmlStreamReader xml("<body>" + run.out + "</body>");
        QStringList open;
        while (!xml.atEnd()) {
            xml.readNext();
            if (xml.isStartElement()) {
                open << xml.name().toString();
                ++elements[open.last()];
            } else if (xml.isEndElement()) {
                open.removeLast();
            } else if (xml.isCharacters()) {
                text += xml.text();
                prose += open.contains("code") ? QString(' ') : xml.text().toString();
            }
        }
        if (run.status != 0 || xml.hasError())
            throw std::runtime_error((xml.errorString() + '\n' + run.out.left(3000)).toStdString());
    }

    /// The first element that the reports do not use, or the first word outside code that a host would act on.
    [[nodiscard]] QString firstLivePart() const
    {
        const QStringList used = QString("body h2 h3 p br blockquote ul li strong code del ins details summary sub "
                                         "table thead tbody tr th td")
                                     .split(' ');
        for (const QString& name : elements.keys())
            if (!used.contains(name))
                return name;
        return QRegularExpression(R"(@\w|[#!&]\d|:[\w+-]+:|\$|[~%][\w"]|://|GH-\d|[{\[][+-])").match(prose).captured();
    }

    QString text;
    QString prose; ///< Outside code.
    QMap<QString, int> elements;
};

QStringList markupLookalikes()
{
    return {"<script>alert(1)</script>",
            "</details>",
            "![x](http://example.org/x.png)",
            "[a](b)",
            "a | b \\| c",
            "**b**",
            "_i_",
            "`c`",
            "``` d",
            "~~s~~",
            "@octocat",
            "ann@example.org",
            "#123",
            "GH-7",
            "!4",
            "&amp;",
            "&5",
            ":smile:",
            "$x^2$",
            "www.example.org",
            "www.é.org",
            "<!--",
            "- [ ] x",
            "1. one",
            "# h",
            "/close",
            "---",
            "> q",
            "[^1]",
            "{+ a +}",
            "~bug",
            "%v1",
            "\\",
            "œuvre 語",
            "===",
            "+",
            "*",
            "."};
}

QByteArray markdownOf(const Article& article)
{
    std::ostringstream out;
    std::ignore = writeAsMarkdown(article, out, {});
    return QByteArray::fromStdString(out.str());
}

QByteArray quotedLiteral(const QString& text)
{
    return QJsonDocument(QJsonArray{text}).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

const QByteArray everyDogIsNamed = ":Named a cstr:Prescriptive_constraint ; cstr:condition_class :Dog ; "
                                   "cstr:conclusion_class [ owl:onProperty :name ; owl:minCardinality 1 ] .\n";

} // namespace

class MarkdownTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("cmark-gfm").isEmpty())
            QSKIP("cmark-gfm is not installed");
    }

    void theOracleSeesMarkup()
    {
        QCOMPARE(RenderedMarkdown("a [b](c)").firstLivePart(), "a");
        QCOMPARE(RenderedMarkdown("a \\@b").firstLivePart(), "@b");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, RenderedMarkdown("<details>\n\na"));
    }

    void keepsAnyTextAsItIs()
    {
        std::mt19937 random(19);
        QStringList texts = markupLookalikes();
        const QStringList pieces = texts;
        while (texts.size() < 600)
            texts << pieces[std::ssize(texts) % pieces.size()] + (random() % 2 == 0 ? " " : "") +
                         pieces[static_cast<qsizetype>(random() % static_cast<std::size_t>(pieces.size()))];
        for (qsizetype first = 0; first < texts.size(); first += 30) {
            Article article{.title = "T"};
            QStringList wanted;
            for (const QString& each : texts.sliced(first, 30)) {
                using Style = Article::Span::Style;
                const std::string text = each.toStdString();
                const std::vector<Article::Line> lines{{{text}},
                                                       {{text, Style::Name}, {" "}, {text, Style::Code}},
                                                       {{text, Style::Removed}, {text, Style::Added}, {text}}};
                article.add({.title = text, .remark = text}, lines, [](const Article::Line& line) {
                    return Article::Item{.line = line, .details = {{Article::Mark::None, line}}};
                });
                article.add({.title = "T", .columns = {"a", "b"}}, std::vector{text},
                            [](const std::string& cell) { return Article::Item{.line = {{cell}}, .cells = {cell}}; });
                wanted << each + " (3)" << each << each << each << each + ' ' + each << each + ' ' + each
                       << each + ' ' + each + each << each + ' ' + each + each << "T (1)"
                       << "a"
                       << "b" << each << each;
            }
            const RenderedMarkdown seen(markdownOf(article));
            const QStringList lines = seen.text.split('\n', Qt::SkipEmptyParts);
            QCOMPARE(lines.sliced(1, lines.size() - 2), wanted);
            QCOMPARE(seen.firstLivePart(), "");
            QCOMPARE(seen.elements["td"], 60);
        }
    }

    void sharesTheRoomAndSaysWhatIsLeftOut()
    {
        using Rank = Article::Section::Rank;
        Article article{.title = std::string(100'000, '<'), .notices = {500, std::string(5000, '@')}};
        for (const auto& [name, rank, count] : {std::tuple("urgent", Rank::Urgent, 1'000'000),
                                                {"main", Rank::Main, 5000},
                                                {"minor", Rank::Minor, 5000},
                                                {"short", Rank::Minor, 3}})
            article.sections.push_back({.title = name,
                                        .rank = rank,
                                        .count = static_cast<std::size_t>(count),
                                        .item = [word = std::string(name)](std::size_t) {
                                            return Article::Item{.line = {{word + "語語語語語語語語語語"}}};
                                        }});
        const std::string filler(100'000, 'x');
        article.add({.title = "long"}, std::vector{0}, [&](int) {
            return Article::Item{.line = {{filler}, {"the new word", Article::Span::Style::Added}, {filler}},
                                 .details = {9000, {Article::Mark::Added, {{"detail"}}}}};
        });
        const QByteArray markdown = markdownOf(article);
        QVERIFY2(markdown.size() <= 64'000 && markdown.size() > 60'000, QByteArray::number(markdown.size()));
        const RenderedMarkdown seen(markdown);
        QCOMPARE(seen.firstLivePart(), "");
        const auto shown = [&](const QString& name) { return seen.text.count(name + "語"); };
        QVERIFY(shown("urgent") > shown("main") && shown("main") > shown("minor") && shown("minor") > 20);
        QCOMPARE(shown("short"), 3);
        const QString leftOut = QLocale().toString(5000 - shown("minor"));
        QVERIFY(seen.text.contains("minor (" + leftOut + " of ") && seen.text.contains("And " + leftOut + " more"));
        QVERIFY(seen.text.contains("xthe new wordx") && !seen.text.contains(QChar::ReplacementCharacter));
    }

    void namesTheTermsThatDoNotFit()
    {
        std::vector<int> numbers(300);
        std::iota(numbers.begin(), numbers.end(), 0);
        Article article{.title = "T"};
        article.add({.title = "Terms"}, numbers, [](int number) {
            return Article::Item{.line = {{"@t" + std::to_string(number), Article::Span::Style::Name}},
                                 .details = {{Article::Mark::Added, {{std::string(300, 'x')}}}}};
        });
        const QByteArray markdown = markdownOf(article);
        QVERIFY(markdown.size() <= 64'000);
        const RenderedMarkdown seen(markdown);
        QCOMPARE(seen.text.count("@t"), 300);
        QVERIFY(seen.text.contains("@t298, @t299\n"));
        QCOMPARE(seen.firstLivePart(), "");
    }

    void keepsUsersTextInEveryReport()
    {
        const Scratch scratch;
        const QString label = markupLookalikes().join(' ');
        scratch.write("@old|1.ttl", prefixes() + ":Gone a owl:Class ; rdfs:label " + quotedLiteral(label) + " .");
        scratch.write("#2 <new>.ttl", prefixes() + everyDogIsNamed + ":rex a :Dog . :Dog a owl:Class ; rdfs:comment " +
                                          quotedLiteral("one\n/close\n::error::\x1b[2J\u009b\u202e") +
                                          " .\n<urn:o> a owl:Ontology .\n" +
                                          joinedLabels({":rex", ":Dog", ":Named", "<urn:o>"}, label));
        const auto run = [&](QStringList arguments, const QString& format) {
            return runCli(arguments << "#2 <new>.ttl"
                                    << "--pattern"
                                    << "review"
                                    << "--format" << format,
                          scratch.path(""))
                .out;
        };
        for (const QStringList& command : {QStringList{"check"}, QStringList{"diff", "@old|1.ttl"}}) {
            const RenderedMarkdown seen(run(command, "markdown").toUtf8());
            QCOMPARE(seen.firstLivePart(), "");
            QVERIFY2(seen.text.contains(label.left(60)) && seen.text.contains("#2 <new>.ttl"), qPrintable(seen.text));
        }
        const QString html = run({"diff", "@old|1.ttl"}, "html");
        QVERIFY(html.contains("&lt;script&gt;") && !html.contains("<script") && !html.contains("<new>"));
        const QString text = run({"diff", "@old|1.ttl"}, "text");
        QVERIFY(text.contains("::error::"));
        QVERIFY(!text.contains(QRegularExpression("[\\x1b\\x{9b}\\x{202e}]|\n *(::|/close)")));
    }

    void checkTellsNewFromFixedAndGone()
    {
        const Scratch scratch;
        const QByteArray start = prefixes() + everyDogIsNamed;
        const QString path = scratch.write("dogs.ttl", start + ":ace a :Dog . :bo a :Dog . :cy a :Dog .");
        QCOMPARE(runCli({"check", path, "--output", scratch.path("base.json")}).status, 1);
        scratch.write("dogs.ttl", start + ":ace a :Dog . :bo a :Dog ; :name 'Bo' . :dee a :Dog .");
        QCOMPARE(
            runCli({"check", path, "--baseline", scratch.path("base.json"), "--output", scratch.path("a.md")}).status,
            1);
        const QString text = RenderedMarkdown(readFile(scratch.path("a.md"))).text;
        QVERIFY2(text.contains(QRegularExpression("New since the baseline \\(1\\)\\s+dee .*error: .* \\(1\\)\\s+ace .*"
                                                  "Fixed[^\n]* \\(1\\)\\s+bo .*Gone[^\n]* \\(1\\)\\s+cy ",
                                                  QRegularExpression::DotMatchesEverythingOption)),
                 qPrintable(text));
    }

    void cutsLongReportsOfBothCommands()
    {
        const Scratch scratch;
        QByteArray many = prefixes() + everyDogIsNamed;
        for (int i = 0; i < 3000; ++i)
            many += QString(":d%1 a :Dog . :C%1 a owl:Class ; rdfs:label 'собака %1' .\n").arg(i).toUtf8();
        scratch.write("many.ttl", many);
        scratch.write("none.ttl", prefixes() + everyDogIsNamed);
        for (const QString line : {"check many.ttl --pattern review", "diff many.ttl none.ttl"}) {
            const Run run = runCli(QProcess::splitCommand(line + " --format markdown"), scratch.path(""));
            QVERIFY(run.out.toUtf8().size() <= 64'000 && run.out.toUtf8().size() > 55'000);
            QVERIFY(RenderedMarkdown(run.out.toUtf8()).text.contains("Left out: "));
            QVERIFY(run.err.contains("Left out: "));
        }
    }

private:
    static QByteArray joinedLabels(const QByteArrayList& subjects, const QString& label)
    {
        QByteArray turtle;
        for (const QByteArray& subject : subjects)
            turtle += subject + " rdfs:label " + quotedLiteral(label) + " .\n";
        return turtle;
    }
};

QTEST_GUILESS_MAIN(MarkdownTest)
#include "markdown_test.moc"
