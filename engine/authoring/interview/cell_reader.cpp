#include "engine/authoring/interview/cell_reader.h"

#include "engine/authoring/interview/keywords.h"
#include "engine/base/text.h"

#include <QRegularExpression>

#include <unordered_map>

namespace ontogauge::authoring {
namespace {

/// Returns a lookup key that ignores case, spacing, Unicode normal form and the shape of apostrophes.
std::string keyOf(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text))
        .normalized(QString::NormalizationForm_KC)
        .toCaseFolded()
        .replace(u'’', '\'')
        .simplified()
        .toStdString();
}

class CellInterpreter {
public:
    CellInterpreter(const Questioner& questioner, DecimalMark mark, const Job& job)
        : m_questioner(questioner), m_review(questioner.review()), m_terms(m_review.graph().terms()), m_mark(mark)
    {
        const Graph& graph = m_review.graph();
        for (TermId term = 0; term < m_terms.size(); ++term) {
            job.poll();
            if (!m_terms.isIri(term) || !m_review.model().ontology->entities.isObject(term))
                continue;
            m_byName[keyOf(m_terms.text(term))].push_back(term);
            m_byName[keyOf(localName(m_terms.text(term)))].push_back(term);
            for (const TermId property : std::to_array<TermId>({RDFS::label, SKOS::prefLabel, SKOS::altLabel}))
                for (const Triple& label : graph.with(term, property))
                    m_byName[keyOf(m_terms.text(label.object))].push_back(term);
        }
    }

    /// Throws InputError.
    [[nodiscard]] Answer read(const Question& question, const std::string& cell)
    {
        static const QRegularExpression exception(
            "^(?:" + QString::fromStdString(join(spellingsOf({Keyword::Exception}), "|")) + R"()\s*(?:[:–-]\s*(.*))?$)",
            QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption |
                QRegularExpression::DotMatchesEverythingOption);
        Reply whole;
        const bool isMember =
            choose(question, cell, whole) ||
            std::ranges::any_of(question.fields, [&](const Field& field) { return findMember(field, cell); });
        if (const auto match = exception.match(QString::fromStdString(cell)); match.hasMatch() && !isMember)
            return answerTo(m_questioner, question,
                            {.response = Response::Waived, .reason = match.captured(1).toStdString()});
        if (contains(spellingsOf({Keyword::Unknown}), keyOf(cell)) && !isMember && !m_byName.contains(keyOf(cell)))
            return answerTo(m_questioner, question, {Response::Unknown});
        Reply reply;
        std::vector<std::string> rest;
        for (const QString& part : QString::fromStdString(cell).split('|')) {
            if (const std::string text = part.trimmed().toStdString(); !text.empty() && !choose(question, text, reply))
                rest.push_back(text);
        }
        if (!rest.empty() && question.fields.empty())
            throw InputError(Text::tr("“%1” is not one of the answers (%2).").with(rest.front(), question.hint));
        if (!rest.empty())
            reply.field = fieldFor(question, rest.front());
        // Collect new objects apart, so that a refused row creates none.
        std::map<std::string, Given> made;
        for (const std::string& text : rest)
            reply.values.push_back(valueOf(question.fields[reply.field], text, made));
        Answer answer = answerTo(m_questioner, question, reply);
        for (const auto& entry : made)
            m_taken.insert(entry.second.node.text);
        m_made.merge(made);
        return answer;
    }

private:
    /// Does the text, read as the same datatype, have the value of a literal that the choice takes back?
    [[nodiscard]] bool namesValueOf(const Choice& choice, const std::string& text) const
    {
        return std::ranges::any_of(choice.change.removed, [&](const Statement& statement) {
            const Node& old = statement.object;
            const auto value = [&](const std::string& lexical) {
                return xsd::Value::parse({lexical, old.datatype, {}});
            };
            try {
                const auto typed = old.datatype.empty()
                                       ? std::nullopt
                                       : value(readTypedValue(text, {.datatype = old.datatype}, m_mark).text);
                return typed && value(old.text) && typed->key() == value(old.text)->key();
            } catch (const InputError&) {
                return false;
            }
        });
    }

