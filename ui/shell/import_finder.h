#pragma once

#include "ui/common/controller.h"

class QNetworkAccessManager;
class QNetworkReply;
class QSettings;
class QUrl;

namespace ontogauge::ui {

/// Lets the user say where a missing import or JSON-LD context is, and remembers that for all files that name it.
class ImportFinder : public QObject {
    Q_OBJECT

public:
    /// The controller becomes the QObject parent.
    ImportFinder(Controller& controller, QSettings& settings);

    // `locate` and `download` open a file dialog and return at once.
    void locate(QWidget* parent, const FileReference& wanted);
    /// Fetches it from its IRI, and saves it in a file that the user chooses.
    void download(QWidget* parent, const FileReference& wanted);
    [[nodiscard]] static bool canDownload(const std::string& iri);

    void forget(const FileReference& wanted);

private:
    void remember(const FileReference& wanted, const QString& path);
    void recall();
    void fetch(const FileReference& wanted, const QUrl& url, const QString& path);
    void keep(const FileReference& wanted, const QString& path, QNetworkReply& reply);

    Controller& m_controller;
    QSettings& m_settings;
    QNetworkAccessManager* m_network = nullptr;
    std::vector<std::unique_ptr<JobSlot>> m_savings;
};

} // namespace ontogauge::ui
