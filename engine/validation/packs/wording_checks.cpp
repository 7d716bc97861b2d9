#include "engine/validation/packs/checks.h"

#include <QRegularExpression>
#include <QString>

namespace ontogauge::validation {
namespace {

constexpr std::array<TermId, 2> labelProperties{RDFS::label, SKOS::prefLabel};

QString qtText(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// Adds `subject og:<relation> value` for each non-empty value of any of `properties` or their subproperties.
void gather(const OwnTerms& own, QualityFacts& facts, std::span<const TermId> subjects, std::string_view relation,
            std::initializer_list<std::string_view> properties)
{
    const Graph& graph = own.graph();
    for (const TermId property : reachedBy(graph, RDFS::subPropertyOf, termsAmong(graph.terms(), properties), true))
        for (const TermId subject : subjects)
            for (const Triple& triple : graph.with(subject, property))
                if (!qtText(graph.terms().text(triple.object)).trimmed().isEmpty())
                    facts.relate(subject, relation, triple.object);
}

bool areEquivalent(const Graph& graph, TermId a, TermId b)
{
    return std::ranges::any_of(std::to_array<TermId>({OWL::equivalentClass, OWL::equivalentProperty, OWL::sameAs}),
                               [&](TermId link) { return graph.has(a, link, b) || graph.has(b, link, a); });
}

void checkLabels(const OwnTerms& own, QualityFacts& facts)
{
    // A label that hundreds of terms share would give a finding for each pair.
    constexpr std::size_t mostRivals = 10;
    const Graph& graph = own.graph();
    const TermTable& terms = graph.terms();
    const auto languageOf = [&](const Triple& label) { return qtText(terms.language(label.object)).toLower(); };
    std::map<std::tuple<bool, QString, QString>, std::vector<TermId>> bearers;
    for (const TermId term : own.described()) {
        for (const TermId property : labelProperties) {
            const std::span<const Triple> labels = graph.with(term, property);
            for (const Triple& label : labels) {
                const QString text = qtText(terms.text(label.object));
                if (text.trimmed().isEmpty())
                    continue;
                facts.relate(term, "label", label.object);
                if (text.trimmed() != text || text.contains(u"  ") || text.contains(u'\t') || text.contains(u'\n'))
                    facts.relate(term, "badlySpacedLabel", label.object);
                if (std::ranges::count(labels, languageOf(label), languageOf) > 1)
                    facts.relate(term, "rivalLabel", label.object);
                bearers[{own.ontology().entities.is(term, Use::Class), languageOf(label), text.simplified()}].push_back(
                    term);
            }
        }
    }
    for (auto& [label, sharing] : bearers) {
        sortUnique(sharing);
        std::ranges::sort(sharing, [&](TermId a, TermId b) { return terms.less(a, b); });
        for (const TermId term : sharing)
            for (const TermId other : std::span(sharing).first(std::min(sharing.size(), mostRivals)))
                if (other != term && !areEquivalent(graph, term, other))
                    facts.relate(term, "sharesLabelWith", other);
    }
}

/// Returns a local name's style: its initial case ('A' or 'a') and its word separator ('_', '-', or 'A' for camel
/// case). Each is 0 where the name does not show it.
std::array<char, 2> styleOf(const QString& name)
{
    static const QRegularExpression opaque(R"(\d{4}|^\p{L}{0,4}[_-]?\d+\p{L}?$|^[0-9a-fA-F-]{16,}$)");
    static const QRegularExpression acronym(R"(^(\p{Lu}[\p{Lu}\d]|\p{Ll}\p{Lu}{2}))");
    static const QRegularExpression joint(R"(\p{L}([_-])\p{L})");
    static const QRegularExpression hump(R"(\p{Ll}\p{Lu})");
    if (name.isEmpty() || name.contains(opaque))
        return {};
    const char start = name.contains(acronym) ? '\0' : name[0].isUpper() ? 'A' : name[0].isLower() ? 'a' : '\0';
    const QString mark = joint.match(name).captured(1);
    return {start, !mark.isEmpty() ? mark[0].toLatin1() : name.contains(hump) ? 'A' : '\0'};
}

/// Flags names that break their namespace's convention: a style shared by at least three names, and by 75% of them.
void checkNames(const OwnTerms& own, QualityFacts& facts)
{
    std::map<std::tuple<std::string_view, bool, std::size_t>, std::map<char, std::vector<TermId>>> groups;
    for (const TermId term : own.described()) {
        if (own.ontology().entities.is(term, Use::Class) && own.ontology().entities.is(term, Use::Property))
            continue;
        const std::array<char, 2> style = styleOf(qtText(localName(own.graph().terms().text(term))));
        for (std::size_t trait = 0; trait < style.size(); ++trait)
            if (style.at(trait) != 0)
                groups[{own.spaceOf(term), own.ontology().entities.is(term, Use::Class), trait}][style.at(trait)]
                    .push_back(term);
    }
    for (const auto& [group, byStyle] : groups) {
        std::size_t all = 0;
        std::size_t usual = 0;
        for (const auto& [style, named] : byStyle) {
            all += named.size();
            usual = std::max(usual, named.size());
        }
        for (const auto& [style, named] : byStyle)
            if (usual >= 3 && 4 * usual >= 3 * all && named.size() != usual)
                for (const TermId term : named)
                    facts.type(term, "OddlyNamed");
    }
}

} // namespace

void checkWording(const OwnTerms& own, QualityFacts& facts)
{
    checkLabels(own, facts);
    checkNames(own, facts);
    gather(own, facts, own.described(), "definition",
           {"http://www.w3.org/2004/02/skos/core#definition", "http://www.w3.org/2000/01/rdf-schema#comment",
            "http://purl.obolibrary.org/obo/IAO_0000115", "http://purl.obolibrary.org/obo/IAO_0000600",
            "http://purl.org/dc/terms/description", "http://purl.org/dc/elements/1.1/description",
            "http://www.w3.org/ns/prov#definition", "http://schema.org/description", "https://schema.org/description"});
    for (const TermId header : own.ontologies())
        facts.type(header, "OwnOntology");
    gather(own, facts, own.ontologies(), "title",
           {"http://purl.org/dc/terms/title", "http://purl.org/dc/elements/1.1/title",
            "http://www.w3.org/2000/01/rdf-schema#label", "http://www.w3.org/2004/02/skos/core#prefLabel",
            "http://schema.org/name", "https://schema.org/name"});
    std::vector<TermId> licences =
        termsAmong(own.graph().terms(), {"http://purl.org/dc/terms/rights", "http://purl.org/dc/elements/1.1/rights"});
    // Many vocabularies have a property of this name.
    for (const TermId property : own.graph().predicates())
        if (const std::string_view name = localName(own.graph().terms().text(property));
            name == "license" || name == "licence")
            licences.push_back(property);
    for (const TermId header : own.ontologies())
        for (const TermId property : licences)
            for (const Triple& triple : own.graph().with(header, property))
                facts.relate(header, "licence", triple.object);
}

} // namespace ontogauge::validation
