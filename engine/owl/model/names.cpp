#include "engine/owl/model/names.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"
#include "engine/rdf/syntax/iri.h"

#include <cctype>
#include <unordered_map>

namespace ontogauge::owl {
namespace {

std::string lowered(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return lower;
}

constexpr int foreignRank = 4;

/// Ranks a label's language tag against the wanted one. Lower is better.
int languageRank(std::string_view tag, std::string_view wanted)
{
    const std::string lower = lowered(tag);
    const auto primary = [](std::string_view language) { return language.substr(0, language.find('-')); };
    if (lower == wanted)
        return 0;
    if (primary(lower) == primary(wanted))
        return 1;
    if (lower.empty())
        return 2;
    return primary(lower) == "en" ? 3 : foreignRank;
}

std::string literalName(const Graph& graph, TermId literal)
{
    const TermTable& terms = graph.terms();
    const TermId datatype = terms.datatype(literal);
    if ((datatype == XSD::integer || datatype == XSD::decimal || datatype == XSD::boolean) && valueOf(terms, literal))
        return oneLine(terms.text(literal));
    std::string text = terms.nTriples(literal);
    if (datatype == XSD::string || !terms.language(literal).empty())
        return text;
    return text.substr(0, text.rfind("^^") + 2) + prefixedName(graph, datatype);
}

/// Only the outer levels of a deeply nested term are shown.
std::string tripleTermName(const Graph& graph, TermId term, int levels)
{
    if (!graph.terms().isTripleTerm(term))
        return prefixedName(graph, term);
    if (levels == 0)
        return "…";
    const auto [subject, predicate, object] = graph.terms().parts(term);
    return "<<( " + prefixedName(graph, subject) + ' ' + prefixedName(graph, predicate) + ' ' +
           tripleTermName(graph, object, levels - 1) + " )>>";
}

} // namespace

std::string oneLine(std::string_view text)
{
    if (std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) > ' ' && c != '\x7f'; }))
        return std::string(text);
    std::string line;
    for (const char c : text) {
        const bool space = static_cast<unsigned char>(c) <= ' ' || c == '\x7f';
        if (!space || (!line.empty() && line.back() != ' '))
            line += space ? ' ' : c;
    }
    if (line.ends_with(' '))
        line.pop_back();
    return line;
}

std::string prefixedName(const Graph& graph, TermId term)
{
    constexpr int levelsShown = 8;
    if (graph.terms().isTripleTerm(term))
        return tripleTermName(graph, term, levelsShown);
    if (graph.terms().isLiteral(term))
        return literalName(graph, term);
    if (graph.terms().isBlank(term))
        return graph.terms().nTriples(term);
    const std::string_view iri = graph.terms().text(term);
    std::size_t shortest = iri.size();
    while (shortest > 0 && iri[shortest - 1] != '/' && iri[shortest - 1] != '#')
        --shortest;
    const auto fits = [&](std::string_view space) {
        return space.size() >= shortest && space.size() < iri.size() && iri.starts_with(space);
    };
    for (const Vocabulary& vocabulary : vocabularies())
        if (fits(vocabulary.space))
            return std::string(vocabulary.prefix).append(":").append(iri.substr(vocabulary.space.size()));
    const Prefix* best = nullptr;
    for (const Prefix& prefix : graph.prefixes())
        if (fits(prefix.space) && (best == nullptr || std::pair(best->space.size(), std::string_view(prefix.name)) <
                                                          std::pair(prefix.space.size(), std::string_view(best->name))))
            best = &prefix;
    if (best == nullptr)
        return oneLine(localName(iri));
    return (best->name.empty() ? "" : best->name + ':') + oneLine(iri.substr(best->space.size()));
}

