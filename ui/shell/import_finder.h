#pragma once

#include "ui/common/controller.h"

class QNetworkAccessManager;
class QNetworkReply;
class QSettings;

namespace ontogauge::ui {

/// Lets the user say where a missing import is, and remembers that for all files that import it.
class ImportFinder : public QObject {
    Q_OBJECT

public:
    /// The controller becomes the QObject parent.
    ImportFinder(Controller& controller, QSettings& settings);

    // `locate` and `download` open a file dialog and return at once.
    void locate(QWidget* parent, const std::string& iri);
    /// Fetches the import from its IRI, and saves it in a file that the user chooses.
    void download(QWidget* parent, const std::string& iri);
    [[nodiscard]] static bool canDownload(const std::string& iri);

    void forget(const std::string& iri);

private:
    void remember(const std::string& iri, const QString& path);
    void recall();
    void fetch(const std::string& iri, const QString& path);
    void keep(const std::string& iri, const QString& path, QNetworkReply& reply);

    Controller& m_controller;
    QSettings& m_settings;
    QNetworkAccessManager* m_network = nullptr;
    std::vector<std::unique_ptr<JobSlot>> m_savings;
};

} // namespace ontogauge::ui
