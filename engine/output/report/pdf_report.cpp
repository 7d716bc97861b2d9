#include "engine/base/text.h"
#include "engine/output/report/pdf_findings.h"
#include "engine/output/report/pdf_table.h"

#include <ostream>

namespace ontogauge::output {
namespace {

constexpr std::array<QRgb, 3> partColours{0x4a94cf, 0xf2c14e, 0xbf3f24};
constexpr std::array<QRgb, 5> heatColours{0xdcebf7, 0xfbe9e4, 0xf3bfb2, 0xe58a74, 0xbf3f24};
constexpr PdfStyle quietStyle{8.5, quietInk};
constexpr PdfStyle tableStyle{7.5};
constexpr PdfStyle asideText{7, quietInk};
constexpr PdfStyle heatStyle{6.3};
constexpr std::size_t mostClassBars = 30;
constexpr double rowHeight = 11.5;
constexpr double nameLine = 9; ///< The height of each further line of a name.

/// Names the ontology, its version and its revision on every page.
std::string footerOf(const Digest& digest)
{
    Heading named = digest.heading;
    named.title = named.name();
    named.versionIri.clear();
    return named.brief();
}

class PdfReport {
public:
    explicit PdfReport(const Report& report)
        : m_report(report), m_digest(report, mostClassBars), m_pages(m_digest.title, footerOf(m_digest))
    {
    }

    QByteArray write()
    {
        m_pages.paragraph(m_digest.title, {.size = 13.5, .isBold = true});
        writeFacts();
        m_pages.paragraph(m_digest.about, quietStyle);
        m_pages.paragraph(m_digest.ownTerms, quietStyle);
        writeFigures();
        for (const std::string& notice : m_digest.notices)
            m_pages.paragraph(notice, {9, amberInk});
        writeChangeTable();
        for (const bool ofBranches : {m_digest.branchesLead, !m_digest.branchesLead})
            writeChart(ofBranches ? m_digest.branchSection : m_digest.classSection,
                       ofBranches ? m_digest.branches : m_digest.classes);
        writeChart(m_digest.constraintSection, m_digest.constraints);
        writeHeatMap();
        for (const Digest::Queries& table : m_digest.queries)
            writeQueryList(table);
        writeNoteList();
        heading(m_digest.findingSection, m_report.items.empty() ? 0 : 8 * rowHeight);
        writePdfFindings(m_report, m_pages);
        for (const Digest::Notes& notes : m_digest.notes) {
            heading({notes.title});
            for (const std::string& line : notes.lines) {
                m_pages.paragraph(line, tableStyle);
                m_pages.skip(2);
            }
        }
        return m_pages.finish();
    }

private:
    /// `body` is the height to keep free below the heading, on the same page.
    void heading(const Digest::Section& section, double body = 5 * rowHeight)
    {
        m_pages.skip(16);
        m_pages.need(35 + body);
        m_pages.paragraph(section.title, {.size = 12, .isBold = true});
        if (!section.remark.empty())
            m_pages.paragraph(section.remark, quietStyle);
        m_pages.skip(4);
    }

    /// Starts a row with a name, which wraps.
    void beginRow(const std::string& name, double width)
    {
        QStringList lines = m_pages.wrapped(name, tableStyle, width);
        // The rest of the row goes beside the last line.
        const QString last = lines.isEmpty() ? QString() : lines.takeLast();
        m_pages.need(rowHeight + nameLine * static_cast<double>(std::min<qsizetype>(lines.size(), 5)));
        for (const QString& line : lines) {
            m_pages.need(rowHeight + nameLine);
            m_pages.line(line, tableStyle, {0, 0, width, rowHeight});
            m_pages.skip(nameLine);
        }
        m_pages.line(last, tableStyle, {0, 0, width, rowHeight});
    }

    void writeFacts()
    {
        const std::vector<Heading::Fact> facts = m_digest.heading.facts();
        double indent = 0;
        for (const Heading::Fact& fact : facts)
            indent = std::max(indent, m_pages.widthOf(fact.label, quietStyle) + 10);
        m_pages.skip(4);
        for (const Heading::Fact& fact : facts) {
            m_pages.need(rowHeight);
            m_pages.cell(fact.label, quietStyle, {0, 0, indent, rowHeight});
            m_pages.paragraph(fact.value, {8.5}, indent);
        }
        m_pages.skip(4);
    }

