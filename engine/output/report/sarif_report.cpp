// SARIF 2.1.0, within what GitHub's code scanning accepts. Each constraint is a rule. One more rule stands for the
// clashes and, in a strict run, another for what was not checked.

#include "engine/authoring/fixes/fix_patches.h"
#include "engine/base/diagnostic_list.h"
#include "engine/base/shortened.h"
#include "engine/base/text.h"
#include "engine/output/report/formats.h"
#include "engine/rdf/graph/vocabulary.h"

#include <QDir>
#include <QUrl>

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::array<std::string_view, 3> sarifLevels{"note", "warning", "error"};
constexpr std::string_view clashRule = "urn:ontogauge:clash";
constexpr std::string_view notCheckedRule = "urn:ontogauge:not-checked";

// GitHub rejects a run with more results or more rules than `mostResults`, and shows only `mostShown` of the results.
constexpr std::size_t mostResults = 25'000;
constexpr std::size_t mostShown = 5'000;
constexpr std::size_t longestDescription = 1024;

/// Returns a SARIF message object. Escapes braces, which would be placeholders (§3.11.5), and `[text](target)`, which
/// would be a link (§3.11.6). The escaped text has at most `most` bytes.
std::string sarifMessage(std::string_view text, std::size_t most = SIZE_MAX)
{
    const bool hasLink = text.find("](") != std::string_view::npos;
    std::string escaped;
    for (const char c : text) {
        if (hasLink && (c == '[' || c == ']' || c == '\\'))
            escaped += '\\';
        escaped.append(c == '{' || c == '}' ? 2 : 1, c);
    }
    // Escaping at most doubles a text.
    if (escaped.size() > most)
        return sarifMessage(shortened(text, text.size() > most ? most : most / 2), most);
    return "{\"text\": " + jsonString(escaped) + '}';
}

/// Relative wherever the file is below the current folder, since that is how code hosts find it. They do not follow
/// symbolic links, so those are resolved.
std::string uriOf(const std::string& file)
{
    const QString real = QDir::current().relativeFilePath(QString::fromStdString(realPath(file)));
    const QString path = real.startsWith("../") ? QDir::cleanPath(QString::fromStdString(file)) : real;
    const QString relative = QDir::isRelativePath(path) ? path : QDir::current().relativeFilePath(path);
    const bool isOutside = QDir::isAbsolutePath(path) && relative.startsWith("../");
    return (isOutside ? "file://" : "") + QUrl::toPercentEncoding(isOutside ? path : relative, "/").toStdString();
}

struct SarifRule {
    std::string id;
    std::string title;
    Severity severity = Severity::Error;
    Location place;                   ///< Where its results go if they have no place of their own.
    std::optional<std::size_t> index; ///< Its index among the rules that are written; nothing if it is left out.
};

struct SarifResult {
    std::size_t rule;
    std::string message;
    Location place;
    std::string key; ///< What identifies it from run to run, whatever its line.
    std::optional<FindingRef> finding;
};

class SarifReport {
public:
    SarifReport(const Report& report, std::ostream& out)
        : m_report(report), m_review(report.review), m_model(m_review.model()), m_out(out)
    {
        for (std::size_t i = 0; i < m_model.constraints.size(); ++i) {
            const Constraint& constraint = m_model.constraints[i];
            m_rules.push_back({constraint.id, report.titles[i], constraint.severity,
                               m_model.graph().locate(m_model.ontology->placeOf(constraint.source))});
        }
        m_rules.push_back({std::string(clashRule), report.titles.back()});
        if (report.options.strict) {
            m_rules.push_back({std::string(notCheckedRule), Text::tr("Not checked").str()});
            for (const Diagnostic& said : withoutRepeats(m_review.notChecked()))
                m_results.push_back({m_rules.size() - 1, said.message, {said.file, said.line}, digestOf(said.message)});
        }
        if (report.options.summary)
            addCounts();
        addFindings();
        addFixes();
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
        m_out << "]}],\n    \"columnKind\": \"unicodeCodePoints\",\n    \"results\": [";
        writeResults(m_results);
        // GitHub ignores suppressions, and would open an alert for each waived violation among the results.
        m_out << "\n    ],\n    \"properties\": {\"waived\": [";
        writeResults(m_waived);
        m_out << "]}\n  }]\n}\n";
    }

private:
    /// For a summary: adds one result for each violated rule, located at its constraint.
    void addCounts()
    {
        for (std::size_t rule = 0; rule <= m_model.constraints.size() && m_results.size() < mostResults; ++rule) {
            const std::ptrdiff_t count = rule < m_model.constraints.size()
                                             ? std::ptrdiff_t{m_review.result->constraints[rule].tally.violating}
                                             : std::ssize(m_review.clashes);
            if (count != 0)
                m_results.push_back(
                    {.rule = rule,
                     .message = Text::tr("%1: %n {violation|violations}", nullptr, count).with(m_rules[rule].title),
                     .key = digestOf(m_rules[rule].id)});
        }
    }

