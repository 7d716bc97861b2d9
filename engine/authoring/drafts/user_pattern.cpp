#include "engine/authoring/drafts/user_pattern.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/parser.h"
#include "engine/owl/syntax/manchester/writer.h"
#include "engine/validation/constraints/entity_finder.h"

namespace ontogauge::authoring {
namespace {

using Replacements = std::vector<std::pair<std::string, std::string>>;

bool isWordByte(char c)
{
    return static_cast<unsigned char>(c) >= 0x80 || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z');
}

/// Applies the replacements in one pass, to whole words only, ignoring the case of ASCII letters.
std::string replaced(const std::string& text, const Replacements& replacements)
{
    const auto alike = [](char a, char b) {
        return a == b || ((a | ' ') == (b | ' ') && (a | ' ') >= 'a' && (a | ' ') <= 'z');
    };
    std::string result;
    for (std::size_t at = 0; at < text.size();) {
        const auto found = std::ranges::find_if(replacements, [&](const auto& replacement) {
            const std::string& from = replacement.first;
            return !from.empty() && std::ranges::equal(std::string_view(text).substr(at, from.size()), from, alike) &&
                   (at == 0 || !isWordByte(text[at - 1]) || !isWordByte(from.front())) &&
                   (!isWordByte(text[at + from.size()]) || !isWordByte(from.back()));
        });
        result += found == replacements.end() ? text.substr(at, 1) : found->second;
        at += found == replacements.end() ? 1 : found->first.size();
    }
    return result;
}

std::string plainName(const Node& node, Sort sort, const EntityFinder& finder)
{
    if (node.kind == TermKind::Literal)
        return node.text;
    const EntityFinder::Entry* const entry = finder.find(node.text, sort);
    return entry != nullptr && !entry->label.empty() ? entry->label : std::string(localName(node.text));
}

Sort sortOf(Blank::Kind kind)
{
    return kind == Blank::Kind::Class ? Sort::Class : kind == Blank::Kind::Property ? Sort::Property : Sort::Individual;
}

void collectTerms(const ClassExpression& e, std::vector<DraftTerm>& terms)
{
    const auto add = [&](DraftTerm term) {
        if (!isHole(term.node) && !contains(terms, term))
            terms.push_back(std::move(term));
    };
    if (!e.is(RDFS::Resource) && e.facets.empty())
        add({Node::iri(e.iri), e.isRestriction() || e.kind == Constructor::Compare ? Sort::Property : Sort::Class});
    for (const Node& value : e.values)
        add({value, e.kind == Constructor::Compare ? Sort::Property : Sort::Individual});
    for (const FacetRestriction& facet : e.facets)
        add({facet.value, Sort::Individual});
    for (const ClassExpression& operand : e.operands)
        collectTerms(operand, terms);
}

std::string blankName(const std::string& prompt, std::span<const Blank> taken)
{
    std::string stem = caseFolded(prompt.empty() ? "blank" : prompt);
    std::ranges::replace_if(
        stem, [](char c) { return !isWordByte(c); }, '_');
    std::string name = stem;
    for (int number = 2; std::ranges::find(taken, name, &Blank::name) != taken.end(); ++number)
        name = stem + std::to_string(number);
    return name;
}

} // namespace

std::vector<DraftTerm> termsOf(const ConstraintDraft& draft)
{
    std::vector<DraftTerm> terms;
    collectTerms(draft.condition, terms);
    if (draft.mode != Mode::Negative)
        collectTerms(draft.conclusion, terms);
    return terms;
}

UserPattern patternOf(const ConstraintDraft& draft, const std::map<DraftTerm, std::string>& prompts,
                      const EntityFinder& finder)
{
    UserPattern pattern{.mode = draft.mode, .severity = draft.severity};
    std::map<DraftTerm, std::string> holes;
    Replacements names;
    for (const DraftTerm& term : termsOf(draft)) {
        if (!prompts.contains(term))
            continue;
        const std::string name = blankName(prompts.at(term), pattern.blanks);
        constexpr std::array kinds{Blank::Kind::Class, Blank::Kind::Property, Blank::Kind::Value};
        pattern.blanks.push_back({name, kinds.at(static_cast<std::size_t>(term.sort)), prompts.at(term)});
        holes[term] = '?' + name;
        names.emplace_back(plainName(term.node, term.sort, finder), '{' + name + '}');
    }
    const ManchesterWriter::TermSpelling spelling = [&](const Node& node, Sort sort) {
        if (const auto hole = holes.find({node, sort}); hole != holes.end())
            return hole->second;
        return node.kind == TermKind::Literal ? std::string() : bracketedIri(node.text);
    };
    pattern.condition =
        ManchesterWriter(spelling, ManchesterWriter::Style::Editor).expression(draft.condition.simplified());
    if (draft.mode != Mode::Negative)
        pattern.conclusion =
            ManchesterWriter(spelling, ManchesterWriter::Style::Editor).expression(draft.conclusion.simplified());
    pattern.label = replaced(draft.label.text, names);
    pattern.message = replaced(draft.message.text, names);
    return pattern;
}

ConstraintDraft filled(const UserPattern& pattern, std::span<const Node> values, const EntityFinder& finder)
{
    std::map<std::string, std::string> spellings;
    Replacements names;
    for (std::size_t i = 0; i < pattern.blanks.size(); ++i) {
        const Blank& blank = pattern.blanks[i];
        const Node value = i < values.size() ? values[i] : Node();
        spellings[blank.name] = value.kind == TermKind::Literal ? writeValue(value, finder)
                                : isHole(value)                 ? "?"
                                                                : bracketedIri(value.text);
        names.emplace_back('{' + blank.name + '}', isHole(value) ? "…" : plainName(value, sortOf(blank.kind), finder));
    }
    const auto side = [&](const std::string& text) {
        ParsedText parsed =
            parseManchester(rewritten(text,
                                      [&](const ManchesterToken& token) {
                                          return token.kind == ManchesterToken::Kind::Hole ? spellings[token.text] : "";
                                      }),
                            finder);
        if (parsed.error)
            throw InputError(parsed.error->message);
        return std::move(parsed.expression);
    };
    return {.mode = pattern.mode,
            .condition = side(pattern.condition),
            .conclusion = side(pattern.conclusion),
            .label = Node::literal(replaced(pattern.label, names)),
            .message = Node::literal(replaced(pattern.message, names)),
            .severity = pattern.severity};
}

std::string outlineOf(const UserPattern& pattern, const EntityFinder& finder)
{
    const auto side = [&](const std::string& text) {
        return rewritten(text, [&](const ManchesterToken& token) -> std::string {
            if (token.kind == ManchesterToken::Kind::Hole)
                return "‹" + token.text + "›";
            return token.kind == ManchesterToken::Kind::Iri ? finder.spell(token.text, Sort::Individual) : "";
        });
    };
    return pattern.mode == Mode::Negative ? Text::tr("Forbidden: %1").with(side(pattern.condition))
                                          : side(pattern.condition) + " → " + side(pattern.conclusion);
}

} // namespace ontogauge::authoring
