// Streamed by hand: QJsonDocument would hold the whole report in memory, and sort its keys.

#include "engine/output/report/formats.h"
#include "engine/output/report/heading.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/constraints/queries/saved_query.h"

#include <ostream>

namespace ontogauge::output {
namespace {

class JsonReport {
public:
    JsonReport(const Report& report, std::ostream& out)
        : m_report(report), m_review(report.review), m_result(*m_review.result), m_out(out)
    {
    }

    void write()
    {
        const Completeness& figures = m_result.completeness;
        m_out << "{\n  \"format\": 1,\n  \"conforms\": " << (m_review.conforms() ? "true" : "false")
              << ",\n  \"reasoner\": " << jsonString(spelt(reasonerNames, m_review.request.reasoning.reasoner))
              << ",\n  \"statements\": " << m_review.model().statements
              << ",\n  \"individuals\": " << m_result.individuals << ",\n  \"completeness\": {"
              << joined(figureNames, ", ",
                        [&](const auto& figure) {
                            return jsonString(figure.first) + ": " + share(figures.*figure.second);
                        })
              << '}';
        ontology();
        ownTerms();
        if (m_result.store)
            m_out << ",\n  \"store\": {\"endpoint\": " << jsonString(m_result.store->address)
                  << ", \"statements\": " << m_result.store->statements << '}';
        array("constraints", m_result.constraints, &JsonReport::constraint);
        if (const auto& selection = m_report.options.selection)
            m_out << ",\n  \"filter\": " << jsonString(selection->description);
        std::vector<FindingRef> clashes;
        if (m_report.options.summary) {
            for (std::uint32_t index = 0; index < m_review.clashes.size(); ++index)
                clashes.push_back({FindingRef::Kind::Clash, index});
        } else {
            append(clashes, m_report.only(FindingRef::Kind::Clash));
            violations("violations", FindingRef::Kind::Violation);
            violations("waived", FindingRef::Kind::Waived);
        }
        if (m_review.comparison)
            comparison(*m_review.comparison);
        array("notes", m_report.notes.all(), &JsonReport::note);
        array("classes", m_result.classes, &JsonReport::namedClass);
        array("branches", branches(), &JsonReport::branch);
        array("clashes", clashes, &JsonReport::clash);
        array("axiomsAtFault", m_report.rankedAxioms(), &JsonReport::impact);
        array("partlyUsedAxioms", partlyUsed(), &JsonReport::text);
        array("profiles", *m_review.profiles, &JsonReport::profile);
        array("imports", m_review.model().layout.imports, &JsonReport::imported);
        array("diagnostics", m_review.diagnostics, &JsonReport::diagnostic);
        array("notChecked", m_review.notChecked(), &JsonReport::notChecked);
        m_out << "\n}\n";
    }

private:
    static std::string share(Share value) { return decimal(value, "null"); }

    template <typename Items, typename Write>
    void array(std::string_view key, const Items& items, Write write)
    {
        m_out << ",\n  \"" << key << "\": [";
        for (const auto& item : items) {
            m_report.job.poll();
            m_out << (&item == items.data() ? "\n    " : ",\n    ");
            (this->*write)(item);
        }
        m_out << (items.empty() ? "]" : "\n  ]");
    }

    [[nodiscard]] std::string terms(std::span<const TermId> list) const
    {
        std::string text = "[";
        for (const TermId& term : list)
            put(text, &term == list.data() ? "" : ", ", jsonString(m_review.graph().terms().id(term)));
        return text += ']';
    }

    static std::string location(const Location& at)
    {
        std::string text;
        text.reserve(2 * at.file.size() + 32);
        put(text, "\"file\": ", at.file.empty() ? "null" : jsonString(at.file),
            ", \"line\": ", at.line == 0 ? "null" : std::to_string(at.line));
        return text;
    }

    static std::string textOrNull(const std::string& text) { return text.empty() ? "null" : jsonString(text); }

    /// With no git revision, which would change a baseline at each commit.
    void ontology()
    {
        const Heading heading = ontologyHeading(m_review);
        m_out << ",\n  \"ontology\": {\"iri\": " << textOrNull(heading.iri)
              << ", \"title\": " << textOrNull(heading.title) << ", \"version\": " << textOrNull(heading.version)
              << ", \"versionIri\": " << textOrNull(heading.versionIri) << ", \"file\": " << textOrNull(heading.path)
              << '}';
    }

