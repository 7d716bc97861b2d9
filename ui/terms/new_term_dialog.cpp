#include "ui/terms/new_term_dialog.h"

#include "engine/authoring/terms/habits.h"
#include "engine/authoring/terms/iri_pattern.h"
#include "engine/authoring/terms/new_term.h"
#include "engine/rdf/datatypes/characters.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/terms/current_model.h"
#include "ui/terms/term_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPointer>
#include <QSettings>
#include <QUrl>

namespace ontogauge::ui {
namespace {

/// What the dialog needs of the files for one type of term.
struct NewTermPlan {
    std::shared_ptr<const Model> model;
    TermType type = TermType::Class;
    IriPattern pattern;
    std::vector<TermId> parents;
    std::string language;
};

NewTermPlan planNewTerm(std::shared_ptr<const Model> model, NewTermPlace place, bool isFirst, const Job& job)
{
    const TermId beside = model->graph().terms().findIri(place.beside);
    const std::optional<TermType> its = mainTermType(*model, beside);
    if (isFirst && place.relation != NewTermPlace::Relation::InTree && its && *its <= TermType::Concept)
        place.type = *its;
    NewTermPlan plan{.type = place.type};
    if (its == place.type && (place.relation == NewTermPlace::Relation::Sibling || its == TermType::Individual))
        plan.parents = statedParents(*model, beside);
    else if (its == place.type || (its == TermType::Class && place.type == TermType::Individual))
        plan.parents = {beside};
    plan.pattern = iriPatternOf(*model, place.type, beside, job);
    plan.language = usualValue(*model, usualProperty(*model, Purpose::Label)).language;
    plan.model = std::move(model);
    return plan;
}

class NewTermDialog final : public TermDialog {
public:
    NewTermDialog(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
                  NewTermPlace place, std::function<void(const std::string&)> added)
        : TermDialog(parent, "newTermDialog", Text::tr("Add a term"), Text::tr("Add")),
          m_controller(controller),
          m_session(session),
          m_settings(settings),
          m_place(std::move(place)),
          m_added(std::move(added)),
          m_type(choiceBox("newTermType", {}, {})),
          m_range(choiceBox("newTermRange", {}, {}))
    {
        for (const TermType type : {TermType::Class, TermType::ObjectProperty, TermType::DataProperty,
                                    TermType::AnnotationProperty, TermType::Individual, TermType::Concept})
            m_type->addItem(qt(nounFor(type)));
        m_type->setCurrentIndex(static_cast<int>(m_place.type));
        m_name = addLine("newTermName", Text::tr("Name"));
        m_language = addLine("newTermLanguage", Text::tr("Language"));
        m_language->setMaximumWidth(12 * gap());
        addField(Text::tr("Kind"), m_type);
        addField(Text::tr("Id range"), m_range);
        showField(m_range, false);
        m_range->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_range->setPlaceholderText(qt(Text::tr("Choose the range that is yours")));
        m_iri = addLine("newTermIri", Text::tr("IRI"));
        setTabOrder(m_name, m_language);
        setTabOrder(m_language, m_type);
        setTabOrder(m_type, m_range);
        setTabOrder(m_range, m_iri);
        m_name->setFocus();

        connect(m_type, &QComboBox::currentIndexChanged, this, [this] { plan(false); });
        connect(m_name, &QLineEdit::textChanged, this, &NewTermDialog::propose);
        connect(m_range, &QComboBox::currentIndexChanged, this, &NewTermDialog::propose);
        for (const QLineEdit* field : {m_language, m_iri})
            connect(field, &QLineEdit::textChanged, this, &NewTermDialog::judge);
        plan(true);
    }

protected:
    void proceed() override
    {
        NewTerm term{m_plan.type, iri(), m_name->text().simplified().toStdString()};
        term.language = language();
        for (const TermId parent : m_plan.parents)
            term.parents.emplace_back(m_plan.model->graph().terms().text(parent));
        if (m_range->currentIndex() >= 0)
            m_settings.setValue(rangeKey(), m_range->currentText());
        setVerdict(false, {});
        m_controller.jobs().run(
            m_working, windowTitle(),
            [model = m_plan.model, term](const Job& job) { return termAddition(*model, term, job); },
            [this, term](const Change& change) { add(term, change); });
    }

private:
    [[nodiscard]] std::string iri() const { return m_iri->text().trimmed().toStdString(); }
    [[nodiscard]] std::string language() const { return m_language->text().trimmed().remove('@').toStdString(); }
    [[nodiscard]] QString rangeKey() const { return "idRanges/" + QUrl::toPercentEncoding(qt(m_plan.pattern.stem)); }