    void writeFigures()
    {
        constexpr PdfStyle large{.size = 20, .isBold = true};
        constexpr double height = 44;
        m_pages.skip(12);
        double left = 0;
        for (const Digest::Figure& figure : m_digest.figures) {
            const double width =
                std::max(m_pages.widthOf(figure.value, large), m_pages.widthOf(figure.caption, quietStyle)) + 1;
            if (left + width > m_pages.width()) {
                left = 0;
                m_pages.skip(height);
            }
            m_pages.cell(figure.value, large, {left, 0, width, 24});
            m_pages.cell(figure.caption, quietStyle, {left, 24, width, 12});
            left += width + 18;
        }
        m_pages.skip(height);
    }

    void writeChangeTable()
    {
        if (m_digest.changes.empty())
            return;
        heading(m_digest.changeSection);
        const double unit = m_pages.width() / 100;
        for (const Digest::Change& change : m_digest.changes) {
            beginRow(change.name, 50 * unit);
            m_pages.cell(change.before + " → " + change.now, tableStyle, {52 * unit, 0, 20 * unit, rowHeight});
            m_pages.cell(change.difference, {7.5, change.isLoss ? redInk : blueInk, change.isLoss},
                         {72 * unit, 0, 28 * unit, rowHeight});
            m_pages.skip(rowHeight);
        }
    }

    void writeQueryList(const Digest::Queries& table)
    {
        heading(table.section);
        const double unit = m_pages.width() / 100;
        for (const Digest::Queries::Row& row : table.rows) {
            const bool hasFailed = row.state == QueryOutcome::State::Failed;
            beginRow(row.name, 80 * unit);
            m_pages.cell(row.verdict, {7.5, hasFailed ? redInk : tableStyle.colour, hasFailed},
                         {82 * unit, 0, 18 * unit, rowHeight}, Qt::AlignRight);
            m_pages.skip(rowHeight);
        }
    }

    /// Bars with no violation are only named, unless the chart is short.
    void writeChart(const Digest::Section& section, std::span<const Digest::Bar> all)
    {
        constexpr std::size_t shortChart = 15;
        if (all.empty())
            return;
        const auto faulty = static_cast<std::size_t>(
            std::ranges::count_if(all, [](const Digest::Bar& bar) { return bar.counts[0] != bar.total(); }));
        const std::size_t drawn = all.size() <= shortChart ? all.size() : faulty;
        // A short chart stays on one page.
        heading(section, static_cast<double>(drawn <= shortChart ? drawn + 2 : 5) * rowHeight);
        if (drawn != 0)
            writeBarRows(all.first(drawn));
        m_pages.skip(3);
        std::array<std::vector<std::string>, 2> named;
        for (const Digest::Bar& bar : all.subspan(drawn))
            named.at(bar.total() == 0 ? 1 : 0)
                .push_back(all.data() == m_digest.constraints.data() ? m_report.titles[bar.key] : bar.name);
        writeNames(Text::tr("No violation"), named[0]);
        writeNames(Text::tr("Nothing to check"), named[1]);
    }

    void writeNames(const Text& kind, std::span<const std::string> names)
    {
        if (!names.empty())
            m_pages.paragraph(Text::tr("%1: %2").with(kind.str(), join(names, " · ")), asideText);
    }

    void writeBarRows(std::span<const Digest::Bar> bars)
    {
        const double unit = m_pages.width() / 100;
        double left = 0;
        for (std::size_t part = 0; part < partColours.size(); ++part) {
            m_pages.fill({left, 3, 7, 7}, partColours.at(part));
            m_pages.cell(m_digest.legend.at(part), quietStyle, {left + 10, 0, 30 * unit, rowHeight});
            left += m_pages.widthOf(m_digest.legend.at(part), quietStyle) + 24;
        }
        m_pages.skip(rowHeight + 3);
        for (const Digest::Bar& bar : bars) {
            beginRow(bar.name, 50 * unit);
            m_pages.fill({52 * unit, 2, 30 * unit, rowHeight - 4}, paleGround);
            left = 52 * unit;
            for (std::size_t part = 0; part < partColours.size(); ++part) {
                const double width = 30 * unit * shareOf(bar.counts.at(part), bar.total()).value_or(0);
                if (width > 0)
                    m_pages.fill({left, 2, width, rowHeight - 4}, partColours.at(part));
                left += width;
            }
            m_pages.cell(bar.figure, tableStyle, {82 * unit, 0, 18 * unit, rowHeight}, Qt::AlignRight);
            m_pages.skip(rowHeight);
        }
    }

