#include "engine/authoring/interview/keywords.h"
#include "engine/authoring/interview/questioner.h"
#include "engine/base/text.h"
#include "engine/validation/check/term_components.h"
#include "engine/validation/explain/explainer.h"

namespace ontogauge::authoring {
namespace {

constexpr std::size_t mostChoices = 12;

Nodes namedFirst(const TermTable& terms, Nodes values)
{
    std::erase_if(values, [&](TermId value) { return StableIds::isHashed(terms, value); });
    std::ranges::sort(values, [&](TermId a, TermId b) { return terms.less(a, b); });
    values.resize(std::min(values.size(), mostChoices));
    return values;
}

std::vector<std::string> sameOr(std::vector<std::string> words)
{
    append(words, spellingsOf({Keyword::Same}));
    return words;
}

} // namespace

Statements Questioner::supportsOf(TermId node, Role role, TermId value) const
{
    const Closure& closure = m_review->closure();
    const Graph& graph = m_review->graph();
    Statements found;
    const auto look = [&](TermId from, TermId property, TermId to) {
        Nodes names{from};
        append(names, closure.aliasesOf(from));
        for (const TermId name : names)
            for (const Triple& triple : graph.with(name, property))
                if (closure.representative[triple.object] == closure.representative[to] && graph.terms().isIri(name) &&
                    !StableIds::isHashed(graph.terms(), triple.object))
                    found.push_back({nodeOf(name), nodeOf(property), nodeOf(triple.object)});
    };
    for (const TermId property : graph.predicates()) {
        if (Role(property) == role || closure.rules->roles.isSub(Role(property), role))
            look(node, property, value);
        if (Role(property) == role.inverse() || closure.rules->roles.isSub(Role(property).inverse(), role))
            look(value, property, node);
    }
    sortUnique(found);
    return found;
}

void Questioner::askOfExcess(Asking& asking, TermId node, const Finding& finding) const
{
    constexpr std::size_t mostPaired = 4;
    const Expr& e = m_pool[finding.expression];
    const TermTable& terms = m_review->graph().terms();
    const Nodes values = namedFirst(terms, finding.fitting);
    Question question{.hint = Text::tr("name the wrong one").str(), .takesSeveralChoices = true};
    std::vector<std::string> names;
    for (const TermId value : values) {
        names.push_back(m_wording.name(value));
        if (Statements supports = supportsOf(node, e.role, value); !supports.empty())
            question.choices.push_back(
                {Text::tr("%1 is wrong").with(names.back()), wordsFor(value), {.removed = std::move(supports)}});
    }
    // Some values cannot be offered for removal, because they have no name or are inferred.
    if (question.choices.empty() || question.choices.size() < std::min(finding.fitting.size(), mostChoices))
        return askWhichIsWrong(asking);
    const bool mayBeSame =
        finding.count > 0 && values.size() > 1 && values.size() <= mostPaired && terms.isIri(values.back());
    for (std::size_t a = 0; mayBeSame && a < values.size(); ++a)
        for (std::size_t b = a + 1; b < values.size(); ++b)
            question.choices.push_back({Text::tr("%1 and %2 are the same").with(names[a], names[b]),
                                        sameOr({names[a] + " = " + names[b], names[b] + " = " + names[a]}),
                                        {.added = {linkOf(values[a], Role(OWL::sameAs), nodeOf(values[b]))}}});
    if (mayBeSame)
        question.hint = Text::tr("name the wrong one, or write “%1 = %2”").with(names[0], names[1]);
    const std::string has = m_wording.has(node, e.role, listed(names, mostChoices));
    question.text = (finding.count == 0 ? Text::tr("%1, which is not allowed.")
                                        : Text::tr("%1, but only %2 {is|are} allowed.", nullptr, finding.count))
                        .with(has, finding.count) +
                    ' ' +
                    (mayBeSame            ? Text::tr("Which of these is wrong, or are two of them the same?")
                     : values.size() == 1 ? Text::tr("Is this wrong?")
                                          : Text::tr("Which of these is wrong?"))
                        .str();
    if (values.size() == 1)
        append(question.choices.front().words, spellingsOf({Keyword::Yes, Keyword::Wrong}));
    offer(asking, spell(finding, node) + tally(finding), std::move(question));
}

std::string Questioner::askToReplace(const Field& field, TermId value) const
{
    return Text::tr("It is recorded that %1, but it must be %2. What is the right value?")
        .with(m_wording.fact(m_wording.name(field.subject), field.role, m_wording.name(value)), field.takes);
}

void Questioner::askOfStrays(Asking& asking, TermId node, const Finding& finding) const
{
    const Expr& e = m_pool[finding.expression];
    const Nodes values = namedFirst(m_review->graph().terms(), finding.others);
    for (const TermId value : values) {
        const Statements supports = supportsOf(node, e.role, value);
        const std::string fact = m_wording.fact(m_wording.name(node), e.role, m_wording.name(value));
        const std::optional<Choice> fits =
            m_review->graph().terms().isIri(value) ? choiceFor(value, e.filler()) : std::nullopt;
        Question question;
        if (fits && !m_pool[e.filler()].isRestriction()) {
            question = yesOrNo(Text::tr("%1. Is %2 %3?").with(fact, m_wording.name(value), fits->text), fits->change);
        } else if (!supports.empty()) {
            Field& field = question.fields.emplace_back(fieldFor(node, e.role, e.filler()));
            field.replaced = supports;
            question.text = askToReplace(field, value);
            question.hint = hintFor(field);
            if (const Component* const component = m_pool[e.filler()].component.get();
                component != nullptr && component->kind == Component::Kind::Trimmed) {
                Node tidy = nodeOf(value);
                tidy.text = std::string(trimmed(tidy.text));
                question.choices.push_back({Text::tr("Trim it").str(),
                                            spellingsOf({Keyword::Trim}),
                                            {supports, {linkOf(node, e.role, tidy)}}});
                question.hint = Text::tr("%1; or “trim”").with(question.hint);
            }
        } else {
            askWhichIsWrong(asking);
            continue;
        }
        if (!supports.empty()) {
            question.choices.push_back(
                {Text::tr("It is wrong that %1").with(fact), spellingsOf({Keyword::Wrong}), {.removed = supports}});
            question.hint = Text::tr("%1; or “wrong” to remove it").with(question.hint);
        }
        offer(asking, spell(finding, node) + spell(value), std::move(question));
    }
    if (values.empty())
        askWhichIsWrong(asking);
}

/// Asks which of the facts behind the violation is wrong. If there are none, the expert can only waive it.
void Questioner::askWhichIsWrong(Asking& asking, std::span<const TermId> twins) const
{
    const Ontology& ontology = *m_review->model().ontology;
    {
        const std::scoped_lock lock(m_explaining);
        if (!m_explainer) {
            m_englishNames = std::make_shared<const Names>(m_review->model().ontology, "en");
            m_englishWording = std::make_shared<const Wording>(*m_review, *m_englishNames);
            m_explainer = std::make_shared<const Explainer>(m_review->result, asking.job);
        }
    }
    // A sheet names a fact by its number, so their order must be the same in every language.
    std::map<std::string, Triple> facts;
    for (const TripleId id : statementsOf(m_explainer->verdict(asking.violation.constraint, asking.violation.focus))) {
        const Triple& triple = m_review->graph().triples()[id];
        const bool isFact = triple.predicate == RDF::type ? ontology.entities.is(triple.object, Use::Class)
                                                          : ontology.entities.isRelation(triple.predicate);
        if (isFact && ontology.isAssertion(triple) && ontology.terms().isIri(triple.subject) &&
            !StableIds::isHashed(ontology.terms(), triple.object))
            facts[inEnglish([&] { return m_englishWording->fact(triple); })] = triple;
    }
    Question question{.takesSeveralChoices = true};
    std::vector<std::string> numbered;
    std::set<std::string> detail{"wrong"};
    for (const auto& [english, triple] : facts) {
        const std::string fact = m_wording.fact(triple);
        const Statement statement{nodeOf(triple.subject), nodeOf(triple.predicate), nodeOf(triple.object)};
        const std::string number = std::to_string(question.choices.size() + 1);
        question.choices.push_back({fact, {number}, {.removed = {statement}}});
        numbered.push_back((number + ": ").append(fact));
        detail.insert(statement.subject.text + ' ' + statement.predicate.text + ' ' + statement.object.text);
    }
    for (const TermId twin : twins) {
        const std::string number = std::to_string(question.choices.size() + 1);
        const std::string same =
            Text::tr("%1 and %2 are the same").with(m_wording.name(asking.violation.focus), m_wording.name(twin));
        question.choices.push_back(
            {same, sameOr({number}), {.added = {linkOf(asking.violation.focus, Role(OWL::sameAs), nodeOf(twin))}}});
        numbered.push_back((number + ": ").append(same));
    }
    question.text = Messages(*m_review->result).violation(asking.violation) + ' ' +
                    (!twins.empty()      ? Text::tr("Which of these is wrong, or are they the same?")
                     : facts.empty()     ? Text::tr("Is this an exception?")
                     : facts.size() == 1 ? Text::tr("Is this fact wrong?")
                                         : Text::tr("Which of these is wrong?"))
                        .str();
    question.hint = numbered.empty() ? Text::tr("“exception:” and the reason").str()
                                     : Text::tr("give the number. %1").with(join(numbered, "; "));
    if (facts.size() == 1 && twins.empty())
        append(question.choices.front().words, spellingsOf({Keyword::Yes, Keyword::Wrong}));
    offer(asking, join(std::vector(detail.begin(), detail.end()), "\n"), std::move(question));
}

void Questioner::askOfAxiom(Asking& asking, const Axiom& axiom) const
{
    const TermId focus = asking.violation.focus;
    Nodes values = namedFirst(m_review->graph().terms(), {m_review->result->valuesOf(asking.violation).begin(),
                                                          m_review->result->valuesOf(asking.violation).end()});
    std::vector<Role> needed;
    switch (axiom.kind) {
    case AxiomKind::SubPropertyOf:
    case AxiomKind::PropertyChain:
    case AxiomKind::Transitive: needed = {axiom.roles.back()}; break;
    case AxiomKind::EquivalentProperties: needed = axiom.roles; break;
    case AxiomKind::Symmetric: needed = {axiom.roles[0].inverse()}; break;
    case AxiomKind::InverseProperties:
        // A value that is known for one of the two properties needs the reverse link by the other.
        for (const TermId value : values)
            for (std::size_t i = 0; i < 2; ++i)
                if (contains(m_matcher->values(focus, axiom.roles[i], Reading::Known), value))
                    askOfLink(asking, axiom.roles[1 - i].inverse(), value);
        return;
    case AxiomKind::Reflexive: return askOfLink(asking, axiom.roles[0], focus);
    case AxiomKind::PropertyAssertion: return askOfLink(asking, axiom.roles[0], axiom.terms.back());
    case AxiomKind::SameIndividual: return askOfLink(asking, Role(OWL::sameAs), axiom.terms.back());
    case AxiomKind::ClassAssertion:
        return ask(asking, focus, examine(*m_matcher, focus, axiom.classes[0], Reading::Known), {});
    case AxiomKind::HasKey: return askWhichIsWrong(asking, values);
    case AxiomKind::SubClassOf:
    case AxiomKind::EquivalentClasses:
    case AxiomKind::DisjointClasses:
    case AxiomKind::DisjointUnion:
    case AxiomKind::DisjointProperties:
    case AxiomKind::Domain:
    case AxiomKind::Range:
    case AxiomKind::Functional:
    case AxiomKind::InverseFunctional:
    case AxiomKind::Asymmetric:
    case AxiomKind::Irreflexive:
    case AxiomKind::DatatypeDefinition:
    case AxiomKind::NegativeAssertion:
    case AxiomKind::DifferentIndividuals:
    case AxiomKind::Rule:
    case AxiomKind::Declaration: return askWhichIsWrong(asking);
    }
    for (const TermId value : values)
        for (const Role role : needed)
            askOfLink(asking, role, value);
}

void Questioner::askOfComponent(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const
{
    const Component& component = *m_pool[finding.expression].component;
    const bool lacksLinks = node == asking.violation.focus &&
                            (component.kind == Component::Kind::Within || component.kind == Component::Kind::Same);
    const std::size_t before = asking.found.size();
    for (const TermId value : namedFirst(m_review->graph().terms(), lacksLinks ? finding.others : Nodes()))
        for (const Path& path : std::span(component.paths).subspan(component.kind == Component::Kind::Within ? 1 : 0))
            if (path.isStep())
                askOfLink(asking, path.role, value, finding.reading);
    if (asking.found.size() == before && lead.empty())
        askWhichIsWrong(asking);
}

void Questioner::askOfLink(Asking& asking, Role role, TermId value, Reading reading) const
{
    const TermId focus = asking.violation.focus;
    const TermTable& terms = m_review->graph().terms();
    if (StableIds::isHashed(terms, value) || (role.isInverse() && terms.isLiteral(value)) ||
        contains(m_matcher->values(focus, role, reading), m_matcher->nodeFor(value, reading)))
        return;
    offer(asking, spell(role.property()) + (role.isInverse() ? "^" : "") + spell(value),
          yesOrNo(
              Text::tr("Is it true that %1?").with(m_wording.fact(m_wording.name(focus), role, m_wording.name(value))),
              {.added = {linkOf(focus, role, nodeOf(value))}}));
}

} // namespace ontogauge::authoring
