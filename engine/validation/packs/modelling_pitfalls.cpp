// The pitfalls of classes, annotations and the ontology as a whole. The numbers are those of the OOPS! catalogue.
#include "engine/validation/packs/namespaces.h"
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

/// The words of a term's local name, and of each of its labels that is English or has no language tag.
std::vector<std::pair<std::vector<std::string>, const Triple*>> wordingsOf(const PackRun& run, TermId term)
{
    std::vector<std::pair<std::vector<std::string>, const Triple*>> found;
    for (const Triple* label : run.labelsOf(term))
        if (const std::string language = run.languageOf(*label); language.empty() || language.starts_with("en"))
            found.emplace_back(wordsIn(run.terms.text(label->object)), label);
    found.emplace_back(wordsIn(localName(run.terms.text(term))), nullptr);
    return found;
}

/// P03, P07 and P21.
void checkTellingNames(PackRun& run, TermId term)
{
    const bool isClass = run.entities.is(term, Use::Class);
    const bool isDefined = !run.graph.with(term, OWL::equivalentClass).empty();
    for (const auto& [words, label] : wordingsOf(run, term)) {
        const auto flag = [&, source = label](std::string_view fact) {
            if (source != nullptr)
                run.flag(term, fact).because(run.graph.idOf(*source));
            else
                run.flag(term, fact);
        };
        if (const std::string name = join(words, ""); !isClass && (name == "is" || name == "isa" || name == "isan"))
            flag("NamedIs");
        if (!isClass || isDefined || words.empty())
            continue;
        // A long name with a conjunction describes one thing, as "food and drink labelling authority" does.
        if (words.size() == 3 && (words[1] == "and" || words[1] == "or"))
            flag("NamedAsTwo");
        if (words.front() == "other" || words.back() == "other" || words.back() == "others" ||
            std::ranges::any_of(
                words, [](const std::string& word) { return word == "misc" || word.starts_with("miscellan"); }))
            flag("NamedAsRest");
    }
}

/// P20.
void checkAnnotationRoles(PackRun& run, TermId term)
{
    constexpr qsizetype fewestSpaces = 4;
    const AnnotationProperties& annotations = run.ontology.annotations;
    std::vector<const Triple*> descriptions = run.statedOf(term, annotations.definitions);
    append(descriptions, run.statedOf(term, annotations.comments));
    std::vector<const Triple*> all = run.statedOf(term, annotations.labels);
    append(all, descriptions);
    for (const Triple* said : all)
        if (run.terms.isLiteral(said->object) && run.textOf(*said).trimmed().isEmpty())
            run.flagAt(*said, term, "emptyAnnotation", said->predicate);
    for (const Triple* label : run.labelsOf(term)) {
        const Triple* longest = nullptr;
        const auto spaces = [&](const Triple* said) { return run.textOf(*said).simplified().count(' '); };
        for (const Triple* said : descriptions)
            if (run.terms.isLiteral(said->object) && !run.textOf(*said).trimmed().isEmpty() &&
                (run.languageOf(*said) == run.languageOf(*label) || run.languageOf(*said).empty() ||
                 run.languageOf(*label).empty()) &&
                (longest == nullptr || spaces(said) > spaces(longest)))
                longest = said;
        if (longest != nullptr &&
            (run.textOf(*longest).simplified().compare(run.textOf(*label).simplified(), Qt::CaseInsensitive) == 0 ||
             (spaces(label) >= fewestSpaces && spaces(label) > spaces(longest))))
            run.flagAt(*longest, term, "DescribedByLabel").because(run.graph.idOf(*label));
    }
}

/// Whether `named` is the expression, or is reached from it through `and`, `or` and `not` alone.
bool isBooleanPart(const ExprPool& pool, ExprId named, ExprId whole)
{
    return named == whole ||
           (!pool[whole].isRestriction() &&
            std::ranges::any_of(pool[whole].operands, [&](ExprId part) { return isBooleanPart(pool, named, part); }));
}

