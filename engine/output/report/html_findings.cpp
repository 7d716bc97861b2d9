// The first findings are plain HTML, for readers that run no script. The others are the same HTML, a line each,
// deflated in batches that the script opens when it shows them. Each batch also has an index to filter by.

#include "engine/output/report/html_findings.h"

#include "engine/base/text.h"

#include <QByteArray>

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::size_t batchSize = 250;
constexpr std::size_t plainBatches = 4;
constexpr std::size_t deepestLine = 8;
constexpr std::array<std::string_view, 4> lineClasses{"note", "stated", "inferred", "failed"};

using HtmlChoices = std::vector<std::pair<std::string, std::string>>;

void addPacked(std::string& text, std::string_view kind, const std::string& content)
{
    // Qt puts the length before the zlib stream.
    constexpr int lengthBytes = 4;
    constexpr int level = 4;
    const QByteArray packed = qCompress(QByteArray::fromRawData(content.data(), std::ssize(content)), level);
    put(text, "<script type=\"text/plain\" class=\"", kind, "\">", packed.mid(lengthBytes).toBase64().toStdString(),
        "</script>\n");
}

class HtmlFindings {
public:
    HtmlFindings(const Report& report, const Digest& digest)
        : m_report(report),
          m_findingList(report.findingList),
          m_explainer(std::make_shared<const Explainer>(report.review.result, report.job))
    {
        append(m_classes, digest.classes);
        append(m_classes, digest.branches);
    }

    void write(std::ostream& out) const
    {
        const std::size_t count = m_report.items.size();
        writeFilters(out);
        if (count > batchSize * plainBatches)
            out << "<p id=\"unscripted\" class=\"notice\">"
                << markupText(Text::tr("These are the first %1 of %2. Open this file in a browser, with scripts "
                                       "allowed, for the rest.")
                                  .with(batchSize * plainBatches, count))
                << "</p>\n";
        out << "<div id=\"list\" data-batch=\"" << batchSize << "\">\n";
        m_report.writePieces((count + batchSize - 1) / batchSize, out,
                             [this](std::size_t batch, std::string& text) { addBatch(batch, text); });
        out << "</div>\n<p id=\"pager\" hidden><button id=\"previous\">" << markupText(Text::tr("Previous").str())
            << "</button> <span id=\"range\" data-text=\"" << markupText(Text::tr("%1 to %2 of %3").str())
            << "\"></span> <button id=\"next\">" << markupText(Text::tr("Next").str()) << "</button></p>\n";
    }

private:
    static void writeChoices(std::ostream& out, std::string_view id, const Text& any, const HtmlChoices& choices)
    {
        out << "<select id=\"" << id << "\" aria-label=\"" << markupText(any.str()) << "\"><option value=\"\">"
            << markupText(any.str()) << "</option>";
        for (const auto& [value, text] : choices)
            out << "<option value=\"" << value << "\">" << markupText(text) << "</option>";
        out << "</select>\n";
    }

    void writeFilters(std::ostream& out) const
    {
        HtmlChoices statuses;
        HtmlChoices constraints;
        HtmlChoices groups;
        if (m_report.review.comparison)
            statuses.emplace_back("new", Text::tr("new").str());
        std::vector<bool> listed(m_report.titles.size());
        for (const FindingRef& item : m_report.items) {
            listed[m_findingList.constraint(item).value_or(listed.size() - 1)] = true;
            if (std::ranges::none_of(statuses,
                                     [&](const auto& known) { return known.first == m_findingList.status(item); }))
                statuses.emplace_back(m_findingList.status(item), m_findingList.statusInWords(item));
            if (m_report.startsGroup(item))
                groups.emplace_back(groupOf(item), groupTitle(m_report, item));
        }
        for (std::size_t index = 0; index + 1 < listed.size(); ++index)
            if (listed[index])
                constraints.emplace_back(std::to_string(index), m_report.titles[index]);
        HtmlChoices classes;
        for (std::size_t i = 0; i < m_classes.size(); ++i)
            classes.emplace_back(std::to_string(i), m_classes[i].name);
        std::ranges::stable_sort(classes, {}, &HtmlChoices::value_type::second);
        HtmlChoices severities;
        for (const Severity severity : {Severity::Error, Severity::Warning, Severity::Info})
            severities.emplace_back(spelt(severityNames, severity), inWords(severity));
        const std::string prompt = markupText(Text::tr("Search names and messages").str());
        out << "<div id=\"filters\" role=\"search\" hidden>\n<input id=\"words\" type=\"search\" placeholder=\""
            << prompt << "\" aria-label=\"" << prompt << "\">\n";
        writeChoices(out, "class", Text::tr("Any class"), classes);
        writeChoices(out, "constraint", Text::tr("Any constraint"), constraints);
        writeChoices(out, "severity", Text::tr("Any severity"), severities);
        writeChoices(out, "status", Text::tr("Any status"), statuses);
        out << "<span id=\"count\" role=\"status\" data-text=\"" << markupText(Text::tr("%1 of %2").str())
            << "\"></span>\n</div>\n<template id=\"groups\">";
        for (const auto& [group, title] : groups)
            out << "<h3 data-group=\"" << group << "\">" << markupText(title) << "</h3>";
        out << "</template>\n";
    }