    void addFindings()
    {
        const std::span<const FindingRef> all = m_report.between(FindingRef::Kind::Clash, FindingRef::Kind::Waived);
        const std::size_t total = m_results.size() + all.size() - m_report.only(FindingRef::Kind::Waived).size();
        if (total > mostResults)
            m_report.warn(
                Text::tr("GitHub rejects SARIF with over %1 results, so the least urgent of the %2 are left out. "
                         "The JSON report lists them all.")
                    .with(grouped(mostResults), grouped(total)));
        if (total > mostShown)
            m_report.warn(Text::tr("GitHub shows only %1 of these results.").with(grouped(mostShown)));
        m_results.resize(std::min(m_results.size(), mostResults));
        std::vector<FindingRef> kept = m_report.byUrgency(all);
        kept.resize(std::min(kept.size(), mostResults - m_results.size()));
        std::ranges::sort(kept);
        const FindingList& findingList = m_report.findingList;
        for (const FindingRef item : kept) {
            m_report.job.poll();
            const std::optional<std::uint32_t> constraint = findingList.constraint(item);
            (item.isOpen() ? m_results : m_waived)
                .push_back({constraint.value_or(m_model.constraints.size()), findingList.message(item),
                            findingList.location(item),
                            constraint ? digestOf(m_rules[*constraint].id + '\n' +
                                                  m_review.result->keyOf(*findingList.violation(item)))
                                       : keyOf(m_review, m_review.clashes[item.index]),
                            item});
        }
    }

    void addFixes()
    {
        std::vector<std::uint32_t> violations;
        for (const SarifResult& result : m_results)
            if (result.finding && result.finding->kind == FindingRef::Kind::Violation)
                violations.push_back(result.finding->index);
        m_fixes = patchSafeFixes(m_review, violations, mostShown, m_report.job);
        if (m_fixes.leftOut != 0)
            m_report.warn(
                Text::tr("%Ln safe {fix is|fixes are} not in this report: it holds at most %1, and only for files "
                         "that can be edited in place.",
                         nullptr, static_cast<std::ptrdiff_t>(m_fixes.leftOut))
                    .with(grouped(mostShown)));
    }

    /// Writes every rule or, if there are too many, only those with a result.
    void writeRules()
    {
        std::vector<bool> isNeeded(m_rules.size(), m_rules.size() <= mostResults);
        for (const auto* results : {&m_results, &m_waived})
            for (const SarifResult& result : *results)
                isNeeded[result.rule] = true;
        std::size_t written = 0;
        for (std::uint32_t i = 0; i < m_rules.size(); ++i) {
            if (!isNeeded[i])
                continue;
            m_out << (written == 0 ? "\n      " : ",\n      ");
            m_rules[i].index = written++;
            writeRule(i);
        }
    }

    void writeRule(std::uint32_t index)
    {
        constexpr std::array<std::string_view, 3> problemSeverities{"recommendation", "warning", "error"};
        const SarifRule& rule = m_rules[index];
        const bool isConstraint = index < m_model.constraints.size();
        const std::string sentence =
            isConstraint           ? m_report.findingList.messages().constraint(index)
            : rule.id == clashRule ? Text::tr("The ontology contradicts itself, or a class can have no instance.").str()
                                   : Text::tr("Something that was given was not checked.").str();
        const std::string comment =
            isConstraint ? m_model.names->text(m_model.constraints[index].annotations, RDFS::comment) : "";
        m_out << "{\"id\": " << jsonString(rule.id)
              << ", \"shortDescription\": " << sarifMessage(rule.title, longestDescription)
              << ", \"fullDescription\": " << sarifMessage(sentence, longestDescription)
              << ", \"help\": " << sarifMessage(comment.empty() ? sentence : comment + "\n\n" + sentence)
              << ", \"defaultConfiguration\": {\"level\": \"" << spelt(sarifLevels, rule.severity)
              << "\"}, \"properties\": {";
        if (isConstraint)
            m_out << "\"mode\": \"" << spelt(modeNames, m_review.result->constraints[index].mode) << "\", ";
        m_out << "\"precision\": \"very-high\", \"problem.severity\": \"" << spelt(problemSeverities, rule.severity)
              << "\"}}";
    }

    void writeNotifications()
    {
        Diagnostics all = withoutRepeats(m_review.diagnostics);
        for (std::string& caveat : m_report.caveats())
            all.push_back({.message = std::move(caveat)});
        append(all, m_report.warnings);
        const std::size_t warnings = all.size();
        append(all, backgroundNotes(m_report.review));
        append(all, reviewersNotes(m_report));
        for (const Diagnostic& said : all)
            m_out << (&said == all.data() ? "\n      " : ",\n      ") << "{\"level\": \""
                  << (&said < all.data() + warnings ? "warning" : "note")
                  << "\", \"message\": " << sarifMessage(said.message)
                  << (said.file.empty() ? "" : locations({said.file, said.line})) << '}';
    }

