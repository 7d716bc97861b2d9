#include "engine/base/job.h"

#include "engine/base/text.h"

namespace ontogauge::base {

std::string JobStage::text() const
{
    switch (kind) {
    case Kind::Reading: return Text::tr("Reading %1").with(file);
    case Kind::Indexing: return Text::tr("Indexing").str();
    case Kind::Reasoning: return Text::tr("Reasoning").str();
    case Kind::Checking: return Text::tr("Checking").str();
    case Kind::AskingStore: return Text::tr("Asking the store").str();
    case Kind::FetchingFromStore: return Text::tr("Fetching the objects at fault").str();
    case Kind::LookingUpIdentifiers: return Text::tr("Looking up identifiers").str();
    case Kind::ArrangingClasses: return Text::tr("Arranging the classes").str();
    case Kind::WritingReport: return Text::tr("Writing the report").str();
    }
    return {};
}

} // namespace ontogauge::base
