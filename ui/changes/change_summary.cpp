#include "ui/changes/change_summary.h"

#include "ui/changes/change_list.h"
#include "ui/review/headline_figure.h"

namespace ontogauge::ui {
namespace {

/// Large counts are rounded, so that the figures fit on one line. The sections below have them in full.
QString shortCount(std::size_t count)
{
    return count < 10'000    ? number(count)
           : count < 999'500 ? number((count + 500) / 1000) + 'k'
                             : QLocale().toString(static_cast<double>(count) / 1e6, 'f', 1) + 'M';
}

QString plusAndMinus(std::size_t added, std::size_t removed)
{
    const QStringList parts{added == 0 ? "" : '+' + shortCount(added), removed == 0 ? "" : "−" + shortCount(removed)};
    return added + removed == 0 ? number(0) : parts.join(' ').trimmed();
}

} // namespace

ChangeSummary::ChangeSummary()
    : m_breaking(new HeadlineFigure(
          "breakingCount",
          qt(Text::tr("A term was removed without being deprecated, a term has changed its kind, a subsumption is "
                      "lost, or a class has become unsatisfiable.")))),
      m_terms(new HeadlineFigure("changedTermCount", {})),
      m_axioms(
          new HeadlineFigure("changedAxiomCount", qt(Text::tr("Axioms, annotations and facts, added and removed.")))),
      m_entailments(new HeadlineFigure("entailmentCount", qt(Text::tr("Subsumptions and types, gained and lost.")))),
      m_findings(new HeadlineFigure("newFindingCount", {}))
{
    QBoxLayout* figures = row({m_breaking, m_terms, m_axioms, m_entailments, m_findings, nullptr}, 0, 2);
    figures->setContentsMargins(gap() * 3 / 2, gap() / 2, gap(), gap() / 2);
    setLayout(figures);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void ChangeSummary::display(const ChangeList& list)
{
    using State = ChangedFinding::State;
    const auto count = [&](State state) { return static_cast<std::ptrdiff_t>(list.findingsThatAre(state).count); };
    const Difference& all = *list.difference;
    const std::ptrdiff_t breaking = std::ranges::count(all.breaking, false, &BreakingChange::follows);
    const auto axioms = static_cast<std::ptrdiff_t>(list.axiomsAdded + list.axiomsRemoved);
    const auto entailments = static_cast<std::ptrdiff_t>(list.gained.size() + list.lost.size());
    const std::ptrdiff_t terms = std::ssize(all.terms);
    // A filter must not hide that there is more, least of all a breaking change.
    m_breaking->set(shortCount(list.breaking.size()),
                    qt(std::ssize(list.breaking) == breaking ? Text::tr("breaking")
                                                             : Text::tr("of %Ln breaking", nullptr, breaking)));
    m_terms->set(shortCount(list.terms),
                 qt(list.terms == all.terms.size() ? Text::tr("{term|terms}", nullptr, terms)
                                                   : Text::tr("of %Ln {term|terms}", nullptr, terms)));
    m_axioms->set(plusAndMinus(list.axiomsAdded, list.axiomsRemoved), qt(Text::tr("{axiom|axioms}", nullptr, axioms)));
    m_entailments->set(plusAndMinus(list.gained.size(), list.lost.size()),
                       qt(Text::tr("{entailment|entailments}", nullptr, entailments)));
    if (all.findings.empty() && all.after.review->model().constraints.empty())
        return m_findings->set("–", qt(Text::tr("no constraint applies")));
    m_findings->set(shortCount(list.findingsThatAre(State::New).count),
                    dotted({qt(Text::tr("new {finding|findings}", nullptr, count(State::New))),
                            count(State::Fixed) == 0 ? "" : qt(Text::tr("%Ln fixed", nullptr, count(State::Fixed))),
                            count(State::Gone) == 0 ? "" : qt(Text::tr("%Ln gone", nullptr, count(State::Gone)))}));
}

} // namespace ontogauge::ui
