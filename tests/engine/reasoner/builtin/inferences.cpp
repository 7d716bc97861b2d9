#include "tests/engine/reasoner/builtin/inferences.h"

#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/rdf/graph/vocabulary.h"
#include "tests/support/reviews.h"

namespace ontogauge::testing {
namespace {

Pair endsOf(const Inference& inference, const Closure& closure)
{
    return {closure.representative[inference.subject], closure.representative[inference.object]};
}

void addRelations(std::vector<Inference>& found, const Closure& closure)
{
    const auto namesOf = [&](TermId node) {
        std::vector<TermId> names{node};
        append(names, closure.aliasesOf(node));
        return names;
    };
    for (const auto& [property, relation] : closure.knownRelations)
        if (closure.ontology().entities.isRelation(property))
            for (const Pair pair : relation->pairs())
                for (const TermId from : namesOf(pair.from))
                    for (const TermId to : namesOf(pair.to))
                        found.push_back({Inference::Kind::Relation, from, to, property});
}

} // namespace

std::vector<Inference> inferencesOf(const Review& review)
{
    const Closure& closure = review.closure();
    const Entities& entities = closure.ontology().entities;
    std::vector<Inference> found;
    for (const TermId individual : entities.all(Use::Individual)) {
        const TermId node = closure.representative[individual];
        for (const ExprId type : closure.typesOf(node)) {
            const Expr& e = review.model().expressions()[type];
            if (e.kind == ExprKind::Class ? entities.is(e.term, Use::Class) : contains(review.model().queries, type))
                found.push_back({Inference::Kind::Type, individual, type});
        }
        if (node != individual)
            found.push_back({Inference::Kind::Same, node, individual});
    }
    addRelations(found, closure);
    for (const TermId named : entities.all(Use::Class)) {
        if (closure.hierarchy.isUnsatisfiable(named))
            found.push_back({Inference::Kind::Subclass, named, OWL::Nothing});
        else
            for (const TermId super : closure.hierarchy.supers(named))
                found.push_back({Inference::Kind::Subclass, named, super});
    }
    return found;
}

bool follows(const Inference& inference, const Closure& closure)
{
    switch (inference.kind) {
    case Inference::Kind::Type: return closure.isA(closure.representative[inference.subject], inference.object);
    case Inference::Kind::Relation: return closure.known(inference.property).contains(endsOf(inference, closure));
    case Inference::Kind::Same: return endsOf(inference, closure).from == endsOf(inference, closure).to;
    case Inference::Kind::Subclass: break;
    }
    return closure.hierarchy.isUnsatisfiable(inference.subject) ||
           closure.hierarchy.isSub(inference.subject, inference.object);
}

QString wordsFor(const Inference& inference, const Review& review)
{
    const QString subject = shortName(review, inference.subject);
    if (inference.kind == Inference::Kind::Type)
        return subject + " is " +
               QString::fromStdString(
                   ManchesterRenderer(review.model().expressions(), review.names()).expression(inference.object));
    const QString verb = inference.kind == Inference::Kind::Relation ? shortName(review, inference.property)
                         : inference.kind == Inference::Kind::Same   ? "="
                                                                     : "under";
    return subject + ' ' + verb + ' ' + shortName(review, inference.object);
}

QStringList conclusionsOf(const Review& review)
{
    QStringList lines;
    for (const Inference& inference : inferencesOf(review)) {
        lines << wordsFor(inference, review);
        if (inference.kind == Inference::Kind::Relation &&
            review.closure().stated(inference.property).contains(endsOf(inference, review.closure())))
            lines << lines.back() + " stated";
    }
    for (const ClashReport& clash : review.clashes)
        for (const TermId object : clash.objects)
            lines << "clash " + shortName(review, object);
    lines.sort();
    lines.removeDuplicates();
    return lines;
}

} // namespace ontogauge::testing