    void note(const ListedNote& listed)
    {
        constexpr std::array<std::string_view, 4> kinds{"term", "axiom", "finding", "change"};
        m_out << "{\"id\": " << jsonString(listed.id) << ", \"kind\": \"" << spelt(kinds, listed.target.kind)
              << "\", \"term\": " << textOrNull(listed.target.term) << ", \"key\": " << textOrNull(listed.target.key)
              << ", \"about\": " << jsonString(listed.about) << ", \"text\": " << jsonString(listed.text)
              << ", \"by\": " << textOrNull(listed.who) << ", \"date\": " << textOrNull(listed.when)
              << ", \"status\": \"" << (listed.isSettled ? "settled" : "open")
              << "\", \"targetGone\": " << (listed.isTargetGone ? "true" : "false") << ", " << location(listed.location)
              << '}';
    }

    void ownTerms()
    {
        const Model& model = m_review.model();
        std::vector<std::string> files;
        for (std::size_t file = 0; file < model.own->files().size(); ++file)
            if (model.own->isOwnFile(file) && !model.graph().files()[file].isStore)
                files.push_back(model.graph().files()[file].path);
        std::ranges::sort(files);
        m_out << ",\n  \"own\": {\"namespaces\": " << jsonList(model.own->namespaces())
              << ", \"terms\": " << model.own->judged().size() << ", \"leftOut\": " << model.own->leftOut()
              << ", \"deprecated\": " << model.own->deprecated().size()
              << ", \"concepts\": " << model.concepts->own.size() << ", \"files\": " << jsonList(files)
              << ", \"packs\": " << jsonList(model.packs) << '}';
    }

    [[nodiscard]] std::vector<const ClassResult*> branches() const
    {
        std::vector<const ClassResult*> found;
        for (const std::vector<ClassResult>* all : {&m_result.classes, &m_result.concepts})
            for (const ClassResult& each : *all)
                if (each.hasSubclass)
                    found.push_back(&each);
        return found;
    }

    void branch(const ClassResult* const& named)
    {
        m_out << "{\"class\": " << jsonString(m_review.graph().terms().id(named->term))
              << ", \"terms\": " << named->branch.terms << ", \"violating\": " << named->branch.tally.violating
              << ", \"completeness\": " << share(named->branch.completeness()) << '}';
    }

    /// The members that name an axiom and say where it is.
    [[nodiscard]] std::string axiomAt(TripleId statement, AxiomId axiom = noTerm) const
    {
        return "\"axiom\": " + jsonString(m_review.statementText(statement, axiom)) + ", " +
               location(m_review.graph().locate(m_review.model().ontology->placeOf(statement)));
    }

    void impact(const AxiomImpact& ranked)
    {
        m_out << '{' << axiomAt(ranked.statement) << ", \"classes\": " << ranked.classes << '}';
    }

    void constraint(const ConstraintResult& outcome)
    {
        const Constraint& constraint =
            m_review.model().constraints[static_cast<std::size_t>(&outcome - m_result.constraints.data())];
        const auto [condition, conclusion] = m_review.model().sides(constraint);
        m_out << "{\"id\": " << jsonString(constraint.id)
              << ", \"label\": " << jsonString(m_review.model().title(constraint))
              << ", \"mode\": " << jsonString(spelt(modeNames, outcome.mode))
              << ", \"severity\": " << jsonString(spelt(severityNames, constraint.severity))
              << ", \"condition\": " << jsonString(condition) << ", \"conclusion\": " << jsonString(conclusion)
              << ", \"checked\": " << outcome.tally.checked << ", \"violations\": " << outcome.tally.violating
              << ", \"inferredOnly\": " << outcome.tally.inferredOnly
              << ", \"completeness\": " << share(outcome.completeness());
        if (const auto* stored =
                m_result.fromStore(static_cast<std::uint32_t>(&outcome - m_result.constraints.data()))) {
            m_out << ", \"fullReasoning\": " << (stored->wasRun && stored->notPushedDown.empty() ? "true" : "false")
                  << ", \"notPushed\": " << jsonList(stored->notPushedDown);
        }
        if (const QueryOutcome* const query = outcome.query.get())
            m_out << ", \"kind\": \""
                  << (constraint.query->saved.kind == SavedQuery::Kind::Check ? "check" : "question")
                  << "\", \"state\": \"" << spelt(queryStateNames, query->state) << "\", \"over\": \""
                  << spelt(viewNames, query->view) << "\", \"rows\": " << query->rowCount << ", "
                  << location(m_review.graph().locate(m_review.model().ontology->placeOf(constraint.source)));
        m_out << '}';
    }

