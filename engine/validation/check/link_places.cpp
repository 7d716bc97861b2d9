#include "engine/validation/check/link_places.h"

namespace ontogauge::validation {

LinkPlaces::LinkPlaces(const Model& model, const Closure& closure) : m_own(*model.own), m_closure(closure)
{
    for (const Triple& link : model.ontology->computed) {
        if (link.predicate != SUB::subclass)
            continue;
        const TripleId id = model.graph().find(link.object, RDFS::subClassOf, link.subject);
        const Place own = id == noTriple ? 0 : m_own.placeOf(model.graph().triples()[id]);
        m_places[pack(closure.representative[link.subject], closure.representative[link.object])] =
            own != 0 ? own : link.place;
    }
}

Nodes LinkPlaces::parentsOfOwnLinks(const Nodes& parents) const
{
    Nodes linked;
    for (const auto& [ends, place] : m_places)
        if (m_own.isOwnPlace(place))
            linked.push_back(static_cast<TermId>(ends >> 32U));
    sortUnique(linked);
    return within(parents, linked);
}

Verdicts LinkPlaces::ofOwnLinks(const Verdicts& verdicts, const Job& job) const
{
    const PairSet own = verdicts.atFault.filtered([this](Pair link) {
        const auto found = m_places.find(pack(link.from, link.to));
        return found != m_places.end() && m_own.isOwnPlace(found->second);
    });
    Nodes failing;
    for (const Pair link : own.pairs())
        failing.push_back(link.from);
    sortUnique(failing);
    return listVerdicts(m_closure, failing, {}, verdicts.status, own, job);
}

void LinkPlaces::place(Result& result) const
{
    for (std::uint32_t index = 0; index < result.constraints.size(); ++index) {
        for (const Violation& violation : areTestedBy(result.model->constraints[index])
                                              ? result.violationsOf(index)
                                              : std::span<const Violation>()) {
            std::vector<std::pair<bool, Place>> places;
            for (const TermId child : result.valuesOf(violation))
                if (const auto link = m_places.find(pack(violation.focus, child)); link != m_places.end())
                    places.emplace_back(!m_own.isOwnPlace(link->second), link->second);
            if (places.size() == 1 || (!places.empty() && !m_own.isOwn(violation.focus)))
                result.linkPlaces[pack(index, violation.focus)] = std::ranges::min(places).second;
        }
    }
}

} // namespace ontogauge::validation
