#include "engine/authoring/interview/keywords.h"

#include "engine/base/containers.h"

#include <array>

namespace ontogauge::authoring {

std::vector<std::string> spellingsOf(std::initializer_list<Keyword> keywords)
{
    // The spellings are part of the sheet format, so they are fixed here. The translated hints only quote them.
    static const std::array<std::vector<std::string>, 10> spellings{{
        {"yes", "y", "true", "oui", "vrai", "ja", "wahr"},
        {"no", "n", "false", "non", "faux", "nein", "falsch"},
        {"none", "aucun", "aucune", "keiner", "keine", "keins", "keinen"},
        {"wrong", "erroné", "erronée", "fehlerhaft"},
        {"same", "identiques", "identisch"},
        {"default", "par défaut", "vorgabe"},
        {"trim", "rogner", "kürzen"},
        {"?", "don't know", "dont know", "do not know", "i don't know", "unknown", "je ne sais pas", "ne sais pas",
         "inconnu", "inconnue", "weiss nicht", "weiß nicht", "ich weiß nicht", "unbekannt"},
        {"exception", "ausnahme"},
        {"nobody", "nothing", "n/a", "-", "–", "skip", "personne", "rien", "niemand", "nichts"},
    }};
    std::vector<std::string> all;
    for (const Keyword keyword : keywords)
        append(all, spellings.at(static_cast<std::size_t>(keyword)));
    return all;
}

} // namespace ontogauge::authoring
