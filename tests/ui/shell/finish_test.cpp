#include <QtTest>

#include "tests/support/desk.h"
#include "tests/support/reviews.h"
#include "tests/ui/shell/audit.h"
#include "ui/common/icons.h"
#include "ui/review/chart_view.h"

#include <QtWidgets>

using namespace ontogauge;
using namespace ontogauge::testing;
using namespace ontogauge::ui;

namespace {

/// What a screen of 1366×768 leaves for a window, beside a panel and a title bar.
constexpr QSize smallScreen(1366, 700);

/// Goes through the pages and dialogs, and notes what is wrong with each.
class Tour {
public:
    explicit Tour(const QString& theme) : m_desk(m_scratch)
    {
        m_desk.user.stop();
        m_desk.window.resize(smallScreen);
        m_desk.trigger(qPrintable(theme));
    }

    QStringList run() &&
    {
        look("start");
        const QStringList files = m_scratch.copy(museumFiles());
        open({files[0]});
        look("offers");
        m_desk.window.controller().addFiles({files[1]});
        review();
        constraints();
        turnTo(2);
        look("hierarchy");
        dialog("addSubclass");
        interview();
        queries();
        changes();
        for (const char* action : {"listFiles", "connectToStore", "suggest", "words", "keys", "about"})
            dialog(action);
        turnTo(0);
        open({m_scratch.write("lacking.ttl",
                              prefixes() + "<urn:o> owl:imports <urn:gone> . :A owl:disjointWith :B . :x a :A, :B .")});
        look("import");
        open({m_scratch.write("broken.ttl", prefixes() + ":a :b :c :d .")});
        look("broken");
        return m_faults;
    }

private:
    template <typename Widget>
    [[nodiscard]] Widget* find(const char* name, const QWidget* within = nullptr) const
    {
        for (Widget* widget : (within != nullptr ? within : &m_desk.window)->findChildren<Widget*>(name))
            if (widget->isVisible())
                return widget;
        throw std::runtime_error(std::string("nothing shows that is called ") + name);
    }

    void wait()
    {
        // Each round of events lays out one more level of nested layouts.
        for (int round = 0; round < 6; ++round)
            if (!m_desk.rest())
                throw std::runtime_error("the window did not come to rest");
    }

    void open(const QStringList& files)
    {
        m_desk.window.controller().open({});
        m_desk.window.controller().addFiles(files);
    }

    void turnTo(int page)
    {
        wait();
        m_desk.window.findChildren<QAction*>("page").at(page)->trigger();
        wait();
    }

    void look(const QString& name, QWidget* dialog = nullptr)
    {
        wait();
        QWidget& window = dialog != nullptr ? *dialog : m_desk.window;
        photograph(window, QTest::currentDataTag() + ('-' + name));
        if (window.size().boundedTo(smallScreen) != window.size())
            m_faults << name + QString(": it needs %1×%2").arg(window.width()).arg(window.height());
        for (const QString& fault : faultsOfScreen(window))
            if (!m_seen.contains(fault))
                m_faults << name + ": " + *m_seen.insert(fault);
    }

    /// Some dialogs block until they are closed, so the visit is made from a timer.
    void dialog(const char* action, const std::function<void(QDialog&)>& more = {})
    {
        wait();
        bool isDone = false;
        QTimer::singleShot(0, &m_desk.window, [&] {
            for (QWidget* top : QApplication::topLevelWidgets()) {
                if (auto* shown = qobject_cast<QDialog*>(top); shown != nullptr && shown->isVisible()) {
                    look(action, shown);
                    if (more)
                        more(*shown);
                    shown->reject();
                    isDone = true;
                }
            }
        });
        m_desk.trigger(action);
        if (!QTest::qWaitFor([&] { return isDone; }))
            m_faults << QString(action) + " shows no dialog";
    }

    void review()
    {
        wait();
        auto* violations = find<QTableView>("violations");
        violations->setCurrentIndex(violations->model()->index(1, 0));
        look("review");
        find<QAbstractButton>("quickFix")->click();
        look("mend");
        violations->setCurrentIndex(violations->model()->index(2, 0));
        wait();
        m_desk.trigger("waive");
        look("waive");
        for (const int kind : {1, 2, 3, 0}) {
            find<QComboBox>("chartKind")->setCurrentIndex(kind);
            look(QString("chart%1").arg(kind));
            m_desk.trigger("chartAsTable");
            look(QString("table%1").arg(kind));
            m_desk.trigger("chartAsTable");
        }
        dialog("projectSettings");
    }

