#include "app/environment.h"

#include <QLocale>

#include <clocale>
#include <string_view>

#include <langinfo.h>

namespace ontogauge::app {

void useUtf8()
{
    bool isUtf8 = false;
    if (const locale_t users = newlocale(LC_ALL_MASK, "", nullptr)) {
        isUtf8 = std::string_view(nl_langinfo_l(CODESET, users)) == "UTF-8";
        freelocale(users);
    }
    if (isUtf8)
        return;
    // Qt reads the system locale only once, so make it do that before LC_ALL is replaced.
    (void)QLocale::system().uiLanguages();
    qputenv("LC_ALL", "C.UTF-8");
}

} // namespace ontogauge::app
