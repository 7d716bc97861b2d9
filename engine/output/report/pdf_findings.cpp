#include "engine/output/report/pdf_findings.h"

#include "engine/output/report/pdf_table.h"

namespace ontogauge::output {
namespace {

/// A message does not show how a clash comes about, so this many are explained, apart from those that follow from them.
constexpr std::size_t mostClashesExplained = 25;

constexpr PdfStyle findingStyle{7};
constexpr PdfStyle asideStyle{6.5, quietInk};

/// Empty if the message is one sentence.
std::string_view lastSentenceOf(std::string_view message)
{
    const std::size_t stop = message.rfind(". ");
    return stop == std::string_view::npos ? std::string_view() : message.substr(stop + 2);
}

class PdfFindings {
public:
    PdfFindings(const Report& report, PdfPages& pages)
        : m_report(report), m_findingList(report.findingList), m_graph(report.review.graph()), m_pages(pages)
    {
        for (const SourceFile& file : m_graph.files())
            ++m_namesakes[nameOfFile(file.path)];
    }

    void write()
    {
        const std::span<const FindingRef> items = m_report.items;
        for (auto first = items.begin(); first != items.end();) {
            const auto end = std::find_if(first + 1, items.end(),
                                          [this](const FindingRef& item) { return m_report.startsGroup(item); });
            writeGroup({first, end});
            first = end;
        }
        m_pages.skip(6);
        for (const auto& [name, space] : m_prefixes)
            m_pages.paragraph(Text::tr("%1 stands for %2").with(name + ':', space), {7, quietInk});
    }

private:
    static std::string nameOfFile(const std::string& path) { return path.substr(path.rfind('/') + 1); }

    void writeGroup(std::span<const FindingRef> group)
    {
        std::vector<std::string> messages;
        for (const FindingRef item : group) {
            m_report.job.poll();
            messages.push_back(oneLine(m_findingList.message(item)));
        }
        // Advice that every message of a constraint ends in is given once.
        std::string advice(lastSentenceOf(messages.front()));
        if (group.size() < 2 || group.front().kind != FindingRef::Kind::Violation ||
            std::ranges::any_of(messages, [&](const std::string& each) { return lastSentenceOf(each) != advice; }))
            advice.clear();
        for (std::size_t i = 0; i < group.size(); ++i)
            messages[i] = withoutName(
                group[i], messages[i].substr(0, messages[i].size() - (advice.empty() ? 0 : advice.size() + 1)));
        // If the messages are short, a finding takes one line. Otherwise the IRI goes below the name.
        const std::string object = Text::tr("Object").str();
        const std::string wrong = Text::tr("What is wrong").str();
        const std::string place = Text::tr("Place").str();
        PdfTable flat(m_pages, {{object, 0.26}, {Text::tr("IRI").str(), 0.31}, {wrong, 0.26}, {place, 0.17}});
        PdfTable stacked(m_pages, {{object, 0.33}, {wrong, 0.5}, {place, 0.17}});
        const bool isFlat = group.front().kind == FindingRef::Kind::Violation &&
                            std::ranges::all_of(messages, [&](const std::string& each) {
                                return m_pages.widthOf(each, findingStyle) <= flat.roomIn(2);
                            });
        PdfTable& table = isFlat ? flat : stacked;
        table.begin(groupTitle(m_report, group.front()) + " · " + grouped(group.size()),
                    advice.empty() ? "" : Text::tr("For each: %1").with(advice));
        for (std::size_t i = 0; i < group.size(); ++i) {
            m_report.job.report(JobStage::Kind::WritingReport, shareOf(m_written++, m_report.items.size()).value_or(0));
            std::vector<PdfTable::Cell> cells{PdfTable::Cell{{nameOf(group[i]), {.size = 7, .isBold = true}}}};
            (isFlat ? cells.emplace_back() : cells.back())
                .push_back({shortId(group[i], table.roomIn(isFlat ? 1 : 0)), asideStyle});
            cells.push_back(messageCell(group[i], messages[i]));
            cells.push_back(placeCell(group[i]));
            table.addRow(cells);
        }
    }

