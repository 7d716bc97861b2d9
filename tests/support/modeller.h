#pragma once

#include "tests/support/desk.h"

#include <QAbstractItemView>

namespace ontogauge::testing {

/// Ends the test with `what` unless it holds. Unlike QVERIFY, it does so from any function.
void require(bool holds, const QString& what);

/// Works the window, from the Constraints page on. Clicks and keys go to the window, as a user's do, so they reach only
/// what is in sight. Controls go by their object names. Whatever cannot be done ends the test, and says why.
class Modeller : public Desk {
public:
    Modeller(const Scratch& scratch, const Sources& sources);

    template <typename Control = QWidget>
    [[nodiscard]] Control& the(const QString& name) const
    {
        return dynamic_cast<Control&>(find(name));
    }
    /// Of a label, a field or a box of choices.
    [[nodiscard]] QString text(const QString& name) const;
    /// The rows of a list.
    [[nodiscard]] QStringList rows(const QString& name, int column = 0) const;

    void click(const QString& name) const;
    void clickRow(const QString& list, const QString& row) const;
    /// Clicks the check box of a constraint in the list.
    void tick(const QString& row) const;
    void choose(const QString& box, const QString& choice) const;
    /// A line break is the Enter key.
    static void type(const QString& keys);
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    /// Types over all that a field holds, and closes the suggestions.
    void retype(const QString& field, const QString& keys) const;
    /// Drops what the class tree gives for its row.
    void drag(const QString& named, const QString& target) const;

    /// Waits for the check, and for the page to show it.
    void catchUp();
    /// Waits for the preview, and returns its summary.
    [[nodiscard]] QString preview() const;
    /// Each violation on show as "focus status", sorted.
    [[nodiscard]] QStringList found();

private:
    /// The one that is in sight, in the dialog on top or else in the window.
    [[nodiscard]] QWidget& find(const QString& name) const;
};

/// As `Modeller::found`, by `ontogauge-cli check`.
[[nodiscard]] QStringList foundByCommandLine(const QStringList& arguments);

} // namespace ontogauge::testing
