#include "ui/common/offers.h"

#include "engine/validation/review/review.h"
#include "ui/common/file_dialogs.h"
#include "ui/common/strings.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace ontogauge::ui {
namespace {

struct Offer {
    const char* name; ///< Its button's object name.
    Text title;
    Text text;
    std::function<void()> take;
    std::function<bool()> isTaken; ///< If true, it is already on and gave no constraints, so it is not offered.
    bool needsData = false;
};

std::vector<Offer> offers(Controller& controller, QWidget* parent)
{
    const auto pattern = [&](const char* button, const char* name, const Text& title, const Text& text) {
        return Offer{button, title, text, [&controller, name] { controller.setPattern(name, true); },
                     [&controller, name] { return controller.hasPattern(name); }};
    };
    const auto adding = [&controller, parent](Controller::FileRole role) {
        return [&controller, parent, role] { askToAdd(parent, controller, role); };
    };
    return {
        pattern("offerReview", "review", Text::tr("Review the ontology"),
                Text::tr("Apply the packs that fit it: labels and definitions, logic, modelling pitfalls, OBO practice "
                         "and SKOS.")),
        pattern("offerSubclass", "subclass", Text::tr("Apply the Subclass ODP"),
                Text::tr("Find the subclasses that do not say how they stand to their siblings.")),
        {"offerWriting", Text::tr("Write a constraint"),
         Text::tr("Put it together from blocks, and see at once who passes and who fails."),
         [&controller] { emit controller.constraintWanted(); }},
        {"offerSuggestions",
         Text::tr("Suggest constraints"),
         Text::tr("See what nearly all instances of a class have, and ask it of the rest."),
         [&controller] { emit controller.suggestionsWanted(); },
         {},
         true},
        pattern("offerRestrictions", "restrictions", Text::tr("Use its own restrictions as constraints"),
                Text::tr("Where the ontology says that every person has a parent, check that one is stated.")),
        {"offerFile", Text::tr("Add a constraints file…"),
         Text::tr("Constraints written in CSTR, in SHACL or in the RDF Constraints Vocabulary."),
         adding(Controller::FileRole::Ordinary)},
        {"offerIntegrity", Text::tr("Add a file as integrity constraints…"),
         Text::tr("Each OWL axiom in it is checked against what is known, and nothing is concluded from it."),
         adding(Controller::FileRole::Integrity)},
    };
}

} // namespace

QWidget* makeOffersPanel(Controller& controller)
{
    QLabel* text = plainLabel(qt(Text::tr("Constraints say what must be known about each thing. With some, you see "
                                          "here how complete each class is.")),
                              "quiet");
    QLabel* fruitless = plainLabel(qt(Text::tr("The pattern that is switched on found nothing to check.")), "quiet");
    text->setWordWrap(true);
    fruitless->setWordWrap(true);
    QBoxLayout* content = column({headingLabel(qt(Text::tr("No constraints yet")), 1.4), text, fruitless});
    QWidget* panel = centred(content, 66);
    const auto onReview = [&](const std::function<void()>& update) {
        QObject::connect(&controller, &Controller::reviewChanged, panel, update);
    };
    onReview([fruitless, &controller] { fruitless->setHidden(controller.request().sources.patterns.empty()); });
    for (const Offer& offer : offers(controller, panel)) {
        QPushButton* button = cardButton(qt(offer.title), qt(offer.text), offer.take);
        button->setObjectName(offer.name);
        content->insertWidget(content->count() - 1, button);
        onReview([button, offer, &controller] {
            const bool hasData = controller.review() &&
                                 std::ranges::any_of(controller.review()->result->classes,
                                                     [](const ClassResult& named) { return named.instances != 0; });
            button->setHidden((offer.isTaken && offer.isTaken()) || (offer.needsData && !hasData));
        });
    }
    return panel;
}

} // namespace ontogauge::ui
