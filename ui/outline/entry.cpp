#include "ui/outline/entry.h"

#include "engine/authoring/fixes/diagnosis.h"
#include "engine/rdf/graph/term_ranges.h"
#include "engine/validation/review/review.h"
#include "ui/common/readable.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

void addPage(Entries& entries, std::size_t from, std::size_t size, std::size_t count,
             const std::function<Entry(std::size_t)>& make)
{
    constexpr std::size_t laterSize = 200;
    // A row that offers one more row would save nothing.
    const std::size_t end = from + size + 1 >= count ? count : from + size;
    for (std::size_t i = from; i < end; ++i)
        entries.push_back(make(i));
    if (end == count)
        return;
    entries.push_back(
        {.style = Entry::Style::More, .text = qt(Text::tr("%1 more…")).arg(number(count - end)), .children = [=] {
             Entries more;
             addPage(more, end, laterSize, count, make);
             return more;
         }});
}

bool isWholeWord(const QString& text, qsizetype start, qsizetype end)
{
    const auto joins = [&](qsizetype at) {
        return at >= 0 && at < text.size() && (text[at].isLetterOrNumber() || text[at] == '_');
    };
    return !joins(start - 1) && !joins(end);
}

/// Written much as in Turtle, with at most a few members or statements at each level.
QString contentOf(const Review& review, TermId node, int levels)
{
    constexpr qsizetype mostParts = 5;
    const Graph& graph = review.graph();
    if (!graph.terms().isBlank(node) || !review.names().label(node).empty())
        return qt(review.names().display(node));
    if (levels == 0)
        return "[…]";
    QStringList parts;
    const bool isList = !graph.with(node, RDF::first).empty();
    for (TermId cell = node; isList && parts.size() <= mostParts && !graph.with(cell, RDF::first).empty();) {
        parts << contentOf(review, graph.with(cell, RDF::first).front().object, levels - 1);
        cell = graph.with(cell, RDF::rest).empty() ? RDF::nil : graph.with(cell, RDF::rest).front().object;
    }
    for (const TripleId id : isList ? std::vector<TripleId>() : graph.about(node)) {
        const Triple& triple = graph.triples()[id];
        if (parts.size() <= mostParts)
            parts << (triple.predicate == RDF::type ? "a " : qt(review.names().display(triple.predicate)) + ": ") +
                         contentOf(review, triple.object, levels - 1);
    }
    if (parts.size() > mostParts)
        parts.back() = "…";
    return parts.isEmpty() ? qt(review.names().display(node))
           : isList        ? '(' + parts.join(", ") + ')'
                           : '[' + parts.join("; ") + ']';
}

} // namespace

QString nameOrContent(const Review& review, TermId term)
{
    return contentOf(review, term, 2);
}

Entry& Entry::add(const QString& words)
{
    text += words;
    return *this;
}

Entry& Entry::add(const QString& words, const Subject& target)
{
    links.push_back({text.size(), words.size(), target});
    return add(words);
}

Entry& Entry::add(const Review& review, TermId term)
{
    const TermTable& terms = review.graph().terms();
    if (review.model().ontology->entities.isObject(term))
        return add(nameOrContent(review, term), Subject::ofTerm(review, term));
    if (!terms.isLiteral(term))
        return add(nameOrContent(review, term));
    const QString written = qt(terms.text(term));
    const QString readable = withoutMarkup(written);
    if (readable != written)
        tip = written;
    else if (terms.language(term).empty())
        return add(qt(review.names().display(term)));
    add("“" + readable.simplified() + "”");
    return terms.language(term).empty() ? *this : add(" (" + qt(terms.language(term)) + ')');
}

Entry& Entry::linkNames(const Review& review, std::vector<TermId> terms)
{
    sortUnique(terms);
    // A name shared by two terms maps to `noTerm` and gets no link, which is better than a wrong link.
    std::map<QString, TermId> byName;
    for (const TermId term : terms) {
        if (term == noTerm || !review.model().ontology->entities.isObject(term))
            continue;
        for (const std::string& name : {review.names().plain(term), review.names().display(term)})
            if (const auto found = byName.try_emplace(qt(name), term).first; found->second != term)
                found->second = noTerm;
    }
    std::vector<std::pair<QString, TermId>> names(byName.begin(), byName.end());
    std::ranges::stable_sort(names, std::greater(), [](const auto& named) { return named.first.size(); });
    for (const auto& [name, term] : names) {
        if (term == noTerm || name.isEmpty())
            continue;
        for (qsizetype at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            const qsizetype end = at + name.size();
            const auto overlaps = [&](const NameLink& link) {
                return link.start < end && at < link.start + link.length;
            };
            if (isWholeWord(text, at, end) && std::ranges::none_of(links, overlaps))
                links.push_back({at, name.size(), Subject::ofTerm(review, term)});
        }
    }
    std::ranges::sort(links, {}, &NameLink::start);
    return *this;
}