    void violations(std::string_view key, FindingRef::Kind kind)
    {
        const std::span<const FindingRef> items = m_report.only(kind);
        std::vector<std::string> starts;
        for (const Constraint& constraint : m_review.model().constraints)
            starts.push_back("{\"constraint\": " + jsonString(constraint.id) + ", \"focus\": ");
        m_out << ",\n  \"" << key << "\": [";
        m_report.writeEach(items, m_out, [&](const FindingRef& item, std::string& text) {
            const Violation& violation = *m_report.findingList.violation(item);
            put(text, &item == items.data() ? "\n    " : ",\n    ", starts[violation.constraint]);
            addViolation(text, item, violation);
        });
        m_out << (items.empty() ? "]" : "\n  ]");
    }

    void addViolation(std::string& text, FindingRef item, const Violation& violation) const
    {
        const QueryFault* const fault = m_result.faultOf(violation);
        put(text, jsonString(m_result.focusId(violation)), ", \"status\": \"", spelt(statusNames, violation.status),
            "\", \"values\": ",
            fault == nullptr ? terms(m_result.valuesOf(violation)) : jsonList(m_result.valueIds(violation)), ", ",
            location(m_report.findingList.location(item)),
            ", \"message\": ", jsonString(m_report.findingList.messages().violation(violation)));
        if (fault != nullptr)
            addRows(text, *m_result.constraints[violation.constraint].query, *fault);
        if (StableIds::isHashed(m_review.graph().terms(), violation.focus))
            put(text, ", \"key\": ", jsonString(m_result.keyOf(violation)));
        if (const Waiver* const waiver = m_report.findingList.waiver(item))
            put(text, ", \"reason\": ", jsonString(waiver->record->said),
                ", \"by\": ", jsonString(waiver->record->who));
        else
            text += newness(item);
        text += '}';
    }

    /// The rows of a query check, or what a competency question has too few or too many of.
    static void addRows(std::string& text, const QueryOutcome& outcome, const QueryFault& fault)
    {
        const auto idOf = [&](const Node& node) { return jsonString(outcome.terms->id(node.findIn(*outcome.terms))); };
        if (fault.rows.empty())
            return put(text, ", \"missing\": [", joined(outcome.missing, ", ", idOf), "], \"unexpected\": [",
                       joined(outcome.unexpected, ", ", idOf), ']');
        const auto objectOf = [&](const QueryFault::Row& row) {
            std::string cells;
            for (std::size_t column = 0; column < row.size(); ++column)
                if (row[column] != noTerm)
                    put(cells, cells.empty() ? "" : ", ", jsonString(outcome.columns[column]), ": ",
                        jsonString(outcome.terms->id(row[column])));
            return '{' + cells + '}';
        };
        put(text, ", \"rows\": [", joined(fault.rows, ", ", objectOf), ']');
    }

    [[nodiscard]] std::string_view newness(FindingRef item) const
    {
        return !m_review.comparison ? "" : m_report.findingList.isNew(item) ? ", \"new\": true" : ", \"new\": false";
    }

    void comparison(const Comparison& found)
    {
        m_out << ",\n  \"baseline\": {\"file\": " << jsonString(found.baseline->path) << ", \"new\": " << found.newCount
              << ", \"fixed\": " << found.fixed.size()
              << ", \"gone\": " << std::ranges::count_if(found.fixed, &Comparison::Fixed::isGone)
              << ", \"unchecked\": " << found.unchecked << '}';
        if (!m_report.options.summary)
            array("fixed", m_report.only(FindingRef::Kind::Fixed), &JsonReport::fixed);
        array("classChanges", found.changes, &JsonReport::change);
    }

