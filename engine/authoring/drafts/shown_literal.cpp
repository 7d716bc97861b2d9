#include "engine/authoring/drafts/shown_literal.h"

namespace ontogauge::authoring {

TermId shownLiteral(const Model& model, TermId node, TermId property)
{
    const auto visible = [](std::string_view text) {
        std::string letters(text);
        std::erase_if(letters, [](unsigned char c) { return c <= ' ' || c == '\x7f'; });
        return letters;
    };
    const TermTable& terms = model.graph().terms();
    const std::string shown = visible(model.names->text(node, property));
    for (const Triple& triple : model.graph().with(node, property))
        if (terms.isLiteral(triple.object) && visible(terms.text(triple.object)) == shown)
            return triple.object;
    return noTerm;
}

} // namespace ontogauge::authoring
