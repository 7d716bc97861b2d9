#include "engine/authoring/interview/keywords.h"
#include "engine/authoring/interview/questioner.h"
#include "engine/base/text.h"

namespace ontogauge::authoring {

void Questioner::askOfSubclasses(Asking& asking, bool needsPartition) const
{
    constexpr std::size_t mostListed = 8;
    const TermId parent = asking.violation.focus;
    const TermTable& terms = m_review->graph().terms();
    const std::span<const TermId> loose = m_review->result->valuesOf(asking.violation);
    Nodes siblings;
    for (const SubclassLink& link : m_told.linksFrom(parent))
        if (terms.isIri(link.child) && (needsPartition || !link.nonNatural))
            siblings.push_back(link.child);
    std::ranges::sort(siblings, [&](TermId a, TermId b) { return terms.less(a, b); });
    if (siblings.size() > 1 && (needsPartition || (loose.size() > 1 && siblings.size() <= mostListed)) &&
        m_told.partitionsOf(parent).empty()) {
        std::vector<std::string> names;
        std::vector<Node> members;
        std::string detail = "partition ";
        for (const TermId sibling : siblings) {
            names.push_back(m_wording.name(sibling));
            members.push_back(nodeOf(sibling));
            detail += spell(sibling);
        }
        Change partition;
        const Node list = addList(partition.added, members);
        partition.added.push_back({nodeOf(parent), Node::builtIn(OWL::disjointUnionOf), list});
        const Text text = Text::tr("Is every %1 one of these, and only one: %2?");
        if (offer(asking, detail, yesOrNo(text.with(m_wording.name(parent), join(names, ", ")), partition)))
            return;
    }
    // Stop after one question, since an answer about one subclass often settles its sibling too.
    for (const TermId child : needsPartition ? std::span<const TermId>() : loose)
        if (terms.isIri(child) && askOfSubclass(asking, child, siblings))
            return;
}

bool Questioner::askOfSubclass(Asking& asking, TermId child, std::span<const TermId> siblings) const
{
    constexpr std::size_t mostTried = 3;
    const TermId parent = asking.violation.focus;
    const ClassHierarchy& hierarchy = m_review->closure().hierarchy;
    const auto one = [this](TermId named) { return Verbaliser::anInstanceOf(m_wording.name(named)); };
    std::size_t tried = 0;
    for (const TermId sibling : siblings) {
        if (sibling == child || hierarchy.isSub(child, sibling) || hierarchy.isSub(sibling, child))
            continue;
        if (++tried > mostTried)
            break;
        const auto [first, second] =
            m_review->graph().terms().less(child, sibling) ? std::pair(child, sibling) : std::pair(sibling, child);
        if (offer(asking, spell(first) + spell(second),
                  yesOrNo(Text::tr("Can something be both %1 and %2?").with(one(first), one(second)), {},
                          {.added = {linkOf(first, Role(OWL::disjointWith), nodeOf(second))}})))
            return true;
    }
    const std::string name = m_wording.name(child);
    const Text role = Text::tr("Is %1 a role or a passing phase of %2, and not a kind of its own?");
    if (offer(asking, "role " + spell(child),
              yesOrNo(role.with(name, one(parent)),
                      {.added = {linkOf(child, Role(RDFS::subClassOf), Node::builtIn(SUB::NonNaturalClass))}})))
        return true;
    const Text lone = Text::tr("Is it right that %1 stands alone, with no other kind of %2 to set against it?");
    return offer(asking, "lone " + spell(child),
                 yesOrNo(lone.with(name, m_wording.name(parent)),
                         {.added = {linkOf(parent, Role(SUB::loneSubclass), nodeOf(child))}}));
}

void Questioner::askOfMandatory(Asking& asking, const Finding& finding) const
{
    const TermId focus = asking.violation.focus;
    const Role role = m_pool[finding.expression].role;
    const TermId leaf = m_review->graph().value(role.property(), SUB::leafObjectType);
    askForValue(asking, focus, finding, {});
    if (asking.found.empty() || leaf == noTerm || !m_review->graph().terms().isIri(leaf))
        return;
    Question& question = asking.found.front();
    const auto [words, isNoun] = m_wording.verbaliser().wordsOf(role);
    const std::string name = m_wording.name(focus);
    const bool isClass = m_review->result->findClass(focus) != nullptr;
    if (localeIsEnglish() && isNoun && !words.ends_with('s') && !words.ends_with('y'))
        question.text = Text::english("What are the %1s of %2, or does it have none?")
                            .with(words, isClass ? Verbaliser::anInstanceOf(name) : name);
    else
        question.text += ' ' + Text::tr("Or is there none?").str();
    question.hint = Text::tr("%1; or “none”").with(question.hint);
    question.choices.push_back(
        {Text::tr("There is none").str(), spellingsOf({Keyword::None, Keyword::No}), {.added = {typing(focus, leaf)}}});
}

void Questioner::askForText(Asking& asking, TermId property) const
{
    const TermId focus = asking.violation.focus;
    const Field field{.kind = Field::Kind::Text,
                      .subject = focus,
                      .role = Role(property),
                      .takes = Text::tr("text").str(),
                      .language = m_review->request.sources.language};
    const Text text = property == RDFS::label ? Text::tr("What do people call “%1”?")
                                              : Text::tr("What does “%1” mean? Define it in a sentence.");
    offer(asking, {}, {.text = text.with(m_wording.name(focus)), .hint = field.takes, .fields = {field}});
}

} // namespace ontogauge::authoring
