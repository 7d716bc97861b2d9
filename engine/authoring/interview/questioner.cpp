#include "engine/authoring/interview/questioner.h"

#include "engine/authoring/interview/keywords.h"
#include "engine/base/text.h"
#include "engine/validation/records/frozen_text.h"

#include <QCryptographicHash>

#include <ranges>

namespace ontogauge::authoring {
namespace {

std::shared_ptr<const Matcher> closedWorldMatcher(const std::shared_ptr<const Review>& review)
{
    auto matcher = std::make_shared<Matcher>(std::shared_ptr<const Closure>(review, &review->closure()));
    matcher->setQueries(review->result->matcher->queries());
    return matcher;
}

} // namespace

Questioner::Questioner(std::shared_ptr<const Review> review, const std::string& expert)
    : m_review(std::move(review)),
      m_matcher(m_review->request.reasoning.openWorld ? closedWorldMatcher(m_review) : m_review->result->matcher),
      m_pool(m_review->model().expressions()),
      m_wording(*m_review, m_review->names()),
      m_told(*m_review->model().ontology)
{
    for (const Record& record : m_review->model().records)
        if (record.response == Response::Unknown ? record.who == expert : record.stands)
            m_settled.insert(record.questionId);
    for (const Axiom& axiom : m_review->model().ontology->axioms) {
        if (axiom.kind == AxiomKind::Functional || axiom.kind == AxiomKind::InverseFunctional)
            m_functional.insert(axiom.kind == AxiomKind::Functional ? axiom.roles[0] : axiom.roles[0].inverse());
        if (axiom.kind == AxiomKind::DatatypeDefinition && axiom.classes[1] < axiom.classes[0])
            m_definitions[axiom.classes[0]] = axiom.classes[1];
        if (axiom.kind == AxiomKind::Range || axiom.kind == AxiomKind::Domain)
            m_ranges[(axiom.kind == AxiomKind::Range ? axiom.roles[0] : axiom.roles[0].inverse()).key()].push_back(
                axiom.classes[0]);
    }
}

Questions Questioner::questionsFor(const Violation& violation, const Job& job) const
{
    const Constraint& constraint = m_review->model().constraints[violation.constraint];
    const TermTable& terms = m_review->graph().terms();
    Asking asking{violation, job};
    if (constraint.query || !terms.isIri(violation.focus) ||
        m_review->result->fromStore(violation.constraint) != nullptr)
        return {};
    if (constraint.axiom) {
        askOfAxiom(asking, *constraint.axiom);
    } else if (constraint.conclusion == ExprPool::nothing) {
        askWhichIsWrong(asking);
    } else {
        const Reading reading = conclusionReading(m_review->result->constraints[violation.constraint].mode);
        const Finding finding = examine(*m_matcher, violation.focus, constraint.conclusion, reading);
        if (constraint.origin == Origin::Mark)
            askOfMandatory(asking, finding);
        else
            ask(asking, violation.focus, finding, {});
    }
    return std::move(asking.found);
}

std::optional<Question> Questioner::find(std::uint32_t constraint, TermId focus, const std::string& id) const
{
    const Violation* const violation = m_review->result->findViolation(constraint, focus);
    for (Question& question : violation == nullptr ? Questions() : questionsFor(*violation))
        if (question.id == id)
            return std::move(question);
    return std::nullopt;
}

bool Questioner::offer(Asking& asking, const std::string& detail, Question question) const
{
    constexpr int digits = 10;
    const Violation& violation = asking.violation;
    const std::string& constraint = m_review->model().constraints[violation.constraint].id;
    const std::string content = constraint + '\n' + spell(violation.focus) + '\n' + detail;
    // The id starts with a letter, so that a spreadsheet does not take it for a number.
    question.id = 'q' + QCryptographicHash::hash(QByteArrayView(content), QCryptographicHash::Sha256)
                            .toHex()
                            .left(digits)
                            .toStdString();
    question.constraint = violation.constraint;
    question.focus = violation.focus;
    if (m_settled.contains(question.id))
        return false;
    if (!contains(asking.found | std::views::transform(&Question::id), question.id))
        asking.found.push_back(std::move(question));
    return true;
}

std::string Questioner::spell(const Finding& finding, TermId node) const
{
    return spell(node) + ' ' + FrozenText(m_pool, m_review->graph().terms()).expression(finding.expression);
}

std::string Questioner::tally(const Finding& finding)
{
    return ' ' + std::to_string(finding.fitting.size()) + ' ' + std::to_string(finding.others.size());
}

Question Questioner::yesOrNo(std::string text, Change ifYes, Change ifNo)
{
    return {.text = std::move(text),
            .hint = Text::tr("yes or no").str(),
            .choices = {{Text::tr("Yes").str(), spellingsOf({Keyword::Yes}), std::move(ifYes)},
                        {Text::tr("No").str(), spellingsOf({Keyword::No}), std::move(ifNo)}}};
}

Statement Questioner::typing(TermId node, TermId named) const
{
    return {nodeOf(node), Node::builtIn(RDF::type), nodeOf(named)};
}

Statement Questioner::linkOf(TermId subject, Role role, Node value) const
{
    if (role.isInverse())
        return {std::move(value), nodeOf(role.property()), nodeOf(subject)};
    return {nodeOf(subject), nodeOf(role.property()), std::move(value)};
}

void Questioner::ask(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const
{
    const Expr& e = m_pool[finding.expression];
    const std::string_view property = e.isRestriction() ? m_review->graph().terms().text(e.role.property()) : "";
    if (finding.holds)
        return;
    if (e.role == Role(SUB::looseSubclass) || property == "urn:ontogauge:subclassOutsidePartition")
        return askOfSubclasses(asking, e.role != Role(SUB::looseSubclass));
    // Of the quality pack, an expert can give labels and definitions. The rest is for the modeller.
    if (m_review->model().constraints[asking.violation.constraint].origin == Origin::Pack) {
        if (property == "urn:ontogauge:label" || property == "urn:ontogauge:definition")
            askForText(asking, property.ends_with("label") ? TermId{RDFS::label} : SKOS::definition);
        return;
    }
    if (e.component)
        return askOfComponent(asking, node, finding, lead);
    switch (finding.kind) {
    case Finding::Kind::All:
        for (const Finding& part : finding.parts)
            ask(asking, node, part, lead);
        return;
    case Finding::Kind::Defined: return ask(asking, node, finding.parts.front(), lead);
    case Finding::Kind::Any: return askEither(asking, node, finding, lead);
    case Finding::Kind::Negation: return askWhichIsWrong(asking);
    case Finding::Kind::AtMost: return askOfExcess(asking, node, finding);
    case Finding::Kind::Only: return askOfStrays(asking, node, finding);
    case Finding::Kind::AtLeast:
        if (!e.operands.empty())
            return askForValue(asking, node, finding, lead);
        break;
    case Finding::Kind::Whole: break;
    }
    askWhole(asking, node, finding, lead);
}

std::optional<Choice> Questioner::choiceFor(TermId node, ExprId id) const
{
    const Expr& e = m_pool[id];
    if (e.kind == ExprKind::Value || e.kind == ExprKind::Self) {
        const TermId value = e.kind == ExprKind::Self ? node : e.term;
        return Choice{m_wording.fact(m_wording.name(node), e.role, m_wording.name(value)),
                      {m_wording.name(value), std::string(localName(m_review->graph().terms().text(value)))},
                      {.added = {linkOf(node, e.role, nodeOf(value))}}};
    }
    const std::vector<TermId> classes = classesIn(id);
    if (classes.empty() || classes.size() != std::max<std::size_t>(e.operands.size(), 1))
        return std::nullopt;
    Choice choice{m_wording.verbaliser().kind(id)};
    for (const TermId named : classes) {
        choice.change.added.push_back(typing(node, named));
        append(choice.words, wordsFor(named));
    }
    return choice;
}

std::vector<std::string> Questioner::wordsFor(TermId term) const
{
    const Graph& graph = m_review->graph();
    std::vector<std::string> words{m_wording.name(term), std::string(graph.terms().text(term))};
    if (graph.terms().isIri(term))
        append(words, std::array{prefixedName(graph, term), std::string(localName(words.back())),
                                 m_review->names().label(term)});
    return words;
}

void Questioner::askWhole(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const
{
    const Expr& e = m_pool[finding.expression];
    const std::string name = m_wording.name(node);
    Question question;
    if (const std::optional<Choice> choice = choiceFor(node, finding.expression)) {
        question = yesOrNo(lead + (e.isRestriction() ? Text::tr("Is it true that %1?").with(choice->text)
                                                     : Text::tr("Is %1 %2?").with(name, choice->text)),
                           choice->change);
        question.shape = lead.empty() ? std::to_string(finding.expression) : "";
    } else if (e.kind == ExprKind::OneOf && !e.isData()) {
        question.text =
            lead + Text::tr("Is %1 another name for %2?").with(name, m_wording.verbaliser().kind(finding.expression));
        question.hint = Text::tr("name it").str();
        for (const TermId member : e.terms)
            if (m_review->graph().terms().isIri(member))
                question.choices.push_back({m_wording.name(member),
                                            wordsFor(member),
                                            {.added = {linkOf(node, Role(OWL::sameAs), nodeOf(member))}}});
    } else {
        return lead.empty() ? askWhichIsWrong(asking) : void();
    }
    offer(asking, spell(finding, node), std::move(question));
}

void Questioner::askEither(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const
{
    Question question{.shape = lead.empty() ? std::to_string(finding.expression) : ""};
    std::vector<std::string> options;
    bool onlyClasses = true;
    std::string detail = spell(finding, node);
    const std::string name = m_wording.name(node);
    for (const Finding& part : finding.parts) {
        const Expr& e = m_pool[part.expression];
        onlyClasses = onlyClasses && !e.isRestriction();
        if (std::optional<Choice> choice = choiceFor(node, part.expression)) {
            options.push_back(e.isRestriction() ? choice->text : Text::tr("%1 is %2").with(name, choice->text));
            question.choices.push_back(std::move(*choice));
        } else if (part.kind == Finding::Kind::AtLeast) {
            Field& field = question.fields.emplace_back(fieldFor(node, e.role, e.filler()));
            field.name = m_wording.has(node, e.role, field.takes);
            options.push_back(field.name);
            detail += tally(part);
        }
    }
    if (options.empty())
        return askWhichIsWrong(asking);
    if (onlyClasses) {
        options.clear();
        for (const Choice& choice : question.choices)
            options.push_back(choice.text);
    }
    question.text = lead + (onlyClasses ? Text::tr("Is %1 %2?").with(name, Verbaliser::alternatives(options))
                                        : Text::tr("Which is true: %1?").with(join(options, Text::tr(", or ").str())));
    question.hint = Text::tr("name it").str();
    offer(asking, detail, std::move(question));
}

bool Questioner::askOfNearMiss(Asking& asking, TermId node, const Finding& finding) const
{
    constexpr std::size_t mostTried = 3;
    const Expr& e = m_pool[finding.expression];
    const TermTable& terms = m_review->graph().terms();
    const Reading reading = Matcher::forFiller(finding.reading);
    Nodes values = within(finding.others, m_matcher->values(node, e.role, reading));
    std::erase_if(values, [&](TermId value) {
        return !terms.isIri(value) || m_pool[e.filler()].kind == ExprKind::OneOf ||
               std::ranges::any_of(classesIn(e.filler()),
                                   [&](TermId named) { return disjointTypeOf(value, named) != noTerm; });
    });
    std::ranges::sort(values, [&](TermId a, TermId b) { return terms.less(a, b); });
    const std::size_t before = asking.found.size();
    for (std::size_t i = 0; i < std::min(values.size(), mostTried) && asking.found.size() == before; ++i)
        ask(asking, values[i], examine(*m_matcher, values[i], e.filler(), reading),
            m_wording.fact(m_wording.name(node), e.role, m_wording.name(values[i])) + ". ");
    return asking.found.size() != before;
}

/// Returns the expression that a new value must match. For a SHACL shape, the count has no filler, so the expression
/// comes from the shape's `sh:in`, `sh:class` or `sh:datatype`.
ExprId Questioner::wantedOf(const Asking& asking, TermId node, const Expr& count) const
{
    const ShaclShape* const shape = m_review->model().constraints[asking.violation.constraint].shape.get();
    if (shape != nullptr && count.filler() == ExprPool::anything && node == asking.violation.focus &&
        shape->path.role == count.role)
        for (const std::string_view component : {"In", "Class", "Datatype"})
            if (const auto part = std::ranges::find(shape->parts, component, &ShaclShape::Part::component);
                part != shape->parts.end())
                return part->ofValue;
    return count.filler();
}

void Questioner::askForValue(Asking& asking, TermId node, const Finding& finding, const std::string& lead) const
{
    const Expr& e = m_pool[finding.expression];
    Field field = fieldFor(node, e.role, wantedOf(asking, node, e));
    if (e.kind == ExprKind::Exactly)
        field.most = finding.count - size32(finding.fitting);
    const std::size_t before = asking.found.size();
    if (!m_pool[e.filler()].isData() && askOfNearMiss(asking, node, finding)) {
        // The expert may name another value instead.
        if (Question& question = asking.found[before]; question.fields.empty()) {
            question.hint = Text::tr("%1; or name another").with(question.hint);
            question.fields.push_back(std::move(field));
        }
        return;
    }
    const bool isImplied = finding.fitting.empty() && finding.reading != Reading::Asserted &&
                           m_matcher->matches(node, finding.expression, Reading::Descriptive);
    Question question{.text = lead + m_wording.ask(node, e.role, classOf(field), isImplied), .hint = hintFor(field)};
    const bool isNoun = m_wording.verbaliser().wordsOf(e.role).isNoun;
    if (!field.language.empty() && isNoun)
        question.text = lead + m_wording.askIn(std::string(languageIn(field.language)), node, e.role);
    else if (!isNoun && field.kind != Field::Kind::Object && field.kind != Field::Kind::List)
        question.text =
            lead + Text::tr("How does this go on: “%1”?").with(m_wording.fact(m_wording.name(node), e.role, "…"));
    // Offer to replace a single unfitting literal, unless a language is required: a label in another is not wrong.
    if (!isImplied && finding.count == 1 && finding.others.size() == 1 && field.language.empty() &&
        m_review->graph().terms().isLiteral(finding.others.front()))
        field.replaced = supportsOf(node, e.role, finding.others.front());
    if (!field.replaced.empty())
        question.text = lead + askToReplace(field, finding.others.front());
    else if (lead.empty())
        question.shape = std::to_string(finding.expression);
    if (finding.count > 1)
        question.text += ' ' + (finding.fitting.empty() ? Text::tr("At least %1 are needed.")
                                                        : Text::tr("At least %1 are needed, and so far there "
                                                                   "{is|are} %2.",
                                                                   nullptr, std::ssize(finding.fitting)))
                                   .with(finding.count, m_wording.verbaliser().names(finding.fitting));
    if (const TermId usual = m_review->model().constraints[asking.violation.constraint].defaultValue;
        usual != noTerm && lead.empty() && !StableIds::isHashed(m_review->graph().terms(), usual) &&
        !(e.role.isInverse() && m_review->graph().terms().isLiteral(usual))) {
        question.choices.push_back({Text::tr("Use the default: %1").with(m_wording.name(usual)),
                                    spellingsOf({Keyword::Default}),
                                    {.added = {linkOf(node, e.role, nodeOf(usual))}}});
        question.hint = Text::tr("%1; or “default” for %2").with(question.hint, m_wording.name(usual));
    }
    question.fields.push_back(std::move(field));
    offer(asking, spell(finding, node) + tally(finding), std::move(question));
}

} // namespace ontogauge::authoring
