#pragma once

#include <algorithm>
#include <string_view>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf::xsd {

/// Reads a lexical form from left to right.
class Scanner {
public:
    explicit Scanner(std::string_view text) : m_rest(text) {}

    [[nodiscard]] std::string_view rest() const { return m_rest; }
    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }
    [[nodiscard]] bool sees(std::string_view text) const { return m_rest.starts_with(text); }

    /// Moves past the text if it comes next.
    bool skip(std::string_view text) { return sees(text) && !take(text.size()).empty(); }
    /// Moves past a sign if there is one, and tells whether it is a minus.
    bool minus() { return !skip("+") && skip("-"); }

    std::string_view take(std::size_t count)
    {
        const std::string_view taken = m_rest.substr(0, count);
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    std::string_view digits()
    {
        const auto stop = std::find_if(m_rest.begin(), m_rest.end(), [](char c) { return c < '0' || c > '9'; });
        return take(static_cast<std::size_t>(stop - m_rest.begin()));
    }

private:
    std::string_view m_rest;
};

} // namespace ontogauge::rdf::xsd
