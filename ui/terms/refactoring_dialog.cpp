#include "ui/terms/refactoring_dialog.h"

#include "engine/authoring/terms/habits.h"
#include "engine/authoring/terms/new_term.h"
#include "engine/authoring/terms/refactoring.h"
#include "engine/authoring/terms/row_completion.h"
#include "engine/authoring/terms/term_uses.h"
#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/change_dialog.h"
#include "ui/terms/current_model.h"
#include "ui/terms/term_dialog.h"
#include "ui/terms/term_field.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace ontogauge::ui {
namespace {

/// What the dialog needs of the files.
struct RefactoringPlan {
    std::shared_ptr<const Model> model;
    SharedEntityFinder finder; ///< Only if another term must be named.
    TermId term = noTerm;
    std::vector<TermId> parents;
    UseSummary uses;
    bool isObo = false;
};

bool namesAnother(Refactoring kind)
{
    return kind != Refactoring::Rename && kind != Refactoring::Delete;
}

RefactoringPlan planRefactoring(const std::shared_ptr<const Model>& model, Refactoring kind, const std::string& iri,
                                const Job& job)
{
    const TermId term = model->graph().terms().findIri(iri);
    if (term == noTerm)
        throw InputError(Text::tr("No file has this term.").str());
    RefactoringPlan plan{.model = model, .term = term, .parents = statedParents(*model, term)};
    if (namesAnother(kind))
        plan.finder = freedElsewhere(std::make_shared<const EntityFinder>(model, nullptr, job));
    if (kind != Refactoring::Move)
        plan.uses = useSummaryOf(*model, term, job);
    plan.isObo = deprecationHabitOf(*model).isObo;
    return plan;
}

/// The name of the command, with a place for that of the term.
Text commandText(Refactoring kind)
{
    switch (kind) {
    case Refactoring::Move: return Text::tr("Move %1");
    case Refactoring::Rename: return Text::tr("Rename the IRI of %1");
    case Refactoring::Deprecate: return Text::tr("Deprecate %1");
    case Refactoring::Merge: return Text::tr("Merge %1");
    case Refactoring::Delete: break;
    }
    return Text::tr("Delete %1");
}

class RefactoringDialog final : public TermDialog {
public:
    RefactoringDialog(QWidget* parent, Controller& controller, EditSession& session, Refactoring kind,
                      const std::string& iri, std::function<void(const std::string&)> done)
        : TermDialog(parent, "refactoringDialog", Text::english(""), Text::tr("Show the changes…")),
          m_controller(controller),
          m_session(session),
          m_kind(kind),
          m_iri(iri),
          m_done(std::move(done)),
          m_option(new QCheckBox),
          m_count(plainLabel()),
          m_uses(new QListWidget)
    {
        addFields();
        m_option->setObjectName("refactoringOption");
        m_uses->setObjectName("termUses");
        m_uses->setAccessibleName(qt(Text::tr("Uses")));
        m_uses->setFixedHeight(18 * gap());
        m_uses->setWordWrap(true);
        m_uses->setSpacing(gap() / 4);
        m_uses->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setLook(m_uses, "field");
        for (QWidget* widget : std::array<QWidget*, 3>{m_option, m_count, m_uses}) {
            addBelow(widget);
            widget->hide();
        }
        setName(localName(iri));
        withCurrentModel(this, controller, session, [this](const ModelLoader& load) {
            m_controller.jobs().run(
                m_planning, windowTitle(),
                [load, kind = m_kind, iri = m_iri](const Job& job) {
                    return planRefactoring(load(job), kind, iri, job);
                },
                [this](RefactoringPlan plan) { takePlan(std::move(plan)); });
        });
    }

protected:
    void proceed() override
    {
        const TermId other = otherTerm();
        const std::string next = m_kind == Refactoring::Rename   ? newIri()
                                 : m_kind == Refactoring::Merge  ? m_plan.model->graph().terms().id(other)
                                 : m_kind != Refactoring::Delete ? m_iri
                                 : m_plan.parents.empty()        ? ""
                                                          : m_plan.model->graph().terms().id(m_plan.parents.front());
        const auto make = [model = m_plan.model, term = m_plan.term, kind = m_kind, other, next, from = oldParent(),
                           option = m_option->isChecked()](const Job& job) {
            switch (kind) {
            case Refactoring::Move: return termMove(*model, term, from, other).change;
            case Refactoring::Rename: return termRenaming(*model, term, next, job);
            case Refactoring::Deprecate: return termDeprecation(*model, term, other, option, job);
            case Refactoring::Merge: return termMerger(*model, term, other, job);
            case Refactoring::Delete: break;
            }
            return termDeletion(*model, term, option, job);
        };
        accept();
        proposeChange(parentWidget(), m_controller, m_session, {windowTitle(), m_remark, make},
                      [done = m_done, next](const EditResult& result) {
                          if (result.done)
                              done(next);
                      });
    }

private:
    void addFields()
    {
        if (m_kind == Refactoring::Rename) {
            m_newIri = addLine("renamedIri", Text::tr("IRI"));
            m_newIri->setText(qt(m_iri));
            m_newIri->setFocus();
            m_newIri->setSelection(static_cast<int>(m_newIri->text().size()),
                                   -static_cast<int>(qt(localName(m_iri)).size()));
            connect(m_newIri, &QLineEdit::textChanged, this, &RefactoringDialog::judge);
        }
        if (m_kind == Refactoring::Move) {
            m_from = choiceBox("oldParent", {}, {});
            m_from->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            addField(Text::tr("Old parent"), m_from);
            connect(m_from, &QComboBox::currentIndexChanged, this, &RefactoringDialog::judge);
        }
        if (!namesAnother(m_kind))
            return;
        m_other = new TermField("otherTerm", {}, m_plan.finder, [this](const std::string& text, std::size_t) {
            return completeName(text, *m_plan.finder, std::array{sortOfOther()});
        });
        addField(m_kind == Refactoring::Move    ? Text::tr("New parent")
                 : m_kind == Refactoring::Merge ? Text::tr("Merge into")
                                                : Text::tr("Replaced by"),
                 m_other);
        if (m_kind != Refactoring::Merge)
            m_other->setPlaceholderText(qt(Text::tr("None")));
        m_other->setFocus();
        connect(m_other, &QPlainTextEdit::textChanged, this, &RefactoringDialog::judge);
    }

