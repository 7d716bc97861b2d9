#include "ui/shell/import_finder.h"

#include "engine/authoring/edit/disk_files.h"
#include "engine/owl/load/reader.h"
#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/editing/questions.h"

#include <QDir>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QSettings>

namespace ontogauge::ui {
namespace {

constexpr const char* locatedKey = "imports";
constexpr qint64 largestDownload = qint64{1} << 30U;
constexpr int longestSilence = 30'000;

} // namespace

ImportFinder::ImportFinder(Controller& controller, QSettings& settings)
    : QObject(&controller), m_controller(controller), m_settings(settings)
{
    connect(&controller, &Controller::reviewChanged, this, &ImportFinder::recall, Qt::QueuedConnection);
}

void ImportFinder::locate(QWidget* parent, const std::string& iri)
{
    askForFile(parent, m_controller, tr("Where is %1?").arg(qt(iri)), {},
               [this, iri](const QString& path) { remember(iri, path); });
}

void ImportFinder::remember(const std::string& iri, const QString& path)
{
    QVariantMap known = m_settings.value(locatedKey).toMap();
    known[qt(iri)] = QFileInfo(path).absoluteFilePath();
    m_settings.setValue(locatedKey, known);
    m_controller.amend([&](Request& request) { request.sources.located[iri] = path.toStdString(); });
}

void ImportFinder::forget(const std::string& iri)
{
    QVariantMap known = m_settings.value(locatedKey).toMap();
    known.remove(qt(iri));
    m_settings.setValue(locatedKey, known);
    m_controller.amend([&](Request& request) { request.sources.located.erase(iri); });
}

void ImportFinder::recall()
{
    const Review* const review = m_controller.review().get();
    if (review == nullptr || m_controller.state() != Controller::State::Current)
        return;
    const QVariantMap known = m_settings.value(locatedKey).toMap();
    Request request = m_controller.request();
    for (const Import& import : review->model().layout.imports)
        if (const QString path = known.value(qt(import.iri)).toString();
            import.path.empty() && QFileInfo(path).isFile())
            request.sources.located[import.iri] = path.toStdString();
    if (request != m_controller.request())
        m_controller.setRequest(std::move(request));
}

bool ImportFinder::canDownload(const std::string& iri)
{
    const QString scheme = QUrl(qt(iri)).scheme();
    return scheme == "http" || scheme == "https";
}

void ImportFinder::download(QWidget* parent, const std::string& iri)
{
    const Sources& sources = m_controller.request().sources;
    QString name = qt(localName(bareIri(iri))).section('.', 0, 0);
    name.removeIf([](QChar c) { return !c.isLetterOrNumber() && c != '-' && c != '_'; });
    const QString beside = QFileInfo(qt(allFiles(sources).at(0))).dir().filePath(name.isEmpty() ? "import" : name);
    const std::string path =
        askForPath(parent, tr("Download %1 to").arg(qt(iri)), freePath(beside.toStdString(), ".owl", sources),
                   tr("Ontologies") + " (*.owl *.ttl *.rdf)");
    if (!path.empty())
        fetch(iri, qt(path));
}

void ImportFinder::fetch(const std::string& iri, const QString& path)
{
    if (m_network == nullptr)
        m_network = new QNetworkAccessManager(this);
    QNetworkRequest request{QUrl(qt(iri))};
    request.setRawHeader("Accept", "text/turtle, application/rdf+xml, application/owl+xml;q=0.9, */*;q=0.1");
    request.setTransferTimeout(longestSilence);
    // Qt's default policy refuses a redirect from HTTPS to HTTP, which the redirectors of ontologies often give.
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::UserVerifiedRedirectPolicy);
    QNetworkReply* reply = m_network->get(request);
    connect(reply, &QNetworkReply::redirected, reply, &QNetworkReply::redirectAllowed);
    connect(&m_controller, &Controller::startedAfresh, reply, [reply] {
        reply->disconnect();
        reply->deleteLater();
    });
    connect(reply, &QNetworkReply::downloadProgress, this, [this, reply, iri](qint64 received) {
        emit m_controller.announced(tr("Downloading %1: %2").arg(qt(iri), QLocale().formattedDataSize(received)));
        if (received > largestDownload)
            reply->abort();
    });
    connect(reply, &QNetworkReply::finished, this, [this, reply, iri, path] { keep(iri, path, *reply); });
    emit m_controller.announced(tr("Downloading %1").arg(qt(iri)));
}

void ImportFinder::keep(const std::string& iri, const QString& path, QNetworkReply& reply)
{
    reply.deleteLater();
    emit m_controller.announced({});
    if (reply.error() != QNetworkReply::NoError) {
        const QString why = reply.error() == QNetworkReply::OperationCanceledError
                                ? tr("The server fell silent, or sent more than 1 GB.")
                                : reply.errorString();
        return emit m_controller.jobs().failed(
            {{.message = tr("%1 was not downloaded. %2").arg(qt(iri), why).toStdString()}});
    }
    const std::shared_ptr<const Review>& review = m_controller.review();
    const auto save = [iri, target = path.toStdString(), bytes = reply.readAll(),
                       inputs = review ? review->inputs() : std::vector<std::string>()](const Job& job) {
        if (std::ranges::find(inputs, realPath(target), realPath) != inputs.end())
            throw InputError(Text::tr("%1 is one of the open files. Choose another name.").with(target));
        // Parse the download first, so that an error page is not saved as the ontology.
        GraphBuilder graph;
        Diagnostics ignored;
        const std::string content = bytes.toStdString();
        readContent(iri, content, graph, ignored, {}, job);
        if (content.empty())
            throw InputError(Text::tr("The server sent nothing for %1.").with(iri));
        saveBytes(target, content);
        return true;
    };
    std::erase_if(m_savings, [](const auto& slot) { return !slot->isRunning(); });
    m_controller.jobs().run(*m_savings.emplace_back(std::make_unique<JobSlot>([] {})), tr("Reading the download"), save,
                            [this, iri, path](bool) { remember(iri, path); });
}

} // namespace ontogauge::ui
