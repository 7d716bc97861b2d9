#pragma once

#include <QWidget>

#include "ui/fixes/mender.h"

class QMenu;
class QPushButton;

namespace ontogauge::ui {

/// The fixes of the finding on show, or the way to the repairs of a clash: the first few as buttons, and all in a menu.
class FixButtons : public QWidget {
    Q_OBJECT

public:
    explicit FixButtons(Mender& mender);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    /// Returns whether the subject has fixes. If so, they appear once they have been worked out.
    bool follow(const Subject& subject);

private:
    struct Offer {
        QString title;
        std::function<void()> act;
    };

    void showFixes(const Mender::Reviewed& review, std::uint32_t violation, const std::vector<Fix>& fixes);
    void setOffers(const std::vector<Offer>& offers, bool isFirstEvident);

    Mender& m_mender;
    QMenu* m_menu;
    std::vector<QPushButton*> m_buttons;
    QPushButton* m_more;
    JobSlot m_working{[] {}};
};

/// The clash that a subject is, or the one that makes it an unsatisfiable class or a contradictory individual. Null if
/// there is none.
[[nodiscard]] const ClashReport* clashOf(const Review& review, const Subject& subject);

} // namespace ontogauge::ui