    /// Adds the choice that `text` names to the reply, and returns whether there is one. Tries the exact spelling, then
    /// ignores case, then compares literal values.
    bool choose(const Question& question, const std::string& text, Reply& reply) const
    {
        std::vector<std::size_t> found;
        for (int pass = 0; pass < 3 && found.empty(); ++pass) {
            const auto isMeant = [&](const std::string& word) {
                return pass == 0 ? word == text : keyOf(word) == keyOf(text);
            };
            for (std::size_t i = 0; i < question.choices.size(); ++i) {
                const Choice& choice = question.choices[i];
                if (pass == 2 ? question.fields.empty() && namesValueOf(choice, text)
                              : isMeant(choice.text) || std::ranges::any_of(choice.words, isMeant))
                    found.push_back(i);
            }
        }
        if (found.size() > 1)
            throw InputError(Text::tr("“%1” is ambiguous: it could mean “%2” or “%3”.")
                                 .with(text, question.choices[found[0]].text, question.choices[found[1]].text));
        append(reply.choices, found);
        return !found.empty();
    }

    /// The IRI that is written in full or with a prefix; empty if the text is neither.
    [[nodiscard]] std::string iriIn(std::string_view text) const
    {
        if (text.starts_with('<') && text.ends_with('>'))
            text = text.substr(1, text.size() - 2);
        const std::size_t colon = text.find(':');
        if (colon == std::string_view::npos || text.find_first_of(" \t\n<>\"{}|\\^`") != std::string_view::npos)
            return {};
        std::string iri;
        for (const Prefix& prefix : m_review.graph().prefixes())
            if (keyOf(prefix.name) == keyOf(text.substr(0, colon)) && !m_byName.contains(keyOf(iri)))
                iri = std::string(prefix.space).append(text.substr(colon + 1));
        const bool isFull =
            text.substr(colon).starts_with("://") || text.starts_with("urn:") || text.starts_with("mailto:");
        return isFull ? std::string(text) : iri;
    }

    /// Returns the `owl:sameAs` representatives of the terms that `text` may name. If some fit the field, only those.
    [[nodiscard]] Nodes meanings(const Field& field, const std::string& text) const
    {
        const std::string iri = iriIn(text);
        const Closure& closure = m_review.closure();
        if (const TermId exact = m_terms.findIri(iri); exact != noTerm)
            return {closure.representative[exact]};
        Nodes found;
        const bool ofClasses = !closure.isIndividual(field.subject);
        for (const std::string& key : {keyOf(text), keyOf(iri)})
            if (const auto named = m_byName.find(key); named != m_byName.end() && !key.empty())
                for (const TermId term : named->second)
                    found.push_back(closure.representative[term]);
        sortUnique(found);
        Nodes fitting = found;
        for (const ExprId bound : m_questioner.boundsOf(field))
            fitting = m_questioner.matcher().select(bound, Reading::Descriptive, fitting);
        if (!fitting.empty())
            found = fitting;
        if (!ofClasses && (fitting.empty() || field.filler == ExprPool::anything))
            std::erase_if(found, [&](TermId term) { return !closure.isIndividual(term); });
        return found;
    }

    [[nodiscard]] const Node* findMember(const Field& field, const std::string& text) const
    {
        const auto isMeant = [&](const Node& member) {
            if (member.kind == TermKind::Literal)
                return keyOf(member.text) == keyOf(text);
            const TermId term = m_terms.findIri(member.text);
            return contains(meanings(field, text), m_review.closure().representative[term]) ||
                   keyOf(localName(member.text)) == keyOf(text) || keyOf(m_review.names().label(term)) == keyOf(text);
        };
        const auto exact = std::ranges::find(field.members, text, &Node::text);
        if (exact == field.members.end() && std::ranges::count_if(field.members, isMeant) > 1)
            throw InputError(Text::tr("“%1” is ambiguous: the list has more than one such entry.").with(text));
        const auto found = exact != field.members.end() ? exact : std::ranges::find_if(field.members, isMeant);
        return found == field.members.end() ? nullptr : &*found;
    }

