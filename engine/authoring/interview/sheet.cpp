#include "engine/authoring/interview/sheet.h"

#include "engine/authoring/drafts/draft.h"
#include "engine/base/csv.h"
#include "engine/base/encoding.h"
#include "engine/base/file_bytes.h"
#include "engine/base/quoting.h"
#include "engine/base/text.h"
#include "engine/validation/constraints/entity_finder.h"

#include <QString>

#include <ostream>

namespace ontogauge::authoring {
namespace {

using Cells = std::vector<std::string>;

struct Table {
    std::vector<Cells> rows;
    bool endsInQuotes = false;
};

Table splitTable(std::string_view text, char separator)
{
    Table table{{Cells(1)}};
    for (std::size_t i = 0; i < text.size(); ++i) {
        std::string& cell = table.rows.back().back();
        const char c = text[i];
        const char next = i + 1 < text.size() ? text[i + 1] : '\n';
        if (table.endsInQuotes && c == '"' && next == '"')
            cell += text[i++];
        else if (c == '"' && (table.endsInQuotes || cell.find_first_not_of(' ') == std::string::npos))
            table.endsInQuotes = !table.endsInQuotes;
        else if (!table.endsInQuotes && c == separator)
            table.rows.back().emplace_back();
        else if (!table.endsInQuotes && (c == '\n' || (c == '\r' && next != '\n')))
            table.rows.emplace_back(1);
        else if (c != '\r')
            cell += c;
    }
    return table;
}

/// Returns the trimmed cell, without the leading apostrophe that keeps a spreadsheet from running it as a formula.
std::string cellText(const Cells& row, std::size_t column)
{
    std::string text = column < row.size() ? QString::fromStdString(row[column]).trimmed().toStdString() : "";
    return text.size() > 1 && text[0] == '\'' && contains(std::string_view("=+-@"), text[1]) ? text.substr(1) : text;
}

std::size_t columnOf(const Cells& row, std::string_view heading)
{
    std::size_t column = 0;
    while (column < row.size() && caseFolded(cellText(row, column)) != heading)
        ++column;
    return column;
}

} // namespace

void writeSheet(const Review& review, const Questions& questions, std::ostream& out)
{
    writeCsvRow(out, {"id", "object", "question", "answer"});
    for (const Question& question : questions)
        writeCsvRow(out,
                    {question.id, review.names().plain(question.focus),
                     question.text.find(question.hint) == std::string::npos ? question.text + " (" + question.hint + ')'
                                                                            : question.text,
                     ""});
}

void writeQuestionsJson(const Review& review, const Questions& questions, std::ostream& out)
{
    out << "{\n  \"format\": 1,\n  \"questions\": [";
    for (const Question& question : questions) {
        const Constraint& constraint = review.model().constraints[question.constraint];
        std::vector<std::string> choices;
        choices.reserve(question.choices.size());
        for (const Choice& choice : question.choices)
            choices.push_back(jsonString(choice.text));
        out << (&question == questions.data() ? "\n" : ",\n") << "    {\"id\": " << jsonString(question.id)
            << ", \"object\": " << jsonString(review.names().plain(question.focus))
            << ", \"question\": " << jsonString(question.text) << ", \"hint\": " << jsonString(question.hint)
            << ", \"choices\": [" << join(choices, ", ")
            << "], \"focus\": " << jsonString(review.graph().terms().id(question.focus))
            << ", \"constraint\": " << jsonString(constraint.id)
            << ", \"severity\": " << jsonString(spelt(severityNames, constraint.severity)) << '}';
    }
    out << (questions.empty() ? "]\n}\n" : "\n  ]\n}\n");
}

Sheet readSheet(const std::string& path, Diagnostics& warnings, const Job& job)
{
    return parseSheet(path, fileBytes(path, job), warnings, job);
}

Sheet parseSheet(const std::string& path, std::string_view bytes, Diagnostics& warnings, const Job& job)
{
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError(
            Diagnostic{.file = path, .message = Text::tr("This is a workbook. Save its sheet as CSV.").str()});
    std::string storage;
    const std::string_view text = decodeText(path, bytes, storage, warnings, job);
    for (const char separator : {',', ';', '\t', '|'}) {
        const Table table = splitTable(text, separator);
        const auto heading = std::ranges::find_if(table.rows, [](const Cells& row) {
            return columnOf(row, "id") != row.size() && columnOf(row, "answer") != row.size();
        });
        if (heading == table.rows.end())
            continue;
        if (table.endsInQuotes)
            throw InputError(Diagnostic{
                .file = path,
                .line = size32(table.rows),
                .message = Text::tr("A quotation mark opens in row %1 and never closes.").with(table.rows.size())});
        Sheet sheet{path, {}, separator == ';' ? DecimalMark::Comma : DecimalMark::Unknown};
        const std::size_t ids = columnOf(*heading, "id");
        const std::size_t answers = columnOf(*heading, "answer");
        for (auto row = heading + 1; row != table.rows.end(); ++row) {
            std::string answer = cellText(*row, answers);
            // An unquoted separator splits an answer in the last column into extra cells; join them again.
            for (std::size_t i = heading->size(); answers + 1 == heading->size() && i < row->size(); ++i)
                answer += cellText(*row, i).empty() ? "" : separator + (*row)[i];
            if (!answer.empty() && caseFolded(cellText(*row, ids)) != "id")
                sheet.rows.push_back({static_cast<std::uint32_t>(row - table.rows.begin() + 1),
                                      caseFolded(cellText(*row, ids)), std::move(answer)});
        }
        return sheet;
    }
    throw InputError(Diagnostic{.file = path,
                                .message = Text::tr("No row has the headings “id” and “answer”. Fill in a sheet that "
                                                    "Ontogauge wrote, and save it as CSV.")
                                               .str()});
}

} // namespace ontogauge::authoring