std::vector<std::string> irisSpeltAs(const Graph& graph, std::string_view name)
{
    if (name.starts_with('<') && name.ends_with('>'))
        return {std::string(name.substr(1, name.size() - 2))};
    std::vector<std::string> iris{std::string(name)};
    const std::size_t colon = std::min(name.find(':'), name.size());
    const std::string_view prefix = name.substr(0, colon);
    const std::string rest(name.substr(std::min(colon + 1, name.size())));
    if (rest.starts_with("//"))
        return iris;
    for (const Prefix& declared : graph.prefixes())
        if (declared.name == prefix)
            iris.push_back(declared.space + rest);
    if (const std::string_view space = wellKnownNamespace(prefix); !space.empty())
        iris.push_back(std::string(space) + rest);
    const bool hasSeparator = colon == name.size() && name.find('_') != std::string_view::npos;
    iris.push_back(std::string(wellKnownNamespace("obo")).append(prefix).append(hasSeparator ? "" : "_") + rest);
    return iris;
}

Names::Names(std::shared_ptr<const Ontology> ontology, const std::string& language)
    : m_ontology(std::move(ontology)), m_language(lowered(language))
{
    for (const TermId predicate : m_ontology->graph->predicates()) {
        const std::string name = lowered(localName(m_ontology->terms().text(predicate)));
        if (name.ends_with("label") || contains(m_ontology->annotations.synonyms, predicate) ||
            contains(m_ontology->annotations.labels, predicate))
            m_synonymProperties.push_back(predicate);
    }
    for (const Use use : {Use::Class, Use::Property}) {
        std::unordered_map<std::string, TermId> first;
        for (const TermId term : m_ontology->entities.all(use)) {
            const auto [entry, added] = first.try_emplace(display(term), term);
            if (!added)
                m_ambiguous.insert({term, entry->second});
        }
    }
}

int Names::rankOf(const Triple* value) const
{
    return value == nullptr ? foreignRank + 1 : languageRank(m_ontology->terms().language(value->object), m_language);
}

const Triple* Names::bestValue(TermId term, TermId property) const
{
    const TermTable& terms = m_ontology->terms();
    const auto keyOf = [&](const Triple* value) { return std::pair(rankOf(value), terms.text(value->object)); };
    const Triple* best = nullptr;
    for (const Triple& triple : m_ontology->graph->with(term, property))
        if (terms.isLiteral(triple.object) && !terms.text(triple.object).empty() &&
            (best == nullptr || keyOf(&triple) < keyOf(best)))
            best = &triple;
    return best;
}

std::string Names::textOf(const Triple* value) const
{
    if (value == nullptr)
        return {};
    const Graph& graph = *m_ontology->graph;
    const std::string_view text = graph.terms().text(value->object);
    // The labels and comments of a built-in pattern are the program's own text, so they come from its translations.
    if (!localeIsEnglish() && graph.files()[graph.fileOf(value->place)].path.starts_with(":/patterns/"))
        return translatedPatternText(std::string(text));
    return oneLine(text);
}

std::string Names::text(TermId term, TermId property) const
{
    return textOf(bestValue(term, property));
}

const Triple* Names::bestLabel(TermId term) const
{
    const Triple* best = nullptr;
    for (const TermId property : m_ontology->annotations.labels) {
        // A property that was only guessed to be a label stands in where there is no standard one.
        if (best != nullptr && property != SKOS::prefLabel && !m_ontology->annotations.areLabelsChosen)
            break;
        if (const Triple* const value = bestValue(term, property); rankOf(value) < rankOf(best))
            best = value;
    }
    return best != nullptr || !m_ontology->annotations.areLabelsChosen ? best : bestValue(term, RDFS::label);
}

std::string Names::label(TermId term) const
{
    return textOf(bestLabel(term));
}

std::string Names::readableLabel(TermId term) const
{
    const Triple* const best = bestLabel(term);
    if (best == nullptr)
        return {};
    const TermTable& terms = m_ontology->terms();
    const std::string_view name = localName(terms.text(term));
    const bool speaks = terms.isIri(term) && name.size() > 2 && name.find_first_of("0123456789") == name.npos;
    return speaks && rankOf(best) >= foreignRank ? std::string() : textOf(best);
}

