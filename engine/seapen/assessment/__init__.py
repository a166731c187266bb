"""From a design and its site's extremes to a verdict and a report.

The work is a row of pure functions, so that a worker can drive it as well as `seapen check` does:

    stages.first_stage(design)                -> a Design whose cases are still water, the intact cases and fatigue
    stages.second_stage(design, summaries)    -> a Design whose cases are the accidents, or None if there are none
    judging.judge(design, summaries, cycles)  -> Verdict, a Pydantic model
    report.pdf.write_pdf(design, verdict)     -> bytes; `report.sheets` has the same tables as xlsx and CSV

A stage is an ordinary design, for `seapen.run`. `summaries` holds the CaseSummary of every case run so far, by name;
one that is absent or failed makes the verdict incomplete. `cycles` is needed for fatigue alone: for each name in
`stages.fatigue_cases(design)`, `fatigue.count_cycles` of that case's stored series. `cache.result_keys` are the same
for any two cases that must have the same result. `local.assess` does all this on one machine.
"""
