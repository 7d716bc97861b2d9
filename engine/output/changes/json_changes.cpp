// Streamed by hand, as there can be millions of entailments.

#include "engine/base/quoting.h"
#include "engine/output/changes/change_article.h"

#include <ostream>

namespace ontogauge::output {
namespace {

/// Builds an object on one line.
class JsonMembers {
public:
    JsonMembers& raw(std::string_view key, std::string_view json)
    {
        put(m_json, m_json.empty() ? "{\"" : ", \"", key, "\": ", json);
        return *this;
    }
    JsonMembers& text(std::string_view key, std::string_view value) { return raw(key, jsonString(value)); }
    JsonMembers& textOrNull(std::string_view key, std::string_view value)
    {
        return value.empty() ? raw(key, "null") : text(key, value);
    }
    JsonMembers& flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
    JsonMembers& number(std::string_view key, std::size_t value) { return raw(key, std::to_string(value)); }
    JsonMembers& place(const Location& at)
    {
        return textOrNull("file", at.file).raw("line", at.line == 0 ? "null" : std::to_string(at.line));
    }
    template <typename Items, typename Write>
    JsonMembers& list(std::string_view key, const Items& items, Write write)
    {
        return raw(key, '[' + joined(items, ", ", write) + ']');
    }
    JsonMembers& causes(std::span<const ChangeIndex> indexes)
    {
        return list("causes", indexes, [](ChangeIndex index) { return std::to_string(index); });
    }
    [[nodiscard]] std::string str() const { return m_json + '}'; }

private:
    std::string m_json;
};

std::string jsonOfVersion(const Version& version, const Heading& heading)
{
    return JsonMembers()
        .text("name", version.name)
        .textOrNull("title", heading.title)
        .textOrNull("ontology", heading.iri)
        .textOrNull("version", heading.version)
        .textOrNull("versionIri", heading.versionIri)
        .textOrNull("commit", heading.commit)
        .flag("modified", heading.isModified || heading.isUnsaved)
        .text("reasoner", spelt(reasonerNames, version.review->request.reasoning.reasoner))
        .str();
}

std::string jsonOfAxiom(const ChangedAxiom& axiom)
{
    constexpr std::array<std::string_view, 5> kinds{"declaration", "logical", "fact", "annotation", "other"};
    return JsonMembers()
        .text("change", axiom.isAdded ? "added" : "removed")
        .text("kind", spelt(kinds, axiom.kind))
        .text("term", axiom.term)
        .text("axiom", axiom.whole)
        .text("key", axiom.key)
        .flag("imported", axiom.isImported)
        .place(axiom.location)
        .str();
}

std::string jsonOfTerm(const Difference& difference, const TermChange& term)
{
    constexpr std::array<std::string_view, 7> kinds{
        "", "class", "datatype", "object-property", "data-property", "annotation-property", "individual"};
    constexpr std::array<std::string_view, 3> runKinds{"kept", "removed", "added"};
    const auto axiom = [&](ChangeIndex index) { return jsonString(difference.axioms[index].text); };
    const auto iri = [](const NamedTerm& named) { return jsonString(named.iri); };
    const auto run = [&](const Rewording::Run& words) {
        return JsonMembers().text(spelt(runKinds, words.kind), words.text).str();
    };
    const bool isAdded = term.change == TermChange::Change::Added;
    return JsonMembers()
        .text("term", term.iri)
        .text("label", term.name)
        .text("change", spelt(changeNames, term.change))
        .list("added", term.added, axiom)
        .list("removed", term.removed, axiom)
        .textOrNull("kind", spelt(kinds, term.kind))
        .flag("imported", term.isImported)
        .flag("breaking", term.isBreaking)
        .list("movedFrom", term.movedFrom, iri)
        .list("movedTo", term.movedTo, iri)
        .textOrNull("renamedFrom", term.renamed && isAdded ? term.renamed->iri : "")
        .textOrNull("renamedTo", term.renamed && !isAdded ? term.renamed->iri : "")
        .list("reworded", term.rewordings,
              [&](const Rewording& one) {
                  return JsonMembers()
                      .raw("from", axiom(one.removed))
                      .raw("to", axiom(one.added))
                      .list("words", one.runs, run)
                      .str();
              })
        .str();
}

std::string jsonOfBreaking(const BreakingChange& change)
{
    return JsonMembers()
        .text("term", change.term.iri)
        .text("message", change.message)
        .text("kind", spelt(breakingNames, change.kind))
        .flag("follows", change.follows)
        .causes(change.causes)
        .str();
}

std::string jsonOfSatisfiability(const ChangedSatisfiability& changed)
{
    return JsonMembers()
        .text("class", changed.term.iri)
        .text("label", changed.term.name)
        .textOrNull("causedBy", changed.rootCause ? changed.rootCause->iri : "")
        .causes(changed.causes)
        .str();
}

std::string jsonOfAnswers(const ChangedAnswers& question)
{
    return JsonMembers()
        .text("id", question.id)
        .text("label", question.title)
        .flag("passedBefore", question.passedBefore)
        .flag("passes", question.passes)
        .raw("gained", jsonList(question.gained))
        .raw("lost", jsonList(question.lost))
        .str();
}

std::string jsonOfFinding(const ChangedFinding* finding)
{
    return JsonMembers()
        .textOrNull("constraint", finding->constraint)
        .text("label", finding->title)
        .text("severity", spelt(severityNames, finding->severity))
        .text("focus", finding->focus.iri)
        .place(finding->location)
        .text("message", finding->message)
        .str();
}

std::string jsonOfFigure(std::string_view key, const ChangedFigure& figure)
{
    return JsonMembers()
        .text(key, figure.of.iri)
        .text("label", figure.of.name)
        .raw("before", decimal(figure.before, "null"))
        .raw("after", decimal(figure.after, "null"))
        .number("sizeBefore", figure.sizeBefore)
        .number("sizeAfter", figure.sizeAfter)
        .str();
}

std::string jsonOfNote(const ListedNote& note)
{
    constexpr std::array<std::string_view, 4> kinds{"term", "axiom", "finding", "change"};
    return JsonMembers()
        .text("id", note.id)
        .text("kind", spelt(kinds, note.target.kind))
        .text("term", note.target.term)
        .textOrNull("key", note.target.key)
        .text("about", note.about)
        .flag("targetGone", note.isTargetGone)
        .text("text", note.text)
        .textOrNull("by", note.who)
        .textOrNull("date", note.when)
        .text("status", note.isSettled ? "settled" : "open")
        .place(note.location)
        .str();
}

std::string jsonOfWarning(const Diagnostic& warning)
{
    return JsonMembers()
        .place({warning.file, warning.line})
        .text("message", warning.message)
        .flag("notChecked", warning.level == Diagnostic::Level::NotChecked)
        .str();
}

class JsonChanges {
public:
    JsonChanges(const ChangeReport& report, std::ostream& out, const Job& job)
        : m_report(report), m_difference(report.difference), m_out(out), m_job(job)
    {
    }

