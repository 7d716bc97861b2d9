#pragma once

#include <exception>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// Keeps exceptions out of a C library's frames: a callback works through `run`, and the library's caller rethrows.
class CallbackGuard {
public:
    /// False if this or an earlier piece of work threw. After that nothing more is run.
    template <typename Work>
    bool run(const Work& work) noexcept
    {
        try {
            if (!m_thrown)
                work();
        } catch (...) {
            m_thrown = std::current_exception();
        }
        return !m_thrown;
    }

    void rethrow() const
    {
        if (m_thrown)
            std::rethrow_exception(m_thrown);
    }

private:
    std::exception_ptr m_thrown;
};

/// C libraries spell UTF-8 as unsigned bytes.
inline std::string_view textOf(const unsigned char* bytes, std::size_t size)
{
    return {reinterpret_cast<const char*>(bytes), size};
}

inline const unsigned char* bytesOf(const std::string& text)
{
    return reinterpret_cast<const unsigned char*>(text.c_str());
}

} // namespace ontogauge::base
