#include "engine/validation/constraints/entity_finder.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/manchester/lexer.h"
#include "engine/owl/syntax/manchester/literals.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/reasoner/builtin/closure.h"

#include <QString>

namespace ontogauge::validation {
namespace {

constexpr auto offeredDatatypes = std::to_array<std::string_view>(
    {"string", "integer", "decimal", "boolean", "date", "dateTime", "dateTimeStamp", "time", "gYear", "gYearMonth",
     "duration", "double", "float", "anyURI", "nonNegativeInteger", "positiveInteger", "int", "long", "token"});

std::vector<std::string> wordsOf(const std::string& text)
{
    std::vector<std::string> words;
    for (std::size_t start = text.find_first_not_of(' '); start != std::string::npos;) {
        const std::size_t end = text.find(' ', start);
        words.push_back(text.substr(start, end - start));
        start = text.find_first_not_of(' ', end);
    }
    return words;
}

} // namespace

EntityFinder::EntityFinder(std::shared_ptr<const Model> model, std::shared_ptr<const Closure> closure, const Job& job)
    : m_model(std::move(model)), m_closure(std::move(closure))
{
    const Ontology& ontology = *m_model->ontology;
    for (TermId term = 0; term < ontology.terms().size(); ++term) {
        job.poll();
        const auto is = [&](Use use) { return ontology.entities.is(term, use); };
        if (!ontology.terms().isIri(term))
            continue;
        const ExprId named = ontology.expressions.findClass(term);
        constexpr auto usefulBuiltIns =
            std::to_array<TermId>({OWL::NamedIndividual, OWL::Class, RDF::Property, OWL::ObjectProperty,
                                   OWL::DatatypeProperty, RDFS::Literal, RDF::langString});
        if (is(Use::Class) || is(Use::Datatype) || named != noExpr || contains(usefulBuiltIns, term))
            add(term, Sort::Class);
        if (is(Use::Property) || is(Use::AnnotationProperty) || subclassRelations.contains(term))
            add(term, Sort::Property);
        if (is(Use::Individual))
            add(term, Sort::Individual);
    }
    addBuiltIns();
    for (Index& each : m_indexes) {
        for (std::uint32_t i = 0; i < each.entries.size(); ++i) {
            job.poll();
            const Entry& entry = each.entries[i];
            each.byIri.emplace(entry.iri, i);
            const std::string local = caseFolded(localName(entry.iri));
            each.byName.emplace(local, i);
            if (std::string label = caseFolded(entry.label); !label.empty() && label != local)
                each.byName.emplace(std::move(label), i);
        }
    }
    readEnds();
}

void EntityFinder::add(TermId term, Sort sort)
{
    const Ontology& ontology = *m_model->ontology;
    const Names& names = *m_model->names;
    const std::string_view iri = ontology.terms().text(term);
    const std::string shown = names.display(term);
    const std::string label = names.label(term); // A label in a foreign language may differ from the display name.
    const bool datatype = ontology.entities.is(term, Use::Datatype) && ontology.expressions.findClass(term) == noExpr;
    m_indexes.at(static_cast<std::size_t>(sort))
        .entries.push_back({.iri = std::string(iri),
                            .label = shown.starts_with(label) ? label : std::string(),
                            .shown = shown,
                            .search = caseFolded(shown + '\n' + names.searchText(term)),
                            .term = term,
                            .datatype = sort == Sort::Class && (datatype || xsd::isKnownDatatype(iri)),
                            .builtIn = ontology.entities.is(term, Use::BuiltIn)});
}

/// The everyday datatypes are offered even if no file mentions them.
void EntityFinder::addBuiltIns()
{
    std::vector<Entry>& classes = m_indexes.front().entries;
    for (const std::string_view name : offeredDatatypes) {
        const std::string iri = std::string(XSD::space).append(name);
        const std::string shown = std::string("xsd:").append(name);
        if (std::ranges::find(classes, iri, &Entry::iri) == classes.end())
            classes.push_back(
                {.iri = iri, .shown = shown, .search = caseFolded(shown + '\n'), .datatype = true, .builtIn = true});
    }
}

void EntityFinder::readEnds()
{
    IdMap<std::uint32_t, std::vector<Role>> supers;
    const auto link = [&](Role sub, Role super) {
        supers[sub.key()].push_back(super);
        supers[sub.inverse().key()].push_back(super.inverse());
    };
    IdMap<std::uint32_t, std::vector<ExprId>> own;
    for (const Axiom& axiom : m_model->ontology->axioms) {
        if (axiom.kind == AxiomKind::Domain || axiom.kind == AxiomKind::Range)
            own[(axiom.kind == AxiomKind::Domain ? axiom.roles[0] : axiom.roles[0].inverse()).key()].push_back(
                axiom.classes[0]);
        if (axiom.kind == AxiomKind::SubPropertyOf)
            link(axiom.roles[0], axiom.roles[1]);
        if (axiom.kind == AxiomKind::InverseProperties || axiom.kind == AxiomKind::EquivalentProperties) {
            const Role other = axiom.kind == AxiomKind::InverseProperties ? axiom.roles[1].inverse() : axiom.roles[1];
            link(axiom.roles[0], other);
            link(other, axiom.roles[0]);
        }
    }
    for (const Entry& entry : index(Sort::Property).entries) {
        for (const Role role : {Role(entry.term), Role(entry.term).inverse()}) {
            std::vector<Role> above{role};
            for (std::size_t i = 0; i < above.size(); ++i) {
                append(m_starts[role.key()], listAt(own, above[i].key()));
                for (const Role super : listAt(supers, above[i].key()))
                    if (!contains(above, super))
                        above.push_back(super);
            }
        }
    }
}

const EntityFinder::Entry* EntityFinder::find(std::string_view iri, Sort sort) const
{
    if (const auto found = index(sort).byIri.find(iri); found != index(sort).byIri.end())
        return &index(sort).entries[found->second];
    if (sort != Sort::Individual)
        return nullptr;
    const Entry* const named = find(iri, Sort::Class);
    return named != nullptr ? named : find(iri, Sort::Property);
}

std::vector<const EntityFinder::Entry*> EntityFinder::meaningsOn(const Index& index, std::string_view name) const
{
    std::vector<const Entry*> found;
    int best = std::numeric_limits<int>::max();
    for (auto [match, end] = index.byName.equal_range(caseFolded(name)); match != end; ++match) {
        const Entry& entry = index.entries[match->second];
        const int rank = (entry.label == name ? 0 : localName(entry.iri) == name ? 2 : 4) + (entry.builtIn ? 1 : 0);
        if (rank < best)
            found.clear();
        if (rank <= best)
            found.push_back(&entry);
        best = std::min(best, rank);
    }
    std::ranges::sort(found, {}, &Entry::iri);
    return found;
}

std::vector<const EntityFinder::Entry*> EntityFinder::expand(std::string_view prefixed, Sort sort) const
{
    std::vector<const Entry*> found;
    const std::size_t colon = prefixed.find(':');
    const auto offer = [&](std::string_view prefix, std::string_view space) {
        if (colon == std::string_view::npos || prefix != prefixed.substr(0, colon))
            return;
        const Entry* const entry = find(std::string(space).append(prefixed.substr(colon + 1)), sort);
        if (entry != nullptr && !contains(found, entry))
            found.push_back(entry);
    };
    for (const Prefix& prefix : m_model->graph().prefixes())
        offer(prefix.name, prefix.space);
    for (const Vocabulary& vocabulary : vocabularies())
        offer(vocabulary.prefix, vocabulary.space);
    return found;
}

std::vector<const EntityFinder::Entry*> EntityFinder::meanings(std::string_view name, Sort sort) const
{
    std::vector<const Entry*> found = expand(name, sort);
    if (found.empty())
        found = meaningsOn(index(sort), name);
    for (const Sort other : {Sort::Class, Sort::Property})
        if (found.empty() && sort == Sort::Individual)
            found = meaningsOn(index(other), name);
    return found;
}

std::string EntityFinder::likelyName(std::string_view name, Sort sort) const
{
    std::vector<std::string_view> names;
    for (const auto& entry : index(sort).byName)
        names.push_back(entry.first);
    const std::string_view likely = closest(caseFolded(name.substr(name.find(':') + 1)), names);
    const std::vector<const Entry*> found = meaningsOn(index(sort), likely);
    return likely.empty() || found.empty() ? std::string() : spell(found.front()->iri, sort);
}

std::string EntityFinder::spell(std::string_view iri, Sort sort) const
{
    const Entry* const entry = find(iri, sort);
    if (entry == nullptr)
        return bracketedIri(iri);
    std::vector<std::string> names;
    if (!entry->builtIn)
        names = {entry->label, std::string(localName(iri))};
    const auto addPrefixed = [&](std::string_view prefix, std::string_view space) {
        if (iri.starts_with(space) && iri.find_first_of("/#", space.size()) == std::string_view::npos)
            names.push_back(std::string(prefix).append(":").append(iri.substr(space.size())));
    };
    for (const Vocabulary& vocabulary : vocabularies())
        addPrefixed(vocabulary.prefix, vocabulary.space);
    for (const Prefix& prefix : m_model->graph().prefixes())
        addPrefixed(prefix.name, prefix.space);
    for (const std::string& name : names)
        if (!name.empty() && meanings(name, sort) == std::vector{entry})
            return standsBare(name) ? name : quotedText(name, '\'');
    return bracketedIri(iri);
}

std::string EntityFinder::shown(std::string_view iri, Sort sort) const
{
    const Entry* const entry = find(iri, sort);
    return entry != nullptr ? entry->shown : iri.empty() ? std::string() : bracketedIri(iri);
}

bool EntityFinder::isDatatype(std::string_view iri) const
{
    const Entry* const entry = find(iri, Sort::Class);
    return entry != nullptr ? entry->datatype : xsd::isKnownDatatype(iri);
}

std::span<const ExprId> EntityFinder::startsOf(std::string_view property, bool inverse) const
{
    const Entry* const entry = find(property, Sort::Property);
    if (entry == nullptr)
        return {};
    return listAt(m_starts, (inverse ? Role(entry->term).inverse() : Role(entry->term)).key());
}

std::string EntityFinder::datatypeOf(std::string_view property) const
{
    for (const ExprId range : startsOf(property, true))
        if (const Expr& e = m_model->expressions()[range]; e.kind == ExprKind::Datatype)
            return std::string(m_model->graph().terms().text(e.term));
    return {};
}

bool EntityFinder::isWithin(TermId term, ExprId end, Sort sort) const
{
    const Expr& e = m_model->expressions()[end];
    const auto within = [&](ExprId part) { return isWithin(term, part, sort); };
    if (term == noTerm)
        return false;
    if (e.kind == ExprKind::And || e.kind == ExprKind::Or)
        return e.kind == ExprKind::And ? std::ranges::all_of(e.operands, within)
                                       : std::ranges::any_of(e.operands, within);
    if (sort == Sort::Individual)
        return m_closure && m_closure->isA(m_closure->representative[term], end);
    return e.kind == ExprKind::Thing ||
           (!e.isRestriction() && (e.term == term || (m_closure && m_closure->hierarchy.isSub(term, e.term))));
}

std::vector<EntityFinder::Offer> EntityFinder::offers(std::string_view typed, const Slot& slot, std::size_t most) const
{
    const std::string folded = caseFolded(typed);
    const std::vector<std::string> words = wordsOf(folded);
    const Entry* const subject = find(slot.subject, Sort::Class);
    const std::span<const ExprId> ranges = startsOf(slot.property, !slot.inverse);
    const auto isInAll = [&](TermId term, std::span<const ExprId> ends) {
        return !ends.empty() && std::ranges::all_of(ends, [&](ExprId end) { return isWithin(term, end, slot.sort); });
    };
    const auto fits = [&](const Entry& entry) {
        if (slot.sort != Sort::Property)
            return isInAll(entry.term, ranges);
        const Role role = slot.inverse ? Role(entry.term).inverse() : Role(entry.term);
        return subject != nullptr && isInAll(subject->term, listAt(m_starts, role.key()));
    };
    // Sorted ascending by: not an exact match, does not fit, not the range itself, built in, not a prefix match.
    using Rank = std::tuple<bool, bool, bool, bool, bool, std::string_view, const Entry*>;
    const std::vector<const Entry*> meant = meanings(typed, slot.sort);
    std::vector<Rank> ranks;
    for (const Entry& entry : index(slot.sort).entries) {
        if (!std::ranges::all_of(words, [&](const auto& word) { return entry.search.find(word) != std::string::npos; }))
            continue;
        const bool starts = entry.search.starts_with(folded);
        const bool isRange =
            std::ranges::any_of(ranges, [&](ExprId id) { return m_model->expressions()[id].term == entry.term; });
        const bool exact = contains(meant, &entry) || (starts && entry.search[folded.size()] == '\n');
        ranks.emplace_back(!exact, !fits(entry), !isRange, entry.builtIn, !starts, entry.search, &entry);
    }
    const std::size_t count = std::min(most, ranks.size());
    std::ranges::partial_sort(ranks, ranks.begin() + static_cast<std::ptrdiff_t>(count));
    std::vector<Offer> best;
    for (const Rank& rank : std::span(ranks).first(count))
        best.push_back({std::get<const Entry*>(rank), !std::get<1>(rank)});
    return best;
}

std::vector<std::string> EntityFinder::resolve(std::string_view name, Sort sort) const
{
    std::vector<std::string> iris;
    for (const Entry* entry : meanings(name, sort))
        iris.push_back(entry->iri);
    return iris;
}

} // namespace ontogauge::validation
