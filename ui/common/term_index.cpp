#include "ui/common/term_index.h"

#include "ui/common/strings.h"

#include <QCollator>

#include <numeric>

namespace ontogauge::ui {
namespace {

/// Adds the asserted parents and equivalent classes. A class is also under each named operand of an `and` above it.
void addSuperclasses(Taxonomy& taxonomy, const TermIndex& index, const Ontology& ontology)
{
    const ExprPool& pool = ontology.expressions;
    const auto named = [&](ExprId id) { return pool[id].kind == ExprKind::Class ? index.find(pool[id].term) : noItem; };
    const auto link = [&](std::vector<ItemIds>& lists, ExprId from, ExprId to) {
        if (named(from) != noItem && named(to) != noItem && from != to)
            lists[named(from)].push_back(named(to));
    };
    const auto linkToParts = [&](ExprId sub, ExprId super) {
        if (pool[super].kind == ExprKind::And)
            for (const ExprId part : pool[super].operands)
                link(taxonomy.parents, sub, part);
    };
    for (const Axiom& axiom : ontology.axioms) {
        const std::vector<ExprId>& classes = axiom.classes;
        if (axiom.kind == AxiomKind::SubClassOf) {
            link(taxonomy.parents, classes[0], classes[1]);
            linkToParts(classes[0], classes[1]);
        } else if (axiom.kind == AxiomKind::EquivalentClasses) {
            for (const std::size_t side : {0U, 1U}) {
                link(taxonomy.equivalents, classes[side], classes[1 - side]);
                linkToParts(classes[side], classes[1 - side]);
            }
        } else if (axiom.kind == AxiomKind::DisjointUnion) {
            for (const ExprId part : classes)
                link(taxonomy.parents, part, classes[0]);
        }
    }
}

/// An unsatisfiable class is under every class, which says nothing, so it keeps its asserted place.
void addInferred(Taxonomy& taxonomy, const TermIndex& index, const Review& review, const Job& job)
{
    const ClassHierarchy& hierarchy = review.closure().hierarchy;
    const auto idsOf = [&](const std::vector<TermId>& terms) {
        ItemIds found;
        for (const TermId term : terms)
            if (index.find(term) != noItem)
                found.push_back(index.find(term));
        return found;
    };
    for (ItemId id = 0; id < index.names.size(); ++id) {
        job.poll();
        const TermId term = index.terms[id];
        if (review.request.reasoning.reasoner != Reasoner::None && !hierarchy.isUnsatisfiable(term)) {
            taxonomy.parents[id] = idsOf(hierarchy.parents(term));
            taxonomy.equivalents[id] = idsOf(hierarchy.equivalents(term));
        }
    }
}

/// Adds the asserted links of properties or concepts.
void addOtherLinks(Taxonomy& taxonomy, const TermIndex& index, const Review& review)
{
    const auto link = [&](std::vector<ItemIds>& lists, TermId from, TermId to) {
        if (index.find(from) != noItem && index.find(to) != noItem && from != to)
            lists[index.find(from)].push_back(index.find(to));
    };
    if (index.type == EntityType::Concept)
        for (const LinkGraph::Link& broader : review.model().concepts->broader.links())
            link(taxonomy.parents, broader.from, broader.to);
    for (const Triple& triple : review.graph().with(RDFS::subPropertyOf))
        link(taxonomy.parents, triple.subject, triple.object);
    for (const Triple& triple : review.graph().with(OWL::equivalentProperty)) {
        link(taxonomy.equivalents, triple.subject, triple.object);
        link(taxonomy.equivalents, triple.object, triple.subject);
    }
}

/// The folder of each term, before its place in the hierarchy is taken into account. A borrowed class stays in sight if
/// it is unsatisfiable, or if the project's data has instances of it.
std::vector<Folder> foldersOf(const TermIndex& index, const Review& review, const Job& job)
{
    const Model& model = review.model();
    const bool needsImported =
        model.layout.hasImports() && (index.type == EntityType::Class || index.type == EntityType::Individual);
    const std::vector<bool> imported = needsImported ? model.own->findImported() : std::vector<bool>();
    const auto isImported = [&](TermId term) {
        return needsImported && imported[term] && !model.own->isInOwnNamespace(term);
    };
    const auto matters = [&](ItemId id) {
        const ClassResult& named = review.result->classes[id];
        return review.closure().hierarchy.isUnsatisfiable(named.term) ||
               (named.instances != 0 &&
                (review.result->store ||
                 !std::ranges::all_of(review.result->matcher->instances(model.expressions().findClass(named.term)),
                                      isImported)));
    };
    std::vector<Folder> folders;
    for (ItemId id = 0; const TermId term : index.terms) {
        job.poll();
        const bool isForeign = index.type == EntityType::Individual
                                   ? isImported(term)
                                   : isBorrowed(review, term) && (index.type != EntityType::Class || !matters(id));
        folders.push_back(model.own->isDeprecated(term) ? Folder::Deprecated
                          : isForeign                   ? Folder::Imported
                                                        : Folder::Main);
        ++id;
    }
    return folders;
}

/// Moves all that is above a term of the main part into that part, and cuts the links between folders. A
/// deprecated parent is kept only for a term that has no other.
void settleFolders(Taxonomy& taxonomy)
{
    ItemIds open;
    const auto isDeprecated = [&](ItemId id) { return taxonomy.folders[id] == Folder::Deprecated; };
    for (ItemId id = 0; id < taxonomy.folders.size(); ++id) {
        if (!isDeprecated(id) && !std::ranges::all_of(taxonomy.parents[id], isDeprecated))
            std::erase_if(taxonomy.parents[id], isDeprecated);
        if (taxonomy.folders[id] == Folder::Main)
            open.push_back(id);
    }
    for (std::size_t next = 0; next < open.size(); ++next)
        for (const ItemId parent : taxonomy.parents[open[next]])
            if (std::exchange(taxonomy.folders[parent], Folder::Main) != Folder::Main)
                open.push_back(parent);
    for (ItemId id = 0; id < taxonomy.folders.size(); ++id)
        std::erase_if(taxonomy.parents[id],
                      [&](ItemId parent) { return taxonomy.folders[parent] != taxonomy.folders[id]; });
}

void addChildrenAndRoots(Taxonomy& taxonomy, const ItemIds& byName)
{
    ItemIds rank(byName.size());
    for (ItemId i = 0; i < byName.size(); ++i)
        rank[byName[i]] = i;
    const auto order = [&](ItemIds& list) {
        std::ranges::sort(list, {}, [&](ItemId id) { return rank[id]; });
        list.erase(std::unique(list.begin(), list.end()), list.end());
    };
    taxonomy.children.resize(byName.size());
    for (const ItemId id : byName) {
        order(taxonomy.parents[id]);
        order(taxonomy.equivalents[id]);
        for (const ItemId parent : taxonomy.parents[id])
            taxonomy.children[parent].push_back(id);
    }
    std::vector<bool> reached(byName.size());
    taxonomy.reachedFrom.assign(byName.size(), noItem);
    const auto addRoots = [&](ItemIds open) {
        for (const ItemId root : open) {
            taxonomy.roots.at(static_cast<std::size_t>(taxonomy.folders[root])).push_back(root);
            reached[root] = true;
        }
        for (std::size_t next = 0; next < open.size(); ++next) {
            for (const ItemId child : taxonomy.children[open[next]]) {
                if (reached[child])
                    continue;
                reached[child] = true;
                taxonomy.reachedFrom[child] = open[next];
                open.push_back(child);
            }
        }
    };
    ItemIds tops;
    std::ranges::copy_if(byName, std::back_inserter(tops), [&](ItemId id) { return taxonomy.parents[id].empty(); });
    addRoots(tops);
    // Any term not yet reached is in or below a cycle. Follow its parents into that cycle, and add a root there.
    for (ItemId id : byName) {
        if (reached[id])
            continue;
        for (IdSet<ItemId> passed; passed.insert(id).second;)
            id = taxonomy.parents[id].front();
        addRoots({id});
    }
    std::ranges::for_each(taxonomy.roots, order);
}

} // namespace

ItemIds sortedByName(const std::vector<QString>& names)
{
    // The C locale would put all capitals first.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::vector<QCollatorSortKey> keys;
    keys.reserve(names.size());
    for (const QString& name : names)
        keys.push_back(collator.sortKey(name));
    ItemIds order(names.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](ItemId a, ItemId b) { return keys[a].compare(keys[b]) < 0; });
    return order;
}

