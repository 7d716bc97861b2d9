// The part of Verbaliser that renders constraint components.

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/owl/syntax/verbaliser.h"

namespace ontogauge::owl {
namespace {

std::string orderInWords(Order order, const std::string& other)
{
    const std::array words{Text::tr("under %1"),      Text::tr("at most %1"),  Text::tr("exactly %1"),
                           Text::tr("other than %1"), Text::tr("at least %1"), Text::tr("over %1")};
    return words.at(static_cast<std::size_t>(order)).with(other);
}

std::string termKindsInWords(std::uint32_t bits)
{
    std::vector<std::string> kinds;
    for (const auto& [kind, words] :
         {std::pair(TermKind::Iri, Text::tr("an IRI")), std::pair(TermKind::Blank, Text::tr("a blank node")),
          std::pair(TermKind::Literal, Text::tr("a literal"))})
        if ((bits & bitOf(kind)) != 0)
            kinds.push_back(words.str());
    return Verbaliser::alternatives(kinds);
}

} // namespace

std::string Verbaliser::path(const Path& path) const
{
    return path.isStep()   ? counted(path.role)
           : path.isSelf() ? Text::tr("itself").str()
                           : Text::tr("“%1”").with(ManchesterRenderer(m_pool, m_names).path(path));
}

std::string Verbaliser::termComponent(const Expr& e, bool negated) const
{
    const Component& component = *e.component;
    const auto either = [negated](const Text& holds, const Text& fails) { return negated ? fails : holds; };
    const Text is = either(Text::tr("is %1"), Text::tr("is not %1"));
    switch (component.kind) {
    case Component::Kind::TermKind: return is.with(termKindsInWords(component.count));
    case Component::Kind::Is: return is.with(names(e.terms));
    case Component::Kind::Datatype:
        return is.with(Text::tr("a well-formed %1").with(prefixedName(*m_names.ontology().graph, e.terms[0])));
    case Component::Kind::Bound: return is.with(orderInWords(component.order, oneLine(component.texts[0])));
    case Component::Kind::Length:
        return either(Text::tr("is %1 {character|characters} long", nullptr, component.count),
                      Text::tr("is not %1 {character|characters} long", nullptr, component.count))
            .with(orderInWords(component.order, std::to_string(component.count)));
    case Component::Kind::Pattern:
        return either(Text::tr("matches the pattern “%1”"), Text::tr("does not match the pattern “%1”"))
            .with(oneLine(component.texts[0]));
    case Component::Kind::Language:
        return is.with(component.texts.empty() || component.texts[0] == "*"
                           ? Text::tr("in an allowed language").str()
                           : Text::tr("in the language %1").with(oneLine(alternatives(component.texts))));
    case Component::Kind::Trimmed: return is.with(Text::tr("free of white space at its ends").str());
    case Component::Kind::NoMarkup: return is.with(Text::tr("free of HTML tags").str());
    case Component::Kind::ClosedMarkup: return is.with(Text::tr("text whose HTML tags are all closed").str());
    case Component::Kind::Identifier:
    case Component::Kind::Instance:
    case Component::Kind::Properties:
    case Component::Kind::Classes:
    case Component::Kind::Declared:
    case Component::Kind::Repeats:
    case Component::Kind::Compare:
    case Component::Kind::Within:
    case Component::Kind::Same:
    case Component::Kind::Disjoint:
    case Component::Kind::UniqueLanguage:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate:
    case Component::Kind::Key:
    case Component::Kind::AtLeast:
    case Component::Kind::AtMost:
    case Component::Kind::All:
    case Component::Kind::ExactlyOne:
    case Component::Kind::Conforms:
    case Component::Kind::Query: break;
    }
    return is.with(Text::tr("a valid identifier").str());
}

std::string Verbaliser::countComponent(const Expr& e, bool negated) const
{
    const Component& component = *e.component;
    const std::string way = path(component.paths.front());
    if (component.kind == Component::Kind::All)
        return (negated ? Text::tr("has a value for %1 that %2") : Text::tr("has no value for %1 that %2"))
            .with(way, negatedPredicate(e.filler()));
    const std::string what =
        e.filler() == ExprPool::anything ? way : Text::tr("%1 (each %2)").with(way, kind(e.filler()));
    const bool isLeast = (component.kind == Component::Kind::AtLeast) != negated;
    const std::ptrdiff_t count = std::ptrdiff_t{component.count} + (!negated ? 0 : isLeast ? 1 : -1);
    if (count == 0)
        return Text::tr("has no value for %1").with(what);
    return (isLeast ? Text::tr("has at least %n {value|values} for %1", nullptr, count)
                    : Text::tr("has at most %n {value|values} for %1", nullptr, count))
        .with(what);
}

std::string Verbaliser::component(ExprId id, bool negated) const
{
    const Expr& e = m_pool[id];
    const Component& component = *e.component;
    if (component.isOfTerm())
        return termComponent(e, negated);
    if (component.isCount())
        return countComponent(e, negated);
    const auto either = [negated](const Text& holds, const Text& fails) { return negated ? fails : holds; };
    std::vector<std::string> ways;
    ways.reserve(component.paths.size());
    for (const Path& one : component.paths)
        ways.push_back(path(one));
    std::vector<std::string> choices;
    choices.reserve(e.operands.size());
    for (const ExprId operand : e.operands)
        choices.push_back(kind(operand));
    switch (component.kind) {
    case Component::Kind::Instance:
        return either(Text::tr("is %1"), Text::tr("is not %1")).with(anInstanceOf(name(e.terms[0])));
    case Component::Kind::Properties:
        return either(Text::tr("has only the allowed properties"), Text::tr("has a property that is not allowed"))
            .str();
    case Component::Kind::Classes:
        return either(Text::tr("has only the allowed classes"), Text::tr("has a class that is not allowed")).str();
    case Component::Kind::Declared:
        return either(Text::tr("uses only terms that are declared and not deprecated"),
                      Text::tr("uses a term that is undeclared or deprecated"))
            .str();
    case Component::Kind::Compare:
        if (component.paths[0].isSelf())
            return either(Text::tr("is %1"), Text::tr("is not %1"))
                .with(orderInWords(component.order, Text::tr("its %1").with(ways[1])));
        return either(Text::tr("has only values for %1 that are %2"), Text::tr("has a value for %1 that is not %2"))
            .with(ways[0], orderInWords(component.order, Text::tr("its %1").with(ways[1])));
    case Component::Kind::Within:
        return either(Text::tr("has each of its values for %1 for %2 as well"),
                      Text::tr("has a value for %1 that it lacks for %2"))
            .with(ways[0], ways[1]);
    case Component::Kind::Same:
        return either(Text::tr("has the same values for %1 and %2"), Text::tr("has different values for %1 and %2"))
            .with(ways[0], ways[1]);
    case Component::Kind::Repeats:
    case Component::Kind::Disjoint:
        return either(Text::tr("has no value for both %1 and %2"), Text::tr("has the same value for %1 and %2"))
            .with(ways[0], ways[1]);
    case Component::Kind::UniqueLanguage:
        return either(Text::tr("has at most one value for %1 in each language"),
                      Text::tr("has several values for %1 in one language"))
            .with(ways[0]);
    case Component::Kind::Key:
        return either(Text::tr("shares its %1 with no other"), Text::tr("shares its %1 with another"))
            .with(listed(ways));
    case Component::Kind::ExactlyOne:
        return either(Text::tr("is exactly one of these: %1"), Text::tr("is none or several of these: %1"))
            .with(join(choices, "; "));
    case Component::Kind::Conforms:
        return either(Text::tr("conforms to %1"), Text::tr("does not conform to %1")).with(name(e.terms[0]));
    case Component::Kind::Query:
        if (!e.terms.empty())
            return either(Text::tr("is selected by the target's query"),
                          Text::tr("is not selected by the target's query"))
                .str();
        if (e.component->count != 0 && !e.component->texts.back().starts_with("SPARQL "))
            return either(Text::tr("meets %1"), Text::tr("does not meet %1")).with(oneLine(e.component->texts.back()));
        return either(Text::tr("is not selected by the query"), Text::tr("is selected by the query")).str();
    case Component::Kind::TermKind:
    case Component::Kind::Is:
    case Component::Kind::Datatype:
    case Component::Kind::Bound:
    case Component::Kind::Length:
    case Component::Kind::Pattern:
    case Component::Kind::Language:
    case Component::Kind::Trimmed:
    case Component::Kind::NoMarkup:
    case Component::Kind::ClosedMarkup:
    case Component::Kind::Identifier:
    case Component::Kind::Computed:
    case Component::Kind::Aggregate:
    case Component::Kind::AtLeast:
    case Component::Kind::AtMost:
    case Component::Kind::All: break;
    }

    return either(Text::tr("meets “%1”"), Text::tr("does not meet “%1”"))
        .with(ManchesterRenderer(m_pool, m_names).expression(id));
}

} // namespace ontogauge::owl
