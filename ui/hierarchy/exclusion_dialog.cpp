#include "ui/hierarchy/exclusion_dialog.h"

#include "engine/authoring/fixes/repairs.h"
#include "engine/authoring/hierarchy/exclusion_sets.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/change_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace ontogauge::ui {
namespace {

/// A top-level row is a set. Below it, once it is opened, are its members and then the siblings that were left out.
class ExclusionDialog final : public QDialog {
public:
    ExclusionDialog(QWidget* parent, Controller& controller, EditSession& edits)
        : QDialog(parent),
          m_controller(controller),
          m_edits(edits),
          m_heading(plainLabel()),
          m_filter(searchField("filterExclusionSets", qt(Text::tr("Filter by class")))),
          m_list(new QTreeWidget),
          m_all(new QCheckBox(qt(Text::tr("&All that are listed")))),
          m_accept(pushButton("acceptExclusionSets", {}, [this] { propose(); }))
    {
        setObjectName("exclusionSets");
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(qt(Text::tr("Siblings that can be exclusive")));
        m_heading->setObjectName("exclusionHeading");
        m_heading->setWordWrap(true);
        m_all->setObjectName("allExclusionSets");
        setUpList();
        QPushButton* done = pushButton("closeExclusionSets", qt(Text::tr("Close")), [this] { close(); });
        setLayout(column({m_heading, m_filter, m_list, widgetOf(row({m_all, nullptr, done, m_accept}))}, 1.5));
        resize(112 * gap(), 66 * gap());
        connect(m_filter, &QLineEdit::textChanged, this, [this] { filter(); });
        connect(m_all, &QCheckBox::clicked, this, [this](bool on) { tickAll(on); });
        connect(&controller, &Controller::reviewChanged, this, [this] { search(); });
        connect(&controller, &Controller::stateChanged, this, [this] { refreshButton(); });
        search();
    }

private:
    enum Column : std::uint8_t { Name, Detail, Pairs };
    struct Found {
        std::shared_ptr<const Diagram> diagram;
        std::vector<ExclusionSet> sets;
    };

