#include <ontogauge/check.h>

#include <iostream>

int main(int argc, char* argv[])
{
    try {
        ontogauge::v1::Options options;
        options.files.assign(argv + 1, argv + argc);
        const ontogauge::v1::Report report(options);
        for (const std::string& warning : report.warnings())
            std::cerr << warning << '\n';
        for (const ontogauge::v1::Finding& finding : report.findings())
            std::cout << finding.file << ':' << finding.line << ": " << finding.message << '\n';
        return report.conforms() ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
