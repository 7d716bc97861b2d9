#pragma once

#include "ui/common/file_watcher.h"
#include "ui/common/job_runner.h"
#include "ui/common/subject.h"

#include "engine/rdf/graph/statement.h"
#include "engine/validation/records/note_target.h"
#include "engine/validation/review/request.h"

namespace ontogauge::validation {
class Explainer;
}

namespace ontogauge::ui {

struct TermIndex;

/// The state of one window: the request, the review that answers it, and the user's selection. The views communicate
/// only through this class.
class Controller : public QObject {
    Q_OBJECT

public:
    /// In all states but `Current`, the review, if there is one, is stale.
    enum class State : std::uint8_t { Empty, Working, Current, Cancelled, Failed };
    /// In the order of `fileLists`.
    enum class FileRole : std::uint8_t { Ordinary, Integrity, Shapes };

    struct Failure {
        Diagnostics errors;
        bool ofDlReasoner = false;
        std::string missingContext; ///< See `Outcome`.
    };

    Controller();

    [[nodiscard]] const Request& request() const { return m_request; }
    /// Runs the request, reusing the stages whose input has not changed. A request with no files empties the window.
    void setRequest(Request request);
    /// Applies `change` to a copy of the current request, and passes that to `setRequest`.
    void amend(const std::function<void(Request&)>& change);
    /// Starts afresh with these files and patterns. The reasoner stays.
    void open(const Sources& sources);
    /// Sets the label language for files opened from now on. A workspace has its own.
    void setUsualLanguage(std::string tag) { m_usualLanguage = std::move(tag); }
    /// A file that is already open takes this role.
    void addFiles(const QStringList& paths, FileRole role = FileRole::Ordinary);
    void removeFile(const QString& path);
    [[nodiscard]] bool hasPattern(std::string_view name) const;
    void setPattern(std::string_view name, bool on);
    /// Reads all the files again.
    void reload();
    /// Reads the files that may have changed. `read` is an up-to-date review to reuse, or null.
    void reloadFrom(std::shared_ptr<const Review> read);
    /// Call this after the program itself has written open files, so that the change causes no reload.
    void takeFilesAsRead() { m_watcher.watch(filesOnDisk()); }
    /// While the result lives, a change on disk causes no reload, as the program itself is writing.
    [[nodiscard]] QSignalBlocker ignoreDisk() { return QSignalBlocker(m_watcher); }
    /// `gate` sees each request first, and may change it, or reject it by returning false. `afresh` is set for `open`.
    void setGate(std::function<bool(Request& request, bool afresh)> gate) { m_gate = std::move(gate); }

    [[nodiscard]] State state() const { return m_state; }
    [[nodiscard]] const Failure& failure() const { return m_failure; }
    /// The last successful review, or null. A view keeps a copy of the pointer for as long as it shows that review.
    [[nodiscard]] const std::shared_ptr<const Review>& review() const { return m_review; }
    /// The class index of `review()`.
    [[nodiscard]] const std::shared_ptr<const TermIndex>& classes() const { return m_classes; }
    [[nodiscard]] std::chrono::milliseconds timeTaken() const { return m_timeTaken; }

    /// The explainer for `review()`; null until `prepareExplainer` is called and `explainerReady` is emitted.
    [[nodiscard]] std::shared_ptr<const Explainer> explainer() const;
    void prepareExplainer();

    /// The class that the pages are filtered by, as a term of `review()`; `noTerm` for all classes.
    [[nodiscard]] TermId chosenClass() const;
    /// As `chosenClass`, but it may also be a SKOS concept.
    [[nodiscard]] TermId chosenBranch() const;
    /// An empty subject chooses all classes.
    void chooseClass(const Subject& named);
    /// Shows something in the inspector.
    void inspect(const Subject& subject) { emit inspected(subject); }

    [[nodiscard]] JobRunner& jobs() { return m_jobs; }
    /// Writes a file atomically, off the GUI thread, and announces the result. Refuses to replace an open file,
    /// except the baseline if `renewsBaseline`.
    void exportFile(const QString& path, std::function<void(std::ostream&, const Job&)> write,
                    bool renewsBaseline = false);

signals:
    /// The export's language could not express all that the constraints say.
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
    /// The user wants to see the query of a check, a competency question or a SPARQL shape on the Query page.
    void queryWanted(const ontogauge::ui::Subject& constraint);
    /// The user wants to see a line of a file.
    void sourceWanted(const ontogauge::ui::Subject& place);
    /// The user wants to edit a term. `part` is empty, or it begins with the statement to edit and goes on with those
    /// about its blank nodes. If that statement's object is an empty IRI, a new value of its property is wanted.
    void editWanted(const ontogauge::ui::Subject& term, const ontogauge::rdf::Statements& part);
    /// The user wants to read the review notes on something, or to write one.
    void noteWanted(const ontogauge::validation::NoteTarget& target);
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
    /// Returns the open files, their known imports and the baseline.
    [[nodiscard]] QStringList filesOnDisk() const;

    Request m_request;
    std::string m_usualLanguage = m_request.sources.language;
    std::function<bool(Request&, bool)> m_gate;
    State m_state = State::Empty;
    Failure m_failure;
    std::shared_ptr<const Review> m_review;
    std::shared_ptr<const TermIndex> m_classes;
    std::chrono::milliseconds m_timeTaken{};
    bool m_mustRead = true;     ///< The files may differ from those that `m_review` read.
    bool m_mustReadAll = false; ///< Read even the files that seem unchanged.
    std::shared_ptr<const Explainer> m_explainer;
    bool m_explainerIsCurrent = false; ///< An outdated explainer is kept so that the next can reuse its proofs.
    Subject m_chosenClass;
    FileWatcher m_watcher;
    JobRunner m_jobs;
    JobSlot m_reviewing;
    JobSlot m_explaining;
    std::vector<std::unique_ptr<JobSlot>> m_exports;
};

} // namespace ontogauge::ui
