#include "engine/authoring/terms/row_completion.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"

namespace ontogauge::authoring {
namespace {

constexpr std::size_t mostRowChoices = 40;

/// Completes `text` from `start` on, as if `lead` stood before that.
Completion completeFrom(std::string_view text, std::size_t start, std::size_t cursor, const std::string& lead,
                        const EntityFinder& finder, const std::string& subject)
{
    Completion completion =
        completeManchester(std::string(lead).append(text.substr(start)), lead.size() + cursor - start, finder, subject);
    completion.begin = completion.begin + start - lead.size();
    completion.end = completion.end + start - lead.size();
    return completion;
}

std::string_view trimmedName(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

} // namespace

Completion completeRow(const TermSheet& sheet, SheetPart part, std::string_view text, std::size_t cursor,
                       const EntityFinder& finder)
{
    std::vector<ManchesterToken> before = tokensOf(text.substr(0, cursor));
    before.pop_back();
    if (!before.empty() && before.back().end == cursor && before.back().kind != ManchesterToken::Kind::Sign)
        before.pop_back();
    const auto from = [&](std::size_t start, const std::string& lead) {
        return completeFrom(text, start, cursor, lead, finder, sheet.iri);
    };
    const std::size_t word = before.empty() ? 0 : before.back().end;
    // Only a property can follow `inverse`, and only an individual can follow a brace.
    if (part == SheetPart::Fact && !before.empty() && before.back().isName())
        return from(word, std::string(text.substr(before.back().begin, word - before.back().begin)) + " value ");
    if (part == SheetPart::Same || part == SheetPart::Different)
        return from(word, "{");
    if (contains(std::array{SheetPart::Key, SheetPart::SubPropertyOf, SheetPart::Inverse, SheetPart::EquivalentProperty,
                            SheetPart::DisjointProperties, SheetPart::Chain, SheetPart::Fact},
                 part)) {
        const bool isAfterName = !before.empty() && before.back().isName() && before.back().text != "o";
        return isAfterName ? Completion{cursor, cursor} : from(word, "inverse ");
    }
    std::size_t start = 0;
    int depth = 0;
    for (const ManchesterToken& token : before) {
        depth += token.is("{") || token.is("[") ? 1 : token.is("}") || token.is("]") ? -1 : 0;
        const bool isVerb =
            std::ranges::any_of(generalAxiomWords, [&](const auto& verb) { return verb.first == token.text; });
        if (depth == 0 && (token.is(",") || isVerb))
            start = token.end;
    }
    Completion completion = from(start, {});
    const bool followsExpression =
        std::ranges::any_of(completeManchester(std::string(text.substr(0, word)) + ' ', word + 1, finder).choices,
                            [](const Completion::Choice& choice) { return choice.text == "and"; });
    if (part == SheetPart::GeneralAxiom && start == 0 && followsExpression)
        for (const auto& verb : generalAxiomWords)
            if (caseFolded(verb.first)
                    .starts_with(caseFolded(text.substr(completion.begin, cursor - completion.begin))))
                completion.choices.push_back({std::string(verb.first)});
    return completion;
}

std::string hintFor(SheetPart part)
{
    switch (part) {
    case SheetPart::SubClassOf:
    case SheetPart::EquivalentClass:
    case SheetPart::Domain:
    case SheetPart::Range:
    case SheetPart::Type: return "A and p some B";
    case SheetPart::DisjointClasses:
    case SheetPart::DisjointUnion: return "A, B";
    case SheetPart::Key:
    case SheetPart::DisjointProperties: return "p, q";
    case SheetPart::SubPropertyOf:
    case SheetPart::Inverse:
    case SheetPart::EquivalentProperty: return "p";
    case SheetPart::Chain: return "p o q";
    case SheetPart::Fact: return "p a   ·   p \"…\"   ·   not p a";
    case SheetPart::Same: return "a";
    case SheetPart::Different: return "a, b";
    case SheetPart::GeneralAxiom: return "p some A SubClassOf B";
    case SheetPart::Annotation:
    case SheetPart::Characteristic:
    case SheetPart::Source: break;
    }
    return {};
}

std::string iriSpeltAs(const Graph& graph, const std::string& name)
{
    if (!whyNotAnIri(name).empty())
        return {};
    // The name itself comes first, and the guess that it is an OBO id last.
    const std::vector<std::string> iris = irisSpeltAs(graph, name);
    for (const std::string& iri : iris)
        if (graph.terms().findIri(iri) != noTerm)
            return iri;
    const bool isFull =
        iris.size() == 1 || name.starts_with("urn:") || name.starts_with("mailto:") || name.starts_with("doi:");
    // `PMID:123` looks like an OBO id too, so the files must have an IRI in that id space.
    const std::size_t colon = name.find(':');
    const std::string idSpace = std::string(oboSpace).append(name.substr(0, colon)).append("_");
    const bool isOboId = name.find_first_not_of("0123456789", colon + 1) == std::string::npos &&
                         std::ranges::any_of(std::views::iota(TermId{0}, graph.terms().size()), [&](TermId term) {
                             return graph.terms().isIri(term) && graph.terms().text(term).starts_with(idSpace);
                         });
    return isFull ? name : iris.size() > 2 || isOboId ? iris[1] : std::string();
}

std::string iriNamed(std::string_view text, const EntityFinder& finder, std::span<const Sort> sorts)
{
    std::string name(trimmedName(text));
    if (const std::vector<ManchesterToken> tokens = tokensOf(name); tokens.size() == 2 && tokens.front().isName() &&
                                                                    !tokens.front().open &&
                                                                    (name.starts_with('\'') || name.starts_with('<'))) {
        if (name.starts_with('<'))
            return whyNotAnIri(tokens.front().text).empty() ? tokens.front().text : std::string();
        name = tokens.front().text;
    }
    for (const Sort sort : sorts)
        if (const std::vector<std::string> iris = finder.resolve(name, sort); !iris.empty())
            return iris.size() == 1 ? iris.front() : std::string();
    return iriSpeltAs(finder.model().graph(), name);
}

Completion completeName(std::string_view text, const EntityFinder& finder, std::span<const Sort> sorts)
{
    std::string typed(trimmedName(text));
    std::erase(typed, '\'');
    Completion completion{.end = text.size()};
    for (const Sort sort : sorts)
        for (const EntityFinder::Offer& offer : finder.offers(typed, {.sort = sort}, mostRowChoices))
            completion.choices.push_back({finder.spell(offer.entry->iri, sort)});
    return completion;
}

} // namespace ontogauge::authoring
