#pragma once

#include "engine/owl/syntax/tree.h"
#include "engine/rdf/graph/graph.h"

#include <tsl/robin_map.h>

#include <map>

namespace ontogauge::owl::owl_syntax {

/// What names mean within one file. Makes the terms and leaves that both syntaxes write alike.
class Document {
public:
    Document(Source& source, GraphBuilder& graph);

    void declarePrefix(Position position, std::string_view name, std::string_view space);

    [[nodiscard]] TermId iri(Position position, std::string_view absolute);
    /// `prefix:local`. Without a colon, the prefix is the empty one.
    [[nodiscard]] TermId abbreviatedIri(Position position, std::string_view name);
    /// The label may start with `_:`.
    [[nodiscard]] Node anonymous(Position position, std::string_view label);
    [[nodiscard]] Node number(Position position, std::string_view digits);
    /// An `rdf:PlainLiteral` becomes the string or tagged literal that it stands for.
    [[nodiscard]] Node literal(Position position, std::string_view lexical, TermId datatype);
    [[nodiscard]] Node taggedLiteral(Position position, std::string_view lexical, std::string_view language);

private:
    Source& m_source;
    GraphBuilder& m_graph;
    std::map<std::string, std::string, std::less<>> m_prefixes;
    tsl::robin_map<std::string, TermId> m_individuals;
    bool m_warnedOfIri = false;
};

} // namespace ontogauge::owl::owl_syntax
