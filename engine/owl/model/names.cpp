#include "engine/owl/model/names.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/vocabulary.h"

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

Names::Names(std::shared_ptr<const Ontology> ontology, const std::string& language)
    : m_ontology(std::move(ontology)), m_language(lowered(language))
{
    for (const TermId predicate : m_ontology->graph->predicates()) {
        const std::string name = lowered(localName(m_ontology->terms().text(predicate)));
        if (name.ends_with("label") || name.ends_with("synonym") || name == "iao_0000118")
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

std::string Names::text(TermId term, TermId property) const
{
    const TermTable& terms = m_ontology->terms();
    std::optional<std::pair<int, std::string_view>> best;
    const Graph& graph = *m_ontology->graph;
    for (const Triple& triple : graph.with(term, property)) {
        if (!terms.isLiteral(triple.object))
            continue;
        // The labels and comments of a built-in pattern are the program's own text, so they come from its translations.
        if (!localeIsEnglish() && graph.files()[graph.fileOf(triple.place)].path.starts_with(":/patterns/"))
            return translatedPatternText(std::string(terms.text(triple.object)));
        const std::pair candidate(languageRank(terms.language(triple.object), m_language), terms.text(triple.object));
        if (!candidate.second.empty() && (!best || candidate < *best))
            best = candidate;
    }
    return best ? oneLine(best->second) : std::string();
}

int Names::labelRank(TermId term, TermId property) const
{
    int best = foreignRank + 1;
    for (const Triple& triple : m_ontology->graph->with(term, property))
        best = std::min(best, languageRank(m_ontology->terms().language(triple.object), m_language));
    return best;
}

std::string Names::label(TermId term) const
{
    const bool preferred = labelRank(term, SKOS::prefLabel) < labelRank(term, RDFS::label);
    return text(term, preferred ? TermId{SKOS::prefLabel} : RDFS::label);
}

std::string Names::readableLabel(TermId term) const
{
    const Graph& graph = *m_ontology->graph;
    if (graph.with(term, RDFS::label).empty() && graph.with(term, SKOS::prefLabel).empty())
        return {};
    const TermTable& terms = m_ontology->terms();
    const std::string_view name = localName(terms.text(term));
    const bool speaks = terms.isIri(term) && name.size() > 2 && name.find_first_of("0123456789") == name.npos;
    const bool isForeign = std::min(labelRank(term, RDFS::label), labelRank(term, SKOS::prefLabel)) >= foreignRank;
    return speaks && isForeign ? std::string() : label(term);
}

std::string Names::display(TermId term) const
{
    std::string labelled = readableLabel(term);
    if (!m_ambiguous.contains(term))
        return labelled.empty() ? prefixedName(*m_ontology->graph, term) : std::move(labelled);
    const std::string prefixed = prefixedName(*m_ontology->graph, term);
    if (labelled.empty() || labelled == prefixed)
        return prefixed + " (" + oneLine(m_ontology->terms().text(term)) + ')';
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

std::string Names::description(TermId term) const
{
    const TermId iaoDefinition = m_ontology->terms().findIri("http://purl.obolibrary.org/obo/IAO_0000115");
    for (const TermId property : std::to_array<TermId>({SKOS::definition, iaoDefinition, RDFS::comment}))
        if (std::string found = text(term, property); !found.empty())
            return found;
    return {};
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
    const bool bracketed = name.starts_with('<') && name.ends_with('>');
    offer(terms.findIri(bracketed ? name.substr(1, name.size() - 2) : name));
    if (name.starts_with("_:"))
        offer(terms.findBlank(name.substr(2)));
    if (const std::size_t colon = name.find(':'); colon != std::string_view::npos && found.empty()) {
        for (const Prefix& prefix : graph.prefixes())
            if (prefix.name == name.substr(0, colon))
                offer(terms.findIri(prefix.space + std::string(name.substr(colon + 1))));
        for (const Vocabulary& vocabulary : vocabularies())
            if (vocabulary.prefix == name.substr(0, colon))
                offer(terms.findIri(std::string(vocabulary.space).append(name.substr(colon + 1))));
    }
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
