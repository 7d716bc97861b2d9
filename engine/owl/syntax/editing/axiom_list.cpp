#include "engine/owl/syntax/editing/axiom_list.h"

#include "engine/owl/syntax/editing/axiom_places.h"

namespace ontogauge::owl::editing {
namespace {

class AxiomListEdit {
public:
    AxiomListEdit(const AxiomChanges& changes, const ListNotation& notation)
        : m_changes(changes),
          m_document(changes.document()),
          m_notation(notation),
          m_splicer(m_document.text(), notation.commentMark),
          m_banners(changes, notation.bannerNames(), m_splicer),
          m_elements(changes, [this](PartId part) { return propertyKindIn(keywordOf(part)); })
    {
    }

    Patch patch() &&
    {
        if (m_changes.nameBefore() != m_changes.nameAfter())
            m_notation.changeName(m_changes.nameBefore(), m_changes.nameAfter(), m_splicer);
        for (const PartChange& change : m_changes.parts())
            changePart(change);
        std::vector<NewAxiom> added = newAxioms();
        std::set<std::string_view> growing;
        for (const NewAxiom& axiom : added)
            if (axiom.listing.zone == Listing::Zone::Axiom)
                growing.insert(axiom.listing.subject);
        m_banners.update([this](PartId part) { return m_gone.contains(part); },
                         [&](std::string_view iri) { return growing.contains(iri); });
        if (!added.empty())
            add(std::move(added));
        return std::move(m_splicer).finish();
    }

private:
    struct NewAxiom {
        Element element;
        Listing listing;
        AxiomPlaces::Place place{};
        bool startsGroup = false; ///< Whether its subject has no axioms yet.
    };

    [[nodiscard]] std::string_view keywordOf(PartId part) const
    {
        return keywordOfPart(m_document.textOf(m_document.parts()[part].span));
    }

    void changePart(const PartChange& change)
    {
        const TextSpan span = m_document.parts()[change.part].span;
        const std::string_view keyword = keywordOf(change.part);
        const std::string_view indent = m_splicer.indentAt(span.begin);
        const auto spelt = [&](MappedAxiom axiom) {
            // An annotation of the ontology may be written as an assertion about it.
            if (keyword != "Annotation" && keyword != "Import")
                axiom.role = MappedAxiom::Role::Axiom;
            return m_notation.write(m_elements.element(axiom, kindToKeep(change, axiom)), indent,
                                    m_document.textOf(span));
        };
        TokenText written = m_notation.tokensOf(m_document.text(), span);
        const std::vector<MappedAxiom> successors = change.after();
        if (successors.empty() || written.tokens.empty()) {
            const std::vector<std::string_view> comments = written.comments();
            m_splicer.remove(span, comments, Splicer::Blanks::None);
            if (comments.empty())
                m_gone.insert(change.part);
            return;
        }
        const std::string before = spelt(change.before());
        const std::string after = spelt(successors.front());
        const TokenText beforeTokens = m_notation.tokensOf(before, {0, before.size()});
        written.takeKeysOf(beforeTokens);
        if (before != after)
            spliceTokens(m_splicer, written, beforeTokens, m_notation.tokensOf(after, {0, after.size()}));
        for (const MappedAxiom& further : std::span(successors).subspan(1))
            m_splicer.insertAfter(span, std::string(indent) + spelt(further));
    }

    /// A changed axiom keeps the kind of its property, unless it gets another property that is declared.
    [[nodiscard]] EntityKind kindToKeep(const PartChange& change, const MappedAxiom& axiom) const
    {
        const std::vector<PropertyExpression>& old = change.axioms.front().before.axiom.properties;
        const std::vector<PropertyExpression>& next = axiom.axiom.properties;
        const bool isOther = !old.empty() && !next.empty() && old.front().iri != next.front().iri &&
                             m_changes.renamed(old.front().iri) != next.front().iri;
        return isOther && (!m_changes.kindsOf(next.front().iri).empty() || next.front().iri.starts_with(RDFS::space))
                   ? EntityKind::Unknown
                   : propertyKindIn(keywordOf(change.part));
    }

    [[nodiscard]] std::vector<NewAxiom> newAxioms() const
    {
        std::vector<NewAxiom> added;
        for (const MappedAxiom& axiom : m_changes.added()) {
            Element element = m_elements.element(axiom);
            const IdTriple main{axiom.subject == noTerm ? axiom.main.subject : axiom.subject, axiom.main.predicate,
                                axiom.main.object};
            const Listing listing(element.construct->name, main, m_changes.terms());
            added.push_back({std::move(element), listing});
        }
        return added;
    }

    /// The kind of entity under whose banner an axiom belongs.
    [[nodiscard]] EntityKind sectionKind(const NewAxiom& axiom) const
    {
        if (const std::vector<EntityKind>& kinds = m_changes.kindsOf(std::string(axiom.listing.subject));
            !kinds.empty())
            return kinds.front();
        for (const Element& child : axiom.element.children)
            if (child.isLeaf() && child.term.text == axiom.listing.subject)
                return child.entityKind();
        return EntityKind::Unknown;
    }

