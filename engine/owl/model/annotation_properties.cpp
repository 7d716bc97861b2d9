#include "engine/owl/model/annotation_properties.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/owl/model/names.h"

#include <QString>

namespace ontogauge::owl {
namespace {

using Phrases = std::initializer_list<std::string_view>;

/// How one property is used on classes and properties.
struct UseOnTerms {
    std::size_t terms = 0;
    std::size_t values = 0;
    std::size_t sentences = 0; ///< The values that are text of several words.
};

class PropertyGuesser {
public:
    PropertyGuesser(const Graph& graph, const Entities& entities) : m_graph(graph), m_entities(entities) {}

    AnnotationProperties guess()
    {
        AnnotationProperties found;
        addKnown(found.definitions,
                 {"http://purl.obolibrary.org/obo/IAO_0000115", "http://purl.obolibrary.org/obo/IAO_0000600",
                  "http://www.w3.org/ns/prov#definition"});
        addKnown(found.comments, {"http://purl.org/dc/terms/description", "http://purl.org/dc/elements/1.1/description",
                                  "http://schema.org/description", "https://schema.org/description"});
        addKnown(found.synonyms, {"http://purl.obolibrary.org/obo/IAO_0000118"});
        std::vector<TermId> predicates(m_graph.predicates().begin(), m_graph.predicates().end());
        std::ranges::sort(predicates, [this](TermId a, TermId b) { return m_graph.terms().less(a, b); });
        m_labelled = std::max(useOf(RDFS::label).terms, useOf(SKOS::prefLabel).terms);
        for (const TermId property : predicates)
            if (m_entities.isRelation(property))
                if (std::vector<TermId>* const list = listFor(property, found);
                    list != nullptr && !contains(*list, property))
                    list->push_back(property);
        if (std::ranges::none_of(found.definitions, [this](TermId known) { return useOf(known).terms != 0; }))
            std::ranges::copy_if(predicates, std::back_inserter(found.definitions), [&](TermId property) {
                return !contains(found.comments, property) && readsLikeDefinitions(property);
            });
        return found;
    }

private:
    void addKnown(std::vector<TermId>& list, Phrases iris) const
    {
        for (const std::string_view iri : iris)
            if (const TermId property = m_graph.terms().findIri(iri); property != noTerm)
                list.push_back(property);
    }

    [[nodiscard]] UseOnTerms useOf(TermId property) const
    {
        constexpr std::ptrdiff_t fewestSpaces = 4;
        UseOnTerms use;
        TermId last = noTerm;
        for (const Triple& triple : m_graph.with(property)) {
            if (!m_entities.is(triple.subject, Use::Class) && !m_entities.is(triple.subject, Use::Property))
                continue;
            use.terms += std::exchange(last, triple.subject) != triple.subject ? 1 : 0;
            ++use.values;
            use.sentences += std::ranges::count(m_graph.terms().text(triple.object), ' ') >= fewestSpaces ? 1 : 0;
        }
        return use;
    }

    /// The property's local name and labels, each as lower-case words with a space before each word.
    [[nodiscard]] std::vector<std::string> namesOf(TermId property) const
    {
        std::vector<std::string> names{' ' + join(wordsIn(localName(m_graph.terms().text(property))), " ")};
        for (const Triple& label : m_graph.with(property, RDFS::label))
            names.push_back(' ' + join(wordsIn(m_graph.terms().text(label.object)), " "));
        return names;
    }

    /// Whether the property is one of `known`, or a sub-property of one at any depth.
    [[nodiscard]] bool isUnder(TermId property, std::span<const TermId> known) const
    {
        std::vector<TermId> above{property};
        for (std::size_t i = 0; i < above.size(); ++i) // NOLINT(modernize-loop-convert): it grows.
            for (const Triple& link : m_graph.with(above[i], RDFS::subPropertyOf))
                if (!contains(above, link.object))
                    above.push_back(link.object);
        return std::ranges::find_first_of(above, known) != above.end();
    }

    [[nodiscard]] std::vector<TermId>* listFor(TermId property, AnnotationProperties& found) const
    {
        const std::vector<std::string> names = namesOf(property);
        const auto endsIn = [&](Phrases endings) {
            return std::ranges::find_first_of(names, endings, [](const std::string& name, std::string_view ending) {
                       return name.ends_with(ending);
                   }) != names.end();
        };
        const auto isCalled = [&](Phrases whole) { return std::ranges::find_first_of(names, whole) != names.end(); };
        if (isUnder(property, found.definitions))
            return &found.definitions;
        if (isUnder(property, found.comments) && !endsIn({" definition"}))
            return &found.comments;
        if (isUnder(property, found.synonyms) ||
            endsIn({" synonym", " synonyms", " alt label", " hidden label", " alternative label", " alternative term",
                    " alternative name", " alternate name", " abbreviation", " acronym"}))
            return &found.synonyms;
        if (isCalled({" deprecated", " is deprecated", " obsolete", " is obsolete", " term status"}))
            return &found.deprecation;
        const std::size_t terms = useOf(property).terms;
        if (terms == 0)
            return nullptr;
        if (endsIn({" definition", " définition", " definizione", " definición", " definição", " definitie", " def",
                    " gloss", " elucidation"}))
            return &found.definitions;
        if (endsIn({" description", " beschreibung", " descrizione", " descripción", " documentation"}))
            return &found.comments;
        const bool isLabel = isCalled({" label", " has label"}) ||
                             endsIn({" preferred label", " pref label", " preferred name", " preferred term"}) ||
                             (terms > m_labelled && (isUnder(property, found.labels) || endsIn({" name", " title"})));
        return isLabel ? &found.labels : nullptr;
    }

