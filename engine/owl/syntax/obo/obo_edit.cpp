#include "engine/owl/syntax/obo/obo_edit.h"

#include "engine/base/text.h"
#include "engine/owl/syntax/obo/header_edit.h"

namespace ontogauge::owl::editing {
namespace {

using obo::Meaning;

bool assertsTag(const StructuralAxiom& axiom, std::string_view tag)
{
    return axiom.kind == AxiomKind::PropertyAssertion && isTagProperty(axiom.properties.front().iri, tag);
}

class OboEdit {
public:
    OboEdit(const OboLayout& layout, const AxiomChanges& changes, Statements& implied)
        : m_layout(layout),
          m_changes(changes),
          m_writer(layout, changes, m_newTypedefs),
          m_edits(layout, changes),
          m_header(layout, changes, m_writer, m_edits),
          m_added(changes.added().begin(), changes.added().end()),
          m_implied(implied)
    {
    }

    Patch patch() &&
    {
        findMergers();
        if (m_changes.nameBefore() != m_changes.nameAfter())
            m_header.changeName();
        for (const PartChange& change : m_changes.parts())
            changePart(change);
        for (const OboLayout::Entity* const entity : m_undeclared)
            removeEntity(*entity);
        for (const OboLayout::Entity& entity : m_layout.entities())
            if (entity.stanza->block.kind == obo::FrameKind::Typedef && !m_undeclared.contains(&entity))
                checkNamingXref(entity);
        m_header.addDefinitions(m_added);
        addAxioms();
        return std::move(m_edits).finish(m_implied);
    }

private:
    using Entity = OboLayout::Entity;

    void findMergers()
    {
        for (const MappedAxiom& mapped : m_added) {
            const std::vector<Node>& terms = mapped.axiom.terms;
            if (assertsTag(mapped.axiom, "alt_id") && terms.back().kind == TermKind::Literal &&
                contains(m_changes.kindsOf(terms.front().text), EntityKind::Class))
                m_mergers.emplace(m_layout.ids().iri(terms.back().text), terms.front().text);
        }
    }

    /// Whether a new `alt_id` says this of the merged term. It is then noted as implied.
    bool followsFromMerger(const StructuralAxiom& axiom)
    {
        const bool isPlain = axiom.kind == AxiomKind::PropertyAssertion && axiom.annotations.empty();
        const auto merger = isPlain ? m_mergers.find(axiom.terms.front().text) : m_mergers.end();
        if (merger == m_mergers.end())
            return false;
        const Statement said{axiom.terms.front(), Node::iri(axiom.properties.front().iri), axiom.terms.back()};
        if (!contains(statementsOfMerger(merger->first, merger->second), said) &&
            (!assertsTag(axiom, "replaced_by") || m_layout.ids().iri(said.object.text) != merger->second))
            return false;
        m_implied.push_back(said);
        return true;
    }

    void changePart(const PartChange& change)
    {
        const TextSpan span = m_changes.document().parts()[change.part].span;
        const Entity* const entity = m_layout.entityAt(span.begin);
        const std::vector<obo::Clause>& clauses = m_layout.frameOf(entity).clauses;
        const obo::Clause& clause =
            *std::ranges::upper_bound(clauses, span.begin, {}, [](const obo::Clause& one) { return one.span.end; });
        if (clause.meaning == Meaning::OwlAxioms)
            return m_header.changeEmbedded(clause, change);
        if (clause.meaning == Meaning::SubsetDef || clause.meaning == Meaning::SynonymTypeDef)
            return m_header.changeDefinition(clause, change, m_added);
        const auto isOwn = [&](const MappedAxiom& axiom) {
            return axiom.role != MappedAxiom::Role::Axiom || (entity != nullptr && axiom.subject != noTerm &&
                                                              m_changes.terms().text(axiom.subject) == entity->iri);
        };
        for (const AxiomChange& one : change.axioms) {
            const bool isDeclaration = one.before.axiom.kind == AxiomKind::Declaration;
            if (one.isNone())
                continue;
            if (isDeclaration && one.after && !one.after->axiom.annotations.empty())
                m_embedded.push_back(*one.after);
            if (entity != nullptr && clause.name == "id" && isOwn(one.before))
                changeId(*entity, clause, one);
            else if (!isDeclaration && (isOwn(one.before) ||
                                        (clause.meaning != Meaning::AltId && one.before.main.predicate != RDFS::label)))
                changeClauses(entity, clause, one);
            else if (!isDeclaration && one.after && one.after->subject == one.before.subject &&
                     clause.meaning != Meaning::AltId)
                refuseImplied(m_changes.terms().text(one.before.subject));
        }
        if (entity != nullptr && clause.meaning == Meaning::AltId && m_edits.isEdited(clause))
            append(m_implied, statementsOfMerger(m_layout.ids().iri(clause.values[0]), entity->iri));
    }