    /// The names of the heat map's columns, each broken into the lines that fit a box of this size.
    [[nodiscard]] std::vector<QStringList> heatNames(double length, qsizetype mostLines) const
    {
        std::vector<QStringList> names;
        for (const std::size_t column : m_digest.heatColumns) {
            QStringList& lines =
                names.emplace_back(m_pages.wrapped(m_digest.constraints[column].name, heatStyle, length));
            // Its number leads to the whole name in the chart of the constraints.
            if (lines.size() > mostLines) {
                lines.resize(mostLines);
                lines.back().replace(lines.back().size() - 1, 1, QChar(u'…'));
            }
        }
        return names;
    }

    void writeHeatMap()
    {
        constexpr double pitch = heatStyle.size * PdfPages::uprightSpacing;
        constexpr double uprightLength = 112;
        constexpr qsizetype mostLevelLines = 8;
        const std::size_t columns = m_digest.heatColumns.size();
        if (columns < 2)
            return;
        const bool isUpright = columns > mostLevelHeatNames;
        const double names = m_pages.width() * 0.24;
        const double width = std::min(95.0, (m_pages.width() - names) / static_cast<double>(columns));
        const std::vector<QStringList> heads = isUpright
                                                   ? heatNames(uprightLength, static_cast<qsizetype>(width / pitch))
                                                   : heatNames(width - 4, mostLevelLines);
        const double height = isUpright
                                  ? uprightLength
                                  : pitch * static_cast<double>(std::ranges::max(heads, {}, &QStringList::size).size());
        heading(m_digest.heatSection, height + static_cast<double>(m_digest.heatCells.size() + 1) * rowHeight);
        const auto box = [&](std::size_t column) {
            return QRectF(names + static_cast<double>(column) * width, 0, width - 1, rowHeight - 1);
        };
        for (std::size_t column = 0; column < columns; ++column) {
            if (isUpright)
                m_pages.upright(heads[column], heatStyle, {box(column).left(), 0, width - 1, height});
            for (qsizetype i = 0; !isUpright && i < heads[column].size(); ++i)
                m_pages.line(heads[column][i], heatStyle,
                             {box(column).left(), height - pitch * static_cast<double>(heads[column].size() - i),
                              width - 1, pitch},
                             Qt::AlignHCenter);
        }
        m_pages.skip(height + 3);
        for (std::size_t row = 0; row < m_digest.heatCells.size(); ++row) {
            beginRow(m_digest.heatRows()[row].name, names - 4);
            for (std::size_t column = 0; column < columns; ++column) {
                const Share share = m_digest.heatCells[row][column];
                if (!share) {
                    m_pages.fill(box(column), paleGround);
                    continue;
                }
                const std::size_t heat = heatOf(*share);
                m_pages.fill(box(column), heatColours.at(heat));
                m_pages.cell(percent(share), {6.5, heat + 1 == heatColours.size() ? 0xffffff : tableStyle.colour},
                             box(column), Qt::AlignHCenter);
            }
            m_pages.skip(rowHeight);
        }
    }

    void writeNoteList()
    {
        if (m_report.notes.all().empty())
            return;
        heading(m_digest.noteSection, 8 * rowHeight);
        PdfTable table(
            m_pages,
            {{Text::tr("About").str(), 0.33}, {Text::tr("Note").str(), 0.48}, {Text::tr("Status").str(), 0.19}});
        table.begin({}, {});
        for (const ListedNote& note : m_report.notes.all())
            table.addRow({PdfTable::Cell{{noteSubject(note), {7}}}, PdfTable::Cell{{note.text, {7}}},
                          PdfTable::Cell{{noteByline(note), {6.5, note.isSettled ? quietInk : amberInk}}}});
    }

    const Report& m_report;
    Digest m_digest;
    PdfPages m_pages;
};

} // namespace

void writePdf(const Report& report, std::ostream& out)
{
    const QByteArray bytes = PdfReport(report).write();
    out.write(bytes.data(), bytes.size());
}

} // namespace ontogauge::output
