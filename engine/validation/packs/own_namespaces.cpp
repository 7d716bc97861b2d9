#include "engine/validation/packs/own_namespaces.h"

#include "engine/base/text.h"
#include "engine/owl/model/names.h"
#include "engine/validation/packs/namespaces.h"

namespace ontogauge::validation {
namespace {

using Description = FileCensus::Description;

class OwnershipFinder {
public:
    OwnershipFinder(const Ontology& ontology, std::span<const FileCensus> census, std::size_t givenFiles)
        : m_ontology(ontology), m_graph(*ontology.graph), m_census(census), m_given(givenFiles)
    {
        m_found.files.resize(census.size());
        std::fill_n(m_found.files.begin(), givenFiles, Ownership::File::Own);
        for (TermId term = 0; term < ontology.terms().size(); ++term) {
            if (!isTerm(ontology, term))
                continue;
            bool& hasLogicalTerm = m_spaces[namespaceOf(ontology.terms().text(term))];
            hasLogicalTerm = hasLogicalTerm || !ontology.entities.isAnnotation(term);
        }
        for (std::size_t file = 0; file < census.size(); ++file) {
            for (const Description& said : census[file].terms) {
                if (said.isLabelled)
                    ++m_labellers[said.term];
                if (file >= givenFiles)
                    m_imported.insert(said.term);
            }
        }
    }

    Ownership find(std::span<const std::string> chosen, Diagnostics& warnings) &&
    {
        for (std::size_t file = 0; file < m_given; ++file)
            if (!m_graph.files()[file].isStore)
                addGiven(file);
        if (m_found.namespaces.empty() && m_found.prefixes.empty())
            addLastResort();
        if (!chosen.empty())
            replaceGuess(chosen, warnings);
        addModules();
        return std::move(m_found);
    }

private:
    [[nodiscard]] bool annotates(const Description& said) const
    {
        return m_ontology.entities.is(said.term, Use::AnnotationProperty);
    }

    /// Adds the namespaces that the file names as its own. Returns whether they hold more than annotation properties.
    bool addNamedSpaces(const FileCensus& file, Ownership& to) const
    {
        Ownership named;
        const TermId preferred = m_graph.terms().findIri("http://purl.org/vocab/vann/preferredNamespaceUri");
        for (const Triple& triple : m_graph.with(file.header, preferred))
            if (const std::string_view space = m_graph.terms().text(triple.object); !space.empty())
                named.prefixes.emplace_back(space);
        bool holdsTerms = false;
        for (const auto& [space, hasLogicalTerm] : m_spaces) {
            if (!belongsTo(space, file.iri) && !named.coversSpace(space))
                continue;
            to.namespaces.emplace(space);
            holdsTerms = holdsTerms || hasLogicalTerm;
        }
        append(to.prefixes, named.prefixes);
        return holdsTerms;
    }

    /// The namespace with the most of the file's terms that `counts` accepts; empty if there is none.
    template <typename Counts>
    [[nodiscard]] static std::string_view mostDescribed(const FileCensus& file, Counts counts)
    {
        std::map<std::string_view, std::size_t> sizes;
        for (const Description& said : file.terms)
            if (counts(said))
                ++sizes[said.space];
        const auto most = std::ranges::max_element(sizes, {}, &decltype(sizes)::value_type::second);
        return most == sizes.end() ? "" : most->first;
    }

    /// False if the file has individuals, and none of them is in this namespace.
    [[nodiscard]] bool fitsIndividuals(std::size_t file, std::string_view space) const
    {
        bool hasIndividuals = false;
        for (const Triple& triple : m_graph.with(RDF::type)) {
            if (!m_ontology.entities.is(triple.subject, Use::Individual) || m_graph.fileOf(triple.place) != file ||
                !m_graph.terms().isIri(triple.subject))
                continue;
            if (namespaceOf(m_graph.terms().text(triple.subject)) == space)
                return true;
            hasIndividuals = true;
        }
        return !hasIndividuals;
    }

    /// Where a file describes most terms. Saying more about a term that someone else labels does not count, and a
    /// declaration counts only if the file has nothing else to go by.
    [[nodiscard]] std::string_view guessedSpace(std::size_t index, bool needsLabels) const
    {
        const FileCensus& file = m_census[index];
        const auto isNearby = [&](const Description& said) { return areOfOneSite(said.space, file.iri); };
        const auto isIntroduced = [&](const Description& said) {
            const bool isLent = annotates(said) || (!file.iri.empty() && isWidelyBorrowed(said.space));
            return (!isLent || isNearby(said)) &&
                   (said.isLabelled || (!needsLabels && !isWidelyBorrowed(said.space) &&
                                        (index >= m_given || !m_imported.contains(said.term))));
        };
        const std::string_view described =
            mostDescribed(file, [&](const Description& said) { return !said.isOnlyDeclared && isIntroduced(said); });
        if (!described.empty())
            return described;
        const std::string_view declared = mostDescribed(
            file, [&](const Description& said) { return isIntroduced(said) && (file.iri.empty() || isNearby(said)); });
        return !declared.empty() && fitsIndividuals(index, declared) ? declared : "";
    }

    [[nodiscard]] static bool describesAny(const FileCensus& file, const Ownership& spaces)
    {
        return std::ranges::any_of(file.terms, [&](const Description& said) {
            return !said.isOnlyDeclared && spaces.coversSpace(said.space);
        });
    }

