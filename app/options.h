#pragma once

#include "app/layer.h"
#include "engine/authoring/edit/workspace.h"
#include "engine/base/text.h"
#include "engine/output/report/report.h"

#include <QCommandLineParser>

namespace ontogauge::app {

/// "Ontogauge 0.1.0"
[[nodiscard]] std::string versionLine();

/// The options of one command. What is wrong with them throws InputError.
class Options {
public:
    /// `usage` is what follows the program's name in the help, and `summary` says what the command does.
    Options(std::string usage, const Text& summary);

    void addFlag(const QString& name, const Text& help);
    void addValue(const QString& name, const QString& valueName, const Text& help);
    /// The options that say what to read and how to reason.
    void addReasoning();
    /// Those, and the ones that say how to check.
    void addChecking();
    void addBaseline();
    /// The options that use the network: a store, and looking up identifiers.
    void addNetwork();
    /// The options that say what to write, and when to fail.
    void addReporting();

    /// `arguments` starts with the program's name. Returns false if it printed the help or the version instead.
    [[nodiscard]] bool parse(const QStringList& arguments);

    [[nodiscard]] std::vector<std::string> files() const;
    /// It is no longer among `files` afterwards. There must be one.
    [[nodiscard]] std::string takeFirstFile();
    [[nodiscard]] bool isSet(const QString& name) const { return m_names.contains(name) && m_parser.isSet(name); }
    /// The last one given; empty if none is.
    [[nodiscard]] std::string value(const QString& name) const;
    /// The index of its value among `choices`, or `absent`.
    [[nodiscard]] std::size_t choice(const QString& name, std::span<const std::string_view> choices,
                                     std::size_t absent) const;
    /// Nothing if it is not given.
    [[nodiscard]] std::optional<double> number(const QString& name, double least, double most) const;

    /// The files, or the one workspace among them, with the options that were given in place of its own.
    [[nodiscard]] Workspace workspace() const;
    [[nodiscard]] Request request() const { return workspace().request; }
    [[nodiscard]] ReportOptions reportOptions() const;
    /// Nothing for `never`.
    [[nodiscard]] std::optional<Severity> failOn() const;
    [[nodiscard]] std::optional<double> minCompleteness() const;

private:
    [[nodiscard]] Request overridden(Request request) const;
    [[nodiscard]] std::vector<std::string> values(const QString& name) const;

    QCommandLineParser m_parser;
    QStringList m_names;
    qsizetype m_filesTaken = 0;
    std::string m_usage;
    std::string m_summary;
};

} // namespace ontogauge::app
