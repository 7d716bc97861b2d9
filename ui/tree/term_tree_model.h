#pragma once

#include <QAbstractItemModel>

#include "ui/common/bar.h"
#include "ui/common/icons.h"
#include "ui/tree/term_search.h"

namespace ontogauge::ui {

/// A taxonomy as a tree, or search results as a flat list. Views ask for all the rows of an expanded term, so to save
/// memory an index's internal pointer is its parent's Node, and only an expanded row gets a Node of its own.
class TermTreeModel : public QAbstractItemModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Completeness, Count, ColumnCount };

    struct Content {
        std::shared_ptr<const Review> review;
        std::shared_ptr<const TermIndex> index;
        bool inferred = true;
        std::optional<TermMatches> found;
    };

    /// The MIME type of a dragged row: the IRI of its term, a line break, and that of the row above it.
    static constexpr const char* linkMimeType = "application/x-ontogauge-link";

    using QAbstractItemModel::QAbstractItemModel;

    void setContent(Content content);
    [[nodiscard]] const Content& content() const { return m_content; }

    /// `noTerm` for a folder, and for the first row of a tree, which stands for all its terms.
    [[nodiscard]] TermId termAt(const QModelIndex& index) const;
    /// Empty where `termAt` gives `noTerm`.
    [[nodiscard]] std::string iriAt(const QModelIndex& index) const;
    /// `Main` for any row but a folder's own.
    [[nodiscard]] Folder folderAt(const QModelIndex& index) const;
    /// Of the terms in the row's branch or of its instances, whichever the review is mainly about.
    [[nodiscard]] Bar barAt(const QModelIndex& index) const;
    /// The size of a branch gives way to its bar, as the names of a deep hierarchy need the room.
    [[nodiscard]] bool showsCounts() const;
    /// For a row without figures: the severity of the term's worst violation, if it has one.
    [[nodiscard]] Mark verdictAt(const QModelIndex& index) const;
    /// One of the rows of a term, if it has any; for `noTerm`, the first row of a tree.
    [[nodiscard]] QModelIndex find(TermId term) const;

    [[nodiscard]] QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    [[nodiscard]] QModelIndex parent(const QModelIndex& child) const override;
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] bool hasChildren(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role = Qt::DisplayRole) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QStringList mimeTypes() const override { return {linkMimeType}; }
    [[nodiscard]] Qt::DropActions supportedDropActions() const override { return Qt::CopyAction | Qt::MoveAction; }
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;

private:
    /// In search results an id is a TermId. In a tree it is an ItemId, or else stands for a folder.
    struct Node {
        ItemId id = noItem;
        Node* parent = nullptr;
        int row = 0;
        ItemIds below; ///< The children, without this row's ancestors, so that cycles end.
        std::map<int, std::unique_ptr<Node>> children; ///< By row.
    };

    [[nodiscard]] static ItemId idAt(const QModelIndex& index);
    [[nodiscard]] static bool isOnPath(const Node* node, ItemId id);
    [[nodiscard]] Node& nodeAt(const QModelIndex& index) const;
    [[nodiscard]] const Taxonomy& taxonomy() const;
    [[nodiscard]] bool isUnsatisfiable(TermId term) const;
    /// The row's terms or instances, as for `barAt`. It has none if it shows no figures.
    [[nodiscard]] Branch figuresAt(const QModelIndex& index) const;
    [[nodiscard]] QString nameAt(const QModelIndex& index) const;
    [[nodiscard]] QString summaryAt(const QModelIndex& index) const;

    Content m_content;
    bool m_countsTerms = false;
    std::array<std::size_t, 3> m_sizes{}; ///< By Folder.
    mutable Node m_root;
};

} // namespace ontogauge::ui
