#include "ui/changes/revision_dialog.h"

#include "engine/authoring/versions/git.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace ontogauge::ui {
namespace {

class RevisionDialog final : public QDialog {
public:
    RevisionDialog(QWidget* parent, Controller& controller)
        : QDialog(parent),
          m_typed(searchField("revision", qt(Text::tr("A tag, a branch, a commit, or one such as HEAD~3")))),
          m_list(new QTreeWidget),
          m_state(plainLabel(qt(Text::tr("Asking git…")), "quiet")),
          m_listing([this] { m_state->setText(qt(Text::tr("Cancelled."))); })
    {
        setObjectName("revisionDialog");
        setWindowTitle(qt(Text::tr("Compare with a revision")));
        setAttribute(Qt::WA_DeleteOnClose);
        m_list->setObjectName("revisions");
        m_list->setAccessibleName(qt(Text::tr("Revisions")));
        m_list->setColumnCount(3);
        m_list->setHeaderHidden(true);
        m_list->setUniformRowHeights(true);
        m_state->setObjectName("revisionState");
        m_state->setWordWrap(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        QPushButton* compare = buttons->addButton(qt(Text::tr("Compare")), QDialogButtonBox::AcceptRole);
        compare->setObjectName("compareRevision");
        compare->setEnabled(false);
        compare->setDefault(true);
        setLook(compare, "primary");
        setLayout(column({m_typed, m_list, m_state, buttons}, 1.5));
        resize(84 * gap(), 58 * gap());

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_typed, &QLineEdit::textChanged, this, [this, compare] {
            compare->setEnabled(!revision().empty());
            if (!m_list->hasFocus())
                narrow();
        });
        connect(m_list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
            if (item != nullptr && item->parent() != nullptr && m_list->hasFocus())
                m_typed->setText(item->text(0));
        });
        connect(m_list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
            if (item->parent() == nullptr)
                return;
            m_typed->setText(item->text(0));
            accept();
        });
        controller.jobs().run(
            m_listing, qt(Text::tr("Asking git")),
            [files = allFiles(controller.request().sources)](const Job& job) { return listAll(files, job); },
            [this](const Listed& listed) { fill(listed); });
    }

    [[nodiscard]] std::string revision() const { return m_typed->text().trimmed().toStdString(); }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Down && m_typed->hasFocus())
            m_list->setFocus();
        else
            QDialog::keyPressEvent(event);
    }

private:
    struct Listed {
        std::array<std::vector<Revision>, 3> groups;
        QString failure;
    };

    static Listed listAll(const std::vector<std::string>& files, const Job& job)
    {
        constexpr std::size_t most = 100;
        try {
            return {{listRevisions(files, RevisionKind::Tags, most, job),
                     listRevisions(files, RevisionKind::Branches, most, job),
                     listRevisions(files, RevisionKind::Commits, most, job)}};
        } catch (const InputError& error) {
            return {.failure = reasonOf(error)};
        }
    }

    void fill(const Listed& listed)
    {
        const std::array titles{Text::tr("Tags"), Text::tr("Branches", "of git"),
                                Text::tr("Commits that changed the files")};
        for (std::size_t kind = 0; kind < titles.size(); ++kind) {
            auto* group = new QTreeWidgetItem(m_list, {qt(titles.at(kind))});
            group->setFont(0, scaled(font(), 1, true));
            group->setFlags(Qt::ItemIsEnabled);
            group->setFirstColumnSpanned(true);
            for (const Revision& each : listed.groups.at(kind)) {
                auto* item = new QTreeWidgetItem(group, {qt(each.name), qt(each.date).left(10), qt(each.subject)});
                item->setForeground(1, colours().quiet);
                item->setToolTip(0, plainTip(item->text(0)));
                item->setToolTip(2, plainTip(item->text(2)));
            }
            group->setExpanded(true);
        }
        m_list->header()->resizeSections(QHeaderView::ResizeToContents);
        m_list->setColumnWidth(0, std::min(m_list->columnWidth(0) + gap(), 30 * gap()));
        m_list->setColumnWidth(1, m_list->columnWidth(1) + gap());
        m_list->setColumnWidth(2, gap());
        m_state->setText(listed.failure);
        m_state->setHidden(listed.failure.isEmpty());
        narrow();
    }

    void narrow()
    {
        const Query words(m_typed->text());
        for (int kind = 0; kind < m_list->topLevelItemCount(); ++kind) {
            QTreeWidgetItem* group = m_list->topLevelItem(kind);
            bool hasAny = false;
            for (int at = 0; at < group->childCount(); ++at) {
                QTreeWidgetItem* item = group->child(at);
                item->setHidden(!words.matches(Query::fold(dotted({item->text(0), item->text(1), item->text(2)}))));
                hasAny = hasAny || !item->isHidden();
            }
            group->setHidden(!hasAny);
        }
    }

    QLineEdit* m_typed;
    QTreeWidget* m_list;
    QLabel* m_state;
    JobSlot m_listing;
};

} // namespace

void askForRevision(QWidget* parent, Controller& controller, std::function<void(const std::string&)> take)
{
    auto* dialog = new RevisionDialog(parent->window(), controller);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, take = std::move(take)] { take(dialog->revision()); });
    dialog->open();
}

} // namespace ontogauge::ui
