#include "engine/validation/review/finding_list.h"

#include "engine/base/text.h"
#include "engine/validation/check/queries/query_outcome.h"

namespace ontogauge::validation {

std::vector<FindingRef> FindingList::all() const
{
    const std::array counts{m_review.clashes.size(), m_review.result->violations.size(),
                            m_review.result->waivers.size(),
                            m_review.comparison ? m_review.comparison->fixed.size() : 0};
    std::vector<FindingRef> items;
    for (std::size_t kind = 0; kind < counts.size(); ++kind)
        for (std::uint32_t index = 0; index < counts.at(kind); ++index)
            items.push_back({static_cast<FindingRef::Kind>(kind), index});
    return items;
}

const ClashReport* FindingList::clash(FindingRef item) const
{
    return item.kind == FindingRef::Kind::Clash ? &m_review.clashes[item.index] : nullptr;
}

const Violation* FindingList::violation(FindingRef item) const
{
    if (item.kind == FindingRef::Kind::Waived)
        return &m_review.result->waivers[item.index].violation;
    return item.kind == FindingRef::Kind::Violation ? &m_review.result->violations[item.index] : nullptr;
}

const Waiver* FindingList::waiver(FindingRef item) const
{
    return item.kind == FindingRef::Kind::Waived ? &m_review.result->waivers[item.index] : nullptr;
}

const Comparison::Fixed* FindingList::fixed(FindingRef item) const
{
    return item.kind == FindingRef::Kind::Fixed ? &m_review.comparison->fixed[item.index] : nullptr;
}

std::optional<std::uint32_t> FindingList::constraint(FindingRef item) const
{
    if (const Violation* const found = violation(item))
        return found->constraint;
    const Comparison::Fixed* const gone = fixed(item);
    return gone != nullptr ? gone->constraint : std::nullopt;
}

TermId FindingList::focus(FindingRef item) const
{
    if (const Violation* const found = violation(item))
        return found->focus;
    const Comparison::Fixed* const gone = fixed(item);
    return gone != nullptr ? gone->focus : m_review.clashes[item.index].objects.front();
}

std::string FindingList::name(FindingRef item) const
{
    const Violation* const found = violation(item);
    const TermId term = focus(item);
    if (term != noTerm && (found == nullptr || m_review.result->hasObject(*found)))
        return m_review.names().display(term);
    const std::string id = found != nullptr ? focusId(item) : fixed(item)->finding->focus;
    if (const std::optional<std::uint32_t> index = constraint(item); index && id.starts_with(QueryFault::rowSpace))
        return m_review.model().title(m_review.model().constraints[*index]);
    return oneLine(id.starts_with('"') ? id : localName(id));
}

std::string FindingList::focusId(FindingRef item) const
{
    if (const Violation* const found = violation(item))
        return m_review.result->focusId(*found);
    const TermId term = focus(item);
    return term == noTerm ? std::string() : m_review.graph().terms().id(term);
}

Severity FindingList::severity(FindingRef item) const
{
    const std::optional<std::uint32_t> index = constraint(item);
    return index ? m_review.model().constraints[*index].severity : Severity::Error;
}

std::string_view FindingList::status(FindingRef item) const
{
    switch (item.kind) {
    case FindingRef::Kind::Clash: return "clash";
    case FindingRef::Kind::Waived: return "waived";
    case FindingRef::Kind::Fixed: return fixed(item)->isGone ? "gone" : "fixed";
    case FindingRef::Kind::Violation: break;
    }
    return statusNames.at(static_cast<std::size_t>(m_review.result->violations[item.index].status));
}

std::string FindingList::statusInWords(FindingRef item) const
{
    switch (item.kind) {
    case FindingRef::Kind::Clash: return Text::tr("clash").str();
    case FindingRef::Kind::Waived: return Text::tr("waived").str();
    case FindingRef::Kind::Fixed: return (fixed(item)->isGone ? Text::tr("gone") : Text::tr("fixed")).str();
    case FindingRef::Kind::Violation: break;
    }
    return inWords(m_review.result->violations[item.index].status);
}

bool FindingList::isNew(FindingRef item) const
{
    if (item.kind == FindingRef::Kind::Clash)
        return m_review.isNew(m_review.clashes[item.index]);
    return item.kind == FindingRef::Kind::Violation && m_review.isNew(m_review.result->violations[item.index]);
}

Location FindingList::location(FindingRef item) const
{
    if (const Violation* const found = violation(item))
        return m_review.graph().locate(m_review.result->placeOf(*found));
    const TermId term = focus(item);
    return term == noTerm ? Location() : m_review.graph().locate(m_review.result->placeOf(term));
}

std::string FindingList::message(FindingRef item) const
{
    switch (item.kind) {
    case FindingRef::Kind::Clash:
        return localeIsEnglish() ? m_review.clashes[item.index].english : m_review.clashes[item.index].message;
    case FindingRef::Kind::Waived: return m_messages.waiver(m_review.result->waivers[item.index]);
    case FindingRef::Kind::Fixed: return oneLine(m_review.comparison->fixed[item.index].finding->message);
    case FindingRef::Kind::Violation: break;
    }
    return m_messages.violation(m_review.result->violations[item.index]);
}

std::string inWords(Status status)
{
    return (status == Status::Unmet          ? Text::tr("unmet")
            : status == Status::InferredOnly ? Text::tr("only implied")
                                             : Text::tr("forbidden"))
        .str();
}

std::string inWords(Severity severity)
{
    return (severity == Severity::Error     ? Text::tr("error")
            : severity == Severity::Warning ? Text::tr("warning")
                                            : Text::tr("info"))
        .str();
}

std::string inWords(Mode mode)
{
    return (mode == Mode::Descriptive    ? Text::tr("descriptive")
            : mode == Mode::Prescriptive ? Text::tr("prescriptive")
            : mode == Mode::Integrity    ? Text::tr("integrity")
            : mode == Mode::Shacl        ? Text::tr("SHACL")
            : mode == Mode::Query        ? Text::tr("query")
                                         : Text::tr("negative"))
        .str();
}

} // namespace ontogauge::validation
