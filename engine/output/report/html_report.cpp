// A self-contained HTML page. Its Content Security Policy blocks all loading, and every script but its own.

#include "engine/base/file_bytes.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/output/report/html_findings.h"

#include <QCryptographicHash>

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::size_t barsInView = 20;
constexpr std::size_t longestHeatName = 90; ///< Its tooltip has the rest.
constexpr std::array<std::string_view, 3> partClasses{"complete", "implied", "incomplete"};

void openSection(std::ostream& out, std::string_view id, const Digest::Section& section)
{
    out << "<section id=\"" << id << "\">\n<h2>" << markupText(section.title) << "</h2>\n";
    if (!section.remark.empty())
        out << "<p class=\"quiet\">" << markupText(section.remark) << "</p>\n";
}

/// A table whose later rows are folded away.
void writeFolded(std::ostream& out, std::string_view kind, std::size_t count,
                 const std::function<void(std::size_t)>& row)
{
    const bool folds = count > barsInView + barsInView / 4;
    out << "<table class=\"" << kind << "\">\n";
    for (std::size_t i = 0; i < count; ++i) {
        if (folds && i == barsInView)
            out << "</table>\n<details><summary>" << markupText(Text::tr("%1 more").with(count - i))
                << "</summary>\n<table class=\"" << kind << "\">\n";
        row(i);
    }
    out << "</table>\n" << (folds ? "</details>\n" : "") << "</section>\n";
}

void writeBars(std::ostream& out, const Digest& digest, std::string_view id, const Digest::Section& section,
               const std::vector<Digest::Bar>& bars)
{
    if (bars.empty())
        return;
    const bool ofClasses = &bars != &digest.constraints;
    // The filter by class lists the classes, and then the branches.
    const std::size_t first = &bars == &digest.branches ? digest.classes.size() : 0;
    openSection(out, id, section);
    out << "<p class=\"legend\">";
    for (std::size_t part = 0; part < partClasses.size(); ++part)
        out << "<i class=\"" << partClasses.at(part) << "\"></i>" << markupText(digest.legend.at(part));
    out << "</p>\n";
    writeFolded(out, "bars", bars.size(), [&](std::size_t i) {
        const Digest::Bar& bar = bars[i];
        std::vector<std::string> counts;
        std::string parts;
        for (std::size_t part = 0; part < partClasses.size(); ++part) {
            counts.push_back(std::to_string(bar.counts.at(part)) + ' ' + digest.legend.at(part));
            if (bar.counts.at(part) != 0)
                put(parts, "<i class=\"", partClasses.at(part), "\" style=\"flex:", std::to_string(bar.counts.at(part)),
                    "\"></i>");
        }
        out << "<tr data-filter=\"" << (ofClasses ? "class" : "constraint") << "\" data-value=\""
            << (ofClasses ? first + i : bar.key) << "\"><th scope=\"row\">" << markupText(bar.name)
            << "</th><td><div role=\"img\" title=\"" << markupText(join(counts, ", ")) << "\">" << parts
            << "</div></td><td>" << markupText(bar.figure) << "</td></tr>\n";
    });
}

void writeQueryTable(std::ostream& out, const Digest::Queries& table)
{
    openSection(out, table.id, table.section);
    writeFolded(out, "queries", table.rows.size(), [&](std::size_t i) {
        const Digest::Queries::Row& row = table.rows[i];
        out << "<tr";
        if (row.state == QueryOutcome::State::Failed)
            out << " data-filter=\"constraint\" data-value=\"" << row.constraint << '"';
        out << "><th scope=\"row\">" << markupText(row.name) << "</th><td><span class=\"tag state-"
            << spelt(queryStateNames, row.state) << "\">" << markupText(row.verdict) << "</span></td></tr>\n";
    });
}

void writeChanges(std::ostream& out, const Digest& digest)
{
    if (digest.changes.empty())
        return;
    openSection(out, "changes", digest.changeSection);
    writeFolded(out, "changes", digest.changes.size(), [&](std::size_t i) {
        const Digest::Change& change = digest.changes[i];
        out << "<tr><th scope=\"row\">" << markupText(change.name) << "</th><td>" << change.before << " → "
            << change.now << "</td><td class=\"" << (change.isLoss ? "loss" : "gain") << "\">"
            << markupText(change.difference) << "</td></tr>\n";
    });
}

