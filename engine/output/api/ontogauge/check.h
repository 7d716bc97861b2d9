#pragma once

#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

/// The installed interface of the engine. A program that compiles against it keeps compiling with later releases, which
/// may add members. Text is UTF-8, and names are those of `ontogauge-cli check` and its JSON report.
namespace ontogauge::v1 {

struct Options {
    std::vector<std::string> files{};     ///< Ontologies, data and constraints, in any mix.
    std::vector<std::string> shapes{};    ///< Files of SHACL shapes, which are kept apart from the data.
    std::vector<std::string> integrity{}; ///< Files whose axioms are constraints.
    std::vector<std::string> patterns{};  ///< As for `--pattern`.
    std::string reasoner = "owl";         ///< none, rdfs, owl or dl.
    std::string as{};                     ///< descriptive or prescriptive; empty for each constraint's own mode.
    std::string language = "en";          ///< The preferred language of labels.
};

/// A violation or a clash. Waived violations are not reported as findings.
struct Finding {
    std::string constraint; ///< Its id; empty for a clash.
    std::string focus;      ///< The object at fault.
    std::string severity;   ///< info, warning or error.
    std::string status;     ///< unmet, inferred-only, forbidden or clash.
    std::string message;
    std::string file;       ///< Empty if the finding has no source location.
    std::uint32_t line = 0; ///< From 1; 0 if unknown.
};

/// Something that was given but not checked, such as a missing import or a constraint that matches no object.
struct NotChecked {
    std::string message;
    std::string file;       ///< Empty if no file is concerned.
    std::uint32_t line = 0; ///< From 1; 0 if unknown.
};

/// What one check found. Cheap to copy, and safe to read from any thread.
class __attribute__((visibility("default"))) Report {
public:
    /// Reads, reasons and checks. Throws std::runtime_error, with the place and the cause, if that cannot be done.
    explicit Report(const Options& options);

    /// True if there is no finding, of any severity.
    [[nodiscard]] bool conforms() const;
    /// The headline figure, from 0 to 1; nothing if nothing was checked.
    [[nodiscard]] std::optional<double> completeness() const;
    [[nodiscard]] std::vector<Finding> findings() const;
    /// What could not be read, reasoned over or checked. Each may affect the verdicts, so show them to the user.
    [[nodiscard]] std::vector<std::string> warnings() const;
    /// The warnings that `--strict` fails on. A gate should require this to be empty, as well as `conforms`.
    [[nodiscard]] std::vector<NotChecked> notChecked() const;
    /// `format` is text, json, csv, html, shacl, sarif, junit, markdown or xlsx. Throws std::runtime_error for any
    /// other.
    void write(std::ostream& out, const std::string& format) const;

private:
    struct Data;
    std::shared_ptr<const Data> m_data;
};

} // namespace ontogauge::v1