    void add(std::vector<NewAxiom> added)
    {
        using Zone = Listing::Zone;
        AxiomPlaces places(m_changes, m_banners, m_notation.bannerNames() == nullptr);
        const auto sortBy = [&added](const auto& key) {
            std::stable_sort(added.begin(), added.end(),
                             [&](const NewAxiom& a, const NewAxiom& b) { return key(a) < key(b); });
        };
        sortBy([&](const NewAxiom& axiom) {
            const Listing& one = axiom.listing;
            const bool rankLeads = one.zone == Zone::Declaration || places.groupsByKind();
            return std::tuple(one.zone, rankLeads ? one.rank : 0, one.subject, places.rankInGroup(one), one.predicate,
                              one.object);
        });
        std::map<std::string_view, EntityKind> kinds;
        for (const NewAxiom& axiom : added)
            if (!m_banners.isEmpty() && axiom.listing.zone == Zone::Axiom && !axiom.listing.subject.empty() &&
                !places.hasGroup(axiom.listing.subject))
                kinds[axiom.listing.subject] = std::max(kinds[axiom.listing.subject], sectionKind(axiom));
        Banners::Sections sections;
        for (NewAxiom& axiom : std::exchange(added, {})) {
            Listing& listing = axiom.listing;
            const auto kind = listing.zone == Zone::Axiom ? kinds.find(listing.subject) : kinds.end();
            if (kind != kinds.end() && kind->second != EntityKind::Unknown) {
                std::string& lines = sections[kind->second][std::string(listing.subject)];
                lines.append(lines.empty() ? "" : "\n").append(m_notation.write(axiom.element, {}, {}));
                continue;
            }
            if (kind != kinds.end())
                listing.subject = {};
            axiom.place = places.placeFor(listing);
            axiom.startsGroup = !places.groupsByKind() && !listing.subject.empty() &&
                                !places.hasGroup(listing.subject) &&
                                listing.zone == (places.followDeclarations() ? Zone::Declaration : Zone::Axiom);
            added.push_back(std::move(axiom));
        }
        // At one place, what joins the part above comes first, then new subjects, and then what has no subject.
        std::set<std::string_view> newSubjects;
        for (const NewAxiom& axiom : added)
            if (axiom.startsGroup)
                newSubjects.insert(axiom.listing.subject);
        const auto isLast = [&](const NewAxiom& axiom) {
            return !places.groupsByKind() && axiom.listing.zone == Zone::Axiom && axiom.listing.subject.empty();
        };
        sortBy([&](const NewAxiom& axiom) {
            const bool isNew = newSubjects.contains(axiom.listing.subject) &&
                               (places.followDeclarations() || axiom.listing.zone == Zone::Axiom);
            return std::pair(isLast(axiom), isNew ? axiom.listing.subject : std::string_view());
        });
        const auto last = std::ranges::find_if(added, isLast);
        insert({added.begin(), last}, places.separatesSubjects());
        m_banners.add(sections);
        insert({last, added.end()}, false);
        if (!m_firstLines.empty())
            m_notation.insertFirst(m_firstLines, m_splicer);
    }

    void insert(std::span<const NewAxiom> added, bool separatesSubjects)
    {
        const std::span<const Part> parts = m_document.parts();
        for (std::size_t index = 0; index < added.size(); ++index) {
            const NewAxiom& axiom = added[index];
            const auto [neighbour, isBefore] = axiom.place;
            const std::size_t model = std::min(std::max<std::size_t>(neighbour, 1), parts.size() - 1);
            const std::string indent(model == 0 ? m_notation.usualIndent : m_splicer.indentAt(parts[model].span.begin));
            std::string lines = indent + m_notation.write(axiom.element, indent, {});
            const auto continues = [&](std::size_t other) {
                return other < added.size() && added[other].listing.subject == axiom.listing.subject;
            };
            const bool leavesSection = axiom.listing.subject.empty() && !continues(index - 1) &&
                                       !m_banners.entityOf(static_cast<PartId>(neighbour)).empty();
            if (!isBefore && (leavesSection || (separatesSubjects && axiom.startsGroup && !continues(index - 1))))
                lines.insert(0, "\n");
            m_isInNewGroup = axiom.startsGroup || (m_isInNewGroup && continues(index - 1));
            if (isBefore && separatesSubjects && m_isInNewGroup && !continues(index + 1))
                lines += '\n';
            if (neighbour == 0)
                m_firstLines.append(m_firstLines.empty() ? "" : "\n").append(lines);
            else if (isBefore)
                m_splicer.insertBefore(parts[neighbour].span.begin, floorAbove(neighbour), lines);
            else
                m_splicer.insertAfter(parts[neighbour].span, lines);
        }
    }

    /// How far up new lines may go from a part: above its own comments, but not above a banner.
    [[nodiscard]] std::size_t floorAbove(std::size_t part) const
    {
        const std::span<const Part> parts = m_document.parts();
        return m_banners.isEmpty() ? parts[part - 1].span.end : parts[part].span.begin;
    }

    const AxiomChanges& m_changes;
    const WrittenOntology& m_document;
    const ListNotation& m_notation;
    Splicer m_splicer;
    Banners m_banners;
    ElementBuilder m_elements;
    std::set<PartId> m_gone; ///< The parts of which nothing stays, not even a comment.
    std::string m_firstLines;
    bool m_isInNewGroup = false;
};

} // namespace

Patch patchAxiomList(const AxiomChanges& changes, const ListNotation& notation)
{
    return AxiomListEdit(changes, notation).patch();
}

std::string_view keywordOfPart(std::string_view text)
{
    text.remove_prefix(text.starts_with('<') ? 1 : 0);
    text = text.substr(0, text.find_first_of("(/> \t\r\n#"));
    return text.substr(text.find(':') + 1);
}

} // namespace ontogauge::owl::editing
