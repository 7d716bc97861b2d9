#include "engine/authoring/edit/workspace.h"

#include "engine/base/containers.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/source.h"
#include "engine/base/text.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace ontogauge::authoring {
namespace {

constexpr int currentFormat = 1;
constexpr int longestTimeLimit = 1'000'000;
constexpr int largestMemoryLimit = 1'000'000;
constexpr std::array<std::string_view, 3> roleNames{"input", "integrity", "shapes"};
constexpr std::array locationKeys{std::pair{"imports", &Sources::located}, std::pair{"contexts", &Sources::contexts}};

QString qt(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// Returns the file's folder with symbolic links resolved, so that `..` leads where it does for the operating system.
QDir folderOf(const std::string& path)
{
    const QFileInfo file(qt(path));
    const QDir folder(file.exists() ? file.canonicalPath() : file.absolutePath());
    return folder.exists() ? QDir(folder.canonicalPath()) : folder;
}

std::string relativePath(const QDir& folder, const std::string& path)
{
    if (path.starts_with(":/"))
        return path;
    const QFileInfo file(qt(path));
    const QString real = file.dir().canonicalPath();
    return folder.relativeFilePath(real.isEmpty() ? file.absoluteFilePath() : QDir(real).filePath(file.fileName()))
        .toStdString();
}

class WorkspaceReader {
public:
    WorkspaceReader(const std::string& path, Diagnostics& warnings)
        : m_path(path), m_folder(folderOf(path)), m_warnings(warnings)
    {
    }

    Workspace read(const QJsonObject& root)
    {
        const int format = root["format"].toInt();
        if (format > currentFormat)
            fail(Text::tr("This workspace has format %1, from a newer Ontogauge. This version reads format %2. Update "
                          "Ontogauge to open it.")
                     .with(format, currentFormat));
        if (format < 1)
            fail(Text::tr("This is no workspace, as it has no format number. A workspace has \"format\": 1.").str());
        noteUnknown(root, {"format", "files", "patterns", "options", "newConstraints", "repairs", "imports", "contexts",
                           "baseline", "verify", "verifyProfile", "conventions"});
        Workspace workspace;
        Sources& sources = workspace.request.sources;
        for (const QJsonValue entry : valueOf(root, "files", QJsonValue::Array).toArray()) {
            const QJsonObject file = entry.toObject();
            noteUnknown(file, {"path", "role"});
            const std::string path = pathAt(file, "path");
            if (path.empty())
                fail(Text::tr("Each of the \"files\" must be like {\"path\": \"ontology.ttl\"}.").str());
            (sources.*fileLists.at(choice(file, "role", roleNames).value_or(0))).push_back(path);
        }
        for (const std::string& path : strings(root, "verify"))
            sources.queryPaths.push_back(pathAt({{"verify", qt(path)}}, "verify"));
        sources.queryProfile = pathAt(root, "verifyProfile");
        sources = withQueriesApart(sources);
        if (sources.files.empty())
            fail(Text::tr("This workspace has no file to check. List one under \"files\".").str());
        sources.patterns = strings(root, "patterns");
        workspace.constraintsFile = pathAt(root, "newConstraints");
        workspace.repairsFile = pathAt(root, "repairs");
        workspace.request.baseline = pathAt(root, "baseline");
        for (const auto& [key, member] : locationKeys) {
            const QJsonObject locations = valueOf(root, key, QJsonValue::Object).toObject();
            for (const QString& iri : locations.keys())
                (sources.*member)[iri.toStdString()] = pathAt(locations, iri);
        }
        sources.conventions = conventionsIn(valueOf(root, "conventions", QJsonValue::Object).toObject());
        readOptions(valueOf(root, "options", QJsonValue::Object).toObject(), workspace.request);
        return workspace;
    }

    /// Resolves the path at `key`. It is relative to the current folder if the workspace's path is; otherwise absolute.
    [[nodiscard]] std::string pathAt(const QJsonObject& object, const QString& key) const
    {
        QString path = valueOf(object, key, QJsonValue::String).toString();
        if (path.isEmpty() || path.startsWith(":/"))
            return path.toStdString();
        if (!m_folder.exists(path))
            path.replace('\\', '/');
        // macOS and Linux may store an accented file name in different Unicode normal forms.
        for (const auto form : {QString::NormalizationForm_C, QString::NormalizationForm_D})
            if (!m_folder.exists(path) && m_folder.exists(path.normalized(form)))
                path = path.normalized(form);
        path = QDir::cleanPath(m_folder.absoluteFilePath(path));
        return (QDir::isRelativePath(qt(m_path)) ? QDir::current().relativeFilePath(path) : path).toStdString();
    }

private:
    [[noreturn]] void fail(std::string message) const
    {
        throw InputError(Diagnostic{.file = m_path, .message = std::move(message)});
    }

    [[nodiscard]] Conventions conventionsIn(const QJsonObject& object)
    {
        std::vector<std::string_view> keys{"own", "languages", "severities", "profile"};
        append(keys, purposeNames);
        noteUnknown(object, keys);
        Conventions conventions{.own = strings(object, "own"), .languages = strings(object, "languages")};
        for (std::size_t purpose = 0; purpose < purposeNames.size(); ++purpose)
            conventions.properties.at(purpose) = strings(object, qt(purposeNames.at(purpose)));
        if (const auto profile = choice(object, "profile", profileChoices))
            conventions.profile = profileChoices.at(*profile);
        const QJsonObject severities = valueOf(object, "severities", QJsonValue::Object).toObject();
        for (const QString& id : severities.keys())
            if (const auto severity = choice(severities, id, severityChoices))
                conventions.severities[id.toStdString()] = severityChoices.at(*severity);
        return conventions;
    }

    void readOptions(const QJsonObject& options, Request& request)
    {
        noteUnknown(options, {"reasoner", "openWorld", "timeLimit", "as", "classes", "language", "skipImported", "over",
                              "memoryLimit", "rules"});
        if (const auto reasoner = choice(options, "reasoner", reasonerNames))
            request.reasoning.reasoner = static_cast<Reasoner>(*reasoner);
        request.reasoning.openWorld = valueOf(options, "openWorld", QJsonValue::Bool).toBool();
        if (const QJsonValue limit = valueOf(options, "timeLimit", QJsonValue::Double); limit.isDouble()) {
            if (limit.toInt() < 1 || limit.toInt() > longestTimeLimit)
                fail(Text::tr("\"timeLimit\" must be a whole number of seconds from 1 to %1.").with(longestTimeLimit));
            request.reasoning.timeLimit = std::chrono::seconds(limit.toInt());
        }
        if (const auto mode = choice(options, "as", std::span(modeNames).first(2)))
            request.as = static_cast<Mode>(*mode);
        if (const auto view = choice(options, "over", viewNames))
            request.over = static_cast<View>(*view);
        if (const QJsonValue limit = valueOf(options, "memoryLimit", QJsonValue::Double); limit.isDouble()) {
            if (limit.toInt() < 1 || limit.toInt() > largestMemoryLimit)
                fail(Text::tr("\"memoryLimit\" must be a whole number of megabytes from 1 to %1.")
                         .with(largestMemoryLimit));
            request.memoryLimit = static_cast<std::uint32_t>(limit.toInt());
        }
        request.rules = valueOf(options, "rules", QJsonValue::Bool).toBool();
        request.skipImported = valueOf(options, "skipImported", QJsonValue::Bool).toBool();
        request.classes = strings(options, "classes");
        request.sources.language = valueOf(options, "language", QJsonValue::String).toString("en").toStdString();
    }

    /// Returns the value at `key`, and fails if it has the wrong type. A JSON null counts as a missing key.
    [[nodiscard]] QJsonValue valueOf(const QJsonObject& object, const QString& key, QJsonValue::Type type) const
    {
        QJsonValue value = object[key];
        if (value.type() == type || value.isUndefined() || value.isNull())
            return value;
        const Text wanted = type == QJsonValue::Array    ? Text::tr("\"%1\" must be a list in square brackets.")
                            : type == QJsonValue::Object ? Text::tr("\"%1\" must be an object in braces.")
                            : type == QJsonValue::String ? Text::tr("\"%1\" must be text in double quotes.")
                            : type == QJsonValue::Bool   ? Text::tr("\"%1\" must be true or false, without quotes.")
                                                         : Text::tr("\"%1\" must be a number, without quotes.");
        fail(wanted.with(key.toStdString()));
    }

    [[nodiscard]] std::vector<std::string> strings(const QJsonObject& object, const QString& key) const
    {
        std::vector<std::string> found;
        for (const QJsonValue item : valueOf(object, key, QJsonValue::Array).toArray()) {
            if (!item.isString())
                fail(Text::tr("Each item of \"%1\" must be text in double quotes.").with(key.toStdString()));
            found.push_back(item.toString().toStdString());
        }
        return found;
    }

    [[nodiscard]] std::optional<std::size_t> choice(const QJsonObject& object, const QString& key,
                                                    std::span<const std::string_view> choices) const
    {
        const QJsonValue value = valueOf(object, key, QJsonValue::String);
        if (!value.isString())
            return std::nullopt;
        const std::string name = value.toString().toStdString();
        const auto found = std::ranges::find(choices, name);
        if (found == choices.end())
            fail(Text::tr("\"%1\" must be one of %2, not “%3”.")
                     .with(key.toStdString(), join(std::vector<std::string>(choices.begin(), choices.end()), ", "),
                           name));
        return found - choices.begin();
    }

    void noteUnknown(const QJsonObject& object, const std::vector<std::string_view>& known)
    {
        for (const QString& name : object.keys()) {
            const std::string key = name.toStdString();
            if (contains(known, key))
                continue;
            const std::string_view likely = closest(key, known);
            m_warnings.push_back(
                {.level = Diagnostic::Level::NotChecked,
                 .file = m_path,
                 .message = likely.empty()
                                ? Text::tr("The key \"%1\" is not known, and has no effect.").with(key)
                                : Text::tr("The key \"%1\" has no effect. Did you mean \"%2\"?").with(key, likely)});
        }
    }

    const std::string& m_path;
    QDir m_folder;
    Diagnostics& m_warnings;
};

QJsonArray arrayOf(const std::vector<std::string>& items)
{
    QJsonArray array;
    for (const std::string& item : items)
        array.append(qt(item));
    return array;
}

QJsonValue unlessEmpty(std::string_view text)
{
    return text.empty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(qt(text));
}

QJsonValue conventionsOf(const Conventions& conventions, QJsonObject object)
{
    const auto setList = [&](std::string_view key, const std::vector<std::string>& items) {
        object.insert(qt(key), items.empty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(arrayOf(items)));
    };
    setList("own", conventions.own);
    setList("languages", conventions.languages);
    for (std::size_t purpose = 0; purpose < purposeNames.size(); ++purpose)
        setList(purposeNames.at(purpose), conventions.properties.at(purpose));
    object.insert("profile", unlessEmpty(conventions.profile));
    QJsonObject severities;
    for (const auto& [id, severity] : conventions.severities)
        severities[qt(id)] = qt(severity);
    object.insert("severities", severities.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(severities));
    return object.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(object);
}

QJsonObject optionsOf(const Request& request, QJsonObject options)
{
    options["reasoner"] = qt(reasonerNames.at(static_cast<std::size_t>(request.reasoning.reasoner)));
    options["openWorld"] = request.reasoning.openWorld;
    options["timeLimit"] = static_cast<qint64>(request.reasoning.timeLimit.count());
    options.insert("as", unlessEmpty(request.as ? modeNames.at(static_cast<std::size_t>(*request.as)) : ""));
    options["classes"] = arrayOf(request.classes);
    options.insert("skipImported", request.skipImported ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined));
    options.insert("over", unlessEmpty(request.over ? spelt(viewNames, *request.over) : ""));
    options.insert("memoryLimit", request.memoryLimit != Request().memoryLimit ? QJsonValue(qint64{request.memoryLimit})
                                                                               : QJsonValue(QJsonValue::Undefined));
    options.insert("rules", request.rules ? QJsonValue(true) : QJsonValue(QJsonValue::Undefined));
    options["language"] = qt(request.sources.language);
    return options;
}

} // namespace

