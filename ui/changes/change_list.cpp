#include "ui/changes/change_list.h"

#include "ui/common/freed_elsewhere.h"
#include "ui/common/strings.h"

namespace ontogauge::ui {
namespace {

/// Tells which changes pass a filter.
class ChangeSieve {
public:
    ChangeSieve(const Difference& difference, const ChangeFilter& filter, const Job& job)
        : m_difference(difference),
          m_branch(filter.branch),
          m_words(filter.words),
          m_seeksIri(filter.words.contains('/')),
          m_job(job)
    {
    }

    [[nodiscard]] bool isInBranch(std::string_view iri) const
    {
        m_job.poll();
        const auto holds = [&](const Review& review) {
            const TermId term = review.graph().terms().findIri(iri);
            const TermId branch = review.graph().terms().findIri(m_branch);
            return term != noTerm && branch != noTerm && review.result->isWithin(term, branch);
        };
        return m_branch.empty() || holds(*m_difference.after.review) || holds(*m_difference.before.review);
    }

    [[nodiscard]] bool hasWords(std::initializer_list<std::string_view> texts) const
    {
        m_job.poll();
        if (m_words.isEmpty())
            return true;
        QString all;
        for (const std::string_view text : texts)
            all += qt(text) + '\n';
        return m_words.matches(Query::fold(all));
    }

    [[nodiscard]] bool passes(const NamedTerm& term, std::string_view more = {}, std::string_view title = {}) const
    {
        return isInBranch(term.iri) && hasWords({term.name, idOf(term.iri), more, title});
    }

    [[nodiscard]] bool passes(const Entailment& entailment, bool isGained)
    {
        m_job.poll();
        if (m_branch.empty() && m_words.isEmpty())
            return true;
        const Known subject = known(entailment.subject, isGained);
        return subject.isInBranch &&
               (m_words.isEmpty() || m_words.matches(subject.words + known(entailment.object, isGained).words));
    }

    /// The end of an IRI, also as an OBO id. The words of its namespace would match every term, so they count only if
    /// the user has typed a slash.
    [[nodiscard]] std::string idOf(std::string_view iri) const
    {
        if (m_words.isEmpty() || m_seeksIri)
            return std::string(iri);
        std::string id(iri.substr(iri.find_last_of("#/") + 1));
        std::string withColon = id;
        std::ranges::replace(withColon, '_', ':');
        return id.append("\n").append(withColon);
    }

private:
    struct Known {
        QString words;
        bool isInBranch;
    };

    /// A million entailments are about far fewer terms.
    Known known(TermId term, bool isGained)
    {
        IdMap<TermId, Known>& terms = isGained ? m_newTerms : m_oldTerms;
        if (const auto found = terms.find(term); found != terms.end())
            return found->second;
        const NamedTerm named = m_difference.named(term, isGained);
        return terms[term] = {Query::fold(qt(named.name + '\n' + idOf(named.iri) + '\n')), isInBranch(named.iri)};
    }

