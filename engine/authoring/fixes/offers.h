#pragma once

#include "engine/authoring/fixes/fix.h"
#include "engine/authoring/fixes/fix_context.h"
#include "engine/base/text.h"

#include <QString>

namespace ontogauge::authoring {

/// Collects the fixes of one finding. An offer to change a statement that only a borrowed file makes is passed over.
class Offers {
public:
    using Edit = std::function<void(ChangeBuilder&)>;
    using Kind = Fix::Kind;

    Offers(FixContext& shared, const Violation& violation, Kind most);

    [[nodiscard]] bool wants(Kind kind) const { return kind <= m_most; }
    /// False if this was asked before for a flaw at the same statement.
    [[nodiscard]] bool isFirstAt(const Flaw& flaw) { return m_seen.insert(flaw.evidence.front()).second; }
    /// The statement that a flaw was found at.
    [[nodiscard]] const Triple& statementOf(const Flaw& flaw) const { return context.triple(flaw.evidence.front()); }
    [[nodiscard]] QString textOf(TermId term) const;
    /// A literal with another text, and the same language or datatype.
    [[nodiscard]] Node withText(TermId literal, const QString& text) const;
    [[nodiscard]] std::string nameOf(TermId term) const { return context.review.names().display(term); }
    [[nodiscard]] std::string nameOf(const Node& iri) const;
    /// The text of a statement, without its subject if that is the focus.
    [[nodiscard]] std::string phraseFor(TripleId id) const;

    // Each returns the new fix, which is valid until the next offer.
    /// An edit of `statement` or, for `noTriple`, of the focus.
    Fix& edit(Kind kind, std::string title, TripleId statement, Edit edit);
    Fix& remove(Kind kind, TripleId id);
    /// Removes a statement between two terms, and those that say the same the other way round by `inverse`.
    Fix& removeBothWays(Kind kind, TripleId id, TermId inverse);
    Fix& changeValue(Kind kind, TripleId id, const Node& value);
    /// Gives the value of an annotation to another annotation property.
    Fix& changeProperty(Kind kind, std::string title, TripleId id, const Node& property);
    /// Adds a statement about the focus, and declares its property as a `type` if that is new to the ontology.
    Fix& add(Kind kind, const Node& property, const Node& value, TermId type = OWL::AnnotationProperty);
    /// Puts an IRI in the place of a term in all of the project's statements.
    Fix& rename(Kind kind, TermId term, const Node& iri);

    void open(TripleId id);
    /// Opens the editor for a new value of a property of the focus.
    void openNew(const Node& property);
    void openTerm(TermId term);
    void openHierarchy(TermId parent);

    [[nodiscard]] std::vector<Fix> finish() &&;

    FixContext& context;
    const Graph& graph;
    const TermTable& terms;
    const TermId focus;
    const std::span<const Flaw> flaws;

private:
    Fix& offer(Fix fix);

    Kind m_most;
    IdSet<TripleId> m_seen;
    std::vector<Fix> m_fixes;
    Fix m_dropped{};
};

/// Declares a property that an edit is about to use, unless the ontology has it already.
void declareIfNew(ChangeBuilder& builder, const Node& property, TermId type);

/// The edit that replaces a term throughout one axiom or assertion, and in the copies that its annotations hold.
[[nodiscard]] Offers::Edit replacingInAxiom(const FixContext& context, TripleId main, TermId term,
                                            const Node& successor);

/// How to mend the findings of one check.
struct CheckFixes {
    std::string_view check; ///< The local name of its id.
    /// Called for each flaw of a finding.
    void (*offer)(Offers&, const Flaw&);
    Fix::Kind best; ///< It offers no kind before this one.
};

// The checks, by what their findings are about.
[[nodiscard]] std::span<const CheckFixes> labelFixes();
[[nodiscard]] std::span<const CheckFixes> annotationFixes();
[[nodiscard]] std::span<const CheckFixes> termFixes();
[[nodiscard]] std::span<const CheckFixes> deprecationFixes();
[[nodiscard]] std::span<const CheckFixes> hierarchyFixes();
[[nodiscard]] std::span<const CheckFixes> axiomFixes();

// Offers that many checks share.
/// Each statement that shows the flaw may be the wrong one.
void offerToRemoveOrEdit(Offers& offers, const Flaw& flaw);
void offerToEdit(Offers& offers, const Flaw& flaw);
/// The statement that the flaw was found at has no business there.
void offerToDrop(Offers& offers, const Flaw& flaw);
/// Offers to state that the focus is equivalent to the flaw's value, if OWL 2 DL allows that.
void offerEquivalence(Offers& offers, const Flaw& flaw);

} // namespace ontogauge::authoring
