#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>
#include <vector>

namespace ontogauge::base {

/// An error or a warning for the user, about the input or the run.
struct Diagnostic {
    enum class Level : std::uint8_t {
        Error,
        Warning,
        NotChecked, ///< A warning that something the user gave was not checked. It fails a run under `--strict`.
    };

    Level level = Level::Error;
    std::string file;         ///< The path as the user gave it; empty if no file is concerned.
    std::uint32_t line = 0;   ///< From 1; 0 if unknown.
    std::uint32_t column = 0; ///< From 1, in characters; 0 if unknown.
    std::string message;
    std::string excerpt;             ///< The text of the line, cut around the column if it is long.
    std::uint32_t excerptColumn = 0; ///< Where in the excerpt the column falls, from 1; 0 for no caret.

    /// Formats it as `file:line:column: level: message`, followed by the excerpt and a caret on lines of their own.
    [[nodiscard]] std::string text() const;
    auto operator<=>(const Diagnostic&) const = default;
};

using Diagnostics = std::vector<Diagnostic>;

/// An error that stops the run. It is caught and turned into a failed outcome before it leaves a job.
class InputError : public std::runtime_error {
public:
    explicit InputError(Diagnostics errors);
    explicit InputError(Diagnostic error) : InputError(Diagnostics{std::move(error)}) {}
    explicit InputError(std::string message) : InputError(Diagnostic{.message = std::move(message)}) {}

    [[nodiscard]] const Diagnostics& errors() const { return m_errors; }

private:
    Diagnostics m_errors;
};

} // namespace ontogauge::base
