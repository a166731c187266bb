"""Checks a page with axe-core, Deque's rules for accessibility."""

from pathlib import Path

_AXE = Path(__file__).parents[2] / "frontend" / "node_modules" / "axe-core" / "axe.min.js"

# Text that is still fading in would be measured at the wrong contrast. Spinners never end, so they are not waited for.
_RUN = """async () => {
    const ending = document.getAnimations().filter((one) => one.effect?.getComputedTiming().endTime !== Infinity);
    await Promise.allSettled(ending.map((one) => one.finished));
    return (await axe.run(document, {resultTypes: ["violations"], preload: false})).violations;
}"""


def assert_accessible(page):
    """Fails on any serious or critical finding in the page as it stands."""
    if not page.evaluate("'axe' in window"):
        page.evaluate(_AXE.read_text() + ";null")  # not a script tag, which the page's security policy forbids
    findings = [
        f"{rule['id']}: {node['html'][:200]}\n{node['failureSummary']}"
        for rule in page.evaluate(_RUN)
        if rule["impact"] in {"serious", "critical"}
        for node in rule["nodes"]
    ]
    assert not findings, "\n\n".join(findings)
