#include "engine/owl/syntax/manchester/rule_parser.h"

namespace ontogauge::owl::manchester {
namespace {

constexpr Kinds individualBit = bitOf(EntityKind::NamedIndividual);
constexpr Kinds valueBit = bitOf(EntityKind::Datatype);

/// Whether this is the local name of a built-in in section 8 of the SWRL submission.
bool isSwrlBuiltIn(std::string_view name)
{
    constexpr std::string_view names =
        " equal notEqual lessThan lessThanOrEqual greaterThan greaterThanOrEqual add subtract multiply divide "
        "integerDivide mod pow unaryPlus unaryMinus abs ceiling floor round roundHalfToEven sin cos tan booleanNot "
        "stringEqualIgnoreCase stringConcat substring stringLength normalizeSpace upperCase lowerCase translate "
        "contains containsIgnoreCase startsWith endsWith substringBefore substringAfter matches replace tokenize "
        "yearMonthDuration dayTimeDuration dateTime date time addYearMonthDurations subtractYearMonthDurations "
        "multiplyYearMonthDuration divideYearMonthDurations addDayTimeDurations subtractDayTimeDurations "
        "multiplyDayTimeDurations divideDayTimeDuration subtractDates subtractTimes addYearMonthDurationToDateTime "
        "addDayTimeDurationToDateTime subtractYearMonthDurationFromDateTime subtractDayTimeDurationFromDateTime "
        "addYearMonthDurationToDate addDayTimeDurationToDate subtractYearMonthDurationFromDate "
        "subtractDayTimeDurationFromDate addDayTimeDurationToTime subtractDayTimeDurationFromTime "
        "subtractDateTimesYieldingYearMonthDuration subtractDateTimesYieldingDayTimeDuration resolveURI anyURI ";
    return names.find(' ' + std::string(name) + ' ') != std::string_view::npos;
}

/// The kinds of entity that can have this many arguments: first the one for individuals, then the one for values.
std::array<EntityKind, 2> kindsWithArity(std::size_t arguments)
{
    if (arguments == 1)
        return {EntityKind::Class, EntityKind::Datatype};
    return {EntityKind::ObjectProperty, EntityKind::DataProperty};
}

} // namespace

void RuleParser::rule(StructuralAxiom& rule)
{
    m_variables = {};
    std::vector<Lexeme> starts;
    if (peek().word != Word::Arrow)
        atoms(rule.body, rule, starts);
    if (!accept(Word::Arrow))
        fail(peek().endsSection() ? Lexeme{.begin = lastEnd(), .end = lastEnd()} : peek(),
             Text::tr("A rule has a comma between its atoms, and -> between its body and its head.").str());
    if (!peek().endsSection())
        atoms(rule.head, rule, starts);

    std::vector<OpenAtom> open;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        StructuralAtom& atom = i < rule.body.size() ? rule.body[i] : rule.head[i - rule.body.size()];
        const std::size_t arity = atom.kind == RuleAtom::Kind::Class ? 1 : 2;
        if (atom.kind == RuleAtom::Kind::BuiltIn)
            open.push_back({&atom, starts[i]});
        else if (atom.arguments.size() != arity)
            fail(starts[i], Text::tr("A class or a data range takes one argument, and a property takes two.").str());
        else
            noteArguments(atom);
    }
    settleAtoms(std::move(open));
}

void RuleParser::atoms(std::vector<StructuralAtom>& list, StructuralAxiom& rule, std::vector<Lexeme>& starts)
{
    do {
        starts.push_back(peek());
        StructuralAtom& atom = list.emplace_back();
        atom.lines.first = peek().line;
        predicate(atom);
        const Lexeme opening = peek();
        if (!accept(Word::Open))
            fail(opening, Text::tr("The arguments of an atom come here, in brackets, as in Person(?x).").str());
        if (peek().word != Word::Close)
            do
                atom.arguments.push_back(argument(rule));
            while (accept(Word::Comma));
        if (peek().word != Word::Close && !peek().endsSection())
            fail(peek(), Text::tr("Write a comma or %1 before this.").with(")"));
        close(opening);
    } while (accept(Word::Comma) || accept(Word::Caret));
}

