#pragma once

#include "engine/authoring/drafts/draft.h"
#include "ui/layer.h"

#include <QString>

#include <functional>

class QBoxLayout;
class QComboBox;
class QToolButton;
class QWidget;

// The controls that blocks are made of. `name` is an object name.

namespace ontogauge::ui {

/// Between the controls of a block, in units of `gap()`.
inline constexpr double blockSpacing = 0.4;

[[nodiscard]] QString wordFor(Constructor kind);
[[nodiscard]] QString wordFor(Order order);
/// `name` is the local name of the facet's IRI.
[[nodiscard]] QString wordForFacet(std::string_view name);

/// Returns a combo box that ignores the wheel unless it has the focus, so that scrolling the page changes no block.
[[nodiscard]] QComboBox* blockChoice(const QString& name, const QString& purpose);
[[nodiscard]] QWidget* countField(const QString& name, std::uint32_t count, std::function<void(std::uint32_t)> changed);
/// With no `text`, it shows only its icon.
[[nodiscard]] QToolButton* blockButton(const QString& name, const char* iconName, const QString& text,
                                       const QString& purpose, std::function<void()> act = {});
/// A box that takes a class dragged from the tree, if `dropped` is set.
[[nodiscard]] QWidget* blockFrame(QBoxLayout* content, bool outlined, std::function<void(const std::string&)> dropped);

} // namespace ontogauge::ui