bool isOfType(const Review& review, TermId term, EntityType type)
{
    const Entities& entities = review.model().ontology->entities;
    const bool isProperty = entities.is(term, Use::Property);
    switch (type) {
    case EntityType::Class: return entities.is(term, Use::Class);
    case EntityType::ObjectProperty:
        return isProperty && (entities.is(term, Use::ObjectProperty) ||
                              (!entities.is(term, Use::DataProperty) && !entities.isAnnotation(term)));
    case EntityType::DataProperty: return isProperty && entities.is(term, Use::DataProperty);
    case EntityType::AnnotationProperty: return isProperty && entities.is(term, Use::AnnotationProperty);
    case EntityType::Individual:
        return entities.is(term, Use::Individual) && review.graph().terms().isIri(term) &&
               !review.model().concepts->has(term);
    case EntityType::Concept: break;
    }
    return review.model().concepts->has(term);
}

bool isBorrowed(const Review& review, TermId term)
{
    const Model& model = review.model();
    if (model.ontology->entities.is(term, Use::Class) || model.ontology->entities.is(term, Use::Property))
        return !model.own->described().empty() && !model.own->isOwn(term);
    return !model.concepts->own.empty() && model.concepts->has(term) && !model.concepts->isOwn(term) &&
           !model.own->isDeprecated(term);
}

