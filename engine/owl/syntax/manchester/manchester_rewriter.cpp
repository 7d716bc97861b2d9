#include "engine/base/text.h"
#include "engine/owl/syntax/functional/functional_writer.h"
#include "engine/owl/syntax/manchester/frame_edits.h"
#include "engine/owl/syntax/manchester/outline.h"
#include "engine/owl/syntax/readers.h"
#include "engine/owl/syntax/rewriters.h"
#include "engine/owl/syntax/source_text.h"

namespace ontogauge::owl {
namespace editing {
namespace {

/// Turns the changes to axioms into changes to items and frames.
class ManchesterEdit {
public:
    ManchesterEdit(const FrameLayout& layout, const AxiomChanges& changes)
        : m_layout(layout),
          m_changes(changes),
          m_document(changes.document()),
          m_elements(changes, [this](PartId part) { return kindIn(part); }),
          m_writer(layout, changes, ManchesterWriter::Style::Report),
          m_sparingWriter(layout, changes, ManchesterWriter::Style::Editor),
          m_edits(layout, changes)
    {
    }

    /// Adds to `declared` the terms that the edit does not declare, but that get a frame.
    Patch patch(std::set<std::string>& declared) &&
    {
        m_declared = &declared;
        changeName();
        for (const PartChange& change : m_changes.parts())
            if (const std::optional<FrameLayout::Location>& where = m_layout.locate(change.part);
                where && where->section)
                ++m_changedItems[where->frame];
        for (const PartChange& change : m_changes.parts())
            changePart(change);
        std::vector<MappedAxiom> added(m_changes.added().begin(), m_changes.added().end());
        for (MappedAxiom& axiom : m_displaced)
            if (m_placed.insert(identityOf(axiom)).second)
                added.push_back(std::move(axiom));
        // An annotation goes into whichever frame its entity has by then.
        std::ranges::stable_sort(added, {}, [](const MappedAxiom& one) {
            return std::pair(one.axiom.kind != AxiomKind::Declaration, one.axiom.kind == AxiomKind::PropertyAssertion);
        });
        for (const MappedAxiom& axiom : added)
            add(axiom);
        for (const auto& [iri, kind] : m_undeclared)
            if (m_edits.frameOf(iri) == Word::None)
                addItem(m_writer.head(kind, iri), {});
        return std::move(m_edits).finish();
    }

private:
    using Identity = std::pair<IdTriple, std::vector<Annotation>>;

    static Identity identityOf(const MappedAxiom& mapped) { return {mapped.main, mapped.axiom.annotations}; }

    [[nodiscard]] EntityKind kindIn(PartId part) const
    {
        const std::optional<FrameLayout::Location>& where = m_layout.locate(part);
        if (!where || !where->section)
            return EntityKind::Unknown;
        const WrittenFrame& frame = m_layout.frames()[where->frame];
        const Word section = frame.sections[*where->section].heading;
        if (section == Word::Annotations)
            return EntityKind::AnnotationProperty;
        if (section == Word::Facts)
            return m_document.terms().isLiteral(m_document.parts()[part].triples.front().object)
                       ? EntityKind::DataProperty
                       : EntityKind::ObjectProperty;
        return frame.heading >= Word::ObjectProperty && frame.heading <= Word::AnnotationProperty
                   ? manchester::kindOfFrame(frame.heading)
                   : EntityKind::Unknown;
    }

    [[nodiscard]] TokenText tokensOf(const std::string& text) const
    {
        return m_layout.tokensOf(text, {0, text.size()});
    }

    void splice(TextSpan span, const std::string& before, const std::string& after)
    {
        if (before != after)
            spliceTokens(m_edits.splicer(), m_layout.tokensOf(m_document.text(), span), tokensOf(before),
                         tokensOf(after));
    }

    void changeName()
    {
        const auto spelt = [](const OntologyName& name) {
            return "Ontology:" + (name.iri.empty() ? "" : " <" + name.iri + '>') +
                   (name.version.empty() ? "" : "\n<" + name.version + '>');
        };
        const TextSpan head = m_layout.frames().front().head;
        if (head.begin != head.end)
            splice(head, spelt(m_changes.nameBefore()), spelt(m_changes.nameAfter()));
        else if (m_changes.nameBefore() != m_changes.nameAfter())
            m_edits.splicer().replace(head, head.end == 0 ? spelt(m_changes.nameAfter()) + "\n\n"
                                                          : "\n\n" + spelt(m_changes.nameAfter()));
    }

