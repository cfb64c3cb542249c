// Two formulas are compared by their outlines, in which the order of `&` and `|` plays no part, and `>= 101`
// is
// `> 100`.

#include "model/logic/figures.h"

#include "model/logic/acts.h"
#include "model/logic/shape.h"
#include "model/syntax/links.h"
#include <numeric>

namespace fl {

namespace {

/// A formula with more figures than this is taken to be like no other.
constexpr int mostFigures = 64;

Comparison contrary(Comparison comparison)
{
    return std::array{
        Comparison::NotEqual, Comparison::Equal,     Comparison::GreaterEqual,
        Comparison::Greater,  Comparison::LessEqual, Comparison::Less}[static_cast<int>(comparison)];
}

} // namespace

Stipulation stipulationOf(Formulas &formulas, const Duty &duty)
{
    FormulaId content = duty.writtenContent;
    if (duty.kind == DutyKind::Achievement) {
        content =
            duty.term > 0 ? formulas.withinTerm(duty.term, content) : formulas.until(duty.window, content);
    } else if (duty.kind == DutyKind::Maintenance) {
        content = duty.term > 0 ? formulas.forTerm(duty.term, content)
                                : formulas.negation(formulas.until(duty.window, formulas.negation(content)));
    } else if (duty.prohibition) {
        // Its circumstances are its trigger.
        std::vector<FormulaId> forbidden = formulas.conjunctsOf(formulas.negation(content));
        const std::vector<FormulaId> circumstances = formulas.conjunctsOf(duty.trigger);
        std::erase_if(forbidden, [&](FormulaId part) { return contains(circumstances, part); });
        content = formulas.negation(formulas.all(forbidden));
    }
    return {duty.trigger, content};
}

Stipulation stipulationOf(Formulas &formulas, const Claim &permission)
{
    return {permission.occasion, formulas.plain(permission.content), true};
}

Figures::Figures(Theory &theory)
    : m_theory(theory), m_formulas(theory.formulas),
      m_actionGroups(linkedGroups(*theory.regulation, SymbolKind::Action))
{
}

Figures::Outline Figures::ofAtom(FormulaId id, bool positive) const
{
    const Formula &atom = m_formulas[id];
    const Background &background = m_theory.background;
    const int declaration = atom.isOfAction() ? m_actionGroups[background.actions[atom.element].declaration]
                            : atom.op == Op::Open ? background.intervals[atom.element].declaration
                            : atom.op == Op::Fact ? background.facts[atom.element].declaration
                                                  : background.counters[atom.element].declaration;
    const Digest subject = mix(static_cast<Digest>(atom.op), declaration);
    const bool hasFigure =
        atom.op == Op::Amount || atom.op == Op::CompareNumber ||
        (atom.op == Op::Fact && m_theory.factDeclaration(atom.element).kind == FactKind::Number);
    if (!hasFigure)
        return {mix(mix(subject, atom.value), 2 * static_cast<int>(atom.comparison) + int(positive))};

    // Not to pay more than 100 is not to pay at most 100, so an act keeps its sign.
    const bool keepsSign = atom.isAct() && !positive;
    const Comparison comparison = positive || keepsSign ? atom.comparison : contrary(atom.comparison);
    const int shift = comparison == Comparison::GreaterEqual ? -1
                      : comparison == Comparison::LessEqual  ? 1
                                                             : 0;
    const Comparison strict = shift == 0 ? comparison : shift < 0 ? Comparison::Greater : Comparison::Less;
    return {mix(subject, 2 * static_cast<int>(strict) + int(keepsSign)), {{atom.value + shift, id}}};
}

Figures::Outline Figures::ofJunction(FormulaId formula, bool positive)
{
    std::vector<const Outline *> parts;
    for (const FormulaId part : m_formulas.conjunctsOf(formula))
        parts.push_back(&outlineOf(part, positive));
    const auto isBefore = [](const Outline *one, const Outline *other) {
        return one->shape != other->shape
                   ? one->shape < other->shape
                   : std::ranges::lexicographical_compare(one->figures, other->figures, {}, &Figure::value,
                                                          &Figure::value);
    };
    std::ranges::sort(parts, isBefore);
    parts.erase(std::unique(parts.begin(), parts.end(),
                            [&](const Outline *one, const Outline *other) { return !isBefore(one, other); }),
                parts.end());
    if (parts.size() == 1)
        return *parts[0];
    Outline outline{mix(static_cast<Digest>(Op::And), int(positive))};
    for (const Outline *part : parts) {
        outline.shape = mix(outline.shape, part->shape);
        append(outline.figures, part->figures);
    }
    return outline;
}

const Figures::Outline &Figures::outlineOf(FormulaId formula, bool positive)
{
    const Formula node = m_formulas[formula];
    if (node.op == Op::Not)
        return outlineOf(node.operands[0], !positive);
    const qint64 key = 2 * qint64{formula} + int(positive);
    if (const auto known = m_outlines.find(key); known != m_outlines.end())
        return known->second;

    Outline outline{mix(static_cast<Digest>(node.op), int(positive))};
    if (node.isAtom()) {
        outline = ofAtom(formula, positive);
    } else if (node.op == Op::And) {
        outline = ofJunction(formula, positive);
    } else {
        // The term of a breach is that of its rule, which the operand has.
        if (node.term + node.value > 0 && node.op != Op::Due)
            outline.figures.push_back({node.term, formula});
        if (node.op == Op::Often)
            outline.figures.push_back({node.value, formula});
        for (const FormulaId operand : node.operands) {
            const Outline &inner = outlineOf(operand);
            outline.shape = mix(outline.shape, inner.shape);
            append(outline.figures, inner.figures);
        }
    }
    return m_outlines[key] = count(outline.figures) > mostFigures ? Outline{mix(node.digest, int(positive))}
                                                                  : std::move(outline);
}

std::optional<std::vector<Difference>> Figures::differences(FormulaId first, FormulaId second)
{
    const Outline &one = outlineOf(first);
    const Outline &other = outlineOf(second);
    if (one.shape != other.shape || one.figures.size() != other.figures.size())
        return std::nullopt;
    std::vector<Difference> found;
    for (int i = 0; i < count(one.figures); ++i) {
        if (one.figures[i].value != other.figures[i].value)
            found.push_back({one.figures[i].part, other.figures[i].part});
    }
    return found;
}

/// Those that have to have happened, now or with `lookingBack` earlier too. An exemption's do not count.
std::vector<int> Figures::actionsIn(FormulaId occasion, bool lookingBack) const
{
    std::vector<FormulaId> acts;
    visitParts(m_formulas, occasion, [&](FormulaId part, bool positive) {
        const Formula &node = m_formulas[part];
        if (positive && (node.isAct() || (lookingBack && node.op == Op::Occurred)))
            acts.push_back(part);
        // To miss one act is another breach than to miss another.
        for (const FormulaId atom :
             positive &&node.op == Op::Due ? m_formulas.atomsOf(part) : std::vector<FormulaId>()) {
            if (m_formulas[atom].isAct())
                acts.push_back(atom);
        }
        return lookingBack || !hidesActs(node);
    });
    return actionsOf(m_formulas, acts);
}

std::vector<int> Figures::groupsOf(const std::vector<int> &actions) const
{
    std::vector<int> groups;
    groups.reserve(actions.size());
    for (const int action : actions)
        groups.push_back(m_actionGroups[m_theory.background.actions[action].declaration]);
    sortUnique(groups);
    return groups;
}

/// An act and a kind of it are one act, but two of its kinds are not.
bool Figures::areSameActs(const std::vector<int> &first, const std::vector<int> &second) const
{
    const auto areAmong = [this](const std::vector<int> &some, const std::vector<int> &others) {
        return std::ranges::all_of(widestOf(m_theory, some), [&](int action) {
            return std::ranges::any_of(
                others, [&](int other) { return other == action || m_theory.isKindOf(other, action); });
        });
    };
    return areAmong(first, second) && areAmong(second, first);
}

/// Two occasions that only look back have two starting points, unless they look back on the same.
bool Figures::holdSameActs(FormulaId first, FormulaId second) const
{
    const std::vector<int> ofFirst = actionsIn(first, false);
    if (!areSameActs(ofFirst, actionsIn(second, false)))
        return false;
    const std::vector<int> before = actionsIn(first, true);
    const std::vector<int> otherBefore = actionsIn(second, true);
    return !ofFirst.empty() || before.empty() || otherBefore.empty() || areSameActs(before, otherBefore);
}

Digest Figures::keyOf(const Stipulation &norm)
{
    const Outline &content = outlineOf(norm.content);
    if (content.figures.empty() && outlineOf(norm.occasion).figures.empty())
        return 0;
    const std::vector<int> groups = groupsOf(actionsIn(norm.occasion, false));
    return std::accumulate(groups.begin(), groups.end(), mix(content.shape, int(norm.permits)), mix);
}

std::optional<Difference> Figures::differenceOf(const Stipulation &first, const Stipulation &second)
{
    const std::optional<std::vector<Difference>> inContent = differences(first.content, second.content);
    if (!inContent || inContent->size() > 1 || first.permits != second.permits)
        return std::nullopt;
    const std::vector<Difference> inOccasion =
        differences(first.occasion, second.occasion).value_or(std::vector<Difference>());
    const auto actionsOfAll = [this](FormulaId formula) {
        return actionsOf(m_formulas, m_formulas.atomsOf(formula));
    };
    if (inContent->size() + inOccasion.size() != 1 || !holdSameActs(first.occasion, second.occasion) ||
        !areSameActs(actionsOfAll(first.content), actionsOfAll(second.content)))
        return std::nullopt;
    if (inOccasion.empty())
        return inContent->front();
    if (!areSameActs(actionsOfAll(first.occasion), actionsOfAll(second.occasion)))
        return std::nullopt;
    return Difference{inOccasion[0].first, inOccasion[0].second, true};
}

} // namespace fl
