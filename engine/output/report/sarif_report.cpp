// SARIF 2.1.0. Each constraint is a rule, and one more rule stands for the clashes.

#include "engine/base/text.h"
#include "engine/output/report/formats.h"

#include <QDir>
#include <QUrl>

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::array<std::string_view, 3> sarifLevels{"note", "warning", "error"};
constexpr std::string_view clashRule = "urn:ontogauge:clash";

/// Returns a SARIF message object. Escapes braces, which would be placeholders (§3.11.5), and `[text](target)`, which
/// would be a link (§3.11.6).
std::string sarifMessage(std::string_view text)
{
    const bool hasLink = text.find("](") != std::string_view::npos;
    std::string escaped;
    for (const char c : text) {
        if (hasLink && (c == '[' || c == ']' || c == '\\'))
            escaped += '\\';
        escaped.append(c == '{' || c == '}' ? 2 : 1, c);
    }
    return "{\"text\": " + jsonString(escaped) + '}';
}

/// Relative wherever the file is below the current folder, since that is how code hosts find it.
std::string uriOf(const std::string& file)
{
    const QString path = QDir::cleanPath(QString::fromStdString(file));
    const QString relative = QDir::isRelativePath(path) ? path : QDir::current().relativeFilePath(path);
    const bool isOutside = QDir::isAbsolutePath(path) && relative.startsWith("../");
    return (isOutside ? "file://" : "") + QUrl::toPercentEncoding(isOutside ? path : relative, "/").toStdString();
}

class SarifReport {
public:
    SarifReport(const Report& report, std::ostream& out) : m_report(report), m_review(report.review), m_out(out)
    {
        for (const SourceFile& file : m_review.graph().files())
            m_uris.emplace(file.path, uriOf(file.path));
    }

    void write()
    {
        m_out << "{\n  \"$schema\": \"https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/"
                 "sarif-schema-2.1.0.json\",\n  \"version\": \"2.1.0\",\n  \"runs\": [{\n"
                 "    \"tool\": {\"driver\": {\"name\": \"Ontogauge\", \"version\": \"" ONTOGAUGE_VERSION
                 "\", \"rules\": [";
        writeRules();
        m_out << "\n    ]}},\n    \"invocations\": [{\"executionSuccessful\": true, \"toolExecutionNotifications\": [";
        writeNotifications();
        m_out << "]}],\n    \"results\": [";
        if (m_report.options.summary)
            writeCounts();
        const std::span<const FindingRef> items = m_report.between(FindingRef::Kind::Clash, FindingRef::Kind::Waived);
        m_report.writeEach(items, m_out, [&](const FindingRef& item, std::string& text) {
            text += &item == items.data() ? "\n      " : ",\n      ";
            addResult(text, item);
        });
        m_out << "\n    ]\n  }]\n}\n";
    }

private:
    void writeRules()
    {
        const auto rule = [&](std::string_view id, const std::string& title, const std::string& text,
                              Severity severity) {
            m_out << "\n      {\"id\": " << jsonString(id) << ", \"shortDescription\": " << sarifMessage(title)
                  << ", \"fullDescription\": " << sarifMessage(text) << ", \"defaultConfiguration\": {\"level\": \""
                  << spelt(sarifLevels, severity) << "\"}";
        };
        for (std::uint32_t i = 0; i < m_review.result->constraints.size(); ++i) {
            const Constraint& constraint = m_review.model().constraints[i];
            rule(constraint.id, m_report.titles[i], m_report.findingList.messages().constraint(i), constraint.severity);
            m_out << ", \"properties\": {\"mode\": \"" << spelt(modeNames, m_review.result->constraints[i].mode)
                  << "\"}},";
        }
        rule(clashRule, m_report.titles.back(), Text::tr("The ontology contradicts itself.").str(), Severity::Error);
        m_out << '}';
    }

