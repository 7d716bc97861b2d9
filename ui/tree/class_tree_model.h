#pragma once

#include <QAbstractItemModel>

#include "ui/common/bar.h"
#include "ui/common/class_index.h"

namespace ontogauge::ui {

/// A taxonomy as a tree, or search results as a flat list. Views ask for all the rows of an expanded class, so to save
/// memory an index's internal pointer is its parent's Node, and only an expanded row gets a Node of its own.
class ClassTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Completeness, Instances, ColumnCount };

    struct Content {
        std::shared_ptr<const Review> review;
        std::shared_ptr<const ClassIndex> classes;
        bool inferred = true;
        std::optional<ClassIds> found;
    };

    using QAbstractItemModel::QAbstractItemModel;

    void setContent(Content content);
    [[nodiscard]] const Content& content() const { return m_content; }

    /// `noClass` for the first row of a tree, which stands for all classes.
    [[nodiscard]] ClassId classAt(const QModelIndex& index) const;
    /// `noTerm` for the row that stands for all classes.
    [[nodiscard]] TermId termAt(const QModelIndex& index) const;
    [[nodiscard]] Bar barAt(const QModelIndex& index) const;
    /// One of the rows of a class, if it has any.
    [[nodiscard]] QModelIndex find(ClassId id) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] bool hasChildren(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;

private:
    struct Node {
        ClassId id = noClass;
        Node* parent = nullptr;
        int row = 0;
        ClassIds below; ///< The subclasses, without this row's ancestors, so that cycles end.
        std::map<int, std::unique_ptr<Node>> children; ///< By row.
    };

    [[nodiscard]] static bool isOnPath(const Node* node, ClassId id);
    [[nodiscard]] Node& nodeAt(const QModelIndex& index) const;
    [[nodiscard]] const Taxonomy& taxonomy() const;
    [[nodiscard]] bool isUnsatisfiable(const QModelIndex& index) const;
    [[nodiscard]] std::uint32_t instancesAt(const QModelIndex& index) const;
    [[nodiscard]] QString nameAt(const QModelIndex& index) const;
    [[nodiscard]] QString summaryAt(const QModelIndex& index) const;

    Content m_content;
    mutable Node m_root;
};

} // namespace ontogauge::ui
