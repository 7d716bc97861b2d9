#pragma once

#include <QByteArrayList>

#include <random>

#include "tests/support/layer.h"

namespace ontogauge::testing {

/// What the generators of random Turtle share.
class Dice {
protected:
    explicit Dice(unsigned seed) : m_random(seed) {}

    unsigned below(std::size_t bound) { return static_cast<unsigned>(m_random() % bound); }
    /// A name of one of these letters.
    QByteArray pick(std::string_view letters) { return QByteArray(":") + letters[below(letters.size())]; }

    /// Braced lists are evaluated in order, so a seed gives the same text under every compiler.
    static QByteArray words(const QByteArrayList& parts) { return parts.join(' '); }
    static QByteArray on(const QByteArrayList& parts) { return "[ owl:onProperty " + words(parts) + " ]"; }
    static QByteArray both(const QByteArrayList& parts) { return "[ owl:intersectionOf ( " + words(parts) + " ) ]"; }

private:
    std::mt19937 m_random;
};

} // namespace ontogauge::testing