    void fixed(const FindingRef& item)
    {
        const Baseline::Finding& was = *m_report.findingList.fixed(item)->finding;
        m_out << "{\"constraint\": " << (was.constraint.empty() ? "null" : jsonString(was.constraint))
              << ", \"focus\": " << jsonString(was.focus) << ", \"message\": " << jsonString(was.message)
              << (m_report.findingList.fixed(item)->isGone ? ", \"gone\": true}" : "}");
    }

    void change(const Comparison::ClassChange& changed)
    {
        m_out << "{\"class\": " << jsonString(m_review.graph().terms().id(changed.term))
              << ", \"before\": " << share(changed.before) << ", \"now\": " << share(changed.now) << '}';
    }

    void namedClass(const ClassResult& named)
    {
        m_out << "{\"class\": " << jsonString(m_review.graph().terms().id(named.term))
              << ", \"instances\": " << named.instances << ", \"checked\": " << named.tally.checked
              << ", \"violating\": " << named.tally.violating << ", \"inferredOnly\": " << named.tally.inferredOnly
              << ", \"completeness\": " << share(named.completeness()) << '}';
    }

    void clash(const FindingRef& item)
    {
        const ClashReport& report = m_review.clashes[item.index];
        m_out << "{\"objects\": " << terms(report.objects) << ", " << location(m_report.findingList.location(item))
              << ", \"message\": " << jsonString(report.message) << ", \"key\": " << jsonString(keyOf(m_review, report))
              << ", \"causedBy\": "
              << (report.causedBy == noTerm ? "null" : jsonString(m_review.graph().terms().id(report.causedBy)))
              << newness(item) << '}';
    }

    void imported(const Import& wanted)
    {
        m_out << "{\"iri\": " << jsonString(wanted.iri) << ", \"by\": " << jsonString(wanted.importer)
              << ", \"file\": " << (wanted.path.empty() ? "null" : jsonString(wanted.path)) << '}';
    }

    /// The open constraints are among them, so that a build which tests for an empty list is safe from those too.
    [[nodiscard]] std::vector<std::string> partlyUsed() const
    {
        std::vector<std::string> texts;
        texts.reserve(m_review.partlyUsed.size() + m_review.openConstraints.size());
        for (const AxiomId id : m_review.partlyUsed)
            texts.push_back(m_review.axiomText(id));
        for (const std::uint32_t index : m_review.openConstraints)
            texts.push_back("Constraint: " + m_review.model().title(m_review.model().constraints[index]));
        return texts;
    }

    void text(const std::string& value) { m_out << jsonString(value); }

    void profile(const std::vector<ProfileViolation>& breaches)
    {
        m_out << "{\"profile\": " << jsonString(spelt(profileNames, &breaches - m_review.profiles->data()))
              << ", \"in\": " << (breaches.empty() ? "true" : "false") << ", \"outside\": " << breaches.size();
        // Most ontologies are far outside the small profiles, and do not aim at them.
        if (&breaches == &m_review.outsideDl() ||
            caseFolded(spelt(profileNames, &breaches - m_review.profiles->data())) ==
                m_review.model().conventions.profile)
            m_out << ", \"axioms\": [" << joined(breaches, ", ", [this](const ProfileViolation& breach) {
                return '{' + axiomAt(breach.statement, breach.axiom) + ", \"message\": " + jsonString(breach.reason) +
                       '}';
            }) << ']';
        m_out << '}';
    }

    void diagnostic(const Diagnostic& said)
    {
        m_out << "{\"level\": " << jsonString(said.level == Diagnostic::Level::Error ? "error" : "warning") << ", "
              << location({said.file, said.line}) << ", \"message\": " << jsonString(said.message) << '}';
    }

    void notChecked(const Diagnostic& said)
    {
        m_out << '{' << location({said.file, said.line}) << ", \"message\": " << jsonString(said.message) << '}';
    }

    const Report& m_report;
    const Review& m_review;
    const Result& m_result;
    std::ostream& m_out;
};

} // namespace

void writeJson(const Report& report, std::ostream& out)
{
    JsonReport(report, out).write();
}

} // namespace ontogauge::output