    void writeNotifications()
    {
        Diagnostics all = m_review.diagnostics;
        for (std::string& caveat : m_report.caveats())
            all.push_back({.message = std::move(caveat)});
        for (const Diagnostic& said : all)
            m_out << (&said == all.data() ? "\n      " : ",\n      ")
                  << "{\"level\": \"warning\", \"message\": " << sarifMessage(said.message)
                  << (said.file.empty() ? "" : locations({said.file, said.line})) << '}';
    }

    /// For a summary: writes one result for each violated rule, located at its constraint.
    void writeCounts()
    {
        std::string_view separator = "\n      ";
        const auto result = [&](std::size_t rule, Severity severity, std::ptrdiff_t count, const Location& at) {
            if (count != 0)
                m_out << std::exchange(separator, ",\n      ")
                      << opening(rule, severity,
                                 Text::tr("%1: %n {violation|violations}", nullptr, count).with(m_report.titles[rule]),
                                 at)
                      << '}';
        };
        const Model& model = m_review.model();
        for (std::size_t i = 0; i < model.constraints.size(); ++i)
            result(i, model.constraints[i].severity, m_review.result->constraints[i].tally.violating,
                   model.graph().locate(model.ontology->placeOf(model.constraints[i].source)));
        result(model.constraints.size(), Severity::Error, std::ssize(m_review.clashes), {});
    }

    [[nodiscard]] std::string locations(const Location& at) const
    {
        const auto known = m_uris.find(at.file);
        std::string text;
        put(text, ", \"locations\": [{\"physicalLocation\": {\"artifactLocation\": {\"uri\": \"",
            known == m_uris.end() ? uriOf(at.file) : known->second, "\"}");
        if (at.line != 0)
            put(text, ", \"region\": {\"startLine\": ", std::to_string(at.line), '}');
        return text += "}}]";
    }

    [[nodiscard]] std::string opening(std::size_t rule, Severity severity, const std::string& message,
                                      const Location& at) const
    {
        const std::vector<Constraint>& constraints = m_review.model().constraints;
        // Code hosts refuse a result that is in no file.
        const bool isNowhere = at.line == 0 || at.file.starts_with(":/");
        std::string text;
        put(text, "{\"ruleId\": ", jsonString(rule < constraints.size() ? constraints[rule].id : clashRule),
            ", \"ruleIndex\": ", std::to_string(rule), ", \"level\": \"", spelt(sarifLevels, severity),
            "\", \"message\": ", sarifMessage(message),
            locations(isNowhere ? Location{m_review.graph().files().front().path} : at));
        return text;
    }

    void addResult(std::string& text, FindingRef item) const
    {
        const FindingList& findingList = m_report.findingList;
        const Model& model = m_review.model();
        const std::optional<std::uint32_t> constraint = findingList.constraint(item);
        const std::string key =
            constraint ? digestOf(model.constraints[*constraint].id + '\n' + model.ids->of(findingList.focus(item)))
                       : keyOf(m_review, m_review.clashes[item.index]);
        put(text,
            opening(constraint.value_or(model.constraints.size()), findingList.severity(item),
                    findingList.message(item), findingList.location(item)),
            ", \"partialFingerprints\": {\"finding/v1\": \"", key, "\"}");
        if (m_review.comparison)
            put(text, ", \"baselineState\": \"", findingList.isNew(item) ? "new" : "unchanged", '"');
        // If one result has suppressions, all must have (§3.27.23).
        if (const Waiver* const waiver = findingList.waiver(item))
            put(text, ", \"suppressions\": [{\"kind\": \"external\", \"status\": \"accepted\", \"justification\": ",
                jsonString(waiver->record->said), "}]");
        else if (!m_review.result->waivers.empty())
            text += ", \"suppressions\": []";
        put(text, ", \"properties\": {\"focus\": ", jsonString(model.graph().terms().id(findingList.focus(item))),
            ", \"status\": \"", findingList.status(item), "\"}}");
    }

    const Report& m_report;
    const Review& m_review;
    std::ostream& m_out;
    std::map<std::string, std::string> m_uris; ///< By path.
};

} // namespace

void writeSarif(const Report& report, std::ostream& out)
{
    SarifReport(report, out).write();
}

} // namespace ontogauge::output
