#include "tests/engine/authoring/terms/project.h"

#include "engine/authoring/edit/description.h"
#include "engine/authoring/terms/axiom_text.h"
#include "engine/authoring/terms/sheet_edits.h"
#include "engine/base/text.h"
#include "engine/rdf/graph/canonical_hashes.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {
namespace {

QByteArray withTermPrefixes(const QString& name, const QByteArray& text)
{
    return !name.endsWith(".ttl") || text.startsWith('@')
               ? text
               : prefixes() +
                     "@prefix obo: <http://purl.obolibrary.org/obo/> . @prefix dct: <http://purl.org/dc/terms/> . "
                     "@prefix oio: <http://www.geneontology.org/formats/oboInOwl#> .\n" +
                     text + '\n';
}

std::uint64_t hashOfFirstFile(const Graph& graph)
{
    Statements statements;
    for (const Triple& triple : graph.triples())
        if (graph.fileOf(triple.place) == 0)
            statements.push_back(Statement::of(graph.terms(), triple));
    return CanonicalHashes(statements).whole();
}

} // namespace

TermProject::TermProject(const QByteArray& text, const QString& name, const QMap<QString, QByteArray>& others)
{
    for (const auto& [other, content] : others.asKeyValueRange())
        m_scratch.write(other, withTermPrefixes(other, content));
    m_sources.files = {m_scratch.write(name, withTermPrefixes(name, text)).toStdString()};
    apply({});
}

std::string TermProject::iri(const std::string& name)
{
    return name.starts_with("obo:") ? std::string(oboSpace).append(name.substr(4))
           : contains(name, ':')    ? name
                                    : "http://example.org/" + name;
}

TermId TermProject::id(const std::string& name) const
{
    const TermId term = model().graph().terms().findIri(iri(name));
    if (term == noTerm)
        throw std::runtime_error("no term " + name);
    return term;
}

TermSheet TermProject::sheet(const std::string& name) const
{
    DocumentCache documents;
    const OpenFiles files(m_sources, {m_sources, m_model}, documents, {});
    return {m_model, std::make_shared<const Graph>(descriptionOf(files, iri(name))), iri(name), "en"};
}

QStringList TermProject::rows(const std::string& name) const
{
    QStringList lines;
    const auto write = [](const SheetRow& row) {
        return (row.caption.empty() ? headingOf(row.part) : row.caption) + ": " + row.text;
    };
    for (const TermSheet made = sheet(name); const SheetRow& row : made.rows)
        if (row.triple != noTriple)
            lines << QString::fromStdString(write(row) +
                                            (row.sources.empty() ? "" : " [" + joined(row.sources, ", ", write) + ']'));
    return lines;
}

QByteArray TermProject::text() const
{
    return QByteArray::fromStdString(bytesOf(m_sources, m_sources.files.front()));
}

void TermProject::apply(const Change& change)
{
    for (const FileEdit& edit : change.isEmpty() ? std::vector<FileEdit>() : fileEditsFor(m_sources, m_model, change))
        m_sources.unsaved[edit.path] = edit.after;
    Diagnostics warnings;
    m_model = loadModel(m_sources, warnings);
}

QString TermProject::type(const std::string& name, SheetPart part, const std::string& typed, const std::string& old)
{
    const TermSheet made = sheet(name);
    const ParsedRow parsed = parseRow(made, part, typed, EntityFinder(m_model));
    if (parsed.error)
        return QString::fromStdString(typed.substr(parsed.error->begin, parsed.error->end - parsed.error->begin) + '|' +
                                      parsed.error->message);
    return refusalOf([&] { apply(axiomEdit(made, old.empty() ? nullptr : &rowReading(made, old), parsed.axiom)); });
}

QString TermProject::differenceFrom(const QByteArray& turtle) const
{
    const TermProject expected(turtle);
    const bool isSame = hashOfFirstFile(expected.model().graph()) == hashOfFirstFile(model().graph());
    return isSame ? QString() : QString::fromUtf8(text()).section('\n', 1);
}

const SheetRow& rowReading(const TermSheet& sheet, const std::string& text)
{
    for (const SheetRow& row : sheet.rows) {
        if (row.text == text)
            return row;
        if (const auto source = std::ranges::find(row.sources, text, &SheetRow::text); source != row.sources.end())
            return *source;
    }
    throw std::runtime_error("no row " + text);
}

} // namespace ontogauge::testing