    /// The `id` clause gives the declaration, the id as an annotation, and perhaps a shorthand and the namespace.
    void changeId(const Entity& entity, const obo::Clause& clause, const AxiomChange& change)
    {
        const std::string iri(m_changes.renamed(entity.iri));
        if (change.before.axiom.kind != AxiomKind::Declaration) {
            const bool isNamespace = assertsTag(change.before.axiom, "namespace");
            if (isNamespace && change.after)
                m_added.push_back(*change.after);
            else if (m_mergers.contains(iri))
                m_undeclared.insert(&entity);
            else if (iri == entity.iri && !m_undeclared.contains(&entity))
                refuseImplied(iri);
        } else if (!change.after) {
            m_undeclared.insert(&entity);
        } else if (iri != entity.iri) {
            const bool isTypedef = entity.stanza->block.kind == obo::FrameKind::Typedef;
            const OboLine line{"id",
                               oboEscaped(isTypedef ? m_layout.propertyIdOf(iri) : m_layout.idOf(iri), OboPlace::Id)};
            for (const obo::Clause& one : m_layout.frameOf(&entity).clauses)
                if (one.name == clause.name && one.values[0] == clause.values[0])
                    m_edits.change(one, nullptr, line);
            m_header.redeclare(entity.iri, iri);
        }
    }

    /// `first` is the first clause of the axiom.
    void changeClauses(const Entity* entity, const obo::Clause& first, const AxiomChange& change)
    {
        const WrittenOntology& document = m_changes.document();
        const bool isDefinition = entity != nullptr && entity->kind == EntityKind::Class &&
                                  (first.meaning == Meaning::IntersectionOf || first.meaning == Meaning::UnionOf);
        // A clause that is written twice is read once.
        std::vector<const obo::Clause*> written;
        for (const obo::Clause& clause : m_layout.frameOf(entity).clauses)
            if (isDefinition ? clause.meaning == first.meaning
                             : document.textOf(clause.span) == document.textOf(first.span))
                written.push_back(&clause);
        const bool isStated = change.after && !followsFromMerger(change.after->axiom);
        std::optional<OboClauses> after = isStated ? m_writer.clausesFor(*change.after, first.name) : std::nullopt;
        const bool staysHere = after && after->lines.front().tag == first.name &&
                               after->owner == (entity == nullptr ? "" : m_changes.renamed(entity->iri));
        const std::optional<OboClauses> before =
            staysHere ? m_writer.clausesFor(change.before, first.name) : std::nullopt;
        if (!staysHere || (isDefinition && (!before || before->lines.size() != written.size()))) {
            for (const obo::Clause* const clause : written)
                m_edits.remove(*clause);
            if (isStated)
                m_added.push_back(*change.after);
            return;
        }
        append(m_implied, after->implied);
        if (isDefinition)
            return changeDefinition(written, *before, *after, !change.before.axiom.annotations.empty());
        for (const obo::Clause* const clause : written)
            m_edits.change(*clause, before ? &before->lines.front() : nullptr, after->lines.front());
    }

    /// The annotations of a definition may be on any of its clauses, so each is compared as it is written.
    void changeDefinition(std::span<const obo::Clause* const> written, OboClauses before, const OboClauses& after,
                          bool isAnnotated)
    {
        std::vector<std::string_view> oldValues;
        std::vector<std::string_view> newValues;
        oldValues.reserve(written.size());
        newValues.reserve(after.lines.size());
        for (std::size_t index = 0; index < written.size(); ++index) {
            const std::string_view text = m_changes.document().textOf(written[index]->span);
            if (isAnnotated)
                before.lines[index].value = withoutMargins(text.substr(text.find(':') + 1));
            oldValues.emplace_back(before.lines[index].value);
        }
        for (const OboLine& line : after.lines)
            newValues.emplace_back(line.value);
        for (const auto& [old, next] : hunksBetween(oldValues, newValues)) {
            for (std::size_t step = 0; old.begin + step < old.end || next.begin + step < next.end; ++step) {
                const std::size_t from = old.begin + step;
                const std::size_t to = next.begin + step;
                if (from < old.end && to < next.end)
                    m_edits.change(*written[from], &before.lines[from], after.lines[to]);
                else if (from < old.end)
                    m_edits.remove(*written[from]);
                else
                    m_edits.insertNextTo(*written[old.end == 0 ? 0 : old.end - 1], old.end == 0, after.lines[to]);
            }
        }
    }

