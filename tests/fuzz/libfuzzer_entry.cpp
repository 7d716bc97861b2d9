#include "tests/fuzz/targets.h"

#include <cstdint>
#include <span>

namespace {

const ontogauge::testing::fuzz::Target* chosenTarget = nullptr;

} // namespace

/// libFuzzer leaves arguments with two dashes alone, so `--NAME` picks the target.
extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments)
{
    for (const char* argument : std::span(*arguments, static_cast<std::size_t>(*count)))
        for (const auto& target : ontogauge::testing::fuzz::targets)
            if (argument == "--" + std::string(target.name))
                chosenTarget = &target;
    ontogauge::testing::fuzz::require(chosenTarget != nullptr, "Name a target, such as --turtle.");
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size)
{
    chosenTarget->run({reinterpret_cast<const char*>(bytes), size});
    return 0;
}
