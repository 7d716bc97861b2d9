// The numbers such as S14 are those of the SKOS Reference.
#include "engine/validation/packs/pack_run.h"

namespace ontogauge::validation {
namespace {

using Link = LinkGraph::Link;

class SkosChecker {
public:
    explicit SkosChecker(PackRun& run)
        : m_run(run),
          m_graph(run.graph),
          m_concepts(run.input.concepts),
          m_tops(linksOf({"topConceptOf"}, {"hasTopConcept"})),
          m_schemes(linksOf({"inScheme", "topConceptOf"}, {"hasTopConcept"})),
          m_related(linksOf({"related", "relatedMatch"}, {"related", "relatedMatch"}))
    {
        for (const Link& link : m_concepts.broader.links())
            m_broad.insert(link.to);
    }

    void check()
    {
        for (const TermId term : m_concepts.own) {
            m_run.type(term, "OwnConcept");
            m_run.type(term, "SkosResource");
        }
        checkKinds();
        checkLabelSets();
        checkPreferredLabels();
        checkRelated();
        checkMatches();
        checkHierarchy(m_run, m_concepts.broader, "inBroaderCycleWith", "redundantBroader",
                       [this](const Link& link) { return m_concepts.isOwn(link.from); });
        checkPlacesInSchemes();
    }

private:
    using Names = std::initializer_list<std::string_view>;

    [[nodiscard]] TermId skos(std::string_view name) const { return skosTerm(m_graph, name); }
    [[nodiscard]] const Triple& statementOf(const Link& link) const { return m_graph.triples()[link.statement]; }

    /// The statements of the SKOS properties `forward`, and those of `backward` from object to subject.
    [[nodiscard]] LinkGraph linksOf(Names forward, Names backward) const
    {
        std::vector<Link> links;
        for (const std::string_view name : forward)
            for (const Triple& triple : m_graph.with(skos(name)))
                links.push_back({triple.subject, triple.object, m_graph.idOf(triple)});
        for (const std::string_view name : backward)
            for (const Triple& triple : m_graph.with(skos(name)))
                links.push_back({triple.object, triple.subject, m_graph.idOf(triple)});
        return LinkGraph(std::move(links));
    }

    /// S9 and S37: concepts, schemes and collections are disjoint. A term also gets a kind from domains and ranges.
    void checkKinds()
    {
        IdMap<TermId, std::array<const Triple*, 3>> kinds;
        const auto note = [&](std::size_t kind, Names types, Names ofSubjects, Names ofObjects) {
            const auto set = [&](TermId term, const Triple& statement) {
                if (const Triple*& first = kinds[term].at(kind); first == nullptr)
                    first = &statement;
            };
            for (const std::string_view type : types)
                for (const Triple* typing : typingsAs(m_graph, skos(type)))
                    set(typing->subject, *typing);
            for (const bool isSubject : {true, false})
                for (const std::string_view name : isSubject ? ofSubjects : ofObjects)
                    for (const Triple& triple : m_graph.with(skos(name)))
                        set(isSubject ? triple.subject : triple.object, triple);
        };
        note(0, {"Concept"}, {"broader", "narrower", "related", "topConceptOf"},
             {"broader", "narrower", "related", "hasTopConcept"});
        note(1, {"ConceptScheme"}, {"hasTopConcept"}, {"inScheme", "topConceptOf"});
        note(2, {"Collection", "OrderedCollection"}, {"member", "memberList"}, {});
        for (const auto& [term, reasons] : kinds) {
            std::vector<const Triple*> statements(reasons.begin(), reasons.end());
            std::erase(statements, nullptr);
            if (std::ranges::none_of(statements, [&](const Triple* said) { return m_run.own.states(*said); }))
                continue;
            if (statements.size() > 1 || reasons.front() == nullptr)
                m_run.type(term, "SkosResource");
            for (const Triple* statement : statements.size() > 1 ? statements : std::vector<const Triple*>())
                m_run.flagAt(*statement, term, "OfTwoSkosKinds");
            if (const Triple* const asScheme = reasons[1]; asScheme != nullptr && m_run.own.states(*asScheme))
                m_ownSchemes.push_back(term);
        }
    }

