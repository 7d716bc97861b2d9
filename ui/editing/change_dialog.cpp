#include "ui/editing/change_dialog.h"

#include "engine/authoring/edit/change_plan.h"
#include "engine/authoring/fixes/consequences.h"
#include "ui/common/controller.h"
#include "ui/common/strings.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/editing/diff_view.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

/// What the next check would find.
struct Forecast {
    QStringList sentences;
    bool isHarmful = false;
};

/// The inferred links from a class to a direct parent that `first` has and `second` has not, where both have the
/// classes.
std::vector<std::string> linksOnlyIn(const Review& first, const Review& second, const Job& job)
{
    const auto inSecond = [&](TermId named) {
        return second.graph().terms().findIri(first.graph().terms().text(named));
    };
    const ClassHierarchy& hierarchy = first.closure().hierarchy;
    std::vector<std::string> links;
    for (const ClassResult& named : first.result->classes) {
        job.poll();
        const TermId same = inSecond(named.term);
        if (same == noTerm || hierarchy.isUnsatisfiable(named.term) || second.closure().hierarchy.isUnsatisfiable(same))
            continue;
        for (const TermId parent : hierarchy.parents(named.term))
            if (const TermId other = inSecond(parent);
                other != noTerm && !second.closure().hierarchy.isSub(same, other))
                links.push_back(
                    Text::tr("%1 under %2").with(first.names().display(named.term), first.names().display(parent)));
    }
    return links;
}

/// The titles of the constraints that have more violations in `after`.
std::vector<std::string> worsenedIn(const Review& before, const Review& after)
{
    std::map<std::string, std::ptrdiff_t> growth;
    for (const Violation& violation : before.result->violations)
        --growth[before.model().constraints[violation.constraint].id];
    for (const Violation& violation : after.result->violations)
        ++growth[after.model().constraints[violation.constraint].id];
    std::vector<std::string> titles;
    for (const Constraint& constraint : after.model().constraints)
        if (std::exchange(growth[constraint.id], 0) > 0)
            titles.push_back(after.model().title(constraint));
    return titles;
}

Forecast forecastOf(const Review& before, const Request& request, const Job& job)
{
    constexpr std::size_t mostNames = 5;
    const std::shared_ptr<const Review> after = reviewOrThrow(request, job, &before);
    const Consequences consequences = consequencesOf(before, *after, job);
    Forecast forecast{.isHarmful = !consequences.isHarmless()};
    const auto say = [&](const std::vector<std::string>& names, const Text& sentence) {
        if (!names.empty())
            forecast.sentences << qt(sentence.with(listed(names, mostNames)));
    };
    const std::vector<std::string>& individuals = consequences.individuals;
    say(individuals,
        Text::tr("%Ln {individual|individuals} would be in a clash: %1.", nullptr, std::ssize(individuals)));
    say(consequences.emptied,
        Text::tr("%Ln {class|classes} could have no instance: %1.", nullptr, std::ssize(consequences.emptied)));
    const std::vector<std::string> lost = linksOnlyIn(before, *after, job);
    say(lost, Text::tr("The inferred hierarchy would lose %Ln {link|links}: %1.", nullptr, std::ssize(lost)));
    const std::vector<std::string> gained = linksOnlyIn(*after, before, job);
    say(gained, Text::tr("The inferred hierarchy would gain %Ln {link|links}: %1.", nullptr, std::ssize(gained)));
    if (forecast.sentences.isEmpty() && before.clashes.size() == after->clashes.size())
        forecast.sentences << qt(Text::tr("The inferred class hierarchy stays as it is, and there is no new clash."));
    if (before.outsideDl().empty() && !after->outsideDl().empty()) {
        forecast.sentences << qt(Text::tr("The ontology would be outside OWL 2 DL."));
        forecast.isHarmful = true;
    }
    say(worsenedIn(before, *after), Text::tr("There would be more violations of: %1."));
    const auto compare = [&](std::size_t old, std::size_t now, const Text& sentence) {
        if (old != now)
            forecast.sentences << qt(sentence.with(number(now).toStdString(), number(old).toStdString()));
    };
    compare(before.clashes.size(), after->clashes.size(),
            Text::tr("Clashes and unsatisfiable classes: %1 instead of %2."));
    compare(before.result->violations.size(), after->result->violations.size(),
            Text::tr("Violations: %1 instead of %2."));
    return forecast;
}

/// An edit that is made only in memory.
struct TrialEdit {
    ShownDiff diff;
    Request before;
    Request after;
};

QString summaryOf(const ShownDiff& diff)
{
    if (diff.files == 0)
        return qt(Text::tr("The files say this already."));
    return dotted({qt(Text::tr("%Ln {file|files}", nullptr, static_cast<std::ptrdiff_t>(diff.files))),
                   qt(Text::tr("%Ln {line|lines} removed", nullptr, static_cast<std::ptrdiff_t>(diff.removed))),
                   qt(Text::tr("%Ln {line|lines} added", nullptr, static_cast<std::ptrdiff_t>(diff.added))),
                   diff.isCut ? qt(Text::tr("only the first are shown")) : ""});
}

