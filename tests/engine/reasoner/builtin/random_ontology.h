#pragma once

#include <QByteArrayList>
#include <QStringList>

#include <functional>
#include <vector>

#include "tests/support/layer.h"

namespace ontogauge::testing {

enum class Logic : std::uint8_t {
    Horn,
    Any, ///< With unions, complements, counts and keys as well.
    /// Few names, and dense in what lies at the edge of Horn logic: counts, `hasValue`, disjoint properties, keys and
    /// data values, in axioms and in constraints. Three seeds in four have only Horn axioms.
    Corners
};

/// A small ontology in OWL 2 DL with data and constraints, as statements of Turtle that each stand alone.
/// By turns the seeds keep to the constructs of EL, of RL, of Horn-SHIQ (which holds QL), and mix them all.
[[nodiscard]] QByteArrayList randomOntology(unsigned seed, Logic logic);

/// ONTOGAUGE_SEEDS of them, or else `usualCount`, from ONTOGAUGE_FIRST_SEED or else 1.
[[nodiscard]] std::vector<unsigned> chosenSeeds(unsigned usualCount);

/// Drops each statement that `fails` does not need.
[[nodiscard]] QByteArrayList fewestThat(QByteArrayList statements,
                                        const std::function<bool(const QByteArrayList&)>& fails);

/// Fails with each seed's faults, and the fewest statements that show one.
void expectNoFaults(unsigned usualCount, const std::function<QStringList(const QByteArrayList&)>& faultsOf);

} // namespace ontogauge::testing
