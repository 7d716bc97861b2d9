#pragma once

#include "engine/base/text.h"
#include "engine/validation/packs/pack_facts.h"

#include <QString>

namespace ontogauge::validation {

/// What the checks of the packs read, and where they put the facts that they find. A fact is named by its local name in
/// `og:`, which must be a string literal. One that no active constraint names is dropped.
class PackRun {
public:
    /// A text or a name that a term has, by the statement `source`. Entries with one key are compared.
    struct Shared {
        std::string key;
        TermId term;
        const Triple* source;
    };

    PackRun(const PackInput& given, const Job& running);

    [[nodiscard]] bool wants(std::string_view fact) { return input.wanted.contains(named(fact)); }
    void type(TermId term, std::string_view type);
    void relate(TermId from, std::string_view property, TermId to);
    /// Records why a term lacks a fact. The reference is valid until the next flaw.
    Flaw& lacks(TermId focus, std::string_view fact);
    /// Puts the term in the class `fact` or, with a value, relates the two by it; and records why.
    Flaw& flag(TermId focus, std::string_view fact, TermId value = noTerm);
    /// As `flag`, for a flaw that is one statement of the graph.
    Flaw& flagAt(const Triple& statement, TermId focus, std::string_view fact, TermId value = noTerm);
    /// Relates each own term or concept to the others with the same key, of those that `areRivals` accepts.
    void flagShared(std::vector<Shared> entries, std::string_view fact,
                    const std::function<bool(const Shared&, const Shared&)>& areRivals);
    [[nodiscard]] PackFacts& facts() { return m_facts; }
    [[nodiscard]] PackFacts finish() &&;

    /// Whether the project makes this statement about a live term: its own, or one that it imports and adds to.
    [[nodiscard]] bool judges(const Triple& statement) const;
    /// The project's statements with this subject and any of these properties.
    [[nodiscard]] std::vector<const Triple*> statedOf(TermId term, std::span<const TermId> properties) const;
    /// The project's labels of a term. A property that was only guessed to be a label counts where there is no other.
    [[nodiscard]] std::vector<const Triple*> labelsOf(TermId term) const;
    /// The IRIs that a term has for a property, except itself, `owl:Thing`, `rdfs:Resource` and `rdfs:Literal`.
    [[nodiscard]] std::vector<const Triple*> namedValues(TermId term, TermId property) const;
    /// The asserted statement that relates two terms by a property, in either direction; null if there is none.
    [[nodiscard]] const Triple* linkBetween(TermId a, TermId property, TermId b) const;
    [[nodiscard]] bool areStatedEquivalent(TermId a, TermId b) const;
    /// The terms with these IRIs that the graph has.
    [[nodiscard]] std::vector<TermId> termsAmong(std::initializer_list<std::string_view> iris) const;
    [[nodiscard]] QString textOf(const Triple& statement) const;
    /// The language tag of the statement's value, in lower case.
    [[nodiscard]] std::string languageOf(const Triple& statement) const;
    /// Equal for texts that are in one language and differ at most in white space.
    [[nodiscard]] std::string keyOf(const Triple& statement) const;
    [[nodiscard]] bool hasMissingImports() const;

    const PackInput& input;
    const Job& job;
    const Ontology& ontology;
    const Graph& graph;
    const TermTable& terms;
    const Entities& entities;
    const OwnTerms& own;
    const LinkGraph superclasses;    ///< By `rdfs:subClassOf` between IRIs.
    const LinkGraph superproperties; ///< By `rdfs:subPropertyOf`.

private:
    [[nodiscard]] TermId named(std::string_view name);

    std::map<std::string_view, TermId> m_names;
    std::map<TermId, std::vector<Pair>> m_pairs;
    PackFacts m_facts;
    Flaw m_dropped{};
};

// The quality pack.
/// Labels and definitions, and the ontology's title and licence.
void checkWording(PackRun& run);
/// Local names that break the ontology's convention, or show that it has none.
void checkNames(PackRun& run);
/// Subclass links, domains and ranges, definitions by a restriction, and the kinds of a term.
void checkStructure(PackRun& run);
/// What the statements use: undeclared, deprecated and unconnected terms, and ill-formed literals.
void checkUsage(PackRun& run);
/// Misspelt or invented terms in the namespaces of RDF, RDFS, OWL, XSD and SKOS.
void checkStandardTerms(PackRun& run);

// The further packs.
void checkOboAnnotations(PackRun& run);
void checkOboAxioms(PackRun& run);
void checkSkos(PackRun& run);
void checkModellingPitfalls(PackRun& run);
void checkPropertyPitfalls(PackRun& run);
void checkLogic(PackRun& run);
void checkPunning(PackRun& run);
/// What the project's conventions ask for: labels in its languages, and an OWL 2 profile.
void checkConventions(PackRun& run);

/// The statements that declare a term as two kinds of property, or as a class and a datatype. Empty unless they do.
[[nodiscard]] std::vector<const Triple*> illegalDeclarations(const PackRun& run, TermId term);
/// "an object property and a data property", for the result of `illegalDeclarations`.
[[nodiscard]] std::string kindsInWords(std::span<const Triple* const> declarations);

/// Flags each link of a hierarchy that is on a cycle or follows from others, if `judges` accepts it.
void checkHierarchy(PackRun& run, const LinkGraph& hierarchy, std::string_view cycle, std::string_view redundancy,
                    const std::function<bool(const LinkGraph::Link&)>& judges);

} // namespace ontogauge::validation
