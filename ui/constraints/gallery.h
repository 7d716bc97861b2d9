#pragma once

#include <QDialog>

#include "ui/constraints/gallery_items.h"
#include "ui/terms/picker.h"

class QFormLayout;
class QLabel;
class QListWidget;

namespace ontogauge::ui {

class Controller;
class EditSession;
class PreviewPanel;

/// A dialog that explains each template and pattern, asks for its blanks, and previews its result. It deletes itself
/// when closed.
class Gallery final : public QDialog {
public:
    /// `take` gets the constraint that a template gives, to add at once or to edit first.
    Gallery(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
            const SharedEntityFinder& finder, std::function<void(const ConstraintDraft&, bool add)> take);

protected:
    bool focusNextPrevChild(bool next) override;

private:
    [[nodiscard]] QWidget* makeDetails();
    void fillList(const QString& chosenFile = {});
    void search();
    void choose(int row);
    [[nodiscard]] QWidget* makeField(std::size_t index);
    [[nodiscard]] bool hasUnreadField() const;
    [[nodiscard]] Slot slotOf(std::size_t index) const;
    void refresh();
    void refreshTemplate();
    void apply(bool add);
    void askForFile();

    Controller& m_controller;
    EditSession& m_session;
    QSettings& m_settings;
    const SharedEntityFinder& m_finder;
    std::function<void(const ConstraintDraft&, bool)> m_take;
    std::map<int, GalleryItem> m_items; ///< By row.
    GalleryItem m_item;
    std::vector<Node> m_values;
    std::optional<ConstraintDraft> m_draft;
    bool m_isApplying = false;

    QLineEdit* m_search;
    QListWidget* m_list;
    QLabel* m_title = nullptr;
    QLabel* m_description = nullptr;
    QLabel* m_outline = nullptr;
    QFormLayout* m_form = nullptr;
    PreviewPanel* m_preview;
    QPushButton* m_forget = nullptr;
    QPushButton* m_edit = nullptr;
    QPushButton* m_apply = nullptr;
};

} // namespace ontogauge::ui
