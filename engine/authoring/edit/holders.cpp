#include "engine/authoring/edit/holders.h"

#include "engine/authoring/edit/change_plan.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {
namespace {

/// Parts that are about equal statements. There are several if the files have an axiom with blank nodes more than once.
struct AlikeParts {
    std::vector<std::size_t> parts;
    std::vector<std::pair<std::string, std::size_t>> copies; ///< Each file that holds the statements, and how often.
    std::string borrowedFrom;
};

/// A hash of what a part does.
std::array<std::uint64_t, 2> effectOf(const Change& part)
{
    Statements all = part.context;
    append(all, part.added);
    const CanonicalHashes hashes(all);
    std::uint64_t removed = 0;
    for (const Statement& statement : part.removed)
        removed += hashes.of(statement);
    return {hashes.whole(), removed};
}

/// Parts that do the same go to every file, one for each copy. Otherwise each copy gets the next part.
void shareOut(const AlikeParts& alike, std::span<const Change> parts, std::vector<Paths>& holders)
{
    const auto doesTheSame = [&](std::size_t part) {
        return effectOf(parts[part]) == effectOf(parts[alike.parts.front()]);
    };
    const bool areSame = std::ranges::all_of(alike.parts | std::views::drop(1), doesTheSame);
    std::size_t next = 0;
    for (const auto& [path, count] : alike.copies) {
        next = areSame ? 0 : next;
        for (std::size_t copy = 0; copy < count && next < alike.parts.size(); ++copy)
            holders[alike.parts[next++]].insert(path);
    }
    if (alike.copies.empty() && !alike.borrowedFrom.empty())
        throw Unwritable(alike.borrowedFrom,
                         Text::tr("%1 is only imported, so it is left as it is.").with(nameOfFile(alike.borrowedFrom)));
    if (alike.copies.empty() || (!areSame && next < alike.parts.size()))
        throw InputError(Text::tr("A statement that this edit is about is no longer in the files. Wait for the "
                                  "check to end, and try again.")
                             .str());
}

} // namespace

std::vector<const Triple*> HolderFinder::triplesLike(const Statements& statements)
{
    const TermTable& terms = m_graph.terms();
    const auto openness = [](const Statement& s) {
        return std::pair(s.subject.isBlank(),
                         s.object.kind != TermKind::Iri || s.predicate.text == builtInIri(RDF::type));
    };
    const Statement& wanted = *std::ranges::min_element(statements, {}, openness);
    const auto idOf = [&](const Node& node) {
        return node.isBlank() || node.isTripleTerm() ? noTerm : node.findIn(terms);
    };
    const TermId predicate = idOf(wanted.predicate);
    const TermId subject = idOf(wanted.subject);
    const TermId object = idOf(wanted.object);
    const auto hasObject = [&](const Triple& triple) {
        return wanted.object.isBlank()        ? terms.isBlank(triple.object)
               : wanted.object.isTripleTerm() ? terms.isTripleTerm(triple.object)
                                              : triple.object == object;
    };
    std::vector<const Triple*> found;
    if (predicate == noTerm || (subject == noTerm && !wanted.subject.isBlank()))
        return found;
    if (subject != noTerm) {
        for (const Triple& triple : m_graph.with(subject, predicate))
            if (hasObject(triple))
                found.push_back(&triple);
        return found;
    }
    const auto [entry, isNew] = m_ofBlanks.try_emplace(predicate);
    for (const Triple& triple : isNew ? m_graph.with(predicate) : std::span<const Triple>())
        if (terms.isBlank(triple.subject))
            entry->second[terms.isBlank(triple.object) || terms.isTripleTerm(triple.object) ? noTerm : triple.object]
                .push_back(&triple);
    append(found, listAt(entry->second, object));
    return found;
}

std::vector<Paths> HolderFinder::of(std::span<const Change> parts)
{
    std::map<std::uint64_t, AlikeParts> byHash;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (!parts[i].context.empty())
            byHash[CanonicalHashes(parts[i].context).whole()].parts.push_back(i);
    std::map<std::string, std::vector<AlikeParts*>> asked;
    for (auto& [hash, alike] : byHash) {
        Paths candidates(m_files.edited().begin(), m_files.edited().end());
        for (const Triple* triple : triplesLike(parts[alike.parts.front()].context)) {
            for (const Place place : m_files.placesOf(*triple)) {
                if (m_files.isOwn(*triple, place))
                    candidates.insert(m_files.pathOf(place));
                else
                    alike.borrowedFrom = m_files.pathOf(place);
            }
        }
        for (const std::string& path : candidates)
            asked[path].push_back(&alike);
    }
    for (const auto& [path, groups] : asked) {
        const Document document = m_files.document(path);
        if (!document.whyNotRewritable().empty())
            throw Unwritable(path, document.whyNotRewritable(), true);
        std::vector<const Statements*> patterns;
        for (const AlikeParts* alike : groups)
            patterns.push_back(&parts[alike->parts.front()].context);
        StatementEdit statements(document.statementsAround(patterns, m_files.surroundings()));
        for (std::size_t i = 0; i < groups.size(); ++i)
            if (const std::size_t count = statements.copiesOf(*patterns[i], groups[i]->parts.size()); count > 0)
                groups[i]->copies.emplace_back(path, count);
    }
    std::vector<Paths> holders(parts.size());
    for (const auto& entry : byHash)
        shareOut(entry.second, parts, holders);
    return holders;
}

} // namespace ontogauge::authoring
