#pragma once

#include "engine/authoring/layer.h"
#include "engine/rdf/graph/graph.h"
#include "engine/rdf/query/parser/tokens.h"

namespace ontogauge::authoring {

/// Converts between IRIs and their names in the text of one query, which may be unfinished.
class SparqlNames {
public:
    /// The text's own declarations take precedence over `given`, in which the first of a name counts.
    SparqlNames(std::string_view text, std::span<const query::Token> tokens, std::span<const Prefix> given);

    /// One for each name.
    [[nodiscard]] std::span<const Prefix> prefixes() const { return m_prefixes; }
    /// The IRI that a token stands for. Empty if it is no IRI or prefixed name, or its prefix is unknown.
    [[nodiscard]] std::string iriOf(std::string_view token) const;
    /// The shortest prefixed name that needs no escape, or else the IRI in angle brackets.
    [[nodiscard]] std::string spell(std::string_view iri) const;

private:
    void add(Prefix prefix);

    std::vector<Prefix> m_prefixes;
};

enum class Declaring : std::uint8_t {
    All,
    Ambiguous ///< Only the names that `given` binds to more than one namespace.
};

/// Returns a query with a PREFIX line before it for the prefixes that it uses and does not declare.
[[nodiscard]] std::string withPrefixesDeclared(std::string_view text, std::span<const Prefix> given, Declaring which);

} // namespace ontogauge::authoring
