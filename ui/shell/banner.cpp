#include "ui/shell/banner.h"

#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/shell/import_finder.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace ontogauge::ui {

using State = Controller::State;

Banner::Banner(Controller& controller, ImportFinder& imports)
    : m_controller(controller),
      m_imports(imports),
      m_icon(plainLabel()),
      m_headline(headingLabel({})),
      m_advice(plainLabel()),
      m_details(new QPlainTextEdit),
      m_buttons(row({}))
{
    setObjectName("banner");
    m_advice->setWordWrap(true);
    m_advice->setObjectName("bannerAdvice");
    m_headline->setObjectName("bannerHeadline");
    m_details->setAccessibleName(tr("What went wrong"));
    m_details->setReadOnly(true);
    m_details->setTabChangesFocus(true);
    m_details->setFrameShape(QFrame::NoFrame);
    m_details->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    QBoxLayout* top = row({m_icon, m_headline, m_advice, widgetOf(m_buttons)});
    top->setStretchFactor(m_advice, 1);
    setLayout(column({widgetOf(top), m_details}, 1));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();

    m_patience.setSingleShot(true);
    m_patience.setInterval(std::chrono::milliseconds(300));
    connect(&m_patience, &QTimer::timeout, this, &Banner::refresh);
    connect(&controller, &Controller::startedAfresh, this, [this] { m_ignored.clear(); });
    connect(&controller, &Controller::stateChanged, this, [this] {
        m_patience.stop();
        if (m_controller.state() == State::Working)
            m_patience.start();
        else
            refresh();
    });
}

void Banner::refresh()
{
    const Request& request = m_controller.request();
    const bool hasResults = m_controller.review() != nullptr;
    const Mark busy{"reload", &Colours::warning};
    if (m_controller.state() == State::Failed) {
        showFailure();
    } else if (m_controller.state() == State::Working) {
        say(busy, tr("Checking…"), hasResults ? tr("The results below are out of date until this is done.") : "");
    } else if (m_controller.state() == State::Cancelled) {
        say(markFor(Severity::Warning), tr("Cancelled."), hasResults ? tr("The results below are out of date.") : "");
        offer("retry", tr("Check again"), [this] { m_controller.setRequest(m_controller.request()); });
    } else if (hasResults && !request.classes.empty()) {
        say(markFor(Severity::Info), tr("This is a partial check."),
            tr("Only the instances of %1 are checked and counted.").arg(qt(listed(request.classes))));
        offer("widen", tr("Check everything"), [this] { m_controller.amend([](Request& r) { r.classes.clear(); }); });
    } else if (!hasResults || !showMissingImports()) {
        hide();
    }
}

bool Banner::showMissingImports()
{
    std::vector<std::string> missing;
    for (const Import& import : m_controller.review()->model().layout.imports)
        if (import.path.empty() && !contains(m_ignored, import.iri))
            missing.push_back(import.iri);
    if (missing.empty())
        return false;
    const std::string& iri = missing.front();
    say(markFor(Severity::Warning), qt(Text::tr("%n {import is|imports are} missing.", nullptr, std::ssize(missing))),
        tr("The results may be incomplete without %1").arg(qt(iri)));
    offerToFind({FileReference::Kind::Import, iri});
    if (missing.size() > 1)
        offer("showFiles", tr("List them…"), [this] { emit filesWanted(); });
    offer("ignoreImports", tr("Go without"), [this, missing] {
        append(m_ignored, missing);
        refresh();
    });
    return true;
}

void Banner::offerToFind(const FileReference& wanted)
{
    offer("locateImport", tr("Locate…"), [this, wanted] { m_imports.locate(this, wanted); });
    if (ImportFinder::canDownload(wanted.iri))
        offer("downloadImport", tr("Download…"), [this, wanted] { m_imports.download(this, wanted); });
}

void Banner::showFailure()
{
    const Controller::Failure& failure = m_controller.failure();
    QStringList errors;
    bool mendable = false;
    for (const Diagnostic& error : failure.errors) {
        if (error.level != Diagnostic::Level::Error)
            continue;
        errors << qt(failure.ofDlReasoner && error.file.empty() ? error.message : error.text()).trimmed();
        mendable = mendable || error.line != 0;
    }
    const bool lacksContext = !failure.missingContext.empty();
    QString advice = failure.ofDlReasoner ? tr("Nothing was checked with it.")
                     : lacksContext       ? tr("The data cannot be read without %1").arg(qt(failure.missingContext))
                     : mendable           ? tr("Mend the line and save the file: it is read again at once.")
                                          : tr("Mend the cause, or change the open files.");
    const std::shared_ptr<const Review>& last = m_controller.review();
    if (last)
        advice += (lacksContext ? '\n' : ' ') + tr("The results below are the last good ones, and out of date.");
    const QString headline = failure.ofDlReasoner ? tr("The DL reasoner gave no result.")
                             : lacksContext       ? tr("A JSON-LD context is missing.")
                                                  : tr("The files could not be checked.");
    say(markFor(Severity::Error), headline, advice, errors.join('\n'));
    if (lacksContext)
        offerToFind({FileReference::Kind::Context, failure.missingContext});
    if (failure.ofDlReasoner) {
        offer("useOwl", tr("Use the built-in reasoner"),
              [this] { m_controller.amend([](Request& r) { r.reasoning = {.timeLimit = r.reasoning.timeLimit}; }); });
    } else {
        const std::string& baseline = m_controller.request().baseline;
        if (!baseline.empty() && failure.errors.back().file == baseline)
            offer("dropBaseline", tr("Stop comparing"),
                  [this] { m_controller.amend([](Request& r) { r.baseline.clear(); }); });
        else if (last && last->request.sources != m_controller.request().sources)
            offer("goBack", tr("Go back"), [this, request = last->request] { m_controller.setRequest(request); });
        offer("showFiles", tr("Files…"), [this] { emit filesWanted(); });
    }
    offer("retry", tr("Try again"), [this] { m_controller.reload(); });
}

void Banner::say(Mark mark, const QString& headline, const QString& advice, const QString& details)
{
    constexpr qsizetype mostLines = 8;
    setLook(this, details.isEmpty() ? "warning" : "error");
    m_icon->setPixmap(icon(mark).pixmap(QSize(5 * gap(), 5 * gap()) / 2, devicePixelRatioF()));
    m_headline->setText(headline);
    m_advice->setText(advice);
    m_details->setPlainText(details);
    m_details->setHidden(details.isEmpty());
    const auto lines = static_cast<int>(std::min(details.count('\n') + 2, mostLines));
    m_details->setFixedHeight(lines * m_details->fontMetrics().lineSpacing() + gap());
    // Delete the buttons later, since one of them may be the caller.
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setParent(nullptr);
        button->deleteLater();
    }
    show();
}

void Banner::offer(const char* name, const QString& text, std::function<void()> act)
{
    m_buttons->addWidget(pushButton(name, text, std::move(act)));
}

} // namespace ontogauge::ui
