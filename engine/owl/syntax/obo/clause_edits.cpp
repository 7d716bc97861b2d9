#include "engine/owl/syntax/obo/clause_edits.h"

#include "engine/base/text.h"

namespace ontogauge::owl::editing {
namespace {

using obo::FrameKind;

/// The tags in the order in which Protégé and ROBOT write them.
std::vector<std::string_view> usualTagOrder(FrameKind kind)
{
    if (kind == FrameKind::Header)
        return namesIn("format-version data-version date saved-by auto-generated-by subsetdef synonymtypedef "
                       "default-namespace namespace-id-rule idspace treat-xrefs-as-equivalent "
                       "treat-xrefs-as-genus-differentia treat-xrefs-as-relationship treat-xrefs-as-is_a remark import "
                       "ontology property_value owl-axioms ");
    if (kind == FrameKind::Typedef)
        return namesIn(
            "id is_anonymous name namespace alt_id def comment subset synonym xref property_value domain range "
            "builtin holds_over_chain is_anti_symmetric is_cyclic is_reflexive is_symmetric is_asymmetric "
            "is_transitive is_functional is_inverse_functional is_a intersection_of union_of equivalent_to "
            "disjoint_from inverse_of transitive_over equivalent_to_chain disjoint_over relationship "
            "is_obsolete replaced_by consider created_by creation_date expand_assertion_to "
            "expand_expression_to is_metadata_tag is_class_level ");
    return namesIn("id is_anonymous name namespace alt_id def comment subset synonym xref builtin instance_of is_a "
                   "intersection_of union_of equivalent_to disjoint_from relationship property_value is_obsolete "
                   "replaced_by consider created_by creation_date ");
}

bool isOfDefinition(std::string_view tag)
{
    return tag == "intersection_of" || tag == "union_of";
}

/// Whether a clause is one whose comment repeats the labels of what it names.
bool namesTerms(const obo::Clause& clause)
{
    return clause.meaning >= obo::Meaning::Relationship && clause.meaning != obo::Meaning::Characteristic;
}

/// Makes in `written` the change that turns `before` into `after`, if all on one side of it is written as in `before`.
std::string withSameChange(std::string_view written, std::string_view before, std::string_view after)
{
    const auto begin = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    std::size_t kept = 0;
    while (begin + kept < std::min(before.size(), after.size()) &&
           before.rbegin()[static_cast<std::ptrdiff_t>(kept)] == after.rbegin()[static_cast<std::ptrdiff_t>(kept)])
        ++kept;
    if (kept > 0 && written.starts_with(before.substr(0, before.size() - kept + 1)))
        return std::string(after.substr(0, after.size() - kept)).append(written.substr(before.size() - kept));
    const std::string_view tail = before.substr(begin);
    if (written.ends_with(tail.starts_with(']') || tail.starts_with(", ")
                              ? tail
                              : before.substr(begin - std::min<std::size_t>(begin, 2))))
        return std::string(written.substr(0, written.size() - tail.size())).append(after.substr(begin));
    return std::string(after);
}

std::string onOneLine(std::string text)
{
    std::ranges::replace(text, '\n', ' ');
    return text;
}

} // namespace

ClauseEdits::ClauseEdits(const OboLayout& layout, const AxiomChanges& changes)
    : m_layout(layout), m_changes(changes), m_document(changes.document()), m_splicer(m_document.text(), "!")
{
}

const ClauseEdits::Habits& ClauseEdits::habits() const
{
    if (m_habits)
        return *m_habits;
    constexpr std::size_t enough = 1000;
    Habits& found = m_habits.emplace(Habits());
    const obo::Clause* const usualNamespace = m_layout.header().find("default-namespace");
    std::map<std::tuple<FrameKind, std::string_view, std::string_view>, int> precedes;
    std::ptrdiff_t commented = 0;
    const auto learn = [&](FrameKind kind, const obo::Frame& frame) {
        std::vector<std::string_view> seen;
        for (const obo::Clause& clause : frame.clauses) {
            if (clause.meaning == obo::Meaning::IsA)
                commented += m_document.textOf(tailOf(clause)).find('!') == std::string_view::npos ? -1 : 1;
            if (clause.name == "namespace" && usualNamespace != nullptr &&
                clause.values[0] == usualNamespace->values[0])
                found.repeatsDefaultNamespace = true;
            if (contains(seen, clause.name))
                continue;
            for (const std::string_view earlier : seen)
                ++precedes[{kind, earlier, clause.name}];
            seen.push_back(clause.name);
        }
    };
    learn(FrameKind::Header, m_layout.header());
    const std::span<const Entity> entities = m_layout.entities();
    for (std::size_t index = 0; index < entities.size(); index += entities.size() / enough + 1)
        learn(entities[index].stanza->block.kind, m_layout.frameOf(&entities[index]));
    found.repeatsLabels = commented >= 0;
    // Each tag moves up past those that the file has after it.
    for (const FrameKind kind : {FrameKind::Header, FrameKind::Term, FrameKind::Typedef, FrameKind::Instance}) {
        std::vector<std::string_view>& order = found.tagOrders[kind];
        for (const std::string_view tag : usualTagOrder(kind))
            order.insert(std::ranges::find_if(order,
                                              [&](std::string_view other) {
                                                  return precedes[{kind, tag, other}] > precedes[{kind, other, tag}];
                                              }),
                         tag);
    }
    return found;
}

int ClauseEdits::rankOf(FrameKind kind, std::string_view tag) const
{
    const std::vector<std::string_view>& order = habits().tagOrders.at(kind);
    return static_cast<int>(std::ranges::find(order, tag) - order.begin());
}

TextSpan ClauseEdits::tailOf(const obo::Clause& clause) const
{
    return {clause.span.end, m_splicer.lineEnd(clause.span.end)};
}

std::string ClauseEdits::commentFor(const OboLine& line) const
{
    std::string comment;
    for (const std::string& iri : line.named)
        if (const std::string& label = m_changes.labelOf(iri); !label.empty())
            comment.append(comment.empty() ? " ! " : " ").append(onOneLine(label));
    return comment;
}

std::string ClauseEdits::textWithComment(const OboLine& line) const
{
    return line.text() + (habits().repeatsLabels ? commentFor(line) : "");
}

void ClauseEdits::change(const obo::Clause& clause, const OboLine* before, const OboLine& after)
{
    if (!m_edited.insert(clause.span.begin).second)
        return;
    const std::string_view written = m_document.textOf(clause.span);
    if (before == nullptr || before->text() != after.text())
        m_splicer.replace(clause.span,
                          before == nullptr ? after.text() : withSameChange(written, before->text(), after.text()));
    const auto isRenamed = [this](const std::string& old, const std::string& next) {
        return m_changes.renamed(old) == next;
    };
    if (before != nullptr && std::ranges::equal(before->named, after.named, isRenamed))
        return;
    const bool hasComment = m_document.textOf(tailOf(clause)).find('!') != std::string_view::npos;
    if (namesTerms(clause) && (hasComment || habits().repeatsLabels)) {
        m_splicer.replace(tailOf(clause), commentFor(after));
        m_newComments.insert(clause.span.begin);
    }
}

void ClauseEdits::remove(const obo::Clause& clause)
{
    if (!m_edited.insert(clause.span.begin).second)
        return;
    m_removed.insert(clause.span.begin);
    // A comment that repeats labels goes with its clause, and any other stays.
    const std::string_view comment = withoutMargins(m_document.textOf(tailOf(clause)));
    const bool stays =
        !comment.empty() && !namesTerms(clause) && clause.shape != obo::Shape::Id && clause.shape != obo::Shape::Xref;
    m_splicer.remove({clause.span.begin, tailOf(clause).end}, {&comment, stays ? 1U : 0U});
}

void ClauseEdits::insertNextTo(const obo::Clause& clause, bool isBefore, const OboLine& line)
{
    const std::string text = std::string(m_splicer.indentAt(clause.span.begin)) + textWithComment(line);
    if (isBefore)
        m_splicer.insertBefore(clause.span.begin, clause.span.begin, text);
    else
        m_splicer.insertAfter(clause.span, text);
}

void ClauseEdits::removeStanzas(const Entity& entity)
{
    m_gone.insert(&entity);
    const std::span<const obo::Stanza> stanzas = m_layout.outline().stanzas();
    for (const obo::Stanza* stanza = entity.stanza; stanza != nullptr;
         stanza = stanza->next == obo::Stanza::none ? nullptr : &stanzas[stanza->next]) {
        TextSpan span{stanza->heading.offset, m_splicer.lineEnd(stanza->heading.offset)};
        m_splicer.remove(span);
        bool hasComments = false;
        for (const obo::Clause& clause : m_layout.frameOf(&entity).clauses) {
            if (clause.span.begin < span.begin || clause.span.begin >= stanza->block.end)
                continue;
            remove(clause);
            hasComments = hasComments || !withoutMargins(m_document.textOf({span.end, clause.span.begin})).empty();
            span.end = tailOf(clause).end;
        }
        if (!hasComments)
            m_splicer.remove(span, {}, Splicer::Blanks::All);
    }
}

const ClauseEdits::Entity* ClauseEdits::stanzaFor(const std::string& iri, EntityKind kind) const
{
    const Entity* const entity = m_layout.find(m_changes.formerName(iri), kind);
    if (m_gone.contains(entity))
        refuseImplied(iri);
    return entity;
}

void ClauseEdits::add(const OboClauses& clauses)
{
    const Entity* const entity = stanzaFor(clauses.owner, clauses.kind);
    append(entity != nullptr || clauses.owner.empty() ? m_newLines[entity]
                                                      : m_newStanzas[{clauses.owner, clauses.kind}],
           clauses.lines);
}

bool ClauseEdits::hasTag(const OboClauses& clauses, std::string_view tag) const
{
    const auto isAmong = [tag](const auto& lists, const auto& key) {
        const auto found = lists.find(key);
        return found != lists.end() && std::ranges::find(found->second, tag, &OboLine::tag) != found->second.end();
    };
    const Entity* const entity = stanzaFor(clauses.owner, clauses.kind);
    if (entity == nullptr)
        return isAmong(m_newStanzas, std::pair(clauses.owner, clauses.kind));
    return isAmong(m_newLines, entity) ||
           std::ranges::any_of(m_layout.frameOf(entity).clauses,
                               [&](const obo::Clause& clause) { return clause.name == tag && !isRemoved(clause); });
}

void ClauseEdits::sortLines(FrameKind kind, std::vector<OboLine>& lines) const
{
    std::ranges::stable_sort(lines, {}, [&](const OboLine& line) {
        return std::pair(rankOf(kind, line.tag), isOfDefinition(line.tag) ? "" : caseFolded(line.text()));
    });
}

void ClauseEdits::addLines(const Entity* entity, std::vector<OboLine>& lines)
{
    const FrameKind kind = entity == nullptr ? FrameKind::Header : entity->stanza->block.kind;
    const std::vector<obo::Clause>& clauses = m_layout.frameOf(entity).clauses;
    // A `replaced_by` that is given as an IRI may be there already, as a text.
    std::erase_if(lines, [&](const OboLine& line) {
        return (line.tag == "replaced_by" || line.tag == "consider") &&
               std::ranges::any_of(clauses, [&](const obo::Clause& clause) {
                   return clause.name == line.tag && !isRemoved(clause) && line.value == clause.values.front();
               });
    });
    sortLines(kind, lines);
    // A text sorts before a longer one that starts with it, so its closing quotation mark must come first.
    const auto sortKey = [](std::string_view text) {
        std::string key = caseFolded(text);
        std::ranges::replace(key, '"', '\1');
        return key;
    };
    std::vector<std::string> keys(clauses.size());
    Ordering order;
    for (std::size_t index = 0; index < clauses.size(); ++index) {
        if (!isOfDefinition(clauses[index].name))
            keys[index] = sortKey(m_document.textOf(clauses[index].span));
        if (!isRemoved(clauses[index]))
            order.add({rankOf(kind, clauses[index].name), keys[index], {}, {}}, index);
    }
    if (order.isEmpty())
        return m_splicer.replace({0, 0}, joined(lines, "\n", [](const OboLine& line) { return line.text(); }) +
                                             (clauses.empty() && !m_document.text().empty() ? "\n\n" : "\n"));
    for (const OboLine& line : lines) {
        const auto [neighbour, isBefore] = order.placeFor({rankOf(kind, line.tag), sortKey(line.text()), {}, {}});
        insertNextTo(clauses[neighbour], isBefore, line);
    }
}

void ClauseEdits::addStanzas(Statements& implied)
{
    constexpr std::array<std::string_view, 4> headingsOfKinds{"", "[Term]", "[Typedef]", "[Instance]"};
    std::map<std::pair<FrameKind, std::string>, std::string> texts;
    for (auto& [owner, lines] : m_newStanzas) {
        const FrameKind kind = stanzaKindOf(owner.second);
        const std::string id =
            kind == FrameKind::Typedef ? m_layout.propertyIdOf(owner.first) : m_layout.idOf(owner.first);
        if (owner.second == EntityKind::AnnotationProperty &&
            std::ranges::find(lines, "is_metadata_tag", &OboLine::tag) == lines.end()) {
            lines.push_back({"is_metadata_tag", "true"});
            implied.push_back(
                {Node::iri(owner.first), Node::iri(propertyOf(*obo::findTag("is_metadata_tag"))), Node::boolean(true)});
        }
        sortLines(kind, lines);
        std::string& text = texts[{kind, id}];
        text.append(spelt(headingsOfKinds, kind)).append("\nid: ").append(oboEscaped(id, OboPlace::Id));
        for (const OboLine& line : lines)
            text.append("\n").append(textWithComment(line));
    }
    Ordering order;
    const std::span<const Entity> entities = m_layout.entities();
    for (std::size_t index = 0; index < entities.size() && !texts.empty(); ++index)
        if (!m_gone.contains(&entities[index]))
            order.add({static_cast<int>(entities[index].stanza->block.kind), entities[index].id, {}, {}}, index);
    for (const auto& [key, text] : texts) {
        if (order.isEmpty()) {
            const std::size_t end =
                m_document.text().substr(0, m_layout.outline().header().end).find_last_not_of(whiteSpace) + 1;
            m_splicer.insertAfter({end, end}, '\n' + text);
            continue;
        }
        const auto [neighbour, isBefore] = order.placeFor({static_cast<int>(key.first), key.second, {}, {}});
        const obo::Stanza& stanza = *entities[neighbour].stanza;
        const std::vector<obo::Clause>& clauses = m_layout.frameOf(&entities[neighbour]).clauses;
        const auto beyond = std::ranges::lower_bound(clauses, stanza.block.end, {},
                                                     [](const obo::Clause& one) { return one.span.begin; });
        if (isBefore)
            m_splicer.insertBefore(stanza.heading.offset, 0, text + '\n');
        else
            m_splicer.insertAfter((beyond - 1)->span, '\n' + text);
    }
}

void ClauseEdits::repeatLabels()
{
    const auto& changed = m_changes.labelChanges();
    for (const Entity& entity : m_layout.entities())
        for (const obo::Clause& clause : m_layout.frameOf(&entity).clauses) {
            const std::string_view tail = m_document.textOf(tailOf(clause));
            const std::size_t mark = tail.find('!');
            if (mark == std::string_view::npos || isRemoved(clause) || m_newComments.contains(clause.span.begin))
                continue;
            const std::string_view written = withoutMargins(tail.substr(mark + 1));
            std::string comment(written);
            // Of two ids, the label of the first starts the comment, and that of the second ends it.
            for (const std::size_t index : {1U, 0U}) {
                const bool isRelation = index == 0 && !clause.values[1].empty();
                const std::string_view id = clause.values.at(index);
                const auto labels =
                    changed.find(isRelation || entity.kind != EntityKind::Class ? m_layout.ids().propertyIri(id)
                                                                                : m_layout.ids().iri(id));
                if (labels == changed.end())
                    continue;
                for (const auto& [before, after] : labels->second) {
                    const std::string old(withoutMargins(onOneLine(before)));
                    if (isRelation   ? !(comment + ' ').starts_with(old + ' ')
                        : index == 0 ? comment != old
                                     : !(' ' + comment).ends_with(' ' + old))
                        continue;
                    comment.replace(isRelation ? 0 : comment.size() - old.size(), old.size(), onOneLine(after));
                    break;
                }
            }
            if (const std::string_view wanted = withoutMargins(comment); wanted != written)
                m_splicer.replace(tailOf(clause),
                                  wanted.empty() ? "" : std::string(tail.substr(0, mark)).append("! ").append(wanted));
        }
}

Patch ClauseEdits::finish(Statements& implied) &&
{
    if (!m_changes.labelChanges().empty())
        repeatLabels();
    for (auto& [entity, lines] : m_newLines)
        addLines(entity, lines);
    addStanzas(implied);
    return std::move(m_splicer).finish();
}

} // namespace ontogauge::owl::editing
