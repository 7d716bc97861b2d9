// usage: ontogauge-window-bench [--pattern NAME] [FILE...]
// Works the real window, and prints for each job how long it took and the longest time for which the GUI thread did not
// come back to its event loop. With no file it opens the example, and ends once the chart is drawn.

#include "engine/authoring/edit/change_builder.h"
#include "engine/authoring/fixes/fix.h"
#include "engine/validation/packs/own_terms.h"
#include "engine/validation/review/review.h"
#include "tests/support/layer.h"
#include "ui/editing/edit_session.h"
#include "ui/review/chart_view.h"
#include "ui/shell/file_sets.h"
#include "ui/shell/main_window.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QElapsedTimer>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTreeView>

namespace ontogauge::testing::bench {
using namespace ui;
namespace {

class WindowBench {
public:
    WindowBench()
    {
        m_window.showNormal();
        m_window.resize(1366, 768);
        m_clock.start();
        QApplication::processEvents();
    }

    void showFirstChart()
    {
        time([this] { m_controller.open(examples().front().sources); }, {});
        if (the<ChartView>("chart").chart()->rows.empty())
            throw std::runtime_error("there is no chart");
        the<ChartView>("chart").repaint();
    }

    void run(const Sources& sources)
    {
        repeat("load", 1, [&](int) { m_controller.open(sources); });
        if (!m_controller.review())
            throw std::runtime_error(m_controller.failure().errors.back().text());
        browse();
        if (m_controller.review()->result->individuals != 0) {
            addFacts();
            editConstraint();
        } else {
            editLabels();
            applyFixes();
        }
        m_controller.reload();
        repeat("cancel a load", 1, [this](int) { the<QAction>("cancel").trigger(); });
        if (m_controller.state() != Controller::State::Cancelled)
            throw std::runtime_error("the load was not cancelled");
    }

private:
    template <typename Control>
    Control& the(const char* name)
    {
        auto* control = m_window.findChild<Control*>(name);
        if (control == nullptr)
            throw std::runtime_error(std::string("the window has no ") + name);
        return *control;
    }

    [[nodiscard]] double now() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e6; }

    /// The milliseconds until `isDone` and, if it `waitsForJobs`, no job is left; and those of the longest stall.
    std::pair<double, double> time(const std::function<void()>& act, const std::function<bool()>& isDone,
                                   bool waitsForJobs = true)
    {
        constexpr double patience = 60'000;
        const double start = now();
        double beat = start;
        double stall = 0;
        int idleBeats = 0;
        QEventLoop loop;
        QTimer pulse;
        pulse.setTimerType(Qt::PreciseTimer);
        QObject::connect(&pulse, &QTimer::timeout, &loop, [&] {
            stall = std::max(stall, now() - std::exchange(beat, now()));
            // The second beat comes after the painting.
            const bool isBusy = m_controller.jobs().isBusy() || m_window.edits().isBusy();
            idleBeats = (waitsForJobs && isBusy) || (isDone && !isDone()) ? 0 : idleBeats + 1;
            if (idleBeats == 2 || beat - start > patience)
                loop.quit();
        });
        act();
        pulse.start(1);
        loop.exec();
        if (idleBeats != 2)
            throw std::runtime_error("a job did not end within a minute");
        return {beat - start, stall};
    }

    void repeat(const char* job, int count, const std::function<void(int)>& act,
                const std::function<bool()>& isDone = {}, bool waitsForJobs = true)
    {
        std::vector<double> times;
        double longest = 0;
        for (int i = 0; i < count; ++i) {
            const auto [taken, stall] = time([&] { act(i); }, isDone, waitsForJobs);
            times.push_back(taken);
            longest = std::max(longest, stall);
        }
        std::ranges::sort(times);
        std::printf("  %-28s %7.0f ms, longest stall %4.0f ms\n", job, times[times.size() / 2], longest);
        std::fflush(stdout);
    }

    void scroll(const char* job, const QAbstractScrollArea& view)
    {
        constexpr int steps = 20;
        repeat(job, steps,
               [bar = view.verticalScrollBar()](int i) { bar->setValue(bar->maximum() / steps * (i + 1)); });
    }

    /// Types a word letter by letter, and clears the field.
    void type(const char* job, const char* field, const QString& word)
    {
        repeat(job, static_cast<int>(word.size()) + 1,
               [&](int i) { the<QLineEdit>(field).setText(i < word.size() ? word.left(i + 1) : ""); });
    }

    void cycle(const char* job, const char* name)
    {
        auto& box = the<QComboBox>(name);
        repeat(job, box.count(), [&](int) { box.setCurrentIndex((box.currentIndex() + 1) % box.count()); });
    }

    void browse()
    {
        const Review& review = *m_controller.review();
        const QString word = QString::fromStdString(review.names().display(review.result->classes.back().term)).left(6);
        auto& table = the<QTableView>("violations");
        auto& tree = the<QTreeView>("classTree");
        scroll("scroll the violations", table);
        scroll("scroll the chart", the<ChartView>("chart"));
        scroll("scroll the classes", tree);
        type("search the classes", "classSearch", word);
        type("filter by words", "violationFilter", word);
        cycle("filter by severity", "severityFilter");
        cycle("sort and group", "grouping");
        cycle("change the chart", "chartKind");
        cycle("change the hierarchy", "hierarchy");
        repeat("choose a class", 4, [&](int i) { tree.setCurrentIndex(tree.model()->index(i == 3 ? 0 : i + 1, 0)); });
        repeat("explain a violation", 3, [&](int i) { table.selectRow(i + 1); });
        m_controller.inspect({});
    }

