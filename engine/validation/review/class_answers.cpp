#include "engine/validation/review/class_answers.h"

#include "engine/base/text.h"
#include "engine/rdf/graph/term_sort.h"
#include "engine/reasoner/konclude/exchange.h"
#include "engine/validation/review/class_proofs.h"
#include "engine/validation/review/query_ontology.h"

namespace ontogauge::validation {
namespace {

/// The named classes of the user's files and their imports.
std::vector<TermId> classesToAsk(const Model& model)
{
    std::vector<TermId> classes = model.ontology->entities.all(Use::Class);
    std::erase_if(classes, [&](TermId named) {
        const Place place = model.graph().subjectPlace(named);
        return !model.graph().terms().isIri(named) ||
               (place != 0 && model.layout.isPattern(model.graph().fileOf(place)));
    });
    return classes;
}

std::shared_ptr<const Closure> reasonAboutQuery(const std::shared_ptr<const Ontology>& ontology,
                                                const Reasoning& reasoning, const Closure* before, const Job& job)
{
    job.report(JobStage::Kind::Reasoning);
    if (reasoning.reasoner == Reasoner::Dl)
        return reasonWithKonclude(ontology, {.properties = IdSet<TermId>()}, Konclude(reasoning.timeLimit, job), job);
    const std::shared_ptr<const RuleBase> rules = buildRules(ontology, reasoning.reasoner, {}, {}, job);
    const std::shared_ptr<const Closure> resumed = before != nullptr && before->rules->reasoner == reasoning.reasoner
                                                       ? reasonIncrementally(*before, rules, job)
                                                       : nullptr;
    return resumed ? resumed : reason(rules, job);
}

/// Reads the answers off the place that a named class has in a closure.
class AnswerReader {
public:
    AnswerReader(const Closure& closure, TermId subject, std::span<const TermId> classes)
        : m_closure(closure), m_hierarchy(closure.hierarchy), m_subject(subject), m_classes(classes)
    {
    }

    /// An unsatisfiable class is below every class, whichever of them the hierarchy lists.
    [[nodiscard]] bool isWithin(TermId sub, TermId super) const
    {
        return sub == super || m_hierarchy.isSub(sub, super) || m_hierarchy.isUnsatisfiable(sub);
    }

    [[nodiscard]] std::vector<TermId> subclasses() const
    {
        return classesThat(
            [&](TermId named) { return isStrictlyWithin(named, m_subject) && !m_hierarchy.isUnsatisfiable(named); });
    }
    [[nodiscard]] std::vector<TermId> superclasses() const
    {
        return classesThat([&](TermId named) { return isStrictlyWithin(m_subject, named); });
    }
    [[nodiscard]] std::vector<TermId> equivalents() const
    {
        return classesThat([&](TermId named) { return isWithin(named, m_subject) && isWithin(m_subject, named); });
    }

    [[nodiscard]] std::vector<TermId> instances(const Ontology& original, bool isDirect) const
    {
        const ExprPool& pool = m_closure.rules->expressions;
        IdSet<ExprId> below;
        for (const TermId named : isDirect ? subclasses() : std::vector<TermId>())
            below.insert(pool.findClass(named));
        const ExprId type = pool.findClass(m_subject);
        std::vector<TermId> found = original.entities.all(Use::Individual);
        std::erase_if(found, [&](TermId name) {
            const TermId node = m_closure.representative[name];
            return !original.terms().isIri(name) || !m_closure.isA(node, type) ||
                   (isDirect &&
                    std::ranges::any_of(m_closure.typesOf(node), [&](ExprId other) { return below.contains(other); }));
        });
        return found;
    }

    /// Keeps the classes that have no strict superclass among them or, if `keepsLowest`, no strict subclass.
    void keepOutermost(std::vector<TermId>& classes, bool keepsLowest) const
    {
        const IdSet<TermId> all(classes.begin(), classes.end());
        IdSet<TermId> hidden;
        for (const TermId named : classes)
            for (const TermId super : m_hierarchy.supers(named))
                if (all.contains(super) && !isWithin(super, named))
                    hidden.insert(keepsLowest ? super : named);
        std::erase_if(classes, [&](TermId named) { return hidden.contains(named); });
    }

private:
    [[nodiscard]] bool isStrictlyWithin(TermId sub, TermId super) const
    {
        return isWithin(sub, super) && !isWithin(super, sub);
    }
    template <typename Test>
    [[nodiscard]] std::vector<TermId> classesThat(Test test) const
    {
        std::vector<TermId> found;
        std::ranges::copy_if(m_classes, std::back_inserter(found), test);
        return found;
    }