    void write()
    {
        const Difference& all = m_difference;
        put(m_pending, "{\n  \"format\": 1,\n  \"same\": ", all.isSame() ? "true" : "false",
            ",\n  \"before\": ", jsonOfVersion(all.before, m_report.before),
            ",\n  \"after\": ", jsonOfVersion(all.after, m_report.after));
        array("terms", all.terms, std::bind_front(jsonOfTerm, std::cref(all)));
        array("headers", all.headers, std::bind_front(jsonOfTerm, std::cref(all)));
        open("inferred");
        entailments({"gained", "lost"}, Entailment::Kind::Subclass, "subclass", "superclass");
        entailments({"typesGained", "typesLost"}, Entailment::Kind::Type, "individual", "class");
        entailments({"subPropertiesGained", "subPropertiesLost"}, Entailment::Kind::SubProperty, "subProperty",
                    "superProperty");
        close();
        array("breaking", all.breaking, jsonOfBreaking);
        array("unsatisfiable", all.unsatisfiable, jsonOfSatisfiability);
        array("satisfiable", all.satisfiable, jsonOfSatisfiability);
        array("questions", all.questions, jsonOfAnswers);
        open("findings");
        findings("new", ChangedFinding::State::New);
        findings("fixed", ChangedFinding::State::Fixed);
        findings("gone", ChangedFinding::State::Gone);
        close();
        array("completeness", all.figures, std::bind_front(jsonOfFigure, "figure"));
        array("branches", all.branches, std::bind_front(jsonOfFigure, "class"));
        array("classes", all.classes, std::bind_front(jsonOfFigure, "class"));
        array("axioms", all.axioms, jsonOfAxiom);
        array("impliedDeclarations", all.impliedDeclarations, jsonOfAxiom);
        array("notes", m_report.notes, jsonOfNote);
        array("warnings", all.warnings, jsonOfWarning);
        m_out << m_pending << "\n}\n";
    }

private:
    void key(std::string_view name)
    {
        put(m_pending, m_pending.ends_with('{') ? "" : ",", m_indent, '"', name, "\": ");
    }