    /// New instances of the class of an object that violates something.
    void addFacts()
    {
        const std::shared_ptr<const Review> review = m_controller.review();
        const auto named = std::ranges::find_if(review->result->classes,
                                                [](const ClassResult& one) { return one.tally.violating != 0; });
        if (named == review->result->classes.end())
            throw std::runtime_error("no class has a violation");
        constexpr int facts = 9;
        m_window.edits().setRepairsFile(m_folder.filePath("facts.ttl").toStdString());
        repeat("add a fact", facts, [&](int i) {
            m_window.edits().change("fact",
                                    {.added = {{Node::iri("urn:bench:" + std::to_string(i)), Node::builtIn(RDF::type),
                                                Node::of(review->graph().terms(), named->term)}}});
        });
        if (m_controller.review()->result->individuals != review->result->individuals + facts)
            throw std::runtime_error("the facts were not added");
    }

    /// Each edit follows the one before it at once, so it shares the cores with the check that the other began.
    void editLabels()
    {
        const std::shared_ptr<const Review> review = m_controller.review();
        const std::span<const TermId> terms = review->model().own->described();
        const TermId term = terms[terms.size() / 2];
        const Node subject = Node::of(review->graph().terms(), term);
        const Node label = Node::builtIn(RDFS::label);
        const TermId first = review->graph().value(term, RDFS::label);
        Statements labels;
        if (first != noTerm)
            labels.push_back({subject, label, Node::of(review->graph().terms(), first)});
        repeat("open a term for editing", 1,
               [&](int) { emit m_controller.editWanted(Subject::ofTerm(*review, term), {}); });
        const auto isShown = [&] {
            return the<QLabel>("termTitle").text().toStdString() == labels.front().object.text;
        };
        repeat(
            "show a changed label", 9,
            [&](int i) {
                const Statements next{{subject, label, Node::literal("label " + std::to_string(i))}};
                m_window.edits().change("label", {std::exchange(labels, next), next});
            },
            isShown, false);
        if (m_controller.state() != Controller::State::Working)
            throw std::runtime_error("the results are not marked as stale");
        repeat("check after that", 1, [](int) {});
        repeat(
            "undo it", 1, [this](int) { m_window.edits().undo(); }, [&] { return !isShown(); }, false);
        time([] {}, {});
    }

    /// From the findings to the new text, without the check that follows.
    void applyFixes()
    {
        JobSlot slot;
        std::size_t fixes = 0;
        std::optional<EditResult> result;
        const std::size_t before = m_controller.review()->result->violations.size();
        const auto apply = [&] {
            m_controller.jobs().run(
                slot, "fixes",
                [review = m_controller.review()](const Job& job) { return safeFixesOf(*review, {}, job); },
                [&](const CombinedFix& all) {
                    for (const auto& entry : all.counts)
                        fixes += entry.second;
                    m_window.edits().change("fixes", all.change, [&](const EditResult& ended) { result = ended; });
                });
        };
        const auto [taken, stall] = time(
            apply, [&] { return result.has_value(); }, false);
        if (fixes == 0)
            return;
        std::printf("  %-28s %7.0f ms, longest stall %4.0f ms\n",
                    ("apply " + std::to_string(fixes) + " safe fixes").c_str(), taken, stall);
        repeat("check after that", 1, [](int) {});
        if (const std::size_t after = m_controller.review()->result->violations.size(); after + fixes != before)
            throw std::runtime_error("the fixes left " + std::to_string(after) + " of " + std::to_string(before) +
                                     " violations");
    }

    /// Switches between the modes, which changes the draft and its verdicts.
    void editConstraint()
    {
        time([this] { m_window.findChildren<QAction*>("page").at(1)->trigger(); }, {});
        const auto isPreviewed = [labels = m_window.findChildren<QLabel*>("previewSummary")] {
            return std::ranges::any_of(
                labels, [](const QLabel* label) { return label->isVisible() && label->text().contains("checked"); });
        };
        auto& list = the<QTreeView>("constraintList");
        const QModelIndexList rows = list.model()->match(list.model()->index(0, 1), Qt::DisplayRole, "prescriptive");
        time([&] { list.setCurrentIndex(rows.value(0)); }, isPreviewed);
        auto& descriptive = the<QAbstractButton>("modeDescriptive");
        repeat(
            "preview an edited constraint", 9,
            [&](int) {
                (descriptive.isChecked() ? the<QAbstractButton>("modePrescriptive") : descriptive).click();
                if (isPreviewed())
                    throw std::runtime_error("the draft did not change");
            },
            isPreviewed);
    }

    QTemporaryDir m_folder;
    QSettings m_settings{m_folder.filePath("settings.ini"), QSettings::IniFormat};
    MainWindow m_window{m_settings};
    Controller& m_controller = m_window.controller();
    QElapsedTimer m_clock;
};

} // namespace
} // namespace ontogauge::testing::bench

int main(int argc, char* argv[])
{
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    // That platform warns of each thing that it lacks.
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    ontogauge::owl::Sources sources;
    for (QStringList rest = QApplication::arguments().mid(1); !rest.isEmpty();) {
        const QString argument = rest.takeFirst();
        if (argument == "--pattern" && !rest.isEmpty())
            sources.patterns.push_back(rest.takeFirst().toStdString());
        else
            sources.files.push_back(argument.toStdString());
    }
    try {
        ontogauge::testing::bench::WindowBench bench;
        if (sources.files.empty())
            bench.showFirstChart();
        else
            bench.run(sources);
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "ontogauge-window-bench: %s\n", error.what());
        return 2;
    }
}
