#include "ui/constraints/preview_panel.h"

#include "engine/rdf/graph/vocabulary.h"
#include "engine/validation/explain/absent_values.h"
#include "engine/validation/explain/messages.h"
#include "engine/validation/review/review.h"
#include "ui/common/icons.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>

#include <set>

namespace ontogauge::ui {
namespace {

/// The lists, in the order of the panel. The first is shown in place of the last where there are several constraints.
enum Verdict : std::uint8_t { Rules, Fails, Implied, Passes };

constexpr std::size_t mostNames = 200;

std::vector<std::uint32_t> chosenConstraints(const Model& model, const PreviewRequest& order, const Review* current,
                                             const Job& job)
{
    std::set<std::string> old;
    if (order.constraintId.empty()) {
        Diagnostics warnings;
        const bool known = current != nullptr && current->request.sources == order.without;
        const std::shared_ptr<const Model> before =
            known ? current->result->model : loadModel(order.without, warnings, job);
        for (const Constraint& constraint : before->constraints)
            old.insert(constraint.id);
    }
    std::vector<std::uint32_t> chosen;
    for (std::uint32_t i = 0; i < model.constraints.size(); ++i)
        if (const std::string& id = model.constraints[i].id;
            order.constraintId.empty() ? !old.contains(id) : id == order.constraintId)
            chosen.push_back(i);
    return chosen;
}

QString sentenceOf(const Result& result, std::span<const std::uint32_t> chosen)
{
    if (chosen.size() != 1)
        return chosen.empty() ? qt(Text::tr("It adds no constraint to these files."))
                              : qt(Text::tr("It gives %n {constraint|constraints}.", nullptr, std::ssize(chosen)));
    if (result.model->constraints[chosen.front()].origin == Origin::Pack)
        return {};
    const std::string sentence = Messages(result).constraint(chosen.front());
    switch (result.constraints[chosen.front()].mode) {
    case Mode::Prescriptive: return qt(Text::tr("%1 This must be stated.").with(sentence));
    case Mode::Descriptive: return qt(Text::tr("%1 This may be inferred.").with(sentence));
    case Mode::Integrity:
    case Mode::Negative:
    case Mode::Shacl:
    case Mode::Query: break;
    }
    return qt(sentence);
}

/// Says how many objects match the condition only because values are absent or, failing that, how many pass so.
QString absenceOf(const Result& result, std::uint32_t index)
{
    const Constraint& constraint = result.model->constraints[index];
    const ConstraintResult& outcome = result.constraints[index];
    if (constraint.axiom || constraint.origin == Origin::Pack)
        return {};
    const Nodes checked(outcome.checked.begin(), outcome.checked.end());
    Reading reading = conditionReading(outcome.mode);
    IdMap<TermId, Absence> found = vacuousMatches(*result.matcher, constraint.condition, reading, checked);
    const bool isOfCondition = !found.empty();
    if (!isOfCondition) {
        reading = conclusionReading(outcome.mode);
        found = vacuousMatches(*result.matcher, constraint.conclusion, reading,
                               result.matcher->select(constraint.conclusion, reading, checked));
    }
    if (found.empty())
        return {};
    const Messages messages(result);
    std::set<std::string> absent;
    for (const auto& entry : found)
        for (const Path& path : emptyPaths(*result.matcher, entry.second, reading))
            absent.insert(messages.verbaliser().path(path));
    const Text sentence =
        isOfCondition
            ? Text::tr("%Ln of them {matches|match} only because there is no value for %1.", nullptr, std::ssize(found))
            : Text::tr("%Ln of them {passes|pass} with no value for %1 to test.", nullptr, std::ssize(found));
    return qt(sentence.with(Verbaliser::alternatives(std::vector(absent.begin(), absent.end()))));
}

} // namespace

PreviewRequest PreviewRequest::unedited(Request request, std::string constraintId)
{
    return {[request = std::move(request)](const Job&) { return request; }, std::move(constraintId)};
}

PreviewRequest PreviewRequest::ofDraft(const EditSession& session, const ConstraintDraft& draft)
{
    return {session.previewOf(draft), std::string(EditSession::previewId)};
}

Request PreviewRequest::local(const Job& job) const
{
    return offline(request(job));
}

struct PreviewPanel::Findings {
    struct Object {
        QString name;
        QString iri;
        QString tip;
        Mark mark;
    };

