#include "engine/base/workbook.h"

#include "engine/base/diagnostic.h"
#include "engine/base/file_bytes.h"
#include "engine/base/text.h"

#include <QRegularExpression>
#include <QString>

#include <algorithm>
#include <cmath>
#include <ostream>

#include <sys/mman.h>
#include <unistd.h>
#include <xlsxwriter.h>

namespace ontogauge::base {
namespace {

constexpr std::size_t mostRowsInMemory = 50'000;
/// 1980-01-01, the date that the entries of the archive have too. Left at 0, it would be today.
constexpr time_t creationDate = 315'532'800;

void checkWorkbook(lxw_error error)
{
    if (error != LXW_NO_ERROR)
        throw InputError(Text::tr("The workbook cannot be written: %1").with(lxw_strerror(error)));
}

/// Whether a spreadsheet would read the start of `text` as an escape, such as `_x000D_`.
bool startsLikeCellEscape(QStringView text)
{
    const auto isHex = [](QChar c) { return QStringView(u"0123456789abcdefABCDEF").contains(c); };
    return text.size() >= 7 && text.startsWith(u"_x") && text[6] == '_' &&
           std::ranges::all_of(text.sliced(2, 4), isHex);
}

/// Escapes what XML cannot hold, as ECMA-376 does for `ST_Xstring`. The library counts the escapes towards the limit
/// of a cell. Text that is too long ends in "…", and sets `wasCut`.
std::string cellText(const std::string& text, bool& wasCut)
{
    constexpr auto limit = static_cast<qsizetype>(Workbook::longestCell);
    const QString whole = QString::fromStdString(text);
    QString escaped;
    qsizetype fitting = 0;
    for (qsizetype i = 0; i < whole.size() && escaped.size() <= limit; ++i) {
        const char16_t unit = whole[i].unicode();
        // The library takes text that starts with <r> for the XML of rich text.
        if ((unit < ' ' && unit != '\t' && unit != '\n') || unit >= 0xfffe || (i == 0 && whole.startsWith("<r>")) ||
            (unit == '_' && startsLikeCellEscape(QStringView(whole).sliced(i))))
            escaped += "_x" + QString::number(unit, 16).toUpper().rightJustified(4, '0') + '_';
        else
            escaped += whole[i];
        if (escaped.size() < limit && !whole[i].isHighSurrogate())
            fitting = escaped.size();
    }
    wasCut = escaped.size() > limit;
    return (wasCut ? escaped.left(fitting) + QChar(u'…') : escaped).toStdString();
}

/// About how many lines a text takes in a column that is this many characters wide.
double linesOfCell(const std::string& text, double width)
{
    constexpr double slack = 1.12; // For the words that go to the next line.
    double lines = 0;
    for (const QString& part : QString::fromStdString(text).split('\n'))
        lines += std::max(std::ceil(static_cast<double>(part.size()) * slack / width), 1.0);
    return lines;
}

std::string sheetName(const std::string& wanted)
{
    constexpr int longestName = 31;
    static const QRegularExpression forbidden(R"([\[\]:*?/\\\x00-\x1f]|^'|'$)");
    return QString::fromStdString(wanted).left(longestName).replace(forbidden, " ").toStdString();
}

/// A file with no name in any folder, which is gone once it is closed. The library writes only to a path.
class NamelessFile {
public:
    NamelessFile() : m_descriptor(memfd_create("workbook", MFD_CLOEXEC))
    {
        checkWorkbook(m_descriptor < 0 ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    }
    NamelessFile(const NamelessFile&) = delete;
    NamelessFile& operator=(const NamelessFile&) = delete;
    ~NamelessFile() { close(m_descriptor); }

    [[nodiscard]] std::string path() const { return "/proc/self/fd/" + std::to_string(m_descriptor); }

private:
    int m_descriptor;
};

} // namespace

struct Workbook::Writer {
    struct Sheet {
        lxw_worksheet* cells;
        std::string name;
        std::vector<Column> columns;
        bool hasHeadings = false;
        lxw_row_t rows = 0;
        std::ptrdiff_t rowsLeftOut = 0;
        std::ptrdiff_t cellsCut = 0;
    };

