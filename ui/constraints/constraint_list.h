#pragma once

#include <QAbstractTableModel>

#include "engine/validation/check/result.h"
#include "ui/layer.h"

namespace ontogauge::ui {

/// A constraint of the files, or a draft that is in none yet.
struct ConstraintRow {
    std::string id;
    QString title;
    Mode mode = Mode::Prescriptive;
    Severity severity = Severity::Error;
    bool active = true;
    QString result;
    QString resultTip;
    bool isNew = false;
};

/// Lists the constraints, whether switched on or off. If `named` is a class, lists only those that check one of its
/// instances, mention it, or have one of its superclasses as their condition.
[[nodiscard]] std::vector<ConstraintRow> listConstraints(const Result& result, TermId named, const Job& job);

class ConstraintList final : public QAbstractTableModel {
public:
    enum Column : std::uint8_t { Title, ModeColumn, SeverityColumn, Passing, ColumnCount };

    /// `switched` is called when the user ticks or clears a row, `isChanged` to mark the rows with unapplied changes.
    ConstraintList(QObject* parent, std::function<void(const std::string& id, bool on)> switched,
                   std::function<bool(const std::string& id)> isChanged);

    void setRows(std::vector<ConstraintRow> rows);
    [[nodiscard]] const ConstraintRow& at(int row) const { return m_rows.at(static_cast<std::size_t>(row)); }
    /// Returns the index of the constraint's row; invalid if it is not listed.
    [[nodiscard]] QModelIndex find(const std::string& id) const;
    void retitle(const std::string& id, const ConstraintRow& draft);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    std::vector<ConstraintRow> m_rows;
    std::function<void(const std::string&, bool)> m_switched;
    std::function<bool(const std::string&)> m_isChanged;
};

} // namespace ontogauge::ui
