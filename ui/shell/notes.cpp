#include "ui/shell/notes.h"

#include "engine/base/diagnostic_list.h"
#include "engine/output/report/report.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"
#include "ui/outline/outline_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

constexpr std::size_t firstPage = 100;

Entry breachEntry(const Review& review, const ProfileViolation& breach)
{
    Entry entry{.mark = statedMark};
    if (breach.axiom != noTerm) {
        entry = axiomEntry(review, breach.axiom);
    } else if (breach.statement != noTriple) {
        const Triple& triple = review.graph().triples()[breach.statement];
        entry.add(review, triple.subject).add(" ").add(review, triple.predicate).add(" ").add(review, triple.object);
        setPlace(entry, review, triple.place);
    }
    entry.note += '\n' + qt(breach.reason);
    return entry;
}

Entries profileEntries(const SharedReview& review)
{
    Entries entries;
    for (std::size_t profile = 0; profile < profileNames.size(); ++profile) {
        const std::vector<ProfileViolation>& breaches = review->profiles->at(profile);
        const Text text = breaches.empty()
                              ? Text::tr("In OWL 2 %1")
                              : Text::tr("Outside OWL 2 %1, for %Ln {reason|reasons}", nullptr, std::ssize(breaches));
        entries.push_back({Entry::Style::Section, qt(text.with(profileNames.at(profile))),
                           breaches.empty() ? passMark : Mark{"empty", &Colours::quiet}});
        if (breaches.empty())
            continue;
        entries.back().open = breaches.size() <= 3;
        entries.back().children = [review, &breaches] {
            Entries below;
            addPaged(
                below, breaches.size(),
                [review, &breaches](std::size_t i) { return breachEntry(*review, breaches[i]); }, firstPage);
            return below;
        };
    }
    return entries;
}

Entry warningEntry(const Diagnostic& warning)
{
    QString place = qt(warning.file);
    for (const std::uint32_t part : {warning.line, warning.column})
        if (part != 0)
            place += ':' + QString::number(part);
    Entry entry{.text = qt(warning.message),
                .mark = markFor(Severity::Warning),
                .note = place.section('/', -1) + (warning.excerpt.empty() ? "" : '\n' + qt(warning.excerpt)),
                .tip = place};
    if (warning.line != 0)
        entry.source = {0, place.section('/', -1).size(), Subject::ofSource({warning.file, warning.line})};
    return entry;
}

/// Lists what was not checked, and then the other warnings.
Entries warningEntries(const Review& review)
{
    const auto all = std::make_shared<Diagnostics>(withoutRepeats(review.diagnostics));
    const auto others = std::ranges::stable_partition(
        *all, [](const Diagnostic& said) { return said.level == Diagnostic::Level::NotChecked; });
    const std::size_t notChecked = all->size() - others.size();
    Entries entries;
    const auto add = [&](const Text& title, std::size_t first, std::size_t count) {
        if (notChecked != 0 && count != 0)
            entries.push_back({Entry::Style::Section, qt(title)});
        addPaged(
            entries, count, [all, first](std::size_t i) { return warningEntry(all->at(first + i)); }, firstPage);
    };
    add(Text::tr("Not checked"), 0, notChecked);
    add(Text::tr("Other warnings"), notChecked, others.size());
    return entries;
}

Entry changeEntry(const Review& review, const Comparison::ClassChange& change)
{
    Entry entry{.mark = change.now && change.now < change.before ? markFor(Severity::Warning) : passMark,
                .note = qt(pointsBetween(change.before, change.now))};
    return entry.add(review, change.term).add(qt(": " + percent(change.before) + " → " + percent(change.now)));
}

Entries entriesFor(StatusDetail notes, const SharedReview& review)
{
    if (notes == StatusDetail::Profiles)
        return profileEntries(review);
    Entries entries;
    if (notes == StatusDetail::PartlyUsed)
        addPaged(
            entries, review->partlyUsed.size(),
            [review](std::size_t i) { return axiomEntry(*review, review->partlyUsed[i]); }, firstPage);
    else if (notes == StatusDetail::Changes)
        addPaged(
            entries, review->comparison ? review->comparison->changes.size() : 0,
            [review](std::size_t i) { return changeEntry(*review, review->comparison->changes[i]); }, firstPage);
    else
        entries = warningEntries(*review);
    if (entries.empty())
        entries.push_back({Entry::Style::Quiet, qt(Text::tr("There are none."))});
    return entries;
}

} // namespace

NotesDialog::NotesDialog(StatusDetail notes, Controller& controller, QWidget* parent)
    : QDialog(parent),
      m_notes(notes),
      m_controller(controller),
      m_view(new OutlineView),
      m_useDl(pushButton("useDl", tr("Use the &DL reasoner"), [this] {
          m_controller.amend([](Request& request) { request.reasoning.reasoner = Reasoner::Dl; });
          close();
      }))
{
    const QStringList titles{tr("OWL 2 profiles"), tr("Axioms partly used"), tr("Warnings"), tr("Change by class")};
    const QStringList introductions{
        tr("The built-in reasoner is complete for an ontology in EL, QL or RL, and the DL reasoner for one in DL."),
        tr("The reasoner could use these axioms only in part. What it concluded is right, but some inferences may be "
           "missing."),
        tr("These did not stop the check, but may mean that it is not the one you meant."),
        tr("The classes whose completeness differs from that in the baseline, with the greatest loss first.")};
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(titles[static_cast<int>(notes)]);
    m_view->setAccessibleName(windowTitle());
    m_view->setFrameShape(QFrame::StyledPanel);
    QLabel* introduction = plainLabel(introductions[static_cast<int>(notes)], "quiet");
    introduction->setWordWrap(true);
    setLook(m_useDl, "primary");
    QPushButton* done = pushButton("closeNotes", tr("Close"), [this] { close(); });
    setLayout(column({introduction, m_view, widgetOf(row({nullptr, m_useDl, done}))}, 1.5));
    resize(90 * gap(), 56 * gap());
    connect(m_view, &OutlineView::followed, &controller, &Controller::inspect);
    connect(&controller, &Controller::reviewChanged, this, &NotesDialog::refresh);
    refresh();
}

void NotesDialog::refresh()
{
    const SharedReview& review = m_controller.review();
    m_view->outline().setEntries(review ? entriesFor(m_notes, review) : Entries());
    m_useDl->setHidden(m_notes != StatusDetail::PartlyUsed || !review || review->partlyUsed.empty() ||
                       review->request.reasoning.reasoner == Reasoner::Dl);
}

} // namespace ontogauge::ui
