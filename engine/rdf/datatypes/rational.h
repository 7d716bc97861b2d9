#pragma once

#include <gmpxx.h>

#include <compare>
#include <cstdint>
#include <memory>
#include <string>

#include "engine/rdf/layer.h"

namespace ontogauge::rdf::xsd {

/// An exact number of any size. An integer that fits a machine word allocates nothing.
class Rational {
public:
    Rational() = default;
    explicit Rational(std::int64_t whole) : m_small(whole) {}
    /// The fraction must be in its lowest terms, as every result of GMP's arithmetic is.
    explicit Rational(mpq_class number)
    {
        if (number.get_den() == 1 && number.get_num().fits_slong_p())
            m_small = number.get_num().get_si();
        else
            m_big = std::make_shared<const mpq_class>(std::move(number));
    }

    [[nodiscard]] mpq_class exact() const { return m_big ? *m_big : mpq_class(m_small); }
    /// The value as a machine integer. Call it only if the number is known to be an integer that fits.
    [[nodiscard]] std::int64_t small() const { return m_small; }
    [[nodiscard]] bool isWhole() const { return !m_big || m_big->get_den() == 1; }
    [[nodiscard]] std::string text() const { return m_big ? m_big->get_str() : std::to_string(m_small); }

    std::strong_ordering operator<=>(const Rational& other) const
    {
        if (m_big)
            return (other.m_big ? cmp(*m_big, *other.m_big) : cmp(*m_big, other.m_small)) <=> 0;
        return other.m_big ? 0 <=> cmp(*other.m_big, m_small) : m_small <=> other.m_small;
    }
    bool operator==(const Rational& other) const { return std::is_eq(*this <=> other); }

private:
    std::int64_t m_small = 0;
    std::shared_ptr<const mpq_class> m_big;
};

/// Rounds towards minus infinity. The divisor is positive.
inline mpz_class floorDivide(const mpz_class& dividend, const mpz_class& divisor)
{
    mpz_class quotient;
    mpz_fdiv_q(quotient.get_mpz_t(), dividend.get_mpz_t(), divisor.get_mpz_t());
    return quotient;
}

inline mpz_class power(std::uint64_t base, std::uint64_t exponent)
{
    mpz_class result;
    mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
    return result;
}

} // namespace ontogauge::rdf::xsd
