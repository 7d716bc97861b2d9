#pragma once

#include "ui/common/file_watcher.h"
#include "ui/common/job_runner.h"
#include "ui/common/subject.h"

#include "engine/validation/review/request.h"

namespace ontogauge::validation {
class Explainer;
}

namespace ontogauge::ui {

struct ClassIndex;

/// What one window is about: the request, the review that answers it, and what the user has chosen in it. The views
/// know each other only through this.
class Controller : public QObject {
    Q_OBJECT

public:
    /// In all states but `Current`, the review, if there is one, is stale.
    enum class State : std::uint8_t { Empty, Working, Current, Cancelled, Failed };
    /// In the order of `fileLists`.
    enum class FileRole : std::uint8_t { Ordinary, Integrity, CanonicalHashes };

    struct Failure {
        Diagnostics errors;
        bool ofDlReasoner = false;
    };

    Controller();

    [[nodiscard]] const Request& request() const { return m_request; }
    /// Runs it, reusing the stages that it leaves as they were. One with no files empties the window.
    void setRequest(Request request);
    /// `setRequest`, with what `change` makes of the current one.
    void amend(const std::function<void(Request&)>& change);
    /// Starts afresh with these files and patterns. The reasoner stays.
    void open(const Sources& sources);
    /// Of the labels of what is opened from now on. A workspace has its own.
    void setUsualLanguage(std::string tag) { m_usualLanguage = std::move(tag); }
    /// A file that is already open takes this role.
    void addFiles(const QStringList& paths, FileRole role = FileRole::Ordinary);
    void removeFile(const QString& path);
    [[nodiscard]] bool hasPattern(std::string_view name) const;
    void setPattern(std::string_view name, bool on);
    /// Reads all the files again.
    void reload();
    /// Reads those that may have changed. `read` is a review of the files as they now are, or null.
    void reloadFrom(std::shared_ptr<const Review> read);
    /// After the program itself has written them.
    void takeFilesAsRead() { m_watcher.watch(filesOnDisk()); }
    /// `gate` sees each request first, and may change it or turn it down. `afresh` is set for `open`.
    void setGate(std::function<bool(Request& request, bool afresh)> gate) { m_gate = std::move(gate); }

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] const Failure& failure() const { return m_failure; }
    /// The last good one; null if there is none. A view keeps a copy of the pointer for as long as it shows it.
    [[nodiscard]] const std::shared_ptr<const Review>& review() const { return m_review; }
    /// Those of `review`.
    [[nodiscard]] const std::shared_ptr<const ClassIndex>& classes() const { return m_classes; }
    [[nodiscard]] std::chrono::milliseconds timeTaken() const { return m_timeTaken; }

    /// That of `review`; null until `prepareExplainer` has led to `explainerReady`.
    [[nodiscard]] std::shared_ptr<const Explainer> explainer() const;
    void prepareExplainer();

    /// The class that pages are narrowed to, in `review`; `noTerm` for all.
    [[nodiscard]] TermId chosenClass() const;
    /// An empty subject widens to all.
    void chooseClass(const Subject& named);
    /// Shows something in the inspector.
    void inspect(const Subject& subject) { emit inspected(subject); }

    [[nodiscard]] JobRunner& jobs() { return m_jobs; }
    /// Writes a file off the GUI thread, whole or not at all, and says so. It refuses to replace an open file.
    void exportFile(const QString& path, std::function<void(std::ostream&, const Job&)> write);

signals:
    /// An export could not say all that the constraints do.
    void exportLost(const QStringList& losses);
    void requestChanged();
    /// The files are about to be read.
    void reading();
    void stateChanged();
    void reviewChanged();
    /// Other files were opened, so filters and histories no longer apply.
    void startedAfresh();
    void classChosen();
    /// The user wants constraints suggested from the data.
    void suggestionsWanted();
    void inspected(const ontogauge::ui::Subject& subject);
    /// The user wants to write a new constraint.
    void constraintWanted();
    void explainerReady();
    void explainerAbandoned();
    /// A few words for the status bar.
    void announced(const QString& text);

private:
    struct Answer;

    void run(Request request);
    void start(std::shared_ptr<const Review> read = nullptr);
    void take(Answer answer);
    void setState(State state);
    /// With what they import, and the baseline, as far as those are known.
    [[nodiscard]] QStringList filesOnDisk() const;

    Request m_request;
    std::string m_usualLanguage = m_request.sources.language;
    std::function<bool(Request&, bool)> m_gate;
    State m_state = State::Empty;
    Failure m_failure;
    std::shared_ptr<const Review> m_review;
    std::shared_ptr<const ClassIndex> m_classes;
    std::chrono::milliseconds m_timeTaken{};
    bool m_mustRead = true;     ///< The files may differ from those that `m_review` read.
    bool m_mustReadAll = false; ///< Even those that seem the same.
    std::shared_ptr<const Explainer> m_explainer;
    bool m_explainerIsCurrent = false; ///< An older one is kept while it can lend its proofs.
    Subject m_chosenClass;
    FileWatcher m_watcher;
    JobRunner m_jobs;
    JobSlot m_reviewing;
    JobSlot m_explaining;
    std::vector<std::unique_ptr<JobSlot>> m_exports;
};

} // namespace ontogauge::ui
