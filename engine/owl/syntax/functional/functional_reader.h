#pragma once

#include "engine/owl/syntax/ontology_builder.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl::parsing {

/// A document in the functional syntax inside a file of another syntax, as in the `owl-axioms` tag of OBO.
struct EmbeddedText {
    std::string_view text; ///< With the escapes of the outer syntax undone.
    std::uint32_t line;    ///< The line of all its axioms.
    TextSpan span;         ///< The span of all its axioms.
    /// The offset in the file for an offset in `text`. If not set, errors and warnings are put at the start of `span`.
    SourceText::OuterOffset outerOffset;
    /// If set, it receives each axiom in place of the builder, with the axiom's span in `text`.
    std::function<void(const StructuralAxiom&, TextSpan)> takeAxiom;
};

/// Gives the axioms of an embedded document to `builder`. Its prefixes hold only inside it. Like the OWL API, it leaves
/// out the document's IRI, imports and annotations, with a warning for the last two. Errors and warnings go to `outer`.
void readEmbeddedFunctional(const EmbeddedText& embedded, SourceText& outer, OntologyBuilder& builder);

} // namespace ontogauge::owl::parsing
