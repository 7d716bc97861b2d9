#pragma once

#include <QAbstractItemModel>

#include "ui/outline/entry.h"

namespace ontogauge::ui {

/// A tree model of entries, whose children are made when they are first expanded.
class OutlineModel : public QAbstractItemModel {
    Q_OBJECT

public:
    using QAbstractItemModel::QAbstractItemModel;

    /// Also drops the explainer, since that must belong to the same review as the entries.
    void setEntries(Entries entries);
    /// Sets the explainer, and fills in the proofs that were waiting for it.
    void setExplainer(std::shared_ptr<const Explainer> explainer);
    /// Marks the pending proofs as abandoned. Expanding one again asks for the explainer again.
    void stopWaiting();
    /// Makes the rows below an entry if they are not there yet, or replaces a `More` entry.
    void grow(const QModelIndex& index);

    [[nodiscard]] const Entry& entry(const QModelIndex& index) const { return nodeAt(index).entry; }

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return 1; }
    [[nodiscard]] bool hasChildren(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;

signals:
    void explainerNeeded();
    /// These rows have been added, and the model is ready for more changes.
    void grown(const QModelIndex& parent, int first, int last);

private:
    struct Node {
        Entry entry;
        Node* parent = nullptr;
        int row = 0;
        bool isGrown = false;
        std::vector<std::unique_ptr<Node>> children;
    };

    [[nodiscard]] const Node& nodeAt(const QModelIndex& index) const;
    [[nodiscard]] QModelIndex indexOf(const Node& node) const;
    /// Replaces `count` children of the node, starting at `first`, with `entries`.
    void splice(Node& node, int first, int count, Entries entries);
    void setChildren(Node& node, Entries entries);
    void fill(Node& node);

    Node m_root;
    std::shared_ptr<const Explainer> m_explainer;
    std::vector<Node*> m_waiting;
};

} // namespace ontogauge::ui