    /// Notes the terms that no file declares and that are new here. Protégé cannot read those without a frame.
    void noteUndeclared(const Element& element)
    {
        const std::string& iri = element.term.text;
        const auto isIn = [&iri](std::string_view space) { return iri.starts_with(space); };
        if (element.entityKind() != EntityKind::Unknown && m_changes.kindsOf(iri).empty() && !iri.starts_with("_:") &&
            m_document.terms().findIri(m_changes.formerName(iri)) == noTerm &&
            std::ranges::none_of(std::array{RDF::space, RDFS::space, OWL::space, XSD::space}, isIn))
            m_undeclared.try_emplace(iri, element.entityKind());
        for (const Element& child : element.children)
            noteUndeclared(child);
    }

    void changePart(const PartChange& change)
    {
        const std::optional<FrameLayout::Location>& where = m_layout.locate(change.part);
        if (!where)
            refuseImplied(m_changes.terms().text(change.axioms.front().before.main.subject));
        std::vector<MappedAxiom> successors = change.after();
        if (!successors.empty() && changeInPlace(change, *where, successors.front())) {
            m_placed.insert(identityOf(successors.front()));
            successors.erase(successors.begin());
        } else {
            m_edits.remove(change.part);
        }
        std::ranges::move(successors, std::back_inserter(m_displaced));
    }

    bool changeInPlace(const PartChange& change, const FrameLayout::Location& where, const MappedAxiom& after)
    {
        const WrittenFrame& frame = m_layout.frames()[where.frame];
        const TextSpan span = m_document.parts()[change.part].span;
        const MappedAxiom before = change.before();
        const bool keepsProperty = after.main.predicate == before.main.predicate ||
                                   m_changes.kindsOf(std::string(m_changes.terms().text(after.main.predicate))).empty();
        const Element oldElement = m_elements.element(before, kindIn(change.part));
        const Element newElement = m_elements.element(after, keepsProperty ? kindIn(change.part) : EntityKind::Unknown);
        noteUndeclared(newElement);
        if (frame.heading == Word::None) {
            splice(span, functionalText(oldElement, m_layout.names()), functionalText(newElement, m_layout.names()));
            return true;
        }
        const Word section = where.section ? frame.sections[*where.section].heading : Word::None;
        const auto spelling = [&](const ItemWriter& writer, const MappedAxiom& axiom, const Element& element,
                                  std::string_view iri) {
            for (ItemSpelling& one : writer.spellings(axiom, element))
                if (one.section == section && one.iri == iri && (one.frame == frame.heading || one.frame == Word::None))
                    return std::optional(std::move(one));
            return std::optional<ItemSpelling>();
        };
        // An axiom that is written with only the brackets that it needs gets no others.
        const std::optional<ItemSpelling> sparing = spelling(m_sparingWriter, before, oldElement, frame.iri);
        const std::optional<ItemSpelling> usual = spelling(m_writer, before, oldElement, frame.iri);
        if (!usual || !sparing)
            return false;
        const bool isSparing =
            sparing->text != usual->text &&
            tokensOf(sparing->text).tokens.size() == m_layout.tokensOf(m_document.text(), span).tokens.size();
        const ItemSpelling& old = isSparing ? *sparing : *usual;
        const std::optional<ItemSpelling> next =
            spelling(isSparing ? m_sparingWriter : m_writer, after, newElement, m_changes.renamed(frame.iri));
        if (!next)
            return false;
        if (!frame.part && where.frame != 0 &&
            !keepsSubject(where.frame, usual->subject, spelling(m_writer, after, newElement, {})->subject))
            return false;
        splice(span, old.text, next->text);
        return true;
    }

    /// The expression that a frame is about changes with its first item, if all its items change.
    bool keepsSubject(std::size_t index, const std::string& before, const std::string& after)
    {
        const WrittenFrame& frame = m_layout.frames()[index];
        std::size_t items = 0;
        for (const WrittenSection& section : frame.sections)
            items += section.items.size();
        const auto [subject, isFirst] = m_subjects.try_emplace(index, m_changedItems[index] == items ? after : before);
        if (isFirst)
            splice(frame.head, headingText(frame.heading) + ' ' + before,
                   headingText(frame.heading) + ' ' + subject->second);
        return subject->second == after;
    }

