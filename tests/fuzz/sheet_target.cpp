#include "engine/authoring/interview/sheet.h"
#include "engine/rdf/datatypes/value.h"
#include "tests/fuzz/targets.h"

namespace ontogauge::testing::fuzz {
namespace {

/// The row's id picks the datatype that its question takes.
void readAnswer(const Sheet::Row& row, DecimalMark mark)
{
    const Field field{.datatype = std::string(XSD::space) + row.id};
    try {
        if (!xsd::isKnownDatatype(field.datatype)) {
            std::ignore = readUntypedValue(row.answer, mark);
        } else if (const Node value = readTypedValue(row.answer, field, mark); value.datatype == field.datatype) {
            require(xsd::Value::parse({value.text, value.datatype, {}}).has_value(), "A typed answer is well-formed.",
                    value.text);
        }
    } catch (const InputError& error) {
        require(!error.errors().front().message.empty(), "A refusal has a reason.");
    }
}

} // namespace

bool fuzzSheet(std::string_view bytes)
{
    Sheet sheet;
    try {
        Diagnostics warnings;
        sheet = parseSheet("input", bytes, warnings);
    } catch (const InputError& error) {
        require(error.errors().front().file == "input", "An error names its file.", error.what());
        return false;
    }
    std::uint32_t last = 1;
    for (const Sheet::Row& row : sheet.rows) {
        require(std::exchange(last, row.number) < row.number && !row.answer.empty(), "Answers come in row order.");
        readAnswer(row, sheet.mark);
    }
    return true;
}

} // namespace ontogauge::testing::fuzz