QString kindOf(const Review& review, TermId term)
{
    const Entities& entities = review.model().ontology->entities;
    QStringList kinds;
    if (entities.is(term, Use::Class))
        kinds << qt(review.closure().hierarchy.isUnsatisfiable(term) ? Text::tr("Class that can have no instance")
                                                                     : Text::tr("Class"));
    if (entities.is(term, Use::Property))
        kinds << qt(entities.is(term, Use::ObjectProperty) ? Text::tr("Object property")
                    : entities.is(term, Use::DataProperty) ? Text::tr("Data property")
                    : entities.isAnnotation(term)          ? Text::tr("Annotation property")
                                                           : Text::tr("Property"));
    if (entities.is(term, Use::Individual))
        kinds << qt(review.model().concepts->has(term) ? Text::tr("Concept") : Text::tr("Individual"));
    if (isBorrowed(review, term))
        kinds << qt(Text::tr("imported"));
    if (review.model().own->isDeprecated(term))
        kinds << qt(Text::tr("deprecated"));
    return dotted(kinds);
}

QString searchTextOf(const Review& review, TermId term, const QString& name)
{
    // An OBO id is written with a colon or an underscore.
    const QString id = qt(localName(review.graph().terms().text(term))).replace('_', ':');
    return Query::fold(name + '\n' + qt(review.names().searchText(term)) + (id.contains(':') ? '\n' + id : QString()));
}

ItemIds Taxonomy::pathTo(ItemId id) const
{
    ItemIds path;
    for (; id != noItem; id = reachedFrom[id])
        path.push_back(id);
    std::reverse(path.begin(), path.end());
    return path;
}

TermIndex::TermIndex(const Review& review, EntityType entityType, const Job& job) : type(entityType)
{
    const bool ofClasses = type == EntityType::Class;
    if (ofClasses) {
        job.report(JobStage::Kind::ArrangingClasses);
        std::ranges::transform(review.result->classes, std::back_inserter(terms), &ClassResult::term);
    }
    for (TermId term = 0; !ofClasses && term < review.graph().terms().size(); ++term)
        if (isOfType(review, term, type))
            terms.push_back(term);
    for (const TermId term : terms) {
        job.poll();
        ids[term] = size32(names);
        names.push_back(qt(review.names().display(term)));
        if (ofClasses)
            searchTexts.push_back(searchTextOf(review, term, names.back()));
    }
    byName = sortedByName(names);
    asserted.folders = foldersOf(*this, review, job);
    asserted.parents.resize(names.size());
    asserted.equivalents.resize(names.size());
    const auto finish = [&](Taxonomy& taxonomy) {
        settleFolders(taxonomy);
        addChildrenAndRoots(taxonomy, byName);
        // Labelled roots go first. Terms that a file only refers to have no label, and would bury the file's own.
        for (ItemIds& roots : taxonomy.roots)
            std::ranges::stable_partition(roots, [&](ItemId id) { return !review.names().label(terms[id]).empty(); });
    };
    if (ofClasses) {
        addSuperclasses(asserted, *this, *review.model().ontology);
        inferred = asserted;
        addInferred(inferred, *this, review, job);
        finish(inferred);
    } else {
        addOtherLinks(asserted, *this, review);
    }
    finish(asserted);
}

ItemId TermIndex::find(TermId term) const
{
    const auto found = ids.find(term);
    return found == ids.end() ? noItem : found->second;
}

} // namespace ontogauge::ui
