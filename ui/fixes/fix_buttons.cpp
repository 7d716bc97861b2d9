#include "ui/fixes/fix_buttons.h"

#include "engine/validation/review/review.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/fixes/repair_dialog.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QTextLayout>

namespace ontogauge::ui {
namespace {

constexpr std::size_t mostButtons = 3;

/// A button whose text takes a second line where it must, and is cut after that.
class WrappingButton final : public QPushButton {
public:
    WrappingButton()
    {
        setObjectName("fix");
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    void setTitle(const QString& title)
    {
        setAccessibleName(title);
        wrap();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { wrap(); }

private:
    void wrap()
    {
        const int room = std::max(width() - 4 * gap(), 8 * gap());
        const QString title = accessibleName();
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        QTextLayout layout(title, font());
        layout.setTextOption(wrapping);
        layout.beginLayout();
        QTextLine first = layout.createLine();
        first.setLineWidth(room);
        layout.endLayout();
        const QString rest = title.mid(first.textLength());
        const QString second = fontMetrics().elidedText(rest, Qt::ElideRight, room);
        setText(withoutMnemonic(rest.isEmpty() ? title : title.left(first.textLength()).trimmed() + '\n' + second));
        setToolTip(second == rest ? QString() : plainTip(title));
    }
};

} // namespace

FixButtons::FixButtons(Mender& mender)
    : m_mender(mender),
      m_menu(new QMenu(tr("Fi&x this finding"), this)),
      m_more(pushButton("moreFixes", {}, [this] { m_menu->popup(m_more->mapToGlobal(m_more->rect().topLeft())); }))
{
    m_menu->setObjectName("fixMenu");
    QBoxLayout* buttons = column({}, 0, 0.5);
    for (qsizetype index = 0; m_buttons.size() < mostButtons; ++index) {
        QPushButton* button = m_buttons.emplace_back(new WrappingButton);
        connect(button, &QPushButton::clicked, this, [this, index] { m_menu->actions().at(index)->trigger(); });
        buttons->addWidget(button);
    }
    buttons->addWidget(m_more);
    setLayout(buttons);
    setOffers({}, false);
}

bool FixButtons::follow(const Subject& subject)
{
    m_working.drop();
    setOffers({}, false);
    const Mender::Reviewed& review = m_mender.controller().review();
    if (!review)
        return false;
    if (const ClashReport* const clash = clashOf(*review, subject)) {
        setOffers(
            {Offer{tr("Find repairs"), [this, review, clash] { offerRepairs(window(), m_mender, review, *clash); }}},
            true);
        return true;
    }
    const Violation* const violation = subject.violation(*review);
    if (violation == nullptr || !offersFixes(review->model().constraints[violation->constraint]))
        return false;
    m_mender.controller().jobs().run(
        m_working, qt(Text::tr("Looking for fixes")),
        [review, violation](const Job& /*job*/) { return Fixer(*review).fixesOf(*violation); },
        [this, review, index = violation - review->result->violations.data()](const std::vector<Fix>& fixes) {
            showFixes(review, static_cast<std::uint32_t>(index), fixes);
        });
    return true;
}

void FixButtons::showFixes(const Mender::Reviewed& review, std::uint32_t violation, const std::vector<Fix>& fixes)
{
    std::vector<Offer> offers;
    if (const std::ptrdiff_t automatic = std::ranges::count_if(fixes, &Fix::isAutomatic); automatic > 1)
        offers.push_back({qt(Text::tr("Make the next %Ln {fix|fixes} together", nullptr, automatic)),
                          [this, review, violation] { m_mender.fixAll(review, {violation}, 1); }});
    for (const Fix& fix : fixes)
        offers.push_back({qt(fix.title), [this, review, fix] { m_mender.apply(review, fix); }});
    setOffers(offers, fixes.front().isAutomatic());
}

void FixButtons::setOffers(const std::vector<Offer>& offers, bool isFirstEvident)
{
    // An offer may end up here again while its action is still being triggered.
    for (QAction* old : m_menu->actions()) {
        m_menu->removeAction(old);
        old->deleteLater();
    }
    for (const Offer& offer : offers)
        m_menu->addAction(withoutMnemonic(fontMetrics().elidedText(offer.title + "…", Qt::ElideRight, 90 * gap())),
                          this, offer.act);
    if (!offers.empty())
        m_menu->actions().front()->setShortcut(Qt::CTRL | Qt::Key_Period);
    m_menu->setEnabled(!offers.empty());
    const std::size_t shown = offers.size() > mostButtons ? mostButtons - 1 : offers.size();
    for (std::size_t index = 0; index < mostButtons; ++index) {
        if (index < shown)
            static_cast<WrappingButton*>(m_buttons[index])->setTitle(offers[index].title + "…");
        m_buttons[index]->setVisible(index < shown);
    }
    setLook(m_buttons.front(), isFirstEvident ? "primary" : "");
    m_more->setText(qt(Text::tr("%1 more…")).arg(number(offers.size() - shown)));
    m_more->setVisible(shown < offers.size());
    setHidden(offers.empty());
}

const ClashReport* clashOf(const Review& review, const Subject& subject)
{
    const TermId term = subject.kind() == Subject::Kind::Term ? subject.term(review) : noTerm;
    if (term == noTerm)
        return subject.clash(review);
    const auto found = std::ranges::find_if(review.clashes, [&](const ClashReport& clash) {
        return review.concerns(clash, review.closure().representative[term]);
    });
    return found == review.clashes.end() ? nullptr : &*found;
}

} // namespace ontogauge::ui
