#pragma once

#include "engine/authoring/drafts/draft.h"
#include "engine/validation/constraints/entity_finder.h"
