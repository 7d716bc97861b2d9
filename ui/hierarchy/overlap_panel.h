#pragma once

#include "engine/authoring/fixes/repairs.h"
#include "ui/common/subject.h"

#include <QFrame>

class QLabel;
class QListView;
class QPushButton;
class QStringListModel;

namespace ontogauge::ui {

/// Lists the classes that are not known to be disjoint with a given class.
class OverlapPanel : public QFrame {
    Q_OBJECT

public:
    OverlapPanel();

    /// Fills the list for the class `named`, and shows the panel.
    void search(std::shared_ptr<const Diagram> diagram, TermId named);
    /// Searches again for the same class, or hides if the diagram, which may be null, does not have it.
    void follow(std::shared_ptr<const Diagram> diagram);
    void allowRepairs(bool allowed);

signals:
    void visited(ontogauge::rdf::TermId named);
    void exclusionWanted(const ontogauge::rdf::Change& change);
    void closed();

private:
    void fill(std::shared_ptr<const Diagram> diagram, TermId named);
    void updateButton();

    std::shared_ptr<const Diagram> m_diagram;
    Subject m_subject;
    std::vector<TermId> m_found;
    bool m_repairsAllowed = false;
    QLabel* m_heading;
    QListView* m_list;
    QStringListModel* m_names;
    QPushButton* m_exclude;
};

} // namespace ontogauge::ui
