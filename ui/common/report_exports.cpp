#include "ui/common/report_exports.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QMenu>

namespace ontogauge::ui {

void addReportExports(QMenu* menu, const QString& prefix, QWidget* parent, Controller& controller,
                      const std::function<Exported()>& source)
{
    const auto add = [&](const char* name, Format format, const Text& text, const QString& kind) {
        const auto save = [&controller, source, format](const QString& path) {
            const Exported exported = source();
            if (!exported.review)
                return;
            const ReportOptions options{.format = formatOfPath(path.toStdString()).value_or(format),
                                        .isFile = true,
                                        .selection = exported.selection};
            const std::string& baseline = controller.request().baseline;
            const bool renews = options.format == Format::Json && !options.selection && !baseline.empty() &&
                                realPath(baseline) == realPath(path.toStdString());
            const auto write = [review = exported.review, options, renews](std::ostream& out, const Job& job) {
                writeReport(renews ? review->withoutBaseline() : *review, options, out, job);
            };
            controller.exportFile(path, write, renews);
        };
        const FileType type{kind, qt(formatSuffixes.at(static_cast<std::size_t>(format)))};
        menu->addAction(makeAction(parent, qPrintable(prefix + name), qt(text), [parent, &controller, type, save] {
            askWhereToSave(parent, controller, qt(Text::tr("report")), type, save);
        }));
    };
    add("Html", Format::Html, Text::tr("Report as a &web page…"), "HTML");
    add("Pdf", Format::Pdf, Text::tr("Report as P&DF…"), "PDF");
    add("Xlsx", Format::Xlsx, Text::tr("Report as an E&xcel workbook…"), "Excel");
    add("Markdown", Format::Markdown, Text::tr("Report as Mar&kdown…"), "Markdown");
    add("Csv", Format::Csv, Text::tr("Report as &CSV…"), "CSV");
    add("Text", Format::Text, Text::tr("Report as &text…"), qt(Text::tr("Text")));
    menu->addSeparator();
    add("Json", Format::Json, Text::tr("Report as &JSON, or as a baseline…"), "JSON");
    add("Shacl", Format::Shacl, Text::tr("Report as S&HACL results…"), "Turtle");
    add("Sarif", Format::Sarif, Text::tr("Report as &SARIF…"), "SARIF");
    add("Junit", Format::Junit, Text::tr("Report as J&Unit XML…"), "XML");
}

} // namespace ontogauge::ui