    /// For a property whose name says nothing: whether it gives most labelled terms one sentence each.
    [[nodiscard]] bool readsLikeDefinitions(TermId property) const
    {
        constexpr std::size_t fewestTerms = 3;
        const UseOnTerms use = m_entities.isRelation(property) ? useOf(property) : UseOnTerms();
        if (use.terms < fewestTerms || 2 * use.terms < m_labelled || 4 * use.sentences < 3 * use.values)
            return false;
        IdSet<TermId> texts;
        for (const Triple& triple : m_graph.with(property))
            texts.insert(triple.object);
        const std::string names = join(namesOf(property), "");
        return 10 * texts.size() >= 9 * use.values &&
               std::ranges::none_of(Phrases{"example", "note", "source", "history", "citation", "reference", "rights"},
                                    [&](std::string_view word) { return names.find(word) != std::string::npos; });
    }

    const Graph& m_graph;
    const Entities& m_entities;
    std::size_t m_labelled = 0; ///< The number of terms that have a standard label.
};

/// The member for each Purpose, in the order of the enumerators.
constexpr std::array purposeLists{&AnnotationProperties::labels, &AnnotationProperties::definitions,
                                  &AnnotationProperties::synonyms, &AnnotationProperties::deprecation};

} // namespace

const std::vector<TermId>& AnnotationProperties::of(Purpose purpose) const
{
    return this->*purposeLists.at(static_cast<std::size_t>(purpose));
}

const Triple* AnnotationProperties::deprecationOf(const Graph& graph, TermId term) const
{
    constexpr auto marks = std::to_array<std::string_view>({"true", "1", "yes", "deprecated", "obsolete", "archaic"});
    for (const TermId property : deprecation)
        for (const Triple& triple : graph.with(term, property))
            if (contains(marks, caseFolded(localName(graph.terms().text(triple.object)))))
                return &triple;
    for (const TermId type : std::to_array<TermId>({OWL::DeprecatedClass, OWL::DeprecatedProperty}))
        if (const TripleId id = graph.find(term, RDF::type, type); id != noTriple)
            return &graph.triples()[id];
    return nullptr;
}

AnnotationProperties findAnnotationProperties(const Graph& graph, const Entities& entities,
                                              const Conventions& conventions, Diagnostics& warnings)
{
    AnnotationProperties found = PropertyGuesser(graph, entities).guess();
    for (std::size_t purpose = 0; purpose < purposeLists.size(); ++purpose) {
        std::vector<TermId> chosen;
        for (const std::string& name : conventions.properties.at(purpose)) {
            const std::size_t before = chosen.size();
            for (const std::string& iri : irisSpeltAs(graph, name))
                if (const TermId property = graph.terms().findIri(iri); property != noTerm)
                    chosen.push_back(property);
            if (chosen.size() == before)
                warnings.push_back(
                    {.level = Diagnostic::Level::Warning,
                     .message =
                         Text::tr("The project’s settings name the property %1, which no file uses.").with(name)});
        }
        if (conventions.properties.at(purpose).empty())
            continue;
        found.*purposeLists.at(purpose) = std::move(chosen);
        found.areLabelsChosen = found.areLabelsChosen || static_cast<Purpose>(purpose) == Purpose::Label;
        if (static_cast<Purpose>(purpose) == Purpose::Definition)
            found.comments.clear();
    }
    if (!contains(found.deprecation, OWL::deprecated))
        found.deprecation.push_back(OWL::deprecated);
    return found;
}

std::vector<std::string> wordsIn(std::string_view name)
{
    const QString text = QString::fromUtf8(name.data(), std::ssize(name));
    std::vector<std::string> words;
    QString word;
    for (qsizetype i = 0; i <= text.size(); ++i) {
        const bool isLetter = i < text.size() && text[i].isLetterOrNumber();
        if (!word.isEmpty() && (!isLetter || (text[i].isUpper() && text[i - 1].isLower())))
            words.push_back(std::exchange(word, {}).toLower().toStdString());
        if (isLetter)
            word += text[i];
    }
    return words;
}

} // namespace ontogauge::owl