    /// A Typedef such as `part_of` has the IRI of one of its xrefs, and one in RO wins over any id.
    void checkNamingXref(const Entity& entity) const
    {
        const bool isRenamed = m_changes.renamed(entity.iri) != entity.iri;
        for (const obo::Clause& clause : m_layout.frameOf(&entity).clauses) {
            const std::string_view xref = clause.values[0];
            if (clause.name == "xref" &&
                (isRenamed ? xref.starts_with("RO:") && !m_edits.isEdited(clause) : m_edits.isRemoved(clause)) &&
                xref != entity.id && m_layout.ids().iri(xref) == entity.iri)
                throw Inexpressible(
                    Text::tr("In OBO the relation %1 has its IRI from its xref %2, so neither can change alone.")
                        .with(entity.id, xref));
        }
    }

    void removeEntity(const Entity& entity)
    {
        for (const obo::Clause& clause : m_layout.frameOf(&entity).clauses) {
            if (clause.meaning == Meaning::AltId)
                append(m_implied, statementsOfMerger(m_layout.ids().iri(clause.values[0]), entity.iri));
            else if (clause.name != "id" && !m_edits.isRemoved(clause) &&
                     (clause.name != "is_obsolete" || !m_mergers.contains(entity.iri)))
                refuseImplied(entity.iri);
        }
        m_edits.removeStanzas(entity);
        m_header.redeclare(entity.iri, {});
    }

    /// Whether a new annotation is one that the stanza's `id` gives. One that a merged term brings along is dropped.
    [[nodiscard]] bool followsFromId(const MappedAxiom& mapped) const
    {
        const StructuralAxiom& axiom = mapped.axiom;
        if (mapped.role != MappedAxiom::Role::Axiom || !axiom.annotations.empty() ||
            (!assertsTag(axiom, "id") && !assertsTag(axiom, "shorthand")))
            return false;
        const std::string& id = axiom.terms.back().text;
        const std::string iri = m_layout.ids().iri(id);
        return iri == axiom.terms.front().text || m_layout.find(iri) != nullptr;
    }

    void addAxioms()
    {
        std::set<TermId> described;
        for (const MappedAxiom& mapped : m_added)
            if (mapped.axiom.kind != AxiomKind::Declaration)
                described.insert(mapped.subject);
        for (const MappedAxiom& mapped : m_added)
            if (mapped.axiom.declared == EntityKind::AnnotationProperty && described.contains(mapped.subject))
                m_newTypedefs.insert(mapped.axiom.terms.front().text);
        for (const MappedAxiom& mapped : m_added) {
            if (mapped.axiom.kind == AxiomKind::Declaration)
                addDeclaration(mapped);
            else if (!followsFromId(mapped) && !followsFromMerger(mapped.axiom))
                addAxiom(mapped);
        }
        m_header.addEmbedded(m_embedded);
    }

    void addDeclaration(const MappedAxiom& mapped)
    {
        const EntityKind kind = mapped.axiom.declared;
        const std::string& iri = mapped.axiom.terms.front().text;
        if (kind == EntityKind::Datatype || kind == EntityKind::DataProperty ||
            (kind == EntityKind::NamedIndividual && !m_layout.takesInstances()) || !mapped.axiom.annotations.empty())
            m_embedded.push_back(mapped);
        else if (kind != EntityKind::AnnotationProperty || m_newTypedefs.contains(iri) ||
                 !m_changes.isNewlyAsserted(mapped.subject))
            m_edits.add({iri, kind});
    }

    void addAxiom(const MappedAxiom& mapped)
    {
        std::optional<OboClauses> clauses = m_writer.clausesFor(mapped);
        // A term has one intersection and one union.
        if (!clauses || (clauses->lines.size() > 1 && m_edits.hasTag(*clauses, clauses->lines.front().tag)))
            return m_embedded.push_back(mapped);
        const obo::Clause* const usual = m_layout.header().find("default-namespace");
        if (clauses->lines.front().tag == "namespace" && usual != nullptr && mapped.axiom.annotations.empty() &&
            mapped.axiom.terms.back().text == usual->values[0] && !m_edits.repeatsDefaultNamespace() &&
            !m_edits.hasTag(*clauses, "namespace"))
            clauses->lines.clear();
        append(m_implied, clauses->implied);
        m_edits.add(*clauses);
    }

    const OboLayout& m_layout;
    const AxiomChanges& m_changes;
    std::set<std::string> m_newTypedefs;
    ClauseWriter m_writer;
    ClauseEdits m_edits;
    OboHeaderEdit m_header;
    std::vector<MappedAxiom> m_added; ///< Also the changed axioms that must move.
    std::vector<MappedAxiom> m_embedded;
    std::set<const Entity*> m_undeclared;
    std::map<std::string, std::string>
        m_mergers; ///< For the term of each new `alt_id`, the one that it is merged into.
    Statements& m_implied;
};

} // namespace

Patch patchClauses(const OboLayout& layout, const AxiomChanges& changes, Statements& implied)
{
    return OboEdit(layout, changes, implied).patch();
}

} // namespace ontogauge::owl::editing
