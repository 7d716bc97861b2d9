#include "engine/owl/load/file_stamp.h"

#include <chrono>

#include <sys/stat.h>

namespace ontogauge::owl {

std::optional<FileStamp> FileStamp::of(const std::string& path)
{
    using namespace std::chrono;
    struct stat facts {};
    if (stat(path.c_str(), &facts) != 0 || !S_ISREG(facts.st_mode))
        return std::nullopt;
    const auto timeOf = [](const timespec& time) { return seconds(time.tv_sec) + nanoseconds(time.tv_nsec); };
    // Some file systems have timestamps in steps of two seconds, and the others in kernel ticks.
    const milliseconds step(facts.st_ctim.tv_nsec == 0 ? 2000 : 20);
    if (abs(system_clock::now().time_since_epoch() - timeOf(facts.st_ctim)) < step)
        return std::nullopt;
    return FileStamp{facts.st_size,
                     {static_cast<std::int64_t>(facts.st_dev), static_cast<std::int64_t>(facts.st_ino),
                      timeOf(facts.st_mtim).count(), timeOf(facts.st_ctim).count()}};
}

} // namespace ontogauge::owl
