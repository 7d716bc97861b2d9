#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ontogauge::base {

/// The language of Ontogauge's own messages. The language of an ontology's labels is a separate setting.
enum class Locale : std::uint8_t { English, French, German };

inline constexpr std::array allLocales{Locale::English, Locale::French, Locale::German};
/// The language tag of each Locale, in the order of the enumerators.
inline constexpr std::array<std::string_view, 3> localeTags{"en", "fr", "de"};

/// The first of the user's preferred languages that Ontogauge is translated into, or else English.
[[nodiscard]] Locale systemLocale();

/// Sets the locale of the whole process, which is English until then. Call it again for each new QCoreApplication.
void setProcessLocale(Locale locale);

/// The locale of this thread: that of its innermost ScopedLocale, or else that of the process.
[[nodiscard]] Locale currentLocale();
[[nodiscard]] inline bool localeIsEnglish()
{
    return currentLocale() == Locale::English;
}

/// Overrides the locale of this thread, and of the `parallelFor` workers that it starts, until the end of the scope.
class ScopedLocale {
public:
    explicit ScopedLocale(Locale locale);
    ~ScopedLocale();
    ScopedLocale(const ScopedLocale&) = delete;
    ScopedLocale& operator=(const ScopedLocale&) = delete;

private:
    std::optional<Locale> m_outer;
};

/// Calls `make` in the English locale. For output that must not depend on the locale: RDF, ids and sort orders.
template <typename Make>
[[nodiscard]] auto inEnglish(Make make)
{
    const ScopedLocale english(Locale::English);
    return make();
}

} // namespace ontogauge::base
