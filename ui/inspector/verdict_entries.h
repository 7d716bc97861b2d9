#pragma once

#include "engine/reasoner/proofs/explanation.h"
#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// A heading over `count` entries, which are made when they come into view.
[[nodiscard]] Entry sectionEntry(const QString& title, std::size_t count, std::function<Entry(std::size_t)> make,
                                 bool open = true);
/// Adds nothing if there are no items.
template <typename Item, typename Make>
void addSection(Entries& entries, const QString& title, std::vector<Item> items, Make make, bool open = true)
{
    const auto shared = std::make_shared<const std::vector<Item>>(std::move(items));
    if (!shared->empty())
        entries.push_back(sectionEntry(
            title, shared->size(), [shared, make](std::size_t i) { return make((*shared)[i]); }, open));
}

/// Returns entries for the steps of an explanation. `context` lists further terms whose names become links in them.
[[nodiscard]] Entries proofEntries(const SharedReview& review, const std::vector<Explanation>& steps,
                                   const std::vector<TermId>& context);

/// The terms that a constraint names.
[[nodiscard]] std::vector<TermId> termsOf(const Review& review, const Constraint& constraint);
/// Returns an entry with the constraint's title as a link, and its result.
[[nodiscard]] Entry constraintEntry(const Review& review, std::uint32_t constraint);
/// What is wrong, or that the object passes, with the reasons below it.
[[nodiscard]] Entry verdictEntry(const SharedReview& review, std::uint32_t constraint, TermId focus);
[[nodiscard]] Entry clashEntry(const SharedReview& review, const ClashReport& clash);

} // namespace ontogauge::ui
