#include "ui/common/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace ontogauge::ui {
namespace {

class TintedIcon final : public QIconEngine {
public:
    explicit TintedIcon(Mark mark) : m_mark(mark) {}

    [[nodiscard]] QIconEngine* clone() const override { return new TintedIcon(m_mark); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QString colour = (colours().*(mode == QIcon::Disabled ? &Colours::line : m_mark.tone)).name();
        const QString key = QStringLiteral("%1%2/%3/%4").arg(m_mark.name, colour).arg(size.width()).arg(size.height());
        QPixmap drawn;
        if (size.isEmpty() || QPixmapCache::find(key, &drawn))
            return drawn;
        drawn = QPixmap(size);
        drawn.fill(Qt::transparent);
        if (QFile file(QStringLiteral(":/icons/%1.svg").arg(m_mark.name)); file.open(QIODevice::ReadOnly)) {
            QPainter painter(&drawn);
            QSvgRenderer renderer(file.readAll().replace("currentColor", colour.toLatin1()));
            renderer.setAspectRatioMode(Qt::KeepAspectRatio);
            renderer.render(&painter);
        }
        QPixmapCache::insert(key, drawn);
        return drawn;
    }

private:
    Mark m_mark;
};

} // namespace

Mark markFor(Severity severity)
{
    return severity == Severity::Error     ? Mark{"error", &Colours::error}
           : severity == Severity::Warning ? Mark{"warning", &Colours::warning}
                                           : Mark{"info", &Colours::quiet};
}

QIcon icon(Mark mark)
{
    return mark.name == nullptr ? QIcon() : QIcon(new TintedIcon(mark));
}

} // namespace ontogauge::ui