bool isWorkspacePath(const std::string& path)
{
    return qt(path).endsWith(".ontogauge", Qt::CaseInsensitive);
}

Workspace readWorkspace(const std::string& path, Diagnostics& warnings)
{
    return parseWorkspace(path, fileBytes(path, {}), warnings);
}

Workspace parseWorkspace(const std::string& path, std::string_view bytes, Diagnostics& warnings)
{
    std::string storage;
    const Source source{path, decodeText(path, bytes, storage, warnings, {})};
    QJsonParseError error{};
    QJsonObject root =
        QJsonDocument::fromJson(QByteArray(source.text.data(), std::ssize(source.text)), &error).object();
    if (error.error != QJsonParseError::NoError)
        source.fail(static_cast<std::size_t>(std::max(error.offset - 1, 0)),
                    Text::tr("A workspace must be JSON, and this is not: %1.").with(error.errorString().toStdString()));
    WorkspaceReader reader(path, warnings);
    Workspace workspace = reader.read(root);
    // Keep absolute paths, so that each file's unknown keys can be matched with it wherever the workspace is saved.
    QJsonArray files;
    for (const QJsonValue entry : root.value("files").toArray()) {
        QJsonObject file = entry.toObject();
        file["path"] = QFileInfo(qt(reader.pathAt(file, "path"))).absoluteFilePath();
        files.append(file);
    }
    root["files"] = files;
    workspace.json = QJsonDocument(root).toJson(QJsonDocument::Compact).toStdString();
    return workspace;
}