    void add(const NewTerm& term, const Change& change)
    {
        const QString name = qt(Text::tr("Add %1").with(term.label.empty() ? localName(term.iri) : term.label));
        m_session.change(name, change, [self = QPointer(this), iri = term.iri](const EditResult& result) {
            if (self.isNull())
                return;
            if (!result.done)
                return self->setVerdict(true, result.refusal);
            self->accept();
            self->m_added(iri);
        });
    }

    void plan(bool isFirst)
    {
        m_place.type = static_cast<TermType>(m_type->currentIndex());
        const std::shared_ptr<const Model> known = std::exchange(m_plan, {}).model;
        judge();
        withCurrentModel(this, m_controller, m_session, [this, known, isFirst](const ModelLoader& load) {
            m_controller.jobs().run(
                m_working, windowTitle(),
                [known, load, isFirst, place = m_place](const Job& job) {
                    return planNewTerm(known ? known : load(job), place, isFirst, job);
                },
                [this](NewTermPlan plan) { takePlan(std::move(plan)); });
        });
    }

    void takePlan(NewTermPlan plan)
    {
        m_plan = std::move(plan);
        std::vector<std::string> parents;
        parents.reserve(m_plan.parents.size());
        for (const TermId parent : m_plan.parents)
            parents.push_back(m_plan.model->names->display(parent));
        setHeading(parents.empty() ? Text::tr("At the top of its tree").str()
                                   : Text::tr("Under %1").with(listed(parents)));
        {
            const QSignalBlocker quietType(m_type);
            const QSignalBlocker quietRange(m_range);
            m_type->setCurrentIndex(static_cast<int>(m_plan.type));
            m_range->clear();
            for (const IdRange& range : m_plan.pattern.ranges)
                m_range->addItem(dotted({qt(range.owner), QStringLiteral("%1–%2").arg(range.first).arg(range.last)}));
            m_range->setCurrentIndex(
                m_range->count() == 1 ? 0 : m_range->findText(m_settings.value(rangeKey()).toString()));
        }
        showField(m_range, m_range->count() != 0);
        if (!m_language->isModified())
            m_language->setText(qt(m_plan.language));
        propose();
    }

    void propose()
    {
        const std::vector<IdRange>& ranges = m_plan.pattern.ranges;
        const int chosen = m_range->currentIndex();
        if (m_plan.model && (!m_iri->isModified() || m_iri->text().isEmpty())) {
            const IdRange* const range = chosen < 0 ? nullptr : &ranges.at(static_cast<std::size_t>(chosen));
            const bool waits = !ranges.empty() && range == nullptr;
            m_iri->setText(waits ? QString() : qt(m_plan.pattern.iriFor(m_name->text().toStdString(), range)));
        }
        judge();
    }

    void judge()
    {
        if (!m_plan.model)
            return setVerdict(false, {});
        const Model& model = *m_plan.model;
        const std::string label = m_name->text().simplified().toStdString();
        const bool isNumbered = m_plan.pattern.style != IriPattern::Style::Words;
        if (iri().empty() && isNumbered)
            return setVerdict(
                false, qt(m_range->count() != 0 && m_range->currentIndex() < 0
                              ? Text::tr("This project gives each editor a range of ids. Choose yours, or type an IRI.")
                              : Text::tr("No id is free here. Type an IRI.")));
        if (label.empty() && !m_iri->isModified())
            return setVerdict(false, qt(m_plan.pattern.warning));
        if (!language().empty() && !xsd::isLanguageTag(languageIn(language())))
            return setVerdict(false, qt(Text::tr("This is no language tag. Write one like @en or @pt-BR.")));
        if (const std::string why = whyNotNewIri(model, iri()); !why.empty())
            return setVerdict(false, qt(why));
        const TermId namesake = termLabelled(model, label);
        setVerdict(true, qt(namesake == noTerm
                                ? m_plan.pattern.warning
                                : Text::tr("%1 has this label already.").with(prefixedName(model.graph(), namesake))));
    }

    Controller& m_controller;
    EditSession& m_session;
    QSettings& m_settings;
    NewTermPlace m_place;
    std::function<void(const std::string&)> m_added;
    NewTermPlan m_plan;
    QComboBox* m_type;
    QComboBox* m_range;
    QLineEdit* m_name = nullptr;
    QLineEdit* m_language = nullptr;
    QLineEdit* m_iri = nullptr;
    JobSlot m_working{[this] { reject(); }};
};

} // namespace

void askForNewTerm(QWidget* parent, Controller& controller, EditSession& session, QSettings& settings,
                   const NewTermPlace& place, std::function<void(const std::string&)> added)
{
    (new NewTermDialog(parent, controller, session, settings, place, std::move(added)))->open();
}

} // namespace ontogauge::ui
