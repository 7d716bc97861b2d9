#include "engine/authoring/fixes/fix_context.h"

#include "engine/validation/packs/spelling.h"

#include <numeric>

namespace ontogauge::authoring {
namespace {

/// Whether a label has the letters of a local name, whatever their case and whatever stands between the words.
bool spellsName(std::string_view label, std::string_view name)
{
    const auto lettersOf = [](std::string_view text) {
        std::string letters;
        for (const char c : text)
            if (c != ' ' && c != '_' && c != '-')
                letters += static_cast<char>(c | ' ');
        return letters;
    };
    return lettersOf(label) == lettersOf(name);
}

} // namespace

FixContext::FixContext(const Review& reviewed)
    : review(reviewed),
      ontology(*review.model().ontology),
      graph(review.graph()),
      terms(graph.terms()),
      entities(ontology.entities),
      own(*review.model().own),
      renderer(ontology.expressions, review.names()),
      m_annotations(graph)
{
}

const Axiom* FixContext::axiomAt(TripleId id)
{
    if (!m_axioms) {
        m_axioms.emplace(2 * ontology.axioms.size());
        for (AxiomId axiom = 0; axiom < ontology.axioms.size(); ++axiom)
            m_axioms->try_emplace(ontology.axioms[axiom].source, axiom);
    }
    const auto found = m_axioms->find(id);
    return found == m_axioms->end() ? nullptr : &ontology.axioms[found->second];
}

std::string FixContext::textOf(TripleId id)
{
    const Axiom* const axiom = axiomAt(id);
    return oneLine(axiom != nullptr ? renderer.axiom(*axiom) : renderer.statement(id));
}

TermId FixContext::holderOf(TripleId id) const
{
    const TermId subject = triple(id).subject;
    if (!entities.is(subject, Use::Structure))
        return subject;
    std::vector<TripleId> parts = ontology.triplesOfAxiom(id);
    std::ranges::stable_sort(parts, {}, [this](TripleId part) {
        const TermId named = triple(part).object;
        return std::tuple(!entities.isObject(named), !entities.is(named, Use::Class), triple(part).place);
    });
    return triple(parts.front()).object;
}

std::span<const TripleId> FixContext::usesOf(TermId iri)
{
    const auto eachUse = [this](auto visit) {
        for (const Triple& use : graph.triples()) {
            const TermId last = terms.isLiteral(use.object) ? terms.datatype(use.object) : use.object;
            visit(use.subject, use);
            if (use.predicate != use.subject)
                visit(use.predicate, use);
            if (last != use.subject && last != use.predicate)
                visit(last, use);
        }
    };
    if (m_useStarts.empty()) {
        m_useStarts.resize(terms.size() + 1);
        eachUse([this](TermId term, const Triple& /*use*/) { ++m_useStarts[term]; });
        std::partial_sum(m_useStarts.begin(), m_useStarts.end(), m_useStarts.begin());
        m_uses.resize(m_useStarts.back());
        eachUse([this](TermId term, const Triple& use) { m_uses[--m_useStarts[term]] = graph.idOf(use); });
    }
    return std::span(m_uses).subspan(m_useStarts[iri], m_useStarts[iri + 1] - m_useStarts[iri]);
}

std::vector<std::size_t> FixContext::filesOf(TripleId id)
{
    if (!m_repeats) {
        m_repeats.emplace();
        for (const Triple& repeat : graph.repeats())
            (*m_repeats)[graph.find(repeat.subject, repeat.predicate, repeat.object)].push_back(
                graph.fileOf(repeat.place));
    }
    std::vector<std::size_t> files{graph.fileOf(triple(id).place)};
    append(files, listAt(*m_repeats, id));
    return files;
}

std::vector<std::size_t> FixContext::ownFilesOf(TripleId id)
{
    const Place place = own.placeOf(triple(id));
    std::vector<std::size_t> files = place == 0 ? std::vector<std::size_t>() : filesOf(id);
    std::erase_if(files, [&](std::size_t file) { return !own.isOwnFile(file) && file != graph.fileOf(place); });
    return files;
}

bool FixContext::loads(std::size_t file, std::size_t other)
{
    const std::span<const FileCensus> files = own.files();
    const auto [entry, isNew] = m_loaded.try_emplace(file);
    std::vector<bool>& loaded = entry->second;
    if (isNew) {
        const bool isModule =
            std::ranges::any_of(files, [file](const FileCensus& importer) { return contains(importer.imports, file); });
        loaded.assign(files.size(), !isModule);
        for (std::vector<std::size_t> open(isModule ? 1 : 0, file); !open.empty();) {
            const std::size_t next = open.back();
            open.pop_back();
            if (!loaded[next])
                append(open, files[next].imports);
            loaded[next] = true;
        }
    }
    return other < loaded.size() && loaded[other];
}

bool FixContext::hasAnnotations(TripleId id)
{
    const Triple& said = triple(id);
    return !m_annotations.annotationsOf(id).empty() ||
           (terms.hasTripleTerms() && terms.findTripleTerm({said.subject, said.predicate, said.object}) != noTerm);
}

bool FixContext::isSimple(TermId property)
{
    if (!m_composite) {
        std::vector<TermId> composite{OWL::topObjectProperty, OWL::bottomObjectProperty};
        std::vector<LinkGraph::Link> links;
        for (const Axiom& axiom : ontology.axioms) {
            const bool isBothWays =
                axiom.kind == AxiomKind::EquivalentProperties || axiom.kind == AxiomKind::InverseProperties;
            if (axiom.kind == AxiomKind::Transitive || axiom.kind == AxiomKind::PropertyChain)
                composite.push_back(axiom.roles.back().property());
            if (axiom.kind == AxiomKind::SubPropertyOf || isBothWays)
                links.push_back({axiom.roles[0].property(), axiom.roles[1].property()});
            if (isBothWays)
                links.push_back({axiom.roles[1].property(), axiom.roles[0].property()});
        }
        composite = LinkGraph(std::move(links)).reached(std::move(composite));
        m_composite.emplace(composite.begin(), composite.end());
    }
    return !m_composite->contains(property);
}

bool FixContext::areOfOneKind(TermId a, TermId b) const
{
    return std::ranges::all_of(std::array{Use::Class, Use::Property, Use::ObjectProperty, Use::DataProperty,
                                          Use::AnnotationProperty, Use::Datatype},
                               [&](Use use) { return entities.is(a, use) == entities.is(b, use); });
}

TermId FixContext::commonest(std::span<const TermId> properties)
{
    std::pair<std::size_t, TermId> most{0, noTerm};
    for (const TermId property : properties) {
        if (!m_ownUses.contains(property))
            m_ownUses[property] = static_cast<std::size_t>(
                std::ranges::count_if(graph.with(property), [this](const Triple& use) { return own.states(use); }));
        if (m_ownUses[property] > most.first)
            most = {m_ownUses[property], property};
    }
    return most.second;
}

const FixContext::LabelHabit& FixContext::labelHabitFor(TermId term)
{
    const auto kindOf = [this](TermId named) {
        return entities.is(named, Use::Class)      ? Use::Class
               : entities.is(named, Use::Property) ? Use::Property
                                                   : Use::Individual;
    };
    const auto [entry, isNew] = m_labelHabits.try_emplace(kindOf(term));
    LabelHabit& habit = entry->second;
    if (!isNew)
        return habit;
    const std::vector<TermId>& properties = ontology.annotations.labels;
    if (const TermId usual = commonest(properties); usual != noTerm || !properties.empty())
        habit.property = usual != noTerm ? usual : properties.front();
    // Names are in the language whose labels spell them out. Failing that, they are taken for English.
    std::map<std::string_view, std::pair<std::size_t, std::size_t>> votes{{"", {}}};
    for (const Triple& label : graph.with(habit.property)) {
        if (!own.states(label))
            continue;
        const std::string_view language = terms.language(label.object);
        votes[language].first += spellsName(terms.text(label.object), localName(terms.text(label.subject))) ? 1 : 0;
        votes[language].second += language.empty() || language.starts_with("en") ? 1 : 0;
    }
    // A few names are the same in every language.
    const std::size_t fewest = m_ownUses[habit.property] / (2 * votes.size());
    habit.language = std::ranges::max_element(votes, {}, [fewest](const auto& vote) {
                         return std::pair(vote.second.first > fewest ? vote.second.first : 0, vote.second.second);
                     })->first;
    std::array<std::ptrdiff_t, 2> leads{}; // Of capitals over small letters: in first words, and in last ones.
    for (const Triple& label : graph.with(habit.property)) {
        const std::string_view text = terms.text(label.object);
        if (kindOf(label.subject) != entry->first || terms.language(label.object) != habit.language ||
            !own.states(label) || text.empty())
            continue;
        const auto leadOf = [](char c) { return c >= 'A' && c <= 'Z' ? 1 : c >= 'a' && c <= 'z' ? -1 : 0; };
        leads[0] += leadOf(text.front());
        if (const std::size_t space = text.rfind(' '); space < text.size() - 1)
            leads[1] += leadOf(text[space + 1]);
    }
    habit.startsWithCapital = leads[0] > 0;
    habit.isAllCapitalised = leads[0] > 0 && leads[1] > 0;
    return habit;
}

std::string FixContext::conventionalName(TermId term)
{
    if (!m_conventionalNames)
        m_conventionalNames = conventionalNames(ontology, own);
    return (*m_conventionalNames)[term];
}

UndeclaredTerms& FixContext::undeclared()
{
    return m_undeclared ? *m_undeclared : m_undeclared.emplace(ontology);
}

} // namespace ontogauge::authoring