    [[nodiscard]] std::string groupOf(FindingRef item) const
    {
        if (const ClashReport* const clash = m_findingList.clash(item); clash != nullptr && clash->isOfClass())
            return "root" +
                   std::to_string(std::ranges::find(m_report.review.rootCauses, clash->rootCause(), &RootCause::named) -
                                  m_report.review.rootCauses.begin());
        return item.kind == FindingRef::Kind::Violation ? std::to_string(m_findingList.constraint(item).value_or(0))
                                                        : std::string(m_findingList.status(item));
    }

    void addBatch(std::size_t batch, std::string& text) const
    {
        const std::span<const FindingRef> rest = std::span(m_report.items).subspan(batch * batchSize);
        const bool plain = batch < plainBatches;
        std::string rows;
        std::string index;
        for (const FindingRef& item : rest.first(std::min(batchSize, rest.size()))) {
            m_report.job.poll();
            if (plain && m_report.startsGroup(item))
                put(rows, "<h3>", markupText(groupTitle(m_report, item)), "</h3>\n");
            const std::string name = m_findingList.name(item);
            const std::string message = oneLine(m_findingList.message(item));
            addRow(rows, item, name, message);
            addIndexLine(index, item, oneLine(name) + ' ' + message);
        }
        if (plain)
            text += rows;
        else
            addPacked(text, "rows", rows);
        addPacked(text, "index", index);
    }

    void addRow(std::string& text, FindingRef item, const std::string& name, const std::string& message) const
    {
        put(text, "<details class=\"finding\"><summary><span class=\"name\">", markupText(name),
            "</span><span class=\"tags\"><span class=\"tag ", m_findingList.status(item), "\">",
            markupText(m_findingList.statusInWords(item)), "</span>");
        if (m_findingList.isNew(item))
            put(text, " <span class=\"tag new\">", markupText(Text::tr("new").str()), "</span>");
        put(text, "</span><span>", markupText(message));
        for (const std::string& note : m_report.notes.on(item))
            put(text, "<span class=\"remark\">", markupText(note), "</span>");
        text += "</span></summary><ul>";
        std::vector<std::string> facts{m_report.titleOf(item), m_report.idOf(item),
                                       m_findingList.location(item).text()};
        if (const Waiver* const waiver = m_findingList.waiver(item); waiver != nullptr && !waiver->record->who.empty())
            facts.push_back(Text::tr("waived by %1").with(waiver->record->who));
        std::erase(facts, "");
        put(text, "<li class=\"place\">", markupText(join(facts, " · ")));
        for (const ExplanationLine& line : explanationOf(m_report, *m_explainer, item)) {
            put(text, "<li class=\"", spelt(lineClasses, line.kind), " d",
                std::to_string(std::min(line.depth, deepestLine)), "\">", markupText(line.text));
            if (!line.place.empty())
                put(text, " <span class=\"place\">", markupText(line.place), "</span>");
        }
        text += "</ul></details>\n";
    }

    /// Appends the item's line of the filter index: group, constraint, severity, statuses, classes and search text,
    /// separated by tabs.
    void addIndexLine(std::string& text, FindingRef item, const std::string& words) const
    {
        const std::optional<std::uint32_t> constraint = m_findingList.constraint(item);
        put(text, groupOf(item), '\t', constraint ? std::to_string(*constraint) : "", '\t',
            spelt(severityNames, m_findingList.severity(item)), "\t ", m_findingList.status(item),
            m_findingList.isNew(item) ? " new \t " : " \t ");
        const TermId focus = m_findingList.focus(item);
        for (std::size_t i = 0; focus != noTerm && i < m_classes.size(); ++i)
            if (m_report.review.result->isWithin(m_report.review.closure().representative[focus], m_classes[i].key))
                put(text, std::to_string(i), ' ');
        put(text, '\t', words, '\n');
    }

    const Report& m_report;
    const FindingList& m_findingList;
    std::vector<Digest::Bar> m_classes; ///< What the filter by class offers.
    std::shared_ptr<const Explainer> m_explainer;
};

} // namespace

void writeHtmlFindings(const Report& report, const Digest& digest, std::ostream& out)
{
    if (!report.items.empty())
        HtmlFindings(report, digest).write(out);
}

} // namespace ontogauge::output
