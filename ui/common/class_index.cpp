#include "ui/common/class_index.h"

#include "ui/common/strings.h"

#include <QCollator>

#include <numeric>

namespace ontogauge::ui {
namespace {

ClassIds sortedByName(const std::vector<QString>& names)
{
    // The C locale would put all capitals first.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::vector<QCollatorSortKey> keys;
    keys.reserve(names.size());
    for (const QString& name : names)
        keys.push_back(collator.sortKey(name));
    ClassIds order(names.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, [&](ClassId a, ClassId b) { return keys[a].compare(keys[b]) < 0; });
    return order;
}

/// Adds the asserted parents and equivalent classes. A class is also under each named operand of an `and` above it.
void addAsserted(Taxonomy& taxonomy, const ClassIndex& index, const Ontology& ontology)
{
    const ExprPool& pool = ontology.expressions;
    const auto named = [&](ExprId id) {
        return pool[id].kind == ExprKind::Class ? index.find(pool[id].term) : noClass;
    };
    const auto link = [&](std::vector<ClassIds>& lists, ExprId from, ExprId to) {
        if (named(from) != noClass && named(to) != noClass && from != to)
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
void addInferred(Taxonomy& taxonomy, const ClassIndex& index, const Review& review, const Job& job)
{
    const ClassHierarchy& hierarchy = review.closure().hierarchy;
    const auto idsOf = [&](const std::vector<TermId>& terms) {
        ClassIds found;
        for (const TermId term : terms)
            if (index.find(term) != noClass)
                found.push_back(index.find(term));
        return found;
    };
    for (ClassId id = 0; id < index.names.size(); ++id) {
        job.poll();
        const TermId term = review.result->classes[id].term;
        if (review.request.reasoning.reasoner != Reasoner::None && !hierarchy.isUnsatisfiable(term)) {
            taxonomy.parents[id] = idsOf(hierarchy.parents(term));
            taxonomy.equivalents[id] = idsOf(hierarchy.equivalents(term));
        }
    }
}

void addChildrenAndRoots(Taxonomy& taxonomy, const ClassIds& byName)
{
    ClassIds rank(byName.size());
    for (ClassId i = 0; i < byName.size(); ++i)
        rank[byName[i]] = i;
    const auto order = [&](ClassIds& list) {
        std::ranges::sort(list, {}, [&](ClassId id) { return rank[id]; });
        list.erase(std::unique(list.begin(), list.end()), list.end());
    };
    taxonomy.children.resize(byName.size());
    for (const ClassId id : byName) {
        order(taxonomy.parents[id]);
        order(taxonomy.equivalents[id]);
        for (const ClassId parent : taxonomy.parents[id])
            taxonomy.children[parent].push_back(id);
    }
    std::vector<bool> reached(byName.size());
    taxonomy.reachedFrom.assign(byName.size(), noClass);
    const auto addRoots = [&](ClassIds open) {
        append(taxonomy.roots, open);
        for (const ClassId root : open)
            reached[root] = true;
        for (std::size_t next = 0; next < open.size(); ++next) {
            for (const ClassId child : taxonomy.children[open[next]]) {
                if (reached[child])
                    continue;
                reached[child] = true;
                taxonomy.reachedFrom[child] = open[next];
                open.push_back(child);
            }
        }
    };
    ClassIds tops;
    std::ranges::copy_if(byName, std::back_inserter(tops), [&](ClassId id) { return taxonomy.parents[id].empty(); });
    addRoots(tops);
    // Any class not yet reached is in or below a cycle. Follow its parents into that cycle, and add a root there.
    for (ClassId id : byName) {
        if (reached[id])
            continue;
        for (IdSet<ClassId> passed; passed.insert(id).second;)
            id = taxonomy.parents[id].front();
        addRoots({id});
    }
    order(taxonomy.roots);
}

} // namespace

ClassIds Taxonomy::below(ClassId top) const
{
    ClassIds found{top};
    IdSet<ClassId> seen{top};
    for (std::size_t next = 0; next < found.size(); ++next)
        for (const ClassId child : children[found[next]])
            if (seen.insert(child).second)
                found.push_back(child);
    return found;
}

ClassIds Taxonomy::pathTo(ClassId id) const
{
    ClassIds path;
    for (; id != noClass; id = reachedFrom[id])
        path.push_back(id);
    std::reverse(path.begin(), path.end());
    return path;
}

ClassIndex::ClassIndex(const Review& review, const Job& job)
{
    job.report(JobStage::Kind::ArrangingClasses);
    for (const ClassResult& named : review.result->classes) {
        job.poll();
        ids[named.term] = size32(names);
        names.push_back(qt(review.names().display(named.term)));
        searchTexts.push_back(Query::fold(names.back() + '\n' + qt(review.names().searchText(named.term))));
    }
    byName = sortedByName(names);
    asserted.parents.resize(names.size());
    asserted.equivalents.resize(names.size());
    addAsserted(asserted, *this, *review.model().ontology);
    inferred = asserted;
    addInferred(inferred, *this, review, job);
    addChildrenAndRoots(asserted, byName);
    addChildrenAndRoots(inferred, byName);
    // Labelled roots go first. Classes that a file only refers to have no label, and would bury the file's own.
    for (Taxonomy* taxonomy : {&asserted, &inferred})
        std::ranges::stable_partition(taxonomy->roots, [&](ClassId id) {
            return !review.names().label(review.result->classes[id].term).empty();
        });
}

ClassId ClassIndex::find(TermId term) const
{
    const auto found = ids.find(term);
    return found == ids.end() ? noClass : found->second;
}

ClassIds ClassIndex::search(const QString& typed, const Job& job) const
{
    const Query query(typed);
    ClassIds found;
    for (const ClassId id : byName) {
        job.poll();
        if (query.matches(searchTexts[id]))
            found.push_back(id);
    }
    const QString start = Query::fold(typed).simplified();
    std::stable_partition(found.begin(), found.end(), [&](ClassId id) { return searchTexts[id].startsWith(start); });
    return found;
}

} // namespace ontogauge::ui
