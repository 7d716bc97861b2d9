#pragma once

#include "ui/changes/change_entries.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {

/// How many entries of a section show before its "more…" row.
inline constexpr std::size_t firstOfSection = 30;

/// Gives `heading` a child for each item. `items` must be part of `list`. `make` takes the list and an item.
template <typename Item, typename Make>
[[nodiscard]] Entry withItems(Entry heading, const SharedChanges& list, const std::vector<Item>& items, Make make,
                              std::size_t first = firstOfSection)
{
    if (items.empty())
        return heading;
    heading.children = [list, &items, make, first] {
        Entries entries;
        addPaged(
            entries, items.size(), [list, &items, make](std::size_t at) { return make(list, items[at]); }, first);
        return entries;
    };
    return heading;
}

/// An open section with a count.
[[nodiscard]] Entry changeSection(const Text& title, std::size_t count, Mark mark = {});
/// A closed row with a count, for what few readers need.
[[nodiscard]] Entry foldedChanges(const Text& title, std::size_t count);
/// Puts `more` before or after the children that `entry` has.
void addChildren(Entry& entry, Entries more, bool atFront = false);

/// A line with a plus or a minus.
[[nodiscard]] Entry signedEntry(bool isAdded, const QString& text);
/// Appends a term's name, as a link if the new version has the term.
void addTermName(Entry& entry, const Difference& difference, const NamedTerm& term);
/// A sentence in which the term's name is a link to `subject`. If the sentence lacks the name, that is put before it.
[[nodiscard]] Entry sentenceAbout(const NamedTerm& term, const Subject& subject, const QString& sentence);

/// A changed axiom or a rewording, as it stands under its term.
[[nodiscard]] Entry changedAxiomEntry(const SharedChanges& list, const ChangeList::Line& line);
/// Lists below an entry the changed axioms that cause it. `causes` must be part of the list's difference.
void addCauses(Entry& entry, const SharedChanges& list, std::span<const ChangeIndex> causes);
/// Makes the entry stand for all the changes to a term. A review note on it quotes the entry's text.
void setChangedTerm(Entry& entry, const NamedTerm& term);
/// Marks the entry with these review notes, and lists them below it.
void addNotesBelow(Entry& entry, std::span<const authoring::ListedNote* const> listed);
/// Marks the entry if its change has review notes, and lists them below it. `otherKey` is that of a reworded axiom.
void addChangeNotes(Entry& entry, const ChangeList& list, std::string_view otherKey = {});

} // namespace ontogauge::ui