    /// Code hosts refuse a result that is in no file. Such a result goes to its constraint, or else to the first file.
    [[nodiscard]] Location placeOf(const SarifResult& result) const
    {
        const auto isOnDisk = [&](const std::string& file) {
            return !file.empty() && !file.starts_with(":/") && file != m_review.request.endpoint.address;
        };
        for (const Location& place : {result.place, m_rules[result.rule].place})
            if (isOnDisk(place.file))
                return place;
        const std::vector<std::string> files = allFiles(m_review.request.sources);
        return {(files.empty() ? m_review.inputs() : files).front()};
    }

    const std::string& uriFor(const std::string& file)
    {
        const auto [uri, isNew] = m_uris.try_emplace(file);
        if (isNew)
            uri->second = uriOf(file);
        return uri->second;
    }

    std::string locations(const Location& at)
    {
        // GitHub needs a region. With no end column it takes in the whole line (§3.30.2).
        const std::string line = std::to_string(std::max(at.line, 1U));
        std::string text;
        put(text, ", \"locations\": [{\"physicalLocation\": {\"artifactLocation\": {\"uri\": \"", uriFor(at.file),
            "\"}, \"region\": {\"startLine\": ", line, ", \"startColumn\": 1, \"endLine\": ", line, "}}}]");
        return text;
    }

    void writeResults(std::span<const SarifResult> results)
    {
        // Blank nodes with the same content share a key, so GitHub's fingerprint also counts the occurrences.
        std::map<std::string_view, int> occurrences;
        for (const SarifResult& result : results) {
            m_report.job.poll();
            const SarifRule& rule = m_rules[result.rule];
            m_out << (&result == results.data() ? "\n      " : ",\n      ") << "{\"ruleId\": " << jsonString(rule.id)
                  << ", \"ruleIndex\": " << rule.index.value_or(0) << ", \"level\": \""
                  << spelt(sarifLevels, rule.severity)
                  << "\", \"message\": " << sarifMessage(result.message, longestDescription)
                  << locations(placeOf(result)) << ", \"partialFingerprints\": {\"finding/v1\": \"" << result.key
                  << "\", \"primaryLocationLineHash\": \"" << result.key << ':' << ++occurrences[result.key] << "\"}";
            if (result.finding)
                writeDetails(*result.finding);
            m_out << '}';
        }
    }

    void writeFix(const PatchedFix& fix)
    {
        m_out << ", \"fixes\": [{\"description\": " << sarifMessage(fix.title, longestDescription)
              << ", \"artifactChanges\": [";
        for (const auto& [file, replacements] : fix.files) {
            m_out << (file == fix.files.begin()->first ? "" : ", ") << "{\"artifactLocation\": {\"uri\": \""
                  << uriFor(file) << "\"}, \"replacements\": [";
            for (const PatchedFix::Replacement& part : replacements)
                m_out << (&part == replacements.data() ? "" : ", ")
                      << "{\"deletedRegion\": {\"startLine\": " << part.begin.line
                      << ", \"startColumn\": " << part.begin.column << ", \"endLine\": " << part.end.line
                      << ", \"endColumn\": " << part.end.column
                      << "}, \"insertedContent\": {\"text\": " << jsonString(part.text) << "}}";
            m_out << "]}";
        }
        m_out << "]}]";
    }

    void writeDetails(FindingRef item)
    {
        const FindingList& findingList = m_report.findingList;
        if (const auto fix = m_fixes.byViolation.find(item.index);
            item.kind == FindingRef::Kind::Violation && fix != m_fixes.byViolation.end())
            writeFix(fix->second);
        if (m_review.comparison)
            m_out << ", \"baselineState\": \"" << (findingList.isNew(item) ? "new" : "unchanged") << '"';
        if (const Waiver* const waiver = findingList.waiver(item))
            m_out << ", \"suppressions\": [{\"kind\": \"external\", \"status\": \"accepted\", \"justification\": "
                  << jsonString(waiver->record->said) << "}]";
        m_out << ", \"properties\": {\"focus\": " << jsonString(findingList.focusId(item)) << ", \"status\": \""
              << findingList.status(item) << '"';
        if (const std::vector<std::string> notes = m_report.notes.on(item); !notes.empty())
            m_out << ", \"notes\": " << jsonList(notes);
        m_out << '}';
    }

    const Report& m_report;
    const Review& m_review;
    const Model& m_model;
    std::ostream& m_out;
    std::vector<SarifRule> m_rules; ///< The constraints first, in their order.
    std::vector<SarifResult> m_results;
    std::vector<SarifResult> m_waived;
    PatchedFixes m_fixes;
    std::map<std::string, std::string> m_uris; ///< By path.
};

} // namespace

void writeSarif(const Report& report, std::ostream& out)
{
    SarifReport(report, out).write();
}

} // namespace ontogauge::output