void addPaged(Entries& entries, std::size_t count, const std::function<Entry(std::size_t)>& make, std::size_t first)
{
    addPage(entries, 0, first, count, make);
}

std::vector<TermId> termsOf(const Review& review, ExprId expression)
{
    const ExprPool& pool = review.model().expressions();
    std::vector<TermId> terms;
    if (expression == noExpr)
        return terms;
    pool.walk(expression, [&](ExprId part) {
        const Expr& e = pool[part];
        append(terms, e.terms);
        if (e.term != noTerm)
            terms.push_back(e.term);
        if (e.isRestriction())
            terms.push_back(e.role.property());
        for (const Path& path : e.component ? e.component->paths : std::vector<Path>())
            for (const Role role : path.roles())
                terms.push_back(role.property());
    });
    return terms;
}

std::vector<TermId> termsOf(const Review& review, const Axiom& axiom)
{
    std::vector<TermId> terms = axiom.terms;
    for (const ExprId expression : axiom.classes)
        append(terms, termsOf(review, expression));
    for (const Role role : axiom.roles)
        terms.push_back(role.property());
    if (!axiom.rule)
        return terms;
    for (const std::vector<RuleAtom>* atoms : {&axiom.rule->body, &axiom.rule->head}) {
        for (const RuleAtom& atom : *atoms) {
            append(terms, termsOf(review, atom.type));
            append(terms, atom.arguments);
            if (atom.kind == RuleAtom::Kind::Property)
                terms.push_back(atom.role.property());
        }
    }
    return terms;
}

Entry axiomEntry(const Review& review, AxiomId axiom)
{
    const Ontology& ontology = *review.model().ontology;
    Entry entry{.text = qt(review.axiomText(axiom)), .mark = statedMark};
    entry.linkNames(review, termsOf(review, ontology.axioms[axiom]));
    entry.statement = ontology.axioms[axiom].source;
    if (ontology.axioms[axiom].source != noTriple)
        setPlace(entry, review, ontology.placeOf(ontology.axioms[axiom].source));
    return entry;
}

QString nameOfNode(const Review& review, const Node& node)
{
    if (node.kind == TermKind::Literal)
        return qt(node.text);
    if (const TermId term = node.findIn(review.graph().terms()); term != noTerm)
        return qt(review.names().display(term));
    if (!node.isTripleTerm())
        return qt(node.isBlank() ? "_:" + node.text : node.text);
    const auto& [subject, predicate, object] = *node.quoted;
    return QStringLiteral("<<( %1 %2 %3 )>>")
        .arg(nameOfNode(review, subject), nameOfNode(review, predicate), nameOfNode(review, object));
}

void setPlace(Entry& entry, const Location& place)
{
    const QString shown = shortPlace(place);
    entry.note = dotted({entry.note, shown});
    entry.tip = qt(place.text());
    if (place.line != 0)
        entry.source = {entry.note.size() - shown.size(), shown.size(), Subject::ofSource(place)};
}

void setPlace(Entry& entry, const Review& review, Place place)
{
    setPlace(entry, review.graph().locate(place));
}

void setStatement(Entry& entry, const SharedReview& review, TripleId statement)
{
    const Ontology& ontology = *review->model().ontology;
    const Triple& triple = review->graph().triples()[statement];
    entry.statement = statement;
    const Place ownPlace = review->model().own->placeOf(triple);
    setPlace(entry, *review, ownPlace != 0 ? ownPlace : triple.place);
    // A constraint has an editor of its own, and axioms need the declarations of their terms.
    const bool isDeclaration = triple.predicate == RDF::type && ontology.entities.is(triple.object, Use::BuiltIn) &&
                               !propertyCharacteristics.contains(triple.object) && triple.object != OWL::Nothing;
    if (ontology.withheld[statement] || isDeclaration ||
        review->graph().files()[review->graph().fileOf(triple.place)].isStore)
        return;
    entry.cited = {review, statement, ownPlace != 0 ? QString() : qt(whyNotRemovable(*review, statement))};
    if (ownPlace == 0) {
        entry.note = dotted({entry.note, qt(Text::tr("borrowed"))});
        entry.tip += '\n' + entry.cited->obstacle;
    }
}

} // namespace ontogauge::ui
