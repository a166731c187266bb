// The report's layout. Its text comes from pdf.py as strings, which Typst shows and never evaluates.
#let data = json(bytes(sys.inputs.content))
#let (ink, faint, red) = (rgb("#1d2b36"), rgb("#5d6b76"), rgb("#b3261e"))
#let tone = (pass: rgb("#1b6e3c"), fail: red, incomplete: rgb("#9a6200")).at(data.verdict)

#set document(title: "Assessment of " + data.name)
#set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, lang: "en", ligatures: false, hyphenate: false)
#set par(leading: 0.7em)
#set page(paper: "a4", margin: (x: 17mm, top: 18mm, bottom: 20mm), footer: context text(7pt, faint)[
  #data.footer #h(1fr) #upper(data.verdict) #h(2em) #counter(page).display("1 of 1", both: true)
])
#set heading(numbering: "1")
#show heading: set text(11.5pt)
#show heading: set block(above: 1.8em, below: 0.9em)
#show regex("\S{33}"): it => it + sym.zws // lets a long name wrap

#let caption(body) = block(sticky: true, text(7.5pt, faint, body))
#let drawing(name) = if name in data.drawings { image(bytes(data.drawings.at(name)), format: "svg", width: 100%) }

// The first columns have these widths, and the rest are as wide as their text.
#let listing(content, widths: (1.8fr, 1fr)) = if content.rows.len() > 0 {
  set text(7pt)
  table(
    columns: range(content.columns.len()).map(k => widths.at(k, default: auto)),
    align: content.numeric.map(numeric => if numeric { right } else { left }),
    inset: (x: 3.5pt, y: 3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { 0.3pt + luma(215) }),
    fill: (_, y) => if y - 1 in content.flagged { red.lighten(88%) },
    table.header(..content.columns.map(name => table.cell(align: bottom, strong(name)))),
    ..content.rows.flatten().map(cell => table.cell(breakable: false, cell)),
  )
}

#text(9pt, faint)[Assessment of structure and moorings]
#v(-0.6em)
#text(17pt, weight: "bold", data.name)

#block(width: 100%, inset: 11pt, fill: tone.lighten(92%), stroke: (left: 4pt + tone))[
  #text(20pt, tone, weight: "bold", upper(data.verdict))
  #v(-0.9em)
  #data.headline
  #list(..data.reasons)
]

#data.scope

#table(columns: (auto, 1fr), stroke: none, inset: (left: 0pt, right: 12pt, y: 2.5pt), ..data.identity.map(
  ((key, value)) => (text(faint, key), value),
).flatten())

#caption[Seapen checks a design against a rule set. It certifies nothing, and its rule sets are not the standards' own
  text.]

#if data.worst.rows.len() > 0 [
  #caption[The most utilised part of each type. "Load" and "Has" are before any factor; "Needs" is the capacity that would
    just pass.]
  #listing(data.worst)
]

= Site
#data.site
#listing(data.extremes, widths: (1fr,) * data.extremes.columns.len())
#if "roses" in data.drawings {
  caption[The design weather and its effect, by the bearing that it comes from.]
  drawing("roses")
}

= Plan
#caption[From above, as built. Each part has the colour of its highest utilisation in any limit state.]
#drawing("plan")

= Parts
#listing(data.parts, widths: (auto, 1fr, 2.2fr))

= Method
#for (title, paragraph) in data.method [#strong(title + ".") #paragraph #parbreak()]

= Rule values
#caption["Confirmed" means that the source named was seen to give the value. The built-in values are second-hand: compare
  them with the standard itself before relying on them.]
#list(..data.notes)
#listing(data.rules, widths: (1fr, auto, auto, 1fr))

= Cases
#caption[U is intact, A an accident and F fatigue.]
#listing(data.cases, widths: (auto, 1fr))

= Loads and utilisation
#if data.loads.rows.len() > 0 {
  caption[The largest tension in each kind of line, before any factor.]
  listing(data.loads, widths: (auto, auto, auto, 1fr, auto, 1fr))
}
#if data.offsets.rows.len() > 0 {
  caption[Each fairlead in the case that governs its line: the standard deviations of its slow and its wave-frequency
    motion along the line, its characteristic offset beyond the mean, and its tension before any factor.]
  listing(data.offsets, widths: (1fr,))
}
#if "utilisations" in data.drawings {
  caption[The highest utilisation of each type.]
  drawing("utilisations")
}

= Unchecked parts
#if data.unchecked.rows.len() > 0 {
  caption[These have no stated capacity or limit. This is the worst of each type; the workbook has them all.]
  listing(data.unchecked)
} else [None.]

= Warnings
#if data.warnings.len() > 0 { list(..data.warnings) } else [None.]

#if data.checks.rows.len() > 0 [
  = Every check
  #listing(data.checks)
]
