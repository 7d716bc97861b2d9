#include "engine/owl/syntax/obo/tags.h"

#include "engine/rdf/syntax/iri.h"
#include "engine/rdf/syntax/reading.h"

#include <array>

namespace ontogauge::owl::parsing::obo {
namespace {

constexpr unsigned inHeader = 1U << static_cast<unsigned>(FrameKind::Header);
constexpr unsigned inTerm = 1U << static_cast<unsigned>(FrameKind::Term);
constexpr unsigned inTypedef = 1U << static_cast<unsigned>(FrameKind::Typedef);
constexpr unsigned inInstance = 1U << static_cast<unsigned>(FrameKind::Instance);
constexpr unsigned inStanza = inTerm | inTypedef | inInstance;

constexpr Tag annotating(std::string_view name, unsigned frames, Shape shape, std::string_view property = {},
                         std::string_view label = {})
{
    return {name, frames, shape, Meaning::Annotation, property, label};
}

/// A header tag whose property is labelled with the tag's name.
constexpr Tag directive(std::string_view name)
{
    return annotating(name, inHeader, Shape::Text, {}, name);
}

/// A name that is no tag, but has a property.
constexpr Tag keyword(std::string_view name, std::string_view property, std::string_view label)
{
    return annotating(name, 0, Shape::Text, property, label);
}

constexpr auto tags = std::to_array<Tag>({
    annotating("format-version", inHeader, Shape::Text, "oboInOwl:hasOBOFormatVersion", "has_obo_format_version"),
    {"ontology", inHeader, Shape::Text, Meaning::Ontology},
    {"data-version", inHeader, Shape::Text, Meaning::DataVersion},
    {"import", inHeader, Shape::Text, Meaning::Import},
    {"idspace", inHeader, Shape::IdSpace, Meaning::IdSpace},
    {"subsetdef", inHeader, Shape::Described, Meaning::SubsetDef, "oboInOwl:SubsetProperty", "subset_property"},
    {"synonymtypedef", inHeader, Shape::Described, Meaning::SynonymTypeDef, "oboInOwl:SynonymTypeProperty",
     "synonym_type_property"},
    {"remark", inHeader, Shape::Text, Meaning::Remark},
    {"owl-axioms", inHeader, Shape::Functional, Meaning::OwlAxioms},
    annotating("namespace-id-rule", inHeader, Shape::Text, "oboInOwl:NamespaceIdRule", "namespace-id-rule"),
    directive("treat-xrefs-as-equivalent"),
    directive("treat-xrefs-as-genus-differentia"),
    directive("treat-xrefs-as-reverse-genus-differentia"),
    directive("treat-xrefs-as-relationship"),
    directive("treat-xrefs-as-is_a"),
    directive("treat-xrefs-as-has-subclass"),
    directive("logical-definition-view-relation"),

    annotating("id", inStanza, Shape::Id),
    annotating("name", inStanza, Shape::Text, "rdfs:label"),
    annotating("namespace", inStanza, Shape::Text, "oboInOwl:hasOBONamespace", "has_obo_namespace"),
    annotating("def", inStanza, Shape::Definition, "obo:IAO_0000115", "definition"),
    annotating("comment", inStanza, Shape::Text, "rdfs:comment"),
    annotating("xref", inStanza, Shape::Xref, "oboInOwl:hasDbXref", "database_cross_reference"),
    annotating("is_anonymous", inStanza, Shape::Boolean),
    annotating("builtin", inStanza, Shape::Boolean),
    annotating("is_obsolete", inStanza, Shape::Boolean, "owl:deprecated"),
    annotating("replaced_by", inStanza, Shape::Id, "obo:IAO_0100001", "term replaced by"),
    annotating("consider", inStanza, Shape::Id, {}, "consider"),
    annotating("created_by", inStanza, Shape::Text),
    annotating("creation_date", inStanza, Shape::Text),
    {"alt_id", inStanza, Shape::Id, Meaning::AltId, "oboInOwl:hasAlternativeId", "has_alternative_id"},
    {"subset", inStanza, Shape::Text, Meaning::Subset, "oboInOwl:inSubset", "in_subset"},
    {"synonym", inStanza, Shape::Synonym, Meaning::Synonym},
    {"property_value", inHeader | inStanza, Shape::PropertyValue, Meaning::PropertyValue},
    {"relationship", inStanza, Shape::Pair, Meaning::Relationship},

    {"is_a", inTerm | inTypedef, Shape::Id, Meaning::IsA},
    {"intersection_of", inTerm | inTypedef, Shape::IdOrPair, Meaning::IntersectionOf},
    {"union_of", inTerm | inTypedef, Shape::Id, Meaning::UnionOf},
    {"equivalent_to", inTerm | inTypedef, Shape::Id, Meaning::EquivalentTo},
    {"disjoint_from", inTerm | inTypedef, Shape::Id, Meaning::DisjointFrom},
    {"instance_of", inInstance, Shape::Id, Meaning::InstanceOf},

    {"domain", inTypedef, Shape::Id, Meaning::Domain},
    {"range", inTypedef, Shape::Id, Meaning::Range},
    {"inverse_of", inTypedef, Shape::Id, Meaning::InverseOf},
    {"transitive_over", inTypedef, Shape::Id, Meaning::TransitiveOver},
    {"holds_over_chain", inTypedef, Shape::Pair, Meaning::HoldsOverChain},
    {"equivalent_to_chain", inTypedef, Shape::Pair, Meaning::EquivalentToChain},
    {"is_transitive", inTypedef, Shape::Boolean, Meaning::Characteristic},
    {"is_reflexive", inTypedef, Shape::Boolean, Meaning::Characteristic},
    {"is_symmetric", inTypedef, Shape::Boolean, Meaning::Characteristic},
    {"is_asymmetric", inTypedef, Shape::Boolean, Meaning::Characteristic},
    {"is_functional", inTypedef, Shape::Boolean, Meaning::Characteristic},
    {"is_inverse_functional", inTypedef, Shape::Boolean, Meaning::Characteristic},
    annotating("is_anti_symmetric", inTypedef, Shape::Boolean, "obo:IAO_0000427", "antisymmetric property"),
    annotating("is_cyclic", inTypedef, Shape::Boolean),
    annotating("is_metadata_tag", inTypedef, Shape::Boolean),
    annotating("is_class_level", inTypedef, Shape::Boolean),
    annotating("disjoint_over", inTypedef, Shape::Id),
    annotating("expand_expression_to", inTypedef, Shape::Definition, "obo:IAO_0000424", "expand expression to"),
    annotating("expand_assertion_to", inTypedef, Shape::Definition, "obo:IAO_0000425", "expand assertion to"),

    keyword("EXACT", "oboInOwl:hasExactSynonym", "has_exact_synonym"),
    keyword("BROAD", "oboInOwl:hasBroadSynonym", "has_broad_synonym"),
    keyword("NARROW", "oboInOwl:hasNarrowSynonym", "has_narrow_synonym"),
    keyword("RELATED", "oboInOwl:hasRelatedSynonym", "has_related_synonym"),
    keyword("scope", "oboInOwl:hasScope", "has_scope"),
    keyword("has_synonym_type", "oboInOwl:hasSynonymType", "has_synonym_type"),
    keyword("shorthand", {}, "shorthand"),
});

constexpr auto oldTags = std::to_array<OldTag>({
    {"exact_synonym", "synonym", "EXACT"},
    {"broad_synonym", "synonym", "BROAD"},
    {"narrow_synonym", "synonym", "NARROW"},
    {"related_synonym", "synonym", "RELATED"},
    {"xref_analog", "xref"},
    {"xref_unknown", "xref"},
    {"is_metadata", "is_metadata_tag"},
    {"inverse_of_on_instance_level", "inverse_of"},
    {"instance_level_is_transitive", "is_transitive"},
});

std::string expandedProperty(const Tag& tag)
{
    if (tag.property.empty())
        return std::string(oboInOwlSpace).append(tag.name);
    const std::string_view prefix = tag.property.substr(0, tag.property.find(':'));
    return std::string(prefix == "oboInOwl" ? oboInOwlSpace : wellKnownNamespace(prefix))
        .append(tag.property.substr(prefix.size() + 1));
}

} // namespace

std::span<const Tag> allTags()
{
    return tags;
}

const Tag* findTag(std::string_view name)
{
    static const auto byName = [] {
        tsl::robin_map<std::string_view, const Tag*, NameHash> map;
        for (const Tag& tag : tags)
            map.emplace(tag.name, &tag);
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

std::string_view propertyOf(const Tag& tag)
{
    static const auto properties = [] {
        std::array<std::string, tags.size()> iris;
        std::ranges::transform(tags, iris.begin(), expandedProperty);
        return iris;
    }();
    return properties[static_cast<std::size_t>(&tag - tags.data())];
}

const OldTag* findOldTag(std::string_view name)
{
    const auto* const found = std::ranges::find(oldTags, name, &OldTag::name);
    return found == oldTags.end() ? nullptr : found;
}

bool isSynonymScope(std::string_view word)
{
    return word == "EXACT" || word == "RELATED" || word == "BROAD" || word == "NARROW";
}

bool isLabelOfTag(std::string_view property, std::string_view label)
{
    return std::ranges::any_of(allTags(),
                               [&](const Tag& tag) { return tag.label == label && propertyOf(tag) == property; });
}

} // namespace ontogauge::owl::parsing::obo
