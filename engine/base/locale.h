#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ontogauge::base {

/// The language of Ontogauge's own text. That of an ontology's labels is chosen apart.
enum class Locale : std::uint8_t { English, French, German };

inline constexpr std::array allLocales{Locale::English, Locale::French, Locale::German};
/// In the order of the enumerators.
inline constexpr std::array<std::string_view, 3> localeTags{"en", "fr", "de"};

/// The first of the user's languages that Ontogauge has, or else English.
[[nodiscard]] Locale systemLocale();

/// For the whole process, which speaks English until then. Call it again for each new QCoreApplication.
void setProcessLocale(Locale locale);

/// What this thread speaks.
[[nodiscard]] Locale currentLocale();
[[nodiscard]] inline bool localeIsEnglish()
{
    return currentLocale() == Locale::English;
}

/// While it lives, this thread and the work that it shares out speak another language than the process.
class ScopedLocale {
public:
    explicit ScopedLocale(Locale locale);
    ~ScopedLocale();
    ScopedLocale(const ScopedLocale&) = delete;
    ScopedLocale& operator=(const ScopedLocale&) = delete;

private:
    std::optional<Locale> m_outer;
};

/// For what must be the same in every locale: RDF, ids and orders.
template <typename Make>
[[nodiscard]] auto inEnglish(Make make)
{
    const ScopedLocale english(Locale::English);
    return make();
}

} // namespace ontogauge::base