    void setUpList()
    {
        m_list->setObjectName("exclusionList");
        m_list->setAccessibleName(windowTitle());
        m_list->setHeaderLabels({qt(Text::tr("Parent")), qt(Text::tr("Subclasses")), qt(Text::tr("Pairs settled"))});
        m_list->headerItem()->setTextAlignment(Pairs, Qt::AlignRight | Qt::AlignVCenter);
        m_list->headerItem()->setToolTip(
            Pairs, qt(Text::tr("The pairs of classes, these and those under them, that would become disjoint")));
        m_list->setUniformRowHeights(true);
        m_list->setAllColumnsShowFocus(true);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(Detail, QHeaderView::Stretch);
        m_list->header()->resizeSection(Name, 36 * gap());
        m_list->header()->setSectionResizeMode(Pairs, QHeaderView::ResizeToContents);
        connect(m_list, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) { addMembers(*item); });
        connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
            spreadTick(*item);
            refreshButton();
        });
        connect(m_list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
            if (item != nullptr && isCurrent())
                m_controller.inspect(Subject::ofTerm(*m_controller.review(), item->data(Name, Qt::UserRole).toUInt()));
        });
    }

    [[nodiscard]] bool isCurrent() const
    {
        return m_found.diagram && m_found.diagram->review == m_controller.review() &&
               m_controller.state() == Controller::State::Current;
    }
    [[nodiscard]] const std::string& nameOf(TermId named) const { return m_found.diagram->names.at(named); }
    [[nodiscard]] const ExclusionSet& setAt(int row) const { return m_found.sets.at(static_cast<std::size_t>(row)); }

    void search()
    {
        const std::shared_ptr<const Review> review = m_controller.review();
        if (!review) {
            close();
            return;
        }
        m_heading->setText(qt(Text::tr("Looking for siblings that can be exclusive…")));
        m_list->setEnabled(false);
        refreshButton();
        m_controller.jobs().run(
            m_searching, m_heading->text(),
            [review](const Job& job) {
                const std::shared_ptr<const Diagram> diagram = makeDiagram(review, {}, ClassLinks::Stated, job);
                return Found{diagram, proposeExclusions(*diagram, job)};
            },
            [this](Found found) { display(std::move(found)); });
    }

    void display(Found found)
    {
        constexpr std::size_t mostNamed = 12;
        m_list->clear();
        m_found = std::move(found);
        QList<QTreeWidgetItem*> items;
        for (const ExclusionSet& set : m_found.sets) {
            std::vector<std::string> names(set.members.size());
            for (std::size_t i = 0; i < std::min(names.size(), mostNamed); ++i)
                names[i] = nameOf(set.members[i]);
            QTreeWidgetItem* item = itemFor(set.parent, dotted({number(names.size()), qt(listed(names, mostNamed))}));
            item->setText(Pairs, number(set.pairs));
            item->setTextAlignment(Pairs, Qt::AlignRight | Qt::AlignVCenter);
            item->setCheckState(Name, Qt::Unchecked);
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            items << item;
        }
        m_list->addTopLevelItems(items);
        m_list->setEnabled(true);
        m_heading->setText(
            qt(items.isEmpty()
                   ? Text::tr("No siblings are left that break the Subclass ODP and can be exclusive with no clash.")
                   : Text::tr("%Ln {set|sets} of siblings can be exclusive with no clash. That does not make it true: "
                              "tick those whose members really share no instance. Open a set to leave members out.",
                              nullptr, items.size())));
        filter();
    }

    [[nodiscard]] QTreeWidgetItem* itemFor(TermId named, const QString& detail) const
    {
        auto* item = new QTreeWidgetItem({qt(nameOf(named)), detail});
        item->setData(Name, Qt::UserRole, named);
        item->setSizeHint(Name, {0, 3 * gap()});
        item->setToolTip(Name, plainTip(item->text(Name)));
        item->setToolTip(Detail, plainTip(detail));
        return item;
    }

    [[nodiscard]] std::string whyLeftOut(const ExclusionSet::LeftOut& out) const
    {
        if (out.rival == noTerm)
            return Text::tr("Left out: the reasoner would find a clash").str();
        if (out.witness == noTerm)
            return Text::tr("Left out: a restriction implies a value that is also in %1").with(nameOf(out.rival));
        if (out.witness == out.named || out.witness == out.rival)
            return Text::tr("Left out: %1 is under %2")
                .with(nameOf(out.witness), nameOf(out.witness == out.named ? out.rival : out.named));
        return Text::tr("Left out: it shares %1 with %2")
            .with(m_found.diagram->review->names().display(out.witness), nameOf(out.rival));
    }

    void addMembers(QTreeWidgetItem& item)
    {
        if (item.childCount() > 0)
            return;
        const ExclusionSet& set = setAt(m_list->indexOfTopLevelItem(&item));
        QList<QTreeWidgetItem*> rows;
        for (const TermId named : set.members) {
            rows << itemFor(named, qt(m_found.diagram->review->names().description(named)));
            rows.back()->setCheckState(Name, item.checkState(Name));
        }
        for (const ExclusionSet::LeftOut& out : set.leftOut) {
            rows << itemFor(out.named, qt(whyLeftOut(out)));
            for (const Column column : {Name, Detail})
                rows.back()->setForeground(column, colours().quiet);
        }
        item.addChildren(rows);
    }

    /// Keeps the check boxes of a set and of its members in step. Qt cannot, as those that were left out have none.
    void spreadTick(QTreeWidgetItem& changed)
    {
        const QSignalBlocker quiet(m_list);
        QTreeWidgetItem& set = changed.parent() != nullptr ? *changed.parent() : changed;
        Qt::CheckState state = changed.checkState(Name);
        for (int i = 0; i < set.childCount() && set.child(i)->data(Name, Qt::CheckStateRole).isValid(); ++i) {
            if (&set == &changed)
                set.child(i)->setCheckState(Name, state);
            else if (set.child(i)->checkState(Name) != state)
                state = Qt::PartiallyChecked;
        }
        set.setCheckState(Name, state);
    }

    void filter()
    {
        const QString wanted = m_filter->text().trimmed();
        const auto matches = [&](TermId named) { return qt(nameOf(named)).contains(wanted, Qt::CaseInsensitive); };
        for (int row = 0; row < m_list->topLevelItemCount(); ++row)
            m_list->topLevelItem(row)->setHidden(!matches(setAt(row).parent) &&
                                                 std::ranges::none_of(setAt(row).members, matches));
        m_all->setChecked(false);
        refreshButton();
    }

    void tickAll(bool on)
    {
        const QSignalBlocker quiet(m_list);
        for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
            if (QTreeWidgetItem* item = m_list->topLevelItem(row); !item->isHidden()) {
                item->setCheckState(Name, on ? Qt::Checked : Qt::Unchecked);
                spreadTick(*item);
            }
        }
        refreshButton();
    }

    [[nodiscard]] std::vector<SiblingRepair> ticked() const
    {
        std::vector<SiblingRepair> repairs;
        for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
            const QTreeWidgetItem& item = *m_list->topLevelItem(row);
            if (item.checkState(Name) == Qt::Unchecked)
                continue;
            SiblingRepair repair{SiblingRepair::Kind::Exclusive, setAt(row).parent};
            for (int i = 0; const TermId named : setAt(row).members)
                if (item.childCount() == 0 || item.child(i++)->checkState(Name) == Qt::Checked)
                    repair.members.push_back(named);
            if (repair.members.size() > 1)
                repairs.push_back(std::move(repair));
        }
        return repairs;
    }

    void refreshButton()
    {
        const std::ptrdiff_t count = std::ssize(ticked());
        m_accept->setText(qt(Text::tr("&Make %Ln {set|sets} exclusive…", nullptr, count)));
        m_accept->setEnabled(count > 0 && isCurrent());
        setLook(m_accept, m_accept->isEnabled() ? "primary" : "");
        m_all->setEnabled(isCurrent() && !m_found.sets.empty());
    }

    void propose()
    {
        proposeChange(this, m_controller, m_edits,
                      {.name = qt(Text::tr("Make siblings exclusive")),
                       .make = [diagram = m_found.diagram, repairs = ticked()](const Job&) {
                           return changeFor(*diagram, repairs);
                       }});
    }

    Controller& m_controller;
    EditSession& m_edits;
    Found m_found;
    QLabel* m_heading;
    QLineEdit* m_filter;
    QTreeWidget* m_list;
    QCheckBox* m_all;
    QPushButton* m_accept;
    JobSlot m_searching{[this] { close(); }};
};

} // namespace

void showExclusionSets(QWidget* parent, Controller& controller, EditSession& edits)
{
    auto* dialog = parent->findChild<QDialog*>("exclusionSets");
    if (dialog == nullptr || dialog->isHidden())
        dialog = new ExclusionDialog(parent, controller, edits);
    dialog->show();
    dialog->activateWindow();
}

} // namespace ontogauge::ui
