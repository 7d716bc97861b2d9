// The part of the OBO pack that is about text: definitions, synonyms, cross-references and the marks of obsoletion.
#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"

#include <QRegularExpression>

namespace ontogauge::validation {
namespace {

using Shared = PackRun::Shared;

TermId oboInOwl(const PackRun& run, std::string_view name)
{
    return run.terms.findIri(std::string(oboInOwlSpace).append(name));
}

/// In an OBO ontology, text with no language tag is English.
std::string oboLanguageOf(const PackRun& run, const Triple& statement)
{
    const std::string language = run.languageOf(statement);
    return language.empty() ? "en" : language;
}

/// Equal for texts that are in one language and differ at most in white space.
std::string oboKeyOf(const PackRun& run, const Triple& statement)
{
    return oboLanguageOf(run, statement) + ' ' + run.textOf(statement).simplified().toStdString();
}

void checkDefinitionTexts(PackRun& run)
{
    const AnnotationProperties& annotations = run.ontology.annotations;
    std::vector<Shared> texts;
    for (const TermId term : run.own.described()) {
        std::vector<const Triple*> definitions = run.statedOf(term, annotations.definitions);
        std::erase_if(definitions, [&](const Triple* said) { return run.textOf(*said).trimmed().isEmpty(); });
        for (const Triple* definition : definitions) {
            if (!run.terms.isLiteral(definition->object))
                continue;
            texts.push_back({oboKeyOf(run, *definition), term, definition});
            if (run.textOf(*definition).trimmed().front().isLower())
                run.flagAt(*definition, term, "LowerCaseDefinition");
            const auto isRival = [&](const Triple* other) {
                return other->predicate == definition->predicate &&
                       oboKeyOf(run, *other) != oboKeyOf(run, *definition) &&
                       oboLanguageOf(run, *other) == oboLanguageOf(run, *definition);
            };
            if (std::ranges::any_of(definitions, isRival))
                run.flagAt(*definition, term, "SeveralDefinitions");
        }
        const Triple* const description = run.input.names->descriptionOf(term);
        if (description != nullptr && !contains(annotations.definitions, description->predicate))
            run.flag(term, "OnlyCommented").because(run.graph.idOf(*description));
    }
    run.flagShared(std::move(texts), "sharesDefinitionWith",
                   [&](const Shared& a, const Shared& b) { return !run.areStatedEquivalent(a.term, b.term); });
}

/// The pairs of a term and a synonym that are marked as an abbreviation, which several terms may well share.
IdSet<std::uint64_t> abbreviations(const PackRun& run)
{
    IdSet<std::uint64_t> found;
    for (const Triple& typed : run.graph.with(oboInOwl(run, "hasSynonymType"))) {
        const std::string name = caseFolded(localName(run.terms.text(typed.object)));
        if (name == "omo_0003000" || name == "omo_0003012" || name.ends_with("abbreviation") ||
            name.ends_with("acronym"))
            found.insert(pack(run.graph.value(typed.subject, OWL::annotatedSource),
                              run.graph.value(typed.subject, OWL::annotatedTarget)));
    }
    return found;
}

void checkSynonyms(PackRun& run)
{
    const std::vector<TermId> exact{oboInOwl(run, "hasExactSynonym"), oboTerm(run.terms, "IAO_0000118")};
    std::vector<TermId> scoped = exact;
    for (const std::string_view name : {"hasBroadSynonym", "hasNarrowSynonym", "hasRelatedSynonym"})
        scoped.push_back(oboInOwl(run, name));
    const IdSet<std::uint64_t> shortForms = abbreviations(run);
    std::vector<Shared> synonyms;
    std::vector<Shared> withLabels;
    for (const TermId term : run.own.described()) {
        const std::vector<const Triple*> labels = run.labelsOf(term);
        for (const Triple* label : labels)
            withLabels.push_back({oboKeyOf(run, *label), term, label});
        const std::vector<const Triple*> all = run.statedOf(term, scoped);
        for (const Triple* synonym : all) {
            const auto repeats = [&](const Triple* other) {
                return other != synonym && oboKeyOf(run, *other) == oboKeyOf(run, *synonym);
            };
            if (std::ranges::any_of(
                    all, [&](const Triple* other) { return other->predicate != synonym->predicate && repeats(other); }))
                run.flagAt(*synonym, term, "synonymInTwoScopes", synonym->object);
            if (!contains(exact, synonym->predicate))
                continue;
            if (const auto label = std::ranges::find_if(labels, repeats); label != labels.end())
                run.flagAt(*synonym, term, "labelAsSynonym", synonym->object).because(run.graph.idOf(**label));
            withLabels.push_back({oboKeyOf(run, *synonym), term, synonym});
            if (!shortForms.contains(pack(term, synonym->object)))
                synonyms.push_back({caseFolded(oboKeyOf(run, *synonym)), term, synonym});
        }
    }
    const auto differ = [&](const Shared& a, const Shared& b) { return !run.areStatedEquivalent(a.term, b.term); };
    run.flagShared(std::move(synonyms), "sharesSynonymWith", differ);
    run.flagShared(std::move(withLabels), "hasSynonymThatLabels", [&](const Shared& a, const Shared& b) {
        return contains(exact, a.source->predicate) && !contains(exact, b.source->predicate) && differ(a, b);
    });
}

void checkValueForms(PackRun& run)
{
    static const QRegularExpression curie(R"(\A[A-Za-z_][\w.-]*:\S+\z)");
    const TermId xref = oboInOwl(run, "hasDbXref");
    for (const TermId property : run.graph.predicates()) {
        if ((property != xref && !run.entities.isAnnotation(property)) ||
            contains(run.ontology.annotations.labels, property))
            continue;
        for (const Triple& triple : run.graph.with(property)) {
            if (!run.terms.isLiteral(triple.object) || !run.own.isJudged(triple.subject) || !run.own.states(triple))
                continue;
            const QString text = run.textOf(triple);
            if (text != text.trimmed())
                run.flagAt(triple, triple.subject, "paddedAnnotation", property);
            if (property == xref && !text.trimmed().contains(curie))
                run.flagAt(triple, triple.subject, "malformedXref", triple.object);
        }
    }
}

/// A subset or a synonym type must be a sub-property of the property that OBO has for its kind.
void checkDeclaredTags(PackRun& run)
{
    for (const auto& [use, kind] :
         {std::pair("inSubset", "SubsetProperty"), {"hasSynonymType", "SynonymTypeProperty"}}) {
        IdSet<TermId> seen;
        for (const Triple& triple : run.graph.with(oboInOwl(run, use))) {
            if (!run.own.states(triple) || !seen.insert(triple.object).second)
                continue;
            // An import that was not found may declare a tag of another ontology.
            if (run.hasMissingImports() && run.terms.isIri(triple.object) && !run.own.isInOwnNamespace(triple.object))
                continue;
            run.type(triple.object, "Tag");
            if (!contains(run.superproperties.reached({triple.object}), oboInOwl(run, kind)))
                run.flagAt(triple, triple.object, "UndeclaredTag").saying([name = kind](const Verbaliser& /*words*/) {
                    return std::string("oboInOwl:") + name;
                });
        }
    }
}

void checkObsoletion(PackRun& run)
{
    static const QRegularExpression obsolete(R"(\Aobsolete(\b|_))", QRegularExpression::CaseInsensitiveOption);
    const std::array replacedBy{oboTerm(run.terms, "IAO_0100001")};
    for (const std::span<const TermId> terms : {run.own.described(), run.own.deprecated()}) {
        for (const TermId term : terms) {
            const bool isDeprecated = run.own.isDeprecated(term);
            run.type(term, "OwnOrDeprecatedTerm");
            const std::vector<const Triple*> labels = run.labelsOf(term);
            const auto marked = std::ranges::find_if(
                labels, [&](const Triple* label) { return run.textOf(*label).contains(obsolete); });
            if (isDeprecated && marked == labels.end() && !labels.empty())
                run.flagAt(*labels.front(), term, "UnmarkedObsolete");
            if (!isDeprecated && marked != labels.end())
                run.flagAt(**marked, term, "FalselyObsolete");
            for (const Triple* flag : run.statedOf(term, std::to_array<TermId>({OWL::deprecated})))
                if (!run.terms.isLiteral(flag->object) || run.terms.datatype(flag->object) != XSD::boolean)
                    run.flagAt(*flag, term, "untypedDeprecation", flag->object);
            for (const Triple* replacement : run.statedOf(term, replacedBy)) {
                const std::vector<std::string> iris = irisSpeltAs(run.graph, run.terms.text(replacement->object));
                const TermId next = run.terms.findIri(iris.back());
                if (!isDeprecated)
                    run.flagAt(*replacement, term, "replacedThoughLive", replacement->object);
                else if (run.own.isDeprecated(next))
                    run.flagAt(*replacement, term, "deprecatedReplacement", next)
                        .because(run.graph.idOf(*run.ontology.annotations.deprecationOf(run.graph, next)));
            }
        }
    }
}

void checkIndividualLabels(PackRun& run)
{
    for (const Triple& typed : run.graph.with(RDF::type)) {
        const TermId term = typed.subject;
        if (typed.object != OWL::NamedIndividual || isTerm(run.ontology, term) || run.own.isDeprecated(term) ||
            !run.own.states(typed) || !run.own.isInOwnNamespace(term))
            continue;
        run.type(term, "OwnIndividual");
        if (run.input.names->label(term).empty())
            run.flagAt(typed, term, "UnlabelledIndividual");
    }
}

} // namespace

void checkOboAnnotations(PackRun& run)
{
    checkDefinitionTexts(run);
    checkSynonyms(run);
    checkValueForms(run);
    checkDeclaredTags(run);
    checkObsoletion(run);
    checkIndividualLabels(run);
}

} // namespace ontogauge::validation
