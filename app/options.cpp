#include "app/options.h"

#include "engine/base/atomic_save.h"

#include <filesystem>
#include <iostream>

namespace ontogauge::app {
namespace {

QString optionHelp(const Text& text)
{
    return QString::fromStdString(text.str());
}

std::vector<std::string> toStrings(const QStringList& list)
{
    std::vector<std::string> strings;
    for (const QString& item : list)
        strings.push_back(item.toStdString());
    return strings;
}

QString barred(std::span<const std::string_view> choices)
{
    return QString::fromStdString(join(std::vector<std::string>(choices.begin(), choices.end()), "|"));
}

/// Splits `IRI=FILE`. The IRI may contain `=` too, so the split is at the first `=` that an existing path follows.
std::optional<std::pair<std::string, std::string>> splitLocation(const std::string& pair)
{
    for (std::size_t at = pair.find('=', 1); at != std::string::npos; at = pair.find('=', at + 1))
        if (std::error_code ignored; std::filesystem::exists(pair.substr(at + 1), ignored))
            return {{pair.substr(0, at), pair.substr(at + 1)}};
    return std::nullopt;
}

double numberIn(const QString& option, const std::string& text, double least, double most)
{
    bool valid = false;
    const double parsed = QString::fromStdString(text).toDouble(&valid);
    if (valid && parsed >= least && parsed <= most)
        return parsed;
    throw InputError(Text::tr("--%1 takes a number from %2 to %3, not “%4”.")
                         .with(option.toStdString(), static_cast<long>(least), static_cast<long>(most), text));
}

} // namespace

std::string versionLine()
{
    return "Ontogauge " ONTOGAUGE_VERSION;
}

Options::Options(std::string usage, const Text& summary) : m_usage(std::move(usage)), m_summary(summary.str())
{
    m_parser.addOption({{"h", "help"}, optionHelp(Text::tr("Show this help."))});
    addFlag("version", Text::tr("Show the version."));
}

void Options::addFlag(const QString& name, const Text& help)
{
    addValue(name, {}, help);
}

void Options::addValue(const QString& name, const QString& valueName, const Text& help)
{
    m_parser.addOption({name, optionHelp(help), valueName});
    m_names << name;
}

void Options::addChoice(const QString& name, std::span<const std::string_view> choices, const Text& help)
{
    addValue(name, barred(choices), help);
}

void Options::addLocations()
{
    addValue("import", "IRI=FILE", Text::tr("Where the ontology with this IRI is, if it is imported. Repeatable."));
    addValue("context", "URL=FILE", Text::tr("Where the JSON-LD context with this URL is. Repeatable."));
}

void Options::addReasoning()
{
    addValue("reasoner", barred(reasonerNames),
             Text::tr("What is inferred. The default is owl, which is built in; dl runs Konclude."));
    addValue("time-limit", "SECONDS",
             Text::tr("How long the DL reasoner, a query, or a store for one request, may take. The default is 300."));
    addValue("memory-limit", "MB", Text::tr("How much memory a query may use for its results. The default is 2048."));
    addValue("integrity", "FILE", Text::tr("Read this file's axioms as integrity constraints. Repeatable."));
    addLocations();
}

void Options::addChecking()
{
    addReasoning();
    addValue("pattern", "NAME",
             Text::tr("Add a built-in pattern or pack: subclass, subclass-partition, restrictions, quality, obo, skos, "
                      "pitfalls or logic; or review, for each pack that fits. Repeatable."));
    addValue("own", "PREFIX", Text::tr("A namespace of the project’s own terms, in place of the guess. Repeatable."));
    addChoice("profile", profileChoices, Text::tr("Make each axiom outside this OWL 2 profile an error."));
    addValue("shapes", "FILE", Text::tr("SHACL shapes, kept apart from the data. Repeatable."));
    addFlag("rules", Text::tr("Run the rules of the SHACL shapes first."));
    addValue("verify", "PATH", Text::tr("A SPARQL query whose rows are faults, or a folder of them. Repeatable."));
    addValue("verify-profile", "FILE", Text::tr("A ROBOT profile, which gives the level and the path of each query."));
    addValue("over", barred(viewNames),
             Text::tr("The statements that query checks and SPARQL shapes run over. The default is asserted, or what "
                      "--as implies."));
    addValue("as", barred(std::span(modeNames).first(2)),
             Text::tr("Read every descriptive and prescriptive constraint, and every shape, in this mode."));
    addFlag("open-world", Text::tr("An expression is met only by being entailed as a whole. Needs --reasoner dl."));
    addValue("class", "NAME", Text::tr("Only the instances of this class. Repeatable."));
    addFlag("skip-imported", Text::tr("Reason with the terms of imported files, but do not check or count them."));
    addValue("language", "TAG", Text::tr("The language of the labels to use, such as fr."));
}

void Options::addBaseline()
{
    addValue("baseline", "REPORT.json", Text::tr("Compare with this JSON report. Only new violations fail a run."));
}

void Options::addNetwork()
{
    addValue("endpoint", "URL",
             Text::tr("Check the data in this SPARQL store. The files give the ontology and the constraints."));
    addValue("graph", "IRI", Text::tr("Only this graph of the store."));
    addValue("user", "NAME", Text::tr("For the store. The password is taken from ONTOGAUGE_PASSWORD."));
    addFlag("dereference", Text::tr("Look up on the web the IRIs that must be valid identifiers."));
}

void Options::addReporting()
{
    addBaseline();
    addValue(
        "format", "FORMAT",
        Text::tr("One of text, json, csv, html, pdf, markdown, xlsx, shacl, sarif and junit. The default is text, or "
                 "what the extension of --output says."));
    addValue("output", "PATH", Text::tr("Write the report here, not to standard output."));
    addFlag("summary", Text::tr("Figures and counts, without the list of violations."));
    addValue("fail-on", barred(failOnNames),
             Text::tr("The least severity that gives exit status 1. The default is error."));
    addValue(
        "min-completeness", "[FIGURE=]SHARE",
        Text::tr(
            "Exit with 1 if the headline figure, or one such as terms, is below this share from 0 to 1. Repeatable."));
    addStrict();
}

void Options::addStrict()
{
    addFlag("strict", Text::tr("Exit with 2 if anything given was not checked, such as a missing import, a constraint "
                               "that was not run, or one that matches no object."));
}

bool Options::parse(const QStringList& arguments)
{
    if (!m_parser.parse(arguments)) {
        const std::vector<std::string> names = toStrings(m_names);
        const std::string unknown = m_parser.unknownOptionNames().value(0).toStdString();
        const std::string_view likely = closest(unknown, std::vector<std::string_view>(names.begin(), names.end()));
        const std::string dashed = "--" + unknown;
        const bool isLong = std::ranges::any_of(toStrings(arguments), [&](const std::string& argument) {
            return argument.substr(0, argument.find('=')) == dashed;
        });
        const std::string typed = isLong ? dashed : '-' + unknown;
        const std::string said =
            unknown.empty() ? m_parser.errorText().toStdString() : Text::tr("There is no option %1.").with(typed);
        throw InputError(
            said + ' ' +
            (likely.empty() ? Text::tr("See --help.").str() : Text::tr("Did you mean --%1?").with(likely)));
    }
    if (m_parser.isSet("help")) {
        const QString options = m_parser.helpText().section('\n', 1).trimmed();
        std::cout << Text::tr("usage: %1").with(m_usage) << "\n\n"
                  << m_summary << "\n\n"
                  << options.toStdString() << '\n';
    } else if (isSet("version")) {
        std::cout << versionLine() << '\n';
    }
    return !m_parser.isSet("help") && !isSet("version");
}

std::vector<std::string> Options::files() const
{
    return toStrings(m_parser.positionalArguments().mid(m_filesTaken));
}

std::string Options::takeFirstFile()
{
    return m_parser.positionalArguments().at(m_filesTaken++).toStdString();
}

std::vector<std::string> Options::values(const QString& name) const
{
    return isSet(name) ? toStrings(m_parser.values(name)) : std::vector<std::string>();
}

std::string Options::value(const QString& name) const
{
    return isSet(name) ? m_parser.value(name).toStdString() : std::string();
}

std::size_t Options::choice(const QString& name, std::span<const std::string_view> choices, std::size_t absent) const
{
    if (!isSet(name))
        return absent;
    const auto found = std::ranges::find(choices, value(name));
    if (found == choices.end())
        throw InputError(
            Text::tr("--%1 takes %2, not “%3”.").with(name.toStdString(), barred(choices).toStdString(), value(name)));
    return static_cast<std::size_t>(found - choices.begin());
}

std::optional<double> Options::number(const QString& name, double least, double most) const
{
    return isSet(name) ? std::optional(numberIn(name, value(name), least, most)) : std::nullopt;
}

Workspace Options::workspace() const
{
    Diagnostics warnings;
    Workspace read = workspace(warnings);
    for (const Diagnostic& warning : warnings)
        std::cerr << warning.text() << '\n';
    return read;
}

Workspace Options::workspace(Diagnostics& warnings) const
{
    return workspace(files(), warnings);
}

Workspace Options::workspace(const std::vector<std::string>& paths, Diagnostics& warnings) const
{
    Workspace workspace{{.sources = {paths}}};
    if (std::ranges::any_of(paths, isWorkspacePath)) {
        if (paths.size() > 1)
            throw InputError(Text::tr("A workspace names its own files, so give it alone.").str());
        if (std::error_code ignored; std::filesystem::equivalent(value("output"), paths.front(), ignored))
            throw InputError(Text::tr("--output names the workspace. Choose another name.").str());
        workspace = readWorkspace(paths.front(), warnings);
    }
    workspace.request = overridden(workspace.request);
    return workspace;
}

std::vector<std::pair<std::string, std::string>> Options::locations(const QString& name, const Text& misuse) const
{
    std::vector<std::pair<std::string, std::string>> pairs;
    for (const std::string& pair : values(name)) {
        const auto split = splitLocation(pair);
        if (!split)
            throw InputError(misuse.with(pair));
        pairs.push_back(*split);
    }
    return pairs;
}

Sources Options::withLocations(Sources sources) const
{
    const auto take = [this](const QString& name, std::map<std::string, std::string>& paths, const Text& misuse) {
        for (const auto& [iri, path] : locations(name, misuse))
            paths.insert_or_assign(iri, path);
    };
    take("import", sources.located, Text::tr("--import takes IRI=FILE, with a file that exists, not “%1”."));
    take("context", sources.contexts, Text::tr("--context takes URL=FILE, with a file that exists, not “%1”."));
    return sources;
}

Request Options::overridden(Request request) const
{
    const auto take = [this](const QString& name, std::vector<std::string>& list) {
        if (isSet(name))
            list = values(name);
    };
    for (const std::string& path : values("with"))
        if (!contains(request.sources.files, path))
            request.sources.files.push_back(path);
    take("integrity", request.sources.integrityFiles);
    take("shapes", request.sources.shapeFiles);
    take("pattern", request.sources.patterns);
    take("class", request.classes);
    take("own", request.sources.conventions.own);
    if (isSet("profile"))
        request.sources.conventions.profile = profileChoices.at(choice("profile", profileChoices, 0));
    take("verify", request.sources.queryPaths);
    if (isSet("verify-profile"))
        request.sources.queryProfile = value("verify-profile");
    request.sources = withQueriesApart(withLocations(std::move(request.sources)));
    request.rules = request.rules || isSet("rules");
    if (isSet("over"))
        request.over = static_cast<View>(choice("over", viewNames, 0));
    request.skipImported = request.skipImported || isSet("skip-imported");
    request.dereference = isSet("dereference");
    if (isSet("endpoint"))
        request.endpoint = Endpoint::at(value("endpoint"));
    else if (isSet("graph") || isSet("user"))
        throw InputError(Text::tr("--graph and --user are for a store. Add --endpoint URL.").str());
    request.endpoint.graph = value("graph");
    if (isSet("user"))
        request.endpoint.user = value("user");
    if (!request.endpoint.user.empty() && request.endpoint.password.empty())
        request.endpoint.password = qgetenv("ONTOGAUGE_PASSWORD").toStdString();
    if (isSet("baseline"))
        request.baseline = value("baseline");
    if (isSet("language"))
        request.sources.language = value("language");
    Reasoner& reasoner = request.reasoning.reasoner;
    reasoner = static_cast<Reasoner>(choice("reasoner", reasonerNames, static_cast<std::size_t>(reasoner)));
    if (isSet("open-world") || (isSet("reasoner") && reasoner != Reasoner::Dl))
        request.reasoning.openWorld = isSet("open-world");
    constexpr double longest = 1'000'000;
    if (const std::optional<double> seconds = number("time-limit", 1, longest))
        request.reasoning.timeLimit = std::chrono::seconds(static_cast<long>(*seconds));
    if (const std::optional<double> megabytes = number("memory-limit", 1, longest))
        request.memoryLimit = static_cast<std::uint32_t>(*megabytes);
    if (isSet("as"))
        request.as = static_cast<Mode>(choice("as", std::span(modeNames).first(2), 0));
    return request;
}

ReportOptions Options::reportOptions() const
{
    const std::string path = value("output");
    const auto implied = static_cast<std::size_t>(formatOfPath(path).value_or(Format::Text));
    return {.format = static_cast<Format>(choice("format", formatNames, implied)),
            .summary = isSet("summary"),
            .isFile = !path.empty() && path != "-" && !isStandardOutput(path),
            .failOn = failOn().value_or(Severity::Error),
            .strict = isSet("strict")};
}

std::optional<Severity> Options::severity(const QString& name, std::optional<Severity> absent) const
{
    const std::size_t index =
        choice(name, failOnNames, absent ? static_cast<std::size_t>(*absent) : severityNames.size());
    return index < severityNames.size() ? std::optional(static_cast<Severity>(index)) : std::nullopt;
}

std::vector<Minimum> Options::minimums() const
{
    std::vector<Minimum> found;
    for (const std::string& given : values("min-completeness")) {
        const std::size_t mark = given.find('=');
        Minimum minimum{.text = given.substr(mark + 1)};
        if (mark != std::string::npos) {
            const auto* const named =
                std::ranges::find(figureNames, given.substr(0, mark), &decltype(figureNames)::value_type::first);
            if (named == figureNames.end())
                throw InputError(Text::tr("There is no figure “%1”. The figures are %2.")
                                     .with(given.substr(0, mark),
                                           joined(figureNames, ", ", [](const auto& figure) { return figure.first; })));
            std::tie(minimum.name, minimum.figure) = *named;
        }
        minimum.least = numberIn("min-completeness", minimum.text, 0, 1);
        // As with any option, the last value counts.
        std::erase_if(found, [&](const Minimum& earlier) { return earlier.name == minimum.name; });
        found.push_back(std::move(minimum));
    }
    return found;
}

} // namespace ontogauge::app