    /// S12, S13 and S14, which hold for a resource of any kind.
    void checkLabelSets()
    {
        const std::array properties{TermId{SKOS::prefLabel}, TermId{SKOS::altLabel}, skos("hiddenLabel")};
        std::vector<TermId> labelled;
        for (const TermId property : properties)
            for (const Triple& label : m_graph.with(property))
                if (m_concepts.isOwn(label.subject) ||
                    (!isTerm(m_run.ontology, label.subject) && m_run.own.states(label)) ||
                    m_run.own.isJudged(label.subject))
                    labelled.push_back(label.subject);
        sortUnique(labelled);
        for (const TermId term : labelled) {
            m_run.job.poll();
            m_run.type(term, "SkosResource");
            std::map<std::string, const Triple*> byText;
            std::map<std::string, const Triple*> byLanguage;
            for (const TermId property : properties) {
                for (const Triple& label : m_graph.with(term, property)) {
                    if (!m_run.terms.isLiteral(label.object)) {
                        m_run.flagAt(label, term, "labelThatIsNoText", label.object);
                        continue;
                    }
                    const Triple* const same = byText.try_emplace(m_run.keyOf(label), &label).first->second;
                    if (same->predicate != property)
                        m_run.flagAt(label, term, "labelInTwoRoles", label.object).because(m_graph.idOf(*same));
                    if (property != SKOS::prefLabel)
                        continue;
                    if (const Triple* const first =
                            byLanguage.try_emplace(m_run.languageOf(label), &label).first->second;
                        first != &label)
                        for (const Triple* rival : {first, &label})
                            m_run.flagAt(*rival, term, "rivalPreferredLabel", rival->object);
                }
            }
        }
    }

    [[nodiscard]] bool shareScheme(TermId a, TermId b) const
    {
        const std::span<const Link> first = m_schemes.from(a);
        const std::span<const Link> second = m_schemes.from(b);
        return first.empty() || second.empty() ||
               std::ranges::find_first_of(first, second, {}, &Link::to, &Link::to) != first.end();
    }

    void checkPreferredLabels()
    {
        const TermId extended = m_run.terms.findIri("http://www.w3.org/2008/05/skos-xl#prefLabel");
        std::vector<PackRun::Shared> labels;
        for (const TermId term : m_concepts.own) {
            for (const Triple& label : m_graph.with(term, SKOS::prefLabel))
                labels.push_back({caseFolded(m_run.keyOf(label)), term, &label});
            // The quality pack asks a class or a property for its label.
            if (m_run.input.names->label(term).empty() && m_graph.with(term, extended).empty() &&
                !isTerm(m_run.ontology, term))
                m_run.flag(term, "UnlabelledConcept").because(someStatementsOf(term));
        }
        m_run.flagShared(
            std::move(labels), "sharesPreferredLabelWith",
            [this](const PackRun::Shared& a, const PackRun::Shared& b) { return shareScheme(a.term, b.term); });
    }

    [[nodiscard]] std::vector<TripleId> someStatementsOf(TermId term) const
    {
        constexpr std::size_t most = 5;
        std::vector<TripleId> statements = m_graph.about(term);
        for (const Link& link : statements.empty() ? m_concepts.broader.links() : std::span<const Link>())
            if (statements.size() < most && (link.from == term || link.to == term))
                statements.push_back(link.statement);
        statements.resize(std::min(statements.size(), most));
        return statements;
    }

