#include "engine/authoring/hierarchy/frames.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

/// Collects, for each class, its neighbours by the way in which they are related.
class Neighbourhoods {
public:
    explicit Neighbourhoods(Diagram& diagram)
        : m_diagram(diagram), m_names(diagram.review->names()), m_pool(diagram.review->model().expressions())
    {
    }

    void addAxiom(const Axiom& axiom)
    {
        const std::vector<ExprId>& classes = axiom.classes;
        if (axiom.kind == AxiomKind::SubClassOf)
            addSuperclass(classes[0], classes[1]);
        if (axiom.kind == AxiomKind::EquivalentClasses)
            for (const std::size_t side : {0U, 1U})
                addEquivalent(classes[side], classes[1 - side]);
        for (const ExprId part :
             axiom.kind == AxiomKind::DisjointUnion ? std::span(classes).subspan(1) : std::span<const ExprId>())
            addSuperclass(part, classes[0]);
        // A set of hundreds of disjoint classes would give each of them a frame of all the others.
        constexpr std::size_t mostDisjoint = 50;
        if (axiom.kind == AxiomKind::DisjointClasses && classes.size() <= mostDisjoint)
            for (const ExprId named : classes)
                for (const ExprId other : classes)
                    if (other != named)
                        addClass(named, Order::Disjoint, Text::tr("Disjoint with").str(), other);
        if (axiom.kind == AxiomKind::Domain || axiom.kind == AxiomKind::Range)
            (axiom.kind == AxiomKind::Domain ? m_bounds[axiom.roles[0]].first : m_bounds[axiom.roles[0]].second)
                .push_back(classes[0]);
    }

    void finish()
    {
        for (const auto& [role, bounds] : m_bounds)
            for (const ExprId domain : bounds.first)
                for (const ExprId range : bounds.second)
                    addLink(domain, Text::tr("%1 (domain to range)").with(nameOf(role)), range);
        for (auto& [key, members] : m_members) {
            sortUnique(members);
            m_diagram.frames[std::get<0>(key)].push_back(
                {.kind = SiblingFrame::Kind::Related, .members = std::move(members), .caption = std::get<2>(key)});
        }
    }

private:
    enum class Order : std::uint8_t { Above, Equivalent, Outgoing, Incoming, Below, Disjoint };

    [[nodiscard]] std::string nameOf(Role role) const
    {
        return (role.isInverse() ? "inverse " : "") + m_names.display(role.property());
    }

    /// The named classes, datatypes and individuals at the top of an expression.
    [[nodiscard]] std::vector<TermId> namesIn(ExprId id) const
    {
        const Expr& e = m_pool[id];
        if (e.kind == ExprKind::Class || e.kind == ExprKind::Datatype)
            return {e.term};
        std::vector<TermId> found = e.kind == ExprKind::OneOf ? e.terms : std::vector<TermId>();
        for (const ExprId part : e.kind == ExprKind::And || e.kind == ExprKind::Or ? e.operands : std::vector<ExprId>())
            append(found, namesIn(part));
        return found;
    }

    void add(TermId named, Order order, const std::string& caption, TermId member)
    {
        m_members[{named, order, caption}].push_back(member);
        if (!m_diagram.has(member))
            m_diagram.names[member] = m_names.display(member);
    }

    void addClass(ExprId named, Order order, const std::string& caption, ExprId other)
    {
        if (m_pool[named].kind == ExprKind::Class && m_pool[other].kind == ExprKind::Class)
            add(m_pool[named].term, order, caption, m_pool[other].term);
    }

    void addLink(ExprId from, const std::string& caption, ExprId to)
    {
        for (const TermId source : namesIn(from)) {
            for (const TermId target : namesIn(to)) {
                add(source, Order::Outgoing, caption + " →", target);
                add(target, Order::Incoming, "← " + caption, source);
            }
        }
    }

    void addEquivalent(ExprId named, ExprId other)
    {
        if (m_pool[other].kind == ExprKind::Class)
            addClass(named, Order::Equivalent, Text::tr("Equivalent to").str(), other);
        else
            addSuperclass(named, other);
    }

    void addSuperclass(ExprId named, ExprId super)
    {
        const Expr& e = m_pool[super];
        if (m_pool[named].kind != ExprKind::Class)
            return;
        addClass(named, Order::Above, Text::tr("Superclasses").str(), super);
        addClass(super, Order::Below, Text::tr("Subclasses").str(), named);
        for (const ExprId part : e.kind == ExprKind::And ? e.operands : std::vector<ExprId>())
            addSuperclass(named, part);
        if (e.kind == ExprKind::Value)
            add(m_pool[named].term, Order::Outgoing, nameOf(e.role) + " value →", e.term);
        if (!e.isRestriction() || e.operands.empty())
            return;
        const std::string count = ' ' + std::to_string(e.count);
        addLink(named,
                nameOf(e.role) + (e.kind == ExprKind::Some   ? " some"
                                  : e.kind == ExprKind::Only ? " only"
                                  : e.kind == ExprKind::Min  ? " min" + count
                                  : e.kind == ExprKind::Max  ? " max" + count
                                                             : " exactly" + count),
                e.filler());
    }

    Diagram& m_diagram;
    const Names& m_names;
    const ExprPool& m_pool;
    std::map<std::tuple<TermId, Order, std::string>, std::vector<TermId>> m_members;
    std::map<Role, std::pair<std::vector<ExprId>, std::vector<ExprId>>> m_bounds; ///< Domains and ranges.
};

} // namespace

void addRelatedFrames(Diagram& diagram, const Job& job)
{
    const Review& review = *diagram.review;
    for (const ClassResult& named : review.result->classes)
        diagram.names[named.term] = review.names().display(named.term);
    Neighbourhoods neighbourhoods(diagram);
    for (const Axiom& axiom : review.model().ontology->axioms) {
        job.poll();
        neighbourhoods.addAxiom(axiom);
    }
    neighbourhoods.finish();
    diagram.names[Diagram::top] = Text::tr("All classes").str();
}

} // namespace ontogauge::authoring
