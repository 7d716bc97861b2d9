#pragma once

#include "ui/terms/new_term_dialog.h"
#include "ui/terms/row_draft.h"

class QAction;
class QMenu;
class QSettings;

namespace ontogauge::ui {

class Inspector;
class TermEditor;
class TermPanel;
struct Menus;
struct TermDrop;

/// Puts the editor of terms in the inspector, and the commands on terms in the menus and the tree. It is a child of the
/// inspector.
class TermCommands final : public QObject {
public:
    TermCommands(Controller& controller, EditSession& session, QSettings& settings, TermPanel& panel,
                 Inspector& inspector, const Menus& menus);

    [[nodiscard]] QAction* newOntologyAction() const { return m_newOntology; }

private:
    void addCommands(const Menus& menus);
    void follow(const Subject& subject);
    /// The term of the subject, or the ontology's header for the overview. Empty if there is nothing to edit.
    [[nodiscard]] std::string editableName(const Subject& subject) const;
    /// The IRI of the term that the commands act on; empty if there is none.
    [[nodiscard]] std::string chosenIri() const;
    void edit(const std::string& name, const Statements& part = {});
    void openStatement(const Subject& term, const Statements& part);
    void addTerm(NewTermPlace::Relation relation);
    void move(const TermDrop& drop);
    /// Shows a term in the tree and the inspector, once a review has it.
    void await(const std::string& iri);
    void takeReview();
    void enableCommands();

    Controller& m_controller;
    EditSession& m_session;
    QSettings& m_settings;
    TermPanel& m_panel;
    Inspector& m_inspector;
    TermEditor* m_editor;
    QMenu* m_treeMenu;
    QAction* m_pencil = nullptr;
    QAction* m_header = nullptr;
    QAction* m_addTerm = nullptr;
    QAction* m_newOntology = nullptr;
    QList<QAction*> m_onChosen;
    Subject m_subject;
    bool m_isBehind = false; ///< The editor stayed with a draft while the inspector went on.
    std::string m_awaited;
    std::optional<RowDraft> m_recovered; ///< From a run that was killed. It waits for a review.
    std::string m_newFile;               ///< An ontology that has just been started, and is to get its first class.
    std::vector<std::unique_ptr<JobSlot>> m_moves;
};

} // namespace ontogauge::ui