    /// The whole IRI if it fits in this width, and otherwise its prefixed name if the files give it one. Empty where
    /// the name says as much.
    std::string shortId(FindingRef item, double width)
    {
        std::string iri = m_report.idOf(item);
        if (iri == nameOf(item) || iri.starts_with(QueryFault::rowSpace) || iri.starts_with('"'))
            return {};
        if (m_pages.widthOf(iri, asideStyle) <= width)
            return iri;
        const Prefix* best = nullptr;
        for (const Prefix& prefix : m_graph.prefixes()) {
            // Different files may bind one name.
            const auto used = m_prefixes.find(prefix.name);
            if (prefix.space.size() < iri.size() && iri.starts_with(prefix.space) &&
                (used == m_prefixes.end() || used->second == prefix.space) &&
                (best == nullptr || std::pair(best->space.size(), !best->name.empty()) <
                                        std::pair(prefix.space.size(), !prefix.name.empty())))
                best = &prefix;
        }
        if (best == nullptr)
            return iri;
        m_prefixes.emplace(best->name, best->space);
        return best->name + ':' + iri.substr(best->space.size());
    }

    [[nodiscard]] std::string nameOf(FindingRef item) const
    {
        const TermId focus = m_findingList.focus(item);
        const Violation* const violation = m_findingList.violation(item);
        const bool isNamed = focus != noTerm && m_graph.terms().isIri(focus) &&
                             (violation == nullptr || m_report.review.result->hasObject(*violation));
        return isNamed ? m_report.review.names().plain(focus) : m_findingList.name(item);
    }

    /// The row has the name already.
    [[nodiscard]] std::string withoutName(FindingRef item, const std::string& message) const
    {
        const QString text = QString::fromStdString(message);
        const QString name = QString::fromStdString(nameOf(item));
        for (const QString& start : {name + ' ', name + ": ", "“" + name + "” "})
            if (text.startsWith(start, Qt::CaseInsensitive))
                return text.mid(start.size()).toStdString();
        return message;
    }

    PdfTable::Cell messageCell(FindingRef item, const std::string& message)
    {
        PdfTable::Cell cell{{message, findingStyle}};
        if (!item.isOpen())
            cell.push_back({m_report.titleOf(item), asideStyle});
        if (const Waiver* const waiver = m_findingList.waiver(item); waiver != nullptr && !waiver->record->who.empty())
            cell.push_back({Text::tr("waived by %1").with(waiver->record->who), asideStyle});
        for (std::string& note : m_report.notes.on(item))
            cell.push_back({std::move(note), {7, blueInk}});
        const ClashReport* const clash = m_findingList.clash(item);
        if (clash == nullptr || clash->causedBy != noTerm || m_explained++ >= mostClashesExplained)
            return cell;
        if (!m_explainer)
            m_explainer = std::make_shared<const Explainer>(m_report.review.result, m_report.job);
        // The statements are enough to mend it by, and the steps between them would need the whole page.
        std::vector<std::string> stated;
        for (const ExplanationLine& line : explanationOf(m_report, *m_explainer, item)) {
            const std::string text = line.place.empty() ? line.text : line.text + " [" + nameOfFile(line.place) + ']';
            if ((line.kind == Explanation::Kind::Stated || line.text.starts_with("[…]")) && !contains(stated, text))
                stated.push_back(text);
        }
        for (const std::string& text : stated)
            cell.push_back({"• " + text, asideStyle});
        return cell;
    }

    PdfTable::Cell placeCell(FindingRef item)
    {
        Location at = m_findingList.location(item);
        if (m_namesakes[nameOfFile(at.file)] == 1 && at.line != 0)
            at.file = nameOfFile(at.file);
        PdfTable::Cell cell{{at.text(), asideStyle}};
        std::vector<std::string> marks;
        if (m_findingList.isNew(item))
            marks.push_back(Text::tr("new").str());
        // The group's title says the rest.
        if (item.kind == FindingRef::Kind::Violation && m_findingList.violation(item)->status == Status::InferredOnly)
            marks.push_back(m_findingList.statusInWords(item));
        cell.push_back({join(marks, " · "), {6.5, m_findingList.isNew(item) ? redInk : amberInk, true}});
        return cell;
    }

    const Report& m_report;
    const FindingList& m_findingList;
    const Graph& m_graph;
    PdfPages& m_pages;
    std::map<std::string, int> m_namesakes;        ///< How many files have each name.
    std::map<std::string, std::string> m_prefixes; ///< Those used so far.
    std::shared_ptr<const Explainer> m_explainer;
    std::size_t m_explained = 0;
    std::size_t m_written = 0;
};

} // namespace

void writePdfFindings(const Report& report, PdfPages& pages)
{
    PdfFindings(report, pages).write();
}

} // namespace ontogauge::output
