#include "engine/validation/records/notes.h"

#include "engine/base/containers.h"
#include "engine/rdf/graph/stable_ids.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/records/record_graph.h"

#include <QDateTime>

namespace ontogauge::validation {
namespace {

constexpr auto noteProperties = std::to_array<std::string_view>(
    {"focus", "focusKey", "focusName", "axiom", "constraint", "clash", "onChange", "about", "said", "outcome"});
constexpr auto outcomeProperties = std::to_array<std::string_view>({"note", "outcome"});

class NoteReader : public RecordGraph {
public:
    NoteReader(const Graph& graph, Diagnostics& warnings) : RecordGraph(graph), m_warnings(warnings) {}

    /// `heads` are those of notes and of outcomes, in file order.
    Notes read(std::span<const Triple> heads) &&
    {
        Notes found;
        std::vector<TermId> links;
        for (const Triple& head : heads) {
            if (head.object == og("Note")) {
                found.notes.push_back(noteAt(head));
                continue;
            }
            warnOfUnknown(head, outcomeProperties);
            const TermId note = single(head, "note");
            if (note == noTerm || graph().terms().isLiteral(note) || single(head, "outcome") == noTerm)
                fail(head.place, Text::tr("An og:NoteOutcome needs the IRI of an og:note, and an og:outcome.").str());
            found.outcomes.push_back({text(note), stateAt(head), originAt(head)});
            links.push_back(note);
        }
        for (std::size_t i = 0; i < links.size(); ++i)
            if (const auto known = m_ids.find(links[i]); known != m_ids.end())
                found.outcomes[i].note = known->second;
        return found;
    }

private:
    [[nodiscard]] TermId single(const Triple& head, std::string_view name) const
    {
        const std::span<const Triple> all = values(head.subject, og(name));
        if (all.size() > 1)
            fail(std::ranges::max(all, {}, &Triple::place).place,
                 Text::tr("This review note has more than one og:%1. Each note needs an IRI of its own.").with(name));
        return all.empty() ? noTerm : all.front().object;
    }

    [[nodiscard]] Place lineOf(const Triple& head, std::string_view name) const
    {
        return values(head.subject, og(name)).front().place;
    }

    /// A misspelt property would quietly put the note on something else.
    void warnOfUnknown(const Triple& head, std::span<const std::string_view> known)
    {
        for (const TripleId id : graph().about(head.subject)) {
            const Triple& triple = graph().triples()[id];
            const std::string_view iri = graph().terms().text(triple.predicate);
            if (iri.starts_with(ogSpace) && !contains(known, iri.substr(ogSpace.size())))
                m_warnings.push_back(graph().diagnostic(
                    Diagnostic::Level::Warning, triple.place,
                    Text::tr("og:%1 means nothing in this record, and is ignored.").with(iri.substr(ogSpace.size()))));
        }
    }

    [[nodiscard]] NoteState stateAt(const Triple& head) const
    {
        const TermId outcome = single(head, "outcome");
        for (std::size_t i = 0; i < noteStateNames.size(); ++i)
            if (outcome == noTerm || outcome == og(noteStateNames.at(i)))
                return static_cast<NoteState>(i);
        fail(lineOf(head, "outcome"),
             Text::tr("The og:outcome of a review note is og:Open, og:Settled or og:Withdrawn.").str());
    }

    NoteOrigin originAt(const Triple& head)
    {
        std::int64_t& latest = m_latest[graph().fileOf(head.place)];
        NoteOrigin origin{.who = authorOf(head.subject), .time = latest, .location = graph().locate(head.place)};
        for (const Triple& stated : values(head.subject, prov("generatedAtTime"))) {
            const QString written = QString::fromStdString(text(stated.object)).trimmed();
            QDateTime time = QDateTime::fromString(written, Qt::ISODateWithMs);
            if (!time.isValid())
                fail(stated.place,
                     Text::tr("Write the time of a review note as 2025-03-31 or as 2025-03-31T14:30:00Z.").str());
            // The order of the records must not depend on the reader's time zone.
            if (time.timeSpec() == Qt::LocalTime)
                time.setTimeSpec(Qt::UTC);
            origin.date = time.date().toString(Qt::ISODate).toStdString();
            origin.time = time.toMSecsSinceEpoch();
        }
        latest = std::max(latest, origin.time);
        return origin;
    }

