#include "engine/output/changes/change_article.h"

namespace ontogauge::output {
namespace {

std::string nounOfEntity(EntityKind kind)
{
    switch (kind) {
    case EntityKind::Class: return Text::tr("class").str();
    case EntityKind::Datatype: return Text::tr("datatype").str();
    case EntityKind::ObjectProperty: return Text::tr("object property").str();
    case EntityKind::DataProperty: return Text::tr("data property").str();
    case EntityKind::AnnotationProperty: return Text::tr("annotation property").str();
    case EntityKind::NamedIndividual: return Text::tr("individual").str();
    case EntityKind::Unknown: break;
    }
    return {};
}

Article::Line rewordedLine(const Rewording& rewording)
{
    using Style = Article::Span::Style;
    constexpr std::array styles{Style::Plain, Style::Removed, Style::Added};
    Article::Line line;
    for (const Rewording::Run& run : rewording.runs)
        line.push_back({run.text, styles.at(static_cast<std::size_t>(run.kind))});
    return line;
}

/// A term, with what changed about it and the notes on that.
Article::Item changedTermItem(const ChangeReport& report, const TermChange& term)
{
    using Mark = Article::Mark;
    using Target = NoteTarget::Kind;
    const std::vector<ChangedAxiom>& axioms = report.difference.axioms;
    const std::vector<const ListedNote*> notes = report.notesOn(term.iri);
    Article::Item item{term.change == TermChange::Change::Added     ? Mark::Added
                       : term.change == TermChange::Change::Removed ? Mark::Removed
                                                                    : Mark::None,
                       termLine({term.iri, term.name})};
    std::vector<std::string> facts{nounOfEntity(term.kind), term.isBreaking ? Text::tr("breaking").str() : ""};
    std::erase(facts, "");
    addAside(item.line, join(facts, ", "));
    if (!term.added.empty() || !term.removed.empty())
        addPlace(item.line, axioms[(term.added.empty() ? term.removed : term.added).front()].location);
    for (const ListedNote* note : notes)
        if (note->target.kind == Target::Term || (note->target.kind == Target::Change && note->target.key.empty()))
            item.details.push_back(noteDetail(*note));

    const auto add = [&](Mark mark, Article::Line line, const ChangedAxiom& one, const ChangedAxiom& other) {
        if (other.isImported && !term.isImported)
            addAside(line, Text::tr("from an import").str());
        item.details.push_back({mark, std::move(line)});
        for (const ListedNote* note : notes)
            if ((note->target.kind == Target::Axiom || note->target.kind == Target::Change) &&
                (note->target.key == one.key || note->target.key == other.key))
                item.details.push_back(noteDetail(*note));
    };
    const std::vector<ChangeIndex> removed = term.withoutRewordings(term.removed);
    const std::vector<ChangeIndex> added = term.withoutRewordings(term.added);
    // The sign and the noun say as much as the one plain declaration of a term that came or went.
    const auto declares = [&](ChangeIndex index) { return axioms[index].kind == ChangedAxiom::Kind::Declaration; };
    const bool hidesDeclaration =
        item.mark != Mark::None && term.kind != EntityKind::Unknown && notes.empty() &&
        std::ranges::count_if(added, declares) + std::ranges::count_if(removed, declares) == 1;
    // What changes the meaning comes first, so that a cut leaves it in.
    for (const bool ofAnnotations : {false, true}) {
        const auto isDue = [&](ChangeIndex index) {
            return (axioms[index].kind == ChangedAxiom::Kind::Annotation) == ofAnnotations;
        };
        for (const Rewording& rewording : term.rewordings)
            if (isDue(rewording.added))
                add(Mark::Reworded, rewordedLine(rewording), axioms[rewording.removed], axioms[rewording.added]);
        for (const std::vector<ChangeIndex>* some : {&removed, &added})
            for (const ChangeIndex index : *some)
                if (const ChangedAxiom& axiom = axioms[index];
                    isDue(index) && (!hidesDeclaration || !declares(index) || axiom.text.ends_with(']')))
                    add(axiom.isAdded ? Mark::Added : Mark::Removed, {{axiom.text}}, axiom, axiom);
    }
    return item;
}

Article::Item movedTermItem(const TermChange* term)
{
    const auto names = [](const std::vector<NamedTerm>& parents) {
        std::vector<std::string> found;
        found.reserve(parents.size());
        for (const NamedTerm& parent : parents)
            found.push_back(parent.name);
        return listed(found);
    };
    Article::Line line{{term->name, Article::Span::Style::Name},
                       {' ' + Text::tr("moved from %1 to %2").with(names(term->movedFrom), names(term->movedTo))}};
    addIri(line, term->iri);
    return {.line = std::move(line)};
}

Article::Item renamedTermItem(const TermChange* term)
{
    Article::Item item{.line = {{term->name, Article::Span::Style::Name}}};
    if (term->renamed->name != term->name)
        item.line.insert(item.line.end(), {{" → "}, {term->renamed->name, Article::Span::Style::Name}});
    item.details = {{Article::Mark::Removed, {{term->iri, Article::Span::Style::Code}}},
                    {Article::Mark::Added, {{term->renamed->iri, Article::Span::Style::Code}}}};
    return item;
}

} // namespace

Article::Line termLine(const NamedTerm& term)
{
    Article::Line line{{term.name, Article::Span::Style::Name}};
    if (term.name != term.iri && term.name != '<' + term.iri + '>')
        addIri(line, term.iri);
    return line;
}

void addTermSections(Article& article, const ChangeReport& report)
{
    using Change = TermChange::Change;
    const Difference& difference = report.difference;
    const auto item = [&report](const TermChange* term) { return changedTermItem(report, *term); };
    const auto own = [&](Change change) {
        return thoseThat(difference.terms,
                         [change](const TermChange& term) { return !term.isImported && term.change == change; });
    };
    const auto isImported = [](const TermChange& term) { return term.isImported; };
    const auto moved =
        thoseThat(difference.terms, [](const TermChange& term) { return !term.isImported && term.isMoved(); });
    const auto renamed = thoseThat(difference.terms, [](const TermChange& term) {
        return !term.isImported && term.renamed && term.change != Change::Added;
    });
    const auto imported = thoseThat(difference.terms, isImported);

    addCount(article, std::ssize(own(Change::Added)),
             [](auto n) { return Text::tr("{term|terms} added", nullptr, n); });
    addCount(article, std::ssize(own(Change::Removed)),
             [](auto n) { return Text::tr("{term|terms} removed", nullptr, n); });
    addCount(article, std::ssize(own(Change::Deprecated)),
             [](auto n) { return Text::tr("{term|terms} deprecated", nullptr, n); });
    addCount(article, std::ssize(own(Change::Changed)),
             [](auto n) { return Text::tr("{term|terms} changed", nullptr, n); });
    addCount(article, std::ssize(imported),
             [](auto n) { return Text::tr("imported {term|terms} changed", nullptr, n); });

    article.add({"removed", Text::tr("Removed terms").str()}, own(Change::Removed), item);
    article.add({"deprecated", Text::tr("Deprecated terms").str()}, own(Change::Deprecated), item);
    article.add({"renamed", Text::tr("Suggested renames").str()}, renamed, renamedTermItem);
    article.add({"moved", Text::tr("Moves").str()}, moved, movedTermItem);
    article.add({"changed", Text::tr("Changed terms").str()}, own(Change::Changed), item);
    article.add({"added", Text::tr("Added terms").str()}, own(Change::Added), item);
    article.add({"headers", Text::tr("Ontology headers").str()}, thoseThat(difference.headers, std::not_fn(isImported)),
                item);
    std::vector<const TermChange*> borrowed = thoseThat(difference.headers, isImported);
    article.add({"imported-headers", Text::tr("Headers of imports").str(), {}, Article::Section::Rank::Minor},
                std::move(borrowed), item);
    article.add({"imported", Text::tr("Changes that came from imports").str(), {}, Article::Section::Rank::Minor},
                imported, item);
}

} // namespace ontogauge::output
