#pragma once

#include "engine/owl/model/profiles.h"

#include <optional>

namespace ontogauge::owl {

/// A violation of an OWL 2 profile, as data. `describe` turns it into a message.
struct ProfileFault {
    /// The comments name what `subject` holds, where it is not a term.
    enum class Kind : std::uint8_t {
        AxiomType, ///< An AxiomKind.
        Construct, ///< An ExprKind, as for the three that follow.
        InCondition,
        InConclusion,
        InEquivalence,
        Inverse,
        Term,
        Facet,
        LongEnumeration,
        HighMaximum,
        NarrowFiller,
        ComplexFiller,
        ComplexType,
        ChainRange,
        Anonymous,
        AnonymousInAxiom,
        AnonymousNoTree,
        Unread,
        TripleTerm,
        Reserved,
        UnknownDatatype,
        BadDefinition,
        DefinedDatatypeUse,
        DatatypeAsClass,
        LiteralAsIndividual,
        MixedRange,
        SeveralKinds,
        DataAsObject,
        ObjectAsData,
        AnnotationInAxiom,
        TopData,
        NotSimple,
        Irregular
    };

    Kind kind;
    std::uint32_t subject = 0;
};

using MaybeFault = std::optional<ProfileFault>;

/// The first fault that `find` gives for any of the items.
template <typename Range, typename Find>
MaybeFault firstFault(const Range& items, Find find)
{
    for (const auto& item : items)
        if (const MaybeFault fault = find(item))
            return fault;
    return std::nullopt;
}

[[nodiscard]] std::string describe(ProfileFault fault, Profile profile, const Graph& graph);

/// Whether the term is in OWL 2's reserved vocabulary: the rdf, rdfs, owl and xsd namespaces.
[[nodiscard]] bool isReserved(const Ontology& ontology, TermId term);
/// Whether the datatype is in the profile's datatype map.
[[nodiscard]] bool hasDatatype(Profile profile, std::string_view iri);

} // namespace ontogauge::owl