    [[nodiscard]] std::string keyAt(const Triple& head, std::string_view name) const
    {
        const TermId stated = single(head, name);
        std::string key = caseFolded(text(stated));
        if (stated != noTerm && (key.size() != 16 || key.find_first_not_of("0123456789abcdef") != std::string::npos))
            fail(lineOf(head, name), Text::tr("The og:%1 of a review note is 16 hexadecimal digits.").with(name));
        return key;
    }

    [[nodiscard]] bool isOnChange(const Triple& head) const
    {
        const TermId stated = single(head, "onChange");
        const std::string word = text(stated);
        if (stated != noTerm && !contains(std::array{"true", "1", "false", "0"}, word))
            fail(lineOf(head, "onChange"), Text::tr("The og:onChange of a review note is true or false.").str());
        return word == "true" || word == "1";
    }

    [[nodiscard]] NoteTarget targetAt(const Triple& head) const
    {
        using Kind = NoteTarget::Kind;
        const TermTable& terms = graph().terms();
        const std::string axiom = keyAt(head, "axiom");
        const std::string clash = keyAt(head, "clash");
        const std::string constraint = text(single(head, "constraint"));
        const bool isChange = isOnChange(head);
        if (std::ranges::count(std::array{isChange || !axiom.empty(), !clash.empty(), !constraint.empty()}, true) > 1)
            fail(head.place,
                 Text::tr("A review note is on one thing: an axiom or a change, a violation, or a clash.").str());
        const TermId focus = single(head, "focus");
        const TermId key = single(head, "focusKey");
        // Only a violation can be about a literal.
        if ((focus == noTerm) == (key == noTerm) ||
            (focus != noTerm && !terms.isIri(focus) && (!terms.isLiteral(focus) || constraint.empty())))
            fail(focus == noTerm ? head.place : lineOf(head, "focus"),
                 Text::tr("A review note needs one og:focus, which is the IRI of a term.").str());
        return {.kind = isChange                              ? Kind::Change
                        : !axiom.empty()                      ? Kind::Axiom
                        : clash.empty() && constraint.empty() ? Kind::Term
                                                              : Kind::Finding,
                .term = focus != noTerm ? terms.id(focus) : text(key),
                .key = axiom + clash + constraint,
                .text = text(single(head, "about"))};
    }

    NoteRecord noteAt(const Triple& head)
    {
        warnOfUnknown(head, noteProperties);
        const TermId said = single(head, "said");
        if (said == noTerm || !graph().terms().isLiteral(said))
            fail(head.place, Text::tr("A review note needs its text, in quotes, as og:said.").str());
        NoteRecord note;
        note.id = text(head.subject);
        note.target = targetAt(head);
        note.focusName = text(single(head, "focusName"));
        note.text = text(said);
        note.state = stateAt(head);
        note.origin = originAt(head);
        // A relative IRI depends on where the repository is checked out.
        if (!graph().terms().isIri(head.subject) || note.id.starts_with("file:")) {
            const std::array parts{std::to_string(static_cast<int>(note.target.kind)),
                                   note.target.term,
                                   note.target.key,
                                   note.origin.who,
                                   note.origin.date,
                                   note.text};
            note.id = std::string(ogSpace).append("note:").append(digestOf(join(parts, "\n")));
        }
        m_ids[head.subject] = note.id;
        return note;
    }

    Diagnostics& m_warnings;
    IdMap<TermId, std::string> m_ids;
    IdMap<std::size_t, std::int64_t> m_latest; ///< By file.
};

} // namespace

Notes takeNotes(Graph& graph, Diagnostics& warnings)
{
    const RecordGraph records(graph);
    std::vector<Triple> heads = records.findRecords("Note");
    append(heads, records.findRecords("NoteOutcome"));
    if (heads.empty())
        return {};
    std::ranges::stable_sort(heads, {}, &Triple::place);
    Notes notes = NoteReader(graph, warnings).read(heads);
    graph.remove(records.spelling(heads));
    return notes;
}

} // namespace ontogauge::validation
