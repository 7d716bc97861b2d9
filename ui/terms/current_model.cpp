#include "ui/terms/current_model.h"

#include "engine/validation/review/review.h"
#include "ui/common/freed_elsewhere.h"

#include <QTimer>

namespace ontogauge::ui {

std::shared_ptr<const Model> shownModel(const Controller& controller)
{
    const std::shared_ptr<const Review>& review = controller.review();
    return {review, review ? &review->model() : nullptr};
}

void withCurrentModel(QObject* context, const Controller& controller, const EditSession& session,
                      const std::function<void(const ModelLoader&)>& take)
{
    if (session.isBusy()) {
        QTimer::singleShot(std::chrono::milliseconds(10), context,
                           [=, &controller, &session] { withCurrentModel(context, controller, session, take); });
        return;
    }
    if (!controller.review())
        return;
    const Sources sources = session.request().sources;
    const bool isCurrent =
        controller.state() == Controller::State::Current && controller.review()->request.sources == sources;
    take([shown = shownModel(controller), sources, isCurrent](const Job& job) {
        Diagnostics warnings;
        return isCurrent ? shown : freedElsewhere(loadModel(sources, warnings, job, shown.get()));
    });
}

} // namespace ontogauge::ui
