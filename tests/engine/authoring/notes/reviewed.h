#pragma once

#include "engine/authoring/notes/listed_notes.h"
#include "engine/authoring/notes/note_targets.h"
#include "engine/authoring/notes/note_writing.h"
#include "engine/validation/records/note_files.h"
#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {

inline const QByteArray kennel = R"(
:Pet a owl:Class ; rdfs:label "pet" ;
    cstr:prescriptive_constraint_conclusion [ owl:onProperty :owner ; owl:someValuesFrom :Person ] .
:Dog a owl:Class ; rdfs:label "dog" ; rdfs:comment "Barks." ; owl:disjointWith :Cat ;
    rdfs:subClassOf :Pet , [ a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Meat ] .
:Cat a owl:Class . :Meat a owl:Class . :Person a owl:Class . :eats a owl:ObjectProperty . :owner a owl:ObjectProperty .
:Catdog a owl:Class ; rdfs:subClassOf :Cat , :Dog .
:rex a :Pet ; rdfs:label "Rex" .
)";
inline const QByteArray recordPrefixes =
    prefixes() + " @prefix og: <urn:ontogauge:> . @prefix prov: <http://www.w3.org/ns/prov#> .\n";

/// An ontology in a folder, and its reviewers.
struct Reviewed {
    explicit Reviewed(const QByteArray& turtle = kennel) { save(turtle); }

    void save(const QByteArray& turtle)
    {
        request.sources.files = {scratch.write("kennel.ttl", prefixes() + turtle).toStdString()};
        check();
    }
    void check() { review = reviewOrThrow(request); }
    [[nodiscard]] NoteWriter writer(const std::string& who = "Ann") const
    {
        return {scratch.path(QString::fromStdString(noteFileName("kennel.ttl", who))).toStdString(), who};
    }
    std::string add(const NoteTarget& target, const std::string& text, const std::string& who = "Ann")
    {
        std::string id = writer(who).add(*review, target, text);
        check();
        return id;
    }
    void mark(const std::string& id, NoteState state, const std::string& who)
    {
        writer(who).mark(*review, id, state);
        check();
    }
    [[nodiscard]] NoteTarget onTerm(const char* name) const { return targetOfTerm(*review, term(*review, name)); }
    [[nodiscard]] NoteTarget onAxiom(const std::string& text) const
    {
        const AxiomSet axioms(review->result->model);
        for (const AxiomSet::Entry& axiom : axioms.entries())
            if (review->statementText(axiom.statement) == text)
                return targetOfAxiom(*review, axioms, axiom.statement);
        throw std::runtime_error("no axiom reads " + text);
    }
    /// One note of each kind, whose text is a letter.
    void addOfEachKind()
    {
        add(onTerm("Dog"), "a");
        add(onAxiom("dog SubClassOf eats some Meat"), "b");
        add(onAxiom("dog rdfs:comment \"Barks.\""), "c");
        add(targetOfFinding(*review, {FindingRef::Kind::Violation, 0}), "d");
        add(targetOfFinding(*review, {FindingRef::Kind::Clash, 0}), "e");
        add({NoteTarget::Kind::Change, "http://example.org/Wolf", "", "wolf was removed"}, "f");
    }
    [[nodiscard]] ListedNote note(const std::string& text) const
    {
        for (const ListedNote& each : listedNotes(*review))
            if (each.text == text)
                return each;
        throw std::runtime_error("no note says " + text);
    }
    /// The texts of the notes, sorted, each with `!` if its target is gone and `+` if it is settled.
    [[nodiscard]] QString notes() const
    {
        QStringList all;
        for (const ListedNote& each : listedNotes(*review))
            all << QString::fromStdString(each.text) + (each.isTargetGone ? "!" : "") + (each.isSettled ? "+" : "");
        all.sort();
        return all.join(' ');
    }
    [[nodiscard]] Run run(const QStringList& arguments) const { return runCli(arguments, scratch.path("")); }

    Scratch scratch;
    Request request;
    std::shared_ptr<const Review> review;
};

} // namespace ontogauge::testing