/// An atom whose predicate is just a name is left as a built-in, until `settleAtoms`.
void RuleParser::predicate(StructuralAtom& atom)
{
    const Lexeme start = peek();
    const bool declared = isDeclared(start);
    if (second().word == Word::Open && (declared || (start.isName() && start.word == Word::None))) {
        const bool bare = start.kind == Kind::Name && !start.quoted && !declared;
        const bool same = equalsIgnoringCase(start.text, "sameas");
        if (bare && (same || equalsIgnoringCase(start.text, "differentfrom"))) {
            atom.kind = same ? RuleAtom::Kind::Same : RuleAtom::Kind::Different;
            return skip();
        }
        atom.kind = RuleAtom::Kind::BuiltIn;
        const std::string* const space = context().document.findPrefix("");
        const bool builtIn = bare && isSwrlBuiltIn(start.text) &&
                             (space == nullptr || kindsOf(expandName(start, *space), Witness::Imports) == 0);
        atom.predicate.iri = builtIn ? expandName(take(), swrlbSpace) : name(Sort::Class);
        return;
    }
    if (isOperator(Word::Inverse)) {
        const Cursor before = cursor();
        atom.predicate = propertyOf(EntityKind::ObjectProperty);
        atom.kind = RuleAtom::Kind::Property;
        if (peek().word == Word::Open)
            return;
        atom.predicate = {};
        rewind(before);
    }
    atom.kind = RuleAtom::Kind::Class;
    description(atom.type);
    if (settle(atom.type, start, {}, Witness::Uses) == EntityKind::Unknown)
        guesses.push_back(
            {EntityKind::Class, source().text().substr(start.begin, lastEnd() - start.begin), start.begin});
}

Node RuleParser::argument(StructuralAxiom& rule)
{
    if (peek().kind != Kind::Hole)
        return value();
    const Lexeme mark = take();
    if (mark.text.empty() && peek().kind != Kind::Iri)
        fail(mark, Text::tr("A variable needs a name after its question mark, as in ?x.").str());
    Node variable = Node::iri(mark.text.empty() ? name(Sort::Individual) : "urn:swrl:var#" + std::string(mark.text));
    if (constexpr std::string_view older = "urn:swrl#"; variable.text.starts_with(older))
        variable.text.replace(0, older.size(), "urn:swrl:var#");
    if (m_variables.try_emplace(variable.text, 0).second)
        rule.terms.push_back(variable);
    return variable;
}

void RuleParser::settleAtoms(std::vector<OpenAtom> open)
{
    const auto settleBy = [&](const auto& kindOf) {
        std::vector<OpenAtom> left;
        for (const OpenAtom& one : open) {
            if (const std::optional<EntityKind> kind = kindOf(one))
                settleAtom(*one.atom, *kind);
            else
                left.push_back(one);
        }
        open = std::move(left);
    };
    const auto byArguments = [this](const OpenAtom& one) { return kindByArguments(*one.atom); };
    settleBy([this](const OpenAtom& one) { return declaredKind(one, Witness::Frames); });
    settleBy([this](const OpenAtom& one) { return declaredKind(one, Witness::Imports); });
    settleBy(byArguments);
    settleBy([this](const OpenAtom& one) { return declaredKind(one, Witness::Uses); });
    settleBy(byArguments);
    if (context().uses != nullptr)
        return;
    settleBy([this](const OpenAtom& one) {
        if (const std::optional<EntityKind> kind = kindByArguments(*one.atom))
            return kind;
        // The OWL API writes a frame for every name but a built-in, which it writes as a full IRI.
        const std::vector<Node>& arguments = one.atom->arguments;
        const bool isBuiltIn = one.name.kind == Kind::Iri && kindsOfArgument(arguments.front()) == 0 &&
                               kindsOf(one.atom->predicate.iri, Witness::Frames) == 0;
        const bool endsInValue = kindsOfArgument(arguments.back()) == valueBit;
        const EntityKind kind = isBuiltIn ? EntityKind::Unknown : kindsWithArity(arguments.size())[endsInValue ? 1 : 0];
        guesses.push_back({kind, one.name.text, one.name.begin});
        return std::optional(kind);
    });
}