    QString sentence;
    QString absence;
    QString failure;
    bool forbids = false;
    std::array<std::size_t, 4> counts{}; ///< By Verdict.
    std::array<std::vector<Object>, 4> objects;
};

PreviewPanel::PreviewPanel(Controller& controller)
    : m_controller(controller),
      m_sentence(headingLabel({})),
      m_summary(plainLabel()),
      m_absence(plainLabel()),
      m_lists(row({})),
      m_checking([this] { explain(qt(Text::tr("The preview was stopped. It starts again with the next change."))); })
{
    m_sentence->setObjectName("sentence");
    m_summary->setObjectName("previewSummary");
    m_absence->setObjectName("previewAbsence");
    for (QLabel* label : {m_sentence, m_summary, m_absence}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    constexpr std::array names{"previewConstraints", "previewFails", "previewImplied", "previewPasses"};
    for (std::size_t i = 0; i < m_groups.size(); ++i) {
        auto* list = new QListWidget;
        list->setObjectName(names.at(i));
        setLook(list, "field");
        list->setIconSize(QSize(2 * gap(), 2 * gap()));
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        list->setMinimumHeight(7 * gap());
        const auto follow = [this](const QListWidgetItem* item) { inspect(item->data(Qt::UserRole).toString()); };
        connect(list, &QListWidget::itemClicked, this, follow);
        connect(list, &QListWidget::itemActivated, this, follow);
        QLabel* heading = elidedLabel("quiet");
        heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_groups.at(i) = {widgetOf(column({heading, list}, 0, 0.2)), heading, list};
        m_lists->addWidget(m_groups.at(i).box, i == Rules ? 2 : 1);
    }
    QBoxLayout* content = column({m_sentence, m_summary, m_absence}, 0, 0.4);
    content->addLayout(m_lists, 1);
    content->addStretch();
    setLayout(content);
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &PreviewPanel::start);
    explain({});
}

void PreviewPanel::setListsAcross(bool across)
{
    m_lists->setDirection(across ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
}

void PreviewPanel::preview(std::function<PreviewRequest()> order)
{
    if (!m_controller.request().endpoint.address.empty())
        return explain(
            qt(Text::tr("The data is in a store, so there is no preview. The Review page has its verdicts.")));
    m_checking.drop();
    m_order = std::move(order);
    // Konclude is too slow to start for each key that is typed.
    m_pause.start(m_controller.request().reasoning.reasoner == Reasoner::Dl ? 200 : 10);
    m_summary->setText(qt(Text::tr("Checking…")));
    m_sentence->setEnabled(false);
    m_absence->setEnabled(false);
    for (const Group& group : m_groups)
        group.box->setEnabled(false);
}

void PreviewPanel::explain(const QString& reason)
{
    m_checking.drop();
    m_pause.stop();
    m_sentence->hide();
    m_absence->hide();
    m_summary->setText(reason);
    for (const Group& group : m_groups)
        group.box->hide();
}

void PreviewPanel::start()
{
    const bool current = m_controller.state() == Controller::State::Current;
    m_controller.jobs().run(
        m_checking, qt(Text::tr("Previewing")),
        [order = m_order(), review = current ? m_controller.review() : nullptr](const Job& job) {
            try {
                return find(order, review, job);
            } catch (const InputError& error) {
                return Findings{.failure = qt(error.errors().front().message)};
            }
        },
        [this](const Findings& findings) { display(findings); });
}

PreviewPanel::Findings PreviewPanel::find(const PreviewRequest& order, const std::shared_ptr<const Review>& current,
                                          const Job& job)
{
    const Outcome outcome = review(order.local(job), job, current.get());
    job.poll();
    if (!outcome.review) {
        const auto error = std::ranges::find(outcome.errors, Diagnostic::Level::Error, &Diagnostic::level);
        return {.failure =
                    qt(Text::tr("It cannot be checked. %1").with(error == outcome.errors.end() ? "" : error->message))};
    }
    const Result& result = *outcome.review->result;
    const std::vector<std::uint32_t> chosen = chosenConstraints(*result.model, order, current.get(), job);
    Findings findings{.sentence = sentenceOf(result, chosen)};
    const Messages messages(result);
    std::vector<std::uint8_t> seen(result.model->graph().terms().size());
    const auto add = [&](Verdict verdict, TermId object, const Violation* violation) {
        if (std::exchange(seen[object], 1) != 0 || ++findings.counts.at(verdict) > mostNames)
            return;
        const std::string iri = result.model->graph().terms().id(object);
        const Mark mark = verdict == Passes    ? passMark
                          : verdict == Implied ? Mark{"inferred", &Colours::warning}
                                               : markFor(result.model->constraints[violation->constraint].severity);
        findings.objects.at(verdict).push_back({qt(result.model->names->display(object)), qt(iri),
                                                qt(violation != nullptr ? messages.violation(*violation) : iri), mark});
    };
    for (const Verdict verdict : {Fails, Implied})
        for (const std::uint32_t constraint : chosen)
            for (const Violation& violation : result.violationsOf(constraint))
                if ((violation.status == Status::InferredOnly) == (verdict == Implied))
                    add(verdict, violation.focus, &violation);
    for (const std::uint32_t constraint : chosen)
        for (const TermId object : result.constraints[constraint].checked)
            add(Passes, object, nullptr);
    findings.forbids = chosen.size() == 1 && result.constraints[chosen.front()].mode == Mode::Negative;
    for (auto& objects : findings.objects)
        std::ranges::sort(objects, [](const auto& a, const auto& b) { return a.name.localeAwareCompare(b.name) < 0; });
    if (chosen.size() > 1)
        listByConstraint(result, chosen, findings);
    else if (!chosen.empty())
        findings.absence = absenceOf(result, chosen.front());
    return findings;
}

void PreviewPanel::listByConstraint(const Result& result, std::span<const std::uint32_t> chosen, Findings& findings)
{
    std::vector<std::uint32_t> worstFirst(chosen.begin(), chosen.end());
    std::ranges::stable_sort(worstFirst, std::greater(),
                             [&](std::uint32_t i) { return result.constraints[i].tally.violating; });
    worstFirst.resize(std::min(worstFirst.size(), mostNames));
    findings.counts[Rules] = chosen.size();
    for (const std::uint32_t i : worstFirst) {
        const Constraint& constraint = result.model->constraints[i];
        const std::size_t violating = result.constraints[i].tally.violating;
        const QString title = qt(result.model->title(constraint));
        const QString comment = qt(result.model->names->text(constraint.annotations, RDFS::comment));
        findings.objects[Rules].push_back({.name = violating == 0 ? title : dotted({number(violating), title}),
                                           .tip = (title + '\n' + comment).trimmed(),
                                           .mark = violating == 0 ? passMark : markFor(constraint.severity)});
    }
}

void PreviewPanel::display(const Findings& findings)
{
    if (!findings.failure.isEmpty()) {
        explain(findings.failure);
        return;
    }
    const auto [rules, fails, implied, passes] = findings.counts;
    const std::size_t checked = fails + implied + passes;
    const auto count = [](std::size_t n) { return number(n).toStdString(); };
    m_sentence->setText(findings.sentence);
    m_sentence->setEnabled(true);
    m_sentence->setHidden(findings.sentence.isEmpty());
    m_absence->setText(findings.absence);
    m_absence->setEnabled(true);
    m_absence->setHidden(findings.absence.isEmpty());
    if (findings.forbids)
        m_summary->setText(qt(fails == 0 ? Text::tr("Nothing matches, so nothing is reported.")
                                         : Text::tr("%n {object matches|objects match}, and would be reported.",
                                                    nullptr, static_cast<std::ptrdiff_t>(fails))));
    else if (checked == 0)
        m_summary->setText(qt(Text::tr("Nothing in these files is checked by it.")));
    else
        m_summary->setText(qt(Text::tr("%1 checked: %2 passing, %3 only implied, %4 failing")
                                  .with(count(checked), count(passes), count(implied), count(fails))));
    const std::array headings{Text::tr("Constraints (%1), with their violations"), Text::tr("Failing (%1)"),
                              Text::tr("Only implied (%1)"), Text::tr("Passing (%1)")};
    for (std::size_t i = 0; i < m_groups.size(); ++i) {
        const Group& group = m_groups.at(i);
        group.heading->setText(qt(headings.at(i).with(count(findings.counts.at(i)))));
        group.names->setAccessibleName(group.heading->text());
        group.names->clear();
        for (const Findings::Object& object : findings.objects.at(i)) {
            auto* item = new QListWidgetItem(icon(object.mark), object.name, group.names);
            item->setData(Qt::UserRole, object.iri);
            item->setToolTip(plainTip(object.tip));
        }
        if (findings.counts.at(i) > mostNames)
            group.names->addItem(qt(Text::tr("and %1 more").with(count(findings.counts.at(i) - mostNames))));
        group.box->setEnabled(true);
        group.box->setVisible(findings.counts.at(i) > 0 && (i != Passes || rules == 0));
    }
}

void PreviewPanel::inspect(const QString& iri)
{
    const std::shared_ptr<const Review>& shown = m_controller.review();
    const TermId term = shown && !iri.isEmpty() ? shown->graph().terms().findIri(iri.toStdString()) : noTerm;
    if (term != noTerm)
        m_controller.inspect(Subject::ofTerm(*shown, term));
}

} // namespace ontogauge::ui