    const Difference& m_difference;
    std::string m_branch;
    Query m_words;
    bool m_seeksIri;
    const Job& m_job;
    IdMap<TermId, Known> m_newTerms;
    IdMap<TermId, Known> m_oldTerms;
};

ChangeList::Group groupOfChange(const TermChange& term)
{
    switch (term.change) {
    case TermChange::Change::Added: return ChangeList::Group::Added;
    case TermChange::Change::Removed: return ChangeList::Group::Removed;
    case TermChange::Change::Deprecated: return ChangeList::Group::Deprecated;
    case TermChange::Change::Changed: break;
    }
    return term.isMoved() ? ChangeList::Group::Moved : ChangeList::Group::Changed;
}

/// If the term's name lacks some of the words, only the axioms that have them are listed.
void listTerm(ChangeList& list, const ChangeSieve& sieve, const TermChange& term, ChangeList::Group group)
{
    if (!sieve.isInBranch(term.iri))
        return;
    const std::vector<ChangedAxiom>& axioms = list.difference->axioms;
    const std::string id = sieve.idOf(term.iri);
    ChangeList::Term listed{&term};
    for (const std::vector<ChangeIndex>* some : {&term.removed, &term.added}) {
        for (const ChangeIndex axiom : term.withoutRewordings(*some)) {
            if (!sieve.hasWords({term.name, id, axioms[axiom].text}))
                continue;
            listed.lines.push_back({axiom});
            ++(axioms[axiom].isAdded ? list.axiomsAdded : list.axiomsRemoved);
        }
    }
    for (const Rewording& pair : term.rewordings) {
        if (!sieve.hasWords({term.name, id, axioms[pair.removed].text, axioms[pair.added].text}))
            continue;
        listed.lines.push_back({pair.added, &pair});
        ++list.axiomsAdded;
        ++list.axiomsRemoved;
    }
    if (listed.lines.empty() && !sieve.hasWords({term.name, id}))
        return;
    std::ranges::stable_sort(listed.lines, {}, [&](const ChangeList::Line& line) { return axioms[line.axiom].kind; });
    list.terms += group == ChangeList::Group::Headers ? 0 : 1;
    (term.isImported ? list.imported : list.own).at(static_cast<std::size_t>(group)).push_back(std::move(listed));
}

void listWhatChanged(ChangeList& list, const ChangeSieve& sieve)
{
    const Difference& difference = *list.difference;
    for (const BreakingChange& change : difference.breaking)
        if (sieve.passes(change.term, change.message))
            (change.follows ? list.following : list.breaking).push_back(&change);
    for (const TermChange& term : difference.terms)
        listTerm(list, sieve, term, groupOfChange(term));
    for (const TermChange& header : difference.headers)
        listTerm(list, sieve, header, ChangeList::Group::Headers);
    for (const ChangedAxiom& declaration : difference.impliedDeclarations)
        if (sieve.passes({declaration.term, declaration.whole}))
            list.impliedDeclarations.push_back(&declaration);
}

void listWhatFollows(ChangeList& list, ChangeSieve& sieve)
{
    const Difference& difference = *list.difference;
    for (const bool isGained : {true, false}) {
        ChangeList::Entailments& listed = isGained ? list.gained : list.lost;
        for (const Entailment& each : isGained ? difference.gained : difference.lost)
            if (sieve.passes(each, isGained))
                (each.isImported    ? listed.imported
                 : each.isNotable() ? listed.notable
                                    : listed.others)
                    .push_back(&each);
    }
    for (const ChangedSatisfiability& each : difference.unsatisfiable)
        if (sieve.passes(each.term))
            list.unsatisfiable.push_back(&each);
    for (const ChangedSatisfiability& each : difference.satisfiable)
        if (sieve.passes(each.term))
            list.satisfiable.push_back(&each);
    for (const ChangedAnswers& question : difference.questions)
        if (list.filter.branch.empty() &&
            sieve.hasWords({question.title, join(question.gained, "\n"), join(question.lost, "\n")}))
            list.questions.push_back(&question);
}

void listChangedFindings(ChangeList& list, const ChangeSieve& sieve)
{
    std::map<std::pair<ChangedFinding::State, std::string_view>, std::size_t> groups;
    for (const ChangedFinding& finding : list.difference->findings) {
        if (!sieve.passes(finding.focus, finding.message, finding.title))
            continue;
        ChangeList::Findings& listed = list.findings.at(static_cast<std::size_t>(finding.state));
        const auto [group, isNew] = groups.try_emplace({finding.state, finding.constraint}, listed.byConstraint.size());
        if (isNew)
            listed.byConstraint.emplace_back();
        listed.byConstraint[group->second].push_back(&finding);
        ++listed.count;
    }
}

ChartLine chartLineOf(const Difference& difference, const ChangedFigure& figure, bool isBranch)
{
    const Review& review = *difference.after.review;
    const auto size = static_cast<std::ptrdiff_t>(figure.after ? figure.sizeAfter : figure.sizeBefore);
    const Text whole = isBranch ? Text::tr("of %Ln {term|terms}", nullptr, size)
                                : Text::tr("of %Ln {instance|instances}", nullptr, size);
    ChartLine line{.name = qt(figure.of.name),
                   .subject = subjectInNewVersion(difference, figure.of.iri),
                   .figure = beforeAndAfter(figure) + ' ' + qt(whole),
                   .before = figure.before.value_or(0)};
    line.detail = qt(figure.of.iri) + '\n' + line.figure;
    const TermId term = line.subject.term(review);
    if (const ClassResult* now = term == noTerm ? nullptr : review.result->findBranch(term))
        line.bar = isBranch ? Bar(now->branch.terms, now->branch.tally) : Bar(now->instances, now->tally);
    return line;
}

} // namespace

std::shared_ptr<const ChangeList> listChanges(std::shared_ptr<const Difference> difference, const ChangeFilter& filter,
                                              const Job& job)
{
    const auto list = std::make_shared<ChangeList>(ChangeList{std::move(difference), filter});
    const Difference& all = *list->difference;
    ChangeSieve sieve(all, filter, job);
    listWhatChanged(*list, sieve);
    listWhatFollows(*list, sieve);
    listChangedFindings(*list, sieve);
    list->chart.kind = ChartKind::ByBranch;
    for (const bool isBranch : {true, false})
        for (const ChangedFigure& figure : isBranch ? all.branches : all.classes)
            if (sieve.passes(figure.of))
                list->chart.rows.push_back(chartLineOf(all, figure, isBranch));
    for (const authoring::ListedNote& note : authoring::listedNotes(*all.after.review, job))
        if (note.target.kind == NoteTarget::Kind::Change)
            list->notes.emplace(note.target.term, note);
        else if (note.finding)
            list->findingNotes.emplace(*note.finding, note);
    return freedElsewhere<ChangeList>(list);
}

Subject subjectInNewVersion(const Difference& difference, std::string_view iri)
{
    const Review& review = *difference.after.review;
    const TermId term = review.graph().terms().findIri(iri);
    return term == noTerm ? Subject() : Subject::ofTerm(review, term);
}

Subject constraintInNewVersion(const Difference& difference, std::string_view id)
{
    const Review& review = *difference.after.review;
    const std::vector<Constraint>& all = review.model().constraints;
    const auto found = std::ranges::find(all, id, &Constraint::id);
    return found == all.end() ? Subject()
                              : Subject::ofConstraint(review, static_cast<std::uint32_t>(found - all.begin()));
}

QString beforeAndAfter(const ChangedFigure& figure)
{
    if (figure.before && figure.after)
        return qt(percent(figure.before)) + " → " + qt(percent(figure.after));
    return qt(figure.after ? Text::tr("now %1").with(percent(figure.after))
                           : Text::tr("was %1").with(percent(figure.before)));
}

} // namespace ontogauge::ui
