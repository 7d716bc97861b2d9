#pragma once

#include "ui/layer.h"

#include <QStringList>

class QFontMetricsF;

namespace ontogauge::ui {

/// Turns the HTML, Markdown and simple LaTeX in a definition or a comment into plain text. Other text stays as it is,
/// even if it has `<` or `*` in it.
[[nodiscard]] QString withoutMarkup(QString text);

/// Shortens a name to `width` at its end or, if that would make it look like one of its neighbours, in the part that
/// they share.
[[nodiscard]] QString elidedAmong(const QString& name, const QStringList& neighbours, const QFontMetricsF& metrics,
                                  double width);

} // namespace ontogauge::ui
