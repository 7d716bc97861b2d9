#include "engine/authoring/interview/answer.h"

#include "engine/base/text.h"
#include "engine/validation/check/queries/query_outcome.h"
#include "engine/validation/check/term_components.h"
#include "engine/validation/constraints/entity_finder.h"
#include "engine/validation/explain/messages.h"

#include <QRegularExpression>

namespace ontogauge::authoring {
namespace {

xsd::Value valueOfNode(const Node& literal)
{
    const std::string datatype = !literal.language.empty()  ? Node::builtIn(RDF::langString).text
                                 : literal.datatype.empty() ? Node::builtIn(XSD::string).text
                                                            : literal.datatype;
    const std::optional<xsd::Value> value = xsd::Value::parse({literal.text, datatype, literal.language});
    if (!value)
        throw InputError(Text::tr("“%1” does not fit its datatype or its language.").with(literal.text));
    return *value;
}

/// Whether a literal could match an expression. The Matcher knows only terms of the graph, and this literal is in no
/// file yet, so the expression is evaluated directly.
bool couldMatch(const Model& model, ExprId id, const Node& literal, const xsd::Value& value)
{
    const Expr& e = model.expressions()[id];
    const auto part = [&](ExprId operand) { return couldMatch(model, operand, literal, value); };
    if (e.isData())
        return e.values->contains(value);
    if (e.kind == ExprKind::And || e.kind == ExprKind::Or)
        return e.kind == ExprKind::And ? std::ranges::all_of(e.operands, part) : std::ranges::any_of(e.operands, part);
    if (e.kind == ExprKind::Not)
        return e.isBeyondOwl && !part(e.filler());
    if (!e.component || !e.component->isOfTerm())
        return id == ExprPool::anything;
    TermTable terms;
    const TermId term =
        !literal.language.empty()
            ? terms.taggedLiteral(literal.text, literal.language)
            : terms.literal(literal.text, literal.datatype.empty() ? XSD::string : terms.iri(literal.datatype));
    if (e.component->kind == Component::Kind::Datatype)
        return terms.text(terms.datatype(term)) == model.graph().terms().text(e.terms.front());
    return e.component->kind != Component::Kind::Is && termPasses(terms, e, term);
}

/// Throws InputError if the literal is invalid for the field, or is already a value. Returns its display name.
std::string checkLiteral(const Questioner& questioner, const Field& field, const Node& literal)
{
    const Review& review = questioner.review();
    const xsd::Value value = valueOfNode(literal);
    if (oneLine(literal.text).empty())
        throw InputError(Text::tr("The answer is empty.").str());
    for (const ExprId bound : questioner.boundsOf(field)) {
        if (!couldMatch(review.model(), bound, literal, value))
            throw InputError(
                Text::tr("“%1” is not %2.").with(literal.text, questioner.wording().verbaliser().kind(bound)));
    }
    for (const TermId known : questioner.matcher().values(field.subject, field.role, Reading::Prescriptive))
        if (const auto other =
                review.graph().terms().isLiteral(known) ? valueOf(review.graph().terms(), known) : std::nullopt;
            other && other->key() == value.key())
            throw InputError(Text::tr("“%1” is there already.").with(literal.text));
    return literal.text;
}

std::string addNewObject(const Questioner& questioner, const Field& field, const Given& given, Answer& answer)
{
    Statements& added = answer.change.added;
    const std::vector<TermId> classes = questioner.classesIn(field.filler);
    for (const TermId named : classes)
        added.push_back({given.node, Node::builtIn(RDF::type), questioner.nodeOf(named)});
    // If the subject is a class and the property links classes, as in a part hierarchy, the new object is a class too.
    const Entities& entities = questioner.review().model().ontology->entities;
    const std::span<const Pair> pairs =
        questioner.review().closure().known(field.role.property()).stored().pairs(field.role.isInverse());
    const bool isClass =
        entities.is(field.subject, Use::Class) && (pairs.empty() || entities.is(pairs.front().to, Use::Class));
    if (classes.empty())
        added.push_back(
            {given.node, Node::builtIn(RDF::type), Node::builtIn(isClass ? OWL::Class : OWL::NamedIndividual)});
    if (!given.label.empty())
        added.push_back({given.node, Node::builtIn(RDFS::label), Node::literal(given.label)});
    answer.created.push_back(given.node);
    return given.label.empty() ? given.node.text : given.label;
}

std::string addKnownObject(const Questioner& questioner, const Field& field, const Node& node, Answer& answer)
{
    const Review& review = questioner.review();
    const TermId value = review.closure().representative.at(review.graph().terms().findIri(node.text));
    std::string name = questioner.wording().name(value);
    for (const ExprId bound : questioner.boundsOf(field))
        for (const TermId named : questioner.classesIn(bound))
            if (const TermId other = questioner.disjointTypeOf(value, named); other != noTerm)
                throw InputError(Text::tr("%1 is %2, and so cannot be %3.")
                                     .with(name, Verbaliser::anInstanceOf(questioner.wording().name(other)),
                                           Verbaliser::anInstanceOf(questioner.wording().name(named))));
    if (questioner.matcher().matches(value, field.filler, Reading::StatedValue) &&
        contains(questioner.matcher().values(field.subject, field.role, Reading::Prescriptive), value))
        throw InputError(Text::tr("%1 is there already.").with(name));
    for (const TermId named : questioner.classesIn(field.filler))
        if (!review.result->isInstance(value, named))
            answer.change.added.push_back({node, Node::builtIn(RDF::type), questioner.nodeOf(named)});
    return name;
}

std::string reasonGiven(const std::string& typed)
{
    std::string reason = oneLine(typed);
    if (reason.empty())
        throw InputError(Text::tr("An exception needs a reason.").str());
    return reason;
}

} // namespace

Answer waiverOf(const Review& review, const Violation& violation, const std::string& reason)
{
    const Result& result = *review.result;
    return {.question = inEnglish([&] { return Messages(*review.result).violation(violation); }),
            .constraint = review.model().constraints[violation.constraint].id,
            .focus = !result.hasObject(violation)
                         ? result.constraints[violation.constraint].query->keyNode(*result.faultOf(violation))
                     : review.graph().terms().isLiteral(violation.focus)
                         ? Node::of(review.graph().terms(), violation.focus)
                         : Node::iri(result.keyOf(violation)),
            .response = Response::Waived,
            .said = reasonGiven(reason)};
}

Answer withdrawalOf(const Review& review, const Waiver& waiver)
{
    return {.question = inEnglish([&] { return Messages(*review.result).violation(waiver.violation); }),
            .constraint = waiver.record->constraint,
            .focus = Node::of(review.graph().terms(), waiver.record->focus),
            .response = Response::Withdrawn};
}

Answer answerTo(const Questioner& questioner, const Question& question, const Reply& reply)
{
    const Question english =
        localeIsEnglish() ? question : inEnglish([&] {
                                           return questioner.find(question.constraint, question.focus, question.id);
                                       }).value_or(question);
    Answer answer{question.id,
                  english.text,
                  questioner.review().model().constraints[question.constraint].id,
                  questioner.nodeOf(question.focus),
                  reply.response,
                  reply.response == Response::Waived ? reasonGiven(reply.reason) : oneLine(reply.reason)};
    if (reply.response != Response::Answered)
        return answer;
    if (reply.choices.empty() && reply.values.empty())
        throw InputError(Text::tr("The answer is empty.").str());
    if (reply.choices.size() > 1 && !question.takesSeveralChoices)
        throw InputError(Text::tr("This question takes one of its answers only.").str());
    if (!reply.values.empty() && reply.values.size() > question.fields.at(reply.field).most)
        throw InputError(
            Text::tr("Only %n {value is|values are} allowed here.", nullptr, question.fields[reply.field].most).str());
    std::vector<std::string> said;
    for (const std::size_t index : reply.choices) {
        const Choice& choice = english.choices.at(index);
        append(answer.change.added, choice.change.added);
        append(answer.change.removed, choice.change.removed);
        said.push_back(choice.text);
    }
    for (const Given& given : reply.values) {
        const Field& field = question.fields.at(reply.field);
        const bool isLiteral = given.node.kind == TermKind::Literal;
        if (field.kind == Field::Kind::List && !isLiteral && !contains(field.members, given.node))
            throw InputError(
                Text::tr("“%1” is not %2.").with(given.isNew ? given.label : given.node.text, field.takes));
        said.push_back(isLiteral     ? checkLiteral(questioner, field, given.node)
                       : given.isNew ? addNewObject(questioner, field, given, answer)
                                     : addKnownObject(questioner, field, given.node, answer));
        answer.change.added.push_back(questioner.linkOf(field.subject, field.role, given.node));
        if (!reply.keepsOldValue)
            append(answer.change.removed, field.replaced);
    }
    sortUnique(answer.change.removed);
    answer.said = join(said, "; ");
    return answer;
}

Given newObject(const Review& review, const Field& field, const std::string& label,
                const std::function<bool(const std::string&)>& taken)
{
    static const QRegularExpression between(R"([^\p{L}\p{M}\p{N}]+)");
    const TermTable& terms = review.graph().terms();
    const std::string_view beside = terms.text(field.subject);
    const QString local = QString::fromStdString(label).split(between, Qt::SkipEmptyParts).join('_');
    const std::string stem = std::string(beside.substr(0, beside.find_last_of("#/:") + 1)) +
                             (local.isEmpty() ? "object" : local.left(80).toStdString());
    std::string iri = stem;
    for (int number = 2; terms.findIri(iri) != noTerm || (taken && taken(iri)); ++number)
        iri = stem + '_' + std::to_string(number);
    return {Node::iri(iri), true, oneLine(label)};
}

std::vector<TermId> likelyValues(const Questioner& questioner, const Field& field, const std::string& typed,
                                 std::size_t most, const Job& job)
{
    const Review& review = questioner.review();
    const Matcher& matcher = questioner.matcher();
    const TermTable& terms = review.graph().terms();
    const QStringList words = QString::fromStdString(caseFolded(typed)).simplified().split(' ', Qt::SkipEmptyParts);
    const bool ofClasses = review.model().ontology->entities.is(field.subject, Use::Class);
    const Nodes all = ofClasses ? setUnion(matcher.individuals(),
                                           matcher.instances(review.model().expressions().findClass(OWL::Class)))
                                : matcher.individuals();
    Nodes fitting = all;
    for (const ExprId bound : questioner.boundsOf(field))
        fitting = matcher.select(bound, Reading::Descriptive, fitting);
    const Nodes stated = matcher.values(field.subject, field.role, Reading::Prescriptive);
    const Nodes implied = matcher.values(field.subject, field.role, Reading::Known);
    const Relation& relation = review.closure().known(field.role.property());

    std::vector<std::tuple<int, std::ptrdiff_t, TermId>> ranked;
    for (const TermId value : without(words.isEmpty() ? fitting : all, within(stated, fitting))) {
        job.poll();
        const QString text =
            words.isEmpty() ? QString() : QString::fromStdString(caseFolded(review.names().searchText(value)));
        if (!terms.isIri(value) || (value == field.subject && words.isEmpty()) ||
            !std::ranges::all_of(words, [&](const QString& word) { return text.contains(word); }))
            continue;
        const bool fits = std::ranges::binary_search(fitting, value);
        const bool isNamed = !words.isEmpty() && caseFolded(review.names().plain(value)) == caseFolded(oneLine(typed));
        ranked.emplace_back((fits ? 0 : 4) + (isNamed ? 0 : 2) + (std::ranges::binary_search(implied, value) ? 0 : 1),
                            -std::ssize(relation.stored().from(value, !field.role.isInverse())), value);
    }
    std::ranges::sort(ranked);
    std::vector<TermId> found;
    const std::vector<TermId> classes = questioner.classesIn(field.filler);
    for (const auto& [rank, uses, value] : ranked) {
        const auto rulesOut = [&, object = value](TermId named) {
            return questioner.disjointTypeOf(object, named) != noTerm;
        };
        if (found.size() == most)
            break;
        if (std::ranges::none_of(classes, rulesOut))
            found.push_back(value);
    }
    return found;
}

} // namespace ontogauge::authoring
