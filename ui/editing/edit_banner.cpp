#include "ui/editing/edit_banner.h"

#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/editing/saver.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {

EditBanner::EditBanner(EditSession& session, Saver& saver)
    : m_headline(headingLabel({})),
      m_advice(plainLabel()),
      m_save(pushButton("settleConflict", tr("Choose a version…"), [&saver] { saver.save(); }))
{
    setObjectName("editBanner");
    setLook(this, "warning");
    m_advice->setObjectName("editAdvice");
    m_advice->setWordWrap(true);
    QBoxLayout* layout =
        row({m_headline, m_advice, m_save, pushButton("dismiss", tr("Dismiss"), [this] { hide(); })}, 1);
    layout->setStretchFactor(m_advice, 1);
    setLayout(layout);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();

    connect(&session, &EditSession::refused, this,
            [this](const QString& reason) { say(tr("Nothing was changed."), reason); });
    connect(&session, &EditSession::requestChanged, this, &EditBanner::rest);
    connect(&saver, &Saver::troubled, this, &EditBanner::say);
    connect(&saver, &Saver::conflictsFound, this, [this](const QStringList& paths) {
        if (std::exchange(m_conflicts, paths) != paths)
            rest();
    });
}

void EditBanner::say(const QString& headline, const QString& advice)
{
    m_headline->setText(headline);
    m_advice->setText(advice);
    m_save->hide();
    show();
}

void EditBanner::rest()
{
    if (m_conflicts.isEmpty())
        return hide();
    say(tr("%1 has changed on disk.").arg(fileName(m_conflicts.front().toStdString())),
        tr("Your unsaved edits are kept, and the results are for your version."));
    m_save->show();
}

} // namespace ontogauge::ui