std::string Names::display(TermId term) const
{
    std::string labelled = readableLabel(term);
    if (!m_ambiguous.contains(term))
        return labelled.empty() ? prefixedName(*m_ontology->graph, term) : std::move(labelled);
    const std::string prefixed = prefixedName(*m_ontology->graph, term);
    // Modules often each bind the empty prefix to their own namespace.
    const std::span<const Prefix> prefixes = m_ontology->graph->prefixes();
    const bool isBare =
        prefixed.find(':') == std::string::npos && std::ranges::any_of(prefixes, [&](const Prefix& other) {
            const TermId namesake = other.name.empty() ? m_ontology->terms().findIri(other.space + prefixed) : noTerm;
            return namesake != noTerm && namesake != term;
        });
    if (labelled.empty() || labelled == prefixed || isBare)
        return (labelled.empty() ? prefixed : labelled) + " (" + oneLine(m_ontology->terms().text(term)) + ')';
    return labelled + " (" + prefixed + ')';
}

std::string Names::plain(TermId term) const
{
    std::string name = m_ambiguous.contains(term) ? display(term) : readableLabel(term);
    if (!name.empty())
        return name;
    const TermTable& terms = m_ontology->terms();
    if (m_ontology->entities.is(term, Use::Ontology))
        return oneLine(terms.nTriples(term));
    if (terms.isIri(term) && !m_ontology->entities.is(term, Use::BuiltIn))
        return oneLine(localName(terms.text(term)));
    return prefixedName(*m_ontology->graph, term);
}

std::string Names::searchText(TermId term) const
{
    std::string all = prefixedName(*m_ontology->graph, term);
    for (const TermId property : m_synonymProperties)
        for (const Triple& triple : m_ontology->graph->with(term, property))
            all.append(" ").append(m_ontology->terms().text(triple.object));
    return all;
}

const Triple* Names::descriptionOf(TermId term) const
{
    const AnnotationProperties& annotations = m_ontology->annotations;
    for (const std::vector<TermId>* properties : {&annotations.definitions, &annotations.comments})
        for (const TermId property : *properties)
            if (const Triple* const found = bestValue(term, property))
                return found;
    return bestValue(term, RDFS::comment);
}

std::string Names::description(TermId term) const
{
    return textOf(descriptionOf(term));
}

std::vector<TermId> Names::find(std::string_view name, const std::function<bool(TermId)>& accept) const
{
    const Graph& graph = *m_ontology->graph;
    const TermTable& terms = graph.terms();
    std::vector<TermId> found;
    const auto offer = [&](TermId term) {
        if (term != noTerm && accept(term) && !contains(found, term))
            found.push_back(term);
    };
    const std::vector<std::string> iris = irisSpeltAs(graph, name);
    offer(terms.findIri(iris.front()));
    if (name.starts_with("_:"))
        offer(terms.findBlank(name.substr(2)));
    if (name.find(':') != std::string_view::npos && found.empty())
        for (const std::string& iri : iris)
            offer(terms.findIri(iri));
    for (const bool exact : {true, false}) {
        const std::string wanted = exact ? std::string(name) : lowered(name);
        const auto matches = [&](std::string_view text) {
            return text.size() == wanted.size() && (exact ? text == wanted : lowered(text) == wanted);
        };
        if (found.empty())
            for (TermId term = 0; term < terms.size(); ++term)
                if (terms.isIri(term) && !m_ontology->entities.is(term, Use::BuiltIn) &&
                    matches(localName(terms.text(term))))
                    offer(term);
        if (found.empty())
            for (const TermId property : m_synonymProperties)
                for (const Triple& triple : graph.with(property))
                    if (matches(terms.text(triple.object)))
                        offer(triple.subject);
    }
    return found;
}

} // namespace ontogauge::owl
