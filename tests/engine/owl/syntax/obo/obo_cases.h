#pragma once

namespace ontogauge::testing {

// Each fills the table of the test in obo_test.cpp that it is named after.
void addOboMappingCases();
void addOboLoosenessCases();
void addOboErrorCases();

} // namespace ontogauge::testing
