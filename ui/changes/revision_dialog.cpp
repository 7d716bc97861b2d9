#include "ui/changes/revision_dialog.h"

#include "engine/authoring/versions/git.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTabBar>
#include <QTreeWidget>

namespace ontogauge::ui {
namespace {

class RevisionDialog final : public QDialog {
public:
    RevisionDialog(QWidget* parent, Controller& controller)
        : QDialog(parent),
          m_typed(searchField("revision", qt(Text::tr("A tag, a branch or a commit, such as HEAD~3")))),
          m_kinds(new QTabBar),
          m_list(new QTreeWidget),
          m_state(plainLabel(qt(Text::tr("Asking git…")), "quiet")),
          m_listing([this] { m_state->setText(qt(Text::tr("Cancelled."))); })
    {
        setObjectName("revisionDialog");
        setWindowTitle(qt(Text::tr("Compare with a revision")));
        setAttribute(Qt::WA_DeleteOnClose);
        m_kinds->setObjectName("revisionKinds");
        m_kinds->setAccessibleName(qt(Text::tr("Kind of revision")));
        m_kinds->setDrawBase(false);
        m_kinds->setExpanding(false);
        while (m_kinds->count() < std::ssize(m_matching))
            m_kinds->addTab({});
        m_list->setRootIsDecorated(false);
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
        setLayout(column({m_typed, m_kinds, m_list, m_state, buttons}, 1.5));
        resize(84 * gap(), 58 * gap());

        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(m_kinds, &QTabBar::currentChanged, this, &RevisionDialog::fill);
        connect(m_typed, &QLineEdit::textChanged, this, [this, compare] {
            compare->setEnabled(!revision().empty());
            if (!m_list->hasFocus())
                narrow();
        });
        connect(m_list, &QTreeWidget::itemSelectionChanged, this, [this] {
            if (m_list->hasFocus() && !m_list->selectedItems().isEmpty())
                m_typed->setText(m_list->selectedItems().constFirst()->text(0));
        });
        connect(m_list, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* item) {
            const QSignalBlocker keepsList(m_typed);
            m_typed->setText(item->text(0));
            accept();
        });
        controller.jobs().run(
            m_listing, qt(Text::tr("Asking git")),
            [files = allFiles(controller.request().sources)](const Job& job) { return listAll(files, job); },
            [this](Listed listed) { take(std::move(listed)); });
        narrow();
    }

    /// What was typed or, if that is a part of just one listed name, that name.
    [[nodiscard]] std::string revision() const
    {
        std::string typed = m_typed->text().trimmed().toStdString();
        std::vector<std::string> names;
        for (const std::vector<Revision>& group : m_listed.groups)
            for (const Revision& each : group)
                if (!typed.empty() && typed != "HEAD" && each.name.find(typed) != std::string::npos)
                    names.push_back(each.name);
        sortUnique(names);
        return names.size() == 1 ? names.front() : typed;
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Down && m_typed->hasFocus()) {
            m_list->setFocus();
            m_list->setCurrentItem(m_list->topLevelItem(0));
        } else {
            QDialog::keyPressEvent(event);
        }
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

    void take(Listed listed)
    {
        m_listed = std::move(listed);
        m_state->setText(m_listed.failure);
        m_state->setHidden(m_listed.failure.isEmpty());
        narrow();
    }

    /// Counts the revisions of each kind that have the typed words, and turns to a kind that has some.
    void narrow()
    {
        const std::array titles{Text::tr("Tags"), Text::tr("Branches", "of git"), Text::tr("Commits")};
        const Query words(m_typed->text());
        for (std::size_t kind = 0; kind < titles.size(); ++kind) {
            m_matching.at(kind) = m_listed.groups.at(kind);
            std::erase_if(m_matching.at(kind), [&](const Revision& each) {
                return !words.matches(Query::fold(qt(each.name + ' ' + each.date + ' ' + each.subject)));
            });
            m_kinds->setTabText(static_cast<int>(kind),
                                qt(titles.at(kind)) + " (" + number(m_matching.at(kind).size()) + ')');
        }
        const auto some = std::ranges::find_if(m_matching, [](const auto& group) { return !group.empty(); });
        if (m_matching.at(m_kinds->currentIndex()).empty() && some != m_matching.end())
            m_kinds->setCurrentIndex(static_cast<int>(some - m_matching.begin()));
        fill();
    }

    void fill()
    {
        m_list->clear();
        for (const Revision& each : m_matching.at(m_kinds->currentIndex())) {
            auto* item = new QTreeWidgetItem(m_list, {qt(each.name), qt(each.date).left(10), qt(each.subject)});
            item->setForeground(1, colours().quiet);
            item->setSizeHint(1, {fontMetrics().horizontalAdvance(item->text(1)) + 2 * gap(), 3 * gap()});
            item->setToolTip(0, plainTip(item->text(0)));
            item->setToolTip(2, plainTip(item->text(2)));
        }
        m_list->resizeColumnToContents(0);
        m_list->resizeColumnToContents(1);
        m_list->setColumnWidth(0, std::min(m_list->columnWidth(0) + gap(), 30 * gap()));
    }

    QLineEdit* m_typed;
    QTabBar* m_kinds;
    QTreeWidget* m_list;
    QLabel* m_state;
    Listed m_listed;
    std::array<std::vector<Revision>, 3> m_matching;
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