std::string workspaceText(const Workspace& workspace, const std::string& path)
{
    const QDir folder = folderOf(path);
    const Sources sources = withQueriesApart(workspace.request.sources);
    QJsonObject root = QJsonDocument::fromJson(QByteArray::fromStdString(workspace.json)).object();
    std::map<std::string, QJsonObject> entries;
    for (const QJsonValue entry : root.value("files").toArray())
        entries[relativePath(folder, entry["path"].toString().toStdString())] = entry.toObject();
    QJsonArray files;
    for (std::size_t role = 0; role < fileLists.size(); ++role) {
        for (const std::string& file : sources.*fileLists.at(role)) {
            QJsonObject entry = entries[relativePath(folder, file)];
            entry["path"] = qt(relativePath(folder, file));
            entry["role"] = qt(roleNames.at(role));
            files.append(entry);
        }
    }
    const auto ifOpen = [&](const std::string& file) {
        return unlessEmpty(contains(sources.files, file) ? relativePath(folder, file) : "");
    };
    root["format"] = currentFormat;
    root["files"] = files;
    root["patterns"] = arrayOf(sources.patterns);
    root.insert("newConstraints", ifOpen(workspace.constraintsFile));
    root.insert("repairs", ifOpen(workspace.repairsFile));
    const std::string& baseline = workspace.request.baseline;
    root.insert("baseline", unlessEmpty(baseline.empty() ? "" : relativePath(folder, baseline)));
    // These are keys of their own, and no role of a file, which an earlier release would refuse.
    QJsonArray queries;
    for (const std::string& query : sources.queryPaths)
        queries.append(qt(relativePath(folder, query)));
    root.insert("verify", queries.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(queries));
    root.insert("verifyProfile",
                unlessEmpty(sources.queryProfile.empty() ? "" : relativePath(folder, sources.queryProfile)));
    for (const auto& [key, member] : locationKeys) {
        QJsonObject locations;
        for (const auto& [iri, file] : sources.*member)
            locations[qt(iri)] = qt(relativePath(folder, file));
        root.insert(key, locations.isEmpty() ? QJsonValue(QJsonValue::Undefined) : QJsonValue(locations));
    }
    root.insert("conventions", conventionsOf(sources.conventions, root.value("conventions").toObject()));
    root["options"] = optionsOf(workspace.request, root.value("options").toObject());
    return QJsonDocument(root).toJson().toStdString();
}

} // namespace ontogauge::authoring
