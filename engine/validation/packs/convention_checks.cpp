#include "engine/owl/model/profiles.h"
#include "engine/owl/syntax/manchester/renderer.h"
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

void checkLanguages(PackRun& run)
{
    for (const std::span<const TermId> terms : {run.own.described(), std::span(run.input.concepts.own)}) {
        for (const TermId term : terms) {
            std::vector<std::string> missing = run.input.conventions.languages;
            for (const TermId property : run.ontology.annotations.labels) {
                for (const Triple& label : run.graph.with(term, property)) {
                    // A label in `en-GB` is one in `en`.
                    std::erase_if(missing, [&, tag = run.languageOf(label) + '-'](const std::string& wanted) {
                        return tag.starts_with(caseFolded(wanted) + '-') && !run.textOf(label).trimmed().isEmpty();
                    });
                }
            }
            run.type(term, "TermToTranslate");
            if (missing.empty())
                continue;
            Flaw& flaw = run.flag(term, "Untranslated").saying([missing](const Verbaliser& /*words*/) {
                return listed(missing);
            });
            for (const Triple* label : run.labelsOf(term))
                flaw.because(run.graph.idOf(*label));
        }
    }
}

void checkProfile(PackRun& run)
{
    const auto profile =
        std::ranges::find(profileNames, run.input.conventions.profile, caseFolded) - profileNames.begin();
    for (const TermId term : run.own.judged())
        run.type(term, "AxiomSubject");
    ProfileViolations all = findProfileViolations(run.ontology);
    for (ProfileViolation& breach : all.at(static_cast<std::size_t>(profile))) {
        const Triple& statement = run.graph.triples()[breach.statement];
        run.type(statement.subject, "AxiomSubject");
        run.flagAt(statement, statement.subject, "OutsideProfile")
            .saying([names = run.input.names, outside = std::move(breach)](const Verbaliser& /*words*/) {
                return ManchesterRenderer(names->ontology().expressions, *names)
                           .statement(outside.statement, outside.axiom) +
                       ". " + outside.reason;
            });
    }
}

} // namespace

void checkConventions(PackRun& run)
{
    if (run.wants("Untranslated"))
        checkLanguages(run);
    if (run.wants("OutsideProfile"))
        checkProfile(run);
}

} // namespace ontogauge::validation
