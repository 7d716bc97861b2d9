#pragma once

#include <vector>

class QSettings;

#include "ui/layer.h"

namespace ontogauge::ui {

class AnswerBook;
class Controller;
class EditSession;
class Page;

/// In the order of the page switcher. The caller owns them.
[[nodiscard]] std::vector<Page*> makePages(Controller& controller, EditSession& edits, AnswerBook& answers,
                                           QSettings& settings);

} // namespace ontogauge::ui
