#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

/// Adds `subject og:<relation> value` for each non-empty value of any of `properties`, in whatever file.
void gather(PackRun& run, std::span<const TermId> subjects, std::string_view relation, std::vector<TermId> properties)
{
    const auto sought = std::make_shared<std::vector<TermId>>(std::move(properties));
    const auto note = [sought](const Verbaliser& words) {
        return sought->empty() ? Text::tr("No file has a property for that.").str()
                               : Text::tr("No file gives it a value for any of these: %1.").with(words.names(*sought));
    };
    for (const TermId subject : run.wants(relation) ? subjects : std::span<const TermId>()) {
        bool hasOne = false;
        for (const TermId property : *sought) {
            for (const Triple& triple : run.graph.with(subject, property)) {
                if (run.textOf(triple).trimmed().isEmpty())
                    continue;
                hasOne = true;
                run.relate(subject, relation, triple.object);
            }
        }
        if (!hasOne)
            run.lacks(subject, relation).saying(note);
    }
}

void checkLabels(PackRun& run)
{
    std::vector<PackRun::Shared> inOneLanguage;
    std::vector<PackRun::Shared> inAny;
    for (const TermId term : run.own.described()) {
        const std::vector<const Triple*> labels = run.labelsOf(term);
        const char kind = run.entities.is(term, Use::Class) ? 'c' : 'p';
        for (const Triple* label : labels) {
            const QString text = run.textOf(*label);
            if (text.trimmed() != text || text.contains(u"  ") || text.contains(u'\t') || text.contains(u'\n'))
                run.flagAt(*label, term, "badlySpacedLabel", label->object);
            if (std::ranges::any_of(labels, [&](const Triple* other) {
                    return other != label && other->predicate == label->predicate &&
                           run.languageOf(*other) == run.languageOf(*label);
                }))
                run.flagAt(*label, term, "rivalLabel", label->object);
            inOneLanguage.push_back({kind + run.keyOf(*label), term, label});
            if (run.wants("sharesUntaggedLabelWith"))
                inAny.push_back({kind + text.simplified().toStdString(), term, label});
        }
    }
    using Shared = PackRun::Shared;
    const auto differ = [&](const Shared& a, const Shared& b) { return !run.areStatedEquivalent(a.term, b.term); };
    run.flagShared(std::move(inOneLanguage), "sharesLabelWith", differ);
    run.flagShared(std::move(inAny), "sharesUntaggedLabelWith", [&](const Shared& a, const Shared& b) {
        return run.languageOf(*a.source).empty() != run.languageOf(*b.source).empty() && differ(a, b);
    });
}

void checkHeaders(PackRun& run)
{
    std::vector<TermId> headers;
    for (const FileCensus& file : run.own.givenFiles())
        if (file.header != noTerm && !contains(headers, file.header))
            headers.push_back(file.header);
    const LinkGraph subproperties = LinkGraph::of(run.graph, RDFS::subPropertyOf, true);
    gather(run, headers, "title",
           subproperties.reached(run.termsAmong(
               {"http://purl.org/dc/terms/title", "http://purl.org/dc/elements/1.1/title",
                "http://www.w3.org/2000/01/rdf-schema#label", "http://www.w3.org/2004/02/skos/core#prefLabel",
                "http://schema.org/name", "https://schema.org/name"})));
    gather(run, headers, "description",
           subproperties.reached(
               run.termsAmong({"http://purl.org/dc/terms/description", "http://purl.org/dc/elements/1.1/description",
                               "http://purl.org/dc/terms/abstract"})));
    std::vector<TermId> licences =
        run.termsAmong({"http://purl.org/dc/terms/rights", "http://purl.org/dc/elements/1.1/rights"});
    // Many vocabularies have a property of this name.
    for (const TermId property : run.graph.predicates())
        if (const std::string_view name = localName(run.terms.text(property)); name == "license" || name == "licence")
            licences.push_back(property);
    gather(run, headers, "licence", licences);
}

} // namespace

void checkWording(PackRun& run)
{
    const AnnotationProperties& annotations = run.ontology.annotations;
    std::vector<TermId> definitions = annotations.definitions;
    append(definitions, annotations.comments);
    gather(run, run.own.described(), "label", annotations.labels);
    gather(run, run.own.described(), "definition", definitions);
    checkLabels(run);
    checkHeaders(run);
}

} // namespace ontogauge::validation