    void open(std::string_view name)
    {
        key(name);
        m_pending += '{';
        m_indent += "  ";
    }

    void close()
    {
        m_indent.resize(m_indent.size() - 2);
        put(m_pending, m_indent, '}');
    }

    template <typename Items, typename Write>
    void array(std::string_view name, const Items& items, Write write)
    {
        constexpr std::size_t bufferBytes = 1U << 16U;
        key(name);
        m_pending += '[';
        for (const auto& item : items) {
            if (m_pending.size() > bufferBytes) {
                m_job.poll();
                m_out << m_pending;
                m_pending.clear();
            }
            put(m_pending, &item == items.data() ? "" : ",", m_indent, "  ", write(item));
        }
        put(m_pending, items.empty() ? std::string_view() : m_indent, ']');
    }

    void findings(std::string_view name, ChangedFinding::State state)
    {
        array(name, thoseThat(m_difference.findings, [state](const ChangedFinding& one) { return one.state == state; }),
              jsonOfFinding);
    }

    /// `names` are the keys of those gained and of those lost.
    void entailments(std::array<std::string_view, 2> names, Entailment::Kind kind, std::string_view subject,
                     std::string_view object)
    {
        for (const bool isGained : {true, false}) {
            IdMap<TermId, std::string> quoted;
            const auto iri = [&](TermId term) -> const std::string& {
                std::string& known = quoted[term];
                if (known.empty())
                    known = jsonString(m_difference.named(term, isGained).iri);
                return known;
            };
            std::string json;
            array(names.at(isGained ? 0 : 1),
                  thoseThat(isGained ? m_difference.gained : m_difference.lost,
                            [kind](const Entailment& one) { return one.kind == kind; }),
                  [&](const Entailment* one) -> const std::string& {
                      put(json.assign("{\""), subject, "\": ", iri(one->subject));
                      put(json, ", \"", object, "\": ", iri(one->object),
                          ", \"direct\": ", one->isDirect ? "true" : "false",
                          ", \"stated\": ", one->isStated ? "true" : "false",
                          ", \"imported\": ", one->isImported ? "true" : "false", ", \"causes\": [",
                          joined(m_difference.causesOf(*one), ", ", [](ChangeIndex i) { return std::to_string(i); }),
                          "]}");
                      return json;
                  });
        }
    }

    const ChangeReport& m_report;
    const Difference& m_difference;
    std::ostream& m_out;
    const Job& m_job;
    std::string m_pending;
    std::string m_indent = "\n  ";
};

} // namespace

void writeChangesAsJson(const ChangeReport& report, std::ostream& out, const Job& job)
{
    JsonChanges(report, out, job).write();
}

} // namespace ontogauge::output