    void constraints()
    {
        turnTo(1);
        auto* list = find<QTreeView>("constraintList");
        for (int row = 0; row < list->model()->rowCount(); ++row) {
            list->setCurrentIndex(list->model()->index(row, 0));
            look(QString("constraint%1").arg(row));
        }
        auto* views = find<QTabBar>("constraintViews");
        for (int tab = 0; tab < views->count(); ++tab) {
            views->setCurrentIndex(tab);
            look(QString("view%1").arg(tab));
        }
        dialog("saveAsPattern");
        dialog("gallery", [this](QDialog& gallery) {
            auto* items = find<QAbstractItemView>("galleryList", &gallery);
            for (int step = 0; step < 30; ++step) {
                QTest::keyClick(items, Qt::Key_Down);
                look(QString("gallery%1").arg(step), &gallery);
            }
        });
        m_desk.trigger("newConstraint");
        look("draft");
        m_desk.trigger("discardChanges");
    }

    void interview()
    {
        turnTo(3);
        look("setup");
        find<QAbstractButton>("startInterview")->click();
        for (int question = 0; question < 14; ++question) {
            look(QString("question%1").arg(question));
            m_desk.trigger("skipQuestion");
        }
        wait();
        m_desk.trigger("finishInterview");
        look("summary");
    }

    void queries()
    {
        turnTo(4);
        look("query");
        for (const char* starter : {"startWithHierarchy", "startWithClass"}) {
            m_desk.window.findChild<QAbstractButton*>(starter)->click();
            look(starter);
            m_desk.trigger("explainRow");
            look(starter + QString("Explained"));
            dialog("saveAsQuestion");
            dialog("saveAsCheck");
        }
        find<QComboBox>("queryRelation")->setCurrentIndex(4);
        look("compatible");
        auto* saved = find<QTreeView>("savedQueries");
        for (int row = 1; row < saved->model()->rowCount(); ++row) {
            saved->setCurrentIndex(saved->model()->index(row, 0));
            look(QString("saved%1").arg(row));
        }
    }

    void changes()
    {
        turnTo(5);
        look("changes");
        const auto compareWith = [this](const QByteArray& turtle) {
            m_desk.answers << m_scratch.write("museum-old.ttl", turtle);
            m_desk.user.start();
            m_desk.trigger("compareWithFile");
            if (!QTest::qWaitFor([this] { return m_desk.answers.isEmpty(); }))
                m_faults << "compareWithFile shows no dialog";
            m_desk.user.stop();
        };
        const QByteArray museum = readFile(museumFiles().front());
        compareWith(museum);
        look("same");
        std::ignore = find<QLabel>("changesOffer");
        compareWith(museum + prefixes() + ":Vase rdfs:subClassOf :Pot . :Pot rdfs:subClassOf :Ware . :jug a :Vase .");
        wait();
        for (const int tab : {2, 1, 0}) {
            find<QTabBar>("changeTabs")->setCurrentIndex(tab);
            look(QString("changes%1").arg(tab));
        }
        const Review& review = *m_desk.window.controller().review();
        m_desk.window.controller().chooseClass(Subject::ofTerm(review, review.result->classes.back().term));
        look("changesInBranch");
        m_desk.window.controller().chooseClass({});
        compareWith(prefixes() + ":a :b :c :d .");
        look("changesFailed");
        dialog("compareWithRevision");
        m_desk.trigger("showHistory");
        look("history");
    }

    Scratch m_scratch;
    Desk m_desk;
    QStringList m_faults;
    QSet<QString> m_seen;
};

} // namespace

class FinishTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setProcessLocale(Locale::English); }

    void theAuditFindsEachKindOfFault()
    {
        setProcessLocale(Locale::German);
        QWidget window;
        (new QLineEdit(&window))->setFocusPolicy(Qt::ClickFocus);
        (new QPushButton("&Apply the changes", &window))->setFixedWidth(20);
        new QPushButton("&Aus", &window);
        QMenu* menu = (new QMenuBar(&window))->addMenu("Menü");
        for (const char* entry : {"Eins", "Zwei"})
            menu->addAction(entry, Qt::CTRL | Qt::Key_X);
        window.show();
        const QString faults = faultsOfScreen(window).join('\n');
        for (const char* fault : {"no name: QLineEdit", "no keys: QLineEdit", "cut off: QPushButton", "one mnemonic",
                                  "one shortcut", "English: &Apply"})
            QVERIFY2(faults.contains(fault), fault);
    }

    void everyScreenIsFit_data()
    {
        QTest::addColumn<Locale>("locale");
        QTest::addColumn<QString>("theme");
        QTest::newRow("en-light") << Locale::English << "light";
        QTest::newRow("fr-dark") << Locale::French << "dark";
        QTest::newRow("de-light") << Locale::German << "light";
    }

    void everyScreenIsFit()
    {
        QFETCH(const Locale, locale);
        QFETCH(const QString, theme);
        setProcessLocale(locale);
        const QStringList faults = Tour(theme).run();
        for (const QString& fault : faults)
            qWarning().noquote() << fault;
        QCOMPARE(faults.size(), 0);
    }

    /// A picture that was blown up has no edge that is one pixel sharp.
    void drawsAtTheScreensScale()
    {
        const Scratch scratch;
        Desk desk(scratch);
        QVERIFY(desk.open(projectPath("resources/examples/family.ttl")) && desk.rest());
        const double scale = qEnvironmentVariable("QT_SCALE_FACTOR", "1").toDouble();
        QCOMPARE(icon("open").pixmap(QSize(20, 20), scale).width(), qRound(20 * scale));
        const QImage chart = desk.window.findChild<ChartView*>("chart")->grab().toImage();
        QCOMPARE(chart.devicePixelRatio(), scale);
        int blocks = 0;
        int detailed = 0;
        for (int y = 0; y + 1 < chart.height(); y += 2) {
            for (int x = 0; x + 1 < chart.width() / 4; x += 2) {
                const int contrast = qGray(chart.pixel(x, y)) - qGray(chart.pixel(x + 1, y));
                blocks += contrast != 0 ? 1 : 0;
                detailed += std::abs(contrast) > 150 ? 1 : 0;
            }
        }
        QVERIFY2(detailed * 20 > blocks, qPrintable(QString("%1 of %2").arg(detailed).arg(blocks)));
    }

    void theToolbarShedsTextOnlyWhereItMust()
    {
        const Scratch scratch;
        Desk desk(scratch);
        const auto* bar = desk.window.findChild<QToolBar*>();
        const auto styleOfAdd = [&] {
            return qobject_cast<QToolButton*>(bar->widgetForAction(desk.window.findChild<QAction*>("addFiles")))
                ->toolButtonStyle();
        };
        desk.window.resize(1100, 700);
        QTRY_COMPARE(styleOfAdd(), Qt::ToolButtonIconOnly);
        QTRY_VERIFY(bar->widgetForAction(bar->actions().constLast())->isVisible());
        desk.window.resize(1920, 1000);
        QTRY_COMPARE(styleOfAdd(), Qt::ToolButtonTextBesideIcon);
    }

    void tabGoesRoundEachPage()
    {
        const Scratch scratch;
        Desk desk(scratch);
        desk.window.controller().addFiles(museumFiles());
        QVERIFY(desk.settle() && QTest::qWaitForWindowActive(&desk.window));
        QCOMPARE(desk.window.focusWidget()->objectName(), "classSearch");
        for (QAction* page : desk.window.findChildren<QAction*>("page")) {
            QTest::keySequence(&desk.window, page->shortcut());
            QVERIFY(desk.rest() && page->isChecked());
            QSet<QWidget*> reached;
            for (int press = 0; press < 150; ++press) {
                QTest::keyClick(QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &desk.window,
                                Qt::Key_Tab);
                reached << QApplication::focusWidget();
            }
            for (QWidget* widget : desk.window.findChildren<QWidget*>())
                if (widget->isVisible() && widget->isEnabled() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                    widget->focusProxy() == nullptr)
                    QVERIFY2(reached.contains(widget),
                             qPrintable(page->text() + ' ' + widget->metaObject()->className() + ' ' +
                                        widget->objectName()));
        }
        desk.window.findChildren<QAction*>("page").at(3)->trigger();
        QVERIFY(desk.rest());
        desk.window.findChild<QWidget*>("expert")->setFocus();
        for (const auto& [key, modifiers] :
             {std::pair(Qt::Key_Tab, Qt::NoModifier), {Qt::Key_Backtab, Qt::ShiftModifier}}) {
            QStringList order{QApplication::focusWidget()->objectName()};
            while (order.size() < 6) {
                QTest::keyClick(QApplication::focusWidget(), key, modifiers);
                order.insert(key == Qt::Key_Tab ? order.size() : 0, QApplication::focusWidget()->objectName());
            }
            QCOMPARE(order.join(' '),
                     "expert interviewConstraint interviewDepth chooseAnswerFile startInterview writeSheet");
        }
    }
};

QTEST_MAIN(FinishTest)
#include "finish_test.moc"
