#pragma once

#include "app/layer.h"
#include "engine/validation/review/review.h"

#include <iosfwd>

namespace ontogauge::app {

/// Keeps Qt's application object alive for its own lifetime.
class Application {
public:
    Application(int& argc, char** argv);
    ~Application();
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;

    /// Replaces the application object with one that has fonts and needs no display. That is slow, so only PDF output
    /// calls it.
    static void loadFonts();
};

/// Shows the job's current stage on standard error, if that is a terminal, until it is destroyed.
class Progress {
public:
    Progress();
    ~Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    [[nodiscard]] const Job& job() const { return m_job; }

private:
    Job m_job;
    std::string m_shown;
};

/// Prints to standard error, `withoutRepeats`.
void print(const Diagnostics& diagnostics);

/// Prints to standard error, after the name of the program.
void printNote(const std::string& sentence);

/// The warnings of a review, without those about the constraints' verdicts.
[[nodiscard]] Diagnostics warningsOfReading(const Review& review);

/// Warns that some axioms were used only in part, for output that has no place to list them.
void printPartlyUsed(const Review& review);

/// Runs the review and shows its progress. Throws InputError if it fails.
[[nodiscard]] std::shared_ptr<const Review> reviewOrFail(const Request& request);

/// The id of the constraint with this id, local name or label. Throws InputError unless there is exactly one.
[[nodiscard]] std::string constraintNamed(const Model& model, const std::string& name);

/// Writes to the file, or to standard output if the path is empty. Refuses to replace one of `inputs`.
void writeOutput(const std::string& path, const std::vector<std::string>& inputs,
                 const std::function<void(std::ostream&)>& write);

} // namespace ontogauge::app
