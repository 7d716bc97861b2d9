#include "ui/common/controller.h"

#include "engine/base/atomic_save.h"
#include "engine/validation/explain/explainer.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"
#include "ui/common/term_index.h"

#include <QFileInfo>

namespace ontogauge::ui {
namespace {

bool isSameFile(const QString& a, const QString& b)
{
    const QString real = QFileInfo(a).canonicalFilePath();
    return a == b || (!real.isEmpty() && real == QFileInfo(b).canonicalFilePath());
}

void remove(Sources& sources, const QString& path)
{
    for (const auto list : fileLists)
        std::erase_if(sources.*list, [&](const std::string& file) { return isSameFile(qt(file), path); });
    std::erase_if(sources.queryPaths, [&](const std::string& file) { return isSameFile(qt(file), path); });
    if (!sources.queryProfile.empty() && isSameFile(qt(sources.queryProfile), path))
        sources.queryProfile.clear();
}

} // namespace

struct Controller::Answer {
    std::shared_ptr<const Review> review;
    std::shared_ptr<const TermIndex> classes;
    Failure failure;
    std::chrono::milliseconds timeTaken{};
};

Controller::Controller() : m_explaining([this] { emit explainerAbandoned(); })
{
    connect(&m_watcher, &FileWatcher::changed, this, [this] { reloadFrom(nullptr); });
    connect(&m_jobs, &JobRunner::abandoned, this, [this] {
        if (m_state == State::Current || (m_state == State::Working && !m_reviewing.isRunning()))
            setState(State::Cancelled);
    });
}

void Controller::setRequest(Request request)
{
    if (!m_gate || m_gate(request, false))
        run(std::move(request));
}

void Controller::run(Request request)
{
    const bool sameFiles = request.sources == m_request.sources;
    m_request = std::move(request);
    emit requestChanged();
    if (sameFiles)
        start();
    else
        reloadFrom(nullptr);
}

void Controller::amend(const std::function<void(Request&)>& change)
{
    Request request = m_request;
    change(request);
    setRequest(std::move(request));
}

void Controller::open(const Sources& sources)
{
    Request request{.sources = sources, .reasoning = m_request.reasoning};
    request.sources.language = m_usualLanguage;
    if (m_gate && !m_gate(request, true))
        return;
    m_mustRead = m_mustReadAll = true;
    chooseClass({});
    emit startedAfresh();
    run(std::move(request));
}

void Controller::addFiles(const QStringList& paths, FileRole role)
{
    amend([&](Request& request) {
        Sources& sources = request.sources;
        for (const QString& path : paths) {
            remove(sources, path);
            (sources.*fileLists.at(static_cast<std::size_t>(role))).push_back(path.toStdString());
        }
    });
}

void Controller::removeFile(const QString& path)
{
    amend([&](Request& request) { remove(request.sources, path); });
}

bool Controller::hasPattern(std::string_view name) const
{
    return contains(m_request.sources.patterns, name);
}

void Controller::setPattern(std::string_view name, bool on)
{
    amend([&](Request& request) {
        std::erase(request.sources.patterns, name);
        if (on)
            request.sources.patterns.emplace_back(name);
    });
}

QStringList Controller::filesOnDisk() const
{
    QStringList paths = qt(allFiles(m_request.sources));
    if (m_review && allFiles(m_review->request.sources) == allFiles(m_request.sources))
        paths += qt(m_review->inputs());
    for (const Diagnostic& error : m_failure.errors)
        paths << qt(error.file);
    paths.removeAll(QString());
    paths.removeDuplicates();
    paths.removeIf([](const QString& path) { return isEmbedded(path.toStdString()); });
    return paths;
}

void Controller::reload()
{
    m_mustReadAll = true;
    reloadFrom(nullptr);
}

void Controller::reloadFrom(std::shared_ptr<const Review> read)
{
    m_mustRead = true;
    takeFilesAsRead();
    emit reading();
    start(std::move(read));
}

void Controller::start(std::shared_ptr<const Review> read)
{
    if (allFiles(m_request.sources).empty()) {
        m_reviewing.drop();
        return take({});
    }
    const Disk disk = m_mustRead && !read ? Disk::MayHaveChanged : Disk::Unchanged;
    if (!read && !m_mustReadAll)
        read = m_review;
    const auto work = [request = m_request, previous = std::move(read), disk, indexed = m_review,
                       classes = m_classes](const Job& job) {
        const auto started = std::chrono::steady_clock::now();
        bool reasoning = false;
        const Job watched{job.stop, [&](const JobStage& stage, double share) {
                              reasoning = reasoning || stage.kind == JobStage::Kind::Reasoning;
                              job.onProgress(stage, share);
                          }};
        Outcome outcome = validation::review(request, watched, previous.get(), disk);
        job.poll();
        if (!outcome.review)
            return Answer{.failure = {outcome.errors, reasoning && request.reasoning.reasoner == Reasoner::Dl,
                                      outcome.missingContext}};
        const auto taken = std::chrono::ceil<std::chrono::milliseconds>(std::chrono::steady_clock::now() - started);
        const bool sameClasses = indexed && &indexed->closure() == &outcome.review->closure() &&
                                 indexed->request.sources.conventions == request.sources.conventions;
        return Answer{.review = freedElsewhere(outcome.review),
                      .classes = sameClasses ? classes
                                             : freedElsewhere(std::make_shared<const TermIndex>(
                                                   *outcome.review, EntityType::Class, job)),
                      .timeTaken = taken};
    };
    m_jobs.run(m_reviewing, tr("Checking"), work, [this](Answer answer) { take(std::move(answer)); });
    setState(State::Working);
}

void Controller::take(Answer answer)
{
    m_failure = std::move(answer.failure);
    if (!m_failure.errors.empty()) {
        m_watcher.add(filesOnDisk());
        return setState(State::Failed);
    }
    m_explaining.drop();
    m_explainerIsCurrent = false;
    if (answer.classes != m_classes)
        m_explainer.reset();
    m_review = std::move(answer.review);
    m_classes = std::move(answer.classes);
    m_timeTaken = answer.timeTaken;
    m_mustRead = m_mustReadAll = false;
    m_watcher.add(filesOnDisk());
    emit reviewChanged();
    setState(m_review ? State::Current : State::Empty);
}

void Controller::setState(State state)
{
    m_state = state;
    emit stateChanged();
}

std::shared_ptr<const Explainer> Controller::explainer() const
{
    return m_explainerIsCurrent ? m_explainer : nullptr;
}

void Controller::prepareExplainer()
{
    if (!m_review || m_explainerIsCurrent || m_explaining.isRunning())
        return;
    m_jobs.run(
        m_explaining, tr("Working out the reasons"),
        [result = m_review->result, previous = m_explainer](const Job& job) {
            return freedElsewhere(std::make_shared<const Explainer>(result, job, previous.get()));
        },
        [this](std::shared_ptr<const Explainer> made) {
            m_explainer = std::move(made);
            m_explainerIsCurrent = true;
            emit explainerReady();
        });
}

TermId Controller::chosenClass() const
{
    const TermId term = m_review ? m_chosenClass.term(*m_review) : noTerm;
    return term != noTerm && m_classes->find(term) != noItem ? term : noTerm;
}

TermId Controller::chosenBranch() const
{
    const TermId term = m_review ? m_chosenClass.term(*m_review) : noTerm;
    return term != noTerm && m_review->result->findBranch(term) != nullptr ? term : noTerm;
}

void Controller::chooseClass(const Subject& named)
{
    if (std::exchange(m_chosenClass, named) != named)
        emit classChosen();
}

void Controller::exportFile(const QString& path, std::function<void(std::ostream&, const Job&)> write,
                            bool renewsBaseline)
{
    const QString name = QFileInfo(path).fileName();
    std::erase_if(m_exports, [](const auto& slot) { return !slot->isRunning(); });
    m_exports.push_back(
        std::make_unique<JobSlot>([this, name] { emit announced(tr("%1 was not written").arg(name)); }));
    QStringList inputs = filesOnDisk();
    if (renewsBaseline)
        inputs.removeAll(qt(m_request.baseline));
    const auto work = [path, inputs, write = std::move(write)](const Job& job) {
        if (std::ranges::any_of(inputs, [&](const QString& input) { return isSameFile(input, path); }))
            throw InputError(Text::tr("%1 is one of the open files. Choose another name.").with(path.toStdString()));
        saveFile(path.toStdString(), [&](std::ostream& out) {
            write(out, job);
            job.poll();
        });
        return true;
    };
    m_jobs.run(*m_exports.back(), tr("Writing %1").arg(name), work,
               [this, name](bool) { emit announced(tr("Exported %1").arg(name)); });
}

} // namespace ontogauge::ui
