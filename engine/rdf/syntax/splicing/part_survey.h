#pragma once

#include "engine/rdf/syntax/splicing/text_lines.h"
#include "engine/rdf/syntax/splicing/tree_edit.h"
#include "engine/rdf/syntax/splicing/votes.h"

namespace ontogauge::rdf {

/// The sections of a file that Protégé wrote, in their order.
enum class FileSection : std::uint8_t {
    AnnotationProperties,
    Datatypes,
    ObjectProperties,
    DataProperties,
    Classes,
    Individuals,
    Annotations,
    GeneralAxioms,
    Rules
};

[[nodiscard]] std::string_view titleOf(FileSection section);

/// What decides where the description of a subject belongs.
struct SubjectSort {
    /// Takes one more statement about the subject into account.
    void note(const Statement& statement);
    [[nodiscard]] FileSection section() const;

    bool isBlank = false;
    std::string type; ///< The IRI of the type that declares it, or else of its first type.

    auto operator<=>(const SubjectSort&) const = default;
};

/// Whether a comment has a rule such as those around the headings of Protégé's sections.
[[nodiscard]] bool hasHeadingRule(std::string_view comment);

/// The top-level parts of a text: their banners, the headings and the space between them, and their order.
class PartSurvey {
public:
    /// A comment that names the term of the next part, as Protégé writes it.
    struct Banner {
        TextSpan comment;
        TextSpan iri;
    };
    struct Part {
        SubjectSort sort;
        std::optional<Banner> banner;
        std::size_t begin = 0; ///< That of its banner, if it has one.
        bool stays = false;
        bool isCompanion = false; ///< It is about a blank node that belongs with the part before it.
    };
    struct Heading {
        TextSpan span;
        TextSpan title;
        FileSection section;
    };
    /// Where a new part goes.
    struct Anchor {
        enum class Kind : std::uint8_t { AfterHeading, BeforePart, InPlaceOfPart, AfterPart, BeforeHeading, AtEnd };

        Kind kind = Kind::AtEnd;
        std::size_t index = 0; ///< Of the part or heading.

        auto operator<=>(const Anchor&) const = default;
    };

    /// `inComment` spells an IRI as a comment must. The other arguments must outlive this object.
    PartSurvey(const TextLines& lines, const TextTree& tree, const TreeEdit& edit,
               const std::function<std::string(const std::string&)>& inComment);

    [[nodiscard]] const std::vector<Part>& parts() const { return m_parts; }
    [[nodiscard]] const std::vector<Heading>& headings() const { return m_headings; }
    /// The white space before a part and its banner, without the indentation. Nothing if the file gives no sign.
    [[nodiscard]] std::optional<std::string> gapBefore(const SubjectSort& sort, bool isCompanion) const;
    /// A part whose banner a new subject should imitate, or `noIndex` if it gets none.
    [[nodiscard]] std::size_t bannerModel(const SubjectSort& sort) const;
    /// After a part and its companions.
    [[nodiscard]] Anchor after(std::size_t part) const;
    /// Among the subjects of the same sort or in their section. Nothing if the file gives no sign.
    [[nodiscard]] std::optional<Anchor> placeOf(const Node& subject, const SubjectSort& sort);

private:
    /// Parts that stay, one for each subject.
    struct Peers {
        void findOrder(const TextTree& tree, std::size_t fewest);

        std::vector<std::size_t> parts;
        bool isSurveyed = false;
        std::string (*keyOf)(std::string_view iri) = nullptr; ///< Set if they are sorted, or nearly so.
        std::vector<std::pair<std::string, std::size_t>> sorted;
    };

    void findHeadings();
    void noteHabits(std::size_t index);
    [[nodiscard]] std::optional<Anchor> sortedPlace(Peers& peers, const Node& subject, std::size_t fewest) const;
    [[nodiscard]] Anchor placeInSection(FileSection section) const;

    const TextLines& m_lines;
    const TextTree& m_tree;
    std::vector<Part> m_parts;
    std::vector<Heading> m_headings;
    std::vector<std::size_t> m_lastCompanions; ///< By part.
    std::map<SubjectSort, Peers> m_peers;
    Peers m_named;
    std::map<SubjectSort, std::size_t> m_bannerModels;
    std::size_t m_plainBanner = noIndex; ///< A part whose banner has no words but the IRI.
    std::map<FileSection, Votes<std::string>> m_sectionGaps;
    Votes<std::string> m_gaps;
    Votes<std::string> m_companionGaps;
};

} // namespace ontogauge::rdf
