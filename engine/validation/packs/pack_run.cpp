#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {

const std::vector<TermId>* PackFacts::membersOf(TermId type) const
{
    const auto found = members.find(type);
    return found == members.end() ? nullptr : &found->second;
}

const Relation* PackFacts::relationOf(TermId property) const
{
    const auto found = relations.find(property);
    return found == relations.end() ? nullptr : found->second.get();
}

std::span<const Flaw> PackFacts::flawsOf(TermId fact, TermId focus) const
{
    const auto found = std::ranges::equal_range(flaws, pack(fact, focus), {},
                                                [](const Flaw& flaw) { return pack(flaw.fact, flaw.focus); });
    return {found.begin(), found.end()};
}

PackRun::PackRun(const PackInput& given, const Job& running)
    : input(given),
      job(running),
      ontology(given.closure.ontology()),
      graph(*ontology.graph),
      terms(graph.terms()),
      entities(ontology.entities),
      own(given.own),
      superclasses(LinkGraph::of(graph, RDFS::subClassOf)),
      superproperties(LinkGraph::of(graph, RDFS::subPropertyOf))
{
}

TermId PackRun::named(std::string_view name)
{
    const auto [entry, isNew] = m_names.try_emplace(name, noTerm);
    if (isNew)
        entry->second = terms.findIri(std::string(ogSpace).append(name));
    return entry->second;
}

void PackRun::type(TermId term, std::string_view type)
{
    if (wants(type))
        m_facts.members[named(type)].push_back(input.closure.representative[term]);
}

void PackRun::relate(TermId from, std::string_view property, TermId to)
{
    if (wants(property))
        m_pairs[named(property)].push_back({input.closure.representative[from], input.closure.representative[to]});
}

Flaw& PackRun::lacks(TermId focus, std::string_view fact)
{
    const Flaw flaw{named(fact), input.closure.representative[focus]};
    return wants(fact) ? m_facts.flaws.emplace_back(flaw) : m_dropped = flaw;
}

Flaw& PackRun::flag(TermId focus, std::string_view fact, TermId value)
{
    if (value == noTerm)
        type(focus, fact);
    else
        relate(focus, fact, value);
    Flaw& flaw = lacks(focus, fact);
    flaw.value = value;
    return flaw;
}

Flaw& PackRun::flagAt(const Triple& statement, TermId focus, std::string_view fact, TermId value)
{
    Flaw& flaw = flag(focus, fact, value).because(graph.idOf(statement));
    flaw.place = own.states(statement) ? own.placeOf(statement) : statement.place;
    return flaw;
}

void PackRun::flagShared(std::vector<Shared> entries, std::string_view fact,
                         const std::function<bool(const Shared&, const Shared&)>& areRivals)
{
    // A text that hundreds of terms share would give a flaw for each pair.
    constexpr std::ptrdiff_t mostRivals = 10;
    constexpr std::ptrdiff_t mostTried = 200;
    std::ranges::sort(entries, [this](const Shared& a, const Shared& b) {
        const int order = a.key.compare(b.key);
        return order != 0         ? order < 0
               : a.term != b.term ? terms.less(a.term, b.term)
                                  : a.source->place < b.source->place;
    });
    for (auto first = entries.begin(); first != entries.end();) {
        const auto last =
            std::find_if(first, entries.end(), [&](const Shared& next) { return next.key != first->key; });
        for (auto entry = first; entry != last && last - first > 1; ++entry) {
            if (!own.isJudged(entry->term) && !input.concepts.isOwn(entry->term))
                continue;
            std::ptrdiff_t rivals = 0;
            for (auto other = first; other != last && other - first < mostTried && rivals < mostRivals; ++other) {
                if (other->term == entry->term || !areRivals(*entry, *other))
                    continue;
                ++rivals;
                flagAt(*entry->source, entry->term, fact, other->term)
                    .because(graph.idOf(*other->source))
                    .saying([text = entry->source->object](const Verbaliser& words) { return words.name(text); });
            }
        }
        first = last;
    }
}

PackFacts PackRun::finish() &&
{
    for (auto entry = m_facts.members.begin(); entry != m_facts.members.end(); ++entry)
        sortUnique(entry.value());
    for (auto& [property, pairs] : m_pairs) {
        sortPairs(pairs);
        m_facts.relations[property] = std::make_shared<const Relation>(PairSet(std::move(pairs)));
    }
    std::ranges::stable_sort(m_facts.flaws, {},
                             [](const Flaw& flaw) { return std::tuple(flaw.fact, flaw.focus, flaw.place); });
    return std::move(m_facts);
}

