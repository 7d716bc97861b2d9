#include "ui/review/chart_export.h"

#include "engine/base/csv.h"
#include "ui/common/file_dialogs.h"

#include <ostream>

namespace ontogauge::ui {

void askToExportChart(QWidget* parent, Controller& controller, const QString& stem, std::optional<PictureFormat> format,
                      const std::function<QByteArray(PictureFormat)>& draw,
                      const std::function<void(std::ostream&)>& writeCsv)
{
    const QString suffix = !format ? "csv" : format == PictureFormat::Png ? "png" : "pdf";
    askWhereToSave(parent, controller, stem, {suffix.toUpper(), suffix}, [=, &controller](const QString& path) {
        // Render here: QCustomPlot is a widget, and so works only on the GUI thread.
        const QByteArray bytes = format ? draw(*format) : QByteArray();
        controller.exportFile(path, [=](std::ostream& out, const Job&) {
            if (format)
                out.write(bytes.constData(), bytes.size());
            else
                writeCsv(out << csvMark);
        });
    });
}

} // namespace ontogauge::ui
