#include "engine/owl/syntax/obo/header_mapping.h"
#include "engine/owl/syntax/obo/owl_axioms.h"
#include "engine/owl/syntax/obo/stanza_mapping.h"
#include "engine/owl/syntax/pieces.h"
#include "engine/owl/syntax/readers.h"

#include <mutex>

namespace ontogauge::owl::parsing::obo {
namespace {

/// Returns the first clause of the header with a tag whose value the mapping repeats in stanzas, or null.
const Clause* findRepeated(const Frame& header, std::string_view name, const SourceText& source)
{
    const Clause* const clause = header.find(name);
    if (clause != nullptr)
        checkLength(*clause, clause->values[0], source);
    return clause;
}

void addStanzas(const FileContext& context, SourceText& source, OntologyBuilder& builder, Declarations& declarations)
{
    const std::string_view text = source.text();
    const auto nextStanza = [&](std::size_t offset) {
        const std::span<const Stanza> ahead = context.outline.from(offset);
        return ahead.empty() ? text.size() : ahead.front().heading.offset;
    };
    const auto findCut = [&](std::string_view ahead) {
        const auto offset = static_cast<std::size_t>(ahead.data() - text.data());
        return nextStanza(offset) - offset;
    };
    std::mutex mutex;
    const auto parse = [&](const Piece& piece) {
        Declarations used;
        StanzaMapping mapping(context, piece.source, piece.builder, used);
        for (const Stanza& stanza : context.outline.from(piece.begin.offset)) {
            if (stanza.heading.offset >= piece.end)
                break;
            if (!stanza.isRepeat)
                mapping.add(stanza);
        }
        // The outline is exact, so these uses are true even if the piece is thrown away and parsed again.
        const std::scoped_lock lock(mutex);
        declarations.merge(used);
        return nextStanza(piece.end);
    };
    parseInPieces(source, builder, nextStanza(0), {findCut, parse});
}

} // namespace
} // namespace ontogauge::owl::parsing::obo

void ontogauge::owl::readObo(const FileReading& reading)
{
    using namespace parsing;
    using namespace parsing::obo;
    SourceText source(reading.source, reading.warnings);
    const Outline outline(reading);
    Frame header;
    parseClauses(reading, outline.header(), source, header);
    const Identifiers ids(reading, header, outline, source);
    const FileContext context{outline, ids, findRepeated(header, "default-namespace", source),
                              findRepeated(header, "logical-definition-view-relation", source)};

    OntologyBuilder builder(reading);
    Declarations declarations;
    addHeaderFrame(header, ids, source, builder, declarations);
    addOwlAxioms(header, context, source, builder, declarations);
    addStanzas(context, source, builder, declarations);
    declarations.addTo(builder);
    builder.finish();
    source.sayRepeats();
}