    /// Adds the file's namespaces. Returns false if it describes no term of theirs. A guess must be of the same site
    /// as `root`, unless that is empty.
    bool addSpacesOf(std::size_t index, std::string_view root)
    {
        const FileCensus& file = m_census[index];
        Ownership spaces;
        const bool isNamed = addNamedSpaces(file, spaces);
        const bool describesNamed = std::ranges::any_of(
            file.terms, [&](const Description& said) { return spaces.coversSpace(said.space) && !annotates(said); });
        if (const std::string_view guess = describesNamed ? "" : guessedSpace(index, isNamed);
            !guess.empty() && (root.empty() || areOfOneSite(guess, root)))
            spaces.namespaces.emplace(guess);
        const bool describes = describesAny(file, spaces);
        m_found.namespaces.merge(spaces.namespaces);
        append(m_found.prefixes, spaces.prefixes);
        return describes;
    }

    [[nodiscard]] std::vector<std::size_t> importsClosure(std::size_t file) const
    {
        std::vector<std::size_t> reached{file};
        for (std::size_t i = 0; i < reached.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const std::size_t next : m_census[reached[i]].imports)
                if (!contains(reached, next))
                    reached.push_back(next);
        return reached;
    }

    void addGiven(std::size_t given)
    {
        const bool onlyImports = !addSpacesOf(given, "");
        const std::string_view root = m_census[given].iri;
        for (const std::size_t file : importsClosure(given)) {
            const FileCensus& import = m_census[file];
            // Files that import each other are parts of one whole.
            if (file < m_given || !liesBesideOrUnder(import.iri, root) ||
                !(onlyImports || isInProjectFolder(root) || contains(importsClosure(file), given)))
                continue;
            m_standIns.push_back(file);
            addSpacesOf(file, root);
            Ownership named;
            addNamedSpaces(import, named);
            if (std::ranges::all_of(import.terms, &Description::isOnlyDeclared) ||
                (!import.iri.starts_with(oboSpace) && describesAny(import, named)))
                m_found.files[file] = Ownership::File::Own;
        }
    }

    /// With nothing else to go by, takes the namespace in which the user's files describe most terms.
    void addLastResort()
    {
        FileCensus all;
        for (std::size_t file = 0; file < m_census.size(); ++file)
            if (file < m_given || contains(m_standIns, file))
                append(all.terms, m_census[file].terms);
        const std::string_view space =
            mostDescribed(all, [this](const Description& said) { return !said.isOnlyDeclared && !annotates(said); });
        if (!space.empty())
            m_found.namespaces.emplace(space);
    }

    void replaceGuess(std::span<const std::string> chosen, Diagnostics& warnings)
    {
        m_found.namespaces.clear();
        m_found.prefixes.clear();
        for (const std::string& name : chosen) {
            const std::size_t before = m_found.prefixes.size();
            for (const std::string& start : irisSpeltAs(m_graph, name)) {
                TermId term = 0;
                while (term < m_graph.terms().size() &&
                       !(m_ontology.entities.isObject(term) && m_graph.terms().text(term).starts_with(start)))
                    ++term;
                if (term < m_graph.terms().size() && !start.empty())
                    m_found.prefixes.push_back(start);
            }
            if (m_found.prefixes.size() == before)
                warnings.push_back(
                    {.level = Diagnostic::Level::NotChecked,
                     .message = Text::tr("No term starts with %1, which is given as an own namespace.").with(name)});
        }
    }

    void addModules()
    {
        const auto isOwn = [this](const Description& said) { return m_found.covers(m_graph.terms().text(said.term)); };
        for (std::size_t index = m_given; index < m_census.size(); ++index) {
            const FileCensus& file = m_census[index];
            const bool hasDescriptions = !std::ranges::all_of(file.terms, &Description::isOnlyDeclared);
            std::ptrdiff_t lead = 0;
            bool introducesOwn = false;
            for (const Description& said : file.terms) {
                // Tools copy the annotation properties that a file uses into it.
                if ((said.isOnlyDeclared && hasDescriptions) || (annotates(said) && !isOwn(said)))
                    continue;
                lead += isOwn(said) ? 1 : -1;
                introducesOwn = introducesOwn || (isOwn(said) && said.isLabelled && m_labellers.at(said.term) == 1);
            }
            const auto isAbove = [&](const FileCensus& given) { return liesUnder(file.iri, given.iri); };
            if (lead > 0)
                m_found.files[index] = Ownership::File::Own;
            else if (introducesOwn && std::ranges::any_of(m_census.first(m_given), isAbove))
                m_found.files[index] = std::max(m_found.files[index], Ownership::File::Component);
        }
    }

    const Ontology& m_ontology;
    const Graph& m_graph;
    std::span<const FileCensus> m_census;
    std::size_t m_given;
    std::map<std::string_view, bool> m_spaces; ///< Of all terms: whether one is more than an annotation property.
    IdMap<TermId, std::uint32_t> m_labellers;  ///< By term: how many files label it.
    IdSet<TermId> m_imported;                  ///< The terms that an imported file describes.
    std::vector<std::size_t> m_standIns;       ///< The imports that a given file stands for.
    Ownership m_found;
};

} // namespace

bool Ownership::covers(std::string_view iri) const
{
    return namespaces.contains(namespaceOf(iri)) || coversSpace(iri);
}

bool Ownership::coversSpace(std::string_view space) const
{
    return namespaces.contains(space) ||
           std::ranges::any_of(prefixes, [&](const std::string& prefix) { return space.starts_with(prefix); });
}

Ownership findOwnership(const Ontology& ontology, std::span<const FileCensus> census, std::size_t givenFiles,
                        std::span<const std::string> chosen, Diagnostics& warnings)
{
    return OwnershipFinder(ontology, census, givenFiles).find(chosen, warnings);
}

} // namespace ontogauge::validation
