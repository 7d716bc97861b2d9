#pragma once

#include <vector>

class QSettings;
class QWidget;

#include "ui/layer.h"

namespace ontogauge::ui {

class AnswerBook;
class Controller;
class EditSession;
class Inspector;
class Page;
class Saver;
struct Menus;

/// In the order of the page switcher. The caller owns them.
[[nodiscard]] std::vector<Page*> makePages(Controller& controller, EditSession& edits, const Saver& saver,
                                           AnswerBook& answers, QSettings& settings);

/// Puts the panel that mends or waives a finding below the inspector. `pages` is the parent of the pages.
void addFindingPanel(Inspector& inspector, const QWidget& pages, const Menus& menus, EditSession& edits,
                     AnswerBook& answers);

} // namespace ontogauge::ui
