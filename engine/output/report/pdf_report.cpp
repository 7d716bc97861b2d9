#include "engine/base/text.h"
#include "engine/output/report/digest.h"
#include "engine/output/report/pdf_pages.h"

#include <ostream>

namespace ontogauge::output {
namespace {

/// With more than `mostExplained` findings, only `explainedPerGroup` of each group are explained: all would fill
/// thousands of pages.
constexpr std::size_t mostExplained = 2000;
constexpr std::size_t explainedPerGroup = 20;

constexpr QRgb quietInk = 0x5d6673;
constexpr QRgb redInk = 0xa8351d;
constexpr QRgb blueInk = 0x1462a8;
constexpr QRgb paleGround = 0xf3f5f7;
constexpr std::array<QRgb, 3> partColours{0x4a94cf, 0xf2c14e, 0xbf3f24};
constexpr std::array<QRgb, 5> heatColours{0xdcebf7, 0xfbe9e4, 0xf3bfb2, 0xe58a74, 0xbf3f24};
constexpr PdfStyle quietStyle{8.5, quietInk};
constexpr PdfStyle tableStyle{8};
constexpr double rowHeight = 13;

class PdfReport {
public:
    explicit PdfReport(const Report& report) : m_report(report), m_digest(report), m_pages(m_digest.title) {}