    void add(const MappedAxiom& axiom)
    {
        const Element element = m_elements.element(axiom);
        noteUndeclared(element);
        ItemSpelling item = std::move(m_writer.spellings(axiom, element).front());
        const auto isGeneral = [](const auto& frame) { return frame.heading == Word::Class && frame.iri.empty(); };
        if (item.frame == Word::Class && item.iri.empty() && std::ranges::none_of(m_layout.frames(), isGeneral))
            throw Inexpressible(
                Text::tr("Protégé cannot read a general class axiom in Manchester syntax. Give “%1” a name, as "
                         "a class that is equivalent to it.")
                    .with(parsing::shortened(item.subject)));
        if (item.frame == Word::None)
            item.frame = m_edits.frameOf(item.iri);
        if (item.frame == Word::None && m_changes.kindsOf(item.iri).empty())
            throw Inexpressible(
                Text::tr("Manchester syntax can annotate only a class, a property or an individual. Declare "
                         "<%1> first.")
                    .with(item.iri));
        if (item.frame == Word::None)
            item.frame = headingOfKind(m_changes.kindsOf(item.iri).front());
        addItem(item, axiom.main);
    }

    void addItem(const ItemSpelling& item, const IdTriple& main)
    {
        if (!item.iri.empty() && !m_edits.hasFrame(item.iri, item.frame))
            m_declared->insert(item.iri);
        m_edits.add(item, main);
    }

    const FrameLayout& m_layout;
    const AxiomChanges& m_changes;
    const WrittenOntology& m_document;
    ElementBuilder m_elements;
    ItemWriter m_writer;
    ItemWriter m_sparingWriter;
    FrameEdits m_edits;
    std::map<std::size_t, std::size_t> m_changedItems; ///< By frame.
    std::map<std::size_t, std::string> m_subjects;     ///< By frame: the expression that it is about after the edit.
    std::set<Identity> m_placed;
    std::vector<MappedAxiom> m_displaced; ///< Changed axioms that no longer fit one of the places where they were.
    std::map<std::string, EntityKind> m_undeclared;
    std::set<std::string>* m_declared = nullptr;
};

class ManchesterDocument final : public WrittenOntology {
public:
    explicit ManchesterDocument(const TextToEdit& text) : WrittenOntology(text, readManchester), m_layout(*this) {}

    [[nodiscard]] Patch patchFor(const std::set<Statement>& removed, const Statements& added,
                                 const Spelling& spelling) const override
    {
        const AxiomChanges changes(*this, removed, withoutMirrored(removed, added), spelling);
        m_newlyFramed.clear();
        return ManchesterEdit(m_layout, changes).patch(m_newlyFramed);
    }

    [[nodiscard]] bool isImplied(const Statement& statement) const override
    {
        return WrittenOntology::isImplied(statement) || m_mirrored.contains(statement) ||
               (statement.predicate.text == builtInIri(RDF::type) && m_newlyFramed.contains(statement.subject.text) &&
                kindDeclaredBy(statement.object.findIn(terms())) != EntityKind::Unknown);
    }

    [[nodiscard]] bool readsRepeatsOnce() const override { return true; }

private:
    /// Leaves out each symmetric axiom that the document will have from its other side, unless it is annotated.
    [[nodiscard]] Statements withoutMirrored(const std::set<Statement>& removed, const Statements& added) const
    {
        std::set<Node> annotated;
        for (const Statement& one : added)
            if (one.predicate.text == builtInIri(OWL::annotatedTarget))
                annotated.insert(one.object);
        Statements kept;
        std::set<Statement> symmetric;
        m_mirrored.clear();
        for (const Statement& one : added) {
            const TermId predicate = one.predicate.findIn(terms());
            if (isSymmetricLink(predicate) && !annotated.contains(one.object)) {
                const Statement mirror{one.object, one.predicate, one.subject};
                const bool isWritten =
                    !stating({one.object.findIn(terms()), predicate, one.subject.findIn(terms())}).empty();
                if (symmetric.contains(mirror) || (isWritten && !removed.contains(mirror))) {
                    m_mirrored.insert(one);
                    continue;
                }
                symmetric.insert(one);
            }
            kept.push_back(one);
        }
        return kept;
    }

    FrameLayout m_layout;
    mutable std::set<Statement> m_mirrored;      ///< By the last patch.
    mutable std::set<std::string> m_newlyFramed; ///< By the last patch. A frame declares its entity.
};

} // namespace
} // namespace editing

TextRewriter manchesterRewriting()
{
    return {editing::openAs<editing::ManchesterDocument>, editing::manchesterBlocks};
}

} // namespace ontogauge::owl
