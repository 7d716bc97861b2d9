#pragma once

#include <QAbstractTableModel>

#include "engine/authoring/queries/asked_query.h"
#include "ui/layer.h"

namespace ontogauge::ui {

/// The rows of a query's result. The vertical header has the number of each, and the mark of one that is only inferred.
class ResultModel final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// `table` is of `review`, which is null for no result.
    void reset(std::shared_ptr<const Review> review, ResultTable table);
    void add(ResultBatch batch);
    void setInferred(InferredRows inferred);

    [[nodiscard]] const std::shared_ptr<const Review>& review() const { return m_review; }
    [[nodiscard]] const ResultTable& table() const { return *m_table; }
    /// Null until the rows have been compared with those that the asserted statements give.
    [[nodiscard]] const std::optional<InferredRows>& inferred() const { return m_inferred; }
    /// Nullopt if that is not known.
    [[nodiscard]] std::optional<bool> isOnlyInferred(int row) const;
    /// The term in a cell if the inspector can show it; otherwise `noTerm`.
    [[nodiscard]] TermId linkAt(const QModelIndex& index) const;
    /// A cell as it is shown, but with a literal's whole text and no language.
    [[nodiscard]] QString fullText(const QModelIndex& index) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QString tip(const QModelIndex& index) const;

    std::shared_ptr<const Review> m_review;
    std::shared_ptr<ResultTable> m_table = std::make_shared<ResultTable>();
    std::optional<InferredRows> m_inferred;
};

} // namespace ontogauge::ui