    /// S27: `skos:related` is disjoint with `skos:broaderTransitive`. The narrower of the two is the focus.
    void checkRelated()
    {
        std::vector<Link> links(m_concepts.broader.links().begin(), m_concepts.broader.links().end());
        append(links, linksOf({"broaderTransitive", "broadMatch"}, {"narrowerTransitive", "narrowMatch"}).links());
        const LinkGraph above(std::move(links));
        for (const Link& link : m_related.links()) {
            m_run.job.poll();
            if (!m_concepts.isOwn(link.from) && !m_concepts.isOwn(link.to))
                continue;
            if (const std::vector<TripleId> path = above.path(link.from, link.to); !path.empty()) {
                m_run.type(link.from, "SkosResource");
                m_run.flagAt(statementOf(link), link.from, "relatedAndBroader", link.to).because(path);
            }
        }
    }

    /// S46: `skos:exactMatch`, which is symmetric and transitive, is disjoint with the other mappings but `closeMatch`.
    void checkMatches()
    {
        const LinkGraph exact = linksOf({"exactMatch"}, {"exactMatch"});
        for (const std::string_view name : {"broadMatch", "narrowMatch", "relatedMatch"}) {
            for (const Triple& match : m_graph.with(skos(name))) {
                if (exact.from(match.subject).empty() || !exact.areOnOneCycle(match.subject, match.object) ||
                    !m_run.own.states(match))
                    continue;
                m_run.type(match.subject, "SkosResource");
                m_run.flagAt(match, match.subject, "exactAndOtherMatch", match.object)
                    .because(exact.path(match.subject, match.object));
            }
        }
    }

    void checkPlacesInSchemes()
    {
        IdSet<TermId> withHierarchy;
        IdSet<TermId> withTops;
        for (const Link& link : m_schemes.links())
            if (m_broad.contains(link.from) || !m_concepts.broader.from(link.from).empty())
                withHierarchy.insert(link.to);
        for (const Link& link : m_tops.links())
            withTops.insert(link.to);
        for (const TermId scheme : m_ownSchemes) {
            m_run.type(scheme, "OwnScheme");
            if (withHierarchy.contains(scheme) && !withTops.contains(scheme))
                m_run.flag(scheme, "WithoutTopConcept");
        }
        for (const TermId term : m_concepts.own) {
            const std::span<const Link> parents = m_concepts.broader.from(term);
            const std::span<const Link> schemes = m_schemes.from(term);
            for (const Link& top : m_tops.from(term))
                for (const Link& parent : parents)
                    if (m_schemes.from(parent.to).empty() ? m_concepts.isOwn(parent.to)
                                                          : contains(m_schemes.reached({parent.to}), top.to))
                        m_run.flagAt(statementOf(top), term, "aboveTopConcept", parent.to).because(parent.statement);
            if (!parents.empty() || !m_tops.from(term).empty())
                continue;
            const auto isAmong = [&](const IdSet<TermId>& some) {
                return std::ranges::any_of(schemes, [&](const Link& link) { return some.contains(link.to); });
            };
            if (m_broad.contains(term) && isAmong(withTops))
                m_run.flag(term, "UnmarkedTopConcept").because(someStatementsOf(term));
            // The concepts of a flat list of codes are not meant to be linked.
            const bool needsLink = schemes.empty() ? m_graph.has(term, RDF::type, skos("Concept"))
                                                   : isAmong(withHierarchy) || isAmong(withTops);
            if (!m_broad.contains(term) && m_related.from(term).empty() && needsLink)
                m_run.flag(term, "Orphan").because(someStatementsOf(term));
        }
    }

    PackRun& m_run;
    const Graph& m_graph;
    const Concepts& m_concepts;
    LinkGraph m_tops;      ///< From a concept to each scheme that it is a top concept of.
    LinkGraph m_schemes;   ///< From a concept to each scheme that it is in.
    LinkGraph m_related;   ///< In both directions.
    IdSet<TermId> m_broad; ///< The concepts that have a narrower one.
    std::vector<TermId> m_ownSchemes;
};

} // namespace

void checkSkos(PackRun& run)
{
    SkosChecker(run).check();
}

} // namespace ontogauge::validation
