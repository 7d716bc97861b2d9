#pragma once

#include <exception>
#include <string>
#include <string_view>

namespace ontogauge::base {

/// Keeps exceptions from unwinding through a C library. A callback wraps its body in `run`, and the code that called
/// the library calls `rethrow` afterwards.
class CallbackGuard {
public:
    /// Calls `work` unless an earlier call threw. Returns false if this call or an earlier one threw.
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

/// `textOf` and `bytesOf` convert from and to the `unsigned char` strings that C libraries use for UTF-8.
inline std::string_view textOf(const unsigned char* bytes, std::size_t size)
{
    return {reinterpret_cast<const char*>(bytes), size};
}

inline const unsigned char* bytesOf(const std::string& text)
{
    return reinterpret_cast<const unsigned char*>(text.c_str());
}

} // namespace ontogauge::base
