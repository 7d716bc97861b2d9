#include "engine/owl/syntax/verbaliser.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/rdf/graph/vocabulary.h"

#include <cctype>
#include <mutex>
#include <shared_mutex>

namespace ontogauge::owl {
namespace {

/// Splits an identifier into words: `hasISBNCode` gives "has ISBN code", and `has_part` gives "has part".
std::string splitIdentifier(std::string_view name)
{
    const auto upper = [&](std::size_t i) { return i < name.size() && name[i] >= 'A' && name[i] <= 'Z'; };
    const auto lower = [&](std::size_t i) { return i < name.size() && name[i] >= 'a' && name[i] <= 'z'; };
    std::string words;
    for (std::size_t i = 0; i < name.size(); ++i) {
        if (i > 0 && upper(i) && (lower(i - 1) || (upper(i - 1) && lower(i + 1))))
            words += ' ';
        words += name[i] == '_' ? ' ' : upper(i) && lower(i + 1) ? static_cast<char>(std::tolower(name[i])) : name[i];
    }
    return words;
}

/// Guesses whether an English property name is a noun phrase. When in doubt it returns false, as the wording for verbs
/// suits any name.
bool readsAsNoun(std::string_view words)
{
    constexpr auto lastWords =
        std::to_array<std::string_view>({"of", "for", "by", "in", "to", "from", "with", "on", "at", "as", "about",
                                         "after", "before", "during", "into", "than"});
    constexpr auto firstWords = std::to_array<std::string_view>(
        {"is", "was", "has", "can", "may", "wrote", "born", "made", "held", "built", "owns", "a", "est"});
    const std::string_view first = words.substr(0, words.find(' '));
    const std::string_view last = words.substr(words.rfind(' ') + 1);
    const bool thirdPerson =
        first.ends_with('s') && !first.ends_with("ss") && !first.ends_with("us") && !first.ends_with("is");
    return !thirdPerson && !last.ends_with("ed") && !contains(firstWords, first) && !contains(lastWords, last);
}

std::string quoted(const std::string& words)
{
    return Text::tr("“%1”").with(words);
}

template <typename Items, typename Write>
std::vector<std::string> each(const Items& items, Write write)
{
    std::vector<std::string> parts;
    parts.reserve(items.size());
    for (const auto& item : items)
        parts.push_back(write(item));
    return parts;
}

std::string facetPhrase(std::string_view facet, const std::string& value)
{
    if (facet == "minInclusive")
        return Text::tr("at least %1").with(value);
    if (facet == "maxInclusive")
        return Text::tr("at most %1").with(value);
    if (facet == "minExclusive")
        return Text::tr("over %1").with(value);
    if (facet == "maxExclusive")
        return Text::tr("under %1").with(value);
    if (facet == "pattern")
        return Text::tr("of the form %1").with(value);
    if (facet == "langRange")
        return Text::tr("in the language %1").with(value);
    return splitIdentifier(facet) + ' ' + value;
}

} // namespace

struct Verbaliser::Memory {
    std::shared_mutex mutex;
    std::array<std::array<IdMap<std::uint64_t, std::string>, 4>, allLocales.size()> phrases;
};

Verbaliser::Verbaliser(const ExprPool& pool, const Names& names)
    : m_pool(pool), m_names(names), m_memory(std::make_shared<Memory>())
{
}

template <typename Make>
std::string Verbaliser::remembered(Phrase phrase, Role role, ExprId filler, Make make) const
{
    IdMap<std::uint64_t, std::string>& known =
        m_memory->phrases.at(static_cast<std::size_t>(currentLocale())).at(static_cast<std::size_t>(phrase));
    {
        const std::shared_lock reading(m_memory->mutex);
        if (const auto found = known.find(pack(role.key(), filler)); found != known.end())
            return found->second;
    }
    std::string made = make();
    const std::scoped_lock writing(m_memory->mutex);
    return known[pack(role.key(), filler)] = std::move(made);
}

std::string Verbaliser::alternatives(std::span<const std::string> parts)
{
    constexpr std::size_t most = 8;
    if (parts.size() > most)
        return Text::tr("%1 or one of %2 others").with(join(parts.first(most - 2), ", "), parts.size() - most + 2);
    return parts.size() == 1 ? parts.front()
                             : Text::tr("%1 or %2").with(join(parts.first(parts.size() - 1), ", "), parts.back());
}

std::string Verbaliser::anInstanceOf(const std::string& name)
{
    return localeIsEnglish() ? withEnglishArticle(name) : Text::tr("an instance of “%1”").with(name);
}

std::string Verbaliser::aValue(const std::string& value)
{
    return localeIsEnglish() ? withEnglishArticle(value) : Text::tr("a %1", "a value or a link").with(value);
}

std::string Verbaliser::withEnglishArticle(const std::string& noun)
{
    const std::string_view opening = "“";
    std::string start = noun.substr(noun.starts_with(opening) ? opening.size() : 0, 3);
    for (char& c : start)
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    const bool soundsLikeYou = start == "uni" || start == "use" || start.starts_with("eu") || start == "one";
    const bool vowel = !start.empty() && contains(std::string_view("aeiou"), start.front()) && !soundsLikeYou;
    return (vowel ? "an " : "a ") + noun;
}

std::string Verbaliser::names(std::span<const TermId> terms) const
{
    constexpr std::size_t most = 6;
    std::vector<std::string> parts(terms.size());
    for (std::size_t i = 0; i < std::min(terms.size(), most); ++i)
        parts[i] = name(terms[i]);
    return listed(parts, most);
}

Verbaliser::PropertyWords Verbaliser::wordsOf(Role role) const
{
    if (role == Role(SUB::looseSubclass))
        return {Text::tr("subclass outside any exclusion set").str(), true};
    std::string words = m_names.label(role.property());
    if (words.empty())
        words = localName(m_names.ontology().terms().text(role.property()));
    if (!localeIsEnglish())
        return {words, !role.isInverse()};
    words = splitIdentifier(words);
    if (role.isInverse())
        return {words, false};
    const std::string_view has = "has ";
    if (words.starts_with(has) && readsAsNoun(std::string_view(words).substr(has.size())))
        return {words.substr(has.size()), true};
    return {words, readsAsNoun(words)};
}

std::string Verbaliser::datatype(const Expr& e) const
{
    std::string base;
    const std::string_view name = localName(m_names.ontology().terms().text(e.term));
    const bool builtIn = m_names.ontology().entities.is(e.term, Use::BuiltIn);
    if (e.term == XSD::string || e.term == RDF::PlainLiteral)
        base = Text::tr("text").str();
    else if (e.term == RDF::langString)
        base = Text::tr("text with a language").str();
    else if (e.term == XSD::integer)
        base = Text::tr("a whole number").str();
    else if (e.term == XSD::decimal)
        base = Text::tr("a decimal number").str();
    else if (e.term == XSD::boolean)
        base = Text::tr("true or false").str();
    else if (e.term == RDFS::Literal)
        base = Text::tr("a plain value").str();
    else if (builtIn && name == "date")
        base = Text::tr("a date").str();
    else if (builtIn && name == "dateTime")
        base = Text::tr("a date with a time").str();
    else if (builtIn && name == "gYear")
        base = Text::tr("a year").str();
    else
        base = Text::tr("a value of type %1").with(this->name(e.term));
    std::vector<std::string> facets;
    const TermTable& terms = m_names.ontology().terms();
    for (std::size_t i = 0; i < e.terms.size(); i += 2)
        facets.push_back(facetPhrase(localName(terms.text(e.terms[i])), std::string(terms.text(e.terms[i + 1]))));
    if (facets.size() == 1 && localName(terms.text(e.terms[0])) == "pattern")
        return base + ' ' + facets.front();
    return facets.empty() ? base : base + " (" + join(facets, ", ") + ')';
}

bool Verbaliser::isNounLike(ExprId id) const
{
    const Expr& e = m_pool[id];
    return !e.isRestriction() && !e.component && e.kind != ExprKind::Not && e.kind != ExprKind::DataNot &&
           std::ranges::all_of(e.operands, [this](ExprId part) { return isNounLike(part); });
}

std::string Verbaliser::kind(ExprId id) const
{
    const Expr& e = m_pool[id];
    const auto kinds = [&] { return each(e.operands, [this](ExprId part) { return kind(part); }); };
    if (e.kind == ExprKind::And && !isNounLike(id) && m_pool[e.filler()].kind == ExprKind::Class)
        return Text::tr("%1 that %2")
            .with(kind(e.filler()),
                  listed(each(std::span(e.operands).subspan(1), [this](ExprId part) { return predicate(part); })));
    if (!isNounLike(id))
        return Text::tr("something that %1").with(predicate(id));
    switch (e.kind) {
    case ExprKind::Anything: return Text::tr("anything").str();
    case ExprKind::Thing: return Text::tr("an individual").str();
    case ExprKind::Nothing: return Text::tr("impossible").str();
    case ExprKind::And: return listed(kinds());
    case ExprKind::Or: return alternatives(kinds());
    case ExprKind::OneOf: return alternatives(each(e.terms, [this](TermId member) { return name(member); }));
    case ExprKind::Datatype: return datatype(e);
    case ExprKind::Auxiliary: return Text::tr("of a kind that an axiom describes").str();
    case ExprKind::Class:
    case ExprKind::Not:
    case ExprKind::Some:
    case ExprKind::Only:
    case ExprKind::Value:
    case ExprKind::Self:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::DataNot:
    case ExprKind::Component: break;
    }
    if (e.term == OWL::NamedIndividual)
        return Text::tr("a named individual").str();
    return anInstanceOf(owlCoreTerms.contains(e.term)
                            ? splitIdentifier(localName(m_names.ontology().terms().text(e.term)))
                            : name(e.term));
}

std::string Verbaliser::value(Role role, ExprId filler, bool negated) const
{
    return remembered(negated ? Phrase::NegatedValue : Phrase::Value, role, filler,
                      [&] { return valueInWords(role, filler, negated); });
}

std::string Verbaliser::valueInWords(Role role, ExprId filler, bool negated) const
{
    const auto [words, isNoun] = wordsOf(role);
    // "A material that is a material" says no more than "a material".
    const bool repeats = isNoun && m_pool[filler].kind == ExprKind::Class &&
                         splitIdentifier(name(m_pool[filler].term)) == splitIdentifier(words);
    const bool any = !negated && (filler == ExprPool::anything || filler == ExprPool::thing ||
                                  m_pool[filler].term == RDFS::Literal || repeats);
    const auto clause = [&] { return negated ? negatedPredicate(filler) : predicate(filler); };
    if (isNoun) {
        std::string noun = Text::tr("%1", "a value of the property %1, with no article").with(words);
        if (any)
            return noun;
        if (isNounLike(filler))
            return (negated ? Text::tr("%1 that is not %2") : Text::tr("%1 that is %2")).with(noun, kind(filler));
        return Text::tr("%1 that %2", "a value, and what holds of it").with(noun, clause());
    }
    if (any)
        return (role.isInverse() ? Text::tr("incoming %1 link") : Text::english("%1 link")).with(quoted(words));
    return (role.isInverse() ? Text::tr("%1 link from %2") : Text::english("%1 link to %2"))
        .with(quoted(words), negated ? Text::tr("something that %1").with(clause()) : kind(filler));
}

std::string Verbaliser::counted(Role role, ExprId filler) const
{
    return remembered(Phrase::Counted, role, filler, [&] {
        std::string words = quoted(wordsOf(role).words);
        if (role.isInverse())
            words = Text::tr("incoming %1").with(words);
        return filler == ExprPool::anything || filler == ExprPool::thing
                   ? words
                   : Text::tr("%1 (each %2)").with(words, kind(filler));
    });
}

std::string Verbaliser::relatedTo(Role role, const std::string& other) const
{
    const auto [words, isNoun] = wordsOf(role);
    if (isNoun)
        return Text::tr("has %1 as %2").with(other, words);
    if (!localeIsEnglish())
        return Text::tr("is a value of “%1” for %2").with(words, other);
    return Text::english(role.isInverse() ? "has %1 link from %2" : "has %1 link to %2")
        .with(withEnglishArticle(quoted(words)), other);
}

std::string Verbaliser::asValue(Role role, ExprId filler) const
{
    if (!role.isInverse())
        return {};
    return remembered(Phrase::AsValue, role, filler, [&] {
        const auto [words, isNoun] = wordsOf(role.inverse());
        const bool any = filler == ExprPool::anything || filler == ExprPool::thing;
        return isNoun ? Text::tr("the %1 of %2").with(words, any ? Text::tr("something").str() : kind(filler)) : "";
    });
}

std::string Verbaliser::restriction(const Expr& e) const
{
    switch (e.kind) {
    case ExprKind::Value: return relatedTo(e.role, name(e.term));
    case ExprKind::Self: return relatedTo(e.role, Text::tr("itself").str());
    case ExprKind::Only: return Text::tr("has no %1").with(value(e.role, e.filler(), true));
    case ExprKind::Anything:
    case ExprKind::Thing:
    case ExprKind::Nothing:
    case ExprKind::Class:
    case ExprKind::And:
    case ExprKind::Or:
    case ExprKind::Not:
    case ExprKind::OneOf:
    case ExprKind::Some:
    case ExprKind::Min:
    case ExprKind::Max:
    case ExprKind::Exactly:
    case ExprKind::Datatype:
    case ExprKind::DataNot:
    case ExprKind::Component:
    case ExprKind::Auxiliary: break;
    }
    if (e.kind == ExprKind::Some || (e.kind == ExprKind::Min && e.count == 1)) {
        const std::string part = asValue(e.role, e.filler());
        return part.empty() ? Text::tr("has %1").with(aValue(value(e.role, e.filler()))) : Text::tr("is %1").with(part);
    }
    if (e.kind != ExprKind::Min && e.count == 0)
        return Text::tr("has no %1").with(value(e.role, e.filler()));
    const Text sentence = e.kind == ExprKind::Min ? Text::tr("has at least %n {value|values} for %1", nullptr, e.count)
                          : e.kind == ExprKind::Max
                              ? Text::tr("has at most %n {value|values} for %1", nullptr, e.count)
                              : Text::tr("has exactly %n {value|values} for %1", nullptr, e.count);
    return sentence.with(counted(e.role, e.filler()));
}

std::string Verbaliser::predicate(ExprId id) const
{
    const Expr& e = m_pool[id];
    if (e.isRestriction())
        return restriction(e);
    if (e.component)
        return component(id, false);
    if (isNounLike(id))
        return Text::tr("is %1").with(kind(id));
    if (e.kind == ExprKind::Not || e.kind == ExprKind::DataNot)
        return negatedPredicate(e.filler());
    const std::vector<std::string> parts = each(e.operands, [this](ExprId part) { return predicate(part); });
    return e.kind == ExprKind::And ? listed(parts, parts.size()) : Text::tr("either %1").with(alternatives(parts));
}

std::string Verbaliser::negatedPredicate(ExprId id) const
{
    const Expr& e = m_pool[id];
    if (e.kind == ExprKind::Not || e.kind == ExprKind::DataNot)
        return predicate(e.filler());
    if (e.component)
        return component(id, true);
    if (e.kind == ExprKind::And && !isNounLike(id))
        return alternatives(each(e.operands, [this](ExprId part) { return negatedPredicate(part); }));
    if (e.kind == ExprKind::Some || (e.kind == ExprKind::Min && e.count == 1))
        return Text::tr("has no %1").with(value(e.role, e.filler()));
    if (e.kind == ExprKind::Only)
        return Text::tr("has %1").with(aValue(value(e.role, e.filler(), true)));
    return Text::tr("is not %1").with(kind(id));
}

/// An expression as the subject of a sentence: "Every Person", "Whatever has a parent".
std::string Verbaliser::every(ExprId id) const
{
    if (id == ExprPool::thing)
        return Text::tr("Everything").str();
    if (m_pool[id].kind == ExprKind::Class)
        return Text::tr("Every %1").with(name(m_pool[id].term));
    return Text::tr("Whatever %1").with(predicate(id));
}

std::string Verbaliser::propertyAxiom(const Axiom& axiom) const
{
    const std::vector<std::string> roles = each(axiom.roles, [this](Role role) { return counted(role); });
    switch (axiom.kind) {
    case AxiomKind::SubPropertyOf: return Text::tr("Every %1 link also counts as %2.").with(roles[0], roles[1]);
    case AxiomKind::PropertyChain:
        return Text::tr("Following %1 gives %2.")
            .with(join(std::span(roles).first(roles.size() - 1), Text::tr(", then ").str()), roles.back());
    case AxiomKind::EquivalentProperties: return Text::tr("%1 and %2 mean the same.").with(roles[0], roles[1]);
    case AxiomKind::InverseProperties: return Text::tr("%1 is %2 read backwards.").with(roles[0], roles[1]);
    case AxiomKind::DisjointProperties: return Text::tr("%1 never link the same two things.").with(listed(roles));
    case AxiomKind::Domain:
        return Text::tr("Whatever has %1 %2.")
            .with(aValue(value(axiom.roles[0], ExprPool::anything)), predicate(axiom.classes[0]));
    case AxiomKind::Range: return Text::tr("Every value for %1 %2.").with(roles[0], predicate(axiom.classes[0]));
    case AxiomKind::Functional: return Text::tr("Nothing has more than one value for %1.").with(roles[0]);
    case AxiomKind::InverseFunctional: return Text::tr("No two things share a value for %1.").with(roles[0]);
    case AxiomKind::Transitive: return Text::tr("%1 carries on along a chain: it is transitive.").with(roles[0]);
    case AxiomKind::Symmetric: return Text::tr("%1 always goes both ways.").with(roles[0]);
    case AxiomKind::Asymmetric: return Text::tr("%1 never goes both ways.").with(roles[0]);
    case AxiomKind::Reflexive: return Text::tr("%1 links everything to itself.").with(roles[0]);
    case AxiomKind::Irreflexive: return Text::tr("%1 links nothing to itself.").with(roles[0]);
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::HasKey:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::ClassAssertion:
    case AxiomKind::PropertyAssertion:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::SameIndividual:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: break;
    }
    return Text::tr("%1 is identified by %2.").with(every(axiom.classes[0]), listed(roles));
}

std::string Verbaliser::axiom(const Axiom& axiom) const
{
    const std::vector<ExprId>& classes = axiom.classes;
    const auto kinds = [this](std::span<const ExprId> ids) {
        return each(ids, [this](ExprId id) { return kind(id); });
    };
    switch (axiom.kind) {
    case AxiomKind::SubClassOf: return Text::tr("%1 %2.").with(every(classes[0]), predicate(classes[1]));
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DatatypeDefinition:
        return Text::tr("Being %1 is the same as being %2.").with(kind(classes[0]), kind(classes[1]));
    case AxiomKind::DisjointClasses:
        return (classes.size() == 2 ? Text::tr("Nothing is both %1.") : Text::tr("Nothing is more than one of: %1."))
            .with(listed(kinds(classes)));
    case AxiomKind::DisjointUnion:
        return Text::tr("%1 is exactly one of: %2.")
            .with(every(classes[0]), listed(kinds(std::span(classes).subspan(1))));
    case AxiomKind::ClassAssertion: return Text::tr("%1 %2.").with(name(axiom.terms[0]), predicate(classes[0]));
    case AxiomKind::PropertyAssertion:
        return Text::tr("%1 %2.").with(name(axiom.terms[0]), relatedTo(axiom.roles[0], name(axiom.terms[1])));
    case AxiomKind::NegativeAssertion:
        return Text::tr("It is not so that %1 %2.")
            .with(name(axiom.terms[0]), relatedTo(axiom.roles[0], name(axiom.terms[1])));
    case AxiomKind::SameIndividual:
        return Text::tr("%1 is the same as %2.").with(name(axiom.terms[0]), name(axiom.terms[1]));
    case AxiomKind::DifferentIndividuals: return Text::tr("%1 are different individuals.").with(names(axiom.terms));
    case AxiomKind::Rule: return ManchesterRenderer(m_pool, m_names).axiom(axiom);
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::EquivalentProperties:
    case AxiomKind::InverseProperties:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Transitive:
    case AxiomKind::Symmetric:
    case AxiomKind::Asymmetric:
    case AxiomKind::Reflexive:
    case AxiomKind::Irreflexive:
    case AxiomKind::HasKey:
    case AxiomKind::Declaration: break;
    }
    return propertyAxiom(axiom);
}

} // namespace ontogauge::owl
