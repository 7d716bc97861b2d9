#pragma once

#include "engine/rdf/query/expressions/arithmetic.h"
#include "engine/rdf/query/expressions/functions.h"

namespace ontogauge::rdf::query {

/// A date or a time as it is written, in its own time zone.
struct LocalTime {
    /// The item is a Time.
    explicit LocalTime(const Item& time);
    /// `instant` counts seconds from the start of year 0, in the zone.
    LocalTime(const mpq_class& instant, std::string_view zoneText);

    /// The lexical form for the datatype of `line`, which has no zone. It leaves out the fields that this lacks.
    [[nodiscard]] std::string written(xsd::Line line) const;
    /// The offset from UTC in seconds; 0 if there is no zone.
    [[nodiscard]] std::int64_t zoneOffset() const;

    mpz_class year;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    mpq_class second;
    std::string_view zone; ///< `Z`, an offset such as `-05:00`, or empty.
};

/// The two parts of a duration. They do not have opposite signs.
struct DurationParts {
    [[nodiscard]] static DurationParts of(const Item& duration);
    /// The canonical lexical form.
    [[nodiscard]] std::string written() const;

    mpz_class months;
    mpq_class seconds;
};

/// XPath's operators on dates, times and durations. Any other operands give an error.
[[nodiscard]] Item calculateWithTimes(Arithmetic operation, const Invocation& call);

} // namespace ontogauge::rdf::query
