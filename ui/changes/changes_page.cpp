#include "ui/changes/changes_page.h"

#include "engine/validation/diff/difference.h"
#include "ui/changes/comparison_notice.h"
#include "ui/changes/difference_panel.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/history/history_panel.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

namespace ontogauge::ui {
namespace {

/// Query files and imports that are missing are no axioms, so equal axioms may still leave something to show.
bool hasNothingToShow(const Difference& difference)
{
    return difference.isSame() && difference.findings.empty() && difference.questions.empty() &&
           difference.gained.empty() && difference.lost.empty();
}

} // namespace

ChangesPage::ChangesPage(Controller& controller, const EditSession& edits, const Saver& saver)
    : m_controller(controller),
      m_comparer(controller, edits, saver),
      m_choices(new QMenu(tr("Compare with"), this)),
      m_chooser(new QPushButton),
      m_detail(elidedLabel("quiet")),
      m_oldSide(widgetOf(row({plainLabel(tr("Compare with"), "quiet"), m_chooser, m_detail}, 0, 0.8))),
      m_views(new QTabBar),
      m_offerTitle(headingLabel({}, 1.4)),
      m_offerText(plainLabel({}, "quiet")),
      m_panel(new DifferencePanel(controller)),
      m_history(new HistoryPanel(controller)),
      m_stack(new QStackedWidget)
{
    makeChoices();
    m_chooser->setObjectName("oldSide");
    m_chooser->setMenu(m_choices);
    m_chooser->setAutoDefault(false);
    m_chooser->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_detail->setObjectName("oldSideDetail");
    m_detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QSizePolicy keepsRoom(QSizePolicy::Expanding, QSizePolicy::Preferred);
    keepsRoom.setRetainSizeWhenHidden(true);
    m_oldSide->setSizePolicy(keepsRoom);
    qobject_cast<QBoxLayout*>(m_oldSide->layout())->setStretchFactor(m_detail, 1);
    m_views->setObjectName("changesViews");
    m_views->setAccessibleName(tr("Comparison or history"));
    m_views->setDrawBase(false);
    m_views->setUsesScrollButtons(false);
    m_views->addTab(tr("Comparison"));
    m_views->addTab(tr("History"));
    m_offers = makeOffers();

    QBoxLayout* comparison = column({new ComparisonNotice(m_comparer), m_offers, m_panel, nullptr}, 0, 0);
    comparison->setStretchFactor(m_offers, 1000);
    comparison->setStretchFactor(m_panel, 1000);
    m_stack->addWidget(widgetOf(comparison));
    m_stack->addWidget(m_history);
    QBoxLayout* top = row({m_oldSide, m_views});
    top->setContentsMargins(gap() * 3 / 2, gap(), gap(), gap() / 2);
    QBoxLayout* all = column({widgetOf(top), m_stack}, 0, 0);
    all->setStretchFactor(m_stack, 1);
    setLayout(all);
    setLook(this, "surface");

    connect(&m_comparer, &Comparer::changed, this, &ChangesPage::refresh);
    connect(m_views, &QTabBar::currentChanged, this, [this](int view) {
        m_stack->setCurrentIndex(view);
        m_oldSide->setVisible(view == 0);
        activate();
    });
    connect(m_panel, &DifferencePanel::wanted, this, &ChangesPage::showComparison);
    connect(m_history, &HistoryPanel::compareWanted, this, [this](const QString& revision) {
        compareWith({OldSide::Kind::Revision, revision.toStdString()});
    });
    connect(&controller, &Controller::stateChanged, this, [this] {
        if (m_controller.state() == Controller::State::Current && std::exchange(m_isWantedOnceOpen, false))
            showComparison();
    });
    connect(&controller, &Controller::startedAfresh, this, [this] { m_isWantedOnceOpen = false; });
    refresh();
}

QWidget* ChangesPage::makeOffers()
{
    m_offerTitle->setObjectName("changesOffer");
    m_offerText->setObjectName("changesOfferText");
    QBoxLayout* offers = column({m_offerTitle, m_offerText});
    for (QLabel* label : {m_offerTitle, m_offerText})
        label->setWordWrap(true);
    offers->addSpacing(gap() / 2);
    for (QAction* choice : m_choices->actions()) {
        m_cards.push_back(cardButton(choice->text(), choice->toolTip(), [choice] { choice->trigger(); }));
        m_cards.back()->setObjectName(choice->objectName() + "Card");
        offers->addWidget(m_cards.back());
    }
    return centred(offers, 64);
}

bool ChangesPage::event(QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        activate();
    // The user may come back from making a commit.
    if (event->type() == QEvent::WindowActivate)
        m_comparer.lookAgain();
    return Page::event(event);
}

void ChangesPage::activate()
{
    m_comparer.setActive(isVisible() && m_views->currentIndex() == 0);
}

void ChangesPage::compareWith(const OldSide& side)
{
    // The offers are about to go.
    if (m_offers->isAncestorOf(window()->focusWidget()))
        m_chooser->setFocus();
    m_comparer.choose(side);
    showComparison();
}

void ChangesPage::showComparison()
{
    m_views->setCurrentIndex(0);
    emit wanted();
}

void ChangesPage::refresh()
{
    const std::optional<OldSide>& side = m_comparer.side();
    const std::shared_ptr<const Difference>& difference = m_comparer.difference();
    const QString title = side ? side->title() : tr("Choose a version");
    m_chooser->setText(withoutMnemonic(fontMetrics().elidedText(title, Qt::ElideMiddle, 26 * gap())));
    m_chooser->setAccessibleName(m_choices->title() + ": " + title);
    const bool isOfSide = difference && m_comparer.compared()->asked.side == side;
    m_detail->setText(isOfSide ? m_comparer.compared()->detail : QString());
    m_detail->setToolTip(plainTip(m_detail->text()));
    m_choices->setEnabled(m_controller.review() != nullptr);

    const bool hasChanges = difference && !hasNothingToShow(*difference);
    m_panel->setDifference(hasChanges ? difference : nullptr);
    m_panel->setStale(!m_comparer.isCurrent());
    m_panel->setVisible(hasChanges);
    // While the first comparison is made, there is only the notice. Offers that show already stay in place.
    if (hasChanges || difference || m_comparer.state() != Comparer::State::Working)
        m_offers->setHidden(hasChanges);
    else if (side && m_comparer.errors().empty())
        m_offers->hide();
    if (!hasChanges)
        offerChoices(isOfSide && m_comparer.state() != Comparer::State::Failed ? difference.get() : nullptr);
}

void ChangesPage::offerChoices(const Difference* same)
{
    constexpr qsizetype mostWarnings = 3;
    const std::optional<OldSide>& side = m_comparer.side();
    QStringList text;
    if (same == nullptr) {
        m_offerTitle->setText(tr("Compare with an older version"));
        text << tr("See what changed in meaning, what follows from it, and what it breaks.");
    } else {
        m_offerTitle->setText(tr("No changes"));
        text << tr("Both versions have the same axioms, annotations and facts. Syntax, order and prefixes make no "
                   "difference.");
        for (const Diagnostic& warning : same->warnings)
            if (text.size() <= mostWarnings)
                text << "⚠ " + qt(warning.message);
        if (const qsizetype more = std::ssize(same->warnings) - mostWarnings; more > 0)
            text << qt(Text::tr("%1 more…")).arg(number(static_cast<std::size_t>(more)));
    }
    if (!m_comparer.mayHaveHistory())
        text << tr("There are no revisions to offer: git does not track these files, or is not installed.");
    if (same != nullptr)
        text << tr("You can compare with another version:");
    m_offerText->setText(text.join("\n\n"));
    m_cards.at(0)->setHidden(side == OldSide());
    m_cards.at(1)->setHidden(side == OldSide::lastCommit() || !m_comparer.mayHaveHistory());
    m_cards.at(2)->setHidden(!m_comparer.mayHaveHistory());
}

} // namespace ontogauge::ui