class ChangeDialog final : public QDialog {
public:
    ChangeDialog(QWidget* parent, Controller& controller, EditSession& session, Proposal proposal,
                 EditSession::Done done)
        : QDialog(parent), m_controller(controller), m_session(session), m_name(proposal.name), m_done(std::move(done))
    {
        setObjectName("changeDialog");
        setWindowTitle(m_name);
        setAttribute(Qt::WA_DeleteOnClose);
        QLabel* heading = headingLabel(m_name, 1.15);
        QLabel* explanation = plainLabel(proposal.explanation);
        for (QLabel* label : {heading, explanation, m_summary, m_forecast}) {
            label->setWordWrap(true);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        }
        explanation->setObjectName("changeExplanation");
        m_summary->setObjectName("changeSummary");
        m_forecast->setObjectName("changeConsequences");
        m_apply->setEnabled(false);
        m_apply->setDefault(true);
        QPushButton* cancel = pushButton("cancelChange", qt(Text::tr("Cancel")), [this] { reject(); });
        cancel->setAutoDefault(false);
        QBoxLayout* footer = row({m_summary, cancel, m_apply});
        footer->setStretch(0, 1);
        setLayout(column({heading, explanation, m_diff, m_forecast, widgetOf(footer)}, 1.5));
        explanation->setVisible(!proposal.explanation.isEmpty());
        resize(118 * gap(), 66 * gap());
        connect(this, &QDialog::finished, this, [this] { m_working.drop(); });
        attempt<Change>(std::move(proposal.make), [this](Change change) {
            m_change = std::move(change);
            showDiff();
        });
    }

private:
    /// Runs a job. If it throws an InputError, the dialog says why in place of going on.
    template <typename Result>
    void attempt(EditSession::Work<Result> work, std::function<void(Result)> next)
    {
        struct Tried {
            std::optional<Result> result;
            QString failure;
            bool offersCopy = false;
        };
        m_controller.jobs().run(
            m_working, m_name,
            [work = std::move(work)](const Job& job) -> Tried {
                try {
                    return {work(job)};
                } catch (const Unwritable& obstacle) {
                    return {std::nullopt, reasonOf(obstacle), true};
                } catch (const InputError& error) {
                    return {std::nullopt, reasonOf(error)};
                }
            },
            [this, next = std::move(next)](Tried tried) {
                if (tried.result)
                    return next(std::move(*tried.result));
                say({{tried.failure}, true});
                if (!m_apply->isEnabled())
                    m_summary->clear();
                if (tried.offersCopy)
                    offer(qt(Text::tr("Edit a copy…")));
            });
    }

    void showDiff()
    {
        const auto work = [make = m_session.fileEditsOf(m_change), request = m_session.request()](const Job& job) {
            const std::vector<FileEdit> edits = make(job);
            TrialEdit trial{ShownDiff(edits), offline(request), offline(request)};
            Sources& sources = trial.after.sources;
            for (const FileEdit& edit : edits) {
                sources.unsaved[edit.path] = edit.after;
                if (edit.before->empty() && !contains(allFiles(sources), edit.path))
                    sources.files.push_back(edit.path);
            }
            return trial;
        };
        attempt<TrialEdit>(work, [this](const TrialEdit& trial) {
            m_diff->setDiff(trial.diff);
            m_summary->setText(summaryOf(trial.diff));
            if (trial.diff.files == 0)
                return;
            offer(m_apply->text());
            showForecast(trial.before, trial.after);
        });
    }

    void showForecast(const Request& before, const Request& after)
    {
        say({{qt(Text::tr("Working out what the reasoner makes of it…"))}});
        const auto work = [shown = m_controller.review(), before, after](const Job& job) {
            return forecastOf(*(shown && shown->request == before ? shown : reviewOrThrow(before, job, shown.get())),
                              after, job);
        };
        attempt<Forecast>(work, [this](const Forecast& forecast) { say(forecast); });
    }

    void say(const Forecast& forecast)
    {
        m_forecast->setText(forecast.sentences.join('\n'));
        setLook(m_forecast, forecast.isHarmful ? "warning" : "");
        m_forecast->setMargin(forecast.isHarmful ? gap() : 0);
        m_apply->setAccessibleDescription(m_forecast->text());
    }

    void offer(const QString& text)
    {
        m_apply->setText(text);
        m_apply->setEnabled(true);
        setLook(m_apply, "primary");
        m_apply->setFocus();
    }

    void apply()
    {
        m_session.change(m_name, m_change, std::move(m_done));
        accept();
    }

    Controller& m_controller;
    EditSession& m_session;
    QString m_name;
    EditSession::Done m_done;
    Change m_change;
    DiffView* m_diff = new DiffView;
    QLabel* m_summary = plainLabel(qt(Text::tr("Working out the change…")), "quiet");
    QLabel* m_forecast = plainLabel();
    QPushButton* m_apply = pushButton("applyChange", qt(Text::tr("&Apply")), [this] { apply(); });
    JobSlot m_working{[this] { reject(); }};
};

} // namespace

QDialog* proposeChange(QWidget* parent, Controller& controller, EditSession& session, Proposal proposal,
                       EditSession::Done done)
{
    auto* dialog = new ChangeDialog(parent, controller, session, std::move(proposal), std::move(done));
    dialog->open();
    return dialog;
}

} // namespace ontogauge::ui
