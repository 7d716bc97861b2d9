#pragma once

#include "app/layer.h"
#include "engine/authoring/edit/workspace.h"
#include "engine/base/text.h"
#include "engine/output/report/report.h"

#include <QCommandLineParser>

namespace ontogauge::app {

/// Returns the program's name and version, such as "Ontogauge 0.1.0".
[[nodiscard]] std::string versionLine();

/// The values of an option that names the least severity to fail on.
inline constexpr std::array<std::string_view, 4> failOnNames{severityNames[0], severityNames[1], severityNames[2],
                                                             "never"};

/// One value of `--min-completeness`.
struct Minimum {
    std::string_view name;                 ///< Of the figure; empty for the headline.
    Share Completeness::*figure = nullptr; ///< Null for the headline.
    double least = 0;
    std::string text; ///< `least`, as it was typed.
};

/// The command-line options of one command. An invalid option throws InputError.
class Options {
public:
    /// `usage` is what follows the program's name in the help, and `summary` says what the command does.
    Options(std::string usage, const Text& summary);

    void addFlag(const QString& name, const Text& help);
    void addValue(const QString& name, const QString& valueName, const Text& help);
    void addChoice(const QString& name, std::span<const std::string_view> choices, const Text& help);
    /// The options that say where imports and JSON-LD contexts are.
    void addLocations();
    /// The options of `addLocations`, and those that say what else to read and how to reason.
    void addReasoning();
    /// The options of `addReasoning`, and those that say how to check.
    void addChecking();
    void addBaseline();
    /// The options that use the network: a store, and looking up identifiers.
    void addNetwork();
    /// The options that say what to write, and when to fail.
    void addReporting();
    void addStrict();

    /// `arguments` starts with the program's name. Returns false if it printed the help or the version instead.
    [[nodiscard]] bool parse(const QStringList& arguments);

    [[nodiscard]] std::vector<std::string> files() const;
    /// Returns the first file argument and removes it from `files`. There must be one.
    [[nodiscard]] std::string takeFirstFile();
    [[nodiscard]] bool isSet(const QString& name) const { return m_names.contains(name) && m_parser.isSet(name); }
    /// Returns the option's last value; empty if it is not given.
    [[nodiscard]] std::string value(const QString& name) const;
    /// Returns the index of the option's value in `choices`, or `absent` if it is not given.
    [[nodiscard]] std::size_t choice(const QString& name, std::span<const std::string_view> choices,
                                     std::size_t absent) const;
    /// Returns nullopt if the option is not given.
    [[nodiscard]] std::optional<double> number(const QString& name, double least, double most) const;
    /// Returns the values of a repeatable `IRI=FILE` option. `misuse` is the error for a bad one, which is its `%1`.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> locations(const QString& name,
                                                                             const Text& misuse) const;

    /// Returns `sources` with the locations that the options give.
    [[nodiscard]] Sources withLocations(Sources sources) const;
    /// Returns a workspace of the files, or the one workspace file among them, overridden by the given options.
    [[nodiscard]] Workspace workspace(Diagnostics& warnings) const;
    /// Likewise, of these files.
    [[nodiscard]] Workspace workspace(const std::vector<std::string>& paths, Diagnostics& warnings) const;
    /// Likewise, of all the files, and prints the warnings.
    [[nodiscard]] Workspace workspace() const;
    [[nodiscard]] Request request() const { return workspace().request; }
    /// Returns a workspace's request with what the options say.
    [[nodiscard]] Request overridden(Request request) const;
    [[nodiscard]] ReportOptions reportOptions() const;
    /// Returns the value of an option that takes one of `failOnNames`; nullopt for `never`.
    [[nodiscard]] std::optional<Severity> severity(const QString& name, std::optional<Severity> absent) const;
    [[nodiscard]] std::optional<Severity> failOn() const { return severity("fail-on", Severity::Error); }
    [[nodiscard]] std::vector<Minimum> minimums() const;

private:
    [[nodiscard]] std::vector<std::string> values(const QString& name) const;

    QCommandLineParser m_parser;
    QStringList m_names;
    qsizetype m_filesTaken = 0;
    std::string m_usage;
    std::string m_summary;
};

} // namespace ontogauge::app