/// P02, and P24 for classes. Returns whether the project says of any classes that they are disjoint.
bool checkClassAxioms(PackRun& run)
{
    const ExprPool& pool = run.ontology.expressions;
    bool hasDisjointness = false;
    for (const Axiom& axiom : run.ontology.axioms) {
        const Triple& statement = run.graph.triples()[axiom.source];
        hasDisjointness = hasDisjointness || axiom.kind == AxiomKind::DisjointClasses ||
                          axiom.kind == AxiomKind::DisjointUnion ||
                          std::ranges::any_of(axiom.classes, [&](ExprId id) { return pool[id].kind == ExprKind::Not; });
        for (std::size_t side = 0; axiom.kind == AxiomKind::EquivalentClasses && side < 2; ++side) {
            const Expr& named = pool[axiom.classes[side]];
            const Expr& other = pool[axiom.classes[1 - side]];
            if (named.kind != ExprKind::Class || !run.own.isJudged(named.term) || !run.own.states(statement))
                continue;
            if (isBooleanPart(pool, axiom.classes[side], axiom.classes[1 - side]))
                run.flagAt(statement, named.term, "DefinedByItself");
            else if (other.kind == ExprKind::Class && run.own.isJudged(other.term) && statement.subject == named.term &&
                     namespaceOf(run.terms.text(named.term)) == namespaceOf(run.terms.text(other.term)))
                run.flagAt(statement, named.term, "synonymousClass", other.term);
        }
    }
    return hasDisjointness;
}

/// P10, P36, P38 and P39. With no header, the file's first term stands for it.
void checkFiles(PackRun& run, bool lacksDisjointness)
{
    for (const FileCensus& file : run.own.givenFiles()) {
        // A file with no header is known by its first term by IRI, which does not depend on the order of the text.
        const FileCensus::Description* first = nullptr;
        for (const FileCensus::Description& said : file.terms)
            if (run.own.isJudged(said.term) && (first == nullptr || run.terms.less(said.term, first->term)))
                first = &said;
        if (file.header == noTerm && first == nullptr)
            continue;
        const TermId focus = file.header != noTerm ? file.header : first->term;
        run.type(focus, "FileStart");
        if (file.header == noTerm)
            run.flag(focus, "WithoutHeader").place = first->first;
        else if (file.iri.empty() || file.iri.starts_with("file:"))
            run.flag(focus, "WithoutIri");
        // The OBO Foundry's policy on identifiers asks for the extension.
        else if (!file.iri.starts_with(oboSpace) &&
                 std::ranges::any_of(std::array{".owl", ".rdf", ".ttl", ".n3", ".nt", ".rdfxml", ".owx", ".ofn"},
                                     [&](std::string_view ending) { return bareIri(file.iri).ends_with(ending); }))
            run.flag(focus, "WithExtension");
        if (std::exchange(lacksDisjointness, false))
            run.flag(focus, "WithoutDisjointness");
    }
}

/// P40: a term in the namespace of an imported ontology, which that ontology does not have.
void checkHijacking(PackRun& run)
{
    std::set<std::string_view> spaces;
    const std::span<const FileCensus> files = run.own.files();
    for (std::size_t file = 0; file < files.size(); ++file)
        for (const FileCensus::Description& said :
             run.own.isOwnFile(file) ? std::span<const FileCensus::Description>() : files[file].terms)
            if (!said.space.starts_with(oboSpace) && bareIri(said.space) == bareIri(files[file].iri))
                spaces.insert(said.space);
    IdMap<TermId, const Triple*> firstUses;
    for (TermId term = 0; term < run.terms.size() && !spaces.empty(); ++term) {
        if (!isTerm(run.ontology, term) || run.own.isOwn(term) || !spaces.contains(namespaceOf(run.terms.text(term))))
            continue;
        run.type(term, "BorrowedTerm");
        if (!run.own.isDescribedByOthers(term))
            firstUses[term] = nullptr;
    }
    for (const Triple& triple : firstUses.empty() ? std::span<const Triple>() : run.graph.triples())
        for (const TermId term : {triple.subject, triple.predicate, triple.object})
            if (const auto use = firstUses.find(term); use != firstUses.end() && run.own.states(triple) &&
                                                       (use->second == nullptr || triple.place < use->second->place))
                use.value() = &triple;
    for (const auto& [term, use] : firstUses)
        if (use != nullptr)
            run.flagAt(*use, term, "Hijacked");
}

} // namespace

void checkModellingPitfalls(PackRun& run)
{
    std::size_t classes = 0;
    for (const TermId term : run.own.described()) {
        classes += run.entities.is(term, Use::Class) ? 1 : 0;
        checkTellingNames(run, term);
        checkAnnotationRoles(run, term);
    }
    const bool hasDisjointness = checkClassAxioms(run);
    checkFiles(run, !hasDisjointness && classes > 1 && !run.hasMissingImports());
    checkHijacking(run);
}

} // namespace ontogauge::validation
