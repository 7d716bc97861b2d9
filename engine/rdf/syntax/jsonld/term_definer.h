#pragma once

#include "engine/rdf/syntax/jsonld/active_context.h"
#include "engine/rdf/syntax/jsonld/processing.h"

namespace ontogauge::rdf::jsonld {

/// How the terms of a local context treat protection.
struct Protection {
    bool isDefault = false;    ///< The context has `"@protected": true`.
    bool isOverridden = false; ///< It may redefine protected terms, as the scoped context of a property may.
};

/// Adds the members of a local context that define terms to `context`: the Create Term Definition algorithm. It does
/// not check scoped contexts. Throws JsonLdError.
void defineTerms(Processing& processing, ActiveContext& context, std::span<const Located> members,
                 Protection protection);

} // namespace ontogauge::rdf::jsonld
