#pragma once

#include "engine/owl/layer.h"

/// Reasoning: the built-in reasoner, Konclude, and proofs.
namespace ontogauge::reasoner {
using namespace owl;
} // namespace ontogauge::reasoner
