#pragma once

#include "engine/owl/model/structure.h"
#include "engine/owl/syntax/manchester/entity_resolver.h"
#include "engine/validation/constraints/model.h"

#include <unordered_map>

namespace ontogauge::reasoner {
struct Closure;
}

namespace ontogauge::validation {

/// The place in an expression where a name is needed, so that names which fit there can be offered first.
struct Slot {
    Sort sort = Sort::Class;
    std::string subject;  ///< For a property: the class that is to have it.
    std::string property; ///< For a class or an individual: the property that it is a value of.
    bool inverse = false; ///< The property is used as `inverse p`.
};

/// Finds the classes, properties and individuals that an expression can use, by name or by IRI. Construction takes a
/// pass over all terms; after that it is immutable, and safe to read from any thread.
class EntityFinder final : public EntityResolver {
public:
    struct Entry {
        std::string iri;
        std::string label;  ///< May be empty.
        std::string shown;  ///< The display name, as in lists and trees.
        std::string search; ///< Case-folded: `shown`, a line break, then its synonyms and its prefixed name.
        TermId term = noTerm;
        bool datatype = false;
        bool builtIn = false;
    };
    struct Offer {
        const Entry* entry;
        bool fits; ///< The entity agrees with the domain or the range of the property.
    };

    /// If a closure is given, `Offer::fits` takes the class hierarchy into account.
    explicit EntityFinder(std::shared_ptr<const Model> model, std::shared_ptr<const Closure> closure = {},
                          const Job& job = {});

    [[nodiscard]] const Model& model() const { return *m_model; }
    /// Null if the ontology has no such term. Any object can be a value, and so counts as an individual here.
    [[nodiscard]] const Entry* find(std::string_view iri, Sort sort) const;
    /// Returns every entity with this label, local name or prefixed name. Case matters only where it tells them apart.
    [[nodiscard]] std::vector<const Entry*> meanings(std::string_view name, Sort sort) const;
    [[nodiscard]] std::vector<std::string> resolve(std::string_view name, Sort sort) const override;
    [[nodiscard]] std::string likelyName(std::string_view name, Sort sort) const override;
    [[nodiscard]] std::string spell(std::string_view iri, Sort sort) const override;
    /// Returns the display name, as in lists and trees.
    [[nodiscard]] std::string shown(std::string_view iri, Sort sort) const;
    [[nodiscard]] bool isDatatype(std::string_view iri) const override;
    /// The datatype that a property's range names; empty if there is none.
    [[nodiscard]] std::string datatypeOf(std::string_view property) const;

    /// Returns up to `most` entities whose names contain all the typed words: exact matches first, then those that fit
    /// the slot, then the rest.
    [[nodiscard]] std::vector<Offer> offers(std::string_view typed, const Slot& slot, std::size_t most) const;

private:
    struct Index {
        std::vector<Entry> entries;
        std::unordered_map<std::string_view, std::uint32_t> byIri;
        std::unordered_multimap<std::string, std::uint32_t> byName; ///< Case-folded labels and local names.
    };

    [[nodiscard]] const Index& index(Sort sort) const { return m_indexes.at(static_cast<std::size_t>(sort)); }
    void add(TermId term, Sort sort);
    void addBuiltIns();
    void readEnds();
    [[nodiscard]] std::vector<const Entry*> meaningsOn(const Index& index, std::string_view name) const;
    [[nodiscard]] std::vector<const Entry*> expand(std::string_view prefixed, Sort sort) const;
    /// The domains of a property; for an inverse one, its ranges.
    [[nodiscard]] std::span<const ExprId> startsOf(std::string_view property, bool inverse) const;
    [[nodiscard]] bool isWithin(TermId term, ExprId end, Sort sort) const;

    std::shared_ptr<const Model> m_model;
    std::shared_ptr<const Closure> m_closure;
    std::array<Index, 3> m_indexes;
    IdMap<std::uint32_t, std::vector<ExprId>> m_starts; ///< Domains by `Role::key`; ranges for an inverse role.
};

} // namespace ontogauge::validation