std::optional<EntityKind> RuleParser::declaredKind(const OpenAtom& open, Witness witness) const
{
    const std::string& iri = open.atom->predicate.iri;
    const std::size_t arity = open.atom->arguments.size();
    if (iri.starts_with(swrlbSpace))
        return EntityKind::Unknown;
    const Kinds kinds = kindsOf(iri, witness);
    const auto has = [kinds](EntityKind kind) { return (kinds & bitOf(kind)) != 0; };
    const auto [forIndividuals, forValues] = kindsWithArity(arity);
    const bool fits = (arity == 1 || arity == 2) && (has(forIndividuals) || has(forValues));
    if (!fits && witness == Witness::Frames &&
        (std::ranges::any_of(kindsWithArity(1), has) || std::ranges::any_of(kindsWithArity(2), has)))
        fail(open.name, Text::tr("A class or a data range takes one argument, and a property takes two.").str());
    if (arity != 1 && arity != 2)
        return EntityKind::Unknown;
    if (has(forIndividuals) == has(forValues))
        return std::nullopt;
    return has(forIndividuals) ? forIndividuals : forValues;
}

std::optional<EntityKind> RuleParser::kindByArguments(const StructuralAtom& atom) const
{
    const Kinds first = kindsOfArgument(atom.arguments.front());
    const Kinds last = kindsOfArgument(atom.arguments.back());
    const auto [forIndividuals, forValues] = kindsWithArity(atom.arguments.size());
    const bool isPunned = (kindsOf(atom.predicate.iri, Witness::Frames) & bitOf(forValues)) != 0;
    if (last == individualBit)
        return forIndividuals;
    if (last == valueBit && (first == individualBit || isPunned))
        return forValues;
    return first == valueBit && !isPunned ? std::optional(EntityKind::Unknown) : std::nullopt;
}

void RuleParser::settleAtom(StructuralAtom& atom, EntityKind kind)
{
    noteUse(atom.predicate.iri, kind);
    if (kind == EntityKind::Class || kind == EntityKind::Datatype) {
        atom.kind = RuleAtom::Kind::Class;
        atom.type = {.iri = std::exchange(atom.predicate.iri, {}),
                     .datatype = kind == EntityKind::Datatype,
                     .lines = {atom.lines.first}};
    } else if (kind != EntityKind::Unknown) {
        atom.kind = RuleAtom::Kind::Property;
        atom.predicate.kind = kind;
    }
    noteArguments(atom);
}

void RuleParser::noteArguments(const StructuralAtom& atom)
{
    for (std::size_t i = 0; i < atom.arguments.size(); ++i) {
        const bool isValue = atom.kind == RuleAtom::Kind::BuiltIn || atom.type.isData() ||
                             (i == 1 && atom.predicate.kind == EntityKind::DataProperty);
        if (const auto variable = m_variables.find(atom.arguments[i].text); variable != m_variables.end())
            variable.value() |= isValue ? valueBit : individualBit;
    }
}

Kinds RuleParser::kindsOfArgument(const Node& argument) const
{
    if (argument.kind == TermKind::Literal)
        return valueBit;
    const auto variable = m_variables.find(argument.text);
    return variable == m_variables.end() ? individualBit : variable->second;
}

} // namespace ontogauge::owl::manchester
