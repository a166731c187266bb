"""What was done, in sentences that follow from the assessment's own settings."""

from collections.abc import Iterator

from seapen.assessment.basis import Basis
from seapen.assessment.rules import value_of
from seapen.design.cases import OffsetMethod


def site_text(basis: Basis) -> str:
    site, given = basis.design.site, basis.assessment
    bed = "surveyed" if site.seabed.grid else "sloping" if site.seabed.slope else "level"
    text = f"The water is {site.depth:g} m deep, over a {bed} seabed with a friction of {site.seabed.friction:g}."
    if site.origin:
        text += f" The origin is at latitude {site.origin.latitude:g} and longitude {site.origin.longitude:g}."
    if any(given.tides):
        text += f" Every weather is run at tides of {', '.join(f'{tide:+g}' for tide in given.tides)} m."
    else:
        text += " No tide is applied."
    if given.current_profile:
        levels = ", ".join(f"{level.factor:g} at {level.depth:g} m" for level in given.current_profile)
        text += f" The current's speed is multiplied by {levels}."
    elif site.extremes:
        text += " The current is the same at every depth."
    if site.growth:
        levels = "; ".join(
            f"at {level.depth:g} m, {1000 * level.thickness:g} mm on lines and {level.twine_increase:.0%} on twine"
            for level in site.growth.levels
        )
        return f"{text} Marine growth is, {levels}."
    if growth := basis.assumed_growth:
        return f"{text} Nets are fouled by {growth.levels[0].twine_increase:.0%} more twine diameter; lines are clean."
    return f"{text} No marine growth is applied."


def method_text(basis: Basis) -> Iterator[tuple[str, str]]:
    """A heading and a paragraph at a time."""
    given, rules, model = basis.assessment, basis.rules, basis.model
    yield (
        "Model",
        f"The whole structure is one coupled model of {len(model.nodes):,} nodes. Lines are elastic bars and pipes are "
        "beams, both with Morison loads; nets are panels with screen loads. Each case starts from its equilibrium in "
        f"current and wind{'' if given.frequency_domain else ', and is then stepped in time'}.",
    )
    if any(case.weather for case in basis.intact):
        yield "Weather", f"Current, waves and steady wind come from the same bearing. {_waves(basis)}"
    if given.offsets:
        yield (
            "Offsets",
            "Fairleads are held at the mean offset, plus the larger of two sums: the largest low-frequency motion with "
            "the significant wave-frequency motion, and the reverse. Those cases take the quasi-static factors.",
        )
    if basis.has_accidents:
        yield (
            "Accidents",
            "In a grid these are the loss of the most loaded leg, frame line, bridle and plate, the loss of the most "
            "loaded leg across the first, and a puncture of the most stressed collar. Of other lines, the twelve most "
            "loaded are broken in turn. Each happens in the sector that governs the lost part, at the new equilibrium; "
            "outside a grid, also in the sector that governs the most loaded line. "
            f"{_transition(basis)} This choice is Seapen's own, and another accident could be worse for some part.",
        )
    share = " ".join(f"Only {each.value:.0%} of a breaking load counts." for each in [rules.strength_share] if each)
    yield (
        "Checks",
        "A part needs its largest load, times the load factor, times its material factor. Its utilisation is what it "
        "needs over what it has, and fails above 1. A line's breaking load is that left after its corrosion allowance. "
        "A shackle takes the largest tension in its line, a plate the largest of its lines, and an anchor the whole "
        "pull on it. A collar's buoyancy must exceed the weight that it carries, with growth and any flooding. "
        f"Limits of volume, submergence, uplift and excursion are the designer's, with no factor. {share}",
    )
    if fatigue := given.fatigue:
        yield (
            "Fatigue",
            f"{len(fatigue.sea_states)} sea states are each run for {fatigue.duration:g} s. Tension cycles are counted "
            f"by rainflow at both ends of each line, and Miner's sum of the worse end is taken over {fatigue.life:g} "
            f"years. The factored fatigue life is {fatigue.life:g} years over the utilisation.",
        )
    if model.parts.cages:
        yield (
            "Limits",
            "No measurement of a whole flexible cage, of a collar in waves, or of one cage's wake on another has been "
            "compared with the model. Nets have no ropes in it, so their twine carries all their load.",
        )
    if model.parts.frames:
        yield (
            "Frames",
            "The walkways of a steel system and the rings of a globe are checked as beams, for yield. Their hinges, "
            "welds and brackets, the buckling of their plates and their fatigue are not checked. Their accidents are "
            "those of a grid's legs, and a puncture of the most stressed piece.",
        )
    if model.parts.crops:
        yield (
            "Crop",
            "No measurement of a lantern or a dropper has been compared with the model. A lantern's load is that in "
            "one of its upright twines. Whether the stock stays on a dropper is not checked.",
        )


def _transition(basis: Basis) -> str:
    if not basis.assessment.frequency_domain:
        which = "Each break" if basis.rules.transient else "The most loaded line's break"
        return f"{which} is also followed as it happens, near the peak of its tension."
    if basis.rules.transient:
        return "Each break is also followed as it happens, in the time domain and in a regular design wave."
    return "The moment of a break is not followed."


def _offsets(method: OffsetMethod) -> str:
    tension = {
        "quasi_static": "Its tension is the static one at that offset (equation 26), with the quasi-static factors.",
        "dynamic": (
            "Its tension is the static one at that offset less the largest wave-frequency motion, plus the "
            "largest wave-frequency tension, which includes its inertia and linearised drag (equations 31 and 32). It "
            "is never taken below the static one at the whole offset. Snap loads are not resolved."
        ),
    }
    return (
        "Each sea is a long-crested JONSWAP spectrum of three hours, solved in the frequency domain about the body's "
        "mean place under current, wind and wave drift. Each fairlead's offset along its line is the mean, plus the "
        "larger of two sums: the largest slow motion with the significant wave-frequency motion, and the reverse "
        f"(Chu et al. 2023, equations 27 to 30). {tension[method]}"
    )


def _waves(basis: Basis) -> str:
    given, rules = basis.assessment, basis.rules
    if given.frequency_domain:
        return _offsets(given.frequency_domain)
    if sea := given.irregular:
        return (
            f"Each sea is {sea.seeds} seeds of a JONSWAP spectrum with gamma {sea.gamma:g}, of {sea.duration:g} s "
            "each. A Gumbel distribution is fitted to each part's maxima by moments, and its load is the "
            f"{value_of(rules.extreme_quantile, 0.0):.0%} quantile of the largest in three hours."
        )
    return (
        f"The design wave is regular, {value_of(rules.wave_height_ratio, 0.0):g} Hs high, with the period Tp. It runs "
        f"for at least {given.wave_periods} periods, and for as long as the nets need to drift to their mean offset. "
        f"Loads are the largest of the last {given.wave_periods // 2}."
    )