    QByteArray write()
    {
        m_pages.paragraph(m_digest.title, {.size = 13.5, .isBold = true});
        m_pages.paragraph(m_digest.about, quietStyle);
        m_pages.paragraph(m_digest.ownTerms, quietStyle);
        writeFigures();
        for (const std::string& notice : m_digest.notices)
            m_pages.paragraph(notice, {9, 0x8a5a00});
        writeChangeTable();
        for (const bool ofBranches : {m_digest.branchesLead, !m_digest.branchesLead})
            writeChart(ofBranches ? m_digest.branchSection : m_digest.classSection,
                       ofBranches ? m_digest.branches : m_digest.classes);
        writeChart(m_digest.constraintSection, m_digest.constraints);
        writeHeatMap();
        for (const Digest::Queries& table : m_digest.queries)
            writeQueryList(table);
        writeList();
        for (const Digest::Notes& notes : m_digest.notes) {
            heading({notes.title});
            for (const std::string& line : notes.lines) {
                m_pages.paragraph(line, {8.5});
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
            m_pages.need(rowHeight);
            m_pages.cell(change.name, tableStyle, {0, 0, 50 * unit, rowHeight});
            m_pages.cell(change.before + " → " + change.now, tableStyle, {52 * unit, 0, 20 * unit, rowHeight});
            m_pages.cell(change.difference, {8, change.isLoss ? redInk : blueInk, change.isLoss},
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
            m_pages.need(rowHeight);
            m_pages.cell(row.name, tableStyle, {0, 0, 80 * unit, rowHeight});
            m_pages.cell(row.verdict, {8, hasFailed ? redInk : tableStyle.colour, hasFailed},
                         {82 * unit, 0, 18 * unit, rowHeight}, Qt::AlignRight);
            m_pages.skip(rowHeight);
        }
    }

    void writeChart(const Digest::Section& section, std::span<const Digest::Bar> bars)
    {
        if (bars.empty())
            return;
        // A short chart stays on one page.
        heading(section, static_cast<double>(bars.size() <= 20 ? bars.size() + 2 : 5) * rowHeight);
        const double unit = m_pages.width() / 100;
        double left = 0;
        for (std::size_t part = 0; part < partColours.size(); ++part) {
            m_pages.fill({left, 3, 7, 7}, partColours.at(part));
            m_pages.cell(m_digest.legend.at(part), quietStyle, {left + 10, 0, 30 * unit, rowHeight});
            left += m_pages.widthOf(m_digest.legend.at(part), quietStyle) + 24;
        }
        m_pages.skip(rowHeight + 3);
        for (const Digest::Bar& bar : bars) {
            m_pages.need(rowHeight);
            m_pages.cell(bar.name, tableStyle, {0, 0, 50 * unit, rowHeight});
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

    void writeHeatMap()
    {
        const std::size_t columns = m_digest.heatColumns.size();
        if (columns < 2)
            return;
        heading(m_digest.heatSection, static_cast<double>(m_digest.heatCells.size() + 2) * rowHeight);
        const double names = m_pages.width() * 0.24;
        const double width = std::min(40.0, (m_pages.width() - names) / static_cast<double>(columns));
        const auto box = [&](std::size_t column) {
            return QRectF(names + static_cast<double>(column) * width, 0, width - 1, rowHeight - 1);
        };
        for (std::size_t column = 0; column < columns; ++column)
            m_pages.cell(std::to_string(m_digest.heatColumns[column] + 1), tableStyle, box(column), Qt::AlignHCenter);
        for (std::size_t row = 0; row < m_digest.heatCells.size(); ++row) {
            m_pages.skip(rowHeight);
            m_pages.cell(m_digest.heatRows()[row].name, tableStyle, {0, 0, names - 4, rowHeight});
            for (std::size_t column = 0; column < columns; ++column) {
                const Share share = m_digest.heatCells[row][column];
                if (!share)
                    continue;
                const std::size_t heat = heatOf(*share);
                m_pages.fill(box(column), heatColours.at(heat));
                m_pages.cell(percent(share), {6.5, heat + 1 == heatColours.size() ? 0xffffff : tableStyle.colour},
                             box(column), Qt::AlignHCenter);
            }
        }
        m_pages.skip(rowHeight);
    }

    void writeList()
    {
        const std::vector<FindingRef>& items = m_report.items;
        const bool explainsAll = items.size() <= mostExplained;
        Digest::Section section = m_digest.findingSection;
        if (!explainsAll)
            section.remark = Text::tr("All are listed, and the first %1 of each group are explained. The HTML report "
                                      "explains them all.")
                                 .with(explainedPerGroup);
        heading(section);
        if (items.empty())
            return;
        const auto explainer = std::make_shared<const Explainer>(m_report.review.result, m_report.job);
        std::size_t inGroup = 0;
        for (const FindingRef& item : items) {
            m_report.job.report(JobStage::Kind::WritingReport,
                                shareOf(static_cast<std::size_t>(&item - items.data()), items.size()).value_or(0));
            if (m_report.startsGroup(item)) {
                inGroup = 0;
                m_pages.skip(8);
                m_pages.need(6 * rowHeight);
                m_pages.paragraph(groupTitle(m_report, item), {10, blueInk, true});
            }
            writeFinding(item, explainsAll || inGroup++ < explainedPerGroup ? explainer.get() : nullptr);
        }
    }

    void writeFinding(FindingRef item, const Explainer* explainer)
    {
        constexpr std::size_t deepest = 10;
        const FindingList& findingList = m_report.findingList;
        std::vector<std::string> facts{findingList.statusInWords(item),
                                       findingList.isNew(item) ? Text::tr("new").str() : "",
                                       item.isOpen() ? "" : m_report.titleOf(item), findingList.location(item).text()};
        std::erase(facts, "");
        if (explainer == nullptr)
            return m_pages.paragraph(findingList.message(item) + " (" + join(facts, " · ") + ')', {7});
        m_pages.skip(5);
        m_pages.need(4 * rowHeight);
        m_pages.paragraph(findingList.message(item), {.size = 8.5, .isBold = true});
        m_pages.paragraph(findingList.name(item) + " · " + join(facts, " · "), {7.5, quietInk});
        for (const ExplanationLine& line : explanationOf(m_report, *explainer, item))
            m_pages.paragraph(line.place.empty() ? line.text : line.text + " [" + line.place + ']',
                              {7.5, line.kind == Explanation::Kind::Failed ? redInk : tableStyle.colour},
                              9 * static_cast<double>(std::min(line.depth, deepest) + 1));
        m_pages.skip(2);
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
