#pragma once

#include <QString>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// Turtle in which braces stand for expressions and rules:
/// `{:p some X}`, `{:p only X}`, `{:p value v}`, `{:p self}`, `{:p min 2}`, `{:p max 1 X}`, `{:p exactly 2 X}`,
/// `{A and B C}`, `{A or B C}`, `{not A}`, `{oneOf :a :b}`, `{inverse :p}`, `{xsd:integer minInclusive 5}`,
/// `{:A(?x) :p(?x,?y) swrlb:lessThan(?y,5) implies :B(?x)}`.
[[nodiscard]] QByteArray expanded(QString text);

} // namespace ontogauge::testing
