#include "ui/changes/entry_parts.h"

#include "engine/base/diagnostic_list.h"

namespace ontogauge::ui {
namespace {

constexpr std::size_t firstLinesOfTerm = 8;

Mark markOfChangedTerm(const TermChange& term)
{
    const Tone tone = term.isBreaking ? &Colours::error : &Colours::quiet;
    switch (term.kind) {
    case EntityKind::Class:
    case EntityKind::Datatype: return {"class", tone};
    case EntityKind::ObjectProperty:
    case EntityKind::DataProperty:
    case EntityKind::AnnotationProperty: return {"property", tone};
    case EntityKind::NamedIndividual: return {"individual", tone};
    case EntityKind::Unknown: break;
    }
    return {"file", tone};
}

/// Appends a phrase whose `%1` and `%2` stand for lists of terms.
void addPhrase(Entry& entry, const Difference& difference, const Text& phrase,
               const std::vector<std::vector<NamedTerm>>& lists)
{
    entry.add(" · ");
    const QStringList parts = qt(phrase).split('%');
    entry.add(parts.front());
    for (const QString& part : parts.mid(1)) {
        for (bool isFirst = true; const NamedTerm& term : lists.at(part.front().digitValue() - 1))
            addTermName(entry.add(std::exchange(isFirst, false) ? "" : ", "), difference, term);
        entry.add(part.mid(1));
    }
}

Entry changedTermEntry(const SharedChanges& list, const ChangeList::Term& listed, bool isOpen)
{
    const Difference& difference = *list->difference;
    const TermChange& term = *listed.change;
    const NamedTerm named{term.iri, term.name.empty() ? Text::tr("An ontology with no IRI").str() : term.name};
    Entry entry{.mark = markOfChangedTerm(term), .tip = qt(term.iri), .open = isOpen};
    if (const Subject constraint = constraintInNewVersion(difference, term.iri); constraint != Subject())
        entry.add(qt(named.name), constraint).mark.name = "constraints";
    else
        addTermName(entry, difference, named);
    if (term.renamed)
        addPhrase(
            entry, difference,
            term.change == TermChange::Change::Added ? Text::tr("probably renamed from %1")
                                                     : Text::tr("probably renamed to %1"),
            {{NamedTerm{term.renamed->iri, term.renamed->name == term.name ? term.renamed->iri : term.renamed->name}}});
    if (term.isMoved())
        addPhrase(entry, difference, Text::tr("moved from %1 to %2"), {term.movedFrom, term.movedTo});
    const QStringList counts{term.added.empty() ? "" : '+' + number(term.added.size()),
                             term.removed.empty() ? "" : "−" + number(term.removed.size())};
    entry.note = dotted({counts.join(' ').trimmed(), term.isBreaking ? qt(Text::tr("breaking")) : ""});
    entry = withItems(std::move(entry), list, listed.lines, changedAxiomEntry, firstLinesOfTerm);
    setChangedTerm(entry, named);
    addChangeNotes(entry, *list);
    // Show that a closed term has a note on one of its axioms.
    entry.open = entry.open || list->notes.contains(term.iri);
    return entry;
}

Entries termSections(const SharedChanges& list, const ChangeList::Groups& groups)
{
    constexpr std::size_t fewTerms = 3;
    const std::array titles{Text::tr("Added terms"), Text::tr("Removed terms"), Text::tr("Deprecated terms"),
                            Text::tr("Moved terms"), Text::tr("Changed terms"), Text::tr("Ontology header")};
    Entries sections;
    for (std::size_t group = 0; group < groups.size(); ++group) {
        const std::vector<ChangeList::Term>& terms = groups.at(group);
        // All the axioms of an added or a removed term have changed, so its name says most.
        const bool isOpen = static_cast<ChangeList::Group>(group) > ChangeList::Group::Deprecated ||
                            terms.size() <= fewTerms || !list->filter.words.isEmpty();
        const auto make = [isOpen](const SharedChanges& all, const ChangeList::Term& term) {
            return changedTermEntry(all, term, isOpen);
        };
        if (!terms.empty())
            sections.push_back(withItems(changeSection(titles.at(group), terms.size()), list, terms, make));
    }
    return sections;
}

Entry breakingEntry(const SharedChanges& list, const BreakingChange* change)
{
    Entry entry =
        sentenceAbout(change->term, subjectInNewVersion(*list->difference, change->term.iri), qt(change->message));
    entry.mark = change->kind == BreakingChange::Kind::Unsatisfiable ? clashMark : markFor(Severity::Error);
    addCauses(entry, list, change->causes);
    // The message of a removed term says all, and its axioms are listed under it.
    entry.open = entry.open && change->kind != BreakingChange::Kind::Removed;
    setChangedTerm(entry, change->term);
    addChangeNotes(entry, *list);
    return entry;
}

Entry comparisonWarningEntry(const SharedChanges& /*list*/, const Diagnostic& warning)
{
    const Location place{warning.file, warning.line};
    return {.text = qt(warning.message),
            .note = warning.line == 0 ? fileName(warning.file) : shortPlace(place),
            .tip = qt(place.text())};
}

} // namespace

Entries changedEntries(const SharedChanges& list)
{
    constexpr std::size_t firstBreaking = 10;
    constexpr std::size_t fewWarnings = 4;
    Entries entries;
    if (const Diagnostics& warnings = list->difference->warnings; !warnings.empty()) {
        entries.push_back(withItems(
            changeSection(Text::tr("The comparison may be incomplete"), warnings.size(), markFor(Severity::Warning)),
            list, warnings, comparisonWarningEntry));
        // Most real ontologies have axioms that the reasoner uses only in part, so that alone does not open it.
        entries.back().open = warnings.size() <= fewWarnings && !notCheckedAmong(warnings).empty();
    }
    if (!list->breaking.empty() || !list->following.empty()) {
        entries.push_back(withItems(changeSection(Text::tr("Breaking changes"), list->breaking.size()), list,
                                    list->breaking, breakingEntry, firstBreaking));
        if (!list->following.empty())
            addChildren(entries.back(),
                        {withItems(foldedChanges(Text::tr("Those that follow from others"), list->following.size()),
                                   list, list->following, breakingEntry)});
    }
    append(entries, termSections(list, list->own));
    std::size_t imported = 0;
    for (const std::vector<ChangeList::Term>& terms : list->imported)
        imported += terms.size();
    if (imported != 0) {
        const auto isEmpty = [](const std::vector<ChangeList::Term>& terms) { return terms.empty(); };
        entries.push_back(changeSection(Text::tr("From imports"), imported));
        entries.back().open = std::ranges::all_of(list->own, isEmpty);
        entries.back().children = [list] { return termSections(list, list->imported); };
    }
    if (const auto& implied = list->impliedDeclarations; !implied.empty()) {
        const auto make = [](const SharedChanges&, const ChangedAxiom* axiom) {
            return signedEntry(axiom->isAdded, qt(axiom->whole));
        };
        entries.push_back(
            withItems(changeSection(Text::tr("Declarations that the other version implies"), implied.size()), list,
                      implied, make));
        entries.back().open = false;
    }
    return entries;
}

} // namespace ontogauge::ui
