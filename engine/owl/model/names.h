#pragma once

#include "engine/owl/model/ontology.h"

#include <functional>
#include <string>

namespace ontogauge::owl {

/// Trims `text` and collapses each run of white space to one space. Control characters could move a terminal's cursor,
/// so they count as white space too.
[[nodiscard]] std::string oneLine(std::string_view text);

/// `prefix:name` where the graph or a standard vocabulary has a prefix for it, with no colon for the empty prefix;
/// otherwise the local name. A literal is as in Turtle.
[[nodiscard]] std::string prefixedName(const Graph& graph, TermId term);

/// The IRIs that a name typed by a user may stand for: itself, without any angle brackets; its expansions as a prefixed
/// name; and its expansion as an OBO id such as `GO:0008150`. A prefix or an id space alone gives its namespace.
[[nodiscard]] std::vector<std::string> irisSpeltAs(const Graph& graph, std::string_view name);

/// Provides display names for the terms of an ontology, like a short form provider. Safe to read from any thread.
class Names {
public:
    /// `language` is a tag such as `fr` or `en-GB`.
    Names(std::shared_ptr<const Ontology> ontology, const std::string& language);

    [[nodiscard]] const Ontology& ontology() const { return *m_ontology; }

    /// Returns the literal value of `property` on `term`, preferring the chosen language, then no language tag, then
    /// English, then any. Empty if there is none.
    [[nodiscard]] std::string text(TermId term, TermId property) const;
    /// The term's value for one of the ontology's label properties, on one line, or an empty string.
    [[nodiscard]] std::string label(TermId term) const;
    /// The name for lists and trees: the label, or else the prefixed name. Classes and properties that share a label
    /// get the prefixed name added.
    [[nodiscard]] std::string display(TermId term) const;
    /// The name for use in sentences: the label, or else the local name. Like `display` if the label is shared.
    [[nodiscard]] std::string plain(TermId term) const;
    /// The text that a search matches against: the prefixed name and every label and synonym.
    [[nodiscard]] std::string searchText(TermId term) const;
    /// The term's definition, or failing that its comment.
    [[nodiscard]] std::string description(TermId term) const;
    /// The statement that `description` is taken from; null if there is none.
    [[nodiscard]] const Triple* descriptionOf(TermId term) const;

    /// Returns the terms that pass `accept` and match a name typed by a user: an IRI, a blank node's `_:label`, a
    /// prefixed name, a local name or a label. Only the matches of the first kind that has any are returned.
    [[nodiscard]] std::vector<TermId> find(std::string_view name, const std::function<bool(TermId)>& accept) const;

private:
    [[nodiscard]] const Triple* bestValue(TermId term, TermId property) const;
    [[nodiscard]] const Triple* bestLabel(TermId term) const;
    [[nodiscard]] int rankOf(const Triple* value) const;
    [[nodiscard]] std::string textOf(const Triple* value) const;
    /// Like `label`, but empty if all labels are in a foreign language and the local name is a word, which is then more
    /// useful.
    [[nodiscard]] std::string readableLabel(TermId term) const;

    std::shared_ptr<const Ontology> m_ontology;
    std::string m_language;
    std::vector<TermId> m_synonymProperties;
    IdSet<TermId> m_ambiguous;
};

} // namespace ontogauge::owl
