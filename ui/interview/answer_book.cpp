#include "ui/interview/answer_book.h"

#include "engine/authoring/edit/disk_files.h"
#include "ui/common/strings.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace ontogauge::ui {

std::string recordPath(const std::string& beside, const QString& name)
{
    QString folder = QFileInfo(qt(beside)).absolutePath();
    if (isEmbedded(beside) || !QFileInfo(folder).isWritable())
        folder = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QDir(QFileInfo::exists(folder) ? folder : QDir::homePath()).filePath(name).toStdString();
}

AnswerBook::AnswerBook(Controller& controller, QSettings& settings)
    : QObject(&controller), m_controller(controller), m_settings(settings)
{
    connect(&controller, &Controller::startedAfresh, this, [this] {
        m_chosen.clear();
        m_lengths.clear();
    });
}

QString AnswerBook::expert() const
{
    return m_settings.value("expert", qEnvironmentVariable("USER", "unnamed")).toString();
}

void AnswerBook::setExpert(const QString& name)
{
    if (name.trimmed().isEmpty())
        m_settings.remove("expert");
    else
        m_settings.setValue("expert", name.simplified());
}

std::string AnswerBook::path() const
{
    const std::shared_ptr<const Review>& review = m_controller.review();
    if (!m_chosen.empty() || !review)
        return m_chosen;
    if (std::string open = answerFileOf(*review); !open.empty())
        return open;
    const std::string first = allFiles(review->request.sources).front();
    return recordPath(first, QFileInfo(qt(first)).baseName() + "-answers.ttl");
}

void AnswerBook::setPath(const std::string& path)
{
    (void)readAnswerFile(path);
    m_chosen = path;
    m_lengths.clear();
    emit changed();
}

bool AnswerBook::hasUnreadAnswers() const
{
    const Sources& sources = m_controller.request().sources;
    return QFileInfo(qt(path())).size() > 0 && !contains(sources.files, asNamedIn(sources, path()));
}

void AnswerBook::commit(const DryRun& trial)
{
    replaceAnswers(trial.path, trial.before, trial.after);
    if (trial.before != m_written)
        m_lengths.clear();
    m_chosen = trial.path;
    m_lengths.push_back(trial.before.size());
    m_written = trial.after;
    recheck(trial.path, m_controller.state() == Controller::State::Current ? trial.review : nullptr);
}

void AnswerBook::takeBack()
{
    std::string shorter = m_written.substr(0, m_lengths.back());
    replaceAnswers(m_chosen, m_written, shorter);
    m_lengths.pop_back();
    m_written = std::move(shorter);
    recheck(m_chosen, nullptr);
}

void AnswerBook::recheck(const std::string& path, std::shared_ptr<const Review> read)
{
    if (contains(m_controller.request().sources.files, path))
        m_controller.reloadFrom(std::move(read));
    else
        m_controller.addFiles({qt(path)});
    emit changed();
}

} // namespace ontogauge::ui
