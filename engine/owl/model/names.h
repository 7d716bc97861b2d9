#pragma once

#include "engine/owl/model/ontology.h"

#include <functional>
#include <string>

namespace ontogauge::owl {

/// With single spaces. Control characters could move a terminal's cursor, so they count as white space too.
[[nodiscard]] std::string oneLine(std::string_view text);

/// `prefix:name` where the graph or a standard vocabulary has a prefix for it, with no colon for the empty prefix;
/// otherwise the local name. A literal is as in Turtle.
[[nodiscard]] std::string prefixedName(const Graph& graph, TermId term);

/// What people call the terms of an ontology. Safe to read from any thread.
class Names {
public:
    /// `language` is a tag such as `fr` or `en-GB`.
    Names(std::shared_ptr<const Ontology> ontology, const std::string& language);

    [[nodiscard]] const Ontology& ontology() const { return *m_ontology; }

    /// The text under `property` in the best language: the chosen one, none, English, any. Empty if there is none.
    [[nodiscard]] std::string text(TermId term, TermId property) const;
    /// Its `rdfs:label` or `skos:prefLabel` on one line, or nothing.
    [[nodiscard]] std::string label(TermId term) const;
    /// For lists and trees: its label or else its prefixed name. Classes and properties that share a label get the
    /// prefixed name added.
    [[nodiscard]] std::string display(TermId term) const;
    /// For sentences: its label or else its local name; as `display` if it shares its label.
    [[nodiscard]] std::string plain(TermId term) const;
    /// What a search should find it by: every label and synonym, and its IRI.
    [[nodiscard]] std::string searchText(TermId term) const;
    /// What it is said to mean: a definition or a comment.
    [[nodiscard]] std::string description(TermId term) const;

    /// The objects that a name typed by a user may mean: an IRI, a blank node's `_:label`, a prefixed name, a local
    /// name or a label. Only the matches of the first kind that has any are returned.
    [[nodiscard]] std::vector<TermId> find(std::string_view name, const std::function<bool(TermId)>& accept) const;

private:
    [[nodiscard]] int labelRank(TermId term, TermId property) const;
    /// Nothing where the only labels are in some other language and the IRI is a word, which then says more.
    [[nodiscard]] std::string readableLabel(TermId term) const;

    std::shared_ptr<const Ontology> m_ontology;
    std::string m_language;
    std::vector<TermId> m_synonymProperties;
    IdSet<TermId> m_ambiguous;
};

} // namespace ontogauge::owl