    /// Returns the index of the only one of the question's fields that the text fits. Throws InputError if in doubt.
    [[nodiscard]] std::size_t fieldFor(const Question& question, const std::string& text) const
    {
        std::vector<std::size_t> fitting;
        for (std::size_t i = 0; i < question.fields.size() && question.fields.size() > 1; ++i) {
            const Field& field = question.fields[i];
            try {
                std::map<std::string, Given> made;
                const Given given = valueOf(field, text, made);
                (void)answerTo(m_questioner, question, {.field = i, .values = {given}});
                if (given.node.kind == TermKind::Literal ||
                    (!given.isNew && m_questioner.matcher().matches(m_terms.findIri(given.node.text), field.filler,
                                                                    Reading::Descriptive)))
                    fitting.push_back(i);
            } catch (const InputError&) {
                continue;
            }
        }
        if (question.fields.size() > 1 && fitting.size() != 1)
            throw InputError(
                Text::tr("“%1” is ambiguous: it does not show which of the alternatives is meant.").with(text));
        return fitting.empty() ? 0 : fitting.front();
    }

    [[nodiscard]] Given valueOf(const Field& field, const std::string& text, std::map<std::string, Given>& made) const
    {
        if (const Node* const member = findMember(field, text))
            return {*member};
        if (field.kind == Field::Kind::List && field.members.front().kind != TermKind::Literal)
            throw InputError(Text::tr("“%1” is not %2.").with(text, field.takes));
        if (field.kind != Field::Kind::Object) {
            Field typed = field;
            typed.datatype = field.members.empty() ? field.datatype : field.members.front().datatype;
            return {readTypedValue(text, typed, m_mark)};
        }
        const Nodes found = meanings(field, text);
        if (found.size() == 1)
            return {m_questioner.nodeOf(found.front())};
        if (found.size() > 1) {
            std::vector<std::string> iris;
            for (const TermId term : found)
                iris.push_back(m_terms.nTriples(term));
            std::ranges::sort(iris);
            throw InputError(
                Text::tr("“%1” is ambiguous: it could be any of %2. Write the IRI.").with(text, listed(iris)));
        }
        if (const std::optional<Node> literal = field.isUntyped ? readUntypedValue(text, m_mark) : std::nullopt)
            return {*literal};
        const std::vector<std::string> noNames =
            spellingsOf({Keyword::Yes, Keyword::No, Keyword::None, Keyword::Wrong, Keyword::Same, Keyword::NoAnswer});
        // An object may well be called Y or N.
        if (contains(noNames, keyOf(text)) && keyOf(text) != "y" && keyOf(text) != "n")
            throw InputError(Text::tr("“%1” does not name %2. Write “?” if it is not known, or “exception:” and the "
                                      "reason if there is none.")
                                 .with(text, field.takes));
        const std::string iri = iriIn(text);
        const std::string key = keyOf(iri.empty() ? text : iri);
        if (const auto earlier = m_made.find(key); earlier != m_made.end())
            return earlier->second;
        const auto [entry, isFirst] = made.try_emplace(key);
        if (isFirst) {
            const auto taken = [&](const std::string& other) {
                return m_taken.contains(other) ||
                       std::ranges::any_of(made, [&](const auto& given) { return given.second.node.text == other; });
            };
            entry->second = iri.empty() ? newObject(m_review, field, text, taken) : Given{Node::iri(iri), true};
        }
        return entry->second;
    }

    const Questioner& m_questioner;
    const Review& m_review;
    const TermTable& m_terms;
    DecimalMark m_mark;
    std::unordered_map<std::string, std::vector<TermId>> m_byName;
    std::map<std::string, Given> m_made; ///< The new objects, by `keyOf` their name or IRI.
    std::set<std::string> m_taken;       ///< The IRIs of the new objects.
};

} // namespace

CellReader cellReader(const Questioner& questioner, DecimalMark mark, const Job& job)
{
    return [cells = std::make_shared<CellInterpreter>(questioner, mark, job)](
               const Question& question, const std::string& cell) { return cells->read(question, cell); };
}

} // namespace ontogauge::authoring