void writeHeat(std::ostream& out, const Digest& digest)
{
    if (digest.heatColumns.size() < 2)
        return;
    openSection(out, "heat", digest.heatSection);
    out << "<table class=\"heat" << (digest.heatColumns.size() > mostLevelHeatNames ? " upright" : "")
        << "\">\n<tr><td></td>";
    for (const std::size_t column : digest.heatColumns)
        out << "<th scope=\"col\" title=\"" << markupText(digest.constraints[column].name) << "\"><span>"
            << markupText(shortened(digest.constraints[column].name, longestHeatName)) << "</span></th>";
    for (std::size_t row = 0; row < digest.heatCells.size(); ++row) {
        out << "</tr>\n<tr><th scope=\"row\">" << markupText(digest.heatRows()[row].name) << "</th>";
        for (const Share& cell : digest.heatCells[row])
            out << (cell ? "<td class=\"h" + std::to_string(heatOf(*cell)) + "\">" + percent(cell) : "<td>") << "</td>";
    }
    out << "</tr>\n</table>\n</section>\n";
}

void writeHeadingFacts(std::ostream& out, const Heading& heading)
{
    const std::vector<Heading::Fact> facts = heading.facts();
    if (facts.empty())
        return;
    out << "<dl class=\"facts\">\n";
    for (const Heading::Fact& fact : facts)
        out << "<dt>" << markupText(fact.label) << "</dt><dd>" << markupText(fact.value) << "</dd>\n";
    out << "</dl>\n";
}

void writeNoteTable(std::ostream& out, const Digest& digest, std::span<const ListedNote> notes)
{
    if (notes.empty())
        return;
    openSection(out, "remarks", digest.noteSection);
    writeFolded(out, "remarks", notes.size(), [&](std::size_t i) {
        out << "<tr><th scope=\"row\">" << markupText(noteSubject(notes[i])) << "</th><td>" << markupText(notes[i].text)
            << "</td><td class=\"" << (notes[i].isSettled ? "quiet" : "unsettled") << "\">"
            << markupText(noteByline(notes[i])) << "</td></tr>\n";
    });
}

} // namespace

void writeHtml(const Report& report, std::ostream& out)
{
    const Digest digest(report);
    const std::string script = fileBytes(":/report/report.js", {});
    out << "<!DOCTYPE html>\n<html lang=\"" << markupText(Text::tr("en", "the language of these texts").str())
        << "\">\n<head>\n<meta charset=\"utf-8\">\n<meta http-equiv=\"Content-Security-Policy\" content=\"default-src "
           "'none'; "
           "style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; script-src 'sha256-"
        << QCryptographicHash::hash(QByteArrayView(script), QCryptographicHash::Sha256).toBase64().toStdString()
        << "'\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
        << markupText(digest.title) << "</title>\n<style>\n"
        << fileBytes(":/report/report.css", {}) << "</style>\n</head>\n<body>\n<main>\n<h1>" << markupText(digest.title)
        << "</h1>\n";
    writeHeadingFacts(out, digest.heading);
    out << "<p class=\"quiet\">" << markupText(digest.about) << "<br>" << markupText(digest.ownTerms)
        << "</p>\n<div class=\"figures\">\n";
    for (const Digest::Figure& figure : digest.figures)
        out << "<p><b>" << markupText(figure.value) << "</b> " << markupText(figure.caption) << "</p>\n";
    out << "</div>\n";
    if (!digest.notices.empty())
        out << "<p class=\"notice\">" << markupText(join(digest.notices, " ")) << "</p>\n";
    writeChanges(out, digest);
    for (const bool ofBranches : {digest.branchesLead, !digest.branchesLead})
        writeBars(out, digest, ofBranches ? "branches" : "classes",
                  ofBranches ? digest.branchSection : digest.classSection,
                  ofBranches ? digest.branches : digest.classes);
    writeBars(out, digest, "constraints", digest.constraintSection, digest.constraints);
    writeHeat(out, digest);
    for (const Digest::Queries& table : digest.queries)
        writeQueryTable(out, table);
    writeNoteTable(out, digest, report.notes.all());
    openSection(out, "findings", digest.findingSection);
    writeHtmlFindings(report, digest, out);
    out << "</section>\n";
    for (const Digest::Notes& notes : digest.notes) {
        out << "<section class=\"notes\">\n<h2>" << markupText(notes.title) << "</h2>\n<ul>\n";
        for (const std::string& line : notes.lines)
            out << "<li>" << markupText(line) << "</li>\n";
        out << "</ul>\n</section>\n";
    }
    out << "<footer class=\"quiet\">" << markupText(Text::tr("Made with Ontogauge").str())
        << "</footer>\n</main>\n<script>" << script << "</script>\n</body>\n</html>\n";
}

} // namespace ontogauge::output
