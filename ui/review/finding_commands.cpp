#include "ui/review/finding_commands.h"

#include "ui/common/page.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace ontogauge::ui {

FindingCommands::FindingCommands(ViolationTable& table, const ViolationModel& model, Mender& mender)
    : m_table(table),
      m_model(model),
      m_mender(mender),
      m_count(elidedLabel("quiet")),
      m_fix(makeAction(
          this, "fixAll", qt(Text::tr("Fix all…")), [this] { fixAll(); }, Qt::CTRL | Qt::SHIFT | Qt::Key_K)),
      m_waive(makeAction(this, "waiveAll", tr("Waive all…"), [this] { changeWaivers(FindingRef::Kind::Violation); })),
      m_withdraw(makeAction(this, "withdrawAll", tr("Withdraw all waivers…"),
                            [this] { changeWaivers(FindingRef::Kind::Waived); }))
{
    setObjectName("selectionBar");
    m_count->setObjectName("selectionCount");
    m_count->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    const auto buttonFor = [](QAction* action, const char* name) {
        QPushButton* button = pushButton(name, action->text(), [action] { action->trigger(); });
        connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
        return button;
    };
    QPushButton* fix = buttonFor(m_fix, "fixSelection");
    setLook(fix, "primary");
    setLayout(row({m_count, fix, buttonFor(m_waive, "waiveSelection"), buttonFor(m_withdraw, "withdrawSelection")}, 0.7,
                  0.7));
    table.setContextMenuPolicy(Qt::ActionsContextMenu);
    table.addActions({m_fix, m_waive, m_withdraw});
    connect(table.selectionModel(), &QItemSelectionModel::selectionChanged, this, &FindingCommands::refresh);
    connect(&model, &ViolationModel::modelReset, this, &FindingCommands::refresh);
    connect(&model, &ViolationModel::fixableChanged, this, &FindingCommands::refresh);
    connect(&table, &ViolationTable::fixWanted, this, &FindingCommands::fixAll);
    refresh();
}

void FindingCommands::addCommands(const Menus& menus)
{
    menus.edit->addMenu(tr("Selected findings"))->addActions({m_fix, m_waive, m_withdraw});
}

void FindingCommands::refresh()
{
    const std::vector<FindingRef> chosen = m_table.chosen();
    const std::ptrdiff_t fixable =
        std::ranges::count_if(chosen, [this](FindingRef item) { return m_model.isFixable(item); });
    m_fix->setEnabled(fixable != 0);
    m_waive->setEnabled(std::ranges::count(chosen, FindingRef::Kind::Violation, &FindingRef::kind) != 0);
    m_withdraw->setEnabled(std::ranges::count(chosen, FindingRef::Kind::Waived, &FindingRef::kind) != 0);
    m_count->setText(
        dotted({tr("%1 selected").arg(number(chosen.size())),
                fixable == 0 ? QString() : qt(Text::tr("%1 fixable")).arg(number(static_cast<std::size_t>(fixable)))}));
    setVisible(m_table.selectedRowCount() > 1);
}

void FindingCommands::fixAll()
{
    std::vector<std::uint32_t> fixable;
    std::size_t open = 0;
    for (const FindingRef item : m_table.chosen()) {
        open += item.isOpen() ? 1 : 0;
        if (m_model.isFixable(item))
            fixable.push_back(item.index);
    }
    m_mender.fixAll(m_model.list().review, std::move(fixable), open);
}

void FindingCommands::changeWaivers(FindingRef::Kind kind)
{
    std::vector<FindingRef> chosen = m_table.chosen();
    std::erase_if(chosen, [kind](FindingRef item) { return item.kind != kind; });
    emit waiversWanted(m_model.list().review, chosen);
}

} // namespace ontogauge::ui
