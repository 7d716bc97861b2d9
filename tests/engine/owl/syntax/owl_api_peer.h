#pragma once

#include "engine/rdf/graph/graph.h"
#include "tests/support/files.h"

#include <QFileInfo>
#include <QMap>
#include <QProcess>

namespace ontogauge::testing {

/// The graph as Turtle with one statement a line. Line ends in strings are not escaped, since the OWL API's own Turtle
/// parser takes `\n` for the letter n.
inline QByteArray triplesForOwlApi(const Graph& graph)
{
    const TermTable& terms = graph.terms();
    const auto spelt = [&](TermId term) {
        if (terms.isBlank(term))
            return "_:b" + QByteArray::number(term);
        QByteArray text(terms.text(term).data(), std::ssize(terms.text(term)));
        if (terms.isIri(term))
            return '<' + text + '>';
        const std::string suffix = terms.language(term).empty() ? "^^" + terms.nTriples(terms.datatype(term))
                                                                : '@' + std::string(terms.language(term));
        return "\"\"\"" + text.replace('\\', "\\\\").replace('"', "\\\"") + "\"\"\"" + suffix.c_str();
    };
    QByteArray text;
    for (const Triple& triple : graph.triples())
        text += spelt(triple.subject) + ' ' + spelt(triple.predicate) + ' ' + spelt(triple.object) + " .\n";
    return text;
}

/// Runs tests/support/owl-api in a folder, adds what it says about each file to `lines`, and returns its exit status.
inline int runOwlApi(const Scratch& folder, const QStringList& arguments, QMap<QString, QStringList>& lines)
{
    QProcess process;
    process.setWorkingDirectory(folder.path("."));
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(projectPath("tests/support/owl-api"), arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit)
        return -1;
    for (const QString& line : QString(process.readAll()).split('\n', Qt::SkipEmptyParts)) {
        const QString file = QFileInfo(line.section('\t', 1, 1)).fileName();
        lines[file.endsWith(".nt") ? file.chopped(3) : file] << line.section('\t', 0, 0) + ' ' + line.section('\t', 2);
    }
    return process.exitCode();
}

} // namespace ontogauge::testing
