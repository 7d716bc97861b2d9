#pragma once

#include "tests/support/layer.h"

#include <random>
#include <string>
#include <vector>

namespace ontogauge::testing {

/// Writes random queries and data over a few terms and variables, so that patterns match and variables meet often.
/// The prefix `:` is left undeclared.
class RandomQueries {
public:
    explicit RandomQueries(unsigned seed) : m_random(seed) {}

    /// Turtle for a graph with at most this many triples. Large graphs have more nodes.
    std::string graph(unsigned triples);
    /// A SELECT whose rows are the same, as a bag, in every correct engine.
    std::string select(unsigned depth);

private:
    unsigned below(std::size_t count) { return static_cast<unsigned>(m_random() % count); }
    std::string oneOf(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }
    /// Replaces each `$` and the letter after it with a random part, from left to right.
    std::string filled(std::string_view form, unsigned depth);
    std::string part(char kind, unsigned depth);
    std::string group(unsigned depth);
    std::string element(unsigned depth);
    std::string expression(unsigned depth);
    std::string path(unsigned depth);

    std::mt19937 m_random;
    unsigned m_fresh = 0; ///< How many variables have been made for BIND and AS, which need one that is not in scope.
};

} // namespace ontogauge::testing
