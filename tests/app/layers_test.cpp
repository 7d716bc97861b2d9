#include <QtTest>

#include "tests/support/files.h"

using namespace ontogauge;
using namespace ontogauge::testing;

namespace {

/// By path from the project's root.
using SourceTexts = QMap<QString, QString>;

SourceTexts productSources()
{
    SourceTexts texts;
    const QDir root(projectPath("."));
    for (const char* top : {"engine", "ui", "app"})
        for (QDirIterator files(root.filePath(top), {"*.h", "*.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            texts[root.relativeFilePath(path)] = readFile(path);
        }
    return texts;
}

/// From the lowest up, as the CMake files list them. The files at the top of a layer come before its folders.
QStringList foldersInOrder()
{
    QStringList folders;
    for (const QRegularExpressionMatch& layer :
         QRegularExpression(R"(\nadd_layer\((\w+)([\w ]*)\))")
             .globalMatch(QString(readFile(projectPath("engine/CMakeLists.txt"))))) {
        folders << "engine/" + layer.captured(1);
        for (const QString& folder : layer.captured(2).split(' ', Qt::SkipEmptyParts))
            folders << "engine/" + layer.captured(1) + '/' + folder;
    }
    folders << "ui";
    for (const QRegularExpressionMatch& added : QRegularExpression(R"(add_subdirectory\((\w+))")
                                                    .globalMatch(QString(readFile(projectPath("ui/CMakeLists.txt")))))
        folders << "ui/" + added.captured(1);
    return folders << "app";
}

/// The listed folder that a file belongs to. Deeper folders count as part of it.
QString folderOf(const QString& path)
{
    return path.section('/', 0, -2).section('/', 0, path.startsWith("engine/") ? 2 : 1);
}

QStringList upwardIncludes(const SourceTexts& texts)
{
    const QStringList folders = foldersInOrder();
    static const QRegularExpression include("#include \"(.*)\"");
    QStringList found;
    for (auto file = texts.begin(); file != texts.end(); ++file)
        for (const QRegularExpressionMatch& included : include.globalMatch(*file))
            if (!folders.first(folders.indexOf(folderOf(file.key())) + 1).contains(folderOf(included.captured(1))))
                found << file.key() + " → " + included.captured(1);
    return found;
}

/// The types that are defined twice outside anonymous namespaces. Each layer sees the names of those below it, so one
/// name in two layers counts too. It relies on clang-format, which indents nothing for a namespace.
QStringList typesDefinedTwice(const SourceTexts& texts)
{
    static const QRegularExpression opening(R"(^namespace ([\w:]*) ?\{$)");
    static const QRegularExpression definition(
        R"(^(?:struct|class|union|enum class|enum) (?:__attribute__\S* )?(\w+)(?: final)?(?: :.*| \{.*)$)");
    static const QRegularExpression layer("^ontogauge::(base|rdf|owl|reasoner|validation|authoring|output|ui|app)\\b");
    QMap<QString, QString> homes;
    QStringList found;
    for (auto file = texts.begin(); file != texts.end(); ++file) {
        QStringList namespaces;
        for (const QString& line : file->split('\n')) {
            if (const QRegularExpressionMatch opened = opening.match(line); opened.hasMatch())
                namespaces << opened.captured(1);
            else if (line.startsWith("} // namespace"))
                namespaces.removeLast();
            const QRegularExpressionMatch defined = definition.match(line);
            if (!defined.hasMatch() || namespaces.contains(""))
                continue;
            const QString name = namespaces.join("::").remove(layer) + "::" + defined.captured(1);
            if (homes.contains(name))
                found << defined.captured(1) + " in " + homes[name] + " and " + file.key();
            homes[name] = file.key();
        }
    }
    return found;
}

QString inNamespace(const QString& name, const QString& code)
{
    return "namespace " + name + (name.isEmpty() ? "{\n" : " {\n") + code + "\n} // namespace\n";
}

} // namespace

class LayersTest : public QObject {
    Q_OBJECT

private slots:
    /// The build refuses an include of a higher layer. This also holds the folders within a layer to their order.
    void aFolderIncludesOnlyThoseBeforeIt()
    {
        const SourceTexts texts = productSources();
        QVERIFY(QStringList(texts.values()).join("").count("#include \"") > 1000);
        const QStringList upwards = upwardIncludes(texts);
        QVERIFY2(upwards.isEmpty(), qPrintable(upwards.join('\n')));
    }

    void anUpwardIncludeIsFound()
    {
        QCOMPARE(upwardIncludes(
                     {{"engine/rdf/graph/a.h", "#include \"engine/rdf/syntax/b.h\"\n#include \"engine/base/c.h\""},
                      {"engine/output/api/a.cpp", "#include \"ui/layer.h\""}})
                     .size(),
                 2);
    }

    void eachFileIsInTheNamespaceOfItsLayer()
    {
        const SourceTexts texts = productSources();
        for (auto file = texts.begin(); file != texts.end(); ++file) {
            const QString layer = file.key().section('/', file.key().startsWith("engine/") ? 1 : 0).section('/', 0, 0);
            const QString wanted = file.key().startsWith("engine/output/api/") ? "v1" : layer;
            QVERIFY2(file->contains("namespace ontogauge::" + wanted), qPrintable(file.key()));
        }
    }

    /// Two definitions break the one-definition rule, which neither the compiler nor the linker reports.
    void noTypeIsDefinedTwice()
    {
        const QStringList twice = typesDefinedTwice(productSources());
        QVERIFY2(twice.isEmpty(), qPrintable(twice.join('\n')));
    }

    void aSecondDefinitionIsFound()
    {
        const QString first = inNamespace("ontogauge::reasoner", "class Translation final : public Base {\n};");
        const auto with = [&](const QString& second) { return typesDefinedTwice({{"a.h", first}, {"b.cpp", second}}); };
        QCOMPARE(with(inNamespace("ontogauge::output", "struct Translation {\n};")),
                 QStringList{"Translation in a.h and b.cpp"});
        QCOMPARE(with(inNamespace("ontogauge::reasoner", "enum class Translation : int { A };")).size(), 1);
        QCOMPARE(with(inNamespace("ontogauge::reasoner", "class Translation;")), QStringList());
        QCOMPARE(with(inNamespace("ontogauge::reasoner", inNamespace("", "struct Translation {\n};"))), QStringList());
        QCOMPARE(with(inNamespace("ontogauge::rdf::xsd", "struct Translation {\n};")), QStringList());
    }

    void testsMirrorTheEngine()
    {
        const QStringList folders = foldersInOrder();
        const QDir tests(projectPath("tests"));
        for (QDirIterator files(tests.filePath("engine"), {"*_test.cpp"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = tests.relativeFilePath(files.next());
            QVERIFY2(folders.contains(folderOf(path)), qPrintable(path));
        }
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
