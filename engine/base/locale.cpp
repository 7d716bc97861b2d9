#include "engine/base/locale.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <utility>

namespace ontogauge::base {
namespace {

std::atomic<Locale>& localeOfProcess()
{
    static std::atomic<Locale> locale = Locale::English;
    return locale;
}

std::optional<Locale>& localeOfThread()
{
    thread_local std::optional<Locale> locale;
    return locale;
}

QString tagOf(Locale locale)
{
    return QLatin1String(localeTags.at(static_cast<std::size_t>(locale)).data());
}

/// Translates into the calling thread's locale, from our catalogue or else from Qt's.
class Catalogues final : public QTranslator {
public:
    [[nodiscard]] bool isEmpty() const override { return false; }

    [[nodiscard]] QString translate(const char* context, const char* source, const char* disambiguation,
                                    int count) const override
    {
        const Locale locale = currentLocale();
        if (locale == Locale::English)
            return {};
        Catalogue& catalogue = m_catalogues.at(static_cast<std::size_t>(locale));
        std::call_once(catalogue.loaded, [&] {
            if (!catalogue.ours.load(":/translations/ontogauge_" + tagOf(locale)))
                qFatal("A translation is missing from the program's resources.");
            // Qt's catalogue is optional: without it, Qt's own dialogs stay English.
            (void)catalogue.qts.load("qtbase_" + tagOf(locale), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
        });
        const QString text = catalogue.ours.translate(context, source, disambiguation, count);
        return text.isNull() ? catalogue.qts.translate(context, source, disambiguation, count) : text;
    }

private:
    struct Catalogue {
        std::once_flag loaded;
        QTranslator ours;
        QTranslator qts;
    };

    mutable std::array<Catalogue, allLocales.size()> m_catalogues;
};

} // namespace

Locale systemLocale()
{
    for (const QString& language : QLocale::system().uiLanguages())
        for (const Locale locale : allLocales)
            if (language.section('-', 0, 0) == tagOf(locale))
                return locale;
    return Locale::English;
}

void setProcessLocale(Locale locale)
{
    static Catalogues catalogues;
    localeOfProcess() = locale;
    // Numbers and dates keep the system's regional format, unless that belongs to another language than the chosen one.
    // With LANGUAGE set, the system locale's name and number format can disagree, so the decimal point is checked too.
    const QLocale system = QLocale::system();
    const QLocale own(tagOf(locale));
    const QString language = system.name().section('_', 0, 0);
    const bool suits = language == tagOf(locale)
                           ? system.decimalPoint() == own.decimalPoint()
                           : locale == Locale::English && std::ranges::count(localeTags, language.toStdString()) == 0;
    QLocale::setDefault(suits ? system : own);
    QCoreApplication::removeTranslator(&catalogues);
    QCoreApplication::installTranslator(&catalogues);
}

Locale currentLocale()
{
    return localeOfThread().value_or(localeOfProcess().load(std::memory_order_relaxed));
}

ScopedLocale::ScopedLocale(Locale locale) : m_outer(std::exchange(localeOfThread(), locale)) {}

ScopedLocale::~ScopedLocale()
{
    localeOfThread() = m_outer;
}

} // namespace ontogauge::base