bool PackRun::judges(const Triple& statement) const
{
    const TermId term = statement.subject;
    return (own.isJudged(term) || (!own.isDeprecated(term) && own.isDescribedByOthers(term))) && own.states(statement);
}

std::vector<const Triple*> PackRun::statedOf(TermId term, std::span<const TermId> properties) const
{
    std::vector<const Triple*> found;
    for (const TermId property : properties)
        for (const Triple& triple : graph.with(term, property))
            if (own.states(triple))
                found.push_back(&triple);
    return found;
}

std::vector<const Triple*> PackRun::labelsOf(TermId term) const
{
    const std::span<const TermId> all = ontology.annotations.labels;
    const std::size_t standard = ontology.annotations.areLabelsChosen ? all.size() : 2;
    std::vector<const Triple*> labels = statedOf(term, all.first(standard));
    if (labels.empty())
        labels = statedOf(term, all.subspan(standard));
    std::erase_if(labels, [this](const Triple* label) { return textOf(*label).trimmed().isEmpty(); });
    return labels;
}

std::vector<const Triple*> PackRun::namedValues(TermId term, TermId property) const
{
    std::vector<const Triple*> values;
    for (const Triple& triple : graph.with(term, property))
        if (terms.isIri(triple.object) && triple.object != term && triple.object != OWL::Thing &&
            triple.object != RDFS::Resource && triple.object != RDFS::Literal)
            values.push_back(&triple);
    return values;
}

const Triple* PackRun::linkBetween(TermId a, TermId property, TermId b) const
{
    const TripleId id = std::min(graph.find(a, property, b), graph.find(b, property, a));
    return id == noTriple ? nullptr : &graph.triples()[id];
}

bool PackRun::areStatedEquivalent(TermId a, TermId b) const
{
    return std::ranges::any_of(std::to_array<TermId>({OWL::equivalentClass, OWL::equivalentProperty, OWL::sameAs}),
                               [&](TermId link) { return linkBetween(a, link, b) != nullptr; });
}

std::vector<TermId> PackRun::termsAmong(std::initializer_list<std::string_view> iris) const
{
    std::vector<TermId> found;
    for (const std::string_view iri : iris)
        if (const TermId term = terms.findIri(iri); term != noTerm)
            found.push_back(term);
    return found;
}

QString PackRun::textOf(const Triple& statement) const
{
    const std::string_view text = terms.text(statement.object);
    return QString::fromUtf8(text.data(), std::ssize(text));
}

std::string PackRun::languageOf(const Triple& statement) const
{
    return caseFolded(terms.language(statement.object));
}

std::string PackRun::keyOf(const Triple& statement) const
{
    return languageOf(statement) + ' ' + textOf(statement).simplified().toStdString();
}

bool PackRun::hasMissingImports() const
{
    return std::ranges::any_of(input.layout.imports, [](const Import& import) { return import.path.empty(); });
}

std::shared_ptr<const PackFacts> computePackFacts(const PackInput& input, const Job& job)
{
    PackRun run(input, job);
    for (const TermId term : run.own.described()) {
        run.type(term, "OwnTerm");
        if (run.entities.is(term, Use::Class))
            run.type(term, "OwnClass");
        if (run.entities.is(term, Use::Property))
            run.type(term, "OwnProperty");
    }
    for (const FileCensus& file : run.own.givenFiles())
        if (file.header != noTerm)
            run.type(file.header, "OwnOntology");
    constexpr auto furtherChecks =
        std::to_array<std::pair<std::string_view, void (*)(PackRun&)>>({{"obo", checkOboAnnotations},
                                                                        {"obo", checkOboAxioms},
                                                                        {"skos", checkSkos},
                                                                        {"pitfalls", checkModellingPitfalls},
                                                                        {"pitfalls", checkPropertyPitfalls},
                                                                        {"logic", checkLogic},
                                                                        {"logic", checkPunning},
                                                                        {"conventions", checkConventions}});
    for (const auto check : {checkWording, checkNames, checkStructure, checkUsage, checkStandardTerms}) {
        job.poll();
        check(run);
    }
    for (const auto& [name, check] : furtherChecks) {
        job.poll();
        if (contains(input.packs, name))
            check(run);
    }
    return std::make_shared<const PackFacts>(std::move(run).finish());
}

} // namespace ontogauge::validation