    void setName(std::string_view name)
    {
        setHeading(commandText(m_kind).with(name));
        setWindowTitle(qt(commandText(m_kind).with(name)));
    }

    void takePlan(RefactoringPlan plan)
    {
        m_plan = std::move(plan);
        const Names& names = *m_plan.model->names;
        setName(names.display(m_plan.term));
        if (m_from != nullptr) {
            for (const TermId parent : m_plan.parents)
                m_from->addItem(qt(names.display(parent)));
            m_from->addItem(qt(Text::tr("None")));
        }
        const bool isUsed = m_plan.uses.count != 0;
        m_option->setChecked(m_kind == Refactoring::Delete || m_plan.isObo);
        m_option->setVisible(
            isUsed && (m_kind == Refactoring::Deprecate || (m_kind == Refactoring::Delete && !m_plan.parents.empty())));
        m_count->setText(qt(isUsed ? Text::tr("%Ln {use|uses} in the project’s files", nullptr,
                                              static_cast<std::ptrdiff_t>(m_plan.uses.count))
                                   : Text::tr("Nothing else in the project’s files uses it.")));
        m_count->setVisible(m_kind != Refactoring::Move);
        m_uses->addItems(qt(m_plan.uses.lines));
        if (m_plan.uses.lines.size() < m_plan.uses.count)
            m_uses->addItem("…");
        m_uses->setVisible(isUsed);
        judge();
    }

    [[nodiscard]] Sort sortOfOther() const
    {
        const TermType type = mainTermType(*m_plan.model, m_plan.term).value_or(TermType::Class);
        const bool isIndividual =
            type == TermType::Concept || (type == TermType::Individual && m_kind != Refactoring::Move);
        return isProperty(type) ? Sort::Property : isIndividual ? Sort::Individual : Sort::Class;
    }

    [[nodiscard]] std::string newIri() const { return m_newIri->text().trimmed().toStdString(); }

    [[nodiscard]] TermId otherTerm() const
    {
        return m_other == nullptr ? noTerm
                                  : m_plan.model->graph().terms().findIri(
                                        iriNamed(m_other->bytes(), *m_plan.finder, std::array{sortOfOther()}));
    }

    [[nodiscard]] TermId oldParent() const
    {
        const auto chosen = static_cast<std::size_t>(m_from == nullptr ? -1 : m_from->currentIndex());
        return chosen < m_plan.parents.size() ? m_plan.parents[chosen] : noTerm;
    }

    /// Returns whether there is a change to propose. Throws InputError.
    bool hasChange()
    {
        const Model& model = *m_plan.model;
        const bool isEmpty = m_other == nullptr || m_other->toPlainText().trimmed().isEmpty();
        const TermId other = isEmpty ? noTerm : otherTerm();
        std::string why;
        if (!isEmpty && other == noTerm)
            why = Text::tr("This is not the name of exactly one term.").str();
        else if (!isEmpty && m_kind != Refactoring::Move)
            why = whyNoSuccessor(model, m_plan.term, other);
        else if (m_kind == Refactoring::Rename && newIri() != m_iri)
            why = whyNotNewIri(model, newIri());
        if (!why.empty())
            throw InputError(why);
        if (m_kind == Refactoring::Move) {
            const TermMove move = termMove(model, m_plan.term, oldParent(), other);
            m_remark = qt(move.remark);
            return !move.change.isEmpty();
        }
        return m_kind == Refactoring::Rename ? newIri() != m_iri : m_kind != Refactoring::Merge || !isEmpty;
    }

    void judge()
    {
        if (!m_plan.model)
            return;
        m_option->setText(qt(m_kind == Refactoring::Delete ? Text::tr("Put its children under its parents")
                             : otherTerm() != noTerm       ? Text::tr("Put the replacement in the axioms that use it")
                                                           : Text::tr("Remove the axioms that use it")));
        m_remark = qt(m_plan.uses.untouched);
        try {
            const bool canProceed = hasChange();
            setVerdict(canProceed, m_remark);
        } catch (const InputError& error) {
            setVerdict(false, reasonOf(error));
        }
    }

    Controller& m_controller;
    EditSession& m_session;
    Refactoring m_kind;
    std::string m_iri;
    std::function<void(const std::string&)> m_done;
    RefactoringPlan m_plan;
    QString m_remark; ///< What the change leaves as it is.
    QLineEdit* m_newIri = nullptr;
    QComboBox* m_from = nullptr;
    TermField* m_other = nullptr;
    QCheckBox* m_option;
    QLabel* m_count;
    QListWidget* m_uses;
    JobSlot m_planning{[this] { reject(); }};
};

} // namespace

void askForRefactoring(QWidget* parent, Controller& controller, EditSession& session, Refactoring kind,
                       const std::string& iri, std::function<void(const std::string&)> done)
{
    (new RefactoringDialog(parent, controller, session, kind, iri, std::move(done)))->open();
}

} // namespace ontogauge::ui
