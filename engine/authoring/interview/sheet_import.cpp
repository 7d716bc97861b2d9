#include "engine/authoring/interview/sheet_import.h"

#include "engine/authoring/interview/cell_reader.h"
#include "engine/base/text.h"

#include <QFileInfo>

namespace ontogauge::authoring {
namespace {

class Importer {
public:
    Importer(const std::shared_ptr<const Review>& review, const Sheet& sheet, std::string path, std::string expert,
             const Job& job)
        : m_questioner(review), m_sheet(sheet), m_path(std::move(path)), m_expert(std::move(expert)), m_job(job)
    {
    }

    SheetImport run() &&
    {
        readRows();
        m_result.trial = attempt();
        if (!m_result.trial.clashes.empty())
            dropClashes();
        std::ranges::stable_sort(m_result.refused, {}, &Diagnostic::line);
        m_result.answers = answers();
        for (const Answer& answer : m_result.answers)
            for (const Node& made : answer.created)
                m_result.created.push_back(
                    m_result.trial.review->names().plain(m_result.trial.review->graph().terms().findIri(made.text)) +
                    " <" + made.text + '>');
        sortUnique(m_result.created);
        return std::move(m_result);
    }

private:
    void refuse(std::uint32_t row, const std::string& reason)
    {
        m_result.refused.push_back({.file = m_sheet.path,
                                    .line = row,
                                    .message = Text::tr("Row %1 is left out. %2").with(row, oneLine(reason))});
    }

    [[nodiscard]] std::vector<Answer> answers() const
    {
        std::vector<Answer> all;
        all.reserve(m_rows.size());
        for (const auto& row : m_rows)
            all.push_back(row.second);
        return all;
    }

    [[nodiscard]] DryRun attempt() const
    {
        return tryAnswers(m_questioner.review(), m_path, answers(), m_expert, m_job);
    }

    void readRows()
    {
        std::map<std::string, Question> questions;
        for (const Violation& violation : m_questioner.review().result->violations)
            for (Question& question : m_questioner.questionsFor(violation, m_job))
                questions.try_emplace(question.id, std::move(question));
        // The file of answers need not be among the open files.
        std::map<std::string, std::vector<std::string>> earlier;
        if (!readAnswerFile(m_path).empty()) {
            const DryRun empty = attempt();
            for (const Record& record : empty.review->model().records)
                if (record.stands && record.response != Response::Unknown)
                    earlier[record.questionId].push_back(record.said);
        }
        const CellReader read = cellReader(m_questioner, m_sheet.mark, m_job);
        for (const Sheet::Row& row : m_sheet.rows) {
            m_job.poll();
            const auto question = questions.find(row.id);
            if (question == questions.end()) {
                refuse(row.number,
                       row.id.empty()
                           ? Text::tr("It has an answer, but no id.").str()
                           : Text::tr("No open question has the id “%1”. It may have been answered since, or the "
                                      "sheet was made with other files or options.")
                                 .with(row.id));
                continue;
            }
            try {
                Answer answer = read(question->second, row.answer);
                if (const auto before = earlier.find(row.id); before == earlier.end())
                    m_rows.emplace(row.number, std::move(answer));
                else if (!contains(before->second, answer.said))
                    refuse(row.number,
                           Text::tr("%1 has another answer to it: “%2”. To correct that, delete it there, or import "
                                    "into a new file.")
                               .with(m_path, before->second.front()));
            } catch (const InputError& error) {
                refuse(row.number, error.errors().front().message);
            }
        }
    }

    /// Takes out the rows that mention an object of a new clash, then puts back, one by one, those that cause none.
    void dropClashes()
    {
        constexpr std::size_t mostTried = 40;
        const Review& after = *m_result.trial.review;
        std::map<std::string_view, std::string> involved;
        for (const ClashReport& clash : after.clashes)
            if (contains(m_result.trial.clashes, clash.message))
                for (const TermId object : clash.objects)
                    involved.try_emplace(after.graph().terms().text(object), clash.message);
        std::map<std::uint32_t, std::pair<Answer, std::string>> suspects;
        for (const auto& [row, answer] : m_rows)
            for (const Statement& statement : answer.change.added)
                for (const Node* end : {&statement.subject, &statement.object})
                    if (const auto found = involved.find(end->text); found != involved.end())
                        suspects.try_emplace(row, answer, found->second);
        std::erase_if(m_rows, [&](const auto& row) { return suspects.contains(row.first); });
        // If no row mentions an object of the clash, suspect all rows.
        if (suspects.empty() && m_rows.size() <= mostTried)
            for (auto& [row, answer] : std::exchange(m_rows, {}))
                suspects.try_emplace(row, std::move(answer), std::string());
        m_result.trial = attempt();
        for (auto& [row, suspect] : suspects) {
            if (suspects.size() <= mostTried) {
                m_rows.emplace(row, suspect.first);
                DryRun trial = attempt();
                if (trial.clashes.size() <= m_result.trial.clashes.size()) {
                    m_result.trial = std::move(trial);
                    continue;
                }
                m_rows.erase(row);
                suspect.second = trial.clashes.front();
            }
            refuse(row, Text::tr("With it there would be a clash: %1").with(suspect.second));
        }
    }

    Questioner m_questioner;
    const Sheet& m_sheet;
    std::string m_path;
    std::string m_expert;
    const Job& m_job;
    std::map<std::uint32_t, Answer> m_rows; ///< The answers accepted so far, by row number.
    SheetImport m_result;
};

} // namespace

SheetImport importSheet(const std::shared_ptr<const Review>& review, const Sheet& sheet, const std::string& path,
                        const std::string& expert, const Job& job)
{
    return Importer(review, sheet, path, expert, job).run();
}

void refuseToReplaceAnswers(const std::string& path)
{
    const auto holds = [](const std::function<bool()>& hasAnswers) {
        try {
            return hasAnswers();
        } catch (const InputError&) {
            return false;
        }
    };
    Diagnostics ignored;
    if (QFileInfo(QString::fromStdString(path)).isFile() &&
        (holds([&] { return !readAnswerFile(path).empty(); }) ||
         holds([&] { return !readSheet(path, ignored).rows.empty(); })))
        throw InputError(Text::tr("%1 has answers in it, and is left as it is. Choose another name.").with(path));
}

} // namespace ontogauge::authoring