    [[nodiscard]] lxw_format* newFormat() const
    {
        lxw_format* const format = workbook_add_format(book.get());
        checkWorkbook(format == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : LXW_NO_ERROR);
        format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        return format;
    }

    /// Returns false, and counts the row as left out, if the sheet is full.
    bool beginRow()
    {
        Sheet& sheet = sheets.back();
        if (sheet.rows == mostRows) {
            ++sheet.rowsLeftOut;
            return false;
        }
        ++sheet.rows;
        return true;
    }

    void writeText(lxw_col_t column, const std::string& text, lxw_format* format)
    {
        if (text.empty())
            return;
        Sheet& sheet = sheets.back();
        bool wasCut = false;
        checkWorkbook(
            worksheet_write_string(sheet.cells, sheet.rows - 1, column, cellText(text, wasCut).c_str(), format));
        sheet.cellsCut += wasCut ? 1 : 0;
    }

    void writeNumber(lxw_col_t column, double number, lxw_format* format) const
    {
        checkWorkbook(worksheet_write_number(sheets.back().cells, sheets.back().rows - 1, column, number, format));
    }

    NamelessFile file;
    std::unique_ptr<lxw_workbook, decltype(&lxw_workbook_free)> book{nullptr, lxw_workbook_free};
    std::vector<Sheet> sheets;
    lxw_format* plain = nullptr;
    lxw_format* wrapped = nullptr;
    lxw_format* bold = nullptr;
    lxw_format* count = nullptr;
    lxw_format* share = nullptr;
    lxw_format* heading = nullptr;
};

Workbook::Workbook(const std::string& title, std::size_t expectedRows) : m_writer(std::make_unique<Writer>())
{
    Writer& writer = *m_writer;
    lxw_workbook_options options{};
    options.constant_memory = expectedRows > mostRowsInMemory ? LXW_TRUE : LXW_FALSE;
    writer.book.reset(workbook_new_opt(writer.file.path().c_str(), &options));
    checkWorkbook(writer.book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    bool wasCut = false;
    std::string escapedTitle = cellText(title, wasCut);
    lxw_doc_properties properties{};
    properties.title = escapedTitle.data();
    properties.created = creationDate;
    checkWorkbook(workbook_set_properties(writer.book.get(), &properties));
    for (lxw_format** format :
         {&writer.plain, &writer.wrapped, &writer.bold, &writer.count, &writer.share, &writer.heading})
        *format = writer.newFormat();
    format_set_text_wrap(writer.wrapped);
    format_set_bold(writer.bold);
    format_set_num_format(writer.count, "#,##0_)");
    format_set_num_format(writer.share, "0.0%_)");
    format_set_bold(writer.heading);
    format_set_bg_color(writer.heading, 0xdcebf7);
    format_set_font_color(writer.heading, 0x1d232b);
}

Workbook::~Workbook()
{
    // The library closes the temporary files of a large workbook only when it writes that.
    if (m_writer->book)
        for (const Writer::Sheet& sheet : m_writer->sheets)
            if (sheet.cells->optimize_tmpfile != nullptr)
                std::ignore = std::fclose(sheet.cells->optimize_tmpfile);
}

void Workbook::addSheet(const std::string& name, std::vector<Column> columns)
{
    // The filter's button takes this many characters of a heading's cell.
    constexpr double buttonWidth = 4;
    Writer& writer = *m_writer;
    const std::string fit = sheetName(name);
    checkWorkbook(workbook_validate_sheet_name(writer.book.get(), fit.c_str()));
    lxw_worksheet* const cells = workbook_add_worksheet(writer.book.get(), fit.c_str());
    checkWorkbook(cells == nullptr ? LXW_ERROR_CREATING_TMPFILE : LXW_NO_ERROR);
    Writer::Sheet& sheet = writer.sheets.emplace_back(Writer::Sheet{cells, fit, std::move(columns)});
    sheet.hasHeadings = std::ranges::any_of(sheet.columns, [](const Column& each) { return !each.heading.empty(); });
    worksheet_set_landscape(cells);
    worksheet_fit_to_pages(cells, 1, 0);
    if (sheet.hasHeadings) {
        writer.beginRow();
        worksheet_freeze_panes(cells, 1, 0);
        checkWorkbook(worksheet_repeat_rows(cells, 0, 0));
    }
    for (lxw_col_t index = 0; const Column& column : sheet.columns) {
        const auto letters = static_cast<double>(QString::fromStdString(column.heading).size());
        checkWorkbook(
            worksheet_set_column(cells, index, index, std::max(column.width, letters + buttonWidth), nullptr));
        writer.writeText(index++, column.heading, writer.heading);
    }
}

void Workbook::addRow(std::span<const Cell> cells)
{
    Writer& writer = *m_writer;
    if (!writer.beginRow())
        return;
    // LibreOffice does not fit the rows to their text when it opens a workbook.
    constexpr double mostLinesShown = 12;
    const Writer::Sheet& sheet = writer.sheets.back();
    double lines = 1;
    for (std::size_t i = 0; i < cells.size(); ++i)
        if (const auto* text = std::get_if<std::string>(&cells[i]); text != nullptr && sheet.columns.at(i).wraps)
            lines = std::clamp(linesOfCell(*text, sheet.columns[i].width), lines, mostLinesShown);
    if (lines > 1)
        checkWorkbook(worksheet_set_row(sheet.cells, sheet.rows - 1, lines * LXW_DEF_ROW_HEIGHT, nullptr));
    for (lxw_col_t index = 0; const Cell& cell : cells) {
        if (const auto* text = std::get_if<std::string>(&cell))
            writer.writeText(index, *text, sheet.columns.at(index).wraps ? writer.wrapped : writer.plain);
        else if (const auto* count = std::get_if<std::size_t>(&cell))
            writer.writeNumber(index, static_cast<double>(*count), writer.count);
        else if (const Share share = std::get<Share>(cell))
            writer.writeNumber(index, *share, writer.share);
        ++index;
    }
}

void Workbook::addTitle(const std::string& text)
{
    if (m_writer->beginRow())
        m_writer->writeText(0, text, m_writer->bold);
}

void Workbook::addLine(const std::string& text)
{
    if (m_writer->beginRow())
        m_writer->writeText(0, text, m_writer->plain);
}

std::vector<std::string> Workbook::losses() const
{
    std::vector<std::string> said;
    for (const Writer::Sheet& sheet : m_writer->sheets) {
        if (sheet.rowsLeftOut != 0)
            said.push_back(Text::tr("The sheet “%1” is full, so its last %Ln {row is|rows are} left out.", nullptr,
                                    sheet.rowsLeftOut)
                               .with(sheet.name));
        if (sheet.cellsCut != 0)
            said.push_back(Text::tr("In the sheet “%1”, %Ln {text is|texts are} too long for a cell, and cut short.",
                                    nullptr, sheet.cellsCut)
                               .with(sheet.name));
    }
    return said;
}

void Workbook::finish(std::ostream& out)
{
    for (const Writer::Sheet& sheet : m_writer->sheets)
        if (sheet.hasHeadings)
            checkWorkbook(worksheet_autofilter(sheet.cells, 0, 0, sheet.rows - 1,
                                               static_cast<lxw_col_t>(sheet.columns.size() - 1)));
    checkWorkbook(workbook_close(m_writer->book.release()));
    out << fileBytes(m_writer->file.path(), {});
}

} // namespace ontogauge::base
