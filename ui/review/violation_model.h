#pragma once

#include <QAbstractTableModel>

#include "ui/common/icons.h"
#include "ui/common/subject.h"
#include "ui/review/violation_list.h"

#include <map>

namespace ontogauge::ui {

/// A list of violations as one flat table, in which each group is a row that opens and closes. A tree view would lay
/// out every row, and there can be millions. Text is made when it is asked for.
class ViolationModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, State, Message, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const ViolationList& list() const { return m_list; }
    /// Groups stay as the user has left them. In a long list, those of the packs and of root causes start closed.
    void setList(ViolationList list);

    /// False if the status of every row would only say that a check of a pack has failed.
    [[nodiscard]] bool hasStates() const;
    [[nodiscard]] bool isGroup(int row) const { return locate(row).item == nullptr; }
    [[nodiscard]] bool isOpen(int row) const { return m_open[locate(row).group]; }
    void setOpen(int row, bool open);
    /// The finding of a row, or those of its group, within `list().items`.
    [[nodiscard]] std::span<const FindingRef> itemsAt(int row) const;
    /// It counts once the list is of the same review.
    void setFixable(Fixable fixable);
    [[nodiscard]] bool isFixable(FindingRef item) const;
    /// How many findings of a row's group are fixable.
    [[nodiscard]] std::size_t fixableIn(int row) const { return m_fixableCounts[locate(row).group]; }
    [[nodiscard]] Subject subjectAt(int row) const;
    /// Returns the subject's row; -1 if it has no visible row.
    [[nodiscard]] int rowOf(const Subject& subject) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void fixableChanged();

private:
    struct Row {
        std::size_t group = 0;
        const FindingRef* item = nullptr; ///< Null for the group's own row.
    };

    [[nodiscard]] Row locate(int row) const;
    void numberRows();
    void countFixable();
    [[nodiscard]] QString groupName(std::size_t group) const;
    [[nodiscard]] QString text(FindingRef item, int column) const;
    [[nodiscard]] bool isGone(FindingRef item) const;
    [[nodiscard]] Mark markOf(FindingRef item) const;
    [[nodiscard]] QString tip(FindingRef item) const;

    ViolationList m_list;
    Fixable m_fixable;
    std::vector<std::size_t> m_fixableCounts; ///< By group.
    std::vector<bool> m_open;
    std::vector<int> m_starts{0};     ///< The first row of each group, followed by the total number of rows.
    std::map<QString, bool> m_chosen; ///< Whether the user has opened or closed a group, by its name.
};

} // namespace ontogauge::ui
