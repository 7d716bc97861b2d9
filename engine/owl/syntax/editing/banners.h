#pragma once

#include "engine/owl/syntax/editing/axiom_changes.h"
#include "engine/owl/syntax/editing/habits.h"

namespace ontogauge::owl::editing {

/// The comments with which Protégé divides the functional syntax: a heading for each kind of entity, and a banner such
/// as `# Class: :Cat (cat)` above the section of each entity's axioms.
class Banners {
public:
    /// The axioms of new sections, as lines, by the kind and the IRI of their entities.
    using Sections = std::map<EntityKind, std::map<std::string, std::string>>;

    /// With no `names`, it finds none.
    Banners(const AxiomChanges& changes, const PrefixHabits* names, Splicer& splicer);

    [[nodiscard]] bool isEmpty() const { return m_banners.empty(); }
    /// The IRI, after the edit, of the entity whose section a part is in; empty if it is in none.
    [[nodiscard]] std::string_view entityOf(PartId part) const;

    /// Renames and relabels the banners, and removes those that `isGone` leaves without axioms and that do not `grow`.
    void update(const std::function<bool(PartId)>& isGone, const std::function<bool(std::string_view)>& grows);
    /// Call it after `update`.
    void add(const Sections& sections);

    /// Whether a text starts with a banner.
    [[nodiscard]] static bool startsBanner(std::string_view text);
    static constexpr std::string_view rule = "############################";

private:
    struct Banner {
        EntityKind kind;
        std::string iri;
        TextSpan span;
        TextSpan name;
        TextSpan label; ///< Between its brackets.
        PartId first = 0;
        PartId end = 0; ///< After the last part of its section.
        bool isGone = false;
    };

    void readGap(TextSpan gap, PartId next);
    void readBanner(EntityKind kind, TextSpan line, std::size_t gapEnd, PartId next);
    void respell(const Banner& banner);
    [[nodiscard]] std::string nameText(const std::string& iri) const;
    [[nodiscard]] std::string labelText(const std::string& iri, std::string_view label) const;
    [[nodiscard]] std::string sectionText(EntityKind kind, const std::string& iri, const std::string& lines) const;
    void addKind(EntityKind kind, const std::string& sections);

    const AxiomChanges& m_changes;
    const WrittenOntology& m_document;
    const PrefixHabits* m_names;
    Splicer& m_splicer;
    std::vector<Banner> m_banners;
    std::map<int, TextSpan> m_headings; ///< By the rank of their kind.
    bool m_namesInFull = false;         ///< Whether banners have full IRIs even where the axioms have none.
};

} // namespace ontogauge::owl::editing