    const Closure& m_closure;
    const ClassHierarchy& m_hierarchy;
    TermId m_subject;
    std::span<const TermId> m_classes;
};

std::vector<TermId> findAnswers(const ClassQuery& query, const AskedClass& asked, std::span<const TermId> classes,
                                std::span<const TermId> overlaps)
{
    const ClassHierarchy& hierarchy = asked.closure->hierarchy;
    const AnswerReader reader(*asked.closure, asked.subject, classes);
    const bool isEverything = hierarchy.isSub(asked.thing, asked.subject);
    std::vector<TermId> found;
    switch (query.relation) {
    case ClassRelation::Instances: return reader.instances(*asked.model->ontology, query.isDirect);
    case ClassRelation::Equivalents:
        found = reader.equivalents();
        if (isEverything || hierarchy.isUnsatisfiable(asked.subject))
            found.push_back(isEverything ? TermId{OWL::Thing} : TermId{OWL::Nothing});
        return found;
    case ClassRelation::Subclasses: found = reader.subclasses(); break;
    case ClassRelation::Superclasses:
        found = reader.superclasses();
        if (found.empty() && !isEverything)
            return {OWL::Thing};
        break;
    case ClassRelation::Compatible:
        for (std::size_t i = 0; i < classes.size(); ++i)
            if (!hierarchy.isUnsatisfiable(overlaps[i]))
                found.push_back(classes[i]);
    }
    if (query.isDirect)
        reader.keepOutermost(found, query.relation == ClassRelation::Superclasses);
    return found;
}

/// Says why the answers to a query may not be all and only the entailed ones.
Diagnostics caveatsOf(const ClassQuery& query, const AskedClass& asked, const QueryOntology& extension)
{
    Diagnostics said;
    const auto say = [&](Diagnostic::Level level, std::string message) {
        said.push_back({.level = level, .message = std::move(message)});
    };
    const Closure& closure = *asked.closure;
    const Reasoner reasoner = closure.rules->reasoner;
    const bool looksUp = query.relation != ClassRelation::Subclasses && query.relation != ClassRelation::Instances;
    const bool looksDown = !looksUp || query.relation == ClassRelation::Equivalents;
    const auto isPartlyUsed = [&](AxiomId axiom) { return std::ranges::binary_search(closure.partlyUsed, axiom); };
    const auto others = std::ranges::lower_bound(closure.partlyUsed, size32(asked.model->ontology->axioms)) -
                        closure.partlyUsed.begin();
    const std::string effect =
        (query.relation == ClassRelation::Compatible ? Text::tr("Some of these classes may exclude the expression.")
                                                     : Text::tr("Answers may be missing."))
            .str() +
        (reasoner == Reasoner::Dl ? "" : ' ' + Text::tr("Try the DL reasoner.").str());

    for (const TermId term : extension.unknown)
        say(Diagnostic::Level::Warning, Text::tr("%1 is in none of the files.").with(closure.terms().nTriples(term)));
    if (closure.hierarchy.isUnsatisfiable(asked.subject))
        say(Diagnostic::Level::Warning,
            Text::tr("The expression is unsatisfiable: nothing can be an instance of it.").str());
    if (!isConsistent(closure))
        say(Diagnostic::Level::Warning,
            Text::tr("The ontology is inconsistent, so these are only the answers that do not follow from that.")
                .str());
    const bool isDefined = asked.subject == extension.match;
    if (reasoner < Reasoner::Owl && (query.relation == ClassRelation::Compatible || !query.expression.isName()))
        say(Diagnostic::Level::NotChecked,
            Text::tr("This reasoner uses no class expression and no disjointness. Choose the OWL or the DL reasoner.")
                .str());
    else if (isDefined &&
             ((looksUp && isPartlyUsed(extension.necessary)) || (looksDown && isPartlyUsed(extension.sufficient))))
        say(Diagnostic::Level::NotChecked,
            Text::tr("The reasoner could not use the expression in full. %1").with(effect));
    else if (closure.gaveUp)
        say(Diagnostic::Level::NotChecked, Text::tr("There were too many cases to try them all. %1").with(effect));
    else if (others > 0)
        say(Diagnostic::Level::Warning,
            Text::tr("The reasoner used %n {axiom|axioms} of the ontology only in part. %1", nullptr, others)
                .with(effect));
    return said;
}

} // namespace

ClassAnswers answerClassQuery(const ClassQuery& query, const std::shared_ptr<const Model>& model,
                              const Reasoning& reasoning, const Closure* closure, const Job& job)
{
    const std::vector<TermId> classes = classesToAsk(*model);
    const bool wantsOverlaps = query.relation == ClassRelation::Compatible;
    const QueryOntology extension(*model->ontology, query.expression,
                                  wantsOverlaps ? classes : std::span<const TermId>());
    job.poll();
    // The weaker reasoners do not use the axioms that define the fresh class, but know the place of a named one.
    const TermId named = query.expression.isName() ? model->graph().terms().findIri(query.expression.iri) : noTerm;
    const AskedClass asked{model, reasonAboutQuery(extension.ontology, reasoning, closure, job),
                           contains(classes, named) ? named : extension.match, extension.thing};

    ClassAnswers answers{findAnswers(query, asked, classes, extension.overlaps),
                         asked.closure->hierarchy.isUnsatisfiable(asked.subject), caveatsOf(query, asked, extension)};
    sortByName(answers.terms, model->graph().terms(), job);
    answers.explain = [asked, relation = query.relation, language = query.language](TermId term,
                                                                                    const Job& explaining) {
        return explainAnswer(asked, relation, term, language, explaining);
    };
    return answers;
}

} // namespace ontogauge::validation
