#include "ui/shell/import_finder.h"

#include "engine/authoring/edit/disk_files.h"
#include "engine/owl/load/context_files.h"
#include "engine/owl/load/linked_files.h"
#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/editing/questions.h"

#include <QDir>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QSettings>

namespace ontogauge::ui {
namespace {

constexpr qint64 largestDownload = qint64{1} << 30U;
constexpr int longestSilence = 30'000;

bool isContext(const FileReference& wanted)
{
    return wanted.kind == FileReference::Kind::Context;
}

const char* settingsKeyOf(const FileReference& wanted)
{
    return isContext(wanted) ? "contexts" : "imports";
}

/// The URL of the JSON-LD that a reply names in a `Link` header as its alternative, as schema.org does; or an empty
/// one.
QUrl jsonLdAlternate(const QNetworkReply& reply)
{
    static const QRegularExpression link("<([^>]*)>([^<]*)");
    static const QRegularExpression alternate(R"(rel\s*=\s*"?alternate)");
    if (!reply.header(QNetworkRequest::ContentTypeHeader).toString().contains("json"))
        for (const QRegularExpressionMatch& found : link.globalMatch(QString::fromUtf8(reply.rawHeader("Link"))))
            if (found.captured(2).contains(alternate) && found.captured(2).contains("application/ld+json"))
                return reply.url().resolved(found.captured(1));
    return {};
}

/// Throws InputError unless `bytes` are what was wanted, so that an error page is never saved in its place.
void checkDownload(const FileReference& wanted, const QByteArray& bytes, const Job& job)
{
    if (bytes.isEmpty())
        throw InputError(Text::tr("The server sent nothing for %1.").with(wanted.iri));
    if (isContext(wanted)) {
        if (!isContextDocument(bytes))
            throw InputError(Text::tr("What the server sent for %1 is not a JSON-LD context.").with(wanted.iri));
        return;
    }
    try {
        GraphBuilder graph;
        Diagnostics ignored;
        readAlone({.unsaved = {{wanted.iri, std::make_shared<const std::string>(bytes.toStdString())}}}, wanted.iri,
                  graph, ignored, {.base = wanted.iri}, job);
    } catch (const MissingContext&) { // It is JSON-LD, and the banner will ask for its context next.
    }
}

} // namespace

ImportFinder::ImportFinder(Controller& controller, QSettings& settings)
    : QObject(&controller), m_controller(controller), m_settings(settings)
{
    connect(&controller, &Controller::stateChanged, this, &ImportFinder::recall, Qt::QueuedConnection);
}

void ImportFinder::locate(QWidget* parent, const FileReference& wanted)
{
    askForFile(parent, m_controller, tr("Where is %1?").arg(qt(wanted.iri)), {},
               [this, wanted](const QString& path) { remember(wanted, path); });
}

void ImportFinder::remember(const FileReference& wanted, const QString& path)
{
    QVariantMap known = m_settings.value(settingsKeyOf(wanted)).toMap();
    known[qt(wanted.iri)] = QFileInfo(path).absoluteFilePath();
    m_settings.setValue(settingsKeyOf(wanted), known);
    m_controller.amend(
        [&](Request& request) { (request.sources.*locationsOf(wanted.kind))[wanted.iri] = path.toStdString(); });
}

void ImportFinder::forget(const FileReference& wanted)
{
    QVariantMap known = m_settings.value(settingsKeyOf(wanted)).toMap();
    known.remove(qt(wanted.iri));
    m_settings.setValue(settingsKeyOf(wanted), known);
    m_controller.amend([&](Request& request) { (request.sources.*locationsOf(wanted.kind)).erase(wanted.iri); });
}

void ImportFinder::recall()
{
    Request request = m_controller.request();
    const auto recallPlaceOf = [&](const FileReference& missing) {
        const QString path = m_settings.value(settingsKeyOf(missing)).toMap().value(qt(missing.iri)).toString();
        if (QFileInfo(path).isFile())
            (request.sources.*locationsOf(missing.kind))[missing.iri] = path.toStdString();
    };
    if (m_controller.state() == Controller::State::Failed)
        recallPlaceOf({FileReference::Kind::Context, m_controller.failure().missingContext});
    if (m_controller.state() == Controller::State::Current)
        for (const Import& import : m_controller.review()->model().layout.imports)
            if (import.path.empty())
                recallPlaceOf({FileReference::Kind::Import, import.iri});
    if (request != m_controller.request())
        m_controller.setRequest(std::move(request));
}

bool ImportFinder::canDownload(const std::string& iri)
{
    const QString scheme = QUrl(qt(iri)).scheme();
    return scheme == "http" || scheme == "https";
}

void ImportFinder::download(QWidget* parent, const FileReference& wanted)
{
    const Sources& sources = m_controller.request().sources;
    QString name = qt(localName(bareIri(wanted.iri))).section('.', 0, 0);
    name.removeIf([](QChar c) { return !c.isLetterOrNumber() && c != '-' && c != '_'; });
    // Under its usual name, the command line finds a context too.
    const QFileInfo file(isContext(wanted) ? usualContextFileName(wanted.iri)
                                           : (name.isEmpty() ? "import" : name) + ".owl");
    const QString beside = QFileInfo(qt(allFiles(sources).at(0))).dir().filePath(file.fileName());
    const std::string path =
        askForPath(parent, tr("Download %1 to").arg(qt(wanted.iri)),
                   freePath(beside.toStdString(), '.' + file.completeSuffix().toStdString(), sources),
                   isContext(wanted) ? "JSON-LD (*.jsonld *.json)" : tr("Ontologies") + " (*.owl *.ttl *.rdf *.obo)");
    if (!path.empty())
        fetch(wanted, QUrl(qt(wanted.iri)), qt(path));
}

void ImportFinder::fetch(const FileReference& wanted, const QUrl& url, const QString& path)
{
    if (m_network == nullptr)
        m_network = new QNetworkAccessManager(this);
    const std::string& iri = wanted.iri;
    QNetworkRequest request{url};
    request.setRawHeader("Accept", isContext(wanted)
                                       ? "application/ld+json, application/json;q=0.9, */*;q=0.1"
                                       : "text/turtle, application/rdf+xml, application/owl+xml;q=0.9, */*;q=0.1");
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
    connect(reply, &QNetworkReply::finished, this, [this, reply, wanted, url, path] {
        reply->deleteLater();
        // An alternative is followed once, and only from the context's own URL.
        const QUrl alternate = isContext(wanted) && url == QUrl(qt(wanted.iri)) ? jsonLdAlternate(*reply) : QUrl();
        if (alternate != url && canDownload(alternate.toString().toStdString()))
            fetch(wanted, alternate, path);
        else
            keep(wanted, path, *reply);
    });
    emit m_controller.announced(tr("Downloading %1").arg(qt(iri)));
}

void ImportFinder::keep(const FileReference& wanted, const QString& path, QNetworkReply& reply)
{
    emit m_controller.announced({});
    if (reply.error() != QNetworkReply::NoError) {
        const QString why = reply.error() == QNetworkReply::OperationCanceledError
                                ? tr("The server fell silent, or sent more than 1 GB.")
                                : reply.errorString();
        return emit m_controller.jobs().failed(
            {{.message = tr("%1 was not downloaded. %2").arg(qt(wanted.iri), why).toStdString()}});
    }
    const std::shared_ptr<const Review>& review = m_controller.review();
    const auto save = [wanted, target = path.toStdString(), bytes = reply.readAll(),
                       inputs = review ? review->inputs() : std::vector<std::string>()](const Job& job) {
        if (std::ranges::find(inputs, realPath(target), realPath) != inputs.end())
            throw InputError(Text::tr("%1 is one of the open files. Choose another name.").with(target));
        checkDownload(wanted, bytes, job);
        saveBytes(target, bytes.toStdString());
        return true;
    };
    std::erase_if(m_savings, [](const auto& slot) { return !slot->isRunning(); });
    m_controller.jobs().run(*m_savings.emplace_back(std::make_unique<JobSlot>([] {})), tr("Reading the download"), save,
                            [this, wanted, path](bool) { remember(wanted, path); });
}

} // namespace ontogauge::ui
